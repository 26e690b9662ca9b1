// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// What one beat adds to each syndrome: s<j> is the sum of d<i> times root_j^(-197 - i), with
// d<i> in the conventional basis.
//
// A network of XOR gates. Each port holds its symbols in their order, from bit 0, and `x_b3` is
// bit 3 of symbol x. It takes inputs on every clock in which it is enabled. Latency: 2.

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

  // Terms that the sums share. A name ends in the bits that it adds, a hex digit each.

  wire d0_t0134_d, d0_t0235_d, d0_t2345_d, d0_t06_d, d0_t0246_d, d0_t0156_d, d0_t1356_d, d0_t1237_d,
    d0_t1247_d, d0_t0347_d, d0_t257_d, d0_t1367_d, d0_t2567_d, d0_t4567_d;
  xor (d0_t0134_d, d0_b0, d0_b1, d0_b3, d0_b4);
  xor (d0_t0235_d, d0_b0, d0_b2, d0_b3, d0_b5);
  xor (d0_t2345_d, d0_b2, d0_b3, d0_b4, d0_b5);
  xor (d0_t06_d, d0_b0, d0_b6);
  xor (d0_t0246_d, d0_b0, d0_b2, d0_b4, d0_b6);
  xor (d0_t0156_d, d0_b0, d0_b1, d0_b5, d0_b6);
  xor (d0_t1356_d, d0_b1, d0_b3, d0_b5, d0_b6);
  xor (d0_t1237_d, d0_b1, d0_b2, d0_b3, d0_b7);
  xor (d0_t1247_d, d0_b1, d0_b2, d0_b4, d0_b7);
  xor (d0_t0347_d, d0_b0, d0_b3, d0_b4, d0_b7);
  xor (d0_t257_d, d0_b2, d0_b5, d0_b7);
  xor (d0_t1367_d, d0_b1, d0_b3, d0_b6, d0_b7);
  xor (d0_t2567_d, d0_b2, d0_b5, d0_b6, d0_b7);
  xor (d0_t4567_d, d0_b4, d0_b5, d0_b6, d0_b7);

  reg d0_t0, d0_t1, d0_t2, d0_t3, d0_t4, d0_t0134, d0_t5, d0_t0235, d0_t2345, d0_t6, d0_t06,
    d0_t0246, d0_t0156, d0_t1356, d0_t7, d0_t1237, d0_t1247, d0_t0347, d0_t257, d0_t1367, d0_t2567,
    d0_t4567;
  always @(posedge clk) begin
    d0_t0 <= d0_b0;
    d0_t1 <= d0_b1;
    d0_t2 <= d0_b2;
    d0_t3 <= d0_b3;
    d0_t4 <= d0_b4;
    d0_t0134 <= d0_t0134_d;
    d0_t5 <= d0_b5;
    d0_t0235 <= d0_t0235_d;
    d0_t2345 <= d0_t2345_d;
    d0_t6 <= d0_b6;
    d0_t06 <= d0_t06_d;
    d0_t0246 <= d0_t0246_d;
    d0_t0156 <= d0_t0156_d;
    d0_t1356 <= d0_t1356_d;
    d0_t7 <= d0_b7;
    d0_t1237 <= d0_t1237_d;
    d0_t1247 <= d0_t1247_d;
    d0_t0347 <= d0_t0347_d;
    d0_t257 <= d0_t257_d;
    d0_t1367 <= d0_t1367_d;
    d0_t2567 <= d0_t2567_d;
    d0_t4567 <= d0_t4567_d;
  end

  wire d1_t0245_d, d1_t1245_d, d1_t345_d, d1_t0345_d, d1_t1345_d, d1_t036_d, d1_t0136_d, d1_t0236_d,
    d1_t1256_d, d1_t027_d, d1_t1247_d, d1_t2347_d, d1_t0357_d, d1_t2457_d, d1_t167_d, d1_t267_d,
    d1_t1467_d;
  xor (d1_t0245_d, d1_b0, d1_b2, d1_b4, d1_b5);
  xor (d1_t1245_d, d1_b1, d1_b2, d1_b4, d1_b5);
  xor (d1_t345_d, d1_b3, d1_b4, d1_b5);
  xor (d1_t0345_d, d1_b0, d1_b3, d1_b4, d1_b5);
  xor (d1_t1345_d, d1_b1, d1_b3, d1_b4, d1_b5);
  xor (d1_t036_d, d1_b0, d1_b3, d1_b6);
  xor (d1_t0136_d, d1_b0, d1_b1, d1_b3, d1_b6);
  xor (d1_t0236_d, d1_b0, d1_b2, d1_b3, d1_b6);
  xor (d1_t1256_d, d1_b1, d1_b2, d1_b5, d1_b6);
  xor (d1_t027_d, d1_b0, d1_b2, d1_b7);
  xor (d1_t1247_d, d1_b1, d1_b2, d1_b4, d1_b7);
  xor (d1_t2347_d, d1_b2, d1_b3, d1_b4, d1_b7);
  xor (d1_t0357_d, d1_b0, d1_b3, d1_b5, d1_b7);
  xor (d1_t2457_d, d1_b2, d1_b4, d1_b5, d1_b7);
  xor (d1_t167_d, d1_b1, d1_b6, d1_b7);
  xor (d1_t267_d, d1_b2, d1_b6, d1_b7);
  xor (d1_t1467_d, d1_b1, d1_b4, d1_b6, d1_b7);

  reg d1_t0, d1_t1, d1_t2, d1_t3, d1_t4, d1_t5, d1_t0245, d1_t1245, d1_t345, d1_t0345, d1_t1345,
    d1_t6, d1_t036, d1_t0136, d1_t0236, d1_t1256, d1_t7, d1_t027, d1_t1247, d1_t2347, d1_t0357,
    d1_t2457, d1_t167, d1_t267, d1_t1467;
  always @(posedge clk) begin
    d1_t0 <= d1_b0;
    d1_t1 <= d1_b1;
    d1_t2 <= d1_b2;
    d1_t3 <= d1_b3;
    d1_t4 <= d1_b4;
    d1_t5 <= d1_b5;
    d1_t0245 <= d1_t0245_d;
    d1_t1245 <= d1_t1245_d;
    d1_t345 <= d1_t345_d;
    d1_t0345 <= d1_t0345_d;
    d1_t1345 <= d1_t1345_d;
    d1_t6 <= d1_b6;
    d1_t036 <= d1_t036_d;
    d1_t0136 <= d1_t0136_d;
    d1_t0236 <= d1_t0236_d;
    d1_t1256 <= d1_t1256_d;
    d1_t7 <= d1_b7;
    d1_t027 <= d1_t027_d;
    d1_t1247 <= d1_t1247_d;
    d1_t2347 <= d1_t2347_d;
    d1_t0357 <= d1_t0357_d;
    d1_t2457 <= d1_t2457_d;
    d1_t167 <= d1_t167_d;
    d1_t267 <= d1_t267_d;
    d1_t1467 <= d1_t1467_d;
  end

  wire d2_t01_d, d2_t1235_d, d2_t0245_d, d2_t2345_d, d2_t346_d, d2_t0346_d, d2_t0156_d, d2_t237_d,
    d2_t1347_d, d2_t0257_d, d2_t1257_d, d2_t0367_d, d2_t1467_d, d2_t2467_d, d2_t3467_d, d2_t4567_d;
  xor (d2_t01_d, d2_b0, d2_b1);
  xor (d2_t1235_d, d2_b1, d2_b2, d2_b3, d2_b5);
  xor (d2_t0245_d, d2_b0, d2_b2, d2_b4, d2_b5);
  xor (d2_t2345_d, d2_b2, d2_b3, d2_b4, d2_b5);
  xor (d2_t346_d, d2_b3, d2_b4, d2_b6);
  xor (d2_t0346_d, d2_b0, d2_b3, d2_b4, d2_b6);
  xor (d2_t0156_d, d2_b0, d2_b1, d2_b5, d2_b6);
  xor (d2_t237_d, d2_b2, d2_b3, d2_b7);
  xor (d2_t1347_d, d2_b1, d2_b3, d2_b4, d2_b7);
  xor (d2_t0257_d, d2_b0, d2_b2, d2_b5, d2_b7);
  xor (d2_t1257_d, d2_b1, d2_b2, d2_b5, d2_b7);
  xor (d2_t0367_d, d2_b0, d2_b3, d2_b6, d2_b7);
  xor (d2_t1467_d, d2_b1, d2_b4, d2_b6, d2_b7);
  xor (d2_t2467_d, d2_b2, d2_b4, d2_b6, d2_b7);
  xor (d2_t3467_d, d2_b3, d2_b4, d2_b6, d2_b7);
  xor (d2_t4567_d, d2_b4, d2_b5, d2_b6, d2_b7);

  reg d2_t0, d2_t1, d2_t01, d2_t2, d2_t3, d2_t4, d2_t5, d2_t1235, d2_t0245, d2_t2345, d2_t6, d2_t346,
    d2_t0346, d2_t0156, d2_t7, d2_t237, d2_t1347, d2_t0257, d2_t1257, d2_t0367, d2_t1467, d2_t2467,
    d2_t3467, d2_t4567;
  always @(posedge clk) begin
    d2_t0 <= d2_b0;
    d2_t1 <= d2_b1;
    d2_t01 <= d2_t01_d;
    d2_t2 <= d2_b2;
    d2_t3 <= d2_b3;
    d2_t4 <= d2_b4;
    d2_t5 <= d2_b5;
    d2_t1235 <= d2_t1235_d;
    d2_t0245 <= d2_t0245_d;
    d2_t2345 <= d2_t2345_d;
    d2_t6 <= d2_b6;
    d2_t346 <= d2_t346_d;
    d2_t0346 <= d2_t0346_d;
    d2_t0156 <= d2_t0156_d;
    d2_t7 <= d2_b7;
    d2_t237 <= d2_t237_d;
    d2_t1347 <= d2_t1347_d;
    d2_t0257 <= d2_t0257_d;
    d2_t1257 <= d2_t1257_d;
    d2_t0367 <= d2_t0367_d;
    d2_t1467 <= d2_t1467_d;
    d2_t2467 <= d2_t2467_d;
    d2_t3467 <= d2_t3467_d;
    d2_t4567 <= d2_t4567_d;
  end

  wire d3_t02_d, d3_t123_d, d3_t0235_d, d3_t1245_d, d3_t1345_d, d3_t136_d, d3_t0246_d, d3_t1246_d,
    d3_t456_d, d3_t137_d, d3_t0237_d, d3_t0167_d, d3_t0367_d, d3_t2467_d, d3_t0567_d, d3_t3567_d;
  xor (d3_t02_d, d3_b0, d3_b2);
  xor (d3_t123_d, d3_b1, d3_b2, d3_b3);
  xor (d3_t0235_d, d3_b0, d3_b2, d3_b3, d3_b5);
  xor (d3_t1245_d, d3_b1, d3_b2, d3_b4, d3_b5);
  xor (d3_t1345_d, d3_b1, d3_b3, d3_b4, d3_b5);
  xor (d3_t136_d, d3_b1, d3_b3, d3_b6);
  xor (d3_t0246_d, d3_b0, d3_b2, d3_b4, d3_b6);
  xor (d3_t1246_d, d3_b1, d3_b2, d3_b4, d3_b6);
  xor (d3_t456_d, d3_b4, d3_b5, d3_b6);
  xor (d3_t137_d, d3_b1, d3_b3, d3_b7);
  xor (d3_t0237_d, d3_b0, d3_b2, d3_b3, d3_b7);
  xor (d3_t0167_d, d3_b0, d3_b1, d3_b6, d3_b7);
  xor (d3_t0367_d, d3_b0, d3_b3, d3_b6, d3_b7);
  xor (d3_t2467_d, d3_b2, d3_b4, d3_b6, d3_b7);
  xor (d3_t0567_d, d3_b0, d3_b5, d3_b6, d3_b7);
  xor (d3_t3567_d, d3_b3, d3_b5, d3_b6, d3_b7);

  reg d3_t0, d3_t1, d3_t2, d3_t02, d3_t3, d3_t123, d3_t4, d3_t5, d3_t0235, d3_t1245, d3_t1345, d3_t6,
    d3_t136, d3_t0246, d3_t1246, d3_t456, d3_t7, d3_t137, d3_t0237, d3_t0167, d3_t0367, d3_t2467,
    d3_t0567, d3_t3567;
  always @(posedge clk) begin
    d3_t0 <= d3_b0;
    d3_t1 <= d3_b1;
    d3_t2 <= d3_b2;
    d3_t02 <= d3_t02_d;
    d3_t3 <= d3_b3;
    d3_t123 <= d3_t123_d;
    d3_t4 <= d3_b4;
    d3_t5 <= d3_b5;
    d3_t0235 <= d3_t0235_d;
    d3_t1245 <= d3_t1245_d;
    d3_t1345 <= d3_t1345_d;
    d3_t6 <= d3_b6;
    d3_t136 <= d3_t136_d;
    d3_t0246 <= d3_t0246_d;
    d3_t1246 <= d3_t1246_d;
    d3_t456 <= d3_t456_d;
    d3_t7 <= d3_b7;
    d3_t137 <= d3_t137_d;
    d3_t0237 <= d3_t0237_d;
    d3_t0167 <= d3_t0167_d;
    d3_t0367 <= d3_t0367_d;
    d3_t2467 <= d3_t2467_d;
    d3_t0567 <= d3_t0567_d;
    d3_t3567 <= d3_t3567_d;
  end

  wire d4_t0123_d, d4_t0125_d, d4_t0235_d, d4_t145_d, d4_t1236_d, d4_t2456_d, d4_t3456_d, d4_t037_d,
    d4_t0147_d, d4_t2357_d, d4_t3457_d, d4_t0367_d, d4_t467_d, d4_t1467_d, d4_t2467_d, d4_t1567_d;
  xor (d4_t0123_d, d4_b0, d4_b1, d4_b2, d4_b3);
  xor (d4_t0125_d, d4_b0, d4_b1, d4_b2, d4_b5);
  xor (d4_t0235_d, d4_b0, d4_b2, d4_b3, d4_b5);
  xor (d4_t145_d, d4_b1, d4_b4, d4_b5);
  xor (d4_t1236_d, d4_b1, d4_b2, d4_b3, d4_b6);
  xor (d4_t2456_d, d4_b2, d4_b4, d4_b5, d4_b6);
  xor (d4_t3456_d, d4_b3, d4_b4, d4_b5, d4_b6);
  xor (d4_t037_d, d4_b0, d4_b3, d4_b7);
  xor (d4_t0147_d, d4_b0, d4_b1, d4_b4, d4_b7);
  xor (d4_t2357_d, d4_b2, d4_b3, d4_b5, d4_b7);
  xor (d4_t3457_d, d4_b3, d4_b4, d4_b5, d4_b7);
  xor (d4_t0367_d, d4_b0, d4_b3, d4_b6, d4_b7);
  xor (d4_t467_d, d4_b4, d4_b6, d4_b7);
  xor (d4_t1467_d, d4_b1, d4_b4, d4_b6, d4_b7);
  xor (d4_t2467_d, d4_b2, d4_b4, d4_b6, d4_b7);
  xor (d4_t1567_d, d4_b1, d4_b5, d4_b6, d4_b7);

  reg d4_t0, d4_t1, d4_t2, d4_t3, d4_t0123, d4_t4, d4_t5, d4_t0125, d4_t0235, d4_t145, d4_t6,
    d4_t1236, d4_t2456, d4_t3456, d4_t7, d4_t037, d4_t0147, d4_t2357, d4_t3457, d4_t0367, d4_t467,
    d4_t1467, d4_t2467, d4_t1567;
  always @(posedge clk) begin
    d4_t0 <= d4_b0;
    d4_t1 <= d4_b1;
    d4_t2 <= d4_b2;
    d4_t3 <= d4_b3;
    d4_t0123 <= d4_t0123_d;
    d4_t4 <= d4_b4;
    d4_t5 <= d4_b5;
    d4_t0125 <= d4_t0125_d;
    d4_t0235 <= d4_t0235_d;
    d4_t145 <= d4_t145_d;
    d4_t6 <= d4_b6;
    d4_t1236 <= d4_t1236_d;
    d4_t2456 <= d4_t2456_d;
    d4_t3456 <= d4_t3456_d;
    d4_t7 <= d4_b7;
    d4_t037 <= d4_t037_d;
    d4_t0147 <= d4_t0147_d;
    d4_t2357 <= d4_t2357_d;
    d4_t3457 <= d4_t3457_d;
    d4_t0367 <= d4_t0367_d;
    d4_t467 <= d4_t467_d;
    d4_t1467 <= d4_t1467_d;
    d4_t2467 <= d4_t2467_d;
    d4_t1567 <= d4_t1567_d;
  end

  wire d5_t0123_d, d5_t015_d, d5_t0245_d, d5_t0345_d, d5_t0126_d, d5_t0236_d, d5_t2346_d, d5_t256_d,
    d5_t0256_d, d5_t1456_d, d5_t127_d, d5_t0147_d, d5_t347_d, d5_t1347_d, d5_t1257_d, d5_t3567_d;
  xor (d5_t0123_d, d5_b0, d5_b1, d5_b2, d5_b3);
  xor (d5_t015_d, d5_b0, d5_b1, d5_b5);
  xor (d5_t0245_d, d5_b0, d5_b2, d5_b4, d5_b5);
  xor (d5_t0345_d, d5_b0, d5_b3, d5_b4, d5_b5);
  xor (d5_t0126_d, d5_b0, d5_b1, d5_b2, d5_b6);
  xor (d5_t0236_d, d5_b0, d5_b2, d5_b3, d5_b6);
  xor (d5_t2346_d, d5_b2, d5_b3, d5_b4, d5_b6);
  xor (d5_t256_d, d5_b2, d5_b5, d5_b6);
  xor (d5_t0256_d, d5_b0, d5_b2, d5_b5, d5_b6);
  xor (d5_t1456_d, d5_b1, d5_b4, d5_b5, d5_b6);
  xor (d5_t127_d, d5_b1, d5_b2, d5_b7);
  xor (d5_t0147_d, d5_b0, d5_b1, d5_b4, d5_b7);
  xor (d5_t347_d, d5_b3, d5_b4, d5_b7);
  xor (d5_t1347_d, d5_b1, d5_b3, d5_b4, d5_b7);
  xor (d5_t1257_d, d5_b1, d5_b2, d5_b5, d5_b7);
  xor (d5_t3567_d, d5_b3, d5_b5, d5_b6, d5_b7);

  reg d5_t0, d5_t1, d5_t2, d5_t3, d5_t0123, d5_t4, d5_t5, d5_t015, d5_t0245, d5_t0345, d5_t6,
    d5_t0126, d5_t0236, d5_t2346, d5_t256, d5_t0256, d5_t1456, d5_t7, d5_t127, d5_t0147, d5_t347,
    d5_t1347, d5_t1257, d5_t3567;
  always @(posedge clk) begin
    d5_t0 <= d5_b0;
    d5_t1 <= d5_b1;
    d5_t2 <= d5_b2;
    d5_t3 <= d5_b3;
    d5_t0123 <= d5_t0123_d;
    d5_t4 <= d5_b4;
    d5_t5 <= d5_b5;
    d5_t015 <= d5_t015_d;
    d5_t0245 <= d5_t0245_d;
    d5_t0345 <= d5_t0345_d;
    d5_t6 <= d5_b6;
    d5_t0126 <= d5_t0126_d;
    d5_t0236 <= d5_t0236_d;
    d5_t2346 <= d5_t2346_d;
    d5_t256 <= d5_t256_d;
    d5_t0256 <= d5_t0256_d;
    d5_t1456 <= d5_t1456_d;
    d5_t7 <= d5_b7;
    d5_t127 <= d5_t127_d;
    d5_t0147 <= d5_t0147_d;
    d5_t347 <= d5_t347_d;
    d5_t1347 <= d5_t1347_d;
    d5_t1257 <= d5_t1257_d;
    d5_t3567 <= d5_t3567_d;
  end

  wire d6_t245_d, d6_t1245_d, d6_t2345_d, d6_t016_d, d6_t0126_d, d6_t0236_d, d6_t46_d, d6_t0156_d,
    d6_t3456_d, d6_t237_d, d6_t0257_d, d6_t1357_d, d6_t0267_d, d6_t3467_d, d6_t1567_d;
  xor (d6_t245_d, d6_b2, d6_b4, d6_b5);
  xor (d6_t1245_d, d6_b1, d6_b2, d6_b4, d6_b5);
  xor (d6_t2345_d, d6_b2, d6_b3, d6_b4, d6_b5);
  xor (d6_t016_d, d6_b0, d6_b1, d6_b6);
  xor (d6_t0126_d, d6_b0, d6_b1, d6_b2, d6_b6);
  xor (d6_t0236_d, d6_b0, d6_b2, d6_b3, d6_b6);
  xor (d6_t46_d, d6_b4, d6_b6);
  xor (d6_t0156_d, d6_b0, d6_b1, d6_b5, d6_b6);
  xor (d6_t3456_d, d6_b3, d6_b4, d6_b5, d6_b6);
  xor (d6_t237_d, d6_b2, d6_b3, d6_b7);
  xor (d6_t0257_d, d6_b0, d6_b2, d6_b5, d6_b7);
  xor (d6_t1357_d, d6_b1, d6_b3, d6_b5, d6_b7);
  xor (d6_t0267_d, d6_b0, d6_b2, d6_b6, d6_b7);
  xor (d6_t3467_d, d6_b3, d6_b4, d6_b6, d6_b7);
  xor (d6_t1567_d, d6_b1, d6_b5, d6_b6, d6_b7);

  reg d6_t0, d6_t1, d6_t2, d6_t3, d6_t4, d6_t5, d6_t245, d6_t1245, d6_t2345, d6_t6, d6_t016,
    d6_t0126, d6_t0236, d6_t46, d6_t0156, d6_t3456, d6_t7, d6_t237, d6_t0257, d6_t1357, d6_t0267,
    d6_t3467, d6_t1567;
  always @(posedge clk) begin
    d6_t0 <= d6_b0;
    d6_t1 <= d6_b1;
    d6_t2 <= d6_b2;
    d6_t3 <= d6_b3;
    d6_t4 <= d6_b4;
    d6_t5 <= d6_b5;
    d6_t245 <= d6_t245_d;
    d6_t1245 <= d6_t1245_d;
    d6_t2345 <= d6_t2345_d;
    d6_t6 <= d6_b6;
    d6_t016 <= d6_t016_d;
    d6_t0126 <= d6_t0126_d;
    d6_t0236 <= d6_t0236_d;
    d6_t46 <= d6_t46_d;
    d6_t0156 <= d6_t0156_d;
    d6_t3456 <= d6_t3456_d;
    d6_t7 <= d6_b7;
    d6_t237 <= d6_t237_d;
    d6_t0257 <= d6_t0257_d;
    d6_t1357 <= d6_t1357_d;
    d6_t0267 <= d6_t0267_d;
    d6_t3467 <= d6_t3467_d;
    d6_t1567 <= d6_t1567_d;
  end

  wire d7_t15_d, d7_t06_d, d7_t0246_d, d7_t0256_d, d7_t1456_d, d7_t0137_d, d7_t1357_d, d7_t3457_d,
    d7_t67_d, d7_t2467_d;
  xor (d7_t15_d, d7_b1, d7_b5);
  xor (d7_t06_d, d7_b0, d7_b6);
  xor (d7_t0246_d, d7_b0, d7_b2, d7_b4, d7_b6);
  xor (d7_t0256_d, d7_b0, d7_b2, d7_b5, d7_b6);
  xor (d7_t1456_d, d7_b1, d7_b4, d7_b5, d7_b6);
  xor (d7_t0137_d, d7_b0, d7_b1, d7_b3, d7_b7);
  xor (d7_t1357_d, d7_b1, d7_b3, d7_b5, d7_b7);
  xor (d7_t3457_d, d7_b3, d7_b4, d7_b5, d7_b7);
  xor (d7_t67_d, d7_b6, d7_b7);
  xor (d7_t2467_d, d7_b2, d7_b4, d7_b6, d7_b7);

  reg d7_t0, d7_t1, d7_t2, d7_t3, d7_t4, d7_t5, d7_t15, d7_t6, d7_t06, d7_t0246, d7_t0256, d7_t1456,
    d7_t7, d7_t0137, d7_t1357, d7_t3457, d7_t67, d7_t2467;
  always @(posedge clk) begin
    d7_t0 <= d7_b0;
    d7_t1 <= d7_b1;
    d7_t2 <= d7_b2;
    d7_t3 <= d7_b3;
    d7_t4 <= d7_b4;
    d7_t5 <= d7_b5;
    d7_t15 <= d7_t15_d;
    d7_t6 <= d7_b6;
    d7_t06 <= d7_t06_d;
    d7_t0246 <= d7_t0246_d;
    d7_t0256 <= d7_t0256_d;
    d7_t1456 <= d7_t1456_d;
    d7_t7 <= d7_b7;
    d7_t0137 <= d7_t0137_d;
    d7_t1357 <= d7_t1357_d;
    d7_t3457 <= d7_t3457_d;
    d7_t67 <= d7_t67_d;
    d7_t2467 <= d7_t2467_d;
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

  wire s1_b0_x0, s1_b0_x1, s1_b0_x2, s1_b0_x3, s1_b0, s1_b1_x0, s1_b1_x1, s1_b1_x2, s1_b1_x3, s1_b1,
    s1_b2_x0, s1_b2_x1, s1_b2_x2, s1_b2_x3, s1_b2, s1_b3_x0, s1_b3_x1, s1_b3_x2, s1_b3_x3,
    s1_b3_x4, s1_b3, s1_b4_x0, s1_b4_x1, s1_b4_x2, s1_b4_x3, s1_b4, s1_b5_x0, s1_b5_x1, s1_b5_x2,
    s1_b5_x3, s1_b5, s1_b6_x0, s1_b6_x1, s1_b6_x2, s1_b6_x3, s1_b6_x4, s1_b6, s1_b7_x0, s1_b7_x1,
    s1_b7_x2, s1_b7_x3, s1_b7_x4, s1_b7;
  xor (s1_b0_x0, d0_t6, d0_t0235, d1_t3, d1_t1467);
  xor (s1_b0_x1, d2_t4, d2_t0257, d3_t5, d3_t136);
  xor (s1_b0_x2, d4_t2467, d5_t6, d5_t3567, d6_t46);
  xor (s1_b0_x3, d7_t5, d7_t7, s1_b0_x0, s1_b0_x1);
  xor (s1_b0, s1_b0_x2, s1_b0_x3);
  xor (s1_b1_x0, d0_t4, d0_t1367, d1_t0, d1_t2457);
  xor (s1_b1_x1, d2_t4567, d2_t1347, d3_t2467, d4_t2);
  xor (s1_b1_x2, d4_t2357, d5_t4, d5_t6, d6_t5);
  xor (s1_b1_x3, d6_t7, d7_t06, s1_b1_x0, s1_b1_x1);
  xor (s1_b1, s1_b1_x2, s1_b1_x3);
  xor (s1_b2_x0, d0_t2567, d0_t2345, d1_t2, d1_t2457);
  xor (s1_b2_x1, d2_t1, d2_t0156, d3_t0, d3_t0167);
  xor (s1_b2_x2, d4_t2, d4_t7, d5_t3, d6_t0);
  xor (s1_b2_x3, d6_t4, d7_t15, s1_b2_x0, s1_b2_x1);
  xor (s1_b2, s1_b2_x2, s1_b2_x3);
  xor (s1_b3_x0, d0_t0235, d0_t4567, d1_t0, d1_t7);
  xor (s1_b3_x1, d1_t1345, d2_t1235, d2_t0346, d3_t1345);
  xor (s1_b3_x2, d3_t2467, d4_t3, d4_t2467, d5_t7);
  xor (s1_b3_x3, d5_t0345, d6_t1357, d6_t3467, d7_t7);
  xor (s1_b3_x4, d7_t0256, s1_b3_x0, s1_b3_x1, s1_b3_x2);
  xor (s1_b3, s1_b3_x3, s1_b3_x4);
  xor (s1_b4_x0, d0_t6, d0_t1247, d1_t2, d1_t0357);
  xor (s1_b4_x1, d2_t1, d2_t0346, d3_t7, d3_t1245);
  xor (s1_b4_x2, d4_t6, d4_t0235, d5_t6, d5_t1347);
  xor (s1_b4_x3, d6_t4, d6_t0257, d7_t1357, d7_t67);
  xor (s1_b4, s1_b4_x0, s1_b4_x1, s1_b4_x2, s1_b4_x3);
  xor (s1_b5_x0, d0_t7, d0_t0235, d1_t4, d1_t0136);
  xor (s1_b5_x1, d2_t4, d2_t1257, d3_t6, d3_t0235);
  xor (s1_b5_x2, d4_t3, d4_t1467, d5_t7, d5_t0245);
  xor (s1_b5_x3, d6_t0, d6_t3, d6_t0156, d7_t2467);
  xor (s1_b5, s1_b5_x0, s1_b5_x1, s1_b5_x2, s1_b5_x3);
  xor (s1_b6_x0, d0_t6, d0_t0134, d1_t1, d1_t2457);
  xor (s1_b6_x1, d2_t0245, d2_t346, d3_t2467, d3_t123);
  xor (s1_b6_x2, d4_t0, d4_t0125, d4_t0147, d5_t0256);
  xor (s1_b6_x3, d5_t0123, d6_t1245, d6_t1567, d7_t1);
  xor (s1_b6_x4, d7_t1357, s1_b6_x0, s1_b6_x1, s1_b6_x2);
  xor (s1_b6, s1_b6_x3, s1_b6_x4);
  xor (s1_b7_x0, d0_t5, d0_t1247, d1_t5, d1_t0236);
  xor (s1_b7_x1, d2_t1, d2_t3467, d3_t0, d3_t0246);
  xor (s1_b7_x2, d3_t0567, d4_t1467, d4_t3457, d5_t1257);
  xor (s1_b7_x3, d5_t1456, d6_t1, d6_t1357, d7_t4);
  xor (s1_b7_x4, d7_t6, s1_b7_x0, s1_b7_x1, s1_b7_x2);
  xor (s1_b7, s1_b7_x3, s1_b7_x4);

  wire s2_b0_x0, s2_b0_x1, s2_b0_x2, s2_b0_x3, s2_b0, s2_b1_x0, s2_b1_x1, s2_b1_x2, s2_b1_x3, s2_b1,
    s2_b2_x0, s2_b2_x1, s2_b2_x2, s2_b2_x3, s2_b2, s2_b3_x0, s2_b3_x1, s2_b3_x2, s2_b3_x3, s2_b3,
    s2_b4_x0, s2_b4_x1, s2_b4_x2, s2_b4_x3, s2_b4, s2_b5_x0, s2_b5_x1, s2_b5_x2, s2_b5_x3, s2_b5,
    s2_b6_x0, s2_b6_x1, s2_b6_x2, s2_b6_x3, s2_b6, s2_b7_x0, s2_b7_x1, s2_b7_x2, s2_b7_x3, s2_b7;
  xor (s2_b0_x0, d0_t3, d0_t1247, d1_t6, d1_t345);
  xor (s2_b0_x1, d2_t7, d2_t0156, d3_t0237, d4_t2);
  xor (s2_b0_x2, d4_t145, d5_t6, d5_t347, d6_t1);
  xor (s2_b0_x3, d6_t0156, d7_t2, d7_t7, s2_b0_x0);
  xor (s2_b0, s2_b0_x1, s2_b0_x2, s2_b0_x3);
  xor (s2_b1_x0, d0_t2345, d1_t267, d1_t0245, d2_t0156);
  xor (s2_b1_x1, d2_t0257, d3_t1245, d3_t0235, d4_t3457);
  xor (s2_b1_x2, d4_t2467, d5_t0147, d5_t015, d6_t5);
  xor (s2_b1_x3, d6_t1567, d7_t3, s2_b1_x0, s2_b1_x1);
  xor (s2_b1, s2_b1_x2, s2_b1_x3);
  xor (s2_b2_x0, d0_t1, d0_t2567, d1_t1467, d1_t036);
  xor (s2_b2_x1, d2_t6, d2_t1235, d3_t0237, d3_t1245);
  xor (s2_b2_x2, d4_t0367, d4_t0125, d5_t7, d5_t0345);
  xor (s2_b2_x3, d6_t5, d6_t0267, d7_t2467, d7_t06);
  xor (s2_b2, s2_b2_x0, s2_b2_x1, s2_b2_x2, s2_b2_x3);
  xor (s2_b3_x0, d0_t1367, d0_t0347, d1_t1, d1_t0236);
  xor (s2_b3_x1, d2_t1, d2_t2345, d3_t137, d3_t456);
  xor (s2_b3_x2, d4_t3, d4_t1567, d5_t0147, d5_t0345);
  xor (s2_b3_x3, d6_t0, d6_t1357, d7_t2, d7_t1357);
  xor (s2_b3, s2_b3_x0, s2_b3_x1, s2_b3_x2, s2_b3_x3);
  xor (s2_b4_x0, d0_t0, d0_t2, d0_t2345, d1_t1467);
  xor (s2_b4_x1, d1_t0245, d2_t2, d2_t1347, d3_t3);
  xor (s2_b4_x2, d3_t456, d4_t0, d4_t1567, d5_t0256);
  xor (s2_b4_x3, d5_t3567, d6_t1245, d7_t1357, d7_t1456);
  xor (s2_b4, s2_b4_x0, s2_b4_x1, s2_b4_x2, s2_b4_x3);
  xor (s2_b5_x0, d0_t4, d0_t0156, d1_t0357, d1_t1256);
  xor (s2_b5_x1, d2_t2345, d3_t4, d3_t0567, d4_t0367);
  xor (s2_b5_x2, d4_t0123, d5_t2346, d5_t0126, d6_t2345);
  xor (s2_b5_x3, d6_t46, d7_t3, d7_t3457, s2_b5_x0);
  xor (s2_b5, s2_b5_x1, s2_b5_x2, s2_b5_x3);
  xor (s2_b6_x0, d0_t1367, d0_t0235, d1_t1, d1_t2347);
  xor (s2_b6_x1, d2_t5, d2_t346, d3_t1, d3_t0567);
  xor (s2_b6_x2, d4_t2, d4_t037, d5_t0123, d5_t0345);
  xor (s2_b6_x3, d6_t3467, d7_t2, d7_t0256, s2_b6_x0);
  xor (s2_b6, s2_b6_x1, s2_b6_x2, s2_b6_x3);
  xor (s2_b7_x0, d0_t1237, d0_t06, d1_t2, d1_t345);
  xor (s2_b7_x1, d2_t0, d2_t4567, d3_t0167, d3_t02);
  xor (s2_b7_x2, d4_t1467, d4_t0367, d5_t3, d5_t256);
  xor (s2_b7_x3, d6_t237, d6_t2345, d7_t1, d7_t67);
  xor (s2_b7, s2_b7_x0, s2_b7_x1, s2_b7_x2, s2_b7_x3);

  wire s3_b0_x0, s3_b0_x1, s3_b0_x2, s3_b0_x3, s3_b0, s3_b1_x0, s3_b1_x1, s3_b1_x2, s3_b1_x3, s3_b1,
    s3_b2_x0, s3_b2_x1, s3_b2_x2, s3_b2_x3, s3_b2, s3_b3_x0, s3_b3_x1, s3_b3_x2, s3_b3, s3_b4_x0,
    s3_b4_x1, s3_b4_x2, s3_b4_x3, s3_b4, s3_b5_x0, s3_b5_x1, s3_b5_x2, s3_b5_x3, s3_b5_x4, s3_b5,
    s3_b6_x0, s3_b6_x1, s3_b6_x2, s3_b6_x3, s3_b6_x4, s3_b6, s3_b7_x0, s3_b7_x1, s3_b7_x2,
    s3_b7_x3, s3_b7_x4, s3_b7;
  xor (s3_b0_x0, d0_t0134, d0_t257, d1_t0345, d1_t167);
  xor (s3_b0_x1, d2_t4567, d2_t1235, d3_t1345, d3_t0367);
  xor (s3_b0_x2, d4_t3, d4_t0147, d5_t1347, d5_t0126);
  xor (s3_b0_x3, d6_t3467, d6_t1245, d7_t1456, s3_b0_x0);
  xor (s3_b0, s3_b0_x1, s3_b0_x2, s3_b0_x3);
  xor (s3_b1_x0, d0_t1237, d0_t4567, d1_t0245, d1_t167);
  xor (s3_b1_x1, d2_t7, d2_t2345, d3_t3567, d3_t123);
  xor (s3_b1_x2, d4_t4, d4_t0125, d5_t347, d5_t015);
  xor (s3_b1_x3, d6_t2, d6_t3467, d7_t7, d7_t0256);
  xor (s3_b1, s3_b1_x0, s3_b1_x1, s3_b1_x2, s3_b1_x3);
  xor (s3_b2_x0, d0_t1, d0_t6, d1_t2, d1_t4);
  xor (s3_b2_x1, d2_t0, d2_t1257, d3_t2, d3_t1345);
  xor (s3_b2_x2, d4_t1467, d4_t0125, d5_t0147, d5_t0345);
  xor (s3_b2_x3, d6_t4, d6_t0126, d7_t3457, s3_b2_x0);
  xor (s3_b2, s3_b2_x1, s3_b2_x2, s3_b2_x3);
  xor (s3_b3_x0, d0_t1367, d0_t4567, d1_t1467, d2_t0367);
  xor (s3_b3_x1, d2_t346, d3_t2, d3_t137, d4_t0367);
  xor (s3_b3_x2, d4_t3457, d5_t3, d5_t7, d6_t6);
  xor (s3_b3, d7_t1, s3_b3_x0, s3_b3_x1, s3_b3_x2);
  xor (s3_b4_x0, d0_t0, d0_t1367, d1_t1256, d1_t0345);
  xor (s3_b4_x1, d2_t346, d2_t0257, d3_t0567, d3_t123);
  xor (s3_b4_x2, d4_t0, d4_t3456, d5_t7, d5_t0236);
  xor (s3_b4_x3, d6_t1567, d6_t237, d7_t0246, d7_t15);
  xor (s3_b4, s3_b4_x0, s3_b4_x1, s3_b4_x2, s3_b4_x3);
  xor (s3_b5_x0, d0_t0, d0_t1247, d1_t1345, d1_t027);
  xor (s3_b5_x1, d2_t0, d2_t1235, d2_t2467, d3_t3567);
  xor (s3_b5_x2, d3_t1245, d4_t0125, d4_t2467, d5_t0);
  xor (s3_b5_x3, d5_t1347, d6_t3456, d6_t0257, d7_t0256);
  xor (s3_b5_x4, d7_t0137, s3_b5_x0, s3_b5_x1, s3_b5_x2);
  xor (s3_b5, s3_b5_x3, s3_b5_x4);
  xor (s3_b6_x0, d0_t1, d0_t0235, d1_t0136, d1_t0245);
  xor (s3_b6_x1, d2_t0, d2_t1235, d2_t3467, d3_t1245);
  xor (s3_b6_x2, d3_t137, d4_t2, d4_t1567, d5_t1);
  xor (s3_b6_x3, d5_t0245, d6_t0156, d6_t3467, d7_t3);
  xor (s3_b6_x4, d7_t2467, s3_b6_x0, s3_b6_x1, s3_b6_x2);
  xor (s3_b6, s3_b6_x3, s3_b6_x4);
  xor (s3_b7_x0, d0_t2345, d0_t0156, d1_t2457, d1_t036);
  xor (s3_b7_x1, d2_t237, d2_t0156, d3_t0, d3_t3);
  xor (s3_b7_x2, d3_t456, d4_t2, d4_t0367, d5_t3567);
  xor (s3_b7_x3, d5_t127, d6_t245, d6_t016, d7_t0);
  xor (s3_b7_x4, d7_t3457, s3_b7_x0, s3_b7_x1, s3_b7_x2);
  xor (s3_b7, s3_b7_x3, s3_b7_x4);

  wire s4_b0_x0, s4_b0_x1, s4_b0_x2, s4_b0_x3, s4_b0_x4, s4_b0, s4_b1_x0, s4_b1_x1, s4_b1_x2,
    s4_b1_x3, s4_b1, s4_b2_x0, s4_b2_x1, s4_b2_x2, s4_b2_x3, s4_b2, s4_b3_x0, s4_b3_x1, s4_b3_x2,
    s4_b3_x3, s4_b3, s4_b4_x0, s4_b4_x1, s4_b4_x2, s4_b4_x3, s4_b4, s4_b5_x0, s4_b5_x1, s4_b5_x2,
    s4_b5_x3, s4_b5, s4_b6_x0, s4_b6_x1, s4_b6_x2, s4_b6_x3, s4_b6, s4_b7_x0, s4_b7_x1, s4_b7_x2,
    s4_b7_x3, s4_b7;
  xor (s4_b0_x0, d0_t0, d0_t1237, d0_t4567, d1_t2457);
  xor (s4_b0_x1, d1_t0236, d2_t4, d2_t7, d3_t1);
  xor (s4_b0_x2, d3_t3, d4_t7, d4_t0125, d5_t0123);
  xor (s4_b0_x3, d5_t1456, d6_t4, d6_t0267, d7_t1);
  xor (s4_b0_x4, d7_t0246, s4_b0_x0, s4_b0_x1, s4_b0_x2);
  xor (s4_b0, s4_b0_x3, s4_b0_x4);
  xor (s4_b1_x0, d0_t0134, d0_t2567, d1_t5, d1_t1467);
  xor (s4_b1_x1, d2_t0, d2_t5, d3_t2, d3_t4);
  xor (s4_b1_x2, d4_t0, d4_t1236, d5_t1257, d5_t2346);
  xor (s4_b1_x3, d6_t1357, d7_t2, d7_t1357, s4_b1_x0);
  xor (s4_b1, s4_b1_x1, s4_b1_x2, s4_b1_x3);
  xor (s4_b2_x0, d0_t0, d0_t7, d1_t2457, d1_t0357);
  xor (s4_b2_x1, d2_t1467, d3_t123, d3_t0235, d4_t6);
  xor (s4_b2_x2, d4_t3456, d5_t3, d5_t7, d6_t7);
  xor (s4_b2_x3, d7_t7, d7_t0137, s4_b2_x0, s4_b2_x1);
  xor (s4_b2, s4_b2_x2, s4_b2_x3);
  xor (s4_b3_x0, d0_t6, d0_t2345, d1_t0, d1_t167);
  xor (s4_b3_x1, d2_t0, d2_t0245, d3_t1, d3_t136);
  xor (s4_b3_x2, d3_t02, d4_t1, d4_t2467, d5_t3);
  xor (s4_b3_x3, d5_t0256, d6_t1245, d6_t1567, d7_t06);
  xor (s4_b3, s4_b3_x0, s4_b3_x1, s4_b3_x2, s4_b3_x3);
  xor (s4_b4_x0, d0_t2567, d0_t0156, d1_t036, d1_t1245);
  xor (s4_b4_x1, d2_t1347, d2_t0156, d3_t4, d3_t7);
  xor (s4_b4_x2, d4_t1, d4_t3, d5_t0, d5_t1257);
  xor (s4_b4_x3, d6_t0257, d6_t3467, d7_t0, d7_t2467);
  xor (s4_b4, s4_b4_x0, s4_b4_x1, s4_b4_x2, s4_b4_x3);
  xor (s4_b5_x0, d0_t1247, d0_t0347, d1_t0136, d1_t2457);
  xor (s4_b5_x1, d2_t1, d2_t4567, d3_t0, d3_t5);
  xor (s4_b5_x2, d4_t2, d4_t4, d5_t1, d5_t0236);
  xor (s4_b5_x3, d6_t1357, d6_t46, d7_t1357, s4_b5_x0);
  xor (s4_b5, s4_b5_x1, s4_b5_x2, s4_b5_x3);
  xor (s4_b6_x0, d0_t2, d0_t0134, d1_t1345, d1_t267);
  xor (s4_b6_x1, d2_t3467, d2_t2345, d3_t1, d3_t6);
  xor (s4_b6_x2, d4_t2, d4_t0235, d5_t1257, d5_t0345);
  xor (s4_b6_x3, d6_t0257, d6_t46, d7_t0246, s4_b6_x0);
  xor (s4_b6, s4_b6_x1, s4_b6_x2, s4_b6_x3);
  xor (s4_b7_x0, d0_t0246, d0_t1356, d1_t267, d1_t345);
  xor (s4_b7_x1, d2_t0, d2_t0367, d3_t3, d3_t0237);
  xor (s4_b7_x2, d4_t0125, d4_t2456, d5_t1257, d5_t347);
  xor (s4_b7_x3, d6_t3, d6_t1567, d7_t0, d7_t1357);
  xor (s4_b7, s4_b7_x0, s4_b7_x1, s4_b7_x2, s4_b7_x3);

  wire s5_b0_x0, s5_b0_x1, s5_b0_x2, s5_b0_x3, s5_b0, s5_b1_x0, s5_b1_x1, s5_b1_x2, s5_b1, s5_b2_x0,
    s5_b2_x1, s5_b2_x2, s5_b2_x3, s5_b2, s5_b3_x0, s5_b3_x1, s5_b3_x2, s5_b3, s5_b4_x0, s5_b4_x1,
    s5_b4_x2, s5_b4_x3, s5_b4, s5_b5_x0, s5_b5_x1, s5_b5_x2, s5_b5, s5_b6_x0, s5_b6_x1, s5_b6_x2,
    s5_b6, s5_b7_x0, s5_b7_x1, s5_b7_x2, s5_b7_x3, s5_b7;
  xor (s5_b0_x0, d0_t2, d0_t1247, d1_t0, d1_t0236);
  xor (s5_b0_x1, d2_t0, d2_t7, d3_t1345, d4_t3);
  xor (s5_b0_x2, d4_t6, d5_t6, d5_t2346, d6_t2);
  xor (s5_b0_x3, d6_t237, d7_t0, s5_b0_x0, s5_b0_x1);
  xor (s5_b0, s5_b0_x2, s5_b0_x3);
  xor (s5_b1_x0, d0_t2, d0_t5, d1_t2, d1_t2347);
  xor (s5_b1_x1, d2_t01, d3_t2, d3_t456, d4_t1);
  xor (s5_b1_x2, d4_t0147, d5_t0, d5_t0345, d6_t4);
  xor (s5_b1, d7_t1, s5_b1_x0, s5_b1_x1, s5_b1_x2);
  xor (s5_b2_x0, d0_t0246, d0_t1237, d1_t0245, d1_t036);
  xor (s5_b2_x1, d2_t5, d2_t1257, d3_t4, d3_t0167);
  xor (s5_b2_x2, d4_t1567, d4_t037, d5_t3, d5_t0256);
  xor (s5_b2_x3, d6_t1, d6_t1357, d7_t2, s5_b2_x0);
  xor (s5_b2, s5_b2_x1, s5_b2_x2, s5_b2_x3);
  xor (s5_b3_x0, d0_t3, d0_t0235, d1_t2457, d2_t237);
  xor (s5_b3_x1, d3_t0246, d3_t0367, d4_t1236, d4_t467);
  xor (s5_b3_x2, d5_t6, d5_t127, d6_t3467, d7_t3);
  xor (s5_b3, s5_b3_x0, s5_b3_x1, s5_b3_x2);
  xor (s5_b4_x0, d0_t6, d0_t0347, d1_t2, d1_t5);
  xor (s5_b4_x1, d2_t1, d2_t1347, d3_t0, d3_t1);
  xor (s5_b4_x2, d4_t2456, d5_t1, d5_t0147, d6_t2);
  xor (s5_b4_x3, d6_t2345, d7_t4, s5_b4_x0, s5_b4_x1);
  xor (s5_b4, s5_b4_x2, s5_b4_x3);
  xor (s5_b5_x0, d0_t2345, d0_t1237, d1_t036, d2_t4);
  xor (s5_b5_x1, d2_t5, d3_t1, d3_t02, d4_t5);
  xor (s5_b5_x2, d4_t0367, d5_t015, d6_t1245, d6_t0126);
  xor (s5_b5, d7_t5, s5_b5_x0, s5_b5_x1, s5_b5_x2);
  xor (s5_b6_x0, d0_t7, d0_t2567, d1_t0357, d1_t1345);
  xor (s5_b6_x1, d2_t5, d2_t6, d3_t123, d4_t1467);
  xor (s5_b6_x2, d5_t0126, d6_t1567, d7_t6, s5_b6_x0);
  xor (s5_b6, s5_b6_x1, s5_b6_x2);
  xor (s5_b7_x0, d0_t2567, d0_t0235, d1_t4, d1_t1245);
  xor (s5_b7_x1, d2_t6, d2_t7, d3_t2467, d3_t0367);
  xor (s5_b7_x2, d4_t3, d4_t2357, d5_t3, d5_t127);
  xor (s5_b7_x3, d6_t0, d6_t0267, d7_t7, s5_b7_x0);
  xor (s5_b7, s5_b7_x1, s5_b7_x2, s5_b7_x3);

  wire s6_b0_x0, s6_b0_x1, s6_b0_x2, s6_b0_x3, s6_b0, s6_b1_x0, s6_b1_x1, s6_b1_x2, s6_b1_x3, s6_b1,
    s6_b2_x0, s6_b2_x1, s6_b2_x2, s6_b2_x3, s6_b2, s6_b3_x0, s6_b3_x1, s6_b3_x2, s6_b3_x3, s6_b3,
    s6_b4_x0, s6_b4_x1, s6_b4_x2, s6_b4_x3, s6_b4, s6_b5_x0, s6_b5_x1, s6_b5_x2, s6_b5_x3, s6_b5,
    s6_b6_x0, s6_b6_x1, s6_b6_x2, s6_b6_x3, s6_b6, s6_b7_x0, s6_b7_x1, s6_b7_x2, s6_b7_x3, s6_b7;
  xor (s6_b0_x0, d0_t0, d0_t1247, d0_t0235, d1_t345);
  xor (s6_b0_x1, d1_t027, d2_t0367, d2_t1257, d3_t0567);
  xor (s6_b0_x2, d4_t1236, d4_t0125, d5_t0123, d5_t256);
  xor (s6_b0_x3, d6_t1, d6_t3467, d7_t5, d7_t7);
  xor (s6_b0, s6_b0_x0, s6_b0_x1, s6_b0_x2, s6_b0_x3);
  xor (s6_b1_x0, d0_t5, d0_t0246, d1_t0357, d1_t1467);
  xor (s6_b1_x1, d2_t0, d2_t4567, d2_t1235, d3_t0167);
  xor (s6_b1_x2, d4_t0, d4_t1467, d5_t0, d5_t1347);
  xor (s6_b1_x3, d5_t0236, d6_t4, d6_t0257, d7_t06);
  xor (s6_b1, s6_b1_x0, s6_b1_x1, s6_b1_x2, s6_b1_x3);
  xor (s6_b2_x0, d0_t2, d0_t0246, d1_t0136, d2_t01);
  xor (s6_b2_x1, d2_t1467, d3_t0235, d3_t136, d4_t0235);
  xor (s6_b2_x2, d4_t1567, d5_t6, d5_t127, d6_t237);
  xor (s6_b2_x3, d6_t2345, d7_t15, s6_b2_x0, s6_b2_x1);
  xor (s6_b2, s6_b2_x2, s6_b2_x3);
  xor (s6_b3_x0, d0_t3, d0_t4, d1_t1256, d1_t0236);
  xor (s6_b3_x1, d2_t6, d2_t237, d3_t1, d3_t0235);
  xor (s6_b3_x2, d4_t0125, d4_t467, d5_t6, d5_t1257);
  xor (s6_b3_x3, d6_t0156, d6_t3467, d7_t7, d7_t0256);
  xor (s6_b3, s6_b3_x0, s6_b3_x1, s6_b3_x2, s6_b3_x3);
  xor (s6_b4_x0, d0_t1367, d0_t06, d1_t1467, d1_t0345);
  xor (s6_b4_x1, d2_t1235, d2_t3467, d3_t3567, d3_t1246);
  xor (s6_b4_x2, d4_t037, d4_t0123, d5_t1257, d6_t3);
  xor (s6_b4_x3, d6_t0257, d7_t1357, d7_t67, s6_b4_x0);
  xor (s6_b4, s6_b4_x1, s6_b4_x2, s6_b4_x3);
  xor (s6_b5_x0, d0_t1237, d0_t0347, d1_t0136, d1_t2347);
  xor (s6_b5_x1, d2_t0245, d2_t3467, d3_t1245, d3_t136);
  xor (s6_b5_x2, d4_t1, d4_t0123, d5_t0236, d6_t2);
  xor (s6_b5_x3, d6_t0156, d6_t2345, d7_t2467, s6_b5_x0);
  xor (s6_b5, s6_b5_x1, s6_b5_x2, s6_b5_x3);
  xor (s6_b6_x0, d0_t2567, d0_t1367, d1_t0345, d1_t1247);
  xor (s6_b6_x1, d2_t01, d2_t3467, d3_t4, d3_t3567);
  xor (s6_b6_x2, d4_t0147, d4_t037, d5_t1347, d6_t7);
  xor (s6_b6_x3, d6_t1245, d7_t1, d7_t1357, s6_b6_x0);
  xor (s6_b6, s6_b6_x1, s6_b6_x2, s6_b6_x3);
  xor (s6_b7_x0, d0_t3, d0_t0246, d1_t1256, d1_t345);
  xor (s6_b7_x1, d2_t0156, d2_t2467, d3_t7, d3_t456);
  xor (s6_b7_x2, d4_t6, d4_t2456, d5_t0245, d6_t5);
  xor (s6_b7_x3, d6_t0236, d7_t4, d7_t6, s6_b7_x0);
  xor (s6_b7, s6_b7_x1, s6_b7_x2, s6_b7_x3);

  wire s7_b0_x0, s7_b0_x1, s7_b0_x2, s7_b0_x3, s7_b0, s7_b1_x0, s7_b1_x1, s7_b1_x2, s7_b1_x3, s7_b1,
    s7_b2_x0, s7_b2_x1, s7_b2_x2, s7_b2_x3, s7_b2, s7_b3_x0, s7_b3_x1, s7_b3_x2, s7_b3_x3, s7_b3,
    s7_b4_x0, s7_b4_x1, s7_b4_x2, s7_b4_x3, s7_b4, s7_b5_x0, s7_b5_x1, s7_b5_x2, s7_b5_x3, s7_b5,
    s7_b6_x0, s7_b6_x1, s7_b6_x2, s7_b6_x3, s7_b6, s7_b7_x0, s7_b7_x1, s7_b7_x2, s7_b7_x3, s7_b7;
  xor (s7_b0_x0, d0_t1367, d1_t0, d1_t0136, d2_t1);
  xor (s7_b0_x1, d2_t4, d3_t7, d3_t3567, d4_t6);
  xor (s7_b0_x2, d4_t0125, d5_t2, d5_t1347, d6_t3456);
  xor (s7_b0_x3, d6_t0156, d7_t2, d7_t7, s7_b0_x0);
  xor (s7_b0, s7_b0_x1, s7_b0_x2, s7_b0_x3);
  xor (s7_b1_x0, d0_t0134, d0_t1237, d1_t1, d1_t1247);
  xor (s7_b1_x1, d2_t4, d2_t0245, d3_t2467, d3_t02);
  xor (s7_b1_x2, d4_t7, d4_t1236, d5_t1347, d5_t1257);
  xor (s7_b1_x3, d6_t1245, d7_t3, s7_b1_x0, s7_b1_x1);
  xor (s7_b1, s7_b1_x2, s7_b1_x3);
  xor (s7_b2_x0, d0_t2, d0_t2567, d1_t2, d1_t1256);
  xor (s7_b2_x1, d2_t0346, d3_t1, d3_t0367, d4_t0367);
  xor (s7_b2_x2, d4_t145, d5_t6, d5_t1257, d6_t245);
  xor (s7_b2_x3, d6_t016, d7_t2467, d7_t06, s7_b2_x0);
  xor (s7_b2, s7_b2_x1, s7_b2_x2, s7_b2_x3);
  xor (s7_b3_x0, d0_t4, d0_t0134, d1_t0136, d1_t267);
  xor (s7_b3_x1, d2_t2, d2_t0257, d3_t1245, d3_t0367);
  xor (s7_b3_x2, d4_t4, d4_t7, d5_t0123, d5_t2346);
  xor (s7_b3_x3, d6_t0257, d6_t46, d7_t2, d7_t1357);
  xor (s7_b3, s7_b3_x0, s7_b3_x1, s7_b3_x2, s7_b3_x3);
  xor (s7_b4_x0, d0_t0, d0_t0235, d0_t4567, d1_t1247);
  xor (s7_b4_x1, d1_t167, d2_t3, d2_t0346, d3_t0167);
  xor (s7_b4_x2, d3_t0246, d4_t3, d4_t1236, d5_t0345);
  xor (s7_b4_x3, d6_t0267, d6_t245, d7_t1357, d7_t1456);
  xor (s7_b4, s7_b4_x0, s7_b4_x1, s7_b4_x2, s7_b4_x3);
  xor (s7_b5_x0, d0_t5, d0_t0347, d1_t0357, d2_t2);
  xor (s7_b5_x1, d2_t1257, d3_t0235, d4_t5, d4_t2357);
  xor (s7_b5_x2, d5_t0, d5_t1456, d6_t0, d6_t1567);
  xor (s7_b5_x3, d7_t3, d7_t3457, s7_b5_x0, s7_b5_x1);
  xor (s7_b5, s7_b5_x2, s7_b5_x3);
  xor (s7_b6_x0, d0_t2567, d0_t1247, d1_t7, d1_t1467);
  xor (s7_b6_x1, d2_t2, d2_t6, d3_t4, d3_t136);
  xor (s7_b6_x2, d4_t0367, d4_t467, d5_t0123, d5_t3567);
  xor (s7_b6_x3, d6_t0156, d6_t0257, d7_t2, d7_t0256);
  xor (s7_b6, s7_b6_x0, s7_b6_x1, s7_b6_x2, s7_b6_x3);
  xor (s7_b7_x0, d0_t0, d0_t2567, d1_t5, d1_t027);
  xor (s7_b7_x1, d2_t6, d2_t0367, d3_t0246, d3_t0567);
  xor (s7_b7_x2, d4_t0, d4_t145, d5_t2346, d5_t0147);
  xor (s7_b7_x3, d6_t0, d6_t237, d7_t1, d7_t67);
  xor (s7_b7, s7_b7_x0, s7_b7_x1, s7_b7_x2, s7_b7_x3);

  wire s8_b0_x0, s8_b0_x1, s8_b0_x2, s8_b0_x3, s8_b0, s8_b1_x0, s8_b1_x1, s8_b1_x2, s8_b1_x3, s8_b1,
    s8_b2_x0, s8_b2_x1, s8_b2_x2, s8_b2_x3, s8_b2, s8_b3_x0, s8_b3_x1, s8_b3_x2, s8_b3, s8_b4_x0,
    s8_b4_x1, s8_b4_x2, s8_b4_x3, s8_b4, s8_b5_x0, s8_b5_x1, s8_b5_x2, s8_b5_x3, s8_b5, s8_b6_x0,
    s8_b6_x1, s8_b6_x2, s8_b6_x3, s8_b6, s8_b7_x0, s8_b7_x1, s8_b7_x2, s8_b7_x3, s8_b7_x4, s8_b7;
  xor (s8_b0_x0, d0_t5, d0_t1367, d1_t7, d1_t345);
  xor (s8_b0_x1, d2_t2, d2_t0245, d3_t2467, d3_t0237);
  xor (s8_b0_x2, d4_t2, d4_t0147, d5_t2, d5_t1257);
  xor (s8_b0_x3, d5_t0236, d6_t0, d6_t1245, d7_t1456);
  xor (s8_b0, s8_b0_x0, s8_b0_x1, s8_b0_x2, s8_b0_x3);
  xor (s8_b1_x0, d0_t7, d0_t0246, d1_t2457, d1_t267);
  xor (s8_b1_x1, d2_t0, d2_t0156, d3_t0167, d3_t456);
  xor (s8_b1_x2, d4_t1, d4_t0235, d5_t0147, d5_t0236);
  xor (s8_b1_x3, d6_t1567, d6_t237, d7_t7, d7_t0256);
  xor (s8_b1, s8_b1_x0, s8_b1_x1, s8_b1_x2, s8_b1_x3);
  xor (s8_b2_x0, d0_t6, d1_t2347, d1_t267, d2_t2);
  xor (s8_b2_x1, d2_t4567, d3_t1345, d3_t02, d4_t0);
  xor (s8_b2_x2, d4_t0367, d5_t0123, d5_t2346, d6_t3);
  xor (s8_b2_x3, d6_t1567, d7_t3457, s8_b2_x0, s8_b2_x1);
  xor (s8_b2, s8_b2_x2, s8_b2_x3);
  xor (s8_b3_x0, d0_t1356, d1_t0, d1_t3, d2_t0);
  xor (s8_b3_x1, d2_t3467, d3_t4, d3_t1245, d4_t3);
  xor (s8_b3_x2, d4_t0123, d5_t3, d5_t6, d6_t1567);
  xor (s8_b3, d7_t1, s8_b3_x0, s8_b3_x1, s8_b3_x2);
  xor (s8_b4_x0, d0_t1, d0_t2345, d1_t1, d1_t0357);
  xor (s8_b4_x1, d2_t7, d2_t01, d3_t4, d3_t02);
  xor (s8_b4_x2, d4_t4, d4_t037, d5_t0345, d5_t0126);
  xor (s8_b4_x3, d6_t0267, d6_t1245, d7_t0246, d7_t15);
  xor (s8_b4, s8_b4_x0, s8_b4_x1, s8_b4_x2, s8_b4_x3);
  xor (s8_b5_x0, d0_t2567, d0_t0347, d1_t1467, d1_t027);
  xor (s8_b5_x1, d2_t1, d2_t2, d3_t0167, d3_t3567);
  xor (s8_b5_x2, d4_t145, d5_t0256, d5_t347, d6_t2);
  xor (s8_b5_x3, d6_t1567, d7_t0256, d7_t0137, s8_b5_x0);
  xor (s8_b5, s8_b5_x1, s8_b5_x2, s8_b5_x3);
  xor (s8_b6_x0, d0_t0347, d0_t0156, d1_t1247, d1_t345);
  xor (s8_b6_x1, d2_t2, d2_t3, d3_t1246, d4_t0367);
  xor (s8_b6_x2, d4_t2357, d5_t0, d5_t1257, d5_t2346);
  xor (s8_b6_x3, d6_t3, d6_t0267, d7_t3, d7_t2467);
  xor (s8_b6, s8_b6_x0, s8_b6_x1, s8_b6_x2, s8_b6_x3);
  xor (s8_b7_x0, d0_t1247, d0_t0156, d1_t1345, d1_t1256);
  xor (s8_b7_x1, d2_t3, d2_t4, d3_t0, d3_t5);
  xor (s8_b7_x2, d3_t0237, d4_t1, d4_t0367, d5_t0147);
  xor (s8_b7_x3, d5_t256, d6_t3467, d6_t016, d7_t0);
  xor (s8_b7_x4, d7_t3457, s8_b7_x0, s8_b7_x1, s8_b7_x2);
  xor (s8_b7, s8_b7_x3, s8_b7_x4);

  wire s9_b0_x0, s9_b0_x1, s9_b0_x2, s9_b0, s9_b1_x0, s9_b1_x1, s9_b1_x2, s9_b1_x3, s9_b1, s9_b2_x0,
    s9_b2_x1, s9_b2_x2, s9_b2_x3, s9_b2, s9_b3_x0, s9_b3_x1, s9_b3_x2, s9_b3_x3, s9_b3, s9_b4_x0,
    s9_b4_x1, s9_b4_x2, s9_b4_x3, s9_b4, s9_b5_x0, s9_b5_x1, s9_b5_x2, s9_b5_x3, s9_b5, s9_b6_x0,
    s9_b6_x1, s9_b6_x2, s9_b6_x3, s9_b6, s9_b7_x0, s9_b7_x1, s9_b7_x2, s9_b7_x3, s9_b7;
  xor (s9_b0_x0, d0_t0235, d0_t1356, d1_t5, d2_t346);
  xor (s9_b0_x1, d3_t3567, d4_t1467, d4_t0235, d5_t1);
  xor (s9_b0_x2, d5_t6, d6_t1, d6_t2345, d7_t1);
  xor (s9_b0, d7_t0246, s9_b0_x0, s9_b0_x1, s9_b0_x2);
  xor (s9_b1_x0, d0_t1237, d1_t6, d2_t0156, d2_t1467);
  xor (s9_b1_x1, d3_t2, d3_t2467, d4_t0, d4_t1467);
  xor (s9_b1_x2, d4_t0235, d5_t1257, d5_t015, d6_t0257);
  xor (s9_b1_x3, d6_t3467, d7_t2, d7_t1357, s9_b1_x0);
  xor (s9_b1, s9_b1_x1, s9_b1_x2, s9_b1_x3);
  xor (s9_b2_x0, d0_t6, d0_t0134, d1_t5, d1_t7);
  xor (s9_b2_x1, d2_t346, d2_t0156, d3_t7, d3_t0367);
  xor (s9_b2_x2, d4_t0, d4_t1, d5_t3, d5_t6);
  xor (s9_b2_x3, d6_t0, d6_t0267, d7_t7, d7_t0137);
  xor (s9_b2, s9_b2_x0, s9_b2_x1, s9_b2_x2, s9_b2_x3);
  xor (s9_b3_x0, d0_t0, d0_t4567, d1_t0, d1_t5);
  xor (s9_b3_x1, d1_t6, d2_t1235, d3_t0235, d3_t1246);
  xor (s9_b3_x2, d4_t6, d4_t3457, d5_t6, d5_t0147);
  xor (s9_b3_x3, d6_t7, d6_t1245, d7_t06, s9_b3_x0);
  xor (s9_b3, s9_b3_x1, s9_b3_x2, s9_b3_x3);
  xor (s9_b4_x0, d0_t257, d1_t5, d1_t167, d2_t0);
  xor (s9_b4_x1, d2_t2, d3_t4, d3_t123, d4_t0123);
  xor (s9_b4_x2, d5_t7, d5_t256, d6_t4, d6_t016);
  xor (s9_b4_x3, d7_t0, d7_t2467, s9_b4_x0, s9_b4_x1);
  xor (s9_b4, s9_b4_x2, s9_b4_x3);
  xor (s9_b5_x0, d0_t3, d0_t6, d1_t267, d2_t3);
  xor (s9_b5_x1, d2_t01, d3_t4, d3_t0235, d4_t4);
  xor (s9_b5_x2, d4_t0123, d5_t5, d5_t3567, d6_t1);
  xor (s9_b5_x3, d6_t0257, d7_t1357, s9_b5_x0, s9_b5_x1);
  xor (s9_b5, s9_b5_x2, s9_b5_x3);
  xor (s9_b6_x0, d0_t3, d0_t0347, d1_t3, d1_t7);
  xor (s9_b6_x1, d2_t237, d2_t1347, d3_t6, d3_t1345);
  xor (s9_b6_x2, d4_t0147, d4_t2357, d5_t3, d5_t347);
  xor (s9_b6_x3, d6_t1, d6_t0236, d7_t0246, s9_b6_x0);
  xor (s9_b6, s9_b6_x1, s9_b6_x2, s9_b6_x3);
  xor (s9_b7_x0, d0_t6, d0_t0156, d1_t4, d2_t1);
  xor (s9_b7_x1, d2_t1235, d3_t5, d3_t2467, d4_t0);
  xor (s9_b7_x2, d4_t1467, d4_t2357, d5_t0, d5_t5);
  xor (s9_b7_x3, d6_t3467, d6_t0126, d7_t0, d7_t1357);
  xor (s9_b7, s9_b7_x0, s9_b7_x1, s9_b7_x2, s9_b7_x3);

  wire s10_b0_x0, s10_b0_x1, s10_b0_x2, s10_b0_x3, s10_b0, s10_b1_x0, s10_b1_x1, s10_b1_x2, s10_b1_x3,
    s10_b1, s10_b2_x0, s10_b2_x1, s10_b2_x2, s10_b2_x3, s10_b2, s10_b3_x0, s10_b3_x1, s10_b3_x2,
    s10_b3_x3, s10_b3, s10_b4_x0, s10_b4_x1, s10_b4_x2, s10_b4, s10_b5_x0, s10_b5_x1, s10_b5_x2,
    s10_b5_x3, s10_b5, s10_b6_x0, s10_b6_x1, s10_b6_x2, s10_b6, s10_b7_x0, s10_b7_x1, s10_b7_x2,
    s10_b7_x3, s10_b7;
  xor (s10_b0_x0, d0_t3, d0_t2345, d1_t4, d1_t0136);
  xor (s10_b0_x1, d2_t0, d2_t6, d3_t2, d3_t3567);
  xor (s10_b0_x2, d4_t1, d4_t1236, d5_t0123, d5_t0245);
  xor (s10_b0_x3, d6_t5, d6_t2345, d7_t0, s10_b0_x0);
  xor (s10_b0, s10_b0_x1, s10_b0_x2, s10_b0_x3);
  xor (s10_b1_x0, d0_t0246, d0_t2345, d1_t1, d1_t2457);
  xor (s10_b1_x1, d2_t1, d2_t7, d3_t4, d3_t0367);
  xor (s10_b1_x2, d4_t5, d4_t3457, d5_t4, d5_t256);
  xor (s10_b1_x3, d6_t2, d6_t2345, d7_t1, s10_b1_x0);
  xor (s10_b1, s10_b1_x1, s10_b1_x2, s10_b1_x3);
  xor (s10_b2_x0, d0_t1367, d0_t0235, d1_t1245, d2_t0367);
  xor (s10_b2_x1, d2_t237, d3_t3, d3_t1246, d4_t2);
  xor (s10_b2_x2, d4_t3456, d5_t6, d5_t0147, d6_t5);
  xor (s10_b2_x3, d6_t0236, d7_t2, s10_b2_x0, s10_b2_x1);
  xor (s10_b2, s10_b2_x2, s10_b2_x3);
  xor (s10_b3_x0, d0_t0, d0_t0347, d0_t0156, d1_t0);
  xor (s10_b3_x1, d1_t1245, d2_t0367, d2_t01, d3_t2);
  xor (s10_b3_x2, d3_t0246, d4_t0125, d4_t0147, d5_t2);
  xor (s10_b3_x3, d5_t347, d6_t0156, d6_t0257, d7_t3);
  xor (s10_b3, s10_b3_x0, s10_b3_x1, s10_b3_x2, s10_b3_x3);
  xor (s10_b4_x0, d0_t1247, d0_t0246, d1_t0245, d2_t2467);
  xor (s10_b4_x1, d3_t2, d3_t136, d4_t2, d4_t5);
  xor (s10_b4_x2, d5_t0, d5_t1, d6_t245, d6_t0257);
  xor (s10_b4, d7_t4, s10_b4_x0, s10_b4_x1, s10_b4_x2);
  xor (s10_b5_x0, d0_t3, d0_t1237, d1_t5, d1_t0136);
  xor (s10_b5_x1, d2_t4567, d2_t346, d3_t4, d3_t0237);
  xor (s10_b5_x2, d4_t7, d4_t0367, d5_t3, d5_t0123);
  xor (s10_b5_x3, d6_t6, d6_t0156, d7_t5, s10_b5_x0);
  xor (s10_b5, s10_b5_x1, s10_b5_x2, s10_b5_x3);
  xor (s10_b6_x0, d0_t5, d0_t0235, d1_t2, d1_t1467);
  xor (s10_b6_x1, d2_t3, d2_t346, d3_t0, d3_t1345);
  xor (s10_b6_x2, d4_t0147, d5_t0, d5_t0123, d6_t0126);
  xor (s10_b6, d7_t6, s10_b6_x0, s10_b6_x1, s10_b6_x2);
  xor (s10_b7_x0, d0_t0, d0_t0134, d1_t2, d1_t0357);
  xor (s10_b7_x1, d2_t5, d2_t7, d3_t5, d3_t1246);
  xor (s10_b7_x2, d4_t0, d4_t0125, d5_t0, d5_t6);
  xor (s10_b7_x3, d5_t2346, d6_t1, d6_t237, d7_t7);
  xor (s10_b7, s10_b7_x0, s10_b7_x1, s10_b7_x2, s10_b7_x3);

  wire s11_b0_x0, s11_b0_x1, s11_b0_x2, s11_b0_x3, s11_b0, s11_b1_x0, s11_b1_x1, s11_b1_x2, s11_b1_x3,
    s11_b1, s11_b2_x0, s11_b2_x1, s11_b2_x2, s11_b2_x3, s11_b2, s11_b3_x0, s11_b3_x1, s11_b3_x2,
    s11_b3_x3, s11_b3, s11_b4_x0, s11_b4_x1, s11_b4_x2, s11_b4_x3, s11_b4, s11_b5_x0, s11_b5_x1,
    s11_b5_x2, s11_b5_x3, s11_b5, s11_b6_x0, s11_b6_x1, s11_b6_x2, s11_b6_x3, s11_b6, s11_b7_x0,
    s11_b7_x1, s11_b7_x2, s11_b7_x3, s11_b7;
  xor (s11_b0_x0, d0_t0235, d0_t1237, d1_t0357, d1_t1256);
  xor (s11_b0_x1, d2_t3467, d3_t5, d3_t123, d4_t1567);
  xor (s11_b0_x2, d4_t0123, d5_t127, d6_t245, d6_t1567);
  xor (s11_b0_x3, d7_t5, d7_t7, s11_b0_x0, s11_b0_x1);
  xor (s11_b0, s11_b0_x2, s11_b0_x3);
  xor (s11_b1_x0, d0_t0, d0_t0235, d0_t1356, d1_t1);
  xor (s11_b1_x1, d1_t2347, d2_t6, d2_t4567, d3_t3);
  xor (s11_b1_x2, d3_t0246, d4_t0123, d4_t2467, d5_t1);
  xor (s11_b1_x3, d5_t0123, d6_t3, d6_t0257, d7_t06);
  xor (s11_b1, s11_b1_x0, s11_b1_x1, s11_b1_x2, s11_b1_x3);
  xor (s11_b2_x0, d0_t1, d0_t0235, d1_t0, d1_t5);
  xor (s11_b2_x1, d1_t1467, d2_t0245, d2_t237, d3_t6);
  xor (s11_b2_x2, d3_t2467, d4_t0367, d4_t0147, d5_t2);
  xor (s11_b2_x3, d5_t347, d6_t0, d6_t237, d7_t15);
  xor (s11_b2, s11_b2_x0, s11_b2_x1, s11_b2_x2, s11_b2_x3);
  xor (s11_b3_x0, d0_t1247, d0_t1356, d1_t4, d1_t0345);
  xor (s11_b3_x1, d2_t0367, d2_t0156, d3_t1, d3_t2);
  xor (s11_b3_x2, d4_t0235, d4_t2456, d5_t0345, d5_t127);
  xor (s11_b3_x3, d6_t3, d6_t0267, d7_t7, d7_t0256);
  xor (s11_b3, s11_b3_x0, s11_b3_x1, s11_b3_x2, s11_b3_x3);
  xor (s11_b4_x0, d0_t0134, d0_t06, d1_t2347, d2_t0);
  xor (s11_b4_x1, d2_t237, d3_t1, d3_t5, d4_t4);
  xor (s11_b4_x2, d4_t1236, d5_t4, d5_t3567, d6_t0236);
  xor (s11_b4_x3, d7_t1357, d7_t67, s11_b4_x0, s11_b4_x1);
  xor (s11_b4, s11_b4_x2, s11_b4_x3);
  xor (s11_b5_x0, d0_t4, d0_t257, d1_t0345, d2_t1235);
  xor (s11_b5_x1, d2_t0245, d3_t4, d3_t0246, d4_t0367);
  xor (s11_b5_x2, d4_t2456, d5_t1, d5_t7, d5_t1456);
  xor (s11_b5_x3, d6_t3456, d6_t1567, d7_t2467, s11_b5_x0);
  xor (s11_b5, s11_b5_x1, s11_b5_x2, s11_b5_x3);
  xor (s11_b6_x0, d0_t1, d0_t1356, d1_t0136, d1_t345);
  xor (s11_b6_x1, d2_t0245, d2_t01, d3_t0, d3_t137);
  xor (s11_b6_x2, d4_t0123, d4_t2456, d5_t1257, d5_t0126);
  xor (s11_b6_x3, d6_t0, d6_t245, d7_t1, d7_t1357);
  xor (s11_b6, s11_b6_x0, s11_b6_x1, s11_b6_x2, s11_b6_x3);
  xor (s11_b7_x0, d0_t0134, d0_t1367, d1_t1467, d1_t0245);
  xor (s11_b7_x1, d2_t0367, d2_t0257, d3_t1345, d3_t0235);
  xor (s11_b7_x2, d4_t1236, d4_t3457, d5_t0256, d5_t1257);
  xor (s11_b7_x3, d6_t3, d6_t0156, d7_t4, d7_t6);
  xor (s11_b7, s11_b7_x0, s11_b7_x1, s11_b7_x2, s11_b7_x3);

  wire s12_b0_x0, s12_b0_x1, s12_b0_x2, s12_b0_x3, s12_b0, s12_b1_x0, s12_b1_x1, s12_b1_x2, s12_b1_x3,
    s12_b1, s12_b2_x0, s12_b2_x1, s12_b2_x2, s12_b2_x3, s12_b2, s12_b3_x0, s12_b3_x1, s12_b3_x2,
    s12_b3_x3, s12_b3, s12_b4_x0, s12_b4_x1, s12_b4_x2, s12_b4_x3, s12_b4, s12_b5_x0, s12_b5_x1,
    s12_b5_x2, s12_b5_x3, s12_b5_x4, s12_b5, s12_b6_x0, s12_b6_x1, s12_b6_x2, s12_b6_x3, s12_b6,
    s12_b7_x0, s12_b7_x1, s12_b7_x2, s12_b7_x3, s12_b7;
  xor (s12_b0_x0, d0_t3, d0_t257, d1_t1345, d1_t027);
  xor (s12_b0_x1, d2_t0, d2_t1347, d3_t0167, d3_t1246);
  xor (s12_b0_x2, d4_t037, d5_t3567, d5_t256, d6_t3456);
  xor (s12_b0_x3, d7_t2, d7_t7, s12_b0_x0, s12_b0_x1);
  xor (s12_b0, s12_b0_x2, s12_b0_x3);
  xor (s12_b1_x0, d0_t1, d0_t6, d0_t0134, d1_t0136);
  xor (s12_b1_x1, d1_t0245, d2_t1, d2_t0245, d3_t4);
  xor (s12_b1_x2, d3_t1345, d4_t1, d4_t4, d5_t5);
  xor (s12_b1_x3, d5_t0345, d6_t0267, d6_t245, d7_t3);
  xor (s12_b1, s12_b1_x0, s12_b1_x1, s12_b1_x2, s12_b1_x3);
  xor (s12_b2_x0, d0_t2, d0_t0134, d1_t1, d1_t6);
  xor (s12_b2_x1, d2_t0367, d2_t2345, d3_t1, d3_t0167);
  xor (s12_b2_x2, d4_t2357, d5_t0345, d5_t127, d6_t3467);
  xor (s12_b2_x3, d6_t016, d7_t2467, d7_t06, s12_b2_x0);
  xor (s12_b2, s12_b2_x1, s12_b2_x2, s12_b2_x3);
  xor (s12_b3_x0, d0_t0156, d0_t4567, d1_t1345, d2_t0257);
  xor (s12_b3_x1, d2_t2467, d3_t5, d3_t1245, d4_t467);
  xor (s12_b3_x2, d5_t7, d5_t1456, d6_t1, d6_t0236);
  xor (s12_b3_x3, d7_t2, d7_t1357, s12_b3_x0, s12_b3_x1);
  xor (s12_b3, s12_b3_x2, s12_b3_x3);
  xor (s12_b4_x0, d0_t2, d0_t1237, d1_t7, d1_t0136);
  xor (s12_b4_x1, d2_t5, d2_t0346, d3_t456, d3_t0367);
  xor (s12_b4_x2, d4_t3, d4_t5, d5_t7, d5_t3567);
  xor (s12_b4_x3, d6_t1357, d6_t0236, d7_t1357, d7_t1456);
  xor (s12_b4, s12_b4_x0, s12_b4_x1, s12_b4_x2, s12_b4_x3);
  xor (s12_b5_x0, d0_t6, d0_t0246, d1_t0, d1_t1247);
  xor (s12_b5_x1, d2_t4567, d2_t01, d3_t1, d3_t456);
  xor (s12_b5_x2, d4_t0, d4_t4, d4_t6, d5_t0345);
  xor (s12_b5_x3, d5_t3567, d6_t016, d6_t237, d7_t3);
  xor (s12_b5_x4, d7_t3457, s12_b5_x0, s12_b5_x1, s12_b5_x2);
  xor (s12_b5, s12_b5_x3, s12_b5_x4);
  xor (s12_b6_x0, d0_t1356, d0_t06, d1_t1256, d1_t036);
  xor (s12_b6_x1, d2_t6, d2_t1257, d3_t2, d3_t0567);
  xor (s12_b6_x2, d4_t6, d4_t1567, d5_t7, d5_t015);
  xor (s12_b6_x3, d6_t1357, d6_t245, d7_t2, d7_t0256);
  xor (s12_b6, s12_b6_x0, s12_b6_x1, s12_b6_x2, s12_b6_x3);
  xor (s12_b7_x0, d0_t2345, d0_t1356, d1_t1256, d1_t0345);
  xor (s12_b7_x1, d2_t2, d2_t0367, d3_t6, d3_t137);
  xor (s12_b7_x2, d4_t2, d4_t6, d5_t0, d5_t0126);
  xor (s12_b7_x3, d6_t2345, d7_t1, d7_t67, s12_b7_x0);
  xor (s12_b7, s12_b7_x1, s12_b7_x2, s12_b7_x3);

  wire s13_b0_x0, s13_b0_x1, s13_b0_x2, s13_b0_x3, s13_b0, s13_b1_x0, s13_b1_x1, s13_b1_x2, s13_b1_x3,
    s13_b1, s13_b2_x0, s13_b2_x1, s13_b2_x2, s13_b2_x3, s13_b2, s13_b3_x0, s13_b3_x1, s13_b3_x2,
    s13_b3, s13_b4_x0, s13_b4_x1, s13_b4_x2, s13_b4_x3, s13_b4_x4, s13_b4, s13_b5_x0, s13_b5_x1,
    s13_b5_x2, s13_b5_x3, s13_b5_x4, s13_b5, s13_b6_x0, s13_b6_x1, s13_b6_x2, s13_b6_x3, s13_b6,
    s13_b7_x0, s13_b7_x1, s13_b7_x2, s13_b7_x3, s13_b7;
  xor (s13_b0_x0, d0_t0, d0_t2, d0_t0134, d1_t0136);
  xor (s13_b0_x1, d1_t2457, d2_t237, d2_t0257, d3_t0567);
  xor (s13_b0_x2, d3_t136, d4_t7, d4_t1567, d5_t0256);
  xor (s13_b0_x3, d6_t0, d6_t3456, d7_t1456, s13_b0_x0);
  xor (s13_b0, s13_b0_x1, s13_b0_x2, s13_b0_x3);
  xor (s13_b1_x0, d0_t0, d0_t2345, d1_t1345, d1_t267);
  xor (s13_b1_x1, d2_t0367, d2_t1347, d3_t0, d3_t1246);
  xor (s13_b1_x2, d4_t0125, d4_t1567, d5_t3567, d5_t015);
  xor (s13_b1_x3, d6_t0267, d6_t1245, d7_t7, d7_t0256);
  xor (s13_b1, s13_b1_x0, s13_b1_x1, s13_b1_x2, s13_b1_x3);
  xor (s13_b2_x0, d0_t7, d0_t2567, d1_t0, d1_t1);
  xor (s13_b2_x1, d2_t1, d2_t237, d3_t02, d4_t0);
  xor (s13_b2_x2, d4_t5, d4_t0367, d5_t7, d5_t1456);
  xor (s13_b2_x3, d6_t3467, d6_t0126, d7_t3457, s13_b2_x0);
  xor (s13_b2, s13_b2_x1, s13_b2_x2, s13_b2_x3);
  xor (s13_b3_x0, d0_t1247, d0_t06, d1_t1345, d1_t167);
  xor (s13_b3_x1, d2_t0245, d3_t5, d3_t7, d4_t7);
  xor (s13_b3_x2, d4_t145, d5_t0, d5_t7, d6_t0126);
  xor (s13_b3, d7_t1, s13_b3_x0, s13_b3_x1, s13_b3_x2);
  xor (s13_b4_x0, d0_t2567, d0_t0246, d1_t1345, d1_t0245);
  xor (s13_b4_x1, d2_t1, d2_t6, d3_t1, d3_t3567);
  xor (s13_b4_x2, d4_t1, d4_t2, d5_t1, d5_t256);
  xor (s13_b4_x3, d6_t1, d6_t0257, d6_t46, d7_t0246);
  xor (s13_b4_x4, d7_t15, s13_b4_x0, s13_b4_x1, s13_b4_x2);
  xor (s13_b4, s13_b4_x3, s13_b4_x4);
  xor (s13_b5_x0, d0_t0156, d1_t1, d1_t2457, d1_t0357);
  xor (s13_b5_x1, d2_t5, d2_t0257, d3_t0, d3_t2467);
  xor (s13_b5_x2, d4_t2, d4_t3, d5_t0, d5_t7);
  xor (s13_b5_x3, d5_t0236, d6_t0156, d6_t237, d7_t0256);
  xor (s13_b5_x4, d7_t0137, s13_b5_x0, s13_b5_x1, s13_b5_x2);
  xor (s13_b5, s13_b5_x3, s13_b5_x4);
  xor (s13_b6_x0, d0_t0156, d0_t257, d1_t0357, d1_t1247);
  xor (s13_b6_x1, d2_t1, d2_t3, d3_t5, d3_t137);
  xor (s13_b6_x2, d4_t3, d4_t4, d5_t0, d5_t347);
  xor (s13_b6_x3, d6_t1567, d6_t2345, d7_t3, d7_t2467);
  xor (s13_b6, s13_b6_x0, s13_b6_x1, s13_b6_x2, s13_b6_x3);
  xor (s13_b7_x0, d0_t0, d0_t1237, d1_t036, d1_t1245);
  xor (s13_b7_x1, d2_t2, d2_t4, d3_t0246, d4_t037);
  xor (s13_b7_x2, d4_t3457, d5_t6, d5_t1456, d6_t7);
  xor (s13_b7_x3, d6_t2345, d7_t0, d7_t3457, s13_b7_x0);
  xor (s13_b7, s13_b7_x1, s13_b7_x2, s13_b7_x3);

  wire s14_b0_x0, s14_b0_x1, s14_b0_x2, s14_b0_x3, s14_b0, s14_b1_x0, s14_b1_x1, s14_b1_x2, s14_b1_x3,
    s14_b1, s14_b2_x0, s14_b2_x1, s14_b2_x2, s14_b2_x3, s14_b2, s14_b3_x0, s14_b3_x1, s14_b3_x2,
    s14_b3_x3, s14_b3, s14_b4_x0, s14_b4_x1, s14_b4_x2, s14_b4_x3, s14_b4, s14_b5_x0, s14_b5_x1,
    s14_b5_x2, s14_b5, s14_b6_x0, s14_b6_x1, s14_b6_x2, s14_b6_x3, s14_b6, s14_b7_x0, s14_b7_x1,
    s14_b7_x2, s14_b7_x3, s14_b7;
  xor (s14_b0_x0, d0_t0, d0_t3, d1_t036, d2_t1257);
  xor (s14_b0_x1, d2_t1467, d3_t1, d3_t137, d4_t1236);
  xor (s14_b0_x2, d4_t037, d5_t2346, d5_t015, d6_t0257);
  xor (s14_b0_x3, d6_t237, d7_t1, d7_t0246, s14_b0_x0);
  xor (s14_b0, s14_b0_x1, s14_b0_x2, s14_b0_x3);
  xor (s14_b1_x0, d0_t3, d0_t0134, d1_t0357, d1_t1345);
  xor (s14_b1_x1, d2_t5, d2_t0367, d3_t4, d4_t7);
  xor (s14_b1_x2, d4_t0123, d5_t1347, d5_t0256, d6_t4);
  xor (s14_b1_x3, d6_t016, d7_t2, d7_t1357, s14_b1_x0);
  xor (s14_b1, s14_b1_x1, s14_b1_x2, s14_b1_x3);
  xor (s14_b2_x0, d0_t2567, d0_t1367, d1_t0, d1_t3);
  xor (s14_b2_x1, d1_t1256, d2_t1257, d3_t6, d3_t3567);
  xor (s14_b2_x2, d4_t4, d4_t0367, d5_t0, d5_t7);
  xor (s14_b2_x3, d6_t1, d6_t237, d7_t7, d7_t0137);
  xor (s14_b2, s14_b2_x0, s14_b2_x1, s14_b2_x2, s14_b2_x3);
  xor (s14_b3_x0, d0_t0, d0_t0246, d1_t1247, d2_t4567);
  xor (s14_b3_x1, d2_t0367, d3_t0237, d3_t0246, d4_t0);
  xor (s14_b3_x2, d4_t2456, d5_t5, d5_t2346, d6_t0);
  xor (s14_b3_x3, d6_t245, d7_t06, s14_b3_x0, s14_b3_x1);
  xor (s14_b3, s14_b3_x2, s14_b3_x3);
  xor (s14_b4_x0, d0_t2, d0_t257, d1_t1, d1_t1256);
  xor (s14_b4_x1, d2_t2, d2_t01, d3_t1, d3_t1345);
  xor (s14_b4_x2, d4_t0, d4_t0235, d5_t0, d5_t127);
  xor (s14_b4_x3, d6_t0, d6_t016, d7_t0, d7_t2467);
  xor (s14_b4, s14_b4_x0, s14_b4_x1, s14_b4_x2, s14_b4_x3);
  xor (s14_b5_x0, d0_t06, d1_t7, d1_t036, d2_t5);
  xor (s14_b5_x1, d2_t1235, d3_t0, d3_t456, d4_t5);
  xor (s14_b5_x2, d4_t3456, d5_t0123, d6_t5, d6_t0257);
  xor (s14_b5, d7_t1357, s14_b5_x0, s14_b5_x1, s14_b5_x2);
  xor (s14_b6_x0, d0_t1, d0_t7, d1_t2, d1_t1247);
  xor (s14_b6_x1, d2_t0367, d2_t2467, d3_t2467, d3_t1245);
  xor (s14_b6_x2, d4_t0367, d4_t3456, d5_t4, d5_t0123);
  xor (s14_b6_x3, d6_t1, d6_t3, d7_t0246, s14_b6_x0);
  xor (s14_b6, s14_b6_x1, s14_b6_x2, s14_b6_x3);
  xor (s14_b7_x0, d0_t2, d1_t2, d1_t5, d2_t0156);
  xor (s14_b7_x1, d2_t0346, d3_t4, d3_t2467, d4_t0235);
  xor (s14_b7_x2, d4_t1236, d5_t0236, d5_t1456, d6_t2);
  xor (s14_b7_x3, d6_t4, d7_t0, d7_t1357, s14_b7_x0);
  xor (s14_b7, s14_b7_x1, s14_b7_x2, s14_b7_x3);

  wire s15_b0_x0, s15_b0_x1, s15_b0_x2, s15_b0_x3, s15_b0, s15_b1_x0, s15_b1_x1, s15_b1_x2, s15_b1,
    s15_b2_x0, s15_b2_x1, s15_b2_x2, s15_b2_x3, s15_b2, s15_b3_x0, s15_b3_x1, s15_b3_x2, s15_b3_x3,
    s15_b3, s15_b4_x0, s15_b4_x1, s15_b4_x2, s15_b4_x3, s15_b4, s15_b5_x0, s15_b5_x1, s15_b5_x2,
    s15_b5_x3, s15_b5, s15_b6_x0, s15_b6_x1, s15_b6_x2, s15_b6_x3, s15_b6, s15_b7_x0, s15_b7_x1,
    s15_b7_x2, s15_b7_x3, s15_b7;
  xor (s15_b0_x0, d0_t6, d0_t4567, d1_t0136, d1_t2347);
  xor (s15_b0_x1, d2_t0245, d2_t2467, d3_t0246, d3_t123);
  xor (s15_b0_x2, d4_t0125, d5_t0, d5_t0236, d6_t3);
  xor (s15_b0_x3, d6_t6, d7_t0, s15_b0_x0, s15_b0_x1);
  xor (s15_b0, s15_b0_x2, s15_b0_x3);
  xor (s15_b1_x0, d0_t1, d0_t0156, d1_t0345, d1_t1247);
  xor (s15_b1_x1, d2_t1347, d2_t0346, d3_t7, d3_t1245);
  xor (s15_b1_x2, d4_t1236, d5_t347, d6_t245, d6_t0257);
  xor (s15_b1, d7_t1, s15_b1_x0, s15_b1_x1, s15_b1_x2);
  xor (s15_b2_x0, d0_t2567, d0_t1247, d1_t5, d1_t0357);
  xor (s15_b2_x1, d2_t2, d2_t0156, d3_t1245, d4_t1);
  xor (s15_b2_x2, d4_t3457, d5_t5, d5_t2346, d6_t3);
  xor (s15_b2_x3, d6_t0156, d7_t2, s15_b2_x0, s15_b2_x1);
  xor (s15_b2, s15_b2_x2, s15_b2_x3);
  xor (s15_b3_x0, d0_t0246, d1_t0, d1_t267, d2_t0);
  xor (s15_b3_x1, d2_t1235, d3_t0, d3_t1245, d4_t7);
  xor (s15_b3_x2, d4_t1467, d5_t2346, d5_t3567, d6_t1357);
  xor (s15_b3_x3, d6_t245, d7_t3, s15_b3_x0, s15_b3_x1);
  xor (s15_b3, s15_b3_x2, s15_b3_x3);
  xor (s15_b4_x0, d0_t0134, d1_t4, d1_t0236, d2_t1);
  xor (s15_b4_x1, d2_t7, d2_t2345, d3_t2467, d3_t0567);
  xor (s15_b4_x2, d4_t1, d4_t7, d5_t2, d5_t5);
  xor (s15_b4_x3, d6_t6, d6_t245, d7_t4, s15_b4_x0);
  xor (s15_b4, s15_b4_x1, s15_b4_x2, s15_b4_x3);
  xor (s15_b5_x0, d0_t0134, d0_t0235, d1_t7, d1_t1345);
  xor (s15_b5_x1, d2_t6, d2_t2345, d3_t137, d3_t0567);
  xor (s15_b5_x2, d4_t2, d5_t2, d5_t0236, d6_t1357);
  xor (s15_b5_x3, d6_t016, d7_t5, s15_b5_x0, s15_b5_x1);
  xor (s15_b5, s15_b5_x2, s15_b5_x3);
  xor (s15_b6_x0, d0_t0235, d0_t06, d1_t6, d1_t0245);
  xor (s15_b6_x1, d2_t3, d2_t4567, d3_t1, d3_t2467);
  xor (s15_b6_x2, d4_t0, d4_t3, d5_t0147, d6_t1357);
  xor (s15_b6_x3, d6_t3456, d7_t6, s15_b6_x0, s15_b6_x1);
  xor (s15_b6, s15_b6_x2, s15_b6_x3);
  xor (s15_b7_x0, d0_t2567, d0_t2345, d1_t1467, d1_t0345);
  xor (s15_b7_x1, d2_t4567, d3_t5, d3_t0237, d4_t7);
  xor (s15_b7_x2, d4_t0147, d5_t7, d5_t1257, d6_t0);
  xor (s15_b7_x3, d6_t0257, d7_t7, s15_b7_x0, s15_b7_x1);
  xor (s15_b7, s15_b7_x2, s15_b7_x3);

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

  // In one statement, so that a simulator passes on one change and not one for each bit.
  always @(posedge clk) outputs <= {s15, s14, s13, s12, s11, s10, s9, s8, s7, s6, s5, s4, s3, s2, s1, s0};

endmodule

`default_nettype wire
