//! The tests that drive the `rsforge` binary, a module a topic.

mod presets;
#[allow(dead_code)]
mod support;
