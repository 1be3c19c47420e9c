//! Writes records as MARC 21 in XML, without ISBD punctuation.

use std::io::Write;

use bmj_model::{Genre, Kind, RecordField, Role, is_name_suffix};

use super::languages;
use crate::xml::{SCHEMA_INSTANCE, Xml};
use crate::{Result, Selection, Work};

pub const NAMESPACE: &str = "http://www.loc.gov/MARC21/slim";
/// Where harvesters find MARCXML's schema.
pub const SCHEMA: &str = "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd";

/// The data fields of a record, each with its tag and indicators, and its subfields.
#[derive(Default)]
struct DataFields(Vec<(String, Vec<(&'static str, String)>)>);

impl DataFields {
    /// Adds a data field. `head` is the tag followed by the two indicators. The field is left out
    /// if its only values are in subfields that qualify others (`2`, `3`, `4`, `7` and `i`).
    fn add(&mut self, head: &str, subfields: &[(&'static str, &str)]) {
        if subfields
            .iter()
            .any(|(code, value)| !value.is_empty() && !"2347i".contains(code))
        {
            self.0.push((
                head.to_owned(),
                subfields
                    .iter()
                    .map(|(code, value)| (*code, (*value).to_owned()))
                    .collect(),
            ));
        }
    }

    fn add_each<T: AsRef<str>>(&mut self, head: &str, values: impl IntoIterator<Item = T>) {
        values
            .into_iter()
            .for_each(|value| self.add(head, &[("a", value.as_ref())]));
    }

    fn add_names(&mut self, role: Role, work: Work<'_>) {
        let (term, code) = match role {
            Role::Author => ("author", "aut"),
            Role::Editor => ("editor", "edt"),
            Role::Compiler => ("compiler", "com"),
            Role::Translator => ("translator", "trl"),
            Role::Contributor | Role::Reviewer => ("contributor", "ctb"),
            Role::Subject => ("", ""),
        };
        let names = work.record.names(role);
        for (at, form) in names.iter().enumerate() {
            let (block, second) = match (role, at) {
                (Role::Author, 0) => ('1', ' '),
                (Role::Subject, _) => ('6', '4'),
                _ => ('7', ' '),
            };
            let sort = match (work.is_body(form), form.contains(',')) {
                (true, _) => "102",
                (false, true) => "001",
                (false, false) => "000",
            };
            let (person, parts) = (work.person(form), work.name(form).parts());
            let with_suffix = form
                .strip_suffix(parts.suffix)
                .and_then(|name| name.strip_suffix(", "));
            let (name, suffix) = with_suffix
                .filter(|_| is_name_suffix(parts.suffix))
                .map_or((form.as_str(), ""), |name| (name, parts.suffix));
            let others = if work.record.et_al && (role, at + 1) == (Role::Author, names.len()) {
                "et al."
            } else {
                ""
            };
            let years = person.life_years().unwrap_or_default().replace('–', "-");
            let urls = Vec::from_iter(person.identifiers().map(|(.., url)| url));
            let mut subfields = vec![
                ("a", name),
                ("c", suffix),
                ("d", &years),
                ("g", others),
                ("e", term),
                ("4", code),
            ];
            subfields.extend(urls.iter().map(|url| ("1", url.as_str())));
            self.add(&format!("{block}{sort}{second}"), &subfields);
        }
    }

    fn add_host(&mut self, work: Work<'_>) {
        let record = work.record;
        let if_part = |value| if work.is_part() { value } else { "" };
        let with = |start: &str, value: &str| {
            if value.is_empty() {
                String::new()
            } else {
                [start, value].concat()
            }
        };
        // `4:2<45` is volume 4, number 2, from page 45.
        let ((volume, number), (first_page, _)) =
            (record.issue_parts(), work.first_and_last_page());
        let is_plain = !record.issue.is_empty() && !record.issue.contains([':', '<']);
        let has_plain_pages = record
            .pages
            .split('–')
            .all(|page| page.parse::<u32>().is_ok());
        let enumeration = if is_plain {
            [volume, &with(":", number), &with("<", first_page)].concat()
        } else {
            String::new()
        };
        self.add(
            "7730 ",
            &[
                (
                    "7",
                    if record.kind == Kind::Article {
                        "nnas"
                    } else {
                        "nnam"
                    },
                ),
                ("t", work.host()),
                ("p", work.periodical_abbreviation()),
                ("g", if_part(&place_in_host(work))),
                // The issue and the pages are repeated as stored when the standard forms in `$g`
                // and `$q` would not let an import recover them exactly.
                (
                    "g",
                    &with(
                        "issue: ",
                        if_part(
                            if is_plain
                                && record.issue
                                    == [volume, number].join(
                                        if volume.is_empty() || number.is_empty() {
                                            ""
                                        } else {
                                            "/"
                                        },
                                    )
                            {
                                ""
                            } else {
                                &record.issue
                            },
                        ),
                    ),
                ),
                (
                    "g",
                    &with(
                        "pages: ",
                        if_part(if has_plain_pages { "" } else { &record.pages }),
                    ),
                ),
                ("q", if_part(&enumeration)),
                ("x", if_part(work.issn())),
                ("z", if_part(work.isbn())),
            ],
        );
    }

    fn add_field(&mut self, field: RecordField, work: Work<'_>) {
        use RecordField as F;
        let record = work.record;
        let if_whole = |value| if work.is_part() { "" } else { value };
        match field {
            F::Genre => self.add(
                "655 7",
                &[
                    ("a", record.genre().map_or("", Genre::word)),
                    ("2", "local"),
                ],
            ),
            F::PrintedNumber => self.add("0247 ", &[("a", &record.printed_number), ("2", "bmj")]),
            F::Title => self.add(
                &format!(
                    "245{}{}",
                    u8::from(!record.authors.is_empty()),
                    languages::non_filing(
                        record.heading(),
                        languages::codes(&record.language).first().copied()
                    )
                ),
                &[
                    ("a", record.heading()),
                    ("n", if_whole(record.issue_parts().0)),
                    ("c", &record.responsibility),
                ],
            ),
            F::ParallelTitles => self.add_each("24631", &record.parallel_titles),
            F::Authors => self.add_names(Role::Author, work),
            F::Editors => self.add_names(Role::Editor, work),
            F::Compilers => self.add_names(Role::Compiler, work),
            F::Translators => self.add_names(Role::Translator, work),
            F::Contributors => self.add_names(Role::Contributor, work),
            F::Subjects => self.add_names(Role::Subject, work),
            F::Source => self.add_host(work),
            F::Place => self.add(
                "264 1",
                &[
                    ("a", work.place()),
                    ("b", work.publisher()),
                    ("c", &work.when()),
                ],
            ),
            F::Pages => self.add("300  ", &[("a", if_whole(&record.pages))]),
            F::Edition => self.add("250  ", &[("a", &record.edition)]),
            F::Series => self.add(
                "4900 ",
                &[
                    ("a", &record.series),
                    ("v", if_whole(record.issue_parts().1)),
                ],
            ),
            F::Notes => self.add_each("500  ", &record.notes),
            F::Annotation => self.add_each("520  ", bmj_text::paragraphs(&record.annotation)),
            F::Classes => record
                .classes
                .iter()
                .for_each(|code| self.add("084  ", &[("a", &code.to_string()), ("2", "bmj")])),
            F::Reviews => work
                .reviews()
                .iter()
                .for_each(|review| self.add("78708", &[("i", "Review"), ("n", review)])),
            F::Language => {
                let codes = languages::codes(&record.language);
                self.add(
                    "041  ",
                    &Vec::from_iter(codes.iter().map(|code| ("a", *code))),
                );
                self.add(
                    "546  ",
                    &[(
                        "a",
                        if codes == [&record.language] {
                            ""
                        } else {
                            &record.language
                        },
                    )],
                );
            }
            F::Doi => self.add("0247 ", &[("a", &record.doi), ("2", "doi")]),
            F::Isbn => self.add("020  ", &[("a", if_whole(&record.isbn))]),
            F::Issn => self.add("022  ", &[("a", if_whole(&record.issn))]),
            F::Keywords => self.add_each("653  ", &record.keywords),
            F::Url => {
                let note = record
                    .has(F::Accessed)
                    .then(|| format!("Accessed {}", record.accessed));
                self.add(
                    "85640",
                    &[("u", &record.url), ("z", &note.unwrap_or_default())],
                );
            }
            // These fields are written in the leader, in a control field, or as subfields of other
            // fields.
            F::Volume
            | F::Number
            | F::Kind
            | F::Bodies
            | F::EtAl
            | F::Responsibility
            | F::Collection
            | F::Issue
            | F::IssueVolume
            | F::IssueNumber
            | F::Publisher
            | F::Year
            | F::YearText
            | F::Date
            | F::Accessed => {}
            F::FullNames | F::Extra | F::Text | F::Verbatim | F::Warnings => {}
        }
    }

    fn write(mut self, xml: &mut Xml) {
        self.0
            .sort_by(|(one, _), (other, _)| one[..3].cmp(&other[..3]));
        for (head, subfields) in self.0 {
            xml.open(
                "datafield",
                &[
                    ("tag", &head[..3]),
                    ("ind1", &head[3..4]),
                    ("ind2", &head[4..]),
                ],
            );
            for (code, value) in subfields {
                xml.leaf_with("subfield", &[("code", code)], &value);
            }
            xml.close();
        }
    }
}

/// Where an article or a chapter stands in its periodical or collection, for field 773:
/// `Vol. 4, no. 2 (1953), p. 45-47`.
fn place_in_host(work: Work<'_>) -> String {
    let labelled = |label: &str, value: &str| {
        (!value.is_empty()).then(|| format!("{label}{}", value.replace('–', "-")))
    };
    let (volume, number) = work.record.issue_parts();
    let issue = [
        labelled("Vol. ", volume),
        labelled(if volume.is_empty() { "No. " } else { "no. " }, number),
    ];
    let (issue, year) = (
        Vec::from_iter(issue.into_iter().flatten()).join(", "),
        work.year(),
    );
    let dated = match (issue.as_str(), year.as_str()) {
        (_, "") => issue,
        ("", _) if work.record.kind == Kind::Chapter => issue,
        ("", _) => year,
        _ => format!("{issue} ({year})"),
    };
    Vec::from_iter(
        [labelled("", &dated), labelled("p. ", &work.record.pages)]
            .into_iter()
            .flatten(),
    )
    .join(", ")
}

fn fixed_field(work: Work<'_>) -> String {
    let year = work
        .record
        .year
        .filter(|year| (1000..10_000).contains(year))
        .map_or("nuuuuuuuu".to_owned(), |year| format!("s{year}    "));
    let language = languages::codes(&work.record.language)
        .first()
        .copied()
        .unwrap_or("und");
    let entered = work
        .context
        .authorities
        .entered
        .get(&work.record.volume)
        .cloned()
        .unwrap_or_else(|| jiff::Timestamp::now().to_string());
    let entered: String = entered
        .chars()
        .skip(2)
        .filter(char::is_ascii_digit)
        .take(6)
        .collect();
    format!(
        "{entered}{year}xx ||||||{}   |||| ||{language} d",
        if work.record.kind == Kind::Thesis {
            "m"
        } else {
            " "
        }
    )
}

/// Writes one record as a MARC `record` element.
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
        &[
            ("xmlns", NAMESPACE),
            SCHEMA_INSTANCE,
            ("xsi:schemaLocation", &format!("{NAMESPACE} {SCHEMA}")),
        ],
    );
    xml.leaf("leader", &format!("00000n{kind} a22000007n 4500"));
    for (tag, value) in [
        ("001", work.key()),
        ("003", "bmj".to_owned()),
        ("008", fixed_field(work)),
    ] {
        xml.leaf_with("controlfield", &[("tag", tag)], &value);
    }
    let mut fields = DataFields::default();
    RecordField::ALL
        .iter()
        .for_each(|field| fields.add_field(*field, work));
    fields.add("85642", &[("3", "bmj"), ("u", &work.url())]);
    fields.write(xml);
    xml.close();
}

/// Writes the records as one MARC `collection`.
pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    let mut xml = Xml::document();
    xml.open("collection", &[("xmlns", NAMESPACE)]);
    selection.for_each(|work| {
        record(&mut xml, work);
        xml.flush(out)
    })?;
    Ok(out.write_all(xml.finish().as_bytes())?)
}
