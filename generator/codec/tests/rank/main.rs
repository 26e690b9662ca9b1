//! Gabidulin codes against their definition, brute force, and the papers' theorems.

mod bounded;
mod interleaved;
mod support;
