//! Describes, joins and splits persons, and corrects their name forms.

use std::collections::HashMap;

use bmj_model::{Message, Person, Record};

use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, links};

/// Replaces the `old` persons with `new`. A person with one name form and no other details is not
/// stored.
async fn replace(writer: &mut Writer, old: &[&Person], new: Person) -> Result<()> {
    for person in old {
        writer.remove(*person).await?;
    }
    if new == Person::named(&new.name) {
        Ok(())
    } else {
        writer.put(&new).await
    }
}

fn with_forms(person: Person, name: &str, forms: impl Iterator<Item = String>) -> Person {
    let mut aliases: Vec<String> = forms.filter(|form| form != name).collect();
    aliases.sort();
    aliases.dedup();
    Person {
        name: name.to_owned(),
        aliases,
        ..person
    }
}

fn united(kept: &Person, other: &Person) -> Person {
    let either = |own: &String, other: &String| {
        if own.is_empty() {
            other.clone()
        } else {
            own.clone()
        }
    };
    let described = Person {
        born: kept.born.or(other.born),
        died: kept.died.or(other.died),
        wikidata: either(&kept.wikidata, &other.wikidata),
        viaf: either(&kept.viaf, &other.viaf),
        orcid: either(&kept.orcid, &other.orcid),
        conor: either(&kept.conor, &other.conor),
        ..Person::default()
    };
    with_forms(
        described,
        &kept.name,
        kept.forms().chain(other.forms()).map(str::to_owned),
    )
}

/// Saves what is known of a person. A new preferred form is added to the person's forms.
pub async fn save(writer: &mut Writer, old: String, person: Person) -> Result<Message> {
    let authorities = writer.authorities().await?;
    let (old, name) = (authorities.person_or_form(&old), person.name.clone());
    if authorities.person(&name).is_some_and(|other| *other != old) {
        return refusal(Message::new("error-form-taken").with("name", name), "name");
    }
    replace(
        writer,
        &[&old],
        with_forms(person, &name, old.forms().map(str::to_owned)),
    )
    .await?;
    Ok(Message::new("action-save-person").with("name", name))
}

/// Makes two persons one, with the name forms of both.
pub async fn join(writer: &mut Writer, kept: String, joined: String) -> Result<Message> {
    let authorities = writer.authorities().await?;
    let (one, other) = (
        authorities.person_or_form(&kept),
        authorities.person_or_form(&joined),
    );
    if one == other {
        return refusal(Message::new("error-already-one-person"), "other");
    }
    replace(writer, &[&one, &other], united(&one, &other)).await?;
    Ok(Message::new("action-join-persons")
        .with("kept", one.name)
        .with("joined", other.name))
}

/// Joins each pair in turn, and skips a pair that is already one person.
pub async fn join_pairs(writer: &mut Writer, pairs: Vec<[String; 2]>) -> Result<Message> {
    let authorities = writer.authorities().await?;
    // `authorities` lacks this batch's own joins, so their results are kept here by name form.
    let mut joined: HashMap<String, Person> = HashMap::new();
    let mut count = 0;
    for pair in pairs {
        let [kept, other] = pair.map(|form| {
            joined
                .get(&form)
                .cloned()
                .unwrap_or_else(|| authorities.person_or_form(&form))
        });
        if kept.name != other.name {
            let both = united(&kept, &other);
            joined.extend(both.forms().map(|form| (form.to_owned(), both.clone())));
            replace(writer, &[&kept, &other], both).await?;
            count += 1;
        }
    }
    Ok(Message::new("action-join-pairs").with("count", count))
}

/// Detaches a name form from its person, so that the form counts as a separate person.
pub async fn split(writer: &mut Writer, form: String) -> Result<Message> {
    let old = writer.authorities().await?.person_or_form(&form);
    let others = || old.forms().filter(|other| *other != form);
    let name = others().next().ok_or(Message::new("error-only-form"))?;
    replace(
        writer,
        &[&old],
        with_forms(old.clone(), name, others().map(str::to_owned)),
    )
    .await?;
    Ok(Message::new("action-split-person")
        .with("form", &form)
        .with("name", name))
}

fn correct_in(record: &mut Record, wrong: &str, right: &str) {
    let before = record.clone();
    record
        .names_mut()
        .filter(|name| *name == wrong && before.full_name(name) == wrong)
        .for_each(|name| right.clone_into(name));
    record
        .full_names
        .values_mut()
        .filter(|full| *full == wrong)
        .for_each(|full| right.clone_into(full));
    record.full_names.retain(|printed, full| printed != full);
    record.responsibility = before.responsibility.replace(
        &before.name(wrong).in_natural_order(),
        &record.name(right).in_natural_order(),
    );
    record.keep_responsibility_true(&before);
}

/// Replaces a misspelt name form, in its person and in every record.
pub async fn correct(writer: &mut Writer, wrong: String, right: String) -> Result<Message> {
    let authorities = writer.authorities().await?;
    let (old, other) = (
        authorities.person_or_form(&wrong),
        authorities.person_or_form(&right),
    );
    let both = if old.name == wrong {
        united(&other, &old)
    } else {
        united(&old, &other)
    };
    let forms = both
        .forms()
        .filter(|form| *form != wrong)
        .map(str::to_owned)
        .chain([right.clone()]);
    replace(
        writer,
        &[&old, &other],
        with_forms(both.clone(), &both.name, forms),
    )
    .await?;
    writer
        .correct_linked(vec![links::name(&wrong)], |record| {
            correct_in(record, &wrong, &right)
        })
        .await?;
    Ok(Message::new("action-correct-name")
        .with("wrong", wrong)
        .with("right", right))
}
