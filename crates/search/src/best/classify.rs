//! Suggests classes for a record: those of like records, and those whose names its title touches.

use std::collections::{BTreeMap, HashMap};
use std::sync::LazyLock;

use bmj_model::{ClassCode, ClassId, Concept, Facet, Record};
use bmj_text::is_function_word;

use crate::indexing::tag::{Family, Table};
use crate::query::word::{Closeness, Word};
use crate::{Index, Result};

/// So many of the nearest classified records vote.
const NEIGHBOURS: usize = 20;
/// What a shared rare word weighs. A neighbour with that much has one vote.
const RARE_WORD: f32 = 7.0;
/// Beside a concept that the title names, which counts 1.
const FIELD_OF_A_CONCEPT: f32 = 0.6;
/// Beside a class's own name.
const CLASS_ABOVE: f32 = 0.5;
const IN_BRACKETS: f32 = 0.8;
const FURTHER_CLASS: f32 = 0.5;

static FIELDS: LazyLock<HashMap<&str, Vec<&str>>> =
    LazyLock::new(|| Concept::built_in_fields().collect());

type Topics = BTreeMap<String, f32>;

fn add(topics: &mut Topics, topic: &str, weight: f32) {
    let known = topics.entry(topic.to_owned()).or_default();
    *known = known.max(weight);
}

impl Index {
    /// The concepts that a text names, and a stem for each of its other words.
    fn topics(&self, text: &str, weight: f32, topics: &mut Topics) {
        let words = bmj_text::words(text)
            .filter(|word| !is_function_word(word))
            .take(40);
        let words = Vec::from_iter(words.map(|word| Word::forgiving(word, Closeness::Inflected)));
        let words = Vec::from_iter(&words);
        for (at, word) in words.iter().enumerate() {
            let concepts = self.thesaurus().named_by(&words[at..]);
            concepts
                .iter()
                .for_each(|(_, concept)| add(topics, &concept.name, weight));
            let stem = word
                .readings()
                .first()
                .and_then(|reading| reading.get(..6))
                .filter(|_| concepts.is_empty());
            stem.into_iter().for_each(|stem| add(topics, stem, weight));
        }
    }

    /// How much each class's name has of the title's topics. One that many classes have says little,
    /// and the subject of the whole bibliography says nothing.
    fn classes_by_name(&self, record: &Record) -> Vec<(&ClassCode, f32)> {
        let mut own = Topics::new();
        self.topics(
            &[&record.title[..], &record.keywords.join(" ")].join(" "),
            1.0,
            &mut own,
        );
        own.retain(|topic, _| !topic.starts_with("Macedonia") && topic != "language");
        for field in Vec::from_iter(
            own.keys()
                .filter_map(|name| FIELDS.get(name.as_str()))
                .flatten(),
        ) {
            add(&mut own, field, FIELD_OF_A_CONCEPT);
        }
        let classes = Vec::from_iter(self.authorities.classes_of(record.volume).map(|class| {
            let mut topics = Topics::new();
            for step in self.authorities.class_path(class.volume, &class.code) {
                let weight = if step.code == class.code {
                    1.0
                } else {
                    CLASS_ABOVE
                };
                for name in [&step.name, &step.name_en] {
                    let (own, explained) = name.split_once(" (").unwrap_or((name, ""));
                    self.topics(own, weight, &mut topics);
                    self.topics(explained, weight * IN_BRACKETS, &mut topics);
                }
            }
            (&class.code, topics)
        }));
        let spread = |topic: &str| {
            classes
                .iter()
                .filter_map(|(_, topics)| topics.get(topic))
                .sum::<f32>()
                .max(1.0)
                .sqrt()
        };
        let score = |topics: &Topics| {
            own.iter()
                .filter_map(|(topic, weight)| Some(weight * topics.get(topic)? / spread(topic)))
                .sum()
        };
        classes
            .iter()
            .map(|(code, topics)| (*code, score(topics)))
            .collect()
    }

    /// Classes of the record's volume that may fit it, the likeliest first.
    pub fn likely_classes(&self, record: &Record, wanted: usize) -> Result<Vec<ClassCode>> {
        let mut scores: BTreeMap<ClassCode, f32> = self
            .classes_by_name(record)
            .into_iter()
            .map(|(code, score)| (code.clone(), score))
            .collect();
        // Records stand in the classes below, where there are any.
        for code in Vec::from_iter(
            scores
                .keys()
                .filter_map(ClassCode::parent)
                .filter(|code| code.depth() == 1),
        ) {
            scores.entry(code).and_modify(|score| *score = 0.0);
        }
        let needs = self.needs_of_title(&record.title, 1);
        let is_classified = |table: &Table, tags: &[u32]| {
            tags.iter()
                .any(|tag| table.family(*tag) == Some(Family::Facet(Facet::Class)))
        };
        for (place, (other, likeness)) in self
            .nearest(record, (&needs, needs.len()), is_classified, NEIGHBOURS)?
            .into_iter()
            .enumerate()
        {
            for (at, code) in other.classes.into_iter().enumerate() {
                let id = ClassId {
                    volume: other.volume,
                    code,
                };
                if let Some(score) = self
                    .authorities
                    .code_in_volume(&id, record.volume)
                    .and_then(|code| scores.get_mut(code))
                {
                    *score += (likeness / RARE_WORD).powi(2) / (1.0 + place as f32).sqrt()
                        * if at == 0 { 1.0 } else { FURTHER_CLASS };
                }
            }
        }
        let mut scores = Vec::from_iter(
            scores
                .into_iter()
                .filter(|(code, score)| *score > 0.0 && !record.classes.contains(code)),
        );
        scores.sort_by(|a, b| b.1.total_cmp(&a.1));
        Ok(scores
            .into_iter()
            .take(wanted)
            .map(|(code, _)| code)
            .collect())
    }
}
