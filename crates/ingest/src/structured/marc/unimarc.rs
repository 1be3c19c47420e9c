//! What the fields of UNIMARC mean, and those of COMARC, which is made from it.

use bmj_model::{Kind, RecordField, Role};
use bmj_reference::known;

use super::super::builder::RecordBuilder;
use super::punctuation::bare;
use super::reading::{
    Reading, credit, joined_title, read_plain, set_place_in_host, set_responsibility, set_title,
};
use super::record::{Field, Marc};

/// A relator code without the explanation that COBISS adds, as in `230 - kompozitor`.
fn code(value: &str) -> &str {
    value.split(' ').next().unwrap_or_default()
}

fn roles(field: &Field) -> Vec<Role> {
    let is_secondary = field.tag.ends_with('2');
    let role = |value: &str| match code(value) {
        "340" | "341" | "342" | "343" | "344" | "345" | "346" | "347" | "348" | "349" | "370"
        | "651" => Role::Editor,
        "220" => Role::Compiler,
        "730" => Role::Translator,
        "070" => Role::Author,
        _ if is_secondary => Role::Contributor,
        _ => Role::Author,
    };
    match field.first("4") {
        _ if field.tag == "600" => vec![Role::Subject],
        "" => vec![role("")],
        _ => field.all("4").map(role).collect(),
    }
}

fn name(field: &Field) -> String {
    field.joined(
        "ab",
        if field.tag.get(1..2) == Some("1") {
            ". "
        } else {
            ", "
        },
    )
}

/// The other forms of the name in a 70x field. A 90x field with the same last digit holds one if
/// its link (`$6` or `$3`) is the same, or if it has no link and the 70x tag occurs only once.
fn variants(marc: &Marc, field: &Field) -> Vec<String> {
    let is_its = |other: &&Field| match ["6", "3"]
        .into_iter()
        .find(|link| !other.first(link).is_empty())
    {
        Some(link) => other.first(link) == field.first(link),
        None => marc.tagged(&field.tag).count() == 1,
    };
    let tag = field.tag.replacen('7', "9", 1);
    marc.tagged(&tag)
        .filter(|other| other.tag.starts_with('9'))
        .filter(is_its)
        .map(name)
        .collect()
}

fn reading(field: RecordField) -> Reading {
    use Reading::{Absent, First, InFill, Joined};
    use RecordField::*;
    match field {
        Genre => First("608", "a"),
        ParallelTitles => Joined("510 541", "ae", ": "),
        Edition => First("205", "a"),
        Series => Joined("225", "av", " ; "),
        Notes => First("300 328", "a"),
        Annotation => First("330", "a"),
        Isbn => First("010", "a"),
        Issn => First("011", "ae"),
        Keywords => Joined("606 607 610", "axyz", "; "),
        Url => First("856", "u"),
        Accessed => Absent,
        Kind | Title | Authors | Editors | Compilers | Translators | Contributors | Subjects
        | Bodies | EtAl | Responsibility | Source | Issue | IssueVolume | IssueNumber | Place
        | Publisher | Year | YearText | Date | Pages | Language | Doi | Extra | Text => InFill,
        Volume | Number | PrintedNumber | FullNames | Collection | Classes | Reviews | Verbatim
        | Warnings => Absent,
    }
}

/// A second work on the same item starts at `$c`, and the title in another language at `$d`.
fn fill_from_title(field: &Field, builder: &mut RecordBuilder) {
    let of_first_work: Vec<_> = field
        .subfields
        .iter()
        .take_while(|(code, _)| *code != 'c')
        .filter(|(code, _)| "adehi".contains(*code))
        .collect();
    let mut titles = of_first_work.chunk_by(|_, (next, _)| *next != 'd');
    set_title(builder, "200", titles.next().unwrap_or_default(), 'e', 'h');
    for title in titles {
        builder.put(
            RecordField::ParallelTitles,
            &joined_title(title.iter().copied(), 'e'),
        );
    }
    set_responsibility(builder, "200", &field.joined("fg", " ; "));
    let of_other_works = field.subfields.iter().skip_while(|(code, _)| *code != 'c');
    for (_, title) in of_other_works.filter(|(code, _)| "cd".contains(*code)) {
        builder.set(RecordField::Notes, "200", bare(title));
    }
}

/// The host's title is in `$t`, or in a 200 field that is embedded after `$1`.
fn host_title(field: &Field) -> &str {
    let mut embedded = field
        .subfields
        .iter()
        .skip_while(|(code, value)| *code != '1' || !value.starts_with("200"));
    let embedded = embedded
        .find(|(code, _)| *code == 'a')
        .map(|(_, title)| title.as_str());
    embedded.unwrap_or(field.first("t"))
}

pub fn fill(marc: &Marc, builder: &mut RecordBuilder) {
    let coded = |at: usize, subfield: &str| {
        marc.leader
            .get(at..=at)
            .unwrap_or(code(marc.first("001", subfield)))
            .to_owned()
    };
    let (material, level) = (coded(6, "b"), coded(7, "c"));
    let is_part = level == "a";
    for field in &marc.fields {
        let mut set = |own: RecordField, value: &str| builder.set(own, &field.tag, value);
        match &field.tag[..] {
            "700" | "701" | "702" | "710" | "711" | "712" | "600" => {
                roles(field).into_iter().for_each(|role| {
                    credit(
                        builder,
                        &field.tag,
                        role,
                        &name(field),
                        variants(marc, field),
                        field.first("f"),
                    )
                });
            }
            "200" => fill_from_title(field, builder),
            "210" | "214" => {
                set(RecordField::Place, &known(&field.joined("a", "; ")));
                set(RecordField::Publisher, &known(&field.joined("c", "; ")));
                set(RecordField::Year, bare(field.first("d")));
            }
            "215" => {
                set(RecordField::Pages, bare(field.first("a")));
                set(RecordField::Year, field.first("k"));
                set_place_in_host(
                    builder,
                    "215",
                    &field.all("gih").collect::<Vec<_>>().join(", "),
                );
            }
            "017" if field.first("2") == "doi" => set(RecordField::Doi, field.first("a")),
            "101" => set(RecordField::Language, code(field.first("a"))),
            "461" | "463" | "464" if is_part && !host_title(field).is_empty() => {
                set(RecordField::Source, bare(host_title(field)));
                set_place_in_host(
                    builder,
                    &field.tag,
                    &field.all("v").collect::<Vec<_>>().join(", "),
                );
            }
            _ => read_plain(field, reading, true, builder),
        }
    }
    if marc.first("210", "d").is_empty() {
        let coded_year = marc
            .first("100", "a")
            .get(9..13)
            .unwrap_or(marc.first("100", "c"));
        builder.set(RecordField::Year, "100", coded_year);
    }
    let in_a_periodical = !builder.record.issn.is_empty()
        || !marc.first("215", "gh").is_empty()
        || (marc.tagged("461").next().is_some() && marc.tagged("464").next().is_none());
    builder.record.kind = match material.as_str() {
        _ if is_part && in_a_periodical => Kind::Article,
        _ if is_part => Kind::Chapter,
        "a" | "b" | "" if marc.tagged("328").next().is_some() => Kind::Thesis,
        "a" | "b" | "" => Kind::Book,
        _ => Kind::Other,
    };
}
