//! Converts a search to and from the query parameters of a URL. Each parameter is declared once,
//! with how it is read and written.

use std::sync::LazyLock;

use bmj_model::{
    Facet, Field, Filter, Join, Matching, Message, Role, Row, Search, Sort, Years, limits,
};

/// The values that a parameter accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    Text,
    /// One of these words.
    Word(&'static [&'static str]),
    /// A whole number between these two bounds, inclusive.
    Number(usize, usize),
}

/// One parameter of a search.
pub struct Parameter {
    pub name: &'static str,
    /// The parameter's description in the OpenAPI document.
    pub about: &'static str,
    pub takes: Takes,
    /// Whether it can be given more than once.
    pub repeats: bool,
    /// Applies one value, given after the parameter's name, to the search. Returns `None` for an
    /// invalid value.
    read: fn(&mut PartialSearch, &str, &str) -> Option<()>,
    /// Returns the parameter's values in a search, or none if it has its default. The second
    /// argument is the parameter's name.
    write: fn(&Search, &str) -> Vec<String>,
}

/// A search whose parameters are still being read.
#[derive(Default)]
struct PartialSearch {
    search: Search,
    texts: Vec<String>,
    fields: Vec<Field>,
    joins: Vec<Join>,
    years: String,
    year: Option<i32>,
    year_to: Option<i32>,
}

const LATEST_YEAR: i32 = 9_999;

/// The values of the parameter `years`.
pub const YEARS_WORDS: [&str; 5] = ["all", "before", "after", "in", "between"];

fn unless(is_default: bool, value: impl ToString) -> Vec<String> {
    if is_default {
        Vec::new()
    } else {
        vec![value.to_string()]
    }
}

fn is_one_plain_row(search: &Search) -> bool {
    search.filled_rows().map(|row| row.join).eq([Join::And])
}

const QUERY_PARAMETERS: [Parameter; 7] = [
    Parameter {
        name: "join",
        about: "How a row joins the rows above it. The first row may go without.",
        takes: Takes::Word(Join::WORDS),
        repeats: true,
        read: |it, _, word| Join::from_word(word).map(|join| it.joins.push(join)),
        write: |search, _| {
            let rows = search.filled_rows().filter(|_| !is_one_plain_row(search));
            rows.map(|row| row.join.word().to_owned()).collect()
        },
    },
    Parameter {
        name: "q",
        about: "The words. Repeat it, with `field` and `join`, for several rows.",
        takes: Takes::Text,
        repeats: true,
        read: |it, _, text| {
            it.texts.push(text.replace(char::is_control, " "));
            Some(())
        },
        write: |search, _| search.filled_rows().map(|row| row.text.clone()).collect(),
    },
    Parameter {
        name: "field",
        about: "Where to search. The nth goes with the nth `q`.",
        takes: Takes::Word(Field::WORDS),
        repeats: true,
        read: |it, _, word| {
            let field = if word.is_empty() {
                Some(Field::Any)
            } else {
                Field::from_word(word)
            };
            field.map(|field| it.fields.push(field))
        },
        write: |search, _| {
            let rows = search
                .filled_rows()
                .filter(|row| row.field != Field::Any || !is_one_plain_row(search));
            rows.map(|row| row.field.word().to_owned()).collect()
        },
    },
    Parameter {
        name: "match",
        about: "How the words match. `best` corrects typos and finds other languages.",
        takes: Takes::Word(Matching::WORDS),
        repeats: false,
        read: |it, _, word| Matching::from_word(word).map(|way| it.search.matching = way),
        write: |search, _| unless(search.matching == Matching::Words, search.matching.word()),
    },
    Parameter {
        name: "years",
        about: "How `year` and `year_to` limit the years.",
        takes: Takes::Word(&YEARS_WORDS),
        repeats: false,
        read: |it, _, word| {
            YEARS_WORDS
                .contains(&word)
                .then(|| it.years = word.to_owned())
        },
        write: |search, _| unless(search.years == Years::All, years_parameters(search.years).0),
    },
    Parameter {
        name: "year",
        about: "The year, or the first of two.",
        takes: Takes::Number(0, LATEST_YEAR as usize),
        repeats: false,
        read: |it, _, text| year(text).map(|year| it.year = Some(year)),
        write: |search, _| {
            Vec::from_iter(
                years_parameters(search.years)
                    .1
                    .map(|year| year.to_string()),
            )
        },
    },
    Parameter {
        name: "year_to",
        about: "The last year.",
        takes: Takes::Number(0, LATEST_YEAR as usize),
        repeats: false,
        read: |it, _, text| year(text).map(|year| it.year_to = Some(year)),
        write: |search, _| {
            Vec::from_iter(
                years_parameters(search.years)
                    .2
                    .map(|year| year.to_string()),
            )
        },
    },
];

const PAGING_PARAMETERS: [Parameter; 3] = [
    Parameter {
        name: "sort",
        about: "The order of the results.",
        takes: Takes::Word(Sort::WORDS),
        repeats: false,
        read: |it, _, word| Sort::from_word(word).map(|sort| it.search.sort = sort),
        write: |search, _| unless(search.sort == Sort::Relevance, search.sort.word()),
    },
    Parameter {
        name: "limit",
        about: "How many results a page has.",
        takes: Takes::Number(0, limits::PAGE_SIZE),
        repeats: false,
        read: |it, _, text| text.parse().ok().map(|limit| it.search.limit = limit),
        write: |search, _| unless(search.limit == Search::PAGE_SIZE, search.limit),
    },
    Parameter {
        name: "page",
        about: "Which page.",
        takes: Takes::Number(1, u32::MAX as usize),
        repeats: false,
        read: |it, _, text| {
            text.parse()
                .ok()
                .filter(|page| *page > 0)
                .map(|page| it.search.page = page)
        },
        write: |search, _| unless(search.page <= 1, search.page),
    },
];

const CREDIT: &str = "credit";

fn parameter_for_filter(name: &'static str, about: &'static str) -> Parameter {
    Parameter {
        name,
        about,
        takes: Takes::Text,
        repeats: true,
        read: |it, name, value| {
            let filter = match Facet::from_word(name) {
                Some(facet) => (facet.spec().filter)(value)?,
                None => value.split_once(':').and_then(|(role, name)| {
                    Some(Filter::Credit(Role::from_word(role)?, name.to_owned()))
                })?,
            };
            if !it.search.filters.contains(&filter) {
                it.search.filters.push(filter);
            }
            Some(())
        },
        write: |search, name| {
            let pairs = search.filters.iter().map(filter_parameter);
            pairs
                .filter(|(other, _)| *other == name)
                .map(|(_, value)| value)
                .collect()
        },
    }
}

/// Every parameter of a search, with one for each facet.
pub static PARAMETERS: LazyLock<Vec<Parameter>> = LazyLock::new(|| {
    let facets = Facet::ALL
        .iter()
        .map(|facet| parameter_for_filter(facet.word(), facet.spec().about));
    let credit = parameter_for_filter(CREDIT, "A person in a role, such as author:Конески, Блаже");
    QUERY_PARAMETERS
        .into_iter()
        .chain(facets)
        .chain([credit])
        .chain(PAGING_PARAMETERS)
        .collect()
});

/// The name and the value of the parameter that stands for the filter.
pub fn filter_parameter(filter: &Filter) -> (&'static str, String) {
    match filter {
        Filter::Credit(role, name) => (CREDIT, format!("{}:{name}", role.word())),
        other => (other.facet().word(), other.facet_value().1.into_owned()),
    }
}

/// The values of the parameters `years`, `year` and `year_to` for this limit on the years.
pub fn years_parameters(years: Years) -> (&'static str, Option<i32>, Option<i32>) {
    match years {
        Years::All => ("all", None, None),
        Years::Before(year) => ("before", Some(year), None),
        Years::After(year) => ("after", Some(year), None),
        Years::In(year) => ("in", Some(year), None),
        Years::Between(first, last) => ("between", Some(first), Some(last)),
    }
}

/// The search's parameters, without those that have their default.
pub fn parameters(search: &Search) -> Vec<(&'static str, String)> {
    let pairs = |Parameter { name, write, .. }: &'static Parameter| {
        write(search, name).into_iter().map(|value| (*name, value))
    };
    PARAMETERS.iter().flat_map(pairs).collect()
}

/// The error message for an invalid value of a parameter.
pub fn bad_parameter(name: &str, value: &str) -> Message {
    Message::new("error-bad-parameter")
        .with("name", name)
        .with("value", value.chars().take(100).collect::<String>())
}

fn year(text: &str) -> Option<i32> {
    text.trim()
        .parse()
        .ok()
        .filter(|year| (0..=LATEST_YEAR).contains(year))
}

fn years(word: &str, first: Option<i32>, last: Option<i32>) -> Years {
    match (word, first.or(last)) {
        ("all", _) | (_, None) => Years::All,
        ("before", Some(year)) => Years::Before(year),
        ("after", Some(year)) => Years::After(year),
        ("in", Some(year)) => Years::In(year),
        ("", Some(year)) if last.is_none() => Years::In(year),
        _ => {
            let (first, last) = (first.unwrap_or(1), last.unwrap_or(LATEST_YEAR));
            Years::Between(first.min(last), first.max(last))
        }
    }
}

/// Parses the query string of a URL, and ignores parameters that do not belong to a search.
pub fn parse(query: &str) -> Result<Search, Message> {
    parse_with(Matching::Words, query)
}

/// As [`parse`], with another default for `match`.
pub fn parse_with(matching: Matching, query: &str) -> Result<Search, Message> {
    let mut reading = PartialSearch::default();
    reading.search.matching = matching;
    for (name, value) in form_urlencoded::parse(query.as_bytes()) {
        // An empty row still counts, so that the nth `q` goes with the nth `field`.
        let is_given = !value.trim().is_empty() || matches!(&*name, "q" | "field");
        if let Some(parameter) = PARAMETERS
            .iter()
            .find(|parameter| parameter.name == name && is_given)
        {
            (parameter.read)(&mut reading, &name, &value)
                .ok_or_else(|| bad_parameter(&name, &value))?;
        }
    }
    let PartialSearch {
        mut search,
        texts,
        fields,
        joins,
        ..
    } = reading;
    search.years = years(&reading.years, reading.year, reading.year_to);
    let joins =
        std::iter::repeat_n(Join::And, texts.len().saturating_sub(joins.len())).chain(joins);
    let fields = fields.into_iter().chain(std::iter::repeat(Field::Any));
    search.rows = texts
        .into_iter()
        .zip(fields)
        .zip(joins)
        .map(|((text, field), join)| Row { join, field, text })
        .collect();
    search.check_limits()?;
    Ok(search)
}
