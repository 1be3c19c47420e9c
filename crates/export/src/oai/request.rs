//! Parses OAI-PMH requests. A resumption token holds the whole state of a paged list, so the server
//! keeps none.

use std::collections::BTreeMap;

use bmj_model::{ClassCode, Harvest, RecordId};

use super::{Fault, Metadata};

/// What a harvester asks for: one of the protocol's verbs, with its arguments.
pub enum Request {
    Identify,
    ListMetadataFormats(Option<RecordId>),
    ListSets,
    GetRecord(RecordId, &'static Metadata),
    List(Listing),
}

/// A request for a list of records or of their identifiers, and how far the list has come.
#[derive(Clone)]
pub struct Listing {
    pub with_metadata: bool,
    pub metadata: &'static Metadata,
    pub harvest: Harvest,
    /// How many records the earlier pages listed, and the total number of records. `None` on the
    /// first page.
    pub progress: Option<(usize, usize)>,
}

/// The prefix of a record's OAI identifier. It does not contain the site's domain, because that can
/// change.
pub const IDENTIFIER: &str = "oai:bmj:";

/// The name of the set that is a volume or one of its classes: `volume-2`, `class-2-2.5`.
pub fn set_spec(volume: u32, class: Option<&ClassCode>) -> String {
    class.map_or_else(
        || format!("volume-{volume}"),
        |code| format!("class-{volume}-{code}"),
    )
}

fn set(spec: &str) -> Option<(u32, Option<ClassCode>)> {
    match spec.split('-').collect::<Vec<_>>()[..] {
        ["volume", volume] => Some((RecordId::parse_number(volume)?, None)),
        ["class", volume, code] => {
            Some((RecordId::parse_number(volume)?, Some(code.parse().ok()?)))
        }
        _ => None,
    }
}

/// Checks a `from` or `until` value, and returns it as a full UTC timestamp. A bare day is
/// completed with `time_of_day`.
fn timestamp(text: &str, time_of_day: &str) -> Option<String> {
    let full = if text.len() == "2008-05-02".len() {
        format!("{text}T{time_of_day}Z")
    } else {
        text.to_owned()
    };
    let time: jiff::civil::DateTime = full.strip_suffix('Z')?.parse().ok()?;
    (time.year() > 0 && time.strftime("%Y-%m-%dT%H:%M:%SZ").to_string() == full).then_some(full)
}

impl Listing {
    /// The resumption token that makes the list go on after this record.
    pub fn token(&self, after: RecordId, done: usize, total: usize) -> String {
        let Harvest {
            from,
            until,
            volume,
            class,
            ..
        } = &self.harvest;
        let set = volume.map(|volume| set_spec(volume, class.as_ref()));
        let [from, until, set] =
            [from, until, &set].map(|part| part.as_deref().unwrap_or_default());
        format!(
            "{}_{from}_{until}_{set}_{}_{}_{done}_{total}",
            self.metadata.prefix, after.volume, after.number
        )
    }

    fn from_token(token: &str, with_metadata: bool) -> Option<Listing> {
        let [total, done, number, volume, spec, until, from, prefix] =
            token.rsplitn(8, '_').collect::<Vec<_>>()[..]
        else {
            return None;
        };
        let time = |text: &str| {
            if text.is_empty() {
                Some(None)
            } else {
                timestamp(text, "").map(Some)
            }
        };
        let after = Some(format!("{volume}/{number}").parse().ok()?);
        let (volume, class) = if spec.is_empty() {
            (None, None)
        } else {
            set(spec).map(|(volume, class)| (Some(volume), class))?
        };
        let harvest = Harvest {
            from: time(from)?,
            until: time(until)?,
            volume,
            class,
            after,
        };
        let [done, total] =
            [done, total].map(|count| count.parse::<u32>().ok().map(|count| count as usize));
        Some(Listing {
            with_metadata,
            metadata: Metadata::named(prefix).ok()?,
            harvest,
            progress: Some((done?, total?)),
        })
    }
}

struct Arguments<'a>(BTreeMap<&'a str, &'a str>);

impl Arguments<'_> {
    /// Checks that the required arguments are present, that no others are present except the
    /// optional ones, and that the values are well formed. The answer repeats the values, so they
    /// must fit the protocol's XML schema.
    fn check(&self, required: &[&str], optional: &[&str]) -> Result<(), Fault> {
        let made_of = |value: &str, marks: &str| {
            value
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "-_.!~*'()".contains(c) || marks.contains(c))
        };
        for (name, value) in &self.0 {
            let is_well_formed = match *name {
                "metadataPrefix" => made_of(value, ""),
                "set" => value
                    .split(':')
                    .all(|part| !part.is_empty() && made_of(part, "")),
                "identifier" => {
                    made_of(value, ":/;?@&=+$,") && value.starts_with(char::is_alphanumeric)
                }
                "from" | "until" => timestamp(value, "00:00:00").is_some(),
                _ => true,
            };
            if *name != "verb" && !required.contains(name) && !optional.contains(name) {
                return Err(Fault::bad_argument(format!("{name} is not allowed here.")));
            } else if value.is_empty() || !is_well_formed {
                return Err(Fault::bad_argument(format!(
                    "The value of {name} is not well formed."
                )));
            }
        }
        required
            .iter()
            .find(|name| !self.0.contains_key(*name))
            .map_or(Ok(()), |name| {
                Err(Fault::bad_argument(format!("{name} is missing.")))
            })
    }

    fn id(&self) -> Result<Option<RecordId>, Fault> {
        let id = |text: &&str| {
            text.strip_prefix(IDENTIFIER)
                .and_then(|id| id.parse().ok())
                .ok_or_else(Fault::no_such_record)
        };
        self.0.get("identifier").map(id).transpose()
    }

    fn metadata(&self) -> Result<&'static Metadata, Fault> {
        Metadata::named(self.0.get("metadataPrefix").unwrap_or(&""))
    }

    fn listing(&self, with_metadata: bool) -> Result<Listing, Fault> {
        if let Some(token) = self.0.get("resumptionToken") {
            self.check(&["resumptionToken"], &[])?;
            return Listing::from_token(token, with_metadata).ok_or_else(Fault::bad_token);
        }
        self.check(&["metadataPrefix"], &["from", "until", "set"])?;
        let (from, until) = (self.0.get("from"), self.0.get("until"));
        if from
            .zip(until)
            .is_some_and(|(from, until)| from.len() != until.len() || from > until)
        {
            return Err(Fault::bad_argument(
                "from and until must have the same granularity, and from must not be later."
                    .to_owned(),
            ));
        }
        let metadata = self.metadata()?;
        let (volume, class) = self
            .0
            .get("set")
            .map(|spec| set(spec).ok_or_else(Fault::no_records))
            .transpose()?
            .unzip();
        let (from, until) = (
            from.and_then(|from| timestamp(from, "00:00:00")),
            until.and_then(|until| timestamp(until, "23:59:59")),
        );
        Ok(Listing {
            with_metadata,
            metadata,
            harvest: Harvest {
                from,
                until,
                volume,
                class: class.flatten(),
                after: None,
            },
            progress: None,
        })
    }
}

impl Request {
    /// Reads a request's arguments, or gives the protocol's error for them.
    pub fn parse(pairs: &[(String, String)]) -> Result<Request, Fault> {
        let arguments = Arguments(
            pairs
                .iter()
                .map(|(name, value)| (name.as_str(), value.as_str()))
                .collect(),
        );
        let verbs: Vec<&str> = pairs
            .iter()
            .filter(|(name, _)| name == "verb")
            .map(|(_, verb)| verb.as_str())
            .collect();
        match verbs[..] {
            [_] if arguments.0.len() < pairs.len() => {
                Err(Fault::bad_argument("An argument is repeated.".to_owned()))
            }
            ["Identify"] => arguments.check(&[], &[]).map(|()| Request::Identify),
            ["ListMetadataFormats"] => arguments
                .check(&[], &["identifier"])
                .and_then(|()| arguments.id())
                .map(Request::ListMetadataFormats),
            ["ListSets"] => {
                arguments.check(&[], &["resumptionToken"])?;
                if pairs.len() > 1 {
                    Err(Fault::bad_token())
                } else {
                    Ok(Request::ListSets)
                }
            }
            ["GetRecord"] => {
                arguments.check(&["identifier", "metadataPrefix"], &[])?;
                Ok(Request::GetRecord(
                    arguments.id()?.ok_or_else(Fault::no_such_record)?,
                    arguments.metadata()?,
                ))
            }
            [verb @ ("ListIdentifiers" | "ListRecords")] => {
                arguments.listing(verb == "ListRecords").map(Request::List)
            }
            _ => Err(Fault::new(
                "badVerb",
                "The verb is missing, repeated or not one of OAI-PMH's six.",
            )),
        }
    }
}
