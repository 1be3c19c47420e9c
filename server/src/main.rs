//! The `bmj` program: the command line, the web server and the thread that updates the search
//! index.

mod backups;
mod cli;
mod follower;
mod secrets;
mod web;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::main()
}
