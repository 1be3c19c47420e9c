use serde_json::json;

use crate::pages::crawl;
use crate::support::{Install, eventually, sample};

#[test]
fn markup_in_any_field_stays_text_on_every_page() {
    const TEXT: &str = "</textarea></title></script><b>\"&'<!>";
    let install = Install::new();
    install.add_account("<b>ana", &["--admin"]);
    let server = install.serve(&[]);
    let editor = server.sign_in("<b>ana");
    let all = |names: &'static str| {
        names
            .split(' ')
            .map(|name| (name, TEXT))
            .collect::<Vec<_>>()
    };
    editor.save(
        "/admin/site",
        &all("name_mk name_en about_mk about_en contact provider"),
    );
    editor.save(
        "/admin/classes",
        &[("volume", "1"), ("code", "1"), ("name", TEXT)],
    );
    editor.save("/admin/volumes/1", &all("title period"));
    editor.save("/admin/periodicals", &all("abbreviation title"));
    let fields = all(
        "title person responsibility source issue place publisher pages edition series notes language keywords extra line",
    );
    let record = [
        fields,
        all("review_authors review_source review_issue review_pages review_note"),
        vec![("class", "1"), ("volume", "1"), ("year", "1967")],
    ]
    .concat();
    editor.save("/admin/new", &record);
    editor.save("/admin/new", &record);
    editor.save("/admin/persons/x", &[("do", "join"), ("other", TEXT)]);
    let preview = editor
        .upload("<b>.txt", format!("7 {TEXT}\n{TEXT}").as_bytes())
        .header("location")
        .to_owned();

    let mut pages = crawl(&editor.client, "/", |link| !link.starts_with("/export"));
    assert!(
        pages
            .iter()
            .filter(|(path, _)| path.starts_with("/admin"))
            .count()
            > 25
    );
    pages.extend(crawl(&editor.client, &preview, |link| {
        link.starts_with(&preview)
    }));
    pages.extend(crawl(
        &editor.client,
        &format!("/search?{}", crate::support::encoded(&all("q person"))),
        |_| false,
    ));
    pages.push((
        "a failed save".into(),
        editor
            .post(
                "/admin/new",
                &[all("year doi collection do"), record].concat(),
            )
            .body,
    ));
    pages.push((
        "a question".into(),
        editor
            .post("/admin/classes/1/1", &[("code", "2"), ("name", TEXT)])
            .body,
    ));
    for (path, page) in pages {
        assert!(
            page.contains("&lt;b&gt;")
                && !page.contains("<b>\"")
                && !page.contains("<b>ana")
                && !page.contains("<b>."),
            "{path}"
        );
    }
}

#[test]
fn a_failed_save_keeps_what_was_typed_and_marks_the_field() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let editor = server.sign_in("ana");
    let faults = [
        ("year", "лани"),
        ("doi", "11.1/x"),
        ("isbn", "978-0-306-40615-8"),
        ("url", "javascript:alert(1)"),
        ("collection", "2/5"),
        ("collection", "x"),
    ];
    for (field, typed) in faults {
        let reply = editor.post(
            "/admin/records/2/110",
            &[("do", "save"), ("title", "Мој наслов"), (field, typed)],
        );
        let marked: Vec<_> = reply
            .between("<input ", ">")
            .filter(|tag| tag.contains("aria-invalid"))
            .collect();
        assert!(
            reply.status == 422
                && marked.len() == 1
                && marked[0].contains(typed)
                && reply.body.contains("Мој наслов"),
            "{field}: {marked:?}"
        );
    }
    editor.save(
        "/admin/records/2/110",
        &[
            ("title", "Мој наслов"),
            ("doi", "https://doi.org/10.1000/182"),
            ("isbn", "0-306-40615-2"),
            ("issn", "0378-5955"),
            ("pages", "4-5"),
        ],
    );
    let record = server.get("/api/v1/records/2/110").json();
    assert_eq!(
        (&record["doi"], &record["pages"]),
        (&json!("10.1000/182"), &json!("4–5"))
    );
    editor.save(
        "/admin/persons/x",
        &[
            ("name", "x"),
            ("orcid", "https://orcid.org/0000-0002-1825-0097"),
        ],
    );
}

#[test]
fn a_merged_address_redirects_and_a_deleted_one_is_gone() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let editor = server.sign_in("ana");
    editor.save(
        "/admin/records/3/1229",
        &[("do", "merge"), ("kept", "3/1228")],
    );
    editor.save("/admin/records/2/112", &[("do", "delete")]);
    for start in ["", "/api/v1"] {
        let moved = server.get(&format!("{start}/records/3/1229"));
        assert_eq!(
            (moved.status, moved.header("location")),
            (301, format!("{start}/records/3/1228").as_str())
        );
        assert_eq!(server.get(&format!("{start}/records/2/112")).status, 410);
    }
    assert_eq!(server.total(), 15);
    let ran = install.run(&[
        "import",
        install.write(
            "v.txt",
            std::fs::read_to_string(sample("bmj-2.txt"))
                .unwrap()
                .replace("188–189", "188–190"),
        ),
    ]);
    assert!(
        ran.err.contains("Record 2/112 differs in the file") && server.total() == 15,
        "{}",
        ran.err
    );
}

#[test]
fn the_preview_of_a_large_volume_is_a_small_page() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&[]);
    let editor = server.sign_in("ana");
    let volume: String = (1..=4_000)
        .map(|number| format!("{number} Петров, Петар: Запис {number} без извор\n"))
        .collect();
    let address = editor
        .upload("big.txt", volume.as_bytes())
        .header("location")
        .to_owned();
    let preview = editor.get(&format!("{address}?page=80"));
    assert!(
        preview.body.len() < 60_000 && preview.body.contains("Запис 4000") && server.total() == 0
    );
    editor.save(&address, &[]);
    assert_eq!(
        editor.post(&address, &[]).status,
        200,
        "a second confirmation only shows the progress"
    );
    eventually("it is stored", || {
        editor
            .get(&address)
            .body
            .contains("4000 records are waiting")
    });
    assert_eq!(server.total(), 0, "a new volume is a draft");
    install.succeed(&["volume", "publish", "1"]);
    eventually("it is public", || server.total() == 4_000);

    let empty = editor.get(editor.upload("empty.docx", b"").header("location"));
    assert!(empty.status == 422 && empty.body.contains("The file is empty"));
}
