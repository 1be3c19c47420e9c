//! What the fields of MARC 21 mean.

use bmj_model::{Kind, Role};

use super::super::draft::{Draft, Slot};
use super::{Field, Marc, credit, joined_title, set_place_in_host};
use crate::grammar::known;

/// By the code in `$4` or the word in `$e`.
fn role(field: &Field) -> Role {
    let said = field.all("4e").collect::<Vec<_>>().join(" ").to_lowercase();
    let says = |starts: &[&str]| said.split([' ', '/']).any(|word| starts.iter().any(|start| word.starts_with(start)));
    match &field.tag[..] {
        "600" => Role::Subject,
        _ if says(&["ed", "ред", "уред"]) => Role::Editor,
        _ if says(&["tr", "пер", "прев"]) => Role::Translator,
        _ if says(&["com", "сост"]) => Role::Compiler,
        _ if says(&["aut", "joint", "авт"])
            || field.tag.starts_with('1')
            || (said.is_empty() && field.tag == "700") =>
        {
            Role::Author
        }
        _ => Role::Contributor,
    }
}

fn title(field: &Field) -> String {
    joined_title(field.subfields.iter().filter(|(code, _)| "abnp".contains(*code)), 'b')
}

/// `c1967`, `©1967`
fn without_copyright_mark(year: &str) -> &str {
    year.strip_prefix(['c', '©', 'p']).filter(|rest| !rest.starts_with(char::is_alphabetic)).unwrap_or(year)
}

pub fn fill(marc: &Marc, draft: &mut Draft) {
    // An 880 field repeats another in its original script. `$6` links the two: 880-01 and 100-01.
    let link = |field: &Field| field.first("6").get(4..6).map(str::to_owned);
    let originals = |field: &Field| -> Vec<&Field> {
        marc.tagged("880").filter(|other| link(field).is_some() && link(other) == link(field)).collect()
    };
    // Our own export has its values as they are, and says so.
    let is_punctuated = marc.leader.as_bytes().get(18) != Some(&b'n');
    let joined = |field: &Field, codes: &str, between: &str| {
        if is_punctuated { field.joined(codes, between) } else { field.all(codes).collect::<Vec<_>>().join(between) }
    };
    for field in &marc.fields {
        let mut set = |slot: Slot, value: &str| draft.set(Some(slot), &field.tag, value);
        match &field.tag[..] {
            "100" | "700" | "600" | "110" | "710" | "111" | "711"
                if field.first("t").is_empty() || field.tag == "600" =>
            {
                let name = |field: &Field| joined(field, "ab", " ");
                credit(
                    draft,
                    role(field),
                    &name(field),
                    originals(field).into_iter().map(name).collect(),
                    field.first("d"),
                );
            }
            "245" => {
                set(Slot::Title, &if is_punctuated { title(field) } else { joined(field, "abnp", ": ") });
                set(Slot::Responsibility, &joined(field, "c", " ; "));
                originals(field).into_iter().for_each(|original| set(Slot::Note, &title(original)));
            }
            "250" => set(Slot::Edition, &joined(field, "a", " ")),
            "260" | "264" => {
                set(Slot::Place, &known(&joined(field, "a", "; ")));
                set(Slot::Publisher, &known(&joined(field, "b", "; ")));
                set(Slot::When, without_copyright_mark(&joined(field, "c", " ")));
            }
            "300" => set(Slot::Pages, &joined(field, "a", " ")),
            "440" | "490" => set(Slot::Series, &joined(field, "av", " ; ")),
            "500" | "502" | "546" => set(Slot::Note, field.first("a")),
            "020" => set(Slot::Isbn, field.first("a").split(' ').next().unwrap_or_default()),
            "022" => set(Slot::Issn, field.first("a")),
            "024" if field.first("2") == "doi" => set(Slot::Doi, field.first("a")),
            "041" => set(Slot::Language, field.first("a")),
            "084" if field.first("2") == "bmj" => set(Slot::Classes, field.first("a")),
            "650" | "651" | "653" => set(Slot::Keywords, &joined(field, "axyz", "; ")),
            "787" if field.first("i") == "Review" => set(Slot::Reviews, field.first("n")),
            "856" if field.first("3") != "bmj" => set(Slot::Url, field.first("u")),
            "773" => {
                set(Slot::Source, &joined(field, "t", " "));
                set(Slot::Siglum, if marc.first("003", " ") == "bmj" { field.first("p") } else { "" });
                set(Slot::Issn, field.first("x"));
                set(Slot::Isbn, field.first("z"));
                for place in field.all("g") {
                    match place.split_once(": ") {
                        Some(("issue", issue)) => draft.set(Some(Slot::Issue), "773", issue),
                        Some(("pages", pages)) => draft.set(Some(Slot::Pages), "773", pages),
                        _ => set_place_in_host(draft, "773", place),
                    }
                }
            }
            _ => draft.keep(&field.tag, &field.content()),
        }
    }
    let fixed = marc.tagged("008").next().map(Field::content).unwrap_or_default();
    if marc.first("260", "c").is_empty() && marc.first("264", "c").is_empty() {
        draft.set(
            Some(Slot::When),
            "008",
            fixed.get(7..11).filter(|year| year.parse::<u16>().is_ok()).unwrap_or_default(),
        );
    }
    if draft.record.language.is_empty() {
        draft.set(
            Some(Slot::Language),
            "008",
            fixed
                .get(35..38)
                .filter(|code| code.bytes().all(|b| b.is_ascii_lowercase()) && *code != "und")
                .unwrap_or_default(),
        );
    }
    let host_is_a_book = !marc.first("773", "z").is_empty()
        || marc.first("773", "7").ends_with('m')
        || marc.first("773", "d").contains(':');
    draft.record.kind = match marc.leader.as_bytes().get(6..8).unwrap_or(b"am") {
        [_, b'a'] if host_is_a_book || marc.first("773", "t").is_empty() => Kind::Chapter,
        [_, b'a' | b'b'] => Kind::Article,
        [b'a' | b't', b'm'] if marc.tagged("502").next().is_some() || fixed.get(24..25) == Some("m") => Kind::Thesis,
        [b'a' | b't', b'm' | b's'] => Kind::Book,
        _ => Kind::Other,
    };
}
