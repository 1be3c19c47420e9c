//! Two editors take random steps of every kind, with stale forms, old exports and undos in any order.
//! After each step, no reference leads to nothing, and no work or correction is lost or misplaced.
//!
//! Each work carries a mark that no edit removes, a keyword such as `work7`. A new kind of action joins
//! [`Editor::any_edit`].

use std::collections::{BTreeMap, BTreeSet};
use std::pin::pin;

use bmj_catalog::{Consent, Error, Import, Request};
use bmj_export::{Context, Format, Selection};
use bmj_model::{
    Account, Authorities, Bulk, Class, Concept, Dismissal, Edit, EntityKind, Periodical, Person,
    Record, RecordField, RecordId, RecordStatus, Review, Volume,
};
use fastrand::Rng;
use futures_util::TryStreamExt;

use crate::support::{TestCatalog, database, import_of};

const STEPS: usize = 70;

fn marks(record: &Record) -> BTreeSet<String> {
    record
        .keywords
        .iter()
        .filter(|it| it.starts_with("work"))
        .cloned()
        .collect()
}

/// What an editor sees at one position of the log.
#[derive(Clone)]
struct View {
    position: i64,
    authorities: Authorities,
    records: Vec<Record>,
    /// The marks of the work that readers reach at each published address, through any redirects.
    public: BTreeMap<RecordId, BTreeSet<String>>,
}

impl View {
    fn marks(&self) -> BTreeSet<String> {
        self.records.iter().flat_map(marks).collect()
    }

    fn with_mark(&self, mark: &str) -> impl Iterator<Item = &Record> {
        self.records
            .iter()
            .filter(move |it| marks(it).contains(mark))
    }
}

struct Editor<'a> {
    random: &'a mut Rng,
    view: &'a View,
    /// A word that no other step uses.
    word: &'a str,
}

impl Editor<'_> {
    fn record(&mut self) -> Option<Record> {
        self.random.choice(&self.view.records).cloned()
    }

    fn ids(&mut self) -> Vec<RecordId> {
        Vec::from_iter((0..3).filter_map(|_| Some(self.record()?.id())))
    }

    fn class(&mut self, volume: u32) -> Option<Class> {
        self.random
            .choice(Vec::from_iter(self.view.authorities.classes_of(volume)))
            .cloned()
    }

    fn name(&mut self) -> Option<String> {
        let record = self.record()?;
        Some(record.full_name(record.authors.first()?).to_owned())
    }

    fn any_edit(&mut self) -> Option<Edit> {
        let (mut record, other, word) = (self.record()?, self.record()?, self.word.to_owned());
        let (id, volume, action) = (
            record.id(),
            self.random.u32(1..5),
            self.random.i64(1..=self.view.position),
        );
        let recent = (self.view.position - self.random.i64(0..5)).max(1);
        let code = |parent: &Class, number| format!("{}.{number}", parent.code).parse().ok();
        let periodical = Periodical {
            abbreviation: word.clone(),
            title: word.clone(),
            ..Periodical::default()
        };
        Some(match self.random.u32(0..44) {
            0..=4 => {
                record.notes.push(word.clone());
                record.reviews.push(Review {
                    source: other.source,
                    note: word,
                    ..Review::default()
                });
                record.classes.extend(
                    self.class(id.volume)
                        .map(|it| it.code)
                        .filter(|it| !record.classes.contains(it)),
                );
                Edit::SaveRecord(record)
            }
            5 => Edit::SaveRecord(Record {
                collection: Some(other.id()),
                ..record
            }),
            6 => Edit::AddRecord(Record {
                volume,
                title: word.clone(),
                keywords: vec![format!("work{word}")],
                classes: Vec::from_iter(self.class(volume).map(|it| it.code)),
                ..Record::default()
            }),
            7 => Edit::AcceptRecord(id),
            8 => Edit::DeleteRecord(id),
            9 => Edit::DeleteRecords(vec![id]),
            10 | 11 => Edit::MergeRecords {
                kept: other.id(),
                merged: id,
            },
            12 => Edit::MergePairs(vec![[id, other.id()], [self.record()?.id(), id]]),
            13 | 14 => Edit::MoveRecords(self.ids(), volume),
            15 => Edit::Bulk(
                self.ids(),
                Bulk::Class {
                    old: None,
                    new: Some(self.class(volume)?.id()),
                },
            ),
            16 => Edit::Bulk(
                self.ids(),
                Bulk::Respell(RecordField::Source, [(record.source, word)].into()),
            ),
            17 => Edit::Bulk(
                vec![id],
                Bulk::Namesake {
                    old: self.name()?,
                    new: word,
                },
            ),
            18 => Edit::AddClass(Class::new(
                volume,
                code(&self.class(volume)?, self.random.u8(1..4))?,
                word,
            )),
            19 | 20 => {
                let (class, code) = (
                    self.class(volume)?,
                    code(&self.class(volume)?, self.random.u8(1..4))?,
                );
                Edit::SaveClass(class.id(), Class { code, ..class })
            }
            21 => Edit::MergeClass(self.class(volume)?.id(), self.class(volume)?.code),
            22 => Edit::DeleteClass(self.class(volume)?.id()),
            23 => Edit::SavePeriodical(record.periodical()?.into(), periodical),
            24 => Edit::MergePeriodical {
                merged: record.periodical()?.into(),
                kept: other.periodical()?.into(),
            },
            25 if self.random.bool() => Edit::AddPeriodical(periodical),
            25 => Edit::DeletePeriodical(record.source),
            26 if self.random.bool() => Edit::JoinPersons {
                kept: self.name()?,
                joined: self.name()?,
            },
            26 => Edit::JoinPairs(vec![[self.name()?, self.name()?]]),
            27 => Edit::SplitPerson(self.name()?),
            28 => Edit::CorrectName {
                wrong: self.name()?,
                right: format!("{word}, Ана"),
            },
            29 => {
                let person = self.view.authorities.person_or_form(&self.name()?);
                Edit::SavePerson(
                    person.name.clone(),
                    Person {
                        born: Some(self.random.i32(1900..1990)),
                        ..person
                    },
                )
            }
            30 => match self.random.u8(0..5) {
                0 => Edit::Dismiss(Dismissal::of(&id.to_string(), &other.id().to_string())),
                1 => Edit::AddConcept(Concept::new([&*word, "трска", "", "", "", "", "", ""])),
                2 => Edit::SaveVolume(Volume {
                    title: word,
                    ..self.view.authorities.volumes.get(&volume)?.clone()
                }),
                3 => Edit::AddVolume(
                    Volume {
                        number: volume,
                        ..Volume::default()
                    },
                    Vec::new(),
                ),
                _ => Edit::AddClasses(
                    volume,
                    self.view
                        .authorities
                        .classes_of(id.volume)
                        .cloned()
                        .collect(),
                ),
            },
            31..=33 => Edit::RenumberVolume(volume),
            34 => Edit::PublishVolume(volume),
            35 => Edit::Restore {
                subject: EntityKind::Class,
                key: self.class(volume)?.id().to_string(),
                action,
            },
            36..=38 => Edit::Undo(action),
            _ => Edit::Undo(recent),
        })
    }
}

fn volume_file(volume: u32) -> String {
    let line = |(number, name): (u32, &str)| {
        let source = ["МЈ 4", "ЛЗб 2", "[1]"][number as usize % 3];
        format!(
            "{} {name}, Ана: Прилог {name} {volume}. – {source}, 195{}, 1–{number}.",
            number + 1,
            9 - number
        )
    };
    let lines = Vec::from_iter(
        (1..)
            .zip(["Трсков", "Бранов", "Езерски", "Ридов", "Зорев"])
            .map(line),
    );
    format!(
        "КЛАСИФИКАЦИЈА\n1. Општо\n1.1. Хроника\n2. Говори\n2.1. Запад\n\n1960\n1.1. Хроника\n\
         1 Зборник {volume}. – Скопје : Трска, 1960. – 200с.\n{}\n2.1. Запад\n{}",
        lines[..2].join("\n"),
        lines[2..].join("\n")
    )
}

struct Team {
    catalog: TestCatalog,
    random: Rng,
    /// The state after each step. An editor's form is from any of the last few.
    views: Vec<View>,
    exports: Vec<String>,
    log: Vec<String>,
}

impl Team {
    async fn view(&self) -> View {
        let mut snapshot = self.catalog.0.snapshot().await.unwrap();
        let (position, authorities) = (
            snapshot.position.action,
            snapshot.authorities().await.unwrap(),
        );
        assert_eq!(snapshot.broken_references().await.unwrap(), []);
        assert_eq!(snapshot.at_odds_with_history().await.unwrap(), []);
        let all: Vec<_> = pin!(snapshot.changes_since(0)).try_collect().await.unwrap();
        let (mut records, mut public) = (Vec::new(), BTreeMap::new());
        for id in BTreeSet::from_iter(all.into_iter().map(|(id, _)| id)) {
            let stored = self.catalog.0.record(id).await.unwrap().unwrap().stored;
            records.extend(stored.filter(|it| it.is_live()).map(|it| it.record));
            let mut next = id;
            while let Some(stored) = self
                .catalog
                .0
                .published_record(next)
                .await
                .unwrap()
                .and_then(|it| it.stored)
            {
                let link = match stored.standing {
                    RecordStatus::Deleted => break,
                    RecordStatus::MergedInto(target) => Some(target),
                    RecordStatus::Live => stored.record.collection,
                };
                assert!(
                    link.is_none_or(|it| !authorities.is_draft(it.volume)),
                    "{next} shows a draft"
                );
                if stored.is_live() {
                    public.insert(id, marks(&stored.record));
                    break;
                }
                next = link.unwrap();
            }
        }
        for record in &records {
            let is_known = |code| authorities.class(record.volume, code).is_some();
            assert!(
                record.classes.iter().all(is_known),
                "{} has a dead class",
                record.id()
            );
            let is_live = |id| records.iter().any(|it| it.id() == id);
            assert!(
                record
                    .collection
                    .is_none_or(|id| is_live(id) || public.contains_key(&id)),
                "{record:?}"
            );
        }
        for class in authorities.classes() {
            assert!(
                class
                    .code
                    .parent()
                    .is_none_or(|it| authorities.class(class.volume, &it).is_some()),
                "{class:?}"
            );
        }
        View {
            position,
            authorities,
            records,
            public,
        }
    }

    async fn import(&mut self, volume: u32) {
        let mut import = Import {
            volume: Some(volume),
            ..import_of(&volume_file(volume))
        };
        for (number, entry) in import.file.entries.iter_mut().enumerate() {
            entry.record.keywords = vec![format!("work{volume}-{number}")];
        }
        let catalog = if volume == 1 {
            self.catalog.0.clone()
        } else {
            self.catalog.0.clone().starting_drafts()
        };
        catalog.import("", import, &|_, _| {}).await.unwrap();
    }

    fn export(&mut self) {
        let view = self.views.last().unwrap();
        let volume = self.random.u32(1..5);
        let ids = Vec::from_iter(
            view.records
                .iter()
                .map(Record::id)
                .filter(|id| id.volume == volume),
        );
        let fetch = |ids: &[RecordId]| {
            Ok(ids
                .iter()
                .filter_map(|id| view.records.iter().find(|it| it.id() == *id))
                .cloned()
                .collect())
        };
        let context = Context {
            authorities: &view.authorities,
            base_url: "",
        };
        let (selection, mut bytes) = (
            Selection {
                ids: &ids,
                fetch: &fetch,
                context,
                left_out: &|_| {},
            },
            Vec::new(),
        );
        (Format::named("csv").unwrap().write)(&selection, &mut bytes).unwrap();
        self.exports
            .extend((!ids.is_empty()).then(|| String::from_utf8(bytes).unwrap()));
    }

    /// An old export that nobody has edited changes no stored work.
    async fn upload_an_export(&mut self) {
        let Some(export) = self.random.choice(&self.exports) else {
            return;
        };
        let plan = self
            .catalog
            .0
            .plan_import(import_of(export).file, None)
            .await
            .unwrap();
        let marks_now = self.views.last().unwrap().marks();
        let summary = plan.summary();
        assert_eq!(
            (summary.changed, summary.conflicts),
            (0, Vec::new()),
            "{:?}\n{export}",
            plan.changes
        );
        for (entry, _) in plan
            .entries()
            .filter(|(_, outcome)| **outcome == bmj_model::Outcome::New)
        {
            let was_withdrawn = self.log.iter().any(|step| step.contains("Undo"));
            assert!(
                was_withdrawn || marks(&entry.record).is_disjoint(&marks_now),
                "{entry:?} would be added again"
            );
        }
    }

    /// Sends a form. If it is overtaken, the editor saves the merged form. Returns the edit that was made.
    async fn send(&self, mut edit: Edit, mut seen: i64) -> Option<Edit> {
        let editor = &Account {
            name: ["ana", "eli"][seen as usize % 2].into(),
            ..Account::default()
        };
        loop {
            let request = || Request {
                editor,
                edit: edit.clone(),
                seen: Some(seen),
            };
            match self.catalog.0.edit(request()).await {
                Ok(done) => return done.action.map(|_| edit),
                Err(Error::Overtaken) => {
                    let rebased = self.catalog.0.rebase(request()).await.unwrap()?;
                    (edit, seen) = (rebased.edit, rebased.position);
                }
                // The last check before a commit must never be the one that refuses.
                Err(Error::Refused(message)) if !message.key.starts_with("fault-") => {
                    assert!(
                        self.catalog
                            .0
                            .preview(request(), Consent::NotAsked)
                            .await
                            .is_err()
                    );
                    return None;
                }
                Err(error) => panic!("{error}"),
            }
        }
    }

    /// The marks of the works that this edit may rightly take away.
    async fn removable(&self, edit: &Edit, seen: &View, before: &View) -> BTreeSet<String> {
        let ids = match edit {
            Edit::DeleteRecord(id) => vec![*id],
            Edit::DeleteRecords(ids) => ids.clone(),
            Edit::Undo(action) => {
                // An undo takes away only what its action added or brought back.
                let at = |position| self.views.iter().rfind(|it| it.position <= position);
                let earlier = at(action - 1).map(View::marks).unwrap_or_default();
                return at(*action)
                    .unwrap()
                    .marks()
                    .difference(&earlier)
                    .cloned()
                    .collect();
            }
            _ => Vec::new(),
        };
        let chosen = seen
            .records
            .iter()
            .filter(|it| ids.contains(&it.id()))
            .flat_map(marks);
        chosen
            .flat_map(|mark| Vec::from_iter(before.with_mark(&mark).flat_map(marks)))
            .collect()
    }

    async fn edit(&mut self, word: &str) {
        let before = self.views.last().unwrap().clone();
        let age = if self.random.bool() {
            0
        } else {
            self.random.usize(0..6)
        };
        let seen = self.views[self.views.len().saturating_sub(age + 1)].clone();
        let gone = self
            .random
            .choice(&seen.records)
            .filter(|old| before.records.iter().all(|it| it.id() != old.id()));
        let edit = match gone {
            Some(record)
                if before
                    .authorities
                    .volumes
                    .get(&record.volume)
                    .is_some_and(|it| !it.is_draft) =>
            {
                let key = record.id().to_string();
                let history = self
                    .catalog
                    .0
                    .history_of(EntityKind::Record, &key)
                    .await
                    .unwrap();
                history.first().map(|(action, _)| {
                    (
                        Edit::Restore {
                            subject: EntityKind::Record,
                            key,
                            action: action.id,
                        },
                        &before,
                    )
                })
            }
            _ => Editor {
                random: &mut self.random,
                view: &seen,
                word,
            }
            .any_edit()
            .map(|it| (it, &seen)),
        };
        let Some((edit, seen)) = edit else { return };
        let short = match &edit {
            Edit::SaveRecord(it) | Edit::AddRecord(it) => {
                format!("Save {} {:?} {:?}", it.id(), it.classes, it.collection)
            }
            other => format!("{other:?}")
                .replace("RecordId { volume: ", "{")
                .replace(", number: ", "/"),
        };
        self.log.push(format!(
            "{} (seen {}): {short:.200}",
            before.position + 1,
            seen.position
        ));
        println!("{}", self.log.last().unwrap());
        if self.send(edit.clone(), seen.position).await.is_none() {
            return;
        }
        let after = self.view().await;
        let removable = self.removable(&edit, seen, &before).await;
        let lost = Vec::from_iter(before.marks().difference(&after.marks()).cloned());
        assert!(
            lost.iter().all(|mark| removable.contains(mark)),
            "lost {lost:?}"
        );
        for (id, own) in &before.public {
            let is_withdrawn = matches!(edit, Edit::Undo(_))
                && (after.authorities.is_draft(id.volume) || !own.is_empty());
            let reached = after.public.get(id);
            assert!(
                reached.is_some() || is_withdrawn || !own.is_disjoint(&removable),
                "{id} leads to nothing"
            );
            let is_taken_apart = matches!(edit, Edit::Undo(_) | Edit::Restore { .. });
            assert!(
                reached
                    .is_none_or(|it| own.is_subset(it) || (is_taken_apart && !own.is_disjoint(it))),
                "{id} is another work"
            );
        }
        if let Edit::SaveRecord(typed) = &edit {
            let saved = Vec::from_iter(
                after
                    .records
                    .iter()
                    .filter(|it| it.notes.iter().any(|note| note == word)),
            );
            assert!(
                saved.iter().all(|it| !marks(it).is_disjoint(&marks(typed))),
                "saved to another work"
            );
            assert_eq!(
                saved.len(),
                usize::from(typed.notes.iter().any(|note| note == word))
            );
        }
        if !matches!(edit, Edit::Undo(_) | Edit::Restore { .. }) {
            let notes = |view: &View| -> BTreeSet<String> {
                let staying = view
                    .records
                    .iter()
                    .filter(|it| marks(it).is_disjoint(&removable));
                staying.flat_map(|it| it.notes.clone()).collect()
            };
            assert!(
                notes(&before).is_subset(&notes(&after)),
                "a correction is lost"
            );
        }
        self.views.push(after);
    }
}

#[tokio::test]
async fn no_sequence_of_steps_loses_or_misplaces_anything() {
    // Each of the fixed seeds has found a fault.
    let seeds = std::env::var("BMJ_SEEDS").map_or(vec![1, 38, 58], |range| {
        let (first, last) = range.split_once("..").unwrap();
        Vec::from_iter(first.parse().unwrap()..last.parse().unwrap())
    });
    for seed in seeds {
        println!("seed {seed}");
        let catalog = TestCatalog(
            bmj_catalog::Catalog::open(&database("teamwork").await)
                .await
                .unwrap(),
        );
        let mut team = Team {
            catalog,
            random: Rng::with_seed(seed),
            views: Vec::new(),
            exports: Vec::new(),
            log: Vec::new(),
        };
        for volume in 1..=3 {
            team.import(volume).await;
            team.views.push(team.view().await);
        }
        for step in 0..STEPS {
            match team.random.u8(0..12) {
                0 => team.export(),
                1 => team.upload_an_export().await,
                _ => team.edit(&format!("Збор{step}")).await,
            }
        }
        assert!(team.views.len() > STEPS / 5, "too few steps were made");
    }
}
