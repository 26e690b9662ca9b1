// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Error values. The solver has already done Forney's division, so the error is the numerator at a root, and
// zero elsewhere. `roots` comes one clock after `numerators`, and `errors` 1 + OUTPUT_REGISTERS clocks after.

module memory_36_32_forney #(
  parameter M = 8,
  parameter LANES = 36,
  parameter OUTPUT_REGISTERS = 4
) (
  input  wire clk,
  input  wire [LANES*M-1:0] numerators,
  input  wire [LANES-1:0] roots,
  output wire [LANES*M-1:0] errors
);

  reg  [LANES*M-1:0] numerators_q;
  wire [LANES*M-1:0] values;

  always @(posedge clk) begin
    numerators_q <= numerators;
  end

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign values[i*M +: M] = roots[i] ? numerators_q[i*M +: M] : {M{1'b0}};
    end
  endgenerate

  memory_36_32_delay #(.WIDTH(LANES*M), .CLOCKS(OUTPUT_REGISTERS)) delay_errors (.clk(clk), .early(values), .late(errors));

endmodule

`default_nettype wire
