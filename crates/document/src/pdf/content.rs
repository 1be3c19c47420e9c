//! Follows a page's drawing instructions, to learn where each glyph stands.

use std::collections::HashMap;
use std::rc::Rc;

use bmj_model::Message;
use lopdf::content::Content;
use lopdf::{Dictionary, Document, Object, ObjectId};

use super::encoding::code_of;
use super::font::Font;
use super::limits::{self, Budget};
use super::objects::{array, child, name, number};
use super::words::{Word, Words};

/// A sentinel operator, appended to each stream. The parser stops silently at damage, so a missing sentinel shows it.
const END: &str = "EndOfContent";

/// The transformation `[a b c d e f]` of the PDF standard.
type Matrix = [f32; 6];
const IDENTITY: Matrix = [1.0, 0.0, 0.0, 1.0, 0.0, 0.0];

fn product([a, b, c, d, e, f]: Matrix, m: Matrix) -> Matrix {
    let turned = |x: f32, y: f32| (x * m[0] + y * m[2], x * m[1] + y * m[3]);
    let ((a, b), (c, d), (e, f)) = (turned(a, b), turned(c, d), turned(e, f));
    [a, b, c, d, e + m[4], f + m[5]]
}

fn moved(matrix: Matrix, x: f32, y: f32) -> Matrix {
    product([1.0, 0.0, 0.0, 1.0, x, y], matrix)
}

/// The part of the graphics state that places text.
#[derive(Clone, Default)]
struct State {
    page: Matrix,
    text: Matrix,
    line: Matrix,
    font: Option<Rc<Font>>,
    size: f32,
    letter_spacing: f32,
    word_spacing: f32,
    stretch: f32,
    leading: f32,
    rise: f32,
}

impl State {
    fn new_line(&mut self, x: f32, y: f32) {
        self.line = moved(self.line, x, y);
        self.text = self.line;
    }

    /// Follows an instruction whose operands are numbers.
    fn change(&mut self, operator: &str, numbers: &[f32]) {
        match (operator, numbers) {
            ("cm", &[a, b, c, d, e, f]) => self.page = product([a, b, c, d, e, f], self.page),
            ("BT", _) => (self.text, self.line) = (IDENTITY, IDENTITY),
            ("Tm", &[a, b, c, d, e, f]) => [self.text, self.line] = [[a, b, c, d, e, f]; 2],
            ("Td", &[x, y]) => self.new_line(x, y),
            ("TD", &[x, y]) => {
                self.leading = -y;
                self.new_line(x, y);
            }
            ("T*" | "'", _) => self.new_line(0.0, -self.leading),
            ("\"", &[word, letter]) => {
                (self.word_spacing, self.letter_spacing) = (word, letter);
                self.new_line(0.0, -self.leading);
            }
            ("Tf", &[size]) => self.size = size,
            ("Tc", &[spacing]) => self.letter_spacing = spacing,
            ("Tw", &[spacing]) => self.word_spacing = spacing,
            ("Tz", &[percent]) => self.stretch = percent / 100.0,
            ("TL", &[leading]) => self.leading = leading,
            ("Ts", &[rise]) => self.rise = rise,
            _ => {}
        }
    }
}

/// Reads the pages of one file, which share its fonts and its budget.
pub struct Interpreter<'a> {
    file: &'a Document,
    /// The fonts read so far, by the memory address of their dictionary, since not every font has an id.
    fonts: HashMap<*const Dictionary, Rc<Font>>,
    budget: Budget,
    /// How many more bytes of drawing instructions may be followed.
    instructions_left: usize,
    words: Words,
    /// The form XObjects (reusable drawings) that are being drawn, outermost first.
    forms: Vec<ObjectId>,
}

impl<'a> Interpreter<'a> {
    pub fn new(file: &'a Document, file_bytes: usize) -> Self {
        Interpreter {
            file,
            fonts: HashMap::new(),
            budget: Budget::default(),
            instructions_left: limits::instruction_bytes(file_bytes),
            words: Words::default(),
            forms: Vec::new(),
        }
    }

    /// The words that these content streams draw.
    pub fn page(
        &mut self,
        streams: &[ObjectId],
        resources: Option<&'a Dictionary>,
    ) -> Result<Vec<Word>, Message> {
        let state = State {
            page: IDENTITY,
            stretch: 1.0,
            ..State::default()
        };
        self.draw(streams, resources, state)?;
        Ok(std::mem::take(&mut self.words).finish())
    }

    fn content(&mut self, streams: &[ObjectId]) -> Result<Vec<u8>, Message> {
        let mut content = Vec::new();
        for id in streams {
            self.budget.spend(size_of::<Object>())?;
            let unpacked = match self.file.get_object(*id) {
                Ok(Object::Stream(stream)) => self.budget.unpack(stream)?,
                _ => None,
            };
            match unpacked {
                Some(part) => content.extend(part),
                None => self.words.note_damage(),
            }
            content.push(b'\n');
            if content.len() > limits::STREAM_BYTES {
                return Err(limits::too_large());
            }
        }
        self.instructions_left = self
            .instructions_left
            .checked_sub(content.len())
            .ok_or_else(limits::too_large)?;
        content.extend(END.bytes());
        Ok(content)
    }

    fn draw(
        &mut self,
        streams: &[ObjectId],
        resources: Option<&'a Dictionary>,
        mut state: State,
    ) -> Result<(), Message> {
        let (file, content) = (self.file, self.content(streams)?);
        let resource = |kind, name: &[u8]| child(file, resources?, kind)?.get(name).ok();
        let (mut saved, mut unsaved) = (Vec::new(), 0);
        for step in Content::decode_iter(&content).map_while(Result::ok) {
            let numbers: Vec<f32> = step
                .operands
                .iter()
                .filter_map(|it| it.as_float().ok())
                .collect();
            state.change(&step.operator, &numbers);
            match (step.operator.as_str(), &step.operands[..]) {
                ("q", _) if saved.len() < limits::DEPTH => saved.push(state.clone()),
                ("q", _) => unsaved += 1,
                ("Q", _) if unsaved > 0 => unsaved -= 1,
                ("Q", _) => state = saved.pop().unwrap_or(state),
                ("Tf", [Object::Name(name), _]) => {
                    state.font = self.font(resource("Font", name))?
                }
                ("Tj" | "'" | "\"", [.., text]) => self.show(text, &mut state)?,
                ("TJ", [Object::Array(parts)]) => {
                    for part in parts {
                        self.show(part, &mut state)?;
                    }
                }
                ("Do", [Object::Name(name)]) => {
                    if let Some(Object::Reference(id)) = resource("XObject", name) {
                        self.form(*id, resources, state.clone())?;
                    }
                }
                ("BMC" | "BDC", operands) => {
                    let properties = operands.last().and_then(|it| it.as_dict().ok());
                    self.words.open_mark(properties);
                }
                ("EMC", _) => self.words.close_mark(),
                (END, _) => return Ok(()),
                _ => {}
            }
        }
        self.words.note_damage();
        Ok(())
    }

    fn font(&mut self, font: Option<&'a Object>) -> Result<Option<Rc<Font>>, Message> {
        let Some(Ok((_, Object::Dictionary(font)))) = font.map(|it| self.file.dereference(it))
        else {
            return Ok(None);
        };
        let key = std::ptr::from_ref(font);
        if !self.fonts.contains_key(&key) {
            let read = Font::read(self.file, font, &mut self.budget)?;
            self.fonts.insert(key, Rc::new(read));
        }
        Ok(self.fonts.get(&key).cloned())
    }

    fn form(
        &mut self,
        id: ObjectId,
        resources: Option<&'a Dictionary>,
        mut state: State,
    ) -> Result<(), Message> {
        let file = self.file;
        if let Ok(Object::Stream(form)) = file.get_object(id)
            && name(file, &form.dict, "Subtype") == b"Form"
            && self.forms.len() < limits::DEPTH
            && !self.forms.contains(&id)
        {
            let matrix = array(file, &form.dict, "Matrix").iter().take(6);
            state.change(
                "cm",
                &matrix.filter_map(|it| number(file, it)).collect::<Vec<_>>(),
            );
            self.forms.push(id);
            self.draw(
                &[id],
                child(file, &form.dict, "Resources").or(resources),
                state,
            )?;
            self.forms.pop();
        }
        Ok(())
    }

    /// Draws a string, or moves back by a number of thousandths of an em.
    fn show(&mut self, part: &Object, state: &mut State) -> Result<(), Message> {
        let (size, stretch) = (state.size, state.stretch);
        if let Ok(shift) = part.as_float() {
            state.text = moved(state.text, -shift / 1000.0 * size * stretch, 0.0);
        } else if let (Ok(codes), Some(font)) = (part.as_str(), &state.font) {
            for code in codes.chunks(font.code_length) {
                let (text, width) = font.glyph(code_of(code));
                let em = [size * stretch, 0.0, 0.0, size, 0.0, state.rise];
                let place = product(em, product(state.text, state.page));
                // Spaced-out letters are one word, unless the gaps are as wide as a space.
                let tracking = Some(state.letter_spacing / size).filter(|it| it.abs() < 0.2);
                let kept = self
                    .words
                    .add(&text, font, place, width + tracking.unwrap_or(0.0))?;
                self.budget.spend(kept)?;
                let space = if code == b" " {
                    state.word_spacing
                } else {
                    0.0
                };
                let advance = width * size + state.letter_spacing + space;
                state.text = moved(state.text, advance * stretch, 0.0);
            }
        } else {
            self.words.note_damage();
        }
        Ok(())
    }
}
