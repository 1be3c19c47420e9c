//! The body of a .docx, with tracked changes accepted. Headers, footers and notes are in parts that
//! are not read.

use bmj_model::Message;

use super::docx_lists;
use super::docx_styles::{Properties, Styles};
use super::numbering::Lists;
use crate::archive::Archive;
use crate::builder::Builder;
use crate::xml::{self, Element, Node};

/// Whether this part of an archive is the one that holds a Word document's body.
pub fn is_main_part(name: &str) -> bool {
    name.starts_with("word/document") && name.ends_with(".xml")
}

/// Gives the body's text to the builder, with its italics, fonts and list numbers.
pub fn read(archive: &mut Archive<'_>, builder: &mut Builder) -> Result<(), Message> {
    let styles = archive
        .small_part("word/styles.xml")?
        .map(Styles::read)
        .transpose()?
        .unwrap_or_default();
    let lists = archive
        .small_part("word/numbering.xml")?
        .map(docx_lists::read)
        .transpose()?
        .unwrap_or_default();
    let mut body = Body {
        builder: std::mem::take(builder),
        styles,
        lists,
        ..Body::default()
    };
    let is_left_out = |name: &str| {
        matches!(
            name,
            "rPrChange" | "pPrChange" | "sectPr" | "Fallback" | "rt" | "tabs"
        )
    };
    if let Some(input) = archive.part(&archive.find(is_main_part).unwrap_or_default())? {
        xml::walk(input, is_left_out, |node| {
            match node {
                Node::Open(element) => body.open(&element),
                Node::Close(name) => body.close(name),
                Node::Text(text) if body.in_text => body.write(text),
                Node::Text(_) => {}
            }
            body.builder.check_size()
        })?;
    }
    *builder = body.builder;
    Ok(())
}

#[derive(Default)]
struct Body {
    builder: Builder,
    styles: Styles,
    lists: Lists,
    paragraph: Properties,
    run: Properties,
    in_paragraph_properties: bool,
    in_run_properties: bool,
    in_text: bool,
    /// How many tracked deletions are open.
    deletions: usize,
    /// The paragraph mark is a tracked deletion, so the paragraph continues in the next one.
    runs_on: bool,
    is_labelled: bool,
    /// The next text is the mark of a footnote.
    before_mark: bool,
    /// How many further columns the present cell covers.
    covered: usize,
    /// For each open text box, the paragraph around it, and whether its list number is written.
    around_boxes: Vec<(Properties, bool)>,
}

impl Body {
    fn open(&mut self, element: &Element<'_>) {
        match element.name() {
            "p" => {
                self.paragraph = self.styles.of_paragraph(&Properties::default());
                self.runs_on = false;
            }
            "pPr" => (self.in_paragraph_properties, self.paragraph) = (true, Properties::default()),
            "rPr" => self.in_run_properties = true,
            "del" | "moveFrom" => {
                self.deletions += 1;
                self.runs_on |= self.in_paragraph_properties;
            }
            // These properties format the paragraph mark, and no text.
            _ if self.in_paragraph_properties && self.in_run_properties => {}
            _ if self.in_paragraph_properties => self.paragraph.note(element),
            _ if self.in_run_properties => self.run.note(element),
            "r" => self.run = Properties::default(),
            "t" => self.in_text = !std::mem::take(&mut self.before_mark),
            "footnoteReference" | "endnoteReference" => {
                self.before_mark = matches!(
                    element.attribute("customMarkFollows").as_deref(),
                    Some("1" | "true" | "on")
                )
            }
            "sym" if std::mem::take(&mut self.before_mark) => {}
            "txbxContent" => {
                self.around_boxes.push((
                    self.paragraph.clone(),
                    std::mem::take(&mut self.is_labelled),
                ));
                self.builder.open_box();
            }
            "vMerge" if element.attribute("val").as_deref() != Some("restart") => {
                self.builder.merge_upwards(None)
            }
            "gridSpan" => self.covered = element.number("val").unwrap_or(1usize).clamp(1, 64) - 1,
            "tab" | "ptab" => self.write("\t"),
            "noBreakHyphen" => self.write("-"),
            "softHyphen" => self.write("\u{ad}"),
            "sym" => {
                let code = u32::from_str_radix(&element.attribute("char").unwrap_or_default(), 16)
                    .unwrap_or(0xfffd);
                let font = std::mem::replace(
                    &mut self.run.font,
                    element.attribute("font").map(Into::into),
                );
                self.write(
                    char::from_u32(code)
                        .unwrap_or('\u{fffd}')
                        .encode_utf8(&mut [0; 4]),
                );
                self.run.font = font;
            }
            "br" | "cr" if self.deletions == 0 => {
                self.write_label();
                self.builder.line_break();
            }
            "tr" => self.builder.start_row(),
            _ => {}
        }
    }

    fn close(&mut self, name: &str) {
        match name {
            "p" if self.runs_on => {}
            "p" => {
                self.write_label();
                self.builder.end_paragraph();
                self.is_labelled = false;
            }
            "pPr" => {
                if self.paragraph.style.as_deref() == Some("Annotation") {
                    self.builder.mark_as_annotation();
                }
                (self.in_paragraph_properties, self.paragraph) =
                    (false, self.styles.of_paragraph(&self.paragraph))
            }
            "rPr" => self.in_run_properties = false,
            "del" | "moveFrom" => self.deletions = self.deletions.saturating_sub(1),
            "t" => self.in_text = false,
            "tc" => (0..=std::mem::take(&mut self.covered)).for_each(|_| self.builder.end_cell()),
            "txbxContent" => {
                (self.paragraph, self.is_labelled) = self.around_boxes.pop().unwrap_or_default();
                self.builder.close_box();
            }
            _ => {}
        }
    }

    fn write_label(&mut self) {
        if let (false, Some(list)) = (
            std::mem::replace(&mut self.is_labelled, true),
            self.paragraph.list,
        ) {
            self.builder.label(
                &self
                    .lists
                    .next_label(list, self.paragraph.level.unwrap_or(0)),
            );
        }
    }

    fn write(&mut self, text: &str) {
        if let (0, Some(format)) = (
            self.deletions,
            self.styles.of_run(&self.run, &self.paragraph),
        ) {
            self.builder.text(text, &format);
        }
    }
}
