//! The synthesis targets: their constraints, and the flows that apply them.
//!
//! A [`Flow`] measures a core on a [`Target`]. Its scripts and constraints are the files in this
//! crate's `targets` folder. Any number of threads and processes may measure at once.

mod area;
mod asic;
mod blocks;
mod cache;
mod error;
pub mod explore;
mod flow;
mod fpga;
mod job;
mod liberty;
mod netlist;
mod nextpnr;
mod origins;
mod report;
mod sta;
mod target;
mod text;
mod timed;
mod timing;

pub use area::{Area, BlockArea};
pub use asic::DEFAULT_LIBERTY;
pub use error::SynthError;
pub use flow::{Flow, Settings};
pub use report::{Report, Side, Speed};
pub use target::Target;
pub use timing::{BlockDelay, CriticalPath, Placement, Register};
