//! Generates the shell completions and the manual page.

use std::io::{self, Write};

use anyhow::Result;
use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use super::arguments::Arguments;

pub fn completions(shell: Shell) -> Result<()> {
    // The script goes to a buffer first, because the generator panics if a write fails.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "bmj", &mut script);
    Ok(io::stdout().write_all(&script)?)
}

/// Writes a section of the manual page for each subcommand, without the global options.
fn describe(command: &Command, path: &str, page: &mut Vec<u8>) -> io::Result<()> {
    let path = format!("{path} {}", command.get_name());
    if command.has_subcommands() {
        return command
            .get_subcommands()
            .try_for_each(|inner| describe(inner, &path, page));
    }
    let (own, mut text) = (
        Man::new(command.clone().bin_name(&path).disable_help_flag(true)),
        Vec::new(),
    );
    own.render_synopsis_section(&mut text)?;
    own.render_description_section(&mut text)?;
    own.render_options_section(&mut text)?;
    let text = String::from_utf8_lossy(&text);
    writeln!(page, ".SS {path}")?;
    text.lines().try_for_each(|line| {
        writeln!(
            page,
            "{}",
            if line.starts_with(".SH") { ".PP" } else { line }
        )
    })
}

pub fn manual() -> Result<()> {
    let (command, mut page) = (Arguments::command(), Vec::new());
    let whole = Man::new(command.clone());
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    whole.render_options_section(&mut page)?;
    writeln!(page, ".SH COMMANDS")?;
    command
        .get_subcommands()
        .try_for_each(|inner| describe(inner, "bmj", &mut page))?;
    writeln!(page, ".SH SEE ALSO\n/usr/share/doc/bmj/docs/operating.md")?;
    Ok(io::stdout().write_all(&page)?)
}
