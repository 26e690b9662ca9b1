//! A file a command: its `Args`, whose doc comment is its help, and `run`.

pub mod presets;
