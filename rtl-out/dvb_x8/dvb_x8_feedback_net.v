// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// The remainder, modulo the generator polynomial, of the sum of d<i> x^(23 - i). r0 is its
// highest coefficient.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 1.

module dvb_x8_feedback_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 8,
  parameter OUTPUTS = 16,
  parameter LATENCY = 1,
  parameter BEATS = 24
) (
  input  wire clk,
  input  wire enable,
  input  wire clear,  // loads zeros instead of the inputs
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_feedback_net_is_fixed_at_generation error (); end
    if (INPUTS != 8) begin : g_check_inputs INPUTS_of_feedback_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 16) begin : g_check_outputs OUTPUTS_of_feedback_net_is_fixed_at_generation error (); end
    if (LATENCY != 1) begin : g_check_latency LATENCY_of_feedback_net_is_fixed_at_generation error (); end
    if (BEATS != 24) begin : g_check_beats BEATS_of_feedback_net_is_fixed_at_generation error (); end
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

  wire d1_b0 = inputs[8];
  wire d1_b1 = inputs[9];
  wire d1_b2 = inputs[10];
  wire d1_b3 = inputs[11];
  wire d1_b4 = inputs[12];
  wire d1_b5 = inputs[13];
  wire d1_b6 = inputs[14];
  wire d1_b7 = inputs[15];

  wire d2_b0 = inputs[16];
  wire d2_b1 = inputs[17];
  wire d2_b2 = inputs[18];
  wire d2_b3 = inputs[19];
  wire d2_b4 = inputs[20];
  wire d2_b5 = inputs[21];
  wire d2_b6 = inputs[22];
  wire d2_b7 = inputs[23];

  wire d3_b0 = inputs[24];
  wire d3_b1 = inputs[25];
  wire d3_b2 = inputs[26];
  wire d3_b3 = inputs[27];
  wire d3_b4 = inputs[28];
  wire d3_b5 = inputs[29];
  wire d3_b6 = inputs[30];
  wire d3_b7 = inputs[31];

  wire d4_b0 = inputs[32];
  wire d4_b1 = inputs[33];
  wire d4_b2 = inputs[34];
  wire d4_b3 = inputs[35];
  wire d4_b4 = inputs[36];
  wire d4_b5 = inputs[37];
  wire d4_b6 = inputs[38];
  wire d4_b7 = inputs[39];

  wire d5_b0 = inputs[40];
  wire d5_b1 = inputs[41];
  wire d5_b2 = inputs[42];
  wire d5_b3 = inputs[43];
  wire d5_b4 = inputs[44];
  wire d5_b5 = inputs[45];
  wire d5_b6 = inputs[46];
  wire d5_b7 = inputs[47];

  wire d6_b0 = inputs[48];
  wire d6_b1 = inputs[49];
  wire d6_b2 = inputs[50];
  wire d6_b3 = inputs[51];
  wire d6_b4 = inputs[52];
  wire d6_b5 = inputs[53];
  wire d6_b6 = inputs[54];
  wire d6_b7 = inputs[55];

  wire d7_b0 = inputs[56];
  wire d7_b1 = inputs[57];
  wire d7_b2 = inputs[58];
  wire d7_b3 = inputs[59];
  wire d7_b4 = inputs[60];
  wire d7_b5 = inputs[61];
  wire d7_b6 = inputs[62];
  wire d7_b7 = inputs[63];

  // Shared XOR terms. A name ends in the bits that it adds, one hex digit each.

  wire d0_t0134_d, d0_t1245_d, d0_t2345_d, d0_t0146_d, d0_t0256_d, d0_t0456_d, d0_t3456_d, d0_t0127_d,
    d0_t0137_d, d0_t1237_d, d0_t0247_d, d0_t067_d, d0_t2367_d, d0_t567_d, d0_t1567_d;
  xor (d0_t0134_d, d0_b0, d0_b1, d0_b3, d0_b4);
  xor (d0_t1245_d, d0_b1, d0_b2, d0_b4, d0_b5);
  xor (d0_t2345_d, d0_b2, d0_b3, d0_b4, d0_b5);
  xor (d0_t0146_d, d0_b0, d0_b1, d0_b4, d0_b6);
  xor (d0_t0256_d, d0_b0, d0_b2, d0_b5, d0_b6);
  xor (d0_t0456_d, d0_b0, d0_b4, d0_b5, d0_b6);
  xor (d0_t3456_d, d0_b3, d0_b4, d0_b5, d0_b6);
  xor (d0_t0127_d, d0_b0, d0_b1, d0_b2, d0_b7);
  xor (d0_t0137_d, d0_b0, d0_b1, d0_b3, d0_b7);
  xor (d0_t1237_d, d0_b1, d0_b2, d0_b3, d0_b7);
  xor (d0_t0247_d, d0_b0, d0_b2, d0_b4, d0_b7);
  xor (d0_t067_d, d0_b0, d0_b6, d0_b7);
  xor (d0_t2367_d, d0_b2, d0_b3, d0_b6, d0_b7);
  xor (d0_t567_d, d0_b5, d0_b6, d0_b7);
  xor (d0_t1567_d, d0_b1, d0_b5, d0_b6, d0_b7);

  reg d0_t0, d0_t1, d0_t2, d0_t3, d0_t4, d0_t0134, d0_t5, d0_t1245, d0_t2345, d0_t6, d0_t0146,
    d0_t0256, d0_t0456, d0_t3456, d0_t7, d0_t0127, d0_t0137, d0_t1237, d0_t0247, d0_t067, d0_t2367,
    d0_t567, d0_t1567;
  always @(posedge clk) if (enable) begin
    d0_t0 <= clear ? 1'b0 : d0_b0;
    d0_t1 <= clear ? 1'b0 : d0_b1;
    d0_t2 <= clear ? 1'b0 : d0_b2;
    d0_t3 <= clear ? 1'b0 : d0_b3;
    d0_t4 <= clear ? 1'b0 : d0_b4;
    d0_t0134 <= clear ? 1'b0 : d0_t0134_d;
    d0_t5 <= clear ? 1'b0 : d0_b5;
    d0_t1245 <= clear ? 1'b0 : d0_t1245_d;
    d0_t2345 <= clear ? 1'b0 : d0_t2345_d;
    d0_t6 <= clear ? 1'b0 : d0_b6;
    d0_t0146 <= clear ? 1'b0 : d0_t0146_d;
    d0_t0256 <= clear ? 1'b0 : d0_t0256_d;
    d0_t0456 <= clear ? 1'b0 : d0_t0456_d;
    d0_t3456 <= clear ? 1'b0 : d0_t3456_d;
    d0_t7 <= clear ? 1'b0 : d0_b7;
    d0_t0127 <= clear ? 1'b0 : d0_t0127_d;
    d0_t0137 <= clear ? 1'b0 : d0_t0137_d;
    d0_t1237 <= clear ? 1'b0 : d0_t1237_d;
    d0_t0247 <= clear ? 1'b0 : d0_t0247_d;
    d0_t067 <= clear ? 1'b0 : d0_t067_d;
    d0_t2367 <= clear ? 1'b0 : d0_t2367_d;
    d0_t567 <= clear ? 1'b0 : d0_t567_d;
    d0_t1567 <= clear ? 1'b0 : d0_t1567_d;
  end

  wire d1_t124_d, d1_t1234_d, d1_t15_d, d1_t125_d, d1_t0236_d, d1_t346_d, d1_t0346_d, d1_t0156_d,
    d1_t1456_d, d1_t0137_d, d1_t0247_d, d1_t0347_d, d1_t157_d, d1_t257_d, d1_t2357_d, d1_t067_d,
    d1_t0567_d, d1_t3567_d;
  xor (d1_t124_d, d1_b1, d1_b2, d1_b4);
  xor (d1_t1234_d, d1_b1, d1_b2, d1_b3, d1_b4);
  xor (d1_t15_d, d1_b1, d1_b5);
  xor (d1_t125_d, d1_b1, d1_b2, d1_b5);
  xor (d1_t0236_d, d1_b0, d1_b2, d1_b3, d1_b6);
  xor (d1_t346_d, d1_b3, d1_b4, d1_b6);
  xor (d1_t0346_d, d1_b0, d1_b3, d1_b4, d1_b6);
  xor (d1_t0156_d, d1_b0, d1_b1, d1_b5, d1_b6);
  xor (d1_t1456_d, d1_b1, d1_b4, d1_b5, d1_b6);
  xor (d1_t0137_d, d1_b0, d1_b1, d1_b3, d1_b7);
  xor (d1_t0247_d, d1_b0, d1_b2, d1_b4, d1_b7);
  xor (d1_t0347_d, d1_b0, d1_b3, d1_b4, d1_b7);
  xor (d1_t157_d, d1_b1, d1_b5, d1_b7);
  xor (d1_t257_d, d1_b2, d1_b5, d1_b7);
  xor (d1_t2357_d, d1_b2, d1_b3, d1_b5, d1_b7);
  xor (d1_t067_d, d1_b0, d1_b6, d1_b7);
  xor (d1_t0567_d, d1_b0, d1_b5, d1_b6, d1_b7);
  xor (d1_t3567_d, d1_b3, d1_b5, d1_b6, d1_b7);

  reg d1_t0, d1_t1, d1_t2, d1_t3, d1_t4, d1_t124, d1_t1234, d1_t5, d1_t15, d1_t125, d1_t6, d1_t0236,
    d1_t346, d1_t0346, d1_t0156, d1_t1456, d1_t7, d1_t0137, d1_t0247, d1_t0347, d1_t157, d1_t257,
    d1_t2357, d1_t067, d1_t0567, d1_t3567;
  always @(posedge clk) if (enable) begin
    d1_t0 <= clear ? 1'b0 : d1_b0;
    d1_t1 <= clear ? 1'b0 : d1_b1;
    d1_t2 <= clear ? 1'b0 : d1_b2;
    d1_t3 <= clear ? 1'b0 : d1_b3;
    d1_t4 <= clear ? 1'b0 : d1_b4;
    d1_t124 <= clear ? 1'b0 : d1_t124_d;
    d1_t1234 <= clear ? 1'b0 : d1_t1234_d;
    d1_t5 <= clear ? 1'b0 : d1_b5;
    d1_t15 <= clear ? 1'b0 : d1_t15_d;
    d1_t125 <= clear ? 1'b0 : d1_t125_d;
    d1_t6 <= clear ? 1'b0 : d1_b6;
    d1_t0236 <= clear ? 1'b0 : d1_t0236_d;
    d1_t346 <= clear ? 1'b0 : d1_t346_d;
    d1_t0346 <= clear ? 1'b0 : d1_t0346_d;
    d1_t0156 <= clear ? 1'b0 : d1_t0156_d;
    d1_t1456 <= clear ? 1'b0 : d1_t1456_d;
    d1_t7 <= clear ? 1'b0 : d1_b7;
    d1_t0137 <= clear ? 1'b0 : d1_t0137_d;
    d1_t0247 <= clear ? 1'b0 : d1_t0247_d;
    d1_t0347 <= clear ? 1'b0 : d1_t0347_d;
    d1_t157 <= clear ? 1'b0 : d1_t157_d;
    d1_t257 <= clear ? 1'b0 : d1_t257_d;
    d1_t2357 <= clear ? 1'b0 : d1_t2357_d;
    d1_t067 <= clear ? 1'b0 : d1_t067_d;
    d1_t0567 <= clear ? 1'b0 : d1_t0567_d;
    d1_t3567 <= clear ? 1'b0 : d1_t3567_d;
  end

  wire d2_t1234_d, d2_t0235_d, d2_t1345_d, d2_t2345_d, d2_t26_d, d2_t0236_d, d2_t246_d, d2_t0156_d,
    d2_t0127_d, d2_t247_d, d2_t0347_d, d2_t2347_d, d2_t1257_d, d2_t0357_d, d2_t2457_d, d2_t1467_d;
  xor (d2_t1234_d, d2_b1, d2_b2, d2_b3, d2_b4);
  xor (d2_t0235_d, d2_b0, d2_b2, d2_b3, d2_b5);
  xor (d2_t1345_d, d2_b1, d2_b3, d2_b4, d2_b5);
  xor (d2_t2345_d, d2_b2, d2_b3, d2_b4, d2_b5);
  xor (d2_t26_d, d2_b2, d2_b6);
  xor (d2_t0236_d, d2_b0, d2_b2, d2_b3, d2_b6);
  xor (d2_t246_d, d2_b2, d2_b4, d2_b6);
  xor (d2_t0156_d, d2_b0, d2_b1, d2_b5, d2_b6);
  xor (d2_t0127_d, d2_b0, d2_b1, d2_b2, d2_b7);
  xor (d2_t247_d, d2_b2, d2_b4, d2_b7);
  xor (d2_t0347_d, d2_b0, d2_b3, d2_b4, d2_b7);
  xor (d2_t2347_d, d2_b2, d2_b3, d2_b4, d2_b7);
  xor (d2_t1257_d, d2_b1, d2_b2, d2_b5, d2_b7);
  xor (d2_t0357_d, d2_b0, d2_b3, d2_b5, d2_b7);
  xor (d2_t2457_d, d2_b2, d2_b4, d2_b5, d2_b7);
  xor (d2_t1467_d, d2_b1, d2_b4, d2_b6, d2_b7);

  reg d2_t0, d2_t1, d2_t2, d2_t3, d2_t4, d2_t1234, d2_t5, d2_t0235, d2_t1345, d2_t2345, d2_t6,
    d2_t26, d2_t0236, d2_t246, d2_t0156, d2_t7, d2_t0127, d2_t247, d2_t0347, d2_t2347, d2_t1257,
    d2_t0357, d2_t2457, d2_t1467;
  always @(posedge clk) if (enable) begin
    d2_t0 <= clear ? 1'b0 : d2_b0;
    d2_t1 <= clear ? 1'b0 : d2_b1;
    d2_t2 <= clear ? 1'b0 : d2_b2;
    d2_t3 <= clear ? 1'b0 : d2_b3;
    d2_t4 <= clear ? 1'b0 : d2_b4;
    d2_t1234 <= clear ? 1'b0 : d2_t1234_d;
    d2_t5 <= clear ? 1'b0 : d2_b5;
    d2_t0235 <= clear ? 1'b0 : d2_t0235_d;
    d2_t1345 <= clear ? 1'b0 : d2_t1345_d;
    d2_t2345 <= clear ? 1'b0 : d2_t2345_d;
    d2_t6 <= clear ? 1'b0 : d2_b6;
    d2_t26 <= clear ? 1'b0 : d2_t26_d;
    d2_t0236 <= clear ? 1'b0 : d2_t0236_d;
    d2_t246 <= clear ? 1'b0 : d2_t246_d;
    d2_t0156 <= clear ? 1'b0 : d2_t0156_d;
    d2_t7 <= clear ? 1'b0 : d2_b7;
    d2_t0127 <= clear ? 1'b0 : d2_t0127_d;
    d2_t247 <= clear ? 1'b0 : d2_t247_d;
    d2_t0347 <= clear ? 1'b0 : d2_t0347_d;
    d2_t2347 <= clear ? 1'b0 : d2_t2347_d;
    d2_t1257 <= clear ? 1'b0 : d2_t1257_d;
    d2_t0357 <= clear ? 1'b0 : d2_t0357_d;
    d2_t2457 <= clear ? 1'b0 : d2_t2457_d;
    d2_t1467 <= clear ? 1'b0 : d2_t1467_d;
  end

  wire d3_t234_d, d3_t0145_d, d3_t1245_d, d3_t345_d, d3_t0345_d, d3_t0126_d, d3_t36_d, d3_t0146_d,
    d3_t1356_d, d3_t0237_d, d3_t1237_d, d3_t147_d, d3_t2347_d, d3_t167_d, d3_t267_d, d3_t1267_d,
    d3_t0567_d;
  xor (d3_t234_d, d3_b2, d3_b3, d3_b4);
  xor (d3_t0145_d, d3_b0, d3_b1, d3_b4, d3_b5);
  xor (d3_t1245_d, d3_b1, d3_b2, d3_b4, d3_b5);
  xor (d3_t345_d, d3_b3, d3_b4, d3_b5);
  xor (d3_t0345_d, d3_b0, d3_b3, d3_b4, d3_b5);
  xor (d3_t0126_d, d3_b0, d3_b1, d3_b2, d3_b6);
  xor (d3_t36_d, d3_b3, d3_b6);
  xor (d3_t0146_d, d3_b0, d3_b1, d3_b4, d3_b6);
  xor (d3_t1356_d, d3_b1, d3_b3, d3_b5, d3_b6);
  xor (d3_t0237_d, d3_b0, d3_b2, d3_b3, d3_b7);
  xor (d3_t1237_d, d3_b1, d3_b2, d3_b3, d3_b7);
  xor (d3_t147_d, d3_b1, d3_b4, d3_b7);
  xor (d3_t2347_d, d3_b2, d3_b3, d3_b4, d3_b7);
  xor (d3_t167_d, d3_b1, d3_b6, d3_b7);
  xor (d3_t267_d, d3_b2, d3_b6, d3_b7);
  xor (d3_t1267_d, d3_b1, d3_b2, d3_b6, d3_b7);
  xor (d3_t0567_d, d3_b0, d3_b5, d3_b6, d3_b7);

  reg d3_t0, d3_t1, d3_t2, d3_t3, d3_t4, d3_t234, d3_t5, d3_t0145, d3_t1245, d3_t345, d3_t0345,
    d3_t6, d3_t0126, d3_t36, d3_t0146, d3_t1356, d3_t7, d3_t0237, d3_t1237, d3_t147, d3_t2347,
    d3_t167, d3_t267, d3_t1267, d3_t0567;
  always @(posedge clk) if (enable) begin
    d3_t0 <= clear ? 1'b0 : d3_b0;
    d3_t1 <= clear ? 1'b0 : d3_b1;
    d3_t2 <= clear ? 1'b0 : d3_b2;
    d3_t3 <= clear ? 1'b0 : d3_b3;
    d3_t4 <= clear ? 1'b0 : d3_b4;
    d3_t234 <= clear ? 1'b0 : d3_t234_d;
    d3_t5 <= clear ? 1'b0 : d3_b5;
    d3_t0145 <= clear ? 1'b0 : d3_t0145_d;
    d3_t1245 <= clear ? 1'b0 : d3_t1245_d;
    d3_t345 <= clear ? 1'b0 : d3_t345_d;
    d3_t0345 <= clear ? 1'b0 : d3_t0345_d;
    d3_t6 <= clear ? 1'b0 : d3_b6;
    d3_t0126 <= clear ? 1'b0 : d3_t0126_d;
    d3_t36 <= clear ? 1'b0 : d3_t36_d;
    d3_t0146 <= clear ? 1'b0 : d3_t0146_d;
    d3_t1356 <= clear ? 1'b0 : d3_t1356_d;
    d3_t7 <= clear ? 1'b0 : d3_b7;
    d3_t0237 <= clear ? 1'b0 : d3_t0237_d;
    d3_t1237 <= clear ? 1'b0 : d3_t1237_d;
    d3_t147 <= clear ? 1'b0 : d3_t147_d;
    d3_t2347 <= clear ? 1'b0 : d3_t2347_d;
    d3_t167 <= clear ? 1'b0 : d3_t167_d;
    d3_t267 <= clear ? 1'b0 : d3_t267_d;
    d3_t1267 <= clear ? 1'b0 : d3_t1267_d;
    d3_t0567 <= clear ? 1'b0 : d3_t0567_d;
  end

  wire d4_t0124_d, d4_t15_d, d4_t0135_d, d4_t36_d, d4_t1236_d, d4_t0146_d, d4_t2456_d, d4_t3456_d,
    d4_t0237_d, d4_t1237_d, d4_t0147_d, d4_t2347_d, d4_t057_d, d4_t0257_d, d4_t1467_d, d4_t0567_d;
  xor (d4_t0124_d, d4_b0, d4_b1, d4_b2, d4_b4);
  xor (d4_t15_d, d4_b1, d4_b5);
  xor (d4_t0135_d, d4_b0, d4_b1, d4_b3, d4_b5);
  xor (d4_t36_d, d4_b3, d4_b6);
  xor (d4_t1236_d, d4_b1, d4_b2, d4_b3, d4_b6);
  xor (d4_t0146_d, d4_b0, d4_b1, d4_b4, d4_b6);
  xor (d4_t2456_d, d4_b2, d4_b4, d4_b5, d4_b6);
  xor (d4_t3456_d, d4_b3, d4_b4, d4_b5, d4_b6);
  xor (d4_t0237_d, d4_b0, d4_b2, d4_b3, d4_b7);
  xor (d4_t1237_d, d4_b1, d4_b2, d4_b3, d4_b7);
  xor (d4_t0147_d, d4_b0, d4_b1, d4_b4, d4_b7);
  xor (d4_t2347_d, d4_b2, d4_b3, d4_b4, d4_b7);
  xor (d4_t057_d, d4_b0, d4_b5, d4_b7);
  xor (d4_t0257_d, d4_b0, d4_b2, d4_b5, d4_b7);
  xor (d4_t1467_d, d4_b1, d4_b4, d4_b6, d4_b7);
  xor (d4_t0567_d, d4_b0, d4_b5, d4_b6, d4_b7);

  reg d4_t0, d4_t1, d4_t2, d4_t3, d4_t4, d4_t0124, d4_t5, d4_t15, d4_t0135, d4_t6, d4_t36, d4_t1236,
    d4_t0146, d4_t2456, d4_t3456, d4_t7, d4_t0237, d4_t1237, d4_t0147, d4_t2347, d4_t057, d4_t0257,
    d4_t1467, d4_t0567;
  always @(posedge clk) if (enable) begin
    d4_t0 <= clear ? 1'b0 : d4_b0;
    d4_t1 <= clear ? 1'b0 : d4_b1;
    d4_t2 <= clear ? 1'b0 : d4_b2;
    d4_t3 <= clear ? 1'b0 : d4_b3;
    d4_t4 <= clear ? 1'b0 : d4_b4;
    d4_t0124 <= clear ? 1'b0 : d4_t0124_d;
    d4_t5 <= clear ? 1'b0 : d4_b5;
    d4_t15 <= clear ? 1'b0 : d4_t15_d;
    d4_t0135 <= clear ? 1'b0 : d4_t0135_d;
    d4_t6 <= clear ? 1'b0 : d4_b6;
    d4_t36 <= clear ? 1'b0 : d4_t36_d;
    d4_t1236 <= clear ? 1'b0 : d4_t1236_d;
    d4_t0146 <= clear ? 1'b0 : d4_t0146_d;
    d4_t2456 <= clear ? 1'b0 : d4_t2456_d;
    d4_t3456 <= clear ? 1'b0 : d4_t3456_d;
    d4_t7 <= clear ? 1'b0 : d4_b7;
    d4_t0237 <= clear ? 1'b0 : d4_t0237_d;
    d4_t1237 <= clear ? 1'b0 : d4_t1237_d;
    d4_t0147 <= clear ? 1'b0 : d4_t0147_d;
    d4_t2347 <= clear ? 1'b0 : d4_t2347_d;
    d4_t057 <= clear ? 1'b0 : d4_t057_d;
    d4_t0257 <= clear ? 1'b0 : d4_t0257_d;
    d4_t1467 <= clear ? 1'b0 : d4_t1467_d;
    d4_t0567 <= clear ? 1'b0 : d4_t0567_d;
  end

  wire d5_t124_d, d5_t0125_d, d5_t0145_d, d5_t0245_d, d5_t0136_d, d5_t17_d, d5_t1247_d, d5_t257_d,
    d5_t1257_d, d5_t0357_d, d5_t3457_d, d5_t367_d, d5_t0367_d, d5_t2367_d, d5_t0567_d, d5_t2567_d;
  xor (d5_t124_d, d5_b1, d5_b2, d5_b4);
  xor (d5_t0125_d, d5_b0, d5_b1, d5_b2, d5_b5);
  xor (d5_t0145_d, d5_b0, d5_b1, d5_b4, d5_b5);
  xor (d5_t0245_d, d5_b0, d5_b2, d5_b4, d5_b5);
  xor (d5_t0136_d, d5_b0, d5_b1, d5_b3, d5_b6);
  xor (d5_t17_d, d5_b1, d5_b7);
  xor (d5_t1247_d, d5_b1, d5_b2, d5_b4, d5_b7);
  xor (d5_t257_d, d5_b2, d5_b5, d5_b7);
  xor (d5_t1257_d, d5_b1, d5_b2, d5_b5, d5_b7);
  xor (d5_t0357_d, d5_b0, d5_b3, d5_b5, d5_b7);
  xor (d5_t3457_d, d5_b3, d5_b4, d5_b5, d5_b7);
  xor (d5_t367_d, d5_b3, d5_b6, d5_b7);
  xor (d5_t0367_d, d5_b0, d5_b3, d5_b6, d5_b7);
  xor (d5_t2367_d, d5_b2, d5_b3, d5_b6, d5_b7);
  xor (d5_t0567_d, d5_b0, d5_b5, d5_b6, d5_b7);
  xor (d5_t2567_d, d5_b2, d5_b5, d5_b6, d5_b7);

  reg d5_t0, d5_t1, d5_t2, d5_t3, d5_t4, d5_t124, d5_t5, d5_t0125, d5_t0145, d5_t0245, d5_t6,
    d5_t0136, d5_t7, d5_t17, d5_t1247, d5_t257, d5_t1257, d5_t0357, d5_t3457, d5_t367, d5_t0367,
    d5_t2367, d5_t0567, d5_t2567;
  always @(posedge clk) if (enable) begin
    d5_t0 <= clear ? 1'b0 : d5_b0;
    d5_t1 <= clear ? 1'b0 : d5_b1;
    d5_t2 <= clear ? 1'b0 : d5_b2;
    d5_t3 <= clear ? 1'b0 : d5_b3;
    d5_t4 <= clear ? 1'b0 : d5_b4;
    d5_t124 <= clear ? 1'b0 : d5_t124_d;
    d5_t5 <= clear ? 1'b0 : d5_b5;
    d5_t0125 <= clear ? 1'b0 : d5_t0125_d;
    d5_t0145 <= clear ? 1'b0 : d5_t0145_d;
    d5_t0245 <= clear ? 1'b0 : d5_t0245_d;
    d5_t6 <= clear ? 1'b0 : d5_b6;
    d5_t0136 <= clear ? 1'b0 : d5_t0136_d;
    d5_t7 <= clear ? 1'b0 : d5_b7;
    d5_t17 <= clear ? 1'b0 : d5_t17_d;
    d5_t1247 <= clear ? 1'b0 : d5_t1247_d;
    d5_t257 <= clear ? 1'b0 : d5_t257_d;
    d5_t1257 <= clear ? 1'b0 : d5_t1257_d;
    d5_t0357 <= clear ? 1'b0 : d5_t0357_d;
    d5_t3457 <= clear ? 1'b0 : d5_t3457_d;
    d5_t367 <= clear ? 1'b0 : d5_t367_d;
    d5_t0367 <= clear ? 1'b0 : d5_t0367_d;
    d5_t2367 <= clear ? 1'b0 : d5_t2367_d;
    d5_t0567 <= clear ? 1'b0 : d5_t0567_d;
    d5_t2567 <= clear ? 1'b0 : d5_t2567_d;
  end

  wire d6_t123_d, d6_t0124_d, d6_t234_d, d6_t1345_d, d6_t2345_d, d6_t036_d, d6_t0236_d, d6_t0156_d,
    d6_t027_d, d6_t0147_d, d6_t157_d, d6_t2357_d, d6_t0167_d, d6_t1267_d, d6_t2467_d, d6_t3567_d,
    d6_t4567_d;
  xor (d6_t123_d, d6_b1, d6_b2, d6_b3);
  xor (d6_t0124_d, d6_b0, d6_b1, d6_b2, d6_b4);
  xor (d6_t234_d, d6_b2, d6_b3, d6_b4);
  xor (d6_t1345_d, d6_b1, d6_b3, d6_b4, d6_b5);
  xor (d6_t2345_d, d6_b2, d6_b3, d6_b4, d6_b5);
  xor (d6_t036_d, d6_b0, d6_b3, d6_b6);
  xor (d6_t0236_d, d6_b0, d6_b2, d6_b3, d6_b6);
  xor (d6_t0156_d, d6_b0, d6_b1, d6_b5, d6_b6);
  xor (d6_t027_d, d6_b0, d6_b2, d6_b7);
  xor (d6_t0147_d, d6_b0, d6_b1, d6_b4, d6_b7);
  xor (d6_t157_d, d6_b1, d6_b5, d6_b7);
  xor (d6_t2357_d, d6_b2, d6_b3, d6_b5, d6_b7);
  xor (d6_t0167_d, d6_b0, d6_b1, d6_b6, d6_b7);
  xor (d6_t1267_d, d6_b1, d6_b2, d6_b6, d6_b7);
  xor (d6_t2467_d, d6_b2, d6_b4, d6_b6, d6_b7);
  xor (d6_t3567_d, d6_b3, d6_b5, d6_b6, d6_b7);
  xor (d6_t4567_d, d6_b4, d6_b5, d6_b6, d6_b7);

  reg d6_t0, d6_t1, d6_t2, d6_t3, d6_t123, d6_t4, d6_t0124, d6_t234, d6_t5, d6_t1345, d6_t2345,
    d6_t6, d6_t036, d6_t0236, d6_t0156, d6_t7, d6_t027, d6_t0147, d6_t157, d6_t2357, d6_t0167,
    d6_t1267, d6_t2467, d6_t3567, d6_t4567;
  always @(posedge clk) if (enable) begin
    d6_t0 <= clear ? 1'b0 : d6_b0;
    d6_t1 <= clear ? 1'b0 : d6_b1;
    d6_t2 <= clear ? 1'b0 : d6_b2;
    d6_t3 <= clear ? 1'b0 : d6_b3;
    d6_t123 <= clear ? 1'b0 : d6_t123_d;
    d6_t4 <= clear ? 1'b0 : d6_b4;
    d6_t0124 <= clear ? 1'b0 : d6_t0124_d;
    d6_t234 <= clear ? 1'b0 : d6_t234_d;
    d6_t5 <= clear ? 1'b0 : d6_b5;
    d6_t1345 <= clear ? 1'b0 : d6_t1345_d;
    d6_t2345 <= clear ? 1'b0 : d6_t2345_d;
    d6_t6 <= clear ? 1'b0 : d6_b6;
    d6_t036 <= clear ? 1'b0 : d6_t036_d;
    d6_t0236 <= clear ? 1'b0 : d6_t0236_d;
    d6_t0156 <= clear ? 1'b0 : d6_t0156_d;
    d6_t7 <= clear ? 1'b0 : d6_b7;
    d6_t027 <= clear ? 1'b0 : d6_t027_d;
    d6_t0147 <= clear ? 1'b0 : d6_t0147_d;
    d6_t157 <= clear ? 1'b0 : d6_t157_d;
    d6_t2357 <= clear ? 1'b0 : d6_t2357_d;
    d6_t0167 <= clear ? 1'b0 : d6_t0167_d;
    d6_t1267 <= clear ? 1'b0 : d6_t1267_d;
    d6_t2467 <= clear ? 1'b0 : d6_t2467_d;
    d6_t3567 <= clear ? 1'b0 : d6_t3567_d;
    d6_t4567 <= clear ? 1'b0 : d6_t4567_d;
  end

  wire d7_t12_d, d7_t0134_d, d7_t0145_d, d7_t1245_d, d7_t156_d, d7_t2356_d, d7_t3456_d, d7_t027_d,
    d7_t0247_d, d7_t1357_d, d7_t457_d, d7_t0267_d, d7_t1267_d, d7_t2367_d, d7_t3467_d, d7_t0567_d,
    d7_t1567_d;
  xor (d7_t12_d, d7_b1, d7_b2);
  xor (d7_t0134_d, d7_b0, d7_b1, d7_b3, d7_b4);
  xor (d7_t0145_d, d7_b0, d7_b1, d7_b4, d7_b5);
  xor (d7_t1245_d, d7_b1, d7_b2, d7_b4, d7_b5);
  xor (d7_t156_d, d7_b1, d7_b5, d7_b6);
  xor (d7_t2356_d, d7_b2, d7_b3, d7_b5, d7_b6);
  xor (d7_t3456_d, d7_b3, d7_b4, d7_b5, d7_b6);
  xor (d7_t027_d, d7_b0, d7_b2, d7_b7);
  xor (d7_t0247_d, d7_b0, d7_b2, d7_b4, d7_b7);
  xor (d7_t1357_d, d7_b1, d7_b3, d7_b5, d7_b7);
  xor (d7_t457_d, d7_b4, d7_b5, d7_b7);
  xor (d7_t0267_d, d7_b0, d7_b2, d7_b6, d7_b7);
  xor (d7_t1267_d, d7_b1, d7_b2, d7_b6, d7_b7);
  xor (d7_t2367_d, d7_b2, d7_b3, d7_b6, d7_b7);
  xor (d7_t3467_d, d7_b3, d7_b4, d7_b6, d7_b7);
  xor (d7_t0567_d, d7_b0, d7_b5, d7_b6, d7_b7);
  xor (d7_t1567_d, d7_b1, d7_b5, d7_b6, d7_b7);

  reg d7_t0, d7_t1, d7_t2, d7_t12, d7_t3, d7_t4, d7_t0134, d7_t5, d7_t0145, d7_t1245, d7_t6, d7_t156,
    d7_t2356, d7_t3456, d7_t7, d7_t027, d7_t0247, d7_t1357, d7_t457, d7_t0267, d7_t1267, d7_t2367,
    d7_t3467, d7_t0567, d7_t1567;
  always @(posedge clk) if (enable) begin
    d7_t0 <= clear ? 1'b0 : d7_b0;
    d7_t1 <= clear ? 1'b0 : d7_b1;
    d7_t2 <= clear ? 1'b0 : d7_b2;
    d7_t12 <= clear ? 1'b0 : d7_t12_d;
    d7_t3 <= clear ? 1'b0 : d7_b3;
    d7_t4 <= clear ? 1'b0 : d7_b4;
    d7_t0134 <= clear ? 1'b0 : d7_t0134_d;
    d7_t5 <= clear ? 1'b0 : d7_b5;
    d7_t0145 <= clear ? 1'b0 : d7_t0145_d;
    d7_t1245 <= clear ? 1'b0 : d7_t1245_d;
    d7_t6 <= clear ? 1'b0 : d7_b6;
    d7_t156 <= clear ? 1'b0 : d7_t156_d;
    d7_t2356 <= clear ? 1'b0 : d7_t2356_d;
    d7_t3456 <= clear ? 1'b0 : d7_t3456_d;
    d7_t7 <= clear ? 1'b0 : d7_b7;
    d7_t027 <= clear ? 1'b0 : d7_t027_d;
    d7_t0247 <= clear ? 1'b0 : d7_t0247_d;
    d7_t1357 <= clear ? 1'b0 : d7_t1357_d;
    d7_t457 <= clear ? 1'b0 : d7_t457_d;
    d7_t0267 <= clear ? 1'b0 : d7_t0267_d;
    d7_t1267 <= clear ? 1'b0 : d7_t1267_d;
    d7_t2367 <= clear ? 1'b0 : d7_t2367_d;
    d7_t3467 <= clear ? 1'b0 : d7_t3467_d;
    d7_t0567 <= clear ? 1'b0 : d7_t0567_d;
    d7_t1567 <= clear ? 1'b0 : d7_t1567_d;
  end

  // The sums.

  wire r0_b0_x0, r0_b0_x1, r0_b0_x2, r0_b0_x3, r0_b0_x4, r0_b0, r0_b1_x0, r0_b1_x1, r0_b1_x2,
    r0_b1_x3, r0_b1, r0_b2_x0, r0_b2_x1, r0_b2_x2, r0_b2_x3, r0_b2, r0_b3_x0, r0_b3_x1, r0_b3_x2,
    r0_b3_x3, r0_b3, r0_b4_x0, r0_b4_x1, r0_b4_x2, r0_b4_x3, r0_b4, r0_b5_x0, r0_b5_x1, r0_b5_x2,
    r0_b5_x3, r0_b5, r0_b6_x0, r0_b6_x1, r0_b6_x2, r0_b6_x3, r0_b6, r0_b7_x0, r0_b7_x1, r0_b7_x2,
    r0_b7_x3, r0_b7;
  xor (r0_b0_x0, d0_t0247, d0_t0137, d1_t3567, d1_t0346);
  xor (r0_b0_x1, d2_t7, d2_t0347, d3_t5, d3_t7);
  xor (r0_b0_x2, d4_t3, d4_t057, d5_t4, d5_t2367);
  xor (r0_b0_x3, d6_t0, d6_t3, d6_t7, d7_t3467);
  xor (r0_b0_x4, d7_t0567, r0_b0_x0, r0_b0_x1, r0_b0_x2);
  xor (r0_b0, r0_b0_x3, r0_b0_x4);
  xor (r0_b1_x0, d0_t0, d0_t2345, d1_t0156, d2_t1234);
  xor (r0_b1_x1, d2_t0235, d3_t0, d3_t6, d4_t0);
  xor (r0_b1_x2, d4_t0146, d5_t0, d5_t3457, d6_t1);
  xor (r0_b1_x3, d6_t4, d7_t6, d7_t0145, r0_b1_x0);
  xor (r0_b1, r0_b1_x1, r0_b1_x2, r0_b1_x3);
  xor (r0_b2_x0, d0_t0, d0_t0256, d1_t2, d1_t1456);
  xor (r0_b2_x1, d2_t26, d2_t1345, d3_t1, d3_t5);
  xor (r0_b2_x2, d4_t2, d4_t3, d5_t3, d5_t1257);
  xor (r0_b2_x3, d6_t2357, d7_t3467, d7_t12, r0_b2_x0);
  xor (r0_b2, r0_b2_x1, r0_b2_x2, r0_b2_x3);
  xor (r0_b3_x0, d0_t0134, d0_t2367, d1_t2, d1_t0346);
  xor (r0_b3_x1, d2_t0156, d2_t0127, d3_t2, d3_t0567);
  xor (r0_b3_x2, d4_t4, d4_t057, d5_t7, d6_t2);
  xor (r0_b3_x3, d6_t2467, d7_t027, r0_b3_x0, r0_b3_x1);
  xor (r0_b3, r0_b3_x2, r0_b3_x3);
  xor (r0_b4_x0, d0_t0127, d0_t1245, d1_t7, d1_t0137);
  xor (r0_b4_x1, d2_t0236, d2_t2347, d3_t1356, d4_t0135);
  xor (r0_b4_x2, d4_t0567, d5_t0136, d5_t1247, d6_t3);
  xor (r0_b4_x3, d6_t5, d7_t0145, r0_b4_x0, r0_b4_x1);
  xor (r0_b4, r0_b4_x2, r0_b4_x3);
  xor (r0_b5_x0, d0_t3456, d0_t0134, d1_t124, d2_t0347);
  xor (r0_b5_x1, d2_t1345, d3_t4, d3_t267, d4_t2456);
  xor (r0_b5_x2, d4_t0567, d5_t0, d5_t1, d5_t3457);
  xor (r0_b5_x3, d6_t2467, d6_t027, d7_t1567, d7_t027);
  xor (r0_b5, r0_b5_x0, r0_b5_x1, r0_b5_x2, r0_b5_x3);
  xor (r0_b6_x0, d0_t6, d0_t0127, d1_t7, d1_t2357);
  xor (r0_b6_x1, d2_t1, d2_t26, d3_t167, d3_t1356);
  xor (r0_b6_x2, d4_t0, d4_t0135, d5_t0567, d5_t1247);
  xor (r0_b6_x3, d6_t157, d7_t1, d7_t2367, r0_b6_x0);
  xor (r0_b6, r0_b6_x1, r0_b6_x2, r0_b6_x3);
  xor (r0_b7_x0, d0_t0, d0_t1237, d1_t346, d2_t4);
  xor (r0_b7_x1, d2_t2347, d3_t4, d3_t6, d4_t5);
  xor (r0_b7_x2, d4_t2456, d5_t0125, d5_t0367, d6_t2);
  xor (r0_b7_x3, d6_t6, d7_t1357, d7_t1245, r0_b7_x0);
  xor (r0_b7, r0_b7_x1, r0_b7_x2, r0_b7_x3);

  wire r1_b0_x0, r1_b0_x1, r1_b0_x2, r1_b0_x3, r1_b0, r1_b1_x0, r1_b1_x1, r1_b1_x2, r1_b1_x3, r1_b1,
    r1_b2_x0, r1_b2_x1, r1_b2_x2, r1_b2_x3, r1_b2, r1_b3_x0, r1_b3_x1, r1_b3_x2, r1_b3_x3, r1_b3,
    r1_b4_x0, r1_b4_x1, r1_b4_x2, r1_b4, r1_b5_x0, r1_b5_x1, r1_b5_x2, r1_b5, r1_b6_x0, r1_b6_x1,
    r1_b6_x2, r1_b6_x3, r1_b6, r1_b7_x0, r1_b7_x1, r1_b7_x2, r1_b7_x3, r1_b7;
  xor (r1_b0_x0, d0_t2, d0_t3456, d1_t157, d1_t0236);
  xor (r1_b0_x1, d2_t1, d2_t2345, d3_t5, d3_t167);
  xor (r1_b0_x2, d4_t2456, d4_t0147, d5_t1257, d5_t0245);
  xor (r1_b0_x3, d6_t1345, d6_t1267, d7_t7, d7_t0567);
  xor (r1_b0, r1_b0_x0, r1_b0_x1, r1_b0_x2, r1_b0_x3);
  xor (r1_b1_x0, d0_t7, d0_t3456, d1_t2357, d1_t1456);
  xor (r1_b1_x1, d2_t1234, d2_t0156, d3_t267, d4_t2347);
  xor (r1_b1_x2, d4_t0146, d5_t0, d5_t0125, d6_t0167);
  xor (r1_b1_x3, d6_t1345, d7_t2, d7_t1267, r1_b1_x0);
  xor (r1_b1, r1_b1_x1, r1_b1_x2, r1_b1_x3);
  xor (r1_b2_x0, d0_t1, d0_t1237, d1_t1234, d1_t0236);
  xor (r1_b2_x1, d2_t7, d2_t26, d3_t1356, d4_t0);
  xor (r1_b2_x2, d4_t3456, d5_t124, d5_t0367, d6_t123);
  xor (r1_b2_x3, d7_t2, d7_t0567, r1_b2_x0, r1_b2_x1);
  xor (r1_b2, r1_b2_x2, r1_b2_x3);
  xor (r1_b3_x0, d0_t0256, d1_t3, d1_t6, d2_t1);
  xor (r1_b3_x1, d2_t2457, d3_t1245, d4_t2, d4_t4);
  xor (r1_b3_x2, d5_t2367, d5_t0567, d6_t0236, d6_t2357);
  xor (r1_b3_x3, d7_t0, d7_t1357, r1_b3_x0, r1_b3_x1);
  xor (r1_b3, r1_b3_x2, r1_b3_x3);
  xor (r1_b4_x0, d0_t2345, d0_t0137, d1_t346, d1_t125);
  xor (r1_b4_x1, d2_t1234, d2_t0236, d3_t1237, d4_t6);
  xor (r1_b4_x2, d4_t1237, d5_t0367, d6_t0147, d6_t2357);
  xor (r1_b4, d7_t1245, r1_b4_x0, r1_b4_x1, r1_b4_x2);
  xor (r1_b5_x0, d0_t2345, d0_t0146, d1_t0346, d1_t257);
  xor (r1_b5_x1, d2_t0, d2_t1257, d3_t234, d4_t2347);
  xor (r1_b5_x2, d5_t2, d5_t1247, d6_t234, d6_t0156);
  xor (r1_b5, d7_t2356, r1_b5_x0, r1_b5_x1, r1_b5_x2);
  xor (r1_b6_x0, d0_t0, d0_t1567, d0_t2345, d1_t0346);
  xor (r1_b6_x1, d1_t157, d2_t1, d2_t0236, d3_t345);
  xor (r1_b6_x2, d4_t2347, d4_t0257, d5_t2, d5_t5);
  xor (r1_b6_x3, d6_t2345, d6_t0167, d7_t3467, r1_b6_x0);
  xor (r1_b6, r1_b6_x1, r1_b6_x2, r1_b6_x3);
  xor (r1_b7_x0, d0_t1, d0_t7, d0_t2345, d1_t0567);
  xor (r1_b7_x1, d1_t124, d2_t1467, d2_t0236, d3_t0345);
  xor (r1_b7_x2, d3_t36, d4_t5, d4_t0146, d5_t1);
  xor (r1_b7_x3, d5_t0136, d6_t4567, d6_t123, d7_t457);
  xor (r1_b7, r1_b7_x0, r1_b7_x1, r1_b7_x2, r1_b7_x3);

  wire r2_b0_x0, r2_b0_x1, r2_b0_x2, r2_b0_x3, r2_b0, r2_b1_x0, r2_b1_x1, r2_b1_x2, r2_b1, r2_b2_x0,
    r2_b2_x1, r2_b2_x2, r2_b2_x3, r2_b2, r2_b3_x0, r2_b3_x1, r2_b3_x2, r2_b3, r2_b4_x0, r2_b4_x1,
    r2_b4_x2, r2_b4, r2_b5_x0, r2_b5_x1, r2_b5_x2, r2_b5_x3, r2_b5, r2_b6_x0, r2_b6_x1, r2_b6_x2,
    r2_b6, r2_b7_x0, r2_b7_x1, r2_b7_x2, r2_b7_x3, r2_b7;
  xor (r2_b0_x0, d0_t5, d0_t0256, d1_t0567, d1_t124);
  xor (r2_b0_x1, d2_t0127, d2_t247, d3_t5, d3_t167);
  xor (r2_b0_x2, d4_t7, d4_t2456, d5_t0567, d5_t124);
  xor (r2_b0_x3, d6_t0, d6_t3567, d7_t2356, r2_b0_x0);
  xor (r2_b0, r2_b0_x1, r2_b0_x2, r2_b0_x3);
  xor (r2_b1_x0, d0_t0137, d1_t157, d1_t0236, d2_t0156);
  xor (r2_b1_x1, d2_t26, d3_t267, d4_t2347, d4_t2456);
  xor (r2_b1_x2, d5_t367, d5_t0125, d6_t1345, d6_t3567);
  xor (r2_b1, d7_t3467, r2_b1_x0, r2_b1_x1, r2_b1_x2);
  xor (r2_b2_x0, d0_t0, d0_t0146, d1_t0137, d1_t157);
  xor (r2_b2_x1, d2_t4, d2_t0236, d3_t1356, d4_t2);
  xor (r2_b2_x2, d4_t5, d5_t7, d5_t0357, d6_t0236);
  xor (r2_b2_x3, d7_t2, d7_t3467, r2_b2_x0, r2_b2_x1);
  xor (r2_b2, r2_b2_x2, r2_b2_x3);
  xor (r2_b3_x0, d0_t567, d1_t257, d2_t0357, d3_t1245);
  xor (r2_b3_x1, d4_t0, d4_t5, d4_t2347, d5_t257);
  xor (r2_b3_x2, d6_t4, d6_t0156, d7_t4, d7_t0267);
  xor (r2_b3, r2_b3_x0, r2_b3_x1, r2_b3_x2);
  xor (r2_b4_x0, d0_t2, d0_t7, d1_t125, d1_t0347);
  xor (r2_b4_x1, d2_t0, d2_t6, d3_t1237, d4_t0);
  xor (r2_b4_x2, d4_t1237, d5_t124, d5_t0357, d6_t123);
  xor (r2_b4, d7_t1267, r2_b4_x0, r2_b4_x1, r2_b4_x2);
  xor (r2_b5_x0, d0_t3, d1_t346, d1_t125, d2_t1);
  xor (r2_b5_x1, d2_t7, d3_t234, d4_t0147, d4_t0237);
  xor (r2_b5_x2, d5_t0245, d5_t0136, d6_t0, d6_t234);
  xor (r2_b5_x3, d7_t3, d7_t027, r2_b5_x0, r2_b5_x1);
  xor (r2_b5, r2_b5_x2, r2_b5_x3);
  xor (r2_b6_x0, d0_t0, d0_t4, d1_t0346, d1_t257);
  xor (r2_b6_x1, d2_t2, d3_t345, d4_t2347, d4_t057);
  xor (r2_b6_x2, d5_t367, d5_t0245, d6_t1345, d7_t0134);
  xor (r2_b6, r2_b6_x0, r2_b6_x1, r2_b6_x2);
  xor (r2_b7_x0, d0_t1, d0_t5, d1_t0346, d1_t157);
  xor (r2_b7_x1, d2_t0, d2_t3, d3_t0345, d3_t36);
  xor (r2_b7_x2, d4_t1, d4_t3456, d5_t0145, d5_t367);
  xor (r2_b7_x3, d6_t0156, d6_t0124, d7_t1245, r2_b7_x0);
  xor (r2_b7, r2_b7_x1, r2_b7_x2, r2_b7_x3);

  wire r3_b0_x0, r3_b0_x1, r3_b0_x2, r3_b0, r3_b1_x0, r3_b1_x1, r3_b1_x2, r3_b1, r3_b2_x0, r3_b2_x1,
    r3_b2_x2, r3_b2_x3, r3_b2, r3_b3_x0, r3_b3_x1, r3_b3_x2, r3_b3_x3, r3_b3, r3_b4_x0, r3_b4_x1,
    r3_b4_x2, r3_b4_x3, r3_b4, r3_b5_x0, r3_b5_x1, r3_b5_x2, r3_b5_x3, r3_b5, r3_b6_x0, r3_b6_x1,
    r3_b6_x2, r3_b6, r3_b7_x0, r3_b7_x1, r3_b7_x2, r3_b7_x3, r3_b7;
  xor (r3_b0_x0, d0_t0456, d1_t0247, d1_t067, d2_t3);
  xor (r3_b0_x1, d2_t7, d3_t167, d3_t1356, d4_t0);
  xor (r3_b0_x2, d4_t0567, d5_t124, d6_t2467, d6_t2357);
  xor (r3_b0, d7_t0134, r3_b0_x0, r3_b0_x1, r3_b0_x2);
  xor (r3_b1_x0, d0_t1567, d1_t0137, d1_t15, d2_t4);
  xor (r3_b1_x1, d3_t4, d3_t6, d4_t5, d4_t0567);
  xor (r3_b1_x2, d5_t367, d5_t2567, d6_t0, d6_t4567);
  xor (r3_b1, d7_t1245, r3_b1_x0, r3_b1_x1, r3_b1_x2);
  xor (r3_b2_x0, d0_t5, d0_t0247, d1_t1, d1_t2);
  xor (r3_b2_x1, d2_t0, d2_t0357, d3_t3, d4_t2456);
  xor (r3_b2_x2, d4_t0124, d5_t2367, d5_t17, d6_t3);
  xor (r3_b2_x3, d6_t0147, d7_t1567, d7_t0247, r3_b2_x0);
  xor (r3_b2, r3_b2_x1, r3_b2_x2, r3_b2_x3);
  xor (r3_b3_x0, d0_t0134, d1_t346, d2_t26, d2_t2347);
  xor (r3_b3_x1, d3_t7, d3_t0345, d4_t0146, d4_t2456);
  xor (r3_b3_x2, d5_t0145, d5_t3457, d6_t1, d6_t0236);
  xor (r3_b3_x3, d7_t0145, d7_t1267, r3_b3_x0, r3_b3_x1);
  xor (r3_b3, r3_b3_x2, r3_b3_x3);
  xor (r3_b4_x0, d0_t1245, d0_t0456, d1_t2, d1_t0567);
  xor (r3_b4_x1, d2_t1, d2_t1345, d3_t1267, d3_t234);
  xor (r3_b4_x2, d4_t5, d4_t1237, d5_t0, d6_t0124);
  xor (r3_b4_x3, d6_t4567, d7_t4, d7_t0567, r3_b4_x0);
  xor (r3_b4, r3_b4_x1, r3_b4_x2, r3_b4_x3);
  xor (r3_b5_x0, d0_t1237, d1_t3567, d1_t15, d2_t0236);
  xor (r3_b5_x1, d2_t2345, d3_t0237, d3_t345, d4_t1467);
  xor (r3_b5_x2, d4_t1237, d5_t1, d6_t2357, d6_t0156);
  xor (r3_b5_x3, d7_t0, d7_t1567, r3_b5_x0, r3_b5_x1);
  xor (r3_b5, r3_b5_x2, r3_b5_x3);
  xor (r3_b6_x0, d0_t5, d0_t2345, d1_t0247, d2_t26);
  xor (r3_b6_x1, d2_t1257, d3_t1356, d4_t0135, d4_t0147);
  xor (r3_b6_x2, d5_t0, d5_t2, d6_t2345, d6_t157);
  xor (r3_b6, d7_t1267, r3_b6_x0, r3_b6_x1, r3_b6_x2);
  xor (r3_b7_x0, d0_t2, d0_t2345, d1_t3, d1_t15);
  xor (r3_b7_x1, d2_t7, d2_t26, d3_t4, d3_t267);
  xor (r3_b7_x2, d4_t2, d4_t2456, d5_t6, d5_t0136);
  xor (r3_b7_x3, d6_t2345, d7_t3, d7_t027, r3_b7_x0);
  xor (r3_b7, r3_b7_x1, r3_b7_x2, r3_b7_x3);

  wire r4_b0_x0, r4_b0_x1, r4_b0_x2, r4_b0_x3, r4_b0, r4_b1_x0, r4_b1_x1, r4_b1_x2, r4_b1_x3, r4_b1,
    r4_b2_x0, r4_b2_x1, r4_b2_x2, r4_b2, r4_b3_x0, r4_b3_x1, r4_b3_x2, r4_b3, r4_b4_x0, r4_b4_x1,
    r4_b4_x2, r4_b4_x3, r4_b4, r4_b5_x0, r4_b5_x1, r4_b5_x2, r4_b5_x3, r4_b5, r4_b6_x0, r4_b6_x1,
    r4_b6_x2, r4_b6_x3, r4_b6, r4_b7_x0, r4_b7_x1, r4_b7_x2, r4_b7_x3, r4_b7_x4, r4_b7;
  xor (r4_b0_x0, d0_t1567, d0_t0247, d1_t0346, d1_t2357);
  xor (r4_b0_x1, d2_t0347, d2_t1467, d3_t5, d3_t1267);
  xor (r4_b0_x2, d4_t3, d4_t5, d5_t4, d5_t367);
  xor (r4_b0_x3, d6_t2345, d6_t036, d7_t0, d7_t027);
  xor (r4_b0, r4_b0_x0, r4_b0_x1, r4_b0_x2, r4_b0_x3);
  xor (r4_b1_x0, d0_t0137, d0_t0256, d1_t1, d1_t3567);
  xor (r4_b1_x1, d2_t1, d2_t247, d3_t6, d3_t0237);
  xor (r4_b1_x2, d4_t1, d4_t0146, d5_t3, d5_t3457);
  xor (r4_b1_x3, d6_t157, d6_t036, d7_t3, r4_b1_x0);
  xor (r4_b1, r4_b1_x1, r4_b1_x2, r4_b1_x3);
  xor (r4_b2_x0, d0_t5, d0_t0137, d1_t5, d2_t1467);
  xor (r4_b2_x1, d2_t2457, d3_t2347, d3_t0567, d4_t2);
  xor (r4_b2_x2, d4_t1237, d5_t0, d5_t3457, d6_t157);
  xor (r4_b2, d7_t0247, r4_b2_x0, r4_b2_x1, r4_b2_x2);
  xor (r4_b3_x0, d0_t5, d1_t5, d1_t0247, d2_t0127);
  xor (r4_b3_x1, d3_t234, d4_t2347, d4_t057, d5_t0567);
  xor (r4_b3_x2, d5_t0136, d6_t0147, d6_t157, d7_t2);
  xor (r4_b3, d7_t1357, r4_b3_x0, r4_b3_x1, r4_b3_x2);
  xor (r4_b4_x0, d0_t0, d0_t1245, d1_t0, d1_t7);
  xor (r4_b4_x1, d1_t1234, d2_t26, d3_t0146, d3_t0237);
  xor (r4_b4_x2, d4_t0, d4_t0146, d5_t3457, d5_t0245);
  xor (r4_b4_x3, d6_t0124, d7_t3467, r4_b4_x0, r4_b4_x1);
  xor (r4_b4, r4_b4_x2, r4_b4_x3);
  xor (r4_b5_x0, d0_t1237, d0_t567, d1_t5, d1_t1234);
  xor (r4_b5_x1, d2_t4, d2_t0347, d3_t5, d3_t2347);
  xor (r4_b5_x2, d4_t0257, d5_t3, d5_t5, d5_t0145);
  xor (r4_b5_x3, d6_t5, d6_t123, d7_t457, r4_b5_x0);
  xor (r4_b5, r4_b5_x1, r4_b5_x2, r4_b5_x3);
  xor (r4_b6_x0, d0_t0146, d0_t1237, d1_t1234, d1_t0156);
  xor (r4_b6_x1, d2_t1, d2_t4, d3_t6, d3_t0345);
  xor (r4_b6_x2, d4_t1, d4_t36, d5_t5, d5_t124);
  xor (r4_b6_x3, d6_t4, d6_t0236, d7_t7, d7_t0567);
  xor (r4_b6, r4_b6_x0, r4_b6_x1, r4_b6_x2, r4_b6_x3);
  xor (r4_b7_x0, d0_t0127, d0_t2345, d1_t157, d1_t346);
  xor (r4_b7_x1, d2_t3, d2_t0235, d3_t0, d3_t1245);
  xor (r4_b7_x2, d3_t267, d4_t3, d4_t2347, d5_t367);
  xor (r4_b7_x3, d5_t257, d6_t7, d6_t1345, d7_t2);
  xor (r4_b7_x4, d7_t1267, r4_b7_x0, r4_b7_x1, r4_b7_x2);
  xor (r4_b7, r4_b7_x3, r4_b7_x4);

  wire r5_b0_x0, r5_b0_x1, r5_b0_x2, r5_b0_x3, r5_b0, r5_b1_x0, r5_b1_x1, r5_b1_x2, r5_b1_x3, r5_b1,
    r5_b2_x0, r5_b2_x1, r5_b2_x2, r5_b2_x3, r5_b2, r5_b3_x0, r5_b3_x1, r5_b3_x2, r5_b3_x3, r5_b3,
    r5_b4_x0, r5_b4_x1, r5_b4_x2, r5_b4, r5_b5_x0, r5_b5_x1, r5_b5_x2, r5_b5_x3, r5_b5, r5_b6_x0,
    r5_b6_x1, r5_b6_x2, r5_b6_x3, r5_b6, r5_b7_x0, r5_b7_x1, r5_b7_x2, r5_b7_x3, r5_b7;
  xor (r5_b0_x0, d0_t5, d0_t0134, d1_t0346, d2_t7);
  xor (r5_b0_x1, d2_t0127, d3_t0345, d4_t2347, d4_t15);
  xor (r5_b0_x2, d5_t2367, d5_t257, d6_t4, d6_t5);
  xor (r5_b0_x3, d7_t0, d7_t1245, r5_b0_x0, r5_b0_x1);
  xor (r5_b0, r5_b0_x2, r5_b0_x3);
  xor (r5_b1_x0, d0_t6, d0_t1245, d1_t0247, d1_t125);
  xor (r5_b1_x1, d2_t4, d2_t1234, d3_t5, d3_t0146);
  xor (r5_b1_x2, d4_t2, d4_t3456, d5_t0245, d5_t2567);
  xor (r5_b1_x3, d6_t5, d6_t6, d7_t1, d7_t2356);
  xor (r5_b1, r5_b1_x0, r5_b1_x1, r5_b1_x2, r5_b1_x3);
  xor (r5_b2_x0, d0_t0134, d0_t2367, d1_t1456, d1_t0236);
  xor (r5_b2_x1, d2_t2, d2_t1234, d3_t0146, d3_t0237);
  xor (r5_b2_x2, d4_t3, d4_t1236, d5_t1, d5_t0367);
  xor (r5_b2_x3, d6_t4567, d7_t3, d7_t1567, r5_b2_x0);
  xor (r5_b2, r5_b2_x1, r5_b2_x2, r5_b2_x3);
  xor (r5_b3_x0, d0_t0, d0_t0247, d1_t125, d2_t1234);
  xor (r5_b3_x1, d2_t0235, d3_t3, d3_t0237, d4_t4);
  xor (r5_b3_x2, d4_t15, d5_t2367, d5_t0145, d6_t0124);
  xor (r5_b3_x3, d6_t1267, d7_t1567, r5_b3_x0, r5_b3_x1);
  xor (r5_b3, r5_b3_x2, r5_b3_x3);
  xor (r5_b4_x0, d0_t3, d0_t0134, d1_t7, d1_t0247);
  xor (r5_b4_x1, d2_t5, d2_t6, d3_t0145, d4_t0147);
  xor (r5_b4_x2, d4_t36, d5_t1247, d6_t0147, d7_t1245);
  xor (r5_b4, d7_t0267, r5_b4_x0, r5_b4_x1, r5_b4_x2);
  xor (r5_b5_x0, d0_t0134, d0_t2345, d1_t0346, d1_t1456);
  xor (r5_b5_x1, d2_t6, d2_t7, d3_t5, d3_t0126);
  xor (r5_b5_x2, d4_t2347, d4_t0135, d5_t2367, d5_t0567);
  xor (r5_b5_x3, d6_t1345, d6_t234, d7_t2, d7_t1567);
  xor (r5_b5, r5_b5_x0, r5_b5_x1, r5_b5_x2, r5_b5_x3);
  xor (r5_b6_x0, d0_t3456, d0_t1245, d1_t6, d1_t124);
  xor (r5_b6_x1, d2_t0, d2_t7, d3_t3, d3_t1267);
  xor (r5_b6_x2, d4_t0567, d4_t1237, d5_t2367, d5_t1247);
  xor (r5_b6_x3, d6_t0, d6_t0236, d7_t0, d7_t2367);
  xor (r5_b6, r5_b6_x0, r5_b6_x1, r5_b6_x2, r5_b6_x3);
  xor (r5_b7_x0, d0_t3, d0_t0247, d1_t2357, d2_t0);
  xor (r5_b7_x1, d2_t1, d3_t2347, d4_t0, d4_t0146);
  xor (r5_b7_x2, d4_t0237, d5_t4, d5_t257, d6_t1345);
  xor (r5_b7_x3, d6_t157, d7_t7, d7_t0134, r5_b7_x0);
  xor (r5_b7, r5_b7_x1, r5_b7_x2, r5_b7_x3);

  wire r6_b0_x0, r6_b0_x1, r6_b0_x2, r6_b0_x3, r6_b0, r6_b1_x0, r6_b1_x1, r6_b1_x2, r6_b1, r6_b2_x0,
    r6_b2_x1, r6_b2_x2, r6_b2, r6_b3_x0, r6_b3_x1, r6_b3_x2, r6_b3, r6_b4_x0, r6_b4_x1, r6_b4_x2,
    r6_b4_x3, r6_b4, r6_b5_x0, r6_b5_x1, r6_b5_x2, r6_b5, r6_b6_x0, r6_b6_x1, r6_b6_x2, r6_b6_x3,
    r6_b6, r6_b7_x0, r6_b7_x1, r6_b7_x2, r6_b7_x3, r6_b7;
  xor (r6_b0_x0, d0_t0456, d1_t1, d1_t7, d2_t0);
  xor (r6_b0_x1, d2_t26, d2_t1345, d3_t4, d3_t1356);
  xor (r6_b0_x2, d4_t1, d4_t0147, d5_t5, d5_t0145);
  xor (r6_b0_x3, d6_t1345, d6_t234, d7_t6, d7_t457);
  xor (r6_b0, r6_b0_x0, r6_b0_x1, r6_b0_x2, r6_b0_x3);
  xor (r6_b1_x0, d0_t1567, d1_t2, d2_t0156, d2_t2347);
  xor (r6_b1_x1, d3_t1245, d3_t167, d4_t0, d4_t15);
  xor (r6_b1_x2, d5_t0125, d6_t0, d6_t0236, d7_t0567);
  xor (r6_b1, r6_b1_x0, r6_b1_x1, r6_b1_x2);
  xor (r6_b2_x0, d0_t5, d0_t0247, d1_t0137, d2_t0);
  xor (r6_b2_x1, d2_t7, d3_t147, d4_t2, d4_t1467);
  xor (r6_b2_x2, d5_t124, d5_t0136, d6_t157, d6_t234);
  xor (r6_b2, d7_t0145, r6_b2_x0, r6_b2_x1, r6_b2_x2);
  xor (r6_b3_x0, d0_t0134, d1_t0247, d2_t6, d2_t2345);
  xor (r6_b3_x1, d3_t2347, d3_t167, d4_t2456, d4_t36);
  xor (r6_b3_x2, d5_t0357, d6_t0236, d6_t0124, d7_t1);
  xor (r6_b3, d7_t0247, r6_b3_x0, r6_b3_x1, r6_b3_x2);
  xor (r6_b4_x0, d0_t1245, d0_t0456, d1_t2, d1_t2357);
  xor (r6_b4_x1, d2_t0127, d3_t0, d3_t1267, d4_t3);
  xor (r6_b4_x2, d4_t0567, d5_t0, d5_t6, d6_t0);
  xor (r6_b4_x3, d6_t0147, d7_t0, d7_t3467, d7_t12);
  xor (r6_b4, r6_b4_x0, r6_b4_x1, r6_b4_x2, r6_b4_x3);
  xor (r6_b5_x0, d0_t1237, d1_t3, d1_t346, d2_t1257);
  xor (r6_b5_x1, d2_t0357, d3_t0, d3_t1237, d4_t1467);
  xor (r6_b5_x2, d5_t17, d6_t2, d6_t5, d7_t1267);
  xor (r6_b5, d7_t3456, r6_b5_x0, r6_b5_x1, r6_b5_x2);
  xor (r6_b6_x0, d0_t5, d0_t2345, d1_t1, d1_t157);
  xor (r6_b6_x1, d2_t0, d2_t1234, d3_t1, d3_t234);
  xor (r6_b6_x2, d4_t0, d4_t0257, d5_t2, d6_t036);
  xor (r6_b6_x3, d7_t2, d7_t3456, r6_b6_x0, r6_b6_x1);
  xor (r6_b6, r6_b6_x2, r6_b6_x3);
  xor (r6_b7_x0, d0_t2, d0_t2345, d1_t0, d1_t6);
  xor (r6_b7_x1, d2_t0347, d2_t1257, d3_t2, d3_t0345);
  xor (r6_b7_x2, d4_t36, d5_t0, d5_t3, d6_t0147);
  xor (r6_b7_x3, d7_t5, d7_t3467, r6_b7_x0, r6_b7_x1);
  xor (r6_b7, r6_b7_x2, r6_b7_x3);

  wire r7_b0_x0, r7_b0_x1, r7_b0_x2, r7_b0, r7_b1_x0, r7_b1_x1, r7_b1_x2, r7_b1_x3, r7_b1, r7_b2_x0,
    r7_b2_x1, r7_b2_x2, r7_b2_x3, r7_b2, r7_b3_x0, r7_b3_x1, r7_b3_x2, r7_b3_x3, r7_b3, r7_b4_x0,
    r7_b4_x1, r7_b4_x2, r7_b4_x3, r7_b4, r7_b5_x0, r7_b5_x1, r7_b5_x2, r7_b5_x3, r7_b5, r7_b6_x0,
    r7_b6_x1, r7_b6_x2, r7_b6_x3, r7_b6_x4, r7_b6, r7_b7_x0, r7_b7_x1, r7_b7_x2, r7_b7_x3, r7_b7;
  xor (r7_b0_x0, d0_t0146, d0_t2367, d1_t3, d1_t4);
  xor (r7_b0_x1, d2_t1345, d3_t0345, d4_t3, d4_t0146);
  xor (r7_b0_x2, d5_t1257, d5_t367, d6_t5, d6_t2357);
  xor (r7_b0, d7_t5, r7_b0_x0, r7_b0_x1, r7_b0_x2);
  xor (r7_b1_x0, d0_t1, d0_t2345, d1_t0247, d1_t257);
  xor (r7_b1_x1, d2_t5, d2_t246, d3_t5, d3_t0146);
  xor (r7_b1_x2, d4_t057, d4_t0124, d5_t0136, d5_t1247);
  xor (r7_b1_x3, d6_t0124, d6_t123, d7_t6, r7_b1_x0);
  xor (r7_b1, r7_b1_x1, r7_b1_x2, r7_b1_x3);
  xor (r7_b2_x0, d0_t1567, d1_t3, d1_t1456, d2_t0);
  xor (r7_b2_x1, d2_t1467, d3_t0146, d3_t0237, d4_t0257);
  xor (r7_b2_x2, d4_t0147, d5_t0, d5_t0567, d5_t0245);
  xor (r7_b2_x3, d6_t1345, d6_t027, d7_t4, d7_t457);
  xor (r7_b2, r7_b2_x0, r7_b2_x1, r7_b2_x2, r7_b2_x3);
  xor (r7_b3_x0, d0_t3, d0_t0146, d1_t2, d1_t3567);
  xor (r7_b3_x1, d2_t2347, d3_t3, d3_t0237, d4_t5);
  xor (r7_b3_x2, d4_t0124, d5_t3, d5_t2367, d6_t1);
  xor (r7_b3_x3, d6_t4567, d7_t7, d7_t0567, r7_b3_x0);
  xor (r7_b3, r7_b3_x1, r7_b3_x2, r7_b3_x3);
  xor (r7_b4_x0, d0_t0, d0_t3, d0_t5, d1_t067);
  xor (r7_b4_x1, d2_t0, d2_t1, d3_t0145, d4_t0124);
  xor (r7_b4_x2, d4_t15, d5_t1, d5_t2567, d6_t7);
  xor (r7_b4_x3, d6_t3567, d7_t1567, r7_b4_x0, r7_b4_x1);
  xor (r7_b4, r7_b4_x2, r7_b4_x3);
  xor (r7_b5_x0, d0_t0146, d1_t3, d1_t0137, d2_t7);
  xor (r7_b5_x1, d2_t0127, d3_t5, d3_t0126, d4_t6);
  xor (r7_b5_x2, d4_t0135, d5_t0, d5_t2367, d6_t0124);
  xor (r7_b5_x3, d6_t1267, d7_t0, d7_t0267, r7_b5_x0);
  xor (r7_b5, r7_b5_x1, r7_b5_x2, r7_b5_x3);
  xor (r7_b6_x0, d0_t5, d0_t0127, d1_t1, d1_t2);
  xor (r7_b6_x1, d2_t4, d2_t1234, d3_t3, d3_t1267);
  xor (r7_b6_x2, d4_t2, d4_t1467, d5_t0, d5_t0145);
  xor (r7_b6_x3, d5_t0357, d6_t0, d6_t157, d7_t3);
  xor (r7_b6_x4, d7_t7, r7_b6_x0, r7_b6_x1, r7_b6_x2);
  xor (r7_b6, r7_b6_x3, r7_b6_x4);
  xor (r7_b7_x0, d0_t067, d0_t1237, d1_t2, d1_t3);
  xor (r7_b7_x1, d2_t0357, d2_t2457, d3_t2347, d4_t3);
  xor (r7_b7_x2, d4_t0257, d5_t1, d5_t0245, d6_t7);
  xor (r7_b7_x3, d6_t1267, d7_t4, r7_b7_x0, r7_b7_x1);
  xor (r7_b7, r7_b7_x2, r7_b7_x3);

  wire r8_b0_x0, r8_b0_x1, r8_b0_x2, r8_b0_x3, r8_b0_x4, r8_b0, r8_b1_x0, r8_b1_x1, r8_b1_x2,
    r8_b1_x3, r8_b1, r8_b2_x0, r8_b2_x1, r8_b2_x2, r8_b2_x3, r8_b2, r8_b3_x0, r8_b3_x1, r8_b3_x2,
    r8_b3, r8_b4_x0, r8_b4_x1, r8_b4_x2, r8_b4_x3, r8_b4, r8_b5_x0, r8_b5_x1, r8_b5_x2, r8_b5_x3,
    r8_b5, r8_b6_x0, r8_b6_x1, r8_b6_x2, r8_b6, r8_b7_x0, r8_b7_x1, r8_b7_x2, r8_b7_x3, r8_b7_x4,
    r8_b7;
  xor (r8_b0_x0, d0_t0, d0_t1, d0_t1237, d1_t1);
  xor (r8_b0_x1, d1_t0137, d2_t0127, d2_t2345, d3_t2);
  xor (r8_b0_x2, d3_t7, d3_t1356, d4_t1237, d4_t15);
  xor (r8_b0_x3, d5_t0, d5_t0567, d6_t0147, d6_t2357);
  xor (r8_b0_x4, d7_t0145, d7_t3467, r8_b0_x0, r8_b0_x1);
  xor (r8_b0, r8_b0_x2, r8_b0_x3, r8_b0_x4);
  xor (r8_b1_x0, d0_t0134, d1_t1, d1_t4, d2_t1345);
  xor (r8_b1_x1, d2_t0236, d3_t6, d3_t2347, d4_t1236);
  xor (r8_b1_x2, d4_t0124, d5_t3, d5_t0367, d6_t234);
  xor (r8_b1_x3, d6_t0156, d7_t2367, d7_t0134, r8_b1_x0);
  xor (r8_b1, r8_b1_x1, r8_b1_x2, r8_b1_x3);
  xor (r8_b2_x0, d0_t0127, d0_t2345, d1_t2357, d2_t0);
  xor (r8_b2_x1, d2_t246, d3_t2, d3_t0146, d4_t3);
  xor (r8_b2_x2, d4_t0124, d5_t0567, d5_t17, d6_t6);
  xor (r8_b2_x3, d6_t7, d7_t2, d7_t6, r8_b2_x0);
  xor (r8_b2, r8_b2_x1, r8_b2_x2, r8_b2_x3);
  xor (r8_b3_x0, d0_t1245, d0_t2367, d1_t1456, d1_t157);
  xor (r8_b3_x1, d2_t4, d3_t6, d4_t0147, d5_t0125);
  xor (r8_b3_x2, d6_t157, d6_t234, d7_t156, r8_b3_x0);
  xor (r8_b3, r8_b3_x1, r8_b3_x2);
  xor (r8_b4_x0, d0_t3456, d1_t3, d1_t5, d2_t1);
  xor (r8_b4_x1, d2_t0347, d3_t2, d3_t1356, d4_t2);
  xor (r8_b4_x2, d4_t1237, d5_t3, d5_t1257, d6_t5);
  xor (r8_b4_x3, d6_t0156, d7_t2367, d7_t1567, r8_b4_x0);
  xor (r8_b4, r8_b4_x1, r8_b4_x2, r8_b4_x3);
  xor (r8_b5_x0, d0_t7, d0_t0456, d1_t3, d1_t0346);
  xor (r8_b5_x1, d2_t0156, d2_t246, d3_t0146, d3_t1237);
  xor (r8_b5_x2, d4_t1, d4_t0124, d5_t3457, d5_t2567);
  xor (r8_b5_x3, d6_t1, d6_t027, d7_t3467, d7_t027);
  xor (r8_b5, r8_b5_x0, r8_b5_x1, r8_b5_x2, r8_b5_x3);
  xor (r8_b6_x0, d0_t0, d0_t1567, d1_t157, d2_t1345);
  xor (r8_b6_x1, d2_t246, d3_t1245, d3_t0237, d4_t0135);
  xor (r8_b6_x2, d5_t3457, d6_t0, d6_t123, d7_t4);
  xor (r8_b6, d7_t1357, r8_b6_x0, r8_b6_x1, r8_b6_x2);
  xor (r8_b7_x0, d0_t0247, d0_t0146, d1_t2, d1_t6);
  xor (r8_b7_x1, d2_t0347, d2_t26, d3_t0, d3_t6);
  xor (r8_b7_x2, d3_t1245, d4_t2456, d4_t15, d5_t3457);
  xor (r8_b7_x3, d5_t367, d6_t3, d6_t0124, d7_t457);
  xor (r8_b7_x4, d7_t0267, r8_b7_x0, r8_b7_x1, r8_b7_x2);
  xor (r8_b7, r8_b7_x3, r8_b7_x4);

  wire r9_b0_x0, r9_b0_x1, r9_b0_x2, r9_b0_x3, r9_b0, r9_b1_x0, r9_b1_x1, r9_b1_x2, r9_b1_x3,
    r9_b1_x4, r9_b1, r9_b2_x0, r9_b2_x1, r9_b2_x2, r9_b2_x3, r9_b2, r9_b3_x0, r9_b3_x1, r9_b3_x2,
    r9_b3_x3, r9_b3, r9_b4_x0, r9_b4_x1, r9_b4_x2, r9_b4_x3, r9_b4, r9_b5_x0, r9_b5_x1, r9_b5_x2,
    r9_b5_x3, r9_b5, r9_b6_x0, r9_b6_x1, r9_b6_x2, r9_b6_x3, r9_b6, r9_b7_x0, r9_b7_x1, r9_b7_x2,
    r9_b7_x3, r9_b7;
  xor (r9_b0_x0, d0_t3456, d0_t0146, d1_t5, d1_t6);
  xor (r9_b0_x1, d2_t0156, d2_t0236, d3_t0, d3_t147);
  xor (r9_b0_x2, d4_t0, d4_t1236, d5_t5, d5_t0136);
  xor (r9_b0_x3, d6_t234, d7_t0267, r9_b0_x0, r9_b0_x1);
  xor (r9_b0, r9_b0_x2, r9_b0_x3);
  xor (r9_b1_x0, d0_t0, d0_t2, d0_t0146, d1_t0);
  xor (r9_b1_x1, d1_t067, d2_t4, d2_t0236, d3_t4);
  xor (r9_b1_x2, d3_t1245, d4_t0, d4_t1, d4_t2347);
  xor (r9_b1_x3, d5_t6, d5_t1247, d6_t1, d6_t1345);
  xor (r9_b1_x4, d7_t5, d7_t1357, r9_b1_x0, r9_b1_x1);
  xor (r9_b1, r9_b1_x2, r9_b1_x3, r9_b1_x4);
  xor (r9_b2_x0, d0_t0127, d1_t0567, d2_t247, d3_t0);
  xor (r9_b2_x1, d3_t0146, d3_t0237, d4_t0146, d4_t15);
  xor (r9_b2_x2, d5_t0567, d5_t0125, d6_t5, d6_t0236);
  xor (r9_b2_x3, d7_t3, d7_t3467, r9_b2_x0, r9_b2_x1);
  xor (r9_b2, r9_b2_x2, r9_b2_x3);
  xor (r9_b3_x0, d0_t2, d0_t5, d1_t0, d1_t157);
  xor (r9_b3_x1, d2_t1, d2_t2, d3_t1356, d3_t0126);
  xor (r9_b3_x2, d4_t3, d4_t0257, d5_t1, d5_t2567);
  xor (r9_b3_x3, d6_t1267, d7_t3, d7_t2356, r9_b3_x0);
  xor (r9_b3, r9_b3_x1, r9_b3_x2, r9_b3_x3);
  xor (r9_b4_x0, d0_t7, d0_t1567, d1_t125, d2_t1);
  xor (r9_b4_x1, d2_t5, d3_t1237, d3_t0126, d4_t2);
  xor (r9_b4_x2, d4_t4, d5_t1257, d6_t1, d6_t0147);
  xor (r9_b4_x3, d7_t2, d7_t3, r9_b4_x0, r9_b4_x1);
  xor (r9_b4, r9_b4_x2, r9_b4_x3);
  xor (r9_b5_x0, d0_t2, d0_t067, d1_t0, d1_t0236);
  xor (r9_b5_x1, d2_t0, d2_t26, d3_t147, d4_t1);
  xor (r9_b5_x2, d4_t0135, d5_t2567, d5_t0357, d6_t6);
  xor (r9_b5_x3, d6_t0156, d7_t3, d7_t4, r9_b5_x0);
  xor (r9_b5, r9_b5_x1, r9_b5_x2, r9_b5_x3);
  xor (r9_b6_x0, d0_t0, d0_t0137, d1_t0, d1_t0347);
  xor (r9_b6_x1, d2_t0235, d2_t1257, d3_t2, d3_t5);
  xor (r9_b6_x2, d4_t0146, d5_t0145, d5_t0357, d6_t2467);
  xor (r9_b6_x3, d6_t0147, d7_t1, d7_t0145, r9_b6_x0);
  xor (r9_b6, r9_b6_x1, r9_b6_x2, r9_b6_x3);
  xor (r9_b7_x0, d0_t7, d0_t0247, d1_t4, d1_t5);
  xor (r9_b7_x1, d2_t0235, d2_t1345, d3_t0, d3_t36);
  xor (r9_b7_x2, d4_t1, d4_t0257, d5_t0245, d6_t7);
  xor (r9_b7_x3, d6_t123, d7_t156, r9_b7_x0, r9_b7_x1);
  xor (r9_b7, r9_b7_x2, r9_b7_x3);

  wire r10_b0_x0, r10_b0_x1, r10_b0_x2, r10_b0_x3, r10_b0, r10_b1_x0, r10_b1_x1, r10_b1_x2, r10_b1_x3,
    r10_b1, r10_b2_x0, r10_b2_x1, r10_b2_x2, r10_b2_x3, r10_b2, r10_b3_x0, r10_b3_x1, r10_b3_x2,
    r10_b3_x3, r10_b3_x4, r10_b3, r10_b4_x0, r10_b4_x1, r10_b4_x2, r10_b4_x3, r10_b4, r10_b5_x0,
    r10_b5_x1, r10_b5_x2, r10_b5_x3, r10_b5, r10_b6_x0, r10_b6_x1, r10_b6_x2, r10_b6_x3, r10_b6,
    r10_b7_x0, r10_b7_x1, r10_b7_x2, r10_b7_x3, r10_b7;
  xor (r10_b0_x0, d0_t1, d0_t2, d1_t0, d1_t0347);
  xor (r10_b0_x1, d2_t7, d2_t0236, d3_t1267, d3_t147);
  xor (r10_b0_x2, d4_t36, d5_t257, d6_t2, d6_t2357);
  xor (r10_b0_x3, d7_t2356, d7_t0267, r10_b0_x0, r10_b0_x1);
  xor (r10_b0, r10_b0_x2, r10_b0_x3);
  xor (r10_b1_x0, d0_t2, d0_t3, d1_t4, d1_t5);
  xor (r10_b1_x1, d2_t1, d2_t0347, d3_t36, d3_t0567);
  xor (r10_b1_x2, d4_t1, d4_t0147, d5_t3, d5_t6);
  xor (r10_b1_x3, d6_t4, d6_t6, d7_t1567, d7_t457);
  xor (r10_b1, r10_b1_x0, r10_b1_x1, r10_b1_x2, r10_b1_x3);
  xor (r10_b2_x0, d0_t0247, d0_t0137, d1_t4, d1_t3567);
  xor (r10_b2_x1, d2_t0156, d2_t0347, d3_t1, d3_t2);
  xor (r10_b2_x2, d4_t6, d4_t0135, d5_t0245, d6_t3);
  xor (r10_b2_x3, d7_t2, d7_t3, r10_b2_x0, r10_b2_x1);
  xor (r10_b2, r10_b2_x2, r10_b2_x3);
  xor (r10_b3_x0, d0_t5, d0_t0134, d1_t7, d1_t3567);
  xor (r10_b3_x1, d2_t1, d2_t1345, d3_t4, d3_t36);
  xor (r10_b3_x2, d4_t1, d4_t2347, d5_t0, d5_t1);
  xor (r10_b3_x3, d5_t2367, d6_t2345, d6_t027, d7_t0);
  xor (r10_b3_x4, d7_t457, r10_b3_x0, r10_b3_x1, r10_b3_x2);
  xor (r10_b3, r10_b3_x3, r10_b3_x4);
  xor (r10_b4_x0, d0_t0, d0_t0456, d1_t2, d1_t0236);
  xor (r10_b4_x1, d2_t3, d2_t2457, d3_t2, d3_t0567);
  xor (r10_b4_x2, d4_t2456, d5_t3457, d5_t17, d6_t2467);
  xor (r10_b4_x3, d6_t123, d7_t2367, d7_t12, r10_b4_x0);
  xor (r10_b4, r10_b4_x1, r10_b4_x2, r10_b4_x3);
  xor (r10_b5_x0, d0_t567, d1_t0567, d1_t1456, d2_t0235);
  xor (r10_b5_x1, d2_t246, d3_t3, d3_t167, d4_t3);
  xor (r10_b5_x2, d4_t0567, d5_t2367, d5_t3457, d6_t157);
  xor (r10_b5_x3, d6_t0124, d7_t0247, r10_b5_x0, r10_b5_x1);
  xor (r10_b5, r10_b5_x2, r10_b5_x3);
  xor (r10_b6_x0, d0_t067, d1_t125, d2_t0, d2_t5);
  xor (r10_b6_x1, d2_t1467, d3_t1267, d3_t0146, d4_t1467);
  xor (r10_b6_x2, d5_t3, d5_t0567, d6_t2357, d6_t1267);
  xor (r10_b6_x3, d7_t7, d7_t1357, r10_b6_x0, r10_b6_x1);
  xor (r10_b6, r10_b6_x2, r10_b6_x3);
  xor (r10_b7_x0, d0_t2, d0_t0127, d1_t0, d1_t0236);
  xor (r10_b7_x1, d2_t6, d2_t1257, d3_t6, d3_t1356);
  xor (r10_b7_x2, d4_t0, d4_t0257, d5_t0145, d5_t0567);
  xor (r10_b7_x3, d6_t2467, d7_t1245, d7_t156, r10_b7_x0);
  xor (r10_b7, r10_b7_x1, r10_b7_x2, r10_b7_x3);

  wire r11_b0_x0, r11_b0_x1, r11_b0_x2, r11_b0_x3, r11_b0, r11_b1_x0, r11_b1_x1, r11_b1_x2, r11_b1_x3,
    r11_b1, r11_b2_x0, r11_b2_x1, r11_b2_x2, r11_b2_x3, r11_b2, r11_b3_x0, r11_b3_x1, r11_b3_x2,
    r11_b3_x3, r11_b3_x4, r11_b3, r11_b4_x0, r11_b4_x1, r11_b4_x2, r11_b4_x3, r11_b4, r11_b5_x0,
    r11_b5_x1, r11_b5_x2, r11_b5_x3, r11_b5, r11_b6_x0, r11_b6_x1, r11_b6_x2, r11_b6_x3, r11_b6_x4,
    r11_b6, r11_b7_x0, r11_b7_x1, r11_b7_x2, r11_b7_x3, r11_b7;
  xor (r11_b0_x0, d0_t0127, d0_t1245, d1_t257, d2_t1234);
  xor (r11_b0_x1, d2_t246, d3_t2, d3_t3, d4_t0237);
  xor (r11_b0_x2, d5_t0, d5_t6, d6_t3567, d7_t0);
  xor (r11_b0_x3, d7_t3467, d7_t1245, r11_b0_x0, r11_b0_x1);
  xor (r11_b0, r11_b0_x2, r11_b0_x3);
  xor (r11_b1_x0, d0_t3456, d0_t0134, d1_t3, d1_t6);
  xor (r11_b1_x1, d2_t247, d3_t2, d3_t234, d4_t0146);
  xor (r11_b1_x2, d4_t36, d5_t17, d6_t2, d6_t2467);
  xor (r11_b1_x3, d7_t3467, d7_t12, r11_b1_x0, r11_b1_x1);
  xor (r11_b1, r11_b1_x2, r11_b1_x3);
  xor (r11_b2_x0, d0_t6, d0_t1245, d1_t2357, d1_t0347);
  xor (r11_b2_x1, d2_t0, d2_t0156, d3_t2, d3_t0345);
  xor (r11_b2_x2, d4_t3, d4_t5, d4_t0147, d5_t0567);
  xor (r11_b2_x3, d5_t257, d6_t036, d7_t0247, d7_t1267);
  xor (r11_b2, r11_b2_x0, r11_b2_x1, r11_b2_x2, r11_b2_x3);
  xor (r11_b3_x0, d0_t2, d0_t2345, d0_t0256, d1_t2357);
  xor (r11_b3_x1, d1_t0156, d2_t3, d2_t0127, d3_t6);
  xor (r11_b3_x2, d3_t1245, d4_t2456, d4_t1237, d5_t1);
  xor (r11_b3_x3, d5_t367, d6_t0147, d6_t3567, d7_t3);
  xor (r11_b3_x4, d7_t6, r11_b3_x0, r11_b3_x1, r11_b3_x2);
  xor (r11_b3, r11_b3_x3, r11_b3_x4);
  xor (r11_b4_x0, d0_t4, d0_t0134, d1_t0346, d1_t0156);
  xor (r11_b4_x1, d2_t246, d3_t0, d3_t0567, d4_t3456);
  xor (r11_b4_x2, d5_t0567, d5_t0245, d6_t1, d6_t234);
  xor (r11_b4_x3, d7_t12, d7_t3456, r11_b4_x0, r11_b4_x1);
  xor (r11_b4, r11_b4_x2, r11_b4_x3);
  xor (r11_b5_x0, d0_t5, d0_t1245, d1_t0567, d1_t0247);
  xor (r11_b5_x1, d2_t0357, d3_t5, d3_t0567, d4_t4);
  xor (r11_b5_x2, d4_t0567, d5_t0, d5_t0357, d6_t0);
  xor (r11_b5_x3, d6_t2345, d7_t027, d7_t3456, r11_b5_x0);
  xor (r11_b5, r11_b5_x1, r11_b5_x2, r11_b5_x3);
  xor (r11_b6_x0, d0_t4, d0_t2345, d1_t0, d1_t3567);
  xor (r11_b6_x1, d2_t7, d2_t1467, d3_t0126, d3_t267);
  xor (r11_b6_x2, d4_t1, d4_t0567, d5_t4, d5_t6);
  xor (r11_b6_x3, d6_t6, d6_t1345, d7_t0, d7_t2367);
  xor (r11_b6_x4, d7_t1245, r11_b6_x0, r11_b6_x1, r11_b6_x2);
  xor (r11_b6, r11_b6_x3, r11_b6_x4);
  xor (r11_b7_x0, d0_t5, d0_t3456, d1_t0137, d1_t0346);
  xor (r11_b7_x1, d2_t0347, d2_t2345, d3_t1, d3_t2);
  xor (r11_b7_x2, d4_t1237, d4_t36, d5_t2, d5_t257);
  xor (r11_b7_x3, d6_t2, d6_t4567, d7_t0247, d7_t156);
  xor (r11_b7, r11_b7_x0, r11_b7_x1, r11_b7_x2, r11_b7_x3);

  wire r12_b0_x0, r12_b0_x1, r12_b0_x2, r12_b0, r12_b1_x0, r12_b1_x1, r12_b1_x2, r12_b1_x3, r12_b1,
    r12_b2_x0, r12_b2_x1, r12_b2_x2, r12_b2_x3, r12_b2_x4, r12_b2, r12_b3_x0, r12_b3_x1, r12_b3_x2,
    r12_b3_x3, r12_b3, r12_b4_x0, r12_b4_x1, r12_b4_x2, r12_b4_x3, r12_b4, r12_b5_x0, r12_b5_x1,
    r12_b5_x2, r12_b5_x3, r12_b5, r12_b6_x0, r12_b6_x1, r12_b6_x2, r12_b6_x3, r12_b6, r12_b7_x0,
    r12_b7_x1, r12_b7_x2, r12_b7;
  xor (r12_b0_x0, d0_t4, d0_t5, d1_t3, d1_t15);
  xor (r12_b0_x1, d2_t1234, d2_t0156, d3_t6, d4_t057);
  xor (r12_b0_x2, d5_t2567, d6_t0, d6_t4, d7_t2367);
  xor (r12_b0, r12_b0_x0, r12_b0_x1, r12_b0_x2);
  xor (r12_b1_x0, d0_t5, d0_t6, d1_t0247, d1_t067);
  xor (r12_b1_x1, d2_t0156, d2_t0347, d3_t7, d4_t4);
  xor (r12_b1_x2, d4_t0146, d5_t367, d6_t1, d6_t5);
  xor (r12_b1_x3, d7_t0145, d7_t1357, r12_b1_x0, r12_b1_x1);
  xor (r12_b1, r12_b1_x2, r12_b1_x3);
  xor (r12_b2_x0, d0_t4, d0_t567, d1_t3, d1_t0137);
  xor (r12_b2_x1, d2_t3, d2_t7, d3_t0, d3_t6);
  xor (r12_b2_x2, d4_t2, d4_t15, d5_t2367, d5_t3457);
  xor (r12_b2_x3, d6_t7, d6_t2467, d7_t0, d7_t2367);
  xor (r12_b2_x4, d7_t0145, r12_b2_x0, r12_b2_x1, r12_b2_x2);
  xor (r12_b2, r12_b2_x3, r12_b2_x4);
  xor (r12_b3_x0, d0_t4, d0_t067, d1_t7, d1_t2357);
  xor (r12_b3_x1, d2_t5, d2_t0236, d3_t167, d4_t0257);
  xor (r12_b3_x2, d4_t36, d5_t257, d5_t0357, d6_t0);
  xor (r12_b3_x3, d6_t2345, d6_t027, d7_t4, d7_t5);
  xor (r12_b3, r12_b3_x0, r12_b3_x1, r12_b3_x2, r12_b3_x3);
  xor (r12_b4_x0, d0_t1567, d0_t0456, d1_t1456, d2_t0);
  xor (r12_b4_x1, d2_t1257, d3_t267, d4_t1, d4_t3456);
  xor (r12_b4_x2, d5_t0, d5_t2367, d5_t0145, d6_t1);
  xor (r12_b4_x3, d6_t0156, d7_t1357, d7_t12, r12_b4_x0);
  xor (r12_b4, r12_b4_x1, r12_b4_x2, r12_b4_x3);
  xor (r12_b5_x0, d0_t4, d0_t1245, d1_t2, d1_t0567);
  xor (r12_b5_x1, d2_t1, d2_t0236, d3_t3, d3_t7);
  xor (r12_b5_x2, d4_t7, d4_t2456, d5_t0245, d5_t0367);
  xor (r12_b5_x3, d6_t0, d6_t0167, d7_t2367, d7_t0247);
  xor (r12_b5, r12_b5_x0, r12_b5_x1, r12_b5_x2, r12_b5_x3);
  xor (r12_b6_x0, d0_t7, d0_t2367, d1_t3567, d1_t15);
  xor (r12_b6_x1, d2_t1467, d2_t0236, d3_t4, d4_t2347);
  xor (r12_b6_x2, d4_t2456, d5_t2367, d5_t0245, d6_t0);
  xor (r12_b6_x3, d6_t027, d7_t7, d7_t0145, r12_b6_x0);
  xor (r12_b6, r12_b6_x1, r12_b6_x2, r12_b6_x3);
  xor (r12_b7_x0, d0_t3456, d0_t567, d1_t0247, d2_t1);
  xor (r12_b7_x1, d2_t2345, d3_t5, d4_t1, d4_t1467);
  xor (r12_b7_x2, d5_t124, d5_t2567, d6_t3, d7_t2);
  xor (r12_b7, d7_t156, r12_b7_x0, r12_b7_x1, r12_b7_x2);

  wire r13_b0_x0, r13_b0_x1, r13_b0_x2, r13_b0_x3, r13_b0, r13_b1_x0, r13_b1_x1, r13_b1_x2, r13_b1_x3,
    r13_b1_x4, r13_b1, r13_b2_x0, r13_b2_x1, r13_b2_x2, r13_b2_x3, r13_b2, r13_b3_x0, r13_b3_x1,
    r13_b3_x2, r13_b3_x3, r13_b3, r13_b4_x0, r13_b4_x1, r13_b4_x2, r13_b4_x3, r13_b4, r13_b5_x0,
    r13_b5_x1, r13_b5_x2, r13_b5_x3, r13_b5_x4, r13_b5, r13_b6_x0, r13_b6_x1, r13_b6_x2, r13_b6_x3,
    r13_b6, r13_b7_x0, r13_b7_x1, r13_b7_x2, r13_b7_x3, r13_b7;
  xor (r13_b0_x0, d0_t2, d0_t0127, d1_t15, d1_t0236);
  xor (r13_b0_x1, d2_t6, d2_t1345, d3_t1, d3_t6);
  xor (r13_b0_x2, d4_t4, d4_t0147, d5_t124, d6_t0);
  xor (r13_b0_x3, d6_t234, d6_t0156, d7_t3, d7_t4);
  xor (r13_b0, r13_b0_x0, r13_b0_x1, r13_b0_x2, r13_b0_x3);
  xor (r13_b1_x0, d0_t1, d0_t2, d1_t1234, d1_t067);
  xor (r13_b1_x1, d2_t6, d2_t2457, d3_t3, d3_t0237);
  xor (r13_b1_x2, d4_t1, d4_t2, d5_t367, d5_t2567);
  xor (r13_b1_x3, d6_t0, d6_t1345, d6_t1267, d7_t1);
  xor (r13_b1_x4, d7_t0145, r13_b1_x0, r13_b1_x1, r13_b1_x2);
  xor (r13_b1, r13_b1_x3, r13_b1_x4);
  xor (r13_b2_x0, d0_t0, d0_t1237, d1_t4, d1_t067);
  xor (r13_b2_x1, d2_t6, d2_t1467, d3_t36, d4_t0);
  xor (r13_b2_x2, d4_t1237, d5_t2367, d5_t17, d6_t027);
  xor (r13_b2_x3, d7_t1, d7_t3456, r13_b2_x0, r13_b2_x1);
  xor (r13_b2, r13_b2_x2, r13_b2_x3);
  xor (r13_b3_x0, d0_t3, d0_t0247, d1_t0346, d1_t0247);
  xor (r13_b3_x1, d2_t6, d2_t1234, d3_t7, d3_t0146);
  xor (r13_b3_x2, d4_t0, d4_t2347, d5_t0145, d5_t3457);
  xor (r13_b3_x3, d6_t0156, d6_t0124, d7_t5, d7_t2367);
  xor (r13_b3, r13_b3_x0, r13_b3_x1, r13_b3_x2, r13_b3_x3);
  xor (r13_b4_x0, d0_t1245, d0_t1237, d1_t1234, d1_t3567);
  xor (r13_b4_x1, d2_t6, d2_t0127, d3_t5, d3_t267);
  xor (r13_b4_x2, d4_t0135, d4_t0147, d5_t0, d6_t2);
  xor (r13_b4_x3, d6_t0147, d7_t2, d7_t0267, r13_b4_x0);
  xor (r13_b4, r13_b4_x1, r13_b4_x2, r13_b4_x3);
  xor (r13_b5_x0, d0_t0, d0_t0456, d1_t0, d1_t2);
  xor (r13_b5_x1, d1_t3567, d2_t3, d2_t0127, d3_t7);
  xor (r13_b5_x2, d3_t36, d4_t2, d4_t2456, d5_t1);
  xor (r13_b5_x3, d6_t0, d6_t5, d6_t123, d7_t0145);
  xor (r13_b5_x4, d7_t457, r13_b5_x0, r13_b5_x1, r13_b5_x2);
  xor (r13_b5, r13_b5_x3, r13_b5_x4);
  xor (r13_b6_x0, d0_t567, d1_t1, d1_t6, d1_t0347);
  xor (r13_b6_x1, d2_t1234, d3_t1, d3_t147, d4_t0);
  xor (r13_b6_x2, d4_t0567, d5_t0, d5_t2, d6_t2345);
  xor (r13_b6_x3, d6_t0156, d7_t12, r13_b6_x0, r13_b6_x1);
  xor (r13_b6, r13_b6_x2, r13_b6_x3);
  xor (r13_b7_x0, d0_t067, d1_t0247, d1_t15, d2_t0);
  xor (r13_b7_x1, d2_t2345, d3_t0, d3_t5, d4_t5);
  xor (r13_b7_x2, d4_t0567, d5_t6, d5_t0136, d6_t1345);
  xor (r13_b7_x3, d6_t027, d7_t2, d7_t3, r13_b7_x0);
  xor (r13_b7, r13_b7_x1, r13_b7_x2, r13_b7_x3);

  wire r14_b0_x0, r14_b0_x1, r14_b0_x2, r14_b0_x3, r14_b0_x4, r14_b0, r14_b1_x0, r14_b1_x1, r14_b1_x2,
    r14_b1_x3, r14_b1, r14_b2_x0, r14_b2_x1, r14_b2_x2, r14_b2, r14_b3_x0, r14_b3_x1, r14_b3_x2,
    r14_b3_x3, r14_b3, r14_b4_x0, r14_b4_x1, r14_b4_x2, r14_b4_x3, r14_b4_x4, r14_b4, r14_b5_x0,
    r14_b5_x1, r14_b5_x2, r14_b5_x3, r14_b5_x4, r14_b5, r14_b6_x0, r14_b6_x1, r14_b6_x2, r14_b6_x3,
    r14_b6, r14_b7_x0, r14_b7_x1, r14_b7_x2, r14_b7_x3, r14_b7;
  xor (r14_b0_x0, d0_t0, d0_t5, d0_t0127, d1_t6);
  xor (r14_b0_x1, d1_t0247, d2_t1234, d2_t26, d3_t1267);
  xor (r14_b0_x2, d3_t0145, d4_t2347, d4_t0257, d5_t367);
  xor (r14_b0_x3, d5_t124, d6_t2467, d6_t1345, d7_t2);
  xor (r14_b0_x4, d7_t2367, r14_b0_x0, r14_b0_x1, r14_b0_x2);
  xor (r14_b0, r14_b0_x3, r14_b0_x4);
  xor (r14_b1_x0, d0_t2345, d0_t0456, d1_t3, d1_t157);
  xor (r14_b1_x1, d2_t2457, d3_t7, d3_t1356, d4_t5);
  xor (r14_b1_x2, d4_t0146, d5_t2, d5_t3457, d6_t3);
  xor (r14_b1_x3, d6_t2467, d7_t4, d7_t7, r14_b1_x0);
  xor (r14_b1, r14_b1_x1, r14_b1_x2, r14_b1_x3);
  xor (r14_b2_x0, d0_t2345, d1_t7, d2_t3, d2_t1345);
  xor (r14_b2_x1, d3_t5, d4_t0146, d4_t0237, d5_t0);
  xor (r14_b2_x2, d5_t1257, d6_t6, d6_t0124, d7_t3);
  xor (r14_b2, d7_t0567, r14_b2_x0, r14_b2_x1, r14_b2_x2);
  xor (r14_b3_x0, d0_t1567, d0_t2345, d1_t0236, d1_t0347);
  xor (r14_b3_x1, d2_t0347, d2_t1257, d3_t0237, d3_t345);
  xor (r14_b3_x2, d4_t3, d4_t0237, d5_t0245, d5_t257);
  xor (r14_b3_x3, d6_t6, d7_t0, d7_t0134, r14_b3_x0);
  xor (r14_b3, r14_b3_x1, r14_b3_x2, r14_b3_x3);
  xor (r14_b4_x0, d0_t0, d0_t0134, d1_t1234, d1_t0156);
  xor (r14_b4_x1, d2_t3, d2_t0235, d3_t0, d3_t1);
  xor (r14_b4_x2, d3_t2347, d4_t0567, d4_t1467, d5_t367);
  xor (r14_b4_x3, d5_t0245, d6_t0, d6_t0167, d6_t2357);
  xor (r14_b4_x4, d7_t0, d7_t027, d7_t3456, r14_b4_x0);
  xor (r14_b4, r14_b4_x1, r14_b4_x2, r14_b4_x3, r14_b4_x4);
  xor (r14_b5_x0, d0_t1, d0_t1245, d1_t157, d1_t346);
  xor (r14_b5_x1, d2_t0347, d2_t1467, d3_t3, d3_t1245);
  xor (r14_b5_x2, d4_t1, d4_t1236, d4_t0135, d5_t0145);
  xor (r14_b5_x3, d5_t367, d6_t0, d6_t3, d6_t2467);
  xor (r14_b5_x4, d7_t1567, d7_t0134, r14_b5_x0, r14_b5_x1);
  xor (r14_b5, r14_b5_x2, r14_b5_x3, r14_b5_x4);
  xor (r14_b6_x0, d0_t1567, d0_t0137, d1_t0346, d1_t2357);
  xor (r14_b6_x1, d2_t1, d2_t247, d3_t2347, d3_t0567);
  xor (r14_b6_x2, d4_t6, d4_t1237, d5_t0567, d5_t124);
  xor (r14_b6_x3, d6_t2357, d6_t0124, d7_t4, d7_t1567);
  xor (r14_b6, r14_b6_x0, r14_b6_x1, r14_b6_x2, r14_b6_x3);
  xor (r14_b7_x0, d0_t7, d0_t0146, d1_t1, d1_t3567);
  xor (r14_b7_x1, d2_t0235, d3_t167, d3_t345, d4_t2347);
  xor (r14_b7_x2, d5_t367, d5_t0125, d6_t0236, d6_t1345);
  xor (r14_b7_x3, d7_t1567, d7_t12, r14_b7_x0, r14_b7_x1);
  xor (r14_b7, r14_b7_x2, r14_b7_x3);

  wire r15_b0_x0, r15_b0_x1, r15_b0_x2, r15_b0_x3, r15_b0, r15_b1_x0, r15_b1_x1, r15_b1_x2, r15_b1,
    r15_b2_x0, r15_b2_x1, r15_b2_x2, r15_b2_x3, r15_b2, r15_b3_x0, r15_b3_x1, r15_b3_x2, r15_b3,
    r15_b4_x0, r15_b4_x1, r15_b4_x2, r15_b4_x3, r15_b4, r15_b5_x0, r15_b5_x1, r15_b5_x2, r15_b5_x3,
    r15_b5, r15_b6_x0, r15_b6_x1, r15_b6_x2, r15_b6_x3, r15_b6, r15_b7_x0, r15_b7_x1, r15_b7_x2,
    r15_b7_x3, r15_b7;
  xor (r15_b0_x0, d0_t7, d0_t0456, d1_t2, d1_t0137);
  xor (r15_b0_x1, d2_t0, d2_t0156, d2_t0347, d3_t0126);
  xor (r15_b0_x2, d4_t2456, d4_t1236, d5_t5, d6_t3567);
  xor (r15_b0_x3, d7_t3467, d7_t0567, r15_b0_x0, r15_b0_x1);
  xor (r15_b0, r15_b0_x2, r15_b0_x3);
  xor (r15_b1_x0, d0_t0, d0_t1567, d1_t1234, d2_t0156);
  xor (r15_b1_x1, d2_t247, d3_t1237, d4_t2456, d5_t6);
  xor (r15_b1_x2, d6_t2, d6_t2467, d7_t6, d7_t0145);
  xor (r15_b1, r15_b1_x0, r15_b1_x1, r15_b1_x2);
  xor (r15_b2_x0, d0_t0, d0_t1245, d1_t4, d1_t157);
  xor (r15_b2_x1, d2_t2, d2_t4, d3_t3, d3_t0146);
  xor (r15_b2_x2, d4_t0, d4_t1467, d5_t2, d5_t257);
  xor (r15_b2_x3, d6_t036, d7_t3467, d7_t12, r15_b2_x0);
  xor (r15_b2, r15_b2_x1, r15_b2_x2, r15_b2_x3);
  xor (r15_b3_x0, d0_t0146, d0_t2367, d1_t1456, d1_t0347);
  xor (r15_b3_x1, d2_t1467, d3_t4, d3_t0567, d4_t2347);
  xor (r15_b3_x2, d5_t7, d5_t0567, d6_t0147, d6_t3567);
  xor (r15_b3, d7_t027, r15_b3_x0, r15_b3_x1, r15_b3_x2);
  xor (r15_b4_x0, d0_t0, d0_t1, d0_t2367, d1_t346);
  xor (r15_b4_x1, d2_t0156, d2_t2345, d3_t2347, d3_t345);
  xor (r15_b4_x2, d4_t0, d4_t1, d5_t0136, d5_t0357);
  xor (r15_b4_x3, d6_t1, d6_t234, d7_t0145, r15_b4_x0);
  xor (r15_b4, r15_b4_x1, r15_b4_x2, r15_b4_x3);
  xor (r15_b5_x0, d0_t4, d0_t1237, d1_t3567, d1_t0346);
  xor (r15_b5_x1, d2_t1, d2_t0127, d2_t1345, d3_t36);
  xor (r15_b5_x2, d4_t4, d4_t0124, d5_t3, d5_t2367);
  xor (r15_b5_x3, d6_t0, d6_t2345, d7_t1567, d7_t027);
  xor (r15_b5, r15_b5_x0, r15_b5_x1, r15_b5_x2, r15_b5_x3);
  xor (r15_b6_x0, d0_t2345, d1_t0156, d2_t26, d2_t1345);
  xor (r15_b6_x1, d3_t0146, d3_t167, d4_t6, d4_t1236);
  xor (r15_b6_x2, d5_t3, d5_t7, d6_t6, d6_t1345);
  xor (r15_b6_x3, d7_t1, d7_t2367, r15_b6_x0, r15_b6_x1);
  xor (r15_b6, r15_b6_x2, r15_b6_x3);
  xor (r15_b7_x0, d0_t3456, d1_t0567, d1_t125, d2_t0357);
  xor (r15_b7_x1, d2_t246, d3_t4, d3_t0145, d4_t0146);
  xor (r15_b7_x2, d4_t1236, d5_t4, d6_t2, d6_t4567);
  xor (r15_b7_x3, d7_t1357, d7_t1245, r15_b7_x0, r15_b7_x1);
  xor (r15_b7, r15_b7_x2, r15_b7_x3);

  wire [M-1:0] r0 = {r0_b7, r0_b6, r0_b5, r0_b4, r0_b3, r0_b2, r0_b1, r0_b0};
  wire [M-1:0] r1 = {r1_b7, r1_b6, r1_b5, r1_b4, r1_b3, r1_b2, r1_b1, r1_b0};
  wire [M-1:0] r2 = {r2_b7, r2_b6, r2_b5, r2_b4, r2_b3, r2_b2, r2_b1, r2_b0};
  wire [M-1:0] r3 = {r3_b7, r3_b6, r3_b5, r3_b4, r3_b3, r3_b2, r3_b1, r3_b0};
  wire [M-1:0] r4 = {r4_b7, r4_b6, r4_b5, r4_b4, r4_b3, r4_b2, r4_b1, r4_b0};
  wire [M-1:0] r5 = {r5_b7, r5_b6, r5_b5, r5_b4, r5_b3, r5_b2, r5_b1, r5_b0};
  wire [M-1:0] r6 = {r6_b7, r6_b6, r6_b5, r6_b4, r6_b3, r6_b2, r6_b1, r6_b0};
  wire [M-1:0] r7 = {r7_b7, r7_b6, r7_b5, r7_b4, r7_b3, r7_b2, r7_b1, r7_b0};
  wire [M-1:0] r8 = {r8_b7, r8_b6, r8_b5, r8_b4, r8_b3, r8_b2, r8_b1, r8_b0};
  wire [M-1:0] r9 = {r9_b7, r9_b6, r9_b5, r9_b4, r9_b3, r9_b2, r9_b1, r9_b0};
  wire [M-1:0] r10 = {r10_b7, r10_b6, r10_b5, r10_b4, r10_b3, r10_b2, r10_b1, r10_b0};
  wire [M-1:0] r11 = {r11_b7, r11_b6, r11_b5, r11_b4, r11_b3, r11_b2, r11_b1, r11_b0};
  wire [M-1:0] r12 = {r12_b7, r12_b6, r12_b5, r12_b4, r12_b3, r12_b2, r12_b1, r12_b0};
  wire [M-1:0] r13 = {r13_b7, r13_b6, r13_b5, r13_b4, r13_b3, r13_b2, r13_b1, r13_b0};
  wire [M-1:0] r14 = {r14_b7, r14_b6, r14_b5, r14_b4, r14_b3, r14_b2, r14_b1, r14_b0};
  wire [M-1:0] r15 = {r15_b7, r15_b6, r15_b5, r15_b4, r15_b3, r15_b2, r15_b1, r15_b0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @* outputs = {r15, r14, r13, r12, r11, r10, r9, r8, r7, r6, r5, r4, r3, r2, r1, r0};

endmodule

`default_nettype wire
