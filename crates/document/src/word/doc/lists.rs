//! The automatic lists of a .doc.

use super::super::numbering::{Instance, Level, Lists, Numerals};
use crate::bytes::Bytes;

fn level(rest: &mut Bytes<'_>) -> Option<Level> {
    let fixed = rest.take(28)?;
    rest.take(fixed.number_at(24, 1)? + fixed.number_at(25, 1)?)?;
    let length = rest.number(2)?;
    let piece = |unit: u16| {
        if unit < 9 {
            format!("%{}", unit + 1)
        } else {
            String::from_utf16_lossy(&[unit])
        }
    };
    let numerals = match fixed.number_at(4, 1)? {
        1 => Numerals::UpperRoman,
        2 => Numerals::LowerRoman,
        3 => Numerals::UpperLetter,
        4 => Numerals::LowerLetter,
        22 => Numerals::LeadingZero,
        23 | 255 => Numerals::Unnumbered,
        _ => Numerals::Arabic,
    };
    Some(Level {
        start: fixed.number_at(0, 4)? as u32,
        numerals,
        template: rest.take(2 * length)?.units().map(piece).collect(),
    })
}

/// Reads the lists. Their levels follow the table of definitions, beyond the length that the file states.
pub fn read(mut definitions: Bytes<'_>, mut instances: Bytes<'_>) -> Option<Lists> {
    let mut lists = Lists::default();
    let count = definitions.number(2)?;
    for definition in definitions.take(28 * count)?.0.chunks(28).map(Bytes) {
        let depths = if definition.number_at(26, 1)? & 1 == 1 {
            1
        } else {
            9
        };
        let levels = (0..depths)
            .map(|depth| Some((depth, level(&mut definitions)?)))
            .collect::<Option<_>>()?;
        lists
            .definitions
            .insert(definition.number_at(0, 4)? as u32, levels);
    }
    // A paragraph names its list in two bytes.
    let count = instances.number(4).filter(|count| *count <= 0xffff)?;
    for (number, fixed) in (1..).zip(instances.take(16 * count)?.0.chunks(16).map(Bytes)) {
        let mut instance = Instance {
            definition: fixed.number_at(0, 4)? as u32,
            ..Instance::default()
        };
        instances.take(4)?;
        for _ in 0..fixed.number_at(12, 1)? {
            let (mut start, flags) = (instances.number(4)? as u32, instances.number(4)?);
            if flags & 0x20 != 0 {
                let own = level(&mut instances)?;
                start = own.start;
                instance.levels.insert(flags & 15, own);
            }
            instance
                .restarts
                .extend((flags & 0x10 != 0).then_some((flags & 15, start)));
        }
        lists.instances.insert(number, instance);
    }
    Some(lists)
}
