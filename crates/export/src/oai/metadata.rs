//! The formats in which OAI-PMH offers records.

use super::Fault;
use crate::Work;
use crate::library::{dublin_core, edm, marcxml};
use crate::xml::Xml;

/// A metadata format in which records can be harvested.
pub struct Metadata {
    pub(super) prefix: &'static str,
    pub(super) schema: &'static str,
    pub(super) namespace: &'static str,
    pub(super) write: fn(&mut Xml, Work<'_>),
}

impl Metadata {
    pub(super) const ALL: &[Metadata] = &[
        Metadata {
            prefix: "oai_dc",
            schema: dublin_core::SCHEMA,
            namespace: dublin_core::NAMESPACE,
            write: dublin_core::record,
        },
        Metadata {
            prefix: "marcxml",
            schema: marcxml::SCHEMA,
            namespace: marcxml::NAMESPACE,
            write: marcxml::record,
        },
        Metadata {
            prefix: "edm",
            schema: edm::SCHEMA,
            namespace: edm::NAMESPACE,
            write: edm::record,
        },
    ];

    pub(super) fn named(prefix: &str) -> Result<&'static Metadata, Fault> {
        Metadata::ALL
            .iter()
            .find(|metadata| metadata.prefix == prefix)
            .ok_or_else(|| {
                Fault::new(
                    "cannotDisseminateFormat",
                    "The formats are oai_dc, marcxml and edm.",
                )
            })
    }
}
