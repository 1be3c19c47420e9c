//! Name forms: their parts, and whether two of them can be one person's.

/// The parts of a name form, which is stored as `Family, Given`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name<'a> {
    pub family: &'a str,
    /// The given names, followed by any particle and suffix. Empty for a single name or an
    /// organisation.
    pub given: &'a str,
}

/// A person's name, split into the parts that citation styles arrange separately.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct NameParts<'a> {
    /// A particle before the family name, such as `van der` in `van der Molen, Anke`.
    pub leading_particle: &'a str,
    pub family: &'a str,
    pub given: &'a str,
    /// A particle after the given names, such as `von` in `Ostheim, Uwe von`.
    pub trailing_particle: &'a str,
    /// A suffix such as `Jr.`
    pub suffix: &'a str,
    /// Whether a comma stands before the suffix.
    pub has_comma: bool,
}

/// Whether the word is a name's suffix, such as `Jr.` or `III`.
pub fn is_name_suffix(word: &str) -> bool {
    let suffixes = [
        "Jr",
        "Sr",
        "jr",
        "sr",
        "Jnr",
        "Snr",
        "jun",
        "sen",
        "II",
        "III",
        "IV",
        "мл",
        "помладиот",
        "постариот",
    ];
    suffixes.contains(&word.trim_end_matches('.'))
}

fn is_particle(word: &str) -> bool {
    word.starts_with(char::is_lowercase) && !word.contains(char::is_uppercase)
}

impl<'a> Name<'a> {
    /// Splits a person's name form at its comma. For a name that may be an organisation's, use
    /// [`Record::name`](crate::Record::name).
    pub fn of(form: &'a str) -> Name<'a> {
        let (family, given) = form.split_once(',').unwrap_or((form, ""));
        // The years in `Петров, Петар (1950–)` only distinguish namesakes, so they are dropped.
        let given = given
            .split_once(" (")
            .filter(|(_, rest)| rest.contains(|c: char| c.is_ascii_digit()))
            .map_or(given, |(given, _)| given);
        Name {
            family: family.trim(),
            given: given.trim(),
        }
    }

    /// Splits `given` into the given names with their particle, the suffix, and whether a comma
    /// separates the two.
    fn without_suffix(self) -> (&'a str, &'a str, bool) {
        match (self.given.split_once(", "), self.given.rsplit_once(' ')) {
            (Some((suffix, given)), _) if is_name_suffix(suffix) => (given, suffix, true),
            (Some((given, suffix)), _) => (given, suffix, true),
            (None, Some((given, suffix))) if is_name_suffix(suffix) => (given, suffix, false),
            (None, None) if is_name_suffix(self.given) => ("", self.given, true),
            _ => (self.given, "", false),
        }
    }

    /// Separates the particles and the suffix from the name. A name without given names is not
    /// split.
    pub fn parts(self) -> NameParts<'a> {
        let (given, suffix, has_comma) = self.without_suffix();
        let length = |words: &mut dyn Iterator<Item = &str>, whole: &str| {
            let particles: usize = words
                .take_while(|word| is_particle(word))
                .map(|word| word.len() + 1)
                .sum();
            // A name that is entirely in lower case is not taken for a particle.
            if given.is_empty() || particles >= whole.len() {
                0
            } else {
                particles
            }
        };
        let (leading, family) = self
            .family
            .split_at(length(&mut self.family.split(' '), self.family));
        let (given, trailing) = given.split_at(given.len() - length(&mut given.rsplit(' '), given));
        NameParts {
            leading_particle: leading.trim(),
            family,
            given,
            trailing_particle: trailing.trim(),
            suffix,
            has_comma,
        }
    }

    /// The name with the given names first: `Блаже Конески`, `Peter Harlow, Jr.`
    pub fn in_natural_order(self) -> String {
        let (given, suffix, has_comma) = self.without_suffix();
        let before_suffix = match (suffix, has_comma) {
            ("", _) => "",
            (_, true) => ", ",
            (_, false) => " ",
        };
        [
            given,
            if given.is_empty() { "" } else { " " },
            self.family,
            before_suffix,
            suffix,
        ]
        .concat()
    }

    /// Whether two names could be the same person's. The script is ignored, and an initial matches
    /// any given name that starts with it.
    pub fn could_be(self, other: Name<'_>) -> bool {
        let agree = |(a, b): (String, String)| {
            let (short, long) = if a.chars().count() <= b.chars().count() {
                (a, b)
            } else {
                (b, a)
            };
            let (short_key, long_key) = (bmj_text::loose_key(&short), bmj_text::loose_key(&long));
            short_key == long_key
                || (short.chars().count() <= 2 && long_key.starts_with(&short_key))
        };
        bmj_text::loose_key(self.family) == bmj_text::loose_key(other.family)
            && bmj_text::words(self.given)
                .zip(bmj_text::words(other.given))
                .all(agree)
    }
}
