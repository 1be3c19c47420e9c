//! RIS, as Zotero, EndNote, Mendeley and Google Scholar write it.

use bmj_model::{Kind, Message, Role};

use super::Collector;
use super::draft::{Draft, Slot, kind_named};
use crate::plain::numbered_lines;

/// `TI  - Title`
fn tagged(line: &str) -> Option<(String, &str)> {
    let (tag, rest) = line.trim_start_matches(['\u{feff}', ' ', '\t']).split_at_checked(2)?;
    let value = rest.strip_prefix(char::is_whitespace)?.trim_start().strip_prefix(bmj_text::is_dash)?;
    let is_tag = tag.starts_with(|c: char| c.is_ascii_alphabetic()) && tag.bytes().all(|b| b.is_ascii_alphanumeric());
    (is_tag && (rest.starts_with("  ") || tag == tag.to_uppercase())).then(|| (tag.to_uppercase(), value.trim()))
}

#[derive(Default)]
struct Entry {
    line: usize,
    text: String,
    fields: Vec<(String, String)>,
}

pub fn read(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    let mut open: Option<Entry> = None;
    for (number, line) in numbered_lines(text).filter(|(_, line)| !line.trim().is_empty()) {
        let field = tagged(line);
        let tag = field.as_ref().map(|(tag, _)| tag.as_str());
        if let Some(entry) = open.take_if(|_| matches!(tag, Some("TY" | "ER"))) {
            finish(entry, collector)?;
            (collector.progress)(line.as_ptr().addr() - text.as_ptr().addr(), text.len());
        }
        let entry = match (&mut open, tag) {
            (_, Some("ER")) => continue,
            (None, None) => {
                collector.reject(number, "problem-not-a-record", line);
                continue;
            }
            (open, _) => open.get_or_insert_with(|| Entry { line: number, ..Entry::default() }),
        };
        if entry.text.len() > 4 * bmj_model::limits::RECORD_BYTES {
            continue;
        }
        entry.text.extend([line, "\n"]);
        match (field, entry.fields.last_mut()) {
            (Some((tag, value)), _) => entry.fields.push((tag, value.to_owned())),
            // EndNote gives each further keyword a line.
            (None, Some((tag, value))) => value.extend([if tag == "KW" { "; " } else { " " }, line]),
            (None, None) => {}
        }
    }
    open.map_or(Ok(()), |entry| finish(entry, collector))
}

fn slot(tag: &str, value: &str, kind: Kind, is_edited: bool) -> Option<Slot> {
    let is_part = matches!(kind, Kind::Article | Kind::Chapter);
    Some(match tag {
        "TI" | "T1" | "CT" => Slot::Title,
        "BT" if kind == Kind::Book => Slot::Title,
        "T2" if kind == Kind::Book => Slot::Series,
        "T2" | "BT" | "JF" | "JO" | "JA" => Slot::Source,
        "T3" => Slot::Series,
        "AU" | "A1" if is_edited => Slot::Name(Role::Editor),
        "AU" | "A1" => Slot::Name(Role::Author),
        // A book's A2 is the editor of its series, and a thesis's A3 its supervisor.
        "A2" if kind == Kind::Book && !is_edited => Slot::Name(Role::Contributor),
        "A2" | "ED" => Slot::Name(Role::Editor),
        "A3" if kind == Kind::Book => Slot::Name(Role::Editor),
        "A3" => Slot::Name(Role::Contributor),
        "A4" => Slot::Name(Role::Translator),
        "PY" | "Y1" | "DA" => Slot::When,
        "VL" => Slot::Volume,
        "IS" => Slot::Issue,
        "SP" => Slot::Pages,
        "EP" => Slot::LastPage,
        "ET" if kind != Kind::Article => Slot::Edition,
        "CY" | "PP" => Slot::Place,
        "PB" => Slot::Publisher,
        "N1" => Slot::Note,
        "KW" => Slot::Keywords,
        "LA" => Slot::Language,
        "DO" => Slot::Doi,
        "SN" if value.chars().filter(char::is_ascii_alphanumeric).count() == 8
            || (is_part && kind != Kind::Chapter && value.contains(' ')) =>
        {
            Slot::Issn
        }
        "SN" => Slot::Isbn,
        "UR" => Slot::Url,
        _ => return None,
    })
}

/// The tags that are for a program's own use, as our export uses them.
fn own_slot(tag: &str) -> Option<Slot> {
    Some(match tag {
        "J2" => Slot::Siglum,
        "U1" => Slot::Classes,
        "U2" => Slot::Reviews,
        "U3" => Slot::Name(Role::Subject),
        "U4" => Slot::Name(Role::Compiler),
        "U5" => Slot::Responsibility,
        "C8" => Slot::Name(Role::Contributor),
        _ => return None,
    })
}

fn finish(mut entry: Entry, collector: &mut Collector<'_>) -> Result<(), Message> {
    let ty = entry
        .fields
        .iter()
        .position(|(tag, _)| tag == "TY")
        .map(|at| entry.fields.remove(at).1.to_uppercase())
        .unwrap_or_default();
    if entry.fields.is_empty() {
        collector.reject(entry.line, "problem-bad-entry", &entry.text);
        return Ok(());
    }
    let mut draft = Draft::new(&entry.text, kind_named(&ty).unwrap_or_default());
    let (kind, has_series) = (draft.record.kind, entry.fields.iter().any(|(tag, _)| tag == "T2" || tag == "T3"));
    draft.keep("TY", if kind_named(&ty).is_none() { &ty } else { "" });
    // The full name of a periodical goes before its abbreviations.
    entry.fields.sort_by_key(|(tag, _)| ["JO", "JA"].iter().position(|short| short == tag));
    let is_ours = entry.fields.iter().any(|(tag, value)| tag == "DB" && value == "bmj");
    for (tag, value) in &entry.fields {
        let slot = if tag == "A2" && !has_series {
            Some(Slot::Name(Role::Editor))
        } else {
            slot(tag, value, kind, ty == "EDBOOK").or(own_slot(tag).filter(|_| is_ours))
        };
        draft.set(
            slot,
            tag,
            &if matches!(slot, Some(Slot::Name(_))) {
                value.split(',').map(str::trim).collect::<Vec<_>>().join(", ")
            } else {
                value.clone()
            },
        );
    }
    collector.add(entry.line, draft)
}
