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
