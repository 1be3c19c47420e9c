//! Simple Dublin Core, which every OAI-PMH harvester reads.

use bmj_model::{Genre, RecordField};

use crate::xml::{SCHEMA_INSTANCE, Xml};
use crate::{Line, Work, doi_url};

/// The XML namespace of a Dublin Core record in OAI-PMH.
pub const NAMESPACE: &str = "http://www.openarchives.org/OAI/2.0/oai_dc/";
/// The URL of the XML schema of a Dublin Core record in OAI-PMH.
pub const SCHEMA: &str = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";
/// The attribute that declares the prefix `dc`.
pub const ELEMENTS: (&str, &str) = ("xmlns:dc", "http://purl.org/dc/elements/1.1/");

/// The record's URL, then its DOI and ISBN as URIs if it has them.
pub fn identifiers(work: Work<'_>) -> Vec<String> {
    let record = work.record;
    let doi = (!record.doi.is_empty()).then(|| doi_url(&record.doi));
    let isbn = (!record.isbn.is_empty()).then(|| format!("urn:isbn:{}", record.isbn));
    [work.url()].into_iter().chain(doi).chain(isbn).collect()
}

/// Where an article or a chapter appeared: `Македонски јазик, 4/2, 45–47`.
pub fn place_in_host(work: Work<'_>) -> String {
    let parts = [work.host(), &work.record.issue, &work.record.pages]
        .into_iter()
        .filter(|part| work.is_part() && !part.is_empty());
    parts.collect::<Vec<_>>().join(", ")
}

fn elements(xml: &mut Xml, work: Work<'_>, field: RecordField) {
    use RecordField as F;
    let record = work.record;
    match field {
        F::Kind => xml.leaves("dc:type", ["Text", record.kind.word()]),
        F::Genre => xml.leaves("dc:type", record.genre().map(Genre::word)),
        F::Title => xml
            .leaf("dc:title", record.heading())
            .leaf("dc:description", &Line::of(record).to_string()),
        F::ParallelTitles => xml.leaves("dc:title", &record.parallel_titles),
        F::Authors => xml.leaves("dc:creator", &record.authors),
        F::Editors => xml.leaves("dc:contributor", work.editors()),
        F::Translators => xml.leaves("dc:contributor", &record.translators),
        F::Contributors => xml.leaves("dc:contributor", &record.contributors),
        F::Subjects => xml.leaves("dc:subject", &record.subjects),
        F::Source => xml.leaf("dc:source", &place_in_host(work)),
        F::Publisher => xml.leaf("dc:publisher", work.publisher()),
        F::Year => xml.leaf("dc:date", &work.iso_date()),
        F::Annotation => xml.leaf("dc:description", &record.annotation),
        F::Classes => xml.leaves(
            "dc:subject",
            work.classes()
                .flat_map(|class| [&class.name, &class.name_en]),
        ),
        F::Language => xml.leaf("dc:language", work.language()),
        F::Keywords => xml.leaves("dc:subject", &record.keywords),
        F::Url => xml.leaf("dc:relation", &record.url),
        // These fields are written among the identifiers, in other elements, or in the work's
        // printed line.
        F::Volume
        | F::Number
        | F::Doi
        | F::Isbn
        | F::Compilers
        | F::EtAl
        | F::Responsibility
        | F::Collection
        | F::Issue
        | F::IssueVolume
        | F::IssueNumber
        | F::Place
        | F::YearText
        | F::Date
        | F::Pages
        | F::Edition
        | F::Series
        | F::Notes
        | F::Reviews => xml,
        F::PrintedNumber
        | F::Bodies
        | F::FullNames
        | F::Issn
        | F::Accessed
        | F::Extra
        | F::Text
        | F::Verbatim
        | F::Warnings => xml,
    };
}

/// Writes one record as an `oai_dc:dc` element.
pub fn record(xml: &mut Xml, work: Work<'_>) {
    let location = format!("{NAMESPACE} {SCHEMA}");
    xml.open(
        "oai_dc:dc",
        &[
            ("xmlns:oai_dc", NAMESPACE),
            ELEMENTS,
            SCHEMA_INSTANCE,
            ("xsi:schemaLocation", &location),
        ],
    );
    fill_and_close(xml, work);
}

/// Writes one record as SRU's `srw_dc:dc` element.
pub fn for_sru(xml: &mut Xml, work: Work<'_>) {
    fill_and_close(
        xml.open(
            "srw_dc:dc",
            &[("xmlns:srw_dc", "info:srw/schema/1/dc-schema"), ELEMENTS],
        ),
        work,
    );
}

fn fill_and_close(xml: &mut Xml, work: Work<'_>) {
    RecordField::ALL
        .iter()
        .for_each(|field| elements(xml, work, *field));
    xml.leaves("dc:identifier", identifiers(work))
        .leaf("dc:rights", work.context.rights())
        .close();
}
