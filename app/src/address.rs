//! A search as the parameters of an address, which holds all of it.

use bmj_model::{Field, Filter, Join, KindFilter, Matching, Message, RecordId, Role, Row, Search, Sort, Years};
use bmj_text::Script;

pub fn filter_parameter(filter: &Filter) -> (&'static str, String) {
    match filter {
        Filter::Kind(kind) => ("kind", kind.word().to_owned()),
        Filter::Class(id) => ("class", id.to_string()),
        Filter::Volume(number) => ("volume", number.to_string()),
        Filter::Periodical(name) => ("periodical", name.clone()),
        Filter::Person(name) => ("person", name.clone()),
        Filter::Credit(role, name) => ("credit", format!("{}:{name}", role.word())),
        Filter::Script(script) => ("script", script.name().to_owned()),
    }
}

/// The word for how the years are limited, and the years.
pub fn years_parameters(years: Years) -> (&'static str, Option<i32>, Option<i32>) {
    match years {
        Years::All => ("all", None, None),
        Years::Before(year) => ("before", Some(year), None),
        Years::After(year) => ("after", Some(year), None),
        Years::In(year) => ("in", Some(year), None),
        Years::Between(first, last) => ("between", Some(first), Some(last)),
    }
}

/// Leaves out what is the default.
pub fn parameters(search: &Search) -> Vec<(&'static str, String)> {
    let mut pairs = Vec::new();
    let rows: Vec<&Row> = search.filled_rows().collect();
    let is_simple = rows.len() == 1 && rows[0].join == Join::And;
    for row in rows {
        pairs.extend((!is_simple).then(|| ("join", row.join.word().to_owned())));
        pairs.push(("q", row.text.clone()));
        pairs.extend((!is_simple || row.field != Field::Any).then(|| ("field", row.field.word().to_owned())));
    }
    pairs.extend((search.matching != Matching::Words).then(|| ("match", search.matching.word().to_owned())));
    if let (word, Some(first), last) = years_parameters(search.years) {
        pairs.extend([("years", word.to_owned()), ("year", first.to_string())]);
        pairs.extend(last.map(|last| ("year_to", last.to_string())));
    }
    pairs.extend(search.filters.iter().map(filter_parameter));
    pairs.extend((search.sort != Sort::Relevance).then(|| ("sort", search.sort.word().to_owned())));
    pairs.extend((search.limit != Search::PAGE_SIZE).then(|| ("limit", search.limit.to_string())));
    pairs.extend((search.page > 1).then(|| ("page", search.page.to_string())));
    pairs
}

pub fn bad_parameter(name: &str, value: &str) -> Message {
    Message::new("error-bad-parameter").with("name", name).with("value", value.chars().take(100).collect::<String>())
}

fn filter(name: &str, value: &str) -> Option<Filter> {
    match name {
        "kind" => KindFilter::from_word(value).map(Filter::Kind),
        "class" => value.parse().ok().map(Filter::Class),
        "volume" => RecordId::parse_number(value).map(Filter::Volume),
        "periodical" => Some(Filter::Periodical(value.to_owned())),
        "person" => Some(Filter::Person(value.to_owned())),
        "credit" => {
            value.split_once(':').and_then(|(role, name)| Some(Filter::Credit(Role::from_word(role)?, name.to_owned())))
        }
        _ => Script::ALL.into_iter().find(|script| script.name() == value).map(Filter::Script),
    }
}

fn years(word: &str, first: Option<i32>, last: Option<i32>) -> Option<Years> {
    const LATEST: i32 = 9_999;
    Some(match (word, first, last) {
        ("all", ..) | ("" | "before" | "after" | "in" | "between", None, None) => Years::All,
        ("before", Some(year), _) | ("before", _, Some(year)) => Years::Before(year),
        ("after", Some(year), _) | ("after", _, Some(year)) => Years::After(year),
        ("in", Some(year), _) | ("in", _, Some(year)) | ("", Some(year), None) => Years::In(year),
        ("" | "between", first, last) => {
            let (first, last) = (first.unwrap_or(1), last.unwrap_or(LATEST));
            Years::Between(first.min(last), first.max(last))
        }
        _ => return None,
    })
}

/// The nth `q` goes with the nth `field`. The first row may go without a `join`.
pub fn parse(query: &str) -> Result<Search, Message> {
    let mut search = Search::default();
    let (mut texts, mut fields, mut joins) = (Vec::new(), Vec::new(), Vec::new());
    let (mut years_word, mut first, mut last) = (String::new(), None, None);
    for (name, value) in form_urlencoded::parse(query.as_bytes()) {
        let bad = || bad_parameter(&name, &value);
        let year = || value.trim().parse().ok().filter(|year| (0..10_000).contains(year)).ok_or_else(bad);
        match &*name {
            "q" => texts.push(value.replace(char::is_control, " ")),
            "field" if value.is_empty() => fields.push(Field::Any),
            "field" => fields.push(Field::from_word(&value).ok_or_else(bad)?),
            _ if value.trim().is_empty() => {}
            "join" => joins.push(Join::from_word(&value).ok_or_else(bad)?),
            "match" => search.matching = Matching::from_word(&value).ok_or_else(bad)?,
            "sort" => search.sort = Sort::from_word(&value).ok_or_else(bad)?,
            "page" => search.page = value.parse().ok().filter(|page| *page > 0).ok_or_else(bad)?,
            "limit" => search.limit = value.parse().map_err(|_| bad())?,
            "years" => years_word = value.into_owned(),
            "year" => first = Some(year()?),
            "year_to" => last = Some(year()?),
            "kind" | "class" | "volume" | "periodical" | "person" | "credit" | "script" => {
                let filter = filter(&name, &value).ok_or_else(bad)?;
                if !search.filters.contains(&filter) {
                    search.filters.push(filter);
                }
            }
            _ => {}
        }
    }
    search.years = years(&years_word, first, last).ok_or_else(|| bad_parameter("years", &years_word))?;
    let joins = std::iter::repeat_n(Join::And, texts.len().saturating_sub(joins.len())).chain(joins);
    let fields = fields.into_iter().chain(std::iter::repeat(Field::Any));
    search.rows =
        texts.into_iter().zip(fields).zip(joins).map(|((text, field), join)| Row { join, field, text }).collect();
    search.check_limits()?;
    Ok(search)
}
