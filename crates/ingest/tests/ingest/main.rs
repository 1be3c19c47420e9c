#![cfg(test)]

mod corpus;
mod docx;
mod faults;
mod fields;
mod fuzz;
mod generated;
mod grammar;
mod legacy;
mod limits;
mod lists;
mod marc;
mod numbered;
mod outline;
mod pdf;
mod programs;
mod properties;
mod references;
mod round_trip;
mod saved;
mod structured;
mod support;
mod tables;
mod unsupported;
mod volume;
mod word;
