//! Writes a volume as a Word document on B5 pages. Each kind of paragraph has a style, so that a
//! typesetter can restyle it. Each section has its own running head (page header), written as plain
//! text so that every word processor shows it.

use std::io::{self, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::layout::{Layout, Section};
use super::{CONTENTS, DRAFT_MARK, Paragraph, year_heading};
use crate::xml::{DECLARATION, Xml};
use crate::{Line, Result, Selection};

const NAMESPACES: [(&str, &str); 2] = [
    (
        "xmlns:w",
        "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    ),
    (
        "xmlns:r",
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    ),
];

fn text(xml: &mut Xml, text: &str) {
    xml.leaf_with("w:t", &[("xml:space", "preserve")], text);
}

fn start_paragraph(xml: &mut Xml, style: &str) {
    xml.open("w:p", &[])
        .open("w:pPr", &[])
        .empty("w:pStyle", &[("w:val", style)])
        .close();
}

/// Writes a paragraph's text. A non-empty `lead`, such as a record's number, comes first, followed
/// by `separator` and a tab.
fn runs(xml: &mut Xml, lead: &str, separator: &str, line: &Line) {
    if !lead.is_empty() {
        text(xml.open("w:r", &[]), &[lead, separator].concat());
        xml.empty("w:tab", &[]).close();
    }
    for span in &line.spans {
        xml.open("w:r", &[]);
        if span.italic {
            xml.open("w:rPr", &[]).empty("w:i", &[]).close();
        }
        text(xml, &span.text);
        xml.close();
    }
}

fn paragraph(xml: &mut Xml, style: &str, line: &str) {
    start_paragraph(xml, style);
    runs(xml, "", "", &Line::plain(line));
    xml.close();
}

/// Writes a Word field, such as a page reference, whose value the word processor computes.
fn field(xml: &mut Xml, instruction: &str) {
    xml.open("w:r", &[])
        .empty(
            "w:fldChar",
            &[("w:fldCharType", "begin"), ("w:dirty", "true")],
        )
        .close();
    xml.open("w:r", &[])
        .leaf_with("w:instrText", &[("xml:space", "preserve")], instruction)
        .close();
    xml.open("w:r", &[])
        .empty("w:fldChar", &[("w:fldCharType", "separate")])
        .close();
    xml.open("w:r", &[])
        .empty("w:fldChar", &[("w:fldCharType", "end")])
        .close();
}

/// What has to be remembered while the document's body is written.
#[derive(Default)]
struct Document {
    /// The running head of each section so far. The title page has an empty one.
    heads: Vec<String>,
    is_in_indexes: bool,
    /// The headings for the table of contents. Each heading's bookmark is named after its index in
    /// this list.
    contents: Vec<String>,
}

impl Document {
    /// Writes the page layout, header and footer of the current section. Word expects them at the
    /// section's end.
    fn properties(&self, xml: &mut Xml) {
        let margins = ["w:top", "w:right", "w:bottom", "w:left"].map(|side| (side, "1134"));
        xml.open("w:sectPr", &[]);
        if self.heads.last().is_some_and(|head| !head.is_empty()) {
            xml.empty(
                "w:headerReference",
                &[
                    ("w:type", "default"),
                    ("r:id", &format!("head{}", self.heads.len() - 1)),
                ],
            );
            xml.empty(
                "w:footerReference",
                &[("w:type", "default"), ("r:id", "footer")],
            );
        }
        xml.empty("w:type", &[("w:val", "nextPage")])
            .empty("w:pgSz", &[("w:w", "9978"), ("w:h", "14173")])
            .empty(
                "w:pgMar",
                &[
                    &margins[..],
                    &[("w:header", "567"), ("w:footer", "567"), ("w:gutter", "0")],
                ]
                .concat(),
            )
            .empty(
                "w:cols",
                &[
                    ("w:num", if self.is_in_indexes { "2" } else { "1" }),
                    ("w:space", "400"),
                ],
            )
            .close();
    }

    fn start_section(&mut self, xml: &mut Xml, head: String, is_an_index: bool) {
        self.properties(
            xml.open("w:p", &[])
                .open("w:pPr", &[])
                .empty("w:pStyle", &[("w:val", "SectionEnd")]),
        );
        xml.close().close();
        self.heads.push(head);
        self.is_in_indexes = is_an_index;
    }

    fn bookmark(&mut self, xml: &mut Xml, heading: String) {
        let number = self.contents.len().to_string();
        xml.empty(
            "w:bookmarkStart",
            &[("w:id", &number), ("w:name", &format!("part{number}"))],
        )
        .empty("w:bookmarkEnd", &[("w:id", &number)]);
        self.contents.push(heading);
    }

    /// Writes the table of contents, which comes last, as in the Academy's books.
    fn write_contents(&mut self, xml: &mut Xml) {
        self.start_section(xml, CONTENTS.to_owned(), false);
        paragraph(xml, "TOCHeading", CONTENTS);
        for (number, heading) in self.contents.iter().enumerate() {
            start_paragraph(xml, "TOC1");
            runs(xml, heading, " ", &Line::default());
            field(xml, &format!(" PAGEREF part{number} \\h "));
            xml.close();
        }
    }
}

fn years_of(
    Section {
        years: [first, last],
        ..
    }: &Section,
) -> String {
    if first == last {
        year_heading(*first)
    } else {
        format!("{}–{}", year_heading(*first), year_heading(*last))
    }
}

/// Writes the body, and returns the sections' running heads.
fn body(selection: &Selection<'_>, layout: &Layout, out: &mut dyn Write) -> Result<Vec<String>> {
    const RECORDS: &str = "БИБЛИОГРАФСКИ ЕДИНИЦИ";
    let mut document = Document {
        heads: vec![String::new()],
        ..Document::default()
    };
    let (mut xml, mut sections, mut has_records) = (Xml::document(), layout.sections.iter(), false);
    xml.open("w:document", &NAMESPACES).open("w:body", &[]);
    paragraph(&mut xml, "Publisher", selection.context.provider());
    super::volume(selection, layout, &mut |kind, lead, line| {
        let style = match kind {
            Paragraph::Section => {
                has_records = true;
                let years = sections.next().filter(|_| layout.is_by_year).map(years_of);
                document.start_section(&mut xml, years.unwrap_or(RECORDS.to_owned()), false);
                return Ok(());
            }
            Paragraph::Part => {
                document.start_section(&mut xml, line.to_string(), has_records);
                "Heading1"
            }
            Paragraph::Title => "Title",
            Paragraph::Imprint => "Subtitle",
            Paragraph::Year => "Heading2",
            Paragraph::Class => "Heading3",
            Paragraph::Periodical => "Periodical",
            Paragraph::ListedClass => "Classification",
            Paragraph::Record => "Record",
            Paragraph::Annotation => "Annotation",
            Paragraph::IndexEntry | Paragraph::SeeReference => "Index1",
        };
        start_paragraph(&mut xml, style);
        let heading = match kind {
            Paragraph::Part => Some(line.to_string()),
            Paragraph::Year if layout.is_by_year => Some(line.to_string()),
            Paragraph::Record if !layout.is_by_year => Some(RECORDS.to_owned()),
            _ => None,
        };
        if let Some(heading) = heading.filter(|heading| !document.contents.contains(heading)) {
            document.bookmark(&mut xml, heading);
        }
        // A tab can shrink to zero width, so an en space keeps an index's name apart from its
        // numbers.
        runs(
            &mut xml,
            lead,
            if kind == Paragraph::Record {
                ""
            } else {
                "\u{2002}"
            },
            line,
        );
        xml.close().flush(out)
    })?;
    document.write_contents(&mut xml);
    document.properties(&mut xml);
    out.write_all(xml.finish().as_bytes())?;
    Ok(document.heads)
}

fn running_head(volume: &str, section: &str) -> String {
    let mut xml = Xml::document();
    start_paragraph(xml.open("w:hdr", &NAMESPACES), "Header");
    runs(&mut xml, volume, "", &Line::plain(section));
    xml.finish()
}

/// Writes a .docx archive. `write_body` writes the document's body, and returns the running head of
/// each section.
fn package(
    out: &mut dyn Write,
    name: &str,
    write_body: impl FnOnce(&mut dyn Write) -> Result<Vec<String>>,
) -> Result<()> {
    let mut archive = ZipWriter::new_stream(out);
    let start = |archive: &mut ZipWriter<_>, part: &str| {
        archive
            .start_file(part, SimpleFileOptions::default())
            .map_err(io::Error::from)
    };
    start(&mut archive, "word/document.xml")?;
    let heads = write_body(&mut archive)?;
    let (mut types, mut links) = (String::new(), String::new());
    for (number, head) in heads
        .iter()
        .enumerate()
        .filter(|(_, head)| !head.is_empty())
    {
        start(&mut archive, &format!("word/header{number}.xml"))?;
        archive.write_all(running_head(name, head).as_bytes())?;
        types += &format!(
            r#"<Override PartName="/word/header{number}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml"/>"#
        );
        links += &format!(
            r#"<Relationship Id="head{number}" Type="{}/header" Target="header{number}.xml"/>"#,
            NAMESPACES[1].1
        );
    }
    let parts = [
        (
            "[Content_Types].xml",
            include_str!("docx/types.xml").replace("<!-- headers -->", &types),
        ),
        ("_rels/.rels", include_str!("docx/package.rels").to_owned()),
        (
            "word/_rels/document.xml.rels",
            include_str!("docx/document.rels").replace("<!-- headers -->", &links),
        ),
        (
            "word/styles.xml",
            include_str!("docx/styles.xml").to_owned(),
        ),
        (
            "word/footer.xml",
            include_str!("docx/footer.xml").to_owned(),
        ),
    ];
    for (part, content) in parts {
        start(&mut archive, part)?;
        write!(archive, "{DECLARATION}{content}")?;
    }
    archive.finish().map_err(io::Error::from)?;
    Ok(())
}

/// Writes the records as a printed volume in a .docx file.
pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    let layout = Layout::of(selection)?;
    let mut name = format!(
        "БМЈ {}",
        Vec::from_iter(layout.volumes.iter().take(10).map(u32::to_string)).join(", ")
    );
    if super::is_draft(&layout, selection.context) {
        name += &format!(" · {DRAFT_MARK}");
    }
    package(out, &name, |out| body(selection, &layout, out))
}

/// Writes [a list of references](Selection::references) as a .docx file.
pub fn write_references(references: &[Line], out: &mut dyn Write) -> Result<()> {
    package(out, "", |out| {
        let mut xml = Xml::document();
        xml.open("w:document", &NAMESPACES).open("w:body", &[]);
        for line in references {
            start_paragraph(&mut xml, "Record");
            runs(&mut xml, "", "", line);
            xml.close();
        }
        out.write_all(xml.finish().as_bytes())?;
        Ok(Vec::new())
    })
}
