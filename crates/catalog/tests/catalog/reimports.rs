//! Random edits, new editions, exports and their return lose no work, address or correction.

use std::collections::HashMap;

use bmj_catalog::{Catalog, Import};
use bmj_export::{Context, Format, Selection};
use bmj_model::{Edit, ImportPlan, Record, RecordField, RecordId, ValueMut};
use fastrand::Rng;

use crate::support::{TestCatalog, database, import_of};

const WORDS: &str = "говорот членот акцентот глаголите именките прилог историја развој охридскиот \
    тиквешкиот заменките лексика синтакса правопис топоними суфиксот белешки проучување";
const AUTHORS: [&str; 4] = [
    "Ридов, Ана",
    "Зорев, Пане",
    "Трајанов, Ило",
    "Езерска, Мара",
];
const FORMATS: [&str; 8] = [
    "bibtex", "ris", "csl-json", "csv", "marcxml", "jsonl", "text", "docx",
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Source {
    Volume,
    List,
    Bibtex,
}

/// An invented work, as its author's file has it and as the catalogue should.
#[derive(Clone, Debug, Default)]
struct Work {
    author: &'static str,
    title: String,
    year: u32,
    /// Empty for an article.
    publisher: String,
    page: u32,
    id: Option<RecordId>,
    /// Every title that it has had.
    titles: Vec<String>,
    corrections: HashMap<RecordField, String>,
    is_deleted: bool,
}

struct World {
    catalog: TestCatalog,
    random: Rng,
    source: Source,
    works: Vec<Work>,
    /// The works that the file has now, in its order.
    listed: Vec<usize>,
    exports: Vec<Vec<u8>>,
}

impl World {
    fn word(&mut self) -> &'static str {
        self.random
            .choice(Vec::from_iter(WORDS.split_whitespace()))
            .unwrap()
    }

    /// One in four is the next part of a work that is there.
    fn insert(&mut self) {
        let page = 20 * self.works.len() as u32 + 1;
        let first_part = self
            .random
            .choice(self.works.clone())
            .filter(|_| self.random.u8(..4) == 0);
        let (author, title, year) = match first_part {
            Some(first) => (
                first.author,
                format!("{} {}", first.title, self.works.len()),
                first.year,
            ),
            None => {
                let title = format!(
                    "За {} и {} во {} {}",
                    self.word(),
                    self.word(),
                    self.word(),
                    self.word()
                );
                (
                    self.random.choice(AUTHORS).unwrap(),
                    title,
                    self.random.u32(1960..1963),
                )
            }
        };
        let publisher = if self.random.bool() { "Трска" } else { "" }.to_owned();
        self.listed
            .insert(self.random.usize(..=self.listed.len()), self.works.len());
        self.works.push(Work {
            author,
            titles: vec![title.clone()],
            title,
            year,
            publisher,
            page,
            ..Work::default()
        });
    }

    fn file(&self) -> String {
        let entry = |(number, at): (usize, &usize)| {
            let Work {
                author,
                title,
                year,
                publisher,
                page,
                ..
            } = &self.works[*at];
            let (last, number) = (page + 9, number + 1);
            let line = match publisher.as_str() {
                "" => format!("{author}: {title}. – МЈ 4, {year}, {page}–{last}.\n"),
                _ => format!("{author}: {title}. – Скопје : {publisher}, {year}. – {last}с.\n"),
            };
            let common =
                format!("ref{number}, author={{{author}}}, title={{{title}}}, year={year}");
            match (self.source, publisher.as_str()) {
                (Source::Volume, _) => format!("{number} {line}"),
                (Source::List, _) => line,
                (_, "") => format!(
                    "@article{{{common}, journal={{МЈ}}, volume=4, pages={{{page}--{last}}}}}\n"
                ),
                _ => format!("@book{{{common}, publisher={{{publisher}}}, pagetotal={last}}}\n"),
            }
        };
        self.listed.iter().enumerate().map(entry).collect()
    }

    async fn import(&self, bytes: &[u8], volume: Option<u32>) -> (ImportPlan, Option<i64>) {
        let file = bmj_ingest::read(bytes, &Default::default(), &mut |_, _| {}).unwrap();
        self.catalog
            .0
            .import(
                "",
                Import {
                    file,
                    volume,
                    ..Import::default()
                },
                &|_, _| {},
            )
            .await
            .unwrap()
    }

    async fn new_edition(&mut self) {
        for _ in 0..self.random.usize(..3) {
            self.insert();
        }
        if self.random.bool() {
            self.listed.remove(self.random.usize(..self.listed.len()));
        }
        if self.random.u8(..4) == 0 {
            self.random.shuffle(&mut self.listed);
        }
        for (at, publisher) in self
            .random
            .choose_multiple(self.listed.clone(), 3)
            .into_iter()
            .zip([true, false, false])
        {
            let (work, place) = (&mut self.works[at], self.random.usize(4..9));
            if publisher && !work.publisher.is_empty() {
                work.publisher = format!("Извор {}", self.random.u8(..));
            } else if work.titles.len() < 3 {
                let typo = |(at, letter): (usize, char)| {
                    if at == place {
                        self.random.choice(['б', 'ж', 'џ']).unwrap()
                    } else {
                        letter
                    }
                };
                work.title = work.title.chars().enumerate().map(typo).collect();
                work.titles.push(work.title.clone());
            }
        }
        let plan = self.import(self.file().as_bytes(), Some(1)).await.0;
        for (number, (at, entry)) in (1..).zip(self.listed.iter().zip(&plan.file.entries)) {
            let work = &mut self.works[*at];
            let id = *work.id.get_or_insert(entry.record.id());
            assert_eq!(id, entry.record.id(), "{work:?}");
            let record = self.catalog.record(&entry.record.id().to_string()).await;
            let from_file = [
                (RecordField::Title, &work.title),
                (RecordField::Publisher, &work.publisher),
            ];
            for (field, value) in from_file
                .into_iter()
                .filter(|(field, _)| !work.is_deleted && !work.corrections.contains_key(field))
            {
                assert_eq!(
                    &record.text_of(field),
                    value,
                    "the file's change is in: {:?}",
                    self.catalog.0.record(id).await
                );
            }
            assert!(
                work.is_deleted
                    || self.source != Source::Volume
                    || record.printed_number() == number.to_string(),
                "{number}: {:?}",
                self.catalog.0.record(id).await
            );
        }
    }

    fn any_live(&mut self) -> usize {
        let live = (0..self.works.len())
            .filter(|at| self.works[*at].id.is_some() && !self.works[*at].is_deleted);
        self.random.choice(live.collect::<Vec<_>>()).unwrap()
    }

    async fn correct(&mut self) {
        use RecordField::{Annotation, Keywords, Notes, Publisher, Title};
        let (at, field) = (
            self.any_live(),
            self.random
                .choice([Annotation, Keywords, Notes, Publisher, Title])
                .unwrap(),
        );
        let value = format!("Поправено {} {}", self.word(), self.random.u32(..));
        let work = &mut self.works[at];
        let set = |record: &mut Record| match record.value_mut(field) {
            ValueMut::Text(text) => text.clone_from(&value),
            ValueMut::Texts(texts) => *texts = vec![value.clone()],
            _ => unreachable!(),
        };
        self.catalog
            .change(&work.id.unwrap().to_string(), set)
            .await;
        work.titles.extend((field == Title).then(|| value.clone()));
        work.corrections.insert(field, value);
    }

    async fn export(&self, format: &str) -> Vec<u8> {
        let (authorities, records) = self.catalog.state().await;
        let ids: Vec<RecordId> = records.iter().map(Record::id).collect();
        let fetch = |wanted: &[RecordId]| {
            Ok(wanted
                .iter()
                .map(|id| records[ids.binary_search(id).unwrap()].clone())
                .collect())
        };
        let (mut bytes, context) = (
            Vec::new(),
            Context {
                authorities: &authorities,
                base_url: "",
            },
        );
        (Format::named(format).unwrap().write)(
            &Selection {
                ids: &ids,
                fetch: &fetch,
                context,
                left_out: &|_| {},
            },
            &mut bytes,
        )
        .unwrap();
        bytes
    }

    async fn correct_in_a_table(&mut self) {
        let (at, place) = (self.any_live(), format!("Место {}", self.random.u32(..)));
        let (id, table) = (
            self.works[at].id.unwrap().to_string(),
            self.export("csv").await,
        );
        let before = self.catalog.record(&id).await;
        let mut rows: Vec<Vec<String>> = csv::ReaderBuilder::new()
            .has_headers(false)
            .from_reader(&table[3..])
            .deserialize()
            .map(Result::unwrap)
            .collect();
        let column = rows[0].iter().position(|header| header == "place").unwrap();
        rows.iter_mut().find(|row| row[0] == id).unwrap()[column].clone_from(&place);
        let mut writer = csv::Writer::from_writer(Vec::new());
        rows.iter()
            .for_each(|row| writer.write_record(row).unwrap());
        assert_eq!(
            self.import(&writer.into_inner().unwrap(), None)
                .await
                .0
                .summary()
                .changed,
            1
        );
        assert_eq!(
            self.catalog.record(&id).await,
            Record {
                place: place.clone(),
                verbatim: false,
                ..before
            }
        );
        self.works[at].corrections.insert(RecordField::Place, place);
    }

    async fn step(&mut self) -> &'static str {
        match self.random.u8(..12) {
            0..3 => self.new_edition().await,
            3..7 => self.correct().await,
            7 => {
                let at = self.any_live();
                self.catalog
                    .edit(Edit::DeleteRecord(self.works[at].id.unwrap()))
                    .await;
                self.works[at].is_deleted = true;
            }
            8 => self.correct_in_a_table().await,
            9 if let Some(old) = self.random.choice(self.exports.clone()) => {
                self.import(&old, None).await;
                return "an old export";
            }
            _ => {
                let format = self.random.choice(FORMATS).unwrap();
                self.exports.push(self.export(format).await);
                let (plan, action) = self.import(self.exports.last().unwrap(), None).await;
                assert_eq!(
                    (action, plan.summary().unchanged),
                    (None, plan.outcomes.len()),
                    "{format}: {:?}",
                    plan.changes
                );
                return format;
            }
        }
        "a change"
    }

    async fn check(&self, step: &str) {
        let records = self.catalog.state().await.1;
        let live = || {
            self.works
                .iter()
                .filter(|work| work.id.is_some() && !work.is_deleted)
        };
        assert_eq!(
            records.len(),
            live().count(),
            "{step}: every work is there once"
        );
        for work in live() {
            let record = records
                .iter()
                .find(|record| Some(record.id()) == work.id)
                .unwrap();
            let is_its_own = work.titles.contains(&record.title)
                && record.pages.ends_with(&(work.page + 9).to_string());
            assert!(is_its_own, "{step}: {record:?} is not {work:?}");
            for (field, value) in &work.corrections {
                assert_eq!(
                    &record.text_of(*field),
                    value,
                    "{step}: the correction stands"
                );
            }
        }
    }
}

/// `BMJ_SEEDS` says how many.
#[tokio::test]
async fn no_work_address_or_correction_is_lost() {
    let seeds: u64 = std::env::var("BMJ_SEEDS").map_or(6, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let mut world = World {
            catalog: TestCatalog(Catalog::open(&database("reimports").await).await.unwrap()),
            random: Rng::with_seed(seed),
            source: [Source::Volume, Source::List, Source::Bibtex][seed as usize % 3],
            works: Vec::new(),
            listed: Vec::new(),
            exports: Vec::new(),
        };
        println!("seed {seed}, {:?}", world.source);
        (0..20).for_each(|_| world.insert());
        world.new_edition().await;
        for number in 0..50 {
            let step = world.step().await;
            world.check(&format!("step {number}, {step}")).await;
        }
    }
}

#[tokio::test]
async fn a_short_upload_finds_its_works_in_a_large_volume_as_a_whole_comparison_does() {
    let catalog = TestCatalog::new("nearby").await;
    let word = |n: u32| {
        String::from_iter(
            [n % 17, n / 17 % 17, n / 289].map(|it| char::from_u32(0x430 + it).unwrap()),
        )
    };
    let line = |n: u32| {
        format!(
            "Трск{0}ов, Ана: {0} говори и нивните {0}. – МЈ {n}, 1950, 1–9.",
            word(n)
        )
    };
    let volume = String::from_iter((1..=3_000).map(|n| format!("{n} {}\n", line(n))));
    let in_volume = |text: &str| Import {
        volume: Some(4),
        ..import_of(text)
    };
    catalog
        .0
        .import("", in_volume(&volume), &|_, _| {})
        .await
        .unwrap();
    let (retitled, renamed) = (
        line(70).replace("нивните", "нивнтие"),
        line(900).replace("Трск", "Трсск"),
    );
    let short = in_volume(&format!(
        "1 {}\n2 {retitled}\n3 {renamed}\n4 Бранов, Ило: Нов. – МЈ 1, 1990, 5–6.",
        line(5)
    ));
    let near = catalog
        .0
        .plan_upload(short.file.clone(), Some(4))
        .await
        .unwrap();
    let whole = catalog.0.plan_import(short.file, Some(4)).await.unwrap();
    let numbers = Vec::from_iter(near.file.entries.iter().map(|entry| entry.record.number));
    assert_eq!((numbers, near.missing.len()), (vec![5, 70, 900, 3_001], 0));
    assert_eq!(
        (near.file.entries, near.outcomes),
        (whole.file.entries, whole.outcomes)
    );
}
