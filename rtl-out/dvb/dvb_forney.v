// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Error values, by Horiguchi and Koetter's form of Forney's formula. At a root the error is
// 1 / (odd_part * value), from the locator's odd part and the evaluator's value. Elsewhere it is zero.
//
// `roots` comes one enabled clock after those two inputs, and `errors` INVERSE_LATENCY + 3 enabled clocks
// after them. The last of these registers is enabled by `give` instead of `enable`.

module dvb_forney #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter LANES = 1,
  parameter INVERSE_LATENCY = 1,
  parameter [0:0] DUAL_BASIS = 1'b0
) (
  input  wire clk,
  input  wire enable,
  input  wire give,
  input  wire [LANES*M-1:0] odd_parts,
  input  wire [LANES*M-1:0] values,
  input  wire [LANES-1:0] roots,
  output wire [LANES*M-1:0] errors
);

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] product, inverse;
      reg  [M-1:0] inverse_q;

      dvb_gf_gated_product #(.M(M), .POLY(POLY)) multiply (
        .clk(clk), .enable(enable), .a(odd_parts[i*M +: M]), .b(values[i*M +: M]), .wanted(roots[i]), .product(product)
      );
      dvb_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
        .clk(clk), .enable(enable), .x(product), .inverse(inverse)
      );

      always @(posedge clk) begin
        if (give) inverse_q <= inverse;
      end

      if (DUAL_BASIS) begin : g_dual
        dvb_dual_net #(.POLY(POLY)) convert (.inputs(inverse_q), .outputs(errors[i*M +: M]));
      end else begin : g_conventional
        assign errors[i*M +: M] = inverse_q;
      end
    end
  endgenerate

endmodule

`default_nettype wire
