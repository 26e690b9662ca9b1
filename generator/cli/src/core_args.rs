//! The core that a command works on: generated from CODE, or read from a folder.

use std::path::PathBuf;

use rsforge_rtl::{Core, Plan};

use crate::code_args::CodeArgs;
use crate::error::{Error, Result};

#[derive(clap::Args)]
pub struct CoreArgs {
    /// A generated core as it lies on disk, in place of the code options: its folder or NAME.json
    #[arg(long, value_name = "DIR")]
    rtl: Option<PathBuf>,
    /// The start of every module's name [default: rs_N_K]
    #[arg(long)]
    name: Option<String>,
    #[command(flatten)]
    code: CodeArgs,
}

impl CoreArgs {
    /// Whether any flag speaks of a core.
    pub fn is_given(&self) -> bool {
        self.rtl.is_some() || self.name.is_some() || !self.code.given().is_empty()
    }

    /// Whether the Verilog is the user's, and so may have been edited.
    pub fn is_on_disk(&self) -> bool {
        self.rtl.is_some()
    }

    pub fn core(&self) -> Result<Core> {
        let Some(folder) = &self.rtl else {
            let (spec, config) = self.code.resolve()?;
            let name = self.name.as_ref().or(config.name.as_ref());
            return Ok(Core::generate(Plan::new(&spec, name.map(String::as_str))?));
        };
        let mut given = self.code.given();
        given.extend(self.name.as_ref().map(|_| "--name".to_owned()));
        if !given.is_empty() {
            return Err(Error::Request(format!(
                "--rtl cannot go with {}, as a core on disk has its options in its manifest: \
                 leave out one or the other",
                given.join(", ")
            )));
        }
        Core::read(folder).map_err(|cause| Error::Request(cause.to_string()))
    }
}
