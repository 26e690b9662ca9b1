// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Inverter for GF(2^M), with a latency of LATENCY clocks. Zero gives zero. It accepts an x on
// every enabled clock.

module memory_36_32_gf_inverse #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter LATENCY = 1
) (
  input  wire          clk,
  input  wire          enable,
  input  wire [7:0]    x,
  output wire [7:0]    inverse
);

  generate
    if (M != 8) begin : g_check_m M_of_gf_inverse_is_fixed_at_generation error (); end
    if (POLY != 'h11d) begin : g_check_poly POLY_of_gf_inverse_is_fixed_at_generation error (); end
    if (LATENCY != 1) begin : g_check_latency LATENCY_of_gf_inverse_is_fixed_at_generation error (); end
  endgenerate

  wire [7:0] found;
  memory_36_32_gf_table #(.POLY(POLY)) whole_field (
    .clk(clk), .enable(enable), .address(x),
    .inverse(found)
  );

  assign inverse = found;

endmodule

`default_nettype wire
