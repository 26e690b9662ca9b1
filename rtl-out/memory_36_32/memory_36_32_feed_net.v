// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// The remainder, modulo the generator polynomial, of the sum of d<i> x^(35 - i). r0 is its
// highest coefficient.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 3.

module memory_36_32_feed_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 32,
  parameter OUTPUTS = 4,
  parameter LATENCY = 3,
  parameter BEATS = 1
) (
  input  wire clk,
  input  wire enable,
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_feed_net_is_fixed_at_generation error (); end
    if (INPUTS != 32) begin : g_check_inputs INPUTS_of_feed_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 4) begin : g_check_outputs OUTPUTS_of_feed_net_is_fixed_at_generation error (); end
    if (LATENCY != 3) begin : g_check_latency LATENCY_of_feed_net_is_fixed_at_generation error (); end
    if (BEATS != 1) begin : g_check_beats BEATS_of_feed_net_is_fixed_at_generation error (); end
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

  wire d8_b0 = inputs[64];
  wire d8_b1 = inputs[65];
  wire d8_b2 = inputs[66];
  wire d8_b3 = inputs[67];
  wire d8_b4 = inputs[68];
  wire d8_b5 = inputs[69];
  wire d8_b6 = inputs[70];
  wire d8_b7 = inputs[71];

  wire d9_b0 = inputs[72];
  wire d9_b1 = inputs[73];
  wire d9_b2 = inputs[74];
  wire d9_b3 = inputs[75];
  wire d9_b4 = inputs[76];
  wire d9_b5 = inputs[77];
  wire d9_b6 = inputs[78];
  wire d9_b7 = inputs[79];

  wire d10_b0 = inputs[80];
  wire d10_b1 = inputs[81];
  wire d10_b2 = inputs[82];
  wire d10_b3 = inputs[83];
  wire d10_b4 = inputs[84];
  wire d10_b5 = inputs[85];
  wire d10_b6 = inputs[86];
  wire d10_b7 = inputs[87];

  wire d11_b0 = inputs[88];
  wire d11_b1 = inputs[89];
  wire d11_b2 = inputs[90];
  wire d11_b3 = inputs[91];
  wire d11_b4 = inputs[92];
  wire d11_b5 = inputs[93];
  wire d11_b6 = inputs[94];
  wire d11_b7 = inputs[95];

  wire d12_b0 = inputs[96];
  wire d12_b1 = inputs[97];
  wire d12_b2 = inputs[98];
  wire d12_b3 = inputs[99];
  wire d12_b4 = inputs[100];
  wire d12_b5 = inputs[101];
  wire d12_b6 = inputs[102];
  wire d12_b7 = inputs[103];

  wire d13_b0 = inputs[104];
  wire d13_b1 = inputs[105];
  wire d13_b2 = inputs[106];
  wire d13_b3 = inputs[107];
  wire d13_b4 = inputs[108];
  wire d13_b5 = inputs[109];
  wire d13_b6 = inputs[110];
  wire d13_b7 = inputs[111];

  wire d14_b0 = inputs[112];
  wire d14_b1 = inputs[113];
  wire d14_b2 = inputs[114];
  wire d14_b3 = inputs[115];
  wire d14_b4 = inputs[116];
  wire d14_b5 = inputs[117];
  wire d14_b6 = inputs[118];
  wire d14_b7 = inputs[119];

  wire d15_b0 = inputs[120];
  wire d15_b1 = inputs[121];
  wire d15_b2 = inputs[122];
  wire d15_b3 = inputs[123];
  wire d15_b4 = inputs[124];
  wire d15_b5 = inputs[125];
  wire d15_b6 = inputs[126];
  wire d15_b7 = inputs[127];

  wire d16_b0 = inputs[128];
  wire d16_b1 = inputs[129];
  wire d16_b2 = inputs[130];
  wire d16_b3 = inputs[131];
  wire d16_b4 = inputs[132];
  wire d16_b5 = inputs[133];
  wire d16_b6 = inputs[134];
  wire d16_b7 = inputs[135];

  wire d17_b0 = inputs[136];
  wire d17_b1 = inputs[137];
  wire d17_b2 = inputs[138];
  wire d17_b3 = inputs[139];
  wire d17_b4 = inputs[140];
  wire d17_b5 = inputs[141];
  wire d17_b6 = inputs[142];
  wire d17_b7 = inputs[143];

  wire d18_b0 = inputs[144];
  wire d18_b1 = inputs[145];
  wire d18_b2 = inputs[146];
  wire d18_b3 = inputs[147];
  wire d18_b4 = inputs[148];
  wire d18_b5 = inputs[149];
  wire d18_b6 = inputs[150];
  wire d18_b7 = inputs[151];

  wire d19_b0 = inputs[152];
  wire d19_b1 = inputs[153];
  wire d19_b2 = inputs[154];
  wire d19_b3 = inputs[155];
  wire d19_b4 = inputs[156];
  wire d19_b5 = inputs[157];
  wire d19_b6 = inputs[158];
  wire d19_b7 = inputs[159];

  wire d20_b0 = inputs[160];
  wire d20_b1 = inputs[161];
  wire d20_b2 = inputs[162];
  wire d20_b3 = inputs[163];
  wire d20_b4 = inputs[164];
  wire d20_b5 = inputs[165];
  wire d20_b6 = inputs[166];
  wire d20_b7 = inputs[167];

  wire d21_b0 = inputs[168];
  wire d21_b1 = inputs[169];
  wire d21_b2 = inputs[170];
  wire d21_b3 = inputs[171];
  wire d21_b4 = inputs[172];
  wire d21_b5 = inputs[173];
  wire d21_b6 = inputs[174];
  wire d21_b7 = inputs[175];

  wire d22_b0 = inputs[176];
  wire d22_b1 = inputs[177];
  wire d22_b2 = inputs[178];
  wire d22_b3 = inputs[179];
  wire d22_b4 = inputs[180];
  wire d22_b5 = inputs[181];
  wire d22_b6 = inputs[182];
  wire d22_b7 = inputs[183];

  wire d23_b0 = inputs[184];
  wire d23_b1 = inputs[185];
  wire d23_b2 = inputs[186];
  wire d23_b3 = inputs[187];
  wire d23_b4 = inputs[188];
  wire d23_b5 = inputs[189];
  wire d23_b6 = inputs[190];
  wire d23_b7 = inputs[191];

  wire d24_b0 = inputs[192];
  wire d24_b1 = inputs[193];
  wire d24_b2 = inputs[194];
  wire d24_b3 = inputs[195];
  wire d24_b4 = inputs[196];
  wire d24_b5 = inputs[197];
  wire d24_b6 = inputs[198];
  wire d24_b7 = inputs[199];

  wire d25_b0 = inputs[200];
  wire d25_b1 = inputs[201];
  wire d25_b2 = inputs[202];
  wire d25_b3 = inputs[203];
  wire d25_b4 = inputs[204];
  wire d25_b5 = inputs[205];
  wire d25_b6 = inputs[206];
  wire d25_b7 = inputs[207];

  wire d26_b0 = inputs[208];
  wire d26_b1 = inputs[209];
  wire d26_b2 = inputs[210];
  wire d26_b3 = inputs[211];
  wire d26_b4 = inputs[212];
  wire d26_b5 = inputs[213];
  wire d26_b6 = inputs[214];
  wire d26_b7 = inputs[215];

  wire d27_b0 = inputs[216];
  wire d27_b1 = inputs[217];
  wire d27_b2 = inputs[218];
  wire d27_b3 = inputs[219];
  wire d27_b4 = inputs[220];
  wire d27_b5 = inputs[221];
  wire d27_b6 = inputs[222];
  wire d27_b7 = inputs[223];

  wire d28_b0 = inputs[224];
  wire d28_b1 = inputs[225];
  wire d28_b2 = inputs[226];
  wire d28_b3 = inputs[227];
  wire d28_b4 = inputs[228];
  wire d28_b5 = inputs[229];
  wire d28_b6 = inputs[230];
  wire d28_b7 = inputs[231];

  wire d29_b0 = inputs[232];
  wire d29_b1 = inputs[233];
  wire d29_b2 = inputs[234];
  wire d29_b3 = inputs[235];
  wire d29_b4 = inputs[236];
  wire d29_b5 = inputs[237];
  wire d29_b6 = inputs[238];
  wire d29_b7 = inputs[239];

  wire d30_b0 = inputs[240];
  wire d30_b1 = inputs[241];
  wire d30_b2 = inputs[242];
  wire d30_b3 = inputs[243];
  wire d30_b4 = inputs[244];
  wire d30_b5 = inputs[245];
  wire d30_b6 = inputs[246];
  wire d30_b7 = inputs[247];

  wire d31_b0 = inputs[248];
  wire d31_b1 = inputs[249];
  wire d31_b2 = inputs[250];
  wire d31_b3 = inputs[251];
  wire d31_b4 = inputs[252];
  wire d31_b5 = inputs[253];
  wire d31_b6 = inputs[254];
  wire d31_b7 = inputs[255];

  // Shared XOR terms. A name ends in the bits that it adds, one hex digit each.

  wire d0_t235_d, d0_t1345_d, d0_t0256_d, d0_t1567_d, d0_t4567_d;
  xor (d0_t235_d, d0_b2, d0_b3, d0_b5);
  xor (d0_t1345_d, d0_b1, d0_b3, d0_b4, d0_b5);
  xor (d0_t0256_d, d0_b0, d0_b2, d0_b5, d0_b6);
  xor (d0_t1567_d, d0_b1, d0_b5, d0_b6, d0_b7);
  xor (d0_t4567_d, d0_b4, d0_b5, d0_b6, d0_b7);

  reg d0_t0, d0_t1, d0_t2, d0_t3, d0_t4, d0_t5, d0_t235, d0_t1345, d0_t6, d0_t0256, d0_t7, d0_t1567,
    d0_t4567;
  always @(posedge clk) if (enable) begin
    d0_t0 <= d0_b0;
    d0_t1 <= d0_b1;
    d0_t2 <= d0_b2;
    d0_t3 <= d0_b3;
    d0_t4 <= d0_b4;
    d0_t5 <= d0_b5;
    d0_t235 <= d0_t235_d;
    d0_t1345 <= d0_t1345_d;
    d0_t6 <= d0_b6;
    d0_t0256 <= d0_t0256_d;
    d0_t7 <= d0_b7;
    d0_t1567 <= d0_t1567_d;
    d0_t4567 <= d0_t4567_d;
  end

  wire d1_t0146_d, d1_t0137_d, d1_t2347_d, d1_t0257_d, d1_t0267_d, d1_t1367_d;
  xor (d1_t0146_d, d1_b0, d1_b1, d1_b4, d1_b6);
  xor (d1_t0137_d, d1_b0, d1_b1, d1_b3, d1_b7);
  xor (d1_t2347_d, d1_b2, d1_b3, d1_b4, d1_b7);
  xor (d1_t0257_d, d1_b0, d1_b2, d1_b5, d1_b7);
  xor (d1_t0267_d, d1_b0, d1_b2, d1_b6, d1_b7);
  xor (d1_t1367_d, d1_b1, d1_b3, d1_b6, d1_b7);

  reg d1_t0, d1_t1, d1_t2, d1_t3, d1_t4, d1_t5, d1_t6, d1_t0146, d1_t7, d1_t0137, d1_t2347, d1_t0257,
    d1_t0267, d1_t1367;
  always @(posedge clk) if (enable) begin
    d1_t0 <= d1_b0;
    d1_t1 <= d1_b1;
    d1_t2 <= d1_b2;
    d1_t3 <= d1_b3;
    d1_t4 <= d1_b4;
    d1_t5 <= d1_b5;
    d1_t6 <= d1_b6;
    d1_t0146 <= d1_t0146_d;
    d1_t7 <= d1_b7;
    d1_t0137 <= d1_t0137_d;
    d1_t2347 <= d1_t2347_d;
    d1_t0257 <= d1_t0257_d;
    d1_t0267 <= d1_t0267_d;
    d1_t1367 <= d1_t1367_d;
  end

  wire d2_t1245_d, d2_t36_d, d2_t1347_d, d2_t0257_d, d2_t4567_d;
  xor (d2_t1245_d, d2_b1, d2_b2, d2_b4, d2_b5);
  xor (d2_t36_d, d2_b3, d2_b6);
  xor (d2_t1347_d, d2_b1, d2_b3, d2_b4, d2_b7);
  xor (d2_t0257_d, d2_b0, d2_b2, d2_b5, d2_b7);
  xor (d2_t4567_d, d2_b4, d2_b5, d2_b6, d2_b7);

  reg d2_t0, d2_t1, d2_t2, d2_t3, d2_t4, d2_t5, d2_t1245, d2_t6, d2_t36, d2_t7, d2_t1347, d2_t0257,
    d2_t4567;
  always @(posedge clk) if (enable) begin
    d2_t0 <= d2_b0;
    d2_t1 <= d2_b1;
    d2_t2 <= d2_b2;
    d2_t3 <= d2_b3;
    d2_t4 <= d2_b4;
    d2_t5 <= d2_b5;
    d2_t1245 <= d2_t1245_d;
    d2_t6 <= d2_b6;
    d2_t36 <= d2_t36_d;
    d2_t7 <= d2_b7;
    d2_t1347 <= d2_t1347_d;
    d2_t0257 <= d2_t0257_d;
    d2_t4567 <= d2_t4567_d;
  end

  wire d3_t0124_d, d3_t235_d, d3_t0456_d, d3_t1367_d;
  xor (d3_t0124_d, d3_b0, d3_b1, d3_b2, d3_b4);
  xor (d3_t235_d, d3_b2, d3_b3, d3_b5);
  xor (d3_t0456_d, d3_b0, d3_b4, d3_b5, d3_b6);
  xor (d3_t1367_d, d3_b1, d3_b3, d3_b6, d3_b7);

  reg d3_t0, d3_t1, d3_t2, d3_t3, d3_t4, d3_t0124, d3_t5, d3_t235, d3_t6, d3_t0456, d3_t7, d3_t1367;
  always @(posedge clk) if (enable) begin
    d3_t0 <= d3_b0;
    d3_t1 <= d3_b1;
    d3_t2 <= d3_b2;
    d3_t3 <= d3_b3;
    d3_t4 <= d3_b4;
    d3_t0124 <= d3_t0124_d;
    d3_t5 <= d3_b5;
    d3_t235 <= d3_t235_d;
    d3_t6 <= d3_b6;
    d3_t0456 <= d3_t0456_d;
    d3_t7 <= d3_b7;
    d3_t1367 <= d3_t1367_d;
  end

  wire d4_t14_d, d4_t2345_d, d4_t0246_d, d4_t047_d, d4_t1357_d, d4_t3467_d;
  xor (d4_t14_d, d4_b1, d4_b4);
  xor (d4_t2345_d, d4_b2, d4_b3, d4_b4, d4_b5);
  xor (d4_t0246_d, d4_b0, d4_b2, d4_b4, d4_b6);
  xor (d4_t047_d, d4_b0, d4_b4, d4_b7);
  xor (d4_t1357_d, d4_b1, d4_b3, d4_b5, d4_b7);
  xor (d4_t3467_d, d4_b3, d4_b4, d4_b6, d4_b7);

  reg d4_t0, d4_t1, d4_t2, d4_t3, d4_t4, d4_t14, d4_t5, d4_t2345, d4_t6, d4_t0246, d4_t7, d4_t047,
    d4_t1357, d4_t3467;
  always @(posedge clk) if (enable) begin
    d4_t0 <= d4_b0;
    d4_t1 <= d4_b1;
    d4_t2 <= d4_b2;
    d4_t3 <= d4_b3;
    d4_t4 <= d4_b4;
    d4_t14 <= d4_t14_d;
    d4_t5 <= d4_b5;
    d4_t2345 <= d4_t2345_d;
    d4_t6 <= d4_b6;
    d4_t0246 <= d4_t0246_d;
    d4_t7 <= d4_b7;
    d4_t047 <= d4_t047_d;
    d4_t1357 <= d4_t1357_d;
    d4_t3467 <= d4_t3467_d;
  end

  wire d5_t0234_d, d5_t0125_d, d5_t0135_d, d5_t1237_d, d5_t1247_d, d5_t267_d;
  xor (d5_t0234_d, d5_b0, d5_b2, d5_b3, d5_b4);
  xor (d5_t0125_d, d5_b0, d5_b1, d5_b2, d5_b5);
  xor (d5_t0135_d, d5_b0, d5_b1, d5_b3, d5_b5);
  xor (d5_t1237_d, d5_b1, d5_b2, d5_b3, d5_b7);
  xor (d5_t1247_d, d5_b1, d5_b2, d5_b4, d5_b7);
  xor (d5_t267_d, d5_b2, d5_b6, d5_b7);

  reg d5_t0, d5_t1, d5_t2, d5_t3, d5_t4, d5_t0234, d5_t5, d5_t0125, d5_t0135, d5_t6, d5_t7, d5_t1237,
    d5_t1247, d5_t267;
  always @(posedge clk) if (enable) begin
    d5_t0 <= d5_b0;
    d5_t1 <= d5_b1;
    d5_t2 <= d5_b2;
    d5_t3 <= d5_b3;
    d5_t4 <= d5_b4;
    d5_t0234 <= d5_t0234_d;
    d5_t5 <= d5_b5;
    d5_t0125 <= d5_t0125_d;
    d5_t0135 <= d5_t0135_d;
    d5_t6 <= d5_b6;
    d5_t7 <= d5_b7;
    d5_t1237 <= d5_t1237_d;
    d5_t1247 <= d5_t1247_d;
    d5_t267 <= d5_t267_d;
  end

  wire d6_t0246_d, d6_t0256_d, d6_t1247_d, d6_t0357_d, d6_t1357_d, d6_t2367_d, d6_t0567_d;
  xor (d6_t0246_d, d6_b0, d6_b2, d6_b4, d6_b6);
  xor (d6_t0256_d, d6_b0, d6_b2, d6_b5, d6_b6);
  xor (d6_t1247_d, d6_b1, d6_b2, d6_b4, d6_b7);
  xor (d6_t0357_d, d6_b0, d6_b3, d6_b5, d6_b7);
  xor (d6_t1357_d, d6_b1, d6_b3, d6_b5, d6_b7);
  xor (d6_t2367_d, d6_b2, d6_b3, d6_b6, d6_b7);
  xor (d6_t0567_d, d6_b0, d6_b5, d6_b6, d6_b7);

  reg d6_t0, d6_t1, d6_t2, d6_t3, d6_t4, d6_t5, d6_t6, d6_t0246, d6_t0256, d6_t7, d6_t1247, d6_t0357,
    d6_t1357, d6_t2367, d6_t0567;
  always @(posedge clk) if (enable) begin
    d6_t0 <= d6_b0;
    d6_t1 <= d6_b1;
    d6_t2 <= d6_b2;
    d6_t3 <= d6_b3;
    d6_t4 <= d6_b4;
    d6_t5 <= d6_b5;
    d6_t6 <= d6_b6;
    d6_t0246 <= d6_t0246_d;
    d6_t0256 <= d6_t0256_d;
    d6_t7 <= d6_b7;
    d6_t1247 <= d6_t1247_d;
    d6_t0357 <= d6_t0357_d;
    d6_t1357 <= d6_t1357_d;
    d6_t2367 <= d6_t2367_d;
    d6_t0567 <= d6_t0567_d;
  end

  wire d7_t0156_d, d7_t456_d, d7_t1237_d, d7_t2347_d, d7_t3457_d, d7_t0467_d, d7_t567_d;
  xor (d7_t0156_d, d7_b0, d7_b1, d7_b5, d7_b6);
  xor (d7_t456_d, d7_b4, d7_b5, d7_b6);
  xor (d7_t1237_d, d7_b1, d7_b2, d7_b3, d7_b7);
  xor (d7_t2347_d, d7_b2, d7_b3, d7_b4, d7_b7);
  xor (d7_t3457_d, d7_b3, d7_b4, d7_b5, d7_b7);
  xor (d7_t0467_d, d7_b0, d7_b4, d7_b6, d7_b7);
  xor (d7_t567_d, d7_b5, d7_b6, d7_b7);

  reg d7_t0, d7_t1, d7_t2, d7_t3, d7_t4, d7_t5, d7_t6, d7_t0156, d7_t456, d7_t7, d7_t1237, d7_t2347,
    d7_t3457, d7_t0467, d7_t567;
  always @(posedge clk) if (enable) begin
    d7_t0 <= d7_b0;
    d7_t1 <= d7_b1;
    d7_t2 <= d7_b2;
    d7_t3 <= d7_b3;
    d7_t4 <= d7_b4;
    d7_t5 <= d7_b5;
    d7_t6 <= d7_b6;
    d7_t0156 <= d7_t0156_d;
    d7_t456 <= d7_t456_d;
    d7_t7 <= d7_b7;
    d7_t1237 <= d7_t1237_d;
    d7_t2347 <= d7_t2347_d;
    d7_t3457 <= d7_t3457_d;
    d7_t0467 <= d7_t0467_d;
    d7_t567 <= d7_t567_d;
  end

  wire d8_t0246_d, d8_t1237_d, d8_t0147_d, d8_t3457_d, d8_t2367_d, d8_t1567_d;
  xor (d8_t0246_d, d8_b0, d8_b2, d8_b4, d8_b6);
  xor (d8_t1237_d, d8_b1, d8_b2, d8_b3, d8_b7);
  xor (d8_t0147_d, d8_b0, d8_b1, d8_b4, d8_b7);
  xor (d8_t3457_d, d8_b3, d8_b4, d8_b5, d8_b7);
  xor (d8_t2367_d, d8_b2, d8_b3, d8_b6, d8_b7);
  xor (d8_t1567_d, d8_b1, d8_b5, d8_b6, d8_b7);

  reg d8_t0, d8_t1, d8_t2, d8_t3, d8_t4, d8_t5, d8_t0246, d8_t7, d8_t1237, d8_t0147, d8_t3457,
    d8_t2367, d8_t1567;
  always @(posedge clk) if (enable) begin
    d8_t0 <= d8_b0;
    d8_t1 <= d8_b1;
    d8_t2 <= d8_b2;
    d8_t3 <= d8_b3;
    d8_t4 <= d8_b4;
    d8_t5 <= d8_b5;
    d8_t0246 <= d8_t0246_d;
    d8_t7 <= d8_b7;
    d8_t1237 <= d8_t1237_d;
    d8_t0147 <= d8_t0147_d;
    d8_t3457 <= d8_t3457_d;
    d8_t2367 <= d8_t2367_d;
    d8_t1567 <= d8_t1567_d;
  end

  wire d9_t04_d, d9_t1235_d, d9_t1245_d, d9_t1236_d, d9_t0347_d, d9_t1357_d, d9_t2367_d;
  xor (d9_t04_d, d9_b0, d9_b4);
  xor (d9_t1235_d, d9_b1, d9_b2, d9_b3, d9_b5);
  xor (d9_t1245_d, d9_b1, d9_b2, d9_b4, d9_b5);
  xor (d9_t1236_d, d9_b1, d9_b2, d9_b3, d9_b6);
  xor (d9_t0347_d, d9_b0, d9_b3, d9_b4, d9_b7);
  xor (d9_t1357_d, d9_b1, d9_b3, d9_b5, d9_b7);
  xor (d9_t2367_d, d9_b2, d9_b3, d9_b6, d9_b7);

  reg d9_t0, d9_t1, d9_t2, d9_t3, d9_t4, d9_t04, d9_t5, d9_t1235, d9_t1245, d9_t6, d9_t1236, d9_t7,
    d9_t0347, d9_t1357, d9_t2367;
  always @(posedge clk) if (enable) begin
    d9_t0 <= d9_b0;
    d9_t1 <= d9_b1;
    d9_t2 <= d9_b2;
    d9_t3 <= d9_b3;
    d9_t4 <= d9_b4;
    d9_t04 <= d9_t04_d;
    d9_t5 <= d9_b5;
    d9_t1235 <= d9_t1235_d;
    d9_t1245 <= d9_t1245_d;
    d9_t6 <= d9_b6;
    d9_t1236 <= d9_t1236_d;
    d9_t7 <= d9_b7;
    d9_t0347 <= d9_t0347_d;
    d9_t1357 <= d9_t1357_d;
    d9_t2367 <= d9_t2367_d;
  end

  wire d10_t0136_d, d10_t1246_d, d10_t037_d, d10_t0157_d, d10_t0357_d, d10_t3457_d, d10_t2467_d;
  xor (d10_t0136_d, d10_b0, d10_b1, d10_b3, d10_b6);
  xor (d10_t1246_d, d10_b1, d10_b2, d10_b4, d10_b6);
  xor (d10_t037_d, d10_b0, d10_b3, d10_b7);
  xor (d10_t0157_d, d10_b0, d10_b1, d10_b5, d10_b7);
  xor (d10_t0357_d, d10_b0, d10_b3, d10_b5, d10_b7);
  xor (d10_t3457_d, d10_b3, d10_b4, d10_b5, d10_b7);
  xor (d10_t2467_d, d10_b2, d10_b4, d10_b6, d10_b7);

  reg d10_t0, d10_t1, d10_t2, d10_t3, d10_t4, d10_t5, d10_t6, d10_t0136, d10_t1246, d10_t037,
    d10_t0157, d10_t0357, d10_t3457, d10_t2467;
  always @(posedge clk) if (enable) begin
    d10_t0 <= d10_b0;
    d10_t1 <= d10_b1;
    d10_t2 <= d10_b2;
    d10_t3 <= d10_b3;
    d10_t4 <= d10_b4;
    d10_t5 <= d10_b5;
    d10_t6 <= d10_b6;
    d10_t0136 <= d10_t0136_d;
    d10_t1246 <= d10_t1246_d;
    d10_t037 <= d10_t037_d;
    d10_t0157 <= d10_t0157_d;
    d10_t0357 <= d10_t0357_d;
    d10_t3457 <= d10_t3457_d;
    d10_t2467 <= d10_t2467_d;
  end

  wire d11_t135_d, d11_t0235_d, d11_t1245_d, d11_t246_d, d11_t1346_d, d11_t0247_d, d11_t0457_d,
    d11_t1367_d;
  xor (d11_t135_d, d11_b1, d11_b3, d11_b5);
  xor (d11_t0235_d, d11_b0, d11_b2, d11_b3, d11_b5);
  xor (d11_t1245_d, d11_b1, d11_b2, d11_b4, d11_b5);
  xor (d11_t246_d, d11_b2, d11_b4, d11_b6);
  xor (d11_t1346_d, d11_b1, d11_b3, d11_b4, d11_b6);
  xor (d11_t0247_d, d11_b0, d11_b2, d11_b4, d11_b7);
  xor (d11_t0457_d, d11_b0, d11_b4, d11_b5, d11_b7);
  xor (d11_t1367_d, d11_b1, d11_b3, d11_b6, d11_b7);

  reg d11_t0, d11_t1, d11_t2, d11_t3, d11_t4, d11_t135, d11_t0235, d11_t1245, d11_t246, d11_t1346,
    d11_t7, d11_t0247, d11_t0457, d11_t1367;
  always @(posedge clk) if (enable) begin
    d11_t0 <= d11_b0;
    d11_t1 <= d11_b1;
    d11_t2 <= d11_b2;
    d11_t3 <= d11_b3;
    d11_t4 <= d11_b4;
    d11_t135 <= d11_t135_d;
    d11_t0235 <= d11_t0235_d;
    d11_t1245 <= d11_t1245_d;
    d11_t246 <= d11_t246_d;
    d11_t1346 <= d11_t1346_d;
    d11_t7 <= d11_b7;
    d11_t0247 <= d11_t0247_d;
    d11_t0457 <= d11_t0457_d;
    d11_t1367 <= d11_t1367_d;
  end

  wire d12_t013_d, d12_t1246_d, d12_t2347_d, d12_t0257_d, d12_t1367_d;
  xor (d12_t013_d, d12_b0, d12_b1, d12_b3);
  xor (d12_t1246_d, d12_b1, d12_b2, d12_b4, d12_b6);
  xor (d12_t2347_d, d12_b2, d12_b3, d12_b4, d12_b7);
  xor (d12_t0257_d, d12_b0, d12_b2, d12_b5, d12_b7);
  xor (d12_t1367_d, d12_b1, d12_b3, d12_b6, d12_b7);

  reg d12_t0, d12_t1, d12_t2, d12_t3, d12_t013, d12_t4, d12_t5, d12_t6, d12_t1246, d12_t7, d12_t2347,
    d12_t0257, d12_t1367;
  always @(posedge clk) if (enable) begin
    d12_t0 <= d12_b0;
    d12_t1 <= d12_b1;
    d12_t2 <= d12_b2;
    d12_t3 <= d12_b3;
    d12_t013 <= d12_t013_d;
    d12_t4 <= d12_b4;
    d12_t5 <= d12_b5;
    d12_t6 <= d12_b6;
    d12_t1246 <= d12_t1246_d;
    d12_t7 <= d12_b7;
    d12_t2347 <= d12_t2347_d;
    d12_t0257 <= d12_t0257_d;
    d12_t1367 <= d12_t1367_d;
  end

  wire d13_t134_d, d13_t2456_d, d13_t0237_d, d13_t1257_d, d13_t0267_d, d13_t3467_d, d13_t0567_d;
  xor (d13_t134_d, d13_b1, d13_b3, d13_b4);
  xor (d13_t2456_d, d13_b2, d13_b4, d13_b5, d13_b6);
  xor (d13_t0237_d, d13_b0, d13_b2, d13_b3, d13_b7);
  xor (d13_t1257_d, d13_b1, d13_b2, d13_b5, d13_b7);
  xor (d13_t0267_d, d13_b0, d13_b2, d13_b6, d13_b7);
  xor (d13_t3467_d, d13_b3, d13_b4, d13_b6, d13_b7);
  xor (d13_t0567_d, d13_b0, d13_b5, d13_b6, d13_b7);

  reg d13_t0, d13_t1, d13_t2, d13_t3, d13_t4, d13_t134, d13_t5, d13_t6, d13_t2456, d13_t7, d13_t0237,
    d13_t1257, d13_t0267, d13_t3467, d13_t0567;
  always @(posedge clk) if (enable) begin
    d13_t0 <= d13_b0;
    d13_t1 <= d13_b1;
    d13_t2 <= d13_b2;
    d13_t3 <= d13_b3;
    d13_t4 <= d13_b4;
    d13_t134 <= d13_t134_d;
    d13_t5 <= d13_b5;
    d13_t6 <= d13_b6;
    d13_t2456 <= d13_t2456_d;
    d13_t7 <= d13_b7;
    d13_t0237 <= d13_t0237_d;
    d13_t1257 <= d13_t1257_d;
    d13_t0267 <= d13_t0267_d;
    d13_t3467 <= d13_t3467_d;
    d13_t0567 <= d13_t0567_d;
  end

  wire d14_t2346_d, d14_t0156_d, d14_t0127_d, d14_t0457_d, d14_t1457_d;
  xor (d14_t2346_d, d14_b2, d14_b3, d14_b4, d14_b6);
  xor (d14_t0156_d, d14_b0, d14_b1, d14_b5, d14_b6);
  xor (d14_t0127_d, d14_b0, d14_b1, d14_b2, d14_b7);
  xor (d14_t0457_d, d14_b0, d14_b4, d14_b5, d14_b7);
  xor (d14_t1457_d, d14_b1, d14_b4, d14_b5, d14_b7);

  reg d14_t0, d14_t1, d14_t2, d14_t3, d14_t4, d14_t5, d14_t6, d14_t2346, d14_t0156, d14_t7,
    d14_t0127, d14_t0457, d14_t1457;
  always @(posedge clk) if (enable) begin
    d14_t0 <= d14_b0;
    d14_t1 <= d14_b1;
    d14_t2 <= d14_b2;
    d14_t3 <= d14_b3;
    d14_t4 <= d14_b4;
    d14_t5 <= d14_b5;
    d14_t6 <= d14_b6;
    d14_t2346 <= d14_t2346_d;
    d14_t0156 <= d14_t0156_d;
    d14_t7 <= d14_b7;
    d14_t0127 <= d14_t0127_d;
    d14_t0457 <= d14_t0457_d;
    d14_t1457 <= d14_t1457_d;
  end

  wire d15_t0124_d, d15_t2356_d, d15_t167_d, d15_t0567_d, d15_t3567_d;
  xor (d15_t0124_d, d15_b0, d15_b1, d15_b2, d15_b4);
  xor (d15_t2356_d, d15_b2, d15_b3, d15_b5, d15_b6);
  xor (d15_t167_d, d15_b1, d15_b6, d15_b7);
  xor (d15_t0567_d, d15_b0, d15_b5, d15_b6, d15_b7);
  xor (d15_t3567_d, d15_b3, d15_b5, d15_b6, d15_b7);

  reg d15_t0, d15_t1, d15_t2, d15_t3, d15_t4, d15_t0124, d15_t5, d15_t6, d15_t2356, d15_t7, d15_t167,
    d15_t0567, d15_t3567;
  always @(posedge clk) if (enable) begin
    d15_t0 <= d15_b0;
    d15_t1 <= d15_b1;
    d15_t2 <= d15_b2;
    d15_t3 <= d15_b3;
    d15_t4 <= d15_b4;
    d15_t0124 <= d15_t0124_d;
    d15_t5 <= d15_b5;
    d15_t6 <= d15_b6;
    d15_t2356 <= d15_t2356_d;
    d15_t7 <= d15_b7;
    d15_t167 <= d15_t167_d;
    d15_t0567 <= d15_t0567_d;
    d15_t3567 <= d15_t3567_d;
  end

  wire d16_t0124_d, d16_t346_d, d16_t237_d, d16_t0247_d, d16_t1567_d;
  xor (d16_t0124_d, d16_b0, d16_b1, d16_b2, d16_b4);
  xor (d16_t346_d, d16_b3, d16_b4, d16_b6);
  xor (d16_t237_d, d16_b2, d16_b3, d16_b7);
  xor (d16_t0247_d, d16_b0, d16_b2, d16_b4, d16_b7);
  xor (d16_t1567_d, d16_b1, d16_b5, d16_b6, d16_b7);

  reg d16_t0, d16_t1, d16_t2, d16_t3, d16_t4, d16_t0124, d16_t5, d16_t6, d16_t346, d16_t7, d16_t237,
    d16_t0247, d16_t1567;
  always @(posedge clk) if (enable) begin
    d16_t0 <= d16_b0;
    d16_t1 <= d16_b1;
    d16_t2 <= d16_b2;
    d16_t3 <= d16_b3;
    d16_t4 <= d16_b4;
    d16_t0124 <= d16_t0124_d;
    d16_t5 <= d16_b5;
    d16_t6 <= d16_b6;
    d16_t346 <= d16_t346_d;
    d16_t7 <= d16_b7;
    d16_t237 <= d16_t237_d;
    d16_t0247 <= d16_t0247_d;
    d16_t1567 <= d16_t1567_d;
  end

  wire d17_t1234_d, d17_t0245_d, d17_t3456_d, d17_t1357_d, d17_t0167_d, d17_t2467_d;
  xor (d17_t1234_d, d17_b1, d17_b2, d17_b3, d17_b4);
  xor (d17_t0245_d, d17_b0, d17_b2, d17_b4, d17_b5);
  xor (d17_t3456_d, d17_b3, d17_b4, d17_b5, d17_b6);
  xor (d17_t1357_d, d17_b1, d17_b3, d17_b5, d17_b7);
  xor (d17_t0167_d, d17_b0, d17_b1, d17_b6, d17_b7);
  xor (d17_t2467_d, d17_b2, d17_b4, d17_b6, d17_b7);

  reg d17_t0, d17_t1, d17_t2, d17_t3, d17_t4, d17_t1234, d17_t5, d17_t0245, d17_t6, d17_t3456,
    d17_t7, d17_t1357, d17_t0167, d17_t2467;
  always @(posedge clk) if (enable) begin
    d17_t0 <= d17_b0;
    d17_t1 <= d17_b1;
    d17_t2 <= d17_b2;
    d17_t3 <= d17_b3;
    d17_t4 <= d17_b4;
    d17_t1234 <= d17_t1234_d;
    d17_t5 <= d17_b5;
    d17_t0245 <= d17_t0245_d;
    d17_t6 <= d17_b6;
    d17_t3456 <= d17_t3456_d;
    d17_t7 <= d17_b7;
    d17_t1357 <= d17_t1357_d;
    d17_t0167 <= d17_t0167_d;
    d17_t2467 <= d17_t2467_d;
  end

  wire d18_t0236_d, d18_t1246_d, d18_t3456_d, d18_t1357_d, d18_t1457_d, d18_t2457_d, d18_t0167_d;
  xor (d18_t0236_d, d18_b0, d18_b2, d18_b3, d18_b6);
  xor (d18_t1246_d, d18_b1, d18_b2, d18_b4, d18_b6);
  xor (d18_t3456_d, d18_b3, d18_b4, d18_b5, d18_b6);
  xor (d18_t1357_d, d18_b1, d18_b3, d18_b5, d18_b7);
  xor (d18_t1457_d, d18_b1, d18_b4, d18_b5, d18_b7);
  xor (d18_t2457_d, d18_b2, d18_b4, d18_b5, d18_b7);
  xor (d18_t0167_d, d18_b0, d18_b1, d18_b6, d18_b7);

  reg d18_t0, d18_t1, d18_t2, d18_t3, d18_t4, d18_t5, d18_t6, d18_t0236, d18_t1246, d18_t3456,
    d18_t7, d18_t1357, d18_t1457, d18_t2457, d18_t0167;
  always @(posedge clk) if (enable) begin
    d18_t0 <= d18_b0;
    d18_t1 <= d18_b1;
    d18_t2 <= d18_b2;
    d18_t3 <= d18_b3;
    d18_t4 <= d18_b4;
    d18_t5 <= d18_b5;
    d18_t6 <= d18_b6;
    d18_t0236 <= d18_t0236_d;
    d18_t1246 <= d18_t1246_d;
    d18_t3456 <= d18_t3456_d;
    d18_t7 <= d18_b7;
    d18_t1357 <= d18_t1357_d;
    d18_t1457 <= d18_t1457_d;
    d18_t2457 <= d18_t2457_d;
    d18_t0167 <= d18_t0167_d;
  end

  wire d19_t034_d, d19_t025_d, d19_t0256_d, d19_t1237_d, d19_t3457_d, d19_t0167_d;
  xor (d19_t034_d, d19_b0, d19_b3, d19_b4);
  xor (d19_t025_d, d19_b0, d19_b2, d19_b5);
  xor (d19_t0256_d, d19_b0, d19_b2, d19_b5, d19_b6);
  xor (d19_t1237_d, d19_b1, d19_b2, d19_b3, d19_b7);
  xor (d19_t3457_d, d19_b3, d19_b4, d19_b5, d19_b7);
  xor (d19_t0167_d, d19_b0, d19_b1, d19_b6, d19_b7);

  reg d19_t0, d19_t1, d19_t2, d19_t3, d19_t4, d19_t034, d19_t5, d19_t025, d19_t6, d19_t0256, d19_t7,
    d19_t1237, d19_t3457, d19_t0167;
  always @(posedge clk) if (enable) begin
    d19_t0 <= d19_b0;
    d19_t1 <= d19_b1;
    d19_t2 <= d19_b2;
    d19_t3 <= d19_b3;
    d19_t4 <= d19_b4;
    d19_t034 <= d19_t034_d;
    d19_t5 <= d19_b5;
    d19_t025 <= d19_t025_d;
    d19_t6 <= d19_b6;
    d19_t0256 <= d19_t0256_d;
    d19_t7 <= d19_b7;
    d19_t1237 <= d19_t1237_d;
    d19_t3457 <= d19_t3457_d;
    d19_t0167 <= d19_t0167_d;
  end

  wire d20_t1245_d, d20_t0346_d, d20_t2356_d, d20_t0237_d, d20_t167_d, d20_t3467_d;
  xor (d20_t1245_d, d20_b1, d20_b2, d20_b4, d20_b5);
  xor (d20_t0346_d, d20_b0, d20_b3, d20_b4, d20_b6);
  xor (d20_t2356_d, d20_b2, d20_b3, d20_b5, d20_b6);
  xor (d20_t0237_d, d20_b0, d20_b2, d20_b3, d20_b7);
  xor (d20_t167_d, d20_b1, d20_b6, d20_b7);
  xor (d20_t3467_d, d20_b3, d20_b4, d20_b6, d20_b7);

  reg d20_t0, d20_t1, d20_t2, d20_t3, d20_t4, d20_t5, d20_t1245, d20_t6, d20_t0346, d20_t2356,
    d20_t7, d20_t0237, d20_t167, d20_t3467;
  always @(posedge clk) if (enable) begin
    d20_t0 <= d20_b0;
    d20_t1 <= d20_b1;
    d20_t2 <= d20_b2;
    d20_t3 <= d20_b3;
    d20_t4 <= d20_b4;
    d20_t5 <= d20_b5;
    d20_t1245 <= d20_t1245_d;
    d20_t6 <= d20_b6;
    d20_t0346 <= d20_t0346_d;
    d20_t2356 <= d20_t2356_d;
    d20_t7 <= d20_b7;
    d20_t0237 <= d20_t0237_d;
    d20_t167 <= d20_t167_d;
    d20_t3467 <= d20_t3467_d;
  end

  wire d21_t124_d, d21_t35_d, d21_t0346_d, d21_t256_d, d21_t1456_d, d21_t0347_d, d21_t0257_d,
    d21_t1267_d, d21_t1367_d;
  xor (d21_t124_d, d21_b1, d21_b2, d21_b4);
  xor (d21_t35_d, d21_b3, d21_b5);
  xor (d21_t0346_d, d21_b0, d21_b3, d21_b4, d21_b6);
  xor (d21_t256_d, d21_b2, d21_b5, d21_b6);
  xor (d21_t1456_d, d21_b1, d21_b4, d21_b5, d21_b6);
  xor (d21_t0347_d, d21_b0, d21_b3, d21_b4, d21_b7);
  xor (d21_t0257_d, d21_b0, d21_b2, d21_b5, d21_b7);
  xor (d21_t1267_d, d21_b1, d21_b2, d21_b6, d21_b7);
  xor (d21_t1367_d, d21_b1, d21_b3, d21_b6, d21_b7);

  reg d21_t0, d21_t1, d21_t2, d21_t3, d21_t124, d21_t5, d21_t35, d21_t6, d21_t0346, d21_t256,
    d21_t1456, d21_t7, d21_t0347, d21_t0257, d21_t1267, d21_t1367;
  always @(posedge clk) if (enable) begin
    d21_t0 <= d21_b0;
    d21_t1 <= d21_b1;
    d21_t2 <= d21_b2;
    d21_t3 <= d21_b3;
    d21_t124 <= d21_t124_d;
    d21_t5 <= d21_b5;
    d21_t35 <= d21_t35_d;
    d21_t6 <= d21_b6;
    d21_t0346 <= d21_t0346_d;
    d21_t256 <= d21_t256_d;
    d21_t1456 <= d21_t1456_d;
    d21_t7 <= d21_b7;
    d21_t0347 <= d21_t0347_d;
    d21_t0257 <= d21_t0257_d;
    d21_t1267 <= d21_t1267_d;
    d21_t1367 <= d21_t1367_d;
  end

  wire d22_t135_d, d22_t2346_d, d22_t0247_d, d22_t0257_d, d22_t1367_d, d22_t1467_d;
  xor (d22_t135_d, d22_b1, d22_b3, d22_b5);
  xor (d22_t2346_d, d22_b2, d22_b3, d22_b4, d22_b6);
  xor (d22_t0247_d, d22_b0, d22_b2, d22_b4, d22_b7);
  xor (d22_t0257_d, d22_b0, d22_b2, d22_b5, d22_b7);
  xor (d22_t1367_d, d22_b1, d22_b3, d22_b6, d22_b7);
  xor (d22_t1467_d, d22_b1, d22_b4, d22_b6, d22_b7);

  reg d22_t0, d22_t1, d22_t2, d22_t3, d22_t4, d22_t5, d22_t135, d22_t6, d22_t2346, d22_t7, d22_t0247,
    d22_t0257, d22_t1367, d22_t1467;
  always @(posedge clk) if (enable) begin
    d22_t0 <= d22_b0;
    d22_t1 <= d22_b1;
    d22_t2 <= d22_b2;
    d22_t3 <= d22_b3;
    d22_t4 <= d22_b4;
    d22_t5 <= d22_b5;
    d22_t135 <= d22_t135_d;
    d22_t6 <= d22_b6;
    d22_t2346 <= d22_t2346_d;
    d22_t7 <= d22_b7;
    d22_t0247 <= d22_t0247_d;
    d22_t0257 <= d22_t0257_d;
    d22_t1367 <= d22_t1367_d;
    d22_t1467 <= d22_t1467_d;
  end

  wire d23_t0124_d, d23_t1235_d, d23_t0246_d, d23_t0137_d, d23_t1357_d, d23_t2467_d;
  xor (d23_t0124_d, d23_b0, d23_b1, d23_b2, d23_b4);
  xor (d23_t1235_d, d23_b1, d23_b2, d23_b3, d23_b5);
  xor (d23_t0246_d, d23_b0, d23_b2, d23_b4, d23_b6);
  xor (d23_t0137_d, d23_b0, d23_b1, d23_b3, d23_b7);
  xor (d23_t1357_d, d23_b1, d23_b3, d23_b5, d23_b7);
  xor (d23_t2467_d, d23_b2, d23_b4, d23_b6, d23_b7);

  reg d23_t0, d23_t1, d23_t2, d23_t3, d23_t4, d23_t0124, d23_t5, d23_t1235, d23_t6, d23_t0246,
    d23_t0137, d23_t1357, d23_t2467;
  always @(posedge clk) if (enable) begin
    d23_t0 <= d23_b0;
    d23_t1 <= d23_b1;
    d23_t2 <= d23_b2;
    d23_t3 <= d23_b3;
    d23_t4 <= d23_b4;
    d23_t0124 <= d23_t0124_d;
    d23_t5 <= d23_b5;
    d23_t1235 <= d23_t1235_d;
    d23_t6 <= d23_b6;
    d23_t0246 <= d23_t0246_d;
    d23_t0137 <= d23_t0137_d;
    d23_t1357 <= d23_t1357_d;
    d23_t2467 <= d23_t2467_d;
  end

  wire d24_t024_d, d24_t2345_d, d24_t146_d, d24_t1246_d, d24_t0157_d;
  xor (d24_t024_d, d24_b0, d24_b2, d24_b4);
  xor (d24_t2345_d, d24_b2, d24_b3, d24_b4, d24_b5);
  xor (d24_t146_d, d24_b1, d24_b4, d24_b6);
  xor (d24_t1246_d, d24_b1, d24_b2, d24_b4, d24_b6);
  xor (d24_t0157_d, d24_b0, d24_b1, d24_b5, d24_b7);

  reg d24_t0, d24_t1, d24_t2, d24_t3, d24_t4, d24_t024, d24_t5, d24_t2345, d24_t6, d24_t146,
    d24_t1246, d24_t7, d24_t0157;
  always @(posedge clk) if (enable) begin
    d24_t0 <= d24_b0;
    d24_t1 <= d24_b1;
    d24_t2 <= d24_b2;
    d24_t3 <= d24_b3;
    d24_t4 <= d24_b4;
    d24_t024 <= d24_t024_d;
    d24_t5 <= d24_b5;
    d24_t2345 <= d24_t2345_d;
    d24_t6 <= d24_b6;
    d24_t146 <= d24_t146_d;
    d24_t1246 <= d24_t1246_d;
    d24_t7 <= d24_b7;
    d24_t0157 <= d24_t0157_d;
  end

  wire d25_t0136_d, d25_t1456_d, d25_t0347_d, d25_t0157_d, d25_t2467_d;
  xor (d25_t0136_d, d25_b0, d25_b1, d25_b3, d25_b6);
  xor (d25_t1456_d, d25_b1, d25_b4, d25_b5, d25_b6);
  xor (d25_t0347_d, d25_b0, d25_b3, d25_b4, d25_b7);
  xor (d25_t0157_d, d25_b0, d25_b1, d25_b5, d25_b7);
  xor (d25_t2467_d, d25_b2, d25_b4, d25_b6, d25_b7);

  reg d25_t0, d25_t1, d25_t2, d25_t3, d25_t4, d25_t5, d25_t6, d25_t0136, d25_t1456, d25_t7,
    d25_t0347, d25_t0157, d25_t2467;
  always @(posedge clk) if (enable) begin
    d25_t0 <= d25_b0;
    d25_t1 <= d25_b1;
    d25_t2 <= d25_b2;
    d25_t3 <= d25_b3;
    d25_t4 <= d25_b4;
    d25_t5 <= d25_b5;
    d25_t6 <= d25_b6;
    d25_t0136 <= d25_t0136_d;
    d25_t1456 <= d25_t1456_d;
    d25_t7 <= d25_b7;
    d25_t0347 <= d25_t0347_d;
    d25_t0157 <= d25_t0157_d;
    d25_t2467 <= d25_t2467_d;
  end

  wire d26_t0123_d, d26_t1234_d, d26_t0235_d, d26_t0245_d, d26_t0456_d, d26_t127_d, d26_t0167_d,
    d26_t1367_d;
  xor (d26_t0123_d, d26_b0, d26_b1, d26_b2, d26_b3);
  xor (d26_t1234_d, d26_b1, d26_b2, d26_b3, d26_b4);
  xor (d26_t0235_d, d26_b0, d26_b2, d26_b3, d26_b5);
  xor (d26_t0245_d, d26_b0, d26_b2, d26_b4, d26_b5);
  xor (d26_t0456_d, d26_b0, d26_b4, d26_b5, d26_b6);
  xor (d26_t127_d, d26_b1, d26_b2, d26_b7);
  xor (d26_t0167_d, d26_b0, d26_b1, d26_b6, d26_b7);
  xor (d26_t1367_d, d26_b1, d26_b3, d26_b6, d26_b7);

  reg d26_t0, d26_t1, d26_t2, d26_t3, d26_t0123, d26_t4, d26_t1234, d26_t5, d26_t0235, d26_t0245,
    d26_t6, d26_t0456, d26_t7, d26_t127, d26_t0167, d26_t1367;
  always @(posedge clk) if (enable) begin
    d26_t0 <= d26_b0;
    d26_t1 <= d26_b1;
    d26_t2 <= d26_b2;
    d26_t3 <= d26_b3;
    d26_t0123 <= d26_t0123_d;
    d26_t4 <= d26_b4;
    d26_t1234 <= d26_t1234_d;
    d26_t5 <= d26_b5;
    d26_t0235 <= d26_t0235_d;
    d26_t0245 <= d26_t0245_d;
    d26_t6 <= d26_b6;
    d26_t0456 <= d26_t0456_d;
    d26_t7 <= d26_b7;
    d26_t127 <= d26_t127_d;
    d26_t0167 <= d26_t0167_d;
    d26_t1367 <= d26_t1367_d;
  end

  wire d27_t0124_d, d27_t1235_d, d27_t0246_d, d27_t1356_d, d27_t1456_d, d27_t0137_d;
  xor (d27_t0124_d, d27_b0, d27_b1, d27_b2, d27_b4);
  xor (d27_t1235_d, d27_b1, d27_b2, d27_b3, d27_b5);
  xor (d27_t0246_d, d27_b0, d27_b2, d27_b4, d27_b6);
  xor (d27_t1356_d, d27_b1, d27_b3, d27_b5, d27_b6);
  xor (d27_t1456_d, d27_b1, d27_b4, d27_b5, d27_b6);
  xor (d27_t0137_d, d27_b0, d27_b1, d27_b3, d27_b7);

  reg d27_t0, d27_t1, d27_t2, d27_t3, d27_t4, d27_t0124, d27_t5, d27_t1235, d27_t6, d27_t0246,
    d27_t1356, d27_t1456, d27_t7, d27_t0137;
  always @(posedge clk) if (enable) begin
    d27_t0 <= d27_b0;
    d27_t1 <= d27_b1;
    d27_t2 <= d27_b2;
    d27_t3 <= d27_b3;
    d27_t4 <= d27_b4;
    d27_t0124 <= d27_t0124_d;
    d27_t5 <= d27_b5;
    d27_t1235 <= d27_t1235_d;
    d27_t6 <= d27_b6;
    d27_t0246 <= d27_t0246_d;
    d27_t1356 <= d27_t1356_d;
    d27_t1456 <= d27_t1456_d;
    d27_t7 <= d27_b7;
    d27_t0137 <= d27_t0137_d;
  end

  wire d28_t013_d, d28_t1346_d, d28_t0257_d, d28_t0357_d;
  xor (d28_t013_d, d28_b0, d28_b1, d28_b3);
  xor (d28_t1346_d, d28_b1, d28_b3, d28_b4, d28_b6);
  xor (d28_t0257_d, d28_b0, d28_b2, d28_b5, d28_b7);
  xor (d28_t0357_d, d28_b0, d28_b3, d28_b5, d28_b7);

  reg d28_t0, d28_t1, d28_t2, d28_t3, d28_t013, d28_t4, d28_t5, d28_t6, d28_t1346, d28_t7, d28_t0257,
    d28_t0357;
  always @(posedge clk) if (enable) begin
    d28_t0 <= d28_b0;
    d28_t1 <= d28_b1;
    d28_t2 <= d28_b2;
    d28_t3 <= d28_b3;
    d28_t013 <= d28_t013_d;
    d28_t4 <= d28_b4;
    d28_t5 <= d28_b5;
    d28_t6 <= d28_b6;
    d28_t1346 <= d28_t1346_d;
    d28_t7 <= d28_b7;
    d28_t0257 <= d28_t0257_d;
    d28_t0357 <= d28_t0357_d;
  end

  wire d29_t1236_d, d29_t0456_d, d29_t0147_d, d29_t1247_d, d29_t0267_d, d29_t3567_d;
  xor (d29_t1236_d, d29_b1, d29_b2, d29_b3, d29_b6);
  xor (d29_t0456_d, d29_b0, d29_b4, d29_b5, d29_b6);
  xor (d29_t0147_d, d29_b0, d29_b1, d29_b4, d29_b7);
  xor (d29_t1247_d, d29_b1, d29_b2, d29_b4, d29_b7);
  xor (d29_t0267_d, d29_b0, d29_b2, d29_b6, d29_b7);
  xor (d29_t3567_d, d29_b3, d29_b5, d29_b6, d29_b7);

  reg d29_t0, d29_t1, d29_t2, d29_t3, d29_t4, d29_t5, d29_t6, d29_t1236, d29_t0456, d29_t7,
    d29_t0147, d29_t1247, d29_t0267, d29_t3567;
  always @(posedge clk) if (enable) begin
    d29_t0 <= d29_b0;
    d29_t1 <= d29_b1;
    d29_t2 <= d29_b2;
    d29_t3 <= d29_b3;
    d29_t4 <= d29_b4;
    d29_t5 <= d29_b5;
    d29_t6 <= d29_b6;
    d29_t1236 <= d29_t1236_d;
    d29_t0456 <= d29_t0456_d;
    d29_t7 <= d29_b7;
    d29_t0147 <= d29_t0147_d;
    d29_t1247 <= d29_t1247_d;
    d29_t0267 <= d29_t0267_d;
    d29_t3567 <= d29_t3567_d;
  end

  wire d30_t0146_d, d30_t2356_d, d30_t3456_d, d30_t1347_d, d30_t0357_d, d30_t2367_d, d30_t1467_d;
  xor (d30_t0146_d, d30_b0, d30_b1, d30_b4, d30_b6);
  xor (d30_t2356_d, d30_b2, d30_b3, d30_b5, d30_b6);
  xor (d30_t3456_d, d30_b3, d30_b4, d30_b5, d30_b6);
  xor (d30_t1347_d, d30_b1, d30_b3, d30_b4, d30_b7);
  xor (d30_t0357_d, d30_b0, d30_b3, d30_b5, d30_b7);
  xor (d30_t2367_d, d30_b2, d30_b3, d30_b6, d30_b7);
  xor (d30_t1467_d, d30_b1, d30_b4, d30_b6, d30_b7);

  reg d30_t0, d30_t1, d30_t2, d30_t3, d30_t4, d30_t5, d30_t6, d30_t0146, d30_t2356, d30_t3456,
    d30_t1347, d30_t0357, d30_t2367, d30_t1467;
  always @(posedge clk) if (enable) begin
    d30_t0 <= d30_b0;
    d30_t1 <= d30_b1;
    d30_t2 <= d30_b2;
    d30_t3 <= d30_b3;
    d30_t4 <= d30_b4;
    d30_t5 <= d30_b5;
    d30_t6 <= d30_b6;
    d30_t0146 <= d30_t0146_d;
    d30_t2356 <= d30_t2356_d;
    d30_t3456 <= d30_t3456_d;
    d30_t1347 <= d30_t1347_d;
    d30_t0357 <= d30_t0357_d;
    d30_t2367 <= d30_t2367_d;
    d30_t1467 <= d30_t1467_d;
  end

  wire d31_t0125_d, d31_t235_d, d31_t2345_d, d31_t267_d, d31_t4567_d;
  xor (d31_t0125_d, d31_b0, d31_b1, d31_b2, d31_b5);
  xor (d31_t235_d, d31_b2, d31_b3, d31_b5);
  xor (d31_t2345_d, d31_b2, d31_b3, d31_b4, d31_b5);
  xor (d31_t267_d, d31_b2, d31_b6, d31_b7);
  xor (d31_t4567_d, d31_b4, d31_b5, d31_b6, d31_b7);

  reg d31_t0, d31_t1, d31_t2, d31_t3, d31_t4, d31_t5, d31_t0125, d31_t235, d31_t2345, d31_t6, d31_t7,
    d31_t267, d31_t4567;
  always @(posedge clk) if (enable) begin
    d31_t0 <= d31_b0;
    d31_t1 <= d31_b1;
    d31_t2 <= d31_b2;
    d31_t3 <= d31_b3;
    d31_t4 <= d31_b4;
    d31_t5 <= d31_b5;
    d31_t0125 <= d31_t0125_d;
    d31_t235 <= d31_t235_d;
    d31_t2345 <= d31_t2345_d;
    d31_t6 <= d31_b6;
    d31_t7 <= d31_b7;
    d31_t267 <= d31_t267_d;
    d31_t4567 <= d31_t4567_d;
  end

  // Partial sums.

  wire r0_b0_p0_x0, r0_b0_p0_x1, r0_b0_p0_x2, r0_b0_p0_x3, r0_b0_p0_d, r0_b0_p1_x0, r0_b0_p1_x1,
    r0_b0_p1_x2, r0_b0_p1_x3, r0_b0_p1_d, r0_b0_p2_x0, r0_b0_p2_x1, r0_b0_p2_x2, r0_b0_p2_x3,
    r0_b0_p2_d, r0_b0_p3_x0, r0_b0_p3_x1, r0_b0_p3_x2, r0_b0_p3_x3, r0_b0_p3_d, r0_b0_p4_d,
    r0_b1_p0_x0, r0_b1_p0_x1, r0_b1_p0_x2, r0_b1_p0_x3, r0_b1_p0_d, r0_b1_p1_x0, r0_b1_p1_x1,
    r0_b1_p1_x2, r0_b1_p1_x3, r0_b1_p1_d, r0_b1_p2_x0, r0_b1_p2_x1, r0_b1_p2_x2, r0_b1_p2_x3,
    r0_b1_p2_d, r0_b1_p3_x0, r0_b1_p3_x1, r0_b1_p3_x2, r0_b1_p3_x3, r0_b1_p3_d, r0_b1_p4_d,
    r0_b2_p0_x0, r0_b2_p0_x1, r0_b2_p0_x2, r0_b2_p0_x3, r0_b2_p0_d, r0_b2_p1_x0, r0_b2_p1_x1,
    r0_b2_p1_x2, r0_b2_p1_x3, r0_b2_p1_d, r0_b2_p2_x0, r0_b2_p2_x1, r0_b2_p2_x2, r0_b2_p2_x3,
    r0_b2_p2_d, r0_b2_p3_x0, r0_b2_p3_x1, r0_b2_p3_x2, r0_b2_p3_x3, r0_b2_p3_d, r0_b2_p4_d,
    r0_b3_p0_x0, r0_b3_p0_x1, r0_b3_p0_x2, r0_b3_p0_x3, r0_b3_p0_d, r0_b3_p1_x0, r0_b3_p1_x1,
    r0_b3_p1_x2, r0_b3_p1_x3, r0_b3_p1_d, r0_b3_p2_x0, r0_b3_p2_x1, r0_b3_p2_x2, r0_b3_p2_x3,
    r0_b3_p2_d, r0_b3_p3_x0, r0_b3_p3_x1, r0_b3_p3_x2, r0_b3_p3_x3, r0_b3_p3_d, r0_b3_p4_x0,
    r0_b3_p4_d, r0_b4_p0_x0, r0_b4_p0_x1, r0_b4_p0_x2, r0_b4_p0_x3, r0_b4_p0_d, r0_b4_p1_x0,
    r0_b4_p1_x1, r0_b4_p1_x2, r0_b4_p1_x3, r0_b4_p1_d, r0_b4_p2_x0, r0_b4_p2_x1, r0_b4_p2_x2,
    r0_b4_p2_x3, r0_b4_p2_d, r0_b4_p3_x0, r0_b4_p3_x1, r0_b4_p3_x2, r0_b4_p3_x3, r0_b4_p3_d,
    r0_b4_p4_x0, r0_b4_p4_d, r0_b5_p0_x0, r0_b5_p0_x1, r0_b5_p0_x2, r0_b5_p0_x3, r0_b5_p0_d,
    r0_b5_p1_x0, r0_b5_p1_x1, r0_b5_p1_x2, r0_b5_p1_x3, r0_b5_p1_d, r0_b5_p2_x0, r0_b5_p2_x1,
    r0_b5_p2_x2, r0_b5_p2_x3, r0_b5_p2_d, r0_b5_p3_x0, r0_b5_p3_x1, r0_b5_p3_x2, r0_b5_p3_x3,
    r0_b5_p3_d, r0_b5_p4_x0, r0_b5_p4_x1, r0_b5_p4_d, r0_b6_p0_x0, r0_b6_p0_x1, r0_b6_p0_x2,
    r0_b6_p0_x3, r0_b6_p0_d, r0_b6_p1_x0, r0_b6_p1_x1, r0_b6_p1_x2, r0_b6_p1_x3, r0_b6_p1_d,
    r0_b6_p2_x0, r0_b6_p2_x1, r0_b6_p2_x2, r0_b6_p2_x3, r0_b6_p2_d, r0_b6_p3_x0, r0_b6_p3_x1,
    r0_b6_p3_x2, r0_b6_p3_x3, r0_b6_p3_d, r0_b6_p4_x0, r0_b6_p4_d, r0_b7_p0_x0, r0_b7_p0_x1,
    r0_b7_p0_x2, r0_b7_p0_x3, r0_b7_p0_d, r0_b7_p1_x0, r0_b7_p1_x1, r0_b7_p1_x2, r0_b7_p1_x3,
    r0_b7_p1_d, r0_b7_p2_x0, r0_b7_p2_x1, r0_b7_p2_x2, r0_b7_p2_x3, r0_b7_p2_d, r0_b7_p3_x0,
    r0_b7_p3_x1, r0_b7_p3_x2, r0_b7_p3_x3, r0_b7_p3_d, r0_b7_p4_d;
  xor (r0_b0_p0_x0, d0_t6, d0_t1567, d1_t3, d1_t2347);
  xor (r0_b0_p0_x1, d2_t4, d2_t6, d3_t3, d3_t1367);
  xor (r0_b0_p0_x2, d4_t7, d4_t3467, d5_t3, d5_t5);
  xor (r0_b0_p0_x3, d6_t1, d6_t4, d6_t5, d7_t0156);
  xor (r0_b0_p0_d, r0_b0_p0_x0, r0_b0_p0_x1, r0_b0_p0_x2, r0_b0_p0_x3);
  xor (r0_b0_p1_x0, d7_t567, d8_t3, d8_t7, d9_t4);
  xor (r0_b0_p1_x1, d9_t2367, d10_t2, d10_t5, d10_t1246);
  xor (r0_b0_p1_x2, d11_t1346, d12_t3, d12_t2347, d13_t2);
  xor (r0_b0_p1_x3, d13_t134, d14_t3, d15_t0, d15_t4);
  xor (r0_b0_p1_d, r0_b0_p1_x0, r0_b0_p1_x1, r0_b0_p1_x2, r0_b0_p1_x3);
  xor (r0_b0_p2_x0, d15_t0567, d16_t2, d16_t7, d17_t3);
  xor (r0_b0_p2_x1, d17_t2467, d18_t2, d18_t1357, d19_t2);
  xor (r0_b0_p2_x2, d19_t0256, d20_t0, d20_t2356, d21_t6);
  xor (r0_b0_p2_x3, d21_t0257, d22_t1, d22_t5, d22_t2346);
  xor (r0_b0_p2_d, r0_b0_p2_x0, r0_b0_p2_x1, r0_b0_p2_x2, r0_b0_p2_x3);
  xor (r0_b0_p3_x0, d23_t1235, d24_t3, d24_t1246, d25_t2);
  xor (r0_b0_p3_x1, d25_t0347, d26_t4, d26_t127, d27_t5);
  xor (r0_b0_p3_x2, d27_t0137, d28_t2, d28_t4, d28_t7);
  xor (r0_b0_p3_x3, d29_t0456, d29_t0267, d30_t0, d30_t2367);
  xor (r0_b0_p3_d, r0_b0_p3_x0, r0_b0_p3_x1, r0_b0_p3_x2, r0_b0_p3_x3);
  xor (r0_b0_p4_d, d31_t0, d31_t4, d31_t4567);
  xor (r0_b1_p0_x0, d0_t2, d0_t6, d1_t3, d1_t5);
  xor (r0_b1_p0_x1, d2_t5, d2_t7, d3_t2, d3_t7);
  xor (r0_b1_p0_x2, d4_t5, d4_t047, d5_t0, d5_t4);
  xor (r0_b1_p0_x3, d5_t6, d6_t0256, d7_t1, d7_t2);
  xor (r0_b1_p0_d, r0_b1_p0_x0, r0_b1_p0_x1, r0_b1_p0_x2, r0_b1_p0_x3);
  xor (r0_b1_p1_x0, d8_t4, d9_t5, d9_t0347, d10_t4);
  xor (r0_b1_p1_x1, d10_t1246, d10_t0157, d11_t0, d11_t2);
  xor (r0_b1_p1_x2, d11_t0457, d12_t3, d12_t5, d13_t2);
  xor (r0_b1_p1_x3, d13_t3467, d13_t0567, d14_t0, d14_t4);
  xor (r0_b1_p1_d, r0_b1_p1_x0, r0_b1_p1_x1, r0_b1_p1_x2, r0_b1_p1_x3);
  xor (r0_b1_p2_x0, d15_t0567, d16_t3, d17_t1, d17_t3456);
  xor (r0_b1_p2_x1, d17_t0167, d18_t0, d18_t4, d18_t0236);
  xor (r0_b1_p2_x2, d19_t0, d19_t0167, d20_t1, d20_t3467);
  xor (r0_b1_p2_x3, d21_t1367, d22_t2, d22_t0257, d22_t2346);
  xor (r0_b1_p2_d, r0_b1_p2_x0, r0_b1_p2_x1, r0_b1_p2_x2, r0_b1_p2_x3);
  xor (r0_b1_p3_x0, d23_t3, d23_t0246, d24_t0, d24_t7);
  xor (r0_b1_p3_x1, d24_t2345, d25_t0, d25_t0157, d25_t0347);
  xor (r0_b1_p3_x2, d26_t0235, d27_t1, d27_t0246, d28_t3);
  xor (r0_b1_p3_x3, d28_t5, d29_t7, d29_t3567, d30_t0);
  xor (r0_b1_p3_d, r0_b1_p3_x0, r0_b1_p3_x1, r0_b1_p3_x2, r0_b1_p3_x3);
  xor (r0_b1_p4_d, d30_t1347, d31_t5, d31_t0125, d31_t267);
  xor (r0_b2_p0_x0, d0_t0, d0_t4, d0_t1345, d1_t0267);
  xor (r0_b2_p0_x1, d2_t0, d2_t4, d3_t1367, d4_t1357);
  xor (r0_b2_p0_x2, d4_t047, d5_t2, d5_t1237, d6_t3);
  xor (r0_b2_p0_x3, d6_t4, d6_t0567, d7_t0, d7_t1237);
  xor (r0_b2_p0_d, r0_b2_p0_x0, r0_b2_p0_x1, r0_b2_p0_x2, r0_b2_p0_x3);
  xor (r0_b2_p1_x0, d8_t4, d8_t3457, d9_t2, d9_t1357);
  xor (r0_b2_p1_x1, d10_t3457, d11_t2, d11_t1245, d12_t2);
  xor (r0_b2_p1_x2, d12_t1367, d12_t013, d13_t4, d13_t2456);
  xor (r0_b2_p1_x3, d14_t1, d14_t3, d14_t5, d15_t2);
  xor (r0_b2_p1_d, r0_b2_p1_x0, r0_b2_p1_x1, r0_b2_p1_x2, r0_b2_p1_x3);
  xor (r0_b2_p2_x0, d15_t5, d15_t0124, d16_t0247, d17_t2);
  xor (r0_b2_p2_x1, d17_t1357, d18_t6, d18_t1246, d19_t7);
  xor (r0_b2_p2_x2, d19_t0256, d20_t3467, d21_t1, d21_t1456);
  xor (r0_b2_p2_x3, d22_t4, d22_t0247, d23_t6, d23_t2467);
  xor (r0_b2_p2_d, r0_b2_p2_x0, r0_b2_p2_x1, r0_b2_p2_x2, r0_b2_p2_x3);
  xor (r0_b2_p3_x0, d24_t0, d24_t2, d24_t5, d25_t0347);
  xor (r0_b2_p3_x1, d25_t1456, d26_t0167, d26_t0123, d27_t0);
  xor (r0_b2_p3_x2, d27_t2, d28_t5, d28_t6, d28_t0257);
  xor (r0_b2_p3_x3, d29_t2, d29_t4, d29_t0456, d30_t0357);
  xor (r0_b2_p3_d, r0_b2_p3_x0, r0_b2_p3_x1, r0_b2_p3_x2, r0_b2_p3_x3);
  xor (r0_b2_p4_d, d30_t0146, d31_t6, d31_t0125);
  xor (r0_b3_p0_x0, d0_t2, d0_t4567, d1_t1, d1_t7);
  xor (r0_b3_p0_x1, d1_t2347, d2_t1, d2_t7, d2_t4567);
  xor (r0_b3_p0_x2, d3_t6, d3_t0124, d4_t2345, d4_t14);
  xor (r0_b3_p0_x3, d5_t5, d5_t0234, d6_t6, d6_t7);
  xor (r0_b3_p0_d, r0_b3_p0_x0, r0_b3_p0_x1, r0_b3_p0_x2, r0_b3_p0_x3);
  xor (r0_b3_p1_x0, d7_t0, d7_t2347, d8_t2, d8_t4);
  xor (r0_b3_p1_x1, d8_t2367, d9_t7, d10_t1, d11_t0);
  xor (r0_b3_p1_x2, d11_t3, d11_t1245, d12_t1, d12_t7);
  xor (r0_b3_p1_x3, d12_t2347, d13_t1, d13_t4, d13_t0267);
  xor (r0_b3_p1_d, r0_b3_p1_x0, r0_b3_p1_x1, r0_b3_p1_x2, r0_b3_p1_x3);
  xor (r0_b3_p2_x0, d14_t2346, d15_t7, d15_t0124, d16_t1);
  xor (r0_b3_p2_x1, d16_t5, d16_t237, d17_t7, d18_t1);
  xor (r0_b3_p2_x2, d18_t7, d19_t1237, d19_t025, d20_t0);
  xor (r0_b3_p2_x3, d20_t2, d20_t3467, d21_t0, d21_t2);
  xor (r0_b3_p2_d, r0_b3_p2_x0, r0_b3_p2_x1, r0_b3_p2_x2, r0_b3_p2_x3);
  xor (r0_b3_p3_x0, d22_t1, d22_t2346, d22_t135, d23_t1);
  xor (r0_b3_p3_x1, d23_t2, d24_t024, d25_t0, d25_t0136);
  xor (r0_b3_p3_x2, d26_t0123, d27_t5, d27_t7, d28_t2);
  xor (r0_b3_p3_x3, d28_t6, d28_t1346, d29_t0, d29_t1247);
  xor (r0_b3_p3_d, r0_b3_p3_x0, r0_b3_p3_x1, r0_b3_p3_x2, r0_b3_p3_x3);
  xor (r0_b3_p4_x0, d29_t3567, d30_t6, d30_t3456, d31_t3);
  xor (r0_b3_p4_d, d31_t0125, r0_b3_p4_x0);
  xor (r0_b4_p0_x0, d0_t1, d0_t3, d0_t6, d1_t1);
  xor (r0_b4_p0_x1, d1_t5, d1_t0137, d2_t4, d2_t0257);
  xor (r0_b4_p0_x2, d3_t6, d3_t235, d4_t0, d4_t2);
  xor (r0_b4_p0_x3, d5_t1247, d5_t267, d6_t6, d6_t0256);
  xor (r0_b4_p0_d, r0_b4_p0_x0, r0_b4_p0_x1, r0_b4_p0_x2, r0_b4_p0_x3);
  xor (r0_b4_p1_x0, d6_t1247, d7_t3457, d8_t7, d8_t3457);
  xor (r0_b4_p1_x1, d9_t2367, d9_t04, d10_t0157, d10_t2467);
  xor (r0_b4_p1_x2, d11_t3, d11_t0235, d12_t2, d12_t3);
  xor (r0_b4_p1_x3, d12_t0257, d13_t0267, d13_t2456, d14_t0);
  xor (r0_b4_p1_d, r0_b4_p1_x0, r0_b4_p1_x1, r0_b4_p1_x2, r0_b4_p1_x3);
  xor (r0_b4_p2_x0, d14_t0457, d15_t5, d15_t3567, d15_t0124);
  xor (r0_b4_p2_x1, d16_t7, d16_t346, d17_t0167, d17_t1234);
  xor (r0_b4_p2_x2, d18_t1357, d19_t3457, d19_t1237, d20_t1);
  xor (r0_b4_p2_x3, d20_t0346, d20_t0237, d21_t1267, d21_t35);
  xor (r0_b4_p2_d, r0_b4_p2_x0, r0_b4_p2_x1, r0_b4_p2_x2, r0_b4_p2_x3);
  xor (r0_b4_p3_x0, d22_t1, d22_t0247, d23_t1, d23_t5);
  xor (r0_b4_p3_x1, d24_t5, d24_t6, d24_t024, d25_t0);
  xor (r0_b4_p3_x2, d25_t3, d26_t0123, d26_t127, d27_t7);
  xor (r0_b4_p3_x3, d27_t1356, d28_t0357, d29_t0, d29_t2);
  xor (r0_b4_p3_d, r0_b4_p3_x0, r0_b4_p3_x1, r0_b4_p3_x2, r0_b4_p3_x3);
  xor (r0_b4_p4_x0, d29_t1236, d30_t1, d30_t1467, d30_t2356);
  xor (r0_b4_p4_d, d31_t1, d31_t7, d31_t2345, r0_b4_p4_x0);
  xor (r0_b5_p0_x0, d0_t0, d0_t4567, d0_t0256, d1_t0);
  xor (r0_b5_p0_x1, d1_t0146, d2_t4567, d2_t1347, d3_t1);
  xor (r0_b5_p0_x2, d3_t4, d3_t1367, d4_t0, d4_t1);
  xor (r0_b5_p0_x3, d4_t3, d5_t1237, d5_t0135, d6_t1357);
  xor (r0_b5_p0_d, r0_b5_p0_x0, r0_b5_p0_x1, r0_b5_p0_x2, r0_b5_p0_x3);
  xor (r0_b5_p1_x0, d6_t2367, d7_t456, d8_t1567, d8_t0147);
  xor (r0_b5_p1_x1, d9_t04, d9_t1357, d10_t1246, d10_t3457);
  xor (r0_b5_p1_x2, d11_t0, d11_t4, d11_t1346, d12_t2);
  xor (r0_b5_p1_x3, d12_t1246, d13_t0267, d13_t1257, d14_t1);
  xor (r0_b5_p1_d, r0_b5_p1_x0, r0_b5_p1_x1, r0_b5_p1_x2, r0_b5_p1_x3);
  xor (r0_b5_p2_x0, d14_t0156, d15_t4, d15_t167, d15_t2356);
  xor (r0_b5_p2_x1, d16_t4, d16_t5, d16_t7, d17_t3456);
  xor (r0_b5_p2_x2, d17_t0167, d18_t0, d18_t1, d18_t1246);
  xor (r0_b5_p2_x3, d19_t0, d19_t3, d19_t0256, d20_t5);
  xor (r0_b5_p2_d, r0_b5_p2_x0, r0_b5_p2_x1, r0_b5_p2_x2, r0_b5_p2_x3);
  xor (r0_b5_p3_x0, d20_t0237, d21_t1367, d21_t124, d22_t0);
  xor (r0_b5_p3_x1, d22_t2, d22_t135, d23_t4, d23_t0246);
  xor (r0_b5_p3_x2, d24_t3, d24_t6, d24_t0157, d25_t0);
  xor (r0_b5_p3_x3, d25_t1, d25_t4, d26_t1, d26_t4);
  xor (r0_b5_p3_d, r0_b5_p3_x0, r0_b5_p3_x1, r0_b5_p3_x2, r0_b5_p3_x3);
  xor (r0_b5_p4_x0, d27_t7, d27_t0246, d28_t3, d28_t1346);
  xor (r0_b5_p4_x1, d29_t1247, d30_t0, d30_t3456, d31_t6);
  xor (r0_b5_p4_d, d31_t2345, r0_b5_p4_x0, r0_b5_p4_x1);
  xor (r0_b6_p0_x0, d0_t2, d0_t235, d1_t0257, d2_t2);
  xor (r0_b6_p0_x1, d2_t5, d2_t4567, d3_t4, d3_t5);
  xor (r0_b6_p0_x2, d3_t7, d4_t2, d4_t14, d5_t1237);
  xor (r0_b6_p0_x3, d5_t267, d6_t2367, d7_t567, d8_t1567);
  xor (r0_b6_p0_d, r0_b6_p0_x0, r0_b6_p0_x1, r0_b6_p0_x2, r0_b6_p0_x3);
  xor (r0_b6_p1_x0, d9_t0, d9_t6, d9_t1245, d10_t3);
  xor (r0_b6_p1_x1, d10_t2467, d11_t0, d11_t1, d11_t0247);
  xor (r0_b6_p1_x2, d12_t0257, d13_t1, d13_t0267, d14_t1);
  xor (r0_b6_p1_x3, d14_t6, d14_t7, d15_t4, d15_t2356);
  xor (r0_b6_p1_d, r0_b6_p1_x0, r0_b6_p1_x1, r0_b6_p1_x2, r0_b6_p1_x3);
  xor (r0_b6_p2_x0, d16_t0, d16_t5, d16_t6, d17_t1);
  xor (r0_b6_p2_x1, d17_t6, d17_t0245, d18_t0, d18_t1357);
  xor (r0_b6_p2_x2, d19_t1, d19_t0167, d19_t034, d20_t1);
  xor (r0_b6_p2_x3, d20_t0346, d21_t5, d21_t0347, d22_t1367);
  xor (r0_b6_p2_d, r0_b6_p2_x0, r0_b6_p2_x1, r0_b6_p2_x2, r0_b6_p2_x3);
  xor (r0_b6_p3_x0, d22_t0247, d23_t0137, d24_t0, d24_t7);
  xor (r0_b6_p3_x1, d24_t1246, d25_t2, d25_t7, d25_t0157);
  xor (r0_b6_p3_x2, d26_t3, d26_t0235, d27_t0, d27_t5);
  xor (r0_b6_p3_x3, d27_t0137, d28_t0257, d29_t0267, d29_t3567);
  xor (r0_b6_p3_d, r0_b6_p3_x0, r0_b6_p3_x1, r0_b6_p3_x2, r0_b6_p3_x3);
  xor (r0_b6_p4_x0, d30_t0, d30_t5, d30_t1467, d31_t3);
  xor (r0_b6_p4_d, d31_t4567, r0_b6_p4_x0);
  xor (r0_b7_p0_x0, d0_t0, d0_t4, d0_t6, d1_t7);
  xor (r0_b7_p0_x1, d1_t1367, d2_t2, d2_t1245, d2_t1347);
  xor (r0_b7_p0_x2, d3_t4, d3_t0456, d4_t4, d4_t2345);
  xor (r0_b7_p0_x3, d5_t1, d5_t1247, d6_t0246, d6_t2367);
  xor (r0_b7_p0_d, r0_b7_p0_x0, r0_b7_p0_x1, r0_b7_p0_x2, r0_b7_p0_x3);
  xor (r0_b7_p1_x0, d7_t4, d7_t0467, d8_t3, d8_t2367);
  xor (r0_b7_p1_x1, d9_t1, d9_t5, d9_t2367, d10_t0);
  xor (r0_b7_p1_x2, d10_t3457, d11_t0235, d12_t7, d12_t1367);
  xor (r0_b7_p1_x3, d13_t1, d13_t0237, d14_t2, d14_t7);
  xor (r0_b7_p1_d, r0_b7_p1_x0, r0_b7_p1_x1, r0_b7_p1_x2, r0_b7_p1_x3);
  xor (r0_b7_p2_x0, d15_t4, d15_t3567, d16_t5, d16_t1567);
  xor (r0_b7_p2_x1, d17_t2, d17_t6, d17_t1357, d18_t0);
  xor (r0_b7_p2_x2, d18_t1246, d19_t3, d19_t3457, d20_t7);
  xor (r0_b7_p2_x3, d20_t1245, d21_t1456, d22_t0247, d22_t135);
  xor (r0_b7_p2_d, r0_b7_p2_x0, r0_b7_p2_x1, r0_b7_p2_x2, r0_b7_p2_x3);
  xor (r0_b7_p3_x0, d23_t0124, d24_t2, d24_t3, d24_t0157);
  xor (r0_b7_p3_x1, d25_t0, d25_t2, d25_t0136, d26_t0);
  xor (r0_b7_p3_x2, d26_t7, d26_t1367, d27_t0246, d28_t4);
  xor (r0_b7_p3_x3, d28_t1346, d29_t2, d29_t4, d29_t1236);
  xor (r0_b7_p3_d, r0_b7_p3_x0, r0_b7_p3_x1, r0_b7_p3_x2, r0_b7_p3_x3);
  xor (r0_b7_p4_d, d30_t2, d30_t1347, d30_t3456, d31_t4567);

  reg r0_b0_p0, r0_b0_p1, r0_b0_p2, r0_b0_p3, r0_b0_p4, r0_b1_p0, r0_b1_p1, r0_b1_p2, r0_b1_p3,
    r0_b1_p4, r0_b2_p0, r0_b2_p1, r0_b2_p2, r0_b2_p3, r0_b2_p4, r0_b3_p0, r0_b3_p1, r0_b3_p2,
    r0_b3_p3, r0_b3_p4, r0_b4_p0, r0_b4_p1, r0_b4_p2, r0_b4_p3, r0_b4_p4, r0_b5_p0, r0_b5_p1,
    r0_b5_p2, r0_b5_p3, r0_b5_p4, r0_b6_p0, r0_b6_p1, r0_b6_p2, r0_b6_p3, r0_b6_p4, r0_b7_p0,
    r0_b7_p1, r0_b7_p2, r0_b7_p3, r0_b7_p4;
  always @(posedge clk) if (enable) begin
    r0_b0_p0 <= r0_b0_p0_d;
    r0_b0_p1 <= r0_b0_p1_d;
    r0_b0_p2 <= r0_b0_p2_d;
    r0_b0_p3 <= r0_b0_p3_d;
    r0_b0_p4 <= r0_b0_p4_d;
    r0_b1_p0 <= r0_b1_p0_d;
    r0_b1_p1 <= r0_b1_p1_d;
    r0_b1_p2 <= r0_b1_p2_d;
    r0_b1_p3 <= r0_b1_p3_d;
    r0_b1_p4 <= r0_b1_p4_d;
    r0_b2_p0 <= r0_b2_p0_d;
    r0_b2_p1 <= r0_b2_p1_d;
    r0_b2_p2 <= r0_b2_p2_d;
    r0_b2_p3 <= r0_b2_p3_d;
    r0_b2_p4 <= r0_b2_p4_d;
    r0_b3_p0 <= r0_b3_p0_d;
    r0_b3_p1 <= r0_b3_p1_d;
    r0_b3_p2 <= r0_b3_p2_d;
    r0_b3_p3 <= r0_b3_p3_d;
    r0_b3_p4 <= r0_b3_p4_d;
    r0_b4_p0 <= r0_b4_p0_d;
    r0_b4_p1 <= r0_b4_p1_d;
    r0_b4_p2 <= r0_b4_p2_d;
    r0_b4_p3 <= r0_b4_p3_d;
    r0_b4_p4 <= r0_b4_p4_d;
    r0_b5_p0 <= r0_b5_p0_d;
    r0_b5_p1 <= r0_b5_p1_d;
    r0_b5_p2 <= r0_b5_p2_d;
    r0_b5_p3 <= r0_b5_p3_d;
    r0_b5_p4 <= r0_b5_p4_d;
    r0_b6_p0 <= r0_b6_p0_d;
    r0_b6_p1 <= r0_b6_p1_d;
    r0_b6_p2 <= r0_b6_p2_d;
    r0_b6_p3 <= r0_b6_p3_d;
    r0_b6_p4 <= r0_b6_p4_d;
    r0_b7_p0 <= r0_b7_p0_d;
    r0_b7_p1 <= r0_b7_p1_d;
    r0_b7_p2 <= r0_b7_p2_d;
    r0_b7_p3 <= r0_b7_p3_d;
    r0_b7_p4 <= r0_b7_p4_d;
  end

  wire r1_b0_p0_x0, r1_b0_p0_x1, r1_b0_p0_x2, r1_b0_p0_x3, r1_b0_p0_d, r1_b0_p1_x0, r1_b0_p1_x1,
    r1_b0_p1_x2, r1_b0_p1_x3, r1_b0_p1_d, r1_b0_p2_x0, r1_b0_p2_x1, r1_b0_p2_x2, r1_b0_p2_x3,
    r1_b0_p2_d, r1_b0_p3_x0, r1_b0_p3_x1, r1_b0_p3_x2, r1_b0_p3_x3, r1_b0_p3_d, r1_b0_p4_x0,
    r1_b0_p4_d, r1_b1_p0_x0, r1_b1_p0_x1, r1_b1_p0_x2, r1_b1_p0_x3, r1_b1_p0_d, r1_b1_p1_x0,
    r1_b1_p1_x1, r1_b1_p1_x2, r1_b1_p1_x3, r1_b1_p1_d, r1_b1_p2_x0, r1_b1_p2_x1, r1_b1_p2_x2,
    r1_b1_p2_x3, r1_b1_p2_d, r1_b1_p3_x0, r1_b1_p3_x1, r1_b1_p3_x2, r1_b1_p3_x3, r1_b1_p3_d,
    r1_b1_p4_d, r1_b2_p0_x0, r1_b2_p0_x1, r1_b2_p0_x2, r1_b2_p0_x3, r1_b2_p0_d, r1_b2_p1_x0,
    r1_b2_p1_x1, r1_b2_p1_x2, r1_b2_p1_x3, r1_b2_p1_d, r1_b2_p2_x0, r1_b2_p2_x1, r1_b2_p2_x2,
    r1_b2_p2_x3, r1_b2_p2_d, r1_b2_p3_x0, r1_b2_p3_x1, r1_b2_p3_x2, r1_b2_p3_x3, r1_b2_p3_d,
    r1_b2_p4_x0, r1_b2_p4_d, r1_b3_p0_x0, r1_b3_p0_x1, r1_b3_p0_x2, r1_b3_p0_x3, r1_b3_p0_d,
    r1_b3_p1_x0, r1_b3_p1_x1, r1_b3_p1_x2, r1_b3_p1_x3, r1_b3_p1_d, r1_b3_p2_x0, r1_b3_p2_x1,
    r1_b3_p2_x2, r1_b3_p2_x3, r1_b3_p2_d, r1_b3_p3_x0, r1_b3_p3_x1, r1_b3_p3_x2, r1_b3_p3_x3,
    r1_b3_p3_d, r1_b3_p4_d, r1_b4_p0_x0, r1_b4_p0_x1, r1_b4_p0_x2, r1_b4_p0_x3, r1_b4_p0_d,
    r1_b4_p1_x0, r1_b4_p1_x1, r1_b4_p1_x2, r1_b4_p1_x3, r1_b4_p1_d, r1_b4_p2_x0, r1_b4_p2_x1,
    r1_b4_p2_x2, r1_b4_p2_x3, r1_b4_p2_d, r1_b4_p3_x0, r1_b4_p3_x1, r1_b4_p3_x2, r1_b4_p3_x3,
    r1_b4_p3_d, r1_b4_p4_x0, r1_b4_p4_x1, r1_b4_p4_d, r1_b5_p0_x0, r1_b5_p0_x1, r1_b5_p0_x2,
    r1_b5_p0_x3, r1_b5_p0_d, r1_b5_p1_x0, r1_b5_p1_x1, r1_b5_p1_x2, r1_b5_p1_x3, r1_b5_p1_d,
    r1_b5_p2_x0, r1_b5_p2_x1, r1_b5_p2_x2, r1_b5_p2_x3, r1_b5_p2_d, r1_b5_p3_x0, r1_b5_p3_x1,
    r1_b5_p3_x2, r1_b5_p3_x3, r1_b5_p3_d, r1_b5_p4_x0, r1_b5_p4_d, r1_b6_p0_x0, r1_b6_p0_x1,
    r1_b6_p0_x2, r1_b6_p0_x3, r1_b6_p0_d, r1_b6_p1_x0, r1_b6_p1_x1, r1_b6_p1_x2, r1_b6_p1_x3,
    r1_b6_p1_d, r1_b6_p2_x0, r1_b6_p2_x1, r1_b6_p2_x2, r1_b6_p2_x3, r1_b6_p2_d, r1_b6_p3_x0,
    r1_b6_p3_x1, r1_b6_p3_x2, r1_b6_p3_x3, r1_b6_p3_d, r1_b7_p0_x0, r1_b7_p0_x1, r1_b7_p0_x2,
    r1_b7_p0_x3, r1_b7_p0_d, r1_b7_p1_x0, r1_b7_p1_x1, r1_b7_p1_x2, r1_b7_p1_x3, r1_b7_p1_d,
    r1_b7_p2_x0, r1_b7_p2_x1, r1_b7_p2_x2, r1_b7_p2_x3, r1_b7_p2_d, r1_b7_p3_x0, r1_b7_p3_x1,
    r1_b7_p3_x2, r1_b7_p3_x3, r1_b7_p3_d;
  xor (r1_b0_p0_x0, d0_t2, d0_t0256, d1_t0137, d2_t1347);
  xor (r1_b0_p0_x1, d2_t36, d3_t5, d3_t0456, d3_t1367);
  xor (r1_b0_p0_x2, d4_t0, d4_t1357, d5_t5, d5_t0135);
  xor (r1_b0_p0_x3, d6_t7, d6_t0357, d7_t567, d8_t0);
  xor (r1_b0_p0_d, r1_b0_p0_x0, r1_b0_p0_x1, r1_b0_p0_x2, r1_b0_p0_x3);
  xor (r1_b0_p1_x0, d8_t3, d8_t0246, d9_t6, d9_t1245);
  xor (r1_b0_p1_x1, d10_t0, d10_t2, d10_t5, d11_t1);
  xor (r1_b0_p1_x2, d11_t4, d11_t1367, d12_t7, d12_t0257);
  xor (r1_b0_p1_x3, d12_t1246, d13_t6, d13_t0567, d14_t7);
  xor (r1_b0_p1_d, r1_b0_p1_x0, r1_b0_p1_x1, r1_b0_p1_x2, r1_b0_p1_x3);
  xor (r1_b0_p2_x0, d14_t0457, d15_t167, d16_t4, d16_t1567);
  xor (r1_b0_p2_x1, d16_t0247, d17_t1, d17_t3456, d18_t3);
  xor (r1_b0_p2_x2, d18_t4, d18_t0167, d19_t3, d19_t0167);
  xor (r1_b0_p2_x3, d20_t5, d20_t2356, d21_t1267, d21_t0346);
  xor (r1_b0_p2_d, r1_b0_p2_x0, r1_b0_p2_x1, r1_b0_p2_x2, r1_b0_p2_x3);
  xor (r1_b0_p3_x0, d22_t3, d22_t2346, d23_t1, d23_t0137);
  xor (r1_b0_p3_x1, d24_t6, d24_t0157, d25_t5, d25_t0347);
  xor (r1_b0_p3_x2, d26_t1, d26_t2, d26_t0456, d27_t0124);
  xor (r1_b0_p3_x3, d28_t1, d28_t7, d29_t2, d29_t0267);
  xor (r1_b0_p3_d, r1_b0_p3_x0, r1_b0_p3_x1, r1_b0_p3_x2, r1_b0_p3_x3);
  xor (r1_b0_p4_x0, d30_t0, d30_t2, d30_t4, d31_t3);
  xor (r1_b0_p4_d, d31_t4, d31_t6, r1_b0_p4_x0);
  xor (r1_b1_p0_x0, d0_t5, d0_t1567, d1_t2347, d1_t0137);
  xor (r1_b1_p0_x1, d2_t0, d2_t0257, d3_t5, d3_t0124);
  xor (r1_b1_p0_x2, d4_t1, d4_t0246, d5_t7, d5_t1247);
  xor (r1_b1_p0_x3, d6_t1, d6_t2, d6_t0246, d7_t4);
  xor (r1_b1_p0_d, r1_b1_p0_x0, r1_b1_p0_x1, r1_b1_p0_x2, r1_b1_p0_x3);
  xor (r1_b1_p1_x0, d7_t0467, d8_t3457, d9_t5, d9_t2367);
  xor (r1_b1_p1_x1, d10_t0136, d11_t0, d11_t0457, d12_t1);
  xor (r1_b1_p1_x2, d12_t6, d12_t0257, d13_t0, d13_t1);
  xor (r1_b1_p1_x3, d13_t6, d14_t0, d14_t0156, d15_t2);
  xor (r1_b1_p1_d, r1_b1_p1_x0, r1_b1_p1_x1, r1_b1_p1_x2, r1_b1_p1_x3);
  xor (r1_b1_p2_x0, d15_t7, d16_t1, d16_t6, d16_t237);
  xor (r1_b1_p2_x1, d17_t5, d17_t2467, d18_t0, d18_t1);
  xor (r1_b1_p2_x2, d18_t2457, d19_t1237, d19_t034, d20_t6);
  xor (r1_b1_p2_x3, d20_t3467, d21_t35, d21_t124, d22_t2);
  xor (r1_b1_p2_d, r1_b1_p2_x0, r1_b1_p2_x1, r1_b1_p2_x2, r1_b1_p2_x3);
  xor (r1_b1_p3_x0, d22_t3, d22_t0257, d23_t1, d23_t4);
  xor (r1_b1_p3_x1, d24_t4, d24_t7, d24_t1246, d25_t1456);
  xor (r1_b1_p3_x2, d26_t0167, d26_t0235, d27_t1235, d28_t2);
  xor (r1_b1_p3_x3, d29_t4, d29_t0147, d30_t0146, d30_t3456);
  xor (r1_b1_p3_d, r1_b1_p3_x0, r1_b1_p3_x1, r1_b1_p3_x2, r1_b1_p3_x3);
  xor (r1_b1_p4_d, d31_t0, d31_t6, d31_t4567);
  xor (r1_b2_p0_x0, d0_t7, d0_t0256, d1_t0257, d2_t1347);
  xor (r1_b2_p0_x1, d3_t2, d3_t7, d3_t0456, d4_t0);
  xor (r1_b2_p0_x2, d4_t2, d5_t0125, d6_t1, d6_t6);
  xor (r1_b2_p0_x3, d6_t2367, d7_t0156, d8_t1, d8_t1567);
  xor (r1_b2_p0_d, r1_b2_p0_x0, r1_b2_p0_x1, r1_b2_p0_x2, r1_b2_p0_x3);
  xor (r1_b2_p1_x0, d8_t2367, d9_t0347, d9_t1245, d10_t4);
  xor (r1_b2_p1_x1, d10_t0157, d11_t3, d11_t0457, d12_t5);
  xor (r1_b2_p1_x2, d12_t2347, d13_t7, d13_t1257, d14_t4);
  xor (r1_b2_p1_x3, d14_t0156, d14_t0127, d15_t3, d15_t167);
  xor (r1_b2_p1_d, r1_b2_p1_x0, r1_b2_p1_x1, r1_b2_p1_x2, r1_b2_p1_x3);
  xor (r1_b2_p2_x0, d16_t1567, d16_t0247, d16_t237, d17_t1);
  xor (r1_b2_p2_x1, d17_t4, d17_t7, d18_t2457, d19_t0);
  xor (r1_b2_p2_x2, d19_t7, d19_t0256, d20_t4, d20_t2356);
  xor (r1_b2_p2_x3, d21_t1367, d21_t35, d22_t1, d22_t2);
  xor (r1_b2_p2_d, r1_b2_p2_x0, r1_b2_p2_x1, r1_b2_p2_x2, r1_b2_p2_x3);
  xor (r1_b2_p3_x0, d23_t1, d23_t2, d23_t1357, d24_t2345);
  xor (r1_b2_p3_x1, d24_t146, d25_t3, d25_t7, d25_t2467);
  xor (r1_b2_p3_x2, d26_t127, d26_t0235, d27_t5, d27_t1356);
  xor (r1_b2_p3_x3, d28_t7, d28_t013, d29_t1, d29_t0267);
  xor (r1_b2_p3_d, r1_b2_p3_x0, r1_b2_p3_x1, r1_b2_p3_x2, r1_b2_p3_x3);
  xor (r1_b2_p4_x0, d30_t4, d30_t0146, d31_t5, d31_t2345);
  xor (r1_b2_p4_d, d31_t0125, r1_b2_p4_x0);
  xor (r1_b3_p0_x0, d0_t0256, d0_t235, d0_t1567, d1_t2);
  xor (r1_b3_p0_x1, d1_t0267, d2_t1, d2_t6, d2_t0257);
  xor (r1_b3_p0_x2, d3_t0456, d4_t5, d4_t7, d5_t0);
  xor (r1_b3_p0_x3, d5_t2, d5_t6, d6_t4, d6_t6);
  xor (r1_b3_p0_d, r1_b3_p0_x0, r1_b3_p0_x1, r1_b3_p0_x2, r1_b3_p0_x3);
  xor (r1_b3_p1_x0, d6_t0256, d7_t2, d7_t6, d7_t0156);
  xor (r1_b3_p1_x1, d8_t2, d9_t3, d9_t5, d10_t3);
  xor (r1_b3_p1_x2, d10_t0136, d11_t7, d11_t135, d12_t0);
  xor (r1_b3_p1_x3, d12_t013, d13_t2, d13_t3, d13_t0567);
  xor (r1_b3_p1_d, r1_b3_p1_x0, r1_b3_p1_x1, r1_b3_p1_x2, r1_b3_p1_x3);
  xor (r1_b3_p2_x0, d14_t1, d14_t0127, d14_t2346, d15_t6);
  xor (r1_b3_p2_x1, d15_t0124, d16_t4, d16_t7, d17_t6);
  xor (r1_b3_p2_x2, d17_t1234, d18_t0, d18_t1457, d19_t0);
  xor (r1_b3_p2_x3, d19_t1, d20_t2356, d20_t3467, d21_t1);
  xor (r1_b3_p2_d, r1_b3_p2_x0, r1_b3_p2_x1, r1_b3_p2_x2, r1_b3_p2_x3);
  xor (r1_b3_p3_x0, d21_t0346, d22_t2, d22_t2346, d23_t2);
  xor (r1_b3_p3_x1, d23_t2467, d24_t1, d24_t2345, d25_t0);
  xor (r1_b3_p3_x2, d26_t5, d27_t3, d27_t0137, d28_t4);
  xor (r1_b3_p3_x3, d28_t5, d28_t0257, d29_t1236, d30_t3);
  xor (r1_b3_p3_d, r1_b3_p3_x0, r1_b3_p3_x1, r1_b3_p3_x2, r1_b3_p3_x3);
  xor (r1_b3_p4_d, d30_t1347, d31_t1, d31_t235);
  xor (r1_b4_p0_x0, d0_t2, d0_t3, d0_t1345, d1_t3);
  xor (r1_b4_p0_x1, d2_t4567, d2_t0257, d2_t36, d3_t3);
  xor (r1_b4_p0_x2, d3_t0456, d4_t6, d4_t1357, d5_t7);
  xor (r1_b4_p0_x3, d6_t1, d6_t6, d7_t5, d7_t1237);
  xor (r1_b4_p0_d, r1_b4_p0_x0, r1_b4_p0_x1, r1_b4_p0_x2, r1_b4_p0_x3);
  xor (r1_b4_p1_x0, d8_t0246, d9_t1245, d9_t04, d10_t0);
  xor (r1_b4_p1_x1, d10_t0157, d11_t3, d11_t4, d11_t0247);
  xor (r1_b4_p1_x2, d12_t3, d12_t0257, d12_t1367, d13_t2);
  xor (r1_b4_p1_x3, d13_t3467, d13_t1257, d14_t2, d14_t0127);
  xor (r1_b4_p1_d, r1_b4_p1_x0, r1_b4_p1_x1, r1_b4_p1_x2, r1_b4_p1_x3);
  xor (r1_b4_p2_x0, d15_t2356, d16_t1, d16_t2, d16_t6);
  xor (r1_b4_p2_x1, d17_t2, d17_t0167, d18_t0, d18_t3);
  xor (r1_b4_p2_x2, d18_t2457, d19_t1, d19_t6, d19_t1237);
  xor (r1_b4_p2_x3, d20_t2, d20_t5, d21_t0, d21_t35);
  xor (r1_b4_p2_d, r1_b4_p2_x0, r1_b4_p2_x1, r1_b4_p2_x2, r1_b4_p2_x3);
  xor (r1_b4_p3_x0, d22_t6, d22_t0257, d23_t3, d23_t5);
  xor (r1_b4_p3_x1, d24_t0, d24_t2345, d24_t0157, d25_t1);
  xor (r1_b4_p3_x2, d25_t5, d25_t0347, d26_t1, d26_t0245);
  xor (r1_b4_p3_x3, d27_t0, d27_t4, d28_t0, d28_t0357);
  xor (r1_b4_p3_d, r1_b4_p3_x0, r1_b4_p3_x1, r1_b4_p3_x2, r1_b4_p3_x3);
  xor (r1_b4_p4_x0, d29_t1, d29_t4, d29_t1236, d30_t0);
  xor (r1_b4_p4_x1, d30_t4, d30_t5, d31_t0, d31_t2);
  xor (r1_b4_p4_d, r1_b4_p4_x0, r1_b4_p4_x1);
  xor (r1_b5_p0_x0, d0_t6, d0_t235, d1_t0, d1_t4);
  xor (r1_b5_p0_x1, d2_t2, d2_t3, d2_t1245, d3_t1);
  xor (r1_b5_p0_x2, d3_t7, d3_t0456, d4_t7, d4_t0246);
  xor (r1_b5_p0_x3, d5_t0, d6_t0, d6_t2, d6_t7);
  xor (r1_b5_p0_d, r1_b5_p0_x0, r1_b5_p0_x1, r1_b5_p0_x2, r1_b5_p0_x3);
  xor (r1_b5_p1_x0, d7_t2, d7_t567, d7_t3457, d8_t7);
  xor (r1_b5_p1_x1, d8_t3457, d8_t0147, d9_t1236, d10_t2);
  xor (r1_b5_p1_x2, d10_t6, d11_t0235, d11_t1245, d12_t2);
  xor (r1_b5_p1_x3, d12_t1367, d13_t7, d13_t2456, d14_t1);
  xor (r1_b5_p1_d, r1_b5_p1_x0, r1_b5_p1_x1, r1_b5_p1_x2, r1_b5_p1_x3);
  xor (r1_b5_p2_x0, d14_t2, d15_t4, d15_t5, d15_t3567);
  xor (r1_b5_p2_x1, d16_t237, d17_t4, d17_t1357, d17_t0245);
  xor (r1_b5_p2_x2, d18_t0, d18_t1, d18_t3456, d19_t7);
  xor (r1_b5_p2_x3, d19_t034, d20_t4, d20_t0346, d21_t0347);
  xor (r1_b5_p2_d, r1_b5_p2_x0, r1_b5_p2_x1, r1_b5_p2_x2, r1_b5_p2_x3);
  xor (r1_b5_p3_x0, d21_t1367, d22_t1367, d23_t2, d23_t0246);
  xor (r1_b5_p3_x1, d24_t2345, d25_t0157, d25_t2467, d26_t0);
  xor (r1_b5_p3_x2, d26_t1234, d26_t0456, d27_t1, d27_t5);
  xor (r1_b5_p3_x3, d28_t4, d28_t6, d29_t4, d29_t6);
  xor (r1_b5_p3_d, r1_b5_p3_x0, r1_b5_p3_x1, r1_b5_p3_x2, r1_b5_p3_x3);
  xor (r1_b5_p4_x0, d29_t3567, d30_t1, d30_t5, d30_t6);
  xor (r1_b5_p4_d, d31_t0125, d31_t235, r1_b5_p4_x0);
  xor (r1_b6_p0_x0, d0_t1345, d0_t1567, d1_t1, d1_t5);
  xor (r1_b6_p0_x1, d2_t1, d2_t6, d2_t1245, d3_t1367);
  xor (r1_b6_p0_x2, d3_t235, d4_t1357, d5_t1, d6_t1);
  xor (r1_b6_p0_x3, d6_t3, d7_t3457, d8_t1, d8_t0246);
  xor (r1_b6_p0_d, r1_b6_p0_x0, r1_b6_p0_x1, r1_b6_p0_x2, r1_b6_p0_x3);
  xor (r1_b6_p1_x0, d9_t2, d9_t0347, d10_t037, d11_t1245);
  xor (r1_b6_p1_x1, d12_t2347, d13_t0, d13_t3, d13_t0567);
  xor (r1_b6_p1_x2, d14_t2, d14_t3, d15_t4, d15_t5);
  xor (r1_b6_p1_x3, d15_t7, d16_t0247, d16_t237, d17_t1234);
  xor (r1_b6_p1_d, r1_b6_p1_x0, r1_b6_p1_x1, r1_b6_p1_x2, r1_b6_p1_x3);
  xor (r1_b6_p2_x0, d18_t1, d18_t6, d18_t2457, d19_t1);
  xor (r1_b6_p2_x1, d19_t4, d19_t5, d20_t3, d20_t0346);
  xor (r1_b6_p2_x2, d20_t167, d21_t1, d21_t0257, d22_t0247);
  xor (r1_b6_p2_x3, d23_t3, d23_t1357, d24_t2, d24_t6);
  xor (r1_b6_p2_d, r1_b6_p2_x0, r1_b6_p2_x1, r1_b6_p2_x2, r1_b6_p2_x3);
  xor (r1_b6_p3_x0, d24_t2345, d25_t0157, d25_t2467, d25_t0347);
  xor (r1_b6_p3_x1, d26_t1234, d26_t0167, d27_t4, d27_t0246);
  xor (r1_b6_p3_x2, d28_t5, d28_t7, d29_t0, d29_t0456);
  xor (r1_b6_p3_x3, d30_t2356, d30_t0357, d31_t1, d31_t2);
  xor (r1_b6_p3_d, r1_b6_p3_x0, r1_b6_p3_x1, r1_b6_p3_x2, r1_b6_p3_x3);
  xor (r1_b7_p0_x0, d0_t6, d0_t4567, d1_t7, d1_t0267);
  xor (r1_b7_p0_x1, d2_t2, d2_t0257, d2_t36, d3_t4);
  xor (r1_b7_p0_x2, d3_t1367, d3_t0124, d4_t0246, d5_t0);
  xor (r1_b7_p0_x3, d5_t2, d6_t2, d6_t4, d7_t456);
  xor (r1_b7_p0_d, r1_b7_p0_x0, r1_b7_p0_x1, r1_b7_p0_x2, r1_b7_p0_x3);
  xor (r1_b7_p1_x0, d8_t5, d8_t1237, d9_t2, d9_t1235);
  xor (r1_b7_p1_x1, d9_t04, d10_t1, d10_t4, d11_t1245);
  xor (r1_b7_p1_x2, d11_t1346, d12_t2347, d12_t0257, d13_t3);
  xor (r1_b7_p1_x3, d13_t3467, d14_t3, d14_t4, d15_t7);
  xor (r1_b7_p1_d, r1_b7_p1_x0, r1_b7_p1_x1, r1_b7_p1_x2, r1_b7_p1_x3);
  xor (r1_b7_p2_x0, d15_t0567, d16_t2, d16_t5, d16_t0124);
  xor (r1_b7_p2_x1, d17_t3, d17_t0245, d18_t5, d18_t7);
  xor (r1_b7_p2_x2, d18_t0236, d19_t0256, d20_t4, d20_t1245);
  xor (r1_b7_p2_x3, d21_t124, d21_t0346, d22_t135, d23_t2);
  xor (r1_b7_p2_d, r1_b7_p2_x0, r1_b7_p2_x1, r1_b7_p2_x2, r1_b7_p2_x3);
  xor (r1_b7_p3_x0, d23_t6, d24_t0157, d24_t146, d25_t3);
  xor (r1_b7_p3_x1, d25_t2467, d26_t1367, d26_t0456, d27_t0137);
  xor (r1_b7_p3_x2, d28_t0, d28_t6, d29_t3, d29_t3567);
  xor (r1_b7_p3_x3, d30_t4, d30_t1347, d31_t235, r1_b7_p3_x0);
  xor (r1_b7_p3_d, r1_b7_p3_x1, r1_b7_p3_x2, r1_b7_p3_x3);

  reg r1_b0_p0, r1_b0_p1, r1_b0_p2, r1_b0_p3, r1_b0_p4, r1_b1_p0, r1_b1_p1, r1_b1_p2, r1_b1_p3,
    r1_b1_p4, r1_b2_p0, r1_b2_p1, r1_b2_p2, r1_b2_p3, r1_b2_p4, r1_b3_p0, r1_b3_p1, r1_b3_p2,
    r1_b3_p3, r1_b3_p4, r1_b4_p0, r1_b4_p1, r1_b4_p2, r1_b4_p3, r1_b4_p4, r1_b5_p0, r1_b5_p1,
    r1_b5_p2, r1_b5_p3, r1_b5_p4, r1_b6_p0, r1_b6_p1, r1_b6_p2, r1_b6_p3, r1_b6_p4, r1_b7_p0,
    r1_b7_p1, r1_b7_p2, r1_b7_p3;
  always @(posedge clk) if (enable) begin
    r1_b0_p0 <= r1_b0_p0_d;
    r1_b0_p1 <= r1_b0_p1_d;
    r1_b0_p2 <= r1_b0_p2_d;
    r1_b0_p3 <= r1_b0_p3_d;
    r1_b0_p4 <= r1_b0_p4_d;
    r1_b1_p0 <= r1_b1_p0_d;
    r1_b1_p1 <= r1_b1_p1_d;
    r1_b1_p2 <= r1_b1_p2_d;
    r1_b1_p3 <= r1_b1_p3_d;
    r1_b1_p4 <= r1_b1_p4_d;
    r1_b2_p0 <= r1_b2_p0_d;
    r1_b2_p1 <= r1_b2_p1_d;
    r1_b2_p2 <= r1_b2_p2_d;
    r1_b2_p3 <= r1_b2_p3_d;
    r1_b2_p4 <= r1_b2_p4_d;
    r1_b3_p0 <= r1_b3_p0_d;
    r1_b3_p1 <= r1_b3_p1_d;
    r1_b3_p2 <= r1_b3_p2_d;
    r1_b3_p3 <= r1_b3_p3_d;
    r1_b3_p4 <= r1_b3_p4_d;
    r1_b4_p0 <= r1_b4_p0_d;
    r1_b4_p1 <= r1_b4_p1_d;
    r1_b4_p2 <= r1_b4_p2_d;
    r1_b4_p3 <= r1_b4_p3_d;
    r1_b4_p4 <= r1_b4_p4_d;
    r1_b5_p0 <= r1_b5_p0_d;
    r1_b5_p1 <= r1_b5_p1_d;
    r1_b5_p2 <= r1_b5_p2_d;
    r1_b5_p3 <= r1_b5_p3_d;
    r1_b5_p4 <= r1_b5_p4_d;
    r1_b6_p0 <= r1_b6_p0_d;
    r1_b6_p1 <= r1_b6_p1_d;
    r1_b6_p2 <= r1_b6_p2_d;
    r1_b6_p3 <= r1_b6_p3_d;
    r1_b6_p4 <= d31_t4;
    r1_b7_p0 <= r1_b7_p0_d;
    r1_b7_p1 <= r1_b7_p1_d;
    r1_b7_p2 <= r1_b7_p2_d;
    r1_b7_p3 <= r1_b7_p3_d;
  end

  wire r2_b0_p0_x0, r2_b0_p0_x1, r2_b0_p0_x2, r2_b0_p0_x3, r2_b0_p0_d, r2_b0_p1_x0, r2_b0_p1_x1,
    r2_b0_p1_x2, r2_b0_p1_x3, r2_b0_p1_d, r2_b0_p2_x0, r2_b0_p2_x1, r2_b0_p2_x2, r2_b0_p2_x3,
    r2_b0_p2_d, r2_b0_p3_x0, r2_b0_p3_x1, r2_b0_p3_x2, r2_b0_p3_x3, r2_b0_p3_d, r2_b0_p4_x0,
    r2_b0_p4_d, r2_b1_p0_x0, r2_b1_p0_x1, r2_b1_p0_x2, r2_b1_p0_x3, r2_b1_p0_d, r2_b1_p1_x0,
    r2_b1_p1_x1, r2_b1_p1_x2, r2_b1_p1_x3, r2_b1_p1_d, r2_b1_p2_x0, r2_b1_p2_x1, r2_b1_p2_x2,
    r2_b1_p2_x3, r2_b1_p2_d, r2_b1_p3_x0, r2_b1_p3_x1, r2_b1_p3_x2, r2_b1_p3_x3, r2_b1_p3_d,
    r2_b1_p4_x0, r2_b1_p4_x1, r2_b1_p4_x2, r2_b1_p4_d, r2_b2_p0_x0, r2_b2_p0_x1, r2_b2_p0_x2,
    r2_b2_p0_x3, r2_b2_p0_d, r2_b2_p1_x0, r2_b2_p1_x1, r2_b2_p1_x2, r2_b2_p1_x3, r2_b2_p1_d,
    r2_b2_p2_x0, r2_b2_p2_x1, r2_b2_p2_x2, r2_b2_p2_x3, r2_b2_p2_d, r2_b2_p3_x0, r2_b2_p3_x1,
    r2_b2_p3_x2, r2_b2_p3_x3, r2_b2_p3_d, r2_b2_p4_d, r2_b3_p0_x0, r2_b3_p0_x1, r2_b3_p0_x2,
    r2_b3_p0_x3, r2_b3_p0_d, r2_b3_p1_x0, r2_b3_p1_x1, r2_b3_p1_x2, r2_b3_p1_x3, r2_b3_p1_d,
    r2_b3_p2_x0, r2_b3_p2_x1, r2_b3_p2_x2, r2_b3_p2_x3, r2_b3_p2_d, r2_b3_p3_x0, r2_b3_p3_x1,
    r2_b3_p3_x2, r2_b3_p3_x3, r2_b3_p3_d, r2_b3_p4_x0, r2_b3_p4_x1, r2_b3_p4_d, r2_b4_p0_x0,
    r2_b4_p0_x1, r2_b4_p0_x2, r2_b4_p0_x3, r2_b4_p0_d, r2_b4_p1_x0, r2_b4_p1_x1, r2_b4_p1_x2,
    r2_b4_p1_x3, r2_b4_p1_d, r2_b4_p2_x0, r2_b4_p2_x1, r2_b4_p2_x2, r2_b4_p2_x3, r2_b4_p2_d,
    r2_b4_p3_x0, r2_b4_p3_x1, r2_b4_p3_x2, r2_b4_p3_x3, r2_b4_p3_d, r2_b4_p4_x0, r2_b4_p4_d,
    r2_b5_p0_x0, r2_b5_p0_x1, r2_b5_p0_x2, r2_b5_p0_x3, r2_b5_p0_d, r2_b5_p1_x0, r2_b5_p1_x1,
    r2_b5_p1_x2, r2_b5_p1_x3, r2_b5_p1_d, r2_b5_p2_x0, r2_b5_p2_x1, r2_b5_p2_x2, r2_b5_p2_x3,
    r2_b5_p2_d, r2_b5_p3_x0, r2_b5_p3_x1, r2_b5_p3_x2, r2_b5_p3_x3, r2_b5_p3_d, r2_b5_p4_x0,
    r2_b5_p4_d, r2_b6_p0_x0, r2_b6_p0_x1, r2_b6_p0_x2, r2_b6_p0_x3, r2_b6_p0_d, r2_b6_p1_x0,
    r2_b6_p1_x1, r2_b6_p1_x2, r2_b6_p1_x3, r2_b6_p1_d, r2_b6_p2_x0, r2_b6_p2_x1, r2_b6_p2_x2,
    r2_b6_p2_x3, r2_b6_p2_d, r2_b6_p3_x0, r2_b6_p3_x1, r2_b6_p3_x2, r2_b6_p3_x3, r2_b6_p3_d,
    r2_b6_p4_d, r2_b7_p0_x0, r2_b7_p0_x1, r2_b7_p0_x2, r2_b7_p0_x3, r2_b7_p0_d, r2_b7_p1_x0,
    r2_b7_p1_x1, r2_b7_p1_x2, r2_b7_p1_x3, r2_b7_p1_d, r2_b7_p2_x0, r2_b7_p2_x1, r2_b7_p2_x2,
    r2_b7_p2_x3, r2_b7_p2_d, r2_b7_p3_x0, r2_b7_p3_x1, r2_b7_p3_x2, r2_b7_p3_x3, r2_b7_p3_d,
    r2_b7_p4_x0, r2_b7_p4_d;
  xor (r2_b0_p0_x0, d0_t1, d0_t3, d0_t1567, d1_t5);
  xor (r2_b0_p0_x1, d1_t0146, d2_t1, d2_t1347, d3_t2);
  xor (r2_b0_p0_x2, d3_t0456, d3_t235, d4_t2, d4_t3);
  xor (r2_b0_p0_x3, d4_t1357, d5_t1237, d6_t0246, d6_t0567);
  xor (r2_b0_p0_d, r2_b0_p0_x0, r2_b0_p0_x1, r2_b0_p0_x2, r2_b0_p0_x3);
  xor (r2_b0_p1_x0, d7_t2347, d7_t456, d8_t1567, d9_t6);
  xor (r2_b0_p1_x1, d9_t1245, d10_t1246, d10_t037, d11_t2);
  xor (r2_b0_p1_x2, d11_t7, d11_t0235, d12_t1367, d13_t2456);
  xor (r2_b0_p1_x3, d13_t1257, d14_t3, d14_t0127, d15_t0);
  xor (r2_b0_p1_d, r2_b0_p1_x0, r2_b0_p1_x1, r2_b0_p1_x2, r2_b0_p1_x3);
  xor (r2_b0_p2_x0, d15_t2, d16_t6, d16_t0247, d17_t3456);
  xor (r2_b0_p2_x1, d17_t0245, d18_t0236, d18_t2457, d19_t4);
  xor (r2_b0_p2_x2, d19_t1237, d20_t0346, d20_t167, d21_t3);
  xor (r2_b0_p2_x3, d21_t124, d22_t0, d22_t1, d22_t5);
  xor (r2_b0_p2_d, r2_b0_p2_x0, r2_b0_p2_x1, r2_b0_p2_x2, r2_b0_p2_x3);
  xor (r2_b0_p3_x0, d23_t0, d23_t2467, d23_t1235, d24_t1);
  xor (r2_b0_p3_x1, d24_t2345, d25_t2, d25_t5, d25_t0157);
  xor (r2_b0_p3_x2, d26_t2, d26_t1234, d27_t7, d27_t0124);
  xor (r2_b0_p3_x3, d28_t0, d28_t2, d29_t3, d29_t0147);
  xor (r2_b0_p3_d, r2_b0_p3_x0, r2_b0_p3_x1, r2_b0_p3_x2, r2_b0_p3_x3);
  xor (r2_b0_p4_x0, d30_t1, d30_t2367, d30_t3456, d31_t6);
  xor (r2_b0_p4_d, d31_t2345, r2_b0_p4_x0);
  xor (r2_b1_p0_x0, d0_t5, d0_t4567, d1_t1, d1_t5);
  xor (r2_b1_p0_x1, d1_t0267, d2_t4, d2_t5, d3_t3);
  xor (r2_b1_p0_x2, d3_t0456, d3_t1367, d4_t2, d4_t047);
  xor (r2_b1_p0_x3, d4_t3467, d5_t0, d5_t0234, d6_t3);
  xor (r2_b1_p0_d, r2_b1_p0_x0, r2_b1_p0_x1, r2_b1_p0_x2, r2_b1_p0_x3);
  xor (r2_b1_p1_x0, d6_t5, d6_t6, d7_t3, d7_t0467);
  xor (r2_b1_p1_x1, d8_t3, d8_t2367, d9_t5, d9_t2367);
  xor (r2_b1_p1_x2, d10_t1, d10_t2, d10_t3457, d11_t3);
  xor (r2_b1_p1_x3, d11_t1346, d12_t0, d12_t3, d12_t2347);
  xor (r2_b1_p1_d, r2_b1_p1_x0, r2_b1_p1_x1, r2_b1_p1_x2, r2_b1_p1_x3);
  xor (r2_b1_p2_x0, d13_t1, d13_t1257, d14_t1, d14_t6);
  xor (r2_b1_p2_x1, d14_t2346, d15_t0, d15_t1, d15_t3);
  xor (r2_b1_p2_x2, d16_t3, d16_t6, d16_t1567, d17_t2);
  xor (r2_b1_p2_x3, d17_t7, d17_t1234, d18_t6, d18_t1457);
  xor (r2_b1_p2_d, r2_b1_p2_x0, r2_b1_p2_x1, r2_b1_p2_x2, r2_b1_p2_x3);
  xor (r2_b1_p3_x0, d19_t034, d19_t025, d20_t0, d20_t1245);
  xor (r2_b1_p3_x1, d21_t256, d21_t0346, d22_t0247, d22_t1467);
  xor (r2_b1_p3_x2, d23_t3, d23_t0246, d23_t1357, d24_t0);
  xor (r2_b1_p3_x3, d24_t6, d24_t2345, d25_t2, d25_t6);
  xor (r2_b1_p3_d, r2_b1_p3_x0, r2_b1_p3_x1, r2_b1_p3_x2, r2_b1_p3_x3);
  xor (r2_b1_p4_x0, d25_t0136, d26_t0, d26_t0245, d27_t0);
  xor (r2_b1_p4_x1, d27_t1235, d28_t013, d29_t3, d29_t0456);
  xor (r2_b1_p4_x2, d29_t1236, d30_t0, d30_t2356, d31_t3);
  xor (r2_b1_p4_d, d31_t4567, r2_b1_p4_x0, r2_b1_p4_x1, r2_b1_p4_x2);
  xor (r2_b2_p0_x0, d0_t0256, d0_t235, d1_t5, d1_t2347);
  xor (r2_b2_p0_x1, d2_t3, d2_t4567, d3_t2, d3_t0124);
  xor (r2_b2_p0_x2, d3_t235, d4_t2345, d5_t5, d5_t1247);
  xor (r2_b2_p0_x3, d6_t0256, d7_t0, d7_t1237, d7_t0467);
  xor (r2_b2_p0_d, r2_b2_p0_x0, r2_b2_p0_x1, r2_b2_p0_x2, r2_b2_p0_x3);
  xor (r2_b2_p1_x0, d8_t3, d8_t7, d8_t1567, d9_t0347);
  xor (r2_b2_p1_x1, d9_t1245, d10_t0157, d11_t2, d11_t3);
  xor (r2_b2_p1_x2, d12_t5, d12_t6, d12_t7, d13_t7);
  xor (r2_b2_p1_x3, d13_t134, d14_t1457, d15_t2, d15_t0124);
  xor (r2_b2_p1_d, r2_b2_p1_x0, r2_b2_p1_x1, r2_b2_p1_x2, r2_b2_p1_x3);
  xor (r2_b2_p2_x0, d16_t7, d17_t3456, d18_t4, d18_t6);
  xor (r2_b2_p2_x1, d18_t0236, d19_t0167, d19_t025, d20_t0);
  xor (r2_b2_p2_x2, d20_t1245, d20_t167, d21_t256, d22_t3);
  xor (r2_b2_p2_x3, d22_t0257, d23_t2, d23_t4, d24_t2);
  xor (r2_b2_p2_d, r2_b2_p2_x0, r2_b2_p2_x1, r2_b2_p2_x2, r2_b2_p2_x3);
  xor (r2_b2_p3_x0, d24_t6, d24_t7, d25_t0, d25_t0347);
  xor (r2_b2_p3_x1, d26_t1, d26_t0456, d27_t3, d27_t6);
  xor (r2_b2_p3_x2, d27_t7, d28_t0, d28_t1, d28_t4);
  xor (r2_b2_p3_x3, d29_t2, d29_t7, d29_t0456, d30_t2356);
  xor (r2_b2_p3_d, r2_b2_p3_x0, r2_b2_p3_x1, r2_b2_p3_x2, r2_b2_p3_x3);
  xor (r2_b2_p4_d, d31_t2, d31_t3, d31_t7);
  xor (r2_b3_p0_x0, d0_t0, d0_t6, d0_t1345, d1_t1);
  xor (r2_b3_p0_x1, d1_t3, d2_t5, d2_t36, d3_t1);
  xor (r2_b3_p0_x2, d3_t2, d3_t5, d4_t1, d4_t2);
  xor (r2_b3_p0_x3, d4_t3467, d5_t0125, d5_t267, d6_t3);
  xor (r2_b3_p0_d, r2_b3_p0_x0, r2_b3_p0_x1, r2_b3_p0_x2, r2_b3_p0_x3);
  xor (r2_b3_p1_x0, d6_t1247, d6_t0567, d7_t7, d7_t0467);
  xor (r2_b3_p1_x1, d8_t3457, d8_t1237, d9_t3, d9_t5);
  xor (r2_b3_p1_x2, d10_t4, d10_t037, d11_t0457, d12_t013);
  xor (r2_b3_p1_x3, d13_t0, d13_t6, d13_t1257, d14_t3);
  xor (r2_b3_p1_d, r2_b3_p1_x0, r2_b3_p1_x1, r2_b3_p1_x2, r2_b3_p1_x3);
  xor (r2_b3_p2_x0, d14_t7, d14_t0156, d15_t1, d15_t5);
  xor (r2_b3_p2_x1, d16_t237, d16_t346, d17_t3, d17_t1357);
  xor (r2_b3_p2_x2, d17_t1234, d18_t0167, d19_t4, d19_t7);
  xor (r2_b3_p2_x3, d19_t0167, d20_t3, d20_t5, d20_t0346);
  xor (r2_b3_p2_d, r2_b3_p2_x0, r2_b3_p2_x1, r2_b3_p2_x2, r2_b3_p2_x3);
  xor (r2_b3_p3_x0, d21_t1456, d21_t0257, d22_t2, d22_t5);
  xor (r2_b3_p3_x1, d22_t2346, d23_t1, d23_t2, d23_t2467);
  xor (r2_b3_p3_x2, d24_t0157, d24_t024, d25_t2, d25_t4);
  xor (r2_b3_p3_x3, d25_t0157, d26_t1, d26_t0245, d26_t1367);
  xor (r2_b3_p3_d, r2_b3_p3_x0, r2_b3_p3_x1, r2_b3_p3_x2, r2_b3_p3_x3);
  xor (r2_b3_p4_x0, d27_t4, d27_t0124, d28_t1, d28_t5);
  xor (r2_b3_p4_x1, d29_t0456, d30_t1, d30_t2356, d31_t1);
  xor (r2_b3_p4_d, d31_t6, d31_t0125, r2_b3_p4_x0, r2_b3_p4_x1);
  xor (r2_b4_p0_x0, d0_t2, d0_t5, d0_t1345, d1_t3);
  xor (r2_b4_p0_x1, d1_t0257, d1_t1367, d2_t0, d2_t36);
  xor (r2_b4_p0_x2, d3_t1, d3_t0124, d4_t3, d4_t14);
  xor (r2_b4_p0_x3, d5_t3, d5_t6, d6_t1357, d6_t0567);
  xor (r2_b4_p0_d, r2_b4_p0_x0, r2_b4_p0_x1, r2_b4_p0_x2, r2_b4_p0_x3);
  xor (r2_b4_p1_x0, d7_t5, d7_t1237, d7_t567, d8_t1237);
  xor (r2_b4_p1_x1, d9_t1245, d9_t04, d10_t2, d10_t6);
  xor (r2_b4_p1_x2, d10_t0357, d11_t1367, d12_t6, d12_t2347);
  xor (r2_b4_p1_x3, d13_t0267, d13_t3467, d14_t2, d14_t2346);
  xor (r2_b4_p1_d, r2_b4_p1_x0, r2_b4_p1_x1, r2_b4_p1_x2, r2_b4_p1_x3);
  xor (r2_b4_p2_x0, d15_t6, d16_t0, d16_t2, d16_t5);
  xor (r2_b4_p2_x1, d16_t346, d17_t0, d17_t0245, d18_t3);
  xor (r2_b4_p2_x2, d18_t0167, d18_t2457, d19_t5, d19_t034);
  xor (r2_b4_p2_x3, d20_t5, d20_t0346, d21_t0347, d21_t35);
  xor (r2_b4_p2_d, r2_b4_p2_x0, r2_b4_p2_x1, r2_b4_p2_x2, r2_b4_p2_x3);
  xor (r2_b4_p3_x0, d22_t1467, d23_t2467, d23_t0137, d24_t0);
  xor (r2_b4_p3_x1, d24_t146, d25_t0157, d25_t0136, d26_t1);
  xor (r2_b4_p3_x2, d26_t5, d26_t0167, d27_t1, d27_t4);
  xor (r2_b4_p3_x3, d27_t0137, d28_t6, d29_t3, d29_t0456);
  xor (r2_b4_p3_d, r2_b4_p3_x0, r2_b4_p3_x1, r2_b4_p3_x2, r2_b4_p3_x3);
  xor (r2_b4_p4_x0, d30_t4, d30_t1467, d30_t0357, d31_t4);
  xor (r2_b4_p4_d, d31_t7, d31_t0125, r2_b4_p4_x0);
  xor (r2_b5_p0_x0, d0_t0, d0_t4, d0_t235, d1_t2);
  xor (r2_b5_p0_x1, d1_t1367, d2_t1245, d2_t0257, d3_t4);
  xor (r2_b5_p0_x2, d3_t0124, d3_t235, d4_t3, d4_t2345);
  xor (r2_b5_p0_x3, d5_t0, d5_t4, d5_t7, d6_t1247);
  xor (r2_b5_p0_d, r2_b5_p0_x0, r2_b5_p0_x1, r2_b5_p0_x2, r2_b5_p0_x3);
  xor (r2_b5_p1_x0, d7_t0, d7_t2347, d8_t0, d8_t1237);
  xor (r2_b5_p1_x1, d8_t0147, d9_t1236, d10_t2, d10_t1246);
  xor (r2_b5_p1_x2, d10_t037, d11_t0247, d12_t7, d12_t2347);
  xor (r2_b5_p1_x3, d12_t0257, d13_t5, d13_t134, d14_t0457);
  xor (r2_b5_p1_d, r2_b5_p1_x0, r2_b5_p1_x1, r2_b5_p1_x2, r2_b5_p1_x3);
  xor (r2_b5_p2_x0, d15_t7, d16_t3, d16_t4, d16_t1567);
  xor (r2_b5_p2_x1, d17_t1357, d17_t0167, d18_t1457, d18_t0236);
  xor (r2_b5_p2_x2, d19_t3, d19_t0167, d19_t3457, d20_t0);
  xor (r2_b5_p2_x3, d20_t4, d20_t5, d20_t167, d21_t1267);
  xor (r2_b5_p2_d, r2_b5_p2_x0, r2_b5_p2_x1, r2_b5_p2_x2, r2_b5_p2_x3);
  xor (r2_b5_p3_x0, d21_t0257, d22_t0, d22_t0257, d23_t1);
  xor (r2_b5_p3_x1, d23_t1357, d23_t0124, d24_t2, d24_t0157);
  xor (r2_b5_p3_x2, d25_t2, d25_t2467, d26_t0167, d27_t6);
  xor (r2_b5_p3_x3, d27_t1456, d28_t7, d29_t1, d29_t7);
  xor (r2_b5_p3_d, r2_b5_p3_x0, r2_b5_p3_x1, r2_b5_p3_x2, r2_b5_p3_x3);
  xor (r2_b5_p4_x0, d29_t0456, d30_t2, d30_t1467, d31_t3);
  xor (r2_b5_p4_d, d31_t6, d31_t0125, r2_b5_p4_x0);
  xor (r2_b6_p0_x0, d0_t6, d0_t1345, d1_t2347, d2_t4);
  xor (r2_b6_p0_x1, d2_t1245, d3_t0, d3_t6, d3_t0124);
  xor (r2_b6_p0_x2, d4_t0246, d4_t2345, d5_t2, d5_t0125);
  xor (r2_b6_p0_x3, d6_t2367, d6_t0567, d7_t0156, d7_t567);
  xor (r2_b6_p0_d, r2_b6_p0_x0, r2_b6_p0_x1, r2_b6_p0_x2, r2_b6_p0_x3);
  xor (r2_b6_p1_x0, d7_t3457, d8_t7, d8_t3457, d9_t2);
  xor (r2_b6_p1_x1, d9_t0347, d10_t2, d10_t4, d10_t0157);
  xor (r2_b6_p1_x2, d11_t135, d12_t2, d12_t5, d12_t1246);
  xor (r2_b6_p1_x3, d13_t2456, d14_t0156, d15_t0, d16_t1567);
  xor (r2_b6_p1_d, r2_b6_p1_x0, r2_b6_p1_x1, r2_b6_p1_x2, r2_b6_p1_x3);
  xor (r2_b6_p2_x0, d16_t0124, d17_t4, d17_t0167, d18_t0);
  xor (r2_b6_p2_x1, d18_t1457, d18_t0236, d19_t0, d19_t0167);
  xor (r2_b6_p2_x2, d19_t025, d20_t2, d20_t5, d20_t167);
  xor (r2_b6_p2_x3, d21_t0, d21_t1267, d22_t3, d22_t6);
  xor (r2_b6_p2_d, r2_b6_p2_x0, r2_b6_p2_x1, r2_b6_p2_x2, r2_b6_p2_x3);
  xor (r2_b6_p3_x0, d23_t1357, d23_t2467, d24_t3, d24_t024);
  xor (r2_b6_p3_x1, d24_t146, d25_t1, d25_t0157, d26_t127);
  xor (r2_b6_p3_x2, d27_t0124, d27_t1456, d28_t0, d29_t0);
  xor (r2_b6_p3_x3, d29_t0456, d29_t1247, d30_t2, d30_t0357);
  xor (r2_b6_p3_d, r2_b6_p3_x0, r2_b6_p3_x1, r2_b6_p3_x2, r2_b6_p3_x3);
  xor (r2_b6_p4_d, d31_t3, d31_t4567, d31_t0125);
  xor (r2_b7_p0_x0, d0_t2, d0_t4567, d1_t0257, d1_t2347);
  xor (r2_b7_p0_x1, d2_t2, d2_t36, d3_t7, d3_t235);
  xor (r2_b7_p0_x2, d4_t1, d4_t6, d4_t047, d5_t5);
  xor (r2_b7_p0_x3, d5_t6, d5_t0125, d6_t1247, d6_t2367);
  xor (r2_b7_p0_d, r2_b7_p0_x0, r2_b7_p0_x1, r2_b7_p0_x2, r2_b7_p0_x3);
  xor (r2_b7_p1_x0, d7_t1, d7_t2, d7_t456, d8_t1567);
  xor (r2_b7_p1_x1, d8_t0147, d9_t2, d9_t1235, d9_t04);
  xor (r2_b7_p1_x2, d10_t2, d10_t5, d10_t0136, d11_t246);
  xor (r2_b7_p1_x3, d12_t6, d12_t0257, d13_t3, d13_t0567);
  xor (r2_b7_p1_d, r2_b7_p1_x0, r2_b7_p1_x1, r2_b7_p1_x2, r2_b7_p1_x3);
  xor (r2_b7_p2_x0, d14_t6, d14_t0127, d15_t1, d16_t3);
  xor (r2_b7_p2_x1, d16_t1567, d17_t2, d17_t3, d17_t1357);
  xor (r2_b7_p2_x2, d18_t1357, d18_t1246, d19_t0, d19_t6);
  xor (r2_b7_p2_x3, d19_t1237, d20_t6, d20_t0237, d21_t0347);
  xor (r2_b7_p2_d, r2_b7_p2_x0, r2_b7_p2_x1, r2_b7_p2_x2, r2_b7_p2_x3);
  xor (r2_b7_p3_x0, d21_t124, d22_t2, d22_t0247, d23_t1);
  xor (r2_b7_p3_x1, d23_t0246, d23_t1357, d24_t2345, d24_t0157);
  xor (r2_b7_p3_x2, d25_t3, d25_t0136, d26_t1, d26_t0123);
  xor (r2_b7_p3_x3, d27_t6, d27_t0137, d28_t1, d29_t3);
  xor (r2_b7_p3_d, r2_b7_p3_x0, r2_b7_p3_x1, r2_b7_p3_x2, r2_b7_p3_x3);
  xor (r2_b7_p4_x0, d29_t0267, d30_t3, d30_t0146, d31_t1);
  xor (r2_b7_p4_d, d31_t7, d31_t2345, r2_b7_p4_x0);

  reg r2_b0_p0, r2_b0_p1, r2_b0_p2, r2_b0_p3, r2_b0_p4, r2_b1_p0, r2_b1_p1, r2_b1_p2, r2_b1_p3,
    r2_b1_p4, r2_b2_p0, r2_b2_p1, r2_b2_p2, r2_b2_p3, r2_b2_p4, r2_b3_p0, r2_b3_p1, r2_b3_p2,
    r2_b3_p3, r2_b3_p4, r2_b4_p0, r2_b4_p1, r2_b4_p2, r2_b4_p3, r2_b4_p4, r2_b5_p0, r2_b5_p1,
    r2_b5_p2, r2_b5_p3, r2_b5_p4, r2_b6_p0, r2_b6_p1, r2_b6_p2, r2_b6_p3, r2_b6_p4, r2_b7_p0,
    r2_b7_p1, r2_b7_p2, r2_b7_p3, r2_b7_p4;
  always @(posedge clk) if (enable) begin
    r2_b0_p0 <= r2_b0_p0_d;
    r2_b0_p1 <= r2_b0_p1_d;
    r2_b0_p2 <= r2_b0_p2_d;
    r2_b0_p3 <= r2_b0_p3_d;
    r2_b0_p4 <= r2_b0_p4_d;
    r2_b1_p0 <= r2_b1_p0_d;
    r2_b1_p1 <= r2_b1_p1_d;
    r2_b1_p2 <= r2_b1_p2_d;
    r2_b1_p3 <= r2_b1_p3_d;
    r2_b1_p4 <= r2_b1_p4_d;
    r2_b2_p0 <= r2_b2_p0_d;
    r2_b2_p1 <= r2_b2_p1_d;
    r2_b2_p2 <= r2_b2_p2_d;
    r2_b2_p3 <= r2_b2_p3_d;
    r2_b2_p4 <= r2_b2_p4_d;
    r2_b3_p0 <= r2_b3_p0_d;
    r2_b3_p1 <= r2_b3_p1_d;
    r2_b3_p2 <= r2_b3_p2_d;
    r2_b3_p3 <= r2_b3_p3_d;
    r2_b3_p4 <= r2_b3_p4_d;
    r2_b4_p0 <= r2_b4_p0_d;
    r2_b4_p1 <= r2_b4_p1_d;
    r2_b4_p2 <= r2_b4_p2_d;
    r2_b4_p3 <= r2_b4_p3_d;
    r2_b4_p4 <= r2_b4_p4_d;
    r2_b5_p0 <= r2_b5_p0_d;
    r2_b5_p1 <= r2_b5_p1_d;
    r2_b5_p2 <= r2_b5_p2_d;
    r2_b5_p3 <= r2_b5_p3_d;
    r2_b5_p4 <= r2_b5_p4_d;
    r2_b6_p0 <= r2_b6_p0_d;
    r2_b6_p1 <= r2_b6_p1_d;
    r2_b6_p2 <= r2_b6_p2_d;
    r2_b6_p3 <= r2_b6_p3_d;
    r2_b6_p4 <= r2_b6_p4_d;
    r2_b7_p0 <= r2_b7_p0_d;
    r2_b7_p1 <= r2_b7_p1_d;
    r2_b7_p2 <= r2_b7_p2_d;
    r2_b7_p3 <= r2_b7_p3_d;
    r2_b7_p4 <= r2_b7_p4_d;
  end

  wire r3_b0_p0_x0, r3_b0_p0_x1, r3_b0_p0_x2, r3_b0_p0_x3, r3_b0_p0_d, r3_b0_p1_x0, r3_b0_p1_x1,
    r3_b0_p1_x2, r3_b0_p1_x3, r3_b0_p1_d, r3_b0_p2_x0, r3_b0_p2_x1, r3_b0_p2_x2, r3_b0_p2_x3,
    r3_b0_p2_d, r3_b0_p3_x0, r3_b0_p3_x1, r3_b0_p3_x2, r3_b0_p3_x3, r3_b0_p3_d, r3_b0_p4_x0,
    r3_b0_p4_d, r3_b1_p0_x0, r3_b1_p0_x1, r3_b1_p0_x2, r3_b1_p0_x3, r3_b1_p0_d, r3_b1_p1_x0,
    r3_b1_p1_x1, r3_b1_p1_x2, r3_b1_p1_x3, r3_b1_p1_d, r3_b1_p2_x0, r3_b1_p2_x1, r3_b1_p2_x2,
    r3_b1_p2_x3, r3_b1_p2_d, r3_b1_p3_x0, r3_b1_p3_x1, r3_b1_p3_x2, r3_b1_p3_x3, r3_b1_p3_d,
    r3_b1_p4_x0, r3_b1_p4_d, r3_b2_p0_x0, r3_b2_p0_x1, r3_b2_p0_x2, r3_b2_p0_x3, r3_b2_p0_d,
    r3_b2_p1_x0, r3_b2_p1_x1, r3_b2_p1_x2, r3_b2_p1_x3, r3_b2_p1_d, r3_b2_p2_x0, r3_b2_p2_x1,
    r3_b2_p2_x2, r3_b2_p2_x3, r3_b2_p2_d, r3_b2_p3_x0, r3_b2_p3_x1, r3_b2_p3_x2, r3_b2_p3_x3,
    r3_b2_p3_d, r3_b2_p4_x0, r3_b2_p4_d, r3_b3_p0_x0, r3_b3_p0_x1, r3_b3_p0_x2, r3_b3_p0_x3,
    r3_b3_p0_d, r3_b3_p1_x0, r3_b3_p1_x1, r3_b3_p1_x2, r3_b3_p1_x3, r3_b3_p1_d, r3_b3_p2_x0,
    r3_b3_p2_x1, r3_b3_p2_x2, r3_b3_p2_x3, r3_b3_p2_d, r3_b3_p3_x0, r3_b3_p3_x1, r3_b3_p3_x2,
    r3_b3_p3_x3, r3_b3_p3_d, r3_b4_p0_x0, r3_b4_p0_x1, r3_b4_p0_x2, r3_b4_p0_x3, r3_b4_p0_d,
    r3_b4_p1_x0, r3_b4_p1_x1, r3_b4_p1_x2, r3_b4_p1_x3, r3_b4_p1_d, r3_b4_p2_x0, r3_b4_p2_x1,
    r3_b4_p2_x2, r3_b4_p2_x3, r3_b4_p2_d, r3_b4_p3_x0, r3_b4_p3_x1, r3_b4_p3_x2, r3_b4_p3_x3,
    r3_b4_p3_d, r3_b4_p4_x0, r3_b4_p4_d, r3_b5_p0_x0, r3_b5_p0_x1, r3_b5_p0_x2, r3_b5_p0_x3,
    r3_b5_p0_d, r3_b5_p1_x0, r3_b5_p1_x1, r3_b5_p1_x2, r3_b5_p1_x3, r3_b5_p1_d, r3_b5_p2_x0,
    r3_b5_p2_x1, r3_b5_p2_x2, r3_b5_p2_x3, r3_b5_p2_d, r3_b5_p3_x0, r3_b5_p3_x1, r3_b5_p3_x2,
    r3_b5_p3_x3, r3_b5_p3_d, r3_b5_p4_x0, r3_b5_p4_x1, r3_b5_p4_d, r3_b6_p0_x0, r3_b6_p0_x1,
    r3_b6_p0_x2, r3_b6_p0_x3, r3_b6_p0_d, r3_b6_p1_x0, r3_b6_p1_x1, r3_b6_p1_x2, r3_b6_p1_x3,
    r3_b6_p1_d, r3_b6_p2_x0, r3_b6_p2_x1, r3_b6_p2_x2, r3_b6_p2_x3, r3_b6_p2_d, r3_b6_p3_x0,
    r3_b6_p3_x1, r3_b6_p3_x2, r3_b6_p3_x3, r3_b6_p3_d, r3_b7_p0_x0, r3_b7_p0_x1, r3_b7_p0_x2,
    r3_b7_p0_x3, r3_b7_p0_d, r3_b7_p1_x0, r3_b7_p1_x1, r3_b7_p1_x2, r3_b7_p1_x3, r3_b7_p1_d,
    r3_b7_p2_x0, r3_b7_p2_x1, r3_b7_p2_x2, r3_b7_p2_x3, r3_b7_p2_d, r3_b7_p3_x0, r3_b7_p3_x1,
    r3_b7_p3_x2, r3_b7_p3_x3, r3_b7_p3_d, r3_b7_p4_x0, r3_b7_p4_x1, r3_b7_p4_x2, r3_b7_p4_d;
  xor (r3_b0_p0_x0, d0_t4, d0_t1345, d1_t1, d1_t0257);
  xor (r3_b0_p0_x1, d1_t1367, d2_t0, d2_t7, d2_t1347);
  xor (r3_b0_p0_x2, d3_t0, d4_t0, d4_t0246, d5_t1);
  xor (r3_b0_p0_x3, d5_t5, d5_t1237, d6_t2, d6_t1357);
  xor (r3_b0_p0_d, r3_b0_p0_x0, r3_b0_p0_x1, r3_b0_p0_x2, r3_b0_p0_x3);
  xor (r3_b0_p1_x0, d7_t1237, d8_t0, d8_t3457, d8_t1237);
  xor (r3_b0_p1_x1, d9_t2367, d9_t04, d10_t037, d11_t135);
  xor (r3_b0_p1_x2, d12_t2, d12_t3, d12_t5, d13_t0567);
  xor (r3_b0_p1_x3, d13_t0237, d14_t0, d14_t2, d14_t1457);
  xor (r3_b0_p1_d, r3_b0_p1_x0, r3_b0_p1_x1, r3_b0_p1_x2, r3_b0_p1_x3);
  xor (r3_b0_p2_x0, d15_t0, d15_t5, d15_t0124, d16_t5);
  xor (r3_b0_p2_x1, d16_t0124, d17_t6, d17_t1357, d18_t6);
  xor (r3_b0_p2_x2, d18_t7, d18_t0236, d19_t4, d19_t025);
  xor (r3_b0_p2_x3, d20_t1245, d20_t0237, d21_t0, d21_t256);
  xor (r3_b0_p2_d, r3_b0_p2_x0, r3_b0_p2_x1, r3_b0_p2_x2, r3_b0_p2_x3);
  xor (r3_b0_p3_x0, d22_t3, d23_t3, d23_t0246, d24_t1);
  xor (r3_b0_p3_x1, d24_t7, d25_t0, d25_t0157, d26_t4);
  xor (r3_b0_p3_x2, d26_t5, d26_t1367, d27_t2, d27_t1235);
  xor (r3_b0_p3_x3, d28_t1, d28_t4, d29_t3, d29_t0456);
  xor (r3_b0_p3_d, r3_b0_p3_x0, r3_b0_p3_x1, r3_b0_p3_x2, r3_b0_p3_x3);
  xor (r3_b0_p4_x0, d29_t1247, d30_t0, d30_t1, d30_t2356);
  xor (r3_b0_p4_d, d31_t267, r3_b0_p4_x0);
  xor (r3_b1_p0_x0, d0_t2, d0_t4, d0_t6, d1_t4);
  xor (r3_b1_p0_x1, d1_t1367, d2_t1245, d3_t1, d4_t0);
  xor (r3_b1_p0_x2, d4_t1, d4_t1357, d5_t2, d5_t6);
  xor (r3_b1_p0_x3, d5_t0234, d6_t0, d6_t3, d6_t0246);
  xor (r3_b1_p0_d, r3_b1_p0_x0, r3_b1_p0_x1, r3_b1_p0_x2, r3_b1_p0_x3);
  xor (r3_b1_p1_x0, d7_t7, d7_t2347, d8_t1, d8_t1567);
  xor (r3_b1_p1_x1, d8_t1237, d9_t04, d9_t1357, d10_t1);
  xor (r3_b1_p1_x2, d10_t4, d11_t246, d12_t3, d12_t4);
  xor (r3_b1_p1_x3, d12_t6, d13_t3467, d14_t2, d14_t3);
  xor (r3_b1_p1_d, r3_b1_p1_x0, r3_b1_p1_x1, r3_b1_p1_x2, r3_b1_p1_x3);
  xor (r3_b1_p2_x0, d14_t0156, d15_t2356, d16_t1567, d16_t237);
  xor (r3_b1_p2_x1, d17_t0, d17_t2467, d18_t0236, d18_t1246);
  xor (r3_b1_p2_x2, d19_t4, d19_t0167, d19_t3457, d20_t0);
  xor (r3_b1_p2_x3, d20_t6, d20_t1245, d21_t0, d21_t1367);
  xor (r3_b1_p2_d, r3_b1_p2_x0, r3_b1_p2_x1, r3_b1_p2_x2, r3_b1_p2_x3);
  xor (r3_b1_p3_x0, d22_t0, d22_t4, d23_t4, d23_t1357);
  xor (r3_b1_p3_x1, d24_t2, d25_t2, d25_t6, d26_t1);
  xor (r3_b1_p3_x2, d26_t0456, d26_t127, d27_t0, d27_t0246);
  xor (r3_b1_p3_x3, d28_t7, d28_t0257, d29_t3, d29_t6);
  xor (r3_b1_p3_d, r3_b1_p3_x0, r3_b1_p3_x1, r3_b1_p3_x2, r3_b1_p3_x3);
  xor (r3_b1_p4_x0, d29_t1247, d30_t6, d30_t2367, d30_t0146);
  xor (r3_b1_p4_d, d31_t3, d31_t7, r3_b1_p4_x0);
  xor (r3_b2_p0_x0, d0_t0, d0_t1, d0_t7, d1_t0146);
  xor (r3_b2_p0_x1, d1_t0137, d2_t0, d2_t6, d2_t1245);
  xor (r3_b2_p0_x2, d3_t2, d4_t1, d4_t2, d5_t1);
  xor (r3_b2_p0_x3, d5_t0234, d6_t7, d6_t1247, d7_t2);
  xor (r3_b2_p0_d, r3_b2_p0_x0, r3_b2_p0_x1, r3_b2_p0_x2, r3_b2_p0_x3);
  xor (r3_b2_p1_x0, d7_t0156, d7_t0467, d8_t3, d8_t1567);
  xor (r3_b2_p1_x1, d9_t1357, d10_t0, d10_t2, d10_t0357);
  xor (r3_b2_p1_x2, d11_t0, d11_t1, d11_t7, d12_t0);
  xor (r3_b2_p1_x3, d12_t2347, d13_t2, d13_t3467, d14_t3);
  xor (r3_b2_p1_d, r3_b2_p1_x0, r3_b2_p1_x1, r3_b2_p1_x2, r3_b2_p1_x3);
  xor (r3_b2_p2_x0, d14_t5, d14_t6, d15_t1, d15_t2);
  xor (r3_b2_p2_x1, d15_t3567, d16_t3, d16_t1567, d17_t6);
  xor (r3_b2_p2_x2, d18_t0167, d18_t3456, d19_t5, d19_t0167);
  xor (r3_b2_p2_x3, d20_t3467, d20_t0237, d21_t7, d21_t1456);
  xor (r3_b2_p2_d, r3_b2_p2_x0, r3_b2_p2_x1, r3_b2_p2_x2, r3_b2_p2_x3);
  xor (r3_b2_p3_x0, d22_t135, d23_t3, d23_t5, d24_t3);
  xor (r3_b2_p3_x1, d24_t5, d24_t0157, d25_t3, d25_t7);
  xor (r3_b2_p3_x2, d25_t0157, d26_t4, d27_t3, d27_t0137);
  xor (r3_b2_p3_x3, d28_t0, d28_t1, d28_t1346, d29_t0267);
  xor (r3_b2_p3_d, r3_b2_p3_x0, r3_b2_p3_x1, r3_b2_p3_x2, r3_b2_p3_x3);
  xor (r3_b2_p4_x0, d29_t1247, d30_t0357, d30_t3456, d31_t4);
  xor (r3_b2_p4_d, d31_t267, r3_b2_p4_x0);
  xor (r3_b3_p0_x0, d0_t235, d1_t0, d1_t6, d1_t2347);
  xor (r3_b3_p0_x1, d2_t0, d2_t2, d2_t4567, d3_t3);
  xor (r3_b3_p0_x2, d4_t7, d4_t3467, d5_t0234, d5_t1237);
  xor (r3_b3_p0_x3, d6_t1, d6_t7, d7_t7, d7_t0156);
  xor (r3_b3_p0_d, r3_b3_p0_x0, r3_b3_p0_x1, r3_b3_p0_x2, r3_b3_p0_x3);
  xor (r3_b3_p1_x0, d8_t1567, d9_t3, d9_t7, d10_t2);
  xor (r3_b3_p1_x1, d10_t2467, d11_t0, d11_t0235, d12_t0);
  xor (r3_b3_p1_x2, d12_t6, d12_t1246, d13_t4, d13_t0267);
  xor (r3_b3_p1_x3, d14_t0, d14_t2, d14_t0156, d15_t1);
  xor (r3_b3_p1_d, r3_b3_p1_x0, r3_b3_p1_x1, r3_b3_p1_x2, r3_b3_p1_x3);
  xor (r3_b3_p2_x0, d15_t3567, d16_t1567, d17_t1, d17_t4);
  xor (r3_b3_p2_x1, d17_t3456, d18_t1, d18_t7, d18_t3456);
  xor (r3_b3_p2_x2, d19_t4, d19_t5, d19_t0167, d20_t4);
  xor (r3_b3_p2_x3, d21_t0, d21_t7, d22_t2346, d23_t2);
  xor (r3_b3_p2_d, r3_b3_p2_x0, r3_b3_p2_x1, r3_b3_p2_x2, r3_b3_p2_x3);
  xor (r3_b3_p3_x0, d23_t3, d24_t7, d24_t024, d25_t5);
  xor (r3_b3_p3_x1, d25_t2467, d26_t4, d26_t1367, d27_t1);
  xor (r3_b3_p3_x2, d27_t1235, d28_t2, d28_t0257, d29_t3);
  xor (r3_b3_p3_x3, d29_t6, d30_t2367, d31_t6, d31_t235);
  xor (r3_b3_p3_d, r3_b3_p3_x0, r3_b3_p3_x1, r3_b3_p3_x2, r3_b3_p3_x3);
  xor (r3_b4_p0_x0, d0_t1, d0_t7, d0_t4567, d1_t5);
  xor (r3_b4_p0_x1, d1_t0257, d1_t0146, d2_t0, d2_t4567);
  xor (r3_b4_p0_x2, d3_t4, d4_t0, d4_t2345, d4_t3467);
  xor (r3_b4_p0_x3, d5_t2, d5_t1237, d6_t1357, d7_t3);
  xor (r3_b4_p0_d, r3_b4_p0_x0, r3_b4_p0_x1, r3_b4_p0_x2, r3_b4_p0_x3);
  xor (r3_b4_p1_x0, d7_t6, d8_t0, d8_t4, d8_t1567);
  xor (r3_b4_p1_x1, d9_t0, d9_t2367, d10_t3, d10_t5);
  xor (r3_b4_p1_x2, d11_t1, d11_t135, d11_t1346, d12_t1);
  xor (r3_b4_p1_x3, d13_t0, d13_t1, d13_t0267, d14_t3);
  xor (r3_b4_p1_d, r3_b4_p1_x0, r3_b4_p1_x1, r3_b4_p1_x2, r3_b4_p1_x3);
  xor (r3_b4_p2_x0, d14_t4, d14_t0156, d15_t1, d15_t0567);
  xor (r3_b4_p2_x1, d16_t0, d16_t4, d16_t1567, d17_t5);
  xor (r3_b4_p2_x2, d17_t1234, d18_t3456, d19_t4, d19_t0167);
  xor (r3_b4_p2_x3, d20_t0346, d20_t167, d21_t1, d21_t256);
  xor (r3_b4_p2_d, r3_b4_p2_x0, r3_b4_p2_x1, r3_b4_p2_x2, r3_b4_p2_x3);
  xor (r3_b4_p3_x0, d22_t4, d22_t5, d22_t7, d23_t4);
  xor (r3_b4_p3_x1, d23_t0246, d24_t3, d24_t5, d24_t7);
  xor (r3_b4_p3_x2, d25_t0, d25_t0136, d26_t6, d26_t0123);
  xor (r3_b4_p3_x3, d27_t1456, d28_t1346, d28_t013, d29_t1247);
  xor (r3_b4_p3_d, r3_b4_p3_x0, r3_b4_p3_x1, r3_b4_p3_x2, r3_b4_p3_x3);
  xor (r3_b4_p4_x0, d29_t3567, d30_t2356, d30_t1347, d31_t5);
  xor (r3_b4_p4_d, d31_t2345, r3_b4_p4_x0);
  xor (r3_b5_p0_x0, d0_t7, d0_t0256, d1_t3, d1_t0257);
  xor (r3_b5_p0_x1, d2_t0, d2_t1, d2_t4, d2_t4567);
  xor (r3_b5_p0_x2, d3_t5, d4_t3467, d4_t14, d5_t3);
  xor (r3_b5_p0_x3, d5_t0234, d6_t0246, d7_t6, d7_t0467);
  xor (r3_b5_p0_d, r3_b5_p0_x0, r3_b5_p0_x1, r3_b5_p0_x2, r3_b5_p0_x3);
  xor (r3_b5_p1_x0, d8_t2, d8_t1567, d9_t1, d9_t0347);
  xor (r3_b5_p1_x1, d10_t0, d10_t4, d10_t6, d11_t0457);
  xor (r3_b5_p1_x2, d11_t246, d12_t0, d12_t2, d13_t0237);
  xor (r3_b5_p1_x3, d14_t2, d14_t6, d14_t1457, d15_t2);
  xor (r3_b5_p1_d, r3_b5_p1_x0, r3_b5_p1_x1, r3_b5_p1_x2, r3_b5_p1_x3);
  xor (r3_b5_p2_x0, d15_t167, d16_t2, d16_t1567, d17_t0);
  xor (r3_b5_p2_x1, d17_t2, d17_t3456, d18_t3, d18_t0236);
  xor (r3_b5_p2_x2, d18_t2457, d19_t0167, d19_t0256, d20_t0);
  xor (r3_b5_p2_x3, d20_t1245, d21_t1, d21_t2, d21_t1367);
  xor (r3_b5_p2_d, r3_b5_p2_x0, r3_b5_p2_x1, r3_b5_p2_x2, r3_b5_p2_x3);
  xor (r3_b5_p3_x0, d22_t0, d22_t5, d22_t6, d23_t0137);
  xor (r3_b5_p3_x1, d24_t1, d24_t146, d25_t6, d25_t2467);
  xor (r3_b5_p3_x2, d26_t0, d26_t7, d26_t1234, d27_t2);
  xor (r3_b5_p3_x3, d27_t0137, d27_t1356, d28_t0357, d28_t013);
  xor (r3_b5_p3_d, r3_b5_p3_x0, r3_b5_p3_x1, r3_b5_p3_x2, r3_b5_p3_x3);
  xor (r3_b5_p4_x0, d29_t5, d29_t1236, d29_t0147, d30_t0);
  xor (r3_b5_p4_x1, d30_t5, d30_t2367, d31_t2, d31_t2345);
  xor (r3_b5_p4_d, r3_b5_p4_x0, r3_b5_p4_x1);
  xor (r3_b6_p0_x0, d0_t4567, d0_t1345, d1_t3, d1_t0146);
  xor (r3_b6_p0_x1, d2_t4567, d2_t1245, d3_t6, d4_t2);
  xor (r3_b6_p0_x2, d4_t047, d5_t0135, d6_t0, d6_t1357);
  xor (r3_b6_p0_x3, d7_t6, d7_t0156, d8_t0, d8_t2367);
  xor (r3_b6_p0_d, r3_b6_p0_x0, r3_b6_p0_x1, r3_b6_p0_x2, r3_b6_p0_x3);
  xor (r3_b6_p1_x0, d9_t0, d9_t1245, d10_t0, d10_t0157);
  xor (r3_b6_p1_x1, d11_t1367, d12_t013, d13_t0, d13_t134);
  xor (r3_b6_p1_x2, d14_t2346, d14_t0457, d15_t2356, d15_t0567);
  xor (r3_b6_p1_x3, d16_t0247, d16_t346, d17_t1, d17_t7);
  xor (r3_b6_p1_d, r3_b6_p1_x0, r3_b6_p1_x1, r3_b6_p1_x2, r3_b6_p1_x3);
  xor (r3_b6_p2_x0, d17_t3456, d18_t5, d18_t0167, d19_t0167);
  xor (r3_b6_p2_x1, d19_t1237, d20_t1, d20_t2356, d21_t0347);
  xor (r3_b6_p2_x2, d22_t3, d22_t1367, d23_t0124, d24_t5);
  xor (r3_b6_p2_x3, d24_t7, d25_t3, d25_t5, d26_t5);
  xor (r3_b6_p2_d, r3_b6_p2_x0, r3_b6_p2_x1, r3_b6_p2_x2, r3_b6_p2_x3);
  xor (r3_b6_p3_x0, d26_t1234, d27_t0, d27_t6, d27_t0137);
  xor (r3_b6_p3_x1, d28_t2, d28_t6, d29_t7, d29_t3567);
  xor (r3_b6_p3_x2, d29_t0147, d30_t0, d30_t3, d30_t1467);
  xor (r3_b6_p3_x3, d31_t0, d31_t7, d31_t4567, r3_b6_p3_x0);
  xor (r3_b6_p3_d, r3_b6_p3_x1, r3_b6_p3_x2, r3_b6_p3_x3);
  xor (r3_b7_p0_x0, d0_t4567, d0_t0256, d1_t5, d1_t0146);
  xor (r3_b7_p0_x1, d1_t0267, d2_t3, d2_t5, d2_t0257);
  xor (r3_b7_p0_x2, d3_t7, d4_t7, d4_t1357, d5_t2);
  xor (r3_b7_p0_x3, d5_t1247, d5_t267, d6_t1, d6_t0246);
  xor (r3_b7_p0_d, r3_b7_p0_x0, r3_b7_p0_x1, r3_b7_p0_x2, r3_b7_p0_x3);
  xor (r3_b7_p1_x0, d7_t2, d7_t5, d7_t0156, d8_t3);
  xor (r3_b7_p1_x1, d8_t0147, d9_t5, d9_t1236, d10_t2);
  xor (r3_b7_p1_x2, d10_t6, d11_t0247, d12_t6, d12_t1246);
  xor (r3_b7_p1_x3, d13_t1, d13_t6, d13_t2456, d14_t0127);
  xor (r3_b7_p1_d, r3_b7_p1_x0, r3_b7_p1_x1, r3_b7_p1_x2, r3_b7_p1_x3);
  xor (r3_b7_p2_x0, d14_t2346, d15_t2, d15_t3, d15_t0124);
  xor (r3_b7_p2_x1, d16_t237, d16_t0124, d17_t0, d17_t5);
  xor (r3_b7_p2_x2, d17_t2467, d18_t0, d18_t2, d18_t0167);
  xor (r3_b7_p2_x3, d19_t1, d19_t5, d19_t3457, d20_t0);
  xor (r3_b7_p2_d, r3_b7_p2_x0, r3_b7_p2_x1, r3_b7_p2_x2, r3_b7_p2_x3);
  xor (r3_b7_p3_x0, d20_t2, d20_t3467, d21_t6, d21_t1456);
  xor (r3_b7_p3_x1, d22_t2, d22_t7, d23_t1235, d24_t0);
  xor (r3_b7_p3_x2, d24_t6, d25_t0, d25_t4, d25_t6);
  xor (r3_b7_p3_x3, d26_t2, d26_t3, d26_t0456, d27_t1);
  xor (r3_b7_p3_d, r3_b7_p3_x0, r3_b7_p3_x1, r3_b7_p3_x2, r3_b7_p3_x3);
  xor (r3_b7_p4_x0, d27_t7, d27_t0124, d28_t5, d28_t0357);
  xor (r3_b7_p4_x1, d29_t4, d29_t0456, d29_t1247, d30_t1467);
  xor (r3_b7_p4_x2, d30_t0357, d30_t2367, d31_t0, d31_t0125);
  xor (r3_b7_p4_d, d31_t267, r3_b7_p4_x0, r3_b7_p4_x1, r3_b7_p4_x2);

  reg r3_b0_p0, r3_b0_p1, r3_b0_p2, r3_b0_p3, r3_b0_p4, r3_b1_p0, r3_b1_p1, r3_b1_p2, r3_b1_p3,
    r3_b1_p4, r3_b2_p0, r3_b2_p1, r3_b2_p2, r3_b2_p3, r3_b2_p4, r3_b3_p0, r3_b3_p1, r3_b3_p2,
    r3_b3_p3, r3_b4_p0, r3_b4_p1, r3_b4_p2, r3_b4_p3, r3_b4_p4, r3_b5_p0, r3_b5_p1, r3_b5_p2,
    r3_b5_p3, r3_b5_p4, r3_b6_p0, r3_b6_p1, r3_b6_p2, r3_b6_p3, r3_b7_p0, r3_b7_p1, r3_b7_p2,
    r3_b7_p3, r3_b7_p4;
  always @(posedge clk) if (enable) begin
    r3_b0_p0 <= r3_b0_p0_d;
    r3_b0_p1 <= r3_b0_p1_d;
    r3_b0_p2 <= r3_b0_p2_d;
    r3_b0_p3 <= r3_b0_p3_d;
    r3_b0_p4 <= r3_b0_p4_d;
    r3_b1_p0 <= r3_b1_p0_d;
    r3_b1_p1 <= r3_b1_p1_d;
    r3_b1_p2 <= r3_b1_p2_d;
    r3_b1_p3 <= r3_b1_p3_d;
    r3_b1_p4 <= r3_b1_p4_d;
    r3_b2_p0 <= r3_b2_p0_d;
    r3_b2_p1 <= r3_b2_p1_d;
    r3_b2_p2 <= r3_b2_p2_d;
    r3_b2_p3 <= r3_b2_p3_d;
    r3_b2_p4 <= r3_b2_p4_d;
    r3_b3_p0 <= r3_b3_p0_d;
    r3_b3_p1 <= r3_b3_p1_d;
    r3_b3_p2 <= r3_b3_p2_d;
    r3_b3_p3 <= r3_b3_p3_d;
    r3_b4_p0 <= r3_b4_p0_d;
    r3_b4_p1 <= r3_b4_p1_d;
    r3_b4_p2 <= r3_b4_p2_d;
    r3_b4_p3 <= r3_b4_p3_d;
    r3_b4_p4 <= r3_b4_p4_d;
    r3_b5_p0 <= r3_b5_p0_d;
    r3_b5_p1 <= r3_b5_p1_d;
    r3_b5_p2 <= r3_b5_p2_d;
    r3_b5_p3 <= r3_b5_p3_d;
    r3_b5_p4 <= r3_b5_p4_d;
    r3_b6_p0 <= r3_b6_p0_d;
    r3_b6_p1 <= r3_b6_p1_d;
    r3_b6_p2 <= r3_b6_p2_d;
    r3_b6_p3 <= r3_b6_p3_d;
    r3_b7_p0 <= r3_b7_p0_d;
    r3_b7_p1 <= r3_b7_p1_d;
    r3_b7_p2 <= r3_b7_p2_d;
    r3_b7_p3 <= r3_b7_p3_d;
    r3_b7_p4 <= r3_b7_p4_d;
  end

  // The sums.

  wire r0_b0_x0, r0_b0, r0_b1_x0, r0_b1, r0_b2_x0, r0_b2, r0_b3_x0, r0_b3, r0_b4_x0, r0_b4, r0_b5_x0,
    r0_b5, r0_b6_x0, r0_b6, r0_b7_x0, r0_b7;
  xor (r0_b0_x0, r0_b0_p0, r0_b0_p1, r0_b0_p2, r0_b0_p3);
  xor (r0_b0, r0_b0_p4, r0_b0_x0);
  xor (r0_b1_x0, r0_b1_p0, r0_b1_p1, r0_b1_p2, r0_b1_p3);
  xor (r0_b1, r0_b1_p4, r0_b1_x0);
  xor (r0_b2_x0, r0_b2_p0, r0_b2_p1, r0_b2_p2, r0_b2_p3);
  xor (r0_b2, r0_b2_p4, r0_b2_x0);
  xor (r0_b3_x0, r0_b3_p0, r0_b3_p1, r0_b3_p2, r0_b3_p3);
  xor (r0_b3, r0_b3_p4, r0_b3_x0);
  xor (r0_b4_x0, r0_b4_p0, r0_b4_p1, r0_b4_p2, r0_b4_p3);
  xor (r0_b4, r0_b4_p4, r0_b4_x0);
  xor (r0_b5_x0, r0_b5_p0, r0_b5_p1, r0_b5_p2, r0_b5_p3);
  xor (r0_b5, r0_b5_p4, r0_b5_x0);
  xor (r0_b6_x0, r0_b6_p0, r0_b6_p1, r0_b6_p2, r0_b6_p3);
  xor (r0_b6, r0_b6_p4, r0_b6_x0);
  xor (r0_b7_x0, r0_b7_p0, r0_b7_p1, r0_b7_p2, r0_b7_p3);
  xor (r0_b7, r0_b7_p4, r0_b7_x0);

  wire r1_b0_x0, r1_b0, r1_b1_x0, r1_b1, r1_b2_x0, r1_b2, r1_b3_x0, r1_b3, r1_b4_x0, r1_b4, r1_b5_x0,
    r1_b5, r1_b6_x0, r1_b6, r1_b7;
  xor (r1_b0_x0, r1_b0_p0, r1_b0_p1, r1_b0_p2, r1_b0_p3);
  xor (r1_b0, r1_b0_p4, r1_b0_x0);
  xor (r1_b1_x0, r1_b1_p0, r1_b1_p1, r1_b1_p2, r1_b1_p3);
  xor (r1_b1, r1_b1_p4, r1_b1_x0);
  xor (r1_b2_x0, r1_b2_p0, r1_b2_p1, r1_b2_p2, r1_b2_p3);
  xor (r1_b2, r1_b2_p4, r1_b2_x0);
  xor (r1_b3_x0, r1_b3_p0, r1_b3_p1, r1_b3_p2, r1_b3_p3);
  xor (r1_b3, r1_b3_p4, r1_b3_x0);
  xor (r1_b4_x0, r1_b4_p0, r1_b4_p1, r1_b4_p2, r1_b4_p3);
  xor (r1_b4, r1_b4_p4, r1_b4_x0);
  xor (r1_b5_x0, r1_b5_p0, r1_b5_p1, r1_b5_p2, r1_b5_p3);
  xor (r1_b5, r1_b5_p4, r1_b5_x0);
  xor (r1_b6_x0, r1_b6_p0, r1_b6_p1, r1_b6_p2, r1_b6_p3);
  xor (r1_b6, r1_b6_p4, r1_b6_x0);
  xor (r1_b7, r1_b7_p0, r1_b7_p1, r1_b7_p2, r1_b7_p3);

  wire r2_b0_x0, r2_b0, r2_b1_x0, r2_b1, r2_b2_x0, r2_b2, r2_b3_x0, r2_b3, r2_b4_x0, r2_b4, r2_b5_x0,
    r2_b5, r2_b6_x0, r2_b6, r2_b7_x0, r2_b7;
  xor (r2_b0_x0, r2_b0_p0, r2_b0_p1, r2_b0_p2, r2_b0_p3);
  xor (r2_b0, r2_b0_p4, r2_b0_x0);
  xor (r2_b1_x0, r2_b1_p0, r2_b1_p1, r2_b1_p2, r2_b1_p3);
  xor (r2_b1, r2_b1_p4, r2_b1_x0);
  xor (r2_b2_x0, r2_b2_p0, r2_b2_p1, r2_b2_p2, r2_b2_p3);
  xor (r2_b2, r2_b2_p4, r2_b2_x0);
  xor (r2_b3_x0, r2_b3_p0, r2_b3_p1, r2_b3_p2, r2_b3_p3);
  xor (r2_b3, r2_b3_p4, r2_b3_x0);
  xor (r2_b4_x0, r2_b4_p0, r2_b4_p1, r2_b4_p2, r2_b4_p3);
  xor (r2_b4, r2_b4_p4, r2_b4_x0);
  xor (r2_b5_x0, r2_b5_p0, r2_b5_p1, r2_b5_p2, r2_b5_p3);
  xor (r2_b5, r2_b5_p4, r2_b5_x0);
  xor (r2_b6_x0, r2_b6_p0, r2_b6_p1, r2_b6_p2, r2_b6_p3);
  xor (r2_b6, r2_b6_p4, r2_b6_x0);
  xor (r2_b7_x0, r2_b7_p0, r2_b7_p1, r2_b7_p2, r2_b7_p3);
  xor (r2_b7, r2_b7_p4, r2_b7_x0);

  wire r3_b0_x0, r3_b0, r3_b1_x0, r3_b1, r3_b2_x0, r3_b2, r3_b3, r3_b4_x0, r3_b4, r3_b5_x0, r3_b5,
    r3_b6, r3_b7_x0, r3_b7;
  xor (r3_b0_x0, r3_b0_p0, r3_b0_p1, r3_b0_p2, r3_b0_p3);
  xor (r3_b0, r3_b0_p4, r3_b0_x0);
  xor (r3_b1_x0, r3_b1_p0, r3_b1_p1, r3_b1_p2, r3_b1_p3);
  xor (r3_b1, r3_b1_p4, r3_b1_x0);
  xor (r3_b2_x0, r3_b2_p0, r3_b2_p1, r3_b2_p2, r3_b2_p3);
  xor (r3_b2, r3_b2_p4, r3_b2_x0);
  xor (r3_b3, r3_b3_p0, r3_b3_p1, r3_b3_p2, r3_b3_p3);
  xor (r3_b4_x0, r3_b4_p0, r3_b4_p1, r3_b4_p2, r3_b4_p3);
  xor (r3_b4, r3_b4_p4, r3_b4_x0);
  xor (r3_b5_x0, r3_b5_p0, r3_b5_p1, r3_b5_p2, r3_b5_p3);
  xor (r3_b5, r3_b5_p4, r3_b5_x0);
  xor (r3_b6, r3_b6_p0, r3_b6_p1, r3_b6_p2, r3_b6_p3);
  xor (r3_b7_x0, r3_b7_p0, r3_b7_p1, r3_b7_p2, r3_b7_p3);
  xor (r3_b7, r3_b7_p4, r3_b7_x0);

  wire [M-1:0] r0 = {r0_b7, r0_b6, r0_b5, r0_b4, r0_b3, r0_b2, r0_b1, r0_b0};
  wire [M-1:0] r1 = {r1_b7, r1_b6, r1_b5, r1_b4, r1_b3, r1_b2, r1_b1, r1_b0};
  wire [M-1:0] r2 = {r2_b7, r2_b6, r2_b5, r2_b4, r2_b3, r2_b2, r2_b1, r2_b0};
  wire [M-1:0] r3 = {r3_b7, r3_b6, r3_b5, r3_b4, r3_b3, r3_b2, r3_b1, r3_b0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @(posedge clk) if (enable) outputs <= {r3, r2, r1, r0};

endmodule

`default_nettype wire
