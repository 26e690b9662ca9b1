// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// A pipelined multiplier in GF(2^M). It takes operands on every clock; the product follows two later.

`default_nettype none

module dvb_x8_gf_product #(
  parameter M = 8
) (
  input  wire         clk,
  input  wire [M-1:0] a,
  input  wire [M-1:0] b,
  output reg  [M-1:0] product
);

  wire [M*M-1:0] matrix_d;
  reg  [M*M-1:0] matrix_q;
  reg  [M-1:0]   b_q;
  wire [M-1:0]   product_d;

  dvb_x8_gf_matrix #(.M(M)) expand (.a(a), .matrix(matrix_d));
  dvb_x8_gf_mul #(.M(M)) multiply (.matrix(matrix_q), .b(b_q), .product(product_d));

  always @(posedge clk) begin
    matrix_q <= matrix_d;
    b_q      <= b;
    product  <= product_d;
  end

endmodule

`default_nettype wire
