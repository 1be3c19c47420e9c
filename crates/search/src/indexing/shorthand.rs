//! Shorthands are the words by which a work is cited briefly: its years, issue, identifiers, and its periodical's
//! initials. Each is indexed in one normalised spelling.

use bmj_model::{Authorities, Record, Review};
pub use bmj_text::identifiers::search_terms as identifiers;

/// Returns the initials of a title without its subtitle, both with and without its function words.
fn initials(title: &str) -> String {
    let main = title
        .split(|c: char| ":(=/".contains(c) || c.is_ascii_digit())
        .next()
        .unwrap_or_default();
    let words = Vec::from_iter(bmj_text::words(main));
    let of = |is_counted: fn(&str) -> bool| {
        words
            .iter()
            .filter(|word| is_counted(word))
            .filter_map(|word| word.chars().next())
            .collect::<String>()
    };
    let forms = [
        of(|word| !bmj_text::is_function_word(word)),
        of(|word| word != "the"),
    ];
    Vec::from_iter(
        forms
            .into_iter()
            .filter(|form| (2..=8).contains(&form.chars().count())),
    )
    .join(" ")
}

/// Lists every year that a work spans: `1960/61` gives 1960 and 1961.
fn years(year: Option<i32>, text: &str) -> String {
    let Some(first) = year else {
        return String::new();
    };
    let ending = text.split(['/', '-', '–']).nth(1).and_then(|rest| {
        rest.trim_matches(|c: char| !c.is_ascii_digit())
            .parse::<i32>()
            .ok()
    });
    let last = ending.map_or(first, |ending| {
        if ending < 100 {
            first + (ending - first).rem_euclid(if ending < 10 { 10 } else { 100 })
        } else {
            ending
        }
    });
    Vec::from_iter(
        (first..=last.max(first))
            .take(30)
            .map(|year| year.to_string()),
    )
    .join(" ")
}

fn of_periodical(source: &str, authorities: &Authorities) -> String {
    let issn = authorities
        .periodicals
        .get(source)
        .map_or("", |periodical| &periodical.issn);
    let issn = identifiers(issn).pop().map(|(_, word)| word);
    [
        initials(authorities.periodical_title(source)),
        issn.unwrap_or_default(),
    ]
    .join(" ")
}

pub fn of_work(record: &Record, authorities: &Authorities) -> String {
    let mut words = vec![
        years(record.year, &record.year_text),
        record.issue.clone(),
        initials(&record.series),
    ];
    words.push(of_periodical(&record.source, authorities));
    let url = Some(&record.url).filter(|url| url.contains("/10."));
    let texts = [&record.doi, &record.isbn, &record.issn]
        .into_iter()
        .chain(url);
    words.extend(
        texts
            .flat_map(|text| identifiers(text))
            .map(|(_, word)| word),
    );
    words.join(" ")
}

pub fn of_review(review: &Review, authorities: &Authorities) -> String {
    [
        years(review.year, &review.year_text),
        review.issue.clone(),
        of_periodical(&review.source, authorities),
    ]
    .join(" ")
}
