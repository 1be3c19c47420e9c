//! What people and programs call their columns.

use std::collections::HashMap;
use std::sync::LazyLock;

use bmj_model::{ColumnUse, Control, RecordField, Role};
use bmj_reference::{expressions, group};

expressions! {
    /// DSpace's `dc.contributor.author[mk]`
    QUALIFIED = r"^ dc (?: terms )? \. (?<element> [a-z]+ ) (?: \. (?<qualifier> [a-z]+ ) )? (?: \[ [\w-]* \] )? $";

    /// `(s)` in `Author(s) ID`
    IN_BRACKETS = r"\( [^()]* (?: \) | $ )";
}

/// The headers of the columns that are not a field of the record. `fields.rs` has all others.
const OTHER_COLUMNS: [(ColumnUse, &str); 5] = [
    (
        ColumnUse::RecordNumber,
        "id no nr record recordnumber реденброј редбр рбр рб единица rb rbr пп",
    ),
    (
        ColumnUse::Subtitle,
        "subtitle поднаслов подзаголовок podnaslov untertitel",
    ),
    (ColumnUse::PeriodicalTitle, "periodicaltitle"),
    (
        ColumnUse::LastPage,
        "pagesto страницидо странидо pageend endpage lastpage endingpage достр стрдо дострана странадо достраница страницадо",
    ),
    (ColumnUse::SeriesNumber, "seriesnumber"),
];

/// The tags that Web of Science has for headers, with their names.
const TAGS: &str = "AU=authors AF=authorfullnames BE=editors TI=title SO=source SE=series LA=language DT=kind DE=keywords AB=abstract PU=publisher \
    PI=place SN=issn BN=isbn PY=year VL=volume IS=issue BP=pages EP=lastpage DI=doi";

/// A header that has one of these words is recognised by that word alone. The first match counts.
const TELLING: &str = "isbn issn doi url year година city место град publisher издавач journal списание keywords страници pages";

/// Words of a header that say nothing of the field.
const FILLERS: &str = "the of and a full на и од во за цело целосно издавање објавување печатење";
const FURTHER: &str = "first second third fourth fifth other additional co прв втор трет четврт петти други останати ко";
const WORK: &str = "work paper document publication article item book труд трудот дело делото статија статијата книгата публикација публикацијата статьи работы rada";
const FAMILY: &str =
    "surname surnames lname family last презиме фамилија фамилия prezime nachname nazwisko nom";
const GIVEN: &str = "forename fname mname name names given initials име имиња имя иницијали отчество ime vorname imię prénom";
const TITLE: &str = "title наслов назив название заглавие naslov naziv";

static USES: LazyLock<HashMap<String, ColumnUse>> = LazyLock::new(|| {
    let of_field = |field: &RecordField| {
        let column = field.spec().column?;
        Some((
            ColumnUse::Field(*field),
            format!(
                "{} {}",
                column.header.replace(['_', ' '], ""),
                column.aliases
            ),
        ))
    };
    let mut uses = HashMap::new();
    for (used_as, names) in OTHER_COLUMNS
        .map(|(used_as, names)| (used_as, names.to_owned()))
        .into_iter()
        .chain(RecordField::ALL.iter().filter_map(of_field))
    {
        for name in names.split_whitespace() {
            uses.entry(bmj_text::words(name).collect())
                .or_insert(used_as);
        }
    }
    uses
});

/// The column's use, if the whole header is a known name.
pub fn exactly(header: &str) -> Option<ColumnUse> {
    let header = Some(header).filter(|header| header.len() < 160)?;
    match header.trim() {
        qualified if let Some(found) = QUALIFIED.captures(qualified) => exactly(
            match (group(&found, "element"), group(&found, "qualifier")) {
                ("subject", _) => "keywords",
                ("date", "issued") => "year",
                ("identifier", "uri") => "url",
                ("relation", "ispartof") => "source",
                ("title", "alternative") => "parallel titles",
                (element, "" | "iso") => element,
                (_, qualifier) => qualifier,
            },
        ),
        "№" | "#" => Some(ColumnUse::RecordNumber),
        _ => USES
            .get(&bmj_text::words(&IN_BRACKETS.replace_all(header, "")).collect::<String>())
            .copied(),
    }
}

/// Like [`exactly`] for each header. It also knows Web of Science's tags, such as `AU` and `TI`.
pub fn all_exactly(headers: &[String]) -> Vec<Option<ColumnUse>> {
    let are_tags = ["AU", "TI"]
        .iter()
        .all(|tag| headers.iter().any(|header| header == tag));
    let of_tag = |tag: &str| {
        TAGS.split(' ')
            .find_map(|pair| pair.strip_prefix(tag)?.strip_prefix('='))
            .filter(|_| are_tags)
    };
    let names = Vec::from_iter(
        headers
            .iter()
            .map(|header| of_tag(header).unwrap_or(header)),
    );
    let mut uses = Vec::from_iter(names.iter().map(|name| exactly(name)));
    let place = |wanted: &str| {
        names
            .iter()
            .position(|name| bmj_text::words(name).collect::<String>() == wanted)
    };
    // "Author Full Names" is preferred to "Authors" in Web of Science. It is not in Scopus, which
    // mixes its author ids into that column.
    if let (Some(short), Some(full), None) = (
        place("authors"),
        place("authorfullnames"),
        place("authorsid"),
    ) {
        (uses[short], uses[full]) = (Some(ColumnUse::Extra), uses[short]);
    }
    uses
}

/// The field that a column with this header holds.
pub fn field_under(header: &str) -> Option<RecordField> {
    if let ColumnUse::Field(field) = exactly(header)? {
        Some(field)
    } else {
        None
    }
}

pub fn role(used_as: ColumnUse) -> Option<Role> {
    match used_as {
        ColumnUse::Field(field) if let Control::Names(role) = field.spec().control => Some(role),
        _ => None,
    }
}

/// The meaning of a freely worded header: `Наслов на трудот`, `Author 2`, `Презиме на уредникот`.
#[derive(Clone, Copy)]
pub struct Loose {
    pub used_as: ColumnUse,
    /// For a column of family names or given names, the role's column that it is a part of.
    pub whole: ColumnUse,
    /// The column is one of several that hold one list.
    pub is_further: bool,
}

/// Interprets a freely worded header. `None` if the header names no field.
pub fn loosely(header: &str) -> Option<Loose> {
    let text = Vec::from_iter(bmj_text::words(
        Some(header).filter(|header| header.len() < 160)?,
    ))
    .join(" ");
    let phrases = [
        ("last name", "surname"),
        ("family name", "surname"),
        ("lastname", "surname"),
        ("firstname", "forename"),
        ("first name", "forename"),
        ("middle name", "forename"),
        ("коавтор", "ко автор"),
        ("coauthor", "co author"),
    ];
    let text = phrases
        .iter()
        .fold(text, |text, (phrase, word)| text.replace(phrase, word));
    let is_in = |list: &str, word: &str| list.split(' ').any(|known| known == word);
    let words = Vec::from_iter(
        text.split(' ')
            .map(|word| word.trim_matches(char::is_numeric))
            .filter(|word| word.chars().count() > 1 && !is_in(FILLERS, word)),
    );
    let has = |list: &str| words.iter().any(|word| is_in(list, word));
    let rest: String = words
        .iter()
        .copied()
        .filter(|word| {
            ![FURTHER, WORK, FAMILY, GIVEN, TITLE]
                .iter()
                .any(|list| is_in(list, word))
        })
        .collect();
    // The endings are Macedonian's articles, and the genitive of the neighbouring languages.
    let named = ["", "от", "та", "то", "те", "а", "a"]
        .iter()
        .find_map(|ending| USES.get(rest.strip_suffix(ending)?));
    let telling = || {
        TELLING
            .split(' ')
            .find(|word| (words.contains(word) || rest.ends_with(word)) && words.len() < 4)
            .and_then(|word| USES.get(word))
    };
    let named = named.or_else(telling).copied();
    let whole = if rest.is_empty() {
        ColumnUse::Field(RecordField::Authors)
    } else {
        named?
    };
    let used_as = match named {
        Some(ColumnUse::RecordNumber | ColumnUse::Field(RecordField::Issue)) => return None,
        _ if role(whole).is_some() && has(FAMILY) => {
            if has(GIVEN) {
                whole
            } else {
                ColumnUse::FamilyName
            }
        }
        None if has(TITLE) || has(WORK) && has(GIVEN) => ColumnUse::Field(RecordField::Title),
        _ if role(whole).is_some() && has(GIVEN) => ColumnUse::GivenName,
        _ => named?,
    };
    Some(Loose {
        used_as,
        whole,
        is_further: has(FURTHER) || text.contains(char::is_numeric),
    })
}
