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

/// By the codes in `$4`, the terms in `$e`, or else the statement of responsibility.
fn roles(marc: &Marc, field: &Field) -> Vec<Role> {
    let terms = Vec::from_iter(field.all(if field.tag.ends_with("11") { "j" } else { "e" }));
    let said = relators::roles(&Vec::from_iter(field.all("4")), &terms);
    match (&field.tag[..], said) {
        ("600" | "610", _) => vec![Role::Subject],
        // The main entry is for the work's maker, be that a composer or an interviewee.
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

/// The link to the work itself, before one to a version of it.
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

/// A publisher's statement goes before a producer's, a distributor's and a printer's. That of the
/// copyright has only a year.
fn imprints(marc: &Marc) -> Vec<&Field> {
    let mut imprints = Vec::from_iter(marc.tagged("264").chain(marc.tagged("260")));
    imprints.sort_by_key(|field| {
        field
            .indicator
            .filter(|function| *function != '1' && field.tag == "264")
    });
    imprints
}

fn title(field: &Field) -> String {
    joined_title(
        field
            .subfields
            .iter()
            .filter(|(code, _)| "abnp".contains(*code)),
        'b',
    )
}

/// `c1967`, `©1967`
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
    // `$c` has titles of nobility too.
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
    // An irregular value of ours stands beside the usual form, and goes first.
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
            // `$q` has the issue.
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
    // The last character of `$7` is the host's own level.
    let of_part = |unsaid: Kind| match marc.first("773", "7").chars().last() {
        Some('s' | 'b' | 'i') => Kind::Article,
        Some('m' | 'a') => Kind::Chapter,
        _ if has("x") && !has("z") => Kind::Article,
        _ if has("z") || !has("t") || marc.first("773", "d").contains(':') => Kind::Chapter,
        _ => unsaid,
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

/// Puts what a MARC 21 record says into the fields of ours.
pub fn fill(marc: &Marc, builder: &mut RecordBuilder) {
    // An 880 field repeats another in its original script. `$6` links the two: 880-01 and 100-01.
    let link = |field: &Field| field.first("6").get(4..6).map(str::to_owned);
    let originals = |field: &Field| -> Vec<&Field> {
        marc.tagged("880")
            .filter(|other| link(field).is_some() && link(other) == link(field))
            .collect()
    };
    // Our own export has its values as they are, and says so.
    let is_punctuated = marc.leader.as_bytes().get(18) != Some(&b'n');
    let (is_ours, imprints, full_text) = (marc.is_ours(), imprints(marc), full_text(marc));
    let is = |field: &Field, other: Option<&Field>| {
        other.is_some_and(|other| std::ptr::eq(field, other))
    };
    let has_language_note = is_ours && marc.tagged("546").next().is_some();
    let joined =
        |field: &Field, codes: &str, between: &str| field.joined_as(is_punctuated, codes, between);
    for field in &marc.fields {
        let tag = field.tag.as_str();
        let mut set = |own: RecordField, value: &str| builder.set(own, tag, value);
        match tag {
            "100" | "700" | "600" | "110" | "710" | "111" | "711"
                if field.first("t").is_empty() || tag == "600" =>
            {
                let aliases = originals(field)
                    .into_iter()
                    .map(|other| name(other, is_punctuated))
                    .collect::<Vec<_>>();
                for role in roles(marc, field) {
                    credit(
                        builder,
                        tag,
                        role,
                        &name(field, is_punctuated),
                        aliases.clone(),
                        field.first("d"),
                    );
                }
                builder.record.et_al |= field.first("g") == "et al.";
            }
            "610" if is_ours => credit(
                builder,
                tag,
                Role::Subject,
                field.first("a"),
                Vec::new(),
                "",
            ),
            "245" => {
                if is_punctuated {
                    set_title(
                        builder,
                        tag,
                        &Vec::from_iter(
                            field
                                .subfields
                                .iter()
                                .filter(|(code, _)| "abnp".contains(*code)),
                        ),
                        'b',
                        'n',
                    );
                } else {
                    set(
                        RecordField::Title,
                        &joined(field, if is_ours { "ab" } else { "abnp" }, ": "),
                    );
                    set(
                        RecordField::IssueVolume,
                        if is_ours { field.first("n") } else { "" },
                    );
                }
                if is_ours {
                    builder.set(RecordField::Responsibility, tag, field.first("c"));
                } else {
                    set_responsibility(builder, tag, &joined(field, "c", " ; "));
                }
                originals(field).into_iter().for_each(|original| {
                    _ = builder.put(RecordField::ParallelTitles, &title(original))
                });
            }
            // Its other indicators are for a cover's or a spine's title, and for a part of the
            // title.
            "246"
                if field
                    .indicator
                    .map_or(field.first("i").is_empty(), |kind| kind == '1') =>
            {
                let other = joined(field, "ab", ": ");
                if field.indicator.is_some()
                    || !builder
                        .record
                        .title
                        .to_lowercase()
                        .contains(&other.to_lowercase())
                {
                    builder.put(RecordField::ParallelTitles, &other);
                }
                builder.keep(tag, &field.content());
            }
            "260" | "264" if is(field, imprints.first().copied()) => {
                set(RecordField::Place, &known(&joined(field, "a", "; ")));
                set(RecordField::Publisher, &known(&joined(field, "b", "; ")));
            }
            // A record that is made before its book has `p. cm.`
            "300" if !is_ours && !field.first("a").contains(char::is_numeric) => {
                builder.keep(tag, &field.content())
            }
            "546" if is_ours => set(RecordField::Language, field.first("a")),
            "041" if has_language_note => {}
            "490" if is_ours => {
                set(RecordField::Series, field.first("a"));
                set(RecordField::IssueNumber, field.first("v"));
            }
            "502" => {
                set(RecordField::Notes, field.first("a"));
                builder.record.genre =
                    Genre::of_degree(&joined(field, "ab", " ")).or(builder.record.genre);
            }
            "020" => set(
                RecordField::Isbn,
                field.first("a").split(' ').next().unwrap_or_default(),
            ),
            "024" if field.first("2") == "doi" => set(RecordField::Doi, field.first("a")),
            "024" if field.first("2") == "bmj" => set(RecordField::PrintedNumber, field.first("a")),
            "084" if field.first("2") == "bmj" => set(RecordField::Classes, field.first("a")),
            "787" if field.first("i") == "Review" => set(RecordField::Reviews, field.first("n")),
            "856" if is(field, full_text) => {
                set(RecordField::Url, field.first("u"));
                let day = field
                    .all("z")
                    .find_map(|note| note.strip_prefix("Accessed "));
                builder.put(RecordField::Accessed, day.unwrap_or_default());
            }
            "773" => fill_from_host(field, is_punctuated, is_ours, builder),
            _ => read_plain(field, reading, is_punctuated, builder),
        }
    }
    let fixed = marc
        .tagged("008")
        .next()
        .map(Field::content)
        .unwrap_or_default();
    builder.record.kind = kind(marc, &fixed);
    fill_from_hosts_imprint(marc.first("773", "d"), builder);
    // `[date of publication not identified]` leaves the year to the next statement.
    let dates = Vec::from_iter(
        imprints
            .iter()
            .map(|field| joined(field, "c", " "))
            .filter(|date| !date.is_empty()),
    );
    match dates
        .iter()
        .find(|date| date.contains(|c: char| c.is_ascii_digit()))
        .or(dates.first())
    {
        Some(date) => builder.set(
            RecordField::Year,
            "264",
            if is_ours {
                date
            } else {
                without_copyright_mark(date)
            },
        ),
        None => builder.set(
            RecordField::Year,
            "008",
            fixed
                .get(7..11)
                .filter(|year| year.parse::<u16>().is_ok())
                .unwrap_or_default(),
        ),
    }
    if builder.record.language.is_empty() {
        builder.set(
            RecordField::Language,
            "008",
            fixed
                .get(35..38)
                .filter(|code| code.bytes().all(|b| b.is_ascii_lowercase()) && *code != "und")
                .unwrap_or_default(),
        );
    }
}
