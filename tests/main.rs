//! The tests that drive the `rsforge` binary, a module a topic.

mod budgets;
mod config;
mod cosim;
mod cosim_command;
mod cosim_faults;
mod cosim_lanes;
mod cosim_words;
mod damage;
mod explore;
mod files;
mod generate;
mod install;
mod libfec;
mod presets;
mod published;
mod requests;
mod rtl_out;
mod support;
mod synth;
mod vectors;
mod verilog;
mod words;
