//! A damaged index, a database that is down, a full disk.

use std::fs;
use std::os::unix::fs::FileExt;
use std::path::PathBuf;
use std::process::Command;

use rustix::process::Signal;

use crate::support::{Install, eventually, sample, volume};

type Damage<'a> = &'a dyn Fn(&Install);

fn overwrite_records(install: &Install) {
    for file in install
        .index_files()
        .iter()
        .filter(|file| file.extension().is_some_and(|kind| kind == "records"))
    {
        fs::File::options()
            .write(true)
            .open(file)
            .and_then(|file| file.write_all_at(&[0; 200], 20))
            .ok();
    }
}

fn empty_all(install: &Install) {
    // Errors are ignored, because a running server may be deleting some of the files.
    install
        .index_files()
        .iter()
        .for_each(|file| _ = fs::write(file, ""));
}

fn delete_index(install: &Install) {
    fs::rename(
        install.data_dir.join("index"),
        tempfile::tempdir_in(&install.root).unwrap(),
    )
    .unwrap();
}

#[test]
fn check_finds_a_bad_index_and_the_next_start_rebuilds_it() {
    let install = Install::new();
    install.succeed(&["check"]);
    install.succeed(&["import", &sample("bmj-2.txt")]);
    let relabel = |from: &'static str, to: &'static str| {
        move |install: &Install| {
            let label = install
                .index_files()
                .into_iter()
                .find(|file| file.ends_with("meta.json"))
                .unwrap();
            fs::write(
                &label,
                fs::read_to_string(&label).unwrap().replace(from, to),
            )
            .unwrap();
        }
    };

    let damages: [(Damage, &str); 6] = [
        (&delete_index, "no index"),
        (&overwrite_records, "damaged"),
        (&empty_all, "reindex"),
        (
            &relabel(r#"version\":"#, r#"version\":9"#),
            "another version",
        ),
        (
            &relabel(r#"layout\":"#, r#"layout\":7,\"was\":"#),
            "another version",
        ),
        (
            &relabel(r#"identity\":\""#, r#"identity\":\"x"#),
            "not of this database",
        ),
    ];
    for (damage, complaint) in damages {
        damage(&install);
        assert!(install.fail(&["check"]).contains(complaint), "{complaint}");
        assert_eq!(install.serve(&[]).found("author", "Milicik"), "2/1107");
        assert!(install.succeed(&["check"]).contains("10 records"));
    }
}

#[test]
fn the_index_is_rebuilt_while_the_site_answers() {
    let install = Install::new();
    install.succeed(&["import", install.write("volume.txt", volume("први", 1_500))]);
    let server = install.serve(&[]);
    let (before, mut reindex) = (
        install.index_files(),
        install.command(&["reindex"]).spawn().unwrap(),
    );
    while reindex.try_wait().unwrap().is_none() {
        assert_eq!(
            (server.total(), server.get("/healthz").status),
            (1_500, 200)
        );
    }
    assert!(reindex.wait().unwrap().success());
    eventually("the old files are gone", || !before[0].exists());
    for damage in [delete_index, overwrite_records, empty_all] {
        damage(&install);
        assert_eq!(server.found("title", "7"), "1/7");
        eventually("rebuilt", || {
            install.run(&["check"]).ok && server.get("/search?q=1").status == 200
        });
    }

    install.sql(r#"UPDATE records SET stored = jsonb_set(stored, '{record,title}', '"Друго"') WHERE number = 7"#);
    let complaints = install.run(&["check"]);
    assert!(
        !complaints.ok
            && complaints.err.contains("1/7: the index differs")
            && complaints.err.contains("1/7: the record differs")
    );
    install.succeed(&["reindex"]);
    eventually("the new index answers", || {
        server.found("title", "drugo") == "1/7"
    });
}

#[test]
fn search_answers_while_the_database_is_down_and_all_recovers() {
    let host = Install::new();
    let mut keeps_it_running = host.serve(&["--demo"]);
    let guest = host.guest();
    let server = guest.serve(&[]);
    keeps_it_running.stop(Signal::TERM);
    assert_eq!(
        (
            server.found("any", "Milicik").as_str(),
            ["/search?q=recnik", "/records/2/1107"].map(|path| server.get(path).status)
        ),
        ("2/1107", [200; 2])
    );
    for path in [
        "/records/2/9999?lang=en",
        "/api/v1/records/2/1107",
        "/admin/login?lang=en",
        "/oai?verb=Identify&lang=en",
        "/healthz",
    ] {
        let reply = server.get(path);
        assert!(
            reply.status == 503 && reply.body.contains("database is not answering"),
            "{path}"
        );
    }
    let _back = host.serve(&[]);
    host.succeed(&["import", host.write("volume.txt", volume("нов", 3))]);
    eventually("recovered", || {
        server.total() == 20 && server.get("/records/2/1107").status == 200
    });
}

#[test]
fn two_servers_share_edits_and_logins() {
    let host = Install::new();
    host.add_account("ana", &[]);
    let first = host.serve(&["--demo"]);
    let guest = host.guest();
    let second = guest.serve(&[]);
    let mut editor = first.sign_in("ana");
    for (here, there, title) in [(&second, &first, "zebra"), (&first, &second, "yak")] {
        editor.client.url.clone_from(&here.url);
        editor.save(
            "/admin/new",
            &[
                ("volume", "2"),
                ("kind", "book"),
                ("title", title),
                ("year", "1967"),
            ],
        );
        eventually("the other has it", || {
            !there.found("title", title).is_empty()
        });
    }
    editor.post("/admin/logout", &[]);
    editor.client.url.clone_from(&second.url);
    assert_eq!(editor.get("/admin").status, 303);
}

struct SmallDisk(PathBuf);

impl Drop for SmallDisk {
    fn drop(&mut self) {
        Command::new("umount")
            .arg("--lazy")
            .arg(&self.0)
            .status()
            .ok();
    }
}

#[test]
fn a_full_disk_gives_an_error_and_damages_nothing() {
    let install = Install::new();
    fs::create_dir(&install.data_dir).unwrap();
    let mount = Command::new("mount")
        .args(["-t", "tmpfs", "-o", "size=120m,mode=755", "none"])
        .arg(&install.data_dir)
        .output();
    if !mount.is_ok_and(|ran| ran.status.success()) {
        return eprintln!("skipped: it needs the right to mount a small disk");
    }
    let _disk = SmallDisk(install.data_dir.clone());
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo"]);
    let (editor, before) = (
        server.sign_in("ana"),
        install.succeed(&["export", "--format", "jsonl"]),
    );
    let (file, filler) = (
        install.write("volume.txt", volume("голем", 2_000)),
        install.data_dir.join("filler"),
    );
    eventually("the daily backup", || {
        install.log().contains("backup is made")
    });
    assert!(fs::write(&filler, vec![1; 120 << 20]).is_err());

    let says_why = |text: &str| text.contains("disk is full") || text.contains("No space left");
    let import = install.run(&["import", file]);
    assert!(!import.ok && says_why(&import.err), "{}", import.err);
    let backup = install.run(&["backup", install.data_dir.join("copy").to_str().unwrap()]);
    assert!(
        !backup.ok && says_why(&backup.err) && !install.data_dir.join("copy").exists(),
        "{}",
        backup.err
    );
    let upload = editor.upload("volume.txt", volume("голем", 20_000).as_bytes());
    assert!(
        upload.status == 507 && says_why(&upload.body),
        "{}",
        upload.status
    );
    assert_eq!(server.found("author", "Milicik"), "2/1107");

    fs::remove_file(filler).unwrap();
    assert_eq!(install.succeed(&["export", "--format", "jsonl"]), before);
    install.succeed(&["import", file]);
    eventually("the import shows", || server.total() == 2_017);
    install.succeed(&["check"]);
}
