//! What Zotero and Google Scholar read in a page.

use bmj_model::{Kind, Name};
use serde_json::{Value, json};

use crate::exchange::csl::without_empty;
use crate::{Work, doi_address, person_path};

impl Work<'_> {
    /// The names and contents of Highwire's `meta` tags.
    pub fn highwire_tags(&self) -> Vec<(&'static str, String)> {
        let (record, (volume, number)) = (self.record, self.volume_and_number());
        let (first_page, last_page) = if self.is_part() { self.first_and_last_page() } else { ("", "") };
        let (date, address) = (self.iso_date().replace('-', "/"), self.address());
        let mut tags = vec![("citation_title", record.heading())];
        tags.extend(record.authors.iter().map(|name| ("citation_author", record.full_name(name))));
        tags.extend(self.editors().map(|name| ("citation_editor", record.full_name(name))));
        tags.extend([
            ("citation_publication_date", date.as_str()),
            (
                if record.kind == Kind::Article { "citation_journal_title" } else { "citation_inbook_title" },
                self.host(),
            ),
            ("citation_journal_abbrev", self.siglum()),
            ("citation_volume", volume),
            ("citation_issue", number),
            ("citation_firstpage", first_page),
            ("citation_lastpage", last_page),
            (
                if record.kind == Kind::Thesis { "citation_dissertation_institution" } else { "citation_publisher" },
                self.publisher(),
            ),
            ("citation_isbn", self.isbn()),
            ("citation_issn", self.issn()),
            ("citation_doi", &record.doi),
            ("citation_language", self.language()),
            ("citation_abstract_html_url", &address),
        ]);
        tags.into_iter()
            .filter(|(_, content)| !content.is_empty())
            .map(|(name, content)| (name, content.to_owned()))
            .collect()
    }

    fn schema_persons<'a>(&self, names: impl IntoIterator<Item = &'a String>) -> Value {
        let person = |printed: &String| {
            let (person, name) = (self.person(printed), Name::of(self.record.full_name(printed)));
            without_empty(json!({
                "@type": "Person", "@id": self.context.address(&person_path(&person.name)), "name": name.in_natural_order(),
                "familyName": name.family, "givenName": name.given, "sameAs": Vec::from_iter(person.identifiers().map(|(.., address)| address)),
            }))
        };
        names.into_iter().map(person).collect()
    }

    /// schema.org, as the text of a `script` element: it holds no `<`.
    pub fn json_ld(&self) -> String {
        let (record, (volume, number)) = (self.record, self.volume_and_number());
        let (first_page, last_page) = if self.is_part() { self.first_and_last_page() } else { ("", "") };
        let (kind, host_kind) = match record.kind {
            Kind::Book => ("Book", "Book"),
            Kind::Article => ("ScholarlyArticle", "Periodical"),
            Kind::Chapter => ("Chapter", "Book"),
            Kind::Thesis => ("Thesis", "Book"),
            Kind::Other => ("CreativeWork", "CreativeWork"),
        };
        let named = |kind: &str, name: &str| (!name.is_empty()).then(|| json!({"@type": kind, "name": name}));
        let mut host = named(host_kind, self.host())
            .map(|host| without_empty(json!({"@type": host["@type"], "name": host["name"], "issn": self.issn()})));
        for (kind, key, value) in
            [("PublicationVolume", "volumeNumber", volume), ("PublicationIssue", "issueNumber", number)]
        {
            host =
                host.map(
                    |whole| {
                        if value.is_empty() { whole } else { json!({"@type": kind, key: value, "isPartOf": whole}) }
                    },
                );
        }
        let item = without_empty(json!({
            "@context": "https://schema.org", "@type": kind, "url": self.address(), "name": record.heading(),
            "author": self.schema_persons(&record.authors), "editor": self.schema_persons(self.editors()),
            "translator": self.schema_persons(&record.translators), "about": self.schema_persons(&record.subjects),
            "datePublished": self.iso_date(), "inLanguage": self.language(), "publisher": named("Organization", self.publisher()),
            "isPartOf": host, "pageStart": first_page, "pageEnd": last_page, "numberOfPages": record.page_count(),
            "bookEdition": record.edition, "isbn": record.isbn, "sameAs": (!record.doi.is_empty()).then(|| doi_address(&record.doi)),
            "keywords": Vec::from_iter(self.classes().map(|class| &class.name).chain(&record.keywords)),
        }));
        item.to_string().replace('<', "\\u003c")
    }

    /// An OpenURL, for the title of a COinS `span`.
    pub fn coins(&self) -> String {
        let (record, (volume, number)) = (self.record, self.volume_and_number());
        let (format, genre, title, host) = match record.kind {
            Kind::Article => ("journal", "article", "rft.atitle", "rft.jtitle"),
            Kind::Chapter => ("book", "bookitem", "rft.atitle", "rft.btitle"),
            Kind::Thesis => ("dissertation", "", "rft.title", ""),
            Kind::Book => ("book", "book", "rft.btitle", ""),
            Kind::Other => ("book", "document", "rft.btitle", ""),
        };
        let (format, date, pages) =
            (format!("info:ofi/fmt:kev:mtx:{format}"), self.iso_date(), record.pages.replace('–', "-"));
        let doi = if record.doi.is_empty() { String::new() } else { format!("info:doi/{}", record.doi) };
        let pairs = [
            ("ctx_ver", "Z39.88-2004"),
            ("rft_val_fmt", &format),
            ("rft_id", &doi),
            ("rft.genre", genre),
            (title, record.heading()),
            (host, self.host()),
            ("rft.date", &date),
            ("rft.volume", volume),
            ("rft.issue", number),
            (if self.has_extent() { "rft.tpages" } else { "rft.pages" }, &pages),
            ("rft.place", self.place()),
            (if record.kind == Kind::Thesis { "rft.inst" } else { "rft.pub" }, self.publisher()),
            ("rft.edition", &record.edition),
            ("rft.series", &record.series),
            ("rft.isbn", self.isbn()),
            ("rft.issn", self.issn()),
        ];
        let authors = record.authors.iter().map(|name| ("rft.au", record.full_name(name)));
        let known = pairs.into_iter().chain(authors).filter(|(name, value)| !name.is_empty() && !value.is_empty());
        form_urlencoded::Serializer::new(String::new()).extend_pairs(known).finish()
    }
}
