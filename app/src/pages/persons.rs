//! The list of persons, and each person's page.

use std::cmp::Reverse;

use bmj_model::{
    ClassId, Count, Directory, Facet, Facets, Filter, Listed, Person, Results, Role, Search, Sort,
};
use bmj_text::Script;
use leptos::prelude::*;

use crate::parts::charts::YearHistogram;
use crate::parts::controls::{EditLink, FindBox, counted, fact, link, list, separated, tab};
use crate::parts::downloads::SearchDownloads;
use crate::parts::entry::HitList;
use crate::parts::facets::short_filter_name;
use crate::parts::paging;
use crate::parts::paging::Pagination;
pub use crate::released::persons::*;
use crate::{Page, PageContext, links};

const PERSONS_ON_A_PAGE: usize = 300;

/// Which persons the list shows.
#[derive(Clone, Copy, Default)]
pub struct Selection {
    pub role: Option<Role>,
    pub letter: Option<char>,
    pub page: usize,
}

impl Selection {
    fn link(self, text: String, is_current: bool) -> AnyView {
        let role = self.role.map(|role| ("role", role.word().to_owned()));
        let url = links::with_query(
            "/persons",
            role.into_iter()
                .chain(self.letter.map(|letter| ("letter", letter.to_string()))),
        );
        tab(url, text, is_current)
    }
}

/// The page that lists the persons, by role and by initial letter.
pub fn persons(context: &PageContext, directory: &Directory, chosen: Selection) -> Page {
    among(context, &Vec::from_iter(&directory.persons), chosen)
}

/// Like [`persons`], but lists only the given persons, such as those that match the page's filter
/// box.
pub fn among(context: &PageContext, persons: &[&Listed], chosen: Selection) -> Page {
    let words = context.parameter("q");
    let works = |person: &Listed| match chosen.role {
        None => Some(person.works),
        Some(role) => person
            .by_role
            .iter()
            .find(|(other, _)| *other == role)
            .map(|(_, works)| *works),
    };
    let mut shown: Vec<(&Listed, usize)> = persons
        .iter()
        .filter_map(|person| Some((*person, works(person)?)))
        .collect();
    let mut letters: Vec<char> = shown.iter().map(|(person, _)| person.letter).collect();
    letters.dedup();
    shown.retain(|(person, _)| chosen.letter.is_none_or(|letter| person.letter == letter));

    let role = |role: Option<Role>| {
        let name = role.map_or_else(
            || context.text("persons-all-roles"),
            |role| context.word("roles", role.word()),
        );
        Selection {
            role,
            letter: None,
            page: 1,
        }
        .link(name, role == chosen.role)
    };
    let letter = |letter: &char| {
        Selection {
            letter: Some(*letter),
            ..chosen
        }
        .link(letter.to_string(), chosen.letter == Some(*letter))
    };
    let alphabet = |letters: &[char]| view! { <div class="choices letters">{letters.iter().map(letter).collect_view()}</div> };
    let entry = |(person, works): &(&Listed, usize)| {
        counted(link(links::person(&person.name), &person.name), *works)
    };
    let body = view! {
        <FindBox context words=&words label=context.text("find-person") />
        <nav aria-label=context.text("nav-persons")>
            <div class="choices">
                {[None]
                    .into_iter()
                    .chain(Role::ALL.iter().copied().map(Some))
                    .map(role)
                    .collect_view()}
            </div>
            {letters
                .chunk_by(|a, b| Script::of_letter(*a) == Script::of_letter(*b))
                .map(alphabet)
                .collect_view()}
        </nav>
        {list("index", paging::of_page(&shown, chosen.page, PERSONS_ON_A_PAGE).iter().map(entry))}
        {shown
            .is_empty()
            .then(|| {
                view! {
                    <p>
                        {context.text(if words.is_empty() { "list-empty" } else { "results-none" })}
                    </p>
                }
            })}
        <Pagination context page=chosen.page total=shown.len() page_size=PERSONS_ON_A_PAGE />
    };
    Page::titled(context.text("nav-persons"), body)
}

/// The search for a person's works that pass this filter, in order of year.
pub fn works_of(filter: Filter) -> Search {
    Search {
        sort: Sort::Year,
        ..Search::filtered(filter)
    }
}

/// The summary on a person's page: counts of their works, their co-authors, and similar names.
#[derive(Default)]
pub struct Profile {
    /// The facet counts of the person's works in all roles.
    pub facets: Facets,
    /// The person's co-authors, the most frequent first.
    pub co_authors: Vec<Count>,
    /// Similar names that editors have not joined to this person.
    pub like_names: Vec<String>,
}

/// The rows of a person's summary. Each periodical and class links to a search for the person's
/// works in it.
fn profile_facts(context: &PageContext, all: &Search, profile: &Profile) -> Vec<AnyView> {
    const MAX_SHOWN: usize = 6;
    let narrowed = |(filter, count): (Filter, usize)| {
        let name = short_filter_name(context, &filter);
        let search = Search {
            filters: [&all.filters[..], &[filter]].concat(),
            ..all.clone()
        };
        counted(
            view! {
                <a href=links::search(&search) rel="nofollow">
                    {name}
                </a>
            }
            .into_any(),
            count,
        )
    };
    let periodicals = profile
        .facets
        .of(Facet::Periodical)
        .iter()
        .map(|found| (Filter::Periodical(found.value.clone()), found.count));
    // A class is left out if a subclass has the same count, and so holds all the same works.
    let is_most_specific = |(id, count): &&(ClassId, usize)| {
        profile
            .facets
            .classes
            .iter()
            .all(|(other, own)| other == id || own < count || !other.code.is_under(&id.code))
    };
    let mut classes = Vec::from_iter(profile.facets.classes.iter().filter(is_most_specific));
    classes.sort_by_key(|(id, count)| (id.code.depth() == 1, Reverse(*count)));
    let rows: [(&str, Vec<AnyView>); 4] = [
        (
            "person-see-also",
            profile
                .like_names
                .iter()
                .take(2 * MAX_SHOWN)
                .map(|name| link(links::person(name), name))
                .collect(),
        ),
        (
            "person-co-authors",
            profile
                .co_authors
                .iter()
                .take(2 * MAX_SHOWN)
                .map(|other| counted(link(links::person(&other.value), &other.value), other.count))
                .collect(),
        ),
        (
            "nav-periodicals",
            periodicals.take(MAX_SHOWN).map(narrowed).collect(),
        ),
        (
            "person-classes",
            classes
                .into_iter()
                .take(MAX_SHOWN)
                .map(|(id, count)| narrowed((Filter::Class(id.clone()), *count)))
                .collect(),
        ),
    ];
    rows.into_iter()
        .filter(|(_, values)| !values.is_empty())
        .map(|(key, values)| fact(context.text(key), separated(values, " · ")))
        .collect()
}

/// The page of a person: life years, name forms, what the works have in common, and the works in
/// each role.
pub fn with_profile(
    context: &PageContext,
    person: &Person,
    works: &[(Role, Results)],
    profile: &Profile,
) -> Page {
    let mut facts = Vec::new();
    facts.extend(
        person
            .life_years()
            .map(|years| fact(context.text("person-life"), years)),
    );
    facts.extend(
        (!person.aliases.is_empty())
            .then(|| fact(context.text("person-forms"), person.aliases.join("; "))),
    );
    facts.extend(
        person
            .identifiers()
            .map(|(register, id, url)| fact(register.to_owned(), link(url, id))),
    );
    let group = |(role, results): &(Role, Results)| {
        let all = links::search(&works_of(Filter::Credit(*role, person.name.clone())));
        view! {
            <h2>
                {context.word("as", role.word())} " " <span class="count">{results.total}</span>
            </h2>
            <HitList
                context
                hits=&results.hits
                collections=&results.collections
                marks=&results.marks
            />
            {(results.total > results.hits.len())
                .then(|| {
                    view! {
                        <p>
                            <a href=all rel="nofollow">
                                {context.count("show-all", results.total)}
                            </a>
                        </p>
                    }
                })}
        }
    };
    let all = works_of(Filter::Person(person.name.clone()));
    facts.extend(profile_facts(context, &all, profile));
    let body = view! {
        <div class="profile">
            {(!facts.is_empty()).then(|| view! { <dl class="facts">{facts}</dl> })}
            <YearHistogram context search=&all years=&profile.facets.years most_bars=30 />
        </div>
        <p class="choices">
            <a href=links::search(&all) rel="nofollow">
                {context.text("search-within")}
            </a>
            <EditLink context public_path=links::person(&person.name) />
        </p>
        {works.iter().map(group).collect_view()}
        <SearchDownloads context search=&all />
    };
    Page::titled(person.name.clone(), body)
        .with_feed(&all)
        .at(links::person(&person.name))
}
