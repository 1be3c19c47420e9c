//! MARC 21, without ISBD punctuation.

use std::io::Write;

use bmj_model::{Kind, Role};
use bmj_text::Language;

use crate::xml::{SCHEMA_INSTANCE, Xml};
use crate::{Result, Selection, Work};

pub const NAMESPACE: &str = "http://www.loc.gov/MARC21/slim";
pub const SCHEMA: &str = "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd";

/// `head` is the tag and the two indicators. A field is left out when it has only the subfields that explain it.
fn field(xml: &mut Xml, head: &str, subfields: &[(&str, &str)]) {
    if subfields.iter().any(|(code, value)| !value.is_empty() && !"2347i".contains(code)) {
        xml.open("datafield", &[("tag", &head[..3]), ("ind1", &head[3..4]), ("ind2", &head[4..])]);
        subfields.iter().fold(xml, |xml, (code, value)| xml.leaf_with("subfield", &[("code", code)], value)).close();
    }
}

fn name(xml: &mut Xml, work: Work<'_>, tag: &str, role: Role, form: &str) {
    let (term, code) = match role {
        Role::Author => ("author", "aut"),
        Role::Editor => ("editor", "edt"),
        Role::Compiler => ("compiler", "com"),
        Role::Translator => ("translator", "trl"),
        Role::Contributor | Role::Reviewer => ("contributor", "ctb"),
        Role::Subject => ("", ""),
    };
    let person = work.person(form);
    let (years, addresses) =
        (person.life_years().unwrap_or_default().replace('–', "-"), Vec::from_iter(person.identifiers()));
    let mut subfields = vec![("a", form), ("d", &years), ("e", term), ("4", code)];
    subfields.extend(addresses.iter().map(|(.., address)| ("1", address.as_str())));
    field(
        xml,
        &format!("{tag}{}{}", u8::from(form.contains(',')), if role == Role::Subject { '4' } else { ' ' }),
        &subfields,
    );
}

fn fixed_field(work: Work<'_>) -> String {
    let year = work
        .record
        .year
        .filter(|year| (1000..10_000).contains(year))
        .map_or("nuuuuuuuu".to_owned(), |year| format!("s{year}    "));
    let language = Language::named(&work.record.language)
        .map_or("und", |language| ["mac", "srp", "bul", "rus", "ukr", "bel"][language as usize]);
    format!("000000{year}xx ||||||{}   |||| ||{language} d", if work.record.kind == Kind::Thesis { "m" } else { " " })
}

fn host(xml: &mut Xml, work: Work<'_>) {
    let labelled =
        |label: &str, value: &str| if value.is_empty() { String::new() } else { format!("{label}: {value}") };
    let record = work.record;
    let (issue, pages) =
        (labelled("issue", &record.issue), labelled("pages", if work.is_part() { &record.pages } else { "" }));
    let (isbn, issn) = if work.is_part() { (work.isbn(), work.issn()) } else { ("", "") };
    let level = if record.kind == Kind::Article { "nnas" } else { "nnam" };
    field(
        xml,
        "7730 ",
        &[
            ("7", level),
            ("t", work.host()),
            ("p", work.siglum()),
            ("g", &issue),
            ("g", &pages),
            ("x", issn),
            ("z", isbn),
        ],
    );
}

pub fn record(xml: &mut Xml, work: Work<'_>) {
    let record = work.record;
    let kind = match record.kind {
        Kind::Book => "am",
        Kind::Thesis => "tm",
        Kind::Article => "ab",
        Kind::Chapter => "aa",
        Kind::Other => "pm",
    };
    xml.open(
        "record",
        &[("xmlns", NAMESPACE), SCHEMA_INSTANCE, ("xsi:schemaLocation", &format!("{NAMESPACE} {SCHEMA}"))],
    );
    xml.leaf("leader", &format!("00000n{kind} a22000007n 4500"));
    for (tag, value) in [("001", work.key()), ("003", "bmj".to_owned()), ("008", fixed_field(work))] {
        xml.leaf_with("controlfield", &[("tag", tag)], &value);
    }
    if !work.is_part() {
        field(xml, "020  ", &[("a", &record.isbn)]);
        field(xml, "022  ", &[("a", &record.issn)]);
    }
    field(xml, "0247 ", &[("a", &record.doi), ("2", "doi")]);
    field(xml, "041  ", &[("a", &record.language)]);
    record.classes.iter().for_each(|code| field(xml, "084  ", &[("a", &code.to_string()), ("2", "bmj")]));
    record.authors.iter().take(1).for_each(|author| name(xml, work, "100", Role::Author, author));
    field(
        xml,
        if record.authors.is_empty() { "24500" } else { "24510" },
        &[("a", record.heading()), ("c", &record.responsibility)],
    );
    field(xml, "250  ", &[("a", &record.edition)]);
    field(xml, "264 1", &[("a", work.place()), ("b", work.publisher()), ("c", &work.when())]);
    field(xml, "300  ", &[("a", if work.is_part() { "" } else { &record.pages })]);
    field(xml, "4900 ", &[("a", &record.series)]);
    record.notes.iter().for_each(|note| field(xml, "500  ", &[("a", note)]));
    record.subjects.iter().for_each(|subject| name(xml, work, "600", Role::Subject, subject));
    record.keywords.iter().for_each(|keyword| field(xml, "653  ", &[("a", keyword)]));
    let added = record
        .credits()
        .skip(record.authors.len().min(1))
        .filter(|(role, _)| !matches!(role, Role::Subject | Role::Reviewer));
    added.for_each(|(role, form)| name(xml, work, "700", role, form));
    host(xml, work);
    work.reviews().iter().for_each(|review| field(xml, "78708", &[("i", "Review"), ("n", review)]));
    field(xml, "85640", &[("u", &record.url)]);
    field(xml, "85642", &[("3", "bmj"), ("u", &work.address())]);
    xml.close();
}

pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    let mut xml = Xml::document();
    xml.open("collection", &[("xmlns", NAMESPACE)]);
    selection.for_each(|work| {
        record(&mut xml, work);
        xml.flush(out)
    })?;
    Ok(out.write_all(xml.finish().as_bytes())?)
}
