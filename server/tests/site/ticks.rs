//! Ticks are kept while an editor turns the pages of a list.

use crate::editor::Editor;
use crate::support::{Install, Reply, volume};

fn attribute(tag: &str, name: &str) -> Option<String> {
    let (_, rest) = tag.split_once(&format!(" {name}=\""))?;
    Some(rest.split('"').next()?.to_owned())
}

/// What a browser sends for the form with the ticks, if nothing is touched.
fn as_drawn(page: &Reply) -> Vec<(String, String)> {
    let inside = page
        .between("<form id=\"ticks\"", "</form>")
        .next()
        .unwrap();
    let is_sent = |tag: &String| {
        let is_a_box = tag.contains("type=\"checkbox\"") || tag.contains("type=\"radio\"");
        (tag.contains("form=\"ticks\"") || inside.contains(tag))
            && (!is_a_box || tag.contains(" checked"))
    };
    let tags = page.between("<input", ">").filter(is_sent);
    tags.filter_map(|tag| attribute(&tag, "name").zip(attribute(&tag, "value")))
        .collect()
}

fn send(editor: &Editor, page: &Reply, url: &str, added: &[(&str, &str)]) -> Reply {
    let drawn = as_drawn(page);
    let drawn = drawn
        .iter()
        .map(|(name, value)| (name.as_str(), value.as_str()));
    editor.post(url, &Vec::from_iter(added.iter().copied().chain(drawn)))
}

/// Ticks more boxes, and presses the button with this text in the row of pages.
fn turn(editor: &Editor, page: &Reply, text: &str, ticked: &[(&str, &str)]) -> Reply {
    let mut buttons = page.between("<button", "</button>");
    let button = buttons
        .find(|it| it.contains("formaction") && it.ends_with(&format!(">{text}")))
        .unwrap();
    let [url, name, value] =
        ["formaction", "name", "value"].map(|name| attribute(&button, name).unwrap());
    let next = send(editor, page, &url, &[ticked, &[(&name, &value)]].concat());
    assert_eq!(next.status, 200);
    next
}

fn ticked(page: &Reply, field: &str) -> Vec<String> {
    let values = as_drawn(page).into_iter().filter(|(name, _)| name == field);
    values.map(|(_, value)| value).collect()
}

#[test]
fn records_stay_ticked_on_other_pages_and_after_a_refusal() {
    let install = Install::new();
    install.import(&volume("трска", 50));
    let (_server, editor) = install.with_editor();
    let first = editor.get("/admin?volume=1");
    let second = turn(
        &editor,
        &first,
        "Next →",
        &[("record", "1/2"), ("job", "delete")],
    );
    assert!(second.body.contains("Ticked on other pages: 1."));
    let third = turn(&editor, &second, "3", &[("record", "1/21")]);
    let first = turn(&editor, &third, "1", &[("record", "1/50")]);
    assert_eq!(ticked(&first, "record"), ["1/21", "1/50", "1/2"]);
    assert_eq!(install.values("id").len(), 50);

    let refused = send(
        &editor,
        &first,
        "/admin?volume=1",
        &[("job", "add-keyword")],
    );
    assert_eq!((refused.status, ticked(&refused, "record").len()), (422, 3));
    let fields = [("job", "delete"), ("which", "ticked"), ("confirmed", "yes")];
    assert_eq!(
        send(&editor, &refused, "/admin?volume=1", &fields).status,
        303
    );
    let left = install.values("id");
    assert!(
        left.len() == 47
            && ["1/2", "1/21", "1/50"]
                .iter()
                .all(|id| !left.contains(&(*id).to_owned()))
    );
}

#[test]
fn ticks_do_not_pass_to_other_works_in_a_renumbering() {
    let install = Install::new();
    let text = volume("трска", 30) + "31 Абов, А.: Прв. – МЈ 1, 1950, 1–2.";
    install.succeed(&[
        "import",
        "--draft",
        "--volume",
        "1",
        install.write("1.txt", &text),
    ]);
    let (_server, editor) = install.with_editor();
    let first = editor.get("/admin?volume=1");
    editor.save("/admin/volumes/1", &[("do", "renumber")]);
    let second = turn(&editor, &first, "2", &[("record", "1/2")]);
    let without_a_job = send(&editor, &second, "/admin?volume=1", &[]);
    let titles = || install.succeed(&["export", "--volume", "1", "--format", "text"]);
    let chosen = text
        .lines()
        .find_map(|line| line.strip_prefix("2 "))
        .unwrap();
    assert!(titles().contains(chosen));
    let fields = [("job", "delete"), ("which", "ticked"), ("confirmed", "yes")];
    assert_eq!(
        send(&editor, &without_a_job, "/admin?volume=1", &fields).status,
        303
    );
    assert!(!titles().contains(chosen));
}

/// Sixty invented words, no two of which are alike.
fn words() -> impl Iterator<Item = String> {
    let word = |first: char| {
        "аеиоу"
            .chars()
            .map(move |vowel| format!("{first}{vowel}{0}{vowel}{0}{vowel}н", first.to_lowercase()))
    };
    "БВГДЗКЛМПРСТ".chars().flat_map(word)
}

/// Each word gives two records, with two forms of one name and two spellings of one publisher.
fn with_suggestions() -> Install {
    let pair = |(at, word): (usize, String)| {
        let record = |number: usize, given: &str, publisher: &str| {
            serde_json::json!({"kind": "book", "title": format!("Речник {word}"), "year": 1900 + at,
                "number": number, "authors": [format!("{word}, {given}")], "publisher": publisher})
        };
        format!(
            "{}\n{}\n",
            record(2 * at + 1, "Ана", &word),
            record(2 * at + 2, "А.", &format!("„{word}“"))
        )
    };
    let install = Install::new();
    install.import(&words().enumerate().map(pair).collect::<String>());
    install
}

#[test]
fn suggested_pairs_stay_ticked_on_other_pages() {
    let install = with_suggestions();
    let (_server, editor) = install.with_editor();
    for path in ["/admin/suggestions", "/admin/suggestions/records"] {
        let first = editor.get(path);
        let one = first.value("pair");
        let second = turn(&editor, &first, "2", &[("pair", &one)]);
        let other = second.value("pair");
        let first = turn(&editor, &second, "1", &[("pair", &other)]);
        assert_eq!(ticked(&first, "pair"), [one, other]);
        send(&editor, &first, path, &[("do", "dismiss-ticked")]);
        assert!(editor.get(path).body.contains("58 suggestions"), "{path}");
    }
}

#[test]
fn groups_of_spellings_stay_ticked_with_their_new_spelling() {
    let install = with_suggestions();
    let (_server, editor) = install.with_editor();
    let path = "/admin/suggestions/spellings";
    let second = turn(&editor, &editor.get(path), "2", &[("group", "1")]);
    let first = turn(
        &editor,
        &second,
        "1",
        &[("group", "0"), ("into-0", "Нова трска")],
    );
    assert_eq!(ticked(&first, "group"), ["1", "50"]);
    send(
        &editor,
        &first,
        path,
        &[("do", "save"), ("confirmed", "yes")],
    );
    let publishers = install.values("publisher");
    assert_eq!(
        publishers.iter().filter(|it| *it == "Нова трска").count(),
        2
    );
    assert!(editor.get(path).body.contains("58 suggestions"));
}
