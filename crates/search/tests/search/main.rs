#![cfg(test)]

mod alike;
mod fields;
mod forgiving;
mod help;
mod matching;
mod results;
mod support;
mod updates;
