//! What the site tells an editor is true.

use crate::editor::PASSWORD;
use crate::support::Install;

#[test]
fn a_change_of_an_account_offers_no_undo_and_leads_to_an_open_page() {
    let install = Install::new();
    install.add_account("bob", &["--admin"]);
    let (server, ana) = install.with_editor();
    for fields in [
        &[("name", "eli"), ("password", PASSWORD)][..],
        &[
            ("do", "password"),
            ("account", "eli"),
            ("replacement", PASSWORD),
        ],
        &[("do", "demote"), ("account", "Ana")],
    ] {
        let page = ana.get(&ana.save("/admin/accounts", fields));
        assert!(
            page.status == 200
                && page.body.contains("role=\"status\"")
                && !page.body.contains("/admin/history/"),
            "{fields:?}"
        );
    }
    let next = ana.save(
        "/admin/password",
        &[("current", PASSWORD), ("password", PASSWORD)],
    );
    let page = server.sign_in("ana").get(&next).body;
    assert!(page.contains("role=\"status\"") && !page.contains("/admin/history/"));
}

#[test]
fn only_the_right_password_learns_that_the_account_is_disabled() {
    let install = Install::new();
    install.add_account("eli", &[]);
    install.succeed(&["user", "disable", "eli"]);
    let server = install.serve(&[]);
    let english = server.with("accept-language", "en");
    for (password, message) in [
        (PASSWORD, "account is disabled"),
        ("guessed", "password is wrong"),
    ] {
        let reply = english.try_password("eli", password);
        assert!(
            reply.status == 422
                && reply.body.contains(message)
                && reply.cookie("bmj_login").is_none()
        );
    }
}

#[test]
fn a_class_that_the_volume_has_is_never_called_unknown() {
    const LINE: &str = "1 Ридов, Ана: Членот. – МЈ 4, 1953, 1–2. <2.5; 7.3>";
    let install = Install::new();
    let classes = install.write("classes", "2. Јазик\n2.1. Фонетика\n2.5. Лексикологија\n");
    install.succeed(&["import", "--draft", "--volume", "1", classes]);
    let (_server, editor) = install.with_editor();
    let pasted = editor.post(
        "/admin/new",
        &[("do", "read"), ("volume", "1"), ("line", LINE)],
    );
    assert!(!pasted.body.contains("Unknown class: 2.5"));

    let file = format!("КЛАСИФИКАЦИЈА\n1. Општо\n1.1. Хроника\n1953\n2.1. Фонетика\n{LINE}");
    let url = editor.save("/admin/uploads", &[("volume", "1"), ("pasted", &file)]);
    let unknown = |path: &str| Vec::from_iter(editor.get(path).between("Unknown class", "<"));
    assert_eq!(unknown(&format!("{url}&show=doubtful")), [": 7.3"]);
    assert_eq!(unknown(&format!("{url}&show=problems")), [""; 0]);
    install.import(&file);
    assert_eq!(unknown("/admin/queue"), [": 7.3"]);

    editor.save(
        "/admin/classes",
        &[("volume", "1"), ("code", "7"), ("name", "Друго")],
    );
    let added = editor.act(
        "/admin/classes",
        &[("volume", "1"), ("code", "7.3"), ("name", "Трски")],
    );
    assert_eq!(
        editor
            .get("/admin/queue")
            .body
            .matches("/admin/records/")
            .count(),
        0
    );
    assert!(install.import(&file).out.contains("1 unchanged"));
    editor.undo(&added);
    assert_eq!(unknown("/admin/queue"), [": 7.3"]);
    install.succeed(&["check"]);
}
