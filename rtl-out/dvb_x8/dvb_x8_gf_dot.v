// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Pipelined dot product in GF(2^M): the sum of PRODUCTS products a * b, with each a given as its
// multiplication matrix. With `load`, the result is `value` instead. Latency: 1 clock.
//
// A register follows each group of GROUP partial products. Three of them fill a six-input LUT, and eight
// fill two levels of four-input LUTs.

module dvb_x8_gf_dot #(
  parameter M = 8,
  parameter PRODUCTS = 1,
  parameter GROUP = M
) (
  input  wire                    clk,
  input  wire [PRODUCTS*M*M-1:0] matrices,  // from dvb_x8_gf_matrix
  input  wire [PRODUCTS*M-1:0]   b,
  input  wire                    load,
  input  wire [M-1:0]            value,
  output wire [M-1:0]            sum
);

  localparam COLUMNS = PRODUCTS * M;
  localparam PARTS = (COLUMNS + GROUP - 1) / GROUP;

  reg [PARTS*M-1:0] parts_q;

  genvar i;
  generate
    for (i = 0; i < PARTS; i = i + 1) begin : g_part
      localparam SIZE = i < PARTS - 1 ? GROUP : COLUMNS - i*GROUP;

      wire [M-1:0] part;

      dvb_x8_gf_mul #(.M(M), .COLUMNS(SIZE)) multiply (
        .matrix(matrices[i*GROUP*M +: SIZE*M]), .b(b[i*GROUP +: SIZE]), .product(part)
      );

      always @(posedge clk) begin
        parts_q[i*M +: M] <= !load ? part : i < PARTS - 1 ? {M{1'b0}} : value;
      end
    end
  endgenerate

  dvb_x8_gf_sum #(.M(M), .TERMS(PARTS)) add (.terms(parts_q), .sum(sum));

endmodule

`default_nettype wire
