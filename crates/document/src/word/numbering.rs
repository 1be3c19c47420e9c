//! Counts the paragraphs of automatic lists.

use std::collections::{HashMap, HashSet};

use bmj_text::roman_numeral;

/// The most levels of a list that have a counter of their own.
pub const LEVELS: usize = 10;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Numerals {
    #[default]
    Arabic,
    LeadingZero,
    UpperRoman,
    LowerRoman,
    UpperLetter,
    LowerLetter,
    /// A bullet, or no label at all.
    Unnumbered,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    pub start: u32,
    pub numerals: Numerals,
    /// `%1.%2.`, where `%1` is the count of the first level.
    pub template: String,
}

impl Default for Level {
    fn default() -> Level {
        Level {
            start: 1,
            numerals: Numerals::Arabic,
            template: String::new(),
        }
    }
}

/// The number that a list has reached at each of its levels.
#[derive(Clone, Debug, Default)]
pub struct Counter([Option<u32>; LEVELS]);

impl Counter {
    /// Makes `at` the next number at this level.
    pub fn restart(&mut self, level: usize, at: u32) {
        self.0[level.min(LEVELS - 1)] = Some(at.wrapping_sub(1));
    }

    /// The label of the list's next paragraph.
    pub fn next(&mut self, level: usize, levels: impl Fn(usize) -> Level) -> String {
        let level = level.min(LEVELS - 1);
        let own = levels(level);
        self.0[level] = Some(self.0[level].map_or(own.start, |count| count.wrapping_add(1)));
        self.0[level + 1..].fill(None);
        let mut label: String = own.template.chars().take(100).collect();
        for above in (0..=level).rev() {
            let Level {
                start, numerals, ..
            } = levels(above);
            let count = *self.0[above].get_or_insert(start);
            label = label.replace(&format!("%{}", above + 1), &numerals.write(count));
        }
        if own.numerals == Numerals::Unnumbered {
            String::new()
        } else {
            label
        }
    }
}

impl Numerals {
    fn write(self, count: u32) -> String {
        match self {
            Numerals::Unnumbered => String::new(),
            Numerals::LeadingZero => format!("{count:02}"),
            Numerals::UpperRoman if (1..4000).contains(&count) => roman_numeral(count),
            Numerals::LowerRoman if (1..4000).contains(&count) => {
                roman_numeral(count).to_lowercase()
            }
            Numerals::UpperLetter if (1..800).contains(&count) => letters(count),
            Numerals::LowerLetter if (1..800).contains(&count) => letters(count).to_lowercase(),
            _ => count.to_string(),
        }
    }
}

/// The count in letters: A to Z, then AA, BB.
fn letters(count: u32) -> String {
    char::from(b'A' + ((count - 1) % 26) as u8)
        .to_string()
        .repeat((count - 1) as usize / 26 + 1)
}

/// One use of a list definition, to which paragraphs refer. All uses of a definition share a counter.
#[derive(Default)]
pub struct Instance {
    pub definition: u32,
    pub levels: HashMap<usize, Level>,
    pub restarts: HashMap<usize, u32>,
}

#[derive(Default)]
pub struct Lists {
    pub definitions: HashMap<u32, HashMap<usize, Level>>,
    pub instances: HashMap<u32, Instance>,
    counters: HashMap<u32, Counter>,
    started: HashSet<(u32, usize)>,
}

impl Lists {
    /// Counts one more paragraph of a list, and gives the label that it shows.
    pub fn next_label(&mut self, list: u32, depth: usize) -> String {
        let Some(instance) = self.instances.get(&list) else {
            return String::new();
        };
        let depth = depth.min(LEVELS - 1);
        let counter = self.counters.entry(instance.definition).or_default();
        if self.started.insert((list, depth))
            && let Some(start) = instance.restarts.get(&depth)
        {
            counter.restart(depth, *start);
        }
        let shared = self.definitions.get(&instance.definition);
        counter.next(depth, |depth| {
            let mut level = instance
                .levels
                .get(&depth)
                .or(shared.and_then(|levels| levels.get(&depth)))
                .cloned()
                .unwrap_or_default();
            level.start = instance
                .restarts
                .get(&depth)
                .copied()
                .unwrap_or(level.start);
            level
        })
    }
}
