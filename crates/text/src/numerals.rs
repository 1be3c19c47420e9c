//! Roman numerals.

/// The number in upper-case Roman numerals. They have no zero, so 0 gives an empty string.
pub fn roman_numeral(mut number: u32) -> String {
    const VALUES: [u32; 13] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    let numerals = "M CM D CD C XC L XL X IX V IV I".split(' ');
    let mut text = String::new();
    for (value, numeral) in VALUES.into_iter().zip(numerals) {
        text += &numeral.repeat((number / value) as usize);
        number %= value;
    }
    text
}

/// Reads the upper-case Roman numeral that a text starts with. Cyrillic `І` and `Х` count too,
/// because typists use them for the Latin letters.
pub fn leading_roman_numeral(text: &str) -> Option<u32> {
    let value = |c| Some([1, 5, 10, 50, 100, 1, 10]["IVXLCІХ".chars().position(|it| it == c)?]);
    let values: Vec<i64> = text.chars().map_while(value).collect();
    let is_subtracted = |at: usize| values.get(at + 1).is_some_and(|next| *next > values[at]);
    let signed = (0..values.len()).map(|at| {
        if is_subtracted(at) {
            -values[at]
        } else {
            values[at]
        }
    });
    u32::try_from(signed.sum::<i64>())
        .ok()
        .filter(|sum| *sum > 0)
}
