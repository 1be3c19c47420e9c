//! Names that need care: those of organisations, and those that a browser would read as a path.

use crate::support::{Install, encoded};

const INSTITUTE: &str = "Институт за трски, Трскино";

#[test]
fn a_known_organisation_is_saved_as_one() {
    let install = Install::new();
    install.import("1. Општо\n1.1. Хроника\n2. Јазик\n");
    let (_server, editor) = install.with_editor();
    let add = |fields: &[(&str, &str)]| {
        editor.save(
            "/admin/new",
            &[&[("volume", "1"), ("title", "Трски")], fields].concat(),
        )
    };
    let row = |name, sort| [("person", name), ("role", "author"), ("name_sort", sort)];
    add(&row(INSTITUTE, "body"));
    add(&[row("Трскин, Ана", "person"), row(INSTITUTE, "person")].concat());
    add(&[("review_authors", INSTITUTE)]);
    add(&row("Трскин, Ана", "person"));
    editor.correct("1/4", &row(INSTITUTE, "person"));
    let bodies = |number| {
        let export = editor.get(&format!("/export?format=jsonl&record=1/{number}"));
        export.json()["bodies"].to_string()
    };
    assert_eq!(
        [1, 2, 3, 4].map(bodies),
        [(); 4].map(|()| format!("[\"{INSTITUTE}\"]"))
    );

    let offered = |typed| {
        editor
            .get(&format!(
                "/admin/completions?{}",
                encoded(&[("field", "person"), ("q", typed)])
            ))
            .json()
    };
    assert_eq!(
        ["инстит", "ана"].map(|typed| offered(typed)[0]["is_organisation"].clone()),
        [true, false]
    );

    editor.correct("1/4", &row(INSTITUTE, "person"));
    assert_eq!(bodies(4), "[]");
}

#[test]
fn a_name_of_dots_has_a_link_that_a_browser_keeps() {
    let install = Install::new();
    let names = [".", "..", "..."];
    let record = |(name, number): (&str, u32)| {
        let fields = serde_json::json!({"number": number, "kind": "article", "title": "Трски",
            "authors": [name], "source": name});
        format!("{fields}\n")
    };
    install.import(&String::from_iter(names.into_iter().zip(1..).map(record)));
    let (server, editor) = install.with_editor();
    for ((name, segment), number) in names.into_iter().zip([".%20", "..%20", "..."]).zip(1..) {
        for list in ["/persons", "/periodicals"] {
            let link = format!("{list}/{segment}");
            assert!(
                server.get(list).body.contains(&format!("href=\"{link}\"")),
                "{link}"
            );
            let earlier = format!("{list}/{}", name.replace('.', "%2E"));
            for path in [&link, &earlier] {
                assert!(
                    server
                        .get(path)
                        .body
                        .contains(&format!("/records/1/{number}")),
                    "{path}"
                );
            }
            assert!(
                editor
                    .get(&format!("/admin{link}"))
                    .body
                    .contains(&format!("href=\"{link}\"")),
                "{link}"
            );
        }
        assert_eq!(
            server.get(&format!("/api/v1/persons/{segment}")).json()["name"],
            name
        );
    }
}
