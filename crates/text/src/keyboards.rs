//! Recovers text that was typed with the wrong keyboard layout.

const KEYS: &str = r#"qwertyuiop[]asdfghjkl;'\zxcvbnm,./`{}:"|<>~"#;

/// The lower-case characters that each Cyrillic layout has on the keys of [`KEYS`].
const LAYOUTS: [&str; 6] = [
    // Macedonian
    "љњертѕуиопшѓасдфгхјклчќжзџцвбнм,./ѝшѓчќж<>ѝ",
    // Serbian
    "љњертзуиопшђасдфгхјклчћжѕџцвбнм,./`шђчћж<>~",
    // Russian
    "йцукенгшщзхъфывапролджэ\\ячсмитьбю.ёхъжэ|бюё",
    // Bulgarian, the typewriter's
    ",уеишщксдзц;ьяаожгтнвмч(юйъэфхпрлб`ц;мч(рл~",
    // Bulgarian, phonetic
    "явертъуиопшщасдфгхйкл;'юзьцжбнм,./чшщ:\"ю<>ч",
    // The fonts from before Unicode
    "љњертѕуиопшќасдфгхјкл;'ѓзџцвбнм,./жшќ:\"ѓ<>ч",
];

/// More keys and their letters: the marks on which pre-Unicode fonts have capitals, and digits that stand for letters.
const MORE_KEYS: (&str, &str) = ("@^46", "жччш");

fn retyped(text: &str, from: &str, to: &str) -> String {
    let retype = |typed: char| {
        let at = from.chars().position(|key| key == typed);
        at.and_then(|at| to.chars().nth(at)).unwrap_or(typed)
    };
    text.chars().map(retype).collect()
}

/// Returns the lower-case text that the same keys give in each other layout. The order of the layouts is fixed.
pub fn retypings(text: &str) -> Vec<String> {
    let text = text.to_lowercase();
    let in_layout = |layout: &&str| match text.is_ascii() {
        true if text.contains(char::is_alphabetic) => {
            retyped(&retyped(&text, KEYS, layout), MORE_KEYS.0, MORE_KEYS.1)
        }
        true => text.clone(),
        false => retyped(&text, layout, KEYS),
    };
    LAYOUTS.iter().map(in_layout).collect()
}
