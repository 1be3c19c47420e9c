//! `numbering.xml`: the automatic lists of a .docx.

use std::collections::HashMap;
use std::io::BufRead;

use bmj_model::Message;

use super::numbering::{Level, Lists, Numerals};
use crate::xml::{self, Node};

/// Reads how each list is numbered at each of its levels.
pub fn read(input: impl BufRead) -> Result<Lists, Message> {
    let mut lists = Lists::default();
    // A list's definition can be a mere link to the definition of a list style.
    let (mut borrowed_style, mut definition_of_style) = (HashMap::new(), HashMap::new());
    let (mut definition, mut instance, mut depth, mut level) = (0, None, 0, Level::default());
    xml::walk(
        input,
        |name| name == "Fallback",
        |node| {
            match node {
                Node::Open(element) => match element.name() {
                    "abstractNum" => {
                        (definition, instance) =
                            (element.number("abstractNumId").unwrap_or(0), None)
                    }
                    "num" => instance = element.number("numId"),
                    "lvlOverride" => depth = element.number("ilvl").unwrap_or(0),
                    "lvl" => {
                        (depth, level) = (
                            element.number("ilvl").unwrap_or(depth),
                            Level {
                                start: 0,
                                ..Level::default()
                            },
                        )
                    }
                    "start" => level.start = element.number("val").unwrap_or(1),
                    "numFmt" => {
                        level.numerals = numerals(&element.attribute("val").unwrap_or_default())
                    }
                    "lvlText" => level.template = element.attribute("val").unwrap_or_default(),
                    "numStyleLink" => borrowed_style
                        .extend(element.attribute("val").map(|style| (definition, style))),
                    "styleLink" => definition_of_style
                        .extend(element.attribute("val").map(|style| (style, definition))),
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
    for instance in lists.instances.values_mut() {
        let lender = borrowed_style
            .get(&instance.definition)
            .and_then(|style| definition_of_style.get(style));
        instance.definition = *lender.unwrap_or(&instance.definition);
    }
    Ok(lists)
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
