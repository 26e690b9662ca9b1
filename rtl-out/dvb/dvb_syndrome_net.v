// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// One beat's contribution to each syndrome: s<j> is the sum of d<i> times root_j^(-203 - i),
// with d<i> in the conventional basis.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 1.

module dvb_syndrome_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 1,
  parameter OUTPUTS = 17,
  parameter LATENCY = 1,
  parameter BEATS = 204
) (
  input  wire clk,
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_syndrome_net_is_fixed_at_generation error (); end
    if (INPUTS != 1) begin : g_check_inputs INPUTS_of_syndrome_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 17) begin : g_check_outputs OUTPUTS_of_syndrome_net_is_fixed_at_generation error (); end
    if (LATENCY != 1) begin : g_check_latency LATENCY_of_syndrome_net_is_fixed_at_generation error (); end
    if (BEATS != 204) begin : g_check_beats BEATS_of_syndrome_net_is_fixed_at_generation error (); end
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

  wire d0_t1234_d, d0_t1245_d, d0_t0136_d, d0_t0146_d, d0_t0356_d, d0_t1356_d, d0_t0237_d, d0_t1347_d,
    d0_t0157_d, d0_t257_d, d0_t0257_d, d0_t0457_d, d0_t3457_d, d0_t0167_d, d0_t2467_d, d0_t1567_d;
  xor (d0_t1234_d, d0_b1, d0_b2, d0_b3, d0_b4);
  xor (d0_t1245_d, d0_b1, d0_b2, d0_b4, d0_b5);
  xor (d0_t0136_d, d0_b0, d0_b1, d0_b3, d0_b6);
  xor (d0_t0146_d, d0_b0, d0_b1, d0_b4, d0_b6);
  xor (d0_t0356_d, d0_b0, d0_b3, d0_b5, d0_b6);
  xor (d0_t1356_d, d0_b1, d0_b3, d0_b5, d0_b6);
  xor (d0_t0237_d, d0_b0, d0_b2, d0_b3, d0_b7);
  xor (d0_t1347_d, d0_b1, d0_b3, d0_b4, d0_b7);
  xor (d0_t0157_d, d0_b0, d0_b1, d0_b5, d0_b7);
  xor (d0_t257_d, d0_b2, d0_b5, d0_b7);
  xor (d0_t0257_d, d0_b0, d0_b2, d0_b5, d0_b7);
  xor (d0_t0457_d, d0_b0, d0_b4, d0_b5, d0_b7);
  xor (d0_t3457_d, d0_b3, d0_b4, d0_b5, d0_b7);
  xor (d0_t0167_d, d0_b0, d0_b1, d0_b6, d0_b7);
  xor (d0_t2467_d, d0_b2, d0_b4, d0_b6, d0_b7);
  xor (d0_t1567_d, d0_b1, d0_b5, d0_b6, d0_b7);

  reg d0_t0, d0_t1, d0_t2, d0_t3, d0_t4, d0_t1234, d0_t5, d0_t1245, d0_t6, d0_t0136, d0_t0146,
    d0_t0356, d0_t1356, d0_t7, d0_t0237, d0_t1347, d0_t0157, d0_t257, d0_t0257, d0_t0457, d0_t3457,
    d0_t0167, d0_t2467, d0_t1567;
  always @(posedge clk) begin
    d0_t0 <= d0_b0;
    d0_t1 <= d0_b1;
    d0_t2 <= d0_b2;
    d0_t3 <= d0_b3;
    d0_t4 <= d0_b4;
    d0_t1234 <= d0_t1234_d;
    d0_t5 <= d0_b5;
    d0_t1245 <= d0_t1245_d;
    d0_t6 <= d0_b6;
    d0_t0136 <= d0_t0136_d;
    d0_t0146 <= d0_t0146_d;
    d0_t0356 <= d0_t0356_d;
    d0_t1356 <= d0_t1356_d;
    d0_t7 <= d0_b7;
    d0_t0237 <= d0_t0237_d;
    d0_t1347 <= d0_t1347_d;
    d0_t0157 <= d0_t0157_d;
    d0_t257 <= d0_t257_d;
    d0_t0257 <= d0_t0257_d;
    d0_t0457 <= d0_t0457_d;
    d0_t3457 <= d0_t3457_d;
    d0_t0167 <= d0_t0167_d;
    d0_t2467 <= d0_t2467_d;
    d0_t1567 <= d0_t1567_d;
  end

  // The sums.

  wire s1_b0, s1_b1, s1_b2, s1_b3, s1_b4, s1_b7;
  xor (s1_b0, d0_t4, d0_t6);
  xor (s1_b1, d0_t2, d0_t257);
  xor (s1_b2, d0_t0, d0_t4);
  xor (s1_b3, d0_t0457, d0_t0167);
  xor (s1_b4, d0_t2, d0_t0457);
  xor (s1_b7, d0_t4, d0_t3457);

  wire s2_b0, s2_b1, s2_b2, s2_b3, s2_b5, s2_b6, s2_b7;
  xor (s2_b0, d0_t3, d0_t0356);
  xor (s2_b1, d0_t0, d0_t0167);
  xor (s2_b2, d0_t6, d0_t0257);
  xor (s2_b3, d0_t3, d0_t0157);
  xor (s2_b5, d0_t2467, d0_t3457);
  xor (s2_b6, d0_t0457, d0_t0356);
  xor (s2_b7, d0_t0, d0_t0457);

  wire s3_b0, s3_b1, s3_b2, s3_b4, s3_b5, s3_b6, s3_b7;
  xor (s3_b0, d0_t0257, d0_t0136);
  xor (s3_b1, d0_t3, d0_t2467);
  xor (s3_b2, d0_t2, d0_t0146);
  xor (s3_b4, d0_t2, d0_t1356);
  xor (s3_b5, d0_t0167, d0_t1234);
  xor (s3_b6, d0_t0257, d0_t1234);
  xor (s3_b7, d0_t2467, d0_t0157);

  wire s4_b0, s4_b1, s4_b4, s4_b5, s4_b6, s4_b7;
  xor (s4_b0, d0_t0, d0_t2467);
  xor (s4_b1, d0_t0356, d0_t0167);
  xor (s4_b4, d0_t0136, d0_t1245);
  xor (s4_b5, d0_t0136, d0_t0457);
  xor (s4_b6, d0_t1245, d0_t0167);
  xor (s4_b7, d0_t3, d0_t1567);

  wire s5_b0, s5_b2, s5_b3, s5_b4, s5_b5, s5_b7;
  xor (s5_b0, d0_t3, d0_t7);
  xor (s5_b2, d0_t4, d0_t3457);
  xor (s5_b3, d0_t0457, d0_t0356);
  xor (s5_b4, d0_t7, d0_t3457);
  xor (s5_b5, d0_t0257, d0_t2467);
  xor (s5_b7, d0_t4, d0_t2467);

  wire s6_b0, s6_b1, s6_b2, s6_b3, s6_b4, s6_b5, s6_b6, s6_b7;
  xor (s6_b0, d0_t6, d0_t1347);
  xor (s6_b1, d0_t2, d0_t0457);
  xor (s6_b2, d0_t0, d0_t0457);
  xor (s6_b3, d0_t0257, d0_t1234);
  xor (s6_b4, d0_t3, d0_t0257);
  xor (s6_b5, d0_t3, d0_t0146);
  xor (s6_b6, d0_t7, d0_t1245);
  xor (s6_b7, d0_t2, d0_t0356);

  wire s7_b0, s7_b2, s7_b3, s7_b4, s7_b5, s7_b6;
  xor (s7_b0, d0_t3457, d0_t0157);
  xor (s7_b2, d0_t2467, d0_t0157);
  xor (s7_b3, d0_t1245, d0_t0167);
  xor (s7_b4, d0_t6, d0_t0457);
  xor (s7_b5, d0_t0, d0_t1567);
  xor (s7_b6, d0_t0136, d0_t0237);

  wire s8_b0, s8_b1, s8_b2, s8_b4, s8_b5, s8_b6, s8_b7;
  xor (s8_b0, d0_t0, d0_t1245);
  xor (s8_b1, d0_t2, d0_t1356);
  xor (s8_b2, d0_t3, d0_t1567);
  xor (s8_b4, d0_t0136, d0_t3457);
  xor (s8_b5, d0_t2, d0_t1567);
  xor (s8_b6, d0_t6, d0_t0237);
  xor (s8_b7, d0_t0, d0_t1347);

  wire s9_b0, s9_b1, s9_b2, s9_b3, s9_b5, s9_b6, s9_b7;
  xor (s9_b0, d0_t3, d0_t1245);
  xor (s9_b1, d0_t0136, d0_t1245);
  xor (s9_b2, d0_t4, d0_t2467);
  xor (s9_b3, d0_t7, d0_t1245);
  xor (s9_b5, d0_t1, d0_t0257);
  xor (s9_b6, d0_t2, d0_t0136);
  xor (s9_b7, d0_t2467, d0_t0136);

  wire s10_b0, s10_b1, s10_b2, s10_b3, s10_b4, s10_b5, s10_b6, s10_b7;
  xor (s10_b0, d0_t1, d0_t1234);
  xor (s10_b1, d0_t7, d0_t3457);
  xor (s10_b2, d0_t2, d0_t0356);
  xor (s10_b3, d0_t0136, d0_t0237);
  xor (s10_b4, d0_t5, d0_t0457);
  xor (s10_b5, d0_t7, d0_t0157);
  xor (s10_b6, d0_t0257, d0_t1567);
  xor (s10_b7, d0_t3457, d0_t1245);

  wire s11_b0, s11_b1, s11_b3, s11_b4, s11_b6, s11_b7;
  xor (s11_b0, d0_t1, d0_t2467);
  xor (s11_b1, d0_t3, d0_t0257);
  xor (s11_b3, d0_t6, d0_t0237);
  xor (s11_b4, d0_t1234, d0_t0146);
  xor (s11_b6, d0_t3457, d0_t0237);
  xor (s11_b7, d0_t0, d0_t1356);

  wire s12_b0, s12_b1, s12_b2, s12_b3, s12_b4, s12_b5, s12_b6, s12_b7;
  xor (s12_b0, d0_t1567, d0_t1347);
  xor (s12_b1, d0_t6, d0_t0457);
  xor (s12_b2, d0_t0, d0_t1347);
  xor (s12_b3, d0_t2, d0_t0136);
  xor (s12_b4, d0_t0237, d0_t1356);
  xor (s12_b5, d0_t0257, d0_t1356);
  xor (s12_b6, d0_t2, d0_t1347);
  xor (s12_b7, d0_t0237, d0_t0457);

  wire s13_b0, s13_b1, s13_b2, s13_b3, s13_b4, s13_b5, s13_b6, s13_b7;
  xor (s13_b0, d0_t4, d0_t0356);
  xor (s13_b1, d0_t0136, d0_t3457);
  xor (s13_b2, d0_t2467, d0_t0136);
  xor (s13_b3, d0_t0257, d0_t1567);
  xor (s13_b4, d0_t0146, d0_t257);
  xor (s13_b5, d0_t0136, d0_t257);
  xor (s13_b6, d0_t0237, d0_t0146);
  xor (s13_b7, d0_t2, d0_t3457);

  wire s14_b0, s14_b2, s14_b3, s14_b4, s14_b5, s14_b6, s14_b7;
  xor (s14_b0, d0_t6, d0_t0356);
  xor (s14_b2, d0_t3457, d0_t1245);
  xor (s14_b3, d0_t3457, d0_t0237);
  xor (s14_b4, d0_t1, d0_t6);
  xor (s14_b5, d0_t3, d0_t0237);
  xor (s14_b6, d0_t1, d0_t3);
  xor (s14_b7, d0_t2, d0_t4);

  wire s15_b0, s15_b1, s15_b2, s15_b3, s15_b4, s15_b5, s15_b6;
  xor (s15_b0, d0_t3, d0_t6);
  xor (s15_b1, d0_t5, d0_t0457);
  xor (s15_b2, d0_t0, d0_t1356);
  xor (s15_b3, d0_t2, d0_t1347);
  xor (s15_b4, d0_t1356, d0_t1234);
  xor (s15_b5, d0_t7, d0_t0356);
  xor (s15_b6, d0_t3457, d0_t1356);

  wire [M-1:0] s0 = {d0_t7, d0_t6, d0_t5, d0_t4, d0_t3, d0_t2, d0_t1, d0_t0};
  wire [M-1:0] s1 = {s1_b7, d0_t2467, d0_t1356, s1_b4, s1_b3, s1_b2, s1_b1, s1_b0};
  wire [M-1:0] s2 = {s2_b7, s2_b6, s2_b5, d0_t1245, s2_b3, s2_b2, s2_b1, s2_b0};
  wire [M-1:0] s3 = {s3_b7, s3_b6, s3_b5, s3_b4, d0_t6, s3_b2, s3_b1, s3_b0};
  wire [M-1:0] s4 = {s4_b7, s4_b6, s4_b5, s4_b4, d0_t2467, d0_t7, s4_b1, s4_b0};
  wire [M-1:0] s5 = {s5_b7, d0_t1567, s5_b5, s5_b4, s5_b3, s5_b2, d0_t4, s5_b0};
  wire [M-1:0] s6 = {s6_b7, s6_b6, s6_b5, s6_b4, s6_b3, s6_b2, s6_b1, s6_b0};
  wire [M-1:0] s7 = {d0_t0237, s7_b6, s7_b5, s7_b4, s7_b3, s7_b2, d0_t1245, s7_b0};
  wire [M-1:0] s8 = {s8_b7, s8_b6, s8_b5, s8_b4, d0_t1567, s8_b2, s8_b1, s8_b0};
  wire [M-1:0] s9 = {s9_b7, s9_b6, s9_b5, d0_t0146, s9_b3, s9_b2, s9_b1, s9_b0};
  wire [M-1:0] s10 = {s10_b7, s10_b6, s10_b5, s10_b4, s10_b3, s10_b2, s10_b1, s10_b0};
  wire [M-1:0] s11 = {s11_b7, s11_b6, d0_t1347, s11_b4, s11_b3, d0_t0237, s11_b1, s11_b0};
  wire [M-1:0] s12 = {s12_b7, s12_b6, s12_b5, s12_b4, s12_b3, s12_b2, s12_b1, s12_b0};
  wire [M-1:0] s13 = {s13_b7, s13_b6, s13_b5, s13_b4, s13_b3, s13_b2, s13_b1, s13_b0};
  wire [M-1:0] s14 = {s14_b7, s14_b6, s14_b5, s14_b4, s14_b3, s14_b2, d0_t0146, s14_b0};
  wire [M-1:0] s15 = {d0_t257, s15_b6, s15_b5, s15_b4, s15_b3, s15_b2, s15_b1, s15_b0};
  wire [M-1:0] symbol = {d0_t7, d0_t6, d0_t5, d0_t4, d0_t3, d0_t2, d0_t1, d0_t0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @* outputs = {symbol, s15, s14, s13, s12, s11, s10, s9, s8, s7, s6, s5, s4, s3, s2, s1, s0};

endmodule

`default_nettype wire
