//! The score by which results are ordered by relevance.

/// How relevant a result is. Scores are compared field by field, and the greater one ranks first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    pub as_typed: AsTyped,
    /// The sum over the query's words of how well each one matched. The strict search sets only this field.
    pub points: u32,
    /// The language of the translation that found the record, if the record matches every required query term.
    pub translation: Option<TranslationLanguage>,
}

/// Which query terms a record has exactly as they were typed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum AsTyped {
    #[default]
    NotAllRequired,
    AllRequired,
    AllRequiredAndOptional,
}

/// The groups of languages whose results take turns on the first page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TranslationLanguage {
    Macedonian,
    English,
    Other,
}

impl From<u32> for Score {
    fn from(points: u32) -> Score {
        Score {
            points,
            ..Score::default()
        }
    }
}
