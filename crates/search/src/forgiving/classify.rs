//! Suggests classes for a record: those of similar records, and those whose names share a topic with its title.

use std::collections::{BTreeMap, HashMap};
use std::sync::LazyLock;

use bmj_model::{ClassCode, ClassId, Concept, Facet, Record};
use bmj_text::is_function_word;

use crate::indexing::tag::{TagKind, TagTable};
use crate::query::word::{Closeness, Word};
use crate::{Index, Result};

/// This many of the most similar classified records vote for their classes.
const NEIGHBOURS: usize = 20;
/// The weight of one rare word. A similar record that shares this much weight has one vote.
const RARE_WORD: f32 = 7.0;
/// The weight of a concept's branch of linguistics, where the concept itself weighs 1.
const FIELD_OF_A_CONCEPT: f32 = 0.6;
/// The weights of a parent class's name and of a name's part in brackets, where a class's own name weighs 1.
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
    /// Adds a text's topics: the concepts that it names, and the first six letters of each other word.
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
            let stem = word.readings().first().and_then(|reading| reading.get(..6));
            if let Some(stem) = stem.filter(|_| concepts.is_empty()) {
                add(topics, stem, weight);
            }
        }
    }

    /// Scores each class by the topics that its name shares with the record's title. A topic that many classes have
    /// counts less, and the subject of the whole bibliography does not count.
    fn classes_by_name(&self, record: &Record) -> Vec<(&ClassCode, f32)> {
        let mut own = Topics::new();
        let text = [&record.title[..], &record.keywords.join(" ")].join(" ");
        self.topics(&text, 1.0, &mut own);
        own.retain(|topic, _| !topic.starts_with("Macedonia") && topic != "language");
        let fields = own.keys().filter_map(|name| FIELDS.get(name.as_str()));
        for field in Vec::from_iter(fields.flatten()) {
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
            let weights = classes.iter().filter_map(|(_, topics)| topics.get(topic));
            weights.sum::<f32>().max(1.0).sqrt()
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

    /// Returns the classes of the record's volume that may fit it, the likeliest first.
    pub fn likely_classes(&self, record: &Record, wanted: usize) -> Result<Vec<ClassCode>> {
        let mut scores: BTreeMap<ClassCode, f32> = self
            .classes_by_name(record)
            .into_iter()
            .map(|(code, score)| (code.clone(), score))
            .collect();
        // A top-level class with subclasses gets no score for its name, because records belong in the subclasses.
        let parents = scores.keys().filter_map(ClassCode::parent);
        for code in Vec::from_iter(parents.filter(|code| code.depth() == 1)) {
            scores.entry(code).and_modify(|score| *score = 0.0);
        }
        let terms = self.terms_of_title(&record.title, 1);
        let is_classified = |table: &TagTable, tags: &[u32]| {
            tags.iter()
                .any(|tag| table.kind(*tag) == Some(TagKind::Facet(Facet::Class)))
        };
        let neighbours = self.nearest(record, (&terms, terms.len()), is_classified, NEIGHBOURS)?;
        for (place, (other, likeness)) in neighbours.into_iter().enumerate() {
            for (at, code) in other.classes.into_iter().enumerate() {
                let id = ClassId {
                    volume: other.volume,
                    code,
                };
                let code = self.authorities.code_in_volume(&id, record.volume);
                if let Some(score) = code.and_then(|code| scores.get_mut(code)) {
                    *score += (likeness / RARE_WORD).powi(2) / (1.0 + place as f32).sqrt()
                        * if at == 0 { 1.0 } else { FURTHER_CLASS };
                }
            }
        }
        scores.retain(|code, score| *score > 0.0 && !record.classes.contains(code));
        let mut scores = Vec::from_iter(scores);
        scores.sort_by(|a, b| b.1.total_cmp(&a.1));
        scores.truncate(wanted);
        Ok(scores.into_iter().map(|(code, _)| code).collect())
    }
}
