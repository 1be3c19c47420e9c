//! Which classes of different volumes are the same class, so that readers browse them as one.

use std::collections::{BTreeMap, HashMap};

use crate::{Class, ClassId};

/// A key for comparing class names, which ignores spelling differences and any part in brackets.
fn name_key(name: &str) -> String {
    bmj_text::loose_key(name.split(" (").next().unwrap_or(name))
}

/// Maps each class to the same class in the earliest volume that has it.
///
/// Two classes are the same if they have the same code and a similar Macedonian or English name. If
/// a volume uses a name more than once, as it does "Општо", the parent classes must be the same
/// too.
pub fn earliest_same_classes(classes: &BTreeMap<ClassId, Class>) -> HashMap<ClassId, ClassId> {
    let keys: Vec<String> = classes
        .values()
        .map(|class| name_key(&class.name))
        .collect();
    let mut uses: HashMap<(u32, &str), usize> = HashMap::new();
    for (id, key) in classes.keys().zip(&keys) {
        *uses.entry((id.volume, key)).or_default() += 1;
    }
    let mut earliest: HashMap<ClassId, ClassId> = HashMap::new();
    let mut by_name: HashMap<_, Vec<(ClassId, Option<ClassId>, bool)>> = HashMap::new();
    for ((id, class), own_key) in classes.iter().zip(&keys) {
        let parent = id
            .code
            .parent()
            .and_then(|code| earliest.get(&ClassId { code, ..*id }))
            .cloned();
        let is_unique = uses[&(id.volume, own_key.as_str())] == 1;
        let english = Some(name_key(&class.name_en)).filter(|key| !key.is_empty());
        let names = Vec::from_iter(
            [own_key.clone()]
                .into_iter()
                .chain(english)
                .map(|name| (&id.code, name)),
        );
        let mut candidates = names.iter().filter_map(|name| by_name.get(name)).flatten();
        let same = candidates.find(|(_, other_parent, other_is_unique)| {
            *other_parent == parent || (is_unique && *other_is_unique)
        });
        let first = same.map_or(id, |(first, ..)| first).clone();
        for name in names {
            by_name
                .entry(name)
                .or_default()
                .push((first.clone(), parent.clone(), is_unique));
        }
        earliest.insert(id.clone(), first);
    }
    earliest
}
