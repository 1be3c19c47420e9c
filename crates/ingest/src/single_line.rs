//! Reads one description by itself, as an editor pastes it.

use bmj_model::Record;
use bmj_reference::{Context, Text};

use crate::volume;

/// Reads one description, with or without its number.
pub fn parse_line(line: &str, context: &Context) -> Record {
    let text = bmj_text::tidy(line);
    let number = volume::number(&text);
    let description =
        Text::new(&text, &[]).after(number.as_ref().map_or(0, |number| number.text_start));
    let mut context = std::borrow::Cow::Borrowed(context);
    if volume::is_foreign([text.as_str()].into_iter()) {
        context.to_mut().is_foreign = true;
    }
    let record = bmj_reference::parse(description, &context);
    let printed_number = volume::inserted_number(&text)
        .unwrap_or_default()
        .to_owned();
    let mut record = Record {
        number: number.and_then(|number| number.value).unwrap_or(0),
        printed_number,
        text,
        verbatim: true,
        ..record
    };
    bmj_reference::fill_in_repeated_names(&mut record, None);
    record
}

/// A record's line without the number that it starts with.
pub fn without_number(line: &str) -> &str {
    &line[volume::number(line).map_or(0, |number| number.text_start)..]
}
