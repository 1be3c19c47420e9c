//! The errors of SRU.

use crate::xml::Xml;

/// An SRU diagnostic: an error with its standard number and message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    number: u8,
    message: &'static str,
    details: String,
}

impl Diagnostic {
    pub(super) fn new(number: u8, message: &'static str, details: &str) -> Diagnostic {
        Diagnostic {
            number,
            message,
            details: details.chars().take(200).collect(),
        }
    }

    /// The diagnostic for a well-formed query that the search refuses as too broad.
    pub fn too_broad() -> Diagnostic {
        Diagnostic::new(29, "Masked words too short", "")
    }

    pub(super) fn write(&self, xml: &mut Xml) {
        xml.open("srw:diagnostics", &[]).open(
            "diagnostic",
            &[("xmlns", "http://www.loc.gov/zing/srw/diagnostic/")],
        );
        xml.leaf("uri", &format!("info:srw/diagnostic/1/{}", self.number))
            .leaf("details", &self.details)
            .leaf("message", self.message)
            .close()
            .close();
    }
}
