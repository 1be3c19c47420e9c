//! Describes, joins and splits persons.

use std::collections::{HashMap, HashSet};

use bmj_model::{Message, Person};
use serde_json::json;
use sqlx::types::Json;

use super::cautions;
use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, links};

/// Replaces the `old` persons with `new`. A person with one name form and no other details is not
/// stored.
pub async fn replace(writer: &mut Writer, old: &[&Person], new: Person) -> Result<()> {
    for person in old {
        writer.remove(*person).await?;
    }
    if new == Person::named(&new.name) {
        Ok(())
    } else {
        writer.put(&new).await
    }
}

pub fn with_forms(person: Person, name: &str, forms: impl Iterator<Item = String>) -> Person {
    let mut aliases: Vec<String> = forms.filter(|form| form != name).collect();
    aliases.sort();
    aliases.dedup();
    Person {
        name: name.to_owned(),
        aliases,
        ..person
    }
}

pub fn united(kept: &Person, other: &Person) -> Person {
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
    let authorities = writer.authorities()?;
    let (old, name) = (authorities.person_or_form(&old), person.name.clone());
    if authorities.person(&name).is_some_and(|other| *other != old) {
        return refusal(Message::new("error-form-taken").with("name", name), "name");
    }
    writer
        .cautions
        .extend(cautions::about_person(&person, &old));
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
    let authorities = writer.authorities()?;
    let (one, other) = (
        authorities.person_or_form(&kept),
        authorities.person_or_form(&joined),
    );
    if one == other {
        return refusal(Message::new("error-already-one-person"), "other");
    }
    let links = one.forms().chain(other.forms()).map(links::name).collect();
    let used = writer.users_of(&links).await?;
    for person in [&one, &other] {
        if !person
            .forms()
            .any(|form| used.iter().any(|(_, link)| *link == links::name(form)))
        {
            writer
                .cautions
                .push(Message::new("caution-unknown-name").with("name", &person.name));
        }
    }
    replace(writer, &[&one, &other], united(&one, &other)).await?;
    Ok(Message::new("action-join-persons")
        .with("kept", one.name)
        .with("joined", other.name))
}

/// Joins each pair in turn, and skips a pair that is already one person.
pub async fn join_pairs(writer: &mut Writer, pairs: Vec<[String; 2]>) -> Result<Message> {
    let authorities = writer.authorities()?;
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

/// Returns the persons that were joined when this form came to `person`, the form's own person first,
/// and the person that the join made.
async fn last_join(writer: &mut Writer, form: &str) -> Result<Option<([Person; 2], Person)>> {
    let query = sqlx::query!(
        r#"SELECT action, after AS "after!: Json<Person>" FROM revisions JOIN actions a ON id = action
           WHERE subject = 'person' AND summary->>'key' IN ('action-join-persons', 'action-join-pairs')
               AND (after->>'name' = $1 OR after->'aliases' ? $1)
               AND NOT EXISTS (SELECT FROM actions later WHERE later.undoes = a.id
                               AND NOT EXISTS (SELECT FROM actions redo WHERE redo.undoes = later.id))
           ORDER BY action"#,
        form,
    );
    // A later join may have added others to the form's person, so the form's own join is the last one
    // in which the form was a preferred name and lost that place, or else the last of all.
    let mut joins = Vec::from_iter(
        query
            .fetch_all(writer.connection())
            .await?
            .into_iter()
            .rev(),
    );
    joins.sort_by_key(|join| join.after.name == form);
    for join in joins {
        let (own, joined) = (
            version_at(writer, form, join.action - 1).await?,
            join.after.0,
        );
        let mut rest: Option<Person> = None;
        for other in joined
            .forms()
            .filter(|it| own.forms().all(|own| own != *it))
        {
            if rest
                .iter()
                .flat_map(Person::forms)
                .all(|known| known != other)
            {
                let other = version_at(writer, other, join.action - 1).await?;
                rest = Some(rest.map_or(other.clone(), |rest| united(&rest, &other)));
            }
        }
        if let Some(rest) = rest.filter(|_| own.name == form) {
            return Ok(Some(([own, rest], joined)));
        }
    }
    Ok(None)
}

/// Gives each of the two persons the details that were theirs before the join. A detail that has been
/// corrected since goes to the person that it came from.
fn divide_details(
    current: &Person,
    [own, rest]: &[Person; 2],
    joined: &Person,
) -> Result<[Person; 2]> {
    let [current, mut own, rest, joined] = [current, own, rest, joined].map(|it| json!(it));
    let mut staying = current.clone();
    for field in ["born", "died", "wikidata", "viaf", "orcid", "conor"] {
        if joined[field] == own[field] && own[field] != rest[field] {
            (own[field], staying[field]) = (current[field].clone(), rest[field].clone());
        }
    }
    Ok([
        serde_json::from_value(own)?,
        serde_json::from_value(staying)?,
    ])
}

/// Detaches a name form from its person. If the form's person had been joined to this one, that person
/// comes back with their details and their other forms.
pub async fn split(writer: &mut Writer, form: String) -> Result<Message> {
    let old = writer.authorities()?.person_or_form(&form);
    let [mut leaving, staying] = match last_join(writer, &form).await? {
        Some((both, joined)) => divide_details(&old, &both, &joined)?,
        None => [Person::named(&form), old.clone()],
    };
    leaving
        .aliases
        .retain(|alias| old.forms().any(|own| own == alias));
    if old.forms().all(|own| leaving.forms().any(|it| it == own)) {
        leaving.aliases.clear();
    }
    let others = || {
        old.forms()
            .filter(|own| leaving.forms().all(|it| it != *own))
    };
    let name = others()
        .next()
        .ok_or(Message::new("error-only-form"))?
        .to_owned();
    replace(
        writer,
        &[&old],
        with_forms(staying, &name, others().map(str::to_owned)),
    )
    .await?;
    replace(writer, &[], leaving).await?;
    Ok(Message::new("action-split-person")
        .with("form", &form)
        .with("name", name))
}

/// Returns the person who had this name form after `action`.
pub async fn version_at(writer: &mut Writer, form: &str, action: i64) -> Result<Person> {
    let query = sqlx::query_scalar!(
        r#"SELECT after AS "after!: Json<Person>" FROM (
               SELECT DISTINCT ON (key) after FROM revisions WHERE subject = 'person' AND action <= $2
               ORDER BY key, action DESC
           ) versions WHERE after->>'name' = $1 OR after->'aliases' ? $1"#,
        form,
        action,
    );
    let found = query.fetch_optional(writer.connection()).await?;
    Ok(found.map_or_else(|| Person::named(form), |it| it.0))
}

/// Returns each name form that has been corrected after `action`, with its correction, in order.
pub async fn corrections_since(writer: &mut Writer, action: i64) -> Result<Vec<[String; 2]>> {
    let query = sqlx::query_scalar!(
        r#"SELECT summary AS "summary: Json<Message>" FROM actions a
           WHERE id > $1 AND summary->>'key' = 'action-correct-name'
               AND NOT EXISTS (SELECT FROM actions later WHERE later.undoes = a.id) ORDER BY id"#,
        action,
    );
    let summaries = query.fetch_all(writer.connection()).await?.into_iter();
    let names = |summary: Json<Message>| {
        Vec::from_iter(summary.0.args.into_iter().map(|it| it.1))
            .try_into()
            .ok()
    };
    Ok(summaries.filter_map(names).collect())
}

/// Refuses an undo or a restore that would give one name form to two persons.
pub fn check_forms(writer: &mut Writer) -> Result<()> {
    let (authorities, mut taken) = (writer.authorities()?, HashSet::new());
    let shared = authorities
        .persons()
        .iter()
        .flat_map(Person::forms)
        .find(|form| !taken.insert(*form));
    shared.map_or(Ok(()), |form| {
        Err(Message::new("error-form-taken").with("name", form).into())
    })
}
