use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use bmj_app::Language;
use bmj_model::{
    Doubt, EntityKind, Facet, Field, Join, Kind, KindFilter, Likeness, Matching, Role, Sort,
};

fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .expect("a folder")
        .map(|entry| entry.expect("an entry").path());
    let found = paths.flat_map(|path| {
        if path.is_dir() {
            files(&path, extension)
        } else {
            vec![path]
        }
    });
    found
        .filter(|path| path.extension().is_some_and(|own| own == extension))
        .collect()
}

fn text_of(folders: &[&str], extension: &str) -> String {
    let paths = folders.iter().flat_map(|folder| {
        files(
            &Path::new(env!("CARGO_MANIFEST_DIR")).join(folder),
            extension,
        )
    });
    paths
        .filter(|path| !path.components().any(|part| part.as_os_str() == "tests"))
        .map(|path| fs::read_to_string(path).expect("text"))
        .collect()
}

/// Each key with the arguments that its text uses.
fn keys(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let entries = text_of(&[&format!("locales/{}", language.code())], "ftl").replace("\n ", " ");
    let arguments = |text: &str| {
        text.split('$')
            .skip(1)
            .filter_map(|rest| rest.split(' ').next())
            .map(str::to_owned)
            .collect()
    };
    entries
        .lines()
        .filter_map(|entry| entry.split_once(" = "))
        .map(|(key, text)| (key.to_owned(), arguments(text)))
        .collect()
}

#[test]
fn both_languages_have_the_same_texts_with_the_same_arguments() {
    let (macedonian, english) = (keys(Language::Macedonian), keys(Language::English));
    let differing: BTreeSet<_> = macedonian
        .keys()
        .chain(english.keys())
        .filter(|key| macedonian.get(*key) != english.get(*key))
        .collect();
    assert_eq!(differing, BTreeSet::new());
    assert!(
        english
            .keys()
            .all(|key| Language::ALL.iter().all(|language| language.has(key)))
    );
}

#[test]
fn every_key_in_the_code_has_a_text_and_every_text_is_used() {
    let code = text_of(&["src", "../crates", "../server/src"], "rs");
    let keys = keys(Language::English);
    let after = |call: &'static str| {
        code.split(call)
            .skip(1)
            .filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next())
    };
    let named = [
        "Message::new(",
        "context.text(",
        "context.with(",
        "context.count(",
    ]
    .into_iter()
    .flat_map(after);
    assert_eq!(
        named
            .filter(|key| !keys.contains_key(*key))
            .collect::<Vec<_>>(),
        [""; 0]
    );

    let families: BTreeSet<&str> = after(".word(").chain(["warning", "fulltext"]).collect();
    let is_used = |key: &str| {
        let in_family = |(family, word): (&str, &str)| {
            families.contains(family) && code.contains(&format!("\"{word}\""))
        };
        // Fields are named after their Rust names, and a hint after its label.
        let is_a_field = key
            .strip_prefix("part-")
            .is_some_and(|field| code.contains(&field.replace('-', "_")));
        is_a_field
            || code.contains(&format!("\"{key}\""))
            || key.split_once('-').is_some_and(in_family)
    };
    assert_eq!(
        keys.keys()
            .filter(|key| !is_used(key) && !key.strip_suffix("-hint").is_some_and(is_used))
            .collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn every_value_has_a_name() {
    macro_rules! check {
        ($($family:literal: $values:ty),+) => {$(
            for value in <$values>::ALL {
                assert!(Language::English.has(&format!("{}-{}", $family, value.word())), "{}-{}", $family, value.word());
            }
        )+};
    }
    check!("warning": Doubt, "facet": Facet, "field": Field, "join": Join, "kind": Kind, "kinds": KindFilter);
    check!("match": Matching, "role": Role, "roles": Role, "as": Role, "subject": EntityKind, "likeness": Likeness, "sort": Sort);
}

#[test]
fn an_import_of_pasted_references_is_not_worded_as_a_file() {
    let told = |file: String| {
        let import = bmj_model::Message::new("action-import").with("file", file);
        Language::English.tell(&import.with("volume", 4).with("new", 2).with("changed", 0))
    };
    for language in Language::ALL {
        assert_eq!(
            told(language.text("upload-pasted-name")),
            "Imported a pasted list of references into volume 4: 2 new, 0 changed"
        );
    }
    assert!(told("4.docx".into()).starts_with("Imported 4.docx into"));
}
