//! What the fields of MARC 21 mean.

use bmj_model::{Genre, Kind, RecordField, Role, is_name_suffix};
use bmj_reference::{expressions, group, known, roles_of};

use super::super::builder::RecordBuilder;
use super::super::slot::Slot;
use super::punctuation::bare;
use super::reading::{
    Reading, credit, joined_title, read_plain, set_place_in_host, set_responsibility, set_title,
};
use super::record::{Field, Marc};
use super::relators;

expressions! {
    /// What a link's label says when it leads to something about the work, and not to the work.
    ABOUT_THE_WORK = r"(?i) contents | \btoc\b | cover | description | summary | abstract | review | sample | excerpt | biograph | thumbnail
        | inhalt | umschlag | klappentext | verlagsinfo | rezension | sommaire | table\sdes | kazalo | sadržaj | содерж | содрж | оглав | обложк | корица";

    /// `Skopje : MANU, 1967`
    IMPRINT = r"^ (?: (?<place> [^:]+? ) \s? : \s? )? (?<publisher> .*? ) ,? \s? (?<year> \[? c? %PLAIN_YEAR% [^,]* )? $";

    /// The pages in our own `Vol. 4, no. 2 (1953), p. 45-47`.
    OUR_PAGES = r"(?: ^ | ,\s ) p\.\s (?<pages> [\d-]+ ) $";
}

/// A name's roles, from the codes in `$4`, the terms in `$e`, or else the statement of responsibility.
fn roles(marc: &Marc, field: &Field) -> Vec<Role> {
    let terms = Vec::from_iter(field.all(if field.tag.ends_with("11") { "j" } else { "e" }));
    let said = relators::roles(&Vec::from_iter(field.all("4")), &terms);
    match (&field.tag[..], said) {
        ("600" | "610", _) => vec![Role::Subject],
        // The main entry (1xx) names the author, even if its role is a composer's or an interviewee's.
        ("100" | "110" | "111", said) => said
            .filter(|roles| roles != &[Role::Contributor])
            .unwrap_or(vec![Role::Author]),
        (_, Some(roles)) => roles,
        ("700", None) => Some(roles_of(field.first("a"), marc.first("245", "c")))
            .filter(|roles| !roles.is_empty())
            .unwrap_or(vec![Role::Author]),
        _ => vec![Role::Contributor],
    }
}

/// Whether a link with this label leads to a table of contents, a cover or the like.
pub fn is_about_the_work(label: &str) -> bool {
    ABOUT_THE_WORK.is_match(label)
}

/// The field that links to the full text. A link to the work itself is preferred to one to another version.
fn full_text(marc: &Marc) -> Option<&Field> {
    let is_the_work = |field: &&Field| {
        field.indicator != Some('2')
            && !field.first("u").is_empty()
            && field.first("3") != "bmj"
            && (marc.is_ours() || !is_about_the_work(&field.joined("3yz", " ")))
    };
    marc.tagged("856")
        .filter(is_the_work)
        .min_by_key(|field| field.indicator != Some('0'))
}

/// The imprints, best first: the publisher's, then a producer's, a distributor's, a printer's and the copyright date.
fn imprints(marc: &Marc) -> Vec<&Field> {
    let mut imprints = Vec::from_iter(marc.tagged("264").chain(marc.tagged("260")));
    imprints.sort_by_key(|field| {
        field
            .indicator
            .filter(|function| *function != '1' && field.tag == "264")
    });
    imprints
}

fn title_parts(field: &Field) -> impl Iterator<Item = &(char, String)> {
    (field.subfields.iter()).filter(|(code, _)| "abnp".contains(*code))
}

/// The year without its mark, as in `c1967` or `©1967`.
pub fn without_copyright_mark(year: &str) -> &str {
    year.strip_prefix(['c', '©', 'p'])
        .filter(|rest| !rest.starts_with(char::is_alphabetic))
        .unwrap_or(year)
}

fn reading(field: RecordField) -> Reading {
    use Reading::{Absent, First, InFill, Joined};
    use RecordField::*;
    match field {
        Genre => Joined("655", "a", " "),
        ParallelTitles => Joined("242", "ab", ": "),
        Edition => Joined("250", "a", " "),
        Pages => Joined("300", "a", " "),
        Series => Joined("440 490", "av", " ; "),
        Notes => First("500 546", "a"),
        Annotation => First("520", "a"),
        Language => First("041", "a"),
        Issn => First("022", "a"),
        Keywords => Joined("650 651 653", "axyz", "; "),
        Kind | PrintedNumber | Title | Authors | Editors | Compilers | Translators
        | Contributors | Subjects | Bodies | EtAl | Responsibility | Source | Issue
        | IssueVolume | IssueNumber | Place | Publisher | Year | YearText | Date | Classes
        | Reviews | Doi | Isbn | Url | Accessed | Extra | Text => InFill,
        Volume | Number | FullNames | Collection | Verbatim | Warnings => Absent,
    }
}

fn name(field: &Field, is_punctuated: bool) -> String {
    let name = field.joined_as(is_punctuated, "ab", " ");
    // `$c` can hold a title of nobility too, and only a suffix such as `Jr.` is wanted.
    let suffix = field
        .all("c")
        .map(|words| words.trim_end_matches(','))
        .find(|words| is_name_suffix(words));
    suffix.map_or(name.clone(), |suffix| format!("{name}, {suffix}"))
}

fn fill_from_host(field: &Field, is_punctuated: bool, is_ours: bool, builder: &mut RecordBuilder) {
    builder.set(
        RecordField::Source,
        "773",
        &field.joined_as(is_punctuated, "t", " "),
    );
    builder.set(
        Slot::Siglum,
        "773",
        if is_ours { field.first("p") } else { "" },
    );
    builder.set(RecordField::Issn, "773", field.first("x"));
    builder.set(RecordField::Isbn, "773", field.first("z"));
    // Our export writes irregular pages in a second, labelled `$g`, which takes precedence.
    let mut places = Vec::from_iter(field.all("g"));
    places.sort_by_key(|place| !place.starts_with("pages: "));
    for place in places {
        // German catalogues label the parts too, as `volume:12`.
        match place
            .split_once(':')
            .map(|(label, value)| (label, value.trim()))
        {
            Some(("volume", volume)) => builder.set(RecordField::IssueVolume, "773", volume),
            Some(("number", number)) => builder.set(RecordField::IssueNumber, "773", number),
            Some(("issue", issue)) => builder.set(RecordField::Issue, "773", issue),
            Some(("pages", pages)) => builder.set(RecordField::Pages, "773", pages),
            // In our export, `$g` gives only the pages, because `$q` has the issue.
            _ if is_ours => {
                _ = OUR_PAGES
                    .captures(place)
                    .map(|found| builder.put(RecordField::Pages, &found["pages"]))
            }
            _ => set_place_in_host(builder, "773", place),
        }
    }
    // `4:2<45` is volume 4, number 2, from page 45.
    let enumeration = field.first("q").split('<').next().unwrap_or_default();
    let (volume, number) = enumeration.split_once(':').unwrap_or((enumeration, ""));
    if builder.record.issue_volume.is_empty() && builder.record.issue_number.is_empty() {
        builder.put(RecordField::IssueVolume, volume);
        builder.put(RecordField::IssueNumber, number);
    }
}

/// A chapter has the place, the publisher and the year of its book.
fn fill_from_hosts_imprint(imprint: &str, builder: &mut RecordBuilder) {
    if let Some(found) = IMPRINT
        .captures(bare(imprint))
        .filter(|_| builder.record.kind == Kind::Chapter)
    {
        builder.put(RecordField::Place, &known(group(&found, "place")));
        builder.put(RecordField::Publisher, &known(group(&found, "publisher")));
        builder.put(
            RecordField::Year,
            without_copyright_mark(group(&found, "year")),
        );
    }
}

fn kind(marc: &Marc, fixed: &str) -> Kind {
    let has = |codes| !marc.first("773", codes).is_empty();
    // The last character of `$7` says whether the host is a serial or a monograph.
    let of_part = |otherwise: Kind| match marc.first("773", "7").chars().last() {
        Some('s' | 'b' | 'i') => Kind::Article,
        Some('m' | 'a') => Kind::Chapter,
        _ if has("x") && !has("z") => Kind::Article,
        _ if has("z") || !has("t") || marc.first("773", "d").contains(':') => Kind::Chapter,
        _ => otherwise,
    };
    match marc.leader.as_bytes().get(6..8).unwrap_or(b"am") {
        [_, b'a'] => of_part(Kind::Article),
        [_, b'b'] if marc.first("773", "7").ends_with('m') => Kind::Chapter,
        [_, b'b'] => Kind::Article,
        [b'a' | b't', b'm']
            if marc.tagged("502").next().is_some() || fixed.get(24..25) == Some("m") =>
        {
            Kind::Thesis
        }
        [b'a' | b't', b'm' | b's'] => Kind::Book,
        _ => Kind::Other,
    }
}

/// A field, with what its meaning depends on.
struct InRecord<'a> {
    field: &'a Field,
    marc: &'a Marc,
    /// The record is from our own export.
    is_ours: bool,
    /// Its values end in cataloguing punctuation. Those of our own export do not.
    is_punctuated: bool,
    /// The field is the record's main imprint, or its link to the full text.
    is_preferred: bool,
}

impl InRecord<'_> {
    fn joined(&self, codes: &str, between: &str) -> String {
        self.field.joined_as(self.is_punctuated, codes, between)
    }

    /// Sets a field of the record to the first subfield with this code.
    fn copy(&self, code: &str, to: RecordField, builder: &mut RecordBuilder) {
        builder.set(to, &self.field.tag, self.field.first(code));
    }

    /// The 880 fields that repeat this one in its original script. `$6` links them: 880-01 and 100-01.
    fn originals(&self) -> impl Iterator<Item = &Field> {
        let link = self.field.first("6").get(4..6);
        (self.marc.tagged("880"))
            .filter(move |other| link.is_some() && other.first("6").get(4..6) == link)
    }

    fn rule(&self) -> Option<&'static Rule> {
        let has_tag = |rule: &Rule| rule.tags.contains(&self.field.tag.as_str());
        RULES
            .iter()
            .find(|rule| has_tag(rule) && (rule.applies)(self))
    }
}

#[cfg_attr(
    not(test),
    expect(dead_code, reason = "the test reads the names and examples")
)]
struct Rule {
    name: &'static str,
    /// Invented MARC fields, of which the rule reads the last, and a piece of the expected JSON.
    example: (&'static str, &'static str),
    tags: &'static [&'static str],
    applies: fn(&InRecord<'_>) -> bool,
    read: fn(&InRecord<'_>, &mut RecordBuilder),
}

/// The rules for the MARC fields that [`reading`] cannot describe. The first that applies is used.
const RULES: &[Rule] = &[
    Rule {
        name: "a name, unless it only heads another work's title",
        example: ("100 aRidov, Ana,", r#""authors":["Ridov, Ana"]"#),
        tags: &["100", "700", "600", "110", "710", "111", "711"],
        applies: |it| it.field.first("t").is_empty() || it.field.tag == "600",
        read: read_name,
    },
    Rule {
        name: "an organisation as a subject, in our export",
        example: (
            "003  bmj|610 aHill Society",
            r#""subjects":["Hill Society"]"#,
        ),
        tags: &["610"],
        applies: |it| it.is_ours,
        read: |it, builder| {
            credit(
                builder,
                "610",
                Role::Subject,
                it.field.first("a"),
                Vec::new(),
                "",
            )
        },
    },
    Rule {
        name: "the title and the statement of responsibility",
        example: (
            "245 aHill speech :$ba sketch /",
            r#""title":"Hill speech: a sketch""#,
        ),
        tags: &["245"],
        applies: |_| true,
        read: read_title,
    },
    Rule {
        name: "a parallel title, but not a cover's, a spine's or a part of the title",
        example: (
            "246 aValley speech",
            r#""parallel_titles":["Valley speech"]"#,
        ),
        tags: &["246"],
        applies: |it| {
            (it.field.indicator).map_or(it.field.first("i").is_empty(), |kind| kind == '1')
        },
        read: |it, builder| {
            let other = it.joined("ab", ": ");
            let is_in_title = builder
                .record
                .title
                .to_lowercase()
                .contains(&other.to_lowercase());
            if it.field.indicator.is_some() || !is_in_title {
                builder.put(RecordField::ParallelTitles, &other);
            }
            builder.keep("246", &it.field.content());
        },
    },
    Rule {
        name: "the main imprint",
        example: ("260 aSkopje :$bRid,", r#""publisher":"Rid""#),
        tags: &["260", "264"],
        applies: |it| it.is_preferred,
        read: |it, builder| {
            for (code, own) in [("a", RecordField::Place), ("b", RecordField::Publisher)] {
                builder.set(own, &it.field.tag, &known(&it.joined(code, "; ")));
            }
        },
    },
    Rule {
        name: "an extent without a number, catalogued before the book appeared",
        example: ("300 ap. cm.", r#"["300","$a p. cm."]"#),
        tags: &["300"],
        applies: |it| !it.is_ours && !it.field.first("a").contains(char::is_numeric),
        read: |it, builder| builder.keep("300", &it.field.content()),
    },
    Rule {
        name: "the language in words, which in our export replaces its code",
        example: ("003  bmj|546 aPolish|041 apol", r#""language":"Polish""#),
        tags: &["546", "041"],
        applies: |it| it.is_ours && it.marc.tagged("546").next().is_some(),
        read: |it, builder| {
            if it.field.tag == "546" {
                it.copy("a", RecordField::Language, builder);
            }
        },
    },
    Rule {
        name: "a series and the number in it, in our export",
        example: (
            "003  bmj|490 aHill studies$v4",
            r#""series":"Hill studies""#,
        ),
        tags: &["490"],
        applies: |it| it.is_ours,
        read: |it, builder| {
            it.copy("a", RecordField::Series, builder);
            it.copy("v", RecordField::IssueNumber, builder);
        },
    },
    Rule {
        name: "a thesis note",
        example: ("502 aThesis (doctoral)", r#""notes":["Thesis (doctoral)"]"#),
        tags: &["502"],
        applies: |_| true,
        read: |it, builder| {
            it.copy("a", RecordField::Notes, builder);
            builder.record.genre = Genre::of_degree(&it.joined("ab", " ")).or(builder.record.genre);
        },
    },
    Rule {
        name: "the ISBN, without the binding after it",
        example: ("020 a998910123X (pbk.)", r#""isbn":"998910123X""#),
        tags: &["020"],
        applies: |_| true,
        read: |it, builder| {
            let isbn = it.field.first("a").split(' ').next().unwrap_or_default();
            builder.set(RecordField::Isbn, "020", isbn);
        },
    },
    Rule {
        name: "a value whose meaning another subfield gives",
        example: ("024 a10.5555/a$2doi", r#""doi":"10.5555/a""#),
        tags: &["024", "084", "787"],
        applies: |it| labelled(it.field).is_some(),
        read: |it, builder| {
            if let Some((code, own)) = labelled(it.field) {
                it.copy(code, own, builder);
            }
        },
    },
    Rule {
        name: "the link to the full text",
        example: (
            "856 uhttps://example.org/a",
            r#""url":"https://example.org/a""#,
        ),
        tags: &["856"],
        applies: |it| it.is_preferred,
        read: |it, builder| {
            it.copy("u", RecordField::Url, builder);
            let day = it
                .field
                .all("z")
                .find_map(|note| note.strip_prefix("Accessed "));
            builder.put(RecordField::Accessed, day.unwrap_or_default());
        },
    },
    Rule {
        name: "the periodical or book that the work is in",
        example: ("773 tSpeech$gVol. 4, p. 5-9", r#""source":"Speech""#),
        tags: &["773"],
        applies: |_| true,
        read: |it, builder| fill_from_host(it.field, it.is_punctuated, it.is_ours, builder),
    },
];

/// If a field's `$2` or `$i` says what it holds, returns the code of the subfield with the value,
/// and the record's field that gets the value.
fn labelled(field: &Field) -> Option<(&'static str, RecordField)> {
    match (field.tag.as_str(), field.first("2"), field.first("i")) {
        ("024", "doi", _) => Some(("a", RecordField::Doi)),
        ("024", "bmj", _) => Some(("a", RecordField::PrintedNumber)),
        ("084", "bmj", _) => Some(("a", RecordField::Classes)),
        ("787", _, "Review") => Some(("n", RecordField::Reviews)),
        _ => None,
    }
}

fn read_name(it: &InRecord<'_>, builder: &mut RecordBuilder) {
    let (field, own) = (it.field, name(it.field, it.is_punctuated));
    let aliases = Vec::from_iter(it.originals().map(|other| name(other, it.is_punctuated)));
    for role in roles(it.marc, field) {
        credit(
            builder,
            &field.tag,
            role,
            &own,
            aliases.clone(),
            field.first("d"),
        );
    }
    builder.record.et_al |= field.first("g") == "et al.";
}

fn read_title(it: &InRecord<'_>, builder: &mut RecordBuilder) {
    if it.is_punctuated {
        let parts = Vec::from_iter(title_parts(it.field));
        set_title(builder, "245", &parts, 'b', 'n');
    } else if it.is_ours {
        builder.set(RecordField::Title, "245", &it.joined("ab", ": "));
        it.copy("n", RecordField::IssueVolume, builder);
    } else {
        builder.set(RecordField::Title, "245", &it.joined("abnp", ": "));
    }
    if it.is_ours {
        it.copy("c", RecordField::Responsibility, builder);
    } else {
        set_responsibility(builder, "245", &it.joined("c", " ; "));
    }
    for original in it.originals() {
        let title = joined_title(title_parts(original), 'b');
        builder.put(RecordField::ParallelTitles, &title);
    }
}

fn is_punctuated(marc: &Marc) -> bool {
    marc.leader.as_bytes().get(18) != Some(&b'n')
}

fn fields(marc: &Marc) -> impl Iterator<Item = InRecord<'_>> {
    let preferred = [imprints(marc).first().copied(), full_text(marc)];
    let is_ours = marc.is_ours();
    marc.fields.iter().map(move |field| InRecord {
        field,
        marc,
        is_ours,
        is_punctuated: is_punctuated(marc),
        is_preferred: preferred
            .iter()
            .flatten()
            .any(|it| std::ptr::eq(*it, field)),
    })
}

/// Takes the year from an imprint, or else from `fixed`, the content of field 008.
fn read_year(marc: &Marc, fixed: &str, builder: &mut RecordBuilder) {
    let date = |field: &Field| field.joined_as(is_punctuated(marc), "c", " ");
    let dates = imprints(marc)
        .into_iter()
        .map(date)
        .filter(|date| !date.is_empty());
    let coded = fixed.get(7..11).filter(|year| year.parse::<u16>().is_ok());
    // A date with digits is preferred to `[date of publication not identified]`.
    match dates.min_by_key(|date| !date.contains(|c: char| c.is_ascii_digit())) {
        Some(date) if marc.is_ours() => builder.set(RecordField::Year, "264", &date),
        Some(date) => builder.set(RecordField::Year, "264", without_copyright_mark(&date)),
        None => builder.set(RecordField::Year, "008", coded.unwrap_or_default()),
    }
}

pub fn fill(marc: &Marc, builder: &mut RecordBuilder) {
    for it in fields(marc) {
        match it.rule() {
            Some(rule) => (rule.read)(&it, builder),
            None => read_plain(it.field, reading, it.is_punctuated, builder),
        }
    }
    let fixed = marc
        .tagged("008")
        .next()
        .map(Field::content)
        .unwrap_or_default();
    builder.record.kind = kind(marc, &fixed);
    fill_from_hosts_imprint(marc.first("773", "d"), builder);
    read_year(marc, &fixed, builder);
    let is_language = |code: &&str| code.bytes().all(|b| b.is_ascii_lowercase()) && *code != "und";
    if let Some(code) = fixed.get(35..38).filter(is_language)
        && builder.record.language.is_empty()
    {
        builder.set(RecordField::Language, "008", code);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rule_reads_its_example() {
        let subfield = |text: &str| (text.chars().next().unwrap(), text[1..].to_owned());
        let field = |text: &str| Field {
            tag: text[..3].to_owned(),
            indicator: None,
            subfields: text[4..].split('$').map(subfield).collect(),
        };
        for Rule { name, example, .. } in RULES {
            let (mut marc, mut builder) = (Marc::default(), RecordBuilder::default());
            marc.fields.extend(example.0.split('|').map(field));
            let rule = fields(&marc).last().unwrap().rule();
            assert_eq!(rule.map(|rule| rule.name), Some(*name));
            fill(&marc, &mut builder);
            let json = serde_json::json!(builder.record.json()).to_string();
            assert!(json.contains(example.1), "{name}: {json}");
        }
    }
}
