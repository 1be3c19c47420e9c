//! The labels of a reference's fields, and the states that a token can be in.

use std::ops::Range;

/// The kind of field that a part of a reference is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Label {
    /// A remark before the reference: `See also`.
    Opening,
    /// The names before the title, with any word for their role.
    Heading,
    /// A year before the title.
    EarlyYear,
    Title,
    /// Names after the title, with any words for their roles.
    Statement,
    Periodical,
    Collection,
    /// Volume and number, with their words.
    Issue,
    /// A year or a day after the title.
    Year,
    /// Pages or an extent, with their word.
    Pages,
    Place,
    Publisher,
    Edition,
    Series,
    Note,
}

impl Label {
    /// All labels, in the order of their states.
    pub const ALL: [Label; 15] = {
        use Label::*;
        [
            Opening, Heading, EarlyYear, Title, Statement, Periodical, Collection, Issue, Year,
            Pages, Place, Publisher, Edition, Series, Note,
        ]
    };

    /// Whether the labels fill the same field of a record, as a periodical and a collection do.
    pub(crate) fn is_like(self, other: Label) -> bool {
        let is_host = |label| matches!(label, Label::Periodical | Label::Collection);
        self == other || is_host(self) && is_host(other)
    }
}

/// One field of a reference.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub label: Label,
    /// The field's byte range in the line, without the marks around it.
    pub range: Range<usize>,
    /// The probability, from 0 to 1, that the field starts and ends where it is said to.
    pub certainty: f32,
}

/// Where in its field a token stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    First,
    Inside,
    /// The token is one of the marks or words, such as `In:`, that separate the field from the next.
    After,
}

/// The number of states, rounded up so that a row of weights fills whole SIMD vectors.
pub const STATES: usize = 48;
const USED: usize = 3 * Label::ALL.len();

/// A score for each state.
pub type Scores = [f32; STATES];

/// A label together with a position in its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State(pub usize);

impl State {
    pub fn new(label: Label, position: Position) -> State {
        State(3 * label as usize + position as usize)
    }

    pub fn label(self) -> Label {
        Label::ALL[(self.0 / 3).min(Label::ALL.len() - 1)]
    }

    pub fn position(self) -> Position {
        [Position::First, Position::Inside, Position::After][self.0 % 3]
    }

    /// Whether a line can start in this state. A line that starts with a mark has an empty opening.
    pub fn can_start(self) -> bool {
        self.0 < USED
            && (self.position() == Position::First && self.0 / 3 <= Label::Title as usize
                || self == State::new(Label::Opening, Position::After))
    }

    /// Whether the next token can be in the state `next`. A reference has one title, and only an opening, a heading and
    /// a year stand before it. A periodical can follow without a title, because some styles omit an article's title.
    pub fn can_precede(self, next: State) -> bool {
        let (own, other, title) = (self.0 / 3, next.0 / 3, Label::Title as usize);
        self.0 < USED
            && next.0 < USED
            && match next.position() {
                Position::First if own < title => {
                    own < other && other <= title || own > 0 && next.label() == Label::Periodical
                }
                Position::First => {
                    other > title && (other != own || self.position() == Position::After)
                }
                Position::Inside => own == other && self.position() != Position::After,
                Position::After => own == other,
            }
    }
}
