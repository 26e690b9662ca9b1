// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Pipelined multiplier in GF(2^M) with a clock enable. Latency: 2 enabled clocks. The product is zero
// unless `wanted` is high in the second.
//
// The first stage multiplies the operands as polynomials, and the second reduces modulo POLY.

module dvb_gf_gated_product #(
  parameter M = 8,
  parameter POLY = 'h11d
) (
  input  wire         clk,
  input  wire         enable,
  input  wire [M-1:0] a,
  input  wire [M-1:0] b,
  input  wire         wanted,
  output reg  [M-1:0] product
);

  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end
  endgenerate

  localparam LONG = 2*M - 1;

  function [LONG-1:0] long_product(input [M-1:0] left, right);
    integer place;
    begin
      long_product = {LONG{1'b0}};
      for (place = 0; place < M; place = place + 1)
        long_product[place +: M] = long_product[place +: M] ^ (left & {M{right[place]}});
    end
  endfunction

  function [M-1:0] reduced(input [LONG-1:0] polynomial);
    integer place;
    reg [M-1:0] power;
    begin
      reduced = polynomial[M-1:0];
      power = POLY[M-1:0];
      for (place = M; place < LONG; place = place + 1) begin
        reduced = reduced ^ (power & {M{polynomial[place]}});
        power = (power << 1) ^ (POLY[M-1:0] & {M{power[M-1]}});
      end
    end
  endfunction

  reg [LONG-1:0] long_q;

  always @(posedge clk) begin
    if (enable) begin
      long_q  <= long_product(a, b);
      product <= wanted ? reduced(long_q) : {M{1'b0}};
    end
  end

endmodule

`default_nettype wire
