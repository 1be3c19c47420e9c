//! The rules that decide which records match enough of a query to be results.

/// A partial match must have at least this share of the weight that the heaviest candidate has.
pub const MIN_SHARE_OF_HEAVIEST: f32 = 0.62;
/// Partial matches are left out when this many records match every term.
const ENOUGH_FULL_MATCHES: usize = 10;
/// Corrections are left out when this many records match every term with certainty.
const ENOUGH_CERTAIN_MATCHES: usize = 3;

/// How much of the query's required terms one record matches.
#[derive(Clone, Copy, Default)]
pub struct Coverage {
    pub matched: usize,
    pub missing: usize,
    /// The number of terms that match as a whole word or a translation, without a correction.
    pub certain: usize,
    /// The sum of the matched terms' weights, in which a match that is not certain counts less.
    pub weight: f32,
    pub has_correction: bool,
    /// Whether a term matches only a part of a word.
    pub has_word_part: bool,
    /// Whether a term is the name of the record's first author, or of the person whom it is about.
    pub has_name: bool,
}

/// A record is a candidate if any of these rules holds. The `f32` is the weight that a partial
/// match needs for this query.
const ADMISSION_RULES: [fn(&Coverage, f32) -> bool; 4] = [
    matches_every_term,
    has_enough_weight,
    misses_only_one_term,
    matches_a_name,
];

fn matches_every_term(record: &Coverage, _: f32) -> bool {
    record.missing == 0
}

fn has_enough_weight(record: &Coverage, enough_weight: f32) -> bool {
    record.weight >= enough_weight && record.is_more_than_chance()
}

fn misses_only_one_term(record: &Coverage, _: f32) -> bool {
    record.missing == 1 && record.is_more_than_chance()
}

/// A name says more than another word, so it is enough beside one other match, or as one of only two terms.
fn matches_a_name(record: &Coverage, _: f32) -> bool {
    record.has_name && (record.matched > 1 || record.matched + record.missing == 2)
}

/// Totals over all candidates of one query, against which each candidate is judged.
#[derive(Default)]
pub struct Competition {
    pub full_matches: usize,
    /// The number of candidates that match every term with certainty.
    certain_matches: usize,
    heaviest: f32,
}

/// A candidate is left out of the results if any of these rules holds.
const EXCLUSION_RULES: [fn(&Coverage, &Competition) -> bool; 4] = [
    is_partial_among_many_full_matches,
    has_one_term_beside_a_full_match,
    is_far_below_the_heaviest,
    has_needless_correction,
];

fn is_partial_among_many_full_matches(record: &Coverage, all: &Competition) -> bool {
    record.missing > 0 && all.full_matches >= ENOUGH_FULL_MATCHES
}

fn has_one_term_beside_a_full_match(record: &Coverage, all: &Competition) -> bool {
    record.missing > 0 && record.matched <= 1 && all.full_matches > 0
}

fn is_far_below_the_heaviest(record: &Coverage, all: &Competition) -> bool {
    record.missing > 0 && record.weight < MIN_SHARE_OF_HEAVIEST * all.heaviest
}

fn has_needless_correction(record: &Coverage, all: &Competition) -> bool {
    record.has_correction && all.certain_matches >= ENOUGH_CERTAIN_MATCHES
}

impl Coverage {
    /// Whether two terms match with certainty, or one does and two more match in any way.
    fn is_more_than_chance(&self) -> bool {
        self.certain > 0 && self.matched + self.certain > 3
    }

    pub fn is_candidate(&self, enough_weight: f32) -> bool {
        ADMISSION_RULES.iter().any(|rule| rule(self, enough_weight))
    }
}

impl Competition {
    pub fn add(&mut self, record: &Coverage) {
        self.full_matches += usize::from(record.missing == 0);
        self.certain_matches += usize::from(record.certain == record.matched + record.missing);
        self.heaviest = self.heaviest.max(record.weight);
    }

    pub fn excludes(&self, record: &Coverage) -> bool {
        EXCLUSION_RULES.iter().any(|rule| rule(record, self))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each letter is a term of weight 1: `w` a whole word, `n` a name, `c` a correction, and `-` a missing term.
    fn record(terms: &str) -> Coverage {
        let count = |letters: &str| terms.matches(|c| letters.contains(c)).count();
        Coverage {
            matched: count("wnc"),
            missing: count("-"),
            certain: count("wn"),
            weight: count("wnc") as f32,
            has_correction: count("c") > 0,
            has_word_part: false,
            has_name: count("n") > 0,
        }
    }

    #[test]
    fn each_admission_rule_alone_admits_its_example() {
        let examples: [_; ADMISSION_RULES.len()] = [
            ("c", "c-"),
            ("www--", "ww---"),
            ("ww-", "wc-"),
            ("n-", "n--"),
        ];
        for (at, (admitted, refused)) in examples.into_iter().enumerate() {
            let holding = ADMISSION_RULES.map(|rule| rule(&record(admitted), 3.0));
            assert_eq!(holding, std::array::from_fn(|it| it == at), "{admitted}");
            assert!(!record(refused).is_candidate(3.0), "{refused}");
        }
    }

    #[test]
    fn each_exclusion_rule_alone_excludes_its_example() {
        // The candidate is excluded by this many rivals, and kept beside one fewer.
        let examples: [_; EXCLUSION_RULES.len()] = [
            ("ww-", 2.0, "www", ENOUGH_FULL_MATCHES),
            ("n-", 1.5, "ww", 1),
            ("ww---", 2.0, "wwww-", 1),
            ("wc", 2.0, "ww", ENOUGH_CERTAIN_MATCHES),
        ];
        for (at, (terms, weight, rival, rivals)) in examples.into_iter().enumerate() {
            let (mut candidate, mut all) = (record(terms), Competition::default());
            candidate.weight = weight;
            all.add(&candidate);
            for _ in 0..rivals {
                assert!(!all.excludes(&candidate), "{terms}");
                all.add(&record(rival));
            }
            let holding = EXCLUSION_RULES.map(|rule| rule(&candidate, &all));
            assert_eq!(holding, std::array::from_fn(|it| it == at), "{terms}");
        }
    }
}
