//! Cuts a query into its words, its identifiers, and the filters that are typed among them.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::LazyLock;

use bmj_model::{KindFilter, Limit, TypedFilter, Years};
use bmj_text::{is_function_word, loose_key};
use regex::{Captures, Regex};

use crate::indexing::shorthand::identifiers;

/// Words that a record need not have: those with which readers phrase a question, and the labels in a citation.
const STOP_WORDS: &str = "al anything any author book can concerning could did do does download find free give has have how i i'm list literature looking me need online paper papers pdf \
    please publication publications published regarding research search show something studies that there want was what when where which who why works write writings written wrote \
    автор автори авторот барам дали дела др има имате кој која кое кои книга литература напишал напишала напишано нешто објавено објавил пишува пишувал публикации сакам сите студии труд трудови трудовите што \
    есть ищу какие кто ли написал нужна нужны писал работы работа труды что изследвания трудове търся \
    где неки нешто писао рад радова радове радови тражим шта co coś czy jakie kto napisał pisał praca prace prac publikacje szukam \
    arbeit arbeiten brauche buch es etwas geschrieben gibt hat ich literatur suche veröffentlichungen welche wer \
    cherche écrit études existe il je livre ouvrage ouvrages quel quels qui recherche travaux y \
    ed eds edited edn hrsg hg no nr p pp vol volume doi isbn issn бр год изд кн ред стр т том str br";

const KINDS: [(KindFilter, &str); 4] = [
    (
        KindFilter::Books,
        "books monographs книги книгите монографии knjige књиге książki knihy bücher buecher livres",
    ),
    (
        KindFilter::Articles,
        "articles статии статиите статьи članci чланци artykuły články aufsätze aufsaetze",
    ),
    (
        KindFilter::Review,
        "reviews прикази приказите рецензии recenzije recenzje rezensionen",
    ),
    (
        KindFilter::Thesis,
        "theses dissertations дисертации диссертации disertacije dissertationen",
    ),
];

fn expression(text: &str) -> Regex {
    let text = text.replace("YEAR", "(?: 1[5-9] | 20 ) [0-9]{2}");
    Regex::new(&format!("(?xi){text}")).expect("a valid expression")
}

static YEARS: LazyLock<Regex> = LazyLock::new(|| {
    expression(
        r"\b (?:
            (?: (?: between | from | од | от | с | od | меѓу | помеѓу | между | između | między | zwischen | von | entre | de ) \s )?
            (?<first> YEAR ) (?: \s? \p{Pd}{1,2} \s? | \s (?: and | to | и | до | по | i | a | do | und | bis | et | à ) \s ) (?<last> YEAR | [0-9]{2} )
          | (?<decade> (?: 1[5-9] | 20 ) [0-9] 0 ) (?: ['’]? s | -? тите | -? ти | -? [хе] | er | -? ih )
          | (?: (?<after> after | по | после | след | po | posle | poslije | nakon | након | nach | apr[eè]s )
              | (?<since> since | from | од | от | od | seit | ab | depuis )
              | (?<before> before | prior \s to | пред | пре | преди | pred | pre | prije | przed | před | vor | avant )
              | (?<until> until | till | up \s to | до | do | bis | jusqu['’]en ) ) \s (?<year> YEAR )
        ) \b (?: \s (?: година | години | года | год | гг | г | godina | godine | roku | r | jahren? ) \b \.? )?",
    )
});

/// Matches the cited pages in `1952: 12` or `p. 275`. They are optional, because a record does not give them.
static CITED_PAGES: LazyLock<Regex> = LazyLock::new(|| {
    expression(
        r"(?: YEAR [a-zа-я]? \)? \s? [:/] | \b (?: pp? | s | str | с | стр ) \. ) \s? (?<pages> [0-9]{1,3} (?: \s? \p{Pd} \s? [0-9]+ )? (?: ff? )? ) \b",
    )
});

static URL: LazyLock<Regex> = LazyLock::new(|| expression(r"https?:// \S+"));

pub struct ParsedWord {
    pub typed: String,
    /// The word as [`bmj_text::words`] normalises it.
    pub text: String,
    /// Whether a record can match the query without this word.
    pub is_optional: bool,
    /// Whether a full stop follows the word, other than at the end of the query.
    pub is_abbreviated: bool,
}

#[derive(Default)]
pub struct ParsedQuery {
    pub words: Vec<ParsedWord>,
    /// Each DOI, ISBN or ISSN, as it was typed and as it is indexed.
    pub identifiers: Vec<(String, String)>,
    pub filters: Vec<TypedFilter>,
}

/// Whether the word is one of [`STOP_WORDS`], in either script.
fn is_stop_word(word: &str) -> bool {
    static WORDS: LazyLock<HashSet<String>> = LazyLock::new(|| {
        let spellings = |word: &str| {
            let latin = bmj_text::faithful_reading(word);
            [word.to_owned(), latin.replace('š', "s"), latin]
        };
        STOP_WORDS.split_whitespace().flat_map(spellings).collect()
    });
    WORDS.contains(word)
}

/// Whether it is a function word, a stop word, or a word of a typed filter such as "after".
pub fn is_common_in_queries(word: &str) -> bool {
    let is_a_kind = KINDS
        .iter()
        .any(|(_, words)| words.split(' ').any(|kind| kind == word));
    is_function_word(word)
        || is_stop_word(word)
        || is_a_kind
        || YEARS.is_match(&format!("{word} 2000"))
}

pub fn as_year(word: &str) -> Option<i32> {
    word.get(..4)
        .filter(|_| word.chars().count() <= 5)?
        .parse()
        .ok()
        .filter(|year| (1500..2100).contains(year) && !word[4..].starts_with(char::is_numeric))
}

/// Whether the text is a whole citation, in which quotes and dashes are punctuation and not operators.
pub fn is_citation(text: &str) -> bool {
    text.matches(['.', ',', ':']).count() >= 3
        && bmj_text::word_ranges(text).count() >= 8
        && bmj_text::words(text).any(|word| as_year(&word).is_some())
}

fn years(found: &Captures<'_>) -> Option<Years> {
    let number = |name: &str| found.name(name)?.as_str().parse::<i32>().ok();
    let has = |name: &str| found.name(name).is_some();
    let span = number("first").zip(number("last"));
    Some(match (span, number("decade"), number("year")) {
        (Some((first, last)), ..) if last < 100 => {
            Years::Between(first, first + (last - first).rem_euclid(100))
        }
        (Some((first, last)), ..) => Years::Between(first.min(last), first.max(last)),
        (_, Some(first), _) => Years::Between(first, first + 9),
        (.., year) if has("after") || has("since") => Years::After(year? - i32::from(has("since"))),
        (.., year) => Years::Before(year? + i32::from(has("until"))),
    })
}

fn kind(words: &[ParsedWord], at: usize) -> Option<KindFilter> {
    static KEYS: LazyLock<Vec<(KindFilter, String)>> = LazyLock::new(|| {
        KINDS
            .iter()
            .flat_map(|(kind, words)| words.split(' ').map(|word| (*kind, loose_key(word))))
            .collect()
    });
    let is_alone = |others: &[ParsedWord]| others.iter().all(|word| word.is_optional);
    let (is_first, is_last) = (is_alone(&words[..at]), is_alone(&words[at + 1..]));
    let next = words.get(at + 1).map(|next| next.text.as_str());
    // In "definite articles" and "articles in Bulgarian", the word is a subject and not a kind of publication.
    let is_a_subject = words[at].text == "articles"
        && (!is_first || next.is_some_and(|next| next == "in" || !is_function_word(next)));
    let key = Some(&words[at].text)
        .filter(|_| (is_first || is_last) && !is_a_subject)
        .map(|text| loose_key(text))?;
    KEYS.iter()
        .find(|(_, other)| *other == key)
        .map(|(kind, _)| *kind)
}

impl ParsedQuery {
    /// Without `reads_year_filter`, a period such as "1990–1995" stays two ordinary words.
    pub fn read(text: &str, reads_year_filter: bool) -> ParsedQuery {
        let (mut query, mut taken) = (ParsedQuery::default(), Vec::<Range<usize>>::new());
        let filter = |limit: Limit, range: &Range<usize>| TypedFilter {
            limit,
            typed: text[range.clone()].to_owned(),
            rest: bmj_text::tidy(&[&text[..range.start], &text[range.end..]].concat()),
        };
        let has_digits = text.contains(|c: char| c.is_ascii_digit());
        let period = Some(text)
            .filter(|_| has_digits)
            .and_then(|text| YEARS.captures(text))
            .and_then(|found| Some((found.get(0)?.range(), years(&found)?)));
        for (range, word) in identifiers(text) {
            let is_years = word.starts_with("issn")
                && text[range.clone()]
                    .split(|c: char| !c.is_alphanumeric())
                    .any(|half| as_year(half).is_some());
            if !is_years
                || period.is_none()
                    && bmj_text::word_ranges(text).count() == 2
                    && !text.contains(' ')
                || text[range.clone()].starts_with(char::is_alphabetic)
            {
                query
                    .identifiers
                    .push((text[range.clone()].to_owned(), word));
                taken.push(range);
            }
        }
        if let Some((range, years)) = period.filter(|_| reads_year_filter)
            && !taken
                .iter()
                .any(|other| other.start < range.end && range.start < other.end)
        {
            query.filters.push(filter(Limit::Years(years), &range));
            taken.push(range);
        }
        if text.contains("://") {
            taken.extend(URL.find_iter(text).map(|found| found.range()));
        }
        let mut cited = Vec::new();
        if has_digits {
            let citations = CITED_PAGES.captures_iter(text);
            cited.extend(citations.filter_map(|found| Some(found.name("pages")?.range())));
        }
        let is_within = |ranges: &[Range<usize>], word: &Range<usize>| {
            ranges.iter().any(|range| range.contains(&word.start))
        };
        let ranges =
            Vec::from_iter(bmj_text::word_ranges(text).filter(|range| !is_within(&taken, range)));
        for range in &ranges {
            let word = bmj_text::words(&text[range.clone()]).collect::<String>();
            let word = word.strip_suffix("'s").unwrap_or(&word).to_owned();
            let is_an_initial = word.chars().count() == 1 && !word.starts_with(char::is_numeric);
            query.words.push(ParsedWord {
                typed: text[range.clone()].to_owned(),
                is_optional: is_an_initial
                    || is_function_word(&word)
                    || is_stop_word(&word)
                    || is_within(&cited, range),
                is_abbreviated: text[range.end..]
                    .strip_prefix('.')
                    .is_some_and(|rest| !rest.is_empty()),
                text: word,
            });
        }
        if let Some((at, kind)) = (0..ranges.len())
            .find_map(|at| Some((at, kind(&query.words, at)?)))
            .filter(|_| !is_citation(text))
        {
            query.filters.push(filter(Limit::Kind(kind), &ranges[at]));
            query.words[at].is_optional = true;
        }
        query
    }

    /// Makes optional words required if the query has nothing else to search for.
    pub fn require_a_word(&mut self) {
        if self.filters.is_empty()
            && self.identifiers.is_empty()
            && self.words.iter().all(|word| word.is_optional)
        {
            let has_content = self.words.iter().any(|word| !is_function_word(&word.text));
            self.words
                .iter_mut()
                .for_each(|word| word.is_optional = has_content && is_function_word(&word.text));
        }
    }
}
