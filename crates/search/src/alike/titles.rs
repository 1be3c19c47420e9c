//! When two titles may be one.

use bmj_model::Likeness;
use bmj_text::{is_function_word, loose_key, words};

const SHORTEST_WITH_A_SLIP: usize = 12;
const ARTICLES: &str = "the a an der die das dem den des ein eine le la les un une il lo el";
/// What announces a part of a work, or another work about it, in place of a subtitle.
const NO_SUBTITLE: &str = "vol volume part pt teil band bd heft tome tom t cast cest dio deo del kn kniga knjiga knijga vip sv \
    supplement suplement appendix apendix addenda index indeks review reviev prikaz recenzia odgovor otvet repli reply prodolzenie nastavak continued fortsecung suite";
const NUMERALS: &str = "i ii iii iv v vi vii viii ix x xi xii і іі ііі";

/// A title without its spelling and its articles.
pub struct Title {
    pub whole: String,
    /// How much of it stands before a subtitle.
    main: usize,
    /// Its numbers and numerals, which tell the parts of a series apart.
    counts: Vec<String>,
    /// A hash of its words without function words, if there are enough.
    long_words: Option<u64>,
}

fn is_among(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|other| other == word)
}

fn key(text: &str) -> String {
    let bare = words(text).filter(|word| !is_among(ARTICLES, word));
    Vec::from_iter(bare.map(|word| loose_key(word.strip_prefix("l'").unwrap_or(&word)))).join(" ")
}

impl Title {
    pub fn of(text: &str) -> Title {
        let breaks = [
            ":", ". ", "; ", " (", " [", " - ", " – ", " — ", "? ", " = ",
        ];
        let after_a_word = |at: &usize| {
            text[..*at]
                .rsplit(' ')
                .next()
                .is_some_and(|word| word.chars().count() > 2)
        };
        let end = breaks
            .iter()
            .filter_map(|mark| {
                text.match_indices(mark)
                    .map(|(at, _)| at)
                    .find(after_a_word)
            })
            .min();
        let (main, rest) = text.split_at(end.unwrap_or(text.len()));
        let (main, rest) = (key(main), key(rest));
        let is_a_subtitle = rest
            .split(' ')
            .take(3)
            .all(|word| !is_among(NO_SUBTITLE, word));
        let last = words(text).count().saturating_sub(1);
        // Inside a title, i and v are words.
        let counts = words(text).enumerate().filter(|(at, word)| {
            word.contains(|c: char| c.is_ascii_digit())
                || (is_among(NUMERALS, word) && (*at == last || word.chars().count() > 1))
        });
        let whole = [main.as_str(), &rest].join(" ").trim().to_owned();
        let long_words = Vec::from_iter(
            words(text)
                .filter(|word| word.chars().count() == 1 || !is_function_word(word))
                .map(|word| loose_key(&word)),
        );
        Title {
            long_words: (long_words.len() >= 3).then(|| super::key(&long_words)),
            main: if is_a_subtitle {
                main.len()
            } else {
                whole.len()
            },
            counts: counts.map(|(_, word)| word.replace('і', "i")).collect(),
            whole,
        }
    }

    pub fn main(&self) -> &str {
        &self.whole[..self.main]
    }

    /// Each word that differs does so by a slip, and not as north differs from south.
    fn has_slips(&self, other: &Title) -> bool {
        let (own, other) = (&self.whole, &other.whole);
        if !(SHORTEST_WITH_A_SLIP..1_000).contains(&own.len())
            || own.len().abs_diff(other.len()) > 2
        {
            return false;
        }
        let [own_words, other_words] = [own, other].map(|title| Vec::from_iter(title.split(' ')));
        if own_words.len() != other_words.len() {
            return own.replace(' ', "") == other.replace(' ', "");
        }
        let differing = Vec::from_iter(own_words.iter().zip(other_words).filter(|(a, b)| *a != b));
        let is_slip =
            |(a, b): &(&&str, &str)| a.len().max(b.len()) > 3 && strsim::osa_distance(a, b) == 1;
        differing.len() <= 2 && differing.iter().all(is_slip)
    }

    /// Whether most of their letters agree, which counts only beside other evidence.
    pub fn is_close_to(&self, other: &Title) -> bool {
        self.counts == other.counts
            && self.whole.len().max(other.whole.len()) < 1_000
            && strsim::normalized_levenshtein(&self.whole, &other.whole) > 0.8
    }

    /// Where the author and the year are known to agree, a subtitle or a preposition may differ too.
    pub fn likeness(&self, other: &Title, is_sure: bool) -> Option<Likeness> {
        let is_cut = |short: &Title, long: &Title| {
            let is_a_year = |count: &String| count.len() == 4;
            short.whole == long.main()
                && short.whole.len() < long.whole.len()
                && long
                    .counts
                    .iter()
                    .all(|count| short.counts.contains(count) || is_a_year(count))
        };
        if is_sure && (is_cut(self, other) || is_cut(other, self)) {
            Some(Likeness::WithoutSubtitle)
        } else if self.counts != other.counts {
            None
        } else if self.whole == other.whole {
            Some(Likeness::SameTitle)
        } else {
            (self.has_slips(other)
                || (is_sure && self.long_words.is_some() && self.long_words == other.long_words))
                .then_some(Likeness::SimilarTitle)
        }
    }
}
