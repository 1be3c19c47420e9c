//! Who may open the editors' routes, and how a login begins and ends.

use std::io::{BufRead, Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use bmj_app::admin_routes::Route;

use crate::editor::PASSWORD;
use crate::support::Install;

/// An example path for each route in the table, so that a new route is tested without being listed here.
fn admin_routes() -> Vec<String> {
    let examples = [
        ("{volume}", "2"),
        ("{number}", "1107"),
        ("{code}", "2.5"),
        ("{name}", "SFPS"),
        ("{id}", "1"),
        ("{*rest}", "x/y"),
    ];
    Route::ALL
        .iter()
        .map(|route| {
            examples
                .iter()
                .fold(route.path().to_owned(), |route, (part, example)| {
                    route.replace(part, example)
                })
        })
        .collect()
}

#[test]
fn one_guard_covers_every_route() {
    let install = Install::new();
    let server = install.serve(&["--demo"]);
    install.add_account("ana", &["--admin"]);
    install.add_account("eli", &[]);
    let (administrator, editor) = (server.sign_in("ana"), server.sign_in("eli"));
    let commands = [
        ("do", "delete"),
        ("confirmed", "yes"),
        ("name_en", "Changed"),
    ];
    let history = administrator.get("/admin/history").body;
    let routes = admin_routes();
    assert!(routes.len() > 20);
    for route in &routes {
        if !["/admin/login", "/admin/setup"].contains(&route.as_str()) {
            let with_a_token = [&commands[..], &[("csrf", &editor.csrf)]].concat();
            for reply in [
                server.get(route),
                server.post(route, &with_a_token),
                server.with("cookie", "bmj_login=guessed").get(route),
            ] {
                assert!(
                    reply.status == 303 && reply.header("location").starts_with("/admin/login"),
                    "a stranger at {route}: {}",
                    reply.status
                );
            }
        }
        for token in ["", "guessed", &editor.csrf] {
            assert_eq!(
                administrator
                    .client
                    .post(route, &[&commands[..], &[("csrf", token)]].concat())
                    .status,
                403,
                "{route}"
            );
        }
        let is_for_administrators = ["/admin/accounts", "/admin/site", "/admin/setup"]
            .iter()
            .any(|area| route.starts_with(area));
        assert_eq!(
            editor
                .get(&format!("{route}?do=delete&confirmed=yes"))
                .status
                == 403,
            is_for_administrators,
            "an editor at {route}"
        );
        assert!(
            !is_for_administrators || editor.post(route, &commands).status == 403,
            "an editor at {route}"
        );
    }
    assert_eq!(administrator.get("/admin/history").body, history);
}

/// A server that answers before it has read the body closes the connection, and a client that reuses the
/// connection then fails, depending on timing. Here the body always comes late.
#[test]
fn a_refused_form_leaves_its_connection_usable() {
    let install = Install::new();
    install.add_account("eli", &[]);
    let server = install.serve(&[]);
    let editor = server.sign_in("eli");
    for cookie in ["", &editor.client.headers[0].1] {
        for route in admin_routes() {
            let mut stream = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
            let head = format!(
                "POST {route} HTTP/1.1\r\nHost: x\r\nCookie: {cookie}\r\nContent-Length: 6\r\n\r\n"
            );
            stream.write_all(head.as_bytes()).unwrap();
            std::thread::sleep(Duration::from_millis(50));
            stream
                .write_all(
                    b"csrf=xGET /robots.txt HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n",
                )
                .unwrap();
            let mut answers = String::new();
            stream.read_to_string(&mut answers).unwrap();
            assert!(answers.contains("Disallow: /admin"), "{route}: {answers}");
        }
    }
}

#[test]
fn the_first_administrator_comes_from_a_link_that_works_once() {
    let install = Install::new();
    let mut server = install.serve(&[]);
    let line = (&mut server.output).lines().next().unwrap().unwrap();
    let link = &line[line.find("/admin/setup").unwrap()..];
    assert_eq!(server.get("/admin/setup?token=guessed").status, 403);
    assert_eq!(
        server
            .post_as_guest(link, &[("name", "ana"), ("password", "short")])
            .status,
        422
    );
    assert!(
        server
            .post_as_guest(link, &[("name", "ana"), ("password", PASSWORD)])
            .cookie("bmj_login")
            .is_some()
    );
    assert_eq!(
        (server.get(link).status, install.succeed(&["user", "list"])),
        (403, "ana\tadministrator\n".to_owned())
    );
}

#[test]
fn a_login_ends_on_sign_out_password_change_and_disabling() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let cookie = server
        .with("x-forwarded-proto", "https")
        .try_password("Ana", PASSWORD)
        .cookie("bmj_login")
        .unwrap()
        .to_owned();
    assert!(
        ["HttpOnly", "SameSite=Lax", "Secure", "Max-Age"]
            .iter()
            .all(|attribute| cookie.contains(attribute)),
        "{cookie}"
    );

    let endings: [&dyn Fn(&crate::editor::Editor); 4] = [
        &|editor| drop(editor.post("/admin/logout", &[])),
        &|editor| {
            drop(editor.save(
                "/admin/password",
                &[("current", PASSWORD), ("password", PASSWORD)],
            ))
        },
        &|_| drop(install.run_with_input(&["user", "passwd", "ana", "--password-stdin"], PASSWORD)),
        &|_| drop(install.succeed(&["user", "disable", "ana"])),
    ];
    for end in endings {
        let editor = server.sign_in("ana");
        assert!(
            editor
                .get("/records/2/110")
                .body
                .contains("/admin/records/2/110")
        );
        end(&editor);
        assert!(
            editor.get("/admin").status == 303
                && !editor.get("/records/2/110").body.contains("/admin/records")
        );
    }
    assert_eq!(server.try_password("ana", PASSWORD).status, 422);
    assert!(
        install
            .fail(&["user", "disable", "nobody"])
            .contains("no account named nobody")
    );
}

#[test]
fn failed_sign_ins_are_throttled_alike_for_any_name() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let (direct, proxied) = (
        install.serve(&[]),
        install.serve(&["--trusted-proxy", "127.0.0.1"]),
    );
    let answers = |name| {
        (0..6)
            .map(|_| direct.try_password(name, "wrong"))
            .map(|reply| {
                (
                    reply.status,
                    reply.between("role=\"alert\"", "</p>").collect(),
                )
            })
            .collect::<Vec<(u16, String)>>()
    };
    let known = answers("ana");
    assert_eq!(
        (known[4].0, known[5].0, &known),
        (422, 429, &answers("nobody"))
    );
    let from_elsewhere = |server: &crate::support::Server| {
        server
            .with("x-forwarded-for", "192.0.2.7")
            .try_password("ana", PASSWORD)
            .status
    };
    assert_eq!(
        [from_elsewhere(&direct), from_elsewhere(&proxied)],
        [429, 303]
    );
    let leads_away = proxied.with("x-forwarded-for", "192.0.2.7").post_as_guest(
        "/admin/login",
        &[
            ("name", "ana"),
            ("password", PASSWORD),
            ("next", "//example.org"),
        ],
    );
    assert_eq!(leads_away.header("location"), "/admin");
}
