//! Checks the emitted Verilog against the model under Verilator.
