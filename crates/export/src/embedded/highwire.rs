//! Highwire's `meta` tags, which Google Scholar and Zotero read.

use bmj_model::{Genre, Kind, RecordField};

use crate::Work;

impl Work<'_> {
    /// The work's item type in Zotero. Without a stated type, Zotero assumes a journal article.
    pub(super) fn zotero_type(&self) -> &'static str {
        match (self.record.genre(), self.record.kind) {
            (Some(Genre::NewspaperArticle), _) => "newspaperArticle",
            (Some(Genre::MagazineArticle), _) => "magazineArticle",
            (Some(Genre::ConferencePaper), _) => "conferencePaper",
            (Some(Genre::EncyclopediaEntry), _) => "encyclopediaArticle",
            (Some(Genre::Report), _) => "report",
            (Some(Genre::Manuscript), _) => "manuscript",
            (Some(Genre::WebPage), _) => "webpage",
            (_, Kind::Book) => "book",
            (_, Kind::Article) => "journalArticle",
            (_, Kind::Chapter) => "bookSection",
            (_, Kind::Thesis) => "thesis",
            (_, Kind::Other) => "document",
        }
    }

    fn highwire_field(&self, field: RecordField, tag: &mut dyn FnMut(&'static str, &str)) {
        use RecordField as F;
        let record = self.record;
        match field {
            F::Title => tag("citation_title", record.heading()),
            F::Authors => record
                .authors
                .iter()
                .for_each(|name| tag("citation_author", record.full_name(name))),
            F::Editors => self
                .editors()
                .for_each(|name| tag("citation_editor", record.full_name(name))),
            F::Kind => tag("DC.type", self.zotero_type()),
            // Zotero changes an item's type when it sees Highwire's tag for a journal or a book, so
            // the other types give their source in a Dublin Core tag.
            F::Source
                if !matches!(
                    self.zotero_type(),
                    "journalArticle" | "bookSection" | "conferencePaper"
                ) =>
            {
                tag("DC.source", self.host())
            }
            F::Source if record.kind == Kind::Article => {
                tag("citation_journal_title", self.host());
                tag("citation_journal_abbrev", self.periodical_abbreviation());
            }
            F::Source if record.genre() == Some(Genre::ConferencePaper) => {
                tag("citation_conference_title", self.host())
            }
            F::Source => tag("citation_inbook_title", self.host()),
            F::IssueVolume => tag("citation_volume", record.issue_parts().0),
            F::IssueNumber => tag("citation_issue", record.issue_parts().1),
            F::Publisher if record.kind == Kind::Thesis => {
                tag("citation_dissertation_institution", self.publisher())
            }
            F::Publisher if record.genre() == Some(Genre::Report) => {
                tag("citation_technical_report_institution", self.publisher())
            }
            F::Publisher => tag("citation_publisher", self.publisher()),
            F::Year => tag(
                "citation_publication_date",
                &self.iso_date().replace('-', "/"),
            ),
            F::Pages if self.is_part() => {
                let (first, last) = self.first_and_last_page();
                tag("citation_firstpage", first);
                tag("citation_lastpage", last);
            }
            F::Series => tag("citation_series_title", &record.series),
            F::Annotation => tag("citation_abstract", &record.annotation),
            F::Language => tag("citation_language", self.language()),
            F::Doi => tag("citation_doi", &record.doi),
            F::Isbn => tag("citation_isbn", self.isbn()),
            F::Issn => tag("citation_issn", self.issn()),
            F::Volume
            | F::Number
            | F::Genre
            | F::PrintedNumber
            | F::ParallelTitles
            | F::Compilers
            | F::Translators
            | F::Contributors
            | F::Subjects
            | F::Bodies
            | F::FullNames
            | F::EtAl
            | F::Responsibility
            | F::Collection
            | F::Issue
            | F::Place
            | F::YearText
            | F::Date
            | F::Pages
            | F::Edition
            | F::Notes
            | F::Classes
            | F::Reviews
            | F::Keywords
            | F::Url
            | F::Accessed
            | F::Extra
            | F::Text
            | F::Verbatim
            | F::Warnings => {}
        }
    }

    /// The names and contents of the work's `meta` tags: Highwire's, and Dublin Core's for what
    /// Highwire cannot express.
    pub fn highwire_tags(&self) -> Vec<(&'static str, String)> {
        let mut tags = Vec::new();
        let mut tag = |name, content: &str| {
            tags.extend((!content.is_empty()).then(|| (name, content.to_owned())))
        };
        RecordField::ALL
            .iter()
            .for_each(|field| self.highwire_field(*field, &mut tag));
        tag("citation_abstract_html_url", &self.url());
        tags
    }
}
