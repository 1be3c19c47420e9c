use std::sync::Arc;

use bmj_model::{
    Authorities, Field, Position, Record, RecordField, RecordId, Review, Search, Sort, Volume,
};
use bmj_search::IndexDirectory;

use crate::support::Catalogue;

fn change(catalogue: &mut Catalogue, number: u32, title: Option<&str>) {
    let reviews = vec![Review {
        authors: vec![format!("Критичар{number}, К.")],
        ..Review::default()
    }];
    let record = title.map(|title| Record {
        volume: 1,
        number,
        title: title.to_owned(),
        reviews,
        ..Record::default()
    });
    let mut update = catalogue
        .folder
        .update(
            Some(catalogue.index.clone()),
            catalogue.index.authorities.clone(),
        )
        .unwrap();
    update
        .put(RecordId { volume: 1, number }, record.as_ref())
        .unwrap();
    let index = update
        .commit(Position {
            action: number.into(),
            ..Position::default()
        })
        .unwrap();
    catalogue.index = Arc::new(catalogue.folder.settle(update, &index).unwrap());
}

#[test]
fn changes_hold_across_segments_and_merges() {
    let mut catalogue = Catalogue::of_titles(&["Бор", "Даб", "Јавор"]);
    (10..22).for_each(|number| change(&mut catalogue, number, Some("Шума")));
    change(&mut catalogue, 2, Some("Акација"));
    change(&mut catalogue, 3, None);
    assert_eq!(catalogue.titles("даб OR јавор OR акација"), ["Акација"]);
    assert_eq!(catalogue.sorted(Field::Reviewer, "Критичар13"), "1/13#0");
    assert_eq!(
        catalogue.ids(&Search {
            sort: Sort::Title,
            ..Search::default()
        })[..3],
        ["1/2", "1/1", "1/10"]
    );
    let reopened = catalogue.folder.open(Arc::default()).unwrap();
    assert_eq!((reopened.position.action, reopened.ids().len()), (3, 14));
}

#[test]
fn damage_to_any_file_shows_when_the_index_is_opened() {
    let catalogue = Catalogue::of_titles(&["Бор", "Даб"]);
    let files = std::fs::read_dir(catalogue.data_dir.path().join("index/1"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let files: Vec<_> = files
        .filter(|path| !path.file_name().unwrap().to_string_lossy().starts_with('.'))
        .collect();
    assert!(files.len() > 5);
    for path in files {
        let whole = std::fs::read(&path).unwrap();
        for damaged in [Vec::new(), [&[!whole[0]], &whole[1..]].concat()] {
            std::fs::write(&path, damaged).unwrap();
            assert!(catalogue.folder.open(Arc::default()).is_err(), "{path:?}");
        }
        std::fs::write(&path, whole).unwrap();
    }
    assert!(catalogue.folder.open(Arc::default()).is_ok());
}

#[test]
fn one_process_at_a_time_writes_a_folder() {
    let catalogue = Catalogue::of_titles(&["Бор"]);
    assert_eq!(
        [0, 1].map(|slot| IndexDirectory::at(catalogue.data_dir.path(), slot)
            .unwrap()
            .is_ours()),
        [false, true]
    );
}

#[test]
fn a_merge_keeps_each_record_with_its_words() {
    let mut catalogue = Catalogue::of_titles(&["Бор"]);
    let title = |number: u32, round: u32| {
        format!("Шума {number} {}", "а".repeat((number * round) as usize))
    };
    for round in 1..=2 {
        (2..14).for_each(|number| change(&mut catalogue, number, Some(&title(number, round))));
    }
    let files = std::fs::read_dir(catalogue.data_dir.path().join("index/1"))
        .unwrap()
        .flatten();
    assert!(
        files
            .filter(|file| file
                .path()
                .extension()
                .is_some_and(|kind| kind == "records"))
            .count()
            < 12
    );
    (2..14)
        .for_each(|number| assert_eq!(catalogue.titles(&number.to_string()), [title(number, 2)]));
}

#[test]
fn a_commit_is_loaded_while_a_merge_deletes_its_segments() {
    // Words with many readings make a segment slow to load, so that the merge which its commit starts ends first.
    let word = |n: u32| format!("chjćschyxgh{}", char::from_u32(0x4e00 + n).unwrap());
    let title = Vec::from_iter((0..1500).map(word)).join(" ");
    let mut catalogue = Catalogue::of_titles(&["Бор"]);
    // Tantivy merges as soon as there are eight small segments.
    (2..8).for_each(|number| change(&mut catalogue, number, Some("Шума")));
    change(&mut catalogue, 8, Some(&title));
    assert_eq!(catalogue.index.ids().len(), 8);
}

#[test]
fn a_published_volume_moves_between_the_indexes_with_its_values() {
    let with_drafts = |drafts: &[u32]| {
        let volume = |number| Volume {
            number,
            is_draft: drafts.contains(&number),
            ..Volume::default()
        };
        Arc::new(Authorities::new(
            Default::default(),
            vec![volume(1), volume(2)],
            Vec::new(),
            Vec::new(),
            Vec::new(),
        ))
    };
    let record = |volume, number, publisher: &str| Record {
        volume,
        number,
        title: "Шума".to_owned(),
        publisher: publisher.to_owned(),
        reviews: vec![Review::default()],
        ..Record::default()
    };
    let catalogue = Catalogue::new(&[], (*with_drafts(&[1, 2])).clone());
    let mut drafts = None;
    let steps = [
        vec![
            record(1, 1, "Бор"),
            record(2, 1, "Тајна"),
            record(1, 2, "Стара"),
            record(1, 3, "Бор"),
            record(1, 4, ""),
        ],
        vec![record(1, 2, "Даб")],
    ];
    for step in &steps {
        let mut update = catalogue
            .index
            .update_drafts(drafts, with_drafts(&[1, 2]))
            .unwrap();
        step.iter()
            .for_each(|it| update.put(it.id(), Some(it)).unwrap());
        let index = update.commit(Position::default()).unwrap();
        drafts = Some(Arc::new(update.settle(&index).unwrap()));
    }
    let (drafts, later) = (drafts.unwrap(), with_drafts(&[2]));
    let updates = [
        catalogue
            .folder
            .update(Some(catalogue.index.clone()), later.clone()),
        catalogue
            .index
            .update_drafts(Some(drafts.clone()), later.clone()),
    ];
    let [public, drafts] = updates.map(|update| {
        let mut update = update.unwrap();
        update.move_published(&drafts).unwrap();
        update.commit(Position::default()).unwrap()
    });
    let publishers = |index: &bmj_search::Index, volume| {
        let counts = index.values_of(RecordField::Publisher, volume).unwrap();
        Vec::from_iter(counts.iter().map(|it| format!("{} {}", it.value, it.count))).join(", ")
    };
    let (reopened, both) = (
        catalogue.folder.open(later.clone()).unwrap(),
        public.with_drafts(&drafts),
    );
    for index in [&public, &reopened] {
        assert_eq!(publishers(index, None), "Бор 2, Даб 1");
        assert!(
            [&steps[0][0], &steps[0][4], &steps[1][0]]
                .iter()
                .all(|it| index.holds(it, &later).unwrap())
        );
    }
    assert_eq!(publishers(&both, None), "Бор 2, Даб 1, Тајна 1");
    assert_eq!(publishers(&both, Some(2)), "Тајна 1");
}
