//! Who reads a line: the volumes' grammar where the line fits it, and else the tagger.

use bmj_model::{Doubt, Kind, Record};

use crate::context::Context;
use crate::grammar::{head, source};
use crate::pieces::expressions;
use crate::text::Text;
use crate::{names, tagged};

expressions! {
    /// `Конески, Блаже: `
    OUR_HEADING = r"^ (?: \S+ \s )? %INVERTED_NAME% (?: (?: ; | \s %AND% ) [^:]+ | \s [(\[и] [^:]{2,20} )? \s? : \s";

    /// Only the volumes put no mark after a record's number.
    BARE_NUMBER = r"^ \d+ [a-fа-д]? \s .* %DASH% \s";

    /// A source just as the volumes print it.
    OUR_SOURCE = r"[.?!…“)\]] \s? %DASH%{1,2} \s (?:
          (?: (?: Во | In ) : \s )? \[ \d
        | [^,:.]+ (?: , \s %ISSUE% )? , \s (?: %DATE% | %YEAR% ) , \s %PAGES% \.? (?: $ | \s [(\[<|] )
        | [^,:]+ \s : \s .+ , \s %YEAR% (?: \.? $ | \. \s %DASH% \s [\dIVXL\[] | , \s \d | \.? \s [(\[<|] )
        | %PLACES% , \s %YEAR% \. \s %DASH% \s [\dIVXL+]+ с \. )";

    /// What the volumes never have: ` // `, `– С. 51`, `– 1991. – №`, an address
    FOREIGN = r"\s // \s? %UPPER% .* (?: № | [СCSP] \. \s? \d | %PLAIN_YEAR% \. \s ) | %DASH% \s? %PLAIN_YEAR% \. \s? %DASH% \s? [№Т] | :// | www\. | \s doi : | \s DOI";

    /// `Ольхин Т. Р.`, `Smith, John (1999)`, `Д. Е. Ясенев. `
    OPENS_WITH_NAME = r"^ (?: %FAMILY_AND_INITIALS% (?: [,;:\s] | $ | %UPPER% %LOWER%{3} ) | %INVERTED_NAME% (?: \s? [:;] | \.? \s \(? %PLAIN_YEAR% )
        | (?: %INITIAL% \s? )+ %NAME_WORD% (?: [.:,] \s | \s (?: %AND% \s | %UPPER% | [«\x22„“] ) ) )";
}

/// Whether the text starts with a name, inverted or with initials.
pub fn starts_with_author(text: &str) -> bool {
    text.len() > 4 && OPENS_WITH_NAME.is_match(text)
}

/// Whether the line, with or without its number, is one that the volumes could have.
pub fn is_in_our_style(line: &str) -> bool {
    BARE_NUMBER.is_match(line) && !FOREIGN.is_match(line)
        || OUR_HEADING.is_match(line) && OUR_SOURCE.is_match(line)
}

/// Reads a description without its reviews and classes.
pub fn read(text: Text<'_>, context: &Context) -> Record {
    if FOREIGN.is_match(text.text)
        && (context.is_foreign || !OUR_HEADING.is_match(text.text) || text.text.contains(" //"))
    {
        return tagged::read(text, context);
    }
    let source = source::split(text, context);
    let has_source = source.is_some();
    if context.is_foreign && !has_source {
        return tagged::read(text, context);
    }
    let (head, mut ours) = source.unwrap_or((text, Record::default()));
    let title = head::read_authors(head, &mut ours, context);
    let has_heading = ours.credits().next().is_some();
    head::read_title(title, &mut ours, context);
    let is_clear = |record: &Record| {
        record
            .warnings
            .iter()
            .all(|warning| warning.doubt != Doubt::UnclearText)
    };
    let has_year_in_title =
        ours.year.is_none() && ours.year_text.is_empty() && tagged::has_a_source(&ours.title);
    let fits = has_source
        && !has_year_in_title
        && (!context.is_foreign && has_heading
            || is_clear(&ours) && OUR_SOURCE.is_match(text.text));
    let may_have_other_heading = || {
        context.is_foreign
            || starts_with_author(title.text)
            || names::starts_with_capitals(title.text)
    };
    if fits && (has_heading || !may_have_other_heading()) {
        return ours;
    }
    let typed = tagged::read(text, context);
    // The tagger has found names that the grammar takes for the start of the title.
    let has_other_heading = !has_heading
        && !typed.title.is_empty()
        && !title.text.starts_with(
            typed
                .title
                .get(..typed.title.floor_char_boundary(12))
                .unwrap_or(""),
        )
        && typed.credits().next().is_some();
    let is_better = match (fits, context.is_foreign) {
        (true, _) => has_other_heading,
        (false, true) => true,
        (false, false) if has_source => {
            has_other_heading
                || (has_year_in_title || !is_clear(&ours)) && typed.warnings.is_empty()
        }
        (false, false) => has_other_heading || typed.kind != Kind::Other && typed.year.is_some(),
    };
    if is_better { typed } else { ours }
}
