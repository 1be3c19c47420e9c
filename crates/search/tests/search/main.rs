#![cfg(test)]

mod alike;
mod help;
mod matching;
mod results;
mod support;
mod updates;
