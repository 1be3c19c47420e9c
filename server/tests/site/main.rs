//! The real binary, with its own PostgreSQL, as its users run it.

#![cfg(test)]

mod access;
mod api;
mod backups;
mod browsing;
mod bulk;
mod classifying;
mod crashes;
mod drafts;
mod editing;
mod editor;
mod exports;
mod faults;
mod fields;
mod forms;
mod import;
mod libraries;
mod load;
mod messages;
mod names;
mod pages;
mod readers;
mod references;
mod reimport;
mod renumbering;
mod round_trip;
mod running;
mod sequences;
mod serve;
mod support;
mod thesaurus;
mod ticks;
mod uploads;
