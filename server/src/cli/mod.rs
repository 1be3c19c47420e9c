//! The command line. Results go to standard output, progress and problems to standard error.

mod arguments;
mod backup;
mod check;
mod export;
mod files;
mod import;
mod indexes;
mod location;
mod manual;
mod output;
mod reparse;
mod serve;
mod session;
mod users;
mod volumes;

use std::io;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, anyhow};
use clap::Parser;
use tokio::signal::unix::{SignalKind, signal};

use arguments::{Arguments, Command};
use output::{explain, report, say};
use session::Session;

/// How long the server may take to finish the requests that it has begun.
const SHUTDOWN_TIMEOUT: Duration = Duration::from_secs(5);

pub fn main() -> ExitCode {
    let Arguments { options, command } = Arguments::parse();
    let session = Arc::new(Session::new(options));
    let runtime = match tokio::runtime::Runtime::new() {
        Ok(runtime) => runtime,
        Err(error) => return failure(&error.into()),
    };
    let outcome = runtime.block_on(run_until_signal(command, session.clone()));
    session.leave();
    // The runtime is not shut down, because background threads may use it until the process ends.
    std::mem::forget(runtime);
    outcome.map_or_else(|error| failure(&error), |()| ExitCode::SUCCESS)
}

async fn run_until_signal(command: Command, session: Arc<Session>) -> Result<()> {
    let [mut interrupt, mut terminate] = [
        signal(SignalKind::interrupt())?,
        signal(SignalKind::terminate())?,
    ];
    let is_server = matches!(command, Command::Serve(_));
    let (runtime, own_session) = (tokio::runtime::Handle::current(), session.clone());
    // The command runs on its own thread, so that signals are handled even while it blocks.
    let mut work =
        tokio::task::spawn_blocking(move || runtime.block_on(run(command, &own_session)));
    tokio::select! {
        outcome = &mut work => return outcome?,
        _ = interrupt.recv() => {}
        _ = terminate.recv() => {}
    }
    if !is_server {
        return Err(anyhow!("interrupted"));
    }
    session.stopping.notify_one();
    tokio::time::timeout(SHUTDOWN_TIMEOUT, work).await.ok();
    Ok(())
}

async fn run(command: Command, session: &Session) -> Result<()> {
    match command {
        Command::Serve(options) => serve::serve(session, options).await,
        Command::Import(options) => import::import(session, options).await,
        Command::Reparse { volume, dry_run } => reparse::reparse(session, volume, dry_run).await,
        Command::Export(options) => export::export(session, options).await,
        Command::Volume(command) => volumes::volume(session, command).await,
        Command::User(command) => users::user(session, command).await,
        Command::Backup { file } => backup::backup(session, &file).await,
        Command::Restore { file, force } => backup::restore(session, &file, force).await,
        Command::Reindex => indexes::reindex(session).await,
        Command::Check => check::check(session).await,
        Command::Completions { shell } => manual::completions(shell),
        Command::Manual => manual::manual(),
        Command::Parse {
            file,
            volume,
            reading,
        } => files::parse(&file, volume, &reading),
        Command::Convert { file, reading } => files::convert(&file, &reading.options()),
    }
}

fn failure(error: &anyhow::Error) -> ExitCode {
    // A closed output pipe, as in `bmj parse FILE | head`, does not count as a failure.
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    report(format!("bmj: {}", explain(error)));
    ExitCode::FAILURE
}
