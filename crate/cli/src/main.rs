//! The command line. Results go to standard output as CSV, and messages to standard error.

mod commands;
mod data_file;
mod files;
mod help;
mod import_advice;
mod import_report;
mod input;
mod model_folder;
mod output;
mod sample;

use std::{io, process::ExitCode};

use clap::{CommandFactory, FromArgMatches, Parser};

/// Runs macroeconometric models: the bundled ones of five publications, or your own.
#[derive(Parser)]
#[command(name = "ecmlab", version, max_term_width = 110)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    let matches = help::with_examples(Cli::command()).get_matches();
    match Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit()).command.run() {
        Ok(()) => ExitCode::SUCCESS,
        // The reader, such as `head`, has all it wants.
        Err(error) if error.downcast_ref::<io::Error>().is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe) => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
