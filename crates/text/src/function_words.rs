//! Function words are articles, prepositions and conjunctions. They show a title's language, but not its subject.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::{Script, faithful_reading};

/// A set of language families. There are four: English, German, French, and all the Slavic languages together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Families(pub u8);

const ENGLISH: u8 = 1;
const GERMAN: u8 = 2;
const FRENCH: u8 = 4;
const SLAVIC: u8 = 8;

const LISTS: [(u8, &str); 4] = [
    (
        ENGLISH,
        "a about among an and are as at between by for from in into is its of on or some the their to towards with",
    ),
    (
        GERMAN,
        "als am an auf aus bei das dem den der des die ein eine einer eines für fur im in mit nach oder über uber ueber und vom von zu zum zur zwischen",
    ),
    (
        FRENCH,
        "a à au aux chez dans de des du en entre et la le les ou par pour sur un une",
    ),
    (
        SLAVIC,
        "а в во врз въз върху да для до за и из или к како кај кон към меѓу между међу на о об од от по при према с са се со съ със у \
        dla ke nad oraz ve w we z ze",
    ),
];

static FAMILIES_OF_A_WORD: LazyLock<HashMap<String, u8>> = LazyLock::new(|| {
    let mut families = HashMap::new();
    for (family, words) in LISTS {
        for word in words.split_whitespace() {
            let latin = Some(word)
                .filter(|word| !word.is_ascii() && family == SLAVIC)
                .map(faithful_reading);
            let bare = latin
                .iter()
                .flat_map(|latin| ["g", "gj"].map(|letter| latin.replace('ǵ', letter)));
            for spelling in bare.chain([word.to_owned()]) {
                *families.entry(spelling).or_default() |= family;
            }
        }
    }
    families
});

fn families_of(word: &str) -> Option<u8> {
    FAMILIES_OF_A_WORD
        .get(Some(word).filter(|word| word.len() <= 10)?)
        .copied()
}

/// Whether a word from [`crate::words`] is an article, a preposition or a conjunction.
pub fn is_function_word(word: &str) -> bool {
    families_of(word).is_some()
}

impl Families {
    pub const ALL: Families = Families(ENGLISH | GERMAN | FRENCH | SLAVIC);

    /// Returns the family of the language with this ISO 639-1 code.
    pub fn of_language(code: &str) -> Families {
        Families(match code {
            "en" => ENGLISH,
            "de" => GERMAN,
            "fr" => FRENCH,
            _ => SLAVIC,
        })
    }

    /// Returns the families that a title can be in, judged by its script and its function words.
    pub fn of_title(title: &str) -> Families {
        let sure = crate::words(title).filter_map(|word| match Script::of(&word) {
            Script::Cyrillic => Some(SLAVIC),
            _ => families_of(&word).filter(|families| families.is_power_of_two()),
        });
        sure.reduce(|all, own| all | own)
            .map_or(Families::ALL, Families)
    }

    /// Whether the two sets have a family in common.
    pub fn meets(self, other: Families) -> bool {
        self.0 & other.0 != 0
    }
}
