//! Volumes, classes, periodicals, persons and the thesaurus.

use bmj_model::{Class, Concept, Facet, Person, Volume};

use crate::support::{authorities, class_id, code};

#[test]
fn a_period_gives_the_volumes_years() {
    for (period, years) in [
        ("1954–1970", Some(1954..=1970)),
        ("1954–70", Some(1954..=1970)),
        ("том 2, 1986", Some(1986..=1986)),
        ("XX век", None),
    ] {
        let volume = Volume {
            period: period.into(),
            ..Volume::default()
        };
        assert_eq!(volume.years(), years, "{period}");
    }
}

#[test]
fn classes_with_one_code_and_name_are_the_same_in_every_volume() {
    let all = authorities();
    for (class, earliest, why) in [
        ("2/2", "1/2", "the same code and name"),
        ("2/2.2", "1/2.2", "the part in brackets is ignored"),
        ("2/2.1", "1/2.1", "a repeated name under the same parent"),
        ("2/3.1", "2/3.1", "a repeated name under another parent"),
        ("2/3", "2/3", "another name"),
        ("2/2.4", "2/2.4", "another code"),
    ] {
        assert_eq!(
            *all.joined_class(&class_id(class)),
            class_id(earliest),
            "{why}"
        );
    }
    let grammar = class_id("2/2.2");
    let same = Vec::from_iter(all.same_classes(&grammar).cloned());
    assert_eq!(same, ["1/2.2", "2/2.2"].map(class_id));
}

#[test]
fn a_class_is_found_in_another_volume_by_its_name_and_top_class() {
    let all = authorities();
    let in_volume_2 = |id| all.code_in_volume(&class_id(id), 2).cloned();
    assert_eq!(in_volume_2("1/2.2"), Some(code("2.2")));
    assert_eq!(in_volume_2("1/2.3"), Some(code("2.4")));
    assert_eq!(in_volume_2("1/3.1"), None);
}

#[test]
fn a_class_path_skips_codes_that_the_volume_lacks() {
    let all = authorities();
    let path = all
        .class_path(1, &code("2.2.9"))
        .into_iter()
        .map(Class::heading);
    assert_eq!(
        Vec::from_iter(path),
        ["2. Современ јазик", "2.2. Граматика"]
    );
}

#[test]
fn a_class_gets_an_english_name_only_if_code_and_name_fit_the_scheme() {
    let english = |at, name: &str| Class::new(1, code(at), name.into()).scheme_name_en();
    assert_eq!(
        english("4", "Македонска дијалектологија"),
        Some("Dialectology")
    );
    assert_eq!(english("4", "Речници"), None);
    assert_eq!(english("9", "Дијалектологија"), None);
    assert_eq!(
        authorities().class(1, &code("3")).unwrap().name_en,
        "History"
    );
}

#[test]
fn any_name_form_leads_to_its_person() {
    let all = authorities();
    assert_eq!(all.preferred_form("Lipovska, V."), "Липовска, Вера");
    assert_eq!(all.preferred_form("Брестов, Јон"), "Брестов, Јон");
    assert_eq!(all.person("Брестов, Јон"), None);
    assert_eq!(
        all.person_or_form("Брестов, Јон"),
        Person::named("Брестов, Јон")
    );
}

#[test]
fn a_periodical_without_a_title_goes_by_its_abbreviation() {
    let all = authorities();
    let titles = ["ЈГ", "ЛЛ", "ХХ"].map(|source| all.periodical_title(source));
    assert_eq!(titles, ["Јазичен гласник", "ЛЛ", "ХХ"]);
}

#[test]
fn the_public_gets_nothing_that_only_a_draft_has() {
    let mut all = authorities();
    all.concepts.insert("x".into(), Concept::new(["x", "икс"]));
    all.entered.insert(1, "2008-05-02".into());
    let public = all.without_drafts(|facet, name| (facet, name) == (Facet::Periodical, "ЈГ"));
    assert_eq!(Vec::from_iter(all.drafts()), [3]);
    assert_eq!(Vec::from_iter(public.volumes.keys()), [&1, &2]);
    assert_eq!(public.classes_of(3).count(), 0);
    assert_eq!(Vec::from_iter(public.periodicals.keys()), ["ЈГ"]);
    assert_eq!(public.person("Lipovska, V."), None);
    assert_eq!(
        (public.concepts, public.entered),
        (all.concepts, all.entered)
    );
}

#[test]
fn a_concept_is_named_after_its_first_term() {
    let concept = Concept::new(["", "член; членување", "Artikel"]);
    assert_eq!(concept.name, "член");
    assert_eq!(
        Vec::from_iter(concept.all_terms()),
        [("mk", "член"), ("mk", "членување"), ("de", "Artikel")]
    );
}

#[test]
fn an_editors_concept_replaces_the_built_in_one() {
    let mut all = authorities();
    let own = Concept::new(["language", "говор"]);
    all.concepts.insert(own.name.clone(), own.clone());
    assert_eq!(all.thesaurus()["language"], own);
    assert_eq!(all.thesaurus().len(), Concept::built_in().count());
}
