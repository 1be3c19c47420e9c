//! Reads the binary structures of a .doc or an .xls, and never past their end.

/// Reads little-endian values from the front. Past the end it gives `None`.
#[derive(Clone, Copy, Default)]
pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Bytes<'a> {
    /// The bytes from this offset on.
    pub fn from(self, offset: usize) -> Option<Bytes<'a>> {
        self.0.get(offset..).map(Bytes)
    }

    /// Takes this many bytes off the front.
    pub fn take(&mut self, length: usize) -> Option<Bytes<'a>> {
        self.0.split_off(..length).map(Bytes)
    }

    /// Takes a number of `length` bytes off the front.
    pub fn number(&mut self, length: usize) -> Option<usize> {
        Some(
            self.take(length)?
                .0
                .iter()
                .rev()
                .fold(0, |number, byte| number << 8 | usize::from(*byte)),
        )
    }

    /// The number of `length` bytes at this offset.
    pub fn number_at(self, offset: usize, length: usize) -> Option<usize> {
        self.from(offset)?.number(length)
    }

    /// Reads a count that is `length_of_count` bytes long, and then takes that many bytes.
    pub fn counted(&mut self, length_of_count: usize) -> Option<Bytes<'a>> {
        let count = self.number(length_of_count)?;
        self.take(count)
    }

    /// The bytes in pairs, as UTF-16 text has them.
    pub fn units(self) -> impl Iterator<Item = u16> + 'a {
        self.0
            .as_chunks()
            .0
            .iter()
            .map(|unit| u16::from_le_bytes(*unit))
    }

    /// Reads a PLC, Word's table of ranges: n + 1 positions, and then n items.
    pub fn ranges(
        self,
        item_size: usize,
    ) -> impl Iterator<Item = (std::ops::Range<usize>, Bytes<'a>)> {
        let count = self.0.len().saturating_sub(4) / (4 + item_size);
        let item = move |at: usize| self.from(4 * (count + 1) + at * item_size)?.take(item_size);
        (0..count).map_while(move |at| {
            Some((
                self.number_at(4 * at, 4)?..self.number_at(4 * at + 4, 4)?,
                item(at)?,
            ))
        })
    }
}
