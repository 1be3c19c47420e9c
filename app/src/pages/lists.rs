//! The lists of classes, periodicals, years and volumes, and the page of each entry.

use std::collections::BTreeMap;

use bmj_model::{Class, ClassCode, Count, Directory, Results, Search, Volume, Years};
use bmj_text::Typed;
use leptos::prelude::*;

use super::results::ResultListing;
use crate::admin_routes::Route;
use crate::parts::charts::YearHistogram;
use crate::parts::controls::{EditLink, FindBox, counted, link, list, separated, tree};
use crate::parts::paging;
use crate::parts::paging::Pagination;
pub use crate::released::lists::*;
use crate::{Page, PageContext, links};

const PERIODICALS_ON_A_PAGE: usize = 300;

fn or_empty(context: &PageContext, is_empty: bool, content: AnyView) -> AnyView {
    if is_empty {
        view! { <p>{context.text("list-empty")}</p> }.into_any()
    } else {
        content
    }
}

/// Draws classes as a tree. A class that several volumes share is shown once.
fn class_tree<'a>(
    context: &PageContext,
    classes: impl Iterator<Item = &'a Class>,
    count: impl Fn(&Class) -> usize,
    url: impl Fn(&Class) -> String,
) -> AnyView {
    // Classes are grouped by their whole path from the top, so that a subclass appears under its
    // own volume's parent class.
    let mut joined: BTreeMap<Vec<(&ClassCode, u32)>, Vec<&Class>> = BTreeMap::new();
    for class in classes {
        let path = context
            .authorities
            .class_path(class.volume, &class.code)
            .into_iter()
            .map(|above| {
                (
                    &above.code,
                    context.authorities.joined_class(&above.id()).volume,
                )
            });
        joined.entry(path.collect()).or_default().push(class);
    }
    let most_volumes = joined.values().map(Vec::len).max().unwrap_or(0);
    let entry = |(path, same): (&Vec<_>, &Vec<&Class>)| {
        let volumes = same
            .iter()
            .map(|class| class.volume.to_string())
            .collect::<Vec<_>>()
            .join(", ");
        let only_in = (same.len() < most_volumes).then(|| {
            view! {
                " "
                <span class="quiet">
                    "(" {context.with("volume-number", "number", volumes)} ")"
                </span>
            }
        });
        (
            path.len(),
            counted(
                (link(url(same[0]), context.class_heading(same[0])), only_in).into_any(),
                count(same[0]),
            ),
        )
    };
    view! { <div class="column classes">{tree(joined.iter().map(entry).collect())}</div> }
        .into_any()
}

fn whole_tree<'a>(
    context: &PageContext,
    directory: &Directory,
    classes: impl Iterator<Item = &'a Class>,
) -> AnyView {
    let count = |class: &Class| {
        directory
            .class_counts
            .get(&class.id())
            .copied()
            .unwrap_or(0)
    };
    class_tree(context, classes, count, |class| links::class(&class.id()))
}

/// The page with the classes of all volumes as one tree.
pub fn classes(context: &PageContext, directory: &Directory) -> Page {
    let all = || context.authorities.classes();
    Page::titled(
        context.text("nav-classes"),
        or_empty(
            context,
            all().next().is_none(),
            whole_tree(context, directory, all()),
        ),
    )
}

/// A link to a periodical by its full title, followed by its abbreviation if it has one.
pub(super) fn periodical_link(context: &PageContext, source: &str) -> AnyView {
    let title = context.authorities.periodical_title(source);
    (
        link(links::periodical(source), title),
        (title != source).then(|| format!(" ({source})")),
    )
        .into_any()
}

/// The page that lists the periodicals, each with its count.
pub fn periodicals(context: &PageContext, directory: &Directory, page: usize) -> Page {
    let words = context.parameter("q");
    let typed = Typed::new(&words);
    let is_wanted = |periodical: &&Count| {
        typed.is_in(
            &[
                &periodical.value,
                context.authorities.periodical_title(&periodical.value),
            ]
            .join(" "),
        )
    };
    let shown = Vec::from_iter(directory.periodicals.iter().filter(is_wanted));
    let entries = paging::of_page(&shown, page, PERIODICALS_ON_A_PAGE)
        .iter()
        .map(|found| counted(periodical_link(context, &found.value), found.count));
    let body = (
        view! { <FindBox context words=&words label=context.text("find-periodical") /> }.into_any(),
        shown
            .is_empty()
            .then(|| view! { <p>{context.text("results-none")}</p> }),
        list("index", entries),
        view! { <Pagination context page total=shown.len() page_size=PERIODICALS_ON_A_PAGE /> }
            .into_any(),
    );
    Page::titled(
        context.text("nav-periodicals"),
        or_empty(context, directory.periodicals.is_empty(), body.into_any()),
    )
}

/// The page of the years, as a chart and by decades.
pub fn years(context: &PageContext, directory: &Directory) -> Page {
    let decade = |years: &[(i32, usize)]| {
        list(
            "decade",
            years
                .iter()
                .map(|(year, count)| counted(link(links::year(*year), year.to_string()), *count)),
        )
    };
    let body = view! {
        <div class="column chart">
            <YearHistogram context years=&directory.years most_bars=80 />
        </div>
        {directory.years.chunk_by(|a, b| a.0 / 10 == b.0 / 10).map(decade).collect_view()}
    };
    Page::titled(
        context.text("nav-years"),
        or_empty(context, directory.years.is_empty(), body.into_any()),
    )
}

/// What a volume is called on a page: its number, with its years if they are known.
pub fn volume_name(context: &PageContext, volume: &Volume) -> String {
    let name = context.with("volume-number", "number", volume.number);
    let name = if volume.period.is_empty() {
        name
    } else {
        format!("{name} ({})", volume.period)
    };
    if volume.is_draft {
        format!("{name} · {}", context.text("draft"))
    } else {
        name
    }
}

/// The volumes, each with its count of records.
#[component]
pub fn VolumeList<'a>(context: &'a PageContext, directory: &'a Directory) -> AnyView {
    let entry = |volume: &Volume| {
        view! {
            {link(links::volume(volume.number), volume_name(context, volume))}
            " "
            <span class="count">
                {context
                    .count(
                        "records-count",
                        directory.volumes.get(&volume.number).copied().unwrap_or(0),
                    )}
            </span>
            {(!volume.title.is_empty())
                .then(|| {
                    view! {
                        <span class="title" lang="mk">
                            {volume.title.clone()}
                        </span>
                    }
                })}
        }
        .into_any()
    };
    or_empty(
        context,
        context.authorities.volumes.is_empty(),
        list("volumes", context.authorities.volumes.values().map(entry)),
    )
}

/// The page that lists the volumes, each with its count of records.
pub fn volumes(context: &PageContext, directory: &Directory) -> Page {
    Page::titled(
        context.text("nav-volumes"),
        view! {
            <div class="column">
                <VolumeList context directory />
            </div>
        },
    )
}

/// The works on the page of a class, a year or a volume: the search that selects them, and its
/// results.
pub struct Works<'a> {
    pub search: &'a Search,
    pub results: &'a Results,
}

impl Works<'_> {
    fn page(&self, context: &PageContext, title: String, introduction: impl IntoAny) -> Page {
        self.page_with(
            context,
            title,
            introduction,
            view! { <ResultListing context search=self.search results=self.results /> },
        )
    }

    pub(super) fn page_with(
        &self,
        context: &PageContext,
        title: String,
        introduction: impl IntoAny,
        listing: impl IntoAny,
    ) -> Page {
        let whole = Search {
            page: 1,
            limit: Search::PAGE_SIZE,
            ..self.search.clone()
        };
        let body = view! {
            {introduction.into_any()}
            <p class="choices">
                <span>{context.count("results-count", self.results.total)}</span>
                <a href=links::search(&whole) rel="nofollow">
                    {context.text("search-within")}
                </a>
                {(self.search.years == Years::All)
                    .then(|| view! { <EditLink context public_path=context.path.clone() /> })}
            </p>
            {listing.into_any()}
        };
        Page::titled(title, body).with_feed(self.search)
    }
}

/// The page of a class: its place in the tree, and its records.
pub fn class(
    context: &PageContext,
    directory: &Directory,
    class: &Class,
    works: &Works<'_>,
) -> Page {
    let mut above = context.authorities.class_path(class.volume, &class.code);
    above.pop();
    let above = above
        .into_iter()
        .map(|class| link(links::class(&class.id()), context.class_heading(class)));
    let is_below = |other: &&Class| {
        other.code != class.code
            && other.code.is_under(&class.code)
            && context
                .authorities
                .same_classes(&class.id())
                .any(|same| same.volume == other.volume)
    };
    let introduction = view! {
        <p class="quiet">
            {separated(
                [link("/classes".to_owned(), context.text("nav-classes"))].into_iter().chain(above),
                " / ",
            )}
        </p>
        {whole_tree(context, directory, context.authorities.classes().filter(is_below))}
    };
    works.page(context, context.class_heading(class), introduction)
}

/// The page of what appeared in a year, with links to the years before and after.
pub fn year(context: &PageContext, directory: &Directory, year: i32, works: &Works<'_>) -> Page {
    let earlier = directory
        .years
        .iter()
        .rfind(|(other, _)| *other < year)
        .map(|(year, _)| link(links::year(*year), format!("← {year}")));
    let later = directory
        .years
        .iter()
        .find(|(other, _)| *other > year)
        .map(|(year, _)| link(links::year(*year), format!("{year} →")));
    works.page(
        context,
        year.to_string(),
        view! { <p class="choices">{earlier} {later}</p> },
    )
}

/// The page of a volume, with its classes and its records.
pub fn volume(context: &PageContext, volume: &Volume, works: &Works<'_>) -> Page {
    let count = |class: &Class| {
        let mut counts = works.results.facets.classes.iter();
        counts
            .find(|(id, _)| id == context.authorities.joined_class(&class.id()))
            .map_or(0, |(_, count)| *count)
    };
    let url = |class: &Class| {
        let filters = vec![
            bmj_model::Filter::Volume(volume.number),
            bmj_model::Filter::Class(class.id()),
        ];
        links::search(&Search {
            filters,
            ..Search::default()
        })
    };
    let classes = || context.authorities.classes_of(volume.number);
    let to_do = link(
        Route::Volume.url_of(volume.number),
        context.text("volume-to-do"),
    );
    let introduction = view! {
        {volume
            .is_draft
            .then(|| view! { <p class="notice">{context.text("volume-is-draft")} " " {to_do}</p> })}
        {(!volume.title.is_empty())
            .then(|| {
                view! {
                    <p class="quiet" lang="mk">
                        {volume.title.clone()}
                    </p>
                }
            })}
        {classes()
            .next()
            .map(|_| {
                view! {
                    <details>
                        <summary>{context.text("nav-classes")}</summary>
                        {class_tree(context, classes(), count, url)}
                    </details>
                }
            })}
    };
    works.page(context, volume_name(context, volume), introduction)
}
