//! `bmj import`, which stores the records of files.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use bmj_catalog::Catalog;
use bmj_model::{ImportPlan, ImportSummary, Message, ParsedFile};

use super::session::Session;
use super::{arguments, explain, files, indexes, report, say};

pub async fn import(session: &Session, options: arguments::Import) -> Result<()> {
    let mut catalog = None;
    let mut failures = Vec::new();
    for path in &options.files {
        match files::read(path, &options.reading) {
            Ok(file) => {
                // The database is opened only after a file has been read, so that a bad file is
                // refused at once.
                let catalog = match &mut catalog {
                    Some(catalog) => catalog,
                    none => none.insert(session.catalog().await.map(|catalog| {
                        if options.draft {
                            catalog.starting_drafts()
                        } else {
                            catalog
                        }
                    })?),
                };
                failures.extend(
                    import_one(catalog, path, file, &options)
                        .await
                        .with_context(|| path.display().to_string())
                        .err(),
                );
            }
            Err(error) => failures.push(error),
        }
    }
    if let Some(catalog) = catalog.filter(|_| !options.dry_run) {
        indexes::update_after_change(session, &catalog).await;
    }
    match failures.len() {
        0 => Ok(()),
        1 => Err(failures.remove(0)),
        count => {
            failures
                .iter()
                .for_each(|error| report(format!("bmj: {}", explain(error))));
            bail!("{count} files were not imported")
        }
    }
}

/// Prints a message about the file to standard error.
fn report_about(path: &Path, message: &Message) {
    report(format!("{}: {}", path.display(), say(message)));
}

fn repeats(plan: &ImportPlan) -> Option<Message> {
    Some(
        Message::new("import-repeats")
            .with("volume", plan.repeats?)
            .with("new", plan.volume),
    )
}

/// Asks for confirmation if the file would create a volume that repeats an existing one. This is
/// for terminals only; a script gets the same warning in the import's summary.
fn ask_if_repeated(path: &Path, plan: &ImportPlan) -> Result<()> {
    let Some(remark) = repeats(plan) else {
        return Ok(());
    };
    report(format!(
        "{}: {} Make the new volume? [y/N]",
        path.display(),
        say(&remark)
    ));
    let mut answer = String::new();
    io::stdin().read_line(&mut answer)?;
    ensure!(
        answer.trim_start().starts_with(['y', 'Y']),
        "nothing is stored"
    );
    Ok(())
}

async fn import_one(
    catalog: &Catalog,
    path: &Path,
    (bytes, mut file): (Vec<u8>, ParsedFile),
    options: &arguments::Import,
) -> Result<()> {
    if bmj_ingest::gains_from_knowledge(&file) && !catalog.is_empty().await? {
        let guidance = bmj_ingest::Guidance {
            known: catalog.known().await?,
            ..options.reading.guidance()
        };
        file = files::read_guided(&bytes, &options.reading, &guidance)?;
    }
    drop(bytes);
    if !options.dry_run && options.volume.is_none() && io::stdin().is_terminal() {
        ask_if_repeated(path, &catalog.plan_import(file.clone(), None).await?)?;
    }
    let volumes = catalog.authorities().await?.volumes;
    let plan = if options.dry_run {
        catalog.plan_import(file, options.volume).await?
    } else {
        let name = bmj_text::tidy(&path.file_name().unwrap_or_default().to_string_lossy());
        let import = bmj_catalog::Import {
            file,
            name,
            volume: options.volume,

            ..Default::default()
        };
        let bar = files::progress_bar("Storing");
        catalog
            .import("", import, &|done, total| files::advance(&bar, done, total))
            .await?
            .0
    };
    files::report_doubts(path, &plan.file);
    if options.draft
        && volumes
            .get(&plan.volume)
            .is_some_and(|volume| !volume.is_draft)
    {
        report_about(
            path,
            &Message::new("upload-is-published").with("volume", plan.volume),
        );
    }
    summarise(path, &plan, options.dry_run);
    Ok(())
}

fn summarise(path: &Path, plan: &ImportPlan, is_dry_run: bool) {
    let ImportSummary {
        new,
        changed,
        unchanged,
        conflicts,
        missing,
        doubtful,
        ..
    } = plan.summary();
    let renumbered = Some(plan.renumbered().count()).filter(|count| *count > 0);
    let renumbered = renumbered.map(|count| Message::new("upload-renumbered").with("count", count));
    let questions = plan.questions.iter().map(|question| {
        let entry = &plan.file.entries[question.entry];
        Message::new("import-unsure")
            .with("place", say(&plan.file.origin.place_of(entry.line)))
            .with("id", entry.record.id())
            .with("other", question.stored.id())
    });
    for remark in repeats(plan).into_iter().chain(renumbered).chain(questions) {
        report_about(path, &remark);
    }
    for id in &conflicts {
        report_about(path, &Message::new("import-conflict").with("id", id));
    }
    for record in
        &plan.missing[..plan
            .missing
            .len()
            .min(if changed + unchanged > 0 { 50 } else { 0 })]
    {
        report_about(
            path,
            &Message::new("import-missing").with("id", record.id()),
        );
    }
    let always = [
        (new, "new"),
        (changed, "changed"),
        (unchanged, "unchanged"),
        (doubtful, "with warnings"),
    ];
    let if_any = [
        (conflicts.len(), "kept as editors corrected them"),
        (missing, "stored but not in the file"),
        (
            if plan.outcomes.is_empty() {
                plan.new_classes.len()
            } else {
                0
            },
            "new classes",
        ),
    ];
    let counts = always
        .into_iter()
        .chain(if_any.into_iter().filter(|(count, _)| *count > 0));
    let counts: Vec<String> = counts
        .map(|(count, what)| format!("{count} {what}"))
        .collect();
    let ending = if is_dry_run {
        " (dry run: nothing is stored)"
    } else {
        ""
    };
    writeln!(
        io::stdout(),
        "{}: volume {}, {} records: {}{ending}",
        path.display(),
        plan.volumes(),
        plan.outcomes.len(),
        counts.join(", ")
    )
    .ok();
}
