//! The `rsforge` command.

fn main() {}
