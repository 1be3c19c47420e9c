//! Formats a record as a citation. Every style except the volumes' own is rendered from a CSL
//! definition.

mod definitions;
mod narrowed;
mod punctuation;

use bmj_model::{Record, RecordField, ValueMut};
use bmj_text::Script;
use hayagriva::citationberg::{self, IndependentStyle, LocaleCode};
use hayagriva::{BibliographyDriver, BibliographyRequest, CitationItem, CitationRequest};
use serde_json::{Value, json};

use self::definitions::{DEFINITIONS, LOCALES};
use crate::exchange::csl;
use crate::romanised::{language_of, romanised};
use crate::{Line, Selection, Span, Wording, Work};

/// A style in which a record can be cited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Apa,
    Chicago,
    Mla,
    Volume,
}

impl Style {
    /// Every style, the volumes' own first.
    pub const ALL: [Style; 4] = [Style::Volume, Style::Apa, Style::Chicago, Style::Mla];

    /// The inverse of [`Style::word`].
    pub fn from_word(word: &str) -> Option<Style> {
        Style::ALL.into_iter().find(|style| style.word() == word)
    }

    /// The style's name in URLs, such as `apa`.
    pub fn word(self) -> &'static str {
        ["apa", "chicago", "mla", "volume"][self as usize]
    }
}

fn for_each_text(value: &mut Value, change: &dyn Fn(&str) -> String) {
    match value {
        Value::String(text) => *text = change(text),
        Value::Array(items) => items
            .iter_mut()
            .for_each(|item| for_each_text(item, change)),
        Value::Object(fields) => fields
            .values_mut()
            .for_each(|field| for_each_text(field, change)),
        _ => {}
    }
}

fn render(item: Value, style: &IndependentStyle, wording: Wording) -> Option<Line> {
    let item: citationberg::json::Item = serde_json::from_value(item).ok()?;
    render_by(&item, &narrowed::narrowed(style, &item), wording)
}

fn render_by(
    item: &citationberg::json::Item,
    style: &IndependentStyle,
    wording: Wording,
) -> Option<Line> {
    let (mut driver, locale) = (
        BibliographyDriver::new(),
        (wording == Wording::Macedonian).then(|| LocaleCode("mk-MK".to_owned())),
    );
    driver.citation(CitationRequest::new(
        vec![CitationItem::with_entry(item)],
        style,
        locale.clone(),
        &LOCALES,
        None,
    ));
    let bibliography = driver
        .finish(BibliographyRequest::new(style, locale, &LOCALES))
        .bibliography?;
    Some(punctuation::line(&bibliography.items.first()?.content.0))
}

/// Stops hayagriva from guessing a particle in a family name of several words, as it would take
/// `Ortega y` from `Ortega y Gasset`. It does not guess if a particle is given, so the first word
/// is passed as one.
fn keep_family_names_whole(item: &mut Value) {
    let names = item
        .as_object_mut()
        .into_iter()
        .flatten()
        .filter_map(|(_, names)| names.as_array_mut())
        .flatten();
    for name in names.filter(|name| name.get("non-dropping-particle").is_none()) {
        if let Some((first, rest)) = name["family"]
            .as_str()
            .and_then(|family| family.split_once(' '))
        {
            (name["non-dropping-particle"], name["family"]) = (json!(first), json!(rest));
        }
    }
}

/// Renders an item whose list of authors is incomplete. CSL cannot express that, so `et al.` is
/// added as the last author, and the `and` before it is removed afterwards.
fn render_with_et_al(mut item: Value, style: &IndependentStyle, wording: Wording) -> Option<Line> {
    let (others, and) = if wording == Wording::Macedonian {
        ("и др.", "и")
    } else {
        ("et al.", "and")
    };
    item["author"]
        .as_array_mut()?
        .push(json!({"literal": others}));
    let mut line = render(item, style, wording)?;
    for span in &mut line.spans {
        span.text = span
            .text
            .replacen(&format!("& {others}"), others, 1)
            .replacen(&format!("{and} {others}"), others, 1);
    }
    Some(line)
}

impl Selection<'_> {
    /// The records as a list of references, in alphabetical order.
    pub fn references(
        &self,
        style: Style,
        in_latin: bool,
        wording: Wording,
    ) -> crate::Result<Vec<Line>> {
        let mut lines = Vec::new();
        self.for_each(|work| {
            lines.push(work.worded_citation(style, in_latin, wording));
            Ok(())
        })?;
        lines.sort_by_cached_key(|line| bmj_text::sort_key(&line.to_string()));
        Ok(lines)
    }
}

impl Work<'_> {
    /// The record as it is cited: with full names and the full title of its periodical or
    /// collection, and without reviews, classes and annotation.
    fn cited(&self) -> Record {
        let mut record = Record {
            reviews: Vec::new(),
            classes: Vec::new(),
            annotation: String::new(),
            ..self.self_contained()
        };
        record
            .names_mut()
            .for_each(|name| *name = self.record.full_name(name).to_owned());
        Record {
            title: self.record.heading().to_owned(),
            ..record
        }
    }

    /// Whether a citation of this work has any Cyrillic, so that a romanised citation would differ.
    pub fn has_cyrillic(&self) -> bool {
        let cited = self.cited();
        let names = cited.credits().map(|(_, name)| name);
        let texts = [
            &cited.title,
            &cited.source,
            &cited.place,
            &cited.publisher,
            &cited.series,
            &cited.edition,
            &cited.issue,
        ];
        names
            .chain(texts.map(String::as_str))
            .flat_map(str::chars)
            .any(|c| Script::of_letter(c) == Some(Script::Cyrillic))
    }

    /// The record cited in this style; with `in_latin`, its Cyrillic is romanised.
    pub fn citation(&self, style: Style, in_latin: bool) -> Line {
        self.worded_citation(style, in_latin, Wording::Printed)
    }

    /// Like [`Work::citation`], with fixed terms such as "ed." in the language of `wording`. A
    /// romanised citation gets the English terms in place of the Macedonian ones, because it is
    /// meant for a text in another language.
    pub fn worded_citation(&self, style: Style, in_latin: bool, wording: Wording) -> Line {
        let wording = if in_latin && wording == Wording::Macedonian {
            Wording::English
        } else {
            wording
        };
        let (record, language) = (self.cited(), language_of(self.record));
        let spell = |text: &str| {
            if in_latin {
                romanised(text, language)
            } else {
                text.to_owned()
            }
        };
        let by_definition = DEFINITIONS.get(style as usize).and_then(|definition| {
            let mut item = csl::item(Work {
                record: &record,
                ..*self
            });
            let fields = item.as_object_mut()?;
            fields.retain(|name, _| {
                !matches!(
                    name.as_str(),
                    "custom" | "note" | "compiler" | "contributor"
                )
            });
            fields
                .get_mut("issued")
                .and_then(Value::as_object_mut)
                .into_iter()
                .for_each(|issued| _ = issued.remove("literal"));
            fields.retain(|_, value| value.as_object().is_none_or(|object| !object.is_empty()));
            for_each_text(&mut item, &spell);
            // Only English titles get title case. hayagriva treats an item without a language as
            // English, so other items are marked `und` (undetermined).
            item["language"] = if record.language.to_lowercase().starts_with("en") {
                "en"
            } else {
                "und"
            }
            .into();
            keep_family_names_whole(&mut item);
            let render = if record.et_al {
                render_with_et_al
            } else {
                render
            };
            // hayagriva panics on some numbers. The citation then falls back on the volumes' style.
            std::panic::catch_unwind(|| render(item, definition, wording))
                .ok()
                .flatten()
        });
        by_definition.unwrap_or_else(|| {
            let mut record = record.clone();
            for field in RecordField::ALL
                .iter()
                .filter(|field| in_latin && field.spec().is_printed)
            {
                match record.value_mut(*field) {
                    ValueMut::Text(text) => *text = spell(text),
                    ValueMut::Texts(texts) => texts.iter_mut().for_each(|text| *text = spell(text)),
                    _ => {}
                }
            }
            record
                .bodies
                .iter_mut()
                .for_each(|name| *name = spell(name));
            // The line is romanised once more, for the Macedonian words that the style itself adds.
            let spans = Line::built(&record, wording)
                .spans
                .into_iter()
                .map(|span| Span {
                    text: spell(&span.text),
                    ..span
                });
            Line {
                spans: spans.collect(),
            }
        })
    }
}
