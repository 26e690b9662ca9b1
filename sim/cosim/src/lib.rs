//! Checks a core's Verilog against the model under Verilator, clock by clock.
//!
//! ```no_run
//! # fn check(core: &rsforge_rtl::Core) -> Result<(), rsforge_cosim::Error> {
//! let bench = rsforge_cosim::Bench::build(core, &|step| eprintln!("{step:?}"))?;
//! assert!(bench.check(1, 0)?.passed);
//! # Ok(())
//! # }
//! ```

mod algebra;
mod bench;
mod build;
mod code_coverage;
mod coverage;
mod judge;
mod layout;
mod link;
mod report;
mod script;
mod shape;
mod simulator;
mod stimulus;

use std::path::PathBuf;

pub use bench::{Bench, Settings};
pub use build::netlist::{Cells, Fpga};
pub use code_coverage::{CodeCoverage, FileCoverage, Share};
pub use coverage::Coverage;
pub use report::{Mismatch, Received, Report};
use rsforge_tools::{ToolError, parallel};

/// What is being done, in a few words.
#[derive(Debug, Clone, Copy)]
pub enum Activity<'a> {
    /// One of a few long steps begins.
    Step(&'a str),
    /// One of many scenarios begins.
    Scenario(&'a str),
}

/// Is told of each activity, from any thread.
pub type Progress<'a> = &'a (dyn Fn(Activity) + Sync);

/// Why a core could not be checked.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Error {
    #[error(transparent)]
    Tool(#[from] ToolError),
    #[error(
        "Verilator rejects the core's Verilog: {reason}\nmend it, or generate the core again; the log is {}",
        log.display()
    )]
    Verilog { reason: String, log: PathBuf },
    #[error("Yosys rejects the core's Verilog: {reason}\nmend it, or generate the core again; the log is {}", log.display())]
    Unsynthesizable { reason: String, log: PathBuf },
}
