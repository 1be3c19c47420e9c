//! Reads COMARC, the UNIMARC variant of the COBISS library network, as COBISS exports it or
//! displays it: one field on each line, perhaps wrapped.

use bmj_model::{Message, limits};
use bmj_reference::expressions;

use super::super::collector::Collector;
use super::record::{Field, Marc};
use crate::limits::bounded_lines;

expressions! {
    /// `1. ID=15371788`
    HEADER = r"^ \s* (?: \d+ \. \s* )? (?: COBISS \S*? )? ID \s? [=\ ] \s? (?<id> \d+ )";

    /// `2001 [a]`, `70211[a]`, `200 0# [a]`
    FIELD = r"^ \s* (?: -\s )? (?<tag> \d{3} ) [\d\s\#_|\\]{0,8} \[ [a-z\d] \]";

    /// `[a]` starts a subfield, except after a full stop, where it completes a word: `J.[a]`.
    SUBFIELD = r"(?: ^ | \s | \d ) (?<mark> \[ [a-z\d] \] )";

    /// `[a]`, in text that has no space before the subfields' codes, as some COBISS displays do.
    TIGHT_SUBFIELD = r"(?<mark> \[ [a-z\d] \] )";

    /// `J.[ohann]`, `diviz.[ione]`
    COMPLETION = r"(?<start> %LETTER% ) \.? \[ (?<end> %LOWER%+ ) \]";

    /// `[Pietro] Maskanji`
    SUPPLIED_NAME = r"\[ (?<name> %UPPER% %LETTER%+ ) \] \s (?<next> %UPPER% )";

    /// `<LAT>` says that the next word is not to be shown in Cyrillic.
    SCRIPT_MARK = r"</? (?: LAT | CIR | CYR ) >";
}

fn field(tag: &str, content: &str) -> Field {
    let is_spaced = SUBFIELD
        .find_iter(content)
        .any(|mark| mark.as_str().starts_with(' '));
    let marks: Vec<_> = if is_spaced {
        &SUBFIELD
    } else {
        &TIGHT_SUBFIELD
    }
    .captures_iter(content)
    .filter_map(|found| found.name("mark"))
    .collect();
    let subfield = |(at, mark): (usize, &regex::Match<'_>)| {
        let value =
            &content[mark.end()..marks.get(at + 1).map_or(content.len(), regex::Match::start)];
        let value = SUPPLIED_NAME
            .replace_all(
                &COMPLETION.replace_all(&SCRIPT_MARK.replace_all(value, ""), "$start$end"),
                "$name $next",
            )
            .trim()
            .to_owned();
        (char::from(mark.as_str().as_bytes()[1]), value)
    };
    Field {
        tag: tag.to_owned(),
        indicator: None,
        subfields: marks.iter().enumerate().map(subfield).collect(),
    }
}

#[derive(Default)]
struct Entry {
    line: usize,
    size: usize,
    /// Each tag with its content, unwrapped.
    fields: Vec<(String, String)>,
}

impl Entry {
    fn collect(self, collector: &mut Collector<'_>) -> Result<(), Message> {
        let fields = self
            .fields
            .iter()
            .map(|(tag, content)| field(tag, content))
            .collect();
        if self.line == 0 {
            Ok(())
        } else {
            let marc = Marc {
                leader: String::new(),
                fields,
            };
            super::entry::collect(marc, self.line, collector)
        }
    }
}

/// Joins the wrapped lines into fields, and makes a record of each entry.
pub fn read(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    let mut entry = Entry::default();
    for (number, line) in bounded_lines(text)
        .map(|(number, line)| (number, line.trim_end().trim_end_matches('¶')))
        .filter(|(_, line)| !line.is_empty())
    {
        let (header, start) = (HEADER.captures(line), FIELD.captures(line));
        // Without header lines, a new record starts where the tags go back to the title's tag or an earlier one.
        let has = |wanted: fn(&str) -> bool| entry.fields.iter().any(|(tag, _)| wanted(tag));
        let starts_again = start.as_ref().is_some_and(|start| match &start["tag"] {
            "001" => has(|tag| tag != "ID"),
            tag => tag <= "200" && has(|tag| tag == "200"),
        });
        if header.is_some() || starts_again || (entry.line == 0 && start.is_some()) {
            std::mem::replace(
                &mut entry,
                Entry {
                    line: number,
                    ..Entry::default()
                },
            )
            .collect(collector)?;
        }
        entry.size += line.len();
        match (header, start, entry.fields.last_mut()) {
            _ if entry.size > 4 * limits::RECORD_BYTES => {}
            (Some(header), ..) => entry
                .fields
                .push(("ID".to_owned(), format!("[a]{}", &header["id"]))),
            (_, Some(start), _) => entry.fields.push((
                start["tag"].to_owned(),
                line[start[0].len() - 3..].to_owned(),
            )),
            (.., Some((tag, content))) if tag != "ID" => content.extend([" ", line.trim()]),
            _ => collector.skip(number, line)?,
        }
    }
    entry.collect(collector)
}
