//! Removes from the authorities what only editors may see.

use crate::{Authorities, Facet};

impl Authorities {
    /// A copy of the authorities for the public site. The copy has no draft volumes, none of their
    /// classes, and only the persons and periodicals for which `is_published` is true.
    /// `is_published` is given a person's preferred name form or a periodical's abbreviation.
    #[must_use]
    pub fn without_drafts(&self, is_published: impl Fn(Facet, &str) -> bool) -> Authorities {
        let periodicals = self
            .periodicals
            .values()
            .filter(|it| is_published(Facet::Periodical, &it.abbreviation));
        let mut published = Authorities::new(
            self.site.clone(),
            self.volumes
                .values()
                .filter(|volume| !volume.is_draft)
                .cloned()
                .collect(),
            self.classes()
                .filter(|class| !self.is_draft(class.volume))
                .cloned()
                .collect(),
            periodicals.cloned().collect(),
            self.persons()
                .iter()
                .filter(|it| is_published(Facet::Person, &it.name))
                .cloned()
                .collect(),
        );
        published.concepts = self.concepts.clone();
        published.entered = self.entered.clone();
        published
    }
}
