//! The `cutting-angle` command: its subcommands, its output and its exit codes.

mod arguments;
mod draw;
mod report;
mod solve;

use std::io::{BufWriter, ErrorKind, StdoutLock, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};

const BAD_INPUT: u8 = 2;

pub fn main() -> ExitCode {
    match Arguments::parse().command {
        Command::Solve(arguments) => match solve::solve(&arguments) {
            Ok(report) if arguments.json => print(|output| report.write_json(output)),
            Ok(report) => print(|output| report.write_table(output)),
            Err(error) => refuse(&solve::describe(&error)),
        },
        Command::Draw(arguments) => match draw::svg(&arguments) {
            Ok(svg) => print(|output| output.write_all(svg.as_bytes())),
            Err(cause) => refuse(&cause),
        },
    }
}

fn refuse(cause: &str) -> ExitCode {
    eprintln!("error: {cause}");
    ExitCode::from(BAD_INPUT)
}

fn print(write: impl FnOnce(&mut BufWriter<StdoutLock>) -> std::io::Result<()>) -> ExitCode {
    let mut output = BufWriter::new(std::io::stdout().lock());
    match write(&mut output).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("error: the result could not be written: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
