//! Builds the URLs of the public pages.

pub use bmj_export::{
    class_path as class, periodical_path as periodical, person_path as person,
    record_path as record,
};
use bmj_model::Matching;
use bmj_model::Search;

/// The path with these parameters, encoded, as its query.
pub fn with_query<N: AsRef<str>, V: AsRef<str>>(
    path: &str,
    pairs: impl IntoIterator<Item = (N, V)>,
) -> String {
    let mut query = form_urlencoded::Serializer::new(String::new());
    for (name, value) in pairs {
        query.append_pair(name.as_ref(), value.as_ref());
    }
    match query.finish() {
        query if query.is_empty() => path.to_owned(),
        query => [path, "?", &query].concat(),
    }
}

/// Whether the URL is a path of this site. To a browser, `//` and `/\` start another host's name.
pub fn is_on_this_site(url: &str) -> bool {
    url.starts_with('/') && !url[1..].starts_with(['/', '\\'])
}

/// The path of a volume's page.
pub fn volume(number: u32) -> String {
    format!("/volumes/{number}")
}

/// The path of the page that lists what appeared in a year.
pub fn year(year: i32) -> String {
    format!("/years/{year}")
}

/// The URL of a search's results.
pub fn search(search: &Search) -> String {
    // The search page defaults to `match=best`, but `parameters` assumes `match=words`, so `match`
    // is written here.
    let mut parameters = crate::search_parameters::parameters(search);
    parameters.retain(|(name, _)| *name != "match");
    if search.matching != Matching::Best && search.filled_rows().next().is_some() {
        parameters.push(("match", search.matching.word().to_owned()));
    }
    with_query("/search", parameters)
}

/// The search's parameters without its page number and page size.
fn unpaged(search: &Search) -> Vec<(&'static str, String)> {
    crate::search_parameters::parameters(&Search {
        page: 1,
        limit: Search::PAGE_SIZE,
        ..search.clone()
    })
}

/// The URL of the feed that follows a search.
pub fn feed(search: &Search) -> String {
    with_query("/feed", unpaged(search))
}

/// The URL that downloads a search's results, still without its format.
pub fn export(search: &Search) -> String {
    with_query("/export", unpaged(search))
}
