//! Answers the requests of OAI-PMH 2.0, the protocol by which other catalogues harvest our records.

mod fault;
mod metadata;
mod request;

use std::collections::BTreeSet;

use bmj_model::{Record, Stamped};

use crate::xml::{SCHEMA_INSTANCE, Xml};
use crate::{Context, Work};
pub use fault::Fault;
pub use metadata::Metadata;
use request::{IDENTIFIER, set_spec};
pub use request::{Listing, Request};

/// How many records one answer lists before the harvester has to ask for more.
pub const PAGE_SIZE: usize = 100;
const NAMESPACE: &str = "http://www.openarchives.org/OAI/2.0/";

/// What is needed to answer one request. Its methods give the answers as XML.
pub struct Response<'a> {
    pub context: Context<'a>,
    pub now: &'a str,
    pub arguments: &'a [(String, String)],
    /// The records of the collections that contain the chapters in the answer.
    pub collections: &'a [Record],
}

impl Response<'_> {
    fn start(&self, shows_arguments: bool) -> Xml {
        let shown: Vec<(&str, &str)> = self
            .arguments
            .iter()
            .filter(|_| shows_arguments)
            .map(|(name, value)| (name.as_str(), value.as_str()))
            .collect();
        let mut xml = Xml::document();
        xml.open(
            "OAI-PMH",
            &[
                ("xmlns", NAMESPACE),
                SCHEMA_INSTANCE,
                (
                    "xsi:schemaLocation",
                    &format!("{NAMESPACE} {NAMESPACE}OAI-PMH.xsd"),
                ),
            ],
        );
        xml.leaf("responseDate", self.now)
            .leaf_with("request", &shown, &self.context.url("/oai"));
        xml
    }

    /// The answer that reports an error to the harvester.
    pub fn fault(&self, fault: &Fault) -> String {
        self.start(!matches!(fault.code, "badVerb" | "badArgument"))
            .leaf_with("error", &[("code", fault.code)], &fault.text)
            .finish()
    }

    /// The answer to `Identify`, which describes the site. `earliest` is the time of the
    /// catalogue's first change.
    pub fn identity(&self, earliest: &str) -> String {
        self.start(true)
            .open("Identify", &[])
            .leaf("repositoryName", self.context.site_name())
            .leaf("baseURL", &self.context.url("/oai"))
            .leaf("protocolVersion", "2.0")
            .leaf("adminEmail", self.context.email())
            .leaf("earliestDatestamp", earliest)
            .leaf("deletedRecord", "persistent")
            .leaf("granularity", "YYYY-MM-DDThh:mm:ssZ")
            .leaf("compression", "gzip")
            .finish()
    }

    /// The answer to `ListMetadataFormats`.
    pub fn formats(&self) -> String {
        let mut xml = self.start(true);
        xml.open("ListMetadataFormats", &[]);
        for Metadata {
            prefix,
            schema,
            namespace,
            ..
        } in Metadata::ALL
        {
            xml.open("metadataFormat", &[])
                .leaf("metadataPrefix", prefix)
                .leaf("schema", schema)
                .leaf("metadataNamespace", namespace)
                .close();
        }
        xml.finish()
    }

    /// The answer to `ListSets`: each volume, and each of its classes.
    pub fn sets(&self) -> String {
        let (mut xml, authorities) = (self.start(true), self.context.authorities);
        if authorities.volumes.is_empty() {
            return self.fault(&Fault::new("noSetHierarchy", "There are no volumes yet."));
        }
        xml.open("ListSets", &[]);
        for (number, volume) in &authorities.volumes {
            let mut set = |spec: String, name: &str| {
                _ = xml
                    .open("set", &[])
                    .leaf("setSpec", &spec)
                    .leaf(
                        "setName",
                        format!("Том {number}: {name}").trim_end_matches([':', ' ']),
                    )
                    .close()
            };
            set(set_spec(*number, None), &volume.title);
            authorities
                .classes_of(*number)
                .for_each(|class| set(set_spec(*number, Some(&class.code)), &class.heading()));
        }
        xml.finish()
    }

    fn header(
        &self,
        xml: &mut Xml,
        Stamped {
            id,
            changed,
            record,
            is_live,
        }: &Stamped,
    ) {
        let classes = record
            .iter()
            .flat_map(|record| &record.classes)
            .flat_map(|code| self.context.authorities.class_path(id.volume, code));
        let codes: BTreeSet<_> = classes
            .map(|class| Some(&class.code))
            .chain([None])
            .collect();
        xml.open(
            "header",
            &[("status", if *is_live { "" } else { "deleted" })],
        )
        .leaf("identifier", &format!("{IDENTIFIER}{id}"))
        .leaf("datestamp", changed);
        xml.leaves(
            "setSpec",
            codes.into_iter().map(|code| set_spec(id.volume, code)),
        )
        .close();
    }

    fn item(&self, xml: &mut Xml, stamped: &Stamped, metadata: &Metadata) {
        self.header(xml.open("record", &[]), stamped);
        if let Some(record) = stamped.record.as_ref().filter(|_| stamped.is_live) {
            (metadata.write)(
                xml.open("metadata", &[]),
                Work::among(record, self.collections, self.context),
            );
            xml.close();
        }
        xml.close().text("\n");
    }

    /// The answer to `GetRecord`: one record in the format that was asked for.
    pub fn record(&self, stamped: &Stamped, metadata: &Metadata) -> String {
        let mut xml = self.start(true);
        self.item(xml.open("GetRecord", &[]), stamped, metadata);
        xml.finish()
    }

    /// One page of the answer to `ListRecords` or `ListIdentifiers`. When more pages follow,
    /// `found` must hold one record more than [`PAGE_SIZE`].
    pub fn list(
        &self,
        listing: &Listing,
        found: &[Stamped],
        (done, total): (usize, usize),
    ) -> String {
        let (page, more) = found.split_at(found.len().min(PAGE_SIZE));
        let Some(last) = page.last() else {
            return self.fault(&Fault::no_records());
        };
        let mut xml = self.start(true);
        xml.open(
            if listing.with_metadata {
                "ListRecords"
            } else {
                "ListIdentifiers"
            },
            &[],
        );
        for stamped in page {
            if listing.with_metadata {
                self.item(&mut xml, stamped, listing.metadata)
            } else {
                self.header(&mut xml, stamped)
            }
        }
        // The total is corrected on each page, because edits can change the list's length during a
        // harvest.
        let total = if more.is_empty() {
            done + page.len()
        } else {
            total.max(done + found.len())
        };
        if done > 0 || !more.is_empty() {
            xml.open(
                "resumptionToken",
                &[
                    ("completeListSize", &total.to_string()),
                    ("cursor", &done.to_string()),
                ],
            );
            xml.text(
                &more
                    .first()
                    .map(|_| listing.token(last.id, done + page.len(), total))
                    .unwrap_or_default(),
            );
        }
        xml.finish()
    }
}
