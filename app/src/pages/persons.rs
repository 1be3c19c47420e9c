use bmj_model::{Directory, Filter, Listed, Person, Results, Role, Search, Sort};
use bmj_text::Script;
use leptos::prelude::*;

use crate::parts::controls::{counted, edit_link, fact, link, list};
use crate::parts::{entry, paging, takeaway};
use crate::{Page, Visit, links};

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
        let address = links::with_query(
            "/persons",
            role.into_iter().chain(self.letter.map(|letter| ("letter", letter.to_string()))),
        );
        view! { <a href=address aria-current=is_current.then_some("true")>{text}</a> }.into_any()
    }
}

pub fn persons(visit: &Visit, directory: &Directory, chosen: Selection) -> Page {
    let works = |person: &Listed| match chosen.role {
        None => Some(person.works),
        Some(role) => person.by_role.iter().find(|(other, _)| *other == role).map(|(_, works)| *works),
    };
    let mut shown: Vec<(&Listed, usize)> =
        directory.persons.iter().filter_map(|person| Some((person, works(person)?))).collect();
    let mut letters: Vec<char> = shown.iter().map(|(person, _)| person.letter).collect();
    letters.dedup();
    shown.retain(|(person, _)| chosen.letter.is_none_or(|letter| person.letter == letter));

    let role = |role: Option<Role>| {
        let name = role.map_or_else(|| visit.text("persons-all-roles"), |role| visit.word("roles", role.word()));
        Selection { role, letter: None, page: 1 }.link(name, role == chosen.role)
    };
    let letter = |letter: &char| {
        Selection { letter: Some(*letter), ..chosen }.link(letter.to_string(), chosen.letter == Some(*letter))
    };
    let alphabet =
        |letters: &[char]| view! { <div class="choices letters">{letters.iter().map(letter).collect_view()}</div> };
    let entry = |(person, works): &(&Listed, usize)| counted(link(links::person(&person.name), &person.name), *works);
    let body = view! {
        <nav aria-label=visit.text("nav-persons")>
            <div class="choices">{[None].into_iter().chain(Role::ALL.iter().copied().map(Some)).map(role).collect_view()}</div>
            {letters.chunk_by(|a, b| Script::of_letter(*a) == Script::of_letter(*b)).map(alphabet).collect_view()}
        </nav>
        {list("index", paging::of_page(&shown, chosen.page, PERSONS_ON_A_PAGE).iter().map(entry))}
        {shown.is_empty().then(|| view! { <p>{visit.text("list-empty")}</p> })}
        {paging::pages(visit, chosen.page, shown.len(), PERSONS_ON_A_PAGE)}
    };
    Page::titled(visit.text("nav-persons"), body)
}

pub fn works_of(filter: Filter) -> Search {
    Search { sort: Sort::Year, ..Search::filtered(filter) }
}

pub fn person(visit: &Visit, person: &Person, works: &[(Role, Results)]) -> Page {
    let mut facts = Vec::new();
    facts.extend(person.life_years().map(|years| fact(visit.text("person-life"), years)));
    facts.extend((!person.aliases.is_empty()).then(|| fact(visit.text("person-forms"), person.aliases.join("; "))));
    facts.extend(person.identifiers().map(|(register, id, address)| fact(register.to_owned(), link(address, id))));
    let group = |(role, results): &(Role, Results)| {
        let all = links::search(&works_of(Filter::Credit(*role, person.name.clone())));
        view! {
            <h2>{visit.word("as", role.word())} " " <span class="count">{results.total}</span></h2>
            {entry::hits(visit, &results.hits, &results.marks)}
            {(results.total > results.hits.len()).then(|| view! { <p><a href=all rel="nofollow">{visit.count("show-all", results.total)}</a></p> })}
        }
    };
    let all = works_of(Filter::Person(person.name.clone()));
    let body = view! {
        {(!facts.is_empty()).then(|| view! { <dl class="facts">{facts}</dl> })}
        <p class="choices"><a href=links::search(&all) rel="nofollow">{visit.text("search-within")}</a> {edit_link(visit, links::person(&person.name))}</p>
        {works.iter().map(group).collect_view()}
        {takeaway::of_search(visit, &all)}
    };
    Page::titled(person.name.clone(), body).with_feed(&all).at(links::person(&person.name))
}
