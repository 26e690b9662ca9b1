// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// The inverse in GF(2^M); zero gives zero. It takes an x on every clock. Latency: 1.

`default_nettype none

module dvb_x8_gf_inverse #(
  parameter M = 8
) (
  input  wire         clk,
  input  wire [M-1:0] x,
  output wire [M-1:0] inverse
);

  dvb_x8_gf_table whole_field (.clk(clk), .address(x), .inverse(inverse));

endmodule

`default_nettype wire
