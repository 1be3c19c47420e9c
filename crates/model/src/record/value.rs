//! Any field's value, for the code that treats all fields alike.

use std::borrow::Cow;
use std::collections::BTreeMap;

use crate::{ClassCode, Genre, Kind, RecordId, Review, Warning};

/// The value of one field of a record.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    Number(u32),
    Year(Option<i32>),
    Flag(bool),
    Text(Cow<'a, str>),
    Texts(&'a [String]),
    /// The word of the chosen value, if any, and the words of all possible values.
    Choice(Option<&'static str>, &'static [&'static str]),
    Link(Option<RecordId>),
    Classes(&'a [ClassCode]),
    Reviews(&'a [Review]),
    NameForms(&'a BTreeMap<String, String>),
    Pairs(&'a [(String, String)]),
    Warnings(&'a [Warning]),
}

/// Mutable access to a field's value, for code that treats all fields alike.
pub enum ValueMut<'a> {
    Flag(&'a mut bool),
    Text(&'a mut String),
    Texts(&'a mut Vec<String>),
    /// A field of any other type, which cannot be changed through this enum.
    Other,
}

impl Value<'_> {
    /// Whether the value is missing: empty, zero, false or `None`.
    pub fn is_empty(&self) -> bool {
        match self {
            Value::Number(number) => *number == 0,
            Value::Year(year) => year.is_none(),
            Value::Flag(flag) => !flag,
            Value::Text(text) => text.is_empty(),
            Value::Texts(texts) => texts.is_empty(),
            Value::Choice(word, _) => word.is_none(),
            Value::Link(id) => id.is_none(),
            Value::Classes(codes) => codes.is_empty(),
            Value::Reviews(reviews) => reviews.is_empty(),
            Value::NameForms(forms) => forms.is_empty(),
            Value::Pairs(pairs) => pairs.is_empty(),
            Value::Warnings(warnings) => warnings.is_empty(),
        }
    }
}

/// A type that a field can have.
pub(super) trait FieldType {
    fn value(&self) -> Value<'_>;

    fn value_mut(&mut self) -> ValueMut<'_> {
        ValueMut::Other
    }

    /// Appends the items of `other` that `self` does not have. Does nothing for a type that holds a
    /// single value.
    fn add_missing(&mut self, _other: &Self) {}
}

macro_rules! single_values {
    ($($type:ty: |$own:ident| $value:expr;)+) => {
        $(impl FieldType for $type {
            fn value(&self) -> Value<'_> {
                let $own = *self;
                $value
            }
        })+
    };
}

single_values! {
    u32: |number| Value::Number(number);
    Option<i32>: |year| Value::Year(year);
    Option<RecordId>: |id| Value::Link(id);
    Kind: |kind| Value::Choice(Some(kind.word()), Kind::WORDS);
    Option<Genre>: |genre| Value::Choice(genre.map(Genre::word), Genre::WORDS);
}

fn extend_unique<T: Clone + PartialEq>(own: &mut Vec<T>, others: &[T]) {
    for other in others {
        if !own.contains(other) {
            own.push(other.clone());
        }
    }
}

macro_rules! lists {
    ($($item:ty: $variant:ident;)+) => {
        $(impl FieldType for Vec<$item> {
            fn value(&self) -> Value<'_> {
                Value::$variant(self)
            }

            fn add_missing(&mut self, other: &Self) {
                extend_unique(self, other);
            }
        })+
    };
}

lists! {
    ClassCode: Classes;
    Review: Reviews;
    (String, String): Pairs;
    Warning: Warnings;
}

impl FieldType for bool {
    fn value(&self) -> Value<'_> {
        Value::Flag(*self)
    }

    fn value_mut(&mut self) -> ValueMut<'_> {
        ValueMut::Flag(self)
    }
}

impl FieldType for String {
    fn value(&self) -> Value<'_> {
        Value::Text(self.into())
    }

    fn value_mut(&mut self) -> ValueMut<'_> {
        ValueMut::Text(self)
    }

    fn add_missing(&mut self, other: &String) {
        let mut own: Vec<&str> = bmj_text::paragraphs(self).collect();
        extend_unique(&mut own, &Vec::from_iter(bmj_text::paragraphs(other)));
        *self = own.join("\n\n");
    }
}

impl FieldType for Vec<String> {
    fn value(&self) -> Value<'_> {
        Value::Texts(self)
    }

    fn value_mut(&mut self) -> ValueMut<'_> {
        ValueMut::Texts(self)
    }

    fn add_missing(&mut self, other: &Self) {
        extend_unique(self, other);
    }
}

impl FieldType for BTreeMap<String, String> {
    fn value(&self) -> Value<'_> {
        Value::NameForms(self)
    }

    fn add_missing(&mut self, other: &Self) {
        for (printed, full) in other {
            self.entry(printed.clone()).or_insert_with(|| full.clone());
        }
    }
}
