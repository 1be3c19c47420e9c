//! `numbering.xml`: the automatic lists of a .docx.

use std::collections::{HashMap, HashSet};
use std::io::BufRead;

use bmj_model::Message;

use super::numbering::{Counter, Level, Numerals};
use crate::xml::{self, Node};

/// Paragraphs name an instance; the instances of one definition count together.
#[derive(Default)]
struct Instance {
    definition: u32,
    levels: HashMap<usize, Level>,
    restarts: HashMap<usize, u32>,
}

#[derive(Default)]
pub struct Lists {
    definitions: HashMap<u32, HashMap<usize, Level>>,
    instances: HashMap<u32, Instance>,
    /// A definition can stand for the one that a list style has.
    borrowed_style: HashMap<u32, String>,
    definition_of_style: HashMap<String, u32>,
    counters: HashMap<u32, Counter>,
    started: HashSet<(u32, usize)>,
}

impl Lists {
    pub fn read(input: impl BufRead) -> Result<Lists, Message> {
        let mut lists = Lists::default();
        let (mut definition, mut instance, mut depth, mut level) = (0, None, 0, Level::default());
        xml::walk(
            input,
            |name| name == "Fallback",
            |node| {
                match node {
                    Node::Open(element) => match element.name() {
                        "abstractNum" => (definition, instance) = (element.number("abstractNumId").unwrap_or(0), None),
                        "num" => instance = element.number("numId"),
                        "lvlOverride" => depth = element.number("ilvl").unwrap_or(0),
                        "lvl" => {
                            (depth, level) =
                                (element.number("ilvl").unwrap_or(depth), Level { start: 0, ..Level::default() })
                        }
                        "start" => level.start = element.number("val").unwrap_or(1),
                        "numFmt" => level.numerals = numerals(&element.attribute("val").unwrap_or_default()),
                        "lvlText" => level.template = element.attribute("val").unwrap_or_default(),
                        "numStyleLink" => {
                            lists.borrowed_style.extend(element.attribute("val").map(|style| (definition, style)))
                        }
                        "styleLink" => {
                            lists.definition_of_style.extend(element.attribute("val").map(|style| (style, definition)))
                        }
                        name @ ("abstractNumId" | "startOverride") => {
                            if let (Some(instance), Some(value)) = (instance, element.number("val")) {
                                let instance = lists.instances.entry(instance).or_default();
                                if name == "abstractNumId" {
                                    instance.definition = value;
                                } else {
                                    instance.restarts.insert(depth, value);
                                }
                            }
                        }
                        _ => {}
                    },
                    Node::Close("lvl") => {
                        let levels = match instance {
                            Some(instance) => &mut lists.instances.entry(instance).or_default().levels,
                            None => lists.definitions.entry(definition).or_default(),
                        };
                        levels.insert(depth, level.clone());
                    }
                    _ => {}
                }
                Ok(())
            },
        )?;
        Ok(lists)
    }

    pub fn next_label(&mut self, list: u32, depth: usize) -> String {
        let Some(instance) = self.instances.get(&list) else { return String::new() };
        let borrowed =
            self.borrowed_style.get(&instance.definition).and_then(|style| self.definition_of_style.get(style));
        let definition = *borrowed.unwrap_or(&instance.definition);
        let counter = self.counters.entry(definition).or_default();
        if self.started.insert((list, depth))
            && let Some(start) = instance.restarts.get(&depth)
        {
            counter.restart(depth, *start);
        }
        let shared = self.definitions.get(&definition);
        counter.next(depth, |depth| {
            let mut level = instance
                .levels
                .get(&depth)
                .or(shared.and_then(|levels| levels.get(&depth)))
                .cloned()
                .unwrap_or_default();
            level.start = instance.restarts.get(&depth).copied().unwrap_or(level.start);
            level
        })
    }
}

fn numerals(name: &str) -> Numerals {
    match name {
        "upperRoman" => Numerals::UpperRoman,
        "lowerRoman" => Numerals::LowerRoman,
        "upperLetter" => Numerals::UpperLetter,
        "lowerLetter" => Numerals::LowerLetter,
        "decimalZero" => Numerals::LeadingZero,
        "bullet" | "none" => Numerals::Unnumbered,
        _ => Numerals::Arabic,
    }
}
