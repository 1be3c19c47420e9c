//! Adds to the thesaurus, and changes it.

use bmj_model::{Concept, Message, limits};

use super::cautions;
use crate::Result;
use crate::error::refusal;
use crate::writer::Writer;

pub async fn add(writer: &mut Writer, concept: Concept) -> Result<Message> {
    if writer
        .authorities()?
        .thesaurus()
        .contains_key(&concept.name)
    {
        return refusal(
            Message::new("error-concept-taken").with("name", concept.name),
            "en",
        );
    }
    save(writer, concept).await
}

pub async fn save(writer: &mut Writer, concept: Concept) -> Result<Message> {
    let lengths = Vec::from_iter(concept.all_terms().map(|(_, term)| term.chars().count()));
    if !(2..=limits::CONCEPT_TERMS).contains(&lengths.len())
        || lengths
            .iter()
            .any(|length| *length > limits::TERM_CHARACTERS)
    {
        let message = Message::new("error-concept-size")
            .with("terms", limits::CONCEPT_TERMS)
            .with("letters", limits::TERM_CHARACTERS);
        return refusal(message, "en");
    }
    let before = writer
        .authorities()?
        .thesaurus()
        .remove(&concept.name)
        .unwrap_or_default();
    writer
        .cautions
        .extend(cautions::about_concept(&concept, &before));
    writer.put(&concept).await?;
    Ok(Message::new("action-save-concept").with("name", concept.name))
}
