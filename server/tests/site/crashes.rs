//! Kills the server, an import or the database at seeded random moments. `BMJ_KILLS` sets how many
//! times.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use rustix::process::Signal;

use crate::editor::Editor;
use crate::support::{Install, Server, encoded, eventually, signal, volume};

const RECORDS: usize = 600;

/// Each save adds a record. Returns the titles that the site confirmed.
fn keep_editing(editor: &Editor, round: u64, is_over: &AtomicBool) -> Vec<String> {
    let titles = (0..)
        .map(|edit| format!("edit{round}x{edit}x"))
        .take_while(|_| !is_over.load(Ordering::SeqCst));
    let save = |title: &String| {
        let fields = [
            ("do", "save"),
            ("volume", "1"),
            ("kind", "book"),
            ("title", title),
            ("year", "1967"),
            ("csrf", &editor.csrf),
        ];
        // A server that is killed gives no answer.
        let reply = editor
            .client
            .try_send("POST", "/admin/new", encoded(&fields).as_bytes());
        let status = reply.ok().map(|reply| reply.status);
        assert!(matches!(status, None | Some(303 | 503)), "{status:?}");
        std::thread::sleep(Duration::from_millis(5));
        status == Some(303)
    };
    titles.filter(save).collect()
}

fn size_of(server: &Server, volume: &str) -> u64 {
    server
        .get(&format!("/api/v1/search?limit=0&volume={volume}"))
        .json()["total"]
        .as_u64()
        .unwrap()
}

#[test]
fn no_confirmed_change_is_lost_and_no_half_import_shows() {
    let kills: u64 = std::env::var("BMJ_KILLS").map_or(8, |count| count.parse().unwrap());
    let install = Install::new();
    install.add_account("ana", &[]);
    install.import(&volume("прв", 1));
    let mut server = install.serve(&[]);
    let (mut editor, mut chance) = (server.sign_in("ana"), fastrand::Rng::with_seed(1967));
    let (mut confirmed, mut whole) = (Vec::new(), 0);
    for round in 0..kills {
        let (number, is_over) = ((round + 2).to_string(), AtomicBool::new(false));
        let file = install.write("volume.txt", volume(&number, RECORDS));
        let mut import = install
            .command(&["import", file, "--volume", &number])
            .spawn()
            .unwrap();
        std::thread::scope(|scope| {
            let editing = scope.spawn(|| keep_editing(&editor, round, &is_over));
            std::thread::sleep(Duration::from_millis(chance.u64(..1_500)));
            let postgres = install.postgres_pid().unwrap();
            match round % 4 {
                0 => _ = server.stop(Signal::KILL),
                1 => import.kill().unwrap(),
                2 => signal(postgres, Signal::KILL),
                _ => {
                    let workers = std::fs::read_to_string(format!(
                        "/proc/{postgres}/task/{postgres}/children"
                    ))
                    .unwrap_or_default();
                    let workers = workers.split_whitespace().map(|pid| pid.parse().unwrap());
                    [server.child.id(), import.id(), postgres]
                        .into_iter()
                        .chain(workers)
                        .for_each(|pid| signal(pid, Signal::KILL));
                    server.stop(Signal::KILL);
                }
            }
            is_over.store(true, Ordering::SeqCst);
            confirmed.extend(editing.join().unwrap());
        });
        let is_confirmed = import.wait_with_output().unwrap().status.success();
        if server.child.try_wait().unwrap().is_some() {
            server = install.serve(&[]);
            editor.client.url.clone_from(&server.url);
        }
        eventually("healthy", || server.get("/healthz").status == 200);
        let size = size_of(&server, &number);
        assert!(
            size == RECORDS as u64 || (size == 0 && !is_confirmed),
            "round {round}: {size}"
        );
        whole += u64::from(size > 0);
        let stored = install.succeed(&["export", "--format", "jsonl", "--volume", "1"]);
        assert_eq!(
            confirmed.iter().find(|title| !stored.contains(*title)),
            None,
            "round {round}"
        );
        install.succeed(&["check"]);
    }
    println!(
        "{kills} kills: {} confirmed edits, {whole} whole imports",
        confirmed.len()
    );
    assert!(!confirmed.is_empty() && whole > 0);
}
