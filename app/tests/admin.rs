//! The editors' routes, and the differences that the history shows.

#![cfg(test)]

use std::time::{Duration, Instant};

use bmj_app::admin::Form;
use bmj_app::admin::confirm::{self, Proposal};
use bmj_app::admin_routes::{Route, edit_url, needs_login};
use bmj_app::{PageContext, links};
use bmj_model::{ClassId, Done, EntityKind, RecordId, Revision, limits};
use serde_json::json;

#[test]
fn a_things_form_is_at_the_route_that_repeats_its_public_path() {
    let record: RecordId = "2/1107".parse().unwrap();
    let class: ClassId = "2/2.5".parse().unwrap();
    for (public_path, url) in [
        (links::record(record), Route::Record.url_of(record)),
        (links::class(&class), Route::Class.url_of(&class)),
        (links::volume(2), Route::Volume.url_of(2)),
        (links::person("a/b"), Route::Person.url_of("a%2Fb")),
        (links::periodical("SFPS"), Route::Periodical.url_of("SFPS")),
    ] {
        assert_eq!(edit_url(&public_path), url);
    }
    assert_eq!(Route::Classify.url_of(2), "/admin/volumes/2/classify");
}

#[test]
fn only_the_sign_in_and_the_setup_need_no_login() {
    let paths = Route::ALL.iter().map(|route| route.path());
    let open = paths
        .chain(["/administration"])
        .filter(|path| !needs_login(path));
    assert_eq!(
        Vec::from_iter(open),
        ["/admin/login", "/admin/setup", "/administration"]
    );
}

/// The two cells that show a change of a record's title, with the marked words in brackets.
fn cells(before: &str, after: &str) -> Vec<String> {
    let version = |title: &str| Some(json!({"record": {"title": title}}));
    let revision = Revision {
        subject: EntityKind::Record,
        key: "1/1".into(),
        before: version(before),
        after: version(after),
    };
    let dry_run = &Done {
        revisions: vec![revision],
        ..Done::default()
    };
    let (context, proposal) = (
        PageContext::default(),
        Proposal {
            wording: None,
            records: &[],
            dry_run,
        },
    );
    let html = confirm::page(&context, &Form::default(), &proposal).render(&context);
    let cells = html
        .split("<td>")
        .skip(1)
        .map(|rest| rest.split_once("</td>").unwrap().0);
    cells
        .map(|cell| cell.replace("<mark>", "[").replace("</mark>", "]"))
        .collect()
}

#[test]
fn only_the_changed_words_are_marked() {
    assert_eq!(
        cells(
            "Стар прилог за членот во говорите",
            "Нов прилог за членот во дијалектите"
        ),
        [
            "[Стар ]прилог за членот во [говорите]",
            "[Нов ]прилог за членот во [дијалектите]"
        ]
    );
    assert_eq!(
        cells("За членот", "За членот <b> денес"),
        ["За членот", "За членот [&lt;b&gt; денес]"]
    );
    assert_eq!(cells("", "Наслов"), ["", "[Наслов]"]);
}

#[test]
fn the_largest_records_are_compared_quickly_and_shown_whole() {
    // One-letter words in two unrelated orders are the hardest case for a diff.
    let [before, after] = [1_u32, 2].map(|mut state| {
        let letter = |_| {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            [char::from(b'a' + (state >> 28) as u8), ' ']
        };
        String::from_iter((0..limits::RECORD_BYTES / 2).flat_map(letter))
    });
    let start = Instant::now();
    let shown = cells(&before, &after);
    assert!(
        start.elapsed() < Duration::from_secs(5),
        "{:?}",
        start.elapsed()
    );
    assert!(
        shown
            .iter()
            .map(|cell| cell.replace(['[', ']'], ""))
            .eq([before, after])
    );
}
