//! rust-hdl models of the arithmetic cells.
