//! Says which details of two records agree, and which differ.

use bmj_model::Likeness;

use crate::fingerprint::Fingerprint;
use crate::title::{TitleMatch, differ_in_few_letters};

/// How one detail, such as the year, compares in two records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// One of the records lacks the detail.
    Unknown,
    Agrees,
    Differs,
}

impl Detail {
    fn of<T>(one: Option<T>, other: Option<T>, agree: impl Fn(T, T) -> bool) -> Detail {
        match one.zip(other).map(|(one, other)| agree(one, other)) {
            None => Detail::Unknown,
            Some(true) => Detail::Agrees,
            Some(false) => Detail::Differs,
        }
    }
}

/// Two records side by side.
#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    pub(crate) title: TitleMatch,
    pub(crate) names: Detail,
    pub(crate) year: Detail,
    pub(crate) source: Detail,
    pub(crate) issue: Detail,
    pub(crate) pages: Detail,
    /// Both records describe whole publications, not articles or chapters.
    pub(crate) are_books: bool,
    /// The first record is an article or a chapter with a title as short as "Preface".
    pub(crate) has_generic_title: bool,
    /// The editions differ, or one record describes an article and the other its offprint.
    pub(crate) is_other_edition: bool,
    /// Both records describe books, and their volume numbers within a set differ.
    pub(crate) is_other_volume: bool,
    /// Both are articles or chapters that end on the same page, which is unlikely to be chance.
    pub(crate) end_on_one_page: bool,
    /// One record has the other's number or neighbours in a new edition. `decide` sets this.
    pub(crate) is_in_place: bool,
}

fn known<T>(values: &[T]) -> Option<&[T]> {
    Some(values).filter(|values| !values.is_empty())
}

fn any_pair<T>(one: &[T], other: &[T], agree: impl Fn(&T, &T) -> bool) -> bool {
    one.iter().any(|a| other.iter().any(|b| agree(a, b)))
}

/// Returns whether one text has all the words of the other, as a double family name has.
fn one_contains_the_other(one: &str, other: &str) -> bool {
    let contains = |long: &str, short: &str| {
        let mut words = short.split(' ');
        words.all(|word| long.split(' ').any(|own| own == word))
    };
    contains(one, other) || contains(other, one)
}

impl Comparison {
    /// Compares the records that have these fingerprints.
    pub fn of(one: &Fingerprint, other: &Fingerprint) -> Comparison {
        let are_books = (one.is_part, other.is_part) == (Some(false), Some(false));
        let are_parts = (one.is_part, other.is_part) == (Some(true), Some(true));
        let has_a_part = [one.is_part, other.is_part].contains(&Some(true));
        // "4th" cannot be compared with "Fourth edition", so they count as one edition.
        let [is_number, is_other_number] = [one, other].map(|it| it.edition.parse::<u32>().is_ok());
        let is_incomparable =
            is_number != is_other_number && !one.edition.is_empty() && !other.edition.is_empty();
        let is_one_name =
            |a: &String, b: &String| differ_in_few_letters(a, b) || one_contains_the_other(a, b);
        let is_one_source = |a: &String, b: &String| {
            differ_in_few_letters(a, b) || (!has_a_part && one_contains_the_other(a, b))
        };
        let source = Detail::of(known(&one.source), known(&other.source), |a, b| {
            any_pair(a, b, is_one_source)
        });
        // The issue "4" agrees with "4/2", which only says more.
        let issue = Detail::of(known(&one.issue), known(&other.issue), |a, b| {
            a.starts_with(b) || b.starts_with(a)
        });
        let [day, other_day] = [one, other].map(|it| known(it.day.as_bytes()));
        let (pages, other_pages) = (one.pages.as_ref(), other.pages.as_ref());
        Comparison {
            title: one.title.compare(&other.title),
            names: Detail::of(known(&one.names), known(&other.names), |a, b| {
                any_pair(a, b, |a, b| any_pair(a, b, is_one_name))
            }),
            year: Detail::of(one.year, other.year, |a, b| a == b),
            source: source.max(Detail::of(one.collection, other.collection, |a, b| a == b)),
            issue: issue.max(Detail::of(day, other_day, |a, b| a == b)),
            pages: Detail::of(pages, other_pages, |a, b| {
                a.start() == b.start() || a.end() == b.end()
            }),
            are_books,
            has_generic_title: !are_books && one.title.is_generic(),
            is_other_edition: (one.edition != other.edition && !is_incomparable)
                || Detail::of(one.is_part, other.is_part, |a, b| a == b) == Detail::Differs,
            is_other_volume: are_books && one.issue != other.issue,
            // Many short articles stand first in their issues, so pages such as 1–8 prove little.
            end_on_one_page: are_parts
                && pages.zip(other_pages).is_some_and(|(a, b)| {
                    let are_ranges = a.start() != a.end() && b.start() != b.end();
                    are_ranges && a.end() == b.end() && (*a.start() > 1 || *a.end() > 20)
                }),
            is_in_place: false,
        }
    }

    fn count(&self, wanted: Detail) -> usize {
        let details = [self.names, self.year, self.source, self.issue, self.pages];
        details.into_iter().filter(|it| *it == wanted).count()
    }

    /// Counts the details that agree, among the names, year, source, issue and pages.
    pub(crate) fn agreeing(&self) -> usize {
        self.count(Detail::Agrees)
    }

    /// Counts the details that differ, among the names, year, source, issue and pages.
    pub(crate) fn differing(&self) -> usize {
        self.count(Detail::Differs)
    }

    /// Returns a number that orders the candidates for one record. The most alike has the highest.
    pub fn score(&self) -> usize {
        let title = match self.title {
            TitleMatch::Different => 0,
            TitleMatch::OtherPart => 2,
            TitleMatch::Reworded | TitleMatch::WithoutSubtitle => 4,
            TitleMatch::FewLetters | TitleMatch::Typo => 6,
            TitleMatch::Same => 8,
        };
        // The year weighs more than the pages, because a reprint has its original's pages.
        let year = 2 * usize::from(self.year != Detail::Differs);
        title + year + self.agreeing() + (5 - self.differing())
    }

    /// Returns the reason that an editor is given when the records are shown as likely duplicates.
    pub fn reason(&self) -> Likeness {
        match self.title {
            TitleMatch::Same => Likeness::SameTitle,
            TitleMatch::WithoutSubtitle => Likeness::WithoutSubtitle,
            _ => Likeness::SimilarTitle,
        }
    }
}
