// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Pipelined multiplier in GF(2^M). It accepts operands on every clock. Latency: 2 clocks.

module memory_36_32_gf_product #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter GROUP = M  // see memory_36_32_gf_dot; with M, the product comes straight from a register
) (
  input  wire         clk,
  input  wire [M-1:0] a,
  input  wire [M-1:0] b,
  output wire [M-1:0] product
);

  wire [M*M-1:0] matrix_d;
  reg  [M*M-1:0] matrix_q;
  reg  [M-1:0]   b_q;

  memory_36_32_gf_matrix #(.M(M), .POLY(POLY)) expand (.a(a), .matrix(matrix_d));

  always @(posedge clk) begin
    matrix_q <= matrix_d;
    b_q      <= b;
  end

  memory_36_32_gf_dot #(.M(M), .GROUP(GROUP)) multiply (
    .clk(clk), .matrices(matrix_q), .b(b_q), .load(1'b0), .value({M{1'b0}}), .sum(product)
  );

endmodule

`default_nettype wire
