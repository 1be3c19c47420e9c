//! Citations, downloads, and what other programs read in the pages. `end2end/programs` has those
//! programs read the files.

use serde_json::{Value, json};

use crate::support::{Install, Reply, encoded, volume};

fn citations(page: &Reply) -> Vec<String> {
    let spans = page.between("class=\"citation\"", "</span>");
    spans
        .map(|span| {
            span.split_once('>')
                .unwrap()
                .1
                .replace("<i>", "_")
                .replace("</i>", "_")
        })
        .collect()
}

#[test]
fn a_record_is_cited_in_each_style_and_script() {
    let install = Install::new();
    let russian = "1 Щукин, Юрий: Глухие согласные. – МЈ 4/2, 1953, 45–47.\n2 Стойков, Стойко: Българщината в Охрид. – София : Наука, 1962. – 20с.";
    let server = install.serve(&["--demo"]);
    install.succeed(&["import", install.write("v.txt", russian), "--volume", "4"]);
    assert_eq!(
        citations(&server.get("/records/4/1?lang=en")),
        [
            "Щукин, Юрий: Глухие согласные. – _Македонски јазик_ 4/2, 1953, 45–47.",
            "Щукин, Ю. (1953). Глухие согласные. _Македонски јазик_, _4_(2), 45–47.",
            "Щукин, Юрий. 1953. “Глухие согласные.” _Македонски јазик_ 4 (2): 45–47.",
            "Щукин, Юрий. “Глухие согласные.” _Македонски јазик_, vol. 4, no. 2, 1953, pp. 45–47.",
            "Ščukin, Jurij: Gluxie soglasnye. – _Makedonski jazik_ 4/2, 1953, 45–47.",
            "Ščukin, J. (1953). Gluxie soglasnye. _Makedonski jazik_, _4_(2), 45–47.",
            "Ščukin, Jurij. 1953. “Gluxie soglasnye.” _Makedonski jazik_ 4 (2): 45–47.",
            "Ščukin, Jurij. “Gluxie soglasnye.” _Makedonski jazik_, vol. 4, no. 2, 1953, pp. 45–47."
        ]
    );
    assert!(citations(&server.get("/records/4/2"))[5].contains("_Bălgarštinata v Ohrid_"));
}

#[test]
fn a_citation_has_no_punctuation_for_what_a_record_lacks_and_keeps_the_records_own() {
    let install = Install::new();
    let entries = "@article{a, author={Doe, Ann}, title={Vowels : a list (a, b,) etc.}, journal={Word}, volume=28, pages={3--6}, year=1972}
        @book{b, editor={Doe, Ann and Roe, Bob}, title={Vowels}, publisher={Mouton}, year=1972}
        @misc{c, author={Doe, Ann}, title={Why?}, publisher={Mouton}, year=1972}";
    install.succeed(&["import", install.write("v.bib", entries)]);
    let server = install.serve(&[]);
    let cited = |number: u32| {
        citations(&server.get(&format!("/records/1/{number}?lang=en")))[1..3].to_vec()
    };
    assert_eq!(
        [1, 2, 3].map(cited),
        [
            [
                "Doe, A. (1972). Vowels : a list (a, b,) etc. _Word_, _28_, 3–6.",
                "Doe, Ann. 1972. “Vowels : a list (a, b,) etc.” _Word_ 28: 3–6."
            ],
            [
                "Doe, A., & Roe, B. (Eds.). (1972). _Vowels_. Mouton.",
                "Doe, Ann, and Bob Roe, eds. 1972. _Vowels_. Mouton."
            ],
            [
                "Doe, A. (1972). _Why?_ Mouton.",
                "Doe, Ann. 1972. “Why?” Mouton."
            ]
        ]
    );
    assert_eq!(
        [2, 3].map(
            |number| citations(&server.get(&format!("/records/1/{number}?lang=mk"))).remove(2)
        ),
        [
            "Doe, Ann, и Bob Roe, ур. 1972. _Vowels_. Mouton.",
            "Doe, Ann. 1972. „Why?“ Mouton."
        ]
    );
}

#[test]
fn a_download_has_every_hit_and_is_what_the_command_writes() {
    let install = Install::new();

    install.succeed(&["import", install.write("v.txt", volume("наш", 450))]);
    let server = install.serve(&[]);
    for format in ["bibtex", "ris", "csl-json", "csv", "text", "jsonl"] {
        let download = server.get(&format!("/export?volume=1&page=2&format={format}"));
        assert!(
            download.body == install.succeed(&["export", "--format", format]),
            "{format}"
        );
    }
    let count = |query: &str| {
        server
            .get(&format!("/export?format=jsonl&{query}"))
            .body
            .lines()
            .count()
    };
    assert_eq!(
        [
            "q=clenot",
            "q=449",
            "record=1/7",
            &encoded(&[("person", "Петров, П.")]),
            "q=nothing"
        ]
        .map(count),
        [450, 1, 1, 450, 0]
    );
    assert_eq!(
        server
            .get("/export?record=1/7&format=ris")
            .header("content-disposition"),
        "attachment; filename=\"bmj-1-7.ris\""
    );
    let status = |query: &str| server.get(&format!("/export?{query}")).status;
    assert_eq!(
        ["", "format=pdf", "format=ris&record=9/9", "format=crossref"].map(status),
        [400, 400, 404, 400]
    );
    assert!(
        install
            .fail(&["export", "--format", "ris", "--volume", "9"])
            .contains("no volume 9")
    );
}

#[test]
fn pages_describe_their_records_to_programs() {
    let install = Install::new();
    let title = "</script><b>\"Членот\" &";
    install.succeed(&[
        "import",
        install.write(
            "v.txt",
            format!("1 Петров, Петар: {title} родот. – МЈ 4/2, 1953, 45–47."),
        ),
    ]);
    let server = install.serve(&[]);
    let page = server.get("/records/01/1?from=elsewhere");
    let described: Value = serde_json::from_str(
        &page
            .between("application/ld+json\">", "</script>")
            .next()
            .unwrap(),
    )
    .unwrap();
    assert_eq!(
        (
            &described["name"],
            &described["isPartOf"]["isPartOf"]["volumeNumber"]
        ),
        (&json!(format!("{title} родот")), &json!("4"))
    );
    for tag in [
        "citation_author\" content=\"Петров, Петар\"",
        "citation_issue\" content=\"2\"",
        "citation_lastpage\" content=\"47\"",
    ] {
        assert!(page.body.contains(tag), "{tag}");
    }
    assert!(
        page.body.contains(&format!(
            "rel=\"canonical\" href=\"{}/records/1/1\"",
            server.url
        )) && !page.body.contains("<b>\"")
    );
    let coins = server
        .get("/search?q=rodot")
        .between("title=\"ctx_ver", "\"")
        .next()
        .unwrap();
    assert!(coins.contains(&encoded(&[
        ("rft.genre", "article"),
        ("rft.atitle", &format!("{title} родот")),
        ("rft.jtitle", "МЈ")
    ])));
}

#[test]
fn crawlers_are_led_to_pages_and_kept_from_searches() {
    let install = Install::new();
    let server = install.serve(&["--demo"]);
    let robots = server.get("/robots.txt").body;
    let closed: Vec<&str> = robots
        .lines()
        .filter_map(|line| line.strip_prefix("Disallow: "))
        .collect();
    assert!(closed.contains(&"/search") && closed.contains(&"/export"));
    let listed: Vec<String> = server
        .get("/sitemap.xml")
        .between("<loc>", "</loc>")
        .collect();
    assert_eq!(
        listed
            .iter()
            .filter(|address| address.contains("/records/"))
            .count(),
        17
    );
    for path in listed
        .iter()
        .map(|address| address.strip_prefix(&server.url).unwrap())
    {
        assert!(
            server
                .get(path)
                .body
                .contains(&format!("href=\"{}{path}\"", server.url))
                && !closed.iter().any(|start| path.starts_with(start)),
            "{path}"
        );
    }
    assert!(
        server
            .get("/opensearch.xml")
            .body
            .contains("/search?q={searchTerms}")
    );
    assert_eq!(
        server
            .with("origin", "https://example.org")
            .get("/api/v1/records/9/9")
            .header("access-control-allow-origin"),
        "*"
    );
}

#[test]
fn each_bar_of_the_statistics_leads_to_as_many_results() {
    let install = Install::new();
    let server = install.serve(&["--demo"]);
    let page = server.get("/statistics");
    let bars: Vec<String> = page
        .between("<li><a href=\"/search", "</span></a>")
        .collect();
    assert!(bars.len() > 15);
    for bar in bars {
        let (query, count) = (
            bar.split('"').next().unwrap(),
            bar.rsplit('>').next().unwrap(),
        );
        assert_eq!(
            server.get(&format!("/api/v1/search{query}")).json()["total"].to_string(),
            count,
            "{query}"
        );
    }
}

#[test]
fn feeds_and_harvests_follow_the_editors() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let (editor, person) = (
        server.sign_in("ana"),
        bmj_app::links::person("Миличиќ, Владимир"),
    );
    editor.save(
        &format!("/admin{person}"),
        &[
            ("name", "Миличиќ, Владимир"),
            ("born", "1931"),
            ("wikidata", "Q1"),
        ],
    );
    assert!(
        server
            .get("/feed?q=recnik")
            .between("<entry><id>", "<")
            .next()
            .unwrap()
            .ends_with("/records/2/1107")
    );
    let harvest = || {
        server
            .get("/oai?verb=GetRecord&metadataPrefix=edm&identifier=oai:bmj:2/1107")
            .body
    };
    for part in [
        ">Miličiḱ, Vladimir<",
        "dateOfBirth>1931<",
        "http://www.wikidata.org/entity/Q1",
        "<skos:notation>2.5<",
    ] {
        assert!(harvest().contains(part), "{part}");
    }
    assert_eq!(
        editor
            .post(
                "/admin/records/2/1107",
                &[("do", "delete"), ("confirmed", "yes")]
            )
            .status,
        303
    );
    assert!(harvest().contains("<header status=\"deleted\">") && !harvest().contains("<metadata>"));
    assert!(
        server
            .get("/oai?verb=ListIdentifiers&metadataPrefix=edm&set=class-2-2.5")
            .body
            .contains("deleted\"><identifier>oai:bmj:2/1107")
    );
}
