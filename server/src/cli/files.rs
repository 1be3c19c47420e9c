//! `bmj parse` and `bmj convert`, and the reading of files that `bmj import` shares with them.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use anyhow::{Context, Result};
use bmj_ingest::{Guidance, Options};
use bmj_model::{Message, ParsedFile, limits};
use indicatif::{ProgressBar, ProgressStyle};

use super::arguments::Reading;
use super::{report, say};

fn contents(path: &Path) -> Result<Vec<u8>> {
    let file = File::open(path)?;
    let mut bytes = Vec::new();
    // The size is checked again while reading, because a pipe has no size in advance.
    let fits = file.metadata()?.len() <= limits::FILE_BYTES
        && file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes)? as u64 <= limits::FILE_BYTES;
    if fits {
        Ok(bytes)
    } else {
        Err(Message::new("error-file-too-large").into())
    }
}

/// A progress bar, which is drawn only on a terminal.
pub fn progress_bar(doing: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg:8} {bar:40} {percent}%")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(1)
        .with_style(style)
        .with_message(doing)
        .with_finish(indicatif::ProgressFinish::AndClear)
}

pub fn advance(bar: &ProgressBar, done: usize, total: usize) {
    bar.set_length(total as u64);
    bar.set_position(done as u64);
}

/// Reads a file, and returns its bytes and the entries parsed from them.
pub fn read(path: &Path, reading: &Reading) -> Result<(Vec<u8>, ParsedFile)> {
    let read = |bytes: Vec<u8>| {
        read_guided(&bytes, reading, &reading.guidance()).map(|file| (bytes, file))
    };
    contents(path)
        .and_then(read)
        .with_context(|| path.display().to_string())
}

pub fn read_guided(bytes: &[u8], reading: &Reading, guidance: &Guidance) -> Result<ParsedFile> {
    let bar = progress_bar("Reading");
    Ok(bmj_ingest::read_guided(
        bytes,
        &reading.options(),
        guidance,
        &mut |done, total| advance(&bar, done, total),
    )?)
}

/// Prints the file's problems and its records' warnings, in the order of its lines.
pub fn report_doubts(path: &Path, file: &ParsedFile) {
    let problems = file
        .problems
        .iter()
        .map(|problem| (problem.line, say(&problem.message)));
    let warnings = file.entries.iter().flat_map(|entry| {
        entry.record.warnings.iter().map(|warning| {
            (
                entry.line,
                format!("Record {}: {}", entry.record.id(), say(&warning.message())),
            )
        })
    });
    let mut doubts: Vec<(usize, String)> = problems.chain(warnings).collect();
    doubts.sort_by_key(|(line, _)| *line);
    for (line, doubt) in doubts {
        report(if line == 0 {
            format!("{}: {doubt}", path.display())
        } else {
            format!(
                "{}: {}: {doubt}",
                path.display(),
                say(&file.origin.place_of(line))
            )
        });
    }
}

pub fn parse(path: &Path, volume: Option<u32>, reading: &Reading) -> Result<()> {
    let (_, mut file) = read(path, reading)?;
    file.place(volume.or(file.volume).unwrap_or(1), 0, |_| None);
    let mut output = BufWriter::new(io::stdout().lock());
    for entry in &file.entries {
        writeln!(output, "{}", serde_json::to_string(&entry.record.json())?)?;
    }
    output.flush()?;
    report_doubts(path, &file);
    Ok(())
}

pub fn convert(path: &Path, options: &Options) -> Result<()> {
    let converted = contents(path).and_then(|bytes| Ok(bmj_ingest::convert(&bytes, options)?));
    let (text, problems) = converted.with_context(|| path.display().to_string())?;
    io::stdout().write_all(text.as_bytes())?;
    report_doubts(
        path,
        &ParsedFile {
            problems,
            ..ParsedFile::default()
        },
    );
    Ok(())
}
