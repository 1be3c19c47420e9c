//! Steps that each work alone lose nothing when they are combined. The added records are invented.

use serde_json::{Value, json};

use crate::editor::Editor;
use crate::support::{Install, Server, eventually};

const LIST: &str = "1 Ќосев, Ана: Четврти. – МЈ 38, 1987, 1–2.
2 Зборник на трски. – Скопје : Трска, 1986. – 200с.
3 Ѓорчев, Ана: Втори. – [2], 1987, 3–4.
4 Жаров, Ана: Трети. – МЈ 38, 1987, 5–6.";

/// The sample volumes, with two editors.
struct Team {
    server: Server,
    install: Install,
    ana: Editor,
    eli: Editor,
}

impl Team {
    fn new() -> Team {
        let install = Install::new();
        let server = install.serve(&["--demo"]);
        let [ana, eli] = ["ana", "eli"].map(|name| {
            install.add_account(name, &[]);
            server.sign_in(name)
        });
        Team {
            server,
            install,
            ana,
            eli,
        }
    }

    /// Adds the draft volume 4.
    fn with_draft() -> Team {
        let team = Team::new();
        team.ana.import("list.txt", LIST, "?volume=4");
        team
    }

    fn renumber(&self, volume: u32) -> String {
        self.ana
            .act(&format!("/admin/volumes/{volume}"), &[("do", "renumber")])
    }

    fn publish(&self) -> String {
        self.ana.act("/admin/volumes/4", &[("do", "publish")])
    }

    fn merge(&self, merged: &str, kept: &str) -> String {
        self.ana.act(
            &format!("/admin/records/{merged}"),
            &[("do", "merge"), ("kept", kept)],
        )
    }

    fn export(&self, volume: &str, format: &str) -> String {
        self.install
            .succeed(&["export", "--volume", volume, "--format", format])
    }

    fn all(&self, volume: &str, key: &str) -> Value {
        let lines = self.export(volume, "jsonl");
        lines
            .lines()
            .map(|line| serde_json::from_str::<Value>(line).unwrap()[key].take())
            .collect()
    }

    /// The record as readers get it.
    fn record(&self, id: &str) -> Value {
        self.server.get(&format!("/api/v1/records/{id}")).json()
    }

    fn person(&self, name: &str) -> Value {
        let form = self
            .ana
            .open(&format!("/admin/persons/{}", path(name)), "save");
        let filled = form.fields.iter().filter(|(name, value)| {
            !value.is_empty() && !["csrf", "seen", "seen_at", "once"].contains(&name.as_str())
        });
        filled.cloned().collect()
    }
}

impl Drop for Team {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.install.succeed(&["check"]);
        }
    }
}

fn path(name: &str) -> String {
    String::from_iter(form_urlencoded::byte_serialize(name.as_bytes())).replace('+', "%20")
}

#[test]
fn an_export_from_before_a_renumbering_reaches_its_own_works() {
    let team = Team::with_draft();
    let formats = [
        "csv", "bibtex", "ris", "jsonl", "csl-json", "marcxml", "text",
    ];
    let exports = formats.map(|format| team.export("4", format));
    let mut table = csv::Reader::from_reader(exports[0].as_bytes());
    let headers = table.headers().unwrap().clone();
    let [key, title] =
        ["record key", "title"].map(|name| headers.iter().position(|it| it == name).unwrap());
    let rows = table
        .records()
        .map(Result::unwrap)
        .map(|row| format!("{},{}\n", &row[key], &row[title]));
    let narrow = format!("record key,title\n{}", String::from_iter(rows));
    team.renumber(4);
    for file in exports.iter().chain([&narrow]) {
        let preview = team.ana.preview_page("file", file, "");
        preview
            .says(200, "Volume 4")
            .says(200, "New: 0. Changed: 0. Unchanged: 4.");
    }
    team.ana
        .import("file", narrow.replace("Четврти", "Исправен"), "");
    team.ana
        .import("file", exports[1].replace("Трети", "Поправен"), "");
    assert_eq!(
        team.all("4", "title"),
        json!(["Зборник на трски", "Втори", "Поправен", "Исправен"])
    );
}

#[test]
fn a_form_from_before_a_renumbering_or_a_move_reaches_its_own_work() {
    let team = Team::with_draft();
    let [chapter, article] =
        ["4/3", "4/1"].map(|id| team.eli.open(&format!("/admin/records/{id}"), "save"));
    let exported = team.export("4", "csv");
    team.renumber(4);
    chapter.set("pages", "7–8").save().action();
    assert_eq!(team.all("4", "pages"), json!(["200", "7–8", "5–6", "1–2"]));
    assert_eq!(team.all("4", "collection")[1], "4/1");

    let moved = team
        .ana
        .act("/admin", &[("job", "move"), ("to", "5"), ("record", "4/4")]);
    let merged = article.set("place", "Охрид").save();
    team.eli
        .form_of(merged.says(409, "5/1"), "save")
        .save()
        .action();
    team.ana
        .import("file", exported.replace("Четврти", "Исправен"), "");
    team.ana.undo(&moved);
    assert_eq!(
        [&team.all("4", "place")[3], &team.all("4", "title")[3]],
        ["Охрид", "Исправен"]
    );
}

#[test]
fn undoing_an_upload_brings_back_what_was_merged_into_it() {
    let team = Team::new();
    let before = team.record("2/110");
    let line = "1 Конески, Блаже: Граматиката на Ѓорѓи Пулевски. – МЈ 4/2, 1953, 45–47.";
    let upload = team.ana.import("list.txt", line, "?volume=3");
    team.merge("2/110", "3/1");
    assert_eq!(team.server.get("/records/2/110").status, 301);
    team.ana.undo(&upload);
    assert_eq!(
        (team.record("2/110"), team.server.get("/records/3/1").status),
        (before, 410)
    );
}

#[test]
fn two_editors_rows_are_all_kept_and_a_conflict_is_picked_at_its_row() {
    let team = Team::new();
    let forms = [
        (&team.ana, "Трска", "Бранов, Ило", "1970"),
        (&team.eli, "Бран", "Трсков, Пане", "1971"),
    ];
    let [first, second] = forms.map(|(editor, word, name, year)| {
        let form = editor
            .open("/admin/records/2/110", "save")
            .set("keywords", word)
            .add("person", name);
        form.add("review_source", "НМ")
            .add("review_year", year)
            .set("person", &format!("Конески, {word}"))
    });
    first.save().action();
    let page = second.save();
    page.says(409, "Your version: Конески, Бран")
        .says(409, "Saved meanwhile: Конески, Трска");
    team.eli
        .form_of(&page, "save")
        .set("pick-0", "theirs")
        .save()
        .action();
    let record = team.record("2/110");
    assert_eq!(
        record["authors"],
        json!(["Конески, Трска", "Бранов, Ило", "Трсков, Пане"])
    );
    assert_eq!(record["keywords"], json!(["Трска", "Бран"]));
    assert_eq!(
        [&record["reviews"][0]["year"], &record["reviews"][1]["year"]],
        [1970, 1971]
    );
}

#[test]
fn persons_classes_periodicals_and_concepts_are_merged_field_by_field() {
    let team = Team::new();
    for (page, one, other) in [
        (
            format!("/admin/persons/{}", path("Конески, Блаже")),
            ("born", "1921"),
            ("died", "1993"),
        ),
        (
            "/admin/classes/2/2.8".into(),
            ("name", "Песни"),
            ("name_en", "Songs"),
        ),
        (
            "/admin/periodicals/SFPS".into(),
            ("title", "Studia"),
            ("issn", "0378-5955"),
        ),
        (
            "/admin/thesaurus/concept?name=aorist".into(),
            ("de", "Aoriste"),
            ("fr", "aoristes"),
        ),
        (
            "/admin/volumes/2".into(),
            ("title", "Втор том"),
            ("period", "1950–1970"),
        ),
    ] {
        let [first, second] =
            [(&team.ana, one), (&team.eli, other)].map(|(editor, (name, value))| {
                editor
                    .open(&page, "save")
                    .set(name, value)
                    .set("confirmed", "yes")
            });
        first.save().action();
        let merged = second.save();
        team.eli
            .form_of(merged.says(409, "Check it"), "save")
            .set("confirmed", "yes")
            .save()
            .action();
        let saved = team.ana.get(&page);
        assert_eq!(
            [saved.value(one.0), saved.value(other.0)],
            [one.1, other.1],
            "{page}"
        );
    }
}

#[test]
fn a_split_gives_both_persons_back_as_they_were() {
    let team = Team::new();
    let [blaze, kiril] = ["Конески, Блаже", "Конески, Кирил"];
    let page = |name| format!("/admin/persons/{}", path(name));
    team.ana
        .act(&page(blaze), &[("name", blaze), ("born", "1921")]);
    team.ana.act(
        &page(kiril),
        &[
            ("name", kiril),
            ("born", "1929"),
            ("died", "2000"),
            ("viaf", "12"),
        ],
    );
    team.ana
        .act(&page(kiril), &[("do", "join"), ("other", "Koneski, Kiril")]);
    let before = [blaze, kiril].map(|name| team.person(name));
    team.ana
        .act(&page(blaze), &[("do", "join"), ("other", kiril)]);
    team.ana
        .act(&page(blaze), &[("do", "split"), ("form", kiril)]);
    assert_eq!(
        [blaze, "Koneski, Kiril"].map(|name| team.person(name)),
        before
    );
}

#[test]
fn a_namesakes_lines_are_corrected_too_and_the_two_stay_apart() {
    for (wrong, right) in [
        ("Трскв, Пане", "Трсков, Пане"),
        ("Трскв, Пане К.", "Трсков, Пане К."),
    ] {
        let team = Team::new();
        team.ana.import(
            "list.txt",
            "1 Трскв, Пане: Прв. – МЈ 1, 1950, 1–2.\n2 Трскв, Пане: Втор. – МЈ 2, 1951, 1–2.",
            "?volume=4",
        );
        let page = format!("/admin/persons/{}", path("Трскв, Пане"));
        team.ana.act(
            &page,
            &[
                ("do", "namesake"),
                ("namesake", "Трскв, Пане К."),
                ("record", "4/2"),
            ],
        );
        team.ana.act(
            &page,
            &[("do", "correct"), ("wrong", wrong), ("right", right)],
        );
        assert!(
            team.export("4", "text").contains("2 Трсков, Пане: Втор"),
            "{wrong}"
        );
        assert!(
            !team.ana.get("/admin/suggestions").text().contains("Трск"),
            "{wrong}"
        );
    }
}

#[test]
fn old_versions_and_open_forms_follow_a_class_and_a_periodical() {
    let team = Team::new();
    let open = team
        .eli
        .open("/admin/records/2/110", "save")
        .add("class", "2.5");
    let open_class = team.eli.open("/admin/classes/2/2.5", "save");
    let deleted = team.ana.act("/admin/records/2/1108", &[("do", "delete")]);
    team.ana.correct("2/1104", &[("pages", "1")]);
    team.ana.act(
        "/admin/classes/2/2.5",
        &[("code", "2.12"), ("name", "Речници")],
    );
    team.ana.act(
        "/admin/classes",
        &[("volume", "2"), ("code", "2.5"), ("name", "Друга")],
    );
    team.ana
        .act("/admin/periodicals/SFPS", &[("abbreviation", "Studia")]);
    team.ana.act(
        &format!("/admin/periodicals/{}", path("МЈ")),
        &[("abbreviation", "МакЈаз")],
    );

    team.ana.undo(&deleted);
    team.ana.act(
        "/admin/history/of?subject=record&key=2/1104",
        &[("version", "1")],
    );
    open.save().action();
    let facts = |id| json!([team.record(id)["classes"], team.record(id)["source"]]);
    assert_eq!(facts("2/1108"), json!([["2.12"], "МакЈаз"]));
    assert_eq!(facts("2/1104"), json!([["2.12"], "Studia"]));
    assert_eq!(
        facts("2/110"),
        json!([["2.1", "1.1", "3.5", "2.12"], "МакЈаз"])
    );
    let merged = open_class
        .set("name_en", "Words")
        .set("confirmed", "yes")
        .save();
    team.eli
        .form_of(&merged, "save")
        .set("confirmed", "yes")
        .save()
        .action();
    let names = |code| {
        ["name", "name_en"].map(|name| {
            team.ana
                .get(&format!("/admin/classes/2/{code}"))
                .value(name)
        })
    };
    assert_eq!(
        [names("2.12"), names("2.5")],
        [["Речници", "Words"], ["Друга", ""]]
    );
}

#[test]
fn a_class_with_a_later_subclass_is_not_undone() {
    let team = Team::new();
    let [first, _] = ["8", "8.1"].map(|code| {
        team.ana.act(
            "/admin/classes",
            &[("volume", "2"), ("code", code), ("name", "Нова")],
        )
    });
    let question = team.ana.post(&format!("/admin/history/{first}"), &[]);
    team.ana.say_yes(
        question
            .says(200, "Later work conflicts")
            .says(200, "Class 2/8"),
    );
    assert_eq!(team.ana.get("/admin/classes/2/8").status, 200);
}

#[test]
fn readers_keep_a_work_until_the_draft_that_took_it_is_published() {
    let team = Team::with_draft();
    let (before, total) = (team.record("2/110"), team.server.total());
    team.merge("2/110", "4/1");
    team.ana.correct("2/112", &[("collection", "4/2")]);
    team.renumber(4);
    let as_before = || {
        assert_eq!(
            (team.record("2/110"), team.server.total()),
            (before.clone(), total)
        );
        assert_eq!(team.record("2/112")["collection"], Value::Null);
        let harvested = team
            .server
            .get("/oai?verb=ListRecords&metadataPrefix=oai_dc&set=2")
            .body;
        assert!(
            !harvested.contains("deleted")
                && !team
                    .server
                    .get("/records/2/112")
                    .body
                    .contains("/records/4/")
        );
    };
    as_before();
    let published = team.publish();
    assert_eq!(
        team.server.get("/records/2/110").header("location"),
        "/records/4/4"
    );
    assert_eq!(team.record("2/112")["collection"], "4/1");
    team.ana.undo(&published);
    as_before();
    team.ana
        .get("/admin/volumes/4")
        .says(200, "the addresses stay");
}

#[test]
fn bringing_a_merged_record_back_undoes_the_merge() {
    let team = Team::new();
    team.ana.correct("2/112", &[("collection", "2/1109")]);
    let before = ["2/1109", "2/112"].map(|id| team.record(id));
    let reviews = team.record("2/1105")["reviews"].clone();
    team.merge("2/1109", "2/1105");
    team.ana.correct("2/1105", &[("place", "Berlin")]);
    team.ana
        .open("/admin/records/2/1109", "restore")
        .save()
        .action();
    assert_eq!(["2/1109", "2/112"].map(|id| team.record(id)), before);
    let kept = team.record("2/1105");
    assert_eq!(
        json!([kept["authors"], kept["reviews"], kept["place"]]),
        json!([["Panzer, Baldur"], reviews, "Berlin"])
    );
}

#[test]
fn the_chapters_of_a_deleted_collection_never_print_another_books_number() {
    let team = Team::with_draft();
    let question = team
        .ana
        .open("/admin/records/4/2", "delete")
        .press("do", "delete");
    let deleted = team
        .ana
        .say_yes(question.says(200, "a collection that will be gone: 4/3"))
        .action();
    team.renumber(4);
    let printed = team.export("4", "text");
    assert!(
        !printed.contains('[') && printed.contains("Зборник на трски"),
        "{printed}"
    );
    team.ana.undo(&deleted);
    team.renumber(4);
    assert!(
        team.export("4", "text")
            .contains("2 Ѓорчев, Ана: Втори. – [1], 1987, 3–4.")
    );
}

#[test]
fn a_printers_file_with_an_inserted_entry_has_only_true_conflicts() {
    let team = Team::with_draft();
    let typed = [
        ("volume", "4"),
        ("kind", "book"),
        ("title", "Петти"),
        ("year", "1988"),
        ("place", "Охрид"),
    ];
    team.ana.act("/admin/new", &typed);
    team.renumber(4);
    team.publish();
    let printed = team.export("4", "text");
    team.ana
        .correct("4/3", &[("title", "Наш трети"), ("pages", "5–7")]);
    team.ana
        .act("/admin/new", &[("volume", "4"), ("title", "Подоцнежен")]);
    let edition = (printed.replace("\n5 ", "\n6 ").replace("\n4 ", "\n5 "))
        .replace("\n3 Жаров, Ана: Трети. – МЈ 38, 1987, 5–6.", "\n3 Езеров, Ило: Вметнат. – МЈ 38, 1987, 9–10.\n4 Жаров, Ана: Нивни трети. – МЈ 38, 1987, 5–8.");
    let preview = team.ana.preview_page("printer.txt", &edition, "");
    preview.says(200, "New: 1.").says(200, "In conflict: 1.");
    team.ana
        .store(team.ana.form_of(&preview, "save").set("take", "4/3:pages"));
    assert_eq!(
        team.all("4", "printed_number"),
        json!(["1", "2", "4", "5", "6", "6а", "3"])
    );
    assert_eq!(
        [&team.record("4/3")["title"], &team.record("4/3")["pages"]],
        ["Наш трети", "5–8"]
    );
}

#[test]
fn an_undone_edition_or_export_can_be_uploaded_again() {
    let team = Team::new();
    team.ana.correct("2/110", &[("keywords", "трска")]);
    for format in ["text", "bibtex", "csv"] {
        let edition = team
            .export("2", format)
            .replace("Граматиката на", "Граматиките на");
        for _ in 0..2 {
            let upload = team.ana.import("edition", &edition, "");
            assert_eq!(
                team.record("2/110")["title"],
                "Граматиките на Ѓорѓи Пулевски",
                "{format}"
            );
            team.ana.undo(&upload);
        }
    }
}

#[test]
fn an_edit_after_a_bulk_preview_is_a_named_conflict() {
    let team = Team::new();
    let bulk = [
        ("job", "set"),
        ("set_field", "place"),
        ("value", "Охрид"),
        ("record", "2/1109"),
        ("record", "2/1110"),
        ("record", "2/1106"),
    ];
    let question = team.ana.post("/admin", &bulk);
    team.eli.correct("2/1109", &[("place", "Струга")]);
    team.eli.correct("2/1106", &[("pages", "9")]);
    let again = team.ana.say_yes(&question);
    again
        .says(409, "Record 2/1109: Place")
        .says(409, "Records: 1.");
    team.ana
        .form_of(&again, "others")
        .press("confirmed", "others")
        .action();
    assert_eq!(
        ["2/1106", "2/1109", "2/1110"].map(|id| team.record(id)["place"].take()),
        ["Охрид", "Струга", "Охрид"]
    );
}

#[test]
fn a_form_acts_once_however_often_it_is_sent() {
    let team = Team::new();
    let new = team.ana.open("/admin/new", "save").set("title", "Нов");
    let report = team
        .server
        .form_in(&team.server.get("/report"), "name=\"contact\"")
        .set("reference", "Трска");
    for form in [&new, &report] {
        let led_to = std::thread::scope(|scope| {
            [(); 3]
                .map(|()| scope.spawn(|| form.save().header("location").to_owned()))
                .map(|it| it.join().unwrap())
        });
        assert_eq!(led_to, [form.save().header("location"); 3]);
    }
    assert_eq!(
        (
            team.server.total(),
            team.ana
                .get("/admin/reports")
                .text()
                .matches("Трска")
                .count()
        ),
        (18, 1)
    );
    new.set("title", "Друг").save().action();
    assert_eq!(team.server.total(), 19);
}

#[test]
fn a_drafts_index_of_names_becomes_public_with_the_volume() {
    let team = Team::new();
    let list = "1 Конески, Блаже: Прв. – МЈ 1, 1950, 1–2.\nИНДЕКС НА АВТОРИ\nКонески, Блаже 1\nТаен, Псевдоним в. Конески, Блаже";
    team.ana.import("list.txt", list, "?volume=4");
    let page = format!("/persons/{}", path("Конески, Блаже"));
    assert!(
        team.ana.get(&page).body.contains("Псевдоним")
            && !team.server.get(&page).body.contains("Псевдоним")
    );
    assert!(!team.export("2", "text").contains("Псевдоним"));
    team.publish();
    assert!(team.server.get(&page).body.contains("Псевдоним"));
}

#[test]
fn an_editor_is_asked_about_what_may_be_a_typo() {
    let team = Team::new();
    let person = format!("/admin/persons/{}", path("Конески, Блаже"));
    for (page, command, (name, value), words) in [
        (
            "/admin/records/2/110",
            "save",
            ("year", "9999"),
            "The year 9999",
        ),
        (
            "/admin/records/2/110",
            "save",
            ("pages", "218–198"),
            "end before they start",
        ),
        (
            "/admin/volumes",
            "save",
            ("volume", "44"),
            "The last volume is 3",
        ),
        (
            "/admin/periodicals/SFPS",
            "merge",
            ("into", "МЈЈ"),
            "no periodical “МЈЈ”",
        ),
        (
            &person,
            "join",
            ("other", "Конски, Б."),
            "No record has the name",
        ),
        (
            "/admin/thesaurus/concept",
            "save",
            ("en", "reed, rush; cane"),
            "semicolons",
        ),
    ] {
        let question = team
            .ana
            .open(page, command)
            .set(name, value)
            .press("do", command);
        let back = team
            .ana
            .form_of(question.says(200, words), "back")
            .press("return_to_form", "back");
        assert_eq!(back.value(name), value);
    }
    let question = team
        .ana
        .open("/admin/new", "save")
        .set("title", "Нов")
        .set("volume", "33")
        .save();
    team.ana
        .say_yes(question.says(200, "There is no volume 33"))
        .action();
    assert_eq!(team.all("33", "title"), json!(["Нов"]));
}

#[test]
fn a_record_that_was_deleted_under_an_open_form_comes_back_with_what_was_typed() {
    let team = Team::new();
    let form = team
        .eli
        .open("/admin/records/2/110", "save")
        .set("pages", "1–2");
    team.ana.act("/admin/records/2/110", &[("do", "delete")]);
    let page = form.save();
    team.eli
        .form_of(page.says(422, "has been deleted"), "restore")
        .press("do", "restore")
        .action();
    assert_eq!(team.record("2/110")["pages"], "1–2");
}

#[test]
fn the_check_names_each_reference_to_nothing() {
    let install = Install::new();
    let _server = install.serve(&["--demo"]);
    install.import(LIST);
    install.sql("DELETE FROM classes WHERE key = '2/2.1'; UPDATE records SET live = false WHERE (volume, number) = (1, 2)");
    let checked = install.run(&["check"]);
    for fault in [
        "2/110 is in class 2.1",
        "2/2.1.1 has no parent",
        "1/3 names the collection 1/2",
    ] {
        assert!(
            !checked.ok && checked.err.contains(fault),
            "{}",
            checked.err
        );
    }
}

#[test]
fn a_form_from_before_a_restore_is_never_saved() {
    let team = Team::with_draft();
    team.install.succeed(&["backup", "before.bmj"]);
    team.renumber(4);
    let form = team
        .ana
        .open("/admin/records/4/1", "save")
        .set("place", "Охрид");
    team.install.succeed(&["restore", "--force", "before.bmj"]);
    let ana = team.server.sign_in("ana");
    let again = Vec::from_iter(
        form.fields
            .iter()
            .filter(|it| it.0 != "csrf")
            .map(|it| (it.0.as_str(), it.1.as_str())),
    );
    ana.post(
        "/admin/records/4/1",
        &[&again[..], &[("do", "save")]].concat(),
    )
    .says(409, "Охрид");
    assert_eq!(team.all("4", "title")[0], "Четврти");
}

#[test]
fn a_record_that_comes_back_takes_no_other_records_printed_number() {
    let team = Team::with_draft();
    team.publish();
    let upload = team.ana.import(
        "more.txt",
        "5 Абов, Ана: Нов. – МЈ 1, 1950, 1–2.",
        "?volume=4",
    );
    let deleted = team.ana.act("/admin/records/4/3", &[("do", "delete")]);
    team.renumber(4);
    team.ana.undo(&deleted);
    assert_eq!(
        team.all("4", "printed_number"),
        json!(["4", "2", "3а", "3", "1"])
    );
    let typed = team
        .ana
        .open("/admin/records/4/3", "save")
        .set("printed_number", "2");
    typed
        .save()
        .says(200, "Record 4/2 is printed as no. 2 already");
    team.ana.undo(&upload);
    assert_eq!(team.server.get("/records/4/5").status, 410);
}

#[test]
fn deleting_a_drafts_record_names_the_published_one_that_went_into_it() {
    let team = Team::with_draft();
    team.merge("2/110", "4/1");
    team.ana
        .post("/admin/records/4/1", &[("do", "delete")])
        .says(200, "merged here: 2/110");
}

#[test]
fn a_row_added_to_an_old_export_names_its_collection_as_the_other_rows_do() {
    let team = Team::with_draft();
    let table = team.export("4", "csv") + ",chapter,\"Ридов, Ило\",Додаден,1987,,,4/2\n";
    team.renumber(4);
    team.ana.import("old.csv", table, "");
    assert_eq!(
        team.all("4", "collection"),
        json!([null, "4/1", null, null, "4/1"])
    );
}

#[test]
fn a_conflict_that_arises_after_an_uploads_preview_is_named() {
    let team = Team::new();
    let preview = team.ana.preview_page(
        "edition",
        team.export("2", "text").replace("45–47", "45–49"),
        "",
    );
    team.eli.correct("2/110", &[("pages", "45–48")]);
    let progress = team.ana.form_of(&preview, "save").save();
    eventually("named", || {
        team.ana
            .get(progress.header("location"))
            .text()
            .contains("after your preview: 2/110")
    });
}

#[test]
fn a_corrected_namesake_keeps_the_records_that_print_only_an_initial() {
    let team = Team::new();
    let list = "1 Трсков, Пане: Прв. – МЈ 1, 1950, 1–2.\n2 Трсков, Пане: Втор. – МЈ 2, 1951, 1–2.\n3 Трсков, П.: Трет. – МЈ 3, 1952, 1–2.";
    team.ana.import("list.txt", list, "?volume=4");
    let page = format!("/admin/persons/{}", path("Трсков, Пане"));
    team.ana
        .act(&page, &[("do", "join"), ("other", "Трсков, П.")]);
    team.ana.act(
        &page,
        &[
            ("do", "namesake"),
            ("namesake", "Трсков, Пане (1950–)"),
            ("record", "4/2"),
            ("record", "4/3"),
        ],
    );
    team.ana.act(
        &page,
        &[
            ("do", "correct"),
            ("wrong", "Трсков, Пане"),
            ("right", "Трсков, Панче"),
        ],
    );
    let printed = team.export("4", "text");
    assert!(
        printed.contains("Трсков, Панче (1950–)\t2, 3") && !printed.contains("Пане"),
        "{printed}"
    );
}

#[test]
fn undoing_a_collections_upload_names_its_chapters_and_leaves_no_number() {
    let team = Team::with_draft();
    let upload = team.ana.import(
        "more.txt",
        "5 Зборник на бранови. – Охрид : Бран, 1987. – 90с.",
        "?volume=4",
    );
    team.ana
        .open("/admin/records/4/3", "save")
        .set("collection", "4/5")
        .save()
        .action();
    let question = team.ana.post(&format!("/admin/history/{upload}"), &[]);
    team.ana
        .say_yes(question.says(200, "a collection that will be gone: 4/3"))
        .action();
    team.renumber(4);
    let printed = team.export("4", "text");
    assert!(
        !printed.contains('[') && printed.contains("Зборник на бранови"),
        "{printed}"
    );
}
