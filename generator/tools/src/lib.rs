//! Runs the outside tools: finds them, logs them, and says how to install a missing one.

mod cache;
pub mod catalogue;
mod error;
pub mod parallel;
mod tool;
mod version;
pub mod yosys;

pub use cache::{cache_folder, fingerprint};
pub use error::ToolError;
pub use tool::Tool;
pub use version::Version;
