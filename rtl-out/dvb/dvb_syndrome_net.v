// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// What one beat adds to each syndrome: s<j> is the sum of d<i> root_j^(-203 - i),
// with d<i> in the conventional basis.
//
// A network of XORs. Each port holds its symbols in the order of their declarations, from bit 0.
// It takes inputs on every clock. Latency: 1.

`default_nettype none

module dvb_syndrome_net (
  input  wire clk,
  input  wire [7:0] inputs,
  output wire [135:0] outputs
);

  localparam M = 8;

  wire [M-1:0] d0 = inputs[0*M +: M];

  // Terms that the sums share. A name ends in the bits that it adds, one hex digit for each.
  reg d0_0, d0_1, d0_2, d0_3, d0_4, d0_1234, d0_5, d0_1245, d0_6, d0_0136, d0_0146,
    d0_0356, d0_1356, d0_7, d0_0237, d0_1347, d0_0157, d0_257, d0_0257, d0_0457,
    d0_3457, d0_0167, d0_2467, d0_1567;
  always @(posedge clk) begin
    d0_0 <= d0[0];
    d0_1 <= d0[1];
    d0_2 <= d0[2];
    d0_3 <= d0[3];
    d0_4 <= d0[4];
    d0_1234 <= d0[1] ^ d0[2] ^ d0[3] ^ d0[4];
    d0_5 <= d0[5];
    d0_1245 <= d0[1] ^ d0[2] ^ d0[4] ^ d0[5];
    d0_6 <= d0[6];
    d0_0136 <= d0[0] ^ d0[1] ^ d0[3] ^ d0[6];
    d0_0146 <= d0[0] ^ d0[1] ^ d0[4] ^ d0[6];
    d0_0356 <= d0[0] ^ d0[3] ^ d0[5] ^ d0[6];
    d0_1356 <= d0[1] ^ d0[3] ^ d0[5] ^ d0[6];
    d0_7 <= d0[7];
    d0_0237 <= d0[0] ^ d0[2] ^ d0[3] ^ d0[7];
    d0_1347 <= d0[1] ^ d0[3] ^ d0[4] ^ d0[7];
    d0_0157 <= d0[0] ^ d0[1] ^ d0[5] ^ d0[7];
    d0_257 <= d0[2] ^ d0[5] ^ d0[7];
    d0_0257 <= d0[0] ^ d0[2] ^ d0[5] ^ d0[7];
    d0_0457 <= d0[0] ^ d0[4] ^ d0[5] ^ d0[7];
    d0_3457 <= d0[3] ^ d0[4] ^ d0[5] ^ d0[7];
    d0_0167 <= d0[0] ^ d0[1] ^ d0[6] ^ d0[7];
    d0_2467 <= d0[2] ^ d0[4] ^ d0[6] ^ d0[7];
    d0_1567 <= d0[1] ^ d0[5] ^ d0[6] ^ d0[7];
  end

  // The sums.
  wire [M-1:0] s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, symbol;

  assign s0[0] = d0_0;
  assign s0[1] = d0_1;
  assign s0[2] = d0_2;
  assign s0[3] = d0_3;
  assign s0[4] = d0_4;
  assign s0[5] = d0_5;
  assign s0[6] = d0_6;
  assign s0[7] = d0_7;

  assign s1[0] = d0_4 ^ d0_6;
  assign s1[1] = d0_2 ^ d0_257;
  assign s1[2] = d0_0 ^ d0_4;
  assign s1[3] = d0_0457 ^ d0_0167;
  assign s1[4] = d0_2 ^ d0_0457;
  assign s1[5] = d0_1356;
  assign s1[6] = d0_2467;
  assign s1[7] = d0_4 ^ d0_3457;

  assign s2[0] = d0_3 ^ d0_0356;
  assign s2[1] = d0_0 ^ d0_0167;
  assign s2[2] = d0_6 ^ d0_0257;
  assign s2[3] = d0_3 ^ d0_0157;
  assign s2[4] = d0_1245;
  assign s2[5] = d0_2467 ^ d0_3457;
  assign s2[6] = d0_0457 ^ d0_0356;
  assign s2[7] = d0_0 ^ d0_0457;

  assign s3[0] = d0_0257 ^ d0_0136;
  assign s3[1] = d0_3 ^ d0_2467;
  assign s3[2] = d0_2 ^ d0_0146;
  assign s3[3] = d0_6;
  assign s3[4] = d0_2 ^ d0_1356;
  assign s3[5] = d0_0167 ^ d0_1234;
  assign s3[6] = d0_0257 ^ d0_1234;
  assign s3[7] = d0_2467 ^ d0_0157;

  assign s4[0] = d0_0 ^ d0_2467;
  assign s4[1] = d0_0356 ^ d0_0167;
  assign s4[2] = d0_7;
  assign s4[3] = d0_2467;
  assign s4[4] = d0_0136 ^ d0_1245;
  assign s4[5] = d0_0136 ^ d0_0457;
  assign s4[6] = d0_1245 ^ d0_0167;
  assign s4[7] = d0_3 ^ d0_1567;

  assign s5[0] = d0_3 ^ d0_7;
  assign s5[1] = d0_4;
  assign s5[2] = d0_4 ^ d0_3457;
  assign s5[3] = d0_0457 ^ d0_0356;
  assign s5[4] = d0_7 ^ d0_3457;
  assign s5[5] = d0_0257 ^ d0_2467;
  assign s5[6] = d0_1567;
  assign s5[7] = d0_4 ^ d0_2467;

  assign s6[0] = d0_6 ^ d0_1347;
  assign s6[1] = d0_2 ^ d0_0457;
  assign s6[2] = d0_0 ^ d0_0457;
  assign s6[3] = d0_0257 ^ d0_1234;
  assign s6[4] = d0_3 ^ d0_0257;
  assign s6[5] = d0_3 ^ d0_0146;
  assign s6[6] = d0_7 ^ d0_1245;
  assign s6[7] = d0_2 ^ d0_0356;

  assign s7[0] = d0_3457 ^ d0_0157;
  assign s7[1] = d0_1245;
  assign s7[2] = d0_2467 ^ d0_0157;
  assign s7[3] = d0_1245 ^ d0_0167;
  assign s7[4] = d0_6 ^ d0_0457;
  assign s7[5] = d0_0 ^ d0_1567;
  assign s7[6] = d0_0136 ^ d0_0237;
  assign s7[7] = d0_0237;

  assign s8[0] = d0_0 ^ d0_1245;
  assign s8[1] = d0_2 ^ d0_1356;
  assign s8[2] = d0_3 ^ d0_1567;
  assign s8[3] = d0_1567;
  assign s8[4] = d0_0136 ^ d0_3457;
  assign s8[5] = d0_2 ^ d0_1567;
  assign s8[6] = d0_6 ^ d0_0237;
  assign s8[7] = d0_0 ^ d0_1347;

  assign s9[0] = d0_3 ^ d0_1245;
  assign s9[1] = d0_0136 ^ d0_1245;
  assign s9[2] = d0_4 ^ d0_2467;
  assign s9[3] = d0_7 ^ d0_1245;
  assign s9[4] = d0_0146;
  assign s9[5] = d0_1 ^ d0_0257;
  assign s9[6] = d0_2 ^ d0_0136;
  assign s9[7] = d0_2467 ^ d0_0136;

  assign s10[0] = d0_1 ^ d0_1234;
  assign s10[1] = d0_7 ^ d0_3457;
  assign s10[2] = d0_2 ^ d0_0356;
  assign s10[3] = d0_0136 ^ d0_0237;
  assign s10[4] = d0_5 ^ d0_0457;
  assign s10[5] = d0_7 ^ d0_0157;
  assign s10[6] = d0_0257 ^ d0_1567;
  assign s10[7] = d0_3457 ^ d0_1245;

  assign s11[0] = d0_1 ^ d0_2467;
  assign s11[1] = d0_3 ^ d0_0257;
  assign s11[2] = d0_0237;
  assign s11[3] = d0_6 ^ d0_0237;
  assign s11[4] = d0_1234 ^ d0_0146;
  assign s11[5] = d0_1347;
  assign s11[6] = d0_3457 ^ d0_0237;
  assign s11[7] = d0_0 ^ d0_1356;

  assign s12[0] = d0_1567 ^ d0_1347;
  assign s12[1] = d0_6 ^ d0_0457;
  assign s12[2] = d0_0 ^ d0_1347;
  assign s12[3] = d0_2 ^ d0_0136;
  assign s12[4] = d0_0237 ^ d0_1356;
  assign s12[5] = d0_0257 ^ d0_1356;
  assign s12[6] = d0_2 ^ d0_1347;
  assign s12[7] = d0_0237 ^ d0_0457;

  assign s13[0] = d0_4 ^ d0_0356;
  assign s13[1] = d0_0136 ^ d0_3457;
  assign s13[2] = d0_2467 ^ d0_0136;
  assign s13[3] = d0_0257 ^ d0_1567;
  assign s13[4] = d0_0146 ^ d0_257;
  assign s13[5] = d0_0136 ^ d0_257;
  assign s13[6] = d0_0237 ^ d0_0146;
  assign s13[7] = d0_2 ^ d0_3457;

  assign s14[0] = d0_6 ^ d0_0356;
  assign s14[1] = d0_0146;
  assign s14[2] = d0_3457 ^ d0_1245;
  assign s14[3] = d0_3457 ^ d0_0237;
  assign s14[4] = d0_1 ^ d0_6;
  assign s14[5] = d0_3 ^ d0_0237;
  assign s14[6] = d0_1 ^ d0_3;
  assign s14[7] = d0_2 ^ d0_4;

  assign s15[0] = d0_3 ^ d0_6;
  assign s15[1] = d0_5 ^ d0_0457;
  assign s15[2] = d0_0 ^ d0_1356;
  assign s15[3] = d0_2 ^ d0_1347;
  assign s15[4] = d0_1356 ^ d0_1234;
  assign s15[5] = d0_7 ^ d0_0356;
  assign s15[6] = d0_3457 ^ d0_1356;
  assign s15[7] = d0_257;

  assign symbol[0] = d0_0;
  assign symbol[1] = d0_1;
  assign symbol[2] = d0_2;
  assign symbol[3] = d0_3;
  assign symbol[4] = d0_4;
  assign symbol[5] = d0_5;
  assign symbol[6] = d0_6;
  assign symbol[7] = d0_7;

  assign outputs = {symbol, s15, s14, s13, s12, s11, s10, s9, s8, s7, s6, s5, s4, s3, s2, s1, s0};

endmodule

`default_nettype wire
