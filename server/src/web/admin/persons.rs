//! The routes that find and edit persons and their name forms.

use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::{Form, persons};
use bmj_app::admin_routes::edit_url;
use bmj_app::links;
use bmj_model::{Bulk, Count, Edit, Field, Person};

use super::request::{AdminRequest, Confirmation};
use super::values::{self, Checked};
use crate::web::error::HttpResult;
use crate::web::routes::persons::works_by_role;
use crate::web::routes::{page_number, parameter};

const WORKS_IN_A_ROLE: usize = 200;

pub async fn find(Extension(request): Extension<AdminRequest>) -> HttpResult {
    request
        .show(|context, _, index| {
            let words = parameter(context, "q").unwrap_or_default();
            let found = match words.as_str() {
                "" => index
                    .directory()
                    .persons
                    .iter()
                    .map(|person| Count {
                        value: person.name.clone(),
                        count: person.works,
                    })
                    .collect(),
                words => index.persons_named(words, Field::Person, 1_000)?,
            };
            Ok(persons::find(
                context,
                &words,
                &found,
                page_number(context)?,
            ))
        })
        .await
}

fn read(form: &Form, stored: &Person) -> Checked<Person> {
    let year = |form: &Form, field: &str| {
        let text = form.text(field);
        text.parse()
            .ok()
            .filter(|year| (1..3_000).contains(year))
            .ok_or_else(|| values::fault("error-not-like", field, &text).with("example", 1921))
    };
    let person = Person {
        name: values::required(form, "name")?,
        aliases: Vec::new(),
        born: values::optional(form, "born", year)?,
        died: values::optional(form, "died", year)?,
        wikidata: values::text(form, "wikidata", &stored.wikidata)?,
        viaf: values::text(form, "viaf", &stored.viaf)?,
        orcid: values::text(form, "orcid", &stored.orcid)?,
        conor: values::text(form, "conor", &stored.conor)?,
    };
    if person.died.is_some() && person.died < person.born {
        Err(values::fault("error-died-before-born", "died", ""))
    } else {
        Ok(person)
    }
}

pub async fn person(
    Extension(mut request): Extension<AdminRequest>,
    Path(name): Path<String>,
) -> HttpResult {
    let person = request
        .context
        .authorities
        .person_or_form(&bmj_text::tidy(&name));
    if request.is_post {
        let (form, own) = (&request.form, person.name.clone());
        let (edit, confirmation) = match request.command() {
            "join" => (
                values::required(form, "other")
                    .map(|joined| Edit::JoinPersons { kept: own, joined }),
                Confirmation::Always,
            ),
            "namesake" => (
                values::required(form, "namesake").map(|new| {
                    Edit::Bulk(
                        form.all("record")
                            .filter_map(|id| id.parse().ok())
                            .collect(),
                        Bulk::Namesake { old: own, new },
                    )
                }),
                Confirmation::Always,
            ),
            "split" => (
                values::required(form, "form").map(Edit::SplitPerson),
                Confirmation::Never,
            ),
            "correct" => (
                values::required(form, "right").map(|right| Edit::CorrectName {
                    wrong: form.text("wrong"),
                    right,
                }),
                Confirmation::Always,
            ),
            _ => (
                read(form, &person).map(|new| Edit::SavePerson(bmj_text::tidy(&name), new)),
                Confirmation::Never,
            ),
        };
        let next = match &edit {
            Ok(
                Edit::SavePerson(_, Person { name, .. }) | Edit::CorrectName { right: name, .. },
            ) => links::person(name),
            _ => links::person(&person.name),
        };
        if let Some(answer) = request
            .carry_out(edit, confirmation, |_| edit_url(&next))
            .await?
        {
            return Ok(answer);
        }
    }
    request.add_defaults(Form::of_json(&serde_json::json!(person)));
    request
        .show(move |context, form, index| {
            Ok(persons::person(
                context,
                form,
                &person,
                &works_by_role(index, &person.name, WORKS_IN_A_ROLE)?,
            ))
        })
        .await
}
