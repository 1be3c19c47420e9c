//! Invented records and authorities for the tests.

use bmj_model::{
    Authorities, Class, ClassCode, ClassId, Kind, Periodical, Person, Record, RecordId,
    SiteSettings, Volume,
};

pub fn code(text: &str) -> ClassCode {
    text.parse().unwrap()
}

pub fn class_id(text: &str) -> ClassId {
    text.parse().unwrap()
}

pub fn id(text: &str) -> RecordId {
    text.parse().unwrap()
}

pub fn texts(items: &[&str]) -> Vec<String> {
    items.iter().map(|item| (*item).to_owned()).collect()
}

/// An article at the address 1/7, in the class 2.1.
pub fn article() -> Record {
    Record {
        volume: 1,
        number: 7,
        kind: Kind::Article,
        authors: texts(&["Липовска, Вера"]),
        title: "За членот во говорот на Горно Липово".into(),
        source: "ЈГ".into(),
        year: Some(1968),
        classes: vec![code("2.1")],
        ..Record::default()
    }
}

/// Two published volumes and a draft, whose classifications agree only in part.
pub fn authorities() -> Authorities {
    let volumes = [(1, "1954–70"), (2, "1971–1985"), (3, "")].map(|(number, period)| Volume {
        number,
        period: period.into(),
        is_draft: number == 3,
        ..Volume::default()
    });
    let classes = [
        ("1/2", "Современ јазик"),
        ("1/2.1", "Општо"),
        ("1/2.2", "Граматика"),
        ("1/2.3", "Стилистика"),
        ("1/3", "Историја"),
        ("1/3.1", "Општо"),
        ("2/2", "Современ јазик"),
        ("2/2.1", "Општо"),
        ("2/2.2", "Граматика (морфологија и синтакса)"),
        ("2/2.4", "Стилистика"),
        ("2/3", "Ономастика"),
        ("2/3.1", "Општо"),
        ("3/1", "Речници"),
    ]
    .map(|(id, name)| Class::new(class_id(id).volume, class_id(id).code, name.into()));
    let periodicals =
        [("ЈГ", "Јазичен гласник"), ("ЛЛ", "")].map(|(abbreviation, title)| Periodical {
            abbreviation: abbreviation.into(),
            title: title.into(),
            ..Periodical::default()
        });
    let person = Person {
        aliases: texts(&["Lipovska, V.", "Јасенова, Вера"]),
        ..Person::named("Липовска, Вера")
    };
    Authorities::new(
        SiteSettings::default(),
        volumes.into(),
        classes.into(),
        periodicals.into(),
        vec![person],
    )
}
