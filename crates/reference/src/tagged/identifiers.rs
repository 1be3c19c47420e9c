//! Finds the values that need no tagger: a URL with its date of access, a DOI, an ISBN and an ISSN.

use bmj_model::Record;
use bmj_text::identifiers::{CITED_DOI, CITED_ISBN, CITED_ISSN};
use regex::{Captures, Regex};

use crate::numbering;
use crate::pieces::expressions;

expressions! {
    /// `Режим доступа: <https://…>`
    URL = r"(?: (?i: url | режим \s доступ[ау] | (?: достап | доступ ) но (?: \s на )? | (?: преземено | преузето ) \s (?: од | са ) | dostupno \s na | preuzeto \s sa? | dostupné \s (?: z | na )
                   | (?: available | retrieved | online ) (?: \s online )? (?: \s (?: at | from | on ) )? | verfügbar \s unter ) \s? :? \s? )?
            [<(\[]? (?<value> (?i: https?:// | www\. ) (?: [^\s<>()\[\]] | \( [^\s()]* \) )* (?: [^\s<>()\[\].,;] | \( [^\s()]* \) ) ) [>)\]]?";

    /// `(пристапено на 5.04.2020)`, `Accessed April 5, 2020`, `[cited 2020 Apr 5]`
    ACCESSED = r"(?i) [(\[]? (?: (?: last | последен | последно | датум \s на | datum | data | date (?: \s of )? | zuletzt ) \s )?
        (?: accessed | access | retrieved | viewed | visited | cited | cit\. | пристап %LOWER%* | приступ %LOWER%* | посет[еи] %LOWER%* | преземено | преузето | прегледано | проверено
          | дата \s (?: обращения | звернення | доступа ) | достъп %LOWER%* | pristup %LOWER%* | preuzeto | dost[ęe]pu? | pridobljeno | abgerufen | zugriff | consulté )
        (?: \s (?: on | на | am | le | dne ) )? \s? :? \s?
        (?<value> %DATE% | %MONTH% \s \d\d? ,? \s %PLAIN_YEAR% | %PLAIN_YEAR% \s %MONTH% \s \d\d? | (?: %MONTH% \s )? %PLAIN_YEAR% ) (?: \s? (?: г | год | година ) \. )? \.? [)\]]? (?: \s? ,? \s from \s )?";

    /// `(5.04.2020)`, after the spaces that have replaced a URL
    DAY_AFTER_URL = r"\s{8} [.,]? \s? [(\[]? (?<value> %DATE% ) \.? (?: [)\]] | $ )";

    /// Stock phrases that a website or a citation standard adds, and that say nothing of the work.
    BOILERPLATE = r"(?i) \[ (?: [эе]лектр[оi]нн?[ыие][йн] \s (?: ресурс | извор ) | текст | online | internet | electronic \s resource | онлајн ) \]
        | \[? (?: google \s scholar | crossref | pubmed | doi \s logo ) \]? | , \s \[ s\. \s? l\. \] | ^ [\^↑] \s? (?-i: (?: [a-zа-я] \s? )* ) (?: \d+ [.,] \d+ \s? )* (?: [.,] \d+ )* | текст \s? : \s (?: электронный | непосредственный )";
}

/// Blanks out each match, so that the other bytes stay in their places. Returns the first value.
fn blank(line: &mut String, expression: &Regex) -> String {
    let mut first = String::new();
    if expression.is_match(line) {
        let spaces = |found: &Captures<'_>| {
            if first.is_empty() {
                first = found
                    .name("value")
                    .map_or("", |value| value.as_str())
                    .to_owned();
            }
            " ".repeat(found[0].len())
        };
        *line = expression.replace_all(line, spaces).into_owned();
    }
    first
}

/// Sets the record's identifiers, and returns the line with spaces where they stood.
pub fn take(line: &str, record: &mut Record) -> String {
    let mut line = line.to_owned();
    if line.contains("doi") || line.contains("DOI") {
        record.doi = blank(&mut line, &CITED_DOI);
    }
    if line.contains("://") || line.contains("www.") {
        let url = blank(&mut line, &URL);
        record.url = if url.starts_with("www.") {
            format!("http://{url}")
        } else {
            url
        };
        let day = Some(blank(&mut line, &ACCESSED)).filter(|day| !day.is_empty());
        record.accessed =
            numbering::when(&day.unwrap_or_else(|| blank(&mut line, &DAY_AFTER_URL))).date;
    }
    record.isbn = blank(&mut line, &CITED_ISBN);
    record.issn = blank(&mut line, &CITED_ISSN);
    blank(&mut line, &BOILERPLATE);
    line
}
