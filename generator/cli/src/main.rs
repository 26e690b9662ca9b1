//! The `rsforge` command.

fn main() -> std::process::ExitCode {
    rsforge::run(std::env::args_os()).into()
}
