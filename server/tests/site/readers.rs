//! The reader's language and script, marks and reports.

use crate::support::Install;

#[test]
fn the_browser_chooses_the_language_until_the_reader_does() {
    let install = Install::new();
    let server = install.serve(&[]);
    for (wishes, cookie, language) in [
        ("pl,en;q=0.8", "", "en"),
        ("pl-PL, mk;q=0.9, en-GB;q=0.8", "", "mk"),
        ("en;q=0.2, MK-mk", "", "mk"),
        ("mk;q=0, de", "", "en"),
        ("*", "", "mk"),
        (";;,q=", "", "en"),
        ("en", "lang=mk", "mk"),
    ] {
        let page = server
            .with("accept-language", wishes)
            .with("cookie", cookie)
            .get("/")
            .body;
        assert!(
            page.contains(&format!("<html lang=\"{language}\"")),
            "{wishes}"
        );
    }
}

#[test]
fn our_words_are_in_the_readers_language_and_a_printed_line_stays() {
    let install = Install::new();
    install.import("@incollection{a, author={Ridov, Ana and others}, editor={Zorev, Pane}, title={Reeds}, booktitle={Lakes}, publisher={Reed}, year={1990}}");
    install.succeed(&[
        "import",
        "--volume",
        "2",
        install.write(
            "2.txt",
            "1 Ридов, Ана: Щука и язык. – Москва : Трска, 1990. – 20с.",
        ),
    ]);
    let server = install.serve(&[]);
    for (path, texts) in [
        (
            "1/1?lang=en",
            &["et al.", "In: ", "[n.p.]", "edited by"][..],
        ),
        (
            "1/1?lang=mk",
            &["и др.", "Во: ", "[б.м.]", "под редакција на"],
        ),
        ("2/1?lang=en", &["– 20с.<"]),
        (
            "2/1?lang=en&latin=yes",
            &["lang=\"ru-Latn\">Ščuka i jazyk<", "content=\"Щука и язык\""],
        ),
    ] {
        let page = server.get(&format!("/records/{path}")).body;
        texts
            .iter()
            .for_each(|text| assert!(page.contains(text), "{path}: {text}"));
    }
    let typed = server
        .get("/search?latin=yes&q=%3C%D1%89%3E%22+translate%3D%22no")
        .body;
    assert!(
        typed.contains("value=\"&lt;щ&gt;&quot;")
            && typed.contains("<title>&lt;šč&gt;")
            && !typed.contains("-->")
    );
}

#[test]
fn a_class_of_the_scheme_has_its_english_name_until_an_editor_gives_another() {
    let install = Install::new();
    install.succeed(&[
        "restore",
        concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/schema-4.bmj"),
    ]);
    install.add_account("eli", &[]);
    let server = install.serve(&[]);
    let name = |id: &str| server.get(&format!("/api/v1/classes/{id}")).json()["name_en"].clone();
    assert_eq!(
        ["2/3.1", "3/3.1", "3/5.3"].map(name),
        [
            "General",
            "Macedonian language from the 19th century",
            "Anthroponomastics"
        ]
    );
    assert_eq!(
        server.found("class", "periodicals"),
        server.found("class", "периодика")
    );
    let editor = server.sign_in("eli");
    editor.save(
        "/admin/classes/3/5.3",
        &[
            ("code", "5.3"),
            ("name", "Антропономастика"),
            ("name_en", "Personal names"),
        ],
    );
    editor.save(
        "/admin/classes/3/5.2",
        &[("code", "5.2"), ("name", "Имиња на трски")],
    );
    assert_eq!(
        ["3/5.3", "3/5.2"].map(name),
        [serde_json::json!("Personal names"), serde_json::Value::Null]
    );
}

#[test]
fn a_list_follows_merges_and_has_a_limit() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    server.sign_in("ana").save(
        "/admin/records/2/1079",
        &[("do", "merge"), ("kept", "3/1031")],
    );
    let page = server.get("/list?records=2/1079,9/9,x&lang=en").body;
    assert!(page.contains("/list?records=3/1031") && page.contains("does not have: 1"));
    let references = server
        .get("/export?records=3/1402,2/1107&format=text&style=apa&latin=yes")
        .body;
    assert!(
        references.starts_with("Miličiḱ, V. (1967)") && references.lines().count() == 2,
        "{references}"
    );

    let many = Vec::from_iter((1..=200).map(|number| format!("2/{number}"))).join("|");
    let refusal = server
        .with("cookie", &format!("lang=en; marked={many}"))
        .post("/marked", &[("add", "3/1")]);
    assert!(refusal.status == 400 && refusal.body.contains("at most 200"));
    assert_eq!(
        server
            .post("/marked", &[("add", "3/1"), ("back", "//example.org")])
            .header("location"),
        "/marked#r3-1"
    );
    assert_eq!(
        server
            .with("sec-fetch-site", "cross-site")
            .post("/marked", &[("add", "3/1")])
            .status,
        403
    );
}

#[test]
fn reports_are_limited_in_size_and_rate_and_are_kept_in_a_backup() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let send = |text: &str| server.post("/report?record=2/110&lang=en", &[("text", text)]);
    let long = send(&"ж".repeat(4_001));
    assert!(
        long.status == 422
            && long.body.contains("4000 characters")
            && long.body.contains(&"ж".repeat(4_001))
    );
    assert_eq!(
        [
            send(" ").status,
            server.post("/report?record=2/9", &[("text", "x")]).status
        ],
        [422, 404]
    );
    (0..20).for_each(|_| assert_eq!(send("</textarea><script>трска\0").status, 303));
    let refused = send("one more");
    assert!(refused.status == 429 && refused.body.contains("one more"));
    assert!(!server.get("/records/2/110").body.contains("трска"));

    install.succeed(&["backup", "all.bmj"]);
    install.succeed(&["restore", "all.bmj", "--force"]);
    assert_eq!(send("after the restore").status, 303);
    let queue = server.sign_in("ana").get("/admin/reports").body;
    assert_eq!(
        queue
            .matches("&lt;/textarea&gt;&lt;script&gt;трска")
            .count(),
        20
    );
}

#[test]
fn the_backup_of_schema_5_opens() {
    let install = Install::new();
    install.succeed(&[
        "restore",
        concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/schema-5.bmj"),
    ]);
    install.succeed(&["check"]);
    assert!(install.succeed(&["volume", "list"]).contains("4\tdraft\t2"));
    install.add_account("eli", &[]);
    let server = install.serve(&[]);
    let editor = server.sign_in("eli");
    assert!(
        editor
            .get("/admin/reports")
            .body
            .contains("An invented report")
    );
    assert_eq!(
        [
            server.get("/records/4/1").status,
            editor.get("/records/4/1").status
        ],
        [404, 200]
    );
}
