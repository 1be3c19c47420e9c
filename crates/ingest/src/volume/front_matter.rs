//! Removes what precedes a printed bibliography: the publisher's name, a draft's mark and the table of contents.

use bmj_document::Line;
use bmj_model::{DRAFT_MARK, ParagraphKind};
use bmj_reference::{describes_a_publication, expressions};

use super::numbered_lines::is_surely_a_record;
use super::prose::has_year_set_off;
use crate::outliner::{Outliner, id_of};

expressions! {
    /// `СОДРЖИНА`
    CONTENTS = r"(?i) ^ (?: содржина | содержание | садржај | contents | table\sof\scontents ) $";
    /// `ПЕРИОДИКА ..... 5`, `1967 12`
    WITH_A_PAGE = r"\S [\s.…]+ \d{1,4} $";
    /// `МАКЕДОНСКА АКАДЕМИЈА НА НАУКИТЕ И УМЕТНОСТИТЕ`
    PUBLISHER = r"(?i) ^ [^\d:]* (?: академија | институт | универзитет | academy | institute | university ) [^\d:.]* $";
}

pub fn remove(lines: &mut Vec<Line>, outliner: &mut Outliner) {
    let is_title = |line: &Line| super::shape::TITLE_WORD.is_match(&line.text);
    let mut is_publisher = matches!(&lines[..], [first, second, ..] if is_title(second) && PUBLISHER.is_match(&first.text) && !is_title(first));
    let mut is_in_contents = false;
    lines.retain(|line| {
        let is_a_record = || {
            describes_a_publication(&line.text)
                || line.tab.is_none()
                    && has_year_set_off(&line.text)
                    && is_surely_a_record(&line.text)
        };
        let is_an_entry =
            || (line.tab.is_some() || WITH_A_PAGE.is_match(&line.text)) && !is_a_record();
        is_in_contents = (line.text.len() < 30 && CONTENTS.is_match(&line.text))
            || (is_in_contents && is_an_entry());
        let is_front_matter =
            std::mem::take(&mut is_publisher) || is_in_contents || line.text == DRAFT_MARK;
        let is_removed = is_front_matter && outliner.chosen(id_of(line)).is_none();
        if is_removed {
            outliner.mark(id_of(line), ParagraphKind::TitlePage);
        }
        !is_removed
    });
}
