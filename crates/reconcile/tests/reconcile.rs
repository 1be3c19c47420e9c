//! The rules of matching and merging, on invented records and without a database.

#![cfg(test)]

use std::collections::HashMap;

use bmj_export::{Context, Format, Selection};
use bmj_model::{
    Authorities, ImportPlan, Outcome, ParsedFile, Record, RecordField, RecordId, RecordStatus,
    StoredRecord,
};
use bmj_reconcile::{Known, Work, claimed_addresses, home_volume, plan, reparse};

const ARTICLE: &str = "Трсков, П.: Членот во трскинскиот говор. – МЈ 4, 1953, 10–19.";
const BOOK: &str = "Езерска, М.: Имињата на рибите. – Скопје : Трска, 1960. – 120с.";
const OTHER: &str = "Ридов, А.: Акцентот во планинските села. – ЛЗб 7, 1961, 30–44.";

fn read(text: &str) -> ParsedFile {
    bmj_ingest::read(text.as_bytes(), &Default::default(), &mut |_, _| {}).unwrap()
}

fn numbered(lines: &[&str]) -> String {
    let lines = lines.iter().zip(1..);
    lines.map(|(line, at)| format!("{at} {line}\n")).collect()
}

fn plan_with(text: &str, works: &[Work], same_works: &HashMap<usize, RecordId>) -> ImportPlan {
    let known = Known {
        volume: 4,
        works,
        is_confined: false,
        authorities: &Authorities::default(),
        same_works,
    };
    plan(read(text), &known)
}

fn plan_of(text: &str, works: &[Work]) -> ImportPlan {
    plan_with(text, works, &HashMap::new())
}

/// Returns the works that a first import of the text would store.
fn works_of(text: &str) -> Vec<Work> {
    let entries = plan_of(text, &[]).file.entries.into_iter();
    entries
        .map(|entry| Work {
            stored: StoredRecord::imported(entry.record),
            ..Work::default()
        })
        .collect()
}

fn correct(work: &mut Work, change: impl FnOnce(&mut Record)) {
    let mut record = work.stored.record.clone();
    change(&mut record);
    work.earlier.insert(0, work.stored.clone());
    work.stored = work.stored.corrected(record);
}

fn export(works: &[Work], format: &str) -> String {
    let ids = Vec::from_iter(works.iter().map(Work::id));
    let fetch = |ids: &[RecordId]| {
        let wanted = works.iter().filter(|work| ids.contains(&work.id()));
        Ok(wanted.map(|work| work.stored.record.clone()).collect())
    };
    let selection = Selection {
        ids: &ids,
        fetch: &fetch,
        context: Context {
            authorities: &Authorities::default(),
            base_url: "",
        },
        left_out: &|_| {},
    };
    let mut bytes = Vec::new();
    (Format::named(format).unwrap().write)(&selection, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// Returns each entry's address and outcome, as in `4/1 changed`.
fn outcomes(plan: &ImportPlan) -> Vec<String> {
    let word = |outcome: &Outcome| match outcome {
        Outcome::New => "new",
        Outcome::Unchanged => "unchanged",
        Outcome::Changed(_) => "changed",
        Outcome::Conflict(_) => "conflict",
    };
    let entries = plan.entries();
    entries
        .map(|(entry, it)| format!("{} {}", entry.record.id(), word(it)))
        .collect()
}

#[test]
fn an_inserted_entry_shifts_the_printed_numbers_and_no_address() {
    let works = works_of(&numbered(&[ARTICLE, BOOK]));
    let plan = plan_of(&numbered(&[OTHER, ARTICLE, BOOK]), &works);
    assert_eq!(outcomes(&plan), ["4/4 new", "4/1 changed", "4/2 changed"]);
    assert_eq!(plan.changes[&1].fields, [RecordField::PrintedNumber]);
    assert_eq!(plan.changes[&1].ours.record.printed_number(), "2");
    assert_eq!(plan.file.entries[0].record.printed_number(), "1");
}

#[test]
fn a_corrected_typo_changes_its_work_and_another_work_never_does() {
    let works = works_of(&numbered(&[ARTICLE, BOOK]));
    let plan = plan_of(
        &numbered(&[&ARTICLE.replace("говор", "гвоор"), OTHER]),
        &works,
    );
    assert_eq!(outcomes(&plan), ["4/1 changed", "4/3 new"]);
    assert_eq!(plan.missing, [works[1].stored.record.clone()]);
    assert!(plan.questions.is_empty());
}

#[test]
fn an_unsure_match_is_new_until_an_editor_confirms_it() {
    let works = works_of(&numbered(&[BOOK]));
    let file = numbered(&[&BOOK.replace(". – Скопје", ". – 2. изд. – Скопје")]);
    let plan = plan_of(&file, &works);
    assert_eq!(outcomes(&plan), ["4/2 new"]);
    assert_eq!(plan.questions[0].stored, works[0].stored.record);
    let confirmed = plan_with(&file, &works, &HashMap::from([(0, works[0].id())]));
    assert_eq!(outcomes(&confirmed), ["4/1 changed"]);
}

#[test]
fn only_a_field_that_both_sides_changed_is_a_conflict() {
    let mut works = works_of(&numbered(&[BOOK]));
    correct(&mut works[0], |it| it.publisher = "Бран".into());
    assert_eq!(
        outcomes(&plan_of(&numbered(&[BOOK]), &works)),
        ["4/1 unchanged"]
    );

    let plan = plan_of(&numbered(&[&BOOK.replace("Скопје", "Охрид")]), &works);
    let merged = &plan.changes[&0].ours.record;
    assert_eq!((&*merged.place, &*merged.publisher), ("Охрид", "Бран"));

    let plan = plan_of(&numbered(&[&BOOK.replace("Трска", "Рид")]), &works);
    let change = &plan.changes[&0];
    assert_eq!(change.conflicts, [RecordField::Publisher]);
    assert_eq!(change.ours.record.publisher, "Бран");
    assert_eq!(change.theirs.as_ref().unwrap().record.publisher, "Рид");
}

#[test]
fn a_deleted_work_stays_deleted_and_keeps_its_address() {
    let mut works = works_of(&numbered(&[ARTICLE, BOOK]));
    works[1].stored.standing = RecordStatus::Deleted;
    let same = plan_of(&numbered(&[ARTICLE, BOOK]), &works);
    assert_eq!(outcomes(&same), ["4/1 unchanged", "4/2 unchanged"]);
    let replaced = plan_of(&numbered(&[ARTICLE, OTHER]), &works);
    assert_eq!(outcomes(&replaced), ["4/1 unchanged", "4/3 new"]);
    assert!(replaced.missing.is_empty());
}

#[test]
fn an_old_export_changes_only_what_its_user_has_edited() {
    for format in ["bibtex", "ris", "csl-json", "csv", "marcxml", "jsonl"] {
        let mut works = works_of(&numbered(&[ARTICLE, BOOK, OTHER]));
        let file = export(&works[..2], format);
        assert_eq!(
            claimed_addresses(&read(&file)),
            [works[0].id(), works[1].id()],
            "{format}"
        );
        assert_eq!(home_volume(&read(&file), &works), Some(4), "{format}");

        correct(&mut works[1], |it| it.publisher = "Бран".into());
        let plan = plan_of(&file, &works);
        assert_eq!(
            outcomes(&plan),
            ["4/1 unchanged", "4/2 unchanged"],
            "{format}"
        );

        let plan = plan_of(&file.replace("Скопје", "Охрид"), &works);
        let merged = &plan.changes[&1].ours.record;
        assert_eq!(
            (&*merged.place, &*merged.publisher),
            ("Охрид", "Бран"),
            "{format}"
        );
    }
}

#[test]
fn a_key_is_not_believed_when_the_entry_is_another_work() {
    let works = works_of(&numbered(&[ARTICLE]));
    let foreign = export(&works_of(&numbered(&[OTHER])), "bibtex");
    assert_eq!(claimed_addresses(&read(&foreign)), [works[0].id()]);
    assert_eq!(home_volume(&read(&foreign), &works), None);
    assert_eq!(outcomes(&plan_of(&foreign, &works)), ["4/2 new"]);
}

#[test]
fn both_forms_of_an_isbn_match_a_retitled_book() {
    let book = |key: &str, title: &str, isbn: &str| {
        let rest = "author={Lake, Ann}, year=1999, publisher={Reed}";
        format!("@book{{{key}, title={{{title}}}, isbn={{{isbn}}}, {rest}}}")
    };
    let works = works_of(&book("old", "Mountain pines", "0-00-000001-9"));
    let retitled = |isbn| outcomes(&plan_of(&book("new", "River stones", isbn), &works));
    assert_eq!(retitled("978-0-00-000001-9"), ["4/1 changed"]);
    assert_eq!(retitled("978-0-00-000002-6"), ["4/2 new"]);
}

#[test]
fn parsing_again_mends_a_misread_field_and_keeps_a_correction() {
    let mut works = works_of(&numbered(&[BOOK]));
    works[0].stored.record.place = "Скопје : Трска".into();
    correct(&mut works[0], |it| {
        it.title = "Имињата на езерските риби".into()
    });
    let plan = reparse(4, &[works[0].stored.clone()], Default::default());
    let merged = &plan.changes[&0].ours.record;
    assert_eq!(
        (&*merged.place, &*merged.title),
        ("Скопје", "Имињата на езерските риби")
    );
}
