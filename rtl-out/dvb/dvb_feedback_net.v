// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// The remainder, modulo the generator polynomial, of the sum of d<i> x^(16 - i). r0
// is its highest coefficient.
//
// A network of XORs. Each port holds its symbols in the order of their declarations, from bit 0.
// It takes inputs on every enabled clock. Latency: 1.

`default_nettype none

module dvb_feedback_net (
  input  wire clk,
  input  wire enable,
  input  wire clear,  // takes zeros in place of the inputs
  input  wire [7:0] inputs,
  output wire [127:0] outputs
);

  localparam M = 8;

  wire [M-1:0] d0 = inputs[0*M +: M];

  // Terms that the sums share. A name ends in the bits that it adds, one hex digit for each.
  reg d0_0, d0_1, d0_2, d0_3, d0_4, d0_14, d0_034, d0_5, d0_0145, d0_6, d0_1256, d0_7,
    d0_027, d0_0357, d0_2367, d0_0467;
  always @(posedge clk) if (enable) begin
    d0_0 <= clear ? 1'b0 : d0[0];
    d0_1 <= clear ? 1'b0 : d0[1];
    d0_2 <= clear ? 1'b0 : d0[2];
    d0_3 <= clear ? 1'b0 : d0[3];
    d0_4 <= clear ? 1'b0 : d0[4];
    d0_14 <= clear ? 1'b0 : d0[1] ^ d0[4];
    d0_034 <= clear ? 1'b0 : d0[0] ^ d0[3] ^ d0[4];
    d0_5 <= clear ? 1'b0 : d0[5];
    d0_0145 <= clear ? 1'b0 : d0[0] ^ d0[1] ^ d0[4] ^ d0[5];
    d0_6 <= clear ? 1'b0 : d0[6];
    d0_1256 <= clear ? 1'b0 : d0[1] ^ d0[2] ^ d0[5] ^ d0[6];
    d0_7 <= clear ? 1'b0 : d0[7];
    d0_027 <= clear ? 1'b0 : d0[0] ^ d0[2] ^ d0[7];
    d0_0357 <= clear ? 1'b0 : d0[0] ^ d0[3] ^ d0[5] ^ d0[7];
    d0_2367 <= clear ? 1'b0 : d0[2] ^ d0[3] ^ d0[6] ^ d0[7];
    d0_0467 <= clear ? 1'b0 : d0[0] ^ d0[4] ^ d0[6] ^ d0[7];
  end

  // The sums.
  wire [M-1:0] r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14, r15;

  assign r0[0] = d0_5 ^ d0_034;
  assign r0[1] = d0_6 ^ d0_0145;
  assign r0[2] = d0_2367 ^ d0_14;
  assign r0[3] = d0_027;
  assign r0[4] = d0_0145;
  assign r0[5] = d0_0 ^ d0_1256;
  assign r0[6] = d0_1 ^ d0_2367;
  assign r0[7] = d0_027 ^ d0_034;

  assign r1[0] = d0_0 ^ d0_5 ^ d0_6;
  assign r1[1] = d0_0 ^ d0_0467 ^ d0_14;
  assign r1[2] = d0_5 ^ d0_6 ^ d0_027;
  assign r1[3] = d0_1 ^ d0_0357;
  assign r1[4] = d0_0 ^ d0_2 ^ d0_0145;
  assign r1[5] = d0_1 ^ d0_3 ^ d0_1256;
  assign r1[6] = d0_0 ^ d0_3 ^ d0_0467;
  assign r1[7] = d0_0357 ^ d0_034;

  assign r2[0] = d0_1 ^ d0_3 ^ d0_1256;
  assign r2[1] = d0_0 ^ d0_3 ^ d0_0467;
  assign r2[2] = d0_4 ^ d0_2367;
  assign r2[3] = d0_2 ^ d0_0467;
  assign r2[4] = d0_1 ^ d0_3 ^ d0_2367;
  assign r2[5] = d0_3 ^ d0_027;
  assign r2[6] = d0_1 ^ d0_034;
  assign r2[7] = d0_0 ^ d0_2 ^ d0_0145;

  assign r3[0] = d0_1 ^ d0_034;
  assign r3[1] = d0_0 ^ d0_2 ^ d0_0145;
  assign r3[2] = d0_0 ^ d0_4 ^ d0_1256;
  assign r3[3] = d0_2 ^ d0_5 ^ d0_0467;
  assign r3[4] = d0_5 ^ d0_0467;
  assign r3[5] = d0_1256 ^ d0_027;
  assign r3[6] = d0_1 ^ d0_3 ^ d0_2367;
  assign r3[7] = d0_3 ^ d0_027;

  assign r4[0] = d0_0 ^ d0_027;
  assign r4[1] = d0_3;
  assign r4[2] = d0_4 ^ d0_027;
  assign r4[3] = d0_2 ^ d0_2367 ^ d0_1256;
  assign r4[4] = d0_0 ^ d0_3 ^ d0_0467;
  assign r4[5] = d0_0357 ^ d0_034;
  assign r4[6] = d0_0 ^ d0_5 ^ d0_6;
  assign r4[7] = d0_0 ^ d0_0467 ^ d0_14;

  assign r5[0] = d0_2 ^ d0_0145;
  assign r5[1] = d0_3 ^ d0_1256;
  assign r5[2] = d0_3 ^ d0_0145 ^ d0_0467;
  assign r5[3] = d0_0145 ^ d0_0467;
  assign r5[4] = d0_1 ^ d0_5 ^ d0_0467;
  assign r5[5] = d0_7 ^ d0_1256;
  assign r5[6] = d0_0 ^ d0_2367;
  assign r5[7] = d0_0 ^ d0_0145 ^ d0_0357;

  assign r6[0] = d0_0 ^ d0_5 ^ d0_0467;
  assign r6[1] = d0_1 ^ d0_1256 ^ d0_027;
  assign r6[2] = d0_0145;
  assign r6[3] = d0_027 ^ d0_14;
  assign r6[4] = d0_0 ^ d0_2367 ^ d0_14;
  assign r6[5] = d0_3 ^ d0_0145 ^ d0_027;
  assign r6[6] = d0_2 ^ d0_0467 ^ d0_0357;
  assign r6[7] = d0_7 ^ d0_0467 ^ d0_0357;

  assign r7[0] = d0_5;
  assign r7[1] = d0_6;
  assign r7[2] = d0_5 ^ d0_7;
  assign r7[3] = d0_0 ^ d0_5 ^ d0_6;
  assign r7[4] = d0_0145 ^ d0_0467;
  assign r7[5] = d0_3 ^ d0_2367;
  assign r7[6] = d0_3 ^ d0_7;
  assign r7[7] = d0_4;

  assign r8[0] = d0_1 ^ d0_6 ^ d0_0357;
  assign r8[1] = d0_1 ^ d0_2 ^ d0_0467;
  assign r8[2] = d0_2 ^ d0_6;
  assign r8[3] = d0_2 ^ d0_1256;
  assign r8[4] = d0_1 ^ d0_0357 ^ d0_027;
  assign r8[5] = d0_2 ^ d0_6 ^ d0_034;
  assign r8[6] = d0_0 ^ d0_0357 ^ d0_14;
  assign r8[7] = d0_0 ^ d0_1256 ^ d0_14;

  assign r9[0] = d0_6 ^ d0_027;
  assign r9[1] = d0_1 ^ d0_3 ^ d0_7;
  assign r9[2] = d0_0 ^ d0_0467;
  assign r9[3] = d0_1 ^ d0_1256;
  assign r9[4] = d0_2 ^ d0_3;
  assign r9[5] = d0_0 ^ d0_034;
  assign r9[6] = d0_1 ^ d0_0145;
  assign r9[7] = d0_2 ^ d0_1256;

  assign r10[0] = d0_0357;
  assign r10[1] = d0_6 ^ d0_14;
  assign r10[2] = d0_2 ^ d0_3;
  assign r10[3] = d0_0 ^ d0_0357 ^ d0_034;
  assign r10[4] = d0_1 ^ d0_2 ^ d0_2367;
  assign r10[5] = d0_4 ^ d0_027;
  assign r10[6] = d0_0145 ^ d0_034;
  assign r10[7] = d0_0467 ^ d0_027;

  assign r11[0] = d0_4 ^ d0_2367 ^ d0_0145;
  assign r11[1] = d0_2367 ^ d0_14;
  assign r11[2] = d0_0 ^ d0_6 ^ d0_14;
  assign r11[3] = d0_3 ^ d0_6;
  assign r11[4] = d0_0 ^ d0_1256 ^ d0_034;
  assign r11[5] = d0_1 ^ d0_2367 ^ d0_0145;
  assign r11[6] = d0_2 ^ d0_2367 ^ d0_0145;
  assign r11[7] = d0_3 ^ d0_2367 ^ d0_0145;

  assign r12[0] = d0_2367;
  assign r12[1] = d0_7 ^ d0_034;
  assign r12[2] = d0_0 ^ d0_2367 ^ d0_0145;
  assign r12[3] = d0_4 ^ d0_5;
  assign r12[4] = d0_0 ^ d0_2 ^ d0_0357;
  assign r12[5] = d0_6 ^ d0_034;
  assign r12[6] = d0_7 ^ d0_0145;
  assign r12[7] = d0_1256;

  assign r13[0] = d0_0 ^ d0_034;
  assign r13[1] = d0_1 ^ d0_0145;
  assign r13[2] = d0_1 ^ d0_0467 ^ d0_0357;
  assign r13[3] = d0_5 ^ d0_2367;
  assign r13[4] = d0_4 ^ d0_0467;
  assign r13[5] = d0_0 ^ d0_1 ^ d0_7;
  assign r13[6] = d0_1 ^ d0_2;
  assign r13[7] = d0_2 ^ d0_3;

  assign r14[0] = d0_2 ^ d0_2367;
  assign r14[1] = d0_4 ^ d0_7;
  assign r14[2] = d0_6 ^ d0_0357;
  assign r14[3] = d0_3 ^ d0_14;
  assign r14[4] = d0_4 ^ d0_5 ^ d0_2367;
  assign r14[5] = d0_3 ^ d0_5 ^ d0_0467;
  assign r14[6] = d0_4 ^ d0_0145 ^ d0_0467;
  assign r14[7] = d0_1 ^ d0_7 ^ d0_1256;

  assign r15[0] = d0_5 ^ d0_034;
  assign r15[1] = d0_6 ^ d0_0145;
  assign r15[2] = d0_2367 ^ d0_14;
  assign r15[3] = d0_027;
  assign r15[4] = d0_0145;
  assign r15[5] = d0_0 ^ d0_1256;
  assign r15[6] = d0_1 ^ d0_2367;
  assign r15[7] = d0_027 ^ d0_034;

  assign outputs = {r15, r14, r13, r12, r11, r10, r9, r8, r7, r6, r5, r4, r3, r2, r1, r0};

endmodule

`default_nettype wire
