//! Finds the stored work of each entry of a file.
//!
//! The steps run from the surest to the least sure, and each sees only the entries and works that
//! are still unmatched. Candidates are looked up by hash, so the time is linear in the file's size.

mod exact;
mod fuzzy;
mod matcher;

use bmj_export::Line;
use bmj_model::{ParsedFile, Record};

use crate::claims::{Claim, claim};
use crate::fields::line_of;
use crate::known::Known;
pub use matcher::Match;
use matcher::Matcher;

/// Returns a match or `None` for each entry of the file.
pub fn match_entries(file: &ParsedFile, known: &Known<'_>) -> Vec<Option<Match>> {
    let is_in_reach = |claim: &Claim| !known.is_confined || claim.id.volume == known.volume;
    let claims = (0..file.entries.len()).map(|entry| claim(file, entry).filter(is_in_reach));
    let claims = Vec::from_iter(claims);
    let is_printed = file.origin.is_printed();
    let mut matcher = Matcher::new(file, known);

    matcher.match_claims(&claims, true);
    matcher.match_lines(|work| {
        work.current_records()
            .map(|it| line_of(it).to_owned())
            .collect()
    });
    if is_printed {
        let as_we_print_it = |record: &Record| bmj_text::tidy(&Line::of(record).to_string());
        matcher.match_lines(|work| work.all_records().map(as_we_print_it).collect());
    }
    matcher.match_claims(&claims, false);
    matcher.match_similar(is_printed);

    for (entry, (found, claim)) in matcher.matches.iter_mut().zip(claims).enumerate() {
        let Some(found) = found else { continue };
        let id = known.works[found.work].id();
        found.is_sure |= known.same_works.get(&entry) == Some(&id);
        let claim = claim.filter(|claim| found.is_sure && claim.id == id);
        found.is_claimed = claim.is_some();
        found.has_export_key = claim.is_some_and(|claim| claim.is_export_key);
    }
    matcher.matches
}
