//! The fonts, italics and list styles of an OpenDocument text.

use std::collections::HashMap;
use std::rc::Rc;

use super::numbering::{LEVELS, Level, Numerals};
use crate::xml::Element;

/// The formatting that a style sets. A property that is `None` is inherited.
#[derive(Clone, Default)]
pub struct TextStyle {
    pub italic: Option<bool>,
    pub raised: Option<bool>,
    pub hidden: Option<bool>,
    pub font: Option<Rc<str>>,
    pub list: Option<String>,
}

impl TextStyle {
    /// This style, with its unset properties taken from `base`.
    pub fn over(self, base: &TextStyle) -> TextStyle {
        TextStyle {
            italic: self.italic.or(base.italic),
            raised: self.raised.or(base.raised),
            hidden: self.hidden.or(base.hidden),
            font: self.font.or_else(|| base.font.clone()),
            list: self.list.or_else(|| base.list.clone()),
        }
    }
}

/// The name under which the numbering of headings is kept.
pub const OUTLINE: &str = " outline";

/// The fonts, text styles and list styles that the document has declared so far.
#[derive(Default)]
pub struct Styles {
    families: HashMap<String, Rc<str>>,
    /// The text styles by family and name, each with its parent's name. A default style has an empty name.
    looks: HashMap<(String, String), (TextStyle, String)>,
    lists: HashMap<String, HashMap<usize, Level>>,
    in_style: Option<(String, String)>,
    in_list: String,
}

fn first_family(families: &str) -> Rc<str> {
    families
        .split([',', ';'])
        .next()
        .unwrap_or_default()
        .trim_matches(['\'', '"', ' '])
        .into()
}

impl Styles {
    /// Stores the font or the style property that this XML element declares.
    pub fn note(&mut self, element: &Element<'_>) {
        let text = |name| element.attribute(name).unwrap_or_default();
        match element.name() {
            "font-face" => drop(
                self.families
                    .insert(text("name"), first_family(&text("font-family"))),
            ),
            "style" | "default-style" => {
                let look = TextStyle {
                    list: element.attribute("list-style-name"),
                    ..TextStyle::default()
                };
                self.looks.insert(
                    self.in_style.insert((text("family"), text("name"))).clone(),
                    (look, text("parent-style-name")),
                );
            }
            "text-properties" => {
                let named = element.attribute("font-name").map(|name| {
                    self.families
                        .get(&name)
                        .cloned()
                        .unwrap_or_else(|| name.into())
                });
                if let Some((look, _)) = self
                    .in_style
                    .take()
                    .and_then(|style| self.looks.get_mut(&style))
                {
                    look.italic = element
                        .attribute("font-style")
                        .map(|style| style != "normal");
                    look.raised = element
                        .attribute("text-position")
                        .map(|place| !place.starts_with("sub") && !place.starts_with(['-', '0']));
                    look.hidden = element
                        .attribute("display")
                        .map(|display| display == "none");
                    look.font = named.or(element
                        .attribute("font-family")
                        .map(|families| first_family(&families)));
                }
            }
            "list-style" => (self.in_style, self.in_list) = (None, text("name")),
            "outline-style" => (self.in_style, self.in_list) = (None, OUTLINE.to_owned()),
            "list-level-style-number" | "outline-level-style" => {
                let depth = element.number("level").unwrap_or(1usize).clamp(1, LEVELS);
                let shown = element
                    .number("display-levels")
                    .unwrap_or(1usize)
                    .clamp(1, depth);
                let numbers: Vec<String> = (depth - shown + 1..=depth)
                    .map(|level| format!("%{level}"))
                    .collect();
                let by_parts =
                    || [text("num-prefix"), numbers.join("."), text("num-suffix")].concat();
                let whole = element.attribute("num-list-format").map(|whole| {
                    (1..=LEVELS).fold(whole, |whole, level| {
                        whole.replace(&format!("%{level}%"), &format!("%{level}"))
                    })
                });
                let numerals = match text("num-format").as_str() {
                    "" => Numerals::Unnumbered,
                    "I" => Numerals::UpperRoman,
                    "i" => Numerals::LowerRoman,
                    "A" => Numerals::UpperLetter,
                    "a" => Numerals::LowerLetter,
                    _ => Numerals::Arabic,
                };
                let level = Level {
                    start: element.number("start-value").unwrap_or(1),
                    numerals,
                    template: whole.unwrap_or_else(by_parts),
                };
                self.lists
                    .entry(self.in_list.clone())
                    .or_default()
                    .insert(depth - 1, level);
            }
            _ => {}
        }
    }

    /// A style with all that it inherits.
    pub fn look(&self, family: &str, name: String) -> TextStyle {
        const LONGEST_CHAIN: usize = 20;
        let style = |name: &String| self.looks.get(&(family.to_owned(), name.clone()));
        let chain = std::iter::successors(style(&name).or(style(&String::new())), |(_, parent)| {
            style(parent)
        });
        chain
            .take(LONGEST_CHAIN)
            .fold(TextStyle::default(), |look, (base, _)| look.over(base))
    }

    /// How a list style numbers the paragraphs at this depth.
    pub fn level(&self, list: &str, depth: usize) -> Level {
        self.lists
            .get(list)
            .and_then(|levels| levels.get(&depth))
            .cloned()
            .unwrap_or_default()
    }
}
