//! What each paragraph of a file was taken for.

use crate::macros::worded_enum;
use crate::{Paragraph, ParagraphRole};

worded_enum! {
    /// What a paragraph of a file, or a row of a table, can be.
    #[non_exhaustive]
    ParagraphKind {
        Record = "record",
        /// The rest of the record above.
        Continuation = "continuation",
        /// A review of the record above.
        Review = "review",
        Annotation = "annotation",
        ClassHeading = "class-heading",
        YearHeading = "year-heading",
        /// The heading of a list, an index or a table.
        Heading = "heading",
        /// A line of the list of periodicals.
        Abbreviation = "abbreviation",
        /// A line of the list of classes.
        Classification = "classification",
        Index = "index",
        /// A line of the title page or of the table of contents.
        TitlePage = "title-page",
        PageNumber = "page-number",
        /// Nothing was taken from it.
        Unread = "other",
    }
}

impl ParagraphKind {
    /// Whether such a paragraph is a part of the record above it.
    pub fn belongs_to_a_record(self) -> bool {
        use ParagraphKind::{Annotation, Continuation, Review};
        matches!(self, Continuation | Review | Annotation)
    }

    /// The nearest of the four roles.
    pub fn role(self) -> ParagraphRole {
        match self {
            ParagraphKind::Record => ParagraphRole::Record,
            ParagraphKind::Continuation | ParagraphKind::Review => ParagraphRole::Continuation,
            ParagraphKind::Annotation => ParagraphRole::Annotation,
            _ => ParagraphRole::Other,
        }
    }
}

impl From<ParagraphRole> for ParagraphKind {
    fn from(role: ParagraphRole) -> ParagraphKind {
        match role {
            ParagraphRole::Record => ParagraphKind::Record,
            ParagraphRole::Continuation => ParagraphKind::Continuation,
            ParagraphRole::Annotation => ParagraphKind::Annotation,
            ParagraphRole::Other => ParagraphKind::Unread,
        }
    }
}

/// A paragraph's number in its file, and how many items of the outline have that number before it.
/// The second counts the lines of a paragraph with line breaks, or the entries on one line.
pub type ParagraphId = (usize, usize);

/// One paragraph in a file's *outline*, which is the list of all its paragraphs that are not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OutlineItem {
    pub id: ParagraphId,
    pub kind: ParagraphKind,
    /// The beginning of the paragraph's text.
    pub text: String,
    /// Whether the reader had to guess the kind, or an editor chose it.
    pub is_doubtful: bool,
    /// The kinds that an editor can give the paragraph.
    pub choices: Vec<ParagraphKind>,
}

impl OutlineItem {
    /// A paragraph that nothing has been taken from yet.
    pub fn unread(id: ParagraphId, text: &str) -> OutlineItem {
        const MOST_CHARACTERS: usize = 300;
        let text = match text.char_indices().nth(MOST_CHARACTERS) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text.to_owned(),
        };
        OutlineItem {
            id,
            kind: ParagraphKind::Unread,
            text,
            is_doubtful: false,
            choices: Vec::new(),
        }
    }
}

impl From<&Paragraph> for OutlineItem {
    fn from(paragraph: &Paragraph) -> OutlineItem {
        let kinds = ParagraphRole::ALL.iter().copied().map(ParagraphKind::from);
        OutlineItem {
            kind: paragraph.role.into(),
            is_doubtful: true,
            choices: kinds
                .filter(|kind| !paragraph.above.is_empty() || !kind.belongs_to_a_record())
                .collect(),
            ..OutlineItem::unread((paragraph.line, 0), &paragraph.text)
        }
    }
}
