//! Walks through XML without holding it in memory. Names lose their prefixes.

use std::io::{self, BufRead, Read};

use bmj_model::Message;
use quick_xml::events::attributes::Attribute;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::archive::damaged;

/// The most bytes in one tag or run of text, each of which is held in memory whole.
const LONGEST_PIECE: usize = 32 << 20;
const DEEPEST: usize = 1_000;
/// The most bytes in the name of an element, or of a style or a font. Readers copy such names often.
const LONGEST_NAME: usize = 300;

/// What a walk meets: the start of an element, its end, or text.
#[non_exhaustive]
pub enum Node<'a> {
    Open(Element<'a>),
    Close(&'a str),
    Text(&'a str),
}

/// The start tag of an element, with its attributes.
pub struct Element<'a>(&'a BytesStart<'a>);

fn local(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}

impl Element<'_> {
    /// Its name without the prefix.
    pub fn name(&self) -> &str {
        local(self.0.name().into_inner())
    }

    /// The value of the attribute with this name, whatever its prefix. A very long one is cut.
    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut attributes = self.0.attributes();
        let found = attributes
            .with_checks(false)
            .map_while(Result::ok)
            .find(|found| local(found.key.into_inner()) == name)?;
        found
            .normalized_value(XmlVersion::Implicit1_0)
            .ok()
            .map(|value| value[..value.floor_char_boundary(LONGEST_NAME)].to_owned())
    }

    /// The bytes of its name and attributes.
    pub(crate) fn size(&self) -> usize {
        self.0.len()
    }

    /// Each attribute's name, without its prefix, and its value.
    pub fn attributes(&self) -> Vec<(String, String)> {
        let mut attributes = self.0.attributes();
        let pair = |found: Attribute<'_>| {
            Some((
                local(found.key.into_inner()).to_owned(),
                found.normalized_value(XmlVersion::Implicit1_0).ok()?.into(),
            ))
        };
        attributes
            .with_checks(false)
            .map_while(Result::ok)
            .filter_map(pair)
            .collect()
    }

    /// The value of an attribute, if it is a number.
    pub fn number<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        self.attribute(name)?.trim().parse().ok()
    }
}

/// A reader that counts the bytes of each XML event, to enforce `LONGEST_PIECE`.
struct Metered<R> {
    input: R,
    taken: usize,
}

impl<R: BufRead> Read for Metered<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.input.read(buffer)
    }
}

impl<R: BufRead> BufRead for Metered<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.taken > LONGEST_PIECE {
            Err(io::Error::other("a piece of text is over 32 MB"))
        } else {
            self.input.fill_buf()
        }
    }

    fn consume(&mut self, amount: usize) {
        self.taken += amount;
        self.input.consume(amount);
    }
}

/// Visits each node of the XML. Elements for which `skip` is true are left out with their content.
pub fn walk(
    input: impl BufRead,
    skip: impl Fn(&str) -> bool,
    mut visit: impl FnMut(Node<'_>) -> Result<(), Message>,
) -> Result<(), Message> {
    let mut reader = Reader::from_reader(Metered { input, taken: 0 });
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let (mut depth, mut skipped_from) = (0, usize::MAX);
    loop {
        buffer.clear();
        reader.get_mut().taken = 0;
        let event = reader.read_event_into(&mut buffer).map_err(damaged)?;
        let is_shown = depth < skipped_from;
        match &event {
            Event::Start(_) if depth == DEEPEST => {
                return Err(damaged("elements are nested over 1,000 deep"));
            }
            Event::Start(start) if start.name().into_inner().len() > LONGEST_NAME => {
                return Err(damaged("an element's name is over 300 bytes long"));
            }
            Event::Start(start) => {
                depth += 1;
                if is_shown && skip(Element(start).name()) {
                    skipped_from = depth;
                } else if is_shown {
                    visit(Node::Open(Element(start)))?;
                }
            }
            Event::End(end) => {
                if depth == skipped_from {
                    skipped_from = usize::MAX;
                } else if is_shown {
                    visit(Node::Close(local(end.name().into_inner())))?;
                }
                depth = depth.saturating_sub(1);
            }
            Event::Text(text) if is_shown => visit(Node::Text(&text.xml10_content()))?,
            Event::CData(text) if is_shown => visit(Node::Text(&text.xml10_content()))?,
            Event::GeneralRef(entity) if is_shown => {
                // XML defines only five entities, but programs write all of HTML's.
                let named = crate::html::entity(entity).and_then(|text| text.chars().next());
                let character = named
                    .or(entity.resolve_char_ref().ok().flatten())
                    .unwrap_or('\u{fffd}');
                visit(Node::Text(character.encode_utf8(&mut [0; 4])))?;
            }
            Event::Eof if depth > 0 => return Err(Message::new("error-file-truncated")),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
