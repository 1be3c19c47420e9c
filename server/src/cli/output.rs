//! Turns messages and errors into lines for the terminal.

use std::io::{self, Write};

use bmj_app::Language;
use bmj_model::Message;

/// The message's text in English, which is the language of the command line.
pub fn say(message: &Message) -> String {
    Language::English.tell(message)
}

/// Prints a line to standard error, and ignores a failure to write.
pub fn report(line: impl std::fmt::Display) {
    writeln!(io::stderr(), "{line}").ok();
}

/// Describes an error and its causes in one line. The chain of causes ends at the first that has a
/// message for users.
pub fn explain(error: &anyhow::Error) -> String {
    let mut parts = Vec::new();
    for cause in error.chain() {
        let message = cause
            .downcast_ref::<Message>()
            .cloned()
            .or(cause.downcast_ref().map(bmj_catalog::Error::message));
        parts.push(message.as_ref().map_or_else(|| cause.to_string(), say));
        if message.is_some() {
            break;
        }
    }
    parts.join(": ").replace('\n', " ")
}
