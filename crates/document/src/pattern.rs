//! The regular expressions of this crate.

use regex::Regex;

/// Compiles an expression in which spaces mean nothing and digits are ASCII.
pub fn pattern(expression: &str) -> Regex {
    Regex::new(&format!("(?x){expression}").replace(r"\d", "[0-9]")).expect("a valid expression")
}
