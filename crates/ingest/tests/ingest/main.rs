#![cfg(test)]

mod docx;
mod generated;
mod grammar;
mod properties;
mod support;
mod volume;
