// A word core's top between two registers, so that its paths from and to its ports are timed.
// The registers are not counted.
module {top}_timed (
  input  wire clk,
  input  wire [{input_bits}-1:0] inputs,
  output wire [{output_bits}-1:0] outputs
);
  wire [{input_bits}-1:0]  core_inputs;
  wire [{output_bits}-1:0] core_outputs;

  {top}_timing_registers timing_registers (.clk(clk), .d({core_outputs, inputs}), .q({outputs, core_inputs}));
  {top} core ({connections});
endmodule

module {top}_timing_registers (
  input  wire clk,
  input  wire [{input_bits}+{output_bits}-1:0] d,
  output reg  [{input_bits}+{output_bits}-1:0] q
);
  always @(posedge clk) q <= d;
endmodule
