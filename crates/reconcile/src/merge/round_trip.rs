//! A record's round trip is what we get by exporting it and parsing the export. Each format loses
//! some fields and respells others. So an uploaded export is compared with the round trip, and only
//! the differences from that are the user's changes.

use std::collections::HashMap;

use bmj_export::{Context, Format, Selection};
use bmj_model::{Entry, Origin, Record, RecordId};

use crate::addresses::set_address;
use crate::known::Known;

/// A version of a work, and what its export parses into.
pub struct RoundTrip<'a> {
    pub version: &'a Record,
    pub parsed: Record,
}

/// Exports records in one format, and parses them again.
pub struct Exporter<'a> {
    format: Format,
    is_printed: bool,
    /// The export of a chapter looks its collection up here.
    live: HashMap<RecordId, &'a Record>,
    context: Context<'a>,
}

impl<'a> Exporter<'a> {
    /// Returns `None` if we do not export the format that the file has.
    pub fn new(origin: &Origin, known: &Known<'a>) -> Option<Exporter<'a>> {
        let is_printed = origin.is_printed();
        let live = known.works.iter().filter(|work| work.is_live());
        Some(Exporter {
            format: Format::named(if is_printed { "text" } else { origin.format })?,
            is_printed,
            live: live.map(|work| (work.id(), &work.stored.record)).collect(),
            context: Context {
                authorities: known.authorities,
                base_url: "",
            },
        })
    }

    /// Returns the round trips of these versions of different works. If the export does not parse
    /// back into as many entries, it is halved until the record at fault is found and left out.
    pub fn round_trips(&self, versions: &[&'a Record]) -> Vec<RoundTrip<'a>> {
        self.through_one_file(versions).unwrap_or_else(|| {
            match versions.split_at(versions.len() / 2) {
                ([], _) => Vec::new(),
                (first, second) => [first, second]
                    .iter()
                    .flat_map(|it| self.round_trips(it))
                    .collect(),
            }
        })
    }

    fn through_one_file(&self, versions: &[&'a Record]) -> Option<Vec<RoundTrip<'a>>> {
        let by_id: HashMap<RecordId, &Record> = versions.iter().map(|it| (it.id(), *it)).collect();
        let fetch = |ids: &[RecordId]| {
            let found = ids
                .iter()
                .filter_map(|id| by_id.get(id).or(self.live.get(id)));
            Ok(found.map(|record| (*record).clone()).collect())
        };
        let mut ids: Vec<RecordId> = versions.iter().map(|version| version.id()).collect();
        let selection = Selection {
            ids: &ids,
            fetch: &fetch,
            context: self.context,
            left_out: &|_| {},
        };
        let mut bytes = Vec::new();
        (self.format.write)(&selection, &mut bytes).ok()?;
        if self.is_printed {
            ids = selection.printed_order().ok()?;
        }
        let file = bmj_ingest::read(&bytes, &Default::default(), &mut |_, _| {}).ok()?;
        if file.entries.len() != ids.len() {
            return None;
        }
        let numbers = file.entries.iter().map(|entry| entry.record.number);
        let by_number: HashMap<u32, RecordId> = numbers.zip(ids.iter().copied()).collect();
        let round_trip = |(entry, id): (Entry, RecordId)| {
            let (version, mut parsed) = (by_id[&id], entry.record);
            set_address(&mut parsed, id);
            // When two records have one printed number, the parser gives it only to the first.
            parsed.printed_number.clone_from(&version.printed_number);
            if let Some(collection) = parsed.collection.as_mut().filter(|it| it.volume == 0) {
                collection.volume = id.volume;
                *collection = *by_number.get(&collection.number).unwrap_or(collection);
            }
            RoundTrip { version, parsed }
        };
        Some(file.entries.into_iter().zip(ids).map(round_trip).collect())
    }
}
