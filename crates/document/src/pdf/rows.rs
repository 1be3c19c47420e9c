//! Puts the words that stand on one baseline in a row.

use super::words::{SPACE, Word};

/// The words on one baseline, from left to right. There is at least one.
pub struct Row {
    pub words: Vec<Word>,
    pub left: f32,
    pub right: f32,
    pub y: f32,
    /// The font size of most of its words.
    pub size: f32,
}

impl Row {
    fn new(mut words: Vec<Word>) -> Row {
        words.sort_by(|a, b| a.left.total_cmp(&b.left));
        // Bold type is sometimes made by drawing the text twice.
        words.dedup_by(|b, a| a.text == b.text && b.left - a.left < 0.1 * a.size);
        Row {
            left: words.first().map_or(0.0, |word| word.left),
            right: words.iter().map(|word| word.right).fold(f32::MIN, f32::max),
            y: quantile(words.iter().map(|word| word.y), 0.5).unwrap_or(0.0),
            size: quantile(words.iter().map(|word| word.size), 0.5).unwrap_or(1.0),
            words,
        }
    }

    /// Each word, with the width in ems of the space before it, if there is one.
    pub fn spaced(&self) -> impl Iterator<Item = (Option<f32>, &Word)> {
        let mut end = None::<f32>;
        self.words.iter().map(move |word| {
            let gap = end.map(|end| (word.left - end) / self.size);
            end = Some(end.map_or(word.right, |end| end.max(word.right)));
            (gap.filter(|gap| word.after_space || *gap > SPACE), word)
        })
    }

    /// Its words with single spaces.
    pub fn text(&self) -> String {
        self.spaced()
            .flat_map(|(space, word)| [space.map_or("", |_| " "), &word.text])
            .collect()
    }
}

/// The rows from top to bottom. A raised or lowered word stays in its row.
pub fn of(mut words: Vec<Word>) -> Vec<Row> {
    words.sort_by(|a, b| a.y.total_cmp(&b.y));
    let mut rows: Vec<Vec<Word>> = Vec::new();
    for word in words {
        match rows.last_mut() {
            Some(row) if word.y - row[0].y < 0.55 * word.size.max(row[0].size) => row.push(word),
            _ => rows.push(vec![word]),
        }
    }
    rows.into_iter().map(Row::new).collect()
}

/// The value that this share of the values does not exceed.
pub fn quantile(values: impl Iterator<Item = f32>, share: f32) -> Option<f32> {
    let mut values: Vec<f32> = values.collect();
    values.sort_by(f32::total_cmp);
    values.get((values.len() as f32 * share) as usize).copied()
}
