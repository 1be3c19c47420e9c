#![cfg(test)]

mod addresses;
mod authorities;
mod bulk;
mod fields;
mod filing;
mod history;
mod import;
mod merging;
mod names;
mod records;
mod search;
mod support;
mod three_way;
