//! Stems in more languages, and of more Macedonian forms. They more often join unrelated words, so only the forgiving
//! search uses them.

use std::sync::LazyLock;

use frostem::{Algorithm, Stemmer};

use crate::{Script, faithful_reading, loose_key, stems};

/// A shorter stem is shared by too many words of other languages.
const SHORTEST: usize = 4;

/// The Snowball stemmers by language code. Their stems mostly agree, so they share one language letter, `w`.
const STEMMERS: [(&str, Algorithm); 5] = [
    ("sh", Algorithm::Serbian),
    ("pl", Algorithm::Polish),
    ("cs", Algorithm::Czech),
    ("de", Algorithm::German),
    ("fr", Algorithm::French),
];

/// The endings of Macedonian verbs and verbal nouns, the articles in -ов and -он, and Bulgarian articles and plurals.
/// They are spelt as readings. Snowball has neither language.
const ENDINGS: &str = "am as at ame ate av avme avte ase al ala alo ale aiki an ana ano ani ane aneto ania anata aniata \
    is ime ite ev evme evte ese ea el ela elo ele eiki en ena eno eni ene eneto enia es eme ete iv ivme ivte ia il ila ilo ile \
    ov on ava ovo ono evo ive ine iov ion \
    iat ove ovete eve evete ista istata";

fn snowball_stems(word: &str, algorithms: impl Iterator<Item = Algorithm>) -> Vec<String> {
    let script = Script::of(word);
    let stem = |algorithm: Algorithm| {
        let word = match (script, algorithm) {
            (Script::Cyrillic, Algorithm::Serbian) => {
                &faithful_reading(word).replace('ḱ', "ć").replace('ǵ', "đ")
            }
            (Script::Latin, Algorithm::French) => word.rsplit('\'').next()?,
            (Script::Latin, _) => word,
            _ => return None,
        };
        Some(Stemmer::new(algorithm).stem(word).into_owned())
    };
    let mut stems = Vec::from_iter(
        algorithms
            .filter(|_| word.len() >= SHORTEST)
            .filter_map(stem),
    );
    stems.sort_unstable();
    stems.dedup();
    stems
        .iter()
        .map(|stem| loose_key(stem))
        .filter(|stem| stem.len() >= SHORTEST)
        .map(|stem| format!("w{stem}"))
        .collect()
}

/// Returns the stems that a word from [`crate::words`] has in addition to its [`stems`].
pub fn wider_stems(word: &str) -> Vec<String> {
    static EACH_ENDING: LazyLock<Vec<&str>> =
        LazyLock::new(|| ENDINGS.split_whitespace().collect());
    if word.contains(|c: char| c.is_ascii_digit()) {
        return Vec::new();
    }
    let mut stems = snowball_stems(word, STEMMERS.into_iter().map(|(_, algorithm)| algorithm));
    let (reading, shortest) = (
        loose_key(word),
        SHORTEST - usize::from(Script::of(word) == Script::Cyrillic),
    );
    let macedonian = EACH_ENDING
        .iter()
        .filter_map(|ending| reading.strip_suffix(ending));
    stems.extend(
        macedonian
            .filter(|stem| stem.len() >= shortest)
            .map(|stem| format!("v{stem}")),
    );
    stems
}

/// Adds a copy of each Macedonian stem with the other prefix. [`stems`] prefixes its stems with
/// `m`, and [`wider_stems`] with `v` to hide them from the strict search. With both prefixes, a
/// word matches the stems of either function.
pub fn with_twins(mut stems: Vec<String>) -> Vec<String> {
    let twin = |stem: &String| match stem.split_at(1) {
        ("m", rest) => Some(format!("v{rest}")),
        ("v", rest) => Some(format!("m{rest}")),
        _ => None,
    };
    stems.extend(Vec::from_iter(stems.iter().filter_map(twin)));
    stems
}

/// Returns the stems that find the inflections of a dictionary form, in the language with this ISO 639-1 code.
pub fn stems_in(language: &str, word: &str) -> Vec<String> {
    if let Some((_, algorithm)) = STEMMERS.into_iter().find(|(code, _)| language == *code) {
        return snowball_stems(word, [algorithm].into_iter());
    }
    let reading = [loose_key(word)];
    let is_its_own = |stem: &String| match language {
        "en" => stem.starts_with('e'),
        "ru" => stem.starts_with('r'),
        // A dictionary form has no ending but its last vowel, so shorter stems are wrong.
        _ => stem.starts_with('m') && stem.len() >= reading[0].len(),
    };
    with_twins(
        stems(word, &reading)
            .into_iter()
            .filter(is_its_own)
            .collect(),
    )
}
