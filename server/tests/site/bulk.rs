//! Changes to many records at once.

use crate::support::Install;

const VOLUME: &str = "КЛАСИФИКАЦИЈА
1. Општо
2. Јазик
2.1. Фонетика
2.2. Граматика
1986
1 Петров, Петар: Трски без извор
2.1. Фонетика
2 Петров, Петар: Зборник за акцентот. – Скопје : Нова Трска, 1986. – 200с.
3 Петров, Петар: Акцентот на трските. – [2], 1986, 3–4.
4 Ридов, Ана: Аористот. – Скопје : „Нова трска“, 1999. – 20с.";

#[test]
fn each_job_is_previewed_and_is_undone_in_one_step() {
    let install = Install::new();
    install.import(VOLUME);
    let (_server, editor) = install.with_editor();
    let whole = || install.succeed(&["export", "--format", "jsonl"]);
    editor.save(
        "/admin",
        &[
            ("job", "add-keyword"),
            ("added_keyword", "Стар"),
            ("record", "1/2"),
        ],
    );
    let before = whole();
    let jobs = [
        (
            "job=add-class&added_class=1/2.2",
            4,
            "classes",
            r#"["2.2"] ["2.1","2.2"] ["2.1","2.2"] ["2.1","2.2"]"#,
        ),
        (
            "job=replace-class&old_class=1/2.1&new_class=1/1",
            3,
            "classes",
            r#"[] ["1"] ["1"] ["1"]"#,
        ),
        (
            "job=remove-class&removed_class=1/2.1",
            3,
            "classes",
            "[] [] [] []",
        ),
        (
            "job=replace-keyword&old_keyword=стар&new_keyword=нов",
            1,
            "keywords",
            r#"[] ["нов"] [] []"#,
        ),
        (
            "job=remove-keyword&removed_keyword=стар",
            1,
            "keywords",
            "[] [] [] []",
        ),
        (
            "job=set&set_field=year&value=1986",
            1,
            "year",
            "1986 1986 1986 1986",
        ),
        (
            "job=set&set_field=kind=thesis",
            4,
            "kind",
            "thesis thesis thesis thesis",
        ),
        (
            "job=replace&searched_field=authors&find=Петар&replacement_text=Павле",
            3,
            "authors",
            r#"["Петров, Павле"] ["Петров, Павле"] ["Петров, Павле"] ["Ридов, Ана"]"#,
        ),
        ("job=accept", 1, "warnings", "[] [] [] []"),
        ("job=delete", 4, "id", ""),
    ];
    for (job, count, key, values) in jobs {
        let fields = Vec::from_iter(
            job.split('&')
                .filter_map(|pair| pair.split_once('='))
                .chain([("which", "all")]),
        );
        let preview = editor.post("/admin?volume=1", &fields);
        assert!(
            preview.body.contains(&format!("reaches {count} record")) && whole() == before,
            "{job}: {:?}",
            Vec::from_iter(preview.between("role=\"alert\"", "</p>"))
        );
        let action = editor.act("/admin?volume=1", &fields);
        assert_eq!(install.values(key).join(" "), values, "{job}");
        editor.undo(&action);
        assert_eq!(whole(), before, "{job}");
    }
    for (fields, cause) in [
        (&[("job", "delete")][..], "Nothing is ticked"),
        (&[("record", "1/1")], "Choose what"),
        (
            &[("job", "delete"), ("records", "1/1-999999999")],
            "at most 100000",
        ),
        (
            &[
                ("job", "set"),
                ("set_field", "year"),
                ("value", "лани"),
                ("record", "1/1"),
            ],
            "not a year",
        ),
        (
            &[
                ("job", "replace"),
                ("searched_field", "title"),
                ("find", "Аористот"),
                ("which", "all"),
            ],
            "1/4 would be left without a title",
        ),
    ] {
        let reply = editor.post("/admin", fields);
        assert!(reply.status == 422 && reply.body.contains(cause), "{cause}");
    }
}

#[test]
fn a_moved_record_keeps_its_class_its_chapters_and_its_old_address() {
    let install = Install::new();
    install.import(VOLUME);
    install.succeed(&[
        "import",
        "--volume",
        "2",
        install.write("2.txt", "7 Ридов, Ана: Друго. – МЈ 1, 1950, 1–2."),
    ]);
    let (server, editor) = install.with_editor();
    let before = install.values("id collection classes");
    let moved = editor.act("/admin", &[("job", "move"), ("to", "2"), ("record", "1/2")]);
    assert_eq!(
        server.get("/records/1/2").header("location"),
        "/records/2/8"
    );
    assert!(
        server
            .get("/records/2/8")
            .body
            .contains("Акцентот на трските")
    );
    assert_eq!(server.found("class", "фонетика"), "1/3 1/4 2/8");
    let back = editor.undo(&moved);
    assert_eq!(install.values("id collection classes"), before);
    editor.undo(&back);
    assert_eq!(
        server.get("/records/1/2").header("location"),
        "/records/2/8"
    );
}

#[test]
fn editors_filter_records_and_the_history() {
    let install = Install::new();
    install.import(VOLUME);
    let (_server, editor) = install.with_editor();
    editor.save("/admin/volumes/1", &[("period", "1986–90")]);
    editor.save(
        "/admin",
        &[
            ("job", "add-keyword"),
            ("added_keyword", "трска"),
            ("record", "1/3"),
        ],
    );
    editor.save("/admin/volumes", &[("volume", "12"), ("from", "1")]);
    for (query, ids) in [
        ("empty=publisher", "1/1 1/3"),
        ("empty=publisher&q=akcent", "1/3"),
        ("warning=any", "1/1"),
        ("warning=no-title", ""),
        ("outside=yes", "1/4"),
        ("editor=ana", "1/3"),
        ("change=1", "1/1 1/2 1/3 1/4"),
    ] {
        assert_eq!(editor.listed(&format!("/admin?{query}")), ids, "{query}");
    }
    let today = jiff::Timestamp::now().strftime("day=%Y-%m-%d").to_string();
    for (query, count) in [
        ("editor=ana", 3),
        ("volume=1", 3),
        ("volume=12", 1),
        ("editor=ana&volume=1", 2),
        ("editor=+server", 2),
        (&today, 5),
        ("day=2001-01-01", 0),
    ] {
        assert_eq!(
            editor
                .get(&format!("/admin/history?{query}"))
                .body
                .matches("<time")
                .count(),
            count,
            "{query}"
        );
    }
}

#[test]
fn spellings_are_merged_and_a_namesake_is_split_off() {
    let install = Install::new();
    install.import(VOLUME);
    let (server, editor) = install.with_editor();
    let path = "/admin/suggestions/spellings?of=publisher";
    let spellings = Vec::from_iter(
        editor
            .get(path)
            .between("name=\"spelling-0\" value=\"", "\""),
    );
    assert_eq!(spellings, ["Нова Трска", "„Нова трска“"]);
    editor.save(
        path,
        &[
            ("group", "0"),
            ("into-0", "Нова трска"),
            ("spelling-0", &spellings[0]),
            ("spelling-0", &spellings[1]),
        ],
    );
    assert_eq!(
        install.values("publisher").concat(),
        "nullНова трскаnullНова трска"
    );
    let offered =
        |query: &str| editor.get(&format!("/admin/completions?{query}")).json()[0]["value"].clone();
    assert_eq!(
        [
            "field=publisher&q=trs",
            "field=place&q=skop",
            "field=class&q=fonet",
            "field=person&q=rido"
        ]
        .map(offered),
        ["Нова трска", "Скопје", "1/2.1", "Ридов, Ана"]
    );

    let person = |name: &str| {
        format!(
            "/persons/{}",
            crate::support::encoded(&[("", name)])[1..].replace('+', "%20")
        )
    };
    editor.save(
        &format!("/admin{}", person("Петров, Петар")),
        &[
            ("do", "namesake"),
            ("namesake", "Петров, Петар (1950–)"),
            ("record", "1/3"),
        ],
    );
    let page = server.get(&person("Петров, Петар (1950–)")).body;
    assert!(page.contains("Акцентот на трските") && !page.contains("Зборник за акцентот"));
    assert!(
        !server
            .get("/export?format=ris&record=1/3")
            .body
            .contains("1950")
    );
}

#[test]
fn a_new_record_that_looks_like_a_stored_one_says_so() {
    let install = Install::new();
    install.import(VOLUME);
    let (_server, editor) = install.with_editor();
    let fields = [
        ("volume", "1"),
        ("kind", "book"),
        ("title", "Zbornik za akcentot"),
        ("year", "1986"),
    ];
    assert!(
        editor
            .post("/admin/new", &[&fields[..], &[("do", "preview")]].concat())
            .body
            .contains("may have this work already")
    );
    assert!(
        editor
            .get(&editor.save("/admin/new", &fields))
            .body
            .contains("may have this work already")
    );
}

#[test]
fn the_about_text_takes_links_emphasis_and_lists_and_nothing_else() {
    let install = Install::new();
    let (server, editor) = install.with_editor();
    let text = "A *b* [c](https://example.org) [d](javascript:alert(1)) [e](//example.org) ![f](/x.png)\n- g\n- **h**\n<script>i</script>";
    editor.save("/admin/site", &[("about_en", text)]);
    let page = server.get("/about?lang=en").body;
    let expected = "<p>A <em>b</em> <a href=\"https://example.org\">c</a> d e f</p><ul><li>g</li><li><strong>h</strong></li></ul><p>&lt;script&gt;i";
    assert!(page.contains(expected), "{page}");
}
