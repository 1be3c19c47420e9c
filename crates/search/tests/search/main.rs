#![cfg(test)]

mod help;
mod matching;
mod results;
mod support;
mod updates;
