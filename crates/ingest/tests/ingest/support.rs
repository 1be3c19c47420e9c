use std::io::{Cursor, Write};
use std::path::PathBuf;

use bmj_model::{ParagraphKind, ParsedFile, Record};
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

pub fn sample(name: &str) -> Vec<u8> {
    std::fs::read(
        PathBuf::from(env!("CARGO_MANIFEST_DIR"))
            .join("../../samples")
            .join(name),
    )
    .expect("the sample exists")
}

/// The file, placed as `bmj parse` places it.
pub fn read(bytes: impl AsRef<[u8]>) -> ParsedFile {
    let mut file = bmj_ingest::read(bytes.as_ref(), &Default::default(), &mut |_, _| {})
        .expect("the file is readable");
    file.place(file.volume.unwrap_or(1), 0, |_| None);
    file
}

/// The file as an upload, with the kinds that an editor has given to whole paragraphs.
pub fn upload(bytes: impl AsRef<[u8]>, chosen: &[(usize, ParagraphKind)]) -> bmj_ingest::Upload {
    let chosen = chosen
        .iter()
        .map(|(line, kind)| ((*line, 0), *kind))
        .collect();
    bmj_ingest::read_upload(
        bytes.as_ref(),
        &Default::default(),
        &Default::default(),
        &chosen,
    )
}

pub fn records(bytes: impl AsRef<[u8]>) -> Vec<Record> {
    read(bytes)
        .entries
        .into_iter()
        .map(|entry| entry.record)
        .collect()
}

pub fn refusal(bytes: impl AsRef<[u8]>) -> String {
    bmj_ingest::read(bytes.as_ref(), &Default::default(), &mut |_, _| {})
        .expect_err("the file is refused")
        .key
        .into_owned()
}

pub fn problems(file: &ParsedFile) -> Vec<(usize, &str)> {
    file.problems
        .iter()
        .map(|problem| (problem.line, &*problem.message.key))
        .collect()
}

pub fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive
            .start_file(*name, zip::write::SimpleFileOptions::default())
            .expect("a part starts");
        archive
            .write_all(content.as_bytes())
            .expect("a part is written");
    }
    archive.finish().expect("the archive ends").into_inner()
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1967),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Compares on the keys that `wanted` has.
pub fn differences(wanted: &Value, found: &Value, path: &str) -> Vec<String> {
    match (wanted, found) {
        (Value::Object(wanted), _) => wanted
            .iter()
            .flat_map(|(key, value)| differences(value, &found[key], &format!("{path}.{key}")))
            .collect(),
        (Value::Array(wanted), Value::Array(found)) if wanted.len() == found.len() => wanted
            .iter()
            .zip(found)
            .flat_map(|(wanted, found)| differences(wanted, found, path))
            .collect(),
        _ if wanted == found => Vec::new(),
        _ => vec![format!("{path}: wanted {wanted}, found {found}")],
    }
}

/// A file of the real corpora. A test that calls this is marked `#[ignore = "needs BMJ_CORPUS"]`.
pub fn corpus(name: &str) -> Vec<u8> {
    let folder = std::env::var_os("BMJ_CORPUS").expect("BMJ_CORPUS names the folder of real files");
    std::fs::read(PathBuf::from(folder).join(name)).expect("the corpus has the file")
}

/// Asserts that the file has the `wanted` records. Only the keys in `wanted` are compared.
#[track_caller]
pub fn assert_records(bytes: impl AsRef<[u8]>, wanted: Value) -> ParsedFile {
    let file = read(bytes);
    let found: Vec<_> = file
        .entries
        .iter()
        .map(|entry| entry.record.json())
        .collect();
    assert_eq!(differences(&wanted, &serde_json::json!(found), ""), [""; 0]);
    file
}

pub fn converted(bytes: impl AsRef<[u8]>) -> String {
    bmj_ingest::convert(bytes.as_ref(), &Default::default())
        .expect("the file is readable")
        .0
}
