//! Commands reach the right database, and slow clients or writers do not hold up readers.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use crate::editor::PASSWORD;
use crate::support::{Install, eventually, sample, volume};

/// Holds the writers' lock from another connection, as a slow writer would.
pub struct WritersLock<'a>(&'a Install, Child);

impl Install {
    pub fn hold_writers_lock(&self) -> WritersLock<'_> {
        let mut psql = self
            .psql()
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        writeln!(
            psql.stdin.as_mut().unwrap(),
            "SELECT pg_advisory_lock({});",
            0x626d6a
        )
        .unwrap();
        let lock = WritersLock(self, psql);
        lock.wait_for("granted");
        lock
    }
}

impl WritersLock<'_> {
    fn wait_for(&self, state: &str) {
        let query = format!(
            "SELECT 'found' FROM pg_locks WHERE objid = {} AND {state}",
            0x626d6a
        );
        eventually(state, || {
            String::from_utf8_lossy(&self.0.psql().args(["-c", &query]).output().unwrap().stdout)
                .contains("found")
        });
    }

    pub fn release_when_awaited(mut self) {
        self.wait_for("NOT granted");
        drop(self.1.stdin.take());
        self.1.wait().unwrap();
    }
}

#[test]
fn a_command_reaches_the_catalogue_that_its_folder_serves() {
    let host = Install::new();
    let _database = host.serve(&["--demo"]);
    let mut service = host.guest();
    let server = service.serve(&[]);
    let settings = std::mem::take(&mut service.environment);
    assert!(service.run(&["backup", "copy"]).err.contains("17 records"));
    service.succeed(&["import", &sample("faults/roundtrip.bib")]);
    assert!(server.total() == 22 && !service.data_dir.join("postgres").exists());

    // The first release did not write this file into the data folder.
    drop(server);
    std::fs::remove_file(service.data_dir.join("database-url")).unwrap();
    for command in [&["backup", "copy"][..], &["import", &sample("bmj-2.txt")]] {
        assert!(service.fail(command).contains("its catalogue is elsewhere"));
    }
    let mut other = Install::new();
    assert!(
        other
            .fail(&["backup", "copy"])
            .contains("There is no catalogue")
            && !other.data_dir.exists()
    );
    let _own = other.serve(&[]);
    other.environment = settings;
    assert!(
        other
            .fail(&["import", &sample("bmj-2.txt")])
            .contains("serves another catalogue")
    );
}

#[test]
fn a_url_needs_no_host_and_a_database_needs_utf_8() {
    let host = Install::new();
    let _database = host.serve(&["--demo"]);
    host.sql("CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
    let mut guest = host.guest();
    let url = guest.environment[0].1.clone();
    for place in ["", ":5432"] {
        guest.environment[0].1 = url.replace("localhost:5432", place);
        assert_eq!(guest.values("id").len(), 17);
    }
    guest.environment[0].1 = url.replace("/postgres?", "/latin?");
    for command in [
        &["serve", "--listen", "127.0.0.1:0"][..],
        &["backup", "copy"],
    ] {
        assert!(
            guest
                .fail(command)
                .contains("encoding is LATIN1, and bmj needs UTF8")
        );
    }
}

#[test]
fn an_https_address_locks_no_one_out_of_plain_http() {
    let install = Install::new();
    let (server, editor) = install.with_editor();
    editor.save("/admin/site", &[("base_url", "https://bmj.example.org")]);
    let (form, signed_in) = (
        server.get("/admin/login"),
        server.try_password("ana", PASSWORD),
    );
    assert!(
        [form.cookie("bmj_guest"), signed_in.cookie("bmj_login")]
            .iter()
            .all(|cookie| !cookie.unwrap().contains("Secure"))
    );
    let behind_a_proxy = server
        .with("origin", "https://bmj.example.org")
        .try_password("ana", PASSWORD);
    assert!(
        behind_a_proxy
            .cookie("bmj_login")
            .unwrap()
            .contains("Secure")
    );
}

#[test]
fn a_secure_cookie_never_stands_in_the_way_of_a_plain_one() {
    let install = Install::new();
    let (server, over_http) = install.with_editor();
    let over_https = server.with("x-forwarded-proto", "https");
    let names = |client: &crate::support::Client| {
        let replies = [
            client.get("/admin/login?lang=en"),
            client.try_password("ana", PASSWORD),
        ];
        let lines = replies
            .iter()
            .flat_map(|reply| reply.headers.get_all("set-cookie"));
        Vec::from_iter(
            lines.map(|line| line.to_str().unwrap().split('=').next().unwrap().to_owned()),
        )
    };
    let (secure, plain) = (names(&over_https), names(&server));
    assert!(
        secure.len() == 4 && secure.iter().all(|name| !plain.contains(name)),
        "{secure:?}"
    );

    let mut both = over_https.sign_in("ana");
    let cookies = [&over_http, &both].map(|editor| editor.client.headers.last().unwrap().1.clone());
    both.client = both.client.with("cookie", &cookies.join("; "));
    let signed_out = both.post("/admin/logout", &[]);
    assert!(
        ["bmj_login=;", "bmj_login_secure=;"]
            .iter()
            .all(|removed| signed_out.cookie(removed).is_some())
    );
}

#[test]
fn slow_downloads_leave_room_for_others() {
    let install = Install::new();
    // The export must be larger than the sockets' buffers, or a download would not stall.
    install.import(&volume(&"долг наслов ".repeat(1_500), 120));
    let server = install.serve(&[]);
    let stalled = |_| {
        let mut socket = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
        socket
            .write_all(b"GET /export?format=jsonl HTTP/1.1\r\nHost: localhost\r\n\r\n")
            .unwrap();
        let mut status = [0; 12];
        socket.read_exact(&mut status).unwrap();
        assert_eq!(&status, b"HTTP/1.1 200");
        socket
    };
    let mut slow: Vec<TcpStream> = (0..12).map(stalled).collect();
    assert_eq!(server.get("/export?format=ris&record=1/1").status, 200);
    let mut rest = Vec::new();
    while !rest.ends_with(b"\r\n0\r\n\r\n") {
        let mut chunk = [0; 1 << 16];
        let read = slow[0].read(&mut chunk).unwrap();
        assert!(read > 0, "the first is still whole");
        rest = [&rest[rest.len().saturating_sub(8)..], &chunk[..read]].concat();
    }
}

#[test]
fn saves_that_wait_leave_the_record_pages_alone() {
    let install = Install::new();
    install.import(&volume("стар", 30));
    let (server, editor) = install.with_editor();
    let lock = install.hold_writers_lock();
    std::thread::scope(|scope| {
        for number in 1..=30 {
            let editor = &editor;
            scope.spawn(move || editor.correct(&format!("1/{number}"), &[("title", "Нов")]));
        }
        lock.wait_for("NOT granted");
        let statuses: Vec<u16> = (0..60).map(|_| server.get("/records/1/1").status).collect();
        lock.release_when_awaited();
        assert_eq!(statuses, [200; 60]);
    });
    assert_eq!(install.values("title"), ["Нов"; 30]);
}

#[test]
fn a_failed_uploads_cause_is_logged() {
    let install = Install::new();
    let (_server, editor) = install.with_editor();
    editor.get(&editor.preview("%PDF-1.4", ""));
    install.sql("ALTER TABLE records ADD CONSTRAINT a_fault CHECK (number < 0)");
    let progress = editor.save(&editor.preview(&volume("нов", 2), ""), &[]);
    eventually("it fails", || {
        editor.get(&progress).body.contains("The database failed")
    });
    assert!(
        install.log().contains("The file is a PDF") && install.log().contains("a_fault"),
        "{}",
        install.log()
    );
}
