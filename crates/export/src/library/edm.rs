//! Writes records in the Europeana Data Model (EDM), with the persons and classes that they refer
//! to.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::io::Write;

use bmj_model::{Class, Genre, Person, RecordField, Role};
use bmj_text::{Language, Script};

use super::dublin_core;
use crate::xml::{SCHEMA_INSTANCE, Xml};
use crate::{Context, Line, Result, Selection, Work, class_path, person_path, record_path};

/// The XML namespace of RDF, in which EDM is written.
pub const NAMESPACE: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
/// Where harvesters find EDM's schema.
pub const SCHEMA: &str = "http://www.europeana.eu/schemas/edm/EDM.xsd";

fn open(xml: &mut Xml) {
    xml.open(
        "rdf:RDF",
        &[
            ("xmlns:rdf", NAMESPACE),
            dublin_core::ELEMENTS,
            ("xmlns:dcterms", "http://purl.org/dc/terms/"),
            ("xmlns:edm", "http://www.europeana.eu/schemas/edm/"),
            ("xmlns:ore", "http://www.openarchives.org/ore/terms/"),
            ("xmlns:owl", "http://www.w3.org/2002/07/owl#"),
            ("xmlns:rdaGr2", "http://rdvocab.info/ElementsGr2/"),
            ("xmlns:skos", "http://www.w3.org/2004/02/skos/core#"),
            SCHEMA_INSTANCE,
            ("xsi:schemaLocation", &format!("{NAMESPACE} {SCHEMA}")),
        ],
    );
}

fn link(xml: &mut Xml, name: &str, url: &str) {
    xml.empty(name, &[("rdf:resource", url)]);
}

fn properties(xml: &mut Xml, work: Work<'_>, field: RecordField) {
    use RecordField as F;
    let (record, context) = (work.record, work.context);
    let mut links = |name: &str, paths: Vec<String>| {
        paths
            .iter()
            .for_each(|path| link(xml, name, &context.url(path)))
    };
    let persons = |role| {
        record
            .names(role)
            .iter()
            .map(|name| person_path(&work.person(name).name))
            .collect()
    };
    match field {
        F::Kind => _ = xml.leaf_with("dc:type", &[("xml:lang", "en")], record.kind.word()),
        F::Genre => {
            _ = xml.leaf_with(
                "dc:type",
                &[("xml:lang", "en")],
                record.genre().map_or("", Genre::word),
            )
        }
        F::Title => {
            let language = work.language();
            let is_a_code = (2..=3).contains(&language.len())
                && language.bytes().all(|b| b.is_ascii_lowercase());
            xml.leaf_with(
                "dc:title",
                &[("xml:lang", if is_a_code { language } else { "" })],
                record.heading(),
            );
            xml.leaf("dc:description", &Line::of(record).to_string());
        }
        F::ParallelTitles => _ = xml.leaves("dcterms:alternative", &record.parallel_titles),
        F::Authors => links("dc:creator", persons(Role::Author)),
        F::Editors => links("dc:contributor", persons(Role::Editor)),
        F::Compilers => links("dc:contributor", persons(Role::Compiler)),
        F::Translators => links("dc:contributor", persons(Role::Translator)),
        F::Contributors => links("dc:contributor", persons(Role::Contributor)),
        F::Subjects => links("dc:subject", persons(Role::Subject)),
        F::Source => _ = xml.leaf("dcterms:isPartOf", &dublin_core::place_in_host(work)),
        F::Collection => links(
            "dcterms:isPartOf",
            Vec::from_iter(record.collection.map(|id| record_path(id) + "#work")),
        ),
        F::Publisher => _ = xml.leaf("dc:publisher", work.publisher()),
        F::Year => _ = xml.leaf("dcterms:issued", &work.iso_date()),
        F::Pages => {
            _ = xml.leaf(
                "dcterms:extent",
                if work.has_extent() { &record.pages } else { "" },
            )
        }
        F::Annotation => _ = xml.leaf("dc:description", &record.annotation),
        F::Classes => links(
            "dc:subject",
            work.classes()
                .map(|class| class_path(&class.id()))
                .collect(),
        ),
        F::Reviews => _ = xml.leaves("dcterms:isReferencedBy", work.reviews()),
        // Europeana requires a language for every text, so an unknown language is written as `und`
        // (undetermined).
        F::Language => {
            _ = xml.leaf(
                "dc:language",
                if work.language().is_empty() {
                    "und"
                } else {
                    work.language()
                },
            )
        }
        F::Keywords => _ = xml.leaves("dc:subject", &record.keywords),
        // These fields are written among the identifiers, in other properties, or in the work's
        // printed line.
        F::Volume
        | F::Number
        | F::Doi
        | F::Isbn
        | F::EtAl
        | F::Responsibility
        | F::Issue
        | F::IssueVolume
        | F::IssueNumber
        | F::Place
        | F::YearText
        | F::Date
        | F::Edition
        | F::Series
        | F::Notes => {}
        F::PrintedNumber
        | F::Bodies
        | F::FullNames
        | F::Issn
        | F::Url
        | F::Accessed
        | F::Extra
        | F::Text
        | F::Verbatim
        | F::Warnings => {}
    }
}

fn object(xml: &mut Xml, work: Work<'_>) {
    xml.open("edm:ProvidedCHO", &[("rdf:about", &(work.url() + "#work"))]);
    RecordField::ALL
        .iter()
        .for_each(|field| properties(xml, work, *field));
    xml.leaves("dc:identifier", dublin_core::identifiers(work))
        .leaf("edm:type", "TEXT")
        .close();
}

fn aggregation(xml: &mut Xml, work: Work<'_>) {
    let (url, provider) = (work.url(), work.context.provider());
    xml.open(
        "ore:Aggregation",
        &[("rdf:about", &format!("{url}#aggregation"))],
    );
    link(xml, "edm:aggregatedCHO", &format!("{url}#work"));
    link(
        xml.leaf("edm:dataProvider", provider),
        "edm:isShownAt",
        &url,
    );
    link(
        xml.leaf("edm:provider", provider),
        "edm:rights",
        work.context.rights(),
    );
    xml.close();
}

fn agent(xml: &mut Xml, url: &str, person: &Person, of_record: Language) {
    let in_script = |script: Script| person.forms().find(|form| Script::of(form) == script);
    let cyrillic = in_script(Script::Cyrillic);
    let language = cyrillic
        .filter(|form| !of_record.can_write(form))
        .map_or(of_record, Language::of);
    let latin = in_script(Script::Latin)
        .map(str::to_owned)
        .or(cyrillic.map(|form| language.romanise(form)))
        .unwrap_or(person.name.clone());
    let [born, died] = [person.born, person.died]
        .map(|year| year.map(|year| year.to_string()).unwrap_or_default());
    xml.open("edm:Agent", &[("rdf:about", url)])
        .leaf_with(
            "skos:prefLabel",
            &[("xml:lang", language.code())],
            cyrillic.unwrap_or_default(),
        )
        .leaf_with(
            "skos:prefLabel",
            &[(
                "xml:lang",
                &cyrillic
                    .map(|_| format!("{}-Latn", language.code()))
                    .unwrap_or_default(),
            )],
            &latin,
        )
        .leaves(
            "skos:altLabel",
            person
                .forms()
                .filter(|form| Some(*form) != cyrillic && *form != latin),
        )
        .leaf("rdaGr2:dateOfBirth", &born)
        .leaf("rdaGr2:dateOfDeath", &died);
    person.identifiers().for_each(|(.., url)| {
        link(
            xml,
            "owl:sameAs",
            &url.replace("https://www.wikidata", "http://www.wikidata"),
        )
    });
    xml.close();
}

fn concept(xml: &mut Xml, url: &str, class: &Class, above: Option<&Class>, context: Context<'_>) {
    xml.open("skos:Concept", &[("rdf:about", url)]).leaf_with(
        "skos:prefLabel",
        &[("xml:lang", "mk")],
        &class.name,
    );
    xml.leaf_with("skos:prefLabel", &[("xml:lang", "en")], &class.name_en);
    above
        .into_iter()
        .for_each(|above| link(xml, "skos:broader", &context.url(&class_path(&above.id()))));
    xml.leaf("skos:notation", &class.code.to_string()).close();
}

/// The persons and classes that the output already describes, kept as hashes of their URLs, so that
/// each is written once.
#[derive(Default)]
struct Described(RandomState, HashSet<u64>);

impl Described {
    fn is_new(&mut self, url: &str) -> bool {
        self.1.insert(self.0.hash_one(url))
    }
}

fn describe(xml: &mut Xml, work: Work<'_>, described: &mut Described) {
    let (record, context) = (work.record, work.context);
    object(xml, work);
    for (_, name) in record.credits().filter(|(role, _)| *role != Role::Reviewer) {
        let person = work.person(name);
        let url = context.url(&person_path(&person.name));
        if described.is_new(&url) {
            agent(xml, &url, &person, crate::language_of(record));
        }
    }
    for path in record
        .classes
        .iter()
        .map(|code| context.authorities.class_path(record.volume, code))
    {
        for (at, class) in path.iter().enumerate() {
            let url = context.url(&class_path(&class.id()));
            if described.is_new(&url) {
                concept(xml, &url, class, path[..at].last().copied(), context);
            }
        }
    }
    aggregation(xml, work);
}

/// Writes one record with the persons and classes that it refers to, for OAI-PMH.
pub fn record(xml: &mut Xml, work: Work<'_>) {
    open(xml);
    describe(xml, work, &mut Described::default());
    xml.close();
}

/// Writes the records as one RDF document.
pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    let (mut xml, mut described) = (Xml::document(), Described::default());
    open(&mut xml);
    selection.for_each(|work| {
        describe(&mut xml, work, &mut described);
        xml.flush(out)
    })?;
    Ok(out.write_all(xml.finish().as_bytes())?)
}
