//! The synthesis targets: their constraints, and the flows that apply them.
