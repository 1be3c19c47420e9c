//! A small XML writer that escapes all text.

use std::io::{self, Write};

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
/// The attribute that declares the prefix `xsi`, by which a document names its schema.
pub const SCHEMA_INSTANCE: (&str, &str) =
    ("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance");

pub type Attributes<'a> = &'a [(&'a str, &'a str)];

/// XML that is being written, with the elements that are still open.
#[derive(Default)]
pub struct Xml {
    text: String,
    open: Vec<&'static str>,
}

/// Whether XML allows this character. Most control characters cannot be written at all, even
/// escaped.
fn is_allowed(c: char) -> bool {
    matches!(c, '\t' | '\n' | ' '..='\u{fffd}' | '\u{10000}'..)
}

impl Xml {
    pub fn document() -> Xml {
        Xml {
            text: DECLARATION.to_owned(),
            open: Vec::new(),
        }
    }

    /// Adds text, escaped and without the characters that XML forbids.
    pub fn text(&mut self, text: &str) -> &mut Xml {
        self.text.extend(
            quick_xml::escape::escape(text)
                .chars()
                .filter(|c| is_allowed(*c)),
        );
        self
    }

    fn tag(&mut self, name: &str, attributes: Attributes<'_>, end: &str) -> &mut Xml {
        self.text.extend(["<", name]);
        for (name, value) in attributes.iter().filter(|(_, value)| !value.is_empty()) {
            self.text.extend([" ", name, "=\""]);
            self.text(value).text.push('"');
        }
        self.text.push_str(end);
        self
    }

    /// Starts an element. An attribute with an empty value is left out.
    pub fn open(&mut self, name: &'static str, attributes: Attributes<'_>) -> &mut Xml {
        self.open.push(name);
        self.tag(name, attributes, ">")
    }

    /// Ends the element that was opened last.
    pub fn close(&mut self) -> &mut Xml {
        self.text
            .extend(["</", self.open.pop().unwrap_or_default(), ">"]);
        self
    }

    /// Adds an element that has only attributes.
    pub fn empty(&mut self, name: &str, attributes: Attributes<'_>) -> &mut Xml {
        self.tag(name, attributes, "/>")
    }

    /// Adds an element with attributes and text. An element without text is left out.
    pub fn leaf_with(
        &mut self,
        name: &'static str,
        attributes: Attributes<'_>,
        text: &str,
    ) -> &mut Xml {
        if text.is_empty() {
            self
        } else {
            self.open(name, attributes).text(text).close()
        }
    }

    /// Adds an element that holds only text, unless the text is empty.
    pub fn leaf(&mut self, name: &'static str, text: &str) -> &mut Xml {
        self.leaf_with(name, &[], text)
    }

    /// Adds an element of this name for each text.
    pub fn leaves<T: AsRef<str>>(
        &mut self,
        name: &'static str,
        texts: impl IntoIterator<Item = T>,
    ) -> &mut Xml {
        texts
            .into_iter()
            .fold(self, |xml, text| xml.leaf(name, text.as_ref()))
    }

    /// Adds a comment. `--` in the text is replaced, so that the text cannot end the comment early.
    pub fn comment(&mut self, text: &str) -> &mut Xml {
        self.text.push_str("<!-- ");
        self.text
            .extend(text.replace("--", "–").chars().filter(|c| is_allowed(*c)));
        self.text.push_str(" -->");
        self
    }

    /// Writes the buffered XML to `out`, followed by a line break, and empties the buffer.
    pub fn flush(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.text)?;
        self.text.clear();
        Ok(())
    }

    /// Closes all open elements, and returns the XML that has not been flushed.
    pub fn finish(&mut self) -> String {
        while !self.open.is_empty() {
            self.close();
        }
        std::mem::take(&mut self.text) + "\n"
    }
}
