//! From LaTeX to plain text.

mod commands;

use commands::Command;

const LIGATURES: [(&str, &str); 4] = [("---", "—"), ("--", "–"), ("``", "“"), ("''", "”")];

/// The length of the braced group that `text` starts with.
pub fn group_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.strip_prefix('{')?;
    let closes = |byte: u8| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    };
    text.bytes().position(closes).map(|at| at + 1)
}

/// The text that the LaTeX would print, with its accents and dashes as characters.
pub fn to_text(latex: &str) -> String {
    if !latex.contains(['\\', '{', '}', '~', '$', '`'])
        && !latex.contains("--")
        && !latex.contains("''")
    {
        return latex.to_owned();
    }
    Printer::print(latex).text
}

/// The commands that [`to_text`] does not know. It keeps their argument, or else their name.
pub fn unknown_commands(latex: &str) -> Vec<&str> {
    if latex.contains('\\') {
        Printer::print(latex).unknown
    } else {
        Vec::new()
    }
}

/// The state that lasts until the closing brace of a group.
#[derive(Clone, Copy, Default)]
struct Group {
    closing: Option<char>,
    is_phonetic: bool,
}

#[derive(Default)]
struct Printer<'a> {
    rest: &'a str,
    text: String,
    /// The combining accents to put on the next letter.
    accents: String,
    groups: Vec<Group>,
    in_formula: bool,
    unknown: Vec<&'a str>,
}

impl<'a> Printer<'a> {
    fn print(latex: &'a str) -> Printer<'a> {
        let mut printer = Printer {
            rest: latex,
            ..Printer::default()
        };
        let has_formulas =
            (latex.matches('$').count() - latex.matches("\\$").count()).is_multiple_of(2);
        while let Some(c) = printer.rest.chars().next() {
            let ligature = LIGATURES
                .into_iter()
                .find(|(typed, _)| printer.rest.starts_with(typed));
            printer.rest = &printer.rest[ligature.map_or(c.len_utf8(), |(typed, _)| typed.len())..];
            match c {
                _ if let Some((_, character)) = ligature => printer.write(character),
                '\\' => printer.command(),
                '{' => printer.groups.push(Group {
                    closing: None,
                    ..printer.group()
                }),
                '}' => printer.close_group(),
                '$' if has_formulas => printer.in_formula = !printer.in_formula,
                '^' | '_' if printer.in_formula => {}
                ' ' if !printer.accents.is_empty() => {}
                '~' => printer.write(" "),
                _ => {
                    let sign = printer
                        .group()
                        .is_phonetic
                        .then(|| commands::phonetic(None, c))
                        .flatten();
                    printer.write(sign.unwrap_or(c).encode_utf8(&mut [0; 4]));
                }
            }
        }
        printer
    }

    fn group(&self) -> Group {
        self.groups.last().copied().unwrap_or_default()
    }

    fn write(&mut self, text: &str) {
        if self.accents.is_empty() {
            self.text.push_str(text);
        } else {
            self.text
                .push_str(&text.replace('ı', "i").replace('ȷ', "j"));
            self.text.extend(self.accents.drain(..).rev());
        }
    }

    fn close_group(&mut self) {
        let alone = |mark| match mark {
            '\u{303}' => '~',
            '\u{302}' => '^',
            _ => '´',
        };
        self.text.extend(self.accents.drain(..).map(alone));
        self.text
            .extend(self.groups.pop().and_then(|group| group.closing));
    }

    /// Starts a command's argument in braces, and returns whether there is one.
    fn open_argument(&mut self, group: Group) -> bool {
        let inside = self.rest.trim_start_matches('*').strip_prefix('{');
        self.rest = inside.unwrap_or(self.rest);
        self.groups.extend(inside.map(|_| group));
        inside.is_some()
    }

    fn command(&mut self) {
        let mut next = self.rest.chars();
        if self.group().is_phonetic
            && let Some(sign) = next
                .next()
                .zip(next.next())
                .and_then(|(command, letter)| commands::phonetic(Some(command), letter))
        {
            self.rest = next.as_str();
            return self.write(sign.encode_utf8(&mut [0; 4]));
        }
        let letters = self
            .rest
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count();
        let (name, after) = self.rest.split_at(if letters > 0 {
            letters
        } else {
            self.rest.chars().next().map_or(0, char::len_utf8)
        });
        self.rest = if letters > 0 {
            after.trim_start()
        } else {
            after
        };
        // TIPA and textgreek both have `\textphi`. After a Greek letter it is the Greek one.
        let as_greek = name
            .strip_prefix("text")
            .filter(|_| self.text.ends_with(|c| ('Α'..='ω').contains(&c)))
            .and_then(|letter| commands::named(&format!("up{letter}")));
        match as_greek.or(commands::named(name)) {
            Some(Command::Accent(mark)) => self.accents.push_str(mark),
            Some(Command::Symbol(symbol)) => self.write(symbol),
            Some(&Command::Around(opening, closing)) => {
                if self.open_argument(Group {
                    closing: Some(closing),
                    ..self.group()
                }) {
                    self.text.push(opening);
                }
            }
            Some(Command::Phonetic) => {
                _ = self.open_argument(Group {
                    closing: None,
                    is_phonetic: true,
                })
            }
            Some(Command::PhoneticFromHere) => self
                .groups
                .last_mut()
                .into_iter()
                .for_each(|group| group.is_phonetic = true),
            Some(Command::Hiding) => self.rest = &self.rest[group_length(self.rest).unwrap_or(0)..],
            Some(Command::Silent) => {}
            None if letters == 0 => self.write(name),
            None => {
                self.unknown.push(name);
                if !self.rest.starts_with('{') || self.rest.starts_with("{}") {
                    self.rest = after;
                    self.write(name);
                }
            }
        }
    }
}
