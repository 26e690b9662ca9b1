// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// y = x^(2^1). Squaring is linear over GF(2).
//
// A network of XORs. Each port holds its symbols in the order of their declarations, from bit 0.
// It is combinational.

`default_nettype none

module memory_36_32_square1_net (
  input  wire [7:0] inputs,
  output wire [7:0] outputs
);

  localparam M = 8;

  wire [M-1:0] x = inputs[0*M +: M];

  // Terms that the sums share. A name ends in the bits that it adds, one hex digit for each.
  wire x_46 = x[4] ^ x[6];
  wire x_356 = x[3] ^ x[5] ^ x[6];
  wire x_1456 = x[1] ^ x[4] ^ x[5] ^ x[6];
  wire x_2457 = x[2] ^ x[4] ^ x[5] ^ x[7];
  wire x_0467 = x[0] ^ x[4] ^ x[6] ^ x[7];

  // The sums.
  wire [M-1:0] y;

  assign y[0] = x_0467;
  assign y[1] = x[7];
  assign y[2] = x_1456;
  assign y[3] = x_46;
  assign y[4] = x_2457;
  assign y[5] = x[5];
  assign y[6] = x_356;
  assign y[7] = x[6];

  assign outputs = {y};

endmodule

`default_nettype wire
