//! Rich Text Format, with tracked changes accepted. A list's numbers are in the file as they were
//! last shown.

use std::collections::HashMap;
use std::rc::Rc;

use bmj_model::Message;
use encoding_rs::{Encoding, WINDOWS_1252};

use crate::archive::damaged;
use crate::builder::Builder;
use crate::line::Format;

const DEEPEST: usize = 1_000;
const MOST_STYLES: usize = 100_000;
const LEFT_OUT: &str = "colortbl info pict object header headerl headerr headerf footer footerl footerr footerf footnote annotation fldinst \
    listtable listoverridetable xe tc pn nonshppict nonesttables revtbl shprslt";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Destination {
    #[default]
    Body,
    Fonts,
    Styles,
    Label,
    /// A drawing, of which only the text is read.
    Shape,
    LeftOut,
}

/// The formatting state. A `{…}` group inherits it, and it is restored at the group's end.
#[derive(Clone, Copy, Default)]
struct State {
    destination: Destination,
    italic: Option<bool>,
    font: Option<i32>,
    paragraph_style: i32,
    character_style: Option<i32>,
    is_raised: bool,
    text_boxes: usize,
    is_deleted: bool,
    is_hidden: bool,
    in_table: bool,
    /// How many fallback characters follow each `\u`, for readers without Unicode. They are skipped.
    fallback_length: i32,
}

#[derive(Default)]
struct Font {
    name: String,
    family: Option<Rc<str>>,
    encoding: Option<&'static Encoding>,
}

#[derive(Default)]
struct Reader {
    state: State,
    fonts: HashMap<i32, Font>,
    styles: HashMap<i32, State>,
    default_font: i32,
    encoding: Option<&'static Encoding>,
    bytes: Vec<u8>,
    high_surrogate: Option<u16>,
    to_skip: i32,
    label: String,
    is_starred: bool,
    /// The number of cells in the last row definition, and which of them are merged with the cell above.
    cells: usize,
    merged_columns: Vec<usize>,
}

fn code_page(number: i32) -> Option<&'static Encoding> {
    let label = match number {
        932 => "shift_jis".to_owned(),
        10_000 => "macintosh".to_owned(),
        10_007 => "x-mac-cyrillic".to_owned(),
        65_001 => "utf-8".to_owned(),
        _ => format!("cp{number}"),
    };
    Encoding::for_label(label.as_bytes())
}

/// Gives the document's text to the builder, with its italics and fonts.
pub fn read(mut rest: &[u8], builder: &mut Builder) -> Result<(), Message> {
    let mut reader = Reader {
        state: State {
            fallback_length: 1,
            ..State::default()
        },
        ..Reader::default()
    };
    let mut outer = Vec::new();
    while let Some(byte) = rest.split_off_first() {
        match (*byte, rest) {
            (b'\r' | b'\n', _) => {}
            (b'\\', [b'\'', high, low, after @ ..]) => {
                let digit = |byte: &u8| char::from(*byte).to_digit(16).unwrap_or(0) as u8;
                reader.byte(digit(high) << 4 | digit(low), builder);
                rest = after;
            }
            (b'\\', [escaped @ (b'\\' | b'{' | b'}'), after @ ..]) => {
                reader.byte(*escaped, builder);
                rest = after;
            }
            (b'\\', _) => {
                reader.flush(builder);
                let (word, number) = control_word(&mut rest);
                if word == "bin" {
                    rest = rest
                        .get(number.unwrap_or(0).max(0) as usize..)
                        .unwrap_or_default();
                }
                reader.control(word, number, builder);
            }
            (b'{', _) if outer.len() == DEEPEST => {
                return Err(damaged("groups are nested over 1,000 deep"));
            }
            (b'{', _) => {
                reader.flush(builder);
                outer.push(reader.state);
            }
            (b'}', _) => {
                reader.flush(builder);
                reader.leave(outer.pop().unwrap_or_default(), builder);
                if outer.is_empty() {
                    return builder.check_size();
                }
            }
            (byte, _) => reader.byte(byte, builder),
        }
        builder.check_size()?;
        if reader.fonts.len() + reader.styles.len() > MOST_STYLES {
            return Err(damaged("it has over 100,000 fonts and styles"));
        }
    }
    Err(Message::new("error-file-truncated"))
}

/// Takes a control word and its number, such as `\fs24 ` or `\~`, from just after the backslash.
fn control_word<'a>(rest: &mut &'a [u8]) -> (&'a str, Option<i32>) {
    let text = |bytes: Option<&'a [u8]>| {
        std::str::from_utf8(bytes.unwrap_or_default()).unwrap_or_default()
    };
    let letters = rest
        .iter()
        .take_while(|byte| byte.is_ascii_alphabetic())
        .count();
    let word = text(rest.split_off(..letters.max(1)));
    if letters == 0 {
        return (word, None);
    }
    let sign = usize::from(matches!(rest, [b'-', b'0'..=b'9', ..]));
    let number = text(
        rest.split_off(
            ..sign
                + rest[sign..]
                    .iter()
                    .take_while(|byte| byte.is_ascii_digit())
                    .count(),
        ),
    );
    *rest = rest.strip_prefix(b" ").unwrap_or(rest);
    (word, number.parse().ok())
}

impl Reader {
    fn font_number(&self) -> i32 {
        self.inherited(|state| state.font)
            .unwrap_or(self.default_font)
    }

    fn inherited<T>(&self, of: impl Fn(&State) -> Option<T>) -> Option<T> {
        let styles = self
            .state
            .character_style
            .into_iter()
            .chain([self.state.paragraph_style])
            .filter_map(|style| self.styles.get(&style));
        std::iter::once(&self.state).chain(styles).find_map(of)
    }

    fn byte(&mut self, byte: u8, builder: &mut Builder) {
        if self.to_skip > 0 {
            self.to_skip -= 1;
        } else if self.state.destination != Destination::LeftOut {
            self.bytes.push(byte);
            if self.bytes.len() > 1 << 16 && byte.is_ascii() {
                self.flush(builder);
            }
        }
    }

    fn flush(&mut self, builder: &mut Builder) {
        if !self.bytes.is_empty() {
            let encoding = self
                .fonts
                .get(&self.font_number())
                .and_then(|font| font.encoding)
                .or(self.encoding)
                .unwrap_or(WINDOWS_1252);
            let bytes = std::mem::take(&mut self.bytes);
            self.write(&encoding.decode_without_bom_handling(&bytes).0, builder);
        }
    }

    fn is_shown(&self) -> bool {
        self.state.destination == Destination::Body
            && !self.state.is_deleted
            && !self.state.is_hidden
    }

    fn write(&mut self, text: &str, builder: &mut Builder) {
        match self.state.destination {
            Destination::Label if self.label.len() < 100 => self.label.push_str(text),
            Destination::Fonts => {
                let font = self.fonts.entry(self.font_number()).or_default();
                font.name
                    .extend(text.chars().take(200usize.saturating_sub(font.name.len())));
                font.family = font.name.split(';').next().map(|name| name.trim().into());
            }
            _ if self.is_shown() => {
                let font = self
                    .fonts
                    .get(&self.font_number())
                    .and_then(|font| font.family.clone());
                builder.text(
                    text,
                    &Format {
                        italic: self.inherited(|state| state.italic) == Some(true),
                        raised: self
                            .inherited(|state| state.is_raised.then_some(()))
                            .is_some(),
                        font,
                    },
                );
            }
            _ => {}
        }
    }

    fn leave(&mut self, outer: State, builder: &mut Builder) {
        let inner = std::mem::replace(&mut self.state, outer);
        self.to_skip = 0;
        (outer.text_boxes..inner.text_boxes).for_each(|_| builder.close_box());
        match (inner.destination, outer.destination) {
            (Destination::Styles, Destination::Styles) => {
                _ = self.styles.insert(
                    inner.character_style.unwrap_or(inner.paragraph_style),
                    inner,
                )
            }
            (Destination::Label, Destination::Body) => {
                builder.label(&std::mem::take(&mut self.label))
            }
            _ => {}
        }
    }

    fn unicode(&mut self, unit: u16, builder: &mut Builder) {
        match self.high_surrogate.take() {
            _ if (0xd800..0xdc00).contains(&unit) => self.high_surrogate = Some(unit),
            high => self.write(
                &String::from_utf16_lossy(&high.into_iter().chain([unit]).collect::<Vec<_>>()),
                builder,
            ),
        }
        self.to_skip = self.state.fallback_length;
    }

    fn control(&mut self, word: &str, number: Option<i32>, builder: &mut Builder) {
        let (is_starred, is_on) = (std::mem::take(&mut self.is_starred), number != Some(0));
        let (is_shown, state) = (self.is_shown(), &mut self.state);
        self.to_skip = 0;
        match word {
            _ if state.destination == Destination::LeftOut => {}
            "*" => self.is_starred = true,
            "cs" => state.character_style = number,
            "shpinst" if is_shown || state.destination == Destination::Shape => {
                state.destination = Destination::Shape
            }
            "shptxt" if state.destination == Destination::Shape => {
                (state.destination, state.in_table, state.text_boxes) =
                    (Destination::Body, false, state.text_boxes + 1);
                builder.open_box();
            }
            _ if is_starred => state.destination = Destination::LeftOut,
            "fonttbl" => state.destination = Destination::Fonts,
            "stylesheet" => state.destination = Destination::Styles,
            "listtext" | "pntext" => state.destination = Destination::Label,
            "ansicpg" => self.encoding = number.and_then(code_page),
            "deff" => self.default_font = number.unwrap_or(0),
            "fcharset" => {
                let pages = [
                    (0, 1252),
                    (77, 10_000),
                    (89, 10_007),
                    (128, 932),
                    (161, 1253),
                    (162, 1254),
                    (186, 1257),
                    (204, 1251),
                    (238, 1250),
                ];
                let page = pages
                    .into_iter()
                    .find(|(charset, _)| Some(*charset) == number)
                    .and_then(|(_, page)| code_page(page));
                // Many programs write character set 0 to mean the document's default code page.
                self.fonts
                    .entry(state.font.unwrap_or(0))
                    .or_default()
                    .encoding = page.filter(|_| number != Some(0) || self.encoding.is_none());
            }
            "f" => state.font = number,
            "s" => state.paragraph_style = number.unwrap_or(0),
            "i" => state.italic = Some(is_on),
            "super" | "sub" | "nosupersub" => state.is_raised = word == "super",
            "trowd" => (self.cells, self.merged_columns) = Default::default(),
            "clvmrg" if self.merged_columns.len() < 64 => self.merged_columns.push(self.cells),
            "cellx" => self.cells += 1,
            "v" => state.is_hidden = is_on,
            "deleted" => state.is_deleted = is_on,
            "intbl" => state.in_table = true,
            "uc" => state.fallback_length = number.unwrap_or(1).clamp(0, 8),
            "pard" => (state.paragraph_style, state.in_table) = (0, false),
            "plain" => {
                (
                    state.italic,
                    state.font,
                    state.character_style,
                    state.is_raised,
                    state.is_deleted,
                    state.is_hidden,
                ) = Default::default()
            }
            "u" => self.unicode(number.unwrap_or(0xfffd) as u16, builder),
            "par" | "\n" | "\r" | "sect" if is_shown && state.in_table => builder.end_paragraph(),
            "par" | "\n" | "\r" | "sect" if is_shown => builder.end_paragraph_outside_tables(),
            "line" | "page" if is_shown => builder.line_break(),
            "cell" | "nestcell" if is_shown => {
                builder.end_paragraph();
                builder.end_cell();
            }
            "row" if is_shown => {
                self.merged_columns
                    .iter()
                    .for_each(|column| builder.merge_upwards(Some(*column)));
                builder.start_row();
            }
            _ if LEFT_OUT.split(' ').any(|left_out| left_out == word) => {
                state.destination = Destination::LeftOut
            }
            _ => self.write(character(word), builder),
        }
    }
}

fn character(word: &str) -> &'static str {
    match word {
        "tab" => "\t",
        "~" | "emspace" | "enspace" | "qmspace" => " ",
        "_" => "-",
        "-" => "\u{ad}",
        "endash" => "–",
        "emdash" => "—",
        "lquote" => "‘",
        "rquote" => "’",
        "ldblquote" => "“",
        "rdblquote" => "”",
        "bullet" => "•",
        _ => "",
    }
}
