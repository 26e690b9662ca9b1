//! The tests that drive the `rsforge` binary, a module a topic.

mod budgets;
mod config;
mod cosim;
mod cosim_command;
mod cosim_evidence;
mod cosim_faults;
mod cosim_lanes;
mod cosim_words;
mod damage;
mod datasheet;
#[cfg(unix)]
mod doctor;
mod examples;
mod explore;
mod fast_model;
mod features;
mod fer;
mod fer_shards;
mod files;
mod frame_files;
mod framed;
mod gabidulin;
mod generate;
mod install;
mod integration;
mod joint_cores;
mod libfec;
mod manual;
mod model_decoders;
mod mutate;
mod pairwise;
mod presets;
mod prove;
mod prove_faults;
mod published;
mod released;
mod requests;
mod rtl_out;
mod support;
mod synth;
#[cfg(unix)]
mod toolbox;
mod vectors;
mod verilog;
mod words;
