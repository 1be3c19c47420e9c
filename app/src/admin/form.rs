//! Draws forms and their fields, with the values and errors of a [`Form`].

use bmj_model::{Periodical, RecordField};
use leptos::prelude::*;

use super::conflicts;
pub use super::values::Form;
use crate::layout::escaped;
use crate::pages::lists::volume_name;
use crate::parts::controls::{CsrfToken, hidden, once, options, post};
use crate::{PageContext, links};

/// The HTML id of the form that a page's checkboxes belong to. They stand in a list outside that
/// form.
pub const TICKS: &str = "ticks";
/// The field with the time of the action that the field `seen` names.
pub const SEEN_AT: &str = "seen_at";

/// The URL that a page's forms are sent to: the page's own path, with the parameters that name the
/// queue's order and the reader's report that the editor is working on.
pub(super) fn form_url(context: &PageContext) -> String {
    let kept = form_urlencoded::parse(context.query.as_bytes())
        .filter(|(name, _)| matches!(&**name, "order" | "report"));
    links::with_query(&context.path, kept)
}

/// A submit button that sends `command` in the field `do`. `key` is the translation key of its
/// label.
pub fn button(context: &PageContext, command: &'static str, key: &str) -> AnyView {
    view! {
        <button name="do" value=command class=(command == "save").then_some("primary")>
            {context.text(key)}
        </button>
    }
    .into_any()
}

/// The errors that kept the form from being saved.
#[component]
pub fn Faults<'a>(context: &'a PageContext, form: &'a Form) -> AnyView {
    let fault = |fault| {
        view! {
            <p class="error" role="alert">
                {context.tell(fault)}
            </p>
        }
    };
    form.faults.iter().map(fault).collect_view().into_any()
}

/// Draws the fields of a form, with their values and faults.
#[derive(Clone, Copy)]
pub struct Fields<'a> {
    pub context: &'a PageContext,
    pub form: &'a Form,
}

/// One field that is ready to be drawn. `id` is its name, followed by the row's number if the field
/// is repeated.
pub struct Input<'a> {
    fields: Fields<'a>,
    name: &'static str,
    id: String,
    label: String,
    value: String,
    hint: Option<String>,
    is_doubtful: bool,
}

impl<'a> Fields<'a> {
    /// The field with this name. `key` is the translation key of its label. If there is a text
    /// under `key` followed by `-hint`, it is shown as the field's hint.
    pub fn field(self, name: &'static str, key: &str) -> Input<'a> {
        let hint = Some(format!("{key}-hint"))
            .filter(|hint| self.context.language.has(hint))
            .map(|hint| self.context.text(&hint));
        Input {
            fields: self,
            name,
            id: name.to_owned(),
            label: self.context.text(key),
            value: self.form.get(name).to_owned(),
            hint,
            is_doubtful: false,
        }
    }

    /// A hidden field with the id of the last action when the form was first drawn. The server uses
    /// it to notice another editor's later change.
    pub fn seen(self) -> AnyView {
        let now = self
            .context
            .editor
            .as_ref()
            .map_or(0, |editor| editor.position);
        (
            hidden("seen", self.form.get("seen").parse().unwrap_or(now)),
            hidden(SEEN_AT, self.form.get(SEEN_AT)),
            once(),
        )
            .into_any()
    }

    /// A form that submits the ticked records to the page's URL, including its query.
    pub fn form_for_ticks(self, content: impl IntoAny) -> AnyView {
        view! {
            <form id=TICKS method="post" action=self.context.here_with("done", "")>
                <CsrfToken context=self.context />
                {self.seen()}
                {content.into_any()}
            </form>
        }
        .into_any()
    }

    /// A form that filters the page's list through parameters in its URL.
    pub(super) fn filter_form(self, controls: impl IntoAny) -> AnyView {
        view! {
            <form action=self.context.path.clone()>
                <div class="fields">
                    {controls.into_any()} <div class="steps">
                        <button>{self.context.text("filter-show")}</button>
                    </div>
                </div>
            </form>
        }
        .into_any()
    }

    /// The choice of one volume or of all, for a [`Fields::filter_form`].
    pub(super) fn volume_filter(self) -> AnyView {
        self.field("volume", "part-volume")
            .choice("short", volume_choices(self.context))
    }

    /// A form that is sent to the page's own address.
    pub fn form(self, content: impl IntoAny) -> AnyView {
        post(
            self.context,
            form_url(self.context),
            view! {
                {self.seen()}
                <div class="fields">{content.into_any()}</div>
            },
        )
    }
}

impl Input<'_> {
    /// The field as it stands in one of several rows. Only the first row shows the hint.
    pub fn in_row(self, number: usize, value: &str) -> Self {
        Input {
            id: format!("{}-{number}", self.name),
            value: value.to_owned(),
            hint: self.hint.filter(|_| number == 1),
            ..self
        }
    }

    /// Highlights the field if there is a warning about it, and shows the warning in place of the
    /// hint.
    pub fn doubted(self, doubt: Option<String>) -> Self {
        Input {
            is_doubtful: doubt.is_some(),
            hint: doubt.or(self.hint),
            ..self
        }
    }

    /// Puts the label before a control, and the error or hint after it. `control` gets the values
    /// of `aria-invalid` and `aria-describedby`.
    fn labelled(
        &self,
        class: &'static str,
        control: impl FnOnce(Option<&'static str>, Option<String>) -> AnyView,
    ) -> AnyView {
        let fault = self
            .fields
            .form
            .fault(&self.id)
            .map(|fault| self.fields.context.tell(fault));
        let (is_invalid, note_id) = (fault.as_ref().map(|_| "true"), format!("{}-note", self.id));
        let note = fault
            .or(self.hint.clone())
            .map(|note| view! { <small id=note_id.clone()>{note}</small> });
        let control = control(is_invalid, note.as_ref().map(|_| note_id));
        view! {
            <div class=if self.is_doubtful {
                format!("{class} doubtful")
            } else {
                class.to_owned()
            }>
                <label for=self.id.clone()>{self.label.clone()}</label>
                {control}
                {note}
            </div>
            {conflicts::choices(self.fields.context, self.fields.form, &self.id)}
        }
        .into_any()
    }

    fn input(
        &self,
        class: &'static str,
        list: Option<&'static str>,
        fills: Option<&'static str>,
    ) -> AnyView {
        let suggestions = fills.map(|_| self.fields.context.text("suggestions"));
        self.labelled(class, |is_invalid, note| {
            view! {
                <span class="words">
                    <input
                        id=self.id.clone()
                        name=self.name
                        value=self.value.clone()
                        list=list
                        autocomplete="off"
                        data-fills=fills
                        data-suggestions=suggestions
                        aria-invalid=is_invalid
                        aria-describedby=note
                    />
                </span>
            }
            .into_any()
        })
    }

    /// Draws the field as a narrow text input, for a number or a code.
    pub fn short(self) -> AnyView {
        self.input("short", None, None)
    }

    /// Draws the field as a text input of half the form's width.
    pub fn text(self) -> AnyView {
        self.input("half", None, None)
    }

    /// Draws the field as a text input of the form's whole width.
    pub fn long(self) -> AnyView {
        self.input("whole", None, None)
    }

    /// Draws the field as a text input that suggests persons while the editor types.
    pub fn person(self) -> AnyView {
        self.input("half", None, Some("person"))
    }

    /// Draws the field as a text input that suggests the values of `field` in other records.
    pub fn with_values_of(self, field: RecordField) -> AnyView {
        self.input("half", None, Some(field.key()))
    }

    /// Draws the field as a `select` of classes, which the page's script makes searchable.
    pub fn class(
        self,
        choices: impl IntoIterator<Item = (String, String)>,
        volume: Option<u32>,
    ) -> AnyView {
        let (context, none) = (self.fields.context, (String::new(), "—".to_owned()));
        self.labelled("wide", |is_invalid, note| {
            view! {
                <select
                    id=self.id.clone()
                    name=self.name
                    aria-invalid=is_invalid
                    aria-describedby=note
                    data-volume=volume.map_or(String::new(), |volume| volume.to_string())
                    data-finder=context.text("class-finder")
                    data-suggestions=context.text("suggestions")
                >
                    {options(std::iter::once(none).chain(choices), &self.value)}
                </select>
            }
            .into_any()
        })
    }

    /// Draws the field as an input for a date.
    pub fn day(self) -> AnyView {
        self.labelled("short", |_, note| {
            view! {
                <input
                    type="date"
                    id=self.id.clone()
                    name=self.name
                    value=self.value.clone()
                    aria-describedby=note
                />
            }
            .into_any()
        })
    }

    /// Draws the field as a text input that suggests the periodicals of [`periodical_list`].
    pub fn periodical(self) -> AnyView {
        self.input("half", Some("periodicals"), Some("source"))
    }

    /// Draws the field as an input for an account's name or password. `purpose` is its
    /// `autocomplete` value, for password managers. A typed password is never put into the page.
    pub fn credential(self, purpose: &'static str) -> AnyView {
        let is_secret = purpose.ends_with("password");
        self.labelled("whole", |is_invalid, note| {
            view! {
                <input
                    id=self.id.clone()
                    name=self.name
                    type=is_secret.then_some("password")
                    value=(!is_secret).then(|| self.value.clone())
                    autocomplete=purpose
                    required
                    aria-invalid=is_invalid
                    aria-describedby=note
                />
            }
            .into_any()
        })
    }

    /// Draws the field as a `textarea`.
    pub fn lines(self, rows: u8) -> AnyView {
        self.labelled("whole", |is_invalid, note| {
            view! {
                <textarea
                    id=self.id.clone()
                    name=self.name
                    rows=rows
                    aria-invalid=is_invalid
                    aria-describedby=note
                    inner_html=escaped(&self.value)
                ></textarea>
            }
            .into_any()
        })
    }

    /// Draws the field as a `select`. Each choice is a value and its label.
    pub fn choice<V: Into<String>>(
        self,
        class: &'static str,
        choices: impl IntoIterator<Item = (V, String)>,
    ) -> AnyView {
        self.labelled(class, |is_invalid, note| {
            view! {
                <select
                    id=self.id.clone()
                    name=self.name
                    aria-invalid=is_invalid
                    aria-describedby=note
                >
                    {options(choices, &self.value)}
                </select>
            }
            .into_any()
        })
    }

    /// Draws the field as a checkbox.
    pub fn tick(self) -> AnyView {
        view! {
            <label class="whole">
                <input type="checkbox" name=self.name value="yes" checked=!self.value.is_empty() />
                {self.label}
            </label>
        }
        .into_any()
    }
}

/// "Any", and then each volume, as the choices of a list.
pub fn volume_choices(context: &PageContext) -> impl Iterator<Item = (String, String)> {
    let volumes = context
        .authorities
        .volumes
        .values()
        .map(|volume| (volume.number.to_string(), volume_name(context, volume)));
    std::iter::once((String::new(), context.text("filter-any"))).chain(volumes)
}

/// The row that holds a form's buttons.
pub fn buttons(content: impl IntoAny) -> AnyView {
    view! { <div class="whole buttons">{content.into_any()}</div> }.into_any()
}

/// The `datalist` of known periodicals, to which [`Input::periodical`] refers.
pub fn periodical_list(context: &PageContext) -> AnyView {
    let option = |periodical: &Periodical| {
        let (abbreviation, title) = (periodical.abbreviation.clone(), periodical.title.clone());
        view! { <option value=abbreviation>{title}</option> }
    };
    view! {
        <datalist id="periodicals">
            {context.authorities.periodicals.values().map(option).collect_view()}
        </datalist>
    }
    .into_any()
}
