//! Forms keep what was typed, and only administrators manage accounts.

use crate::editor::PASSWORD;
use crate::support::Install;

const DOUBTFUL: &str = "КЛАСИФИКАЦИЈА\n1. Општо\n1.1. Членот\n1.2. Говори\n1953\n1.1. Членот\n\
    1 Ридов, Ана: Членот. – [77], 1953, 1–9. <7.3.>\n2 Ридов, Ана: Без извор\n";

#[test]
fn what_was_typed_survives_the_end_of_a_login() {
    let install = Install::new();
    install.import(DOUBTFUL);
    let (server, editor) = install.with_editor();
    let typed = [
        ("do", "save"),
        ("title", "Долго пишувано"),
        ("volume", "1"),
        ("number", "44"),
    ];
    editor.post("/admin/logout", &[]);
    for path in ["/admin/records/1/2", "/admin/new"] {
        let sign_in = editor.post(path, &typed).header("location").to_owned();
        let page = editor.get(&sign_in);
        assert!(page.body.contains("What you typed is kept"));
        let next = server.post_as_guest(
            &sign_in,
            &[
                ("name", "ana"),
                ("password", PASSWORD),
                ("next", &page.value("next")),
            ],
        );
        let again = server.sign_in("ana");
        assert_eq!(
            again.get(&sign_in).header("location"),
            next.header("location"),
            "from another tab"
        );
        let with_old_token = again
            .client
            .post(path, &[&typed[..], &[("csrf", &editor.csrf)]].concat());
        for form in [again.get(next.header("location")), with_old_token] {
            assert!(
                form.body.contains("Долго пишувано</textarea>")
                    && form.body.contains("not saved yet")
            );
            assert_eq!(form.value("csrf"), again.csrf);
            assert!(path != "/admin/new" || form.value("number") == "44");
        }
    }
    assert_eq!(server.found("title", "пишувано"), "");

    let foreign = editor
        .client
        .with("sec-fetch-site", "cross-site")
        .post("/admin/new", &[("csrf", "x"), ("title", "x")]);
    assert!(!foreign.header("location").contains("unsent"));
}

#[test]
fn a_form_with_a_stale_token_is_offered_again_and_not_saved() {
    let install = Install::new();
    install.import(DOUBTFUL);
    let (server, earlier) = install.with_editor();
    let editor = server.sign_in("ana");
    let path = "/admin/records/1/2?order=least-sure";
    let typed = [
        ("do", "save"),
        ("title", "Нов </textarea>"),
        ("pages", "3–4"),
        ("password", PASSWORD),
        ("csrf", &earlier.csrf),
    ];
    let page = editor.client.post(path, &typed);
    assert_eq!(page.status, 403);
    assert!(
        page.body.contains("<h1>This is not saved yet</h1>")
            && page.body.contains("Return to the form")
    );
    assert!(page.body.contains(&format!("action=\"{path}\"")));
    assert!(page.body.contains("Нов &lt;/textarea&gt;</textarea>"));
    assert_eq!(
        ["pages", "do", "password"].map(|name| page.value(name)),
        ["3–4", "", ""]
    );

    let form = editor.post(path, &[&typed[..3], &[("return_to_form", "yes")]].concat());
    assert_eq!((form.status, form.value("pages").as_str()), (200, "3–4"));
    assert!(form.body.contains("<h1>Record 1/2") && form.body.contains("not saved yet"));
    assert!(!install.values("title")[1].contains("Нов"));

    assert_eq!(editor.client.post("/admin/logout", &typed).status, 403);
    assert_eq!(editor.get("/admin").status, 200);
}

#[test]
fn accepting_keeps_changes_and_saving_keeps_true_warnings() {
    let install = Install::new();
    install.import(DOUBTFUL);
    let (_server, editor) = install.with_editor();
    editor.correct("1/1", &[("title", "Членовите")]);
    assert_eq!(
        install.values("warnings")[0],
        r#"["unknown-class: 7.3","unknown-collection: 77"]"#
    );
    editor.correct("1/1", &[("collection", "1/2")]);
    assert_eq!(install.values("warnings")[0], r#"["unknown-class: 7.3"]"#);

    let skipped = editor.post(
        "/admin/records/1/2",
        &[("do", "skip"), ("title", "Поправено")],
    );
    assert!(skipped.status == 422 && skipped.body.contains("Поправено</textarea>"));
    editor.correct("1/2", &[("do", "accept"), ("title", "Поправено")]);
    assert_eq!(install.values("title warnings")[1], "Поправено []");
}

#[test]
fn a_confirmation_names_the_change_and_an_error_is_no_notice() {
    let install = Install::new();
    install.import(DOUBTFUL);
    let (_server, editor) = install.with_editor();
    let questions = [
        (
            "/admin/records/1/1",
            &[("do", "delete")][..],
            ["Delete record 1/1?", "Членот"],
        ),
        (
            "/admin/records/1/2",
            &[("do", "merge"), ("kept", "1/1")],
            ["Merge record 1/2 into 1/1?", "Без извор"],
        ),
        (
            "/admin/classes/1/1",
            &[("do", "delete")],
            ["Delete class “1. Општо” of volume 1?", "reaches 2"],
        ),
        (
            "/admin/history/1",
            &[("do", "undo")],
            ["Undo change #1", "Imported file into volume 1"],
        ),
    ];
    for (path, fields, said) in questions {
        let page = editor.post(path, fields).body;
        assert!(said.iter().all(|words| page.contains(words)), "{said:?}");
    }
    let refused = editor.post("/admin/records/1/1", &[("do", "save"), ("title", "")]);
    assert!(
        refused
            .between("<p ", ">")
            .any(|tag| tag.contains("class=\"error\"") && tag.contains("alert"))
    );
}

#[test]
fn two_administrators_who_demote_each_other_leave_one() {
    let install = Install::new();
    install.add_account("eli", &["--admin"]);
    let (server, ana) = install.with_editor();
    let eli = server.sign_in("eli");
    for command in ["demote", "disable"] {
        // The lock makes both requests pass the guard before either can write.
        let lock = install.hold_writers_lock();
        std::thread::scope(|scope| {
            for (editor, other) in [(&ana, "eli"), (&eli, "ana")] {
                scope.spawn(move || {
                    editor.post("/admin/accounts", &[("do", command), ("account", other)])
                });
            }
            lock.release_when_awaited();
        });
        let list = install.succeed(&["user", "list"]);
        let left: Vec<&str> = list
            .lines()
            .filter_map(|line| line.strip_suffix("\tadministrator"))
            .collect();
        assert_eq!(left.len(), 1, "{list}");
        let (editor, other) = if left == ["ana"] {
            (&ana, "eli")
        } else {
            (&eli, "ana")
        };
        editor.post("/admin/accounts", &[("do", "promote"), ("account", other)]);
    }
}

#[test]
fn only_administrators_see_the_accounts_history() {
    let install = Install::new();
    install.add_account("eli", &[]);
    let (server, ana) = install.with_editor();
    let eli = server.sign_in("eli");
    for path in [
        "/admin/history",
        "/admin/history/2",
        "/admin/history/of?subject=account&key=ana",
        "/admin?done=2",
    ] {
        let sees = [&ana, &eli].map(|editor| editor.get(path).body.contains("Created the account"));
        assert_eq!(sees, [true, false], "{path}");
    }
}
