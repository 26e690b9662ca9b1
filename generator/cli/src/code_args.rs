//! CODE: the one set of options that names a code and its cores, for every command.

use std::path::PathBuf;

use rsforge_rtl::{Codec, Options, Spec};

use crate::code_flags::CodeFlags;
use crate::config::Config;
use crate::error::Result;
use crate::frames::StreamArgs;

#[derive(clap::Args)]
#[command(next_help_heading = "Code")]
pub struct CodeArgs {
    /// A file with these options as keys; flags override it, and it overrides the preset
    #[arg(long, value_name = "FILE.toml")]
    config: Option<PathBuf>,
    #[command(flatten)]
    flags: CodeFlags,
}

impl CodeArgs {
    /// The checked request, and the config for its keys that are not of the code.
    pub fn resolve(&self) -> Result<(Spec, Config)> {
        let (options, config) = self.options()?;
        Ok((Spec::new(options)?, config))
    }

    /// The checked request, which need not have hardware. The config also fills in the form of `input`.
    pub fn codec(&self, input: &mut StreamArgs) -> Result<Codec> {
        let (options, config) = self.options()?;
        input.source.form = input.source.form.over(config.files);
        input.codec(&Codec::new(options)?)
    }

    /// The request before any check.
    pub fn options(&self) -> Result<(Options, Config)> {
        let config = self.config.as_deref().map(Config::read).transpose()?;
        let config = config.unwrap_or_default();
        Ok((self.flags.options().over(config.code.options()), config))
    }

    /// The flags that are on the command line.
    pub fn given(&self) -> Vec<String> {
        let options = serde_json::json!(self.flags.options());
        let set = options
            .as_object()
            .into_iter()
            .flatten()
            .filter(|(_, value)| !value.is_null());
        let config = self.config.as_ref().map(|_| "--config".to_owned());
        set.map(|(key, _)| format!("--{}", key.replace('_', "-")))
            .chain(config)
            .collect()
    }
}
