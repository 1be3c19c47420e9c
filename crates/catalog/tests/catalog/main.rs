#![cfg(test)]

mod accounts;
mod authority_cache;
mod edits;
mod model;
mod reimports;
mod support;
mod teamwork;
mod undo;
