//! How is it run? The command line, the web server and the index follower.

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
