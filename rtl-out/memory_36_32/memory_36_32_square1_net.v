// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// y = x^(2^1). Squaring is linear over GF(2).
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 0.

module memory_36_32_square1_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 1,
  parameter OUTPUTS = 1,
  parameter LATENCY = 0
) (
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_square1_net_is_fixed_at_generation error (); end
    if (INPUTS != 1) begin : g_check_inputs INPUTS_of_square1_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 1) begin : g_check_outputs OUTPUTS_of_square1_net_is_fixed_at_generation error (); end
    if (LATENCY != 0) begin : g_check_latency LATENCY_of_square1_net_is_fixed_at_generation error (); end
  endgenerate

  localparam M = 8;

  wire x_b0 = inputs[0];
  wire x_b1 = inputs[1];
  wire x_b2 = inputs[2];
  wire x_b3 = inputs[3];
  wire x_b4 = inputs[4];
  wire x_b5 = inputs[5];
  wire x_b6 = inputs[6];
  wire x_b7 = inputs[7];

  // Shared XOR terms. A name ends in the bits that it adds, one hex digit each.

  wire x_t46, x_t356, x_t1456, x_t2457, x_t0467;
  xor (x_t46, x_b4, x_b6);
  xor (x_t356, x_b3, x_b5, x_b6);
  xor (x_t1456, x_b1, x_b4, x_b5, x_b6);
  xor (x_t2457, x_b2, x_b4, x_b5, x_b7);
  xor (x_t0467, x_b0, x_b4, x_b6, x_b7);

  // The sums.

  wire [M-1:0] y = {x_b6, x_t356, x_b5, x_t2457, x_t46, x_t1456, x_b7, x_t0467};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @* outputs = {y};

endmodule

`default_nettype wire
