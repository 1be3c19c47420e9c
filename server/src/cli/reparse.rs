//! `bmj reparse`, which parses a volume's original lines again with the current parser.

use std::io::{self, Write};

use anyhow::Result;
use bmj_model::{ImportSummary, Message};

use super::session::Session;
use super::{indexes, report, say};

pub async fn reparse(session: &Session, volume: u32, is_dry_run: bool) -> Result<()> {
    let catalog = session.catalog().await?;
    let plan = if is_dry_run {
        catalog.plan_reparse(volume).await?
    } else {
        let (plan, _) = catalog.reparse("", volume, &Default::default()).await?;
        indexes::update_after_change(session, &catalog).await;
        plan
    };
    for change in plan.changes.values() {
        for (key, fields) in [
            ("reparse-changed", &change.fields),
            ("reparse-kept", &change.conflicts),
        ] {
            let fields = Vec::from_iter(fields.iter().map(|field| field.key())).join(", ");
            if !fields.is_empty() {
                report(say(&Message::new(key)
                    .with("id", change.ours.record.id())
                    .with("fields", fields)));
            }
        }
    }
    let ImportSummary {
        changed,
        unchanged,
        conflicts,
        ..
    } = plan.summary();
    let ending = if is_dry_run {
        " (dry run: nothing is stored)"
    } else {
        ""
    };
    let (lines, kept) = (plan.outcomes.len(), conflicts.len());
    writeln!(io::stdout(), "volume {volume}, {lines} lines: {changed} changed, {unchanged} unchanged, {kept} kept as editors corrected them{ending}").ok();
    Ok(())
}
