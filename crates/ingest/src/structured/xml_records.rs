//! Reads XML that is a list of records. Each is parsed by itself, so that a broken one does not affect the rest.

use bmj_document::plain::LineCounter;
use bmj_document::xml::{self, Node};
use bmj_model::Message;
use bmj_reference::compile;

use super::collector::Collector;

const LONGEST_RECORD: usize = 1 << 20;

/// An XML element with its content. A text node is a `Tree` with an empty name.
#[derive(Default)]
pub struct Tree {
    pub name: String,
    attributes: Vec<(String, String)>,
    own_text: String,
    children: Vec<Tree>,
}

impl Tree {
    fn parse(text: &str) -> Result<Tree, Message> {
        let mut open = vec![Tree::default()];
        xml::walk(
            text.as_bytes(),
            |_| false,
            |node| {
                let ended = match node {
                    Node::Open(element) => {
                        open.push(Tree {
                            name: element.name().to_owned(),
                            attributes: element.attributes(),
                            ..Tree::default()
                        });
                        None
                    }
                    Node::Text(text) => Some(Tree {
                        own_text: text.to_owned(),
                        ..Tree::default()
                    }),
                    Node::Close(_) => open.pop(),
                    _ => None,
                };
                open.last_mut()
                    .into_iter()
                    .zip(ended)
                    .for_each(|(parent, child)| parent.children.push(child));
                Ok(())
            },
        )?;
        Ok(open
            .pop()
            .and_then(|mut top| top.children.pop())
            .unwrap_or_default())
    }

    /// The attribute's value, or an empty string.
    pub fn attribute(&self, name: &str) -> &str {
        self.attributes
            .iter()
            .find(|(own, _)| own == name)
            .map_or("", |(_, value)| value)
    }

    pub fn elements(&self) -> impl Iterator<Item = &Tree> {
        self.children.iter().filter(|child| !child.name.is_empty())
    }

    /// The elements that a path such as `originInfo/place` leads to.
    pub fn all(&self, path: &str) -> Vec<&Tree> {
        path.split('/').fold(vec![self], |found, name| {
            found
                .into_iter()
                .flat_map(Tree::elements)
                .filter(|each| each.name == name)
                .collect()
        })
    }

    pub fn text(&self) -> String {
        self.children
            .iter()
            .fold(self.own_text.clone(), |text, child| text + &child.text())
    }

    pub fn text_at(&self, path: &str) -> String {
        self.all(path)
            .first()
            .map(|found| found.text().trim().to_owned())
            .unwrap_or_default()
    }

    /// The text of each innermost element, a line for each: `title: Hill speech`.
    pub fn outline(&self) -> String {
        if self.elements().any(|inner| inner.name != "style") {
            return self.elements().map(Tree::outline).collect();
        }
        Some(self.text())
            .filter(|text| !text.trim().is_empty())
            .map(|text| format!("{}: {text}\n", self.name))
            .unwrap_or_default()
    }
}

/// Visits each element of this name with its line, and reports those that cannot be read.
pub fn read(
    text: &str,
    name: &str,
    collector: &mut Collector<'_>,
    visit: fn(&Tree, usize, &mut Collector<'_>) -> Result<(), Message>,
) -> Result<(), Message> {
    let tag = compile(&format!(
        r"< /? (?: [A-Za-z\d]+ : )? {name} (?: \s [^<>]* )? >"
    ));
    let (mut lines, mut tags) = (LineCounter::default(), tag.find_iter(text).peekable());
    while let Some(start) = tags.next() {
        let record = &text[start.start()..tags.peek().map_or(text.len(), regex::Match::end)];
        // OAI-PMH and SRU responses wrap each record in a `record` element of their own.
        let is_a_wrapper = ["header", "recordData", "recordSchema"]
            .iter()
            .any(|name| record.contains(&format!("{name}>")));
        if start.as_str().starts_with("</") || is_a_wrapper && !record.contains("field") {
            continue;
        }
        let line = lines.line_at(text, start.start());
        (collector.progress)(start.start(), text.len());
        match Some(record)
            .filter(|record| record.len() < LONGEST_RECORD)
            .map(Tree::parse)
        {
            Some(Ok(tree)) => visit(&tree, line, collector)?,
            Some(Err(_)) => collector.reject(line, "problem-bad-entry", record)?,
            None => collector.reject(line, "problem-record-too-large", record)?,
        }
    }
    Ok(())
}
