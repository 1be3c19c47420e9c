use bmj_model::{
    Authorities, Class, Facet, Field, Filter, Genre, Kind, Record, Search, SiteSettings,
};

use crate::support::Catalogue;

fn record(number: u32, title: &str) -> Record {
    Record {
        volume: 1,
        number,
        title: title.into(),
        ..Record::default()
    }
}

#[test]
fn an_annotation_ranks_below_a_title_and_the_other_new_fields_are_found() {
    let records = [
        Record {
            annotation: "За удвојување.".into(),
            ..record(1, "Заменки")
        },
        record(2, "Долг наслов во кој на крајот стои и udvojuvanje"),
        Record {
            parallel_titles: vec!["Clitic doubling".into()],
            printed_number: "12а".into(),
            ..record(3, "Клитики")
        },
        Record {
            kind: Kind::Thesis,
            genre: Some(Genre::MastersThesis),
            ..record(4, "Говор")
        },
    ];
    let catalogue = Catalogue::new(&records, Authorities::default());
    assert_eq!(
        catalogue.ids(&Search::simple(Field::Any, "удвојување")),
        ["1/2", "1/1"]
    );
    assert_eq!(catalogue.sorted(Field::Title, "удвојување"), "1/2");
    assert_eq!(catalogue.sorted(Field::Title, "doubling"), "1/3");
    assert_eq!(catalogue.sorted(Field::Any, "12а"), "1/3");
    let masters = Filter::Value(Facet::Genre, "masters-thesis".into());
    assert_eq!(catalogue.ids(&Search::filtered(masters)), ["1/4"]);
}

#[test]
fn a_class_is_its_volume_and_code_and_is_joined_across_volumes() {
    let class =
        |volume, code: &str, name: &str| Class::new(volume, code.parse().unwrap(), name.into());
    let classes = vec![
        class(1, "1", "Современ јазик"),
        class(1, "1.1", "Општо"),
        class(1, "2", "Дијалектологија"),
        class(1, "2.1", "Општо"),
        class(2, "1", "Современ јазик"),
        Class {
            name_en: "Preliminaries".into(),
            ..class(2, "1.1", "Општо")
        },
    ];
    let records =
        [(1, 1, "1.1"), (1, 2, "2.1"), (2, 1, "1.1")].map(|(volume, number, code)| Record {
            volume,
            classes: vec![code.parse().unwrap()],
            ..record(number, "Наслов")
        });
    let authorities = Authorities::new(
        SiteSettings::default(),
        Vec::new(),
        classes,
        Vec::new(),
        Vec::new(),
    );
    let catalogue = Catalogue::new(&records, authorities);
    let of_class = |id: &str| {
        let mut ids = catalogue.ids(&Search::filtered(Filter::Class(id.parse().unwrap())));
        ids.sort();
        ids.join(" ")
    };
    assert_eq!(
        [of_class("1/1.1"), of_class("2/1.1"), of_class("1/2.1")],
        ["1/1 2/1", "1/1 2/1", "1/2"]
    );
    assert_eq!(catalogue.sorted(Field::Class, "preliminaries"), "2/1");
}

#[test]
fn the_check_compares_the_words() {
    let classes = |name: &str| {
        let class = Class::new(1, "1".parse().unwrap(), name.into());
        Authorities::new(
            SiteSettings::default(),
            Vec::new(),
            vec![class],
            Vec::new(),
            Vec::new(),
        )
    };
    let record = Record {
        classes: vec!["1".parse().unwrap()],
        ..record(1, "Наслов")
    };
    let catalogue = Catalogue::new(std::slice::from_ref(&record), classes("Говори"));
    assert!(catalogue.index.holds(&record, &classes("Говори")).unwrap());
    assert!(!catalogue.index.holds(&record, &classes("Речници")).unwrap());
}
