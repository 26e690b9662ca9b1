// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// The sums of the Chien search. For lane i, each term is moved on by i - 3 positions. The
// locator's terms are l<j>, and the evaluator's w<j>.
//
// A network of XOR gates. Each port holds its symbols in their order, from bit 0, and `x_b3` is
// bit 3 of symbol x. It takes inputs on every clock in which it is enabled. Latency: 2.

module dvb_x8_chien_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 17,
  parameter OUTPUTS = 24,
  parameter LATENCY = 2,
  parameter BEATS = 26
) (
  input  wire clk,
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_chien_net_is_fixed_at_generation error (); end
    if (INPUTS != 17) begin : g_check_inputs INPUTS_of_chien_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 24) begin : g_check_outputs OUTPUTS_of_chien_net_is_fixed_at_generation error (); end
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

  wire w0_b0 = inputs[72];
  wire w0_b1 = inputs[73];
  wire w0_b2 = inputs[74];
  wire w0_b3 = inputs[75];
  wire w0_b4 = inputs[76];
  wire w0_b5 = inputs[77];
  wire w0_b6 = inputs[78];
  wire w0_b7 = inputs[79];

  wire w1_b0 = inputs[80];
  wire w1_b1 = inputs[81];
  wire w1_b2 = inputs[82];
  wire w1_b3 = inputs[83];
  wire w1_b4 = inputs[84];
  wire w1_b5 = inputs[85];
  wire w1_b6 = inputs[86];
  wire w1_b7 = inputs[87];

  wire w2_b0 = inputs[88];
  wire w2_b1 = inputs[89];
  wire w2_b2 = inputs[90];
  wire w2_b3 = inputs[91];
  wire w2_b4 = inputs[92];
  wire w2_b5 = inputs[93];
  wire w2_b6 = inputs[94];
  wire w2_b7 = inputs[95];

  wire w3_b0 = inputs[96];
  wire w3_b1 = inputs[97];
  wire w3_b2 = inputs[98];
  wire w3_b3 = inputs[99];
  wire w3_b4 = inputs[100];
  wire w3_b5 = inputs[101];
  wire w3_b6 = inputs[102];
  wire w3_b7 = inputs[103];

  wire w4_b0 = inputs[104];
  wire w4_b1 = inputs[105];
  wire w4_b2 = inputs[106];
  wire w4_b3 = inputs[107];
  wire w4_b4 = inputs[108];
  wire w4_b5 = inputs[109];
  wire w4_b6 = inputs[110];
  wire w4_b7 = inputs[111];

  wire w5_b0 = inputs[112];
  wire w5_b1 = inputs[113];
  wire w5_b2 = inputs[114];
  wire w5_b3 = inputs[115];
  wire w5_b4 = inputs[116];
  wire w5_b5 = inputs[117];
  wire w5_b6 = inputs[118];
  wire w5_b7 = inputs[119];

  wire w6_b0 = inputs[120];
  wire w6_b1 = inputs[121];
  wire w6_b2 = inputs[122];
  wire w6_b3 = inputs[123];
  wire w6_b4 = inputs[124];
  wire w6_b5 = inputs[125];
  wire w6_b6 = inputs[126];
  wire w6_b7 = inputs[127];

  wire w7_b0 = inputs[128];
  wire w7_b1 = inputs[129];
  wire w7_b2 = inputs[130];
  wire w7_b3 = inputs[131];
  wire w7_b4 = inputs[132];
  wire w7_b5 = inputs[133];
  wire w7_b6 = inputs[134];
  wire w7_b7 = inputs[135];

  // Terms that the sums share. A name ends in the bits that it adds, a hex digit each.

  wire l0_t0123_d, l0_t1234_d, l0_t015_d, l0_t346_d, l0_t256_d, l0_t0356_d, l0_t127_d, l0_t047_d,
    l0_t367_d, l0_t4567_d;
  xor (l0_t0123_d, l0_b0, l0_b1, l0_b2, l0_b3);
  xor (l0_t1234_d, l0_b1, l0_b2, l0_b3, l0_b4);
  xor (l0_t015_d, l0_b0, l0_b1, l0_b5);
  xor (l0_t346_d, l0_b3, l0_b4, l0_b6);
  xor (l0_t256_d, l0_b2, l0_b5, l0_b6);
  xor (l0_t0356_d, l0_b0, l0_b3, l0_b5, l0_b6);
  xor (l0_t127_d, l0_b1, l0_b2, l0_b7);
  xor (l0_t047_d, l0_b0, l0_b4, l0_b7);
  xor (l0_t367_d, l0_b3, l0_b6, l0_b7);
  xor (l0_t4567_d, l0_b4, l0_b5, l0_b6, l0_b7);

  reg l0_t0, l0_t1, l0_t2, l0_t3, l0_t0123, l0_t4, l0_t1234, l0_t5, l0_t015, l0_t6, l0_t346, l0_t256,
    l0_t0356, l0_t7, l0_t127, l0_t047, l0_t367, l0_t4567;
  always @(posedge clk) begin
    l0_t0 <= l0_b0;
    l0_t1 <= l0_b1;
    l0_t2 <= l0_b2;
    l0_t3 <= l0_b3;
    l0_t0123 <= l0_t0123_d;
    l0_t4 <= l0_b4;
    l0_t1234 <= l0_t1234_d;
    l0_t5 <= l0_b5;
    l0_t015 <= l0_t015_d;
    l0_t6 <= l0_b6;
    l0_t346 <= l0_t346_d;
    l0_t256 <= l0_t256_d;
    l0_t0356 <= l0_t0356_d;
    l0_t7 <= l0_b7;
    l0_t127 <= l0_t127_d;
    l0_t047 <= l0_t047_d;
    l0_t367 <= l0_t367_d;
    l0_t4567 <= l0_t4567_d;
  end

  wire l1_t14_d, l1_t234_d, l1_t2345_d, l1_t0126_d, l1_t0156_d, l1_t3456_d, l1_t0137_d, l1_t1237_d,
    l1_t0457_d, l1_t4567_d;
  xor (l1_t14_d, l1_b1, l1_b4);
  xor (l1_t234_d, l1_b2, l1_b3, l1_b4);
  xor (l1_t2345_d, l1_b2, l1_b3, l1_b4, l1_b5);
  xor (l1_t0126_d, l1_b0, l1_b1, l1_b2, l1_b6);
  xor (l1_t0156_d, l1_b0, l1_b1, l1_b5, l1_b6);
  xor (l1_t3456_d, l1_b3, l1_b4, l1_b5, l1_b6);
  xor (l1_t0137_d, l1_b0, l1_b1, l1_b3, l1_b7);
  xor (l1_t1237_d, l1_b1, l1_b2, l1_b3, l1_b7);
  xor (l1_t0457_d, l1_b0, l1_b4, l1_b5, l1_b7);
  xor (l1_t4567_d, l1_b4, l1_b5, l1_b6, l1_b7);

  reg l1_t0, l1_t1, l1_t2, l1_t3, l1_t4, l1_t14, l1_t234, l1_t5, l1_t2345, l1_t6, l1_t0126, l1_t0156,
    l1_t3456, l1_t7, l1_t0137, l1_t1237, l1_t0457, l1_t4567;
  always @(posedge clk) begin
    l1_t0 <= l1_b0;
    l1_t1 <= l1_b1;
    l1_t2 <= l1_b2;
    l1_t3 <= l1_b3;
    l1_t4 <= l1_b4;
    l1_t14 <= l1_t14_d;
    l1_t234 <= l1_t234_d;
    l1_t5 <= l1_b5;
    l1_t2345 <= l1_t2345_d;
    l1_t6 <= l1_b6;
    l1_t0126 <= l1_t0126_d;
    l1_t0156 <= l1_t0156_d;
    l1_t3456 <= l1_t3456_d;
    l1_t7 <= l1_b7;
    l1_t0137 <= l1_t0137_d;
    l1_t1237 <= l1_t1237_d;
    l1_t0457 <= l1_t0457_d;
    l1_t4567 <= l1_t4567_d;
  end

  wire l2_t0123_d, l2_t235_d, l2_t2345_d, l2_t1246_d, l2_t0156_d, l2_t0456_d, l2_t0457_d, l2_t1267_d,
    l2_t3467_d, l2_t1567_d;
  xor (l2_t0123_d, l2_b0, l2_b1, l2_b2, l2_b3);
  xor (l2_t235_d, l2_b2, l2_b3, l2_b5);
  xor (l2_t2345_d, l2_b2, l2_b3, l2_b4, l2_b5);
  xor (l2_t1246_d, l2_b1, l2_b2, l2_b4, l2_b6);
  xor (l2_t0156_d, l2_b0, l2_b1, l2_b5, l2_b6);
  xor (l2_t0456_d, l2_b0, l2_b4, l2_b5, l2_b6);
  xor (l2_t0457_d, l2_b0, l2_b4, l2_b5, l2_b7);
  xor (l2_t1267_d, l2_b1, l2_b2, l2_b6, l2_b7);
  xor (l2_t3467_d, l2_b3, l2_b4, l2_b6, l2_b7);
  xor (l2_t1567_d, l2_b1, l2_b5, l2_b6, l2_b7);

  reg l2_t0, l2_t1, l2_t2, l2_t3, l2_t0123, l2_t4, l2_t5, l2_t235, l2_t2345, l2_t6, l2_t1246,
    l2_t0156, l2_t0456, l2_t7, l2_t0457, l2_t1267, l2_t3467, l2_t1567;
  always @(posedge clk) begin
    l2_t0 <= l2_b0;
    l2_t1 <= l2_b1;
    l2_t2 <= l2_b2;
    l2_t3 <= l2_b3;
    l2_t0123 <= l2_t0123_d;
    l2_t4 <= l2_b4;
    l2_t5 <= l2_b5;
    l2_t235 <= l2_t235_d;
    l2_t2345 <= l2_t2345_d;
    l2_t6 <= l2_b6;
    l2_t1246 <= l2_t1246_d;
    l2_t0156 <= l2_t0156_d;
    l2_t0456 <= l2_t0456_d;
    l2_t7 <= l2_b7;
    l2_t0457 <= l2_t0457_d;
    l2_t1267 <= l2_t1267_d;
    l2_t3467 <= l2_t3467_d;
    l2_t1567 <= l2_t1567_d;
  end

  wire l3_t013_d, l3_t124_d, l3_t235_d, l3_t45_d, l3_t0146_d, l3_t0456_d, l3_t37_d, l3_t0457_d,
    l3_t267_d, l3_t1267_d;
  xor (l3_t013_d, l3_b0, l3_b1, l3_b3);
  xor (l3_t124_d, l3_b1, l3_b2, l3_b4);
  xor (l3_t235_d, l3_b2, l3_b3, l3_b5);
  xor (l3_t45_d, l3_b4, l3_b5);
  xor (l3_t0146_d, l3_b0, l3_b1, l3_b4, l3_b6);
  xor (l3_t0456_d, l3_b0, l3_b4, l3_b5, l3_b6);
  xor (l3_t37_d, l3_b3, l3_b7);
  xor (l3_t0457_d, l3_b0, l3_b4, l3_b5, l3_b7);
  xor (l3_t267_d, l3_b2, l3_b6, l3_b7);
  xor (l3_t1267_d, l3_b1, l3_b2, l3_b6, l3_b7);

  reg l3_t0, l3_t1, l3_t2, l3_t3, l3_t013, l3_t4, l3_t124, l3_t5, l3_t235, l3_t45, l3_t6, l3_t0146,
    l3_t0456, l3_t7, l3_t37, l3_t0457, l3_t267, l3_t1267;
  always @(posedge clk) begin
    l3_t0 <= l3_b0;
    l3_t1 <= l3_b1;
    l3_t2 <= l3_b2;
    l3_t3 <= l3_b3;
    l3_t013 <= l3_t013_d;
    l3_t4 <= l3_b4;
    l3_t124 <= l3_t124_d;
    l3_t5 <= l3_b5;
    l3_t235 <= l3_t235_d;
    l3_t45 <= l3_t45_d;
    l3_t6 <= l3_b6;
    l3_t0146 <= l3_t0146_d;
    l3_t0456 <= l3_t0456_d;
    l3_t7 <= l3_b7;
    l3_t37 <= l3_t37_d;
    l3_t0457 <= l3_t0457_d;
    l3_t267 <= l3_t267_d;
    l3_t1267 <= l3_t1267_d;
  end

  wire l4_t02_d, l4_t013_d, l4_t124_d, l4_t267_d, l4_t1567_d;
  xor (l4_t02_d, l4_b0, l4_b2);
  xor (l4_t013_d, l4_b0, l4_b1, l4_b3);
  xor (l4_t124_d, l4_b1, l4_b2, l4_b4);
  xor (l4_t267_d, l4_b2, l4_b6, l4_b7);
  xor (l4_t1567_d, l4_b1, l4_b5, l4_b6, l4_b7);

  reg l4_t0, l4_t1, l4_t2, l4_t02, l4_t3, l4_t013, l4_t4, l4_t124, l4_t5, l4_t6, l4_t7, l4_t267,
    l4_t1567;
  always @(posedge clk) begin
    l4_t0 <= l4_b0;
    l4_t1 <= l4_b1;
    l4_t2 <= l4_b2;
    l4_t02 <= l4_t02_d;
    l4_t3 <= l4_b3;
    l4_t013 <= l4_t013_d;
    l4_t4 <= l4_b4;
    l4_t124 <= l4_t124_d;
    l4_t5 <= l4_b5;
    l4_t6 <= l4_b6;
    l4_t7 <= l4_b7;
    l4_t267 <= l4_t267_d;
    l4_t1567 <= l4_t1567_d;
  end

  reg l5_t0, l5_t1, l5_t2, l5_t3, l5_t4, l5_t5, l5_t6, l5_t7;
  always @(posedge clk) begin
    l5_t0 <= l5_b0;
    l5_t1 <= l5_b1;
    l5_t2 <= l5_b2;
    l5_t3 <= l5_b3;
    l5_t4 <= l5_b4;
    l5_t5 <= l5_b5;
    l5_t6 <= l5_b6;
    l5_t7 <= l5_b7;
  end

  wire l6_t02_d, l6_t017_d, l6_t37_d, l6_t267_d, l6_t1567_d;
  xor (l6_t02_d, l6_b0, l6_b2);
  xor (l6_t017_d, l6_b0, l6_b1, l6_b7);
  xor (l6_t37_d, l6_b3, l6_b7);
  xor (l6_t267_d, l6_b2, l6_b6, l6_b7);
  xor (l6_t1567_d, l6_b1, l6_b5, l6_b6, l6_b7);

  reg l6_t0, l6_t1, l6_t2, l6_t02, l6_t3, l6_t4, l6_t5, l6_t6, l6_t7, l6_t017, l6_t37, l6_t267,
    l6_t1567;
  always @(posedge clk) begin
    l6_t0 <= l6_b0;
    l6_t1 <= l6_b1;
    l6_t2 <= l6_b2;
    l6_t02 <= l6_t02_d;
    l6_t3 <= l6_b3;
    l6_t4 <= l6_b4;
    l6_t5 <= l6_b5;
    l6_t6 <= l6_b6;
    l6_t7 <= l6_b7;
    l6_t017 <= l6_t017_d;
    l6_t37 <= l6_t37_d;
    l6_t267 <= l6_t267_d;
    l6_t1567 <= l6_t1567_d;
  end

  wire l7_t013_d, l7_t0124_d, l7_t235_d, l7_t2345_d, l7_t0456_d, l7_t37_d, l7_t267_d, l7_t1267_d,
    l7_t1567_d;
  xor (l7_t013_d, l7_b0, l7_b1, l7_b3);
  xor (l7_t0124_d, l7_b0, l7_b1, l7_b2, l7_b4);
  xor (l7_t235_d, l7_b2, l7_b3, l7_b5);
  xor (l7_t2345_d, l7_b2, l7_b3, l7_b4, l7_b5);
  xor (l7_t0456_d, l7_b0, l7_b4, l7_b5, l7_b6);
  xor (l7_t37_d, l7_b3, l7_b7);
  xor (l7_t267_d, l7_b2, l7_b6, l7_b7);
  xor (l7_t1267_d, l7_b1, l7_b2, l7_b6, l7_b7);
  xor (l7_t1567_d, l7_b1, l7_b5, l7_b6, l7_b7);

  reg l7_t0, l7_t1, l7_t2, l7_t3, l7_t013, l7_t4, l7_t0124, l7_t5, l7_t235, l7_t2345, l7_t6,
    l7_t0456, l7_t7, l7_t37, l7_t267, l7_t1267, l7_t1567;
  always @(posedge clk) begin
    l7_t0 <= l7_b0;
    l7_t1 <= l7_b1;
    l7_t2 <= l7_b2;
    l7_t3 <= l7_b3;
    l7_t013 <= l7_t013_d;
    l7_t4 <= l7_b4;
    l7_t0124 <= l7_t0124_d;
    l7_t5 <= l7_b5;
    l7_t235 <= l7_t235_d;
    l7_t2345 <= l7_t2345_d;
    l7_t6 <= l7_b6;
    l7_t0456 <= l7_t0456_d;
    l7_t7 <= l7_b7;
    l7_t37 <= l7_t37_d;
    l7_t267 <= l7_t267_d;
    l7_t1267 <= l7_t1267_d;
    l7_t1567 <= l7_t1567_d;
  end

  wire l8_t135_d, l8_t0135_d, l8_t2345_d, l8_t0126_d, l8_t36_d, l8_t0456_d, l8_t1237_d, l8_t0457_d,
    l8_t1267_d, l8_t1567_d;
  xor (l8_t135_d, l8_b1, l8_b3, l8_b5);
  xor (l8_t0135_d, l8_b0, l8_b1, l8_b3, l8_b5);
  xor (l8_t2345_d, l8_b2, l8_b3, l8_b4, l8_b5);
  xor (l8_t0126_d, l8_b0, l8_b1, l8_b2, l8_b6);
  xor (l8_t36_d, l8_b3, l8_b6);
  xor (l8_t0456_d, l8_b0, l8_b4, l8_b5, l8_b6);
  xor (l8_t1237_d, l8_b1, l8_b2, l8_b3, l8_b7);
  xor (l8_t0457_d, l8_b0, l8_b4, l8_b5, l8_b7);
  xor (l8_t1267_d, l8_b1, l8_b2, l8_b6, l8_b7);
  xor (l8_t1567_d, l8_b1, l8_b5, l8_b6, l8_b7);

  reg l8_t0, l8_t1, l8_t2, l8_t3, l8_t4, l8_t5, l8_t135, l8_t0135, l8_t2345, l8_t6, l8_t0126, l8_t36,
    l8_t0456, l8_t7, l8_t1237, l8_t0457, l8_t1267, l8_t1567;
  always @(posedge clk) begin
    l8_t0 <= l8_b0;
    l8_t1 <= l8_b1;
    l8_t2 <= l8_b2;
    l8_t3 <= l8_b3;
    l8_t4 <= l8_b4;
    l8_t5 <= l8_b5;
    l8_t135 <= l8_t135_d;
    l8_t0135 <= l8_t0135_d;
    l8_t2345 <= l8_t2345_d;
    l8_t6 <= l8_b6;
    l8_t0126 <= l8_t0126_d;
    l8_t36 <= l8_t36_d;
    l8_t0456 <= l8_t0456_d;
    l8_t7 <= l8_b7;
    l8_t1237 <= l8_t1237_d;
    l8_t0457 <= l8_t0457_d;
    l8_t1267 <= l8_t1267_d;
    l8_t1567 <= l8_t1567_d;
  end

  wire w0_t0123_d, w0_t124_d, w0_t0234_d, w0_t0235_d, w0_t36_d, w0_t0156_d, w0_t0147_d, w0_t2457_d,
    w0_t2567_d;
  xor (w0_t0123_d, w0_b0, w0_b1, w0_b2, w0_b3);
  xor (w0_t124_d, w0_b1, w0_b2, w0_b4);
  xor (w0_t0234_d, w0_b0, w0_b2, w0_b3, w0_b4);
  xor (w0_t0235_d, w0_b0, w0_b2, w0_b3, w0_b5);
  xor (w0_t36_d, w0_b3, w0_b6);
  xor (w0_t0156_d, w0_b0, w0_b1, w0_b5, w0_b6);
  xor (w0_t0147_d, w0_b0, w0_b1, w0_b4, w0_b7);
  xor (w0_t2457_d, w0_b2, w0_b4, w0_b5, w0_b7);
  xor (w0_t2567_d, w0_b2, w0_b5, w0_b6, w0_b7);

  reg w0_t0, w0_t1, w0_t2, w0_t3, w0_t0123, w0_t4, w0_t124, w0_t0234, w0_t5, w0_t0235, w0_t6, w0_t36,
    w0_t0156, w0_t7, w0_t0147, w0_t2457, w0_t2567;
  always @(posedge clk) begin
    w0_t0 <= w0_b0;
    w0_t1 <= w0_b1;
    w0_t2 <= w0_b2;
    w0_t3 <= w0_b3;
    w0_t0123 <= w0_t0123_d;
    w0_t4 <= w0_b4;
    w0_t124 <= w0_t124_d;
    w0_t0234 <= w0_t0234_d;
    w0_t5 <= w0_b5;
    w0_t0235 <= w0_t0235_d;
    w0_t6 <= w0_b6;
    w0_t36 <= w0_t36_d;
    w0_t0156 <= w0_t0156_d;
    w0_t7 <= w0_b7;
    w0_t0147 <= w0_t0147_d;
    w0_t2457 <= w0_t2457_d;
    w0_t2567 <= w0_t2567_d;
  end

  wire w1_t0123_d, w1_t124_d, w1_t05_d, w1_t2356_d, w1_t07_d, w1_t1237_d, w1_t147_d, w1_t0367_d,
    w1_t4567_d;
  xor (w1_t0123_d, w1_b0, w1_b1, w1_b2, w1_b3);
  xor (w1_t124_d, w1_b1, w1_b2, w1_b4);
  xor (w1_t05_d, w1_b0, w1_b5);
  xor (w1_t2356_d, w1_b2, w1_b3, w1_b5, w1_b6);
  xor (w1_t07_d, w1_b0, w1_b7);
  xor (w1_t1237_d, w1_b1, w1_b2, w1_b3, w1_b7);
  xor (w1_t147_d, w1_b1, w1_b4, w1_b7);
  xor (w1_t0367_d, w1_b0, w1_b3, w1_b6, w1_b7);
  xor (w1_t4567_d, w1_b4, w1_b5, w1_b6, w1_b7);

  reg w1_t0, w1_t1, w1_t2, w1_t3, w1_t0123, w1_t4, w1_t124, w1_t5, w1_t05, w1_t6, w1_t2356, w1_t7,
    w1_t07, w1_t1237, w1_t147, w1_t0367, w1_t4567;
  always @(posedge clk) begin
    w1_t0 <= w1_b0;
    w1_t1 <= w1_b1;
    w1_t2 <= w1_b2;
    w1_t3 <= w1_b3;
    w1_t0123 <= w1_t0123_d;
    w1_t4 <= w1_b4;
    w1_t124 <= w1_t124_d;
    w1_t5 <= w1_b5;
    w1_t05 <= w1_t05_d;
    w1_t6 <= w1_b6;
    w1_t2356 <= w1_t2356_d;
    w1_t7 <= w1_b7;
    w1_t07 <= w1_t07_d;
    w1_t1237 <= w1_t1237_d;
    w1_t147 <= w1_t147_d;
    w1_t0367 <= w1_t0367_d;
    w1_t4567 <= w1_t4567_d;
  end

  wire w2_t1345_d, w2_t2345_d, w2_t126_d, w2_t236_d, w2_t1236_d, w2_t0347_d, w2_t1457_d, w2_t0167_d,
    w2_t0567_d, w2_t3567_d;
  xor (w2_t1345_d, w2_b1, w2_b3, w2_b4, w2_b5);
  xor (w2_t2345_d, w2_b2, w2_b3, w2_b4, w2_b5);
  xor (w2_t126_d, w2_b1, w2_b2, w2_b6);
  xor (w2_t236_d, w2_b2, w2_b3, w2_b6);
  xor (w2_t1236_d, w2_b1, w2_b2, w2_b3, w2_b6);
  xor (w2_t0347_d, w2_b0, w2_b3, w2_b4, w2_b7);
  xor (w2_t1457_d, w2_b1, w2_b4, w2_b5, w2_b7);
  xor (w2_t0167_d, w2_b0, w2_b1, w2_b6, w2_b7);
  xor (w2_t0567_d, w2_b0, w2_b5, w2_b6, w2_b7);
  xor (w2_t3567_d, w2_b3, w2_b5, w2_b6, w2_b7);

  reg w2_t0, w2_t1, w2_t2, w2_t3, w2_t4, w2_t5, w2_t1345, w2_t2345, w2_t6, w2_t126, w2_t236,
    w2_t1236, w2_t7, w2_t0347, w2_t1457, w2_t0167, w2_t0567, w2_t3567;
  always @(posedge clk) begin
    w2_t0 <= w2_b0;
    w2_t1 <= w2_b1;
    w2_t2 <= w2_b2;
    w2_t3 <= w2_b3;
    w2_t4 <= w2_b4;
    w2_t5 <= w2_b5;
    w2_t1345 <= w2_t1345_d;
    w2_t2345 <= w2_t2345_d;
    w2_t6 <= w2_b6;
    w2_t126 <= w2_t126_d;
    w2_t236 <= w2_t236_d;
    w2_t1236 <= w2_t1236_d;
    w2_t7 <= w2_b7;
    w2_t0347 <= w2_t0347_d;
    w2_t1457 <= w2_t1457_d;
    w2_t0167 <= w2_t0167_d;
    w2_t0567 <= w2_t0567_d;
    w2_t3567 <= w2_t3567_d;
  end

  wire w3_t0125_d, w3_t1345_d, w3_t0136_d, w3_t0236_d, w3_t0356_d, w3_t0347_d, w3_t2457_d, w3_t267_d,
    w3_t1467_d;
  xor (w3_t0125_d, w3_b0, w3_b1, w3_b2, w3_b5);
  xor (w3_t1345_d, w3_b1, w3_b3, w3_b4, w3_b5);
  xor (w3_t0136_d, w3_b0, w3_b1, w3_b3, w3_b6);
  xor (w3_t0236_d, w3_b0, w3_b2, w3_b3, w3_b6);
  xor (w3_t0356_d, w3_b0, w3_b3, w3_b5, w3_b6);
  xor (w3_t0347_d, w3_b0, w3_b3, w3_b4, w3_b7);
  xor (w3_t2457_d, w3_b2, w3_b4, w3_b5, w3_b7);
  xor (w3_t267_d, w3_b2, w3_b6, w3_b7);
  xor (w3_t1467_d, w3_b1, w3_b4, w3_b6, w3_b7);

  reg w3_t0, w3_t1, w3_t2, w3_t3, w3_t4, w3_t5, w3_t0125, w3_t1345, w3_t6, w3_t0136, w3_t0236,
    w3_t0356, w3_t7, w3_t0347, w3_t2457, w3_t267, w3_t1467;
  always @(posedge clk) begin
    w3_t0 <= w3_b0;
    w3_t1 <= w3_b1;
    w3_t2 <= w3_b2;
    w3_t3 <= w3_b3;
    w3_t4 <= w3_b4;
    w3_t5 <= w3_b5;
    w3_t0125 <= w3_t0125_d;
    w3_t1345 <= w3_t1345_d;
    w3_t6 <= w3_b6;
    w3_t0136 <= w3_t0136_d;
    w3_t0236 <= w3_t0236_d;
    w3_t0356 <= w3_t0356_d;
    w3_t7 <= w3_b7;
    w3_t0347 <= w3_t0347_d;
    w3_t2457 <= w3_t2457_d;
    w3_t267 <= w3_t267_d;
    w3_t1467 <= w3_t1467_d;
  end

  wire w4_t0125_d, w4_t1345_d, w4_t0356_d, w4_t0147_d, w4_t257_d, w4_t2457_d, w4_t1467_d, w4_t3567_d;
  xor (w4_t0125_d, w4_b0, w4_b1, w4_b2, w4_b5);
  xor (w4_t1345_d, w4_b1, w4_b3, w4_b4, w4_b5);
  xor (w4_t0356_d, w4_b0, w4_b3, w4_b5, w4_b6);
  xor (w4_t0147_d, w4_b0, w4_b1, w4_b4, w4_b7);
  xor (w4_t257_d, w4_b2, w4_b5, w4_b7);
  xor (w4_t2457_d, w4_b2, w4_b4, w4_b5, w4_b7);
  xor (w4_t1467_d, w4_b1, w4_b4, w4_b6, w4_b7);
  xor (w4_t3567_d, w4_b3, w4_b5, w4_b6, w4_b7);

  reg w4_t0, w4_t1, w4_t2, w4_t3, w4_t4, w4_t5, w4_t0125, w4_t1345, w4_t6, w4_t0356, w4_t7, w4_t0147,
    w4_t257, w4_t2457, w4_t1467, w4_t3567;
  always @(posedge clk) begin
    w4_t0 <= w4_b0;
    w4_t1 <= w4_b1;
    w4_t2 <= w4_b2;
    w4_t3 <= w4_b3;
    w4_t4 <= w4_b4;
    w4_t5 <= w4_b5;
    w4_t0125 <= w4_t0125_d;
    w4_t1345 <= w4_t1345_d;
    w4_t6 <= w4_b6;
    w4_t0356 <= w4_t0356_d;
    w4_t7 <= w4_b7;
    w4_t0147 <= w4_t0147_d;
    w4_t257 <= w4_t257_d;
    w4_t2457 <= w4_t2457_d;
    w4_t1467 <= w4_t1467_d;
    w4_t3567 <= w4_t3567_d;
  end

  wire w5_t0245_d, w5_t036_d, w5_t0246_d, w5_t1257_d, w5_t1357_d, w5_t1467_d, w5_t3567_d;
  xor (w5_t0245_d, w5_b0, w5_b2, w5_b4, w5_b5);
  xor (w5_t036_d, w5_b0, w5_b3, w5_b6);
  xor (w5_t0246_d, w5_b0, w5_b2, w5_b4, w5_b6);
  xor (w5_t1257_d, w5_b1, w5_b2, w5_b5, w5_b7);
  xor (w5_t1357_d, w5_b1, w5_b3, w5_b5, w5_b7);
  xor (w5_t1467_d, w5_b1, w5_b4, w5_b6, w5_b7);
  xor (w5_t3567_d, w5_b3, w5_b5, w5_b6, w5_b7);

  reg w5_t0, w5_t1, w5_t2, w5_t3, w5_t4, w5_t5, w5_t0245, w5_t6, w5_t036, w5_t0246, w5_t7, w5_t1257,
    w5_t1357, w5_t1467, w5_t3567;
  always @(posedge clk) begin
    w5_t0 <= w5_b0;
    w5_t1 <= w5_b1;
    w5_t2 <= w5_b2;
    w5_t3 <= w5_b3;
    w5_t4 <= w5_b4;
    w5_t5 <= w5_b5;
    w5_t0245 <= w5_t0245_d;
    w5_t6 <= w5_b6;
    w5_t036 <= w5_t036_d;
    w5_t0246 <= w5_t0246_d;
    w5_t7 <= w5_b7;
    w5_t1257 <= w5_t1257_d;
    w5_t1357 <= w5_t1357_d;
    w5_t1467 <= w5_t1467_d;
    w5_t3567 <= w5_t3567_d;
  end

  wire w6_t0136_d, w6_t1347_d, w6_t57_d, w6_t1257_d, w6_t0367_d, w6_t2467_d, w6_t567_d;
  xor (w6_t0136_d, w6_b0, w6_b1, w6_b3, w6_b6);
  xor (w6_t1347_d, w6_b1, w6_b3, w6_b4, w6_b7);
  xor (w6_t57_d, w6_b5, w6_b7);
  xor (w6_t1257_d, w6_b1, w6_b2, w6_b5, w6_b7);
  xor (w6_t0367_d, w6_b0, w6_b3, w6_b6, w6_b7);
  xor (w6_t2467_d, w6_b2, w6_b4, w6_b6, w6_b7);
  xor (w6_t567_d, w6_b5, w6_b6, w6_b7);

  reg w6_t0, w6_t1, w6_t2, w6_t3, w6_t4, w6_t5, w6_t6, w6_t0136, w6_t7, w6_t1347, w6_t57, w6_t1257,
    w6_t0367, w6_t2467, w6_t567;
  always @(posedge clk) begin
    w6_t0 <= w6_b0;
    w6_t1 <= w6_b1;
    w6_t2 <= w6_b2;
    w6_t3 <= w6_b3;
    w6_t4 <= w6_b4;
    w6_t5 <= w6_b5;
    w6_t6 <= w6_b6;
    w6_t0136 <= w6_t0136_d;
    w6_t7 <= w6_b7;
    w6_t1347 <= w6_t1347_d;
    w6_t57 <= w6_t57_d;
    w6_t1257 <= w6_t1257_d;
    w6_t0367 <= w6_t0367_d;
    w6_t2467 <= w6_t2467_d;
    w6_t567 <= w6_t567_d;
  end

  wire w7_t03_d, w7_t016_d, w7_t2346_d, w7_t2456_d, w7_t027_d, w7_t2357_d, w7_t0457_d, w7_t1267_d,
    w7_t367_d, w7_t1467_d, w7_t3567_d;
  xor (w7_t03_d, w7_b0, w7_b3);
  xor (w7_t016_d, w7_b0, w7_b1, w7_b6);
  xor (w7_t2346_d, w7_b2, w7_b3, w7_b4, w7_b6);
  xor (w7_t2456_d, w7_b2, w7_b4, w7_b5, w7_b6);
  xor (w7_t027_d, w7_b0, w7_b2, w7_b7);
  xor (w7_t2357_d, w7_b2, w7_b3, w7_b5, w7_b7);
  xor (w7_t0457_d, w7_b0, w7_b4, w7_b5, w7_b7);
  xor (w7_t1267_d, w7_b1, w7_b2, w7_b6, w7_b7);
  xor (w7_t367_d, w7_b3, w7_b6, w7_b7);
  xor (w7_t1467_d, w7_b1, w7_b4, w7_b6, w7_b7);
  xor (w7_t3567_d, w7_b3, w7_b5, w7_b6, w7_b7);

  reg w7_t0, w7_t1, w7_t2, w7_t3, w7_t03, w7_t4, w7_t5, w7_t6, w7_t016, w7_t2346, w7_t2456, w7_t7,
    w7_t027, w7_t2357, w7_t0457, w7_t1267, w7_t367, w7_t1467, w7_t3567;
  always @(posedge clk) begin
    w7_t0 <= w7_b0;
    w7_t1 <= w7_b1;
    w7_t2 <= w7_b2;
    w7_t3 <= w7_b3;
    w7_t03 <= w7_t03_d;
    w7_t4 <= w7_b4;
    w7_t5 <= w7_b5;
    w7_t6 <= w7_b6;
    w7_t016 <= w7_t016_d;
    w7_t2346 <= w7_t2346_d;
    w7_t2456 <= w7_t2456_d;
    w7_t7 <= w7_b7;
    w7_t027 <= w7_t027_d;
    w7_t2357 <= w7_t2357_d;
    w7_t0457 <= w7_t0457_d;
    w7_t1267 <= w7_t1267_d;
    w7_t367 <= w7_t367_d;
    w7_t1467 <= w7_t1467_d;
    w7_t3567 <= w7_t3567_d;
  end

  // The sums.

  wire even0_b0_x0, even0_b0_x1, even0_b0, even0_b1_x0, even0_b1_x1, even0_b1, even0_b2_x0,
    even0_b2_x1, even0_b2_x2, even0_b2, even0_b3_x0, even0_b3_x1, even0_b3_x2, even0_b3,
    even0_b4_x0, even0_b4_x1, even0_b4, even0_b5_x0, even0_b5_x1, even0_b5, even0_b6_x0,
    even0_b6_x1, even0_b6, even0_b7_x0, even0_b7_x1, even0_b7;
  xor (even0_b0_x0, l0_t3, l0_t6, l2_t2, l2_t2345);
  xor (even0_b0_x1, l4_t5, l6_t37, l6_t017, l8_t0);
  xor (even0_b0, l8_t1267, even0_b0_x0, even0_b0_x1);
  xor (even0_b1_x0, l0_t047, l2_t0456, l4_t6, l6_t1);
  xor (even0_b1_x1, l6_t2, l6_t4, l8_t0, l8_t1237);
  xor (even0_b1, even0_b1_x0, even0_b1_x1);
  xor (even0_b2_x0, l0_t1, l0_t0356, l2_t1, l2_t3467);
  xor (even0_b2_x1, l4_t5, l4_t7, l6_t0, l6_t1567);
  xor (even0_b2_x2, l6_t267, l8_t4, l8_t0135, l8_t1567);
  xor (even0_b2, even0_b2_x0, even0_b2_x1, even0_b2_x2);
  xor (even0_b3_x0, l0_t7, l0_t1234, l2_t2345, l2_t0457);
  xor (even0_b3_x1, l4_t0, l4_t5, l4_t6, l6_t6);
  xor (even0_b3_x2, l6_t02, l8_t2, l8_t0456, even0_b3_x0);
  xor (even0_b3, even0_b3_x1, even0_b3_x2);
  xor (even0_b4_x0, l0_t4, l0_t256, l2_t6, l2_t0156);
  xor (even0_b4_x1, l4_t1567, l6_t7, l8_t4, l8_t2345);
  xor (even0_b4, even0_b4_x0, even0_b4_x1);
  xor (even0_b5_x0, l0_t7, l0_t0356, l2_t0, l2_t4);
  xor (even0_b5_x1, l2_t1246, l4_t267, l6_t0, l8_t4);
  xor (even0_b5, l8_t36, even0_b5_x0, even0_b5_x1);
  xor (even0_b6_x0, l0_t0, l0_t4567, l0_t015, l2_t3467);
  xor (even0_b6_x1, l2_t1246, l4_t3, l4_t7, l6_t1);
  xor (even0_b6, l8_t0457, even0_b6_x0, even0_b6_x1);
  xor (even0_b7_x0, l0_t0, l0_t015, l0_t127, l2_t5);
  xor (even0_b7_x1, l2_t2345, l4_t4, l6_t02, l8_t0135);
  xor (even0_b7, l8_t36, even0_b7_x0, even0_b7_x1);

  wire even1_b0_x0, even1_b0_x1, even1_b0, even1_b1_x0, even1_b1_x1, even1_b1, even1_b2_x0,
    even1_b2_x1, even1_b2_x2, even1_b2, even1_b3_x0, even1_b3_x1, even1_b3, even1_b4_x0, even1_b4,
    even1_b5_x0, even1_b5_x1, even1_b5, even1_b6_x0, even1_b6, even1_b7_x0, even1_b7;
  xor (even1_b0_x0, l0_t1, l0_t1234, l2_t1, l2_t1267);
  xor (even1_b0_x1, l4_t6, l6_t02, l8_t4, l8_t36);
  xor (even1_b0, even1_b0_x0, even1_b0_x1);
  xor (even1_b1_x0, l0_t4567, l0_t367, l2_t3, l2_t7);
  xor (even1_b1_x1, l4_t7, l6_t37, l6_t017, l8_t0457);
  xor (even1_b1, even1_b1_x0, even1_b1_x1);
  xor (even1_b2_x0, l0_t2, l0_t0356, l2_t1, l2_t4);
  xor (even1_b2_x1, l2_t1267, l4_t0, l4_t6, l6_t0);
  xor (even1_b2_x2, l6_t1, l6_t4, l8_t4, l8_t0135);
  xor (even1_b2, even1_b2_x0, even1_b2_x1, even1_b2_x2);
  xor (even1_b3_x0, l0_t6, l0_t127, l2_t6, l2_t235);
  xor (even1_b3_x1, l4_t5, l4_t1567, l6_t1, l6_t5);
  xor (even1_b3, l8_t2, l8_t135, even1_b3_x0, even1_b3_x1);
  xor (even1_b4_x0, l0_t047, l2_t5, l2_t2345, l4_t267);
  xor (even1_b4, l6_t6, l8_t0, l8_t2, even1_b4_x0);
  xor (even1_b5_x0, l0_t015, l2_t2, l2_t2345, l4_t3);
  xor (even1_b5_x1, l4_t7, l6_t7, l8_t5, l8_t0135);
  xor (even1_b5, even1_b5_x0, even1_b5_x1);
  xor (even1_b6_x0, l0_t015, l0_t256, l2_t0456, l4_t4);
  xor (even1_b6, l6_t0, l8_t2345, l8_t135, even1_b6_x0);
  xor (even1_b7_x0, l0_t3, l0_t127, l2_t1567, l4_t5);
  xor (even1_b7, l6_t1, l8_t4, l8_t2345, even1_b7_x0);

  wire even2_b0_x0, even2_b0, even2_b1_x0, even2_b1, even2_b2_x0, even2_b2_x1, even2_b2_x2, even2_b2,
    even2_b3_x0, even2_b3_x1, even2_b3, even2_b4_x0, even2_b4, even2_b5_x0, even2_b5_x1, even2_b5,
    even2_b6_x0, even2_b6, even2_b7_x0, even2_b7_x1, even2_b7;
  xor (even2_b0_x0, l0_t3, l0_t7, l2_t5, l4_t7);
  xor (even2_b0, l6_t1, l8_t5, l8_t0135, even2_b0_x0);
  xor (even2_b1_x0, l0_t4, l2_t6, l4_t0, l6_t02);
  xor (even2_b1, l8_t2345, l8_t135, even2_b1_x0);
  xor (even2_b2_x0, l0_t4567, l0_t346, l2_t5, l2_t7);
  xor (even2_b2_x1, l4_t1, l4_t7, l6_t0, l6_t3);
  xor (even2_b2_x2, l8_t2, l8_t3, l8_t0135, even2_b2_x0);
  xor (even2_b2, even2_b2_x1, even2_b2_x2);
  xor (even2_b3_x0, l0_t4, l0_t367, l2_t1, l2_t0156);
  xor (even2_b3_x1, l4_t2, l4_t7, l6_t0, l6_t4);
  xor (even2_b3, l8_t1, l8_t0126, even2_b3_x0, even2_b3_x1);
  xor (even2_b4_x0, l0_t4567, l0_t367, l2_t1567, l4_t3);
  xor (even2_b4, l4_t7, l6_t5, l8_t7, even2_b4_x0);
  xor (even2_b5_x0, l0_t0, l0_t7, l0_t4567, l2_t1);
  xor (even2_b5_x1, l2_t1267, l4_t4, l6_t6, l8_t0);
  xor (even2_b5, even2_b5_x0, even2_b5_x1);
  xor (even2_b6_x0, l0_t127, l0_t256, l2_t3, l2_t7);
  xor (even2_b6, l4_t5, l6_t7, l8_t1, even2_b6_x0);
  xor (even2_b7_x0, l0_t1, l0_t6, l0_t127, l2_t4);
  xor (even2_b7_x1, l4_t6, l6_t0, l8_t0, l8_t2);
  xor (even2_b7, even2_b7_x0, even2_b7_x1);

  wire even3_b0_x0, even3_b0, even3_b1_x0, even3_b1, even3_b2_x0, even3_b2, even3_b3_x0, even3_b3,
    even3_b4_x0, even3_b4, even3_b5_x0, even3_b5, even3_b6_x0, even3_b6, even3_b7_x0, even3_b7;
  xor (even3_b0_x0, l0_t0, l2_t0, l4_t0, l6_t0);
  xor (even3_b0, l8_t0, even3_b0_x0);
  xor (even3_b1_x0, l0_t1, l2_t1, l4_t1, l6_t1);
  xor (even3_b1, l8_t1, even3_b1_x0);
  xor (even3_b2_x0, l0_t2, l2_t2, l4_t2, l6_t2);
  xor (even3_b2, l8_t2, even3_b2_x0);
  xor (even3_b3_x0, l0_t3, l2_t3, l4_t3, l6_t3);
  xor (even3_b3, l8_t3, even3_b3_x0);
  xor (even3_b4_x0, l0_t4, l2_t4, l4_t4, l6_t4);
  xor (even3_b4, l8_t4, even3_b4_x0);
  xor (even3_b5_x0, l0_t5, l2_t5, l4_t5, l6_t5);
  xor (even3_b5, l8_t5, even3_b5_x0);
  xor (even3_b6_x0, l0_t6, l2_t6, l4_t6, l6_t6);
  xor (even3_b6, l8_t6, even3_b6_x0);
  xor (even3_b7_x0, l0_t7, l2_t7, l4_t7, l6_t7);
  xor (even3_b7, l8_t7, even3_b7_x0);

  wire even4_b0_x0, even4_b0, even4_b1_x0, even4_b1, even4_b2_x0, even4_b2_x1, even4_b2_x2, even4_b2,
    even4_b3_x0, even4_b3_x1, even4_b3_x2, even4_b3, even4_b4_x0, even4_b4, even4_b5_x0, even4_b5,
    even4_b6_x0, even4_b6, even4_b7_x0, even4_b7;
  xor (even4_b0_x0, l0_t0123, l0_t015, l2_t2, l2_t0123);
  xor (even4_b0, l4_t1, l6_t7, l8_t5, even4_b0_x0);
  xor (even4_b1_x0, l0_t346, l2_t6, l2_t1246, l4_t02);
  xor (even4_b1, l6_t0, l8_t6, even4_b1_x0);
  xor (even4_b2_x0, l0_t2, l0_t3, l0_t047, l2_t0456);
  xor (even4_b2_x1, l2_t1246, l4_t0, l4_t3, l6_t0);
  xor (even4_b2_x2, l6_t017, l8_t5, l8_t7, even4_b2_x0);
  xor (even4_b2, even4_b2_x1, even4_b2_x2);
  xor (even4_b3_x0, l0_t047, l0_t127, l2_t0, l2_t2);
  xor (even4_b3_x1, l2_t6, l4_t0, l4_t4, l6_t2);
  xor (even4_b3_x2, l6_t7, l8_t4, l8_t0456, even4_b3_x0);
  xor (even4_b3, even4_b3_x1, even4_b3_x2);
  xor (even4_b4_x0, l0_t1, l2_t7, l4_t5, l6_t37);
  xor (even4_b4, l8_t1567, even4_b4_x0);
  xor (even4_b5_x0, l0_t0, l0_t2, l2_t0, l4_t6);
  xor (even4_b5, l6_t4, l8_t1, l8_t1267, even4_b5_x0);
  xor (even4_b6_x0, l0_t2, l0_t0123, l2_t1, l4_t7);
  xor (even4_b6, l6_t5, l8_t3, l8_t7, even4_b6_x0);
  xor (even4_b7_x0, l0_t3, l0_t1234, l2_t0, l2_t2);
  xor (even4_b7, l4_t0, l6_t6, l8_t4, even4_b7_x0);

  wire even5_b0_x0, even5_b0_x1, even5_b0, even5_b1_x0, even5_b1, even5_b2_x0, even5_b2_x1,
    even5_b2_x2, even5_b2, even5_b3_x0, even5_b3_x1, even5_b3, even5_b4_x0, even5_b4, even5_b5_x0,
    even5_b5_x1, even5_b5, even5_b6_x0, even5_b6, even5_b7_x0, even5_b7;
  xor (even5_b0_x0, l0_t7, l0_t0123, l2_t7, l2_t3467);
  xor (even5_b0_x1, l4_t02, l6_t6, l8_t1, l8_t1267);
  xor (even5_b0, even5_b0_x0, even5_b0_x1);
  xor (even5_b1_x0, l0_t1234, l2_t0457, l4_t013, l6_t7);
  xor (even5_b1, l8_t3, l8_t7, even5_b1_x0);
  xor (even5_b2_x0, l0_t015, l0_t047, l2_t0, l2_t3467);
  xor (even5_b2_x1, l2_t1567, l4_t02, l4_t124, l6_t0);
  xor (even5_b2_x2, l6_t6, l8_t1, l8_t4, l8_t1267);
  xor (even5_b2, even5_b2_x0, even5_b2_x1, even5_b2_x2);
  xor (even5_b3_x0, l0_t367, l0_t015, l2_t1, l2_t235);
  xor (even5_b3_x1, l4_t1, l4_t5, l6_t5, l6_t1567);
  xor (even5_b3, l8_t0135, l8_t0126, even5_b3_x0, even5_b3_x1);
  xor (even5_b4_x0, l0_t346, l2_t0, l2_t2, l4_t6);
  xor (even5_b4, l6_t267, l8_t5, l8_t2345, even5_b4_x0);
  xor (even5_b5_x0, l0_t5, l0_t047, l2_t2, l2_t0123);
  xor (even5_b5_x1, l4_t7, l6_t37, l8_t2, l8_t2345);
  xor (even5_b5, even5_b5_x0, even5_b5_x1);
  xor (even5_b6_x0, l0_t6, l0_t015, l2_t6, l2_t1246);
  xor (even5_b6, l4_t0, l6_t4, l8_t0456, even5_b6_x0);
  xor (even5_b7_x0, l0_t0123, l0_t367, l2_t235, l4_t1);
  xor (even5_b7, l6_t5, l8_t1567, even5_b7_x0);

  wire even6_b0_x0, even6_b0_x1, even6_b0, even6_b1_x0, even6_b1, even6_b2_x0, even6_b2_x1,
    even6_b2_x2, even6_b2, even6_b3_x0, even6_b3_x1, even6_b3, even6_b4_x0, even6_b4, even6_b5_x0,
    even6_b5, even6_b6_x0, even6_b6, even6_b7_x0, even6_b7;
  xor (even6_b0_x0, l0_t5, l0_t367, l2_t0, l2_t1267);
  xor (even6_b0_x1, l4_t013, l6_t5, l8_t2, l8_t2345);
  xor (even6_b0, even6_b0_x0, even6_b0_x1);
  xor (even6_b1_x0, l0_t5, l0_t4567, l2_t7, l2_t0123);
  xor (even6_b1, l4_t124, l6_t6, l8_t0456, even6_b1_x0);
  xor (even6_b2_x0, l0_t5, l0_t0356, l2_t0, l2_t3467);
  xor (even6_b2_x1, l4_t0, l4_t1567, l4_t267, l6_t5);
  xor (even6_b2_x2, l6_t7, l8_t2, l8_t2345, l8_t1567);
  xor (even6_b2, even6_b2_x0, even6_b2_x1, even6_b2_x2);
  xor (even6_b3_x0, l0_t015, l0_t346, l2_t2, l2_t0456);
  xor (even6_b3_x1, l4_t6, l4_t02, l6_t1567, l6_t017);
  xor (even6_b3, l8_t0457, l8_t2345, even6_b3_x0, even6_b3_x1);
  xor (even6_b4_x0, l0_t1234, l2_t235, l4_t7, l6_t1567);
  xor (even6_b4, l8_t3, l8_t0135, even6_b4_x0);
  xor (even6_b5_x0, l0_t1234, l0_t015, l2_t7, l2_t3467);
  xor (even6_b5, l4_t0, l6_t267, l8_t0126, even6_b5_x0);
  xor (even6_b6_x0, l0_t1234, l0_t256, l2_t0457, l4_t1);
  xor (even6_b6, l6_t37, l8_t1237, even6_b6_x0);
  xor (even6_b7_x0, l0_t2, l0_t4567, l2_t0156, l4_t02);
  xor (even6_b7, l6_t4, l8_t5, l8_t2345, even6_b7_x0);

  wire even7_b0_x0, even7_b0, even7_b1_x0, even7_b1_x1, even7_b1, even7_b2_x0, even7_b2_x1,
    even7_b2_x2, even7_b2, even7_b3_x0, even7_b3_x1, even7_b3_x2, even7_b3, even7_b4_x0,
    even7_b4_x1, even7_b4, even7_b5_x0, even7_b5, even7_b6_x0, even7_b6_x1, even7_b6, even7_b7_x0,
    even7_b7_x1, even7_b7;
  xor (even7_b0_x0, l0_t0123, l2_t0, l2_t2345, l4_t124);
  xor (even7_b0, l6_t4, l8_t0126, even7_b0_x0);
  xor (even7_b1_x0, l0_t0, l0_t1234, l2_t1246, l2_t235);
  xor (even7_b1_x1, l4_t2, l4_t3, l4_t5, l6_t5);
  xor (even7_b1, l8_t1237, even7_b1_x0, even7_b1_x1);
  xor (even7_b2_x0, l0_t4, l0_t5, l2_t0123, l2_t1267);
  xor (even7_b2_x1, l4_t6, l4_t013, l4_t02, l6_t4);
  xor (even7_b2_x2, l6_t6, l8_t0456, l8_t135, even7_b2_x0);
  xor (even7_b2, even7_b2_x1, even7_b2_x2);
  xor (even7_b3_x0, l0_t1, l0_t2, l0_t0356, l2_t5);
  xor (even7_b3_x1, l2_t7, l2_t0123, l4_t7, l4_t013);
  xor (even7_b3_x2, l6_t4, l6_t5, l6_t7, l8_t6);
  xor (even7_b3, l8_t0457, even7_b3_x0, even7_b3_x1, even7_b3_x2);
  xor (even7_b4_x0, l0_t5, l0_t4567, l2_t0156, l4_t0);
  xor (even7_b4_x1, l6_t4, l6_t1567, l6_t017, l8_t135);
  xor (even7_b4, l8_t1237, even7_b4_x0, even7_b4_x1);
  xor (even7_b5_x0, l0_t0356, l0_t367, l2_t0, l2_t1267);
  xor (even7_b5, l4_t1, l6_t1567, l8_t36, even7_b5_x0);
  xor (even7_b6_x0, l0_t0, l0_t1, l0_t6, l2_t7);
  xor (even7_b6_x1, l2_t0123, l4_t02, l6_t267, l8_t5);
  xor (even7_b6, l8_t0457, even7_b6_x0, even7_b6_x1);
  xor (even7_b7_x0, l0_t0, l0_t127, l2_t1267, l2_t3467);
  xor (even7_b7_x1, l4_t013, l6_t37, l8_t3, l8_t0135);
  xor (even7_b7, even7_b7_x0, even7_b7_x1);

  wire odd0_b0_x0, odd0_b0, odd0_b1_x0, odd0_b1, odd0_b2_x0, odd0_b2, odd0_b3_x0, odd0_b3, odd0_b4_x0,
    odd0_b4_x1, odd0_b4, odd0_b5_x0, odd0_b5, odd0_b6_x0, odd0_b6, odd0_b7_x0, odd0_b7;
  xor (odd0_b0_x0, l1_t0126, l3_t267, l5_t0, l7_t3);
  xor (odd0_b0, l7_t4, l7_t6, odd0_b0_x0);
  xor (odd0_b1_x0, l1_t1237, l3_t37, l5_t1, l7_t2);
  xor (odd0_b1, l7_t0456, l7_t267, odd0_b1_x0);
  xor (odd0_b2_x0, l1_t0126, l1_t234, l3_t4, l3_t267);
  xor (odd0_b2, l5_t2, l7_t235, l7_t0124, odd0_b2_x0);
  xor (odd0_b3_x0, l1_t0, l1_t4567, l3_t6, l3_t235);
  xor (odd0_b3, l5_t3, l7_t1, l7_t235, odd0_b3_x0);
  xor (odd0_b4_x0, l1_t2, l1_t5, l1_t7, l3_t235);
  xor (odd0_b4_x1, l3_t45, l5_t4, l7_t0, l7_t2);
  xor (odd0_b4, odd0_b4_x0, odd0_b4_x1);
  xor (odd0_b5_x0, l1_t3, l1_t6, l3_t3, l3_t45);
  xor (odd0_b5, l5_t5, l7_t013, odd0_b5_x0);
  xor (odd0_b6_x0, l1_t5, l1_t0457, l3_t0456, l5_t6);
  xor (odd0_b6, l7_t0, l7_t0124, odd0_b6_x0);
  xor (odd0_b7_x0, l1_t6, l1_t0156, l3_t0457, l3_t0146);
  xor (odd0_b7, l5_t7, l7_t235, odd0_b7_x0);

  wire odd1_b0_x0, odd1_b0, odd1_b1_x0, odd1_b1, odd1_b2_x0, odd1_b2, odd1_b3_x0, odd1_b3, odd1_b4,
    odd1_b5_x0, odd1_b5, odd1_b6_x0, odd1_b6, odd1_b7_x0, odd1_b7;
  xor (odd1_b0_x0, l1_t0156, l1_t14, l3_t4, l5_t0);
  xor (odd1_b0, l7_t0, l7_t0124, odd1_b0_x0);
  xor (odd1_b1_x0, l1_t4567, l1_t14, l3_t5, l5_t1);
  xor (odd1_b1, l7_t235, odd1_b1_x0);
  xor (odd1_b2_x0, l1_t2, l1_t0457, l3_t4, l3_t6);
  xor (odd1_b2, l5_t2, l7_t1267, l7_t37, odd1_b2_x0);
  xor (odd1_b3_x0, l1_t0156, l1_t3456, l3_t0, l3_t0457);
  xor (odd1_b3, l5_t3, l7_t7, l7_t013, odd1_b3_x0);
  xor (odd1_b4, l1_t0126, l3_t0456, l5_t4, l7_t0);
  xor (odd1_b5_x0, l1_t1237, l3_t0457, l3_t0146, l5_t5);
  xor (odd1_b5, l7_t1, odd1_b5_x0);
  xor (odd1_b6_x0, l1_t234, l3_t267, l5_t6, l7_t0);
  xor (odd1_b6, l7_t2, odd1_b6_x0);
  xor (odd1_b7_x0, l1_t2, l1_t2345, l3_t37, l5_t7);
  xor (odd1_b7, l7_t013, odd1_b7_x0);

  wire odd2_b0_x0, odd2_b0, odd2_b1, odd2_b2_x0, odd2_b2, odd2_b3_x0, odd2_b3, odd2_b4_x0, odd2_b4,
    odd2_b5_x0, odd2_b5, odd2_b6_x0, odd2_b6, odd2_b7_x0, odd2_b7;
  xor (odd2_b0_x0, l1_t4, l3_t6, l5_t0, l7_t0);
  xor (odd2_b0, l7_t2, odd2_b0_x0);
  xor (odd2_b1, l1_t5, l3_t7, l5_t1, l7_t013);
  xor (odd2_b2_x0, l1_t4, l1_t6, l3_t0, l3_t6);
  xor (odd2_b2, l5_t2, l7_t2, l7_t0124, odd2_b2_x0);
  xor (odd2_b3_x0, l1_t0, l1_t0457, l3_t2, l3_t1267);
  xor (odd2_b3, l5_t3, l7_t1, l7_t5, odd2_b3_x0);
  xor (odd2_b4_x0, l1_t0156, l1_t14, l3_t267, l5_t4);
  xor (odd2_b4, l7_t6, odd2_b4_x0);
  xor (odd2_b5_x0, l1_t4567, l1_t14, l3_t37, l5_t5);
  xor (odd2_b5, l7_t7, odd2_b5_x0);
  xor (odd2_b6_x0, l1_t2, l1_t6, l1_t7, l3_t4);
  xor (odd2_b6, l5_t6, l7_t0, odd2_b6_x0);
  xor (odd2_b7_x0, l1_t3, l1_t7, l3_t5, l5_t7);
  xor (odd2_b7, l7_t1, odd2_b7_x0);

  wire odd3_b0, odd3_b1, odd3_b2, odd3_b3, odd3_b4, odd3_b5, odd3_b6, odd3_b7;
  xor (odd3_b0, l1_t0, l3_t0, l5_t0, l7_t0);
  xor (odd3_b1, l1_t1, l3_t1, l5_t1, l7_t1);
  xor (odd3_b2, l1_t2, l3_t2, l5_t2, l7_t2);
  xor (odd3_b3, l1_t3, l3_t3, l5_t3, l7_t3);
  xor (odd3_b4, l1_t4, l3_t4, l5_t4, l7_t4);
  xor (odd3_b5, l1_t5, l3_t5, l5_t5, l7_t5);
  xor (odd3_b6, l1_t6, l3_t6, l5_t6, l7_t6);
  xor (odd3_b7, l1_t7, l3_t7, l5_t7, l7_t7);

  wire odd4_b0_x0, odd4_b0, odd4_b1_x0, odd4_b1, odd4_b2_x0, odd4_b2_x1, odd4_b2, odd4_b3_x0, odd4_b3,
    odd4_b4, odd4_b5, odd4_b6_x0, odd4_b6, odd4_b7_x0, odd4_b7;
  xor (odd4_b0_x0, l1_t2, l1_t14, l3_t0, l3_t2);
  xor (odd4_b0, l5_t0, l7_t6, odd4_b0_x0);
  xor (odd4_b1_x0, l1_t4, l1_t2345, l3_t013, l5_t1);
  xor (odd4_b1, l7_t7, odd4_b1_x0);
  xor (odd4_b2_x0, l1_t0, l1_t3, l1_t0126, l3_t6);
  xor (odd4_b2_x1, l3_t0146, l5_t2, l7_t0, l7_t6);
  xor (odd4_b2, odd4_b2_x0, odd4_b2_x1);
  xor (odd4_b3_x0, l1_t0137, l3_t1, l3_t5, l5_t3);
  xor (odd4_b3, l7_t2, l7_t1267, odd4_b3_x0);
  xor (odd4_b4, l1_t0, l3_t6, l5_t4, l7_t267);
  xor (odd4_b5, l1_t1, l3_t7, l5_t5, l7_t37);
  xor (odd4_b6_x0, l1_t0, l1_t2, l3_t0, l5_t6);
  xor (odd4_b6, l7_t4, odd4_b6_x0);
  xor (odd4_b7_x0, l1_t7, l1_t0137, l3_t1, l5_t7);
  xor (odd4_b7, l7_t5, odd4_b7_x0);

  wire odd5_b0, odd5_b1_x0, odd5_b1, odd5_b2_x0, odd5_b2, odd5_b3_x0, odd5_b3_x1, odd5_b3, odd5_b4_x0,
    odd5_b4, odd5_b5_x0, odd5_b5, odd5_b6_x0, odd5_b6, odd5_b7;
  xor (odd5_b0, l1_t0156, l3_t124, l5_t0, l7_t4);
  xor (odd5_b1_x0, l1_t7, l1_t0126, l3_t235, l5_t1);
  xor (odd5_b1, l7_t5, odd5_b1_x0);
  xor (odd5_b2_x0, l1_t4567, l1_t234, l3_t1267, l3_t37);
  xor (odd5_b2, l5_t2, l7_t4, l7_t6, odd5_b2_x0);
  xor (odd5_b3_x0, l1_t3, l1_t2345, l1_t1237, l3_t7);
  xor (odd5_b3_x1, l3_t013, l5_t3, l7_t2, l7_t2345);
  xor (odd5_b3, l7_t37, odd5_b3_x0, odd5_b3_x1);
  xor (odd5_b4_x0, l1_t2, l1_t14, l3_t0, l5_t4);
  xor (odd5_b4, l7_t0456, odd5_b4_x0);
  xor (odd5_b5_x0, l1_t4, l1_t2345, l3_t1, l5_t5);
  xor (odd5_b5, l7_t1567, odd5_b5_x0);
  xor (odd5_b6_x0, l1_t5, l1_t3456, l3_t0, l3_t2);
  xor (odd5_b6, l5_t6, l7_t267, odd5_b6_x0);
  xor (odd5_b7, l1_t0457, l3_t013, l5_t7, l7_t37);

  wire odd6_b0_x0, odd6_b0, odd6_b1_x0, odd6_b1, odd6_b2_x0, odd6_b2, odd6_b3_x0, odd6_b3_x1, odd6_b3,
    odd6_b4_x0, odd6_b4, odd6_b5_x0, odd6_b5, odd6_b6_x0, odd6_b6, odd6_b7_x0, odd6_b7;
  xor (odd6_b0_x0, l1_t0, l1_t2345, l3_t013, l3_t0146);
  xor (odd6_b0, l5_t0, l7_t267, odd6_b0_x0);
  xor (odd6_b1_x0, l1_t1, l1_t3456, l3_t0457, l5_t1);
  xor (odd6_b1, l7_t37, odd6_b1_x0);
  xor (odd6_b2_x0, l1_t0126, l1_t1237, l3_t013, l3_t45);
  xor (odd6_b2, l5_t2, l7_t4, l7_t267, odd6_b2_x0);
  xor (odd6_b3_x0, l1_t0, l1_t5, l1_t1237, l3_t1);
  xor (odd6_b3_x1, l3_t235, l5_t3, l7_t6, l7_t235);
  xor (odd6_b3, odd6_b3_x0, odd6_b3_x1);
  xor (odd6_b4_x0, l1_t0156, l3_t0, l3_t2, l5_t4);
  xor (odd6_b4, l7_t5, l7_t2345, odd6_b4_x0);
  xor (odd6_b5_x0, l1_t7, l1_t0126, l3_t013, l5_t5);
  xor (odd6_b5, l7_t2, l7_t2345, odd6_b5_x0);
  xor (odd6_b6_x0, l1_t0, l1_t1237, l3_t124, l5_t6);
  xor (odd6_b6, l7_t0456, odd6_b6_x0);
  xor (odd6_b7_x0, l1_t1, l1_t234, l3_t235, l5_t7);
  xor (odd6_b7, l7_t1567, odd6_b7_x0);

  wire odd7_b0_x0, odd7_b0, odd7_b1_x0, odd7_b1, odd7_b2_x0, odd7_b2_x1, odd7_b2, odd7_b3_x0, odd7_b3,
    odd7_b4_x0, odd7_b4, odd7_b5_x0, odd7_b5, odd7_b6_x0, odd7_b6, odd7_b7_x0, odd7_b7;
  xor (odd7_b0_x0, l1_t5, l1_t4567, l3_t0146, l3_t45);
  xor (odd7_b0, l5_t0, l7_t0456, odd7_b0_x0);
  xor (odd7_b1_x0, l1_t4, l1_t0457, l3_t0, l3_t1267);
  xor (odd7_b1, l5_t1, l7_t1567, odd7_b1_x0);
  xor (odd7_b2_x0, l1_t4567, l1_t0156, l3_t2, l3_t235);
  xor (odd7_b2_x1, l3_t267, l5_t2, l7_t0456, l7_t267);
  xor (odd7_b2, odd7_b2_x0, odd7_b2_x1);
  xor (odd7_b3_x0, l1_t0126, l1_t0457, l3_t0457, l3_t013);
  xor (odd7_b3, l5_t3, l7_t4, l7_t013, odd7_b3_x0);
  xor (odd7_b4_x0, l1_t0, l1_t2345, l3_t124, l5_t4);
  xor (odd7_b4, l7_t0, l7_t7, l7_t1267, odd7_b4_x0);
  xor (odd7_b5_x0, l1_t1, l1_t3456, l3_t235, l5_t5);
  xor (odd7_b5, l7_t1, l7_t2, l7_t37, odd7_b5_x0);
  xor (odd7_b6_x0, l1_t2, l1_t4567, l3_t013, l3_t0146);
  xor (odd7_b6, l5_t6, l7_t5, l7_t2345, odd7_b6_x0);
  xor (odd7_b7_x0, l1_t0137, l1_t0156, l3_t0457, l5_t7);
  xor (odd7_b7, l7_t2, l7_t2345, odd7_b7_x0);

  wire value0_b0_x0, value0_b0_x1, value0_b0_x2, value0_b0_x3, value0_b0, value0_b1_x0, value0_b1_x1,
    value0_b1_x2, value0_b1_x3, value0_b1, value0_b2_x0, value0_b2_x1, value0_b2_x2, value0_b2,
    value0_b3_x0, value0_b3_x1, value0_b3_x2, value0_b3_x3, value0_b3, value0_b4_x0, value0_b4_x1,
    value0_b4_x2, value0_b4_x3, value0_b4, value0_b5_x0, value0_b5_x1, value0_b5_x2, value0_b5_x3,
    value0_b5_x4, value0_b5, value0_b6_x0, value0_b6_x1, value0_b6_x2, value0_b6_x3, value0_b6_x4,
    value0_b6, value0_b7_x0, value0_b7_x1, value0_b7_x2, value0_b7_x3, value0_b7;
  xor (value0_b0_x0, w0_t1, w0_t6, w1_t1, w1_t124);
  xor (value0_b0_x1, w2_t0567, w2_t126, w3_t2, w3_t1345);
  xor (value0_b0_x2, w4_t1467, w4_t0125, w5_t1357, w6_t2);
  xor (value0_b0_x3, w6_t1347, w6_t0367, w7_t03, w7_t0457);
  xor (value0_b0, value0_b0_x0, value0_b0_x1, value0_b0_x2, value0_b0_x3);
  xor (value0_b1_x0, w0_t0147, w0_t124, w1_t3, w1_t05);
  xor (value0_b1_x1, w2_t0, w2_t1236, w3_t2, w3_t4);
  xor (value0_b1_x2, w3_t0356, w4_t1, w4_t3567, w5_t0246);
  xor (value0_b1_x3, w6_t3, w6_t1257, w7_t2, w7_t2456);
  xor (value0_b1, value0_b1_x0, value0_b1_x1, value0_b1_x2, value0_b1_x3);
  xor (value0_b2_x0, w0_t36, w1_t0367, w1_t1237, w2_t1);
  xor (value0_b2_x1, w2_t1345, w3_t267, w4_t5, w5_t0);
  xor (value0_b2_x2, w6_t6, w6_t0136, w7_t2, w7_t2346);
  xor (value0_b2, value0_b2_x0, value0_b2_x1, value0_b2_x2);
  xor (value0_b3_x0, w0_t6, w0_t0147, w1_t3, w1_t147);
  xor (value0_b3_x1, w2_t0, w2_t1236, w2_t0347, w3_t1);
  xor (value0_b3_x2, w3_t2457, w4_t0, w4_t2457, w5_t1);
  xor (value0_b3_x3, w5_t1357, w6_t0, w6_t6, w7_t03);
  xor (value0_b3, value0_b3_x0, value0_b3_x1, value0_b3_x2, value0_b3_x3);
  xor (value0_b4_x0, w0_t2567, w1_t05, w2_t1, w2_t3);
  xor (value0_b4_x1, w3_t1345, w3_t0356, w4_t0, w4_t1345);
  xor (value0_b4_x2, w4_t257, w5_t1, w5_t4, w5_t3567);
  xor (value0_b4_x3, w6_t0, w6_t2467, w7_t3567, w7_t016);
  xor (value0_b4, value0_b4_x0, value0_b4_x1, value0_b4_x2, value0_b4_x3);
  xor (value0_b5_x0, w0_t7, w0_t36, w1_t1, w1_t6);
  xor (value0_b5_x1, w2_t2, w2_t4, w3_t7, w3_t0125);
  xor (value0_b5_x2, w4_t2, w4_t1345, w5_t5, w5_t7);
  xor (value0_b5_x3, w5_t0246, w6_t0, w6_t0136, w6_t567);
  xor (value0_b5_x4, w7_t1467, w7_t027, value0_b5_x0, value0_b5_x1);
  xor (value0_b5, value0_b5_x2, value0_b5_x3, value0_b5_x4);
  xor (value0_b6_x0, w0_t4, w0_t7, w1_t2, w1_t07);
  xor (value0_b6_x1, w2_t0, w2_t3, w2_t5, w3_t1);
  xor (value0_b6_x2, w3_t0236, w4_t2, w4_t4, w4_t0356);
  xor (value0_b6_x3, w5_t1, w5_t3567, w6_t0, w6_t7);
  xor (value0_b6_x4, w6_t2467, w7_t1, w7_t2357, value0_b6_x0);
  xor (value0_b6, value0_b6_x1, value0_b6_x2, value0_b6_x3, value0_b6_x4);
  xor (value0_b7_x0, w0_t0, w0_t5, w1_t1, w1_t3);
  xor (value0_b7_x1, w2_t1457, w2_t0567, w3_t1467, w3_t0236);
  xor (value0_b7_x2, w4_t0356, w4_t0147, w5_t7, w5_t0246);
  xor (value0_b7_x3, w6_t0136, w6_t567, w7_t2346, value0_b7_x0);
  xor (value0_b7, value0_b7_x1, value0_b7_x2, value0_b7_x3);

  wire value1_b0_x0, value1_b0_x1, value1_b0_x2, value1_b0_x3, value1_b0_x4, value1_b0, value1_b1_x0,
    value1_b1_x1, value1_b1_x2, value1_b1_x3, value1_b1_x4, value1_b1, value1_b2_x0, value1_b2_x1,
    value1_b2_x2, value1_b2_x3, value1_b2, value1_b3_x0, value1_b3_x1, value1_b3_x2, value1_b3_x3,
    value1_b3, value1_b4_x0, value1_b4_x1, value1_b4_x2, value1_b4_x3, value1_b4_x4, value1_b4,
    value1_b5_x0, value1_b5_x1, value1_b5_x2, value1_b5_x3, value1_b5_x4, value1_b5, value1_b6_x0,
    value1_b6_x1, value1_b6_x2, value1_b6_x3, value1_b6, value1_b7_x0, value1_b7_x1, value1_b7_x2,
    value1_b7_x3, value1_b7_x4, value1_b7;
  xor (value1_b0_x0, w0_t1, w0_t4, w0_t0235, w1_t0123);
  xor (value1_b0_x1, w1_t4567, w2_t1236, w2_t1457, w3_t5);
  xor (value1_b0_x2, w3_t1467, w4_t5, w4_t3567, w5_t0);
  xor (value1_b0_x3, w5_t5, w6_t0, w6_t2, w6_t7);
  xor (value1_b0_x4, w7_t2, w7_t4, value1_b0_x0, value1_b0_x1);
  xor (value1_b0, value1_b0_x2, value1_b0_x3, value1_b0_x4);
  xor (value1_b1_x0, w0_t0, w0_t0156, w0_t0234, w1_t147);
  xor (value1_b1_x1, w1_t2356, w2_t0167, w2_t1345, w3_t5);
  xor (value1_b1_x2, w3_t267, w4_t4, w4_t7, w5_t1);
  xor (value1_b1_x3, w5_t6, w6_t1, w6_t3, w7_t5);
  xor (value1_b1_x4, w7_t03, value1_b1_x0, value1_b1_x1, value1_b1_x2);
  xor (value1_b1, value1_b1_x3, value1_b1_x4);
  xor (value1_b2_x0, w0_t6, w0_t7, w1_t0, w1_t1);
  xor (value1_b2_x1, w2_t6, w2_t1236, w3_t1345, w4_t0);
  xor (value1_b2_x2, w4_t3567, w5_t1, w5_t1257, w6_t0);
  xor (value1_b2_x3, w6_t4, w6_t7, w7_t2, w7_t016);
  xor (value1_b2, value1_b2_x0, value1_b2_x1, value1_b2_x2, value1_b2_x3);
  xor (value1_b3_x0, w0_t0147, w0_t0235, w1_t3, w1_t4567);
  xor (value1_b3_x1, w2_t0567, w3_t1, w3_t2, w3_t7);
  xor (value1_b3_x2, w4_t5, w4_t1345, w5_t5, w5_t036);
  xor (value1_b3_x3, w6_t1257, w7_t2346, w7_t1267, value1_b3_x0);
  xor (value1_b3, value1_b3_x1, value1_b3_x2, value1_b3_x3);
  xor (value1_b4_x0, w0_t5, w0_t0156, w1_t0123, w2_t0);
  xor (value1_b4_x1, w2_t1, w2_t2345, w3_t2457, w3_t0136);
  xor (value1_b4_x2, w4_t2, w4_t4, w4_t3567, w5_t5);
  xor (value1_b4_x3, w5_t1467, w6_t0, w6_t0367, w7_t0);
  xor (value1_b4_x4, w7_t5, value1_b4_x0, value1_b4_x1, value1_b4_x2);
  xor (value1_b4, value1_b4_x3, value1_b4_x4);
  xor (value1_b5_x0, w0_t2567, w0_t0156, w1_t4, w1_t0123);
  xor (value1_b5_x1, w2_t7, w2_t2345, w2_t0167, w3_t1345);
  xor (value1_b5_x2, w3_t267, w4_t0, w4_t4, w4_t3567);
  xor (value1_b5_x3, w5_t1, w5_t6, w5_t1257, w6_t4);
  xor (value1_b5_x4, w6_t7, w7_t0, w7_t016, value1_b5_x0);
  xor (value1_b5, value1_b5_x1, value1_b5_x2, value1_b5_x3, value1_b5_x4);
  xor (value1_b6_x0, w0_t0123, w1_t3, w1_t05, w1_t124);
  xor (value1_b6_x1, w2_t2345, w2_t0167, w3_t1, w3_t1345);
  xor (value1_b6_x2, w3_t267, w4_t5, w4_t1467, w5_t5);
  xor (value1_b6_x3, w5_t3567, w6_t0, w6_t5, w7_t027);
  xor (value1_b6, value1_b6_x0, value1_b6_x1, value1_b6_x2, value1_b6_x3);
  xor (value1_b7_x0, w0_t1, w0_t0234, w1_t0, w1_t4567);
  xor (value1_b7_x1, w1_t1237, w2_t1457, w2_t236, w3_t2457);
  xor (value1_b7_x2, w3_t0236, w4_t6, w4_t257, w5_t4);
  xor (value1_b7_x3, w5_t7, w6_t1, w6_t6, w7_t1);
  xor (value1_b7_x4, w7_t3, value1_b7_x0, value1_b7_x1, value1_b7_x2);
  xor (value1_b7, value1_b7_x3, value1_b7_x4);

  wire value2_b0_x0, value2_b0_x1, value2_b0_x2, value2_b0_x3, value2_b0, value2_b1_x0, value2_b1_x1,
    value2_b1_x2, value2_b1_x3, value2_b1, value2_b2_x0, value2_b2_x1, value2_b2_x2, value2_b2_x3,
    value2_b2, value2_b3_x0, value2_b3_x1, value2_b3_x2, value2_b3_x3, value2_b3_x4, value2_b3,
    value2_b4_x0, value2_b4_x1, value2_b4_x2, value2_b4_x3, value2_b4_x4, value2_b4, value2_b5_x0,
    value2_b5_x1, value2_b5_x2, value2_b5_x3, value2_b5_x4, value2_b5, value2_b6_x0, value2_b6_x1,
    value2_b6_x2, value2_b6_x3, value2_b6_x4, value2_b6_x5, value2_b6, value2_b7_x0, value2_b7_x1,
    value2_b7_x2, value2_b7_x3, value2_b7;
  xor (value2_b0_x0, w0_t3, w0_t124, w1_t2, w1_t4567);
  xor (value2_b0_x1, w1_t0367, w2_t6, w2_t1345, w3_t6);
  xor (value2_b0_x2, w3_t2457, w4_t3567, w5_t1, w5_t1467);
  xor (value2_b0_x3, w6_t0, w6_t57, w7_t016, value2_b0_x0);
  xor (value2_b0, value2_b0_x1, value2_b0_x2, value2_b0_x3);
  xor (value2_b1_x0, w0_t4, w0_t0235, w1_t2356, w1_t124);
  xor (value2_b1_x1, w2_t1457, w2_t126, w3_t1345, w3_t1467);
  xor (value2_b1_x2, w4_t1, w4_t1467, w5_t3567, w5_t036);
  xor (value2_b1_x3, w6_t3, w6_t0136, w7_t1, w7_t027);
  xor (value2_b1, value2_b1_x0, value2_b1_x1, value2_b1_x2, value2_b1_x3);
  xor (value2_b2_x0, w0_t7, w0_t2567, w1_t0367, w2_t5);
  xor (value2_b2_x1, w2_t1457, w3_t2, w3_t5, w4_t5);
  xor (value2_b2_x2, w4_t0356, w5_t0245, w5_t1257, w6_t7);
  xor (value2_b2_x3, w6_t1257, w7_t4, w7_t2346, value2_b2_x0);
  xor (value2_b2, value2_b2_x1, value2_b2_x2, value2_b2_x3);
  xor (value2_b3_x0, w0_t0156, w0_t2457, w1_t1237, w1_t05);
  xor (value2_b3_x1, w2_t4, w2_t1236, w3_t0, w3_t3);
  xor (value2_b3_x2, w3_t2457, w4_t0147, w4_t3567, w5_t2);
  xor (value2_b3_x3, w5_t5, w5_t1467, w6_t1257, w6_t0136);
  xor (value2_b3_x4, w7_t1467, w7_t03, value2_b3_x0, value2_b3_x1);
  xor (value2_b3, value2_b3_x2, value2_b3_x3, value2_b3_x4);
  xor (value2_b4_x0, w0_t0, w0_t2, w0_t2457, w1_t0123);
  xor (value2_b4_x1, w1_t2356, w2_t2, w2_t0167, w3_t0136);
  xor (value2_b4_x2, w3_t267, w4_t2, w4_t5, w4_t1345);
  xor (value2_b4_x3, w5_t3, w5_t0245, w6_t1347, w6_t567);
  xor (value2_b4_x4, w7_t7, w7_t2456, value2_b4_x0, value2_b4_x1);
  xor (value2_b4, value2_b4_x2, value2_b4_x3, value2_b4_x4);
  xor (value2_b5_x0, w0_t0156, w1_t0, w1_t0123, w1_t0367);
  xor (value2_b5_x1, w2_t0167, w2_t236, w3_t2, w3_t5);
  xor (value2_b5_x2, w3_t1345, w4_t5, w4_t1345, w4_t0125);
  xor (value2_b5_x3, w5_t1, w5_t1467, w5_t1357, w6_t5);
  xor (value2_b5_x4, w6_t2467, w7_t3567, value2_b5_x0, value2_b5_x1);
  xor (value2_b5, value2_b5_x2, value2_b5_x3, value2_b5_x4);
  xor (value2_b6_x0, w0_t4, w0_t0156, w0_t2457, w1_t0);
  xor (value2_b6_x1, w1_t1237, w2_t1, w2_t5, w2_t2345);
  xor (value2_b6_x2, w3_t4, w3_t2457, w3_t0347, w4_t6);
  xor (value2_b6_x3, w4_t1345, w5_t7, w5_t1467, w5_t1257);
  xor (value2_b6_x4, w6_t3, w6_t567, w7_t1, w7_t1467);
  xor (value2_b6_x5, value2_b6_x0, value2_b6_x1, value2_b6_x2, value2_b6_x3);
  xor (value2_b6, value2_b6_x4, value2_b6_x5);
  xor (value2_b7_x0, w0_t7, w0_t0123, w1_t3, w1_t124);
  xor (value2_b7_x1, w2_t0, w2_t2345, w3_t6, w3_t1345);
  xor (value2_b7_x2, w4_t6, w4_t2457, w5_t3567, w6_t2);
  xor (value2_b7_x3, w6_t2467, w7_t4, w7_t0457, value2_b7_x0);
  xor (value2_b7, value2_b7_x1, value2_b7_x2, value2_b7_x3);

  wire value3_b0_x0, value3_b0_x1, value3_b0, value3_b1_x0, value3_b1_x1, value3_b1, value3_b2_x0,
    value3_b2_x1, value3_b2, value3_b3_x0, value3_b3_x1, value3_b3, value3_b4_x0, value3_b4_x1,
    value3_b4, value3_b5_x0, value3_b5_x1, value3_b5, value3_b6_x0, value3_b6_x1, value3_b6,
    value3_b7_x0, value3_b7_x1, value3_b7;
  xor (value3_b0_x0, w0_t0, w1_t0, w2_t0, w3_t0);
  xor (value3_b0_x1, w4_t0, w5_t0, w6_t0, w7_t0);
  xor (value3_b0, value3_b0_x0, value3_b0_x1);
  xor (value3_b1_x0, w0_t1, w1_t1, w2_t1, w3_t1);
  xor (value3_b1_x1, w4_t1, w5_t1, w6_t1, w7_t1);
  xor (value3_b1, value3_b1_x0, value3_b1_x1);
  xor (value3_b2_x0, w0_t2, w1_t2, w2_t2, w3_t2);
  xor (value3_b2_x1, w4_t2, w5_t2, w6_t2, w7_t2);
  xor (value3_b2, value3_b2_x0, value3_b2_x1);
  xor (value3_b3_x0, w0_t3, w1_t3, w2_t3, w3_t3);
  xor (value3_b3_x1, w4_t3, w5_t3, w6_t3, w7_t3);
  xor (value3_b3, value3_b3_x0, value3_b3_x1);
  xor (value3_b4_x0, w0_t4, w1_t4, w2_t4, w3_t4);
  xor (value3_b4_x1, w4_t4, w5_t4, w6_t4, w7_t4);
  xor (value3_b4, value3_b4_x0, value3_b4_x1);
  xor (value3_b5_x0, w0_t5, w1_t5, w2_t5, w3_t5);
  xor (value3_b5_x1, w4_t5, w5_t5, w6_t5, w7_t5);
  xor (value3_b5, value3_b5_x0, value3_b5_x1);
  xor (value3_b6_x0, w0_t6, w1_t6, w2_t6, w3_t6);
  xor (value3_b6_x1, w4_t6, w5_t6, w6_t6, w7_t6);
  xor (value3_b6, value3_b6_x0, value3_b6_x1);
  xor (value3_b7_x0, w0_t7, w1_t7, w2_t7, w3_t7);
  xor (value3_b7_x1, w4_t7, w5_t7, w6_t7, w7_t7);
  xor (value3_b7, value3_b7_x0, value3_b7_x1);

  wire value4_b0_x0, value4_b0_x1, value4_b0_x2, value4_b0_x3, value4_b0_x4, value4_b0, value4_b1_x0,
    value4_b1_x1, value4_b1_x2, value4_b1_x3, value4_b1, value4_b2_x0, value4_b2_x1, value4_b2_x2,
    value4_b2_x3, value4_b2, value4_b3_x0, value4_b3_x1, value4_b3_x2, value4_b3_x3, value4_b3_x4,
    value4_b3_x5, value4_b3, value4_b4_x0, value4_b4_x1, value4_b4_x2, value4_b4_x3, value4_b4_x4,
    value4_b4, value4_b5_x0, value4_b5_x1, value4_b5_x2, value4_b5_x3, value4_b5, value4_b6_x0,
    value4_b6_x1, value4_b6_x2, value4_b6_x3, value4_b6, value4_b7_x0, value4_b7_x1, value4_b7_x2,
    value4_b7;
  xor (value4_b0_x0, w0_t0147, w0_t0234, w1_t0367, w1_t1237);
  xor (value4_b0_x1, w2_t0, w2_t1, w2_t5, w3_t3);
  xor (value4_b0_x2, w3_t0347, w4_t3, w4_t6, w5_t1);
  xor (value4_b0_x3, w5_t1257, w6_t1, w6_t2, w6_t2467);
  xor (value4_b0_x4, w7_t0, w7_t3567, value4_b0_x0, value4_b0_x1);
  xor (value4_b0, value4_b0_x2, value4_b0_x3, value4_b0_x4);
  xor (value4_b1_x0, w0_t0, w0_t0234, w1_t1237, w2_t0);
  xor (value4_b1_x1, w2_t126, w3_t2, w3_t0125, w4_t1);
  xor (value4_b1_x2, w4_t0147, w5_t0, w5_t036, w6_t1);
  xor (value4_b1_x3, w6_t1257, w7_t1467, value4_b1_x0, value4_b1_x1);
  xor (value4_b1, value4_b1_x2, value4_b1_x3);
  xor (value4_b2_x0, w0_t1, w0_t2457, w1_t0367, w1_t147);
  xor (value4_b2_x1, w2_t0567, w2_t236, w3_t2, w3_t1467);
  xor (value4_b2_x2, w4_t1, w4_t0356, w5_t0245, w6_t1347);
  xor (value4_b2_x3, w7_t027, w7_t367, value4_b2_x0, value4_b2_x1);
  xor (value4_b2, value4_b2_x2, value4_b2_x3);
  xor (value4_b3_x0, w0_t7, w0_t0156, w1_t0, w1_t4567);
  xor (value4_b3_x1, w2_t0347, w2_t0567, w3_t1, w3_t2);
  xor (value4_b3_x2, w3_t1345, w4_t1345, w4_t257, w5_t5);
  xor (value4_b3_x3, w5_t1257, w5_t036, w6_t0, w6_t6);
  xor (value4_b3_x4, w6_t1257, w7_t2, w7_t0457, w7_t1267);
  xor (value4_b3_x5, value4_b3_x0, value4_b3_x1, value4_b3_x2, value4_b3_x3);
  xor (value4_b3, value4_b3_x4, value4_b3_x5);
  xor (value4_b4_x0, w0_t36, w1_t0, w1_t0367, w1_t2356);
  xor (value4_b4_x1, w2_t3567, w2_t1345, w3_t7, w3_t0356);
  xor (value4_b4_x2, w4_t1, w4_t1467, w4_t257, w5_t1467);
  xor (value4_b4_x3, w5_t3567, w6_t2467, w6_t0367, w7_t1267);
  xor (value4_b4_x4, w7_t367, value4_b4_x0, value4_b4_x1, value4_b4_x2);
  xor (value4_b4, value4_b4_x3, value4_b4_x4);
  xor (value4_b5_x0, w0_t1, w0_t0147, w1_t3, w1_t6);
  xor (value4_b5_x1, w2_t3567, w2_t236, w3_t1467, w4_t0);
  xor (value4_b5_x2, w4_t3567, w5_t1467, w5_t1257, w6_t1347);
  xor (value4_b5_x3, w6_t57, w7_t0457, w7_t2357, value4_b5_x0);
  xor (value4_b5, value4_b5_x1, value4_b5_x2, value4_b5_x3);
  xor (value4_b6_x0, w0_t6, w0_t0156, w1_t4, w1_t07);
  xor (value4_b6_x1, w2_t2, w2_t236, w3_t4, w3_t2457);
  xor (value4_b6_x2, w4_t1467, w5_t0, w5_t3567, w6_t2467);
  xor (value4_b6_x3, w6_t57, w7_t3567, w7_t1467, value4_b6_x0);
  xor (value4_b6, value4_b6_x1, value4_b6_x2, value4_b6_x3);
  xor (value4_b7_x0, w0_t0123, w0_t36, w1_t1, w1_t05);
  xor (value4_b7_x1, w2_t3, w2_t0347, w3_t3, w3_t6);
  xor (value4_b7_x2, w4_t257, w5_t1467, w6_t5, w6_t0367);
  xor (value4_b7, w7_t2456, value4_b7_x0, value4_b7_x1, value4_b7_x2);

  wire value5_b0_x0, value5_b0_x1, value5_b0_x2, value5_b0_x3, value5_b0, value5_b1_x0, value5_b1_x1,
    value5_b1_x2, value5_b1_x3, value5_b1, value5_b2_x0, value5_b2_x1, value5_b2_x2, value5_b2_x3,
    value5_b2_x4, value5_b2, value5_b3_x0, value5_b3_x1, value5_b3_x2, value5_b3_x3, value5_b3,
    value5_b4_x0, value5_b4_x1, value5_b4_x2, value5_b4_x3, value5_b4, value5_b5_x0, value5_b5_x1,
    value5_b5_x2, value5_b5_x3, value5_b5_x4, value5_b5, value5_b6_x0, value5_b6_x1, value5_b6_x2,
    value5_b6_x3, value5_b6, value5_b7_x0, value5_b7_x1, value5_b7_x2, value5_b7_x3, value5_b7;
  xor (value5_b0_x0, w0_t0, w0_t0123, w1_t0, w1_t1);
  xor (value5_b0_x1, w2_t6, w2_t7, w3_t4, w3_t5);
  xor (value5_b0_x2, w4_t3567, w4_t257, w5_t0245, w5_t1257);
  xor (value5_b0_x3, w6_t2, w6_t5, w7_t0, w7_t367);
  xor (value5_b0, value5_b0_x0, value5_b0_x1, value5_b0_x2, value5_b0_x3);
  xor (value5_b1_x0, w0_t0234, w1_t3, w1_t0123, w2_t0);
  xor (value5_b1_x1, w2_t7, w3_t5, w3_t6, w4_t3);
  xor (value5_b1_x2, w4_t4, w4_t7, w5_t7, w5_t1257);
  xor (value5_b1_x3, w6_t1, w6_t0136, w7_t6, w7_t1467);
  xor (value5_b1, value5_b1_x0, value5_b1_x1, value5_b1_x2, value5_b1_x3);
  xor (value5_b2_x0, w0_t7, w0_t2457, w1_t1, w1_t0123);
  xor (value5_b2_x1, w2_t0167, w3_t0347, w3_t0356, w4_t5);
  xor (value5_b2_x2, w4_t2457, w4_t3567, w5_t1, w5_t3567);
  xor (value5_b2_x3, w5_t0245, w6_t0, w6_t4, w6_t1257);
  xor (value5_b2_x4, w7_t2346, w7_t0457, value5_b2_x0, value5_b2_x1);
  xor (value5_b2, value5_b2_x2, value5_b2_x3, value5_b2_x4);
  xor (value5_b3_x0, w0_t2, w0_t0156, w1_t0123, w1_t124);
  xor (value5_b3_x1, w2_t126, w3_t0, w3_t1, w3_t1467);
  xor (value5_b3_x2, w4_t2457, w5_t3, w5_t4, w5_t0245);
  xor (value5_b3_x3, w6_t0136, w7_t1, w7_t4, value5_b3_x0);
  xor (value5_b3, value5_b3_x1, value5_b3_x2, value5_b3_x3);
  xor (value5_b4_x0, w0_t6, w0_t7, w1_t4, w1_t5);
  xor (value5_b4_x1, w2_t236, w3_t2457, w3_t0125, w4_t2);
  xor (value5_b4_x2, w4_t5, w5_t7, w5_t036, w6_t1);
  xor (value5_b4_x3, w6_t4, w6_t57, w7_t2, w7_t3567);
  xor (value5_b4, value5_b4_x0, value5_b4_x1, value5_b4_x2, value5_b4_x3);
  xor (value5_b5_x0, w0_t0, w0_t7, w1_t5, w1_t6);
  xor (value5_b5_x1, w2_t0, w2_t0347, w3_t0, w3_t0125);
  xor (value5_b5_x2, w4_t5, w4_t0356, w5_t6, w5_t1467);
  xor (value5_b5_x3, w6_t2, w6_t5, w6_t6, w7_t2346);
  xor (value5_b5_x4, w7_t027, value5_b5_x0, value5_b5_x1, value5_b5_x2);
  xor (value5_b5, value5_b5_x3, value5_b5_x4);
  xor (value5_b6_x0, w0_t0, w0_t1, w1_t6, w1_t7);
  xor (value5_b6_x1, w2_t4, w2_t5, w3_t0, w3_t0236);
  xor (value5_b6_x2, w4_t0147, w5_t2, w5_t5, w6_t0367);
  xor (value5_b6_x3, w7_t2456, w7_t1267, value5_b6_x0, value5_b6_x1);
  xor (value5_b6, value5_b6_x2, value5_b6_x3);
  xor (value5_b7_x0, w0_t3, w0_t0123, w1_t07, w2_t5);
  xor (value5_b7_x1, w2_t6, w3_t0, w3_t0347, w4_t0);
  xor (value5_b7_x2, w4_t0125, w5_t036, w6_t3, w6_t1347);
  xor (value5_b7_x3, w7_t4, w7_t2456, value5_b7_x0, value5_b7_x1);
  xor (value5_b7, value5_b7_x2, value5_b7_x3);

  wire value6_b0_x0, value6_b0_x1, value6_b0_x2, value6_b0, value6_b1_x0, value6_b1_x1, value6_b1_x2,
    value6_b1_x3, value6_b1, value6_b2_x0, value6_b2_x1, value6_b2_x2, value6_b2_x3, value6_b2_x4,
    value6_b2_x5, value6_b2, value6_b3_x0, value6_b3_x1, value6_b3_x2, value6_b3_x3, value6_b3_x4,
    value6_b3, value6_b4_x0, value6_b4_x1, value6_b4_x2, value6_b4_x3, value6_b4_x4, value6_b4,
    value6_b5_x0, value6_b5_x1, value6_b5_x2, value6_b5, value6_b6_x0, value6_b6_x1, value6_b6_x2,
    value6_b6_x3, value6_b6, value6_b7_x0, value6_b7_x1, value6_b7_x2, value6_b7_x3, value6_b7;
  xor (value6_b0_x0, w0_t0, w0_t36, w1_t0367, w2_t6);
  xor (value6_b0_x1, w2_t0347, w3_t0, w3_t1345, w4_t0125);
  xor (value6_b0_x2, w5_t2, w6_t57, w7_t1, w7_t2);
  xor (value6_b0, w7_t1467, value6_b0_x0, value6_b0_x1, value6_b0_x2);
  xor (value6_b1_x0, w0_t0147, w1_t147, w2_t1457, w3_t0);
  xor (value6_b1_x1, w3_t1345, w3_t0236, w4_t0356, w4_t0125);
  xor (value6_b1_x2, w5_t0, w5_t3, w6_t0, w6_t6);
  xor (value6_b1_x3, w7_t2, w7_t2357, value6_b1_x0, value6_b1_x1);
  xor (value6_b1, value6_b1_x2, value6_b1_x3);
  xor (value6_b2_x0, w0_t1, w0_t6, w0_t0235, w1_t2356);
  xor (value6_b2_x1, w1_t07, w2_t0, w2_t7, w2_t2345);
  xor (value6_b2_x2, w3_t0, w3_t2, w3_t1467, w4_t7);
  xor (value6_b2_x3, w4_t1345, w5_t1, w5_t5, w5_t0245);
  xor (value6_b2_x4, w6_t1, w6_t5, w7_t0, w7_t027);
  xor (value6_b2_x5, value6_b2_x0, value6_b2_x1, value6_b2_x2, value6_b2_x3);
  xor (value6_b2, value6_b2_x4, value6_b2_x5);
  xor (value6_b3_x0, w0_t7, w0_t124, w1_t1, w1_t4);
  xor (value6_b3_x1, w2_t4, w2_t1457, w3_t5, w3_t2457);
  xor (value6_b3_x2, w4_t7, w4_t1467, w5_t7, w5_t1357);
  xor (value6_b3_x3, w6_t0, w6_t2, w6_t567, w7_t7);
  xor (value6_b3_x4, w7_t2346, value6_b3_x0, value6_b3_x1, value6_b3_x2);
  xor (value6_b3, value6_b3_x3, value6_b3_x4);
  xor (value6_b4_x0, w0_t7, w0_t2567, w1_t7, w1_t2356);
  xor (value6_b4_x1, w2_t2, w2_t0347, w3_t0, w3_t1);
  xor (value6_b4_x2, w3_t4, w4_t1, w4_t7, w5_t4);
  xor (value6_b4_x3, w5_t6, w6_t0, w6_t5, w6_t0136);
  xor (value6_b4_x4, w7_t3567, w7_t027, value6_b4_x0, value6_b4_x1);
  xor (value6_b4, value6_b4_x2, value6_b4_x3, value6_b4_x4);
  xor (value6_b5_x0, w0_t2567, w0_t0235, w1_t4, w1_t0367);
  xor (value6_b5_x1, w2_t0, w2_t1345, w3_t0125, w4_t2);
  xor (value6_b5_x2, w5_t5, w5_t7, w6_t2467, w7_t3);
  xor (value6_b5, w7_t1467, value6_b5_x0, value6_b5_x1, value6_b5_x2);
  xor (value6_b6_x0, w0_t0, w0_t0147, w1_t5, w1_t147);
  xor (value6_b6_x1, w2_t236, w2_t1345, w3_t0125, w3_t0356);
  xor (value6_b6_x2, w4_t0, w4_t3, w5_t0, w5_t6);
  xor (value6_b6_x3, w6_t3, w6_t57, w7_t2, w7_t0457);
  xor (value6_b6, value6_b6_x0, value6_b6_x1, value6_b6_x2, value6_b6_x3);
  xor (value6_b7_x0, w0_t2, w0_t5, w1_t3, w1_t2356);
  xor (value6_b7_x1, w2_t2, w2_t3567, w3_t2, w3_t0347);
  xor (value6_b7_x2, w4_t7, w4_t0147, w5_t1, w5_t7);
  xor (value6_b7_x3, w6_t4, w6_t6, w7_t2357, w7_t1267);
  xor (value6_b7, value6_b7_x0, value6_b7_x1, value6_b7_x2, value6_b7_x3);

  wire value7_b0_x0, value7_b0_x1, value7_b0_x2, value7_b0_x3, value7_b0, value7_b1_x0, value7_b1_x1,
    value7_b1_x2, value7_b1_x3, value7_b1, value7_b2_x0, value7_b2_x1, value7_b2_x2, value7_b2_x3,
    value7_b2_x4, value7_b2, value7_b3_x0, value7_b3_x1, value7_b3_x2, value7_b3_x3, value7_b3_x4,
    value7_b3, value7_b4_x0, value7_b4_x1, value7_b4_x2, value7_b4_x3, value7_b4_x4, value7_b4,
    value7_b5_x0, value7_b5_x1, value7_b5_x2, value7_b5_x3, value7_b5, value7_b6_x0, value7_b6_x1,
    value7_b6_x2, value7_b6_x3, value7_b6, value7_b7_x0, value7_b7_x1, value7_b7_x2, value7_b7_x3,
    value7_b7_x4, value7_b7;
  xor (value7_b0_x0, w0_t0156, w0_t0235, w1_t2, w2_t4);
  xor (value7_b0_x1, w2_t6, w3_t0, w3_t2457, w4_t3);
  xor (value7_b0_x2, w4_t0356, w4_t1345, w5_t0245, w6_t1);
  xor (value7_b0_x3, w6_t0136, w6_t1347, w7_t2, w7_t03);
  xor (value7_b0, value7_b0_x0, value7_b0_x1, value7_b0_x2, value7_b0_x3);
  xor (value7_b1_x0, w0_t7, w0_t0234, w1_t0, w1_t3);
  xor (value7_b1_x1, w2_t5, w2_t7, w3_t0125, w3_t0236);
  xor (value7_b1_x2, w4_t1, w4_t2457, w5_t1, w5_t5);
  xor (value7_b1_x3, w5_t036, w6_t1257, w7_t1467, w7_t367);
  xor (value7_b1, value7_b1_x0, value7_b1_x1, value7_b1_x2, value7_b1_x3);
  xor (value7_b2_x0, w0_t0156, w0_t124, w1_t0, w1_t124);
  xor (value7_b2_x1, w2_t0, w2_t4, w3_t3, w3_t0356);
  xor (value7_b2_x2, w4_t0, w4_t4, w4_t0125, w5_t036);
  xor (value7_b2_x3, w5_t1357, w6_t2, w6_t1347, w7_t3);
  xor (value7_b2_x4, w7_t7, w7_t0457, value7_b2_x0, value7_b2_x1);
  xor (value7_b2, value7_b2_x2, value7_b2_x3, value7_b2_x4);
  xor (value7_b3_x0, w0_t0, w0_t4, w0_t2457, w1_t1);
  xor (value7_b3_x1, w1_t3, w1_t5, w2_t2345, w2_t1236);
  xor (value7_b3_x2, w3_t1345, w3_t0236, w4_t4, w4_t0125);
  xor (value7_b3_x3, w5_t1257, w5_t0246, w6_t1, w6_t1257);
  xor (value7_b3_x4, w6_t0136, w7_t1467, w7_t2357, value7_b3_x0);
  xor (value7_b3, value7_b3_x1, value7_b3_x2, value7_b3_x3, value7_b3_x4);
  xor (value7_b4_x0, w0_t2, w1_t4, w1_t6, w2_t4);
  xor (value7_b4_x1, w2_t2345, w2_t0347, w3_t4, w3_t0136);
  xor (value7_b4_x2, w4_t0, w4_t7, w4_t2457, w5_t0);
  xor (value7_b4_x3, w5_t1467, w6_t0, w6_t2, w6_t3);
  xor (value7_b4_x4, w7_t2346, w7_t2357, value7_b4_x0, value7_b4_x1);
  xor (value7_b4, value7_b4_x2, value7_b4_x3, value7_b4_x4);
  xor (value7_b5_x0, w0_t0, w0_t3, w1_t5, w1_t7);
  xor (value7_b5_x1, w2_t1, w2_t7, w2_t3567, w3_t1);
  xor (value7_b5_x2, w3_t2457, w4_t1, w4_t0356, w5_t1257);
  xor (value7_b5_x3, w6_t7, w6_t1347, w7_t3567, w7_t03);
  xor (value7_b5, value7_b5_x0, value7_b5_x1, value7_b5_x2, value7_b5_x3);
  xor (value7_b6_x0, w0_t7, w0_t0147, w1_t0, w1_t6);
  xor (value7_b6_x1, w2_t2345, w2_t3567, w3_t2, w3_t0356);
  xor (value7_b6_x2, w4_t2, w4_t1467, w5_t2, w5_t036);
  xor (value7_b6_x3, w6_t2467, w6_t567, w7_t7, w7_t016);
  xor (value7_b6, value7_b6_x0, value7_b6_x1, value7_b6_x2, value7_b6_x3);
  xor (value7_b7_x0, w0_t0147, w0_t2457, w1_t1, w1_t7);
  xor (value7_b7_x1, w2_t6, w2_t3567, w3_t3, w3_t1467);
  xor (value7_b7_x2, w4_t0, w4_t3, w4_t257, w5_t0);
  xor (value7_b7_x3, w5_t1467, w5_t036, w6_t0367, w6_t57);
  xor (value7_b7_x4, w7_t6, w7_t1267, value7_b7_x0, value7_b7_x1);
  xor (value7_b7, value7_b7_x2, value7_b7_x3, value7_b7_x4);

  wire [M-1:0] even0 = {even0_b7, even0_b6, even0_b5, even0_b4, even0_b3, even0_b2, even0_b1, even0_b0};
  wire [M-1:0] even1 = {even1_b7, even1_b6, even1_b5, even1_b4, even1_b3, even1_b2, even1_b1, even1_b0};
  wire [M-1:0] even2 = {even2_b7, even2_b6, even2_b5, even2_b4, even2_b3, even2_b2, even2_b1, even2_b0};
  wire [M-1:0] even3 = {even3_b7, even3_b6, even3_b5, even3_b4, even3_b3, even3_b2, even3_b1, even3_b0};
  wire [M-1:0] even4 = {even4_b7, even4_b6, even4_b5, even4_b4, even4_b3, even4_b2, even4_b1, even4_b0};
  wire [M-1:0] even5 = {even5_b7, even5_b6, even5_b5, even5_b4, even5_b3, even5_b2, even5_b1, even5_b0};
  wire [M-1:0] even6 = {even6_b7, even6_b6, even6_b5, even6_b4, even6_b3, even6_b2, even6_b1, even6_b0};
  wire [M-1:0] even7 = {even7_b7, even7_b6, even7_b5, even7_b4, even7_b3, even7_b2, even7_b1, even7_b0};
  wire [M-1:0] odd0 = {odd0_b7, odd0_b6, odd0_b5, odd0_b4, odd0_b3, odd0_b2, odd0_b1, odd0_b0};
  wire [M-1:0] odd1 = {odd1_b7, odd1_b6, odd1_b5, odd1_b4, odd1_b3, odd1_b2, odd1_b1, odd1_b0};
  wire [M-1:0] odd2 = {odd2_b7, odd2_b6, odd2_b5, odd2_b4, odd2_b3, odd2_b2, odd2_b1, odd2_b0};
  wire [M-1:0] odd3 = {odd3_b7, odd3_b6, odd3_b5, odd3_b4, odd3_b3, odd3_b2, odd3_b1, odd3_b0};
  wire [M-1:0] odd4 = {odd4_b7, odd4_b6, odd4_b5, odd4_b4, odd4_b3, odd4_b2, odd4_b1, odd4_b0};
  wire [M-1:0] odd5 = {odd5_b7, odd5_b6, odd5_b5, odd5_b4, odd5_b3, odd5_b2, odd5_b1, odd5_b0};
  wire [M-1:0] odd6 = {odd6_b7, odd6_b6, odd6_b5, odd6_b4, odd6_b3, odd6_b2, odd6_b1, odd6_b0};
  wire [M-1:0] odd7 = {odd7_b7, odd7_b6, odd7_b5, odd7_b4, odd7_b3, odd7_b2, odd7_b1, odd7_b0};
  wire [M-1:0] value0 = {value0_b7, value0_b6, value0_b5, value0_b4, value0_b3, value0_b2, value0_b1, value0_b0};
  wire [M-1:0] value1 = {value1_b7, value1_b6, value1_b5, value1_b4, value1_b3, value1_b2, value1_b1, value1_b0};
  wire [M-1:0] value2 = {value2_b7, value2_b6, value2_b5, value2_b4, value2_b3, value2_b2, value2_b1, value2_b0};
  wire [M-1:0] value3 = {value3_b7, value3_b6, value3_b5, value3_b4, value3_b3, value3_b2, value3_b1, value3_b0};
  wire [M-1:0] value4 = {value4_b7, value4_b6, value4_b5, value4_b4, value4_b3, value4_b2, value4_b1, value4_b0};
  wire [M-1:0] value5 = {value5_b7, value5_b6, value5_b5, value5_b4, value5_b3, value5_b2, value5_b1, value5_b0};
  wire [M-1:0] value6 = {value6_b7, value6_b6, value6_b5, value6_b4, value6_b3, value6_b2, value6_b1, value6_b0};
  wire [M-1:0] value7 = {value7_b7, value7_b6, value7_b5, value7_b4, value7_b3, value7_b2, value7_b1, value7_b0};

  // In one statement, so that a simulator passes on one change and not one for each bit.
  always @(posedge clk) outputs <= {value7, value6, value5, value4, value3, value2, value1, value0, odd7, odd6, odd5, odd4, odd3,
    odd2, odd1, odd0, even7, even6, even5, even4, even3, even2, even1, even0};

endmodule

`default_nettype wire
