//! Corrects a misspelt name form, wherever it is.

use std::collections::BTreeSet;

use bmj_model::{Dismissal, Message, Record, StoredRecord};

use super::persons::{replace, united, with_forms};
use crate::records::{IdRow, ids_of};
use crate::writer::Writer;
use crate::{Result, links};

/// The correction of one name form.
struct Correction<'a> {
    wrong: &'a str,
    right: &'a str,
}

impl Correction<'_> {
    /// Makes the same correction in a related form, such as `Petrv, P.` for `Petrv, Petar`. It replaces
    /// the words that the correction replaces.
    fn applied_to(&self, form: &str) -> String {
        let words = |text| Vec::from_iter(str::split_inclusive(text, [' ', ',', '-']));
        let bare = |word: &str| word.trim_end_matches([' ', ',', '-']).to_owned();
        let (wrong, right) = (words(self.wrong), words(self.right));
        if form == self.wrong {
            return self.right.to_owned();
        } else if wrong.len() != right.len() {
            return form.to_owned();
        }
        let corrected = words(form).into_iter().enumerate().map(|(at, word)| {
            match wrong.get(at).filter(|wrong| bare(wrong) == bare(word)) {
                Some(_) => word.replacen(&bare(word), &bare(right[at]), 1),
                None => word.to_owned(),
            }
        });
        corrected.collect()
    }

    /// Corrects the record's names. A record can print a name and give it to a fuller form, as it does
    /// for a namesake. The misprint is then corrected in both.
    fn apply(&self, record: &mut Record) -> Vec<[String; 2]> {
        let (before, mut renamed) = (record.clone(), Vec::new());
        let is_concerned =
            |printed: &str| printed == self.wrong || before.full_name(printed) == self.wrong;
        for name in record.names_mut().filter(|name| is_concerned(name)) {
            *name = self.applied_to(name);
        }
        for (printed, full) in before
            .full_names
            .iter()
            .filter(|(printed, _)| is_concerned(printed))
        {
            record.full_names.remove(printed);
            record
                .full_names
                .insert(self.applied_to(printed), self.applied_to(full));
            renamed.push([full.clone(), self.applied_to(full)]);
        }
        record.full_names.retain(|printed, full| printed != full);
        for (_, printed) in before
            .credits()
            .filter(|(_, printed)| is_concerned(printed))
        {
            record.responsibility = record.responsibility.replace(
                &before.name(printed).in_natural_order(),
                &record.name(&self.applied_to(printed)).in_natural_order(),
            );
        }
        record.keep_responsibility_true(&before);
        renamed
    }
}

/// Reads the records that credit the form, and those that print it for a namesake.
async fn records_with(writer: &mut Writer, form: &str) -> Result<Vec<StoredRecord>> {
    // The file's own index can give a short form to any fuller one, and a correction of the short form
    // is not meant for those.
    let namesakes = sqlx::query_as!(
        IdRow,
        "SELECT volume, number FROM records WHERE live AND stored ? 'imported'
         AND stored #> ARRAY['record', 'full_names', $1] IS DISTINCT FROM stored #> ARRAY['imported', 'full_names', $1]
         AND stored #> '{record,full_names}' ? $1",
        form,
    );
    let mut ids = ids_of(namesakes.fetch_all(writer.connection()).await?);
    ids.extend(
        writer
            .users_of(&[links::name(form)].into())
            .await?
            .into_iter()
            .map(|(id, _)| id),
    );
    writer.live_at(&ids).await
}

async fn rename_person(writer: &mut Writer, wrong: &str, right: &str) -> Result<()> {
    let authorities = writer.authorities()?;
    let (old, other) = (
        authorities.person_or_form(wrong),
        authorities.person_or_form(right),
    );
    let both = if old.name == wrong {
        united(&other, &old)
    } else {
        united(&old, &other)
    };
    let forms = both
        .forms()
        .filter(|form| *form != wrong)
        .chain([right])
        .map(str::to_owned);
    replace(
        writer,
        &[&old, &other],
        with_forms(both.clone(), &both.name, forms),
    )
    .await
}

/// Keeps the persons apart under their corrected names whom editors have said are different.
async fn rename_dismissals(writer: &mut Writer, renamed: &BTreeSet<[String; 2]>) -> Result<()> {
    let old_names = Vec::from_iter(renamed.iter().map(|[old, _]| old.clone()));
    let rows = sqlx::query!(
        "SELECT first, second FROM dismissals WHERE first = ANY($1) OR second = ANY($1)",
        &old_names
    );
    for row in rows.fetch_all(writer.connection()).await? {
        let [one, other] = [&row.first, &row.second].map(|name| {
            renamed
                .iter()
                .find(|[old, _]| old == name)
                .map_or(name, |[_, new]| new)
        });
        if one != other {
            writer.put(&Dismissal::of(one, other)).await?;
        }
    }
    Ok(())
}

/// Replaces a misspelt name form, in its person and in every record.
pub async fn correct(writer: &mut Writer, wrong: String, right: String) -> Result<Message> {
    let correction = Correction {
        wrong: &wrong,
        right: &right,
    };
    let mut renamed = BTreeSet::from([[wrong.clone(), right.clone()]]);
    for stored in records_with(writer, &wrong).await? {
        let mut record = stored.record.clone();
        renamed.extend(correction.apply(&mut record));
        writer.correct(&stored, record);
    }
    renamed.retain(|[old, new]| old != new);
    for [old, new] in &renamed {
        // A namesake whose own form has been corrected may have more records, printed with an initial.
        for stored in writer.linked(&[links::name(old)].into()).await? {
            let mut record = stored.record.clone();
            Correction {
                wrong: old,
                right: new,
            }
            .apply(&mut record);
            writer.correct(&stored, record);
        }
        rename_person(writer, old, new).await?;
    }
    rename_dismissals(writer, &renamed).await?;
    Ok(Message::new("action-correct-name")
        .with("wrong", wrong)
        .with("right", right))
}
