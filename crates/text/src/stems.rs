//! Stems of a word. Two words are inflections of one another when they share a stem.
//!
//! A title does not say what language it is in, so a word gets the stems of every language that it
//! could belong to.
//! Each stem starts with a letter for its language, which keeps the languages apart.

use frostem::{Algorithm, Stemmer};

use crate::script::Script;

/// Only this many readings of a word are stemmed, because the less likely ones add few matches and much work.
const STEMMED_READINGS: usize = 12;

/// Plural, gender and article endings, in the spelling of readings (-иња is `inia`).
const ENDINGS: [&str; 20] = [
    "", "a", "i", "o", "e", "ot", "ata", "ite", "oto", "eto", "iot", "ia", "iata", "ovi", "ovite",
    "evi", "evite", "inia", "iniata", "ete",
];

/// The stems of a word from [`crate::words`], given its [`crate::readings`].
pub fn stems(word: &str, readings: &[String]) -> Vec<String> {
    let mut stems = Vec::new();
    if word.chars().any(|c| c.is_ascii_digit()) {
        return stems;
    }
    let mut add = |language: char, stem: &str| {
        if stem.len() >= 2
            && !stems
                .iter()
                .any(|known: &String| known.starts_with(language) && known[1..] == *stem)
        {
            stems.push([language.encode_utf8(&mut [0; 4]), stem].concat());
        }
    };
    let could_be_russian = !word.contains([
        'ј', 'љ', 'њ', 'ѓ', 'ќ', 'џ', 'ѕ', 'ђ', 'ћ', 'ḱ', 'ǵ', 'đ', 'w', 'q',
    ]);
    for reading in readings
        .iter()
        .filter(|reading| reading.is_ascii())
        .take(STEMMED_READINGS)
    {
        macedonian_stems(reading, &mut |stem| add('m', stem));
        if could_be_russian && reading.len() > 3 {
            add(
                'r',
                &Stemmer::new(Algorithm::Russian).stem(&in_russian_letters(reading)),
            );
        }
    }
    if Script::of(word) == Script::Latin {
        add('e', &Stemmer::new(Algorithm::English).stem(word));
    }
    stems
}

fn is_vowel(letter: u8) -> bool {
    matches!(letter, b'a' | b'e' | b'i' | b'o' | b'u')
}

/// Removes every possible ending in turn, because only a dictionary could tell which is right (работ-а, раб-от).
fn macedonian_stems(reading: &str, add: &mut dyn FnMut(&str)) {
    for ending in ENDINGS {
        let Some(stem) = reading.strip_suffix(ending) else {
            continue;
        };
        // A stem needs a vowel, and р counts as one, as in прст and крв.
        if stem.len() < 2 || !stem.bytes().any(|b| is_vowel(b) || b == b'r') {
            continue;
        }
        add(stem);
        let (head, last) = stem.split_at(stem.len() - 1);
        match (ending, last) {
            // A final consonant can change before an ending: јазик, јазици; рака, раце.
            ("i" | "ite" | "e" | "ete", "c") => add(&[head, "k"].concat()),
            ("i" | "ite" | "e", "z") => add(&[head, "g"].concat()),
            ("i" | "ite", "s") => add(&[head, "h"].concat()),
            ("" | "ot", _) => {
                without_fleeting_vowel(stem)
                    .iter()
                    .for_each(|stem| add(stem));
                // The suffix -ин is dropped in the plural: граѓанин, граѓани.
                if ["anin", "arin", "rcin", "usin", "rbin"]
                    .iter()
                    .any(|suffix| stem.ends_with(suffix))
                {
                    add(&stem[..stem.len() - 2]);
                }
            }
            _ => {}
        }
    }
    // Some articles follow the whole word, as in ноќта, рацете and таксито.
    for (article, after_vowel) in [("ta", false), ("te", true), ("to", true)] {
        if let Some(form) = reading.strip_suffix(article)
            && form.len() >= 3
            && form.bytes().last().is_some_and(is_vowel) == after_vowel
        {
            add(form);
        }
    }
}

/// Drops the vowel that a stem loses before an ending: краток → кратк, значаен → значајн, реализам → реализм.
fn without_fleeting_vowel(stem: &str) -> Option<String> {
    let (head, tail) = stem.split_at_checked(stem.len().checked_sub(2).filter(|at| *at >= 2)?)?;
    if !matches!(
        tail,
        "en" | "ec" | "er" | "el" | "ok" | "ov" | "ol" | "am" | "ar" | "al" | "an"
    ) {
        return None;
    }
    let last = &tail[1..];
    let glide = if head.ends_with(['a', 'e', 'o', 'u']) {
        "i"
    } else {
        ""
    };
    // The consonants that become adjacent are spelt as they are spoken: користен, корисна; низок, ниска.
    Some(
        match (head.strip_suffix("st"), head.strip_suffix('z'), last) {
            (Some(start), _, "n") => [start, "sn"].concat(),
            (_, Some(start), "k") => [start, "sk"].concat(),
            _ => [head.strip_suffix(last).unwrap_or(head), glide, last].concat(),
        },
    )
}

/// Spells a reading in Russian letters, so that Snowball's Russian stemmer can also stem romanised words.
fn in_russian_letters(reading: &str) -> String {
    const LETTERS: [char; 26] = [
        'а', 'б', 'ц', 'д', 'е', 'ф', 'г', 'х', 'и', 'й', 'к', 'л', 'м', 'н', 'о', 'п', 'к', 'р',
        'с', 'т', 'у', 'в', 'в', 'х', 'и', 'з',
    ];
    let mut russian = String::with_capacity(reading.len() * 2);
    let mut letters = reading.bytes().peekable();
    let mut after_vowel = false;
    while let Some(letter) = letters.next() {
        russian.push(match letter {
            b'i' if letters.next_if_eq(&b'a').is_some() => 'я',
            b'i' if letters.next_if_eq(&b'u').is_some() => 'ю',
            b'i' if after_vowel => 'й',
            b'a'..=b'z' => LETTERS[usize::from(letter - b'a')],
            _ => 'г',
        });
        after_vowel = is_vowel(letter);
    }
    russian
}
