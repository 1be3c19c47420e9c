//! Reads any field of a record by its `RecordField`, as a value or as text.

use bmj_text::{tidy, tidy_paragraphs};

use crate::{Control, Genre, Merge, Record, RecordField, Value};

impl RecordField {
    /// The field with this key.
    pub fn from_key(key: &str) -> Option<RecordField> {
        RecordField::ALL
            .iter()
            .copied()
            .find(|field| field.key() == key)
    }

    /// The field that this field is a part of, or else the field itself. `YearText` and `Date` are
    /// parts of `Year`, and `IssueVolume` and `IssueNumber` are parts of `Issue`.
    pub fn whole(self) -> RecordField {
        let is_a_part = |field: RecordField| field.spec().control == Control::PartOfAnother;
        match self.spec().merge {
            Merge::With(whole) if is_a_part(self) || is_a_part(whole) => whole,
            _ => self,
        }
    }

    /// Normalises a text for storing in this field. Only a field of paragraphs keeps paragraph
    /// breaks.
    pub fn tidy(self, text: &str) -> String {
        if self.spec().control == Control::Paragraphs {
            tidy_paragraphs(text)
        } else {
            tidy(text)
        }
    }

    /// Splits the text of a list field into its items, at line breaks or semicolons as the field's
    /// control requires.
    pub fn items(self, text: &str) -> impl Iterator<Item = String> {
        let separator = if self.spec().control == Control::Lines {
            '\n'
        } else {
            ';'
        };
        text.split(separator)
            .map(tidy)
            .filter(|item| !item.is_empty())
    }
}

impl Record {
    /// The field's value. The genre, the printed number and the issue's parts are derived from
    /// other fields where they are not stored.
    pub fn value(&self, field: RecordField) -> Value<'_> {
        match field {
            RecordField::Genre => Value::Choice(self.genre().map(Genre::word), Genre::WORDS),
            RecordField::PrintedNumber => Value::Text(self.printed_number()),
            RecordField::IssueVolume => Value::Text(self.issue_parts().0.into()),
            RecordField::IssueNumber => Value::Text(self.issue_parts().1.into()),
            _ => self.stored_value(field),
        }
    }

    /// Whether the field has a value.
    pub fn has(&self, field: RecordField) -> bool {
        !self.value(field).is_empty()
    }

    /// The field's value as the text that an editor would type. Empty for reviews and full name
    /// forms, which have no text form.
    pub fn text_of(&self, field: RecordField) -> String {
        fn joined<T>(items: &[T], text: impl Fn(&T) -> String, between: &str) -> String {
            items.iter().map(text).collect::<Vec<_>>().join(between)
        }
        match self.value(field) {
            Value::Number(number) => number.to_string(),
            Value::Year(year) => year.map(|year| year.to_string()).unwrap_or_default(),
            Value::Flag(flag) => if flag { "yes" } else { "" }.to_owned(),
            Value::Text(text) => text.into_owned(),
            Value::Texts(texts) if field.spec().control == Control::Lines => texts.join("\n"),
            Value::Texts(texts) => texts.join("; "),
            Value::Choice(word, _) => word.unwrap_or_default().to_owned(),
            Value::Link(id) => id.map(|id| id.to_string()).unwrap_or_default(),
            Value::Classes(codes) => joined(codes, ToString::to_string, "; "),
            Value::Pairs(pairs) => joined(pairs, |(name, value)| format!("{name}: {value}"), "\n"),
            Value::Warnings(warnings) => joined(warnings, ToString::to_string, "; "),
            Value::Reviews(_) | Value::NameForms(_) => String::new(),
        }
    }
}
