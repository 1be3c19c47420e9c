//! COinS: an OpenURL embedded in a list of results, from which Zotero reads each record.

use bmj_model::{Genre, Kind, RecordField};

use crate::Work;

const DUBLIN_CORE: &str = "info:ofi/fmt:kev:mtx:dc";

impl Work<'_> {
    /// The OpenURL metadata format for this work, and the work's genre in that format.
    fn coins_type(&self) -> (&'static str, &'static str) {
        match (self.record.genre(), self.record.kind) {
            (Some(Genre::ConferencePaper), _) => ("info:ofi/fmt:kev:mtx:book", "proceeding"),
            (Some(Genre::Report), _) => ("info:ofi/fmt:kev:mtx:book", "report"),
            (_, Kind::Article) => ("info:ofi/fmt:kev:mtx:journal", "article"),
            (_, Kind::Chapter) => ("info:ofi/fmt:kev:mtx:book", "bookitem"),
            (_, Kind::Thesis) => ("info:ofi/fmt:kev:mtx:dissertation", ""),
            (_, Kind::Book) => ("info:ofi/fmt:kev:mtx:book", "book"),
            // Dublin Core is used here, because Zotero finds no title in the book format's genre
            // `document`.
            (_, Kind::Other) => (DUBLIN_CORE, ""),
        }
    }

    fn coins_field(&self, field: RecordField, pair: &mut impl FnMut(&str, &str)) {
        use RecordField as F;
        let (record, is_dublin_core) = (self.record, self.coins_type().0 == DUBLIN_CORE);
        match field {
            F::Kind if is_dublin_core => pair("rft.type", self.zotero_type()),
            F::Title if is_dublin_core => pair("rft.title", record.heading()),
            F::Authors if is_dublin_core => record
                .authors
                .iter()
                .for_each(|name| pair("rft.creator", record.full_name(name))),
            F::Source if is_dublin_core => pair("rft.source", self.host()),
            F::Publisher if is_dublin_core => pair("rft.publisher", self.publisher()),
            F::Url if is_dublin_core => pair("rft.identifier", &record.url),
            F::Kind => pair("rft.genre", self.coins_type().1),
            F::Genre if record.kind == Kind::Thesis => {
                pair("rft.degree", crate::exchange::degree(record))
            }
            F::Title => match record.kind {
                Kind::Article | Kind::Chapter => {
                    pair("rft.atitle", record.heading());
                    pair(
                        if record.kind == Kind::Article {
                            "rft.jtitle"
                        } else {
                            "rft.btitle"
                        },
                        self.host(),
                    );
                }
                Kind::Thesis => pair("rft.title", record.heading()),
                Kind::Book | Kind::Other => pair("rft.btitle", record.heading()),
            },
            F::Authors => {
                for name in &record.authors {
                    pair(
                        if record.is_body(name) {
                            "rft.aucorp"
                        } else {
                            "rft.au"
                        },
                        record.full_name(name),
                    );
                }
            }
            F::IssueVolume => pair("rft.volume", record.issue_parts().0),
            F::IssueNumber => pair("rft.issue", record.issue_parts().1),
            F::Place => pair("rft.place", self.place()),
            F::Publisher => pair(
                if record.kind == Kind::Thesis {
                    "rft.inst"
                } else {
                    "rft.pub"
                },
                self.publisher(),
            ),
            F::Year => pair("rft.date", &self.iso_date()),
            F::Pages => pair(
                if self.has_extent() {
                    "rft.tpages"
                } else {
                    "rft.pages"
                },
                &record.pages.replace('–', "-"),
            ),
            F::Edition => pair("rft.edition", &record.edition),
            F::Series => pair("rft.series", &record.series),
            F::Doi if !record.doi.is_empty() => pair("rft_id", &format!("info:doi/{}", record.doi)),
            F::Isbn => pair("rft.isbn", self.isbn()),
            F::Issn => pair("rft.issn", self.issn()),
            F::Volume
            | F::Number
            | F::Genre
            | F::PrintedNumber
            | F::ParallelTitles
            | F::Editors
            | F::Compilers
            | F::Translators
            | F::Contributors
            | F::Subjects
            | F::Bodies
            | F::FullNames
            | F::EtAl
            | F::Responsibility
            | F::Source
            | F::Collection
            | F::Issue
            | F::YearText
            | F::Date
            | F::Notes
            | F::Annotation
            | F::Classes
            | F::Reviews
            | F::Language
            | F::Doi
            | F::Keywords
            | F::Url
            | F::Accessed
            | F::Extra
            | F::Text
            | F::Verbatim
            | F::Warnings => {}
        }
    }

    /// The work's OpenURL, for the `title` attribute of a COinS `span`.
    pub fn coins(&self) -> String {
        let mut query = form_urlencoded::Serializer::new(String::with_capacity(1 << 9));
        let mut pair = |name: &str, value: &str| {
            if !value.is_empty() {
                query.append_pair(name, value);
            }
        };
        pair("ctx_ver", "Z39.88-2004");
        pair("rft_val_fmt", self.coins_type().0);
        RecordField::ALL
            .iter()
            .for_each(|field| self.coins_field(*field, &mut pair));
        query.finish()
    }
}
