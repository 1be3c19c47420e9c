/// The parts of a name form, which is stored as `Family, Given`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name<'a> {
    pub family: &'a str,
    /// Empty for a single name or an institution.
    pub given: &'a str,
}

impl<'a> Name<'a> {
    pub fn of(form: &'a str) -> Name<'a> {
        let (family, given) = form.split_once(',').unwrap_or((form, ""));
        Name { family: family.trim(), given: given.trim() }
    }

    /// `Блаже Конески`
    pub fn in_natural_order(self) -> String {
        if self.given.is_empty() { self.family.to_owned() } else { format!("{} {}", self.given, self.family) }
    }

    /// Whether the names agree, in any script, once initials are taken for the given names that they start.
    pub fn could_be(self, other: Name<'_>) -> bool {
        let agree = |(a, b): (String, String)| {
            let (short, long) = if a.chars().count() <= b.chars().count() { (a, b) } else { (b, a) };
            let (short_key, long_key) = (bmj_text::loose_key(&short), bmj_text::loose_key(&long));
            short_key == long_key || (short.chars().count() <= 2 && long_key.starts_with(&short_key))
        };
        bmj_text::loose_key(self.family) == bmj_text::loose_key(other.family)
            && bmj_text::words(self.given).zip(bmj_text::words(other.given)).all(agree)
    }
}
