//! The routes for feed readers, browsers and crawlers: Atom, OpenSearch, sitemaps and `robots.txt`.

use axum::Extension;
use axum::extract::State;
use axum::http::header;
use axum::response::{IntoResponse, Response};
use bmj_app::admin_routes::Route;
use bmj_app::pages::results::words_of;
use bmj_app::{PageContext, assets, links, search_parameters};
use bmj_export::Work;
use bmj_export::feeds::{self, Feed};
use bmj_model::{Search, Sort};
use bmj_search::Index;

use super::typed;
use crate::web::error::HttpResult;
use crate::web::{AppState, HttpError};

const FEED_LENGTH: usize = 50;
/// A feed is chosen from at most this many of a search's results, those with the highest addresses.
const MAX_CANDIDATES: usize = 20_000;
/// The number of URLs in one sitemap. The protocol allows 50,000.
const SITEMAP_LENGTH: usize = 25_000;

fn with_media_type(media_type: &'static str, text: String) -> Response {
    ([(header::CONTENT_TYPE, media_type)], text).into_response()
}

/// The Atom feed of a search's most recently added or corrected results.
pub async fn feed(
    State(state): State<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult {
    let search = Search {
        page: 1,
        ..search_parameters::parse(&context.query)?
    };
    let by_address = Search {
        sort: Sort::Number,
        ..search.clone()
    };
    let ids = state
        .compute(move |index| {
            Ok(index
                .all(&by_address)?
                .into_iter()
                .rev()
                .take(MAX_CANDIDATES)
                .collect::<Vec<_>>())
        })
        .await?;
    let latest = state
        .catalog
        .snapshot()
        .await?
        .latest(&ids, FEED_LENGTH)
        .await?;
    let live = latest.iter().filter(|stamped| stamped.is_live);
    let works: Vec<_> = live
        .filter_map(|stamped| {
            Some((
                Work::among(stamped.record.as_ref()?, &[], context.export_context()),
                stamped.changed.as_str(),
            ))
        })
        .collect();
    let title = [words_of(&search), context.site_name()]
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(" · ");
    let feed = Feed {
        title: &title,
        own: &links::feed(&search),
        page: &links::search(&search),
        works: &works,
    };
    Ok(with_media_type(
        "application/atom+xml; charset=utf-8",
        feeds::atom(&feed, context.export_context()),
    ))
}

pub async fn open_search(Extension(context): Extension<PageContext>) -> Response {
    with_media_type(
        "application/opensearchdescription+xml; charset=utf-8",
        feeds::open_search(context.export_context(), &assets::url("icon.svg")),
    )
}

pub async fn robots(Extension(context): Extension<PageContext>) -> String {
    let closed = [
        "/search",
        "/advanced?",
        "/suggestions",
        "/export",
        "/feed",
        "/list",
        "/marked",
        "/report",
        "/api/",
        "/sru",
        Route::Home.path(),
        "/*?*lang=",
        "/*?*latin=",
    ];
    format!(
        "User-agent: *\n{}\nSitemap: {}/sitemap.xml\n",
        closed.map(|path| format!("Disallow: {path}\n")).concat(),
        context.base_url
    )
}

/// How many pages there are for crawlers, and their paths.
fn paths(index: &Index) -> (usize, impl Iterator<Item = String>) {
    let (directory, authorities) = (index.directory(), &index.authorities);
    let mut lists = Vec::from(
        [
            "/",
            "/about",
            "/help",
            "/classes",
            "/persons",
            "/periodicals",
            "/years",
            "/volumes",
            "/statistics",
        ]
        .map(str::to_owned),
    );
    lists.extend(
        authorities
            .volumes
            .keys()
            .map(|number| links::volume(*number)),
    );
    lists.extend(authorities.classes().map(|class| links::class(&class.id())));
    lists.extend(directory.years.iter().map(|(year, _)| links::year(*year)));
    let count =
        lists.len() + directory.records + directory.persons.len() + directory.periodicals.len();
    let persons = directory
        .persons
        .iter()
        .map(|person| links::person(&person.name));
    let periodicals = directory
        .periodicals
        .iter()
        .map(|periodical| links::periodical(&periodical.value));
    let records = std::iter::once_with(|| index.ids())
        .flatten()
        .map(links::record);
    (
        count,
        lists
            .into_iter()
            .chain(records)
            .chain(persons)
            .chain(periodicals),
    )
}

pub async fn sitemap(
    State(state): State<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult {
    let page = typed(&context, "page", |page| page.parse::<usize>().ok())?;
    state
        .compute(move |index| {
            let (count, paths) = paths(index);
            let pages = 1..=count.div_ceil(SITEMAP_LENGTH);
            let xml = match page {
                None if count > SITEMAP_LENGTH => feeds::sitemap_index(
                    pages.map(|page| format!("/sitemap.xml?page={page}")),
                    context.export_context(),
                ),
                Some(page) if !pages.contains(&page) => return Err(HttpError::no_such_page()),
                _ => feeds::sitemap(
                    paths
                        .skip((page.unwrap_or(1) - 1) * SITEMAP_LENGTH)
                        .take(SITEMAP_LENGTH),
                    context.export_context(),
                ),
            };
            Ok(with_media_type("application/xml; charset=utf-8", xml))
        })
        .await
}
