//! Alphabets, and the letters that look alike in two of them.

/// The alphabet that a letter or a text is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Script {
    Cyrillic,
    Latin,
    Greek,
    Other,
}

impl Script {
    /// Every script, Cyrillic first.
    pub const ALL: [Script; 4] = [
        Script::Cyrillic,
        Script::Latin,
        Script::Greek,
        Script::Other,
    ];

    /// The alphabet that a letter belongs to; `None` for anything but a letter.
    pub fn of_letter(c: char) -> Option<Script> {
        match c {
            'a'..='z' | 'A'..='Z' | '\u{100}'..='\u{2af}' | '\u{1e00}'..='\u{1eff}' => {
                Some(Script::Latin)
            }
            '\u{400}'..='\u{481}' | '\u{48a}'..='\u{52f}' | '\u{a640}'..='\u{a66e}' => {
                Some(Script::Cyrillic)
            }
            '\u{2b0}'..='\u{36f}' => None,
            _ if !c.is_alphabetic() => None,
            '\u{c0}'..='\u{ff}' => Some(Script::Latin),
            '\u{370}'..='\u{3ff}' | '\u{1f00}'..='\u{1fff}' => Some(Script::Greek),
            _ => Some(Script::Other),
        }
    }

    /// The script of most of the letters; Cyrillic wins a tie.
    pub fn of(text: &str) -> Script {
        let mut counts = [0usize; 4];
        for script in text.chars().filter_map(Script::of_letter) {
            counts[script as usize] += 1;
        }
        let most = counts.iter().copied().max().unwrap_or(0);
        Script::ALL
            .into_iter()
            .find(|script| most > 0 && counts[*script as usize] == most)
            .unwrap_or(Script::Other)
    }

    /// Returns the script's name in URLs and translation keys, such as `cyrillic`.
    pub fn name(self) -> &'static str {
        ["cyrillic", "latin", "greek", "other"][self as usize]
    }
}

const LATIN_TWINS: &str = "ABCEHIJKMOPSTXYaceijkopsxy";
const CYRILLIC_TWINS: &str = "АВСЕНІЈКМОРЅТХУасеіјкорѕху";

fn twin(c: char, from: &str, to: &str) -> Option<char> {
    from.chars()
        .zip(to.chars())
        .find_map(|(letter, twin)| (letter == c).then_some(twin))
}

fn cyrillic_twin(c: char) -> Option<char> {
    c.is_ascii_alphabetic()
        .then(|| twin(c, LATIN_TWINS, CYRILLIC_TWINS))?
}

fn latin_twin(c: char) -> Option<char> {
    twin(c, CYRILLIC_TWINS, LATIN_TWINS)
}

/// Replaces letters with their Cyrillic look-alikes. Texts that look the same on paper give the
/// same result: `MJ` and `МЈ`.
pub fn in_cyrillic_twins(text: &str) -> String {
    text.chars()
        .map(|c| cyrillic_twin(c).unwrap_or(c))
        .collect()
}

/// Brings a decomposed word that mixes Cyrillic and Latin into the one script that can spell it.
pub(crate) fn repair_look_alikes(word: &mut [char]) {
    let letters = |script| {
        word.iter()
            .copied()
            .filter(move |c| Script::of_letter(*c) == Some(script))
    };
    let (cyrillic, latin) = (
        letters(Script::Cyrillic).count(),
        letters(Script::Latin).count(),
    );
    if cyrillic == 0 || latin == 0 {
        return;
    }
    let can_be_cyrillic = letters(Script::Latin).all(|c| cyrillic_twin(c).is_some());
    let can_be_latin = letters(Script::Cyrillic).all(|c| latin_twin(c).is_some());
    let to_cyrillic = if can_be_cyrillic == can_be_latin {
        cyrillic >= latin
    } else {
        can_be_cyrillic
    };
    let repair = if to_cyrillic {
        cyrillic_twin
    } else {
        latin_twin
    };
    for c in word {
        *c = repair(*c).unwrap_or(*c);
    }
}
