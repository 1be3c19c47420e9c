//! Corrects the boundaries of fields where the tagger's differ from a bibliographer's.

use bmj_tagger::{Label, Span, WordKind, is_known_as};

use super::fields::Tagged;
use super::heading;
use crate::grammar::head::names_a_body;

pub(super) fn mend(tagged: &mut Tagged) {
    mend_title(tagged);
    mend_years(tagged);
    if tagged.with(Label::Publisher).next().is_none() {
        publisher_in_title(tagged).or_else(|| publisher_in_place(tagged));
    }
}

/// Extends the title over a neighbouring field that is really a part of the title.
fn mend_title(tagged: &mut Tagged) {
    let Some(mut at) = tagged
        .spans
        .iter()
        .position(|span| span.label == Label::Title)
    else {
        return;
    };
    let before = at.checked_sub(1).map(|before| &tagged.spans[before]);
    if before.is_some_and(|before| {
        before.label == Label::Heading && heading::is_title(&tagged.line[before.range.clone()])
    }) {
        at -= 1;
        let start = tagged.spans.remove(at).range.start;
        tagged.spans[at].range.start = start;
    }
    let Some(next) = tagged.spans.get(at + 1) else {
        return;
    };
    let between = &tagged.line[tagged.spans[at].range.end..next.range.start];
    let has_host = tagged
        .spans
        .iter()
        .any(|span| matches!(span.label, Label::Periodical | Label::Collection));
    // In `Речник, том II`, the volume is part of the title, as in the printed volumes. After a
    // dash, and in the English styles, it stays a field of its own.
    let is_english = tagged.line[next.range.clone()]
        .to_lowercase()
        .contains("vol");
    if next.label == Label::Issue
        && between.chars().all(|c| " .,:".contains(c))
        && !has_host
        && !is_english
    {
        tagged.spans[at].range.end = tagged.spans.remove(at + 1).range.end;
    }
}

/// Of two years, the one that touches a title is the title's: `Конгресот (1904), Скопје, 1991`.
fn mend_years(tagged: &mut Tagged) {
    let years =
        Vec::from_iter((1..tagged.spans.len()).filter(|at| tagged.spans[*at].label == Label::Year));
    if let [at, _, ..] = years[..]
        && matches!(tagged.spans[at - 1].label, Label::Title | Label::Collection)
        && !tagged.line[tagged.spans[at - 1].range.end..tagged.spans[at].range.start]
            .contains(['.', '/'])
    {
        tagged.spans[at - 1].range.end = tagged.spans.remove(at).range.end;
    }
}

/// Ends the field at `end`. The text after the punctuation mark there becomes the publisher.
fn split_off_publisher(tagged: &mut Tagged, at: usize, end: usize) {
    let range = end + 2..std::mem::replace(&mut tagged.spans[at].range.end, end);
    tagged.spans.insert(
        at + 1,
        Span {
            label: Label::Publisher,
            range,
            certainty: 1.0,
        },
    );
}

/// Splits off an organisation's name at the end of the title, as the publisher, if a place follows.
fn publisher_in_title(tagged: &mut Tagged) -> Option<()> {
    let at = tagged
        .spans
        .windows(2)
        .position(|pair| (pair[0].label, pair[1].label) == (Label::Title, Label::Place))?;
    let title = tagged.spans[at].range.clone();
    let stop = title.start + tagged.line[title.clone()].rfind(". ")?;
    names_a_body(&tagged.line[stop + 2..title.end]).then(|| split_off_publisher(tagged, at, stop))
}

/// `Охрид, Брег`, but not `Cambridge, Mass.` or `Скопје, Битола`
fn publisher_in_place(tagged: &mut Tagged) -> Option<()> {
    let at = tagged
        .spans
        .iter()
        .position(|span| span.label == Label::Place)?;
    let range = tagged.spans[at].range.clone();
    let (town, rest) = tagged.line[range.clone()].split_once(", ")?;
    let is_a_place = |text: &str| {
        text.split([' ', '-'])
            .any(|word| is_known_as(word, WordKind::Place))
    };
    let comma = range.start + town.len();
    (is_a_place(town) && !is_a_place(rest) && !rest.is_ascii() && !rest.contains('.'))
        .then(|| split_off_publisher(tagged, at, comma))
}
