//! From a request to Verilog, or to the same encoder and decoder in software.
//!
//! A [`Builder`] names the code. Its [`Plan`] holds every decision about the hardware, and the
//! files follow from that. Its [`Codec`] encodes and decodes frames, also for the options that have
//! no hardware.
//!
//! ```
//! use rsforge_rtl::Builder;
//!
//! let dvb = Builder::new().preset("dvb");
//! assert!(dvb.plan("dvb")?.files().iter().any(|file| file.name == "dvb_decoder.v"));
//! assert_eq!(dvb.codec()?.encode(&[0x47; 188])?.len(), 204);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod blocks;
mod builder;
mod codec;
mod definition;
mod emit;
mod error;
mod families;
mod field;
mod graph;
pub mod link;
mod manifest;
mod model;
mod monitor;
mod name;
mod network;
mod plan;
mod ports;
mod predict;
mod sources;
mod spec;
mod stream;
mod word;

pub use builder::Builder;
pub use codec::{Codec, Decoding, FrameError};
pub use definition::{LinearModule, Syndromes, TableModule};
pub use emit::{File, stream_monitors};
pub use error::RequestError;
pub use graph::{Probe, ProbeField};
pub use manifest::{Manifest, Timing};
pub use model::Model;
pub use monitor::{MonitorClock, MonitorTrial};
pub use plan::Plan;
pub use ports::{Direction, Port, Ports};
pub use predict::{ExtraPorts, Frame, Prediction};
pub use sources::{Core, ReadError};
pub use spec::{
    Algorithm, Basis, BitOrder, Extended, Family, Fold, Interface, Link, Markers, OnFailure,
    Options, Output, ParityMask, Preset, Randomizer, Reset, Spec, Status, ZeroFill, nearest,
    parse_number, parse_polynomial,
};

/// The bits that hold any number up to `largest`; at least one.
fn bits_for(largest: usize) -> usize {
    largest.max(1).ilog2() as usize + 1
}
