//! Sorting and renumbering a volume.

use crate::support::Install;

const VOLUME: &str = "Библиографија 4 (1986–1990)
1 Ќосев, Ана: Четврти. – МЈ 38, 1987, 1–2.
2 Зборник на трски. – Скопје : Трска, 1986. – 200с.
5 Ѓорчев, Ана: Втори. – [2], 1987, 3–4.
6 Ѓорчев, Ана: Избришан. – МЈ 38, 1987, 3–4.
9 Жаров, Ана: Трети. – МЈ 38, 1987, 5–6.";

fn records(install: &Install, keys: &str) -> String {
    let exported = install.succeed(&["export", "--volume", "4", "--format", "jsonl"]);
    let row = |line: &str| {
        let record: serde_json::Value = serde_json::from_str(line).unwrap();
        Vec::from_iter(keys.split(' ').map(|key| {
            record[key]
                .to_string()
                .replace(['"', '[', ']'], "")
                .replace("null", "")
        }))
        .join(" ")
        .trim()
        .to_owned()
    };
    Vec::from_iter(exported.lines().map(row)).join(" | ")
}

#[test]
fn a_drafts_addresses_follow_with_their_references_and_history() {
    let install = Install::new();
    install.succeed(&["import", "--draft", install.write("4.txt", VOLUME)]);
    let (_server, editor) = install.with_editor();
    let deleted = editor.act("/admin", &[("job", "delete"), ("record", "4/6")]);
    let tagged = editor.act(
        "/admin",
        &[
            ("job", "add-keyword"),
            ("added_keyword", "трска"),
            ("record", "4/1"),
        ],
    );
    let before = records(&install, "id title collection keywords");
    let renumbered = editor.act("/admin/volumes/4", &[("do", "renumber")]);
    assert_eq!(
        records(&install, "id title collection keywords"),
        "4/1 Зборник на трски | 4/2 Втори 4/1 | 4/3 Трети | 4/4 Четврти  трска"
    );
    let printed = install.succeed(&["export", "--volume", "4", "--format", "text"]);
    assert!(
        printed.contains("\n2 Ѓорчев, Ана: Втори. – [1], 1987, 3–4.\n3 Жаров, Ана: Трети."),
        "{printed}"
    );
    assert!(
        install
            .succeed(&["volume", "renumber", "4"])
            .contains("in order already")
    );
    install.succeed(&["check"]);

    let stale = editor.post(
        "/admin",
        &[
            ("job", "delete"),
            ("record", "4/1"),
            ("seen", &tagged),
            ("confirmed", "yes"),
        ],
    );
    assert!(stale.body.contains("has been renumbered since"));
    assert!(
        install
            .succeed(&["import", "4.txt"])
            .contains("0 new, 0 changed")
    );

    let back = editor.undo(&renumbered);
    assert_eq!(records(&install, "id title collection keywords"), before);
    editor.undo(&back);
    editor.undo(&tagged);
    editor.undo(&deleted);
    assert_eq!(
        records(&install, "id title keywords"),
        "4/1 Зборник на трски | 4/2 Втори | 4/3 Трети | 4/4 Четврти | 4/6 Избришан"
    );

    install.succeed(&["volume", "renumber", "4"]);
    editor.undo(&renumbered);
    assert_eq!(records(&install, "title").matches('|').count(), 4);
    assert!(records(&install, "id title").starts_with("4/1 Четврти | 4/2 Зборник на трски"));
    install.succeed(&["check"]);
}

#[test]
fn a_published_volume_changes_only_its_printed_numbers() {
    let install = Install::new();
    install.succeed(&["import", install.write("4.txt", VOLUME)]);
    install.succeed(&["volume", "renumber", "4"]);
    assert_eq!(
        records(&install, "id printed_number collection"),
        "4/1 5 | 4/2 1 | 4/5 2 4/2 | 4/6 3 | 4/9 4"
    );
    let printed = install.succeed(&["export", "--format", "text"]);
    assert!(
        printed.contains("\n2 Ѓорчев, Ана: Втори. – [1], 1987, 3–4.\n3 Ѓорчев")
            && printed.contains("Ќосев, Ана\t5"),
        "{printed}"
    );
    for file in [install.write("printed.txt", printed), "4.txt"] {
        assert!(
            install
                .succeed(&["import", file])
                .contains("0 new, 0 changed"),
            "{file}"
        );
    }
    assert!(
        install
            .fail(&["volume", "publish", "5"])
            .contains("no volume 5")
    );
}

#[test]
fn the_index_follows_joined_persons() {
    let install = Install::new();
    install.import("1 Карчицка, Ана: Прв. – МЈ 1, 1950, 1–2.\n2 Корчицка, Ана: Втор. – МЈ 1, 1950, 3–4.\n3 Корчицка, А.: Трет. – МЈ 1, 1950, 5–6.");
    let (_server, editor) = install.with_editor();
    editor.save(
        "/admin/suggestions",
        &[
            ("do", "accept-ticked"),
            ("pair", "Корчицка, Ана\tКарчицка, Ана"),
            ("pair", "Корчицка, Ана\tКорчицка, А."),
            ("pair", "Карчицка, Ана\tКорчицка, А."),
        ],
    );
    let printed = install.succeed(&["export", "--format", "text"]);
    assert!(
        printed.ends_with(
            "ИНДЕКС НА АВТОРИ\nКарчицка, Ана в. Корчицка, Ана\nКорчицка, Ана\t1, 2, 3\n"
        ),
        "{printed}"
    );
    let again = install.run(&["import", install.write("printed.txt", printed)]);
    assert!(
        again.out.contains("0 new, 0 changed") && again.err.is_empty(),
        "{}{}",
        again.out,
        again.err
    );
}
