//! A form's values as they were typed, so that a failed save can show them all again.

use bmj_model::Message;
use serde_json::Value;

/// What is typed in a form, and what is wrong with it.
#[derive(Clone, Debug, Default)]
pub struct Form {
    pub values: Vec<(String, String)>,
    /// The errors. Each names its field in the argument `field`. The rows of a repeated field are
    /// named `name-1`, `name-2` and so on.
    pub faults: Vec<Message>,
}

impl Form {
    /// The values of a URL's query, or of a form as a browser sends it.
    pub fn decoded(encoded: &[u8]) -> Form {
        Form {
            values: form_urlencoded::parse(encoded).into_owned().collect(),
            faults: Vec::new(),
        }
    }

    /// A form with these names and values, and no faults.
    pub fn of<'a>(values: impl IntoIterator<Item = (&'a str, String)>) -> Form {
        Form {
            values: values
                .into_iter()
                .map(|(name, value)| (name.to_owned(), value))
                .collect(),
            faults: Vec::new(),
        }
    }

    /// A form with a field for each key of a JSON object, such as a person or a class.
    pub fn of_json(object: &Value) -> Form {
        let text = |value: &Value| match value {
            Value::String(text) => text.clone(),
            Value::Number(number) => number.to_string(),
            Value::Bool(true) => "yes".to_owned(),
            _ => String::new(),
        };
        Form::of(
            object
                .as_object()
                .into_iter()
                .flatten()
                .map(|(name, value)| (name.as_str(), text(value))),
        )
    }

    /// Every value of a repeated field, in order.
    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        self.values
            .iter()
            .filter(move |(other, _)| other == name)
            .map(|(_, value)| value.as_str())
    }

    /// A field's first value as it was typed; empty if it has none.
    pub fn get<'a>(&'a self, name: &'a str) -> &'a str {
        self.all(name).next().unwrap_or_default()
    }

    /// A field's first value as it would be stored: on one line, and in Unicode's composed form.
    pub fn text(&self, name: &str) -> String {
        bmj_text::tidy(self.get(name))
    }

    /// Whether the field is filled in or ticked.
    pub fn has(&self, name: &str) -> bool {
        !self.get(name).is_empty()
    }

    /// Adds a value after any that the field has.
    pub fn push(&mut self, name: &str, value: impl ToString) {
        self.values.push((name.to_owned(), value.to_string()));
    }

    /// Gives the field this value in place of any that it has.
    pub fn set(&mut self, name: &str, value: impl ToString) {
        self.values.retain(|(other, _)| other != name);
        self.push(name, value);
    }

    /// The rows of fields that are repeated together.
    pub fn rows<const N: usize>(&self, names: [&str; N]) -> Vec<[String; N]> {
        let mut columns = names.map(|name| self.all(name));
        self.all(names[0])
            .map(|_| {
                columns
                    .each_mut()
                    .map(|column| column.next().unwrap_or_default().to_owned())
            })
            .collect()
    }

    /// Adds the default values of the fields that the form does not have.
    #[must_use]
    pub fn or(mut self, defaults: Form) -> Form {
        let missing: Vec<_> = defaults
            .values
            .into_iter()
            .filter(|(name, _)| self.all(name).next().is_none())
            .collect();
        self.values.extend(missing);
        self
    }

    pub(super) fn fault(&self, field: &str) -> Option<&Message> {
        self.faults.iter().find(|fault| {
            fault
                .args
                .iter()
                .any(|(name, value)| name == "field" && value == field)
        })
    }
}
