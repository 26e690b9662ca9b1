//! What `fer` needs around a run: its numbers, its curves, and its files.

mod curves;
mod numbers;
mod saved;

pub use curves::{Experiment, changed};
pub use numbers::{Points, parse_count, parse_points};
pub use saved::{forget, merge, simulate};
