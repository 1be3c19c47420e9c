//! Counts the whole catalogue for the lists of persons, periodicals and classes, once for each snapshot of the index.

use bmj_model::{Count, Directory, Facet, Listed, Role};
use bmj_text::Language;

use crate::Index;
use crate::indexing::tag::TagKind;
use crate::results::facets::{Counting, FacetCounter};

/// Sorts persons under their letters, with those outside the alphabets last.
fn sort_persons(persons: &mut [Listed], spelling: impl Fn(&str) -> String) {
    persons.sort_by_cached_key(|person| {
        let name = format!("{}{}", person.letter, spelling(&person.name));
        (person.letter == '#', bmj_text::sort_key(&name))
    });
}

impl Index {
    /// The [directory](Index::directory) in the order that its names have when they are romanised.
    pub fn directory_in_latin(&self) -> &Directory {
        self.derived.directory_in_latin.get_or_init(|| {
            let mut directory = self.directory().clone();
            let latin = |name: &str| Language::of(name).romanise(name);
            for person in &mut directory.persons {
                person.letter = bmj_text::initial_letter(&latin(&person.name));
            }
            sort_persons(&mut directory.persons, latin);
            directory.periodicals.sort_by_cached_key(|periodical| {
                bmj_text::sort_key(&latin(self.authorities.periodical_title(&periodical.value)))
            });
            directory
        })
    }

    /// The counts of all persons, periodicals, classes, volumes and years, made on first use.
    pub fn directory(&self) -> &Directory {
        self.derived.directory.get_or_init(|| {
            let table = self.tags.read();
            let mut counter = FacetCounter::new(&table, Counting::Facets(usize::MAX));
            let mut directory = Directory::default();
            for (_, reader, segment) in self.segments() {
                for doc in reader.doc_ids_alive() {
                    let is_work = segment.doc(doc).review == 0;
                    counter.add(segment, doc, is_work);
                    directory.records += usize::from(is_work);
                    directory.reviews += usize::from(!is_work);
                }
            }
            let facets = counter.facets(&self.authorities);
            let listed = |Count { value, count }: &Count| {
                let works_as = |role: &Role| {
                    let tag = table.find(TagKind::Credit(*role), value)?;
                    Some((*role, counter.tags[tag as usize] as usize))
                };
                let by_role = Role::ALL
                    .iter()
                    .filter_map(works_as)
                    .filter(|(_, works)| *works > 0)
                    .collect();
                Listed {
                    name: value.clone(),
                    letter: bmj_text::initial_letter(value),
                    works: *count,
                    by_role,
                }
            };
            directory.persons = facets.of(Facet::Person).iter().map(listed).collect();
            // An update that waits for the tags holds up every search, so they are released before the slow sorting.
            drop(table);
            sort_persons(&mut directory.persons, str::to_owned);
            directory.periodicals = facets.of(Facet::Periodical).to_vec();
            directory.periodicals.sort_by_cached_key(|periodical| {
                bmj_text::sort_key(self.authorities.periodical_title(&periodical.value))
            });
            for (joined, count) in &facets.classes {
                let same = self.authorities.same_classes(joined);
                let counts = same.map(|id| (id.clone(), *count));
                directory.class_counts.extend(counts);
            }
            #[expect(deprecated, reason = "released programs read it")]
            directory.classes.extend(
                facets
                    .of(Facet::Class)
                    .iter()
                    .map(|class| (class.value.clone(), class.count)),
            );
            directory.volumes = facets
                .of(Facet::Volume)
                .iter()
                .filter_map(|volume| Some((volume.value.parse().ok()?, volume.count)))
                .collect();
            Directory {
                years: facets.years,
                ..directory
            }
        })
    }
}
