//! The errors of OAI-PMH.

/// An OAI-PMH error, with its standard code and an explanation.
pub struct Fault {
    pub(super) code: &'static str,
    pub(super) text: String,
}

impl Fault {
    pub(super) fn new(code: &'static str, text: &str) -> Fault {
        Fault {
            code,
            text: text.to_owned(),
        }
    }

    pub(super) fn bad_argument(text: String) -> Fault {
        Fault {
            code: "badArgument",
            text,
        }
    }

    pub(super) fn bad_token() -> Fault {
        Fault::new("badResumptionToken", "This is no token of ours.")
    }

    pub(super) fn no_records() -> Fault {
        Fault::new("noRecordsMatch", "No record matches.")
    }

    /// The error for an identifier that names no record.
    pub fn no_such_record() -> Fault {
        Fault::new(
            "idDoesNotExist",
            "There is no such record. An identifier looks like oai:bmj:2/1107.",
        )
    }
}
