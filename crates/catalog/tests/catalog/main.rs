#![cfg(test)]

mod accounts;
mod edits;
mod model;
mod support;
mod undo;
