use crate::xml::{SCHEMA_INSTANCE, Xml};
use crate::{Line, Work, doi_address};

pub const NAMESPACE: &str = "http://www.openarchives.org/OAI/2.0/oai_dc/";
pub const SCHEMA: &str = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";
pub const ELEMENTS: (&str, &str) = ("xmlns:dc", "http://purl.org/dc/elements/1.1/");

pub fn identifiers(work: Work<'_>) -> Vec<String> {
    let record = work.record;
    let doi = (!record.doi.is_empty()).then(|| doi_address(&record.doi));
    let isbn = (!record.isbn.is_empty()).then(|| format!("urn:isbn:{}", record.isbn));
    [work.address()].into_iter().chain(doi).chain(isbn).collect()
}

/// `Македонски јазик, 4/2, 45–47`
pub fn place_in_host(work: Work<'_>) -> String {
    let parts = [work.host(), &work.record.issue, &work.record.pages]
        .into_iter()
        .filter(|part| work.is_part() && !part.is_empty());
    parts.collect::<Vec<_>>().join(", ")
}

pub fn record(xml: &mut Xml, work: Work<'_>) {
    let record = work.record;
    xml.open(
        "oai_dc:dc",
        &[
            ("xmlns:oai_dc", NAMESPACE),
            ELEMENTS,
            SCHEMA_INSTANCE,
            ("xsi:schemaLocation", &format!("{NAMESPACE} {SCHEMA}")),
        ],
    )
    .leaf("dc:title", record.heading())
    .leaves("dc:creator", &record.authors)
    .leaves("dc:contributor", work.editors().chain(&record.translators).chain(&record.contributors))
    .leaves("dc:subject", work.classes().map(|class| &class.name).chain(&record.subjects).chain(&record.keywords))
    .leaf("dc:description", &Line::of(record).to_string())
    .leaf("dc:publisher", work.publisher())
    .leaf("dc:date", &work.iso_date())
    .leaves("dc:type", ["Text", record.kind.word()])
    .leaves("dc:identifier", identifiers(work))
    .leaf("dc:source", &place_in_host(work))
    .leaf("dc:language", work.language())
    .leaf("dc:relation", &record.url)
    .leaf("dc:rights", work.context.rights())
    .close();
}
