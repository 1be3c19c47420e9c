//! Lists of references in the catalogue: what it knows helps, and stored lines are read again.

use crate::support::{Install, sample};

const LIST: &str = "Ridov, A. (1999). On mills. Journal of Speech, 5(2), 1–10.\n\
    Dolev, I. (2001). Hill speech. Graz: Talverlag.\n";

/// Stores a record as a worse parser would have, with everything after the year as its title.
const MISREAD: &str = r#"UPDATE records SET stored = jsonb_set(stored #- '{record,publisher}', '{record,title}', '"Hill speech. Talverlag"') WHERE number = 2"#;

#[test]
fn reading_the_samples_again_changes_nothing() {
    let install = Install::new();
    for volume in ["2", "3"] {
        install.succeed(&["import", &sample(&format!("bmj-{volume}.docx"))]);
        assert!(
            install
                .succeed(&["reparse", "--volume", volume])
                .contains(": 0 changed")
        );
    }
    assert!(
        install
            .fail(&["reparse", "--volume", "9"])
            .contains("no volume 9")
    );
}

#[test]
fn reading_again_mends_a_line_and_keeps_a_correction() {
    let install = Install::new();
    install.import(LIST);
    let (server, editor) = install.with_editor();
    install.sql(MISREAD);
    editor.correct("1/2", &[("place", "Wien")]);
    let second = || install.values("title place publisher").remove(1);
    let misread = second();

    assert!(
        install
            .succeed(&["reparse", "--volume", "1", "--dry-run"])
            .contains(": 1 changed")
    );
    assert!(
        editor
            .get("/admin/volumes/1/reparse")
            .body
            .contains("Read differently: 1.")
    );
    assert_eq!(second(), misread);
    editor.save("/admin/volumes/1/reparse", &[]);
    assert_eq!(second(), "Hill speech Wien Talverlag");
    assert_eq!(server.found("title", "Talverlag"), "");
    assert!(
        install
            .succeed(&["reparse", "--volume", "1"])
            .contains(": 0 changed")
    );
}

#[test]
fn a_corrected_field_outlasts_a_new_reading_of_it() {
    let install = Install::new();
    install.import(LIST);
    let (_server, editor) = install.with_editor();
    install.sql(MISREAD);
    editor.correct("1/2", &[("title", "Dale speech")]);
    let ran = install.run(&["reparse", "--volume", "1"]);
    assert!(
        ran.err.contains("1/2 keeps an editor’s correction: title"),
        "{}",
        ran.err
    );
    assert_eq!(
        install.values("title publisher")[1],
        "Dale speech Talverlag"
    );
}

#[test]
fn a_stored_volume_helps_with_the_next() {
    let install = Install::new();
    install.import("1 Зоран, Бисер: Членот. – Ридски видици 4, 1953, 45–47.");
    let list = install.write(
        "list.txt",
        "Зоран Бисер, Стари зборови, Ридски видици, 1967.",
    );
    install.succeed(&["import", list, "--volume", "2"]);
    assert_eq!(
        install.values("authors source")[1],
        r#"["Зоран, Бисер"] Ридски видици"#
    );
}
