//! Removes what precedes a printed bibliography: the publisher's name, a draft's mark and the table of contents.

use bmj_document::Line;
use bmj_model::DRAFT_MARK;
use bmj_reference::{describes_a_publication, expressions};

expressions! {
    /// `СОДРЖИНА`
    CONTENTS = r"(?i) ^ (?: содржина | содержание | садржај | contents | table\sof\scontents ) $";
    /// `ПЕРИОДИКА ..... 5`, `1967 12`
    WITH_A_PAGE = r"\S [\s.…]+ \d{1,4} $";
    /// `МАКЕДОНСКА АКАДЕМИЈА НА НАУКИТЕ И УМЕТНОСТИТЕ`
    PUBLISHER = r"(?i) ^ [^\d:]* (?: академија | институт | универзитет | academy | institute | university ) [^\d:.]* $";
}

pub fn remove(lines: &mut Vec<Line>) {
    let has_a_title_page = lines
        .get(1)
        .is_some_and(|line| super::shape::TITLE_WORD.is_match(&line.text));
    if has_a_title_page
        && PUBLISHER.is_match(&lines[0].text)
        && !super::shape::TITLE_WORD.is_match(&lines[0].text)
    {
        lines.remove(0);
    }
    let mut is_in_contents = false;
    lines.retain(|line| {
        let is_an_entry = || {
            (line.tab.is_some() || WITH_A_PAGE.is_match(&line.text))
                && !describes_a_publication(&line.text)
        };
        is_in_contents = (line.text.len() < 30 && CONTENTS.is_match(&line.text))
            || (is_in_contents && is_an_entry());
        !is_in_contents && line.text != DRAFT_MARK
    });
}
