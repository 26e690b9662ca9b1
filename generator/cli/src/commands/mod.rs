//! A file a command: its `Args`, whose doc comment is its help, and `run`.

pub mod cosim;
pub mod decode;
pub mod doctor;
pub mod encode;
pub mod explore;
pub mod fer;
pub mod generate;
pub mod identify;
pub mod manual;
pub mod mutate;
pub mod presets;
pub mod prove;
pub mod synth;
