//! Compares two titles.

use std::sync::LazyLock;

use bmj_text::{is_function_word, loose_key, word_ranges, words};

const ARTICLES: &str = "the a an der die das dem den des ein eine le la les un une il lo el";
/// These words announce a part of a work, or another work about it, and so start no subtitle. They
/// are spelt as [`loose_key`] spells them.
const PART_WORDS: &str = "vol volume part pt teil band bd heft tome tom t cast cest dio deo del \
    kn kniga knjiga knijga vip sv supplement suplement appendix apendix addenda index indeks \
    review reviev prikaz recenzia odgovor otvet repli reply prodolzenie nastavak continued \
    fortsecung suite";
/// The words that count the parts of a series, such as "second" and "continued", start with these.
const ORDINAL_STEMS: &str = "прв перв първ втор друг трет трећ четврт четверт петти пети пят шест \
    first second third fourth fifth erst zweit dritt viert pierwsz trzec premier deuxi troisi \
    продолж наставак крај окончан continu conclu fortsetz schlus";
const SMALL_ROMAN_NUMERALS: &str = "ii iii iv vi vii viii ix xi xii";
const SUBTITLE_MARKS: [&str; 10] = [
    ":", ". ", "; ", " (", " [", " - ", " – ", " — ", "? ", " = ",
];
/// In a shorter title, one different letter often makes another word.
const SHORTEST_WITH_A_TYPO: usize = 12;
/// Longer texts are not compared letter by letter, because that takes too long.
const LONGEST_COMPARED: usize = 400;

/// How alike two titles are, from the least alike to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TitleMatch {
    Different,
    /// The titles are alike but for their numbering, as "Dialects I" and "Dialects II" are.
    OtherPart,
    /// At least half of the words are the same, or one title has all the words of the other.
    Reworded,
    /// One title is the other without its subtitle.
    WithoutSubtitle,
    /// Up to three letters differ. That may be a typo, or "north" in place of "south".
    FewLetters,
    /// One letter differs in each of one or two words, or only function words differ.
    Typo,
    Same,
}

/// A title in the forms that are compared.
#[derive(PartialEq, Eq, Hash)]
pub struct Title {
    /// The words without the articles, in a spelling that is free of script and case.
    pub key: String,
    /// The length of the part of `key` that stands before a subtitle.
    main_length: usize,
    /// The words in their own script, where a typo is one letter. In `key`, `џ` is two letters.
    typed: String,
    /// The words of `key` without the function words, if at least three are left.
    content_words: Option<String>,
    pub numbering: Numbering,
    /// The words of one letter after the first word, each with whether it may name a part.
    letters: Vec<(String, bool)>,
}

/// The words of a title that tell the parts of a series apart.
#[derive(Default, PartialEq, Eq, Hash)]
pub struct Numbering {
    numerals: Vec<String>,
    ordinals: Vec<&'static str>,
}

fn is_listed(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| listed == word)
}

/// Roman numerals are often typed with the Cyrillic letters that look the same.
fn in_latin_numerals(word: &str) -> String {
    word.to_lowercase().replace('і', "i").replace('х', "x")
}

fn ordinal_stem(key: &str) -> Option<&'static str> {
    static STEMS: LazyLock<Vec<String>> =
        LazyLock::new(|| ORDINAL_STEMS.split(' ').map(loose_key).collect());
    let mut stems = STEMS.iter().map(String::as_str);
    stems.find(|stem| key.starts_with(stem) && key.len() <= stem.len() + 5)
}

/// Returns where the subtitle starts. A stop after an initial or a short abbreviation starts none.
fn subtitle_start(text: &str) -> Option<usize> {
    let follows_a_word = |at: &usize| {
        let word = text[..*at].trim_end().rsplit(' ').next();
        word.is_some_and(|word| word.chars().count() > 2)
    };
    let first_of = |mark| text.match_indices(mark).map(|it| it.0).find(follows_a_word);
    SUBTITLE_MARKS.into_iter().filter_map(first_of).min()
}

impl Title {
    pub fn of(text: &str) -> Title {
        let subtitle_start = subtitle_start(text).unwrap_or(text.len());
        let typed = Vec::from_iter(words(text));
        let (mut keys, mut content_words, mut main_words) = (Vec::new(), Vec::new(), 0);
        let (mut numbering, mut letters) = (Numbering::default(), Vec::new());
        for (at, (range, word)) in word_ranges(text).zip(&typed).enumerate() {
            let (written, is_last) = (&text[range.clone()], at + 1 == typed.len());
            if is_listed(ARTICLES, word) && text[range.end..].starts_with(' ') {
                continue;
            }
            let key = loose_key(word.strip_prefix("l'").unwrap_or(word));
            let (numeral, is_letter) = (in_latin_numerals(word), word.chars().count() == 1);
            let is_roman = at > 0 && written.chars().all(|c| "IVXLІХ".contains(c));
            if is_letter && at > 0 && !word.starts_with(char::is_numeric) {
                let letter = if is_roman { &numeral } else { &key };
                letters.push((letter.clone(), is_last || written != word));
            } else if word.contains(|c: char| c.is_ascii_digit())
                || is_roman
                || is_listed(SMALL_ROMAN_NUMERALS, &numeral)
            {
                numbering.numerals.push(numeral);
            } else {
                numbering.ordinals.extend(ordinal_stem(&key));
            }
            if is_letter || !is_function_word(word) {
                content_words.push(key.clone());
            }
            main_words += usize::from(range.start < subtitle_start);
            keys.push(key);
        }
        let mut after_the_mark = keys[main_words..].iter().take(3);
        if after_the_mark.any(|word| is_listed(PART_WORDS, word)) {
            main_words = keys.len();
        }
        Title {
            key: keys.join(" "),
            main_length: keys[..main_words].join(" ").len(),
            typed: typed.join(" "),
            content_words: (content_words.len() >= 3).then(|| content_words.join(" ")),
            numbering,
            letters,
        }
    }

    /// Returns the title's key without its subtitle.
    pub fn main(&self) -> &str {
        &self.key[..self.main_length]
    }

    /// Returns whether the title is as short as "Preface", of which one author can write many.
    pub fn is_generic(&self) -> bool {
        self.typed.split(' ').count() <= 2
    }

    pub fn compare(&self, other: &Title) -> TitleMatch {
        let by_words = if self.key == other.key {
            TitleMatch::Same
        } else if self.is_main_title_of(other) || other.is_main_title_of(self) {
            return TitleMatch::WithoutSubtitle;
        } else if self.has_typos(other)
            || (self.content_words.is_some() && self.content_words == other.content_words)
        {
            TitleMatch::Typo
        } else if differ_in_few_letters(&self.key, &other.key)
            || differ_in_few_letters(&self.typed, &other.typed)
        {
            TitleMatch::FewLetters
        } else if self.shares_most_words(other) {
            TitleMatch::Reworded
        } else {
            return TitleMatch::Different;
        };
        if self.numbering == other.numbering
            && self.has_the_letters_of(other)
            && other.has_the_letters_of(self)
        {
            by_words
        } else {
            TitleMatch::OtherPart
        }
    }

    /// Returns whether this title also has each letter that may number a part in `other`, as in
    /// "Series B". Case is ignored, because a title in capitals has "I" for the word "i".
    fn has_the_letters_of(&self, other: &Title) -> bool {
        let mut part_names = other
            .letters
            .iter()
            .filter(|(_, names_a_part)| *names_a_part);
        part_names.all(|(letter, _)| self.letters.iter().any(|(own, _)| own == letter))
    }

    /// Whether `longer` is this title plus a subtitle in which any new number is a year.
    fn is_main_title_of(&self, longer: &Title) -> bool {
        let is_known_or_a_year =
            |numeral: &String| numeral.len() == 4 || self.numbering.numerals.contains(numeral);
        self.key == longer.main()
            && self.has_the_letters_of(longer)
            && longer.numbering.numerals.iter().all(is_known_or_a_year)
    }

    fn has_typos(&self, other: &Title) -> bool {
        let (own, other) = (&self.key, &other.key);
        if !(SHORTEST_WITH_A_TYPO..1_000).contains(&own.len())
            || own.len().abs_diff(other.len()) > 2
        {
            return false;
        }
        if own.split(' ').count() != other.split(' ').count() {
            return own.replace(' ', "") == other.replace(' ', "");
        }
        let pairs = own.split(' ').zip(other.split(' '));
        let differing = Vec::from_iter(pairs.filter(|(a, b)| a != b));
        let is_typo =
            |(a, b): &(&str, &str)| a.len().max(b.len()) > 3 && strsim::osa_distance(a, b) == 1;
        differing.len() <= 2 && differing.iter().all(is_typo)
    }

    fn shares_most_words(&self, other: &Title) -> bool {
        let [own, other] = [self, other].map(|it| Vec::from_iter(it.key.split(' ').take(60)));
        let shared = own.iter().filter(|word| other.contains(word)).count();
        shared == own.len().min(other.len()) || 2 * shared >= own.len().max(other.len())
    }
}

/// Returns whether the texts are equal but for one letter, or for up to three in long texts.
pub fn differ_in_few_letters(one: &str, other: &str) -> bool {
    let allowed = match one.chars().count().min(other.chars().count()) {
        ..3 | LONGEST_COMPARED.. => 0,
        letters => (1 + letters / 16).min(3),
    };
    one == other
        || (allowed > 0
            && one.len().abs_diff(other.len()) <= 2 * allowed
            && strsim::osa_distance(one, other) <= allowed)
}

#[cfg(test)]
mod tests {
    use super::{Title, TitleMatch::*};

    #[test]
    fn titles_are_graded_the_same_in_both_directions() {
        for (one, other, expected) in [
            ("Говорот на Трскино", "Govorot na Trskino", Same),
            ("The reeds of the lake", "Reeds of a lake", Same),
            ("TRSKA I JEZERO", "Trska i jezero", Same),
            ("Reeds: A First Survey", "Reeds: a first survey", Same),
            ("Reeds of the lake", "Reeds of the lkae", Typo),
            (
                "Old reeds in western lakes",
                "Old reeds of western lakes",
                Typo,
            ),
            (
                "Reeds of the north shore",
                "Reeds of the south shore",
                FewLetters,
            ),
            ("Lake reeds", "Lake reeds: A first survey", WithoutSubtitle),
            ("Lake reeds", "Lake reeds : a survey", WithoutSubtitle),
            ("Lake reeds", "Lake reeds (1967)", WithoutSubtitle),
            ("Lake reeds", "Lake reeds: part two", Reworded),
            (
                "Lake reeds and their names",
                "Lake reed and its names",
                Reworded,
            ),
            ("Говорите на Трскино I", "Говорите на Трскино II", OtherPart),
            ("Говорите на Трскино ІІ", "Govorite na Trskino II", Same),
            ("Lake reeds, series A", "Lake reeds, series B", OtherPart),
            ("Lake reeds", "Lake reeds (2)", OtherPart),
            ("Прв прилог за трските", "Втор прилог за трските", OtherPart),
            ("Lake reeds", "Mountain pines", Different),
        ] {
            let [own, others] = [one, other].map(Title::of);
            assert_eq!(own.compare(&others), expected, "{one} / {other}");
            assert_eq!(others.compare(&own), expected, "{other} / {one}");
        }
    }
}
