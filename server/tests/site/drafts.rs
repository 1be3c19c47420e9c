//! Nothing of a draft shows in public.

use crate::support::{Client, Install, encoded, eventually};

/// A draft volume. Every word that no other volume has contains "зум" or "zum", so a leak is easy
/// to find.
const DRAFT: &str = "Библиографија 77 (1931–1932)
ПЕРИОДИКА
ЗумЛ – Зумбулов лист
ЗумН – Зумбулови нови
КЛАСИФИКАЦИЈА
1. Зумбулистика
1.1. Зумбулски говори
1931
1.1. Зумбулски говори
1 Зумбулов, Зум: Обратен речник на зумбулите. – ЗумЛ 1, 1931, 1–2.
2 Конески, Блаже: Zumbulski rečnik. – Зумбулово : Зум, 1931. – 20с.
3 Зумбулов, Зум: Трет зумбул. – МЈ 1, 1931, 5–6.
ИНДЕКС НА АВТОРИ
Зумбулов, Зум 1, 3
Зумбулски, Зум в. Зумбулов, Зум";

/// The public paths are read from the routers' source, so that a new route is tested without being
/// listed here.
fn public_paths() -> Vec<String> {
    let source = concat!(
        include_str!("../../src/web/routes/mod.rs"),
        include_str!("../../src/web/routes/api.rs")
    );
    let examples = [
        ("{volume}", &["77", "2"][..]),
        ("{number}", &["1", "77", "1107"]),
        ("{code}", &["1.1"]),
        ("{year}", &["1931"]),
        (
            "{name}",
            &[
                "Зумбулов, Зум",
                "Зумбулски, Зум",
                "Конески, Блаже",
                "ЗумЛ",
                "ЗумН",
                "МЈ",
            ],
        ),
    ];
    let mut paths = Vec::from_iter(
        source
            .split(".route(")
            .skip(1)
            .filter_map(|rest| rest.split('"').nth(1))
            .map(str::to_owned),
    );
    for (part, values) in examples {
        let fill = |path: &String, value: &str| {
            path.replace(part, &encoded(&[("", value)])[1..].replace('+', "%20"))
        };
        paths = paths
            .iter()
            .flat_map(|path| values.iter().map(|value| fill(path, value)))
            .collect();
        paths.dedup();
    }
    for query in [
        "",
        "q=*",
        "q=zumbul",
        "q=zumbulov+recnik",
        "q=zumbolov&match=best",
        "q=zumbolov",
        "q=77/1",
        "volume=77",
        "class=77/1.1",
        "year=1931",
    ] {
        let searches = [
            "search",
            "suggestions",
            "feed",
            "api/v1/search",
            "api/v1/persons",
        ]
        .map(|path| format!("/{path}?{query}"));
        paths.extend(
            searches
                .into_iter()
                .chain(["csv", "text"].map(|format| format!("/export?format={format}&{query}"))),
        );
    }
    paths.push("/export?format=ris&record=77/1".to_owned());
    for query in [
        "ListSets",
        "ListRecords&metadataPrefix=oai_dc",
        "ListIdentifiers&metadataPrefix=oai_dc&set=77",
        "GetRecord&metadataPrefix=oai_dc&identifier=oai:bmj:77/1",
    ] {
        paths.push(format!("/oai?verb={query}"));
    }
    paths
}

fn answers(client: &Client) -> Vec<(String, u16, String)> {
    let times = regex::Regex::new(r"\d{4}-\d\d-\d\dT[\d:]+Z").unwrap();
    let answer = |path: String| {
        let reply = client.get(&path);
        (
            path,
            reply.status,
            times.replace_all(&reply.body, "").into_owned(),
        )
    };
    public_paths()
        .into_iter()
        .filter(|path| path != "/healthz")
        .map(answer)
        .collect()
}

fn assert_same(client: &Client, before: &[(String, u16, String)]) {
    for (now, before) in answers(client).iter().zip(before) {
        assert_eq!(now, before);
    }
}

#[test]
fn every_public_route_answers_as_if_there_were_no_draft() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let forger = server.with("cookie", "bmj_login=guessed");
    let (before, editor) = (answers(&server), server.sign_in("ana"));
    assert!(before.len() > 100);
    install.succeed(&["import", "--draft", install.write("77.txt", DRAFT)]);
    editor.save("/admin?volume=77", &[("job", "delete"), ("record", "77/3")]);
    assert_same(&server, &before);
    assert!(
        answers(&forger)
            .iter()
            .all(|(path, _, body)| !body.contains("Обратен речник на зум") || panic!("{path}"))
    );
    assert!(
        !install
            .succeed(&["export", "--format", "text"])
            .contains("Зум")
    );
    assert!(
        install
            .succeed(&["volume", "list"])
            .contains("77\tdraft\t2\t1931–1932")
    );
    install.succeed(&["check"]);

    for path in [
        "/search?q=zumbolov",
        "/volumes/77",
        "/records/77/1",
        "/export?format=text&volume=77",
    ] {
        let page = editor.get(path).body;
        assert!(
            page.contains("Обратен речник на")
                && (page.contains("draft") || page.contains("РАБОТНА")),
            "{path}"
        );
    }
    assert_eq!(editor.client.total(), server.total());

    install.succeed(&["volume", "publish", "77"]);
    eventually("it is public", || {
        server.found("any", "zumbul") == "77/1 77/2"
    });
    let harvest = server
        .get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc")
        .body;
    assert!(harvest.contains(":77/2<") && !harvest.contains(":77/3<"));
    assert_eq!(server.get("/records/77/3").status, 404);
}

#[test]
fn an_undone_draft_leaves_no_trace_and_comes_back_as_a_draft() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let (before, editor) = (answers(&server), server.sign_in("ana"));
    install.succeed(&["import", "--draft", install.write("77.txt", DRAFT)]);
    let undone = editor.undo("4");
    assert_same(&server, &before);
    let redone = editor.undo(&undone);
    assert_same(&server, &before);
    editor.undo(&redone);
    editor.save(
        "/admin/history/of?subject=record&key=77/1",
        &[("version", "4")],
    );
    assert_same(&server, &before);
    assert_eq!(editor.listed("/admin?volume=77"), "77/1");
}

#[test]
fn addresses_that_were_public_stay_known() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let editor = server.sign_in("ana");
    editor.save(
        "/admin",
        &[("job", "move"), ("to", "9"), ("record", "2/110")],
    );
    assert_eq!(
        [
            server.get("/records/2/110").status,
            server.get("/records/9/1").status
        ],
        [200, 404]
    );
    let published = editor.act("/admin/volumes/9", &[("do", "publish")]);
    assert_eq!(
        server.get("/records/2/110").header("location"),
        "/records/9/1"
    );

    editor.undo(&published);
    assert_eq!(server.get("/records/9/1").status, 410);
    let harvested = server
        .get("/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:bmj:9/1")
        .body;
    assert!(
        harvested.contains("status=\"deleted\"") && !harvested.contains("Конески"),
        "{harvested}"
    );
}

#[test]
fn a_file_can_hold_only_classes() {
    let install = Install::new();
    let files = [
        "1. Општо\n1.1. Хроника (јубилеи, годишнини)\n2. Граматика = Grammar\n",
        "КЛАСИФИКАЦИЈА\r\n\r\n1 Општо\r\n1.1 Хроника (јубилеи, годишнини)\r\n2 Граматика (Grammar)\r\n",
        "\u{feff}код;назив;English\n1;Општо;\n1.1;Хроника (јубилеи, годишнини);\n2;Граматика;Grammar\n",
        "code,name,name_en\n1,Општо,\n1.1,\"Хроника (јубилеи, годишнини)\",\n2,Граматика,Grammar\n",
    ];
    for (volume, file) in ["1", "2", "3", "4"].into_iter().zip(files) {
        assert!(
            install
                .succeed(&["import", "--volume", volume, install.write("classes", file)])
                .contains("3 new classes"),
            "{file}"
        );
    }
    let server = install.serve(&[]);
    for volume in 1..=4 {
        let class = |code| {
            server
                .get(&format!("/api/v1/classes/{volume}/{code}"))
                .json()
        };
        assert_eq!(
            [
                &class("1.1")["name"],
                &class("2")["name"],
                &class("2")["name_en"]
            ],
            ["Хроника (јубилеи, годишнини)", "Граматика", "Grammar"]
        );
    }
}

#[test]
fn publishing_brings_nothing_else_of_the_drafts_to_the_disk() {
    let install = Install::new();
    for (number, mark) in [("1", "prvobitna"), ("2", "tajnovita")] {
        let file = install.write("draft", crate::support::volume(mark, 10));
        install.succeed(&["import", "--draft", "--volume", number, file]);
    }
    // The server starts with one segment that has both drafts, and each change adds another.
    let (server, editor) = install.with_editor();
    let add = |title| editor.save("/admin/new", &[("volume", "1"), ("title", title)]);
    add("Dodadena");
    editor.save(
        "/admin",
        &[
            ("job", "add-keyword"),
            ("added_keyword", "izbrishana"),
            ("record", "1/1"),
            ("record", "1/2"),
        ],
    );
    editor.save(
        "/admin",
        &[
            ("job", "remove-keyword"),
            ("removed_keyword", "izbrishana"),
            ("record", "1/1"),
        ],
    );
    editor.save("/admin", &[("job", "delete"), ("record", "1/2")]);
    let is_on_disk = |word: &str| {
        let mut files = install
            .index_files()
            .into_iter()
            .filter_map(|path| std::fs::read(path).ok());
        files.any(|bytes| String::from_utf8_lossy(&bytes).contains(word))
    };
    assert!(!is_on_disk("prvobitna"));

    let published = editor.act("/admin/volumes/1", &[("do", "publish")]);
    let words = ["prvobitna", "Dodadena", "tajnovita", "izbrishana"];
    assert_eq!(words.map(is_on_disk), [true, true, false, false]);
    let agree = |public| {
        assert_eq!(server.total(), public);
        assert_eq!(editor.listed("/admin?limit=100").split(' ').count(), 20);
        assert!(
            install
                .succeed(&["check"])
                .contains(&format!(": {public} records"))
        );
    };
    agree(10);
    editor.correct("1/3", &[("title", "Popravena")]);
    assert_eq!(server.found("title", "popravena"), "1/3");
    editor.undo(&published);
    agree(0);
    editor.save("/admin/volumes/2", &[("do", "publish")]);
    editor.save("/admin/volumes/1", &[("do", "publish")]);
    agree(20);
    assert!(!install.log().contains("rebuilding"), "{}", install.log());
}
