//! MARC as text with a field on each line: the mnemonic form of MarcEdit and MARCMaker
//! (`=245  10$aTitle`), and the lines that catalogues and YAZ show (`245 10 $a Title`).

use bmj_document::{encoding, html};
use bmj_model::{Message, limits};
use bmj_reference::{expressions, group};
use unicode_normalization::char::is_combining_mark;

use super::super::collector::Collector;
use super::record::{Field, Marc};
use super::{entry, marc8};
use crate::limits::bounded_lines;

expressions! {
    /// `=LDR  00000nam…`, `LEADER 00000nam…`, or the leader alone
    LEADER = r"^ (?: =? (?: LDR | LEADER | 000 ) \s+ (?<named> .* ) | (?<bare> \d{5} [a-z] [a-z] [a-z] .{12} 45.. \s* ) ) $";

    /// `=245  10$aTitle`, `245 10 $a Title`, `245 10 |a Title`
    DATA_FIELD = r"^ =? (?<tag> \d{3} ) \s* (?<indicators> [\d\\\#_\ ]{2} )? \s* (?<content> (?<mark> [$‡ǂ|] ) [a-z\d] .* )";

    /// `=008  110101s2011\\\\xn`
    CONTROL_FIELD = r"^ (?: = (?<tag> \w{3} ) \s \s? | (?<bare_tag> 00\d ) \s+ ) (?<content> .* )";

    /// `{acute}`, `{dollar}`, `{E2}`
    MNEMONIC = r"\{ (?<name> [A-Za-z\d]{2,9} ) \}";
}

/// The names that HTML does not have, or has for another character, with their bytes in MARC-8.
const NAMES: &str = "dollar=24 curren=24 bsol=5C lcub=7B rcub=7D esc=1B softsign=A7 Ohorn=AC Uhorn=AD mlrhring=AE alif=AE \
    mllhring=B0 ayn=B0 hardsign=B7 ohorn=BC uhorn=BD scriptl=C1 phono=C2 hooka=E0 grave=E1 acute=E2 circ=E3 tilde=E4 macr=E5 \
    breve=E6 dot=E7 uml=E8 diaer=E8 caron=E9 ring=EA llig=EB rlig=EC rcommaa=ED dblac=EE candra=EF cedil=F0 ogon=F1 dotb=F2 \
    dbldotb=F3 ringb=F4 dblunder=F5 under=F6 commab=F7 rcedil=F8 breveb=F9 ldbltil=FA rdbltil=FB commaa=FE";

fn byte_named(name: &str) -> Option<u8> {
    let code = NAMES
        .split(' ')
        .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
        .or(Some(name).filter(|name| name.len() == 2))?;
    u8::from_str_radix(code, 16).ok()
}

/// Replaces names such as `{acute}` with their characters. An accent precedes its letter, as in MARC-8.
fn spelt_out(text: &str) -> String {
    if text.is_ascii() && text.contains("{esc}") {
        let (mut bytes, mut done) = (Vec::new(), 0);
        for (found, byte) in MNEMONIC
            .captures_iter(text)
            .filter_map(|found| Some((found.get_match(), byte_named(&found["name"])?)))
        {
            bytes.extend(text[done..found.start()].bytes().chain([byte]));
            done = found.end();
        }
        return marc8::decode(&[&bytes, &text.as_bytes()[done..]].concat(), marc8::MARC_8);
    }
    let (mut spelt, mut marks, mut done) = (String::new(), String::new(), 0);
    let write = |spelt: &mut String, marks: &mut String, text: &str| {
        let mut letters = text.chars();
        spelt.extend(
            letters
                .next()
                .into_iter()
                .flat_map(|first| {
                    [first]
                        .into_iter()
                        .chain(marks.drain(..))
                        .collect::<Vec<_>>()
                })
                .chain(letters),
        );
    };
    for found in MNEMONIC.captures_iter(text) {
        let character = byte_named(&found["name"])
            .map(|byte| marc8::decode(&[byte], marc8::MARC_8))
            .or_else(|| html::entity(&found["name"]));
        write(
            &mut spelt,
            &mut marks,
            &text[done..found.get_match().start()],
        );
        match character.as_deref().unwrap_or(&found[0]) {
            mark if mark.starts_with(is_combining_mark) => marks.push_str(mark),
            letter => write(&mut spelt, &mut marks, letter),
        }
        done = found.get_match().end();
    }
    write(&mut spelt, &mut marks, &text[done..]);
    spelt
}

fn field(line: &str) -> Option<Field> {
    if let Some(found) = DATA_FIELD.captures(line) {
        let subfield = |text: &str| {
            Some((
                text.chars().next().filter(char::is_ascii)?,
                spelt_out(text[1..].trim()),
            ))
        };
        return Some(Field {
            tag: found["tag"].to_owned(),
            indicator: line[..found.name("content")?.start()]
                .chars()
                .nth(if line.starts_with('=') { 7 } else { 5 })
                .filter(char::is_ascii_digit),
            subfields: found["content"]
                .split(&found["mark"])
                .filter_map(subfield)
                .collect(),
        });
    }
    let found = CONTROL_FIELD.captures(line)?;
    Some(Field {
        tag: [group(&found, "tag"), group(&found, "bare_tag")].concat(),
        indicator: None,
        subfields: vec![(' ', found["content"].replace('\\', " "))],
    })
}

/// Makes a record of each entry. It starts with its leader, or after an empty line.
pub fn read(bytes: &[u8], text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    let is_marc8 =
        !encoding::is_utf8(bytes) && !bytes.contains(&0) && marc8::fits(bytes, marc8::MARC_8);
    let decoded = is_marc8.then(|| marc8::decode(bytes, marc8::MARC_8));
    let (mut open, mut size, mut last_number): (Option<(usize, Marc)>, _, _) = (None, 0, 0);
    for (number, line) in bounded_lines(decoded.as_deref().unwrap_or(text))
        .filter(|(_, line)| !line.trim().is_empty())
    {
        let line = line.trim_start_matches(['\u{feff}', ' ', '\t']);
        let (leader, field) = (LEADER.captures(line), field(line));
        let is_after_blank = std::mem::replace(&mut last_number, number) + 1 < number;
        // Some editors put an empty line after every line.
        let starts_again = |marc: &Marc| {
            is_after_blank
                && marc
                    .fields
                    .last()
                    .zip(field.as_ref())
                    .is_some_and(|(last, own)| own.tag < last.tag && own.tag.as_str() <= "245")
        };
        if let Some((line, marc)) = open
            .take_if(|(_, marc)| leader.is_some() || marc.leader.is_empty() && starts_again(marc))
        {
            entry::collect(marc, line, collector)?;
            size = 0;
        }
        size += line.len();
        match (
            leader,
            field,
            open.as_mut()
                .and_then(|(_, marc)| marc.fields.last_mut()?.subfields.last_mut()),
        ) {
            (Some(found), ..) => {
                open = Some((
                    number,
                    Marc {
                        leader: [group(&found, "named"), group(&found, "bare")]
                            .concat()
                            .replace('\\', " "),
                        fields: Vec::new(),
                    },
                ))
            }
            _ if size > 4 * limits::RECORD_BYTES => {}
            (_, Some(field), _) => open
                .get_or_insert((number, Marc::default()))
                .1
                .fields
                .push(field),
            (.., Some((_, value))) if !is_after_blank => value.extend([" ", &spelt_out(line)]),
            _ => collector.skip(number, line)?,
        }
    }
    open.map_or(Ok(()), |(line, marc)| entry::collect(marc, line, collector))
}
