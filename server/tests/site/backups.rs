use std::fs;
use std::os::unix::fs::MetadataExt;

use crate::support::{Install, eventually, sample};

fn state(install: &Install) -> [String; 3] {
    [
        &["export", "--format", "jsonl"][..],
        &["export", "--format", "text"],
        &["user", "list"],
    ]
    .map(|command| install.succeed(command))
}

fn kept(install: &Install) -> Vec<String> {
    let files = fs::read_dir(install.data_dir.join("backups"))
        .into_iter()
        .flatten()
        .flatten();
    let mut names: Vec<String> = files
        .map(|file| file.file_name().to_string_lossy().into_owned())
        .collect();
    names.sort();
    names
}

#[test]
fn a_backup_of_a_running_site_comes_back_whole_elsewhere() {
    let (install, other) = (Install::new(), Install::new());
    install.add_account("ana", &["--admin"]);
    let server = install.serve(&["--demo"]);
    let editor = server.sign_in("ana");
    editor.save(
        "/admin/site",
        &[("name_en", "Renamed"), ("about_en", "a \\N\tb\n\\.\nend")],
    );
    editor.post(
        "/admin/records/2/1107",
        &[("do", "delete"), ("confirmed", "yes")],
    );
    let file = install.root.path().join("copy");
    install.succeed(&["backup", "copy"]);
    install.succeed(&["backup", "copy"]);
    assert_eq!(file.metadata().unwrap().mode() & 0o777, 0o600);
    other.write("downloaded", editor.get("/admin/site/backup").bytes);

    for source in [&[file.to_str().unwrap()][..], &["downloaded", "--force"]] {
        assert!(
            other
                .succeed(&[&["restore"], source].concat())
                .contains("16 records")
        );
        assert_eq!(state(&other), state(&install));
    }
    other.succeed(&["check"]);
    let restored = other.serve(&[]);
    let restored_editor = restored.sign_in("ana");
    for path in ["/about", "/admin/history"] {
        let [was, is] = [&editor, &restored_editor]
            .map(|editor| editor.get(path).between("<main", "</main>").next().unwrap());
        assert_eq!(was, is);
    }
    restored_editor.save("/admin/history/5", &[]);
    assert_eq!(restored.found("author", "Milicik"), "2/1107");
}

#[test]
fn a_restore_overwrites_only_when_told_and_the_site_follows() {
    let install = Install::new();
    install.succeed(&["import", &sample("bmj-3.txt")]);
    install.succeed(&["backup", "early"]);
    install.succeed(&["import", &sample("bmj-2.txt")]);
    let (server, before) = (install.serve(&[]), state(&install));
    assert!(install.fail(&["restore", "early"]).contains("--force"));
    assert_eq!(state(&install), before);

    install.succeed(&["restore", "early", "--force"]);
    eventually("the site follows", || server.total() == 7);
    assert_eq!(
        [
            server.get("/records/2/1107").status,
            server.get("/records/3/110").status
        ],
        [404, 200]
    );
    let replaced = kept(&install)
        .into_iter()
        .find(|name| name.starts_with("before-restore"))
        .unwrap();
    install.succeed(&[
        "restore",
        install
            .data_dir
            .join("backups")
            .join(replaced)
            .to_str()
            .unwrap(),
        "--force",
    ]);
    assert_eq!(state(&install), before);
}

#[test]
fn a_damaged_backup_is_refused_before_anything_changes() {
    let (install, other) = (Install::new(), Install::new());
    install.succeed(&["import", &sample("bmj-2.txt")]);
    install.succeed(&["backup", "whole"]);
    let whole = fs::read(install.root.path().join("whole")).unwrap();
    let cut = (0..whole.len())
        .step_by(211)
        .chain([whole.len() - 8, whole.len() - 1])
        .map(|length| whole[..length].to_vec());
    let flipped = (100..whole.len())
        .step_by(499)
        .map(|at| [&whole[..at], &[!whole[at]], &whole[at + 1..]].concat());
    for bytes in cut.chain(flipped).chain([b"some text".to_vec()]) {
        assert!(
            other
                .fail(&["restore", other.write("file", bytes), "--force"])
                .contains("damaged")
        );
    }
    assert!(!other.data_dir.exists());

    assert!(
        install
            .fail(&["backup", install.write("volume.txt", "1 Текст")])
            .contains("not a backup")
    );
    assert!(
        install
            .fail(&["backup", "missing/file"])
            .contains("missing/file")
    );
}

/// A release that adds a migration adds a fixture, and keeps the earlier ones.
#[test]
fn the_backup_of_every_released_schema_opens() {
    let fixtures = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");
    let install = Install::new();
    install.succeed(&["restore", &format!("{fixtures}/schema-2.bmj")]);
    install.succeed(&["check"]);
    let server = install.serve(&[]);
    assert_eq!(
        (server.total(), server.get("/records/2/112").status),
        (16, 410)
    );
    assert!(server.get("/?lang=en").body.contains("Fixture"));
    assert_eq!(
        server.get("/api/v1/persons?q=Milicik").json()["persons"][0]["born"],
        1931
    );
    server.sign_in("ana").save("/admin/history/5", &[]);
    assert_eq!(server.get("/records/2/112").status, 200);
}

/// In both fixtures, record 2/1104 was edited, then its class 2.5 became 2.12 and its periodical SFPS
/// became Studia, and then record 2/110 was merged into a draft's.
#[test]
fn old_versions_in_a_backup_follow_the_labels_that_changed_before_it() {
    for name in ["schema-5-labels.bmj", "schema-6.bmj"] {
        let install = Install::new();
        install.succeed(&[
            "restore",
            &format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR")),
        ]);
        let server = install.serve(&[]);
        server.sign_in("ana").save(
            "/admin/history/of?subject=record&key=2/1104",
            &[("version", "1")],
        );
        let record = server.get("/api/v1/records/2/1104").json();
        assert_eq!(
            [&record["classes"][0], &record["source"]],
            ["2.12", "Studia"],
            "{name}"
        );
        assert_eq!(server.get("/records/2/110").status, 200, "{name}");
        install.succeed(&["check"]);
    }
}

#[test]
fn daily_backups_are_made_and_rotated() {
    let install = Install::new();
    let folder = install.data_dir.join("backups");
    fs::create_dir_all(&folder).unwrap();
    let days = (1..=12)
        .flat_map(|month| (1..=20).map(move |day| format!("daily-2001-{month:02}-{day:02}.bmj")));
    days.chain([
        "before-upgrade-2001.bmj".to_owned(),
        "daily-notes.txt".to_owned(),
    ])
    .for_each(|name| fs::write(folder.join(name), "").unwrap());
    let _server = install.serve(&["--demo"]);
    // The backups of today, of 13 more days and of the first day of 11 months remain, with the two
    // other files.
    eventually("rotated", || {
        kept(&install).len() == 27 && !folder.join("daily-2001-12-07.bmj").exists()
    });
    let names = kept(&install);
    assert_eq!(
        [&names[1], &names[11], &names[12]],
        [
            "daily-2001-02-01.bmj",
            "daily-2001-12-01.bmj",
            "daily-2001-12-08.bmj"
        ]
    );
    assert!(
        Install::new()
            .succeed(&["restore", folder.join(&names[25]).to_str().unwrap()])
            .contains("17 records")
    );
}

#[test]
fn an_upgrade_is_preceded_by_a_backup_and_a_newer_catalogue_is_refused() {
    let install = Install::new();
    let server = install.serve(&["--demo"]);
    let guest = install.guest();
    install.sql(
        "DROP TABLE logins, accounts, invitations, failed_sign_ins, dismissals, uploads;
                 DELETE FROM _sqlx_migrations WHERE version = 2",
    );
    assert!(guest.run(&["user", "list"]).err.contains("before-upgrade"));
    assert_eq!(guest.run(&["user", "list"]).err, "");
    let earlier = guest.data_dir.join("backups").join(&kept(&guest)[0]);
    let other = Install::new();
    other.succeed(&["restore", earlier.to_str().unwrap()]);
    assert_eq!(state(&other), state(&guest));

    install.sql("INSERT INTO _sqlx_migrations VALUES (99, 'later', now(), true, '', 0)");
    assert!(guest.fail(&["check"]).contains("newer bmj"));
    drop(server);
    fs::write(install.data_dir.join("postgres/data/PG_VERSION"), "12\n").unwrap();
    let advice = install.fail(&["check"]);
    assert!(
        advice.contains("PostgreSQL 12") && advice.contains("bmj restore"),
        "{advice}"
    );
}

#[test]
fn what_root_writes_stays_the_owners() {
    if !rustix::process::geteuid().is_root() {
        return eprintln!("skipped: it needs root");
    }
    let install = Install::new();
    fs::create_dir(&install.data_dir).unwrap();
    std::os::unix::fs::chown(&install.data_dir, Some(65_534), Some(65_534)).unwrap();
    install.succeed(&["import", &sample("bmj-3.txt")]);
    assert!(
        install
            .index_files()
            .iter()
            .all(|file| file.metadata().unwrap().uid() == 65_534)
    );
}
