//! What libraries' and readers' programs get: SRU, datestamps, conditional requests and Zotero's tags.

use std::time::Duration;

use serde_json::json;

use crate::support::{Client, Install, Reply, encoded, sample, volume};

fn sru(client: &Client, query: &str, more: &str) -> Reply {
    client.get(&format!(
        "/sru?version=1.2&operation=searchRetrieve&{}{more}",
        encoded(&[("query", query)])
    ))
}

fn keys(reply: &Reply) -> String {
    let mut keys = Vec::from_iter(reply.between("<srw:recordIdentifier>bmj-1-", "<"));
    keys.sort();
    keys.join(" ")
}

const WORKS: &str = "@book{a, author={Трајанов, Ило}, title={Речник на ридот}, year=1967, isbn={978-9989-101-23-6}}
@book{b, author={Зорев, Пане}, title={Ридот и речникот}, year=1975}
@article{c, author={Trajanov, Ilo}, title={Hill speech}, journal={Speech}, year=1980, doi={10.5555/a.1}, issn={1234-5679}, reviews={МЈ 26, 1975, 1–2}}";

#[test]
fn cql_finds_by_each_index_relation_and_boolean() {
    let install = Install::new();
    install.succeed(&["import", install.write("a.bib", WORKS)]);
    let server = install.serve(&[]);
    for (query, wanted) in [
        ("recnik", "1 2"),
        ("dc.title adj \"речник на\"", "1"),
        ("title any \"hill ридот\" not creator = Зорев", "1 3"),
        (
            "dc.creator = \"Ilo Trajanov\" AND (dc.date < 1970 or title = spe*)",
            "1 3",
        ),
        ("title = hill or title = ридот and date = 1975", "2"),
        ("date within \"1970 1980\"", "2 3"),
        ("date >= 1980", "3"),
        (
            "dc.identifier = 998910123X or identifier = \"https://doi.org/10.5555/A.1\"",
            "1 3",
        ),
        ("bath.issn = 12345679 or rec.identifier = bmj-1-2", "2 3"),
        (
            "> x = \"info:srw/cql-context-set/1/dc-v1.1\" x.title =/stem hill",
            "3",
        ),
        ("cql.allRecords = 1 not cql.anywhere = speech", "1 2"),
        ("title = \"hill OR -ридот\"", ""),
    ] {
        assert_eq!(keys(&sru(&server, query, "")), wanted, "{query}");
    }
    let second = sru(
        &server,
        "cql.allRecords=1",
        "&startRecord=2&maximumRecords=1&recordSchema=dc",
    );
    for part in [
        "numberOfRecords>3<",
        "<dc:title>Ридот и речникот<",
        "recordPosition>2<",
        "nextRecordPosition>3<",
    ] {
        assert!(second.body.contains(part), "{part}");
    }
    assert!(
        sru(&server, "hill", "&recordPacking=string")
            .body
            .contains("&lt;leader&gt;")
    );
    assert!(
        server
            .get("/sru")
            .body
            .contains("<name set=\"dc\">title</name>")
    );
}

#[test]
fn sru_answers_a_bad_request_with_its_diagnostic() {
    let install = Install::new();
    let server = install.serve(&["--demo"]);
    let number = |reply: Reply| {
        (
            reply.status,
            reply
                .between("info:srw/diagnostic/1/", "<")
                .collect::<String>(),
        )
    };
    let (long, deep, many) = ("a".repeat(1_001), "(".repeat(500), "a or ".repeat(64) + "a");
    for (query, more, wanted) in [
        ("", "", 7),
        ("a", "&startRecord=0", 6),
        ("a", "&colour=red", 8),
        ("(a", "", 10),
        ("\"a", "", 10),
        ("a and", "", 10),
        ("title =", "", 10),
        (&long, "", 12),
        (&deep, "", 13),
        ("x.title = a", "", 15),
        ("<b> = a", "", 10),
        ("colour = a", "", 16),
        ("title < a", "", 19),
        ("title =/fuzzy a", "", 20),
        ("title = \"\"", "", 27),
        ("*a", "", 28),
        ("date = soon", "", 36),
        (&many, "", 38),
        ("a prox b", "", 39),
        ("a and/x b", "", 46),
        ("речник", "&startRecord=900", 61),
        ("a", "&recordSchema=mods", 66),
        ("a", "&recordPacking=json", 71),
        ("a sortby title", "", 80),
    ] {
        assert_eq!(
            number(sru(&server, query, more)),
            (200, wanted.to_string()),
            "{query}{more}"
        );
    }
    assert_eq!(
        ["operation=scan", "version=2.0&query=a"]
            .map(|query| number(server.get(&format!("/sru?{query}"))).1),
        ["4", "5"]
    );
}

#[test]
fn an_identifier_is_found_in_any_spelling_by_the_strict_search_too() {
    let install = Install::new();
    install.succeed(&["import", &sample("faults/search-identifiers.bib")]);
    let server = install.serve(&[]);
    assert_eq!(
        [
            "978-608-220-015-6",
            "998910123X",
            "https://doi.org/10.5555/speech.2009.17"
        ]
        .map(|text| server.found("any", text)),
        ["1/2", "1/1", "1/3"]
    );
}

#[test]
fn an_answer_that_has_not_changed_is_not_sent_again() {
    let install = Install::new();
    install.succeed(&[
        "import",
        install.write("1.txt", volume("a", 2)),
        "--volume",
        "1",
    ]);
    let server = install.serve(&[]);
    let paths = ["/api/v1/search", "/api/v1/volumes", "/feed", "/sitemap.xml"];
    let tags = paths.map(|path| server.get(path).header("etag").to_owned());
    let again = || {
        Vec::from_iter(
            paths
                .iter()
                .zip(&tags)
                .map(|(path, tag)| {
                    server
                        .with("if-none-match", &format!("\"other\", {tag}"))
                        .get(path)
                })
                .map(|reply| (reply.status, reply.body.is_empty())),
        )
    };
    assert_eq!(again(), [(304, true); 4]);
    install.succeed(&[
        "import",
        install.write("2.txt", volume("b", 2)),
        "--volume",
        "2",
    ]);
    assert_eq!(again(), [(200, false); 4]);
}

/// The records that a harvester hears of, if it was last here before `change`.
fn harvested_after(server: &Client, change: impl FnOnce()) -> String {
    // Datestamps are whole seconds.
    std::thread::sleep(Duration::from_millis(1_100));
    let since: String = server
        .get("/oai?verb=Identify")
        .between("<responseDate>", "<")
        .collect();
    change();
    let answer = server.get(&format!(
        "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&from={since}"
    ));
    assert!(
        answer
            .between("<datestamp>", "<")
            .all(|stamp| stamp >= since)
    );
    let header = |header: String| {
        header.split("oai:bmj:").nth(1).unwrap()[..3].to_owned()
            + if header.contains("deleted") {
                "†"
            } else {
                ""
            }
    };
    Vec::from_iter(answer.between("<header", "</header>").map(header)).join(" ")
}

#[test]
fn a_datestamp_moves_whenever_the_metadata_does() {
    let install = Install::new();
    install.add_account("ana", &["--admin"]);
    let lines = "1 Говорите. – Скопје : Трска, 1967. – 99с.\n2 Зорев, Пане: За членот. – [1], 1967, 5–9.\n3 Зорев, Пане: За родот. – МЈ 4, 1953, 1–2.";
    install.succeed(&["import", install.write("1.txt", lines), "--volume", "1"]);
    install.succeed(&["backup", "before.bmj"]);
    let server = install.serve(&[]);
    let editor = server.sign_in("ana");
    let saved =
        |path, field, value| harvested_after(&server, || _ = editor.save(path, &[(field, value)]));
    assert_eq!(saved("/admin/site", "about_en", "Hello"), "");
    for (field, value) in [
        ("rights", "https://example.org/rights"),
        ("provider", "Трска"),
        ("base_url", "https://example.org"),
    ] {
        assert_eq!(saved("/admin/site", field, value), "1/1 1/2 1/3", "{field}");
    }
    let import = |lines: String| {
        _ = install.succeed(&["import", install.write("1.txt", lines), "--volume", "1"])
    };
    assert_eq!(
        harvested_after(&server, || import(
            lines.replace("Трска", "Нова трска") + "\n4 Нов запис. – МЈ 5, 1954, 3."
        )),
        "1/1 1/2 1/4"
    );
    assert_eq!(
        harvested_after(&server, || _ =
            install.succeed(&["restore", "before.bmj", "--force"])),
        "1/1 1/2 1/3 1/4†"
    );
    install.succeed(&["check"]);
}

#[test]
fn zotero_is_told_each_kind_and_a_linked_chapters_book() {
    let kinds = [
        ("book", "", "book"),
        ("article", "", "journalArticle"),
        ("chapter", "", "bookSection"),
        ("thesis", "", "thesis"),
        ("other", "", "document"),
        ("article", "newspaper-article", "newspaperArticle"),
        ("article", "magazine-article", "magazineArticle"),
        ("chapter", "conference-paper", "conferencePaper"),
        ("chapter", "encyclopedia-entry", "encyclopediaArticle"),
        ("other", "report", "report"),
        ("other", "manuscript", "manuscript"),
        ("other", "web-page", "webpage"),
    ];
    let line = |(number, (kind, genre, _)): (u32, &(&str, &str, &str))| {
        let (source, collection) = (
            (*kind == "article").then_some("Speech"),
            (*kind == "chapter").then_some("1/1"),
        );
        json!({"number": number, "kind": kind, "genre": Some(genre).filter(|genre| !genre.is_empty()), "title": format!("Work{number}"), "source": source, "collection": collection}).to_string()
    };
    let install = Install::new();
    install.succeed(&[
        "import",
        install.write(
            "a.jsonl",
            Vec::from_iter((1..).zip(&kinds).map(line)).join("\n"),
        ),
        "--volume",
        "1",
    ]);
    let server = install.serve(&[]);
    for (number, (.., wanted)) in (1..).zip(kinds) {
        let page = server.get(&format!("/records/1/{number}"));
        assert_eq!(
            page.between("name=\"DC.type\" content=\"", "\"")
                .collect::<String>(),
            wanted
        );
        assert_eq!(
            page.body.contains("citation_journal_title"),
            wanted == "journalArticle"
        );
    }
    let coins = |words: &str| {
        server
            .get(&format!("/search?match=words&q={words}"))
            .between("title=\"ctx_ver", "\"")
            .collect::<String>()
    };
    assert!(coins("Work3").contains("rft.btitle=Work1"));
    assert!(
        coins("Work11").contains("rft.type=manuscript")
            && coins("Work11").contains("rft.title=Work11")
    );
}
