//! CODE: the one set of options that names a code and its cores, for every command.

use std::path::PathBuf;

use rsforge_rtl::{Codec, Link, Options, RequestError, Spec};

use crate::code_flags::CodeFlags;
use crate::config::Config;
use crate::error::Result;
use crate::frames::{Order, StreamArgs};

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

    /// The checked request, which need not have hardware, and its spec if it has a link. The config
    /// also fills in the form of `input`.
    pub fn codec(&self, input: &mut StreamArgs) -> Result<(Codec, Option<Spec>)> {
        let (options, config) = self.options()?;
        input.source.form = input.source.form.over(config.files);
        let codec = input.codec(&Codec::new(options.clone())?)?;
        if options.link.unwrap_or_default() == Link::None {
            return Ok((codec, None));
        }
        if input.source.form.order == Some(Order::LowFirst) {
            let (first, second, reason) = (
                "--link",
                "--order low-first",
                "a line is in the order of time",
            );
            return Err(RequestError::Conflict {
                first,
                second,
                reason,
            }
            .into());
        }
        Ok((codec, Some(Spec::new(options)?)))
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
