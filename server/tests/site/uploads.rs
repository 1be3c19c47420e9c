//! The upload's preview accounts for every paragraph, and a spreadsheet's habits change no record.

use crate::editor::Editor;
use crate::support::{Install, Reply, volume};

/// The command line publishes this record's volume, so that exports show what an upload adds to it.
const FIRST: &str = "1 Ридов, Ана: Членот. – РЗ 4, 1953, 1–2.";

/// Follows the link with this text. The link is the first after `after`.
fn follow(editor: &Editor, page: &Reply, after: &str, text: &str) -> (String, Reply) {
    let rest = page.body.split_once(after).unwrap().1;
    let before = rest.split_once(&format!(">{text}<")).unwrap().0;
    let url = before
        .rsplit_once("href=\"")
        .unwrap()
        .1
        .split(['"', '#'])
        .next()
        .unwrap()
        .replace("&amp;", "&");
    let page = editor.get(&url);
    (url, page)
}

#[test]
fn an_editor_turns_a_heading_into_a_record_and_a_record_into_a_heading() {
    let install = Install::new();
    install.import(FIRST);
    let (_server, editor) = install.with_editor();
    let text = "1 Ридов, Ана: Членот. – РЗ 4, 1953, 1–2.\n7. Воденици\n2 Долев, Ило: Родот. – РЗ 4, 1953, 3–4.\n3. Собири, Ридово 2004\n4 Долев, Ило: Видот. – РЗ 4, 1953, 5–6.";
    let page = editor.get(&editor.preview(text, "?volume=1&show=new"));
    let (_, page) = follow(&editor, &page, "<main", "Line 3");
    let (url, page) = follow(&editor, &page, "id=\"paragraph-2\"", "A record");
    let mut buttons = page.between("<button name=\"paragraph-4\" value=\"", "</button>");
    let heading = buttons.find(|it| it.ends_with(">A class heading")).unwrap();
    editor.confirm(
        &format!("{url}&paragraph-4={}", heading.split('"').next().unwrap()),
        &[],
    );
    assert_eq!(
        install.values("number title classes"),
        [
            "1 Членот []",
            "2 Родот []",
            "4 Видот [\"3\"]",
            "7 Воденици []"
        ]
    );
}

#[test]
fn a_record_can_be_pointed_out_in_a_file_that_seemed_to_have_none() {
    let install = Install::new();
    install.import(FIRST);
    let (_server, editor) = install.with_editor();
    let page = editor.get(&editor.preview("Почитувани,\nРидски воденици", "?volume=1"));
    assert_eq!(page.status, 422);
    let (url, _) = follow(&editor, &page, "id=\"paragraph-2\"", "A record");
    editor.confirm(&url, &[]);
    assert_eq!(install.values("title"), ["Членот", "Ридски воденици"]);
}

#[test]
fn the_paragraphs_of_a_long_volume_come_a_page_at_a_time() {
    let install = Install::new();
    let (_server, editor) = install.with_editor();
    let preview = editor.preview(&volume("долг", 120), "?show=paragraphs&paragraphs=all");
    let listed = |page| {
        Vec::from_iter(
            editor
                .get(&format!("{preview}&page={page}"))
                .between("id=\"paragraph-", "\""),
        )
    };
    let pages = [1, 2, 3].map(listed);
    assert_eq!(pages[0].len(), 50);
    assert_eq!(
        pages.concat(),
        Vec::from_iter((1..=120).map(|n| n.to_string()))
    );
}

#[test]
fn pasted_references_are_sent_with_the_volume() {
    let install = Install::new();
    install.import(FIRST);
    let (_server, editor) = install.with_editor();
    let page = editor.get("/admin/uploads");
    let form = page
        .between("<form", "</form>")
        .find(|it| it.contains("name=\"pasted\""))
        .unwrap();
    assert!(form.contains("id=\"volume\""));
    let pasted = editor.post(
        "/admin/uploads",
        &[
            ("volume", "1"),
            ("pasted", "Долев, Ило: Родот. – РЗ 4, 1953, 3–4."),
            ("do", "paste"),
        ],
    );
    editor.confirm(pasted.header("location"), &[]);
    assert_eq!(install.values("id"), ["1/1", "1/2"]);
}

#[test]
fn an_upload_past_a_limit_is_refused_with_the_limit() {
    let install = Install::new();
    let (_server, editor) = install.with_editor();
    let page = editor.get(&editor.preview(&"a\n".repeat(1_000_000), ""));
    assert!(page.body.contains("over the limit of 300"), "{}", page.body);
}
