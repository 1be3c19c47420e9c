//! Detects and converts legacy typing whose font is unknown. Legacy typing is text for an old font that drew
//! Cyrillic letters in place of ASCII characters, so that `re~nik` showed as `речник`.

use std::collections::HashSet;
use std::rc::Rc;
use std::sync::LazyLock;

use bmj_text::LegacyFont;
use regex::Regex;

use crate::pattern::pattern;

/// `re~nik`, `Mili~i}`, `ma{ki`, `@elkata`: a sign where only a letter can stand
static TYPED_WORD: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?: ^ | [\s(„“-] ) (?<word> [A-Za-z]* (?: [A-Za-z] [~{`] [a-z] | [a-z]{2} [~}] | [a-z] \} [a-z] ) [a-z~{}`|]* | [~^@] [aeiour] [a-z]+ ) (?: $ | [\s,:;)-] | \.\s | \.$ )",
    )
});

/// Text that was set in an ordinary font, and is not converted: ` | `, `[1022]`, `[note]`, `XIX`, a URL
static KEPT: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?: ^ | \s ) (?: \| (?: $ | \s ) | [IVX]{2,} (?: $ | [\s,.–-] ) | https?://\S+ ) | \[ (?<bracketed> [^\[\]]* [a-z\d.?] ) \]",
    )
});

/// The first word that looks typed in a legacy font.
pub fn typed_word(text: &str) -> Option<&str> {
    text.contains(['~', '{', '}', '`', '^', '@'])
        .then(|| TYPED_WORD.captures(text)?.name("word"))
        .flatten()
        .map(|word| word.as_str())
}

/// The user's instruction to convert text from a legacy font.
#[derive(Clone)]
pub struct Conversion {
    pub font: LegacyFont,
    /// The font families whose text is converted. An empty set means all text.
    pub families: HashSet<Option<Rc<str>>>,
}

impl Conversion {
    /// Whether this text, in a font of this family, is to be converted.
    pub fn applies_to(&self, family: &Option<Rc<str>>, text: &str) -> bool {
        // A text with ę or ü, and no sign of legacy typing, is really in Latin letters.
        let is_latin = typed_word(text).is_none()
            && text.contains(|c: char| ('\u{c0}'..'\u{250}').contains(&c));
        (self.families.is_empty() || self.families.contains(family)) && !is_latin
    }

    /// Like [`LegacyFont::convert`].
    pub fn convert(&self, typed: &str) -> (String, String) {
        let (mut text, mut doubtful, mut done) = (String::new(), String::new(), 0);
        let mut add = |typed: &str, kept: &str| {
            let (converted, unsure) = self.font.convert(typed);
            text.extend([&converted, kept]);
            doubtful.extend(unsure.chars().filter(|c| c.is_alphabetic()));
        };
        for found in KEPT.captures_iter(typed) {
            let whole = found.get_match();
            match found.name("bracketed") {
                Some(inner) => {
                    add(&typed[done..whole.start()], "[");
                    add(inner.as_str(), "]");
                }
                None => add(&typed[done..whole.start()], whole.as_str()),
            }
            done = whole.end();
        }
        add(&typed[done..], "");
        (text, doubtful)
    }
}
