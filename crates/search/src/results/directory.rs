//! Counts the whole catalogue for the lists, once for each state of the index.

use bmj_model::{Count, Directory, Facet, Listed, Role};
use bmj_text::Language;

use crate::Index;
use crate::indexing::tag::Family;
use crate::results::select::{Counting, Tally};

impl Index {
    /// The [directory](Index::directory) in the order that its names have when they are romanised.
    pub fn directory_in_latin(&self) -> &Directory {
        self.derived.directory_in_latin.get_or_init(|| {
            let (mut directory, latin) = (self.directory().clone(), |name: &str| {
                Language::of(name).romanise(name)
            });
            directory
                .persons
                .iter_mut()
                .for_each(|person| person.letter = bmj_text::initial_letter(&latin(&person.name)));
            directory.persons.sort_by_cached_key(|person| {
                (
                    person.letter == '#',
                    bmj_text::sort_key(&format!("{}{}", person.letter, latin(&person.name))),
                )
            });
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
            let mut tally = Tally::new(&table, Counting::Facets(usize::MAX));
            let mut directory = Directory::default();
            for (_, reader, segment) in self.segments() {
                for doc in reader.doc_ids_alive() {
                    let is_work = segment.doc(doc).review == 0;
                    tally.add(segment, doc, is_work);
                    *if is_work {
                        &mut directory.records
                    } else {
                        &mut directory.reviews
                    } += 1;
                }
            }
            let facets = tally.facets(&self.authorities);
            let listed = |Count { value, count }: &Count| {
                let works_as = |role: &Role| {
                    Some((
                        *role,
                        tally.tags[table.find(Family::Credit(*role), value)? as usize] as usize,
                    ))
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
            directory.persons.sort_by_cached_key(|person| {
                (
                    person.letter == '#',
                    bmj_text::sort_key(&format!("{}{}", person.letter, person.name)),
                )
            });
            directory.periodicals = facets.of(Facet::Periodical).to_vec();
            directory.periodicals.sort_by_cached_key(|periodical| {
                bmj_text::sort_key(self.authorities.periodical_title(&periodical.value))
            });
            for (joined, count) in &facets.classes {
                directory.class_counts.extend(
                    self.authorities
                        .same_classes(joined)
                        .map(|id| (id.clone(), *count)),
                );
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
