//! Editors give records their classes, one after another.

use crate::support::{Install, volume};

const PATH: &str = "/admin/volumes/1/classify";

fn unclassified(records: usize) -> Install {
    let install = Install::new();
    install.import(&volume("трска", records));
    install.import("1. Општо\n2. Јазик\n2.4. Историска лексикологија\n2.5. Лексикологија\n");
    install.add_account("eli", &[]);
    install
}

#[test]
fn two_editors_never_get_the_same_record() {
    let install = unclassified(3);
    let (server, ana) = install.with_editor();
    let eli = server.sign_in("eli");
    let given = [&ana, &eli, &ana, &eli].map(|editor| editor.get(PATH).value("record"));
    assert_eq!(given, ["1/1", "1/2", "1/1", "1/2"]);
    let next = ana.save(PATH, &[("record", "1/1"), ("class", "1")]);
    assert_eq!(ana.get(&next).value("record"), "1/3");
    let next = eli.save(PATH, &[("record", "1/2"), ("class", "1")]);
    let page = eli.get(&next);
    assert!(page.value("record").is_empty() && page.body.contains("Other editors have them open"));
}

#[test]
fn a_record_that_was_classified_meanwhile_gets_no_second_class() {
    let install = unclassified(2);
    let (server, ana) = install.with_editor();
    let seen = ana.get(PATH).value("seen");
    server.sign_in("eli").correct("1/1", &[("class", "2.5")]);
    let refused = ana.post(
        PATH,
        &[("record", "1/1"), ("typed_class", "1"), ("seen", &seen)],
    );
    assert_eq!(refused.status, 409);
    assert!(
        refused
            .body
            .contains("Record 1/1 has been given the class “2.5. ")
    );
    assert_eq!(
        ["record", "typed_class"].map(|name| refused.value(name)),
        ["1/2", ""]
    );
    assert_eq!(install.values("classes"), [r#"["2.5"]"#, "[]"]);
}

#[test]
fn a_class_is_typed_by_its_number_or_its_name() {
    let install = unclassified(5);
    let (_server, editor) = install.with_editor();
    for (typed, cause) in [
        ("9.9", "no class 9.9"),
        ("лекс", "exactly one class"),
        ("?", "exactly one class"),
    ] {
        let refused = editor.post(PATH, &[("record", "1/1"), ("typed_class", typed)]);
        assert!(
            refused.status == 422 && refused.body.contains(cause),
            "{typed}"
        );
    }
    for (number, typed) in (1..).zip(["2.5", " 2.5. ", "1/2.5", "leksikologija", "истор"]) {
        editor.save(
            PATH,
            &[
                ("record", &format!("1/{number}")),
                ("typed_class", typed),
                ("class", ""),
            ],
        );
    }
    assert_eq!(
        install.values("classes").concat(),
        r#"["2.5"]["2.5"]["2.5"]["2.5"]["2.4"]"#
    );
}
