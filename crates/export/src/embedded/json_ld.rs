//! Describes a work in schema.org's JSON-LD, which search engines read.

use bmj_model::{Genre, Kind, RecordField};
use serde_json::{Value, json};

use crate::exchange::csl::without_empty;
use crate::{Work, doi_url, person_path};

fn named(kind: &str, name: &str) -> Option<Value> {
    (!name.is_empty()).then(|| json!({"@type": kind, "name": name}))
}

impl Work<'_> {
    fn schema_agents<'a>(&self, names: impl IntoIterator<Item = &'a String>) -> Value {
        let agent = |printed: &String| {
            let (person, name) = (
                self.person(printed),
                self.name(self.record.full_name(printed)),
            );
            let (parts, is_body) = (name.parts(), self.is_body(printed));
            without_empty(json!({
                "@type": if is_body { "Organization" } else { "Person" },
                "@id": self.context.url(&person_path(&person.name)),
                "name": name.in_natural_order(),
                "familyName": (!is_body).then(|| [parts.trailing_particle, name.family].join(" ").trim().to_owned()),
                "givenName": parts.given,
                "honorificSuffix": parts.suffix,
                "sameAs": Vec::from_iter(person.identifiers().map(|(.., url)| url)),
            }))
        };
        names.into_iter().map(agent).collect()
    }

    /// The value of `isPartOf`: the issue, nested in its volume, nested in the periodical or the
    /// collection.
    fn schema_host(&self) -> Option<Value> {
        let mut host = named(
            if self.record.kind == Kind::Article {
                "Periodical"
            } else {
                "Book"
            },
            self.host(),
        )?;
        host["issn"] = self.issn().into();
        let (volume, number) = self.record.issue_parts();
        let parts = [
            ("PublicationVolume", "volumeNumber", volume),
            ("PublicationIssue", "issueNumber", number),
        ];
        let within = |whole, (kind, key, value): (&str, &str, &str)| json!({"@type": kind, key: value, "isPartOf": whole});
        Some(
            parts
                .into_iter()
                .filter(|(.., value)| !value.is_empty())
                .fold(without_empty(host), within),
        )
    }

    fn schema_type(&self) -> &'static str {
        match (self.record.genre(), self.record.kind) {
            (Some(Genre::NewspaperArticle), _) => "NewsArticle",
            (Some(Genre::Report), _) => "Report",
            (Some(Genre::WebPage), _) => "WebPage",
            (_, Kind::Book) => "Book",
            (_, Kind::Article) => "ScholarlyArticle",
            (_, Kind::Chapter) => "Chapter",
            (_, Kind::Thesis) => "Thesis",
            (_, Kind::Other) => "CreativeWork",
        }
    }

    fn schema_field(&self, field: RecordField, item: &mut Value) {
        use RecordField as F;
        let record = self.record;
        match field {
            F::Kind => item["@type"] = self.schema_type().into(),
            F::Genre => item["genre"] = record.genre().map(Genre::word).into(),
            F::Title => item["name"] = record.heading().into(),
            F::ParallelTitles => item["alternateName"] = json!(record.parallel_titles),
            F::Authors => item["author"] = self.schema_agents(&record.authors),
            F::Editors => item["editor"] = self.schema_agents(self.editors()),
            F::Translators => item["translator"] = self.schema_agents(&record.translators),
            F::Subjects => item["about"] = self.schema_agents(&record.subjects),
            F::Source => item["isPartOf"] = self.schema_host().into(),
            F::IssueVolume if !self.is_part() => item["position"] = record.issue_parts().0.into(),
            F::Publisher => item["publisher"] = named("Organization", self.publisher()).into(),
            F::Year => item["datePublished"] = self.iso_date().into(),
            F::Pages if self.is_part() => {
                let (first, last) = self.first_and_last_page();
                (item["pageStart"], item["pageEnd"]) = (first.into(), last.into());
            }
            F::Pages => item["numberOfPages"] = record.page_count().into(),
            F::Edition => item["bookEdition"] = json!(record.edition),
            F::Annotation => item["abstract"] = json!(record.annotation),
            F::Language => item["inLanguage"] = self.language().into(),
            F::Doi => {
                item["sameAs"] = (!record.doi.is_empty())
                    .then(|| doi_url(&record.doi))
                    .into()
            }
            F::Isbn => item["isbn"] = json!(record.isbn),
            F::Keywords => {
                item["keywords"] = self
                    .classes()
                    .map(|class| &class.name)
                    .chain(&record.keywords)
                    .cloned()
                    .collect()
            }
            F::Volume
            | F::Number
            | F::PrintedNumber
            | F::Compilers
            | F::Contributors
            | F::Bodies
            | F::FullNames
            | F::EtAl
            | F::Responsibility
            | F::Collection
            | F::Issue
            | F::IssueVolume
            | F::IssueNumber
            | F::Place
            | F::YearText
            | F::Date
            | F::Series
            | F::Notes
            | F::Classes
            | F::Reviews
            | F::Issn
            | F::Url
            | F::Accessed
            | F::Extra
            | F::Text
            | F::Verbatim
            | F::Warnings => {}
        }
    }

    /// The work's schema.org description in JSON-LD. Every `<` is escaped, so the text is safe
    /// inside a `script` element.
    pub fn json_ld(&self) -> String {
        let mut item = json!({"@context": "https://schema.org", "url": self.url()});
        RecordField::ALL
            .iter()
            .for_each(|field| self.schema_field(*field, &mut item));
        without_empty(item).to_string().replace('<', "\\u003c")
    }
}
