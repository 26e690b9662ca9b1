//! The decoders that go past half the distance, and those that are in the model alone.

mod equivalence;
mod guarantees;
mod list;
mod rates;
mod support;
