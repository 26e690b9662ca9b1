// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// One beat's contribution to each syndrome: s<j> is the sum of d<i> times root_j^(3 - i), with
// d<i> in the conventional basis.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 2.

module dvb_x8_syndrome_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 8,
  parameter OUTPUTS = 16,
  parameter LATENCY = 2,
  parameter BEATS = 26
) (
  input  wire clk,
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_syndrome_net_is_fixed_at_generation error (); end
    if (INPUTS != 8) begin : g_check_inputs INPUTS_of_syndrome_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 16) begin : g_check_outputs OUTPUTS_of_syndrome_net_is_fixed_at_generation error (); end
    if (LATENCY != 2) begin : g_check_latency LATENCY_of_syndrome_net_is_fixed_at_generation error (); end
    if (BEATS != 26) begin : g_check_beats BEATS_of_syndrome_net_is_fixed_at_generation error (); end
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

  wire d0_t0234_d, d0_t0125_d, d0_t236_d, d0_t1236_d, d0_t0146_d, d0_t56_d, d0_t2456_d, d0_t347_d,
    d0_t2347_d, d0_t57_d, d0_t0157_d, d0_t0457_d, d0_t1457_d, d0_t67_d, d0_t0367_d;
  xor (d0_t0234_d, d0_b0, d0_b2, d0_b3, d0_b4);
  xor (d0_t0125_d, d0_b0, d0_b1, d0_b2, d0_b5);
  xor (d0_t236_d, d0_b2, d0_b3, d0_b6);
  xor (d0_t1236_d, d0_b1, d0_b2, d0_b3, d0_b6);
  xor (d0_t0146_d, d0_b0, d0_b1, d0_b4, d0_b6);
  xor (d0_t56_d, d0_b5, d0_b6);
  xor (d0_t2456_d, d0_b2, d0_b4, d0_b5, d0_b6);
  xor (d0_t347_d, d0_b3, d0_b4, d0_b7);
  xor (d0_t2347_d, d0_b2, d0_b3, d0_b4, d0_b7);
  xor (d0_t57_d, d0_b5, d0_b7);
  xor (d0_t0157_d, d0_b0, d0_b1, d0_b5, d0_b7);
  xor (d0_t0457_d, d0_b0, d0_b4, d0_b5, d0_b7);
  xor (d0_t1457_d, d0_b1, d0_b4, d0_b5, d0_b7);
  xor (d0_t67_d, d0_b6, d0_b7);
  xor (d0_t0367_d, d0_b0, d0_b3, d0_b6, d0_b7);

  reg d0_t0, d0_t1, d0_t2, d0_t3, d0_t4, d0_t0234, d0_t5, d0_t0125, d0_t6, d0_t236, d0_t1236,
    d0_t0146, d0_t56, d0_t2456, d0_t7, d0_t347, d0_t2347, d0_t57, d0_t0157, d0_t0457, d0_t1457,
    d0_t67, d0_t0367;
  always @(posedge clk) begin
    d0_t0 <= d0_b0;
    d0_t1 <= d0_b1;
    d0_t2 <= d0_b2;
    d0_t3 <= d0_b3;
    d0_t4 <= d0_b4;
    d0_t0234 <= d0_t0234_d;
    d0_t5 <= d0_b5;
    d0_t0125 <= d0_t0125_d;
    d0_t6 <= d0_b6;
    d0_t236 <= d0_t236_d;
    d0_t1236 <= d0_t1236_d;
    d0_t0146 <= d0_t0146_d;
    d0_t56 <= d0_t56_d;
    d0_t2456 <= d0_t2456_d;
    d0_t7 <= d0_b7;
    d0_t347 <= d0_t347_d;
    d0_t2347 <= d0_t2347_d;
    d0_t57 <= d0_t57_d;
    d0_t0157 <= d0_t0157_d;
    d0_t0457 <= d0_t0457_d;
    d0_t1457 <= d0_t1457_d;
    d0_t67 <= d0_t67_d;
    d0_t0367 <= d0_t0367_d;
  end

  wire d1_t012_d, d1_t234_d, d1_t1345_d, d1_t2345_d, d1_t0126_d, d1_t0236_d, d1_t256_d, d1_t2456_d,
    d1_t37_d, d1_t1237_d, d1_t047_d, d1_t257_d, d1_t167_d, d1_t267_d, d1_t2367_d, d1_t0467_d,
    d1_t1567_d;
  xor (d1_t012_d, d1_b0, d1_b1, d1_b2);
  xor (d1_t234_d, d1_b2, d1_b3, d1_b4);
  xor (d1_t1345_d, d1_b1, d1_b3, d1_b4, d1_b5);
  xor (d1_t2345_d, d1_b2, d1_b3, d1_b4, d1_b5);
  xor (d1_t0126_d, d1_b0, d1_b1, d1_b2, d1_b6);
  xor (d1_t0236_d, d1_b0, d1_b2, d1_b3, d1_b6);
  xor (d1_t256_d, d1_b2, d1_b5, d1_b6);
  xor (d1_t2456_d, d1_b2, d1_b4, d1_b5, d1_b6);
  xor (d1_t37_d, d1_b3, d1_b7);
  xor (d1_t1237_d, d1_b1, d1_b2, d1_b3, d1_b7);
  xor (d1_t047_d, d1_b0, d1_b4, d1_b7);
  xor (d1_t257_d, d1_b2, d1_b5, d1_b7);
  xor (d1_t167_d, d1_b1, d1_b6, d1_b7);
  xor (d1_t267_d, d1_b2, d1_b6, d1_b7);
  xor (d1_t2367_d, d1_b2, d1_b3, d1_b6, d1_b7);
  xor (d1_t0467_d, d1_b0, d1_b4, d1_b6, d1_b7);
  xor (d1_t1567_d, d1_b1, d1_b5, d1_b6, d1_b7);

  reg d1_t0, d1_t1, d1_t2, d1_t012, d1_t3, d1_t4, d1_t234, d1_t5, d1_t1345, d1_t2345, d1_t6,
    d1_t0126, d1_t0236, d1_t256, d1_t2456, d1_t7, d1_t37, d1_t1237, d1_t047, d1_t257, d1_t167,
    d1_t267, d1_t2367, d1_t0467, d1_t1567;
  always @(posedge clk) begin
    d1_t0 <= d1_b0;
    d1_t1 <= d1_b1;
    d1_t2 <= d1_b2;
    d1_t012 <= d1_t012_d;
    d1_t3 <= d1_b3;
    d1_t4 <= d1_b4;
    d1_t234 <= d1_t234_d;
    d1_t5 <= d1_b5;
    d1_t1345 <= d1_t1345_d;
    d1_t2345 <= d1_t2345_d;
    d1_t6 <= d1_b6;
    d1_t0126 <= d1_t0126_d;
    d1_t0236 <= d1_t0236_d;
    d1_t256 <= d1_t256_d;
    d1_t2456 <= d1_t2456_d;
    d1_t7 <= d1_b7;
    d1_t37 <= d1_t37_d;
    d1_t1237 <= d1_t1237_d;
    d1_t047 <= d1_t047_d;
    d1_t257 <= d1_t257_d;
    d1_t167 <= d1_t167_d;
    d1_t267 <= d1_t267_d;
    d1_t2367 <= d1_t2367_d;
    d1_t0467 <= d1_t0467_d;
    d1_t1567 <= d1_t1567_d;
  end

  wire d2_t234_d, d2_t015_d, d2_t25_d, d2_t345_d, d2_t0126_d, d2_t36_d, d2_t0156_d, d2_t0456_d,
    d2_t37_d, d2_t1237_d, d2_t047_d, d2_t257_d, d2_t267_d, d2_t1267_d, d2_t1467_d, d2_t1567_d;
  xor (d2_t234_d, d2_b2, d2_b3, d2_b4);
  xor (d2_t015_d, d2_b0, d2_b1, d2_b5);
  xor (d2_t25_d, d2_b2, d2_b5);
  xor (d2_t345_d, d2_b3, d2_b4, d2_b5);
  xor (d2_t0126_d, d2_b0, d2_b1, d2_b2, d2_b6);
  xor (d2_t36_d, d2_b3, d2_b6);
  xor (d2_t0156_d, d2_b0, d2_b1, d2_b5, d2_b6);
  xor (d2_t0456_d, d2_b0, d2_b4, d2_b5, d2_b6);
  xor (d2_t37_d, d2_b3, d2_b7);
  xor (d2_t1237_d, d2_b1, d2_b2, d2_b3, d2_b7);
  xor (d2_t047_d, d2_b0, d2_b4, d2_b7);
  xor (d2_t257_d, d2_b2, d2_b5, d2_b7);
  xor (d2_t267_d, d2_b2, d2_b6, d2_b7);
  xor (d2_t1267_d, d2_b1, d2_b2, d2_b6, d2_b7);
  xor (d2_t1467_d, d2_b1, d2_b4, d2_b6, d2_b7);
  xor (d2_t1567_d, d2_b1, d2_b5, d2_b6, d2_b7);

  reg d2_t0, d2_t1, d2_t2, d2_t3, d2_t4, d2_t234, d2_t5, d2_t015, d2_t25, d2_t345, d2_t6, d2_t0126,
    d2_t36, d2_t0156, d2_t0456, d2_t7, d2_t37, d2_t1237, d2_t047, d2_t257, d2_t267, d2_t1267,
    d2_t1467, d2_t1567;
  always @(posedge clk) begin
    d2_t0 <= d2_b0;
    d2_t1 <= d2_b1;
    d2_t2 <= d2_b2;
    d2_t3 <= d2_b3;
    d2_t4 <= d2_b4;
    d2_t234 <= d2_t234_d;
    d2_t5 <= d2_b5;
    d2_t015 <= d2_t015_d;
    d2_t25 <= d2_t25_d;
    d2_t345 <= d2_t345_d;
    d2_t6 <= d2_b6;
    d2_t0126 <= d2_t0126_d;
    d2_t36 <= d2_t36_d;
    d2_t0156 <= d2_t0156_d;
    d2_t0456 <= d2_t0456_d;
    d2_t7 <= d2_b7;
    d2_t37 <= d2_t37_d;
    d2_t1237 <= d2_t1237_d;
    d2_t047 <= d2_t047_d;
    d2_t257 <= d2_t257_d;
    d2_t267 <= d2_t267_d;
    d2_t1267 <= d2_t1267_d;
    d2_t1467 <= d2_t1467_d;
    d2_t1567 <= d2_t1567_d;
  end

  reg d3_t0, d3_t1, d3_t2, d3_t3, d3_t4, d3_t5, d3_t6, d3_t7;
  always @(posedge clk) begin
    d3_t0 <= d3_b0;
    d3_t1 <= d3_b1;
    d3_t2 <= d3_b2;
    d3_t3 <= d3_b3;
    d3_t4 <= d3_b4;
    d3_t5 <= d3_b5;
    d3_t6 <= d3_b6;
    d3_t7 <= d3_b7;
  end

  wire d4_t02_d, d4_t013_d, d4_t0123_d, d4_t04_d, d4_t124_d, d4_t1234_d, d4_t235_d, d4_t346_d,
    d4_t0156_d, d4_t2356_d, d4_t1456_d, d4_t0457_d, d4_t1457_d, d4_t0167_d, d4_t3467_d, d4_t3567_d;
  xor (d4_t02_d, d4_b0, d4_b2);
  xor (d4_t013_d, d4_b0, d4_b1, d4_b3);
  xor (d4_t0123_d, d4_b0, d4_b1, d4_b2, d4_b3);
  xor (d4_t04_d, d4_b0, d4_b4);
  xor (d4_t124_d, d4_b1, d4_b2, d4_b4);
  xor (d4_t1234_d, d4_b1, d4_b2, d4_b3, d4_b4);
  xor (d4_t235_d, d4_b2, d4_b3, d4_b5);
  xor (d4_t346_d, d4_b3, d4_b4, d4_b6);
  xor (d4_t0156_d, d4_b0, d4_b1, d4_b5, d4_b6);
  xor (d4_t2356_d, d4_b2, d4_b3, d4_b5, d4_b6);
  xor (d4_t1456_d, d4_b1, d4_b4, d4_b5, d4_b6);
  xor (d4_t0457_d, d4_b0, d4_b4, d4_b5, d4_b7);
  xor (d4_t1457_d, d4_b1, d4_b4, d4_b5, d4_b7);
  xor (d4_t0167_d, d4_b0, d4_b1, d4_b6, d4_b7);
  xor (d4_t3467_d, d4_b3, d4_b4, d4_b6, d4_b7);
  xor (d4_t3567_d, d4_b3, d4_b5, d4_b6, d4_b7);

  reg d4_t0, d4_t1, d4_t2, d4_t02, d4_t3, d4_t013, d4_t0123, d4_t4, d4_t04, d4_t124, d4_t1234, d4_t5,
    d4_t235, d4_t6, d4_t346, d4_t0156, d4_t2356, d4_t1456, d4_t7, d4_t0457, d4_t1457, d4_t0167,
    d4_t3467, d4_t3567;
  always @(posedge clk) begin
    d4_t0 <= d4_b0;
    d4_t1 <= d4_b1;
    d4_t2 <= d4_b2;
    d4_t02 <= d4_t02_d;
    d4_t3 <= d4_b3;
    d4_t013 <= d4_t013_d;
    d4_t0123 <= d4_t0123_d;
    d4_t4 <= d4_b4;
    d4_t04 <= d4_t04_d;
    d4_t124 <= d4_t124_d;
    d4_t1234 <= d4_t1234_d;
    d4_t5 <= d4_b5;
    d4_t235 <= d4_t235_d;
    d4_t6 <= d4_b6;
    d4_t346 <= d4_t346_d;
    d4_t0156 <= d4_t0156_d;
    d4_t2356 <= d4_t2356_d;
    d4_t1456 <= d4_t1456_d;
    d4_t7 <= d4_b7;
    d4_t0457 <= d4_t0457_d;
    d4_t1457 <= d4_t1457_d;
    d4_t0167 <= d4_t0167_d;
    d4_t3467 <= d4_t3467_d;
    d4_t3567 <= d4_t3567_d;
  end

  wire d5_t02_d, d5_t0123_d, d5_t24_d, d5_t124_d, d5_t1234_d, d5_t1345_d, d5_t2345_d, d5_t016_d,
    d5_t46_d, d5_t0127_d, d5_t0457_d, d5_t0167_d, d5_t3567_d, d5_t4567_d;
  xor (d5_t02_d, d5_b0, d5_b2);
  xor (d5_t0123_d, d5_b0, d5_b1, d5_b2, d5_b3);
  xor (d5_t24_d, d5_b2, d5_b4);
  xor (d5_t124_d, d5_b1, d5_b2, d5_b4);
  xor (d5_t1234_d, d5_b1, d5_b2, d5_b3, d5_b4);
  xor (d5_t1345_d, d5_b1, d5_b3, d5_b4, d5_b5);
  xor (d5_t2345_d, d5_b2, d5_b3, d5_b4, d5_b5);
  xor (d5_t016_d, d5_b0, d5_b1, d5_b6);
  xor (d5_t46_d, d5_b4, d5_b6);
  xor (d5_t0127_d, d5_b0, d5_b1, d5_b2, d5_b7);
  xor (d5_t0457_d, d5_b0, d5_b4, d5_b5, d5_b7);
  xor (d5_t0167_d, d5_b0, d5_b1, d5_b6, d5_b7);
  xor (d5_t3567_d, d5_b3, d5_b5, d5_b6, d5_b7);
  xor (d5_t4567_d, d5_b4, d5_b5, d5_b6, d5_b7);

  reg d5_t0, d5_t1, d5_t2, d5_t02, d5_t3, d5_t0123, d5_t4, d5_t24, d5_t124, d5_t1234, d5_t5,
    d5_t1345, d5_t2345, d5_t6, d5_t016, d5_t46, d5_t7, d5_t0127, d5_t0457, d5_t0167, d5_t3567,
    d5_t4567;
  always @(posedge clk) begin
    d5_t0 <= d5_b0;
    d5_t1 <= d5_b1;
    d5_t2 <= d5_b2;
    d5_t02 <= d5_t02_d;
    d5_t3 <= d5_b3;
    d5_t0123 <= d5_t0123_d;
    d5_t4 <= d5_b4;
    d5_t24 <= d5_t24_d;
    d5_t124 <= d5_t124_d;
    d5_t1234 <= d5_t1234_d;
    d5_t5 <= d5_b5;
    d5_t1345 <= d5_t1345_d;
    d5_t2345 <= d5_t2345_d;
    d5_t6 <= d5_b6;
    d5_t016 <= d5_t016_d;
    d5_t46 <= d5_t46_d;
    d5_t7 <= d5_b7;
    d5_t0127 <= d5_t0127_d;
    d5_t0457 <= d5_t0457_d;
    d5_t0167 <= d5_t0167_d;
    d5_t3567 <= d5_t3567_d;
    d5_t4567 <= d5_t4567_d;
  end

  wire d6_t0123_d, d6_t124_d, d6_t1234_d, d6_t05_d, d6_t0345_d, d6_t2345_d, d6_t016_d, d6_t346_d,
    d6_t0156_d, d6_t1257_d, d6_t0457_d, d6_t0267_d, d6_t0367_d, d6_t3567_d, d6_t4567_d;
  xor (d6_t0123_d, d6_b0, d6_b1, d6_b2, d6_b3);
  xor (d6_t124_d, d6_b1, d6_b2, d6_b4);
  xor (d6_t1234_d, d6_b1, d6_b2, d6_b3, d6_b4);
  xor (d6_t05_d, d6_b0, d6_b5);
  xor (d6_t0345_d, d6_b0, d6_b3, d6_b4, d6_b5);
  xor (d6_t2345_d, d6_b2, d6_b3, d6_b4, d6_b5);
  xor (d6_t016_d, d6_b0, d6_b1, d6_b6);
  xor (d6_t346_d, d6_b3, d6_b4, d6_b6);
  xor (d6_t0156_d, d6_b0, d6_b1, d6_b5, d6_b6);
  xor (d6_t1257_d, d6_b1, d6_b2, d6_b5, d6_b7);
  xor (d6_t0457_d, d6_b0, d6_b4, d6_b5, d6_b7);
  xor (d6_t0267_d, d6_b0, d6_b2, d6_b6, d6_b7);
  xor (d6_t0367_d, d6_b0, d6_b3, d6_b6, d6_b7);
  xor (d6_t3567_d, d6_b3, d6_b5, d6_b6, d6_b7);
  xor (d6_t4567_d, d6_b4, d6_b5, d6_b6, d6_b7);

  reg d6_t0, d6_t1, d6_t2, d6_t3, d6_t0123, d6_t4, d6_t124, d6_t1234, d6_t5, d6_t05, d6_t0345,
    d6_t2345, d6_t6, d6_t016, d6_t346, d6_t0156, d6_t7, d6_t1257, d6_t0457, d6_t0267, d6_t0367,
    d6_t3567, d6_t4567;
  always @(posedge clk) begin
    d6_t0 <= d6_b0;
    d6_t1 <= d6_b1;
    d6_t2 <= d6_b2;
    d6_t3 <= d6_b3;
    d6_t0123 <= d6_t0123_d;
    d6_t4 <= d6_b4;
    d6_t124 <= d6_t124_d;
    d6_t1234 <= d6_t1234_d;
    d6_t5 <= d6_b5;
    d6_t05 <= d6_t05_d;
    d6_t0345 <= d6_t0345_d;
    d6_t2345 <= d6_t2345_d;
    d6_t6 <= d6_b6;
    d6_t016 <= d6_t016_d;
    d6_t346 <= d6_t346_d;
    d6_t0156 <= d6_t0156_d;
    d6_t7 <= d6_b7;
    d6_t1257 <= d6_t1257_d;
    d6_t0457 <= d6_t0457_d;
    d6_t0267 <= d6_t0267_d;
    d6_t0367 <= d6_t0367_d;
    d6_t3567 <= d6_t3567_d;
    d6_t4567 <= d6_t4567_d;
  end

  wire d7_t0123_d, d7_t124_d, d7_t046_d, d7_t0246_d, d7_t2346_d, d7_t0156_d, d7_t2356_d, d7_t0127_d,
    d7_t47_d, d7_t0347_d, d7_t1347_d, d7_t1357_d, d7_t067_d, d7_t2567_d, d7_t3567_d, d7_t4567_d;
  xor (d7_t0123_d, d7_b0, d7_b1, d7_b2, d7_b3);
  xor (d7_t124_d, d7_b1, d7_b2, d7_b4);
  xor (d7_t046_d, d7_b0, d7_b4, d7_b6);
  xor (d7_t0246_d, d7_b0, d7_b2, d7_b4, d7_b6);
  xor (d7_t2346_d, d7_b2, d7_b3, d7_b4, d7_b6);
  xor (d7_t0156_d, d7_b0, d7_b1, d7_b5, d7_b6);
  xor (d7_t2356_d, d7_b2, d7_b3, d7_b5, d7_b6);
  xor (d7_t0127_d, d7_b0, d7_b1, d7_b2, d7_b7);
  xor (d7_t47_d, d7_b4, d7_b7);
  xor (d7_t0347_d, d7_b0, d7_b3, d7_b4, d7_b7);
  xor (d7_t1347_d, d7_b1, d7_b3, d7_b4, d7_b7);
  xor (d7_t1357_d, d7_b1, d7_b3, d7_b5, d7_b7);
  xor (d7_t067_d, d7_b0, d7_b6, d7_b7);
  xor (d7_t2567_d, d7_b2, d7_b5, d7_b6, d7_b7);
  xor (d7_t3567_d, d7_b3, d7_b5, d7_b6, d7_b7);
  xor (d7_t4567_d, d7_b4, d7_b5, d7_b6, d7_b7);

  reg d7_t0, d7_t1, d7_t2, d7_t3, d7_t0123, d7_t4, d7_t124, d7_t5, d7_t6, d7_t046, d7_t0246,
    d7_t2346, d7_t0156, d7_t2356, d7_t7, d7_t0127, d7_t47, d7_t0347, d7_t1347, d7_t1357, d7_t067,
    d7_t2567, d7_t3567, d7_t4567;
  always @(posedge clk) begin
    d7_t0 <= d7_b0;
    d7_t1 <= d7_b1;
    d7_t2 <= d7_b2;
    d7_t3 <= d7_b3;
    d7_t0123 <= d7_t0123_d;
    d7_t4 <= d7_b4;
    d7_t124 <= d7_t124_d;
    d7_t5 <= d7_b5;
    d7_t6 <= d7_b6;
    d7_t046 <= d7_t046_d;
    d7_t0246 <= d7_t0246_d;
    d7_t2346 <= d7_t2346_d;
    d7_t0156 <= d7_t0156_d;
    d7_t2356 <= d7_t2356_d;
    d7_t7 <= d7_b7;
    d7_t0127 <= d7_t0127_d;
    d7_t47 <= d7_t47_d;
    d7_t0347 <= d7_t0347_d;
    d7_t1347 <= d7_t1347_d;
    d7_t1357 <= d7_t1357_d;
    d7_t067 <= d7_t067_d;
    d7_t2567 <= d7_t2567_d;
    d7_t3567 <= d7_t3567_d;
    d7_t4567 <= d7_t4567_d;
  end

  // The sums.

  wire s0_b0_x0, s0_b0_x1, s0_b0, s0_b1_x0, s0_b1_x1, s0_b1, s0_b2_x0, s0_b2_x1, s0_b2, s0_b3_x0,
    s0_b3_x1, s0_b3, s0_b4_x0, s0_b4_x1, s0_b4, s0_b5_x0, s0_b5_x1, s0_b5, s0_b6_x0, s0_b6_x1,
    s0_b6, s0_b7_x0, s0_b7_x1, s0_b7;
  xor (s0_b0_x0, d0_t0, d1_t0, d2_t0, d3_t0);
  xor (s0_b0_x1, d4_t0, d5_t0, d6_t0, d7_t0);
  xor (s0_b0, s0_b0_x0, s0_b0_x1);
  xor (s0_b1_x0, d0_t1, d1_t1, d2_t1, d3_t1);
  xor (s0_b1_x1, d4_t1, d5_t1, d6_t1, d7_t1);
  xor (s0_b1, s0_b1_x0, s0_b1_x1);
  xor (s0_b2_x0, d0_t2, d1_t2, d2_t2, d3_t2);
  xor (s0_b2_x1, d4_t2, d5_t2, d6_t2, d7_t2);
  xor (s0_b2, s0_b2_x0, s0_b2_x1);
  xor (s0_b3_x0, d0_t3, d1_t3, d2_t3, d3_t3);
  xor (s0_b3_x1, d4_t3, d5_t3, d6_t3, d7_t3);
  xor (s0_b3, s0_b3_x0, s0_b3_x1);
  xor (s0_b4_x0, d0_t4, d1_t4, d2_t4, d3_t4);
  xor (s0_b4_x1, d4_t4, d5_t4, d6_t4, d7_t4);
  xor (s0_b4, s0_b4_x0, s0_b4_x1);
  xor (s0_b5_x0, d0_t5, d1_t5, d2_t5, d3_t5);
  xor (s0_b5_x1, d4_t5, d5_t5, d6_t5, d7_t5);
  xor (s0_b5, s0_b5_x0, s0_b5_x1);
  xor (s0_b6_x0, d0_t6, d1_t6, d2_t6, d3_t6);
  xor (s0_b6_x1, d4_t6, d5_t6, d6_t6, d7_t6);
  xor (s0_b6, s0_b6_x0, s0_b6_x1);
  xor (s0_b7_x0, d0_t7, d1_t7, d2_t7, d3_t7);
  xor (s0_b7_x1, d4_t7, d5_t7, d6_t7, d7_t7);
  xor (s0_b7, s0_b7_x0, s0_b7_x1);

  wire s1_b0_x0, s1_b0_x1, s1_b0, s1_b1_x0, s1_b1_x1, s1_b1, s1_b2_x0, s1_b2_x1, s1_b2_x2, s1_b2_x3,
    s1_b2, s1_b3_x0, s1_b3_x1, s1_b3_x2, s1_b3, s1_b4_x0, s1_b4_x1, s1_b4, s1_b5_x0, s1_b5_x1,
    s1_b5, s1_b6_x0, s1_b6_x1, s1_b6, s1_b7_x0, s1_b7_x1, s1_b7;
  xor (s1_b0_x0, d0_t5, d1_t6, d2_t7, d3_t0);
  xor (s1_b0_x1, d4_t1, d5_t02, d6_t2, d6_t0123);
  xor (s1_b0, d7_t124, s1_b0_x0, s1_b0_x1);
  xor (s1_b1_x0, d0_t6, d1_t7, d2_t0, d3_t1);
  xor (s1_b1_x1, d4_t02, d5_t2, d5_t0123, d6_t124);
  xor (s1_b1, d7_t6, d7_t2356, s1_b1_x0, s1_b1_x1);
  xor (s1_b2_x0, d0_t57, d1_t0, d1_t6, d2_t1);
  xor (s1_b2_x1, d2_t7, d3_t2, d4_t0, d4_t3);
  xor (s1_b2_x2, d5_t016, d5_t46, d6_t0345, d6_t1234);
  xor (s1_b2_x3, d7_t1357, d7_t2567, s1_b2_x0, s1_b2_x1);
  xor (s1_b2, s1_b2_x2, s1_b2_x3);
  xor (s1_b3_x0, d0_t0, d0_t56, d1_t167, d2_t2);
  xor (s1_b3_x1, d2_t7, d3_t3, d4_t04, d5_t1);
  xor (s1_b3_x2, d5_t5, d6_t7, d6_t0267, d7_t3567);
  xor (s1_b3, d7_t0156, s1_b3_x0, s1_b3_x1, s1_b3_x2);
  xor (s1_b4_x0, d0_t0146, d0_t0457, d1_t267, d2_t37);
  xor (s1_b4_x1, d3_t4, d4_t5, d5_t6, d6_t7);
  xor (s1_b4, d7_t0, s1_b4_x0, s1_b4_x1);
  xor (s1_b5_x0, d0_t2, d0_t67, d1_t37, d2_t4);
  xor (s1_b5_x1, d3_t5, d4_t6, d5_t7, d6_t0);
  xor (s1_b5, d7_t1, s1_b5_x0, s1_b5_x1);
  xor (s1_b6_x0, d0_t3, d0_t7, d1_t4, d2_t5);
  xor (s1_b6_x1, d3_t6, d4_t7, d5_t0, d6_t1);
  xor (s1_b6, d7_t0, d7_t2, s1_b6_x0, s1_b6_x1);
  xor (s1_b7_x0, d0_t4, d1_t5, d2_t6, d3_t7);
  xor (s1_b7_x1, d4_t0, d5_t1, d6_t0, d6_t2);
  xor (s1_b7, d7_t2, d7_t0123, s1_b7_x0, s1_b7_x1);

  wire s2_b0_x0, s2_b0_x1, s2_b0, s2_b1_x0, s2_b1_x1, s2_b1_x2, s2_b1, s2_b2_x0, s2_b2_x1, s2_b2_x2,
    s2_b2_x3, s2_b2, s2_b3_x0, s2_b3_x1, s2_b3_x2, s2_b3_x3, s2_b3, s2_b4_x0, s2_b4_x1, s2_b4_x2,
    s2_b4, s2_b5_x0, s2_b5_x1, s2_b5_x2, s2_b5, s2_b6_x0, s2_b6_x1, s2_b6, s2_b7_x0, s2_b7_x1,
    s2_b7_x2, s2_b7;
  xor (s2_b0_x0, d0_t2, d0_t67, d1_t4, d2_t6);
  xor (s2_b0_x1, d3_t0, d4_t02, d5_t124, d6_t346);
  xor (s2_b0, d7_t0156, s2_b0_x0, s2_b0_x1);
  xor (s2_b1_x0, d0_t3, d0_t7, d1_t5, d2_t7);
  xor (s2_b1_x1, d3_t1, d4_t013, d5_t4, d5_t2345);
  xor (s2_b1_x2, d6_t0457, d7_t6, d7_t0127, s2_b1_x0);
  xor (s2_b1, s2_b1_x1, s2_b1_x2);
  xor (s2_b2_x0, d0_t0367, d0_t0234, d1_t4, d1_t6);
  xor (s2_b2_x1, d2_t0, d2_t6, d3_t2, d4_t1);
  xor (s2_b2_x2, d4_t04, d5_t1234, d5_t46, d6_t1);
  xor (s2_b2_x3, d6_t0345, d7_t2, d7_t3567, s2_b2_x0);
  xor (s2_b2, s2_b2_x1, s2_b2_x2, s2_b2_x3);
  xor (s2_b3_x0, d0_t5, d0_t236, d1_t267, d1_t2456);
  xor (s2_b3_x1, d2_t2, d2_t1267, d3_t3, d4_t1);
  xor (s2_b3_x2, d4_t5, d5_t1345, d5_t0457, d6_t0123);
  xor (s2_b3_x3, d6_t05, d7_t4, d7_t1357, s2_b3_x0);
  xor (s2_b3, s2_b3_x1, s2_b3_x2, s2_b3_x3);
  xor (s2_b4_x0, d0_t0, d0_t0234, d1_t2345, d1_t0236);
  xor (s2_b4_x1, d2_t267, d3_t4, d4_t6, d5_t0);
  xor (s2_b4_x2, d6_t0, d6_t2, d7_t124, s2_b4_x0);
  xor (s2_b4, s2_b4_x1, s2_b4_x2);
  xor (s2_b5_x0, d0_t2456, d0_t236, d1_t1567, d2_t37);
  xor (s2_b5_x1, d3_t5, d4_t7, d5_t1, d6_t2);
  xor (s2_b5_x2, d6_t0123, d7_t6, d7_t2356, s2_b5_x0);
  xor (s2_b5, s2_b5_x1, s2_b5_x2);
  xor (s2_b6_x0, d0_t67, d0_t0457, d1_t267, d2_t4);
  xor (s2_b6_x1, d3_t6, d4_t0, d5_t02, d6_t124);
  xor (s2_b6, d7_t2, d7_t2346, s2_b6_x0, s2_b6_x1);
  xor (s2_b7_x0, d0_t0146, d0_t0457, d1_t37, d2_t5);
  xor (s2_b7_x1, d3_t7, d4_t1, d5_t2, d5_t0123);
  xor (s2_b7_x2, d6_t4, d6_t2345, d7_t0246, d7_t2567);
  xor (s2_b7, s2_b7_x0, s2_b7_x1, s2_b7_x2);

  wire s3_b0_x0, s3_b0_x1, s3_b0_x2, s3_b0, s3_b1_x0, s3_b1_x1, s3_b1_x2, s3_b1, s3_b2_x0, s3_b2_x1,
    s3_b2_x2, s3_b2_x3, s3_b2, s3_b3_x0, s3_b3_x1, s3_b3_x2, s3_b3_x3, s3_b3_x4, s3_b3, s3_b4_x0,
    s3_b4_x1, s3_b4, s3_b5_x0, s3_b5_x1, s3_b5_x2, s3_b5, s3_b6_x0, s3_b6_x1, s3_b6_x2, s3_b6,
    s3_b7_x0, s3_b7_x1, s3_b7_x2, s3_b7;
  xor (s3_b0_x0, d0_t2456, d0_t236, d1_t267, d2_t5);
  xor (s3_b0_x1, d3_t0, d4_t013, d5_t3, d5_t46);
  xor (s3_b0_x2, d6_t1, d6_t0267, d7_t2356, d7_t046);
  xor (s3_b0, s3_b0_x0, s3_b0_x1, s3_b0_x2);
  xor (s3_b1_x0, d0_t67, d0_t0457, d1_t37, d2_t6);
  xor (s3_b1_x1, d3_t1, d4_t124, d5_t0457, d6_t7);
  xor (s3_b1_x2, d6_t0123, d7_t2356, d7_t124, s3_b1_x0);
  xor (s3_b1, s3_b1_x1, s3_b1_x2);
  xor (s3_b2_x0, d0_t1, d0_t6, d0_t347, d1_t4);
  xor (s3_b2_x1, d1_t267, d2_t2, d2_t257, d3_t2);
  xor (s3_b2_x2, d4_t235, d4_t013, d5_t0, d5_t1345);
  xor (s3_b2_x3, d6_t4, d6_t0367, d7_t3, d7_t067);
  xor (s3_b2, s3_b2_x0, s3_b2_x1, s3_b2_x2, s3_b2_x3);
  xor (s3_b3_x0, d0_t0, d0_t4, d0_t2347, d1_t3);
  xor (s3_b3_x1, d1_t256, d2_t1, d2_t0156, d3_t3);
  xor (s3_b3_x2, d4_t6, d4_t02, d5_t1345, d5_t24);
  xor (s3_b3_x3, d6_t0156, d6_t124, d7_t0, d7_t2);
  xor (s3_b3_x4, d7_t1357, s3_b3_x0, s3_b3_x1, s3_b3_x2);
  xor (s3_b3, s3_b3_x3, s3_b3_x4);
  xor (s3_b4_x0, d0_t2, d0_t0125, d1_t234, d2_t1567);
  xor (s3_b4_x1, d3_t4, d4_t7, d5_t02, d6_t4);
  xor (s3_b4, d6_t2345, d7_t0156, s3_b4_x0, s3_b4_x1);
  xor (s3_b5_x0, d0_t0125, d0_t56, d1_t1, d1_t1345);
  xor (s3_b5_x1, d2_t267, d3_t5, d4_t0, d5_t2);
  xor (s3_b5_x2, d5_t0123, d6_t346, d7_t6, d7_t0127);
  xor (s3_b5, s3_b5_x0, s3_b5_x1, s3_b5_x2);
  xor (s3_b6_x0, d0_t1236, d0_t67, d1_t2345, d1_t0236);
  xor (s3_b6_x1, d2_t37, d3_t6, d4_t1, d5_t124);
  xor (s3_b6_x2, d6_t0457, d7_t3, d7_t0127, s3_b6_x0);
  xor (s3_b6, s3_b6_x1, s3_b6_x2);
  xor (s3_b7_x0, d0_t0, d0_t0234, d1_t1567, d2_t4);
  xor (s3_b7_x1, d3_t7, d4_t02, d5_t4, d5_t2345);
  xor (s3_b7_x2, d6_t0156, d7_t3, d7_t124, s3_b7_x0);
  xor (s3_b7, s3_b7_x1, s3_b7_x2);

  wire s4_b0_x0, s4_b0_x1, s4_b0_x2, s4_b0, s4_b1_x0, s4_b1_x1, s4_b1_x2, s4_b1, s4_b2_x0, s4_b2_x1,
    s4_b2_x2, s4_b2_x3, s4_b2, s4_b3_x0, s4_b3_x1, s4_b3_x2, s4_b3_x3, s4_b3, s4_b4_x0, s4_b4_x1,
    s4_b4, s4_b5_x0, s4_b5_x1, s4_b5_x2, s4_b5, s4_b6_x0, s4_b6_x1, s4_b6_x2, s4_b6, s4_b7_x0,
    s4_b7_x1, s4_b7;
  xor (s4_b0_x0, d0_t0125, d0_t56, d1_t2345, d1_t0236);
  xor (s4_b0_x1, d2_t4, d3_t0, d4_t124, d5_t5);
  xor (s4_b0_x2, d5_t016, d6_t0, d6_t2345, d7_t5);
  xor (s4_b0, d7_t4567, s4_b0_x0, s4_b0_x1, s4_b0_x2);
  xor (s4_b1_x0, d0_t1236, d0_t67, d1_t1567, d2_t5);
  xor (s4_b1_x1, d3_t1, d4_t235, d5_t2, d5_t0167);
  xor (s4_b1_x2, d6_t016, d6_t0345, d7_t4567, d7_t046);
  xor (s4_b1, s4_b1_x0, s4_b1_x1, s4_b1_x2);
  xor (s4_b2_x0, d0_t3, d0_t0146, d1_t0467, d1_t256);
  xor (s4_b2_x1, d2_t4, d2_t6, d3_t2, d4_t346);
  xor (s4_b2_x2, d4_t124, d5_t2, d5_t3567, d6_t0367);
  xor (s4_b2_x3, d7_t4567, d7_t0156, s4_b2_x0, s4_b2_x1);
  xor (s4_b2, s4_b2_x2, s4_b2_x3);
  xor (s4_b3_x0, d0_t6, d0_t0457, d1_t234, d1_t012);
  xor (s4_b3_x1, d2_t345, d2_t37, d3_t3, d4_t7);
  xor (s4_b3_x2, d4_t013, d5_t7, d5_t1345, d6_t1234);
  xor (s4_b3_x3, d6_t0457, d7_t1357, d7_t2346, s4_b3_x0);
  xor (s4_b3, s4_b3_x1, s4_b3_x2, s4_b3_x3);
  xor (s4_b4_x0, d0_t2, d0_t57, d1_t0126, d2_t0456);
  xor (s4_b4_x1, d3_t4, d4_t0, d5_t124, d6_t0156);
  xor (s4_b4, d7_t2356, d7_t046, s4_b4_x0, s4_b4_x1);
  xor (s4_b5_x0, d0_t2, d0_t236, d1_t1237, d2_t1567);
  xor (s4_b5_x1, d3_t5, d4_t1, d5_t4, d5_t2345);
  xor (s4_b5_x2, d6_t1, d6_t0267, d7_t2356, d7_t124);
  xor (s4_b5, s4_b5_x0, s4_b5_x1, s4_b5_x2);
  xor (s4_b6_x0, d0_t5, d0_t0457, d1_t234, d2_t267);
  xor (s4_b6_x1, d3_t6, d4_t02, d5_t3, d5_t46);
  xor (s4_b6_x2, d6_t7, d6_t0123, d7_t2, d7_t4567);
  xor (s4_b6, s4_b6_x0, s4_b6_x1, s4_b6_x2);
  xor (s4_b7_x0, d0_t2, d0_t0125, d1_t1, d1_t1345);
  xor (s4_b7_x1, d2_t37, d3_t7, d4_t013, d5_t0457);
  xor (s4_b7, d6_t1234, d7_t3567, s4_b7_x0, s4_b7_x1);

  wire s5_b0_x0, s5_b0_x1, s5_b0, s5_b1_x0, s5_b1_x1, s5_b1_x2, s5_b1, s5_b2_x0, s5_b2_x1, s5_b2_x2,
    s5_b2_x3, s5_b2, s5_b3_x0, s5_b3_x1, s5_b3_x2, s5_b3_x3, s5_b3_x4, s5_b3, s5_b4_x0, s5_b4_x1,
    s5_b4, s5_b5_x0, s5_b5_x1, s5_b5_x2, s5_b5, s5_b6_x0, s5_b6_x1, s5_b6_x2, s5_b6, s5_b7_x0,
    s5_b7_x1, s5_b7_x2, s5_b7;
  xor (s5_b0_x0, d0_t2, d0_t236, d1_t234, d2_t37);
  xor (s5_b0_x1, d3_t0, d4_t235, d5_t3, d5_t0127);
  xor (s5_b0, d6_t3567, d7_t0123, s5_b0_x0, s5_b0_x1);
  xor (s5_b1_x0, d0_t5, d0_t0457, d1_t1, d1_t1345);
  xor (s5_b1_x1, d2_t4, d3_t1, d4_t346, d5_t1234);
  xor (s5_b1_x2, d6_t5, d6_t4567, d7_t4, d7_t0123);
  xor (s5_b1, s5_b1_x0, s5_b1_x1, s5_b1_x2);
  xor (s5_b2_x0, d0_t0125, d0_t236, d1_t5, d1_t0236);
  xor (s5_b2_x1, d2_t5, d2_t37, d3_t2, d4_t235);
  xor (s5_b2_x2, d4_t0457, d5_t0, d5_t1, d5_t0457);
  xor (s5_b2_x3, d6_t7, d6_t0367, d7_t4, d7_t5);
  xor (s5_b2, s5_b2_x0, s5_b2_x1, s5_b2_x2, s5_b2_x3);
  xor (s5_b3_x0, d0_t1, d0_t2347, d1_t1, d1_t267);
  xor (s5_b3_x1, d2_t234, d2_t267, d3_t3, d4_t0);
  xor (s5_b3_x2, d4_t124, d5_t0, d5_t1, d5_t3567);
  xor (s5_b3_x3, d6_t0, d6_t016, d6_t0345, d7_t0127);
  xor (s5_b3_x4, d7_t3567, s5_b3_x0, s5_b3_x1, s5_b3_x2);
  xor (s5_b3, s5_b3_x3, s5_b3_x4);
  xor (s5_b4_x0, d0_t2456, d1_t047, d2_t345, d3_t4);
  xor (s5_b4_x1, d4_t1, d5_t3, d5_t46, d6_t1234);
  xor (s5_b4, d7_t5, d7_t4567, s5_b4_x0, s5_b4_x1);
  xor (s5_b5_x0, d0_t5, d0_t0367, d1_t0126, d1_t256);
  xor (s5_b5_x1, d2_t0456, d3_t5, d4_t02, d5_t0457);
  xor (s5_b5_x2, d6_t0, d6_t2345, d7_t4567, d7_t046);
  xor (s5_b5, s5_b5_x0, s5_b5_x1, s5_b5_x2);
  xor (s5_b6_x0, d0_t1457, d0_t56, d1_t0126, d2_t1567);
  xor (s5_b6_x1, d3_t6, d4_t013, d5_t5, d5_t016);
  xor (s5_b6_x2, d6_t016, d6_t0345, d7_t5, d7_t0156);
  xor (s5_b6, s5_b6_x0, s5_b6_x1, s5_b6_x2);
  xor (s5_b7_x0, d0_t2, d0_t57, d1_t1237, d2_t267);
  xor (s5_b7_x1, d3_t7, d4_t124, d5_t2, d5_t0167);
  xor (s5_b7_x2, d6_t2, d6_t4567, d7_t0127, s5_b7_x0);
  xor (s5_b7, s5_b7_x1, s5_b7_x2);

  wire s6_b0_x0, s6_b0_x1, s6_b0_x2, s6_b0, s6_b1_x0, s6_b1_x1, s6_b1_x2, s6_b1, s6_b2_x0, s6_b2_x1,
    s6_b2_x2, s6_b2_x3, s6_b2, s6_b3_x0, s6_b3_x1, s6_b3_x2, s6_b3_x3, s6_b3, s6_b4_x0, s6_b4_x1,
    s6_b4_x2, s6_b4, s6_b5_x0, s6_b5_x1, s6_b5_x2, s6_b5, s6_b6_x0, s6_b6_x1, s6_b6_x2, s6_b6,
    s6_b7_x0, s6_b7_x1, s6_b7_x2, s6_b7;
  xor (s6_b0_x0, d0_t5, d0_t0367, d1_t0126, d2_t267);
  xor (s6_b0_x1, d3_t0, d4_t346, d5_t0, d5_t2345);
  xor (s6_b0_x2, d6_t016, d7_t1357, d7_t0246, s6_b0_x0);
  xor (s6_b0, s6_b0_x1, s6_b0_x2);
  xor (s6_b1_x0, d0_t1457, d0_t56, d1_t1237, d2_t37);
  xor (s6_b1_x1, d3_t1, d4_t0457, d5_t6, d5_t1345);
  xor (s6_b1_x2, d6_t05, d6_t1257, d7_t124, d7_t3567);
  xor (s6_b1, s6_b1_x0, s6_b1_x1, s6_b1_x2);
  xor (s6_b2_x0, d0_t0, d0_t236, d1_t0126, d1_t234);
  xor (s6_b2_x1, d2_t4, d2_t267, d3_t2, d4_t346);
  xor (s6_b2_x2, d4_t0156, d5_t0, d5_t5, d5_t3567);
  xor (s6_b2_x3, d6_t0123, d6_t016, d7_t0, d7_t1);
  xor (s6_b2, s6_b2_x0, s6_b2_x1, s6_b2_x2, s6_b2_x3);
  xor (s6_b3_x0, d0_t5, d0_t0146, d1_t5, d1_t0467);
  xor (s6_b3_x1, d2_t25, d2_t36, d3_t3, d4_t1);
  xor (s6_b3_x2, d4_t235, d5_t0457, d5_t1234, d6_t1234);
  xor (s6_b3_x3, d6_t0267, d7_t3, d7_t4567, s6_b3_x0);
  xor (s6_b3, s6_b3_x1, s6_b3_x2, s6_b3_x3);
  xor (s6_b4_x0, d0_t6, d0_t1236, d1_t257, d2_t234);
  xor (s6_b4_x1, d3_t4, d4_t02, d5_t5, d5_t016);
  xor (s6_b4_x2, d6_t2, d6_t4567, d7_t0123, s6_b4_x0);
  xor (s6_b4, s6_b4_x1, s6_b4_x2);
  xor (s6_b5_x0, d0_t0234, d1_t3, d1_t6, d2_t345);
  xor (s6_b5_x1, d3_t5, d4_t013, d5_t2, d5_t0167);
  xor (s6_b5_x2, d6_t3567, d7_t4, d7_t0123, s6_b5_x0);
  xor (s6_b5, s6_b5_x1, s6_b5_x2);
  xor (s6_b6_x0, d0_t2456, d0_t1236, d1_t047, d2_t0456);
  xor (s6_b6_x1, d3_t6, d4_t124, d5_t3, d5_t0127);
  xor (s6_b6_x2, d6_t5, d6_t4567, d7_t2346, d7_t0156);
  xor (s6_b6, s6_b6_x0, s6_b6_x1, s6_b6_x2);
  xor (s6_b7_x0, d0_t2456, d1_t0126, d1_t256, d2_t1567);
  xor (s6_b7_x1, d3_t7, d4_t235, d5_t1234, d6_t4);
  xor (s6_b7_x2, d6_t0457, d7_t0, d7_t2567, d7_t1347);
  xor (s6_b7, s6_b7_x0, s6_b7_x1, s6_b7_x2);

  wire s7_b0_x0, s7_b0_x1, s7_b0_x2, s7_b0, s7_b1_x0, s7_b1_x1, s7_b1_x2, s7_b1, s7_b2_x0, s7_b2_x1,
    s7_b2_x2, s7_b2_x3, s7_b2, s7_b3_x0, s7_b3_x1, s7_b3_x2, s7_b3_x3, s7_b3, s7_b4_x0, s7_b4_x1,
    s7_b4_x2, s7_b4, s7_b5_x0, s7_b5_x1, s7_b5_x2, s7_b5, s7_b6_x0, s7_b6_x1, s7_b6_x2, s7_b6,
    s7_b7_x0, s7_b7_x1, s7_b7_x2, s7_b7;
  xor (s7_b0_x0, d0_t0234, d1_t047, d2_t1567, d3_t0);
  xor (s7_b0_x1, d4_t0457, d5_t2, d5_t4567, d6_t0);
  xor (s7_b0_x2, d6_t1234, d7_t1, d7_t4567, s7_b0_x0);
  xor (s7_b0, s7_b0_x1, s7_b0_x2);
  xor (s7_b1_x0, d0_t2456, d0_t1236, d1_t0126, d1_t256);
  xor (s7_b1_x1, d2_t267, d3_t1, d4_t0156, d5_t3567);
  xor (s7_b1_x2, d6_t1234, d6_t05, d7_t2567, s7_b1_x0);
  xor (s7_b1, s7_b1_x1, s7_b1_x2);
  xor (s7_b2_x0, d0_t0367, d0_t57, d1_t0467, d1_t012);
  xor (s7_b2_x1, d2_t37, d2_t1567, d3_t2, d4_t2);
  xor (s7_b2_x2, d4_t1456, d5_t2, d5_t5, d6_t5);
  xor (s7_b2_x3, d6_t6, d7_t1357, d7_t47, s7_b2_x0);
  xor (s7_b2, s7_b2_x1, s7_b2_x2, s7_b2_x3);
  xor (s7_b3_x0, d0_t7, d0_t1236, d1_t2345, d2_t0456);
  xor (s7_b3_x1, d2_t0126, d3_t3, d4_t346, d4_t02);
  xor (s7_b3_x2, d5_t1345, d5_t0127, d6_t0367, d6_t124);
  xor (s7_b3_x3, d7_t0, d7_t0127, s7_b3_x0, s7_b3_x1);
  xor (s7_b3, s7_b3_x2, s7_b3_x3);
  xor (s7_b4_x0, d0_t0, d0_t7, d1_t257, d1_t0236);
  xor (s7_b4_x1, d2_t1237, d3_t4, d4_t013, d5_t3);
  xor (s7_b4_x2, d5_t0127, d6_t4, d6_t0457, d7_t1357);
  xor (s7_b4, d7_t0246, s7_b4_x0, s7_b4_x1, s7_b4_x2);
  xor (s7_b5_x0, d0_t0, d0_t1, d1_t4, d1_t167);
  xor (s7_b5_x1, d2_t234, d3_t5, d4_t124, d5_t1234);
  xor (s7_b5_x2, d6_t016, d7_t124, d7_t3567, s7_b5_x0);
  xor (s7_b5, s7_b5_x1, s7_b5_x2);
  xor (s7_b6_x0, d0_t5, d0_t0125, d1_t257, d2_t345);
  xor (s7_b6_x1, d3_t6, d4_t235, d5_t0, d5_t2345);
  xor (s7_b6_x2, d6_t05, d6_t1257, d7_t2356, d7_t47);
  xor (s7_b6, s7_b6_x0, s7_b6_x1, s7_b6_x2);
  xor (s7_b7_x0, d0_t6, d0_t1236, d1_t3, d1_t6);
  xor (s7_b7_x1, d2_t0456, d3_t7, d4_t346, d5_t6);
  xor (s7_b7_x2, d5_t1345, d6_t0123, d7_t0156, d7_t1347);
  xor (s7_b7, s7_b7_x0, s7_b7_x1, s7_b7_x2);

  wire s8_b0_x0, s8_b0_x1, s8_b0_x2, s8_b0, s8_b1_x0, s8_b1_x1, s8_b1_x2, s8_b1_x3, s8_b1, s8_b2_x0,
    s8_b2_x1, s8_b2_x2, s8_b2_x3, s8_b2, s8_b3_x0, s8_b3_x1, s8_b3_x2, s8_b3_x3, s8_b3, s8_b4_x0,
    s8_b4_x1, s8_b4_x2, s8_b4, s8_b5_x0, s8_b5_x1, s8_b5, s8_b6_x0, s8_b6_x1, s8_b6_x2, s8_b6,
    s8_b7_x0, s8_b7_x1, s8_b7_x2, s8_b7;
  xor (s8_b0_x0, d0_t0, d0_t1, d1_t257, d2_t0456);
  xor (s8_b0_x1, d3_t0, d4_t0156, d5_t5, d5_t4567);
  xor (s8_b0_x2, d6_t0123, d6_t4567, d7_t0, d7_t5);
  xor (s8_b0, s8_b0_x0, s8_b0_x1, s8_b0_x2);
  xor (s8_b1_x0, d0_t5, d0_t0125, d1_t3, d1_t6);
  xor (s8_b1_x1, d2_t1567, d3_t1, d4_t2, d4_t0167);
  xor (s8_b1_x2, d5_t4, d5_t0457, d6_t3567, d6_t124);
  xor (s8_b1_x3, d7_t1, d7_t6, s8_b1_x0, s8_b1_x1);
  xor (s8_b1, s8_b1_x2, s8_b1_x3);
  xor (s8_b2_x0, d0_t4, d0_t0234, d1_t257, d1_t047);
  xor (s8_b2_x1, d2_t0456, d2_t267, d3_t2, d4_t2);
  xor (s8_b2_x2, d4_t3567, d5_t0167, d5_t46, d6_t0);
  xor (s8_b2_x3, d6_t1, d7_t6, d7_t2567, s8_b2_x0);
  xor (s8_b2, s8_b2_x1, s8_b2_x2, s8_b2_x3);
  xor (s8_b3_x0, d0_t2, d0_t0234, d1_t0126, d1_t37);
  xor (s8_b3_x1, d2_t345, d2_t015, d3_t3, d4_t3);
  xor (s8_b3_x2, d4_t1457, d5_t1234, d5_t3567, d6_t3);
  xor (s8_b3_x3, d6_t4567, d7_t4567, d7_t0347, s8_b3_x0);
  xor (s8_b3, s8_b3_x1, s8_b3_x2, s8_b3_x3);
  xor (s8_b4_x0, d0_t4, d0_t5, d1_t1345, d2_t0126);
  xor (s8_b4_x1, d3_t4, d4_t124, d5_t0, d5_t2345);
  xor (s8_b4_x2, d6_t0123, d7_t1, d7_t4567, s8_b4_x0);
  xor (s8_b4, s8_b4_x1, s8_b4_x2);
  xor (s8_b5_x0, d0_t56, d1_t2456, d2_t1237, d3_t5);
  xor (s8_b5_x1, d4_t235, d5_t6, d5_t1345, d6_t0);
  xor (s8_b5, d6_t1234, d7_t2567, s8_b5_x0, s8_b5_x1);
  xor (s8_b6_x0, d0_t67, d1_t257, d1_t0236, d2_t234);
  xor (s8_b6_x1, d3_t6, d4_t346, d5_t2, d5_t4567);
  xor (s8_b6_x2, d6_t1234, d6_t05, d7_t5, d7_t3567);
  xor (s8_b6, s8_b6_x0, s8_b6_x1, s8_b6_x2);
  xor (s8_b7_x0, d0_t0, d0_t7, d1_t4, d1_t167);
  xor (s8_b7_x1, d2_t345, d3_t7, d4_t0457, d5_t3567);
  xor (s8_b7_x2, d6_t016, d6_t2345, d7_t47, s8_b7_x0);
  xor (s8_b7, s8_b7_x1, s8_b7_x2);

  wire s9_b0_x0, s9_b0_x1, s9_b0_x2, s9_b0, s9_b1_x0, s9_b1_x1, s9_b1_x2, s9_b1, s9_b2_x0, s9_b2_x1,
    s9_b2_x2, s9_b2_x3, s9_b2, s9_b3_x0, s9_b3_x1, s9_b3_x2, s9_b3_x3, s9_b3, s9_b4_x0, s9_b4_x1,
    s9_b4_x2, s9_b4, s9_b5_x0, s9_b5_x1, s9_b5_x2, s9_b5, s9_b6_x0, s9_b6_x1, s9_b6_x2, s9_b6,
    s9_b7_x0, s9_b7_x1, s9_b7_x2, s9_b7;
  xor (s9_b0_x0, d0_t56, d1_t257, d1_t0236, d2_t345);
  xor (s9_b0_x1, d3_t0, d4_t2, d4_t0167, d5_t016);
  xor (s9_b0_x2, d6_t0267, d6_t2345, d7_t1, d7_t124);
  xor (s9_b0, s9_b0_x0, s9_b0_x1, s9_b0_x2);
  xor (s9_b1_x0, d0_t67, d1_t4, d1_t167, d2_t0456);
  xor (s9_b1_x1, d3_t1, d4_t7, d4_t0123, d5_t0127);
  xor (s9_b1_x2, d6_t1, d6_t4567, d7_t3567, d7_t067);
  xor (s9_b1, s9_b1_x0, s9_b1_x1, s9_b1_x2);
  xor (s9_b2_x0, d0_t1457, d0_t0146, d1_t0236, d2_t3);
  xor (s9_b2_x1, d2_t1467, d3_t2, d4_t0, d4_t3467);
  xor (s9_b2_x2, d5_t0123, d5_t016, d6_t05, d6_t2345);
  xor (s9_b2_x3, d7_t124, d7_t046, s9_b2_x0, s9_b2_x1);
  xor (s9_b2, s9_b2_x2, s9_b2_x3);
  xor (s9_b3_x0, d0_t0157, d1_t047, d1_t1567, d2_t234);
  xor (s9_b3_x1, d2_t047, d3_t3, d4_t124, d4_t0156);
  xor (s9_b3_x2, d5_t3, d5_t4, d5_t0167, d6_t7);
  xor (s9_b3_x3, d6_t016, d7_t1347, s9_b3_x0, s9_b3_x1);
  xor (s9_b3, s9_b3_x2, s9_b3_x3);
  xor (s9_b4_x0, d0_t0, d0_t0125, d1_t7, d1_t1237);
  xor (s9_b4_x1, d2_t015, d3_t4, d4_t235, d5_t2);
  xor (s9_b4_x2, d5_t4567, d6_t016, d6_t2345, d7_t0);
  xor (s9_b4, d7_t5, s9_b4_x0, s9_b4_x1, s9_b4_x2);
  xor (s9_b5_x0, d0_t236, d1_t0, d1_t234, d2_t0126);
  xor (s9_b5_x1, d3_t5, d4_t346, d5_t3567, d6_t0123);
  xor (s9_b5_x2, d6_t4567, d7_t1, d7_t6, s9_b5_x0);
  xor (s9_b5, s9_b5_x1, s9_b5_x2);
  xor (s9_b6_x0, d0_t347, d1_t1345, d2_t1237, d3_t6);
  xor (s9_b6_x1, d4_t0457, d5_t5, d5_t4567, d6_t3567);
  xor (s9_b6_x2, d6_t124, d7_t1, d7_t0127, s9_b6_x0);
  xor (s9_b6, s9_b6_x1, s9_b6_x2);
  xor (s9_b7_x0, d0_t4, d0_t5, d1_t2456, d2_t234);
  xor (s9_b7_x1, d3_t7, d4_t0156, d5_t4, d5_t0457);
  xor (s9_b7_x2, d6_t0345, d6_t0267, d7_t1, d7_t3);
  xor (s9_b7, s9_b7_x0, s9_b7_x1, s9_b7_x2);

  wire s10_b0_x0, s10_b0_x1, s10_b0_x2, s10_b0, s10_b1_x0, s10_b1_x1, s10_b1_x2, s10_b1, s10_b2_x0,
    s10_b2_x1, s10_b2_x2, s10_b2_x3, s10_b2, s10_b3_x0, s10_b3_x1, s10_b3_x2, s10_b3_x3, s10_b3,
    s10_b4_x0, s10_b4_x1, s10_b4_x2, s10_b4, s10_b5_x0, s10_b5_x1, s10_b5_x2, s10_b5, s10_b6_x0,
    s10_b6_x1, s10_b6_x2, s10_b6, s10_b7_x0, s10_b7_x1, s10_b7_x2, s10_b7;
  xor (s10_b0_x0, d0_t236, d1_t1345, d2_t234, d3_t0);
  xor (s10_b0_x1, d4_t7, d4_t0123, d5_t0123, d6_t0);
  xor (s10_b0_x2, d6_t0367, d7_t6, d7_t0123, s10_b0_x0);
  xor (s10_b0, s10_b0_x1, s10_b0_x2);
  xor (s10_b1_x0, d0_t347, d1_t2456, d2_t345, d3_t1);
  xor (s10_b1_x1, d4_t1234, d5_t0, d5_t1234, d6_t4);
  xor (s10_b1_x2, d6_t7, d7_t0123, d7_t47, s10_b1_x0);
  xor (s10_b1, s10_b1_x1, s10_b1_x2);
  xor (s10_b2_x0, d0_t3, d0_t2456, d1_t1, d1_t0467);
  xor (s10_b2_x1, d2_t0456, d2_t234, d3_t2, d4_t1457);
  xor (s10_b2_x2, d5_t4, d5_t5, d6_t0, d6_t3567);
  xor (s10_b2_x3, d7_t5, d7_t046, s10_b2_x0, s10_b2_x1);
  xor (s10_b2, s10_b2_x2, s10_b2_x3);
  xor (s10_b3_x0, d0_t2456, d0_t67, d1_t7, d1_t234);
  xor (s10_b3_x1, d2_t1267, d3_t3, d4_t0, d4_t1);
  xor (s10_b3_x2, d4_t3567, d5_t3567, d5_t0127, d6_t2);
  xor (s10_b3_x3, d6_t1234, d7_t2356, d7_t067, s10_b3_x0);
  xor (s10_b3, s10_b3_x1, s10_b3_x2, s10_b3_x3);
  xor (s10_b4_x0, d0_t2, d0_t5, d1_t0, d1_t1);
  xor (s10_b4_x1, d2_t047, d3_t4, d4_t346, d5_t5);
  xor (s10_b4_x2, d5_t4567, d6_t0345, d6_t0267, d7_t1);
  xor (s10_b4, d7_t124, s10_b4_x0, s10_b4_x1, s10_b4_x2);
  xor (s10_b5_x0, d0_t7, d0_t0367, d1_t012, d2_t015);
  xor (s10_b5_x1, d3_t5, d4_t0457, d5_t4, d5_t0457);
  xor (s10_b5_x2, d6_t0267, d6_t2345, d7_t3567, d7_t067);
  xor (s10_b5, s10_b5_x0, s10_b5_x1, s10_b5_x2);
  xor (s10_b6_x0, d0_t0146, d0_t67, d1_t7, d1_t1237);
  xor (s10_b6_x1, d2_t0126, d3_t6, d4_t0156, d5_t016);
  xor (s10_b6_x2, d6_t1, d6_t4567, d7_t1, d7_t046);
  xor (s10_b6, s10_b6_x0, s10_b6_x1, s10_b6_x2);
  xor (s10_b7_x0, d0_t0, d0_t0125, d1_t0, d1_t234);
  xor (s10_b7_x1, d2_t1237, d3_t7, d4_t2, d4_t0167);
  xor (s10_b7_x2, d5_t0127, d6_t0267, d6_t05, d7_t5);
  xor (s10_b7, d7_t0127, s10_b7_x0, s10_b7_x1, s10_b7_x2);

  wire s11_b0_x0, s11_b0_x1, s11_b0_x2, s11_b0, s11_b1_x0, s11_b1_x1, s11_b1_x2, s11_b1_x3, s11_b1,
    s11_b2_x0, s11_b2_x1, s11_b2_x2, s11_b2_x3, s11_b2, s11_b3_x0, s11_b3_x1, s11_b3_x2, s11_b3_x3,
    s11_b3, s11_b4_x0, s11_b4_x1, s11_b4_x2, s11_b4, s11_b5_x0, s11_b5_x1, s11_b5_x2, s11_b5,
    s11_b6_x0, s11_b6_x1, s11_b6_x2, s11_b6_x3, s11_b6, s11_b7_x0, s11_b7_x1, s11_b7_x2, s11_b7;
  xor (s11_b0_x0, d0_t7, d0_t0367, d1_t7, d1_t1237);
  xor (s11_b0_x1, d2_t1237, d3_t0, d4_t1234, d5_t1345);
  xor (s11_b0_x2, d5_t02, d6_t0, d6_t016, d7_t0156);
  xor (s11_b0, d7_t0347, s11_b0_x0, s11_b0_x1, s11_b0_x2);
  xor (s11_b1_x0, d0_t0146, d0_t67, d1_t0, d1_t234);
  xor (s11_b1_x1, d2_t234, d3_t1, d4_t235, d4_t04);
  xor (s11_b1_x2, d5_t2345, d5_t016, d6_t6, d6_t0267);
  xor (s11_b1_x3, d7_t2356, d7_t0347, s11_b1_x0, s11_b1_x1);
  xor (s11_b1, s11_b1_x2, s11_b1_x3);
  xor (s11_b2_x0, d0_t0, d0_t5, d0_t1236, d1_t3);
  xor (s11_b2_x1, d1_t2345, d2_t1237, d2_t345, d3_t2);
  xor (s11_b2_x2, d4_t3, d4_t2356, d5_t6, d5_t7);
  xor (s11_b2_x3, d6_t3, d6_t6, d7_t4, s11_b2_x0);
  xor (s11_b2, s11_b2_x1, s11_b2_x2, s11_b2_x3);
  xor (s11_b3_x0, d0_t0125, d0_t0457, d1_t5, d1_t0126);
  xor (s11_b3_x1, d2_t0, d2_t1567, d3_t3, d4_t0123);
  xor (s11_b3_x2, d4_t3467, d5_t0123, d5_t0457, d6_t0267);
  xor (s11_b3_x3, d6_t124, d7_t6, d7_t1347, s11_b3_x0);
  xor (s11_b3, s11_b3_x1, s11_b3_x2, s11_b3_x3);
  xor (s11_b4_x0, d0_t2, d0_t56, d1_t1, d1_t167);
  xor (s11_b4_x1, d2_t36, d3_t4, d4_t0457, d5_t016);
  xor (s11_b4_x2, d6_t0267, d6_t05, d7_t6, d7_t0123);
  xor (s11_b4, s11_b4_x0, s11_b4_x1, s11_b4_x2);
  xor (s11_b5_x0, d0_t0367, d1_t0, d1_t7, d2_t047);
  xor (s11_b5_x1, d3_t5, d4_t0156, d5_t0127, d6_t0);
  xor (s11_b5_x2, d6_t0367, d7_t0123, d7_t47, s11_b5_x0);
  xor (s11_b5, s11_b5_x1, s11_b5_x2);
  xor (s11_b6_x0, d0_t5, d0_t1457, d1_t0, d1_t1);
  xor (s11_b6_x1, d2_t015, d3_t6, d4_t2, d4_t0167);
  xor (s11_b6_x2, d5_t0123, d6_t4, d6_t7, d7_t0);
  xor (s11_b6_x3, d7_t2346, d7_t0156, s11_b6_x0, s11_b6_x1);
  xor (s11_b6, s11_b6_x2, s11_b6_x3);
  xor (s11_b7_x0, d0_t2, d0_t5, d1_t012, d2_t0126);
  xor (s11_b7_x1, d3_t7, d4_t7, d4_t0123, d5_t0);
  xor (s11_b7_x2, d5_t1234, d6_t05, d7_t2567, d7_t0347);
  xor (s11_b7, s11_b7_x0, s11_b7_x1, s11_b7_x2);

  wire s12_b0_x0, s12_b0_x1, s12_b0_x2, s12_b0, s12_b1_x0, s12_b1_x1, s12_b1_x2, s12_b1, s12_b2_x0,
    s12_b2_x1, s12_b2_x2, s12_b2_x3, s12_b2, s12_b3_x0, s12_b3_x1, s12_b3_x2, s12_b3_x3, s12_b3,
    s12_b4_x0, s12_b4_x1, s12_b4_x2, s12_b4, s12_b5_x0, s12_b5_x1, s12_b5_x2, s12_b5_x3, s12_b5,
    s12_b6_x0, s12_b6_x1, s12_b6_x2, s12_b6, s12_b7_x0, s12_b7_x1, s12_b7_x2, s12_b7;
  xor (s12_b0_x0, d0_t0367, d1_t0, d1_t1, d2_t0126);
  xor (s12_b0_x1, d3_t0, d4_t235, d4_t04, d5_t2345);
  xor (s12_b0_x2, d5_t0167, d6_t1, d6_t124, d7_t1357);
  xor (s12_b0, s12_b0_x0, s12_b0_x1, s12_b0_x2);
  xor (s12_b1_x0, d0_t5, d0_t1457, d1_t012, d2_t1237);
  xor (s12_b1_x1, d3_t1, d4_t3, d4_t1456, d5_t3567);
  xor (s12_b1_x2, d5_t124, d6_t3, d6_t05, d7_t0246);
  xor (s12_b1, s12_b1_x0, s12_b1_x1, s12_b1_x2);
  xor (s12_b2_x0, d0_t1236, d0_t0157, d1_t6, d1_t0236);
  xor (s12_b2_x1, d2_t234, d2_t0126, d3_t2, d4_t3467);
  xor (s12_b2_x2, d4_t04, d5_t0, d5_t1, d6_t2);
  xor (s12_b2_x3, d6_t016, d7_t0, s12_b2_x0, s12_b2_x1);
  xor (s12_b2, s12_b2_x2, s12_b2_x3);
  xor (s12_b3_x0, d0_t1, d0_t4, d1_t047, d1_t37);
  xor (s12_b3_x1, d2_t7, d2_t0456, d3_t3, d4_t0167);
  xor (s12_b3_x2, d4_t2356, d5_t3, d5_t4567, d6_t1257);
  xor (s12_b3_x3, d6_t2345, d7_t1, d7_t1357, s12_b3_x0);
  xor (s12_b3, s12_b3_x1, s12_b3_x2, s12_b3_x3);
  xor (s12_b4_x0, d0_t2456, d0_t347, d1_t4, d1_t5);
  xor (s12_b4_x1, d2_t257, d3_t4, d4_t0156, d5_t0123);
  xor (s12_b4_x2, d6_t05, d7_t0156, d7_t0347, s12_b4_x0);
  xor (s12_b4, s12_b4_x1, s12_b4_x2);
  xor (s12_b5_x0, d0_t4, d0_t0367, d1_t2, d1_t256);
  xor (s12_b5_x1, d2_t36, d3_t5, d4_t2, d4_t0167);
  xor (s12_b5_x2, d5_t0, d5_t1234, d6_t0, d6_t016);
  xor (s12_b5_x3, d7_t2356, d7_t0347, s12_b5_x0, s12_b5_x1);
  xor (s12_b5, s12_b5_x2, s12_b5_x3);
  xor (s12_b6_x0, d0_t1457, d1_t1, d1_t167, d2_t047);
  xor (s12_b6_x1, d3_t6, d4_t7, d4_t0123, d5_t1345);
  xor (s12_b6_x2, d5_t02, d6_t6, d6_t0267, d7_t1);
  xor (s12_b6, d7_t3567, s12_b6_x0, s12_b6_x1, s12_b6_x2);
  xor (s12_b7_x0, d0_t2, d0_t56, d1_t0, d1_t7);
  xor (s12_b7_x1, d2_t015, d3_t7, d4_t1234, d5_t2345);
  xor (s12_b7_x2, d5_t016, d6_t1, d6_t3, d7_t7);
  xor (s12_b7, d7_t0246, s12_b7_x0, s12_b7_x1, s12_b7_x2);

  wire s13_b0_x0, s13_b0_x1, s13_b0_x2, s13_b0_x3, s13_b0, s13_b1_x0, s13_b1_x1, s13_b1_x2, s13_b1,
    s13_b2_x0, s13_b2_x1, s13_b2_x2, s13_b2_x3, s13_b2, s13_b3_x0, s13_b3_x1, s13_b3_x2, s13_b3_x3,
    s13_b3, s13_b4_x0, s13_b4_x1, s13_b4_x2, s13_b4, s13_b5_x0, s13_b5_x1, s13_b5_x2, s13_b5,
    s13_b6_x0, s13_b6_x1, s13_b6_x2, s13_b6, s13_b7_x0, s13_b7_x1, s13_b7_x2, s13_b7_x3, s13_b7;
  xor (s13_b0_x0, d0_t4, d0_t0367, d1_t1, d1_t167);
  xor (s13_b0_x1, d2_t015, d3_t0, d4_t3, d4_t1456);
  xor (s13_b0_x2, d5_t3567, d5_t24, d6_t0, d6_t1257);
  xor (s13_b0_x3, d7_t2, d7_t1357, s13_b0_x0, s13_b0_x1);
  xor (s13_b0, s13_b0_x2, s13_b0_x3);
  xor (s13_b1_x0, d0_t1457, d1_t0, d1_t7, d2_t0126);
  xor (s13_b1_x1, d3_t1, d4_t3467, d4_t235, d5_t0167);
  xor (s13_b1_x2, d5_t1345, d6_t6, d6_t0123, d7_t2346);
  xor (s13_b1, s13_b1_x0, s13_b1_x1, s13_b1_x2);
  xor (s13_b2_x0, d0_t0367, d0_t2456, d1_t0, d1_t167);
  xor (s13_b2_x1, d2_t1237, d2_t015, d3_t2, d4_t5);
  xor (s13_b2_x2, d4_t1457, d5_t0, d5_t0123, d6_t0);
  xor (s13_b2_x3, d6_t0345, d7_t124, s13_b2_x0, s13_b2_x1);
  xor (s13_b2, s13_b2_x2, s13_b2_x3);
  xor (s13_b3_x0, d0_t0, d0_t0157, d1_t0, d1_t0126);
  xor (s13_b3_x1, d2_t6, d2_t345, d3_t3, d4_t6);
  xor (s13_b3_x2, d4_t1234, d5_t0457, d5_t46, d6_t0);
  xor (s13_b3_x3, d6_t1234, d6_t0367, d7_t1, d7_t7);
  xor (s13_b3, s13_b3_x0, s13_b3_x1, s13_b3_x2, s13_b3_x3);
  xor (s13_b4_x0, d0_t0, d0_t2347, d1_t0, d1_t0236);
  xor (s13_b4_x1, d2_t1467, d3_t4, d4_t2, d4_t0167);
  xor (s13_b4_x2, d5_t1345, d5_t02, d6_t1, d6_t3);
  xor (s13_b4, d7_t1357, s13_b4_x0, s13_b4_x1, s13_b4_x2);
  xor (s13_b5_x0, d0_t0157, d0_t347, d1_t4, d1_t37);
  xor (s13_b5_x1, d2_t257, d3_t5, d4_t7, d4_t0123);
  xor (s13_b5_x2, d5_t2345, d5_t016, d6_t1, d6_t124);
  xor (s13_b5, d7_t0246, s13_b5_x0, s13_b5_x1, s13_b5_x2);
  xor (s13_b6_x0, d0_t1, d0_t2456, d1_t4, d1_t5);
  xor (s13_b6_x1, d2_t36, d3_t6, d4_t1234, d5_t2345);
  xor (s13_b6_x2, d5_t0167, d6_t3, d6_t05, d7_t0);
  xor (s13_b6, d7_t1357, s13_b6_x0, s13_b6_x1, s13_b6_x2);
  xor (s13_b7_x0, d0_t2456, d0_t347, d1_t2, d1_t256);
  xor (s13_b7_x1, d2_t047, d3_t7, d4_t235, d4_t04);
  xor (s13_b7_x2, d5_t3567, d5_t124, d6_t4, d6_t016);
  xor (s13_b7_x3, d7_t1, d7_t0246, s13_b7_x0, s13_b7_x1);
  xor (s13_b7, s13_b7_x2, s13_b7_x3);

  wire s14_b0_x0, s14_b0_x1, s14_b0_x2, s14_b0_x3, s14_b0, s14_b1_x0, s14_b1_x1, s14_b1_x2, s14_b1,
    s14_b2_x0, s14_b2_x1, s14_b2_x2, s14_b2, s14_b3_x0, s14_b3_x1, s14_b3_x2, s14_b3_x3, s14_b3,
    s14_b4_x0, s14_b4_x1, s14_b4_x2, s14_b4_x3, s14_b4, s14_b5_x0, s14_b5_x1, s14_b5_x2, s14_b5,
    s14_b6_x0, s14_b6_x1, s14_b6_x2, s14_b6, s14_b7_x0, s14_b7_x1, s14_b7_x2, s14_b7_x3, s14_b7;
  xor (s14_b0_x0, d0_t0157, d0_t347, d1_t4, d1_t5);
  xor (s14_b0_x1, d2_t047, d3_t0, d4_t3467, d4_t235);
  xor (s14_b0_x2, d5_t1, d5_t4567, d6_t1, d6_t2345);
  xor (s14_b0_x3, d7_t2, d7_t2567, s14_b0_x0, s14_b0_x1);
  xor (s14_b0, s14_b0_x2, s14_b0_x3);
  xor (s14_b1_x0, d0_t1, d0_t2456, d1_t2, d1_t256);
  xor (s14_b1_x1, d2_t015, d3_t1, d4_t3567, d5_t4567);
  xor (s14_b1_x2, d5_t24, d6_t1234, d6_t0156, d7_t067);
  xor (s14_b1, s14_b1_x0, s14_b1_x1, s14_b1_x2);
  xor (s14_b2_x0, d0_t2456, d0_t0157, d1_t2345, d1_t2367);
  xor (s14_b2_x1, d2_t2, d2_t1467, d3_t2, d4_t2);
  xor (s14_b2_x2, d4_t5, d5_t1345, d6_t0, d6_t0267);
  xor (s14_b2, d7_t0156, s14_b2_x0, s14_b2_x1, s14_b2_x2);
  xor (s14_b3_x0, d0_t3, d0_t2347, d1_t0467, d2_t2);
  xor (s14_b3_x1, d2_t345, d3_t3, d4_t0123, d4_t1457);
  xor (s14_b3_x2, d5_t0, d5_t0127, d6_t4, d6_t1257);
  xor (s14_b3_x3, d7_t1, d7_t2567, d7_t067, s14_b3_x0);
  xor (s14_b3, s14_b3_x1, s14_b3_x2, s14_b3_x3);
  xor (s14_b4_x0, d0_t6, d0_t0146, d1_t1, d1_t047);
  xor (s14_b4_x1, d2_t1, d2_t0156, d2_t37, d3_t4);
  xor (s14_b4_x2, d4_t7, d4_t0123, d5_t2345, d5_t0167);
  xor (s14_b4_x3, d6_t4, d6_t016, d7_t2, d7_t1357);
  xor (s14_b4, s14_b4_x0, s14_b4_x1, s14_b4_x2, s14_b4_x3);
  xor (s14_b5_x0, d0_t0125, d1_t1345, d1_t234, d2_t1467);
  xor (s14_b5_x1, d3_t5, d4_t1234, d5_t3567, d5_t124);
  xor (s14_b5_x2, d6_t0, d6_t1257, d7_t2346, s14_b5_x0);
  xor (s14_b5, s14_b5_x1, s14_b5_x2);
  xor (s14_b6_x0, d0_t1236, d1_t0, d1_t0236, d2_t257);
  xor (s14_b6_x1, d3_t6, d4_t235, d4_t04, d5_t3567);
  xor (s14_b6_x2, d5_t24, d6_t6, d6_t0123, d7_t2567);
  xor (s14_b6, d7_t2346, s14_b6_x0, s14_b6_x1, s14_b6_x2);
  xor (s14_b7_x0, d0_t0, d0_t2347, d1_t4, d1_t37);
  xor (s14_b7_x1, d2_t36, d3_t7, d4_t3, d4_t1456);
  xor (s14_b7_x2, d5_t0167, d5_t1345, d6_t0345, d6_t1257);
  xor (s14_b7_x3, d7_t7, d7_t4567, s14_b7_x0, s14_b7_x1);
  xor (s14_b7, s14_b7_x2, s14_b7_x3);

  wire s15_b0_x0, s15_b0_x1, s15_b0_x2, s15_b0, s15_b1_x0, s15_b1_x1, s15_b1_x2, s15_b1, s15_b2_x0,
    s15_b2_x1, s15_b2_x2, s15_b2_x3, s15_b2, s15_b3_x0, s15_b3_x1, s15_b3_x2, s15_b3_x3, s15_b3_x4,
    s15_b3, s15_b4_x0, s15_b4_x1, s15_b4_x2, s15_b4_x3, s15_b4, s15_b5_x0, s15_b5_x1, s15_b5_x2,
    s15_b5_x3, s15_b5, s15_b6_x0, s15_b6_x1, s15_b6_x2, s15_b6_x3, s15_b6, s15_b7_x0, s15_b7_x1,
    s15_b7_x2, s15_b7_x3, s15_b7;
  xor (s15_b0_x0, d0_t0125, d1_t0, d1_t0236, d2_t36);
  xor (s15_b0_x1, d3_t0, d4_t3567, d5_t5, d5_t3567);
  xor (s15_b0_x2, d6_t2345, d6_t0367, d7_t2, d7_t3);
  xor (s15_b0, s15_b0_x0, s15_b0_x1, s15_b0_x2);
  xor (s15_b1_x0, d0_t1236, d1_t4, d1_t37, d2_t047);
  xor (s15_b1_x1, d3_t1, d4_t3, d4_t3467, d5_t4);
  xor (s15_b1_x2, d5_t7, d6_t1, d6_t3567, d7_t3);
  xor (s15_b1, d7_t4, s15_b1_x0, s15_b1_x1, s15_b1_x2);
  xor (s15_b2_x0, d0_t3, d0_t1457, d1_t3, d1_t2456);
  xor (s15_b2_x1, d2_t3, d2_t0156, d3_t2, d4_t04);
  xor (s15_b2_x2, d4_t346, d5_t0, d5_t3567, d6_t5);
  xor (s15_b2_x3, d7_t2356, d7_t046, s15_b2_x0, s15_b2_x1);
  xor (s15_b2, s15_b2_x2, s15_b2_x3);
  xor (s15_b3_x0, d0_t0, d0_t0146, d1_t4, d1_t257);
  xor (s15_b3_x1, d2_t4, d2_t1237, d3_t3, d4_t0);
  xor (s15_b3_x2, d4_t3, d4_t1456, d5_t2, d5_t1234);
  xor (s15_b3_x3, d6_t2, d6_t0457, d7_t0, d7_t4567);
  xor (s15_b3_x4, d7_t0127, s15_b3_x0, s15_b3_x1, s15_b3_x2);
  xor (s15_b3, s15_b3_x3, s15_b3_x4);
  xor (s15_b4_x0, d0_t1, d0_t7, d1_t2, d1_t5);
  xor (s15_b4_x1, d2_t0, d2_t2, d2_t0456, d3_t4);
  xor (s15_b4_x2, d4_t1234, d5_t3567, d5_t24, d6_t0345);
  xor (s15_b4_x3, d6_t1257, d7_t2, d7_t2567, s15_b4_x0);
  xor (s15_b4, s15_b4_x1, s15_b4_x2, s15_b4_x3);
  xor (s15_b5_x0, d0_t2, d1_t2, d1_t0236, d2_t1);
  xor (s15_b5_x1, d2_t0156, d2_t37, d3_t5, d4_t235);
  xor (s15_b5_x2, d4_t04, d5_t0167, d5_t1345, d6_t1);
  xor (s15_b5_x3, d6_t2345, d7_t067, s15_b5_x0, s15_b5_x1);
  xor (s15_b5, s15_b5_x2, s15_b5_x3);
  xor (s15_b6_x0, d0_t0, d0_t3, d1_t1, d1_t047);
  xor (s15_b6_x1, d2_t1467, d3_t6, d4_t3, d4_t1456);
  xor (s15_b6_x2, d5_t1, d5_t4567, d6_t1234, d6_t0156);
  xor (s15_b6_x3, d7_t2, d7_t0127, s15_b6_x0, s15_b6_x1);
  xor (s15_b6, s15_b6_x2, s15_b6_x3);
  xor (s15_b7_x0, d0_t6, d0_t0146, d1_t1345, d1_t234);
  xor (s15_b7_x1, d2_t257, d3_t7, d4_t3467, d4_t235);
  xor (s15_b7_x2, d5_t4567, d5_t24, d6_t1, d6_t3);
  xor (s15_b7_x3, d6_t4567, d7_t1, d7_t2, s15_b7_x0);
  xor (s15_b7, s15_b7_x1, s15_b7_x2, s15_b7_x3);

  wire [M-1:0] s0 = {s0_b7, s0_b6, s0_b5, s0_b4, s0_b3, s0_b2, s0_b1, s0_b0};
  wire [M-1:0] s1 = {s1_b7, s1_b6, s1_b5, s1_b4, s1_b3, s1_b2, s1_b1, s1_b0};
  wire [M-1:0] s2 = {s2_b7, s2_b6, s2_b5, s2_b4, s2_b3, s2_b2, s2_b1, s2_b0};
  wire [M-1:0] s3 = {s3_b7, s3_b6, s3_b5, s3_b4, s3_b3, s3_b2, s3_b1, s3_b0};
  wire [M-1:0] s4 = {s4_b7, s4_b6, s4_b5, s4_b4, s4_b3, s4_b2, s4_b1, s4_b0};
  wire [M-1:0] s5 = {s5_b7, s5_b6, s5_b5, s5_b4, s5_b3, s5_b2, s5_b1, s5_b0};
  wire [M-1:0] s6 = {s6_b7, s6_b6, s6_b5, s6_b4, s6_b3, s6_b2, s6_b1, s6_b0};
  wire [M-1:0] s7 = {s7_b7, s7_b6, s7_b5, s7_b4, s7_b3, s7_b2, s7_b1, s7_b0};
  wire [M-1:0] s8 = {s8_b7, s8_b6, s8_b5, s8_b4, s8_b3, s8_b2, s8_b1, s8_b0};
  wire [M-1:0] s9 = {s9_b7, s9_b6, s9_b5, s9_b4, s9_b3, s9_b2, s9_b1, s9_b0};
  wire [M-1:0] s10 = {s10_b7, s10_b6, s10_b5, s10_b4, s10_b3, s10_b2, s10_b1, s10_b0};
  wire [M-1:0] s11 = {s11_b7, s11_b6, s11_b5, s11_b4, s11_b3, s11_b2, s11_b1, s11_b0};
  wire [M-1:0] s12 = {s12_b7, s12_b6, s12_b5, s12_b4, s12_b3, s12_b2, s12_b1, s12_b0};
  wire [M-1:0] s13 = {s13_b7, s13_b6, s13_b5, s13_b4, s13_b3, s13_b2, s13_b1, s13_b0};
  wire [M-1:0] s14 = {s14_b7, s14_b6, s14_b5, s14_b4, s14_b3, s14_b2, s14_b1, s14_b0};
  wire [M-1:0] s15 = {s15_b7, s15_b6, s15_b5, s15_b4, s15_b3, s15_b2, s15_b1, s15_b0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @(posedge clk) outputs <= {s15, s14, s13, s12, s11, s10, s9, s8, s7, s6, s5, s4, s3, s2, s1, s0};

endmodule

`default_nettype wire
