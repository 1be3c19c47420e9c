//! Cyrillic in Latin letters, by the scholarly table of each language.

use crate::words;

/// A language written in Cyrillic, which has its own table of Latin letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Macedonian,
    Serbian,
    Bulgarian,
    Russian,
    Ukrainian,
    Belarusian,
}

/// The names of each language: first its ISO 639-1 code, then other codes and prefixes of its names.
const NAMES: [(Language, &str); 6] = [
    (Language::Macedonian, "mk mac mkd macedon makedon македон"),
    (
        Language::Serbian,
        "sr srp scc serbi serbo srpsk српск сербск",
    ),
    (Language::Bulgarian, "bg bul bulgar бугар българ болгар"),
    (Language::Russian, "ru rus russi руски русск"),
    (Language::Ukrainian, "uk ukr ukrain украи украї"),
    (Language::Belarusian, "be bel belarus белорус беларус"),
];

/// Returns the bit that stands for a lower-case Cyrillic letter in a set of letters.
fn bit_of(letter: char) -> u128 {
    u32::from(letter)
        .checked_sub('а'.into())
        .and_then(|place| 1u128.checked_shl(place))
        .unwrap_or(0)
}

impl Language {
    /// The language with this code or name: `ru`, `rus`, `ru-RU`, `Russian`, `руски`.
    pub fn named(name: &str) -> Option<Language> {
        let name = words(name).next()?;
        let is_named =
            |known: &str| known == name || (known.chars().count() > 3 && name.starts_with(known));
        NAMES
            .iter()
            .find(|(_, names)| names.split(' ').any(is_named))
            .map(|(language, _)| *language)
    }

    /// Its two-letter code, such as `mk`.
    pub fn code(self) -> &'static str {
        &NAMES[self as usize].1[..2]
    }

    /// Whether its alphabet, old spelling included, has all the Cyrillic letters of the text.
    pub fn can_write(self, text: &str) -> bool {
        let own = [
            "ѓѕјљњќџиѐѝ",
            "ђјљњћџи",
            "ийщъьюяѝѣѫ",
            "иёйщъыьэюяіѣѳѵ",
            "иґєіїйщьюя",
            "ёійўыьэюя",
        ][self as usize];
        let is_ours = |c: char| "абвгдежзклмнопрстуфхцчш".contains(c) || own.contains(c);
        text.to_lowercase()
            .chars()
            .filter(|c| crate::Script::of_letter(*c) == Some(crate::Script::Cyrillic))
            .all(is_ours)
    }

    /// Tells a text's language by the letters that only some alphabets have. Without any, the text
    /// is taken for Macedonian.
    pub fn of(text: &str) -> Language {
        let words: Vec<String> = words(text)
            .filter(|word| !word.chars().all(|c| matches!(c, 'х' | 'і')) || word == "і")
            .collect();
        let present = words
            .iter()
            .flat_map(|word| word.chars())
            .fold(0u128, |set, letter| set | bit_of(letter));
        let has = |letters: &str| letters.chars().any(|letter| present & bit_of(letter) != 0);
        let ends = |endings: &[&str]| {
            words.iter().any(|word| {
                word.chars().count() > 4 && endings.iter().any(|ending| word.ends_with(ending))
            })
        };
        let has_word = |known: &[&str]| words.iter().any(|word| known.contains(&word.as_str()));
        let has_inner_hard_sign = has("ъ")
            && words.iter().any(|word| {
                word.match_indices('ъ')
                    .any(|(at, _)| word[at + 2..].starts_with(|c| !"еёюя".contains(c)))
            });
        if has("ѓќѕ") {
            Language::Macedonian
        } else if has("ђћ") {
            Language::Serbian
        } else if has("јљњџ") {
            if has_word(&["у", "језик", "језика", "језику"]) || ends(&["ског", "ском", "ских"])
            {
                Language::Serbian
            } else {
                Language::Macedonian
            }
        } else if has("ў") || (has("і") && has("ыэ") && !has("ѣъ")) {
            Language::Belarusian
        } else if has("їєґ") || (has("і") && !has("ыэѣъ")) {
            Language::Ukrainian
        } else if !has("ыэ")
            && (has_inner_hard_sign
                || has("ѫ")
                || has_word(&["език", "езика", "езици"])
                || (has("яющй") && ends(&["ата", "ите", "ото", "ият"])))
        {
            Language::Bulgarian
        } else if has("ыэёяющйьъѣ") {
            Language::Russian
        } else {
            Language::Macedonian
        }
    }

    #[rustfmt::skip]
    fn letter(self, letter: char) -> Option<&'static str> {
        use Language::{Belarusian, Bulgarian, Macedonian, Serbian, Ukrainian};
        Some(match (letter, self) {
            ('г', Ukrainian | Belarusian) | ('х', Macedonian | Serbian | Bulgarian) => "h",
            ('и', Ukrainian) => "y", ('щ', Bulgarian) => "št", ('ъ', Bulgarian) => "ă",
            ('а', _) => "a", ('б', _) => "b", ('в', _) => "v", ('г' | 'ґ', _) => "g", ('д', _) => "d", ('ѓ', _) => "ǵ",
            ('ђ', _) => "đ", ('е', _) => "e", ('ѐ' | 'э', _) => "è", ('ё', _) => "ë", ('є', _) => "je", ('ж', _) => "ž",
            ('з', _) => "z", ('ѕ', _) => "dz", ('и' | 'і' | 'ѵ', _) => "i", ('ѝ', _) => "ì", ('ї', _) => "ji",
            ('й' | 'ј', _) => "j", ('к', _) => "k", ('л', _) => "l", ('љ', _) => "lj", ('м', _) => "m", ('н', _) => "n",
            ('њ', _) => "nj", ('о', _) => "o", ('п', _) => "p", ('р', _) => "r", ('с', _) => "s", ('т', _) => "t",
            ('ќ', _) => "ḱ", ('ћ', _) => "ć", ('у', _) => "u", ('ў', _) => "ŭ", ('ф' | 'ѳ', _) => "f", ('х', _) => "x",
            ('ц', _) => "c", ('ч', _) => "č", ('џ', _) => "dž", ('ш', _) => "š", ('щ', _) => "šč", ('ъ', _) => "ʺ",
            ('ы', _) => "y", ('ь', _) => "ʹ", ('ю', _) => "ju", ('я', _) => "ja", ('ѣ', _) => "ě", ('ѫ', _) => "ǫ",
            ('ѧ', _) => "ę",
            _ => return None,
        })
    }

    /// The text with its Cyrillic in Latin letters, by this language's table.
    pub fn romanise(self, text: &str) -> String {
        let mut latin = String::with_capacity(text.len());
        let mut chars = text.chars().peekable();
        let mut after_capital = false;
        while let Some(c) = chars.next() {
            match self.letter(c.to_lowercase().next().unwrap_or(c)) {
                None => latin.push(c),
                Some(letters) if !c.is_uppercase() => latin.push_str(letters),
                // ЉУБОВ is LJUBOV, and Љубов is Ljubov.
                Some(letters)
                    if chars.peek().is_some_and(|next| {
                        next.is_uppercase() || (after_capital && !next.is_lowercase())
                    }) =>
                {
                    latin.push_str(&letters.to_uppercase());
                }
                Some(letters) => {
                    let mut letters = letters.chars();
                    latin.extend(
                        letters
                            .next()
                            .into_iter()
                            .flat_map(char::to_uppercase)
                            .chain(letters),
                    );
                }
            }
            after_capital = c.is_uppercase();
        }
        latin
    }
}
