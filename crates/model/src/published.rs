//! Removes from the authorities what only editors may see.

use crate::{Authorities, EntityKind, Facet};

impl Authorities {
    /// A copy of the authorities for the public site. The copy has no draft volumes, none of their
    /// classes, and only the persons and periodicals for which `is_published` is true.
    /// `is_published` is given a person's preferred name form or a periodical's abbreviation.
    #[must_use]
    pub fn without_drafts(&self, is_published: impl Fn(Facet, &str) -> bool) -> Authorities {
        self.filtered(|volume| !self.is_draft(volume), is_published)
    }

    /// A copy without the persons and periodicals that are [known only from drafts](Self::only_in_drafts).
    /// Published records are indexed and exported with it.
    #[must_use]
    pub fn for_published_records(&self) -> Authorities {
        self.filtered(|_| true, |_, _| true)
    }

    fn filtered(
        &self,
        has_volume: impl Fn(u32) -> bool,
        is_published: impl Fn(Facet, &str) -> bool,
    ) -> Authorities {
        let is_kept = |subject, facet, key: &String| {
            !self.only_in_drafts.contains(&(subject, key.clone())) && is_published(facet, key)
        };
        let periodicals = (self.periodicals.values())
            .filter(|it| is_kept(EntityKind::Periodical, Facet::Periodical, &it.abbreviation));
        let persons = self
            .persons()
            .iter()
            .filter(|it| is_kept(EntityKind::Person, Facet::Person, &it.name));
        let mut filtered = Authorities::new(
            self.site.clone(),
            self.volumes
                .values()
                .filter(|it| has_volume(it.number))
                .cloned()
                .collect(),
            self.classes()
                .filter(|it| has_volume(it.volume))
                .cloned()
                .collect(),
            periodicals.cloned().collect(),
            persons.cloned().collect(),
        );
        filtered.concepts = self.concepts.clone();
        filtered.entered = self.entered.clone();
        filtered
    }
}
