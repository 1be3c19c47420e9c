//! Fonts from before Unicode, which draw other letters in the places of ASCII's: `re~nik` shows as
//! речник.

/// A font from before Unicode, whose text must be converted to give the letters that it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LegacyFont {
    MacC,
    MacedonianTms,
    /// The Macedonian standard, JUS I.B1.004, with nothing added.
    Macedonian,
    SansK,
    Makarial,
    SerbianCyrillic,
    SerbianLatin,
}

const TYPED: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@`[{\\|]}^~";
const DRAWN: &str = "АБЦДЕФГХИЈКЛМНОПЉРСТУВЊЏЅЗабцдефгхијклмнопљрстувњџѕзЖжШшЃѓЌќЧч";

/// The characters of MAC C Times beyond ASCII, each followed by the letter that the font draws for it. A model read
/// these from the glyphs, so they are less certain.
const UPPER_HALF: &str = "‚т ƒэ „І …Щ †ъ ‡– ˆї ‰ф ‹Ч ŒЁ́ ‘д ’е “в ”г •Ѕ –Ђ —б ˜і ™Ђ ›Ћ œё́ Ÿй ¡ш ¢ћ £ч ¤Ж ¥ю ¨Ќ \
    ©Ш ªЛ «Ч ¬Т ®я °Ё ±Б ´Ћ µЕ ¶І ¸ќ ºМ »Ч ¿Ѓ ÀЫ ÁЮ ÂЯ ÃЬ Ä´ ÅЄ ÆЖ ÇЩ Èщ ÉА́ Êћ Ëч Ìэ Íъ \
    ÎЪ ÏЭ ÑЕ́ Òё Óю Ôя ÕЭ ÖЄ́ ØЏ Ùє Úђ ÛЅ ÜИ́ Ýь ßЇ àя́ áа́ âО́ ãЪ́ äУ́ åє æж çщ èэ́ éе́ êє́ ëё ìы \
    íи́ îе́ ïє́ ñи́ òї́ óі́ ôо́ õъ́ öу́ ÷ѓ øП ùю́ úу́ ûю́ üя́ ÿи";

impl LegacyFont {
    /// The fonts that a user can choose for a text, with their names.
    pub const CHOICES: [(&str, LegacyFont); 5] = [
        ("macedonian", LegacyFont::Macedonian),
        ("mac-c", LegacyFont::MacC),
        ("macedonian-tms", LegacyFont::MacedonianTms),
        ("serbian-cyrillic", LegacyFont::SerbianCyrillic),
        ("serbian-latin", LegacyFont::SerbianLatin),
    ];

    /// The font that has this name in [`LegacyFont::CHOICES`].
    pub fn chosen(name: &str) -> Option<LegacyFont> {
        LegacyFont::CHOICES
            .into_iter()
            .find(|(other, _)| *other == name)
            .map(|(_, font)| font)
    }

    /// The legacy font that a document means by this name. `Times New Roman Cyr` and `Yu Gothic`
    /// are Unicode fonts.
    pub fn of_family(family: &str) -> Option<LegacyFont> {
        let lower = family.to_lowercase();
        let words: Vec<&str> = lower
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        let joined = words.concat();
        let starts = |starts: &[&str]| starts.iter().any(|start| joined.starts_with(start));
        Some(match words[..] {
            _ if joined.contains("unicode") || starts(&["yugothic", "yumincho"]) => return None,
            ["mac", "c", ..] => LegacyFont::MacC,
            _ if starts(&["macctimes", "maccswiss"]) => LegacyFont::MacC,
            _ if starts(&["macedonian"]) => LegacyFont::MacedonianTms,
            _ if starts(&["sansk", "mgaramond"]) => LegacyFont::SansK,
            _ if starts(&["makarial"]) => LegacyFont::Makarial,
            ["m" | "mak", _, ..] if lower.contains('_') => LegacyFont::Macedonian,
            _ if starts(&["pulshelvetika", "makedon"]) => LegacyFont::Macedonian,
            ["yu", "c", ..] | ["c", _, ..] | ["cir", ..] | [.., "cir"] => {
                LegacyFont::SerbianCyrillic
            }
            _ if joined.contains("ciril") || starts(&["ctimes", "chelv", "cirtimes"]) => {
                LegacyFont::SerbianCyrillic
            }
            ["yu", ..] | [.., "yu"] => LegacyFont::SerbianLatin,
            _ if starts(&["yutimes", "yuhelv", "yuswiss", "timesyu"]) => LegacyFont::SerbianLatin,
            _ => return None,
        })
    }

    fn ascii(self, typed: char) -> char {
        let (from, to) = match self {
            LegacyFont::MacC => ("'", "´"),
            LegacyFont::MacedonianTms => ("#&", "ѐѝ"),
            LegacyFont::Macedonian => ("", ""),
            LegacyFont::SansK => ("[{\\|]}", "шШѓЃќЌ"),
            LegacyFont::Makarial => ("[{\\|]}:;^~", "шШѓЃќЌЧч^~"),
            LegacyFont::SerbianCyrillic => ("\\|]}", "ЂђЋћ"),
            LegacyFont::SerbianLatin => ("@`[{\\|]}^~", "ŽžŠšĐđĆćČč"),
        };
        let drawn = |from: &str, to: &str| to.chars().nth(from.find(typed)?);
        drawn(from, to)
            .or_else(|| drawn(TYPED, DRAWN).filter(|_| self != LegacyFont::SerbianLatin))
            .unwrap_or(typed)
    }

    /// The text as the font shows it, and the characters whose conversion is less certain.
    pub fn convert(self, typed: &str) -> (String, String) {
        let (mut text, mut doubtful) = (String::with_capacity(2 * typed.len()), String::new());
        // Microsoft Word stores the letters of what it takes for a symbol font at U+F000 and above.
        let plain = |c: char| {
            if ('\u{f020}'..='\u{f0ff}').contains(&c) {
                char::from(c as u32 as u8)
            } else {
                c
            }
        };
        let mut chars = typed.chars().map(plain).peekable();
        while let Some(c) = chars.next() {
            let upper = || UPPER_HALF.split(' ').find_map(|pair| pair.strip_prefix(c));
            let starts_a_word = chars.peek().is_some_and(char::is_ascii_lowercase)
                && !text.ends_with(char::is_alphanumeric);
            // Microsoft Word inserts typographic quotes and dashes during typing, so they are punctuation in any font.
            let is_punctuation = "„“”‘’—«»".contains(c) || ("–…".contains(c) && !starts_a_word);
            if c.is_ascii() {
                text.push(self.ascii(c));
            } else if let (LegacyFont::MacC, Some(drawn)) = (self, upper()) {
                doubtful.push(c);
                if is_punctuation {
                    text.push(c)
                } else {
                    text.push_str(drawn)
                }
            } else {
                doubtful.extend(
                    upper()
                        .filter(|_| c.is_alphabetic() && self != LegacyFont::SerbianLatin)
                        .map(|_| c),
                );
                text.push(c);
            }
        }
        (text, doubtful)
    }
}
