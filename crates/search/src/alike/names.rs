//! Finds name forms that may be one person, by how they are spelt.

use bmj_model::{Alike, Likeness, Listed, Name};
use bmj_text::{Script, in_cyrillic_twins, readings, words};

use super::{key, pairs};
use crate::Index;

const SHORTEST_WITH_A_TYPO: usize = 5;

struct Form {
    family: String,
    given: Vec<String>,
    /// Two lists of the family name's readings: as it is written, and also as it is pronounced.
    family_readings: [Vec<String>; 2],
    given_readings: [Vec<Vec<String>>; 2],
}

/// Western spellings with the sounds that Cyrillic writes for them: Friedman becomes Фридман.
#[rustfmt::skip]
const AS_HEARD: [(&str, &str); 22] = [
    ("ie", "i"), ("ee", "i"), ("ea", "i"), ("oo", "u"), ("ei", "ai"), ("eu", "oi"), ("eau", "o"), ("au", "o"), ("ay", "ei"),
    ("ow", "au"), ("ca", "ka"), ("co", "ko"), ("cl", "kl"), ("cr", "kr"), ("ce", "se"), ("ch", "sh"), ("ch", "k"), ("z", "c"),
    ("j", "dz"), ("hn", "n"), ("hl", "l"), ("hr", "r"),
];

/// Returns the word's readings, including those with up to two replacements from [`AS_HEARD`].
fn heard(word: &str) -> Vec<String> {
    let respelt = |word: &str| {
        let rules = AS_HEARD
            .iter()
            .filter(|(written, _)| word.contains(written));
        let silent_end = word
            .strip_suffix('e')
            .filter(|rest| rest.len() > 3)
            .map(str::to_owned);
        Vec::from_iter(
            rules
                .map(|(written, sound)| word.replace(written, sound))
                .chain(silent_end),
        )
    };
    let once = if word.len() < 30 {
        respelt(word)
    } else {
        Vec::new()
    };
    let twice = Vec::from_iter(once.iter().flat_map(|word| respelt(word)));
    let mut all = readings(word);
    all.extend(
        once.iter()
            .chain(&twice)
            .flat_map(|word| readings(word).into_iter().take(4)),
    );
    all.sort_unstable();
    all.dedup();
    all
}

/// Returns a key that is equal for two names that look the same on paper.
fn looks(name: &str) -> String {
    let twin = |c| match c {
        'l' | '1' => 'І',
        '0' => 'О',
        '3' => 'З',
        'ë' => 'ё',
        'è' => 'ѐ',
        'ï' => 'ї',
        'ḱ' => 'ќ',
        other => other,
    };
    in_cyrillic_twins(name).chars().map(twin).collect()
}

/// A name as it is written, and the other orders in which a double family name can be written.
struct Forms {
    looks: String,
    own: Form,
    reordered: Vec<Form>,
}

impl Forms {
    fn of(text: &str) -> Forms {
        let name = Name::of(text);
        let is_a_name =
            |part: &&str| part.starts_with(char::is_uppercase) && part.chars().count() > 3;
        let parts = Vec::from_iter(
            name.family
                .split([' ', '-', '–'])
                .filter(|part| !part.is_empty()),
        );
        let reordered = match parts[..] {
            [first, second] if parts.iter().all(is_a_name) && !name.given.is_empty() => vec![
                Form::of(Name {
                    family: second,
                    given: &format!("{} {first}", name.given),
                }),
                Form::of(Name {
                    family: first,
                    given: &format!("{} {second}", name.given),
                }),
                Form::of(Name {
                    family: &format!("{second} {first}"),
                    ..name
                }),
            ],
            _ => Vec::new(),
        };
        Forms {
            looks: looks(text),
            own: Form::of(name),
            reordered,
        }
    }

    fn keys(&self) -> impl Iterator<Item = u64> {
        self.reordered
            .iter()
            .chain([&self.own])
            .flat_map(Form::keys)
            .chain([key(&self.looks)])
    }

    fn likeness(&self, other: &Forms) -> Option<Likeness> {
        let reordered = |one: &Forms, other: &Forms| {
            let found =
                one.reordered
                    .iter()
                    .filter_map(|form| match form.likeness(&other.own)? {
                        Likeness::OtherScript | Likeness::OtherSpelling => {
                            Some(Likeness::OtherOrder)
                        }
                        // Half of a family name with only an initial is too little evidence, so both need a whole given
                        // name.
                        Likeness::Initials
                            if [form, &other.own].iter().all(|form| {
                                form.given
                                    .first()
                                    .is_some_and(|name| name.chars().count() > 2)
                            }) =>
                        {
                            Some(Likeness::Initials)
                        }
                        _ => None,
                    });
            found.min()
        };
        (self.looks == other.looks)
            .then_some(Likeness::LookAlike)
            .or_else(|| self.own.likeness(&other.own))
            .or_else(|| reordered(self, other))
            .or_else(|| reordered(other, self))
    }
}

impl Form {
    fn of(name: Name<'_>) -> Form {
        let (family, given): (String, Vec<String>) =
            (words(name.family).collect(), words(name.given).collect());
        Form {
            family_readings: [readings(&family), heard(&family)],
            given_readings: [readings, heard]
                .map(|read| given.iter().map(|word| read(word)).collect()),
            family,
            given,
        }
    }

    fn keys(&self) -> Vec<u64> {
        let mut initials: Vec<_> = self.given_readings[1]
            .first()
            .into_iter()
            .flatten()
            .map(|reading| reading.chars().next())
            .collect();
        initials.dedup();
        let initials = if initials.is_empty() {
            vec![None]
        } else {
            initials
        };
        let by_sound = self.family_readings[1]
            .iter()
            .flat_map(|family| initials.iter().map(move |initial| key((family, initial))));
        // Two words one letter apart are equal once a letter is dropped from one or both.
        let family: Vec<char> = self.family.chars().take(40).collect();
        let by_typo = (0..=family.len())
            .filter(|_| family.len() >= SHORTEST_WITH_A_TYPO - 1)
            .map(|dropped| {
                key((
                    family
                        .iter()
                        .enumerate()
                        .filter(|(at, _)| *at != dropped)
                        .map(|(_, letter)| letter)
                        .collect::<String>(),
                    &self.given,
                ))
            });
        by_sound.chain(by_typo).collect()
    }

    fn likeness(&self, other: &Form) -> Option<Likeness> {
        let overlap = |a: &[String], b: &[String]| a.iter().any(|reading| b.contains(reading));
        let is_typo = |a: &str, b: &str| {
            a.chars().count().max(b.chars().count()) >= SHORTEST_WITH_A_TYPO
                && strsim::osa_distance(a, b) == 1
        };
        let is_across_scripts = Script::of(&self.family) != Script::of(&other.family);
        let variant = usize::from(is_across_scripts);
        let given = || {
            self.given_readings[variant]
                .iter()
                .zip(&other.given_readings[variant])
        };
        if !overlap(
            &self.family_readings[variant],
            &other.family_readings[variant],
        ) {
            return (self.given == other.given && is_typo(&self.family, &other.family))
                .then_some(Likeness::OneLetterApart);
        }
        let abbreviates = |short: &[String], long: &[String]| {
            short
                .iter()
                .any(|start| start.len() <= 2 && long.iter().any(|word| word.starts_with(start)))
        };
        if self.given.len() == other.given.len() && given().all(|(a, b)| overlap(a, b)) {
            Some(if is_across_scripts {
                Likeness::OtherScript
            } else {
                Likeness::OtherSpelling
            })
        } else if given().next().is_some()
            && given().all(|(a, b)| overlap(a, b) || abbreviates(a, b) || abbreviates(b, a))
        {
            Some(Likeness::Initials)
        } else {
            is_typo(&self.given.concat(), &other.given.concat()).then_some(Likeness::OneLetterApart)
        }
    }
}

impl Index {
    /// The pairs of listed persons who may be one, each with the reason.
    pub fn alike_persons(&self) -> Vec<Alike<&Listed>> {
        let persons = &self.directory().persons;
        let found = self.derived.alike_persons.get_or_init(|| {
            let forms = Vec::from_iter(persons.iter().map(|person| Forms::of(&person.name)));
            let keys = forms
                .iter()
                .enumerate()
                .flat_map(|(at, form)| form.keys().map(move |key| (key, at)));
            pairs(keys.collect(), |a, b| forms[a].likeness(&forms[b]))
        });
        found
            .iter()
            .map(|Alike { reason, pair }| Alike {
                reason: *reason,
                pair: pair.map(|at| &persons[at]),
            })
            .collect()
    }
}
