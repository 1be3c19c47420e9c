//! Reviews and replies, each after a `|`.

use bmj_model::{Doubt, Record, Review};

use super::article;
use crate::context::Context;
use crate::names::{self, Order};
use crate::pieces::{expressions, group};
use crate::text::Text;
use crate::values::trimmed;

expressions! {
    /// `Одговор:`, `Рец.:`
    LABEL = r"(?i) ^ (?: (?<reply> одговор | одг\. | реплика | ответ | odgovor | reply | response | rejoinder | antwort | réponse ) [^:\d]{0,30}
                      | рец\. | рецензија | приказ | дискусија | rec\. | rev\. | review | rez\. | c\.\s?r\. ) \s? : \s?";

    /// `Конески, Блаже: За еден речник. – `, before the periodical
    OWN_TITLE = r"^ (?<names> [^:\d]+ ) : \s? (?: (?<title> .+? ) \s? %DASH% \s )?";

    /// `Ристо Елимов [одговор]`, `(Ристо Елимов)`
    SIGNATURE = r"^ [\s.,:;–—-]* \(? (?<names> .*? ) \)? \.? (?: (?: ^ | \s ) [\[(] (?<note> .* ) [\])] \.? )? $";

    /// `одговор`, in a note
    REPLY = r"(?i) ^ (?: одговор | реплика | ответ | odgovor | reply )";
}

/// Adds one review or reply to the record. What cannot be read stays as its note, with a warning.
pub fn read(text: Text<'_>, record: &mut Record, context: &Context) {
    let mut review = Review::default();
    let mut text = text.trim();
    if let Some(label) = LABEL.captures(text.text) {
        review.reply = label.name("reply").is_some();
        text = text.after(label[0].len());
    }
    if let Some(found) = OWN_TITLE.captures(text.text)
        && let Some(authors) = names::list(group(&found, "names"), Order::FamilyFirst, context)
    {
        review.authors = authors;
        review.note = trimmed(group(&found, "title")).to_owned();
        text = text.after(found[0].len());
    }
    match article::read(text, context) {
        Some(appearance) => {
            (review.source, review.issue, review.pages) =
                (appearance.source, appearance.issue, appearance.pages);
            let when = appearance.when;
            (review.year, review.year_text, review.date) = (when.year, when.year_text, when.date);
            if !read_signature(appearance.rest, &mut review, context) || review.year.is_none() {
                record.warn(Doubt::UnclearReview, text.text);
            }
        }
        None if text.text.is_empty() && review.authors.is_empty() => return,
        None => {
            review.note = [review.note.as_str(), text.text]
                .join(" ")
                .trim()
                .to_owned();
            record.warn(Doubt::UnclearReview, text.text);
        }
    }
    review.reply |= REPLY.is_match(&review.note);
    record.reviews.push(review);
}

/// Returns whether all of the text was understood.
fn read_signature(text: &str, review: &mut Review, context: &Context) -> bool {
    let Some(found) = SIGNATURE.captures(text) else {
        return false;
    };
    let (mut signed, mut note) = (group(&found, "names"), group(&found, "note"));
    let reviewers = |text: &str| {
        let ends_with_initial = text
            .rsplit([' ', '.'])
            .next()
            .is_some_and(|word| word.chars().count() == 1);
        names::list(
            &if ends_with_initial {
                format!("{text}.")
            } else {
                text.to_owned()
            },
            Order::GivenFirst,
            context,
        )
    };
    if signed.is_empty() && text.contains('(') && reviewers(note).is_some() {
        (signed, note) = (note, "");
    }
    let authors = reviewers(signed);
    let unread = if authors.is_some() { "" } else { signed };
    review.authors.extend(authors.unwrap_or_default());
    let notes: Vec<&str> = [review.note.as_str(), unread, note]
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect();
    review.note = notes.join(". ");
    unread.is_empty()
}
