//! `styles.xml`: the italics, fonts and lists that text in a .docx has by its style.

use std::collections::HashMap;
use std::io::BufRead;
use std::rc::Rc;

use bmj_model::Message;

use crate::line::Format;
use crate::xml::{self, Element, Node};

/// The formatting that a style, a paragraph or a run sets directly, without what it inherits.
#[derive(Clone, Default)]
pub struct Properties {
    /// Its style, or the one that a style is based on.
    pub style: Option<String>,
    pub italic: Option<bool>,
    pub raised: Option<bool>,
    pub hidden: Option<bool>,
    pub font: Option<Rc<str>>,
    pub list: Option<u32>,
    pub level: Option<usize>,
}

impl Properties {
    /// Stores the property that this XML element sets.
    pub fn note(&mut self, element: &Element<'_>) {
        let is_on = || {
            Some(!matches!(
                element.attribute("val").as_deref(),
                Some("0" | "false" | "off")
            ))
        };
        match element.name() {
            "pStyle" | "rStyle" | "basedOn" => self.style = element.attribute("val"),
            "i" => self.italic = is_on(),
            "vertAlign" => {
                self.raised = element.attribute("val").map(|place| place == "superscript")
            }
            "vanish" => self.hidden = is_on(),
            "numId" => self.list = element.number("val"),
            "ilvl" => self.level = element.number("val"),
            "rFonts" => {
                let font = ["asciiTheme", "ascii", "hAnsi"]
                    .into_iter()
                    .find_map(|name| element.attribute(name));
                self.font = font.map(Into::into).or(self.font.take());
            }
            _ => {}
        }
    }

    fn over(self, base: &Properties) -> Properties {
        Properties {
            style: base.style.clone(),
            italic: self.italic.or(base.italic),
            raised: self.raised.or(base.raised),
            hidden: self.hidden.or(base.hidden),
            font: self.font.or_else(|| base.font.clone()),
            list: self.list.or(base.list),
            level: self.level.or(base.level),
        }
    }
}

/// The styles and defaults of a .docx, which its paragraphs and runs refer to.
#[derive(Default)]
pub struct Styles {
    by_id: HashMap<String, Properties>,
    of_plain_paragraphs: Option<String>,
    defaults: Properties,
}

impl Styles {
    pub fn read(input: impl BufRead) -> Result<Styles, Message> {
        let mut styles = Styles::default();
        let (mut id, mut properties) = (String::new(), Properties::default());
        xml::walk(
            input,
            |name| {
                matches!(
                    name,
                    "latentStyles" | "tblStylePr" | "rPrChange" | "pPrChange"
                )
            },
            |node| {
                match node {
                    Node::Open(element) if element.name() == "style" => {
                        id = element.attribute("styleId").unwrap_or_default();
                        let is_default =
                            matches!(element.attribute("default").as_deref(), Some("1" | "true"));
                        if is_default && element.attribute("type").as_deref() == Some("paragraph") {
                            styles.of_plain_paragraphs = Some(id.clone());
                        }
                    }
                    Node::Open(element) => properties.note(&element),
                    Node::Close("docDefaults") => styles.defaults = std::mem::take(&mut properties),
                    Node::Close("style") => drop(
                        styles
                            .by_id
                            .insert(id.clone(), std::mem::take(&mut properties)),
                    ),
                    _ => {}
                }
                Ok(())
            },
        )?;
        Ok(styles)
    }

    fn resolve(&self, style: Option<&String>) -> Properties {
        const LONGEST_CHAIN: usize = 20;
        let chain = std::iter::successors(style.and_then(|id| self.by_id.get(id)), |found| {
            self.by_id.get(found.style.as_ref()?)
        });
        chain
            .take(LONGEST_CHAIN)
            .fold(Properties::default(), Properties::over)
    }

    /// A paragraph's properties, with the unset ones inherited from its style.
    pub fn of_paragraph(&self, own: &Properties) -> Properties {
        own.clone()
            .over(&self.resolve(own.style.as_ref().or(self.of_plain_paragraphs.as_ref())))
    }

    /// How a run looks by its own properties and its styles; `None` for hidden text.
    pub fn of_run(&self, own: &Properties, paragraph: &Properties) -> Option<Format> {
        let mut by_style = self.resolve(own.style.as_ref());
        // An italic character style in an italic paragraph gives upright text.
        if by_style.italic == Some(true) && paragraph.italic == Some(true) {
            by_style.italic = Some(false);
        }
        let all = own
            .clone()
            .over(&by_style)
            .over(paragraph)
            .over(&self.defaults);
        (all.hidden != Some(true)).then_some(Format {
            italic: all.italic == Some(true),
            raised: all.raised == Some(true),
            font: all.font,
        })
    }
}
