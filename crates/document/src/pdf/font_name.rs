//! What a font's name says: its family, and whether it is italic.

use std::sync::LazyLock;

use bmj_text::LegacyFont;
use regex::Regex;

use crate::pattern::pattern;

/// `ABCDEF+`, before the name of a font of which only some glyphs are embedded
static SUBSET: LazyLock<Regex> = LazyLock::new(|| pattern(r"^ [A-Z]{6} \+"));

/// `-BoldItalic`, `,Italic`, `PS-ItalicMT`
static STYLE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?: [-,\ ]? (?: PS | MT | Bold | Italic | Oblique | Regular | Normal | Plain ) | - (?: Roman | It | Identity-H ) )+ $",
    )
});

/// `Times-Italic`, `MinionPro-BoldIt`, `NimbusRomNo9L-ReguItal`, and TeX's `CMTI10`
static ITALIC: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i: italic | oblique | kursiv ) | - [A-Za-z]* (?: It | Ital | Obli ) (?: MT )? $ | ^ (?: CM | SF ) (?: BX )? (?: TI | SL ) \d",
    )
});

/// `HelveticaYU`, `YUCTimes`: where a name has lost its spaces
static JOINED: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?<first> [a-z] | ^ YU ) (?<second> [A-Z] )"));

pub fn is_italic(name: &str) -> bool {
    ITALIC.is_match(&SUBSET.replace(name, ""))
}

/// The family in a font's name, spelt as legacy fonts are looked up: `MACCTimes` for `ABCDEF+MACCTimes-Italic`.
pub fn family(name: &str) -> String {
    let family = STYLE.replace(&SUBSET.replace(name, ""), "").into_owned();
    let spaced = JOINED
        .replace_all(&family, "$first $second")
        .replace("YU CT", "YU C T")
        .replace("YU CH", "YU C H");
    match LegacyFont::of_family(&family).is_none() && LegacyFont::of_family(&spaced).is_some() {
        true => spaced,
        false => family,
    }
}
