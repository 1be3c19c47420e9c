//! The parts of name forms.

use bmj_model::{Name, Record};

use crate::support::{article, texts};

#[test]
fn particles_and_suffixes_are_separated() {
    for (form, expected) in [
        ("Липовска, Вера", ["", "Липовска", "Вера", "", ""]),
        ("Липовска, Вера (1950–)", ["", "Липовска", "Вера", "", ""]),
        ("van der Molen, Anke", ["van der", "Molen", "Anke", "", ""]),
        ("Ostheim, Uwe von", ["", "Ostheim", "Uwe", "von", ""]),
        ("Harlow, Peter, Jr.", ["", "Harlow", "Peter", "", "Jr."]),
        ("Harlow, Jr., Peter", ["", "Harlow", "Peter", "", "Jr."]),
        ("Harlow, Peter III", ["", "Harlow", "Peter", "", "III"]),
        ("harlow, peter", ["", "harlow", "peter", "", ""]),
        ("de Molen", ["", "de Molen", "", "", ""]),
    ] {
        let it = Name::of(form).parts();
        let parts = [
            it.leading_particle,
            it.family,
            it.given,
            it.trailing_particle,
            it.suffix,
        ];
        assert_eq!(parts, expected, "{form}");
    }
}

#[test]
fn the_natural_order_has_the_given_names_first_and_the_suffix_last() {
    for (form, expected) in [
        ("Ostheim, Uwe von", "Uwe von Ostheim"),
        ("Harlow, Peter, Jr.", "Peter Harlow, Jr."),
        ("Harlow, Peter III", "Peter Harlow III"),
        ("Липовска", "Липовска"),
    ] {
        assert_eq!(Name::of(form).in_natural_order(), expected);
    }
}

#[test]
fn names_agree_across_scripts_and_with_initials() {
    for (form, agrees) in [
        ("Lipovska, Vera", true),
        ("Липовска, В.", true),
        ("Липовска", true),
        ("Липовска, Н.", false),
        ("Липовска, Вероника", false),
        ("Липовски, Вера", false),
    ] {
        let (one, other) = (Name::of("Липовска, Вера"), Name::of(form));
        assert_eq!(
            [one.could_be(other), other.could_be(one)],
            [agrees; 2],
            "{form}"
        );
    }
}

#[test]
fn an_organisations_name_is_not_split() {
    let body = "Друштво за јазик, книжевност и фолклор";
    let record = Record {
        bodies: texts(&[body]),
        ..article()
    };
    assert_eq!(
        record.name(body),
        Name {
            family: body,
            given: ""
        }
    );
}
