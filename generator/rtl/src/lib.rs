//! From a request to Verilog.
//!
//! [`Options`] are checked into a [`Spec`]. A [`Plan`] holds every decision about the hardware,
//! and the files follow from it. A [`Model`] encodes and decodes for the same options, and for
//! those that have no hardware.
//!
//! ```
//! use rsforge_rtl::{Options, Plan, Spec};
//!
//! let mut options = Options::default();
//! options.preset = Some("dvb".to_owned());
//! let plan = Plan::new(&Spec::new(options)?, Some("dvb"))?;
//! assert!(plan.files().iter().any(|file| file.name == "dvb_decoder.v"));
//! # Ok::<(), rsforge_rtl::RequestError>(())
//! ```

mod definition;
mod emit;
mod error;
mod manifest;
mod model;
mod name;
mod network;
mod plan;
mod ports;
mod predict;
mod sources;
mod spec;

pub use definition::{LinearModule, Syndromes};
pub use emit::File;
pub use error::RequestError;
pub use manifest::Manifest;
pub use model::Model;
pub use plan::Plan;
pub use ports::{Direction, Port, Ports};
pub use predict::{Frame, Prediction, Probe, ProbeField};
pub use sources::{Core, ReadError};
pub use spec::{
    Algorithm, Basis, Extended, Family, Fold, OnFailure, Options, Output, Preset, Reset, Spec,
    nearest, parse_number,
};
