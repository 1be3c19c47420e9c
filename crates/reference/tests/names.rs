//! Examples of names in each format. All of the names are invented.

use bmj_reference::Context;
use bmj_reference::names::{NameHints, Order, read};

/// Each case is a text and its names. A `*` marks an organisation, and an empty string says that
/// the text is not accepted.
fn check(hints: NameHints, cases: &[(&str, &str)]) {
    let context = Context::new([], ["Петров Зорев, Марко"]);
    let found = |text| {
        let list = read(text, hints, &context).unwrap_or_default();
        let names = list
            .names
            .into_iter()
            .map(|(name, is_body)| name + if is_body { "*" } else { "" });
        Vec::from_iter(names.chain(list.has_others.then(|| "et al.".to_owned()))).join("; ")
    };
    let wrong = cases
        .iter()
        .map(|(text, wanted)| (text, wanted, found(text)));
    let wrong = Vec::from_iter(wrong.filter(|(_, wanted, found)| *wanted != found));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_volumes_heading() {
    check(
        NameHints::printed(Order::FamilyFirst),
        &[
            (
                "Ридова ,А.Б.; Зорев П. и др.",
                "Ридова, А. Б.; Зорев, П.; et al.",
            ),
            ("Ридова Зорева, Ана Марија", "Ридова Зорева, Ана Марија"),
            ("Ридова, Ана, Зорев, Пане", "Ридова, Ана; Зорев, Пане"),
            ("Ридова, Ана – Зорев, Пане", "Ридова, Ана; Зорев, Пане"),
            ("[Harlow, Peter E., Jr.]", "Harlow, Peter E., Jr."),
            ("П. З-ски", "П. З-ски"),
            ("XII Конгрес", ""),
            ("За членот", ""),
        ],
    );
}

#[test]
fn a_volumes_statement_of_responsibility() {
    check(
        NameHints::printed(Order::GivenFirst),
        &[
            (
                "проф. д-р Ана Ридова, Пане Зорев",
                "Ридова, Ана; Зорев, Пане",
            ),
            ("Ана Ридова Зорева", "Ридова Зорева, Ана"),
            ("Марко Петров Зорев", "Петров Зорев, Марко"),
            ("Anke van der Molen", "van der Molen, Anke"),
            ("Peter Harlow, Jr.", "Harlow, Peter, Jr."),
            ("Зорев, П.", "Зорев, П."),
            ("Аноним", "Аноним"),
        ],
    );
}

#[test]
fn a_typed_heading() {
    check(
        NameHints::typed(Order::GivenFirst),
        &[
            (
                "Molen, J.-P., & Harlow, P., Jr.",
                "Molen, J.-P.; Harlow, P., Jr.",
            ),
            (
                "Molen AB, Trajanov IV, et al.",
                "Molen, A. B.; Trajanov, I. V.; et al.",
            ),
            ("РИДОВА Ана, Пане Зорев.", "Ридова, Ана; Зорев, Пане"),
            ("Ридова - Зорева, Ана", "Ридова-Зорева, Ана"),
            ("Ясенев Иван Ильич", "Ясенев, Иван Ильич"),
            ("K, Molen", "Molen, K."),
            ("Завод за говори.", "Завод за говори*"),
        ],
    );
}

#[test]
fn a_field_for_one_name() {
    check(
        NameHints::field(),
        &[
            ("Trajanov IK, Molen A.B.", "Trajanov, I. K.; Molen, A. B."),
            ("Trajanov, I.K., Molen, A.", "Trajanov, I. K.; Molen, A."),
            ("Трајанов Ило", "Трајанов, Ило"),
            ("IK Trajanov et al.", "Trajanov, I. K.; et al."),
            ("Lloyd Reed, Andrew J.", ""),
            ("Peter LI", ""),
            ("Speech Council", ""),
        ],
    );
    check(
        NameHints::cell(),
        &[("Ана Ридова и Зорев П.", "Ридова, Ана; Зорев, П.")],
    );
}

#[test]
fn a_bibtex_list() {
    let decode = |latex: &str| latex.replace("\\v S", "Š").replace(['{', '}'], "");
    check(
        NameHints::bibtex(decode, false),
        &[
            (
                "Anke van~der Molen AND A.B. \\v Sorev and others",
                "van der Molen, Anke; Šorev, A.B.; et al.",
            ),
            (
                "Harlow, Jr., Peter and Paul Reed III",
                "Harlow, Peter, Jr.; Reed, Paul, III",
            ),
            ("Andrew {Lloyd Reed}", "Lloyd Reed, Andrew"),
            ("{Reed and Sons, Inc.}", "Reed and Sons, Inc.*"),
            ("{Zorev, Pane and Ridova, Ana}", "Zorev, Pane; Ridova, Ana"),
            (
                "family=Molen, given=Anke, prefix=van der",
                "van der Molen, Anke",
            ),
            ("Trajanov I., Molen A.", "Trajanov, I.; Molen, A."),
        ],
    );
    check(
        NameHints::bibtex(decode, true),
        &[("{Zorev, Pane}", "Zorev, Pane*")],
    );
}
