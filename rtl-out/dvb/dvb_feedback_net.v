// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// The remainder, modulo the generator polynomial, of the sum of d<i> x^(16 - i). r0 is its
// highest coefficient.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 1.

module dvb_feedback_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 1,
  parameter OUTPUTS = 16,
  parameter LATENCY = 1,
  parameter BEATS = 188
) (
  input  wire clk,
  input  wire enable,
  input  wire clear,  // loads zeros instead of the inputs
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_feedback_net_is_fixed_at_generation error (); end
    if (INPUTS != 1) begin : g_check_inputs INPUTS_of_feedback_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 16) begin : g_check_outputs OUTPUTS_of_feedback_net_is_fixed_at_generation error (); end
    if (LATENCY != 1) begin : g_check_latency LATENCY_of_feedback_net_is_fixed_at_generation error (); end
    if (BEATS != 188) begin : g_check_beats BEATS_of_feedback_net_is_fixed_at_generation error (); end
  endgenerate

  localparam M = 8;

  wire d0_b0 = inputs[0];
  wire d0_b1 = inputs[1];
  wire d0_b2 = inputs[2];
  wire d0_b3 = inputs[3];
  wire d0_b4 = inputs[4];
  wire d0_b5 = inputs[5];
  wire d0_b6 = inputs[6];
  wire d0_b7 = inputs[7];

  // Shared XOR terms. A name ends in the bits that it adds, one hex digit each.

  wire d0_t14_d, d0_t034_d, d0_t0145_d, d0_t1256_d, d0_t027_d, d0_t0357_d, d0_t2367_d, d0_t0467_d;
  xor (d0_t14_d, d0_b1, d0_b4);
  xor (d0_t034_d, d0_b0, d0_b3, d0_b4);
  xor (d0_t0145_d, d0_b0, d0_b1, d0_b4, d0_b5);
  xor (d0_t1256_d, d0_b1, d0_b2, d0_b5, d0_b6);
  xor (d0_t027_d, d0_b0, d0_b2, d0_b7);
  xor (d0_t0357_d, d0_b0, d0_b3, d0_b5, d0_b7);
  xor (d0_t2367_d, d0_b2, d0_b3, d0_b6, d0_b7);
  xor (d0_t0467_d, d0_b0, d0_b4, d0_b6, d0_b7);

  reg d0_t0, d0_t1, d0_t2, d0_t3, d0_t4, d0_t14, d0_t034, d0_t5, d0_t0145, d0_t6, d0_t1256, d0_t7,
    d0_t027, d0_t0357, d0_t2367, d0_t0467;
  always @(posedge clk) if (enable) begin
    d0_t0 <= clear ? 1'b0 : d0_b0;
    d0_t1 <= clear ? 1'b0 : d0_b1;
    d0_t2 <= clear ? 1'b0 : d0_b2;
    d0_t3 <= clear ? 1'b0 : d0_b3;
    d0_t4 <= clear ? 1'b0 : d0_b4;
    d0_t14 <= clear ? 1'b0 : d0_t14_d;
    d0_t034 <= clear ? 1'b0 : d0_t034_d;
    d0_t5 <= clear ? 1'b0 : d0_b5;
    d0_t0145 <= clear ? 1'b0 : d0_t0145_d;
    d0_t6 <= clear ? 1'b0 : d0_b6;
    d0_t1256 <= clear ? 1'b0 : d0_t1256_d;
    d0_t7 <= clear ? 1'b0 : d0_b7;
    d0_t027 <= clear ? 1'b0 : d0_t027_d;
    d0_t0357 <= clear ? 1'b0 : d0_t0357_d;
    d0_t2367 <= clear ? 1'b0 : d0_t2367_d;
    d0_t0467 <= clear ? 1'b0 : d0_t0467_d;
  end

  // The sums.

  wire r0_b0, r0_b1, r0_b2, r0_b5, r0_b6, r0_b7;
  xor (r0_b0, d0_t5, d0_t034);
  xor (r0_b1, d0_t6, d0_t0145);
  xor (r0_b2, d0_t2367, d0_t14);
  xor (r0_b5, d0_t0, d0_t1256);
  xor (r0_b6, d0_t1, d0_t2367);
  xor (r0_b7, d0_t027, d0_t034);

  wire r1_b0, r1_b1, r1_b2, r1_b3, r1_b4, r1_b5, r1_b6, r1_b7;
  xor (r1_b0, d0_t0, d0_t5, d0_t6);
  xor (r1_b1, d0_t0, d0_t0467, d0_t14);
  xor (r1_b2, d0_t5, d0_t6, d0_t027);
  xor (r1_b3, d0_t1, d0_t0357);
  xor (r1_b4, d0_t0, d0_t2, d0_t0145);
  xor (r1_b5, d0_t1, d0_t3, d0_t1256);
  xor (r1_b6, d0_t0, d0_t3, d0_t0467);
  xor (r1_b7, d0_t0357, d0_t034);

  wire r2_b0, r2_b1, r2_b2, r2_b3, r2_b4, r2_b5, r2_b6, r2_b7;
  xor (r2_b0, d0_t1, d0_t3, d0_t1256);
  xor (r2_b1, d0_t0, d0_t3, d0_t0467);
  xor (r2_b2, d0_t4, d0_t2367);
  xor (r2_b3, d0_t2, d0_t0467);
  xor (r2_b4, d0_t1, d0_t3, d0_t2367);
  xor (r2_b5, d0_t3, d0_t027);
  xor (r2_b6, d0_t1, d0_t034);
  xor (r2_b7, d0_t0, d0_t2, d0_t0145);

  wire r3_b0, r3_b1, r3_b2, r3_b3, r3_b4, r3_b5, r3_b6, r3_b7;
  xor (r3_b0, d0_t1, d0_t034);
  xor (r3_b1, d0_t0, d0_t2, d0_t0145);
  xor (r3_b2, d0_t0, d0_t4, d0_t1256);
  xor (r3_b3, d0_t2, d0_t5, d0_t0467);
  xor (r3_b4, d0_t5, d0_t0467);
  xor (r3_b5, d0_t1256, d0_t027);
  xor (r3_b6, d0_t1, d0_t3, d0_t2367);
  xor (r3_b7, d0_t3, d0_t027);

  wire r4_b0, r4_b2, r4_b3, r4_b4, r4_b5, r4_b6, r4_b7;
  xor (r4_b0, d0_t0, d0_t027);
  xor (r4_b2, d0_t4, d0_t027);
  xor (r4_b3, d0_t2, d0_t2367, d0_t1256);
  xor (r4_b4, d0_t0, d0_t3, d0_t0467);
  xor (r4_b5, d0_t0357, d0_t034);
  xor (r4_b6, d0_t0, d0_t5, d0_t6);
  xor (r4_b7, d0_t0, d0_t0467, d0_t14);

  wire r5_b0, r5_b1, r5_b2, r5_b3, r5_b4, r5_b5, r5_b6, r5_b7;
  xor (r5_b0, d0_t2, d0_t0145);
  xor (r5_b1, d0_t3, d0_t1256);
  xor (r5_b2, d0_t3, d0_t0145, d0_t0467);
  xor (r5_b3, d0_t0145, d0_t0467);
  xor (r5_b4, d0_t1, d0_t5, d0_t0467);
  xor (r5_b5, d0_t7, d0_t1256);
  xor (r5_b6, d0_t0, d0_t2367);
  xor (r5_b7, d0_t0, d0_t0145, d0_t0357);

  wire r6_b0, r6_b1, r6_b3, r6_b4, r6_b5, r6_b6, r6_b7;
  xor (r6_b0, d0_t0, d0_t5, d0_t0467);
  xor (r6_b1, d0_t1, d0_t1256, d0_t027);
  xor (r6_b3, d0_t027, d0_t14);
  xor (r6_b4, d0_t0, d0_t2367, d0_t14);
  xor (r6_b5, d0_t3, d0_t0145, d0_t027);
  xor (r6_b6, d0_t2, d0_t0467, d0_t0357);
  xor (r6_b7, d0_t7, d0_t0467, d0_t0357);

  wire r7_b2, r7_b3, r7_b4, r7_b5, r7_b6;
  xor (r7_b2, d0_t5, d0_t7);
  xor (r7_b3, d0_t0, d0_t5, d0_t6);
  xor (r7_b4, d0_t0145, d0_t0467);
  xor (r7_b5, d0_t3, d0_t2367);
  xor (r7_b6, d0_t3, d0_t7);

  wire r8_b0, r8_b1, r8_b2, r8_b3, r8_b4, r8_b5, r8_b6, r8_b7;
  xor (r8_b0, d0_t1, d0_t6, d0_t0357);
  xor (r8_b1, d0_t1, d0_t2, d0_t0467);
  xor (r8_b2, d0_t2, d0_t6);
  xor (r8_b3, d0_t2, d0_t1256);
  xor (r8_b4, d0_t1, d0_t0357, d0_t027);
  xor (r8_b5, d0_t2, d0_t6, d0_t034);
  xor (r8_b6, d0_t0, d0_t0357, d0_t14);
  xor (r8_b7, d0_t0, d0_t1256, d0_t14);

  wire r9_b0, r9_b1, r9_b2, r9_b3, r9_b4, r9_b5, r9_b6, r9_b7;
  xor (r9_b0, d0_t6, d0_t027);
  xor (r9_b1, d0_t1, d0_t3, d0_t7);
  xor (r9_b2, d0_t0, d0_t0467);
  xor (r9_b3, d0_t1, d0_t1256);
  xor (r9_b4, d0_t2, d0_t3);
  xor (r9_b5, d0_t0, d0_t034);
  xor (r9_b6, d0_t1, d0_t0145);
  xor (r9_b7, d0_t2, d0_t1256);

  wire r10_b1, r10_b2, r10_b3, r10_b4, r10_b5, r10_b6, r10_b7;
  xor (r10_b1, d0_t6, d0_t14);
  xor (r10_b2, d0_t2, d0_t3);
  xor (r10_b3, d0_t0, d0_t0357, d0_t034);
  xor (r10_b4, d0_t1, d0_t2, d0_t2367);
  xor (r10_b5, d0_t4, d0_t027);
  xor (r10_b6, d0_t0145, d0_t034);
  xor (r10_b7, d0_t0467, d0_t027);

  wire r11_b0, r11_b1, r11_b2, r11_b3, r11_b4, r11_b5, r11_b6, r11_b7;
  xor (r11_b0, d0_t4, d0_t2367, d0_t0145);
  xor (r11_b1, d0_t2367, d0_t14);
  xor (r11_b2, d0_t0, d0_t6, d0_t14);
  xor (r11_b3, d0_t3, d0_t6);
  xor (r11_b4, d0_t0, d0_t1256, d0_t034);
  xor (r11_b5, d0_t1, d0_t2367, d0_t0145);
  xor (r11_b6, d0_t2, d0_t2367, d0_t0145);
  xor (r11_b7, d0_t3, d0_t2367, d0_t0145);

  wire r12_b1, r12_b2, r12_b3, r12_b4, r12_b5, r12_b6;
  xor (r12_b1, d0_t7, d0_t034);
  xor (r12_b2, d0_t0, d0_t2367, d0_t0145);
  xor (r12_b3, d0_t4, d0_t5);
  xor (r12_b4, d0_t0, d0_t2, d0_t0357);
  xor (r12_b5, d0_t6, d0_t034);
  xor (r12_b6, d0_t7, d0_t0145);

  wire r13_b0, r13_b1, r13_b2, r13_b3, r13_b4, r13_b5, r13_b6, r13_b7;
  xor (r13_b0, d0_t0, d0_t034);
  xor (r13_b1, d0_t1, d0_t0145);
  xor (r13_b2, d0_t1, d0_t0467, d0_t0357);
  xor (r13_b3, d0_t5, d0_t2367);
  xor (r13_b4, d0_t4, d0_t0467);
  xor (r13_b5, d0_t0, d0_t1, d0_t7);
  xor (r13_b6, d0_t1, d0_t2);
  xor (r13_b7, d0_t2, d0_t3);

  wire r14_b0, r14_b1, r14_b2, r14_b3, r14_b4, r14_b5, r14_b6, r14_b7;
  xor (r14_b0, d0_t2, d0_t2367);
  xor (r14_b1, d0_t4, d0_t7);
  xor (r14_b2, d0_t6, d0_t0357);
  xor (r14_b3, d0_t3, d0_t14);
  xor (r14_b4, d0_t4, d0_t5, d0_t2367);
  xor (r14_b5, d0_t3, d0_t5, d0_t0467);
  xor (r14_b6, d0_t4, d0_t0145, d0_t0467);
  xor (r14_b7, d0_t1, d0_t7, d0_t1256);

  wire r15_b0, r15_b1, r15_b2, r15_b5, r15_b6, r15_b7;
  xor (r15_b0, d0_t5, d0_t034);
  xor (r15_b1, d0_t6, d0_t0145);
  xor (r15_b2, d0_t2367, d0_t14);
  xor (r15_b5, d0_t0, d0_t1256);
  xor (r15_b6, d0_t1, d0_t2367);
  xor (r15_b7, d0_t027, d0_t034);

  wire [M-1:0] r0 = {r0_b7, r0_b6, r0_b5, d0_t0145, d0_t027, r0_b2, r0_b1, r0_b0};
  wire [M-1:0] r1 = {r1_b7, r1_b6, r1_b5, r1_b4, r1_b3, r1_b2, r1_b1, r1_b0};
  wire [M-1:0] r2 = {r2_b7, r2_b6, r2_b5, r2_b4, r2_b3, r2_b2, r2_b1, r2_b0};
  wire [M-1:0] r3 = {r3_b7, r3_b6, r3_b5, r3_b4, r3_b3, r3_b2, r3_b1, r3_b0};
  wire [M-1:0] r4 = {r4_b7, r4_b6, r4_b5, r4_b4, r4_b3, r4_b2, d0_t3, r4_b0};
  wire [M-1:0] r5 = {r5_b7, r5_b6, r5_b5, r5_b4, r5_b3, r5_b2, r5_b1, r5_b0};
  wire [M-1:0] r6 = {r6_b7, r6_b6, r6_b5, r6_b4, r6_b3, d0_t0145, r6_b1, r6_b0};
  wire [M-1:0] r7 = {d0_t4, r7_b6, r7_b5, r7_b4, r7_b3, r7_b2, d0_t6, d0_t5};
  wire [M-1:0] r8 = {r8_b7, r8_b6, r8_b5, r8_b4, r8_b3, r8_b2, r8_b1, r8_b0};
  wire [M-1:0] r9 = {r9_b7, r9_b6, r9_b5, r9_b4, r9_b3, r9_b2, r9_b1, r9_b0};
  wire [M-1:0] r10 = {r10_b7, r10_b6, r10_b5, r10_b4, r10_b3, r10_b2, r10_b1, d0_t0357};
  wire [M-1:0] r11 = {r11_b7, r11_b6, r11_b5, r11_b4, r11_b3, r11_b2, r11_b1, r11_b0};
  wire [M-1:0] r12 = {d0_t1256, r12_b6, r12_b5, r12_b4, r12_b3, r12_b2, r12_b1, d0_t2367};
  wire [M-1:0] r13 = {r13_b7, r13_b6, r13_b5, r13_b4, r13_b3, r13_b2, r13_b1, r13_b0};
  wire [M-1:0] r14 = {r14_b7, r14_b6, r14_b5, r14_b4, r14_b3, r14_b2, r14_b1, r14_b0};
  wire [M-1:0] r15 = {r15_b7, r15_b6, r15_b5, d0_t0145, d0_t027, r15_b2, r15_b1, r15_b0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @* outputs = {r15, r14, r13, r12, r11, r10, r9, r8, r7, r6, r5, r4, r3, r2, r1, r0};

endmodule

`default_nettype wire
