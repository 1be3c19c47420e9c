//! The body of an OpenDocument text. Deleted text is kept apart in such a file, so changes are read
//! as accepted.

use std::collections::HashMap;
use std::io::BufRead;

use bmj_model::Message;

use super::numbering::Counter;
use super::odt_styles::{OUTLINE, Styles, TextStyle};
use crate::archive::Archive;
use crate::builder::Builder;
use crate::line::Format;
use crate::xml::{self, Element, Node};

/// The memory that a style or a list takes, apart from its attributes.
const STYLE_BYTES: usize = 500;

/// Gives the text of an .odt to the builder, with its italics, fonts and list numbers.
pub fn read(archive: &mut Archive<'_>, builder: &mut Builder) -> Result<(), Message> {
    let mut body = Body::default();
    ["styles.xml", "content.xml"]
        .into_iter()
        .try_for_each(|name| {
            archive
                .part(name)?
                .map_or(Ok(()), |part| body.read(part, builder))
        })
}

/// Like [`read`], for a flat document (.fodt), which is one XML file and not an archive.
pub fn read_flat(text: &str, builder: &mut Builder) -> Result<(), Message> {
    Body::default().read(text.as_bytes(), builder)
}

#[derive(Default)]
struct Body {
    styles: Styles,
    /// The styles of the open paragraphs and spans.
    looks: Vec<TextStyle>,
    /// The style and the counter's index of each open list.
    lists: Vec<(String, usize)>,
    counters: Vec<Counter>,
    counter_of_id: HashMap<String, usize>,
    counter_of_style: HashMap<String, usize>,
    headings: Counter,
    /// The next paragraph is the first of a list's item.
    is_numbered: bool,
    /// How many of the next cells a cell to their left covers.
    covered: usize,
}

impl Body {
    fn read(&mut self, input: impl BufRead, builder: &mut Builder) -> Result<(), Message> {
        let is_left_out = |name: &str| {
            matches!(
                name,
                "master-styles"
                    | "note"
                    | "annotation"
                    | "tracked-changes"
                    | "number"
                    | "desc"
                    | "binary-data"
                    | "meta"
            )
        };
        xml::walk(input, is_left_out, |node| {
            match node {
                Node::Open(element) => self.open(&element, builder),
                Node::Text(text) => self.write(text, builder),
                Node::Close("p" | "h") => {
                    self.looks.pop();
                    builder.end_paragraph();
                }
                Node::Close("span") => drop(self.looks.pop()),
                Node::Close("list") => drop(self.lists.pop()),
                Node::Close("table-cell" | "covered-table-cell") => builder.end_cell(),
                Node::Close("text-box" | "custom-shape" | "rect") => builder.close_box(),
                Node::Close(_) => {}
            }
            builder.check_size()
        })
    }

    fn write(&self, text: &str, builder: &mut Builder) {
        if let Some(look) = self.looks.last().filter(|look| look.hidden != Some(true)) {
            builder.text(
                text,
                &Format {
                    italic: look.italic == Some(true),
                    raised: look.raised == Some(true),
                    font: look.font.clone(),
                },
            );
        }
    }

    fn open(&mut self, element: &Element<'_>, builder: &mut Builder) {
        let style = || element.attribute("style-name").unwrap_or_default();
        // Styles, fonts and lists are kept to the document's end.
        if element.name().contains("style")
            || matches!(element.name(), "font-face" | "list" | "text-properties")
        {
            builder.count_memory(STYLE_BYTES + element.size());
        }
        match element.name() {
            "p" | "h" => {
                let look = self.styles.look("paragraph", style());
                builder.label(&self.label(element, &look));
                self.looks.push(look);
            }
            "span" => self.looks.push(
                self.styles
                    .look("text", style())
                    .over(self.looks.last().unwrap_or(&TextStyle::default())),
            ),
            "s" => self.write(" ", builder),
            "tab" => self.write("\t", builder),
            "line-break" => builder.line_break(),
            "table-row" => builder.start_row(),
            "table-cell" => {
                self.covered = element
                    .number("number-columns-spanned")
                    .unwrap_or(1usize)
                    .saturating_sub(1)
            }
            "covered-table-cell" if self.covered == 0 => builder.merge_upwards(None),
            "covered-table-cell" => self.covered -= 1,
            "text-box" | "custom-shape" | "rect" => builder.open_box(),
            "list" => self.open_list(element, style()),
            "list-item" => {
                self.is_numbered = true;
                if let Some(((_, counter), start)) =
                    self.lists.last().zip(element.number("start-value"))
                {
                    self.counters[*counter].restart(self.lists.len() - 1, start);
                }
            }
            "list-header" => self.is_numbered = false,
            _ => self.styles.note(element),
        }
    }

    fn open_list(&mut self, element: &Element<'_>, style: String) {
        const MOST_LISTS: usize = 1 << 20;
        if let Some((outer_style, counter)) = self.lists.last() {
            return self.lists.push((
                if style.is_empty() {
                    outer_style.clone()
                } else {
                    style
                },
                *counter,
            ));
        }
        let continued = match element.attribute("continue-list") {
            Some(id) => self.counter_of_id.get(&id),
            None => self
                .counter_of_style
                .get(&style)
                .filter(|_| element.attribute("continue-numbering").as_deref() == Some("true")),
        };
        let counter = continued.copied().unwrap_or_else(|| {
            self.counters.truncate(MOST_LISTS);
            self.counters.push(Counter::default());
            self.counters.len() - 1
        });
        self.counter_of_id
            .extend(element.attribute("id").map(|id| (id, counter)));
        self.counter_of_style.insert(style.clone(), counter);
        self.lists.push((style, counter));
    }

    fn label(&mut self, paragraph: &Element<'_>, look: &TextStyle) -> String {
        let is_numbered = std::mem::take(&mut self.is_numbered);
        match (
            self.lists.last(),
            paragraph.number::<usize>("outline-level"),
        ) {
            (Some((style, counter)), _) if is_numbered => {
                let style = look
                    .list
                    .as_ref()
                    .filter(|own| !own.is_empty())
                    .unwrap_or(style);
                self.counters[*counter].next(self.lists.len() - 1, |depth| {
                    self.styles.level(style, depth)
                })
            }
            (None, Some(level)) if look.list.is_none() => {
                self.headings.next(level.saturating_sub(1), |depth| {
                    self.styles.level(OUTLINE, depth)
                })
            }
            _ => String::new(),
        }
    }
}
