//! The table of facets, by which search results are counted and filtered.

use std::borrow::Cow;

use bmj_text::Script;

use crate::macros::worded_enum;
use crate::{Authorities, ClassId, Genre, Kind, Record, RecordId, Review, Role};

/// One search result whose facet values are to be counted: a work, or one of the work's reviews.
#[derive(Clone, Copy)]
pub struct Counted<'a> {
    pub record: &'a Record,
    pub review: Option<&'a Review>,
    pub authorities: &'a Authorities,
}

impl<'a> Counted<'a> {
    /// The result's persons with their roles, by preferred name form. A review has only its
    /// reviewers, and a work has everyone except its reviewers.
    pub fn persons(self) -> impl Iterator<Item = (Role, &'a str)> {
        let of_work = self
            .record
            .credits()
            .filter(move |(role, _)| self.review.is_none() && *role != Role::Reviewer);
        let reviewers = self.review.into_iter().flat_map(|review| &review.authors);
        of_work
            .chain(reviewers.map(|name| (Role::Reviewer, name.as_str())))
            .map(move |(role, name)| {
                (
                    role,
                    self.authorities.preferred_form(self.record.full_name(name)),
                )
            })
    }
}

/// The definition of one facet: a row of the table of facets.
pub struct FacetSpec {
    /// The description of the facet's search parameter in the API's documentation.
    pub about: &'static str,
    /// Whether a review has its own values for this facet. If not, a review has the values of the
    /// reviewed work.
    pub is_a_reviews_own: bool,
    /// Returns the values that a search result has for this facet.
    pub values: for<'a> fn(Counted<'a>) -> Vec<Cow<'a, str>>,
    /// Returns the filter for a value, or `None` if the value is not valid for this facet.
    pub filter: fn(&str) -> Option<Filter>,
}

macro_rules! facets {
    ($($name:ident = $word:literal $spec:tt)+) => {
        worded_enum! {
            /// A property by which search results are counted and filtered. A facet's word is also
            /// the name of its search parameter.
            Facet {
                $($name = $word,)+
            }
        }

        impl Facet {
            /// The facet's definition.
            pub fn spec(self) -> &'static FacetSpec {
                static SPECS: &[FacetSpec] = &[$(FacetSpec $spec,)+];
                &SPECS[self as usize]
            }
        }
    };
}

facets! {
    Kind = "kind" {
        about: "book, thesis, article, chapter, other, review, books or articles",
        is_a_reviews_own: true,
        values: |it| vec![it.review.map_or(it.record.kind.word(), |_| "review").into()],
        filter: |word| KindFilter::from_word(word).map(Filter::Kind),
    }
    Class = "class" {
        about: "A volume's class, such as 2/2.5",
        is_a_reviews_own: false,
        values: |it| {
            let path = |code| it.authorities.class_path(it.record.volume, code);
            let classes = it.record.classes.iter().flat_map(path);
            classes.map(|class| class.id().to_string().into()).collect()
        },
        filter: |id| id.parse().ok().map(Filter::Class),
    }
    Volume = "volume" {
        about: "A volume's number",
        is_a_reviews_own: false,
        values: |it| vec![it.record.volume.to_string().into()],
        filter: |number| RecordId::parse_number(number).map(Filter::Volume),
    }
    Periodical = "periodical" {
        about: "A periodical, as records name it",
        is_a_reviews_own: true,
        values: |it| {
            let source = it.review.map_or(it.record.periodical(), |review| Some(&review.source));
            source.filter(|source| !source.is_empty()).into_iter().map(Cow::from).collect()
        },
        filter: |name| Some(Filter::Periodical(name.to_owned())),
    }
    Person = "person" {
        about: "Any form of a person's name",
        is_a_reviews_own: true,
        values: |it| it.persons().map(|(_, name)| name.into()).collect(),
        filter: |name| Some(Filter::Person(name.to_owned())),
    }
    Script = "script" {
        about: "cyrillic, latin, greek or other",
        is_a_reviews_own: false,
        values: |it| vec![Script::of(it.record.heading()).name().into()],
        filter: |name| Script::ALL.into_iter().find(|it| it.name() == name).map(Filter::Script),
    }
    Genre = "genre" {
        about: "A record's genre, such as masters-thesis",
        is_a_reviews_own: false,
        values: |it| Vec::from_iter(it.record.genre().map(|genre| genre.word().into())),
        filter: |word| Genre::from_word(word).map(|_| Filter::Value(Facet::Genre, word.to_owned())),
    }
    FullText = "fulltext" {
        about: "online, for the records that link to their full text",
        is_a_reviews_own: false,
        values: |it| Vec::from_iter(it.record.has_full_text().then_some("online".into())),
        filter: |word| (word == "online").then(|| Filter::Value(Facet::FullText, word.to_owned())),
    }
}

worded_enum! {
    /// The kinds of publication that results can be limited to. The search form offers the first
    /// three. `Books` includes theses, and `Articles` includes chapters.
    KindFilter {
        Books = "books",
        Articles = "articles",
        Review = "review",
        Book = "book",
        Thesis = "thesis",
        Article = "article",
        Chapter = "chapter",
        Other = "other",
    }
}

impl KindFilter {
    /// The kinds that the search form offers.
    pub const ON_THE_FORM: [KindFilter; 3] =
        [KindFilter::Books, KindFilter::Articles, KindFilter::Review];

    /// The values of the kind facet that this filter accepts.
    pub fn values(self) -> Vec<&'static str> {
        match self {
            KindFilter::Books => vec![Kind::Book.word(), Kind::Thesis.word()],
            KindFilter::Articles => vec![Kind::Article.word(), Kind::Chapter.word()],
            single => vec![single.word()],
        }
    }
}

/// Narrows a search to one value of a facet. A result must pass every filter, except that it needs
/// to pass only one of several `Kind` filters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Filter {
    Kind(KindFilter),
    /// Matches the class, its subclasses, and the same class in other volumes.
    Class(ClassId),
    Volume(u32),
    Periodical(String),
    Person(String),
    /// Matches a person only where the person has this role.
    Credit(Role, String),
    Script(Script),
    /// A value of a facet that has no variant of its own.
    Value(Facet, String),
}

impl Filter {
    /// The filter for one value of a facet. A class can be given by its id or by its heading.
    pub fn of_facet(facet: Facet, value: &str, authorities: &Authorities) -> Option<Filter> {
        let by_heading = || {
            authorities
                .class_with_heading(value)
                .filter(|_| facet == Facet::Class)
        };
        (facet.spec().filter)(value).or_else(|| Some(Filter::Class(by_heading()?.id())))
    }

    /// The facet that this filter belongs to.
    pub fn facet(&self) -> Facet {
        self.facet_value().0
    }

    /// The facet that this filter belongs to, and the value that the filter selects.
    pub fn facet_value(&self) -> (Facet, Cow<'_, str>) {
        match self {
            Filter::Kind(kind) => (Facet::Kind, kind.word().into()),
            Filter::Class(id) => (Facet::Class, id.to_string().into()),
            Filter::Volume(number) => (Facet::Volume, number.to_string().into()),
            Filter::Periodical(name) => (Facet::Periodical, name.into()),
            Filter::Person(name) | Filter::Credit(_, name) => (Facet::Person, name.into()),
            Filter::Script(script) => (Facet::Script, script.name().into()),
            Filter::Value(facet, value) => (*facet, value.into()),
        }
    }
}
