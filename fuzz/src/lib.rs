//! What the targets share. The readers are private to the command, so they are compiled in here too.

#[path = "../../generator/cli/src/code_flags.rs"]
pub mod code_flags;
#[path = "../../generator/cli/src/config.rs"]
pub mod config;
#[path = "../../generator/cli/src/error.rs"]
pub mod error;
#[path = "../../generator/cli/src/frames/mod.rs"]
pub mod frames;
#[path = "../../generator/cli/src/instructions.rs"]
pub mod instructions;
#[path = "../../generator/cli/src/print.rs"]
pub mod print;
#[path = "../../generator/cli/src/progress.rs"]
pub mod progress;
#[path = "../../generator/cli/src/text.rs"]
pub mod text;

use rsforge_rtl::{Model, Options, Plan, Spec};
use tempfile::NamedTempFile;

/// Of a frame's symbols times its parity. A larger core takes too long to plan for each input.
const MOST_WEIGHTS: usize = 400;

pub fn file_of(bytes: &[u8]) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    file
}

/// Options are refused, or give a core whose manifest names it again.
pub fn take(options: Options, name: Option<&str>) {
    let _ = Model::new(options.clone()).map_err(|refusal| refusal.to_string());
    let Ok(spec) = Spec::new(options) else {
        return;
    };
    assert_eq!(Spec::new(spec.options()).unwrap().options(), spec.options());
    if spec.frame_symbols() * spec.code().parity() <= MOST_WEIGHTS
        && let Ok(plan) = Plan::new(&spec, name)
    {
        assert_eq!(plan.manifest().options, spec.options());
    }
}
