//! Recognises file types that cannot be imported. Each is refused with its name and with advice, before it
//! can be taken for a list of references.

use std::collections::HashMap;

use Advice::{Export, Marc, SaveAs};
use bmj_model::{Message, ParsedFile, ProblemKind, Record};
use bmj_reference::expressions;

use crate::structured::table::field_under;

/// What the error advises the user to do instead.
#[derive(Clone, Copy)]
enum Advice {
    /// Export the records in another format from the reference manager or database.
    Export,
    /// Ask the library's catalogue for MARC.
    Marc,
    /// Save the text or the table in another format.
    SaveAs,
}

fn refusal(name: &str, advice: Advice) -> Message {
    let message = match advice {
        Export => Message::new("error-foreign-export"),
        Marc => Message::new("error-foreign-marc"),
        SaveAs => Message::new("error-foreign-save-as"),
    };
    message.with("name", name)
}

/// The error for a file that is recognised by its first bytes.
pub fn of_bytes(bytes: &[u8]) -> Option<Message> {
    const KINDS: [(usize, &[u8], &str, Advice); 6] = [
        (0, b"SQLite format 3", "SQLite", Export),
        (4, b"Standard Jet DB", "Microsoft Access", SaveAs),
        (4, b"Standard ACE DB", "Microsoft Access", SaveAs),
        (0, b"%!PS", "PostScript", SaveAs),
        (60, b"BOOKMOBI", "Mobipocket", SaveAs),
        (0, b"\x09\x04\x06\x00", "Excel 4", SaveAs),
    ];
    let (.., name, advice) = KINDS
        .iter()
        .find(|(at, mark, ..)| bytes.get(*at..).is_some_and(|rest| rest.starts_with(mark)))?;
    Some(refusal(name, *advice))
}

/// The error for an archive or an OLE container that is recognised by one of its parts.
pub fn of_parts(has: impl Fn(&str) -> bool) -> Option<Message> {
    const KINDS: [(&str, &str, Advice); 9] = [
        ("ppt/presentation.xml", "PowerPoint", SaveAs),
        ("PowerPoint Document", "PowerPoint", SaveAs),
        ("xl/workbook.bin", "Excel Binary Workbook (.xlsb)", SaveAs),
        ("META-INF/container.xml", "EPUB", SaveAs),
        ("Index/Document.iwa", "Apple Pages / Numbers", SaveAs),
        ("designmap.xml", "InDesign (IDML)", SaveAs),
        ("Quill", "Microsoft Publisher", SaveAs),
        ("__properties_version1.0", "Outlook (.msg)", SaveAs),
        ("sdb/sdb.eni", "EndNote Library (.enlx)", Export),
    ];
    KINDS
        .iter()
        .find(|(part, ..)| has(part))
        .map(|(_, name, advice)| refusal(name, *advice))
}

/// The error for an XML or HTML file with this root element.
pub fn of_markup(root: &str) -> Message {
    let (name, advice) = match root {
        "RDF" => ("RDF", Export),
        "Sources" => ("Microsoft Word Sources (XML)", Export),
        "PubmedArticleSet" => ("PubMed XML", Export),
        "doi_batch" | "doi_records" | "crossref_result" => ("Crossref XML", Export),
        "rss" | "feed" => ("RSS / Atom", Export),
        "TEI" | "listBibl" => ("TEI", Export),
        "ONIXMessage" | "ONIXmessage" => ("ONIX", Marc),
        "OAI-PMH" | "searchRetrieveResponse" | "dc" => ("Dublin Core", Marc),
        "wordDocument" | "package" => ("Word XML", SaveAs),
        "Workbook" => ("Excel 2003 XML", SaveAs),
        _ => return Message::new("error-file-markup").with("root", root),
    };
    refusal(name, advice)
}

expressions! {
    /// Each group is a kind of text, known by lines that only it has.
    KNOWN_TEXT = r#"(?mR)
          (?<wos> ^ \x{feff}? (?: FN \s (?: Clarivate | Thomson | ISI ) | PT \s [A-Z] \s* \n (?: AU | AF | BA ) \s ) )
        | (?<medline> ^ \x{feff}? PMID- \s \d )
        | (?<refworks> ^ \x{feff}? RT \s (?: Journal | Book | Generic | Dissertation | Conference | Report | Web ) )
        | (?<scopus> \A \x{feff}? Scopus \s+ EXPORT \s DATE )
        | (?<latex> ^ \s* \\ (?: documentclass | begin\{thebibliography\} | bibitem | entry\{ ) )
        | (?<yaml> ^ (?: references: \s* $ | cff-version: | \s* - \s (?: id | type | title ) : \s .* \n \s+ [a-z-]+ : ) )
        | (?<turtle> ^ (?: @prefix | PREFIX ) \s \S* : \s < )
        | (?<sql> ^ (?: INSERT \s INTO | CREATE \s TABLE ) \s )
        | (?<mail> ^ MIME-Version: \s 1 )
        | (?<subtitles> ^ \d\d : \d\d : \d\d [,.] \d{3} \s --> )
        | (?<cards> \A \x{feff}? BEGIN: V (?: CARD | CALENDAR ) )
        | (?<aleph> ^ \d{9} \s (?: FMT | LDR | \d{3} ) .. \s L \s )
        | (?<pica> ^ (?: 003@ | 021A ) \s )
        | (?<irbis> ^ \# 200 : \s \^ [Aa] )
        | (?<marc_json> \A [\s\[]* \{ \s* " (?: leader" \s* : | fields" \s* : \s* \[ \s* \{ \s* "\d{3}" ) )
        | (?<crossref> \A \s* \{ \s* "status" \s* : \s* "ok" \s* , \s* "message-type" )"#;

    /// Syntax that occurs in source code and configuration files, but not in references.
    CODE = r#"= \s? ["\[(] | == | :: | \(\) | && | /\* | \*/ | ^ [\#%@] | \s _ \s | \s %LETTER%+ _ %LETTER%+ [\s(]"#;

    /// `Title: …`, `TI …`: a field under its label
    LABELLED = r"^ \s* (?<label> %LETTER% (?: %LETTER% | [\s()/-] ){1,24}? \s? [:=] | [A-Z] [A-Z\d] \s | \d{3} [\s\#_\d]{1,4} [$^] ) \s* \S";
}

/// Whether the same few labels start many lines, as in the export of an unknown program.
fn has_labelled_fields(text: &str) -> bool {
    let lines = Vec::from_iter(
        text.lines()
            .filter(|line| !line.trim().is_empty())
            .take(300),
    );
    let mut labels: HashMap<String, usize> = HashMap::new();
    lines
        .iter()
        .filter_map(|line| LABELLED.captures(line))
        .for_each(|found| *labels.entry(found["label"].to_lowercase()).or_default() += 1);
    let names_a_field =
        |label: &&String| label.len() == 3 && label.ends_with(' ') || field_under(label).is_some();
    let fields = Vec::from_iter(labels.keys().filter(names_a_field));
    fields.len() > 2 && 2 * fields.iter().map(|label| labels[*label]).sum::<usize>() > lines.len()
}

/// The error for a text whose opening lines are those of a known program's output.
pub fn of_text(opening: &str) -> Option<Message> {
    const KINDS: [(&str, &str, Advice); 16] = [
        ("wos", "Web of Science", Export),
        ("medline", "PubMed (MEDLINE)", Export),
        ("refworks", "RefWorks", Export),
        ("scopus", "Scopus (plain text)", Export),
        ("latex", "LaTeX", Export),
        ("yaml", "YAML", Export),
        ("turtle", "RDF (Turtle)", Export),
        ("sql", "SQL", SaveAs),
        ("mail", "MIME (.eml, .mht)", SaveAs),
        ("subtitles", "SubRip / WebVTT", SaveAs),
        ("cards", "vCard / iCalendar", SaveAs),
        ("aleph", "Aleph sequential", Marc),
        ("pica", "PICA", Marc),
        ("irbis", "IRBIS", Marc),
        ("marc_json", "MARC-in-JSON", Marc),
        ("crossref", "Crossref JSON", Export),
    ];
    let found = KNOWN_TEXT.captures(opening)?;
    KINDS
        .iter()
        .find(|(group, ..)| found.name(group).is_some())
        .map(|(_, name, advice)| refusal(name, *advice))
}

/// The error for a text in no known format, if it consists of labelled fields.
pub fn of_plain_text(opening: &str) -> Option<Message> {
    has_labelled_fields(opening).then(|| Message::new("error-foreign-labels"))
}

/// Whether a text that was read as a list is rather something else, such as a program, a log or a
/// licence: no line of it is surely a record, and few could be one.
pub fn is_no_list(file: &ParsedFile) -> bool {
    let records = || file.entries.iter().map(|entry| &entry.record);
    let stray = file
        .problems
        .iter()
        .filter(|problem| problem.kind == ProblemKind::StrayText)
        .count();
    let could_be_a_work = |record: &&Record| {
        let says_more = record.year.is_some() || record.credits().next().is_some() || stray == 0;
        says_more
            && record.title.contains(char::is_alphabetic)
            && record.text.contains(' ')
            && !CODE.is_match(&record.text)
    };
    let works = records().filter(could_be_a_work).count();
    // One doubtful reference is still a reference.
    let is_enough =
        file.entries.len() + stray > 2 || records().any(|record| CODE.is_match(&record.text));
    is_enough
        && records().all(|record| !record.warnings.is_empty())
        && (2 * works < file.entries.len() || 8 * works < stray)
}
