//! Keeps account of a file's paragraphs. Each is listed once, as not read, before any reader sees
//! it. A paragraph that no reader takes therefore stays in the list, and cannot vanish.

use std::collections::BTreeMap;

use bmj_document::Line;
use bmj_model::{OutlineItem, ParagraphId, ParagraphKind};

/// The kinds that an editor has given to paragraphs.
pub type ChosenKinds = BTreeMap<ParagraphId, ParagraphKind>;

pub fn id_of(line: &Line) -> ParagraphId {
    (line.number, line.part)
}

/// Tells the readers what the editor has chosen, and notes what they take each paragraph for.
#[derive(Default)]
pub struct Outliner {
    chosen: ChosenKinds,
    /// `None` if nobody will look at the outline.
    items: Option<Vec<OutlineItem>>,
    /// The file was read to its end. The outline of a part of it would mislead.
    pub is_complete: bool,
}

impl Outliner {
    pub fn new(chosen: ChosenKinds, keeps_items: bool) -> Outliner {
        Outliner {
            chosen,
            items: keeps_items.then(Vec::new),
            is_complete: false,
        }
    }

    pub fn chosen(&self, id: ParagraphId) -> Option<ParagraphKind> {
        self.chosen.get(&id).copied()
    }

    /// Settles a paragraph's kind, as an editor's choice does.
    pub fn choose(&mut self, id: ParagraphId, kind: ParagraphKind) {
        self.chosen.insert(id, kind);
    }

    pub fn has_choices(&self) -> bool {
        !self.chosen.is_empty()
    }

    /// Whether the editor has called any paragraph a record.
    pub fn has_chosen_record(&self) -> bool {
        self.chosen.values().any(|it| *it == ParagraphKind::Record)
    }

    /// Starts the outline afresh, with these lines as not read.
    pub fn start(&mut self, lines: &[Line]) {
        if let Some(items) = &mut self.items {
            let unread = |line: &Line| OutlineItem::unread(id_of(line), &line.text);
            *items = lines.iter().map(unread).collect();
        }
    }

    /// Adds an entry or a row of a file with fields, whose reader goes through it only once.
    pub fn push(
        &mut self,
        id: ParagraphId,
        text: &str,
        kind: ParagraphKind,
        choices: &[ParagraphKind],
    ) {
        if let Some(items) = &mut self.items {
            let mut item = OutlineItem::unread(id, text);
            (item.kind, item.choices) = (kind, choices.to_vec());
            items.push(item);
        }
    }

    fn item(&mut self, id: ParagraphId) -> Option<&mut OutlineItem> {
        let items = self.items.as_mut()?;
        let at = items.binary_search_by_key(&id, |item| item.id).ok()?;
        items.get_mut(at)
    }

    /// Notes what one of the lines given to [`Outliner::start`] was taken for.
    pub fn mark(&mut self, id: ParagraphId, kind: ParagraphKind) {
        if let Some(item) = self.item(id) {
            item.kind = kind;
        }
    }

    /// Notes that the line's kind is a guess.
    pub fn doubt(&mut self, id: ParagraphId) {
        if let Some(item) = self.item(id) {
            item.is_doubtful = true;
        }
    }

    /// Notes which kinds the line can be given.
    pub fn offer(&mut self, id: ParagraphId, choices: impl FnOnce() -> Vec<ParagraphKind>) {
        if let Some(item) = self.item(id) {
            item.choices = choices();
        }
    }

    /// The paragraphs in the order of the file. Only one under a record can be made a part of it.
    pub fn finish(self) -> Vec<OutlineItem> {
        let mut items = self.items.filter(|_| self.is_complete).unwrap_or_default();
        items.sort_by_key(|item| item.id);
        let mut is_under_record = false;
        for item in &mut items {
            item.is_doubtful |= self.chosen.contains_key(&item.id);
            item.choices
                .retain(|kind| is_under_record || !kind.belongs_to_a_record());
            if item.kind != ParagraphKind::PageNumber {
                is_under_record =
                    item.kind == ParagraphKind::Record || item.kind.belongs_to_a_record();
            }
        }
        items
    }
}
