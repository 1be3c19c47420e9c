//! A volume or a list is imported again. The records are invented.

use serde_json::Value;

use crate::editor::Editor;
use crate::support::{Install, Ran, Server, eventually};

const LINES: [&str; 5] = [
    "Ридов, Ана: Членот во охридскиот говор. – МЈ 4, 1953, 1–9.",
    "Зорев, Пане: Речник на езерските села. – Скопје : Трска, 1960. – 212с.",
    "Говорите во Македонија. – Скопје : Извор, 1976. – 300с.",
    "Ридов, Ана: Акцентот во Тиквеш. – [3], 1976, 105–118.",
    "Трајанов, Ило: Прилози за топонимијата I. – МЈ 5, 1954, 20–30.",
];
const INSERTED: &str = "Езерска, Мара: Заменките во Преспа. – МЈ 6, 1955, 40–44.";

fn numbered(lines: &[&str]) -> String {
    (1..)
        .zip(lines)
        .map(|(number, line)| format!("{number} {line}\n"))
        .collect()
}

impl Install {
    /// Imports the text into volume 1.
    pub fn import(&self, text: &str) -> Ran {
        let ran = self.run(&["import", "--volume", "1", self.write("file", text)]);
        assert!(ran.ok, "{}", ran.err);
        ran
    }

    /// The values that the records have under these keys, as one line for each.
    pub fn values(&self, keys: &str) -> Vec<String> {
        let row = |line: &str| {
            let record: Value = serde_json::from_str(line).unwrap();
            let text = |key| {
                record[key]
                    .as_str()
                    .map_or_else(|| record[key].to_string(), str::to_owned)
            };
            keys.split(' ').map(text).collect::<Vec<_>>().join(" ")
        };
        self.succeed(&["export", "--format", "jsonl"])
            .lines()
            .map(row)
            .collect()
    }

    pub fn with_editor(&self) -> (Server, Editor) {
        self.add_account("ana", &["--admin"]);
        let server = self.serve(&[]);
        let editor = server.sign_in("ana");
        (server, editor)
    }
}

impl Editor {
    /// Sends the record's form as it is drawn, but for these fields.
    pub fn correct(&self, id: &str, changed: &[(&str, &str)]) {
        let path = format!("/admin/records/{id}");
        let drawn = self.drawn(&path);
        let kept = drawn
            .iter()
            .filter(|(name, _)| changed.iter().all(|(own, _)| own != name));
        let kept = kept.map(|(name, value)| (name.as_str(), value.as_str()));
        self.save(
            &path,
            &kept.chain(changed.iter().copied()).collect::<Vec<_>>(),
        );
    }

    /// The values that a record's form must always send: the title, and the rows of names and
    /// classes.
    fn drawn(&self, path: &str) -> Vec<(String, String)> {
        let record = self.get(&path.replace("/admin", "/api/v1")).json();
        let mut fields = vec![(
            "title".to_owned(),
            record["title"].as_str().unwrap().to_owned(),
        )];
        for (key, name) in [("authors", "person"), ("classes", "class")] {
            fields.extend(
                record[key]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|it| (name.to_owned(), it.as_str().unwrap().to_owned())),
            );
        }
        fields
    }

    /// Confirms a preview, and waits for the end.
    pub fn confirm(&self, preview: &str, choices: &[(&str, &str)]) {
        let seen = self.get(preview).value("seen");
        let progress = self.save(preview, &[choices, &[("seen", &seen)]].concat());
        eventually("it is stored", || {
            self.get(&progress).body.contains("role=\"status\"")
        });
    }

    pub fn preview(&self, text: &str, query: &str) -> String {
        format!(
            "{}{query}",
            self.upload("file.txt", text.as_bytes()).header("location")
        )
    }
}

#[test]
fn an_inserted_line_shifts_the_printed_numbers_and_no_address() {
    let install = Install::new();
    install.import(&numbered(&LINES));
    let (server, editor) = install.with_editor();
    editor.correct("1/4", &[("keywords", "акцент")]);
    let edition = numbered(&[&LINES[..2], &[INSERTED], &LINES[2..]].concat()).replace("[3]", "[4]");
    let preview = editor.get(&editor.preview(&edition, "?volume=1")).body;
    assert!(
        preview.contains("The file is renumbered. Records that get another printed number: 3.")
    );
    let ran = install.import(&edition);
    assert!(
        ran.out.contains("1 new, 3 changed, 2 unchanged") && ran.err.contains("renumbered"),
        "{}",
        ran.out
    );
    assert_eq!(
        install.values("id printed_number year collection keywords")[2..],
        [
            "1/3 4 1976 null []",
            "1/4 5 1976 1/3 [\"акцент\"]",
            "1/5 6 1954 null []",
            "1/7 3 1955 null []"
        ]
    );
    assert_eq!(
        [server.found("any", "1/3"), server.found("any", "1/6")],
        ["1/3 1/7", "1/5"]
    );
    assert_eq!(
        server.get("/api/v1/search?q=1/3").json()["hits"][0]["id"],
        "1/3"
    );
    assert!(
        install
            .import(&edition)
            .out
            .contains("0 new, 0 changed, 6 unchanged")
    );
}

#[test]
fn a_number_with_a_letter_keeps_its_address_when_it_becomes_a_plain_one() {
    let install = Install::new();
    install.import(&format!("{}2а {INSERTED}", numbered(&LINES[..2])));
    let server = install.serve(&[]);
    assert_eq!(
        [server.found("any", "1/2а"), server.found("any", "1/2a")],
        ["1/3", "1/3"]
    );
    install.import(&format!(
        "{}2а {INSERTED}\n3 {}",
        numbered(&LINES[..2]),
        LINES[4]
    ));
    assert_eq!(
        install.values("id printed_number year")[2..],
        ["1/3 2а 1955", "1/4 3 1954"]
    );
    install.import(&numbered(&[LINES[0], LINES[1], INSERTED, LINES[4]]));
    assert_eq!(
        install.values("id printed_number year warnings")[2..],
        ["1/3 3 1955 []", "1/4 4 1954 []"]
    );
}

#[test]
fn one_line_is_another_work_when_its_number_means_another_collection() {
    let [first, second] =
        ["Песни", "Сказни"].map(|title| format!("{title}. – Скопје : Извор, 1976. – 300с."));
    let [in_1, in_2] =
        [1, 2].map(|number| format!("Ридов, Ана: Предговор. – [{number}], 1976, 5–7."));
    let install = Install::new();
    install.import(&numbered(&[&first, &in_1]));
    install.import(&numbered(&[&second, &first, &in_1, &in_2]));
    assert_eq!(
        install.values("id printed_number collection"),
        ["1/1 2 null", "1/2 4 1/1", "1/3 3 1/5", "1/5 1 null"]
    );
}

#[test]
fn the_address_of_an_undone_import_goes_to_no_other_work() {
    let install = Install::new();
    install.import(&numbered(&LINES[..2]));
    let (server, editor) = install.with_editor();
    editor.save("/admin/history/1", &[]);
    assert!(
        install
            .succeed(&["import", install.write("other", numbered(&[LINES[4]]))])
            .contains("volume 2")
    );
    install.import(&numbered(&[INSERTED, LINES[1]]));
    assert_eq!(
        install.values("id printed_number year"),
        ["1/2 2 1960", "1/3 1 1955", "2/1 1 1954"]
    );
    assert_eq!(server.get("/records/1/1").status, 410);
    let typed = editor.post(
        "/admin/new",
        &[
            ("do", "save"),
            ("volume", "1"),
            ("number", "1"),
            ("title", "Друго"),
        ],
    );
    assert!(typed.body.contains("The number 1/1 is taken"));
}

#[test]
fn a_typo_is_a_change_and_another_part_or_edition_is_another_work() {
    let list = [LINES[0], LINES[1], LINES[4]].join("\n");
    let bibtex = "@book{a, author = {Zorev, Pane}, title = {A dictionary of the lake villages}, publisher = {Reed}, year = 1960}
        @article{b, author = {Ridov, Ana}, title = {On stress}, journal = {Speech}, year = 1953, doi = {10.5555/b}}";
    let preface = "Ридов, Ана: Предговор. – Во: Песни. – Скопје : Трска, 1959, 5–8.";
    let editorial = "Ridov, Ana: A word from the editor. – Speech 20, 1995, 1–2.";
    let install = Install::new();
    let cases = [
        (
            list.as_str(),
            "охридскиот",
            "охрдискиот",
            "0 new, 1 changed",
        ),
        (&list, "Зорев", "Зоров", "0 new, 1 changed"),
        (&list, "1953", "1935", "0 new, 1 changed"),
        (&list, "Трска", "Култура", "0 new, 1 changed"),
        (&list, "села", "села: со карта", "0 new, 1 changed"),
        (
            &list,
            "I. – МЈ 5, 1954, 20–30",
            "II. – МЈ 5, 1954, 31–39",
            "1 new, 0 changed",
        ),
        (
            &list,
            "МЈ 5, 1954, 20–30",
            "МЈ 6, 1955, 7–12",
            "1 new, 0 changed",
        ),
        (
            &list,
            "Скопје : Трска, 1960",
            "2. изд. – Скопје : Трска, 1970",
            "1 new, 0 changed",
        ),
        (&list, "села. – ", "села. – Т. 2. – ", "1 new, 0 changed"),
        (
            &list,
            "Зорев, Пане: Речник на езерските села. – Скопје : Трска, 1960",
            "Зорев-Езерски, Пане: Речник на езерските села. – Скопје : Трска, 1961",
            "0 new, 1 changed",
        ),
        (preface, "Песни", "Сказни и преданија", "1 new, 0 changed"),
        (preface, "Предговор", "Предгвоор", "0 new, 1 changed"),
        (editorial, "20, 1995", "21, 1996", "1 new, 0 changed"),
        (bibtex, "dictionary", "dictonary", "0 new, 1 changed"),
        (
            bibtex,
            "{b, author = {Ridov, Ana}, title = {On stress}",
            "{c, author = {Ridov, Ana}, title = {Accent}",
            "0 new, 1 changed",
        ),
        (
            bibtex,
            "year = 1960",
            "year = 1970, edition = 2",
            "1 new, 0 changed",
        ),
    ];
    let _server = install.serve(&[]);
    for (volume, (text, from, to, outcome)) in
        (1..).map(|volume: u32| volume.to_string()).zip(cases)
    {
        let files = [
            install.write("first", text),
            install.write("second", text.replace(from, to)),
        ];
        let out = install.succeed(&["import", "--volume", &volume, files[0], files[1]]);
        assert!(out.lines().nth(1).unwrap().contains(outcome), "{to}: {out}");
    }
}

#[test]
fn an_unsure_match_is_asked_in_the_preview_and_added_on_the_command_line() {
    let install = Install::new();
    install.import(&numbered(&LINES));
    let (_server, editor) = install.with_editor();
    let edition =
        numbered(&LINES).replace("Членот во охридскиот говор", "Определеноста кај именките");
    let preview = editor.preview(&edition, "?volume=1");
    assert!(
        editor
            .get(&preview)
            .body
            .contains("It is the same work: change 1/1")
    );
    editor.confirm(&preview, &[("same", "0:1/1")]);
    assert_eq!(
        (install.values("title").len(), &*install.values("title")[0]),
        (5, "Определеноста кај именките")
    );

    let ran = install
        .import(&numbered(&LINES).replace("Членот во охридскиот говор", "Сосема друг наслов"));
    assert!(
        ran.err
            .contains("line 1: Added as the new record 1/6, but it may be the same work as 1/1"),
        "{}",
        ran.err
    );
}

#[test]
fn only_a_field_that_both_changed_differently_is_a_conflict() {
    let install = Install::new();
    install.import(&numbered(&LINES));
    let (_server, editor) = install.with_editor();
    editor.correct("1/1", &[("pages", "1–8")]);
    editor.correct("1/2", &[("keywords", "речници")]);
    editor.correct("1/3", &[("place", "Охрид")]);
    editor.correct("1/5", &[("pages", "20–31")]);
    let changes = [
        ("1–9", "1–7"),
        ("Членот", "Членoвите"),
        ("Трска", "Култура"),
        ("Скопје : Извор", "Битола : Извор"),
        ("20–30", "20–31"),
    ];
    let edition = changes
        .iter()
        .fold(numbered(&LINES), |text, (from, to)| text.replace(from, to));
    let ran = install.import(&edition);
    assert!(
        ran.out.contains("2 kept as editors corrected them")
            && ran.err.contains("Record 1/3 differs"),
        "{}",
        ran.out
    );
    let state = || install.values("pages place publisher keywords");
    let merged = [
        "1–8 null null []",
        "212 Скопје Култура [\"речници\"]",
        "300 Охрид Извор []",
        "105–118 null null []",
        "20–31 null null []",
    ];
    assert_eq!(state(), merged);
    assert!(install.values("title")[0].starts_with("Членoвите"));

    editor.confirm(
        &editor.preview(&edition, "?volume=1"),
        &[("conflicts", "ours"), ("overwrite", "1/1")],
    );
    assert_eq!(state(), merged);
    editor.confirm(
        &editor.preview(&edition, "?volume=1"),
        &[("conflicts", "file")],
    );
    assert_eq!(
        state()[..3],
        ["1–7 null null []", merged[1], "300 Битола Извор []"]
    );
}

#[test]
fn the_preview_groups_like_changes() {
    let line = |n: u32| format!("{n} Ридов, Ана: Речник {n}. – Скопје : Трска, 1960. – {n}с.\n");
    let (install, volume) = (Install::new(), (1..=300).map(line).collect::<String>());
    install.import(&volume);
    let (_server, editor) = install.with_editor();
    let url = editor.preview(&volume.replace("Трска", "Извор"), "?volume=1");
    let preview = editor.get(&url);
    let headings: Vec<String> = preview.between("<summary>", "</summary>").skip(1).collect();
    assert!(
        headings.len() == 1
            && headings[0].contains("Publisher: Трска → Извор")
            && headings[0].contains("300 records"),
        "{headings:?}"
    );
    assert!(
        editor
            .get(&format!("{url}&show=changed&group=0&page=6"))
            .body
            .contains("Речник 300")
    );
}

#[test]
fn a_file_that_mostly_repeats_a_volume_is_pointed_out() {
    let install = Install::new();
    install.import(&numbered(&LINES));
    let (_server, editor) = install.with_editor();
    let again = numbered(&[&LINES[..], &[INSERTED]].concat());
    let preview = editor.get(&editor.preview(&again, ""));
    assert!(
        preview
            .body
            .contains("Most of this file is already in volume 1")
            && preview.body.contains("?volume=1\"")
    );
    let said = |text: &str| {
        install
            .run(&["import", "--dry-run", install.write("again", text)])
            .err
    };
    assert!(
        said(&again).contains("already in volume 1")
            && !said(&numbered(&[LINES[0], INSERTED])).contains("already")
    );
}
