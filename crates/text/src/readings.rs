//! A reading is a word's spelling without script and diacritics. Two spellings that share a reading are one word.
//!
//! A reading is plain ASCII: ш, š, sh and sz all read `s`. A spelling that can stand for several sounds has several
//! readings (ć is ќ or ч; ch is ч or х). So both k and c can match ќ without matching each other.

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

type Sounds = &'static [&'static str];

/// Bounds the work on a word that holds many ambiguous spellings.
const MOST_READINGS: usize = 48;

/// Groups of letters, longest first. Each can also be read letter by letter.
const GROUPS: &[(&str, Sounds)] = &[
    ("tsch", &["c", "ts", "tsh", "tsc"]),
    ("sch", &["s", "sh", "sc"]),
    ("tch", &["c", "tc", "th"]),
    ("chr", &["hr", "kr", "cr"]),
    ("sh", &["s", "sh"]),
    ("zh", &["z", "zh"]),
    ("ch", &["c", "h"]),
    ("kh", &["h", "kh"]),
    ("gh", &["g", "gh"]),
    ("ph", &["f", "ph"]),
    ("th", &["t", "th"]),
    ("xh", &["dz", "ksh"]),
    ("ts", &["c", "ts"]),
    ("tz", &["c", "tz"]),
    ("cz", &["c", "cz"]),
    ("sz", &["s", "sz"]),
    ("rz", &["rz", "z", "r"]),
    ("ck", &["ck", "k"]),
    ("ct", &["ct", "kt"]),
    ("qu", &["kv", "ku"]),
    ("kj", &["k", "ki", "c"]),
    ("gj", &["g", "gi", "d"]),
    ("lj", &["l", "li"]),
    ("nj", &["n", "ni"]),
    ("dj", &["d", "g", "dz", "di"]),
    ("d\u{302}", &["dz", "d"]),
    ("ie", &["ie", "e"]),
    ("je", &["ie", "e"]),
    ("ye", &["e", "ie"]),
    ("ou", &["ou", "u"]),
    ("ου", &["u", "ou"]),
    ("αι", &["ai", "e"]),
    ("ει", &["ei", "i"]),
    ("οι", &["oi", "i"]),
    ("αυ", &["av", "au", "af"]),
    ("ευ", &["ev", "eu", "ef"]),
    ("μπ", &["mp", "b"]),
    ("ντ", &["nt", "d", "nd"]),
    ("γγ", &["ng", "g"]),
    ("γκ", &["gk", "g", "ng"]),
];

/// The sounds of each letter. The extra sound `H` lets г match the h of Ukrainian, Belarusian and Czech, while г does
/// not match х, and g does not match h.
#[rustfmt::skip]
fn sounds_of(letter: char) -> Option<Sounds> {
    Some(match letter {
        'а' | 'α' => &["a"], 'б' => &["b"], 'в' | 'w' => &["v"], 'г' => &["g", "H"], 'ґ' | 'γ' => &["g"],
        'д' | 'δ' | 'ð' => &["d"], 'ѓ' | 'ǵ' | 'ģ' => &["g", "d"], 'ђ' | 'đ' => &["d", "g"],
        'е' | 'э' | 'ε' | 'ə' | 'ǝ' => &["e"], 'ё' => &["e", "io", "o"], 'є' | 'ѥ' | 'ě' => &["e", "ie"],
        'ж' | 'з' | 'ꙁ' | 'ζ' | 'ʒ' => &["z"], 'ѕ' | 'ꙃ' | 'ẑ' => &["dz", "z"], 'џ' => &["dz", "d"],
        'и' | 'і' | 'ї' | 'й' | 'ј' | 'ы' | 'ꙑ' | 'ѵ' | 'ι' | 'j' | 'y' | 'ı' => &["i"],
        'к' | 'q' => &["k"], 'ќ' | 'ḱ' | 'ķ' | 'κ' => &["k", "c"], 'ћ' | 'ć' => &["c", "k"],
        'л' | 'λ' | 'ł' => &["l"], 'љ' => &["l", "li"], 'м' | 'μ' => &["m"], 'н' | 'ν' | 'ŋ' => &["n"],
        'њ' => &["n", "ni"], 'о' | 'ѡ' | 'ο' | 'ω' => &["o"], 'п' | 'π' => &["p"], 'р' | 'ρ' => &["r"],
        'с' | 'ш' | 'σ' | 'ß' | 'ſ' => &["s"], 'т' | 'τ' | 'θ' | 'þ' => &["t"], 'у' | 'ѹ' | 'ꙋ' => &["u"],
        'ў' => &["u", "v"], 'ф' | 'φ' => &["f"], 'ѳ' => &["f", "t"], 'х' | 'χ' | 'ħ' => &["h"],
        'ц' | 'ч' => &["c"], 'щ' | 'ŝ' => &["sc", "st", "s"], 'ъ' => &["a", "", "u"], 'ь' => &[""],
        'ю' | 'û' => &["iu", "u"], 'я' | 'ꙗ' | 'â' => &["ia", "a"], 'ѣ' => &["e", "ie", "ia"],
        'ѫ' => &["a", "u", "o"], 'ѭ' => &["iu", "ia", "io"], 'ѧ' => &["e", "ia"], 'ѩ' => &["ie", "ia"],
        'ѯ' | 'ξ' => &["ks"], 'ѱ' | 'ψ' => &["ps"], 'ѿ' => &["ot"],
        'β' => &["v", "b"], 'η' => &["i", "e"], 'υ' => &["i", "u"],
        'h' => &["h", "H"], 'x' => &["ks", "h"], 'ř' => &["r", "rz"], 'ț' | 'ţ' => &["t", "c"],
        'ä' | 'æ' => &["a", "ae", "e"], 'ö' | 'ø' | 'œ' => &["o", "oe", "e"], 'ü' => &["u", "ue", "i"],
        'ą' => &["a", "on", "om"], 'ę' => &["e", "en", "em"], 'ó' => &["o", "u"],
        _ => return None,
    })
}

enum Unit {
    Letter(char),
    Sounds(Sounds),
}

fn base_letter(c: char) -> char {
    let mut base = None;
    decompose_canonical(c, |part| base = base.or(Some(part)));
    base.unwrap_or(c)
}

fn units(word: &str) -> Vec<Unit> {
    // A final ъ belongs to the old orthography, and is silent.
    let mut rest = word
        .strip_suffix('ъ')
        .filter(|stem| !stem.is_empty())
        .unwrap_or(word);
    let mut units = Vec::with_capacity(word.len());
    while let Some(c) = rest.chars().next() {
        let lead = rest.as_bytes()[0];
        if let Some((group, sounds)) = GROUPS
            .iter()
            .find(|(g, _)| g.as_bytes()[0] == lead && rest.starts_with(g))
        {
            units.push(Unit::Sounds(sounds));
            rest = &rest[group.len()..];
            continue;
        }
        rest = &rest[c.len_utf8()..];
        if let Some(sounds) = sounds_of(c) {
            units.push(Unit::Sounds(sounds));
        } else if c != '\'' && !is_combining_mark(c) {
            let base = base_letter(c);
            units.push(sounds_of(base).map_or(Unit::Letter(base), Unit::Sounds));
        }
    }
    units
}

/// Appends a letter unless it repeats the last one, so that Grammatik matches граматик, and -ij matches -y.
fn push_once(reading: &mut String, c: char) {
    if !(c.is_ascii_alphabetic() && reading.ends_with(c)) {
        reading.push(c);
    }
}

fn spell(units: &[Unit], choose: impl Fn(Sounds) -> usize) -> String {
    let mut reading = String::with_capacity(units.len() + 4);
    for unit in units {
        match unit {
            Unit::Letter(c) => push_once(&mut reading, *c),
            Unit::Sounds(sounds) => sounds[choose(sounds)]
                .chars()
                .for_each(|c| push_once(&mut reading, c)),
        }
    }
    reading
}

/// The readings of a word from [`crate::words`], the likeliest first.
pub fn readings(word: &str) -> Vec<String> {
    let units = units(word);
    // A writer keeps to one system, so a spelling is read the same way throughout the word.
    let mut ambiguous: Vec<Sounds> = Vec::new();
    let mut combinations = 1;
    for unit in &units {
        if let Unit::Sounds(sounds) = unit
            && sounds.len() > 1
            && !ambiguous.contains(sounds)
            && combinations * sounds.len() <= MOST_READINGS
        {
            ambiguous.push(sounds);
            combinations *= sounds.len();
        }
    }
    let mut readings = Vec::with_capacity(combinations);
    let mut add = |reading: String| {
        if !reading.is_empty() && !readings.contains(&reading) {
            readings.push(reading);
        }
    };
    for combination in 0..combinations {
        add(spell(&units, |sounds| {
            let Some(place) = ambiguous.iter().position(|other| *other == sounds) else {
                return 0;
            };
            combination
                / ambiguous[..place]
                    .iter()
                    .map(|other| other.len())
                    .product::<usize>()
                % sounds.len()
        }));
    }
    related_words(word)
        .iter()
        .flat_map(|other| self::readings(other))
        .for_each(add);
    readings
}

/// Returns another word that this one stands for: accent for l'accent, or XIX for ХІХ in Cyrillic letters.
fn related_words(word: &str) -> Option<String> {
    if let Some(("l" | "d" | "qu" | "dell" | "all" | "nell" | "sull", elided)) =
        word.split_once('\'')
    {
        return Some(elided.to_owned());
    }
    let is_numeral = word.chars().count() > 1 && word.chars().all(|c| matches!(c, 'х' | 'і'));
    is_numeral.then(|| word.replace('х', "x").replace('і', "i"))
}

/// The likeliest reading of every word, for comparing whole names and titles.
pub fn loose_key(text: &str) -> String {
    crate::words(text)
        .map(|word| spell(&units(&word), |_| 0))
        .collect::<Vec<_>>()
        .join(" ")
}

/// A Latin spelling that keeps all letters apart: Маша, Maša and Masha give `maša`, Маса `masa`.
pub fn faithful_reading(word: &str) -> String {
    #[rustfmt::skip]
    const DIGRAPHS: [(&str, &str); 15] = [
        ("sh", "š"), ("sz", "š"), ("ch", "č"), ("cz", "č"), ("zh", "ž"), ("kh", "h"), ("ts", "c"), ("kj", "ḱ"),
        ("ć", "ḱ"), ("gj", "ǵ"), ("đ", "ǵ"), ("ya", "ja"), ("yu", "ju"), ("w", "v"), ("'", ""),
    ];
    let mut latin = String::with_capacity(word.len());
    for c in word.chars() {
        #[rustfmt::skip]
        let letters = match c {
            'ш' => "š", 'ч' => "č", 'ж' => "ž", 'ќ' | 'ћ' => "ḱ", 'ѓ' | 'ђ' => "ǵ", 'џ' => "dž", 'љ' => "lj",
            'њ' => "nj", 'ј' | 'й' => "j", 'я' => "ja", 'ю' => "ju", 'щ' => "šč", 'ы' => "y",
            _ => match sounds_of(c) {
                Some(sounds) if ('\u{370}'..'\u{1e00}').contains(&c) => sounds[0],
                _ => {
                    latin.push(c);
                    continue;
                }
            },
        };
        latin.push_str(letters);
    }
    for (digraph, letter) in DIGRAPHS {
        if latin.contains(digraph) {
            latin = latin.replace(digraph, letter);
        }
    }
    latin
}
