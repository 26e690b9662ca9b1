// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Chien search sums. Lane i adds the error locator's terms l<j>, each advanced by i - 203
// positions.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 2.

module dvb_x8_chien_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 9,
  parameter OUTPUTS = 8,
  parameter LATENCY = 2,
  parameter BEATS = 26
) (
  input  wire clk,
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_chien_net_is_fixed_at_generation error (); end
    if (INPUTS != 9) begin : g_check_inputs INPUTS_of_chien_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 8) begin : g_check_outputs OUTPUTS_of_chien_net_is_fixed_at_generation error (); end
    if (LATENCY != 2) begin : g_check_latency LATENCY_of_chien_net_is_fixed_at_generation error (); end
    if (BEATS != 26) begin : g_check_beats BEATS_of_chien_net_is_fixed_at_generation error (); end
  endgenerate

  localparam M = 8;

  wire l0_b0 = inputs[0];
  wire l0_b1 = inputs[1];
  wire l0_b2 = inputs[2];
  wire l0_b3 = inputs[3];
  wire l0_b4 = inputs[4];
  wire l0_b5 = inputs[5];
  wire l0_b6 = inputs[6];
  wire l0_b7 = inputs[7];

  wire l1_b0 = inputs[8];
  wire l1_b1 = inputs[9];
  wire l1_b2 = inputs[10];
  wire l1_b3 = inputs[11];
  wire l1_b4 = inputs[12];
  wire l1_b5 = inputs[13];
  wire l1_b6 = inputs[14];
  wire l1_b7 = inputs[15];

  wire l2_b0 = inputs[16];
  wire l2_b1 = inputs[17];
  wire l2_b2 = inputs[18];
  wire l2_b3 = inputs[19];
  wire l2_b4 = inputs[20];
  wire l2_b5 = inputs[21];
  wire l2_b6 = inputs[22];
  wire l2_b7 = inputs[23];

  wire l3_b0 = inputs[24];
  wire l3_b1 = inputs[25];
  wire l3_b2 = inputs[26];
  wire l3_b3 = inputs[27];
  wire l3_b4 = inputs[28];
  wire l3_b5 = inputs[29];
  wire l3_b6 = inputs[30];
  wire l3_b7 = inputs[31];

  wire l4_b0 = inputs[32];
  wire l4_b1 = inputs[33];
  wire l4_b2 = inputs[34];
  wire l4_b3 = inputs[35];
  wire l4_b4 = inputs[36];
  wire l4_b5 = inputs[37];
  wire l4_b6 = inputs[38];
  wire l4_b7 = inputs[39];

  wire l5_b0 = inputs[40];
  wire l5_b1 = inputs[41];
  wire l5_b2 = inputs[42];
  wire l5_b3 = inputs[43];
  wire l5_b4 = inputs[44];
  wire l5_b5 = inputs[45];
  wire l5_b6 = inputs[46];
  wire l5_b7 = inputs[47];

  wire l6_b0 = inputs[48];
  wire l6_b1 = inputs[49];
  wire l6_b2 = inputs[50];
  wire l6_b3 = inputs[51];
  wire l6_b4 = inputs[52];
  wire l6_b5 = inputs[53];
  wire l6_b6 = inputs[54];
  wire l6_b7 = inputs[55];

  wire l7_b0 = inputs[56];
  wire l7_b1 = inputs[57];
  wire l7_b2 = inputs[58];
  wire l7_b3 = inputs[59];
  wire l7_b4 = inputs[60];
  wire l7_b5 = inputs[61];
  wire l7_b6 = inputs[62];
  wire l7_b7 = inputs[63];

  wire l8_b0 = inputs[64];
  wire l8_b1 = inputs[65];
  wire l8_b2 = inputs[66];
  wire l8_b3 = inputs[67];
  wire l8_b4 = inputs[68];
  wire l8_b5 = inputs[69];
  wire l8_b6 = inputs[70];
  wire l8_b7 = inputs[71];

  // Shared XOR terms. A name ends in the bits that it adds, one hex digit each.

  wire l0_t03_d, l0_t014_d, l0_t0125_d, l0_t1345_d, l0_t1236_d, l0_t2456_d, l0_t0347_d, l0_t1457_d,
    l0_t3567_d;
  xor (l0_t03_d, l0_b0, l0_b3);
  xor (l0_t014_d, l0_b0, l0_b1, l0_b4);
  xor (l0_t0125_d, l0_b0, l0_b1, l0_b2, l0_b5);
  xor (l0_t1345_d, l0_b1, l0_b3, l0_b4, l0_b5);
  xor (l0_t1236_d, l0_b1, l0_b2, l0_b3, l0_b6);
  xor (l0_t2456_d, l0_b2, l0_b4, l0_b5, l0_b6);
  xor (l0_t0347_d, l0_b0, l0_b3, l0_b4, l0_b7);
  xor (l0_t1457_d, l0_b1, l0_b4, l0_b5, l0_b7);
  xor (l0_t3567_d, l0_b3, l0_b5, l0_b6, l0_b7);

  reg l0_t0, l0_t1, l0_t2, l0_t03, l0_t4, l0_t014, l0_t5, l0_t0125, l0_t1345, l0_t6, l0_t1236,
    l0_t2456, l0_t7, l0_t0347, l0_t1457, l0_t3567;
  always @(posedge clk) begin
    l0_t0 <= l0_b0;
    l0_t1 <= l0_b1;
    l0_t2 <= l0_b2;
    l0_t03 <= l0_t03_d;
    l0_t4 <= l0_b4;
    l0_t014 <= l0_t014_d;
    l0_t5 <= l0_b5;
    l0_t0125 <= l0_t0125_d;
    l0_t1345 <= l0_t1345_d;
    l0_t6 <= l0_b6;
    l0_t1236 <= l0_t1236_d;
    l0_t2456 <= l0_t2456_d;
    l0_t7 <= l0_b7;
    l0_t0347 <= l0_t0347_d;
    l0_t1457 <= l0_t1457_d;
    l0_t3567 <= l0_t3567_d;
  end

  wire l1_t0245_d, l1_t026_d, l1_t0236_d, l1_t1346_d, l1_t0456_d, l1_t2456_d, l1_t0137_d, l1_t1347_d,
    l1_t2347_d, l1_t0167_d, l1_t4567_d;
  xor (l1_t0245_d, l1_b0, l1_b2, l1_b4, l1_b5);
  xor (l1_t026_d, l1_b0, l1_b2, l1_b6);
  xor (l1_t0236_d, l1_b0, l1_b2, l1_b3, l1_b6);
  xor (l1_t1346_d, l1_b1, l1_b3, l1_b4, l1_b6);
  xor (l1_t0456_d, l1_b0, l1_b4, l1_b5, l1_b6);
  xor (l1_t2456_d, l1_b2, l1_b4, l1_b5, l1_b6);
  xor (l1_t0137_d, l1_b0, l1_b1, l1_b3, l1_b7);
  xor (l1_t1347_d, l1_b1, l1_b3, l1_b4, l1_b7);
  xor (l1_t2347_d, l1_b2, l1_b3, l1_b4, l1_b7);
  xor (l1_t0167_d, l1_b0, l1_b1, l1_b6, l1_b7);
  xor (l1_t4567_d, l1_b4, l1_b5, l1_b6, l1_b7);

  reg l1_t0, l1_t1, l1_t2, l1_t3, l1_t4, l1_t5, l1_t0245, l1_t6, l1_t026, l1_t0236, l1_t1346,
    l1_t0456, l1_t2456, l1_t7, l1_t0137, l1_t1347, l1_t2347, l1_t0167, l1_t4567;
  always @(posedge clk) begin
    l1_t0 <= l1_b0;
    l1_t1 <= l1_b1;
    l1_t2 <= l1_b2;
    l1_t3 <= l1_b3;
    l1_t4 <= l1_b4;
    l1_t5 <= l1_b5;
    l1_t0245 <= l1_t0245_d;
    l1_t6 <= l1_b6;
    l1_t026 <= l1_t026_d;
    l1_t0236 <= l1_t0236_d;
    l1_t1346 <= l1_t1346_d;
    l1_t0456 <= l1_t0456_d;
    l1_t2456 <= l1_t2456_d;
    l1_t7 <= l1_b7;
    l1_t0137 <= l1_t0137_d;
    l1_t1347 <= l1_t1347_d;
    l1_t2347 <= l1_t2347_d;
    l1_t0167 <= l1_t0167_d;
    l1_t4567 <= l1_t4567_d;
  end

  wire l2_t35_d, l2_t135_d, l2_t136_d, l2_t046_d, l2_t146_d, l2_t246_d, l2_t1346_d, l2_t247_d,
    l2_t0247_d, l2_t157_d, l2_t0257_d, l2_t0357_d, l2_t1567_d;
  xor (l2_t35_d, l2_b3, l2_b5);
  xor (l2_t135_d, l2_b1, l2_b3, l2_b5);
  xor (l2_t136_d, l2_b1, l2_b3, l2_b6);
  xor (l2_t046_d, l2_b0, l2_b4, l2_b6);
  xor (l2_t146_d, l2_b1, l2_b4, l2_b6);
  xor (l2_t246_d, l2_b2, l2_b4, l2_b6);
  xor (l2_t1346_d, l2_b1, l2_b3, l2_b4, l2_b6);
  xor (l2_t247_d, l2_b2, l2_b4, l2_b7);
  xor (l2_t0247_d, l2_b0, l2_b2, l2_b4, l2_b7);
  xor (l2_t157_d, l2_b1, l2_b5, l2_b7);
  xor (l2_t0257_d, l2_b0, l2_b2, l2_b5, l2_b7);
  xor (l2_t0357_d, l2_b0, l2_b3, l2_b5, l2_b7);
  xor (l2_t1567_d, l2_b1, l2_b5, l2_b6, l2_b7);

  reg l2_t0, l2_t1, l2_t2, l2_t3, l2_t4, l2_t5, l2_t35, l2_t135, l2_t6, l2_t136, l2_t046, l2_t146,
    l2_t246, l2_t1346, l2_t7, l2_t247, l2_t0247, l2_t157, l2_t0257, l2_t0357, l2_t1567;
  always @(posedge clk) begin
    l2_t0 <= l2_b0;
    l2_t1 <= l2_b1;
    l2_t2 <= l2_b2;
    l2_t3 <= l2_b3;
    l2_t4 <= l2_b4;
    l2_t5 <= l2_b5;
    l2_t35 <= l2_t35_d;
    l2_t135 <= l2_t135_d;
    l2_t6 <= l2_b6;
    l2_t136 <= l2_t136_d;
    l2_t046 <= l2_t046_d;
    l2_t146 <= l2_t146_d;
    l2_t246 <= l2_t246_d;
    l2_t1346 <= l2_t1346_d;
    l2_t7 <= l2_b7;
    l2_t247 <= l2_t247_d;
    l2_t0247 <= l2_t0247_d;
    l2_t157 <= l2_t157_d;
    l2_t0257 <= l2_t0257_d;
    l2_t0357 <= l2_t0357_d;
    l2_t1567 <= l2_t1567_d;
  end

  wire l3_t14_d, l3_t0126_d, l3_t2346_d, l3_t456_d, l3_t017_d, l3_t1357_d, l3_t3457_d, l3_t067_d,
    l3_t567_d;
  xor (l3_t14_d, l3_b1, l3_b4);
  xor (l3_t0126_d, l3_b0, l3_b1, l3_b2, l3_b6);
  xor (l3_t2346_d, l3_b2, l3_b3, l3_b4, l3_b6);
  xor (l3_t456_d, l3_b4, l3_b5, l3_b6);
  xor (l3_t017_d, l3_b0, l3_b1, l3_b7);
  xor (l3_t1357_d, l3_b1, l3_b3, l3_b5, l3_b7);
  xor (l3_t3457_d, l3_b3, l3_b4, l3_b5, l3_b7);
  xor (l3_t067_d, l3_b0, l3_b6, l3_b7);
  xor (l3_t567_d, l3_b5, l3_b6, l3_b7);

  reg l3_t0, l3_t1, l3_t2, l3_t3, l3_t4, l3_t14, l3_t6, l3_t0126, l3_t2346, l3_t456, l3_t7, l3_t017,
    l3_t1357, l3_t3457, l3_t067, l3_t567;
  always @(posedge clk) begin
    l3_t0 <= l3_b0;
    l3_t1 <= l3_b1;
    l3_t2 <= l3_b2;
    l3_t3 <= l3_b3;
    l3_t4 <= l3_b4;
    l3_t14 <= l3_t14_d;
    l3_t6 <= l3_b6;
    l3_t0126 <= l3_t0126_d;
    l3_t2346 <= l3_t2346_d;
    l3_t456 <= l3_t456_d;
    l3_t7 <= l3_b7;
    l3_t017 <= l3_t017_d;
    l3_t1357 <= l3_t1357_d;
    l3_t3457 <= l3_t3457_d;
    l3_t067 <= l3_t067_d;
    l3_t567 <= l3_t567_d;
  end

  reg l4_t0, l4_t1, l4_t2, l4_t3, l4_t4, l4_t5, l4_t6, l4_t7;
  always @(posedge clk) begin
    l4_t0 <= l4_b0;
    l4_t1 <= l4_b1;
    l4_t2 <= l4_b2;
    l4_t3 <= l4_b3;
    l4_t4 <= l4_b4;
    l4_t5 <= l4_b5;
    l4_t6 <= l4_b6;
    l4_t7 <= l4_b7;
  end

  wire l5_t0346_d, l5_t0356_d, l5_t1356_d, l5_t357_d, l5_t0357_d, l5_t2457_d, l5_t2467_d, l5_t3467_d;
  xor (l5_t0346_d, l5_b0, l5_b3, l5_b4, l5_b6);
  xor (l5_t0356_d, l5_b0, l5_b3, l5_b5, l5_b6);
  xor (l5_t1356_d, l5_b1, l5_b3, l5_b5, l5_b6);
  xor (l5_t357_d, l5_b3, l5_b5, l5_b7);
  xor (l5_t0357_d, l5_b0, l5_b3, l5_b5, l5_b7);
  xor (l5_t2457_d, l5_b2, l5_b4, l5_b5, l5_b7);
  xor (l5_t2467_d, l5_b2, l5_b4, l5_b6, l5_b7);
  xor (l5_t3467_d, l5_b3, l5_b4, l5_b6, l5_b7);

  reg l5_t0, l5_t1, l5_t2, l5_t3, l5_t4, l5_t6, l5_t0346, l5_t0356, l5_t1356, l5_t7, l5_t357,
    l5_t0357, l5_t2457, l5_t2467, l5_t3467;
  always @(posedge clk) begin
    l5_t0 <= l5_b0;
    l5_t1 <= l5_b1;
    l5_t2 <= l5_b2;
    l5_t3 <= l5_b3;
    l5_t4 <= l5_b4;
    l5_t6 <= l5_b6;
    l5_t0346 <= l5_t0346_d;
    l5_t0356 <= l5_t0356_d;
    l5_t1356 <= l5_t1356_d;
    l5_t7 <= l5_b7;
    l5_t357 <= l5_t357_d;
    l5_t0357 <= l5_t0357_d;
    l5_t2457 <= l5_t2457_d;
    l5_t2467 <= l5_t2467_d;
    l5_t3467 <= l5_t3467_d;
  end

  wire l6_t1245_d, l6_t0345_d, l6_t2345_d, l6_t0256_d, l6_t2356_d, l6_t0237_d, l6_t1347_d, l6_t1357_d,
    l6_t0457_d, l6_t167_d, l6_t1267_d, l6_t3467_d, l6_t1567_d;
  xor (l6_t1245_d, l6_b1, l6_b2, l6_b4, l6_b5);
  xor (l6_t0345_d, l6_b0, l6_b3, l6_b4, l6_b5);
  xor (l6_t2345_d, l6_b2, l6_b3, l6_b4, l6_b5);
  xor (l6_t0256_d, l6_b0, l6_b2, l6_b5, l6_b6);
  xor (l6_t2356_d, l6_b2, l6_b3, l6_b5, l6_b6);
  xor (l6_t0237_d, l6_b0, l6_b2, l6_b3, l6_b7);
  xor (l6_t1347_d, l6_b1, l6_b3, l6_b4, l6_b7);
  xor (l6_t1357_d, l6_b1, l6_b3, l6_b5, l6_b7);
  xor (l6_t0457_d, l6_b0, l6_b4, l6_b5, l6_b7);
  xor (l6_t167_d, l6_b1, l6_b6, l6_b7);
  xor (l6_t1267_d, l6_b1, l6_b2, l6_b6, l6_b7);
  xor (l6_t3467_d, l6_b3, l6_b4, l6_b6, l6_b7);
  xor (l6_t1567_d, l6_b1, l6_b5, l6_b6, l6_b7);

  reg l6_t0, l6_t1, l6_t2, l6_t3, l6_t4, l6_t1245, l6_t0345, l6_t2345, l6_t6, l6_t0256, l6_t2356,
    l6_t7, l6_t0237, l6_t1347, l6_t1357, l6_t0457, l6_t167, l6_t1267, l6_t3467, l6_t1567;
  always @(posedge clk) begin
    l6_t0 <= l6_b0;
    l6_t1 <= l6_b1;
    l6_t2 <= l6_b2;
    l6_t3 <= l6_b3;
    l6_t4 <= l6_b4;
    l6_t1245 <= l6_t1245_d;
    l6_t0345 <= l6_t0345_d;
    l6_t2345 <= l6_t2345_d;
    l6_t6 <= l6_b6;
    l6_t0256 <= l6_t0256_d;
    l6_t2356 <= l6_t2356_d;
    l6_t7 <= l6_b7;
    l6_t0237 <= l6_t0237_d;
    l6_t1347 <= l6_t1347_d;
    l6_t1357 <= l6_t1357_d;
    l6_t0457 <= l6_t0457_d;
    l6_t167 <= l6_t167_d;
    l6_t1267 <= l6_t1267_d;
    l6_t3467 <= l6_t3467_d;
    l6_t1567 <= l6_t1567_d;
  end

  wire l7_t0125_d, l7_t1235_d, l7_t0346_d, l7_t1346_d, l7_t356_d, l7_t2356_d, l7_t0127_d, l7_t047_d,
    l7_t0147_d, l7_t1357_d, l7_t2367_d, l7_t467_d, l7_t1567_d;
  xor (l7_t0125_d, l7_b0, l7_b1, l7_b2, l7_b5);
  xor (l7_t1235_d, l7_b1, l7_b2, l7_b3, l7_b5);
  xor (l7_t0346_d, l7_b0, l7_b3, l7_b4, l7_b6);
  xor (l7_t1346_d, l7_b1, l7_b3, l7_b4, l7_b6);
  xor (l7_t356_d, l7_b3, l7_b5, l7_b6);
  xor (l7_t2356_d, l7_b2, l7_b3, l7_b5, l7_b6);
  xor (l7_t0127_d, l7_b0, l7_b1, l7_b2, l7_b7);
  xor (l7_t047_d, l7_b0, l7_b4, l7_b7);
  xor (l7_t0147_d, l7_b0, l7_b1, l7_b4, l7_b7);
  xor (l7_t1357_d, l7_b1, l7_b3, l7_b5, l7_b7);
  xor (l7_t2367_d, l7_b2, l7_b3, l7_b6, l7_b7);
  xor (l7_t467_d, l7_b4, l7_b6, l7_b7);
  xor (l7_t1567_d, l7_b1, l7_b5, l7_b6, l7_b7);

  reg l7_t0, l7_t1, l7_t2, l7_t3, l7_t4, l7_t5, l7_t0125, l7_t1235, l7_t6, l7_t0346, l7_t1346,
    l7_t356, l7_t2356, l7_t7, l7_t0127, l7_t047, l7_t0147, l7_t1357, l7_t2367, l7_t467, l7_t1567;
  always @(posedge clk) begin
    l7_t0 <= l7_b0;
    l7_t1 <= l7_b1;
    l7_t2 <= l7_b2;
    l7_t3 <= l7_b3;
    l7_t4 <= l7_b4;
    l7_t5 <= l7_b5;
    l7_t0125 <= l7_t0125_d;
    l7_t1235 <= l7_t1235_d;
    l7_t6 <= l7_b6;
    l7_t0346 <= l7_t0346_d;
    l7_t1346 <= l7_t1346_d;
    l7_t356 <= l7_t356_d;
    l7_t2356 <= l7_t2356_d;
    l7_t7 <= l7_b7;
    l7_t0127 <= l7_t0127_d;
    l7_t047 <= l7_t047_d;
    l7_t0147 <= l7_t0147_d;
    l7_t1357 <= l7_t1357_d;
    l7_t2367 <= l7_t2367_d;
    l7_t467 <= l7_t467_d;
    l7_t1567 <= l7_t1567_d;
  end

  wire l8_t0123_d, l8_t24_d, l8_t0135_d, l8_t1245_d, l8_t036_d, l8_t3456_d, l8_t0127_d, l8_t47_d,
    l8_t1467_d, l8_t3567_d;
  xor (l8_t0123_d, l8_b0, l8_b1, l8_b2, l8_b3);
  xor (l8_t24_d, l8_b2, l8_b4);
  xor (l8_t0135_d, l8_b0, l8_b1, l8_b3, l8_b5);
  xor (l8_t1245_d, l8_b1, l8_b2, l8_b4, l8_b5);
  xor (l8_t036_d, l8_b0, l8_b3, l8_b6);
  xor (l8_t3456_d, l8_b3, l8_b4, l8_b5, l8_b6);
  xor (l8_t0127_d, l8_b0, l8_b1, l8_b2, l8_b7);
  xor (l8_t47_d, l8_b4, l8_b7);
  xor (l8_t1467_d, l8_b1, l8_b4, l8_b6, l8_b7);
  xor (l8_t3567_d, l8_b3, l8_b5, l8_b6, l8_b7);

  reg l8_t0, l8_t1, l8_t2, l8_t3, l8_t0123, l8_t4, l8_t24, l8_t5, l8_t0135, l8_t1245, l8_t6, l8_t036,
    l8_t3456, l8_t7, l8_t0127, l8_t47, l8_t1467, l8_t3567;
  always @(posedge clk) begin
    l8_t0 <= l8_b0;
    l8_t1 <= l8_b1;
    l8_t2 <= l8_b2;
    l8_t3 <= l8_b3;
    l8_t0123 <= l8_t0123_d;
    l8_t4 <= l8_b4;
    l8_t24 <= l8_t24_d;
    l8_t5 <= l8_b5;
    l8_t0135 <= l8_t0135_d;
    l8_t1245 <= l8_t1245_d;
    l8_t6 <= l8_b6;
    l8_t036 <= l8_t036_d;
    l8_t3456 <= l8_t3456_d;
    l8_t7 <= l8_b7;
    l8_t0127 <= l8_t0127_d;
    l8_t47 <= l8_t47_d;
    l8_t1467 <= l8_t1467_d;
    l8_t3567 <= l8_t3567_d;
  end

  // The sums.

  wire sum0_b0_x0, sum0_b0_x1, sum0_b0_x2, sum0_b0_x3, sum0_b0_x4, sum0_b0, sum0_b1_x0, sum0_b1_x1,
    sum0_b1_x2, sum0_b1, sum0_b2_x0, sum0_b2_x1, sum0_b2_x2, sum0_b2_x3, sum0_b2, sum0_b3_x0,
    sum0_b3_x1, sum0_b3_x2, sum0_b3_x3, sum0_b3_x4, sum0_b3, sum0_b4_x0, sum0_b4_x1, sum0_b4_x2,
    sum0_b4_x3, sum0_b4_x4, sum0_b4, sum0_b5_x0, sum0_b5_x1, sum0_b5_x2, sum0_b5_x3, sum0_b5,
    sum0_b6_x0, sum0_b6_x1, sum0_b6_x2, sum0_b6_x3, sum0_b6, sum0_b7_x0, sum0_b7_x1, sum0_b7_x2,
    sum0_b7_x3, sum0_b7;
  xor (sum0_b0_x0, l0_t03, l1_t1, l1_t5, l2_t7);
  xor (sum0_b0_x1, l2_t136, l3_t2, l3_t1357, l4_t0);
  xor (sum0_b0_x2, l5_t4, l5_t6, l6_t2, l6_t0256);
  xor (sum0_b0_x3, l7_t0, l7_t0127, l7_t356, l8_t3);
  xor (sum0_b0_x4, l8_t1467, l8_t0123, sum0_b0_x0, sum0_b0_x1);
  xor (sum0_b0, sum0_b0_x2, sum0_b0_x3, sum0_b0_x4);
  xor (sum0_b1_x0, l0_t014, l1_t026, l2_t0247, l3_t2346);
  xor (sum0_b1_x1, l4_t1, l5_t3, l5_t357, l6_t167);
  xor (sum0_b1_x2, l7_t4, l7_t2367, l8_t3456, l8_t1467);
  xor (sum0_b1, sum0_b1_x0, sum0_b1_x1, sum0_b1_x2);
  xor (sum0_b2_x0, l0_t0125, l0_t03, l1_t0245, l1_t2347);
  xor (sum0_b2_x1, l2_t1, l2_t1567, l3_t2, l3_t14);
  xor (sum0_b2_x2, l4_t2, l5_t0, l5_t4, l6_t7);
  xor (sum0_b2_x3, l6_t0256, l7_t467, l7_t0127, l8_t7);
  xor (sum0_b2, sum0_b2_x0, sum0_b2_x1, sum0_b2_x2, sum0_b2_x3);
  xor (sum0_b3_x0, l0_t5, l0_t2456, l1_t0, l1_t0456);
  xor (sum0_b3_x1, l2_t1346, l2_t046, l3_t0, l3_t017);
  xor (sum0_b3_x2, l4_t3, l5_t1, l5_t3467, l5_t357);
  xor (sum0_b3_x3, l6_t0, l6_t1357, l7_t6, l8_t1);
  xor (sum0_b3_x4, l8_t2, l8_t1467, sum0_b3_x0, sum0_b3_x1);
  xor (sum0_b3, sum0_b3_x2, sum0_b3_x3, sum0_b3_x4);
  xor (sum0_b4_x0, l0_t5, l0_t7, l1_t0, l1_t0167);
  xor (sum0_b4_x1, l2_t1, l2_t247, l2_t136, l3_t1357);
  xor (sum0_b4_x2, l4_t4, l5_t0, l5_t2457, l6_t1245);
  xor (sum0_b4_x3, l7_t1, l7_t2356, l8_t0, l8_t2);
  xor (sum0_b4_x4, l8_t3456, sum0_b4_x0, sum0_b4_x1, sum0_b4_x2);
  xor (sum0_b4, sum0_b4_x3, sum0_b4_x4);
  xor (sum0_b5_x0, l0_t0, l0_t6, l1_t2, l1_t7);
  xor (sum0_b5_x1, l2_t4, l2_t0357, l3_t0126, l3_t14);
  xor (sum0_b5_x2, l4_t5, l5_t1356, l6_t2356, l7_t0127);
  xor (sum0_b5_x3, l7_t1346, l8_t1, l8_t4, l8_t3567);
  xor (sum0_b5, sum0_b5_x0, sum0_b5_x1, sum0_b5_x2, sum0_b5_x3);
  xor (sum0_b6_x0, l0_t1, l0_t7, l1_t3, l2_t5);
  xor (sum0_b6_x1, l2_t146, l3_t0, l3_t1357, l4_t6);
  xor (sum0_b6_x2, l5_t2467, l6_t3467, l7_t1567, l7_t0346);
  xor (sum0_b6_x3, l8_t3567, l8_t0135, l8_t1245, sum0_b6_x0);
  xor (sum0_b6, sum0_b6_x1, sum0_b6_x2, sum0_b6_x3);
  xor (sum0_b7_x0, l0_t2, l1_t0, l1_t4, l2_t6);
  xor (sum0_b7_x1, l2_t0257, l3_t4, l3_t0126, l4_t7);
  xor (sum0_b7_x2, l5_t357, l6_t0, l6_t0457, l7_t0346);
  xor (sum0_b7_x3, l7_t1235, l8_t1, l8_t3567, sum0_b7_x0);
  xor (sum0_b7, sum0_b7_x1, sum0_b7_x2, sum0_b7_x3);

  wire sum1_b0_x0, sum1_b0_x1, sum1_b0_x2, sum1_b0_x3, sum1_b0, sum1_b1_x0, sum1_b1_x1, sum1_b1_x2,
    sum1_b1_x3, sum1_b1, sum1_b2_x0, sum1_b2_x1, sum1_b2_x2, sum1_b2_x3, sum1_b2, sum1_b3_x0,
    sum1_b3_x1, sum1_b3_x2, sum1_b3_x3, sum1_b3, sum1_b4_x0, sum1_b4_x1, sum1_b4_x2, sum1_b4_x3,
    sum1_b4, sum1_b5_x0, sum1_b5_x1, sum1_b5_x2, sum1_b5_x3, sum1_b5, sum1_b6_x0, sum1_b6_x1,
    sum1_b6_x2, sum1_b6, sum1_b7_x0, sum1_b7_x1, sum1_b7_x2, sum1_b7;
  xor (sum1_b0_x0, l0_t2, l0_t0347, l1_t0137, l1_t2347);
  xor (sum1_b0_x1, l2_t135, l3_t2346, l4_t0, l5_t357);
  xor (sum1_b0_x2, l6_t3467, l7_t0127, l7_t1346, l8_t0);
  xor (sum1_b0_x3, l8_t2, l8_t3456, sum1_b0_x0, sum1_b0_x1);
  xor (sum1_b0, sum1_b0_x2, sum1_b0_x3);
  xor (sum1_b1_x0, l0_t0, l0_t1345, l1_t2456, l1_t1346);
  xor (sum1_b1_x1, l2_t246, l3_t3457, l4_t1, l5_t4);
  xor (sum1_b1_x2, l5_t6, l6_t0, l6_t0457, l7_t1567);
  xor (sum1_b1_x3, l7_t0346, l8_t1, l8_t4, l8_t3567);
  xor (sum1_b1, sum1_b1_x0, sum1_b1_x1, sum1_b1_x2, sum1_b1_x3);
  xor (sum1_b2_x0, l0_t0, l0_t1, l0_t3567, l1_t4);
  xor (sum1_b2_x1, l1_t1346, l2_t0357, l2_t135, l3_t2346);
  xor (sum1_b2_x2, l3_t456, l4_t2, l5_t3, l6_t3);
  xor (sum1_b2_x3, l6_t0457, l7_t1357, l8_t3, l8_t7);
  xor (sum1_b2, sum1_b2_x0, sum1_b2_x1, sum1_b2_x2, sum1_b2_x3);
  xor (sum1_b3_x0, l0_t2, l0_t1236, l1_t3, l1_t0137);
  xor (sum1_b3_x1, l2_t2, l2_t35, l3_t2, l4_t3);
  xor (sum1_b3_x2, l5_t4, l5_t0357, l6_t1357, l7_t3);
  xor (sum1_b3_x3, l7_t7, l8_t0, l8_t3456, l8_t24);
  xor (sum1_b3, sum1_b3_x0, sum1_b3_x1, sum1_b3_x2, sum1_b3_x3);
  xor (sum1_b4_x0, l0_t03, l1_t0, l1_t4, l2_t5);
  xor (sum1_b4_x1, l2_t146, l3_t0126, l3_t14, l4_t4);
  xor (sum1_b4_x2, l5_t1, l5_t3467, l6_t0237, l7_t0);
  xor (sum1_b4_x3, l7_t2367, l8_t5, l8_t0127, sum1_b4_x0);
  xor (sum1_b4, sum1_b4_x1, sum1_b4_x2, sum1_b4_x3);
  xor (sum1_b5_x0, l0_t014, l1_t1, l1_t5, l2_t6);
  xor (sum1_b5_x1, l2_t0257, l3_t0, l3_t1357, l4_t5);
  xor (sum1_b5_x2, l5_t0, l5_t2457, l6_t0457, l6_t1357);
  xor (sum1_b5_x3, l7_t3, l7_t0147, l8_t6, l8_t0123);
  xor (sum1_b5, sum1_b5_x0, sum1_b5_x1, sum1_b5_x2, sum1_b5_x3);
  xor (sum1_b6_x0, l0_t0125, l1_t026, l2_t7, l2_t136);
  xor (sum1_b6_x1, l3_t4, l3_t0126, l4_t6, l5_t1356);
  xor (sum1_b6_x2, l6_t1245, l7_t4, l7_t0125, l8_t0123);
  xor (sum1_b6, l8_t47, sum1_b6_x0, sum1_b6_x1, sum1_b6_x2);
  xor (sum1_b7_x0, l0_t1236, l1_t0137, l2_t0247, l3_t2);
  xor (sum1_b7_x1, l3_t1357, l4_t7, l5_t2467, l6_t2356);
  xor (sum1_b7_x2, l7_t1, l7_t2356, l8_t3, l8_t1245);
  xor (sum1_b7, sum1_b7_x0, sum1_b7_x1, sum1_b7_x2);

  wire sum2_b0_x0, sum2_b0_x1, sum2_b0_x2, sum2_b0, sum2_b1_x0, sum2_b1_x1, sum2_b1_x2, sum2_b1,
    sum2_b2_x0, sum2_b2_x1, sum2_b2_x2, sum2_b2_x3, sum2_b2_x4, sum2_b2, sum2_b3_x0, sum2_b3_x1,
    sum2_b3_x2, sum2_b3_x3, sum2_b3_x4, sum2_b3, sum2_b4_x0, sum2_b4_x1, sum2_b4_x2, sum2_b4_x3,
    sum2_b4, sum2_b5_x0, sum2_b5_x1, sum2_b5_x2, sum2_b5_x3, sum2_b5, sum2_b6_x0, sum2_b6_x1,
    sum2_b6_x2, sum2_b6_x3, sum2_b6, sum2_b7_x0, sum2_b7_x1, sum2_b7_x2, sum2_b7_x3, sum2_b7;
  xor (sum2_b0_x0, l0_t6, l0_t0347, l1_t5, l1_t1347);
  xor (sum2_b0_x1, l2_t0357, l3_t3457, l4_t0, l5_t2467);
  xor (sum2_b0_x2, l6_t1245, l7_t3, l7_t0147, l8_t5);
  xor (sum2_b0, l8_t0127, sum2_b0_x0, sum2_b0_x1, sum2_b0_x2);
  xor (sum2_b1_x0, l0_t1457, l1_t0, l1_t2456, l2_t146);
  xor (sum2_b1_x1, l3_t456, l4_t1, l5_t357, l6_t2356);
  xor (sum2_b1_x2, l7_t4, l7_t0125, l8_t6, l8_t0123);
  xor (sum2_b1, sum2_b1_x0, sum2_b1_x1, sum2_b1_x2);
  xor (sum2_b2_x0, l0_t2, l0_t5, l0_t0347, l1_t5);
  xor (sum2_b2_x1, l1_t0456, l2_t2, l2_t3, l3_t2);
  xor (sum2_b2_x2, l3_t2346, l4_t2, l5_t2, l5_t7);
  xor (sum2_b2_x3, l6_t1245, l6_t3467, l7_t1, l7_t0125);
  xor (sum2_b2_x4, l7_t467, l8_t6, l8_t3456, sum2_b2_x0);
  xor (sum2_b2, sum2_b2_x1, sum2_b2_x2, sum2_b2_x3, sum2_b2_x4);
  xor (sum2_b3_x0, l0_t4, l0_t1457, l1_t3, l1_t4);
  xor (sum2_b3_x1, l2_t0, l2_t1567, l2_t146, l3_t0);
  xor (sum2_b3_x2, l3_t3, l4_t3, l5_t2, l5_t3467);
  xor (sum2_b3_x3, l6_t3, l6_t1567, l7_t0147, l7_t1567);
  xor (sum2_b3_x4, l8_t2, l8_t1467, sum2_b3_x0, sum2_b3_x1);
  xor (sum2_b3, sum2_b3_x2, sum2_b3_x3, sum2_b3_x4);
  xor (sum2_b4_x0, l0_t2, l0_t0347, l1_t0137, l2_t7);
  xor (sum2_b4_x1, l2_t136, l3_t0, l3_t1357, l4_t4);
  xor (sum2_b4_x2, l5_t2, l5_t0356, l6_t0, l6_t1567);
  xor (sum2_b4_x3, l7_t5, l7_t0346, l8_t1, l8_t3);
  xor (sum2_b4, sum2_b4_x0, sum2_b4_x1, sum2_b4_x2, sum2_b4_x3);
  xor (sum2_b5_x0, l0_t0, l0_t1345, l1_t0137, l1_t2347);
  xor (sum2_b5_x1, l2_t0247, l3_t4, l3_t0126, l4_t5);
  xor (sum2_b5_x2, l5_t1, l5_t3467, l6_t1267, l7_t0346);
  xor (sum2_b5_x3, l7_t1357, l8_t24, sum2_b5_x0, sum2_b5_x1);
  xor (sum2_b5, sum2_b5_x2, sum2_b5_x3);
  xor (sum2_b6_x0, l0_t1, l0_t2456, l1_t2456, l1_t1346);
  xor (sum2_b6_x1, l2_t135, l3_t2, l3_t1357, l4_t6);
  xor (sum2_b6_x2, l5_t0, l5_t2457, l6_t0237, l7_t2);
  xor (sum2_b6_x3, l7_t1567, l8_t1, l8_t0135, sum2_b6_x0);
  xor (sum2_b6, sum2_b6_x1, sum2_b6_x2, sum2_b6_x3);
  xor (sum2_b7_x0, l0_t2, l0_t3567, l1_t4, l1_t0236);
  xor (sum2_b7_x1, l2_t246, l3_t2346, l4_t7, l5_t1356);
  xor (sum2_b7_x2, l6_t0457, l6_t1357, l7_t0, l7_t2367);
  xor (sum2_b7_x3, l8_t3456, l8_t0135, sum2_b7_x0, sum2_b7_x1);
  xor (sum2_b7, sum2_b7_x2, sum2_b7_x3);

  wire sum3_b0_x0, sum3_b0_x1, sum3_b0_x2, sum3_b0, sum3_b1_x0, sum3_b1_x1, sum3_b1_x2, sum3_b1,
    sum3_b2_x0, sum3_b2_x1, sum3_b2_x2, sum3_b2_x3, sum3_b2_x4, sum3_b2, sum3_b3_x0, sum3_b3_x1,
    sum3_b3_x2, sum3_b3_x3, sum3_b3_x4, sum3_b3, sum3_b4_x0, sum3_b4_x1, sum3_b4_x2, sum3_b4_x3,
    sum3_b4, sum3_b5_x0, sum3_b5_x1, sum3_b5_x2, sum3_b5_x3, sum3_b5, sum3_b6_x0, sum3_b6_x1,
    sum3_b6_x2, sum3_b6_x3, sum3_b6, sum3_b7_x0, sum3_b7_x1, sum3_b7_x2, sum3_b7_x3, sum3_b7;
  xor (sum3_b0_x0, l0_t5, l0_t1457, l1_t0236, l1_t1347);
  xor (sum3_b0_x1, l2_t0257, l3_t456, l4_t0, l5_t1356);
  xor (sum3_b0_x2, l6_t0237, l7_t0346, l7_t1357, l8_t1);
  xor (sum3_b0, l8_t3, sum3_b0_x0, sum3_b0_x1, sum3_b0_x2);
  xor (sum3_b1_x0, l0_t2, l0_t5, l1_t0245, l1_t1347);
  xor (sum3_b1_x1, l2_t136, l3_t567, l4_t1, l5_t2467);
  xor (sum3_b1_x2, l6_t0457, l6_t1357, l7_t2, l7_t1567);
  xor (sum3_b1, l8_t24, sum3_b1_x0, sum3_b1_x1, sum3_b1_x2);
  xor (sum3_b2_x0, l0_t1, l0_t6, l0_t0347, l1_t1);
  xor (sum3_b2_x1, l1_t0137, l2_t0257, l2_t247, l3_t456);
  xor (sum3_b2_x2, l3_t067, l4_t2, l5_t1356, l5_t357);
  xor (sum3_b2_x3, l6_t1245, l6_t0237, l7_t4, l7_t1235);
  xor (sum3_b2_x4, l8_t3, l8_t0135, sum3_b2_x0, sum3_b2_x1);
  xor (sum3_b2, sum3_b2_x2, sum3_b2_x3, sum3_b2_x4);
  xor (sum3_b3_x0, l0_t1, l0_t0125, l1_t7, l1_t026);
  xor (sum3_b3_x1, l2_t0247, l2_t146, l3_t0, l3_t14);
  xor (sum3_b3_x2, l4_t3, l5_t2, l5_t7, l5_t1356);
  xor (sum3_b3_x3, l6_t2345, l6_t1267, l7_t2356, l7_t1567);
  xor (sum3_b3_x4, l8_t2, l8_t036, sum3_b3_x0, sum3_b3_x1);
  xor (sum3_b3, sum3_b3_x2, sum3_b3_x3, sum3_b3_x4);
  xor (sum3_b4_x0, l0_t6, l0_t0347, l1_t4, l1_t0236);
  xor (sum3_b4_x1, l2_t135, l3_t4, l3_t0126, l4_t4);
  xor (sum3_b4_x2, l5_t1, l5_t2457, l6_t1567, l6_t1347);
  xor (sum3_b4_x3, l7_t0127, l7_t356, l8_t47, sum3_b4_x0);
  xor (sum3_b4, sum3_b4_x1, sum3_b4_x2, sum3_b4_x3);
  xor (sum3_b5_x0, l0_t1457, l1_t5, l1_t1347, l2_t246);
  xor (sum3_b5_x1, l3_t2, l3_t1357, l4_t5, l5_t2);
  xor (sum3_b5_x2, l5_t0356, l6_t6, l6_t0457, l7_t0346);
  xor (sum3_b5_x3, l7_t0127, l8_t0, l8_t5, sum3_b5_x0);
  xor (sum3_b5, sum3_b5_x1, sum3_b5_x2, sum3_b5_x3);
  xor (sum3_b6_x0, l0_t4, l0_t2456, l1_t0, l1_t2456);
  xor (sum3_b6_x1, l2_t0357, l3_t2346, l4_t6, l5_t1);
  xor (sum3_b6_x2, l5_t3467, l6_t0, l6_t1567, l7_t2356);
  xor (sum3_b6_x3, l7_t467, l8_t1, l8_t6, sum3_b6_x0);
  xor (sum3_b6, sum3_b6_x1, sum3_b6_x2, sum3_b6_x3);
  xor (sum3_b7_x0, l0_t0, l0_t5, l0_t3567, l1_t1347);
  xor (sum3_b7_x1, l1_t0456, l2_t146, l3_t3457, l4_t7);
  xor (sum3_b7_x2, l5_t0, l5_t2457, l6_t1267, l7_t5);
  xor (sum3_b7_x3, l7_t0346, l8_t1, l8_t0127, sum3_b7_x0);
  xor (sum3_b7, sum3_b7_x1, sum3_b7_x2, sum3_b7_x3);

  wire sum4_b0_x0, sum4_b0_x1, sum4_b0_x2, sum4_b0_x3, sum4_b0, sum4_b1_x0, sum4_b1_x1, sum4_b1_x2,
    sum4_b1, sum4_b2_x0, sum4_b2_x1, sum4_b2_x2, sum4_b2_x3, sum4_b2_x4, sum4_b2, sum4_b3_x0,
    sum4_b3_x1, sum4_b3_x2, sum4_b3_x3, sum4_b3_x4, sum4_b3, sum4_b4_x0, sum4_b4_x1, sum4_b4_x2,
    sum4_b4_x3, sum4_b4, sum4_b5_x0, sum4_b5_x1, sum4_b5_x2, sum4_b5_x3, sum4_b5, sum4_b6_x0,
    sum4_b6_x1, sum4_b6_x2, sum4_b6_x3, sum4_b6, sum4_b7_x0, sum4_b7_x1, sum4_b7_x2, sum4_b7_x3,
    sum4_b7;
  xor (sum4_b0_x0, l0_t0, l0_t0125, l1_t0236, l1_t4567);
  xor (sum4_b0_x1, l2_t247, l3_t567, l4_t0, l5_t0);
  xor (sum4_b0_x2, l5_t2457, l6_t0, l6_t1567, l7_t0346);
  xor (sum4_b0_x3, l7_t0127, l8_t47, sum4_b0_x0, sum4_b0_x1);
  xor (sum4_b0, sum4_b0_x2, sum4_b0_x3);
  xor (sum4_b1_x0, l0_t1, l0_t1236, l1_t0137, l1_t4567);
  xor (sum4_b1_x1, l2_t35, l3_t067, l4_t1, l5_t1356);
  xor (sum4_b1_x2, l6_t1267, l7_t2356, l7_t467, l8_t0);
  xor (sum4_b1, l8_t5, sum4_b1_x0, sum4_b1_x1, sum4_b1_x2);
  xor (sum4_b2_x0, l0_t0347, l0_t0125, l1_t0, l1_t4);
  xor (sum4_b2_x1, l1_t1346, l2_t046, l2_t247, l3_t567);
  xor (sum4_b2_x2, l3_t017, l4_t2, l5_t3, l5_t0356);
  xor (sum4_b2_x3, l6_t1, l6_t2356, l7_t5, l7_t0127);
  xor (sum4_b2_x4, l8_t1467, sum4_b2_x0, sum4_b2_x1, sum4_b2_x2);
  xor (sum4_b2, sum4_b2_x3, sum4_b2_x4);
  xor (sum4_b3_x0, l0_t1457, l0_t3567, l1_t1346, l1_t0456);
  xor (sum4_b3_x1, l2_t246, l2_t136, l3_t4, l3_t0126);
  xor (sum4_b3_x2, l3_t456, l4_t3, l5_t2457, l5_t1356);
  xor (sum4_b3_x3, l5_t0357, l6_t1, l6_t2345, l7_t047);
  xor (sum4_b3_x4, l8_t1, l8_t1245, sum4_b3_x0, sum4_b3_x1);
  xor (sum4_b3, sum4_b3_x2, sum4_b3_x3, sum4_b3_x4);
  xor (sum4_b4_x0, l0_t5, l0_t1457, l1_t1347, l1_t0456);
  xor (sum4_b4_x1, l2_t0357, l3_t2, l3_t1357, l4_t4);
  xor (sum4_b4_x2, l5_t1, l5_t0346, l6_t2, l6_t1347);
  xor (sum4_b4_x3, l7_t2356, l7_t047, l8_t1467, l8_t0135);
  xor (sum4_b4, sum4_b4_x0, sum4_b4_x1, sum4_b4_x2, sum4_b4_x3);
  xor (sum4_b5_x0, l0_t2, l0_t5, l1_t0236, l1_t1347);
  xor (sum4_b5_x1, l2_t146, l3_t2346, l4_t5, l5_t1);
  xor (sum4_b5_x2, l5_t2457, l6_t2345, l7_t0147, l7_t356);
  xor (sum4_b5_x3, l8_t5, l8_t1467, sum4_b5_x0, sum4_b5_x1);
  xor (sum4_b5, sum4_b5_x2, sum4_b5_x3);
  xor (sum4_b6_x0, l0_t6, l0_t03, l1_t0245, l1_t1347);
  xor (sum4_b6_x1, l2_t0257, l3_t3457, l4_t6, l5_t2);
  xor (sum4_b6_x2, l5_t0356, l6_t1567, l6_t1347, l7_t0125);
  xor (sum4_b6_x3, l7_t467, l8_t1467, l8_t1245, sum4_b6_x0);
  xor (sum4_b6, sum4_b6_x1, sum4_b6_x2, sum4_b6_x3);
  xor (sum4_b7_x0, l0_t7, l0_t014, l1_t2, l1_t1346);
  xor (sum4_b7_x1, l2_t136, l3_t456, l4_t7, l5_t1);
  xor (sum4_b7_x2, l5_t3467, l6_t6, l6_t0457, l7_t0127);
  xor (sum4_b7_x3, l7_t356, l8_t5, l8_t3567, sum4_b7_x0);
  xor (sum4_b7, sum4_b7_x1, sum4_b7_x2, sum4_b7_x3);

  wire sum5_b0_x0, sum5_b0_x1, sum5_b0_x2, sum5_b0_x3, sum5_b0, sum5_b1_x0, sum5_b1_x1, sum5_b1_x2,
    sum5_b1_x3, sum5_b1, sum5_b2_x0, sum5_b2_x1, sum5_b2_x2, sum5_b2_x3, sum5_b2, sum5_b3_x0,
    sum5_b3_x1, sum5_b3_x2, sum5_b3_x3, sum5_b3_x4, sum5_b3, sum5_b4_x0, sum5_b4_x1, sum5_b4_x2,
    sum5_b4_x3, sum5_b4, sum5_b5_x0, sum5_b5_x1, sum5_b5_x2, sum5_b5_x3, sum5_b5, sum5_b6_x0,
    sum5_b6_x1, sum5_b6_x2, sum5_b6_x3, sum5_b6, sum5_b7_x0, sum5_b7_x1, sum5_b7_x2, sum5_b7_x3,
    sum5_b7;
  xor (sum5_b0_x0, l0_t5, l0_t6, l1_t0456, l1_t2347);
  xor (sum5_b0_x1, l2_t046, l3_t067, l4_t0, l5_t1);
  xor (sum5_b0_x2, l5_t3467, l6_t1567, l6_t1347, l7_t0147);
  xor (sum5_b0_x3, l7_t356, l8_t1467, l8_t0135, sum5_b0_x0);
  xor (sum5_b0, sum5_b0_x1, sum5_b0_x2, sum5_b0_x3);
  xor (sum5_b1_x0, l0_t6, l0_t7, l1_t0, l1_t6);
  xor (sum5_b1_x1, l1_t1347, l2_t157, l3_t017, l4_t1);
  xor (sum5_b1_x2, l5_t0, l5_t2457, l6_t6, l6_t0457);
  xor (sum5_b1_x3, l7_t0125, l7_t467, l8_t5, l8_t1467);
  xor (sum5_b1, sum5_b1_x0, sum5_b1_x1, sum5_b1_x2, sum5_b1_x3);
  xor (sum5_b2_x0, l0_t3567, l0_t03, l1_t1346, l2_t7);
  xor (sum5_b2_x1, l2_t0247, l3_t7, l3_t0126, l4_t2);
  xor (sum5_b2_x2, l5_t2, l5_t2457, l6_t0, l6_t1347);
  xor (sum5_b2_x3, l7_t2, l7_t4, l8_t0135, l8_t1245);
  xor (sum5_b2, sum5_b2_x0, sum5_b2_x1, sum5_b2_x2, sum5_b2_x3);
  xor (sum5_b3_x0, l0_t0347, l0_t1345, l1_t1347, l1_t0167);
  xor (sum5_b3_x1, l2_t5, l2_t1346, l3_t2346, l3_t14);
  xor (sum5_b3_x2, l4_t3, l5_t1, l5_t4, l5_t0357);
  xor (sum5_b3_x3, l6_t0237, l6_t167, l7_t1, l7_t467);
  xor (sum5_b3_x4, l8_t3567, l8_t0135, sum5_b3_x0, sum5_b3_x1);
  xor (sum5_b3, sum5_b3_x2, sum5_b3_x3, sum5_b3_x4);
  xor (sum5_b4_x0, l0_t0, l0_t0125, l1_t2, l1_t1346);
  xor (sum5_b4_x1, l2_t0257, l3_t2346, l4_t4, l5_t2);
  xor (sum5_b4_x2, l5_t0357, l6_t0, l6_t2, l6_t1567);
  xor (sum5_b4_x3, l7_t0147, l7_t2367, l8_t1245, l8_t036);
  xor (sum5_b4, sum5_b4_x0, sum5_b4_x1, sum5_b4_x2, sum5_b4_x3);
  xor (sum5_b5_x0, l0_t1, l0_t1236, l1_t0236, l1_t4567);
  xor (sum5_b5_x1, l2_t136, l3_t3457, l4_t5, l5_t1);
  xor (sum5_b5_x2, l5_t0346, l6_t1357, l6_t0256, l7_t047);
  xor (sum5_b5_x3, l7_t1235, l8_t3456, l8_t0127, sum5_b5_x0);
  xor (sum5_b5, sum5_b5_x1, sum5_b5_x2, sum5_b5_x3);
  xor (sum5_b6_x0, l0_t0, l0_t0347, l1_t0137, l1_t4567);
  xor (sum5_b6_x1, l2_t247, l3_t456, l4_t6, l5_t1);
  xor (sum5_b6_x2, l5_t2457, l6_t2, l6_t1347, l7_t0125);
  xor (sum5_b6_x3, l7_t0346, l8_t0, l8_t3456, l8_t0127);
  xor (sum5_b6, sum5_b6_x0, sum5_b6_x1, sum5_b6_x2, sum5_b6_x3);
  xor (sum5_b7_x0, l0_t4, l0_t5, l1_t0245, l1_t0167);
  xor (sum5_b7_x1, l2_t35, l3_t567, l4_t7, l5_t2);
  xor (sum5_b7_x2, l5_t0356, l6_t2345, l7_t2356, l7_t047);
  xor (sum5_b7_x3, l8_t3567, l8_t24, sum5_b7_x0, sum5_b7_x1);
  xor (sum5_b7, sum5_b7_x2, sum5_b7_x3);

  wire sum6_b0_x0, sum6_b0_x1, sum6_b0_x2, sum6_b0_x3, sum6_b0, sum6_b1_x0, sum6_b1_x1, sum6_b1_x2,
    sum6_b1_x3, sum6_b1, sum6_b2_x0, sum6_b2_x1, sum6_b2_x2, sum6_b2_x3, sum6_b2_x4, sum6_b2,
    sum6_b3_x0, sum6_b3_x1, sum6_b3_x2, sum6_b3_x3, sum6_b3_x4, sum6_b3, sum6_b4_x0, sum6_b4_x1,
    sum6_b4_x2, sum6_b4, sum6_b5_x0, sum6_b5_x1, sum6_b5_x2, sum6_b5_x3, sum6_b5, sum6_b6_x0,
    sum6_b6_x1, sum6_b6_x2, sum6_b6_x3, sum6_b6_x4, sum6_b6, sum6_b7_x0, sum6_b7_x1, sum6_b7_x2,
    sum6_b7_x3, sum6_b7;
  xor (sum6_b0_x0, l0_t5, l0_t0125, l1_t1346, l1_t0245);
  xor (sum6_b0_x1, l2_t2, l2_t6, l3_t017, l4_t0);
  xor (sum6_b0_x2, l5_t2, l5_t0356, l6_t2, l6_t1347);
  xor (sum6_b0_x3, l7_t047, l7_t1235, l8_t1245, l8_t036);
  xor (sum6_b0, sum6_b0_x0, sum6_b0_x1, sum6_b0_x2, sum6_b0_x3);
  xor (sum6_b1_x0, l0_t6, l0_t1236, l1_t1347, l1_t026);
  xor (sum6_b1_x1, l2_t5, l2_t0357, l3_t1, l3_t2);
  xor (sum6_b1_x2, l4_t1, l5_t1, l5_t3467, l6_t2345);
  xor (sum6_b1_x3, l7_t0125, l7_t0346, l8_t3456, l8_t0127);
  xor (sum6_b1, sum6_b1_x0, sum6_b1_x1, sum6_b1_x2, sum6_b1_x3);
  xor (sum6_b2_x0, l0_t5, l0_t1345, l1_t0137, l1_t1346);
  xor (sum6_b2_x1, l2_t1, l2_t246, l3_t2, l3_t3);
  xor (sum6_b2_x2, l3_t017, l4_t2, l5_t3467, l6_t2);
  xor (sum6_b2_x3, l6_t1567, l7_t1, l7_t6, l8_t0);
  xor (sum6_b2_x4, l8_t7, sum6_b2_x0, sum6_b2_x1, sum6_b2_x2);
  xor (sum6_b2, sum6_b2_x3, sum6_b2_x4);
  xor (sum6_b3_x0, l0_t5, l0_t014, l1_t0, l1_t7);
  xor (sum6_b3_x1, l1_t0236, l2_t136, l2_t157, l3_t2346);
  xor (sum6_b3_x2, l3_t067, l4_t3, l5_t2457, l5_t0356);
  xor (sum6_b3_x3, l6_t1567, l6_t0457, l7_t0, l7_t1357);
  xor (sum6_b3_x4, l7_t047, l8_t2, l8_t3456, sum6_b3_x0);
  xor (sum6_b3, sum6_b3_x1, sum6_b3_x2, sum6_b3_x3, sum6_b3_x4);
  xor (sum6_b4_x0, l0_t5, l0_t6, l1_t0245, l1_t0167);
  xor (sum6_b4_x1, l2_t247, l3_t3457, l4_t4, l5_t1);
  xor (sum6_b4_x2, l5_t2467, l6_t0345, l7_t047, l7_t1346);
  xor (sum6_b4, l8_t0127, sum6_b4_x0, sum6_b4_x1, sum6_b4_x2);
  xor (sum6_b5_x0, l0_t6, l0_t7, l1_t0456, l1_t2347);
  xor (sum6_b5_x1, l2_t35, l3_t456, l4_t5, l5_t2);
  xor (sum6_b5_x2, l5_t0357, l6_t0457, l6_t167, l7_t2);
  xor (sum6_b5_x3, l7_t0147, l8_t0123, sum6_b5_x0, sum6_b5_x1);
  xor (sum6_b5, sum6_b5_x2, sum6_b5_x3);
  xor (sum6_b6_x0, l0_t0, l0_t7, l1_t0, l1_t6);
  xor (sum6_b6_x1, l1_t1347, l2_t046, l3_t567, l4_t6);
  xor (sum6_b6_x2, l5_t1, l5_t0346, l6_t0, l6_t2);
  xor (sum6_b6_x3, l6_t1567, l7_t0, l7_t1235, l8_t4);
  xor (sum6_b6_x4, l8_t0123, sum6_b6_x0, sum6_b6_x1, sum6_b6_x2);
  xor (sum6_b6, sum6_b6_x3, sum6_b6_x4);
  xor (sum6_b7_x0, l0_t0, l0_t1, l1_t2456, l1_t0167);
  xor (sum6_b7_x1, l2_t157, l3_t067, l4_t7, l5_t1);
  xor (sum6_b7_x2, l5_t2457, l6_t1357, l6_t0256, l7_t0147);
  xor (sum6_b7_x3, l7_t2367, l8_t0135, l8_t24, sum6_b7_x0);
  xor (sum6_b7, sum6_b7_x1, sum6_b7_x2, sum6_b7_x3);

  wire sum7_b0_x0, sum7_b0_x1, sum7_b0_x2, sum7_b0_x3, sum7_b0, sum7_b1_x0, sum7_b1_x1, sum7_b1_x2,
    sum7_b1_x3, sum7_b1, sum7_b2_x0, sum7_b2_x1, sum7_b2_x2, sum7_b2_x3, sum7_b2_x4, sum7_b2,
    sum7_b3_x0, sum7_b3_x1, sum7_b3_x2, sum7_b3_x3, sum7_b3_x4, sum7_b3, sum7_b4_x0, sum7_b4_x1,
    sum7_b4_x2, sum7_b4_x3, sum7_b4, sum7_b5_x0, sum7_b5_x1, sum7_b5_x2, sum7_b5_x3, sum7_b5,
    sum7_b6_x0, sum7_b6_x1, sum7_b6_x2, sum7_b6_x3, sum7_b6, sum7_b7_x0, sum7_b7_x1, sum7_b7_x2,
    sum7_b7_x3, sum7_b7;
  xor (sum7_b0_x0, l0_t2456, l1_t3, l1_t2456, l2_t1);
  xor (sum7_b0_x1, l2_t4, l3_t1, l3_t2, l4_t0);
  xor (sum7_b0_x2, l5_t1, l5_t2457, l6_t0, l6_t2);
  xor (sum7_b0_x3, l6_t1567, l7_t2, l7_t0147, l8_t0127);
  xor (sum7_b0, sum7_b0_x0, sum7_b0_x1, sum7_b0_x2, sum7_b0_x3);
  xor (sum7_b1_x0, l0_t0, l0_t3567, l1_t3, l1_t4567);
  xor (sum7_b1_x1, l2_t7, l2_t0257, l3_t2, l3_t3);
  xor (sum7_b1_x2, l4_t1, l5_t2, l5_t0356, l6_t1357);
  xor (sum7_b1_x3, l6_t0256, l7_t0, l7_t1235, l8_t0123);
  xor (sum7_b1, sum7_b1_x0, sum7_b1_x1, sum7_b1_x2, sum7_b1_x3);
  xor (sum7_b2_x0, l0_t1236, l0_t3567, l1_t4, l1_t2347);
  xor (sum7_b2_x1, l2_t3, l2_t046, l3_t1, l3_t6);
  xor (sum7_b2_x2, l3_t2346, l4_t2, l5_t2457, l5_t3467);
  xor (sum7_b2_x3, l6_t6, l6_t0345, l7_t2, l7_t2367);
  xor (sum7_b2_x4, l8_t3, l8_t47, sum7_b2_x0, sum7_b2_x1);
  xor (sum7_b2, sum7_b2_x2, sum7_b2_x3, sum7_b2_x4);
  xor (sum7_b3_x0, l0_t0, l0_t1, l0_t1345, l1_t5);
  xor (sum7_b3_x1, l1_t026, l2_t2, l2_t0257, l3_t3457);
  xor (sum7_b3_x2, l3_t017, l4_t3, l5_t2, l5_t1356);
  xor (sum7_b3_x3, l6_t2, l6_t4, l7_t5, l7_t0125);
  xor (sum7_b3_x4, l8_t0, l8_t7, l8_t1245, sum7_b3_x0);
  xor (sum7_b3, sum7_b3_x1, sum7_b3_x2, sum7_b3_x3, sum7_b3_x4);
  xor (sum7_b4_x0, l0_t5, l0_t0125, l1_t2456, l1_t0167);
  xor (sum7_b4_x1, l2_t046, l3_t456, l4_t4, l5_t0);
  xor (sum7_b4_x2, l5_t1356, l6_t3, l6_t1267, l7_t3);
  xor (sum7_b4_x3, l7_t047, l8_t3567, sum7_b4_x0, sum7_b4_x1);
  xor (sum7_b4, sum7_b4_x2, sum7_b4_x3);
  xor (sum7_b5_x0, l0_t6, l0_t1236, l1_t1346, l1_t0245);
  xor (sum7_b5_x1, l2_t157, l3_t567, l4_t5, l5_t1);
  xor (sum7_b5_x2, l5_t2467, l6_t1357, l6_t1245, l7_t1567);
  xor (sum7_b5_x3, l7_t467, l8_t1, l8_t1467, sum7_b5_x0);
  xor (sum7_b5, sum7_b5_x1, sum7_b5_x2, sum7_b5_x3);
  xor (sum7_b6_x0, l0_t0125, l0_t1345, l1_t1347, l1_t026);
  xor (sum7_b6_x1, l2_t2, l2_t6, l3_t067, l4_t6);
  xor (sum7_b6_x2, l5_t2, l5_t0357, l6_t0345, l7_t1567);
  xor (sum7_b6_x3, l7_t0127, l8_t3567, l8_t036, sum7_b6_x0);
  xor (sum7_b6, sum7_b6_x1, sum7_b6_x2, sum7_b6_x3);
  xor (sum7_b7_x0, l0_t1345, l1_t0137, l1_t0245, l2_t5);
  xor (sum7_b7_x1, l2_t0357, l3_t017, l4_t7, l5_t1);
  xor (sum7_b7_x2, l5_t0346, l6_t0457, l6_t167, l7_t047);
  xor (sum7_b7_x3, l7_t1346, l8_t0, l8_t1, l8_t6);
  xor (sum7_b7, sum7_b7_x0, sum7_b7_x1, sum7_b7_x2, sum7_b7_x3);

  wire [M-1:0] sum0 = {sum0_b7, sum0_b6, sum0_b5, sum0_b4, sum0_b3, sum0_b2, sum0_b1, sum0_b0};
  wire [M-1:0] sum1 = {sum1_b7, sum1_b6, sum1_b5, sum1_b4, sum1_b3, sum1_b2, sum1_b1, sum1_b0};
  wire [M-1:0] sum2 = {sum2_b7, sum2_b6, sum2_b5, sum2_b4, sum2_b3, sum2_b2, sum2_b1, sum2_b0};
  wire [M-1:0] sum3 = {sum3_b7, sum3_b6, sum3_b5, sum3_b4, sum3_b3, sum3_b2, sum3_b1, sum3_b0};
  wire [M-1:0] sum4 = {sum4_b7, sum4_b6, sum4_b5, sum4_b4, sum4_b3, sum4_b2, sum4_b1, sum4_b0};
  wire [M-1:0] sum5 = {sum5_b7, sum5_b6, sum5_b5, sum5_b4, sum5_b3, sum5_b2, sum5_b1, sum5_b0};
  wire [M-1:0] sum6 = {sum6_b7, sum6_b6, sum6_b5, sum6_b4, sum6_b3, sum6_b2, sum6_b1, sum6_b0};
  wire [M-1:0] sum7 = {sum7_b7, sum7_b6, sum7_b5, sum7_b4, sum7_b3, sum7_b2, sum7_b1, sum7_b0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @(posedge clk) outputs <= {sum7, sum6, sum5, sum4, sum3, sum2, sum1, sum0};

endmodule

`default_nettype wire
