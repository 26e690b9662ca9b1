// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// Forney's formula: at a root the error is numerator / denominator, and elsewhere it is zero.
// The roots come a clock after their numerators, and the errors 3 after.

`default_nettype none

module dvb_forney #(
  parameter M = 8,
  parameter LANES = 1
) (
  input  wire clk,
  input  wire [LANES*M-1:0] numerators,
  input  wire [LANES*M-1:0] denominators,
  input  wire [LANES-1:0] roots,
  output wire [LANES*M-1:0] errors
);

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] numerator;
      dvb_delay #(.WIDTH(M), .CLOCKS(1)) delay_numerator (
        .clk(clk), .early(numerators[i*M +: M]), .late(numerator)
      );
      wire [M-1:0] dividend = numerator;
      wire [1-1:0] no_root = !roots[i];

      wire [M-1:0] reciprocal, quotient;
      dvb_gf_inverse invert (.clk(clk), .x(denominators[i*M +: M]), .inverse(reciprocal));
      dvb_gf_product #(.GROUP(3)) multiply (
        .clk(clk), .a(dividend), .b(no_root ? {M{1'b0}} : reciprocal), .product(quotient)
      );
      wire [M-1:0] error = quotient;

      assign errors[i*M +: M] = error;
    end
  endgenerate

endmodule

`default_nettype wire
