//! Why a core could not be measured. A core that does not fit is a result, not an error.

use std::path::PathBuf;

use rsforge_tools::ToolError;

use crate::Target;

/// A wrong request, or a tool that is missing or broke.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum SynthError {
    #[error(transparent)]
    Tool(#[from] ToolError),
    #[error(
        "cannot use {} as a cell library: {fault}; give --liberty an uncompressed Liberty (.lib) \
         file of standard cells", path.display()
    )]
    Liberty { path: PathBuf, fault: String },
    #[error("--dont-use {pattern:?} {fault}")]
    Pattern { pattern: String, fault: String },
    #[error(
        "without the cells not to use, the library {library} has no {lacks}: give --dont-use fewer \
         cells, or add --no-default-dont-use"
    )]
    TooFewCells { library: String, lacks: String },
    #[error("{flag} does not apply to --target {target}: leave it out, or use --target {targets}")]
    DoesNotApply {
        flag: &'static str,
        target: Target,
        targets: &'static str,
    },
    #[error("--seeds chooses placements, and --no-place makes none: leave out one of them")]
    SeedsWithoutPlacement,
    #[error("{seeds} seeds are out of range: use --seeds from 1 to {most}")]
    Seeds { seeds: u32, most: u32 },
}
