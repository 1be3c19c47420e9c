//! A MARC record, whichever way its file writes it.

use std::fmt;

use super::punctuation::bare;

/// A field of a MARC record. A control field has one subfield, whose code is a space.
#[derive(Clone, Default)]
pub struct Field {
    pub tag: String,
    /// The second indicator, where the format has them and it is not blank.
    pub indicator: Option<char>,
    pub subfields: Vec<(char, String)>,
}

#[derive(Default)]
pub struct Marc {
    pub leader: String,
    pub fields: Vec<Field>,
}

impl Field {
    pub fn all<'a>(&'a self, codes: &'a str) -> impl Iterator<Item = &'a str> {
        self.subfields
            .iter()
            .filter(|(code, _)| codes.contains(*code))
            .map(|(_, value)| value.trim())
    }

    pub fn first<'a>(&'a self, codes: &'a str) -> &'a str {
        self.all(codes).next().unwrap_or_default()
    }

    pub fn joined(&self, codes: &str, between: &str) -> String {
        self.all(codes)
            .map(bare)
            .filter(|value| !value.is_empty())
            .collect::<Vec<_>>()
            .join(between)
    }

    /// Joins the subfields with these codes. Their closing punctuation is stripped only if `is_punctuated`.
    pub fn joined_as(&self, is_punctuated: bool, codes: &str, between: &str) -> String {
        if is_punctuated {
            self.joined(codes, between)
        } else {
            self.all(codes).collect::<Vec<_>>().join(between)
        }
    }

    pub fn content(&self) -> String {
        let subfield = |(code, value): &(char, String)| {
            if *code == ' ' {
                value.clone()
            } else {
                format!("${code} {value}")
            }
        };
        self.subfields
            .iter()
            .map(subfield)
            .collect::<Vec<_>>()
            .join(" ")
    }
}

impl fmt::Display for Marc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fields
            .iter()
            .try_for_each(|field| writeln!(f, "{} {}", field.tag, field.content()))
    }
}

impl Marc {
    pub fn tagged<'a>(&'a self, tag: &'a str) -> impl Iterator<Item = &'a Field> {
        self.fields.iter().filter(move |field| field.tag == tag)
    }

    pub fn first<'a>(&'a self, tag: &'a str, codes: &'a str) -> &'a str {
        self.tagged(tag)
            .flat_map(|field| field.all(codes))
            .next()
            .unwrap_or_default()
    }

    pub fn is_unimarc(&self) -> bool {
        self.tagged("200").next().is_some() && self.tagged("245").next().is_none()
    }

    pub fn is_ours(&self) -> bool {
        self.first("003", " ") == "bmj"
    }
}
