use std::collections::BTreeSet;

use crate::support::{Client, Install};

/// Follows links from `start`, and returns each page with its address. Of searches, it follows only
/// the first step.
pub fn crawl(client: &Client, start: &str, follow: impl Fn(&str) -> bool) -> Vec<(String, String)> {
    let (mut waiting, mut seen, mut pages) = (vec![start.to_owned()], BTreeSet::new(), Vec::new());
    while let Some(path) = waiting.pop() {
        let reply = client.get(&path);
        assert!(
            matches!(reply.status, 200 | 303),
            "{path}: {}",
            reply.status
        );
        assert!(
            reply
                .header("content-security-policy")
                .starts_with("default-src 'none'"),
            "{path}"
        );
        let links = reply
            .between(" href=\"", "\"")
            .map(|link| link.split('#').next().unwrap_or_default().to_owned());
        let is_new = |link: &String| {
            link.starts_with('/')
                && !link.contains("lang=")
                && follow(link)
                && seen.insert(link.clone())
        };
        if reply.header("content-type").starts_with("text/html") {
            waiting.extend(
                links
                    .filter(|link| !(path.starts_with("/search") && link.contains('?')))
                    .filter(is_new),
            );
            pages.push((path, reply.body));
        }
    }
    pages
}

#[test]
fn every_link_leads_to_a_page_in_both_languages() {
    let install = Install::new();
    let server = install.serve(&["--demo"]);
    for language in ["mk", "en"] {
        let pages = crawl(
            &server.with("cookie", &format!("lang={language}")),
            "/",
            |_| true,
        );
        assert!(pages.len() > 150, "{}", pages.len());
        assert!(
            pages
                .iter()
                .all(|(_, page)| page.contains(&format!("<html lang=\"{language}\">")))
        );
    }
}

#[test]
fn the_examples_in_the_help_find_something() {
    let install = Install::new();
    let server = install.serve(&["--demo"]);
    let examples: Vec<String> = server
        .get("/help")
        .between("href=\"/search", "\"")
        .collect();
    assert!(examples.len() > 15);
    for example in examples {
        assert_ne!(
            server.get(&format!("/api/v1/search{example}")).json()["total"],
            0,
            "{example}"
        );
    }
}

#[test]
fn a_bad_address_gets_a_page_that_says_what_to_try() {
    let install = Install::new();
    let server = install.serve(&[]);
    let not_found = [
        "/nothing",
        "/records/2/1",
        "/records/a/b",
        "/persons/%00",
        "/persons/%ff",
        "/classes/x/1",
        "/years/1",
        "/volumes/9",
        "//example.org",
    ];
    let bad = [
        "/search?page=0",
        "/search?year=MCM",
        "/search?class=1",
        "/persons?role=x",
        "/search?years=x",
    ];
    for (path, status) in not_found
        .map(|path| (path, 404))
        .into_iter()
        .chain(bad.map(|path| (path, 400)))
    {
        let reply = server.get(path);
        assert!(
            reply.status == status
                && reply.body.contains("role=\"search\"")
                && !reply.body.contains("href=\"//"),
            "{path}: {}",
            reply.status
        );
    }
    for path in [
        "/",
        "/classes",
        "/persons",
        "/years",
        "/search?q=%00%ff",
        "/search?page=18446744073709551615&limit=0",
    ] {
        assert_eq!(server.get(path).status, 200, "{path}");
    }
}

#[test]
fn a_collection_and_its_chapters_lead_to_each_other() {
    let install = Install::new();
    install.succeed(&[
        "import",
        install.write(
            "v.txt",
            "5 Говорите. – Скопје : МАНУ, 1976. – 200с.\n6 Родот. – МЈ 4, 1953, 1–2.\n9 Членот. – [5], 1976, 1–9.",
        ),
    ]);
    let server = install.serve(&[]);
    assert!(
        server
            .get("/records/1/9")
            .body
            .contains("<a href=\"/records/1/5\">Говорите (1/5)</a>")
    );
    assert!(
        server
            .get("/records/1/5")
            .body
            .contains("Во овој зборник</h2><ol class=\"entries\"><li id=\"r1-9\">")
    );
}
