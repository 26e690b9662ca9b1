// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// One beat's contribution to each syndrome: s<j> is the sum of d<i> times root_j^(17 - i), with
// d<i> in the conventional basis.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 3.

module memory_36_32_syndrome_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 36,
  parameter OUTPUTS = 4,
  parameter LATENCY = 3,
  parameter BEATS = 1
) (
  input  wire clk,
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_syndrome_net_is_fixed_at_generation error (); end
    if (INPUTS != 36) begin : g_check_inputs INPUTS_of_syndrome_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 4) begin : g_check_outputs OUTPUTS_of_syndrome_net_is_fixed_at_generation error (); end
    if (LATENCY != 3) begin : g_check_latency LATENCY_of_syndrome_net_is_fixed_at_generation error (); end
    if (BEATS != 1) begin : g_check_beats BEATS_of_syndrome_net_is_fixed_at_generation error (); end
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

  wire d32_b0 = inputs[256];
  wire d32_b1 = inputs[257];
  wire d32_b2 = inputs[258];
  wire d32_b3 = inputs[259];
  wire d32_b4 = inputs[260];
  wire d32_b5 = inputs[261];
  wire d32_b6 = inputs[262];
  wire d32_b7 = inputs[263];

  wire d33_b0 = inputs[264];
  wire d33_b1 = inputs[265];
  wire d33_b2 = inputs[266];
  wire d33_b3 = inputs[267];
  wire d33_b4 = inputs[268];
  wire d33_b5 = inputs[269];
  wire d33_b6 = inputs[270];
  wire d33_b7 = inputs[271];

  wire d34_b0 = inputs[272];
  wire d34_b1 = inputs[273];
  wire d34_b2 = inputs[274];
  wire d34_b3 = inputs[275];
  wire d34_b4 = inputs[276];
  wire d34_b5 = inputs[277];
  wire d34_b6 = inputs[278];
  wire d34_b7 = inputs[279];

  wire d35_b0 = inputs[280];
  wire d35_b1 = inputs[281];
  wire d35_b2 = inputs[282];
  wire d35_b3 = inputs[283];
  wire d35_b4 = inputs[284];
  wire d35_b5 = inputs[285];
  wire d35_b6 = inputs[286];
  wire d35_b7 = inputs[287];

  // Shared XOR terms. A name ends in the bits that it adds, one hex digit each.

  wire d0_t0136_d, d0_t1457_d, d0_t2567_d;
  xor (d0_t0136_d, d0_b0, d0_b1, d0_b3, d0_b6);
  xor (d0_t1457_d, d0_b1, d0_b4, d0_b5, d0_b7);
  xor (d0_t2567_d, d0_b2, d0_b5, d0_b6, d0_b7);

  reg d0_t0, d0_t1, d0_t2, d0_t3, d0_t4, d0_t5, d0_t6, d0_t0136, d0_t7, d0_t1457, d0_t2567;
  always @(posedge clk) begin
    d0_t0 <= d0_b0;
    d0_t1 <= d0_b1;
    d0_t2 <= d0_b2;
    d0_t3 <= d0_b3;
    d0_t4 <= d0_b4;
    d0_t5 <= d0_b5;
    d0_t6 <= d0_b6;
    d0_t0136 <= d0_t0136_d;
    d0_t7 <= d0_b7;
    d0_t1457 <= d0_t1457_d;
    d0_t2567 <= d0_t2567_d;
  end

  wire d1_t0124_d, d1_t25_d, d1_t1345_d, d1_t0147_d, d1_t0367_d;
  xor (d1_t0124_d, d1_b0, d1_b1, d1_b2, d1_b4);
  xor (d1_t25_d, d1_b2, d1_b5);
  xor (d1_t1345_d, d1_b1, d1_b3, d1_b4, d1_b5);
  xor (d1_t0147_d, d1_b0, d1_b1, d1_b4, d1_b7);
  xor (d1_t0367_d, d1_b0, d1_b3, d1_b6, d1_b7);

  reg d1_t0, d1_t1, d1_t2, d1_t3, d1_t4, d1_t0124, d1_t5, d1_t25, d1_t1345, d1_t6, d1_t7, d1_t0147,
    d1_t0367;
  always @(posedge clk) begin
    d1_t0 <= d1_b0;
    d1_t1 <= d1_b1;
    d1_t2 <= d1_b2;
    d1_t3 <= d1_b3;
    d1_t4 <= d1_b4;
    d1_t0124 <= d1_t0124_d;
    d1_t5 <= d1_b5;
    d1_t25 <= d1_t25_d;
    d1_t1345 <= d1_t1345_d;
    d1_t6 <= d1_b6;
    d1_t7 <= d1_b7;
    d1_t0147 <= d1_t0147_d;
    d1_t0367 <= d1_t0367_d;
  end

  wire d2_t0125_d, d2_t0356_d, d2_t2356_d, d2_t0147_d, d2_t1347_d;
  xor (d2_t0125_d, d2_b0, d2_b1, d2_b2, d2_b5);
  xor (d2_t0356_d, d2_b0, d2_b3, d2_b5, d2_b6);
  xor (d2_t2356_d, d2_b2, d2_b3, d2_b5, d2_b6);
  xor (d2_t0147_d, d2_b0, d2_b1, d2_b4, d2_b7);
  xor (d2_t1347_d, d2_b1, d2_b3, d2_b4, d2_b7);

  reg d2_t0, d2_t1, d2_t2, d2_t3, d2_t4, d2_t5, d2_t0125, d2_t6, d2_t0356, d2_t2356, d2_t7, d2_t0147,
    d2_t1347;
  always @(posedge clk) begin
    d2_t0 <= d2_b0;
    d2_t1 <= d2_b1;
    d2_t2 <= d2_b2;
    d2_t3 <= d2_b3;
    d2_t4 <= d2_b4;
    d2_t5 <= d2_b5;
    d2_t0125 <= d2_t0125_d;
    d2_t6 <= d2_b6;
    d2_t0356 <= d2_t0356_d;
    d2_t2356 <= d2_t2356_d;
    d2_t7 <= d2_b7;
    d2_t0147 <= d2_t0147_d;
    d2_t1347 <= d2_t1347_d;
  end

  wire d3_t0145_d, d3_t047_d, d3_t2347_d, d3_t257_d, d3_t1467_d;
  xor (d3_t0145_d, d3_b0, d3_b1, d3_b4, d3_b5);
  xor (d3_t047_d, d3_b0, d3_b4, d3_b7);
  xor (d3_t2347_d, d3_b2, d3_b3, d3_b4, d3_b7);
  xor (d3_t257_d, d3_b2, d3_b5, d3_b7);
  xor (d3_t1467_d, d3_b1, d3_b4, d3_b6, d3_b7);

  reg d3_t0, d3_t1, d3_t2, d3_t3, d3_t4, d3_t5, d3_t0145, d3_t6, d3_t7, d3_t047, d3_t2347, d3_t257,
    d3_t1467;
  always @(posedge clk) begin
    d3_t0 <= d3_b0;
    d3_t1 <= d3_b1;
    d3_t2 <= d3_b2;
    d3_t3 <= d3_b3;
    d3_t4 <= d3_b4;
    d3_t5 <= d3_b5;
    d3_t0145 <= d3_t0145_d;
    d3_t6 <= d3_b6;
    d3_t7 <= d3_b7;
    d3_t047 <= d3_t047_d;
    d3_t2347 <= d3_t2347_d;
    d3_t257 <= d3_t257_d;
    d3_t1467 <= d3_t1467_d;
  end

  wire d4_t0347_d, d4_t157_d, d4_t257_d, d4_t1467_d, d4_t1567_d;
  xor (d4_t0347_d, d4_b0, d4_b3, d4_b4, d4_b7);
  xor (d4_t157_d, d4_b1, d4_b5, d4_b7);
  xor (d4_t257_d, d4_b2, d4_b5, d4_b7);
  xor (d4_t1467_d, d4_b1, d4_b4, d4_b6, d4_b7);
  xor (d4_t1567_d, d4_b1, d4_b5, d4_b6, d4_b7);

  reg d4_t0, d4_t1, d4_t2, d4_t3, d4_t4, d4_t5, d4_t6, d4_t7, d4_t0347, d4_t157, d4_t257, d4_t1467,
    d4_t1567;
  always @(posedge clk) begin
    d4_t0 <= d4_b0;
    d4_t1 <= d4_b1;
    d4_t2 <= d4_b2;
    d4_t3 <= d4_b3;
    d4_t4 <= d4_b4;
    d4_t5 <= d4_b5;
    d4_t6 <= d4_b6;
    d4_t7 <= d4_b7;
    d4_t0347 <= d4_t0347_d;
    d4_t157 <= d4_t157_d;
    d4_t257 <= d4_t257_d;
    d4_t1467 <= d4_t1467_d;
    d4_t1567 <= d4_t1567_d;
  end

  wire d5_t25_d, d5_t0126_d, d5_t147_d, d5_t0367_d;
  xor (d5_t25_d, d5_b2, d5_b5);
  xor (d5_t0126_d, d5_b0, d5_b1, d5_b2, d5_b6);
  xor (d5_t147_d, d5_b1, d5_b4, d5_b7);
  xor (d5_t0367_d, d5_b0, d5_b3, d5_b6, d5_b7);

  reg d5_t0, d5_t1, d5_t2, d5_t3, d5_t4, d5_t5, d5_t25, d5_t6, d5_t0126, d5_t7, d5_t147, d5_t0367;
  always @(posedge clk) begin
    d5_t0 <= d5_b0;
    d5_t1 <= d5_b1;
    d5_t2 <= d5_b2;
    d5_t3 <= d5_b3;
    d5_t4 <= d5_b4;
    d5_t5 <= d5_b5;
    d5_t25 <= d5_t25_d;
    d5_t6 <= d5_b6;
    d5_t0126 <= d5_t0126_d;
    d5_t7 <= d5_b7;
    d5_t147 <= d5_t147_d;
    d5_t0367 <= d5_t0367_d;
  end

  wire d6_t012_d, d6_t0234_d, d6_t0156_d, d6_t1237_d, d6_t1247_d, d6_t0367_d;
  xor (d6_t012_d, d6_b0, d6_b1, d6_b2);
  xor (d6_t0234_d, d6_b0, d6_b2, d6_b3, d6_b4);
  xor (d6_t0156_d, d6_b0, d6_b1, d6_b5, d6_b6);
  xor (d6_t1237_d, d6_b1, d6_b2, d6_b3, d6_b7);
  xor (d6_t1247_d, d6_b1, d6_b2, d6_b4, d6_b7);
  xor (d6_t0367_d, d6_b0, d6_b3, d6_b6, d6_b7);

  reg d6_t0, d6_t1, d6_t2, d6_t012, d6_t3, d6_t4, d6_t0234, d6_t5, d6_t6, d6_t0156, d6_t7, d6_t1237,
    d6_t1247, d6_t0367;
  always @(posedge clk) begin
    d6_t0 <= d6_b0;
    d6_t1 <= d6_b1;
    d6_t2 <= d6_b2;
    d6_t012 <= d6_t012_d;
    d6_t3 <= d6_b3;
    d6_t4 <= d6_b4;
    d6_t0234 <= d6_t0234_d;
    d6_t5 <= d6_b5;
    d6_t6 <= d6_b6;
    d6_t0156 <= d6_t0156_d;
    d6_t7 <= d6_b7;
    d6_t1237 <= d6_t1237_d;
    d6_t1247 <= d6_t1247_d;
    d6_t0367 <= d6_t0367_d;
  end

  wire d7_t12_d, d7_t2345_d, d7_t0236_d, d7_t0147_d;
  xor (d7_t12_d, d7_b1, d7_b2);
  xor (d7_t2345_d, d7_b2, d7_b3, d7_b4, d7_b5);
  xor (d7_t0236_d, d7_b0, d7_b2, d7_b3, d7_b6);
  xor (d7_t0147_d, d7_b0, d7_b1, d7_b4, d7_b7);

  reg d7_t0, d7_t1, d7_t2, d7_t12, d7_t3, d7_t4, d7_t5, d7_t2345, d7_t6, d7_t0236, d7_t7, d7_t0147;
  always @(posedge clk) begin
    d7_t0 <= d7_b0;
    d7_t1 <= d7_b1;
    d7_t2 <= d7_b2;
    d7_t12 <= d7_t12_d;
    d7_t3 <= d7_b3;
    d7_t4 <= d7_b4;
    d7_t5 <= d7_b5;
    d7_t2345 <= d7_t2345_d;
    d7_t6 <= d7_b6;
    d7_t0236 <= d7_t0236_d;
    d7_t7 <= d7_b7;
    d7_t0147 <= d7_t0147_d;
  end

  wire d8_t0236_d, d8_t0456_d, d8_t1347_d, d8_t0157_d, d8_t0567_d;
  xor (d8_t0236_d, d8_b0, d8_b2, d8_b3, d8_b6);
  xor (d8_t0456_d, d8_b0, d8_b4, d8_b5, d8_b6);
  xor (d8_t1347_d, d8_b1, d8_b3, d8_b4, d8_b7);
  xor (d8_t0157_d, d8_b0, d8_b1, d8_b5, d8_b7);
  xor (d8_t0567_d, d8_b0, d8_b5, d8_b6, d8_b7);

  reg d8_t0, d8_t1, d8_t2, d8_t3, d8_t4, d8_t5, d8_t6, d8_t0236, d8_t0456, d8_t7, d8_t1347, d8_t0157,
    d8_t0567;
  always @(posedge clk) begin
    d8_t0 <= d8_b0;
    d8_t1 <= d8_b1;
    d8_t2 <= d8_b2;
    d8_t3 <= d8_b3;
    d8_t4 <= d8_b4;
    d8_t5 <= d8_b5;
    d8_t6 <= d8_b6;
    d8_t0236 <= d8_t0236_d;
    d8_t0456 <= d8_t0456_d;
    d8_t7 <= d8_b7;
    d8_t1347 <= d8_t1347_d;
    d8_t0157 <= d8_t0157_d;
    d8_t0567 <= d8_t0567_d;
  end

  wire d9_t0345_d, d9_t0126_d, d9_t2346_d, d9_t1467_d;
  xor (d9_t0345_d, d9_b0, d9_b3, d9_b4, d9_b5);
  xor (d9_t0126_d, d9_b0, d9_b1, d9_b2, d9_b6);
  xor (d9_t2346_d, d9_b2, d9_b3, d9_b4, d9_b6);
  xor (d9_t1467_d, d9_b1, d9_b4, d9_b6, d9_b7);

  reg d9_t0, d9_t1, d9_t2, d9_t3, d9_t4, d9_t5, d9_t0345, d9_t6, d9_t0126, d9_t2346, d9_t7, d9_t1467;
  always @(posedge clk) begin
    d9_t0 <= d9_b0;
    d9_t1 <= d9_b1;
    d9_t2 <= d9_b2;
    d9_t3 <= d9_b3;
    d9_t4 <= d9_b4;
    d9_t5 <= d9_b5;
    d9_t0345 <= d9_t0345_d;
    d9_t6 <= d9_b6;
    d9_t0126 <= d9_t0126_d;
    d9_t2346 <= d9_t2346_d;
    d9_t7 <= d9_b7;
    d9_t1467 <= d9_t1467_d;
  end

  wire d10_t01_d, d10_t2345_d, d10_t0356_d, d10_t1267_d;
  xor (d10_t01_d, d10_b0, d10_b1);
  xor (d10_t2345_d, d10_b2, d10_b3, d10_b4, d10_b5);
  xor (d10_t0356_d, d10_b0, d10_b3, d10_b5, d10_b6);
  xor (d10_t1267_d, d10_b1, d10_b2, d10_b6, d10_b7);

  reg d10_t0, d10_t1, d10_t01, d10_t2, d10_t3, d10_t4, d10_t5, d10_t2345, d10_t6, d10_t0356, d10_t7,
    d10_t1267;
  always @(posedge clk) begin
    d10_t0 <= d10_b0;
    d10_t1 <= d10_b1;
    d10_t01 <= d10_t01_d;
    d10_t2 <= d10_b2;
    d10_t3 <= d10_b3;
    d10_t4 <= d10_b4;
    d10_t5 <= d10_b5;
    d10_t2345 <= d10_t2345_d;
    d10_t6 <= d10_b6;
    d10_t0356 <= d10_t0356_d;
    d10_t7 <= d10_b7;
    d10_t1267 <= d10_t1267_d;
  end

  wire d11_t2345_d, d11_t0456_d, d11_t1237_d, d11_t0147_d, d11_t2467_d;
  xor (d11_t2345_d, d11_b2, d11_b3, d11_b4, d11_b5);
  xor (d11_t0456_d, d11_b0, d11_b4, d11_b5, d11_b6);
  xor (d11_t1237_d, d11_b1, d11_b2, d11_b3, d11_b7);
  xor (d11_t0147_d, d11_b0, d11_b1, d11_b4, d11_b7);
  xor (d11_t2467_d, d11_b2, d11_b4, d11_b6, d11_b7);

  reg d11_t0, d11_t1, d11_t2, d11_t3, d11_t4, d11_t5, d11_t2345, d11_t6, d11_t0456, d11_t7,
    d11_t1237, d11_t0147, d11_t2467;
  always @(posedge clk) begin
    d11_t0 <= d11_b0;
    d11_t1 <= d11_b1;
    d11_t2 <= d11_b2;
    d11_t3 <= d11_b3;
    d11_t4 <= d11_b4;
    d11_t5 <= d11_b5;
    d11_t2345 <= d11_t2345_d;
    d11_t6 <= d11_b6;
    d11_t0456 <= d11_t0456_d;
    d11_t7 <= d11_b7;
    d11_t1237 <= d11_t1237_d;
    d11_t0147 <= d11_t0147_d;
    d11_t2467 <= d11_t2467_d;
  end

  wire d12_t34_d, d12_t0356_d, d12_t047_d, d12_t1267_d;
  xor (d12_t34_d, d12_b3, d12_b4);
  xor (d12_t0356_d, d12_b0, d12_b3, d12_b5, d12_b6);
  xor (d12_t047_d, d12_b0, d12_b4, d12_b7);
  xor (d12_t1267_d, d12_b1, d12_b2, d12_b6, d12_b7);

  reg d12_t0, d12_t1, d12_t2, d12_t3, d12_t4, d12_t34, d12_t5, d12_t6, d12_t0356, d12_t7, d12_t047,
    d12_t1267;
  always @(posedge clk) begin
    d12_t0 <= d12_b0;
    d12_t1 <= d12_b1;
    d12_t2 <= d12_b2;
    d12_t3 <= d12_b3;
    d12_t4 <= d12_b4;
    d12_t34 <= d12_t34_d;
    d12_t5 <= d12_b5;
    d12_t6 <= d12_b6;
    d12_t0356 <= d12_t0356_d;
    d12_t7 <= d12_b7;
    d12_t047 <= d12_t047_d;
    d12_t1267 <= d12_t1267_d;
  end

  wire d13_t0134_d, d13_t0456_d, d13_t1237_d, d13_t0257_d, d13_t1267_d, d13_t1567_d;
  xor (d13_t0134_d, d13_b0, d13_b1, d13_b3, d13_b4);
  xor (d13_t0456_d, d13_b0, d13_b4, d13_b5, d13_b6);
  xor (d13_t1237_d, d13_b1, d13_b2, d13_b3, d13_b7);
  xor (d13_t0257_d, d13_b0, d13_b2, d13_b5, d13_b7);
  xor (d13_t1267_d, d13_b1, d13_b2, d13_b6, d13_b7);
  xor (d13_t1567_d, d13_b1, d13_b5, d13_b6, d13_b7);

  reg d13_t0, d13_t1, d13_t2, d13_t3, d13_t4, d13_t0134, d13_t5, d13_t6, d13_t0456, d13_t7,
    d13_t1237, d13_t0257, d13_t1267, d13_t1567;
  always @(posedge clk) begin
    d13_t0 <= d13_b0;
    d13_t1 <= d13_b1;
    d13_t2 <= d13_b2;
    d13_t3 <= d13_b3;
    d13_t4 <= d13_b4;
    d13_t0134 <= d13_t0134_d;
    d13_t5 <= d13_b5;
    d13_t6 <= d13_b6;
    d13_t0456 <= d13_t0456_d;
    d13_t7 <= d13_b7;
    d13_t1237 <= d13_t1237_d;
    d13_t0257 <= d13_t0257_d;
    d13_t1267 <= d13_t1267_d;
    d13_t1567 <= d13_t1567_d;
  end

  wire d14_t234_d, d14_t345_d, d14_t0456_d, d14_t1237_d, d14_t1267_d, d14_t1567_d;
  xor (d14_t234_d, d14_b2, d14_b3, d14_b4);
  xor (d14_t345_d, d14_b3, d14_b4, d14_b5);
  xor (d14_t0456_d, d14_b0, d14_b4, d14_b5, d14_b6);
  xor (d14_t1237_d, d14_b1, d14_b2, d14_b3, d14_b7);
  xor (d14_t1267_d, d14_b1, d14_b2, d14_b6, d14_b7);
  xor (d14_t1567_d, d14_b1, d14_b5, d14_b6, d14_b7);

  reg d14_t0, d14_t1, d14_t2, d14_t3, d14_t4, d14_t234, d14_t5, d14_t345, d14_t6, d14_t0456, d14_t7,
    d14_t1237, d14_t1267, d14_t1567;
  always @(posedge clk) begin
    d14_t0 <= d14_b0;
    d14_t1 <= d14_b1;
    d14_t2 <= d14_b2;
    d14_t3 <= d14_b3;
    d14_t4 <= d14_b4;
    d14_t234 <= d14_t234_d;
    d14_t5 <= d14_b5;
    d14_t345 <= d14_t345_d;
    d14_t6 <= d14_b6;
    d14_t0456 <= d14_t0456_d;
    d14_t7 <= d14_b7;
    d14_t1237 <= d14_t1237_d;
    d14_t1267 <= d14_t1267_d;
    d14_t1567 <= d14_t1567_d;
  end

  wire d15_t0456_d, d15_t37_d, d15_t267_d, d15_t1567_d;
  xor (d15_t0456_d, d15_b0, d15_b4, d15_b5, d15_b6);
  xor (d15_t37_d, d15_b3, d15_b7);
  xor (d15_t267_d, d15_b2, d15_b6, d15_b7);
  xor (d15_t1567_d, d15_b1, d15_b5, d15_b6, d15_b7);

  reg d15_t0, d15_t1, d15_t2, d15_t3, d15_t4, d15_t5, d15_t6, d15_t0456, d15_t7, d15_t37, d15_t267,
    d15_t1567;
  always @(posedge clk) begin
    d15_t0 <= d15_b0;
    d15_t1 <= d15_b1;
    d15_t2 <= d15_b2;
    d15_t3 <= d15_b3;
    d15_t4 <= d15_b4;
    d15_t5 <= d15_b5;
    d15_t6 <= d15_b6;
    d15_t0456 <= d15_t0456_d;
    d15_t7 <= d15_b7;
    d15_t37 <= d15_t37_d;
    d15_t267 <= d15_t267_d;
    d15_t1567 <= d15_t1567_d;
  end

  wire d16_t267_d, d16_t1567_d;
  xor (d16_t267_d, d16_b2, d16_b6, d16_b7);
  xor (d16_t1567_d, d16_b1, d16_b5, d16_b6, d16_b7);

  reg d16_t0, d16_t1, d16_t2, d16_t3, d16_t4, d16_t5, d16_t6, d16_t7, d16_t267, d16_t1567;
  always @(posedge clk) begin
    d16_t0 <= d16_b0;
    d16_t1 <= d16_b1;
    d16_t2 <= d16_b2;
    d16_t3 <= d16_b3;
    d16_t4 <= d16_b4;
    d16_t5 <= d16_b5;
    d16_t6 <= d16_b6;
    d16_t7 <= d16_b7;
    d16_t267 <= d16_t267_d;
    d16_t1567 <= d16_t1567_d;
  end

  reg d17_t0, d17_t1, d17_t2, d17_t3, d17_t4, d17_t5, d17_t6, d17_t7;
  always @(posedge clk) begin
    d17_t0 <= d17_b0;
    d17_t1 <= d17_b1;
    d17_t2 <= d17_b2;
    d17_t3 <= d17_b3;
    d17_t4 <= d17_b4;
    d17_t5 <= d17_b5;
    d17_t6 <= d17_b6;
    d17_t7 <= d17_b7;
  end

  wire d18_t02_d, d18_t013_d;
  xor (d18_t02_d, d18_b0, d18_b2);
  xor (d18_t013_d, d18_b0, d18_b1, d18_b3);

  reg d18_t0, d18_t1, d18_t2, d18_t02, d18_t3, d18_t013, d18_t4, d18_t5, d18_t6, d18_t7;
  always @(posedge clk) begin
    d18_t0 <= d18_b0;
    d18_t1 <= d18_b1;
    d18_t2 <= d18_b2;
    d18_t02 <= d18_t02_d;
    d18_t3 <= d18_b3;
    d18_t013 <= d18_t013_d;
    d18_t4 <= d18_b4;
    d18_t5 <= d18_b5;
    d18_t6 <= d18_b6;
    d18_t7 <= d18_b7;
  end

  wire d19_t02_d, d19_t013_d, d19_t124_d, d19_t1235_d;
  xor (d19_t02_d, d19_b0, d19_b2);
  xor (d19_t013_d, d19_b0, d19_b1, d19_b3);
  xor (d19_t124_d, d19_b1, d19_b2, d19_b4);
  xor (d19_t1235_d, d19_b1, d19_b2, d19_b3, d19_b5);

  reg d19_t0, d19_t1, d19_t2, d19_t02, d19_t3, d19_t013, d19_t4, d19_t124, d19_t5, d19_t1235, d19_t6,
    d19_t7;
  always @(posedge clk) begin
    d19_t0 <= d19_b0;
    d19_t1 <= d19_b1;
    d19_t2 <= d19_b2;
    d19_t02 <= d19_t02_d;
    d19_t3 <= d19_b3;
    d19_t013 <= d19_t013_d;
    d19_t4 <= d19_b4;
    d19_t124 <= d19_t124_d;
    d19_t5 <= d19_b5;
    d19_t1235 <= d19_t1235_d;
    d19_t6 <= d19_b6;
    d19_t7 <= d19_b7;
  end

  wire d20_t013_d, d20_t235_d, d20_t1245_d, d20_t346_d, d20_t0156_d, d20_t0457_d;
  xor (d20_t013_d, d20_b0, d20_b1, d20_b3);
  xor (d20_t235_d, d20_b2, d20_b3, d20_b5);
  xor (d20_t1245_d, d20_b1, d20_b2, d20_b4, d20_b5);
  xor (d20_t346_d, d20_b3, d20_b4, d20_b6);
  xor (d20_t0156_d, d20_b0, d20_b1, d20_b5, d20_b6);
  xor (d20_t0457_d, d20_b0, d20_b4, d20_b5, d20_b7);

  reg d20_t0, d20_t1, d20_t2, d20_t3, d20_t013, d20_t4, d20_t5, d20_t235, d20_t1245, d20_t6,
    d20_t346, d20_t0156, d20_t7, d20_t0457;
  always @(posedge clk) begin
    d20_t0 <= d20_b0;
    d20_t1 <= d20_b1;
    d20_t2 <= d20_b2;
    d20_t3 <= d20_b3;
    d20_t013 <= d20_t013_d;
    d20_t4 <= d20_b4;
    d20_t5 <= d20_b5;
    d20_t235 <= d20_t235_d;
    d20_t1245 <= d20_t1245_d;
    d20_t6 <= d20_b6;
    d20_t346 <= d20_t346_d;
    d20_t0156 <= d20_t0156_d;
    d20_t7 <= d20_b7;
    d20_t0457 <= d20_t0457_d;
  end

  wire d21_t124_d, d21_t0156_d, d21_t2356_d, d21_t0137_d, d21_t0467_d;
  xor (d21_t124_d, d21_b1, d21_b2, d21_b4);
  xor (d21_t0156_d, d21_b0, d21_b1, d21_b5, d21_b6);
  xor (d21_t2356_d, d21_b2, d21_b3, d21_b5, d21_b6);
  xor (d21_t0137_d, d21_b0, d21_b1, d21_b3, d21_b7);
  xor (d21_t0467_d, d21_b0, d21_b4, d21_b6, d21_b7);

  reg d21_t0, d21_t1, d21_t2, d21_t3, d21_t4, d21_t124, d21_t5, d21_t6, d21_t0156, d21_t2356, d21_t7,
    d21_t0137, d21_t0467;
  always @(posedge clk) begin
    d21_t0 <= d21_b0;
    d21_t1 <= d21_b1;
    d21_t2 <= d21_b2;
    d21_t3 <= d21_b3;
    d21_t4 <= d21_b4;
    d21_t124 <= d21_t124_d;
    d21_t5 <= d21_b5;
    d21_t6 <= d21_b6;
    d21_t0156 <= d21_t0156_d;
    d21_t2356 <= d21_t2356_d;
    d21_t7 <= d21_b7;
    d21_t0137 <= d21_t0137_d;
    d21_t0467 <= d21_t0467_d;
  end

  wire d22_t1234_d, d22_t235_d, d22_t1356_d, d22_t047_d, d22_t3467_d;
  xor (d22_t1234_d, d22_b1, d22_b2, d22_b3, d22_b4);
  xor (d22_t235_d, d22_b2, d22_b3, d22_b5);
  xor (d22_t1356_d, d22_b1, d22_b3, d22_b5, d22_b6);
  xor (d22_t047_d, d22_b0, d22_b4, d22_b7);
  xor (d22_t3467_d, d22_b3, d22_b4, d22_b6, d22_b7);

  reg d22_t0, d22_t1, d22_t2, d22_t3, d22_t4, d22_t1234, d22_t5, d22_t235, d22_t6, d22_t1356, d22_t7,
    d22_t047, d22_t3467;
  always @(posedge clk) begin
    d22_t0 <= d22_b0;
    d22_t1 <= d22_b1;
    d22_t2 <= d22_b2;
    d22_t3 <= d22_b3;
    d22_t4 <= d22_b4;
    d22_t1234 <= d22_t1234_d;
    d22_t5 <= d22_b5;
    d22_t235 <= d22_t235_d;
    d22_t6 <= d22_b6;
    d22_t1356 <= d22_t1356_d;
    d22_t7 <= d22_b7;
    d22_t047 <= d22_t047_d;
    d22_t3467 <= d22_t3467_d;
  end

  wire d23_t235_d, d23_t1345_d, d23_t2346_d, d23_t0127_d, d23_t0137_d, d23_t3567_d;
  xor (d23_t235_d, d23_b2, d23_b3, d23_b5);
  xor (d23_t1345_d, d23_b1, d23_b3, d23_b4, d23_b5);
  xor (d23_t2346_d, d23_b2, d23_b3, d23_b4, d23_b6);
  xor (d23_t0127_d, d23_b0, d23_b1, d23_b2, d23_b7);
  xor (d23_t0137_d, d23_b0, d23_b1, d23_b3, d23_b7);
  xor (d23_t3567_d, d23_b3, d23_b5, d23_b6, d23_b7);

  reg d23_t0, d23_t1, d23_t2, d23_t3, d23_t4, d23_t5, d23_t235, d23_t1345, d23_t6, d23_t2346, d23_t7,
    d23_t0127, d23_t0137, d23_t3567;
  always @(posedge clk) begin
    d23_t0 <= d23_b0;
    d23_t1 <= d23_b1;
    d23_t2 <= d23_b2;
    d23_t3 <= d23_b3;
    d23_t4 <= d23_b4;
    d23_t5 <= d23_b5;
    d23_t235 <= d23_t235_d;
    d23_t1345 <= d23_t1345_d;
    d23_t6 <= d23_b6;
    d23_t2346 <= d23_t2346_d;
    d23_t7 <= d23_b7;
    d23_t0127 <= d23_t0127_d;
    d23_t0137 <= d23_t0137_d;
    d23_t3567 <= d23_t3567_d;
  end

  wire d24_t124_d, d24_t0234_d, d24_t346_d, d24_t1456_d, d24_t0127_d;
  xor (d24_t124_d, d24_b1, d24_b2, d24_b4);
  xor (d24_t0234_d, d24_b0, d24_b2, d24_b3, d24_b4);
  xor (d24_t346_d, d24_b3, d24_b4, d24_b6);
  xor (d24_t1456_d, d24_b1, d24_b4, d24_b5, d24_b6);
  xor (d24_t0127_d, d24_b0, d24_b1, d24_b2, d24_b7);

  reg d24_t0, d24_t1, d24_t2, d24_t3, d24_t4, d24_t124, d24_t0234, d24_t5, d24_t6, d24_t346,
    d24_t1456, d24_t7, d24_t0127;
  always @(posedge clk) begin
    d24_t0 <= d24_b0;
    d24_t1 <= d24_b1;
    d24_t2 <= d24_b2;
    d24_t3 <= d24_b3;
    d24_t4 <= d24_b4;
    d24_t124 <= d24_t124_d;
    d24_t0234 <= d24_t0234_d;
    d24_t5 <= d24_b5;
    d24_t6 <= d24_b6;
    d24_t346 <= d24_t346_d;
    d24_t1456 <= d24_t1456_d;
    d24_t7 <= d24_b7;
    d24_t0127 <= d24_t0127_d;
  end

  wire d25_t3456_d, d25_t0127_d, d25_t3457_d, d25_t2567_d;
  xor (d25_t3456_d, d25_b3, d25_b4, d25_b5, d25_b6);
  xor (d25_t0127_d, d25_b0, d25_b1, d25_b2, d25_b7);
  xor (d25_t3457_d, d25_b3, d25_b4, d25_b5, d25_b7);
  xor (d25_t2567_d, d25_b2, d25_b5, d25_b6, d25_b7);

  reg d25_t0, d25_t1, d25_t2, d25_t3, d25_t4, d25_t5, d25_t6, d25_t3456, d25_t7, d25_t0127,
    d25_t3457, d25_t2567;
  always @(posedge clk) begin
    d25_t0 <= d25_b0;
    d25_t1 <= d25_b1;
    d25_t2 <= d25_b2;
    d25_t3 <= d25_b3;
    d25_t4 <= d25_b4;
    d25_t5 <= d25_b5;
    d25_t6 <= d25_b6;
    d25_t3456 <= d25_t3456_d;
    d25_t7 <= d25_b7;
    d25_t0127 <= d25_t0127_d;
    d25_t3457 <= d25_t3457_d;
    d25_t2567 <= d25_t2567_d;
  end

  wire d26_t016_d, d26_t2346_d, d26_t0127_d, d26_t0157_d, d26_t4567_d;
  xor (d26_t016_d, d26_b0, d26_b1, d26_b6);
  xor (d26_t2346_d, d26_b2, d26_b3, d26_b4, d26_b6);
  xor (d26_t0127_d, d26_b0, d26_b1, d26_b2, d26_b7);
  xor (d26_t0157_d, d26_b0, d26_b1, d26_b5, d26_b7);
  xor (d26_t4567_d, d26_b4, d26_b5, d26_b6, d26_b7);

  reg d26_t0, d26_t1, d26_t2, d26_t3, d26_t4, d26_t5, d26_t6, d26_t016, d26_t2346, d26_t7, d26_t0127,
    d26_t0157, d26_t4567;
  always @(posedge clk) begin
    d26_t0 <= d26_b0;
    d26_t1 <= d26_b1;
    d26_t2 <= d26_b2;
    d26_t3 <= d26_b3;
    d26_t4 <= d26_b4;
    d26_t5 <= d26_b5;
    d26_t6 <= d26_b6;
    d26_t016 <= d26_t016_d;
    d26_t2346 <= d26_t2346_d;
    d26_t7 <= d26_b7;
    d26_t0127 <= d26_t0127_d;
    d26_t0157 <= d26_t0157_d;
    d26_t4567 <= d26_t4567_d;
  end

  wire d27_t0123_d, d27_t367_d, d27_t0567_d, d27_t4567_d;
  xor (d27_t0123_d, d27_b0, d27_b1, d27_b2, d27_b3);
  xor (d27_t367_d, d27_b3, d27_b6, d27_b7);
  xor (d27_t0567_d, d27_b0, d27_b5, d27_b6, d27_b7);
  xor (d27_t4567_d, d27_b4, d27_b5, d27_b6, d27_b7);

  reg d27_t0, d27_t1, d27_t2, d27_t3, d27_t0123, d27_t4, d27_t5, d27_t6, d27_t7, d27_t367, d27_t0567,
    d27_t4567;
  always @(posedge clk) begin
    d27_t0 <= d27_b0;
    d27_t1 <= d27_b1;
    d27_t2 <= d27_b2;
    d27_t3 <= d27_b3;
    d27_t0123 <= d27_t0123_d;
    d27_t4 <= d27_b4;
    d27_t5 <= d27_b5;
    d27_t6 <= d27_b6;
    d27_t7 <= d27_b7;
    d27_t367 <= d27_t367_d;
    d27_t0567 <= d27_t0567_d;
    d27_t4567 <= d27_t4567_d;
  end

  wire d28_t0123_d, d28_t0127_d, d28_t0457_d, d28_t0167_d, d28_t3467_d, d28_t2567_d;
  xor (d28_t0123_d, d28_b0, d28_b1, d28_b2, d28_b3);
  xor (d28_t0127_d, d28_b0, d28_b1, d28_b2, d28_b7);
  xor (d28_t0457_d, d28_b0, d28_b4, d28_b5, d28_b7);
  xor (d28_t0167_d, d28_b0, d28_b1, d28_b6, d28_b7);
  xor (d28_t3467_d, d28_b3, d28_b4, d28_b6, d28_b7);
  xor (d28_t2567_d, d28_b2, d28_b5, d28_b6, d28_b7);

  reg d28_t0, d28_t1, d28_t2, d28_t3, d28_t0123, d28_t4, d28_t5, d28_t6, d28_t7, d28_t0127,
    d28_t0457, d28_t0167, d28_t3467, d28_t2567;
  always @(posedge clk) begin
    d28_t0 <= d28_b0;
    d28_t1 <= d28_b1;
    d28_t2 <= d28_b2;
    d28_t3 <= d28_b3;
    d28_t0123 <= d28_t0123_d;
    d28_t4 <= d28_b4;
    d28_t5 <= d28_b5;
    d28_t6 <= d28_b6;
    d28_t7 <= d28_b7;
    d28_t0127 <= d28_t0127_d;
    d28_t0457 <= d28_t0457_d;
    d28_t0167 <= d28_t0167_d;
    d28_t3467 <= d28_t3467_d;
    d28_t2567 <= d28_t2567_d;
  end

  wire d29_t0123_d, d29_t137_d, d29_t0367_d, d29_t4567_d;
  xor (d29_t0123_d, d29_b0, d29_b1, d29_b2, d29_b3);
  xor (d29_t137_d, d29_b1, d29_b3, d29_b7);
  xor (d29_t0367_d, d29_b0, d29_b3, d29_b6, d29_b7);
  xor (d29_t4567_d, d29_b4, d29_b5, d29_b6, d29_b7);

  reg d29_t0, d29_t1, d29_t2, d29_t3, d29_t0123, d29_t4, d29_t5, d29_t6, d29_t7, d29_t137, d29_t0367,
    d29_t4567;
  always @(posedge clk) begin
    d29_t0 <= d29_b0;
    d29_t1 <= d29_b1;
    d29_t2 <= d29_b2;
    d29_t3 <= d29_b3;
    d29_t0123 <= d29_t0123_d;
    d29_t4 <= d29_b4;
    d29_t5 <= d29_b5;
    d29_t6 <= d29_b6;
    d29_t7 <= d29_b7;
    d29_t137 <= d29_t137_d;
    d29_t0367 <= d29_t0367_d;
    d29_t4567 <= d29_t4567_d;
  end

  wire d30_t1234_d, d30_t035_d, d30_t0127_d, d30_t2467_d, d30_t0567_d;
  xor (d30_t1234_d, d30_b1, d30_b2, d30_b3, d30_b4);
  xor (d30_t035_d, d30_b0, d30_b3, d30_b5);
  xor (d30_t0127_d, d30_b0, d30_b1, d30_b2, d30_b7);
  xor (d30_t2467_d, d30_b2, d30_b4, d30_b6, d30_b7);
  xor (d30_t0567_d, d30_b0, d30_b5, d30_b6, d30_b7);

  reg d30_t0, d30_t1, d30_t2, d30_t3, d30_t4, d30_t1234, d30_t5, d30_t035, d30_t6, d30_t7, d30_t0127,
    d30_t2467, d30_t0567;
  always @(posedge clk) begin
    d30_t0 <= d30_b0;
    d30_t1 <= d30_b1;
    d30_t2 <= d30_b2;
    d30_t3 <= d30_b3;
    d30_t4 <= d30_b4;
    d30_t1234 <= d30_t1234_d;
    d30_t5 <= d30_b5;
    d30_t035 <= d30_t035_d;
    d30_t6 <= d30_b6;
    d30_t7 <= d30_b7;
    d30_t0127 <= d30_t0127_d;
    d30_t2467 <= d30_t2467_d;
    d30_t0567 <= d30_t0567_d;
  end

  wire d31_t1345_d, d31_t2345_d, d31_t0137_d, d31_t267_d, d31_t1267_d, d31_t3467_d;
  xor (d31_t1345_d, d31_b1, d31_b3, d31_b4, d31_b5);
  xor (d31_t2345_d, d31_b2, d31_b3, d31_b4, d31_b5);
  xor (d31_t0137_d, d31_b0, d31_b1, d31_b3, d31_b7);
  xor (d31_t267_d, d31_b2, d31_b6, d31_b7);
  xor (d31_t1267_d, d31_b1, d31_b2, d31_b6, d31_b7);
  xor (d31_t3467_d, d31_b3, d31_b4, d31_b6, d31_b7);

  reg d31_t0, d31_t1, d31_t2, d31_t3, d31_t4, d31_t5, d31_t1345, d31_t2345, d31_t6, d31_t7,
    d31_t0137, d31_t267, d31_t1267, d31_t3467;
  always @(posedge clk) begin
    d31_t0 <= d31_b0;
    d31_t1 <= d31_b1;
    d31_t2 <= d31_b2;
    d31_t3 <= d31_b3;
    d31_t4 <= d31_b4;
    d31_t5 <= d31_b5;
    d31_t1345 <= d31_t1345_d;
    d31_t2345 <= d31_t2345_d;
    d31_t6 <= d31_b6;
    d31_t7 <= d31_b7;
    d31_t0137 <= d31_t0137_d;
    d31_t267 <= d31_t267_d;
    d31_t1267 <= d31_t1267_d;
    d31_t3467 <= d31_t3467_d;
  end

  wire d32_t1345_d, d32_t0237_d, d32_t3567_d, d32_t4567_d;
  xor (d32_t1345_d, d32_b1, d32_b3, d32_b4, d32_b5);
  xor (d32_t0237_d, d32_b0, d32_b2, d32_b3, d32_b7);
  xor (d32_t3567_d, d32_b3, d32_b5, d32_b6, d32_b7);
  xor (d32_t4567_d, d32_b4, d32_b5, d32_b6, d32_b7);

  reg d32_t0, d32_t1, d32_t2, d32_t3, d32_t4, d32_t5, d32_t1345, d32_t6, d32_t7, d32_t0237,
    d32_t3567, d32_t4567;
  always @(posedge clk) begin
    d32_t0 <= d32_b0;
    d32_t1 <= d32_b1;
    d32_t2 <= d32_b2;
    d32_t3 <= d32_b3;
    d32_t4 <= d32_b4;
    d32_t5 <= d32_b5;
    d32_t1345 <= d32_t1345_d;
    d32_t6 <= d32_b6;
    d32_t7 <= d32_b7;
    d32_t0237 <= d32_t0237_d;
    d32_t3567 <= d32_t3567_d;
    d32_t4567 <= d32_t4567_d;
  end

  wire d33_t0246_d, d33_t0147_d, d33_t3567_d, d33_t4567_d;
  xor (d33_t0246_d, d33_b0, d33_b2, d33_b4, d33_b6);
  xor (d33_t0147_d, d33_b0, d33_b1, d33_b4, d33_b7);
  xor (d33_t3567_d, d33_b3, d33_b5, d33_b6, d33_b7);
  xor (d33_t4567_d, d33_b4, d33_b5, d33_b6, d33_b7);

  reg d33_t0, d33_t1, d33_t2, d33_t3, d33_t4, d33_t5, d33_t6, d33_t0246, d33_t7, d33_t0147,
    d33_t3567, d33_t4567;
  always @(posedge clk) begin
    d33_t0 <= d33_b0;
    d33_t1 <= d33_b1;
    d33_t2 <= d33_b2;
    d33_t3 <= d33_b3;
    d33_t4 <= d33_b4;
    d33_t5 <= d33_b5;
    d33_t6 <= d33_b6;
    d33_t0246 <= d33_t0246_d;
    d33_t7 <= d33_b7;
    d33_t0147 <= d33_t0147_d;
    d33_t3567 <= d33_t3567_d;
    d33_t4567 <= d33_t4567_d;
  end

  wire d34_t0246_d, d34_t057_d, d34_t1357_d, d34_t467_d, d34_t3567_d;
  xor (d34_t0246_d, d34_b0, d34_b2, d34_b4, d34_b6);
  xor (d34_t057_d, d34_b0, d34_b5, d34_b7);
  xor (d34_t1357_d, d34_b1, d34_b3, d34_b5, d34_b7);
  xor (d34_t467_d, d34_b4, d34_b6, d34_b7);
  xor (d34_t3567_d, d34_b3, d34_b5, d34_b6, d34_b7);

  reg d34_t0, d34_t1, d34_t2, d34_t3, d34_t4, d34_t5, d34_t6, d34_t0246, d34_t7, d34_t057, d34_t1357,
    d34_t467, d34_t3567;
  always @(posedge clk) begin
    d34_t0 <= d34_b0;
    d34_t1 <= d34_b1;
    d34_t2 <= d34_b2;
    d34_t3 <= d34_b3;
    d34_t4 <= d34_b4;
    d34_t5 <= d34_b5;
    d34_t6 <= d34_b6;
    d34_t0246 <= d34_t0246_d;
    d34_t7 <= d34_b7;
    d34_t057 <= d34_t057_d;
    d34_t1357 <= d34_t1357_d;
    d34_t467 <= d34_t467_d;
    d34_t3567 <= d34_t3567_d;
  end

  wire d35_t0126_d, d35_t2346_d, d35_t0127_d, d35_t357_d, d35_t0357_d, d35_t3467_d;
  xor (d35_t0126_d, d35_b0, d35_b1, d35_b2, d35_b6);
  xor (d35_t2346_d, d35_b2, d35_b3, d35_b4, d35_b6);
  xor (d35_t0127_d, d35_b0, d35_b1, d35_b2, d35_b7);
  xor (d35_t357_d, d35_b3, d35_b5, d35_b7);
  xor (d35_t0357_d, d35_b0, d35_b3, d35_b5, d35_b7);
  xor (d35_t3467_d, d35_b3, d35_b4, d35_b6, d35_b7);

  reg d35_t0, d35_t1, d35_t2, d35_t3, d35_t4, d35_t5, d35_t6, d35_t0126, d35_t2346, d35_t7,
    d35_t0127, d35_t357, d35_t0357, d35_t3467;
  always @(posedge clk) begin
    d35_t0 <= d35_b0;
    d35_t1 <= d35_b1;
    d35_t2 <= d35_b2;
    d35_t3 <= d35_b3;
    d35_t4 <= d35_b4;
    d35_t5 <= d35_b5;
    d35_t6 <= d35_b6;
    d35_t0126 <= d35_t0126_d;
    d35_t2346 <= d35_t2346_d;
    d35_t7 <= d35_b7;
    d35_t0127 <= d35_t0127_d;
    d35_t357 <= d35_t357_d;
    d35_t0357 <= d35_t0357_d;
    d35_t3467 <= d35_t3467_d;
  end

  // Partial sums.

  wire s0_b0_p0_x0, s0_b0_p0_x1, s0_b0_p0_x2, s0_b0_p0_x3, s0_b0_p0_d, s0_b0_p1_x0, s0_b0_p1_x1,
    s0_b0_p1_x2, s0_b0_p1_x3, s0_b0_p1_d, s0_b0_p2_d, s0_b1_p0_x0, s0_b1_p0_x1, s0_b1_p0_x2,
    s0_b1_p0_x3, s0_b1_p0_d, s0_b1_p1_x0, s0_b1_p1_x1, s0_b1_p1_x2, s0_b1_p1_x3, s0_b1_p1_d,
    s0_b1_p2_d, s0_b2_p0_x0, s0_b2_p0_x1, s0_b2_p0_x2, s0_b2_p0_x3, s0_b2_p0_d, s0_b2_p1_x0,
    s0_b2_p1_x1, s0_b2_p1_x2, s0_b2_p1_x3, s0_b2_p1_d, s0_b2_p2_d, s0_b3_p0_x0, s0_b3_p0_x1,
    s0_b3_p0_x2, s0_b3_p0_x3, s0_b3_p0_d, s0_b3_p1_x0, s0_b3_p1_x1, s0_b3_p1_x2, s0_b3_p1_x3,
    s0_b3_p1_d, s0_b3_p2_d, s0_b4_p0_x0, s0_b4_p0_x1, s0_b4_p0_x2, s0_b4_p0_x3, s0_b4_p0_d,
    s0_b4_p1_x0, s0_b4_p1_x1, s0_b4_p1_x2, s0_b4_p1_x3, s0_b4_p1_d, s0_b4_p2_d, s0_b5_p0_x0,
    s0_b5_p0_x1, s0_b5_p0_x2, s0_b5_p0_x3, s0_b5_p0_d, s0_b5_p1_x0, s0_b5_p1_x1, s0_b5_p1_x2,
    s0_b5_p1_x3, s0_b5_p1_d, s0_b5_p2_d, s0_b6_p0_x0, s0_b6_p0_x1, s0_b6_p0_x2, s0_b6_p0_x3,
    s0_b6_p0_d, s0_b6_p1_x0, s0_b6_p1_x1, s0_b6_p1_x2, s0_b6_p1_x3, s0_b6_p1_d, s0_b6_p2_d,
    s0_b7_p0_x0, s0_b7_p0_x1, s0_b7_p0_x2, s0_b7_p0_x3, s0_b7_p0_d, s0_b7_p1_x0, s0_b7_p1_x1,
    s0_b7_p1_x2, s0_b7_p1_x3, s0_b7_p1_d, s0_b7_p2_d;
  xor (s0_b0_p0_x0, d0_t0, d1_t0, d2_t0, d3_t0);
  xor (s0_b0_p0_x1, d4_t0, d5_t0, d6_t0, d7_t0);
  xor (s0_b0_p0_x2, d8_t0, d9_t0, d10_t0, d11_t0);
  xor (s0_b0_p0_x3, d12_t0, d13_t0, d14_t0, d15_t0);
  xor (s0_b0_p0_d, s0_b0_p0_x0, s0_b0_p0_x1, s0_b0_p0_x2, s0_b0_p0_x3);
  xor (s0_b0_p1_x0, d16_t0, d17_t0, d18_t0, d19_t0);
  xor (s0_b0_p1_x1, d20_t0, d21_t0, d22_t0, d23_t0);
  xor (s0_b0_p1_x2, d24_t0, d25_t0, d26_t0, d27_t0);
  xor (s0_b0_p1_x3, d28_t0, d29_t0, d30_t0, d31_t0);
  xor (s0_b0_p1_d, s0_b0_p1_x0, s0_b0_p1_x1, s0_b0_p1_x2, s0_b0_p1_x3);
  xor (s0_b0_p2_d, d32_t0, d33_t0, d34_t0, d35_t0);
  xor (s0_b1_p0_x0, d0_t1, d1_t1, d2_t1, d3_t1);
  xor (s0_b1_p0_x1, d4_t1, d5_t1, d6_t1, d7_t1);
  xor (s0_b1_p0_x2, d8_t1, d9_t1, d10_t1, d11_t1);
  xor (s0_b1_p0_x3, d12_t1, d13_t1, d14_t1, d15_t1);
  xor (s0_b1_p0_d, s0_b1_p0_x0, s0_b1_p0_x1, s0_b1_p0_x2, s0_b1_p0_x3);
  xor (s0_b1_p1_x0, d16_t1, d17_t1, d18_t1, d19_t1);
  xor (s0_b1_p1_x1, d20_t1, d21_t1, d22_t1, d23_t1);
  xor (s0_b1_p1_x2, d24_t1, d25_t1, d26_t1, d27_t1);
  xor (s0_b1_p1_x3, d28_t1, d29_t1, d30_t1, d31_t1);
  xor (s0_b1_p1_d, s0_b1_p1_x0, s0_b1_p1_x1, s0_b1_p1_x2, s0_b1_p1_x3);
  xor (s0_b1_p2_d, d32_t1, d33_t1, d34_t1, d35_t1);
  xor (s0_b2_p0_x0, d0_t2, d1_t2, d2_t2, d3_t2);
  xor (s0_b2_p0_x1, d4_t2, d5_t2, d6_t2, d7_t2);
  xor (s0_b2_p0_x2, d8_t2, d9_t2, d10_t2, d11_t2);
  xor (s0_b2_p0_x3, d12_t2, d13_t2, d14_t2, d15_t2);
  xor (s0_b2_p0_d, s0_b2_p0_x0, s0_b2_p0_x1, s0_b2_p0_x2, s0_b2_p0_x3);
  xor (s0_b2_p1_x0, d16_t2, d17_t2, d18_t2, d19_t2);
  xor (s0_b2_p1_x1, d20_t2, d21_t2, d22_t2, d23_t2);
  xor (s0_b2_p1_x2, d24_t2, d25_t2, d26_t2, d27_t2);
  xor (s0_b2_p1_x3, d28_t2, d29_t2, d30_t2, d31_t2);
  xor (s0_b2_p1_d, s0_b2_p1_x0, s0_b2_p1_x1, s0_b2_p1_x2, s0_b2_p1_x3);
  xor (s0_b2_p2_d, d32_t2, d33_t2, d34_t2, d35_t2);
  xor (s0_b3_p0_x0, d0_t3, d1_t3, d2_t3, d3_t3);
  xor (s0_b3_p0_x1, d4_t3, d5_t3, d6_t3, d7_t3);
  xor (s0_b3_p0_x2, d8_t3, d9_t3, d10_t3, d11_t3);
  xor (s0_b3_p0_x3, d12_t3, d13_t3, d14_t3, d15_t3);
  xor (s0_b3_p0_d, s0_b3_p0_x0, s0_b3_p0_x1, s0_b3_p0_x2, s0_b3_p0_x3);
  xor (s0_b3_p1_x0, d16_t3, d17_t3, d18_t3, d19_t3);
  xor (s0_b3_p1_x1, d20_t3, d21_t3, d22_t3, d23_t3);
  xor (s0_b3_p1_x2, d24_t3, d25_t3, d26_t3, d27_t3);
  xor (s0_b3_p1_x3, d28_t3, d29_t3, d30_t3, d31_t3);
  xor (s0_b3_p1_d, s0_b3_p1_x0, s0_b3_p1_x1, s0_b3_p1_x2, s0_b3_p1_x3);
  xor (s0_b3_p2_d, d32_t3, d33_t3, d34_t3, d35_t3);
  xor (s0_b4_p0_x0, d0_t4, d1_t4, d2_t4, d3_t4);
  xor (s0_b4_p0_x1, d4_t4, d5_t4, d6_t4, d7_t4);
  xor (s0_b4_p0_x2, d8_t4, d9_t4, d10_t4, d11_t4);
  xor (s0_b4_p0_x3, d12_t4, d13_t4, d14_t4, d15_t4);
  xor (s0_b4_p0_d, s0_b4_p0_x0, s0_b4_p0_x1, s0_b4_p0_x2, s0_b4_p0_x3);
  xor (s0_b4_p1_x0, d16_t4, d17_t4, d18_t4, d19_t4);
  xor (s0_b4_p1_x1, d20_t4, d21_t4, d22_t4, d23_t4);
  xor (s0_b4_p1_x2, d24_t4, d25_t4, d26_t4, d27_t4);
  xor (s0_b4_p1_x3, d28_t4, d29_t4, d30_t4, d31_t4);
  xor (s0_b4_p1_d, s0_b4_p1_x0, s0_b4_p1_x1, s0_b4_p1_x2, s0_b4_p1_x3);
  xor (s0_b4_p2_d, d32_t4, d33_t4, d34_t4, d35_t4);
  xor (s0_b5_p0_x0, d0_t5, d1_t5, d2_t5, d3_t5);
  xor (s0_b5_p0_x1, d4_t5, d5_t5, d6_t5, d7_t5);
  xor (s0_b5_p0_x2, d8_t5, d9_t5, d10_t5, d11_t5);
  xor (s0_b5_p0_x3, d12_t5, d13_t5, d14_t5, d15_t5);
  xor (s0_b5_p0_d, s0_b5_p0_x0, s0_b5_p0_x1, s0_b5_p0_x2, s0_b5_p0_x3);
  xor (s0_b5_p1_x0, d16_t5, d17_t5, d18_t5, d19_t5);
  xor (s0_b5_p1_x1, d20_t5, d21_t5, d22_t5, d23_t5);
  xor (s0_b5_p1_x2, d24_t5, d25_t5, d26_t5, d27_t5);
  xor (s0_b5_p1_x3, d28_t5, d29_t5, d30_t5, d31_t5);
  xor (s0_b5_p1_d, s0_b5_p1_x0, s0_b5_p1_x1, s0_b5_p1_x2, s0_b5_p1_x3);
  xor (s0_b5_p2_d, d32_t5, d33_t5, d34_t5, d35_t5);
  xor (s0_b6_p0_x0, d0_t6, d1_t6, d2_t6, d3_t6);
  xor (s0_b6_p0_x1, d4_t6, d5_t6, d6_t6, d7_t6);
  xor (s0_b6_p0_x2, d8_t6, d9_t6, d10_t6, d11_t6);
  xor (s0_b6_p0_x3, d12_t6, d13_t6, d14_t6, d15_t6);
  xor (s0_b6_p0_d, s0_b6_p0_x0, s0_b6_p0_x1, s0_b6_p0_x2, s0_b6_p0_x3);
  xor (s0_b6_p1_x0, d16_t6, d17_t6, d18_t6, d19_t6);
  xor (s0_b6_p1_x1, d20_t6, d21_t6, d22_t6, d23_t6);
  xor (s0_b6_p1_x2, d24_t6, d25_t6, d26_t6, d27_t6);
  xor (s0_b6_p1_x3, d28_t6, d29_t6, d30_t6, d31_t6);
  xor (s0_b6_p1_d, s0_b6_p1_x0, s0_b6_p1_x1, s0_b6_p1_x2, s0_b6_p1_x3);
  xor (s0_b6_p2_d, d32_t6, d33_t6, d34_t6, d35_t6);
  xor (s0_b7_p0_x0, d0_t7, d1_t7, d2_t7, d3_t7);
  xor (s0_b7_p0_x1, d4_t7, d5_t7, d6_t7, d7_t7);
  xor (s0_b7_p0_x2, d8_t7, d9_t7, d10_t7, d11_t7);
  xor (s0_b7_p0_x3, d12_t7, d13_t7, d14_t7, d15_t7);
  xor (s0_b7_p0_d, s0_b7_p0_x0, s0_b7_p0_x1, s0_b7_p0_x2, s0_b7_p0_x3);
  xor (s0_b7_p1_x0, d16_t7, d17_t7, d18_t7, d19_t7);
  xor (s0_b7_p1_x1, d20_t7, d21_t7, d22_t7, d23_t7);
  xor (s0_b7_p1_x2, d24_t7, d25_t7, d26_t7, d27_t7);
  xor (s0_b7_p1_x3, d28_t7, d29_t7, d30_t7, d31_t7);
  xor (s0_b7_p1_d, s0_b7_p1_x0, s0_b7_p1_x1, s0_b7_p1_x2, s0_b7_p1_x3);
  xor (s0_b7_p2_d, d32_t7, d33_t7, d34_t7, d35_t7);

  reg s0_b0_p0, s0_b0_p1, s0_b0_p2, s0_b1_p0, s0_b1_p1, s0_b1_p2, s0_b2_p0, s0_b2_p1, s0_b2_p2,
    s0_b3_p0, s0_b3_p1, s0_b3_p2, s0_b4_p0, s0_b4_p1, s0_b4_p2, s0_b5_p0, s0_b5_p1, s0_b5_p2,
    s0_b6_p0, s0_b6_p1, s0_b6_p2, s0_b7_p0, s0_b7_p1, s0_b7_p2;
  always @(posedge clk) begin
    s0_b0_p0 <= s0_b0_p0_d;
    s0_b0_p1 <= s0_b0_p1_d;
    s0_b0_p2 <= s0_b0_p2_d;
    s0_b1_p0 <= s0_b1_p0_d;
    s0_b1_p1 <= s0_b1_p1_d;
    s0_b1_p2 <= s0_b1_p2_d;
    s0_b2_p0 <= s0_b2_p0_d;
    s0_b2_p1 <= s0_b2_p1_d;
    s0_b2_p2 <= s0_b2_p2_d;
    s0_b3_p0 <= s0_b3_p0_d;
    s0_b3_p1 <= s0_b3_p1_d;
    s0_b3_p2 <= s0_b3_p2_d;
    s0_b4_p0 <= s0_b4_p0_d;
    s0_b4_p1 <= s0_b4_p1_d;
    s0_b4_p2 <= s0_b4_p2_d;
    s0_b5_p0 <= s0_b5_p0_d;
    s0_b5_p1 <= s0_b5_p1_d;
    s0_b5_p2 <= s0_b5_p2_d;
    s0_b6_p0 <= s0_b6_p0_d;
    s0_b6_p1 <= s0_b6_p1_d;
    s0_b6_p2 <= s0_b6_p2_d;
    s0_b7_p0 <= s0_b7_p0_d;
    s0_b7_p1 <= s0_b7_p1_d;
    s0_b7_p2 <= s0_b7_p2_d;
  end

  wire s1_b0_p0_x0, s1_b0_p0_x1, s1_b0_p0_x2, s1_b0_p0_x3, s1_b0_p0_d, s1_b0_p1_x0, s1_b0_p1_x1,
    s1_b0_p1_x2, s1_b0_p1_x3, s1_b0_p1_d, s1_b0_p2_x0, s1_b0_p2_x1, s1_b0_p2_x2, s1_b0_p2_x3,
    s1_b0_p2_d, s1_b0_p3_x0, s1_b0_p3_x1, s1_b0_p3_x2, s1_b0_p3_x3, s1_b0_p3_d, s1_b0_p4_d,
    s1_b1_p0_x0, s1_b1_p0_x1, s1_b1_p0_x2, s1_b1_p0_x3, s1_b1_p0_d, s1_b1_p1_x0, s1_b1_p1_x1,
    s1_b1_p1_x2, s1_b1_p1_x3, s1_b1_p1_d, s1_b1_p2_x0, s1_b1_p2_x1, s1_b1_p2_x2, s1_b1_p2_x3,
    s1_b1_p2_d, s1_b1_p3_x0, s1_b1_p3_x1, s1_b1_p3_x2, s1_b1_p3_x3, s1_b1_p3_d, s1_b1_p4_x0,
    s1_b1_p4_d, s1_b2_p0_x0, s1_b2_p0_x1, s1_b2_p0_x2, s1_b2_p0_x3, s1_b2_p0_d, s1_b2_p1_x0,
    s1_b2_p1_x1, s1_b2_p1_x2, s1_b2_p1_x3, s1_b2_p1_d, s1_b2_p2_x0, s1_b2_p2_x1, s1_b2_p2_x2,
    s1_b2_p2_x3, s1_b2_p2_d, s1_b2_p3_x0, s1_b2_p3_x1, s1_b2_p3_x2, s1_b2_p3_x3, s1_b2_p3_d,
    s1_b2_p4_x0, s1_b2_p4_x1, s1_b2_p4_x2, s1_b2_p4_x3, s1_b2_p4_d, s1_b3_p0_x0, s1_b3_p0_x1,
    s1_b3_p0_x2, s1_b3_p0_x3, s1_b3_p0_d, s1_b3_p1_x0, s1_b3_p1_x1, s1_b3_p1_x2, s1_b3_p1_x3,
    s1_b3_p1_d, s1_b3_p2_x0, s1_b3_p2_x1, s1_b3_p2_x2, s1_b3_p2_x3, s1_b3_p2_d, s1_b3_p3_x0,
    s1_b3_p3_x1, s1_b3_p3_x2, s1_b3_p3_x3, s1_b3_p3_d, s1_b3_p4_x0, s1_b3_p4_x1, s1_b3_p4_x2,
    s1_b3_p4_x3, s1_b3_p4_d, s1_b3_p5_x0, s1_b3_p5_x1, s1_b3_p5_d, s1_b4_p0_x0, s1_b4_p0_x1,
    s1_b4_p0_x2, s1_b4_p0_x3, s1_b4_p0_d, s1_b4_p1_x0, s1_b4_p1_x1, s1_b4_p1_x2, s1_b4_p1_x3,
    s1_b4_p1_d, s1_b4_p2_x0, s1_b4_p2_x1, s1_b4_p2_x2, s1_b4_p2_x3, s1_b4_p2_d, s1_b4_p3_x0,
    s1_b4_p3_x1, s1_b4_p3_x2, s1_b4_p3_x3, s1_b4_p3_d, s1_b4_p4_x0, s1_b4_p4_d, s1_b5_p0_x0,
    s1_b5_p0_x1, s1_b5_p0_x2, s1_b5_p0_x3, s1_b5_p0_d, s1_b5_p1_x0, s1_b5_p1_x1, s1_b5_p1_x2,
    s1_b5_p1_x3, s1_b5_p1_d, s1_b5_p2_x0, s1_b5_p2_x1, s1_b5_p2_x2, s1_b5_p2_x3, s1_b5_p2_d,
    s1_b5_p3_x0, s1_b5_p3_x1, s1_b5_p3_x2, s1_b5_p3_x3, s1_b5_p3_d, s1_b5_p4_x0, s1_b5_p4_d,
    s1_b6_p0_x0, s1_b6_p0_x1, s1_b6_p0_x2, s1_b6_p0_x3, s1_b6_p0_d, s1_b6_p1_x0, s1_b6_p1_x1,
    s1_b6_p1_x2, s1_b6_p1_x3, s1_b6_p1_d, s1_b6_p2_x0, s1_b6_p2_x1, s1_b6_p2_x2, s1_b6_p2_x3,
    s1_b6_p2_d, s1_b6_p3_x0, s1_b6_p3_x1, s1_b6_p3_x2, s1_b6_p3_x3, s1_b6_p3_d, s1_b6_p4_x0,
    s1_b6_p4_x1, s1_b6_p4_d, s1_b7_p0_x0, s1_b7_p0_x1, s1_b7_p0_x2, s1_b7_p0_x3, s1_b7_p0_d,
    s1_b7_p1_x0, s1_b7_p1_x1, s1_b7_p1_x2, s1_b7_p1_x3, s1_b7_p1_d, s1_b7_p2_x0, s1_b7_p2_x1,
    s1_b7_p2_x2, s1_b7_p2_x3, s1_b7_p2_d, s1_b7_p3_x0, s1_b7_p3_x1, s1_b7_p3_x2, s1_b7_p3_x3,
    s1_b7_p3_d, s1_b7_p4_x0, s1_b7_p4_x1, s1_b7_p4_d;
  xor (s1_b0_p0_x0, d0_t5, d0_t6, d0_t1457, d1_t7);
  xor (s1_b0_p0_x1, d1_t25, d2_t3, d2_t6, d3_t047);
  xor (s1_b0_p0_x2, d4_t0, d4_t1, d4_t5, d5_t0126);
  xor (s1_b0_p0_x3, d6_t1237, d7_t5, d7_t2345, d8_t0);
  xor (s1_b0_p0_d, s1_b0_p0_x0, s1_b0_p0_x1, s1_b0_p0_x2, s1_b0_p0_x3);
  xor (s1_b0_p1_x0, d8_t1347, d8_t0157, d9_t3, d9_t6);
  xor (s1_b0_p1_x1, d9_t0345, d10_t2, d10_t5, d10_t1267);
  xor (s1_b0_p1_x2, d11_t4, d11_t2467, d12_t3, d12_t7);
  xor (s1_b0_p1_x3, d13_t4, d14_t5, d15_t6, d16_t7);
  xor (s1_b0_p1_d, s1_b0_p1_x0, s1_b0_p1_x1, s1_b0_p1_x2, s1_b0_p1_x3);
  xor (s1_b0_p2_x0, d17_t0, d18_t1, d19_t02, d20_t013);
  xor (s1_b0_p2_x1, d21_t124, d22_t235, d23_t2, d23_t2346);
  xor (s1_b0_p2_x2, d24_t5, d24_t0127, d24_t124, d25_t0127);
  xor (s1_b0_p2_x3, d25_t2567, d26_t6, d26_t0127, d27_t7);
  xor (s1_b0_p2_d, s1_b0_p2_x0, s1_b0_p2_x1, s1_b0_p2_x2, s1_b0_p2_x3);
  xor (s1_b0_p3_x0, d27_t0123, d28_t0, d28_t4, d28_t0123);
  xor (s1_b0_p3_x1, d29_t2, d29_t4567, d29_t0367, d30_t2467);
  xor (s1_b0_p3_x2, d30_t0127, d30_t035, d31_t3, d31_t1267);
  xor (s1_b0_p3_x3, d31_t1345, d32_t3567, d33_t5, d33_t4567);
  xor (s1_b0_p3_d, s1_b0_p3_x0, s1_b0_p3_x1, s1_b0_p3_x2, s1_b0_p3_x3);
  xor (s1_b0_p4_d, d34_t057, d35_t2, d35_t0126);
  xor (s1_b1_p0_x0, d0_t6, d0_t2567, d1_t3, d1_t6);
  xor (s1_b1_p0_x1, d2_t1, d2_t0147, d3_t4, d3_t0145);
  xor (s1_b1_p0_x2, d4_t0, d4_t1567, d4_t257, d5_t0367);
  xor (s1_b1_p0_x3, d5_t0126, d6_t0, d6_t0234, d7_t2);
  xor (s1_b1_p0_d, s1_b1_p0_x0, s1_b1_p0_x1, s1_b1_p0_x2, s1_b1_p0_x3);
  xor (s1_b1_p1_x0, d7_t2345, d8_t0456, d9_t4, d9_t5);
  xor (s1_b1_p1_x1, d9_t1467, d10_t1, d10_t1267, d11_t3);
  xor (s1_b1_p1_x2, d11_t7, d12_t4, d13_t5, d14_t6);
  xor (s1_b1_p1_x3, d15_t7, d16_t0, d17_t1, d18_t02);
  xor (s1_b1_p1_d, s1_b1_p1_x0, s1_b1_p1_x1, s1_b1_p1_x2, s1_b1_p1_x3);
  xor (s1_b1_p2_x0, d19_t013, d20_t5, d20_t1245, d21_t6);
  xor (s1_b1_p2_x1, d21_t2356, d22_t7, d22_t3467, d23_t0137);
  xor (s1_b1_p2_x2, d23_t1345, d24_t0, d24_t4, d24_t1456);
  xor (s1_b1_p2_x3, d25_t6, d25_t0127, d26_t3, d26_t0127);
  xor (s1_b1_p2_d, s1_b1_p2_x0, s1_b1_p2_x1, s1_b1_p2_x2, s1_b1_p2_x3);
  xor (s1_b1_p3_x0, d27_t0, d27_t4, d27_t0123, d28_t0);
  xor (s1_b1_p3_x1, d28_t2567, d28_t3467, d29_t4567, d29_t137);
  xor (s1_b1_p3_x2, d30_t5, d30_t2467, d31_t4, d31_t5);
  xor (s1_b1_p3_x3, d31_t3467, d32_t5, d32_t4567, d33_t0);
  xor (s1_b1_p3_d, s1_b1_p3_x0, s1_b1_p3_x1, s1_b1_p3_x2, s1_b1_p3_x3);
  xor (s1_b1_p4_x0, d33_t5, d33_t7, d34_t0, d34_t1);
  xor (s1_b1_p4_d, d34_t6, d35_t0127, s1_b1_p4_x0);
  xor (s1_b2_p0_x0, d0_t3, d0_t5, d0_t1457, d1_t0);
  xor (s1_b2_p0_x1, d1_t4, d1_t25, d2_t1, d2_t0356);
  xor (s1_b2_p0_x2, d3_t2, d3_t1467, d4_t0, d4_t3);
  xor (s1_b2_p0_x3, d4_t257, d5_t0367, d5_t147, d6_t5);
  xor (s1_b2_p0_d, s1_b2_p0_x0, s1_b2_p0_x1, s1_b2_p0_x2, s1_b2_p0_x3);
  xor (s1_b2_p1_x0, d6_t1247, d7_t5, d7_t0236, d8_t6);
  xor (s1_b2_p1_x1, d8_t1347, d9_t5, d9_t1467, d9_t0126);
  xor (s1_b2_p1_x2, d10_t0356, d10_t01, d11_t2467, d12_t3);
  xor (s1_b2_p1_x3, d12_t5, d12_t7, d13_t4, d13_t6);
  xor (s1_b2_p1_d, s1_b2_p1_x0, s1_b2_p1_x1, s1_b2_p1_x2, s1_b2_p1_x3);
  xor (s1_b2_p2_x0, d14_t5, d14_t7, d15_t0, d15_t6);
  xor (s1_b2_p2_x1, d16_t1, d16_t7, d17_t2, d18_t0);
  xor (s1_b2_p2_x2, d18_t3, d19_t124, d19_t02, d20_t235);
  xor (s1_b2_p2_x3, d20_t013, d21_t1, d21_t5, d21_t2356);
  xor (s1_b2_p2_d, s1_b2_p2_x0, s1_b2_p2_x1, s1_b2_p2_x2, s1_b2_p2_x3);
  xor (s1_b2_p3_x0, d22_t2, d22_t3, d22_t047, d23_t0);
  xor (s1_b2_p3_x1, d23_t1345, d24_t2, d24_t1456, d25_t3);
  xor (s1_b2_p3_x2, d25_t2567, d26_t1, d26_t0127, d26_t2346);
  xor (s1_b2_p3_x3, d27_t1, d27_t6, d27_t4567, d28_t7);
  xor (s1_b2_p3_d, s1_b2_p3_x0, s1_b2_p3_x1, s1_b2_p3_x2, s1_b2_p3_x3);
  xor (s1_b2_p4_x0, d28_t2567, d29_t0367, d30_t1, d30_t4);
  xor (s1_b2_p4_x1, d30_t7, d31_t2, d31_t5, d32_t0);
  xor (s1_b2_p4_x2, d32_t3, d32_t6, d33_t0147, d34_t1);
  xor (s1_b2_p4_x3, d34_t2, d34_t5, d35_t4, d35_t2346);
  xor (s1_b2_p4_d, s1_b2_p4_x0, s1_b2_p4_x1, s1_b2_p4_x2, s1_b2_p4_x3);
  xor (s1_b3_p0_x0, d0_t0, d0_t1, d0_t2567, d1_t1);
  xor (s1_b3_p0_x1, d1_t2, d1_t0367, d2_t2, d2_t1347);
  xor (s1_b3_p0_x2, d3_t2, d3_t2347, d3_t257, d4_t3);
  xor (s1_b3_p0_x3, d4_t1467, d4_t157, d5_t147, d5_t0126);
  xor (s1_b3_p0_d, s1_b3_p0_x0, s1_b3_p0_x1, s1_b3_p0_x2, s1_b3_p0_x3);
  xor (s1_b3_p1_x0, d5_t25, d6_t7, d6_t0156, d7_t6);
  xor (s1_b3_p1_x1, d7_t7, d7_t12, d8_t6, d8_t7);
  xor (s1_b3_p1_x2, d8_t0236, d9_t0126, d9_t2346, d10_t1);
  xor (s1_b3_p1_x3, d10_t3, d10_t2345, d11_t4, d11_t6);
  xor (s1_b3_p1_d, s1_b3_p1_x0, s1_b3_p1_x1, s1_b3_p1_x2, s1_b3_p1_x3);
  xor (s1_b3_p2_x0, d11_t2345, d12_t5, d12_t0356, d12_t047);
  xor (s1_b3_p2_x1, d13_t4, d13_t5, d13_t7, d14_t4);
  xor (s1_b3_p2_x2, d14_t0456, d15_t5, d15_t1567, d16_t2);
  xor (s1_b3_p2_x3, d16_t7, d17_t3, d18_t0, d18_t4);
  xor (s1_b3_p2_d, s1_b3_p2_x0, s1_b3_p2_x1, s1_b3_p2_x2, s1_b3_p2_x3);
  xor (s1_b3_p3_x0, d19_t1, d19_t5, d20_t0, d20_t2);
  xor (s1_b3_p3_x1, d20_t6, d21_t0137, d22_t0, d22_t3);
  xor (s1_b3_p3_x2, d22_t1234, d23_t1, d23_t235, d24_t6);
  xor (s1_b3_p3_x3, d24_t0234, d25_t1, d25_t3457, d26_t1);
  xor (s1_b3_p3_d, s1_b3_p3_x0, s1_b3_p3_x1, s1_b3_p3_x2, s1_b3_p3_x3);
  xor (s1_b3_p4_x0, d26_t4567, d26_t0127, d27_t1, d27_t3);
  xor (s1_b3_p4_x1, d27_t0567, d28_t0123, d28_t3467, d29_t5);
  xor (s1_b3_p4_x2, d29_t7, d29_t0123, d30_t6, d30_t1234);
  xor (s1_b3_p4_x3, d31_t0, d31_t7, d31_t2345, d32_t0);
  xor (s1_b3_p4_d, s1_b3_p4_x0, s1_b3_p4_x1, s1_b3_p4_x2, s1_b3_p4_x3);
  xor (s1_b3_p5_x0, d32_t6, d32_t1345, d33_t1, d33_t2);
  xor (s1_b3_p5_x1, d33_t4567, d34_t0, d34_t2, d34_t3567);
  xor (s1_b3_p5_d, d35_t0127, d35_t2346, s1_b3_p5_x0, s1_b3_p5_x1);
  xor (s1_b4_p0_x0, d0_t2567, d0_t1457, d0_t0136, d1_t1345);
  xor (s1_b4_p0_x1, d2_t3, d2_t4, d2_t2356, d3_t3);
  xor (s1_b4_p0_x2, d3_t1467, d3_t0145, d4_t1467, d5_t7);
  xor (s1_b4_p0_x3, d5_t25, d6_t3, d6_t6, d7_t1);
  xor (s1_b4_p0_d, s1_b4_p0_x0, s1_b4_p0_x1, s1_b4_p0_x2, s1_b4_p0_x3);
  xor (s1_b4_p1_x0, d7_t0147, d8_t7, d8_t0157, d9_t0126);
  xor (s1_b4_p1_x1, d10_t3, d10_t6, d10_t1267, d11_t5);
  xor (s1_b4_p1_x2, d11_t2345, d12_t5, d12_t34, d13_t0456);
  xor (s1_b4_p1_x3, d14_t1567, d15_t267, d16_t3, d16_t7);
  xor (s1_b4_p1_d, s1_b4_p1_x0, s1_b4_p1_x1, s1_b4_p1_x2, s1_b4_p1_x3);
  xor (s1_b4_p2_x0, d17_t4, d18_t5, d19_t6, d20_t7);
  xor (s1_b4_p2_x1, d21_t0, d22_t1, d23_t0, d23_t2);
  xor (s1_b4_p2_x2, d24_t0234, d24_t124, d25_t1, d25_t2);
  xor (s1_b4_p2_x3, d25_t4, d26_t2, d26_t3, d26_t5);
  xor (s1_b4_p2_d, s1_b4_p2_x0, s1_b4_p2_x1, s1_b4_p2_x2, s1_b4_p2_x3);
  xor (s1_b4_p3_x0, d27_t3, d27_t4, d27_t6, d28_t0457);
  xor (s1_b4_p3_x1, d29_t5, d29_t0367, d29_t137, d30_t6);
  xor (s1_b4_p3_x2, d30_t0127, d31_t2, d31_t0137, d32_t2);
  xor (s1_b4_p3_x3, d32_t5, d32_t1345, d33_t7, d33_t3567);
  xor (s1_b4_p3_d, s1_b4_p3_x0, s1_b4_p3_x1, s1_b4_p3_x2, s1_b4_p3_x3);
  xor (s1_b4_p4_x0, d33_t0246, d34_t1357, d34_t467, d35_t2346);
  xor (s1_b4_p4_d, d35_t357, s1_b4_p4_x0);
  xor (s1_b5_p0_x0, d0_t3, d0_t7, d0_t1457, d1_t4);
  xor (s1_b5_p0_x1, d1_t6, d1_t25, d2_t7, d2_t0356);
  xor (s1_b5_p0_x2, d3_t1467, d4_t257, d5_t3, d5_t6);
  xor (s1_b5_p0_x3, d6_t1247, d6_t012, d7_t0, d7_t1);
  xor (s1_b5_p0_d, s1_b5_p0_x0, s1_b5_p0_x1, s1_b5_p0_x2, s1_b5_p0_x3);
  xor (s1_b5_p1_x0, d7_t5, d8_t1, d8_t3, d8_t0236);
  xor (s1_b5_p1_x1, d9_t1467, d9_t2346, d10_t5, d10_t2345);
  xor (s1_b5_p1_x2, d11_t2, d11_t2345, d12_t0356, d12_t34);
  xor (s1_b5_p1_x3, d13_t1567, d14_t1, d14_t1267, d15_t37);
  xor (s1_b5_p1_d, s1_b5_p1_x0, s1_b5_p1_x1, s1_b5_p1_x2, s1_b5_p1_x3);
  xor (s1_b5_p2_x0, d16_t4, d17_t5, d18_t6, d19_t7);
  xor (s1_b5_p2_x1, d20_t0, d21_t1, d22_t0, d22_t2);
  xor (s1_b5_p2_x2, d23_t7, d23_t0137, d24_t124, d25_t2);
  xor (s1_b5_p2_x3, d25_t3, d25_t5, d26_t2, d26_t2346);
  xor (s1_b5_p2_d, s1_b5_p2_x0, s1_b5_p2_x1, s1_b5_p2_x2, s1_b5_p2_x3);
  xor (s1_b5_p3_x0, d27_t0, d27_t6, d27_t4567, d28_t2567);
  xor (s1_b5_p3_x1, d28_t0127, d29_t0, d29_t0123, d29_t0367);
  xor (s1_b5_p3_x2, d30_t3, d30_t0127, d31_t1267, d31_t3467);
  xor (s1_b5_p3_x3, d32_t6, d32_t4567, d32_t0237, d33_t0);
  xor (s1_b5_p3_d, s1_b5_p3_x0, s1_b5_p3_x1, s1_b5_p3_x2, s1_b5_p3_x3);
  xor (s1_b5_p4_x0, d33_t3567, d33_t0147, d34_t0246, d34_t057);
  xor (s1_b5_p4_d, d35_t6, d35_t357, s1_b5_p4_x0);
  xor (s1_b6_p0_x0, d0_t4, d0_t7, d0_t2567, d1_t5);
  xor (s1_b6_p0_x1, d1_t0367, d2_t0, d2_t6, d2_t0147);
  xor (s1_b6_p0_x2, d3_t257, d4_t3, d4_t6, d5_t0);
  xor (s1_b6_p0_x3, d5_t1, d5_t147, d6_t6, d6_t0156);
  xor (s1_b6_p0_d, s1_b6_p0_x0, s1_b6_p0_x1, s1_b6_p0_x2, s1_b6_p0_x3);
  xor (s1_b6_p1_x0, d7_t0, d7_t6, d7_t12, d8_t2);
  xor (s1_b6_p1_x1, d8_t4, d8_t1347, d9_t6, d9_t2346);
  xor (s1_b6_p1_x2, d10_t2, d10_t2345, d11_t0456, d12_t2);
  xor (s1_b6_p1_x3, d12_t5, d12_t1267, d13_t1, d13_t1267);
  xor (s1_b6_p1_d, s1_b6_p1_x0, s1_b6_p1_x1, s1_b6_p1_x2, s1_b6_p1_x3);
  xor (s1_b6_p2_x0, d14_t3, d14_t7, d15_t4, d16_t5);
  xor (s1_b6_p2_x1, d17_t6, d18_t7, d19_t0, d20_t1);
  xor (s1_b6_p2_x2, d21_t0, d21_t2, d22_t0, d22_t1);
  xor (s1_b6_p2_x3, d22_t3, d23_t1345, d23_t235, d24_t2);
  xor (s1_b6_p2_d, s1_b6_p2_x0, s1_b6_p2_x1, s1_b6_p2_x2, s1_b6_p2_x3);
  xor (s1_b6_p3_x0, d24_t3, d24_t5, d25_t5, d25_t3456);
  xor (s1_b6_p3_x1, d26_t0, d26_t6, d26_t4567, d27_t1);
  xor (s1_b6_p3_x2, d27_t7, d27_t0567, d28_t2, d28_t0167);
  xor (s1_b6_p3_x3, d29_t7, d29_t0123, d30_t1234, d31_t0);
  xor (s1_b6_p3_d, s1_b6_p3_x0, s1_b6_p3_x1, s1_b6_p3_x2, s1_b6_p3_x3);
  xor (s1_b6_p4_x0, d31_t2345, d32_t6, d32_t1345, d33_t2);
  xor (s1_b6_p4_x1, d33_t4567, d34_t3567, d35_t3, d35_t3467);
  xor (s1_b6_p4_d, s1_b6_p4_x0, s1_b6_p4_x1);
  xor (s1_b7_p0_x0, d0_t4, d0_t1457, d0_t0136, d1_t0);
  xor (s1_b7_p0_x1, d1_t6, d1_t0147, d2_t2, d2_t5);
  xor (s1_b7_p0_x2, d2_t7, d3_t3, d3_t6, d4_t3);
  xor (s1_b7_p0_x3, d4_t0347, d5_t0, d5_t1, d5_t5);
  xor (s1_b7_p0_d, s1_b7_p0_x0, s1_b7_p0_x1, s1_b7_p0_x2, s1_b7_p0_x3);
  xor (s1_b7_p1_x0, d6_t6, d6_t012, d7_t3, d7_t7);
  xor (s1_b7_p1_x1, d7_t12, d8_t2, d8_t3, d8_t4);
  xor (s1_b7_p1_x2, d9_t0, d9_t0345, d10_t3, d10_t4);
  xor (s1_b7_p1_x3, d10_t0356, d11_t0456, d11_t0147, d12_t1);
  xor (s1_b7_p1_d, s1_b7_p1_x0, s1_b7_p1_x1, s1_b7_p1_x2, s1_b7_p1_x3);
  xor (s1_b7_p2_x0, d12_t1267, d13_t3, d13_t7, d14_t4);
  xor (s1_b7_p2_x1, d15_t5, d16_t6, d17_t7, d18_t0);
  xor (s1_b7_p2_x2, d19_t1, d20_t0, d20_t2, d21_t7);
  xor (s1_b7_p2_x3, d21_t0137, d22_t3, d22_t1234, d23_t235);
  xor (s1_b7_p2_d, s1_b7_p2_x0, s1_b7_p2_x1, s1_b7_p2_x2, s1_b7_p2_x3);
  xor (s1_b7_p3_x0, d24_t346, d25_t0, d25_t3, d25_t3457);
  xor (s1_b7_p3_x1, d26_t5, d26_t016, d27_t0123, d27_t367);
  xor (s1_b7_p3_x2, d28_t3, d28_t0127, d29_t0, d29_t4);
  xor (s1_b7_p3_x3, d29_t0123, d30_t2, d30_t4, d30_t035);
  xor (s1_b7_p3_d, s1_b7_p3_x0, s1_b7_p3_x1, s1_b7_p3_x2, s1_b7_p3_x3);
  xor (s1_b7_p4_x0, d31_t6, d31_t1345, d32_t2, d32_t4567);
  xor (s1_b7_p4_x1, d33_t3567, d34_t467, d35_t3, d35_t0357);
  xor (s1_b7_p4_d, s1_b7_p4_x0, s1_b7_p4_x1);

  reg s1_b0_p0, s1_b0_p1, s1_b0_p2, s1_b0_p3, s1_b0_p4, s1_b1_p0, s1_b1_p1, s1_b1_p2, s1_b1_p3,
    s1_b1_p4, s1_b2_p0, s1_b2_p1, s1_b2_p2, s1_b2_p3, s1_b2_p4, s1_b3_p0, s1_b3_p1, s1_b3_p2,
    s1_b3_p3, s1_b3_p4, s1_b3_p5, s1_b4_p0, s1_b4_p1, s1_b4_p2, s1_b4_p3, s1_b4_p4, s1_b5_p0,
    s1_b5_p1, s1_b5_p2, s1_b5_p3, s1_b5_p4, s1_b6_p0, s1_b6_p1, s1_b6_p2, s1_b6_p3, s1_b6_p4,
    s1_b7_p0, s1_b7_p1, s1_b7_p2, s1_b7_p3, s1_b7_p4;
  always @(posedge clk) begin
    s1_b0_p0 <= s1_b0_p0_d;
    s1_b0_p1 <= s1_b0_p1_d;
    s1_b0_p2 <= s1_b0_p2_d;
    s1_b0_p3 <= s1_b0_p3_d;
    s1_b0_p4 <= s1_b0_p4_d;
    s1_b1_p0 <= s1_b1_p0_d;
    s1_b1_p1 <= s1_b1_p1_d;
    s1_b1_p2 <= s1_b1_p2_d;
    s1_b1_p3 <= s1_b1_p3_d;
    s1_b1_p4 <= s1_b1_p4_d;
    s1_b2_p0 <= s1_b2_p0_d;
    s1_b2_p1 <= s1_b2_p1_d;
    s1_b2_p2 <= s1_b2_p2_d;
    s1_b2_p3 <= s1_b2_p3_d;
    s1_b2_p4 <= s1_b2_p4_d;
    s1_b3_p0 <= s1_b3_p0_d;
    s1_b3_p1 <= s1_b3_p1_d;
    s1_b3_p2 <= s1_b3_p2_d;
    s1_b3_p3 <= s1_b3_p3_d;
    s1_b3_p4 <= s1_b3_p4_d;
    s1_b3_p5 <= s1_b3_p5_d;
    s1_b4_p0 <= s1_b4_p0_d;
    s1_b4_p1 <= s1_b4_p1_d;
    s1_b4_p2 <= s1_b4_p2_d;
    s1_b4_p3 <= s1_b4_p3_d;
    s1_b4_p4 <= s1_b4_p4_d;
    s1_b5_p0 <= s1_b5_p0_d;
    s1_b5_p1 <= s1_b5_p1_d;
    s1_b5_p2 <= s1_b5_p2_d;
    s1_b5_p3 <= s1_b5_p3_d;
    s1_b5_p4 <= s1_b5_p4_d;
    s1_b6_p0 <= s1_b6_p0_d;
    s1_b6_p1 <= s1_b6_p1_d;
    s1_b6_p2 <= s1_b6_p2_d;
    s1_b6_p3 <= s1_b6_p3_d;
    s1_b6_p4 <= s1_b6_p4_d;
    s1_b7_p0 <= s1_b7_p0_d;
    s1_b7_p1 <= s1_b7_p1_d;
    s1_b7_p2 <= s1_b7_p2_d;
    s1_b7_p3 <= s1_b7_p3_d;
    s1_b7_p4 <= s1_b7_p4_d;
  end

  wire s2_b0_p0_x0, s2_b0_p0_x1, s2_b0_p0_x2, s2_b0_p0_x3, s2_b0_p0_d, s2_b0_p1_x0, s2_b0_p1_x1,
    s2_b0_p1_x2, s2_b0_p1_x3, s2_b0_p1_d, s2_b0_p2_x0, s2_b0_p2_x1, s2_b0_p2_x2, s2_b0_p2_x3,
    s2_b0_p2_d, s2_b0_p3_x0, s2_b0_p3_x1, s2_b0_p3_x2, s2_b0_p3_x3, s2_b0_p3_d, s2_b0_p4_x0,
    s2_b0_p4_d, s2_b1_p0_x0, s2_b1_p0_x1, s2_b1_p0_x2, s2_b1_p0_x3, s2_b1_p0_d, s2_b1_p1_x0,
    s2_b1_p1_x1, s2_b1_p1_x2, s2_b1_p1_x3, s2_b1_p1_d, s2_b1_p2_x0, s2_b1_p2_x1, s2_b1_p2_x2,
    s2_b1_p2_x3, s2_b1_p2_d, s2_b1_p3_x0, s2_b1_p3_x1, s2_b1_p3_x2, s2_b1_p3_x3, s2_b1_p3_d,
    s2_b1_p4_d, s2_b2_p0_x0, s2_b2_p0_x1, s2_b2_p0_x2, s2_b2_p0_x3, s2_b2_p0_d, s2_b2_p1_x0,
    s2_b2_p1_x1, s2_b2_p1_x2, s2_b2_p1_x3, s2_b2_p1_d, s2_b2_p2_x0, s2_b2_p2_x1, s2_b2_p2_x2,
    s2_b2_p2_x3, s2_b2_p2_d, s2_b2_p3_x0, s2_b2_p3_x1, s2_b2_p3_x2, s2_b2_p3_x3, s2_b2_p3_d,
    s2_b2_p4_x0, s2_b2_p4_x1, s2_b2_p4_x2, s2_b2_p4_x3, s2_b2_p4_d, s2_b2_p5_d, s2_b3_p0_x0,
    s2_b3_p0_x1, s2_b3_p0_x2, s2_b3_p0_x3, s2_b3_p0_d, s2_b3_p1_x0, s2_b3_p1_x1, s2_b3_p1_x2,
    s2_b3_p1_x3, s2_b3_p1_d, s2_b3_p2_x0, s2_b3_p2_x1, s2_b3_p2_x2, s2_b3_p2_x3, s2_b3_p2_d,
    s2_b3_p3_x0, s2_b3_p3_x1, s2_b3_p3_x2, s2_b3_p3_x3, s2_b3_p3_d, s2_b3_p4_x0, s2_b3_p4_x1,
    s2_b3_p4_x2, s2_b3_p4_x3, s2_b3_p4_d, s2_b4_p0_x0, s2_b4_p0_x1, s2_b4_p0_x2, s2_b4_p0_x3,
    s2_b4_p0_d, s2_b4_p1_x0, s2_b4_p1_x1, s2_b4_p1_x2, s2_b4_p1_x3, s2_b4_p1_d, s2_b4_p2_x0,
    s2_b4_p2_x1, s2_b4_p2_x2, s2_b4_p2_x3, s2_b4_p2_d, s2_b4_p3_x0, s2_b4_p3_x1, s2_b4_p3_x2,
    s2_b4_p3_x3, s2_b4_p3_d, s2_b4_p4_x0, s2_b4_p4_d, s2_b5_p0_x0, s2_b5_p0_x1, s2_b5_p0_x2,
    s2_b5_p0_x3, s2_b5_p0_d, s2_b5_p1_x0, s2_b5_p1_x1, s2_b5_p1_x2, s2_b5_p1_x3, s2_b5_p1_d,
    s2_b5_p2_x0, s2_b5_p2_x1, s2_b5_p2_x2, s2_b5_p2_x3, s2_b5_p2_d, s2_b5_p3_x0, s2_b5_p3_x1,
    s2_b5_p3_x2, s2_b5_p3_x3, s2_b5_p3_d, s2_b5_p4_x0, s2_b5_p4_x1, s2_b5_p4_d, s2_b6_p0_x0,
    s2_b6_p0_x1, s2_b6_p0_x2, s2_b6_p0_x3, s2_b6_p0_d, s2_b6_p1_x0, s2_b6_p1_x1, s2_b6_p1_x2,
    s2_b6_p1_x3, s2_b6_p1_d, s2_b6_p2_x0, s2_b6_p2_x1, s2_b6_p2_x2, s2_b6_p2_x3, s2_b6_p2_d,
    s2_b6_p3_x0, s2_b6_p3_x1, s2_b6_p3_x2, s2_b6_p3_x3, s2_b6_p3_d, s2_b6_p4_x0, s2_b6_p4_x1,
    s2_b6_p4_d, s2_b7_p0_x0, s2_b7_p0_x1, s2_b7_p0_x2, s2_b7_p0_x3, s2_b7_p0_d, s2_b7_p1_x0,
    s2_b7_p1_x1, s2_b7_p1_x2, s2_b7_p1_x3, s2_b7_p1_d, s2_b7_p2_x0, s2_b7_p2_x1, s2_b7_p2_x2,
    s2_b7_p2_x3, s2_b7_p2_d, s2_b7_p3_x0, s2_b7_p3_x1, s2_b7_p3_x2, s2_b7_p3_x3, s2_b7_p3_d,
    s2_b7_p4_x0, s2_b7_p4_x1, s2_b7_p4_x2, s2_b7_p4_d;
  xor (s2_b0_p0_x0, d0_t2, d0_t5, d1_t0147, d2_t5);
  xor (s2_b0_p0_x1, d2_t2356, d3_t4, d3_t5, d4_t6);
  xor (s2_b0_p0_x2, d4_t7, d5_t0, d5_t1, d6_t7);
  xor (s2_b0_p0_x3, d6_t1237, d7_t2345, d7_t12, d8_t3);
  xor (s2_b0_p0_d, s2_b0_p0_x0, s2_b0_p0_x1, s2_b0_p0_x2, s2_b0_p0_x3);
  xor (s2_b0_p1_x0, d8_t0567, d9_t2, d9_t5, d9_t7);
  xor (s2_b0_p1_x1, d10_t0, d10_t4, d10_t7, d11_t2467);
  xor (s2_b0_p1_x2, d11_t0147, d12_t2, d12_t34, d13_t0456);
  xor (s2_b0_p1_x3, d14_t1, d14_t1267, d15_t4, d16_t6);
  xor (s2_b0_p1_d, s2_b0_p1_x0, s2_b0_p1_x1, s2_b0_p1_x2, s2_b0_p1_x3);
  xor (s2_b0_p2_x0, d17_t0, d18_t02, d19_t124, d20_t346);
  xor (s2_b0_p2_x1, d21_t0156, d22_t1234, d22_t047, d23_t0);
  xor (s2_b0_p2_x2, d23_t4, d23_t235, d24_t0, d24_t1456);
  xor (s2_b0_p2_x3, d24_t0127, d25_t4, d25_t6, d25_t7);
  xor (s2_b0_p2_d, s2_b0_p2_x0, s2_b0_p2_x1, s2_b0_p2_x2, s2_b0_p2_x3);
  xor (s2_b0_p3_x0, d26_t016, d27_t0123, d28_t4, d28_t5);
  xor (s2_b0_p3_x1, d28_t0123, d29_t0123, d29_t4567, d30_t0);
  xor (s2_b0_p3_x2, d30_t2467, d30_t035, d31_t3, d31_t2345);
  xor (s2_b0_p3_x3, d31_t1267, d32_t5, d32_t3567, d33_t0);
  xor (s2_b0_p3_d, s2_b0_p3_x0, s2_b0_p3_x1, s2_b0_p3_x2, s2_b0_p3_x3);
  xor (s2_b0_p4_x0, d33_t5, d34_t0246, d34_t467, d35_t2);
  xor (s2_b0_p4_d, d35_t4, s2_b0_p4_x0);
  xor (s2_b1_p0_x0, d0_t1, d0_t0136, d1_t1, d1_t25);
  xor (s2_b1_p0_x1, d2_t1, d2_t1347, d3_t5, d3_t6);
  xor (s2_b1_p0_x2, d4_t0, d4_t7, d5_t6, d5_t0126);
  xor (s2_b1_p0_x3, d6_t0234, d7_t3, d7_t6, d7_t2345);
  xor (s2_b1_p0_d, s2_b1_p0_x0, s2_b1_p0_x1, s2_b1_p0_x2, s2_b1_p0_x3);
  xor (s2_b1_p1_x0, d8_t0157, d8_t0456, d9_t3, d9_t6);
  xor (s2_b1_p1_x1, d10_t5, d10_t01, d11_t1237, d12_t5);
  xor (s2_b1_p1_x2, d12_t34, d13_t1567, d14_t3, d14_t7);
  xor (s2_b1_p1_x3, d15_t5, d16_t7, d17_t1, d18_t013);
  xor (s2_b1_p1_d, s2_b1_p1_x0, s2_b1_p1_x1, s2_b1_p1_x2, s2_b1_p1_x3);
  xor (s2_b1_p2_x0, d19_t1, d19_t1235, d20_t0457, d21_t124);
  xor (s2_b1_p2_x1, d21_t0467, d22_t1234, d23_t6, d23_t1345);
  xor (s2_b1_p2_x2, d24_t0234, d24_t1456, d24_t0127, d25_t0);
  xor (s2_b1_p2_x3, d25_t5, d25_t7, d26_t0127, d27_t4);
  xor (s2_b1_p2_d, s2_b1_p2_x0, s2_b1_p2_x1, s2_b1_p2_x2, s2_b1_p2_x3);
  xor (s2_b1_p3_x0, d27_t0123, d28_t5, d28_t0127, d28_t3467);
  xor (s2_b1_p3_x1, d29_t0, d29_t0123, d29_t4567, d30_t2);
  xor (s2_b1_p3_x2, d30_t2467, d30_t035, d31_t5, d31_t267);
  xor (s2_b1_p3_x3, d32_t4, d32_t7, d33_t1, d33_t6);
  xor (s2_b1_p3_d, s2_b1_p3_x0, s2_b1_p3_x1, s2_b1_p3_x2, s2_b1_p3_x3);
  xor (s2_b1_p4_d, d34_t1, d34_t3, d35_t7, d35_t0357);
  xor (s2_b2_p0_x0, d0_t0, d0_t2, d0_t1457, d1_t0);
  xor (s2_b2_p0_x1, d1_t0367, d1_t0124, d2_t4, d2_t2356);
  xor (s2_b2_p0_x2, d3_t1, d3_t5, d3_t1467, d4_t0);
  xor (s2_b2_p0_x3, d4_t4, d4_t1467, d5_t0, d5_t2);
  xor (s2_b2_p0_d, s2_b2_p0_x0, s2_b2_p0_x1, s2_b2_p0_x2, s2_b2_p0_x3);
  xor (s2_b2_p1_x0, d5_t3, d6_t2, d6_t4, d6_t5);
  xor (s2_b2_p1_x1, d7_t6, d7_t0147, d8_t0236, d9_t2);
  xor (s2_b2_p1_x2, d9_t3, d9_t0345, d10_t4, d10_t1267);
  xor (s2_b2_p1_x3, d11_t0, d11_t2467, d11_t1237, d12_t2);
  xor (s2_b2_p1_d, s2_b2_p1_x0, s2_b2_p1_x1, s2_b2_p1_x2, s2_b2_p1_x3);
  xor (s2_b2_p2_x0, d12_t0356, d13_t4, d13_t0257, d14_t1);
  xor (s2_b2_p2_x1, d14_t4, d14_t1267, d15_t4, d15_t6);
  xor (s2_b2_p2_x2, d16_t0, d16_t6, d17_t2, d18_t0);
  xor (s2_b2_p2_x3, d18_t1, d18_t4, d19_t5, d19_t6);
  xor (s2_b2_p2_d, s2_b2_p2_x0, s2_b2_p2_x1, s2_b2_p2_x2, s2_b2_p2_x3);
  xor (s2_b2_p3_x0, d19_t1235, d20_t346, d20_t0156, d21_t7);
  xor (s2_b2_p3_x1, d21_t2356, d22_t1356, d22_t3467, d23_t0);
  xor (s2_b2_p3_x2, d23_t5, d23_t3567, d24_t2, d24_t5);
  xor (s2_b2_p3_x3, d25_t2, d25_t4, d25_t0127, d26_t4);
  xor (s2_b2_p3_d, s2_b2_p3_x0, s2_b2_p3_x1, s2_b2_p3_x2, s2_b2_p3_x3);
  xor (s2_b2_p4_x0, d26_t2346, d27_t4, d27_t5, d28_t6);
  xor (s2_b2_p4_x1, d28_t7, d29_t0, d29_t1, d30_t4);
  xor (s2_b2_p4_x2, d30_t1234, d31_t1345, d32_t0, d32_t3567);
  xor (s2_b2_p4_x3, d33_t0, d33_t4567, d33_t0246, d34_t0);
  xor (s2_b2_p4_d, s2_b2_p4_x0, s2_b2_p4_x1, s2_b2_p4_x2, s2_b2_p4_x3);
  xor (s2_b2_p5_d, d34_t4, d34_t7, d35_t0126);
  xor (s2_b3_p0_x0, d0_t0136, d1_t1345, d1_t0124, d2_t0125);
  xor (s2_b3_p0_x1, d2_t0147, d3_t6, d3_t047, d4_t1567);
  xor (s2_b3_p0_x2, d4_t257, d5_t0, d5_t3, d5_t4);
  xor (s2_b3_p0_x3, d6_t2, d6_t0156, d7_t5, d7_t7);
  xor (s2_b3_p0_d, s2_b3_p0_x0, s2_b3_p0_x1, s2_b3_p0_x2, s2_b3_p0_x3);
  xor (s2_b3_p1_x0, d7_t2345, d8_t1, d8_t0456, d9_t3);
  xor (s2_b3_p1_x1, d9_t7, d9_t0126, d10_t2345, d11_t7);
  xor (s2_b3_p1_x2, d11_t0456, d12_t1267, d13_t0134, d14_t1567);
  xor (s2_b3_p1_x3, d14_t1237, d15_t4, d15_t5, d15_t7);
  xor (s2_b3_p1_d, s2_b3_p1_x0, s2_b3_p1_x1, s2_b3_p1_x2, s2_b3_p1_x3);
  xor (s2_b3_p2_x0, d16_t5, d16_t1567, d17_t3, d18_t1);
  xor (s2_b3_p2_x1, d18_t5, d19_t7, d19_t013, d20_t1);
  xor (s2_b3_p2_x2, d20_t235, d21_t3, d21_t0156, d21_t0467);
  xor (s2_b3_p2_x3, d22_t0, d22_t7, d22_t1356, d23_t2);
  xor (s2_b3_p2_d, s2_b3_p2_x0, s2_b3_p2_x1, s2_b3_p2_x2, s2_b3_p2_x3);
  xor (s2_b3_p3_x0, d23_t5, d23_t0137, d24_t5, d24_t7);
  xor (s2_b3_p3_x1, d24_t0234, d25_t1, d25_t4, d25_t2567);
  xor (s2_b3_p3_x2, d26_t0127, d26_t2346, d27_t5, d27_t6);
  xor (s2_b3_p3_x3, d27_t0123, d28_t0123, d28_t0457, d29_t3);
  xor (s2_b3_p3_d, s2_b3_p3_x0, s2_b3_p3_x1, s2_b3_p3_x2, s2_b3_p3_x3);
  xor (s2_b3_p4_x0, d29_t4567, d30_t0567, d31_t6, d31_t1267);
  xor (s2_b3_p4_x1, d32_t5, d32_t1345, d33_t0, d33_t7);
  xor (s2_b3_p4_x2, d33_t3567, d34_t2, d34_t3, d34_t1357);
  xor (s2_b3_p4_x3, d35_t1, d35_t6, d35_t3467, s2_b3_p4_x0);
  xor (s2_b3_p4_d, s2_b3_p4_x1, s2_b3_p4_x2, s2_b3_p4_x3);
  xor (s2_b4_p0_x0, d0_t1457, d1_t0367, d2_t2, d2_t5);
  xor (s2_b4_p0_x1, d3_t1, d3_t047, d4_t2, d4_t3);
  xor (s2_b4_p0_x2, d4_t6, d5_t4, d5_t5, d6_t6);
  xor (s2_b4_p0_x3, d6_t7, d7_t0, d7_t1, d8_t1);
  xor (s2_b4_p0_d, s2_b4_p0_x0, s2_b4_p0_x1, s2_b4_p0_x2, s2_b4_p0_x3);
  xor (s2_b4_p1_x0, d8_t2, d8_t3, d9_t0, d9_t1);
  xor (s2_b4_p1_x1, d9_t0345, d10_t7, d10_t0356, d11_t0);
  xor (s2_b4_p1_x2, d11_t0456, d11_t2467, d12_t047, d13_t1567);
  xor (s2_b4_p1_x3, d13_t0257, d14_t234, d15_t0456, d16_t267);
  xor (s2_b4_p1_d, s2_b4_p1_x0, s2_b4_p1_x1, s2_b4_p1_x2, s2_b4_p1_x3);
  xor (s2_b4_p2_x0, d17_t4, d18_t6, d19_t0, d20_t0);
  xor (s2_b4_p2_x1, d20_t2, d21_t124, d22_t7, d22_t3467);
  xor (s2_b4_p2_x2, d23_t0137, d23_t3567, d24_t3, d24_t0127);
  xor (s2_b4_p2_x3, d25_t1, d25_t0127, d25_t3457, d26_t2);
  xor (s2_b4_p2_d, s2_b4_p2_x0, s2_b4_p2_x1, s2_b4_p2_x2, s2_b4_p2_x3);
  xor (s2_b4_p3_x0, d26_t4567, d27_t5, d27_t4567, d28_t7);
  xor (s2_b4_p3_x1, d28_t0167, d29_t0123, d30_t0, d30_t5);
  xor (s2_b4_p3_x2, d30_t1234, d31_t0, d31_t1345, d31_t267);
  xor (s2_b4_p3_x3, d32_t2, d32_t3, d32_t4567, d33_t1);
  xor (s2_b4_p3_d, s2_b4_p3_x0, s2_b4_p3_x1, s2_b4_p3_x2, s2_b4_p3_x3);
  xor (s2_b4_p4_x0, d33_t4567, d34_t5, d34_t3567, d35_t0);
  xor (s2_b4_p4_d, d35_t5, s2_b4_p4_x0);
  xor (s2_b5_p0_x0, d0_t7, d0_t2567, d1_t0, d1_t0147);
  xor (s2_b5_p0_x1, d2_t5, d2_t0356, d3_t1, d3_t2);
  xor (s2_b5_p0_x2, d3_t5, d4_t0, d4_t0347, d5_t5);
  xor (s2_b5_p0_x3, d5_t6, d6_t0, d6_t7, d7_t0);
  xor (s2_b5_p0_d, s2_b5_p0_x0, s2_b5_p0_x1, s2_b5_p0_x2, s2_b5_p0_x3);
  xor (s2_b5_p1_x0, d7_t12, d8_t4, d8_t6, d8_t0236);
  xor (s2_b5_p1_x1, d9_t3, d9_t5, d9_t2346, d10_t2);
  xor (s2_b5_p1_x2, d10_t4, d10_t1267, d11_t3, d11_t6);
  xor (s2_b5_p1_x3, d12_t0, d12_t1, d12_t5, d13_t1237);
  xor (s2_b5_p1_d, s2_b5_p1_x0, s2_b5_p1_x1, s2_b5_p1_x2, s2_b5_p1_x3);
  xor (s2_b5_p2_x0, d14_t345, d15_t1567, d16_t3, d16_t7);
  xor (s2_b5_p2_x1, d17_t5, d18_t7, d19_t1, d20_t013);
  xor (s2_b5_p2_x2, d21_t6, d21_t2356, d22_t5, d22_t047);
  xor (s2_b5_p2_x3, d23_t6, d23_t0127, d24_t3, d24_t124);
  xor (s2_b5_p2_d, s2_b5_p2_x0, s2_b5_p2_x1, s2_b5_p2_x2, s2_b5_p2_x3);
  xor (s2_b5_p3_x0, d25_t1, d25_t3456, d26_t3, d26_t4);
  xor (s2_b5_p3_x1, d26_t4567, d27_t6, d27_t0567, d28_t0127);
  xor (s2_b5_p3_x2, d29_t4, d29_t0123, d30_t7, d30_t1234);
  xor (s2_b5_p3_x3, d30_t0567, d31_t1345, d31_t267, d32_t0);
  xor (s2_b5_p3_d, s2_b5_p3_x0, s2_b5_p3_x1, s2_b5_p3_x2, s2_b5_p3_x3);
  xor (s2_b5_p4_x0, d32_t3, d32_t4567, d33_t2, d33_t3);
  xor (s2_b5_p4_x1, d33_t3567, d34_t4, d34_t7, d35_t1);
  xor (s2_b5_p4_d, d35_t6, s2_b5_p4_x0, s2_b5_p4_x1);
  xor (s2_b6_p0_x0, d0_t1, d0_t7, d0_t0136, d1_t25);
  xor (s2_b6_p0_x1, d2_t0147, d3_t1, d3_t1467, d3_t2347);
  xor (s2_b6_p0_x2, d4_t4, d4_t5, d5_t6, d5_t7);
  xor (s2_b6_p0_x3, d6_t0, d6_t1, d7_t3, d7_t12);
  xor (s2_b6_p0_d, s2_b6_p0_x0, s2_b6_p0_x1, s2_b6_p0_x2, s2_b6_p0_x3);
  xor (s2_b6_p1_x0, d8_t5, d8_t7, d8_t1347, d9_t1);
  xor (s2_b6_p1_x1, d9_t0345, d9_t1467, d10_t2, d10_t5);
  xor (s2_b6_p1_x2, d10_t7, d11_t1, d11_t0147, d12_t0);
  xor (s2_b6_p1_x3, d12_t7, d12_t1267, d13_t2, d13_t3);
  xor (s2_b6_p1_d, s2_b6_p1_x0, s2_b6_p1_x1, s2_b6_p1_x2, s2_b6_p1_x3);
  xor (s2_b6_p2_x0, d13_t4, d14_t0456, d15_t267, d16_t4);
  xor (s2_b6_p2_x1, d17_t6, d18_t0, d19_t02, d20_t5);
  xor (s2_b6_p2_x2, d20_t1245, d21_t1, d21_t0137, d21_t0467);
  xor (s2_b6_p2_x3, d22_t0, d22_t3, d22_t1356, d23_t2);
  xor (s2_b6_p2_d, s2_b6_p2_x0, s2_b6_p2_x1, s2_b6_p2_x2, s2_b6_p2_x3);
  xor (s2_b6_p3_x0, d23_t0137, d24_t5, d24_t0234, d25_t4);
  xor (s2_b6_p3_x1, d25_t2567, d26_t5, d26_t4567, d27_t0);
  xor (s2_b6_p3_x2, d27_t1, d27_t6, d28_t0123, d29_t4);
  xor (s2_b6_p3_x3, d29_t5, d29_t0123, d30_t1234, d30_t0567);
  xor (s2_b6_p3_d, s2_b6_p3_x0, s2_b6_p3_x1, s2_b6_p3_x2, s2_b6_p3_x3);
  xor (s2_b6_p4_x0, d31_t1267, d31_t1345, d32_t1, d32_t4567);
  xor (s2_b6_p4_x1, d33_t5, d33_t3567, d34_t0, d34_t5);
  xor (s2_b6_p4_d, d35_t1, d35_t0127, s2_b6_p4_x0, s2_b6_p4_x1);
  xor (s2_b7_p0_x0, d0_t5, d0_t1457, d1_t7, d1_t0367);
  xor (s2_b7_p0_x1, d2_t0, d2_t0125, d3_t2, d3_t2347);
  xor (s2_b7_p0_x2, d4_t5, d4_t6, d5_t0, d5_t7);
  xor (s2_b7_p0_x3, d6_t012, d7_t0, d7_t5, d7_t2345);
  xor (s2_b7_p0_d, s2_b7_p0_x0, s2_b7_p0_x1, s2_b7_p0_x2, s2_b7_p0_x3);
  xor (s2_b7_p1_x0, d8_t0, d8_t2, d8_t0456, d9_t1467);
  xor (s2_b7_p1_x1, d10_t3, d10_t6, d11_t0, d11_t1);
  xor (s2_b7_p1_x2, d11_t5, d12_t3, d12_t6, d12_t1267);
  xor (s2_b7_p1_x3, d13_t3, d13_t4, d13_t5, d14_t1567);
  xor (s2_b7_p1_d, s2_b7_p1_x0, s2_b7_p1_x1, s2_b7_p1_x2, s2_b7_p1_x3);
  xor (s2_b7_p2_x0, d15_t37, d16_t5, d17_t7, d18_t1);
  xor (s2_b7_p2_x1, d19_t013, d20_t235, d21_t5, d21_t6);
  xor (s2_b7_p2_x2, d21_t0467, d22_t0, d22_t1234, d22_t3467);
  xor (s2_b7_p2_x3, d23_t1, d23_t6, d23_t2346, d24_t3);
  xor (s2_b7_p2_d, s2_b7_p2_x0, s2_b7_p2_x1, s2_b7_p2_x2, s2_b7_p2_x3);
  xor (s2_b7_p3_x0, d24_t1456, d25_t2, d25_t3, d25_t2567);
  xor (s2_b7_p3_x1, d26_t1, d26_t0157, d27_t3, d27_t7);
  xor (s2_b7_p3_x2, d27_t0123, d28_t4, d28_t0123, d29_t7);
  xor (s2_b7_p3_x3, d29_t0123, d29_t4567, d30_t0, d30_t1234);
  xor (s2_b7_p3_d, s2_b7_p3_x0, s2_b7_p3_x1, s2_b7_p3_x2, s2_b7_p3_x3);
  xor (s2_b7_p4_x0, d30_t0567, d31_t0, d31_t5, d31_t3467);
  xor (s2_b7_p4_x1, d32_t2, d32_t3, d32_t3567, d33_t4);
  xor (s2_b7_p4_x2, d33_t7, d34_t1, d34_t6, d35_t1);
  xor (s2_b7_p4_d, d35_t3, s2_b7_p4_x0, s2_b7_p4_x1, s2_b7_p4_x2);

  reg s2_b0_p0, s2_b0_p1, s2_b0_p2, s2_b0_p3, s2_b0_p4, s2_b1_p0, s2_b1_p1, s2_b1_p2, s2_b1_p3,
    s2_b1_p4, s2_b2_p0, s2_b2_p1, s2_b2_p2, s2_b2_p3, s2_b2_p4, s2_b2_p5, s2_b3_p0, s2_b3_p1,
    s2_b3_p2, s2_b3_p3, s2_b3_p4, s2_b4_p0, s2_b4_p1, s2_b4_p2, s2_b4_p3, s2_b4_p4, s2_b5_p0,
    s2_b5_p1, s2_b5_p2, s2_b5_p3, s2_b5_p4, s2_b6_p0, s2_b6_p1, s2_b6_p2, s2_b6_p3, s2_b6_p4,
    s2_b7_p0, s2_b7_p1, s2_b7_p2, s2_b7_p3, s2_b7_p4;
  always @(posedge clk) begin
    s2_b0_p0 <= s2_b0_p0_d;
    s2_b0_p1 <= s2_b0_p1_d;
    s2_b0_p2 <= s2_b0_p2_d;
    s2_b0_p3 <= s2_b0_p3_d;
    s2_b0_p4 <= s2_b0_p4_d;
    s2_b1_p0 <= s2_b1_p0_d;
    s2_b1_p1 <= s2_b1_p1_d;
    s2_b1_p2 <= s2_b1_p2_d;
    s2_b1_p3 <= s2_b1_p3_d;
    s2_b1_p4 <= s2_b1_p4_d;
    s2_b2_p0 <= s2_b2_p0_d;
    s2_b2_p1 <= s2_b2_p1_d;
    s2_b2_p2 <= s2_b2_p2_d;
    s2_b2_p3 <= s2_b2_p3_d;
    s2_b2_p4 <= s2_b2_p4_d;
    s2_b2_p5 <= s2_b2_p5_d;
    s2_b3_p0 <= s2_b3_p0_d;
    s2_b3_p1 <= s2_b3_p1_d;
    s2_b3_p2 <= s2_b3_p2_d;
    s2_b3_p3 <= s2_b3_p3_d;
    s2_b3_p4 <= s2_b3_p4_d;
    s2_b4_p0 <= s2_b4_p0_d;
    s2_b4_p1 <= s2_b4_p1_d;
    s2_b4_p2 <= s2_b4_p2_d;
    s2_b4_p3 <= s2_b4_p3_d;
    s2_b4_p4 <= s2_b4_p4_d;
    s2_b5_p0 <= s2_b5_p0_d;
    s2_b5_p1 <= s2_b5_p1_d;
    s2_b5_p2 <= s2_b5_p2_d;
    s2_b5_p3 <= s2_b5_p3_d;
    s2_b5_p4 <= s2_b5_p4_d;
    s2_b6_p0 <= s2_b6_p0_d;
    s2_b6_p1 <= s2_b6_p1_d;
    s2_b6_p2 <= s2_b6_p2_d;
    s2_b6_p3 <= s2_b6_p3_d;
    s2_b6_p4 <= s2_b6_p4_d;
    s2_b7_p0 <= s2_b7_p0_d;
    s2_b7_p1 <= s2_b7_p1_d;
    s2_b7_p2 <= s2_b7_p2_d;
    s2_b7_p3 <= s2_b7_p3_d;
    s2_b7_p4 <= s2_b7_p4_d;
  end

  wire s3_b0_p0_x0, s3_b0_p0_x1, s3_b0_p0_x2, s3_b0_p0_x3, s3_b0_p0_d, s3_b0_p1_x0, s3_b0_p1_x1,
    s3_b0_p1_x2, s3_b0_p1_x3, s3_b0_p1_d, s3_b0_p2_x0, s3_b0_p2_x1, s3_b0_p2_x2, s3_b0_p2_x3,
    s3_b0_p2_d, s3_b0_p3_x0, s3_b0_p3_x1, s3_b0_p3_x2, s3_b0_p3_x3, s3_b0_p3_d, s3_b0_p4_x0,
    s3_b0_p4_x1, s3_b0_p4_d, s3_b1_p0_x0, s3_b1_p0_x1, s3_b1_p0_x2, s3_b1_p0_x3, s3_b1_p0_d,
    s3_b1_p1_x0, s3_b1_p1_x1, s3_b1_p1_x2, s3_b1_p1_x3, s3_b1_p1_d, s3_b1_p2_x0, s3_b1_p2_x1,
    s3_b1_p2_x2, s3_b1_p2_x3, s3_b1_p2_d, s3_b1_p3_x0, s3_b1_p3_x1, s3_b1_p3_x2, s3_b1_p3_x3,
    s3_b1_p3_d, s3_b1_p4_x0, s3_b1_p4_x1, s3_b1_p4_x2, s3_b1_p4_d, s3_b2_p0_x0, s3_b2_p0_x1,
    s3_b2_p0_x2, s3_b2_p0_x3, s3_b2_p0_d, s3_b2_p1_x0, s3_b2_p1_x1, s3_b2_p1_x2, s3_b2_p1_x3,
    s3_b2_p1_d, s3_b2_p2_x0, s3_b2_p2_x1, s3_b2_p2_x2, s3_b2_p2_x3, s3_b2_p2_d, s3_b2_p3_x0,
    s3_b2_p3_x1, s3_b2_p3_x2, s3_b2_p3_x3, s3_b2_p3_d, s3_b2_p4_x0, s3_b2_p4_x1, s3_b2_p4_x2,
    s3_b2_p4_d, s3_b3_p0_x0, s3_b3_p0_x1, s3_b3_p0_x2, s3_b3_p0_x3, s3_b3_p0_d, s3_b3_p1_x0,
    s3_b3_p1_x1, s3_b3_p1_x2, s3_b3_p1_x3, s3_b3_p1_d, s3_b3_p2_x0, s3_b3_p2_x1, s3_b3_p2_x2,
    s3_b3_p2_x3, s3_b3_p2_d, s3_b3_p3_x0, s3_b3_p3_x1, s3_b3_p3_x2, s3_b3_p3_x3, s3_b3_p3_d,
    s3_b3_p4_x0, s3_b3_p4_x1, s3_b3_p4_x2, s3_b3_p4_x3, s3_b3_p4_d, s3_b4_p0_x0, s3_b4_p0_x1,
    s3_b4_p0_x2, s3_b4_p0_x3, s3_b4_p0_d, s3_b4_p1_x0, s3_b4_p1_x1, s3_b4_p1_x2, s3_b4_p1_x3,
    s3_b4_p1_d, s3_b4_p2_x0, s3_b4_p2_x1, s3_b4_p2_x2, s3_b4_p2_x3, s3_b4_p2_d, s3_b4_p3_x0,
    s3_b4_p3_x1, s3_b4_p3_x2, s3_b4_p3_x3, s3_b4_p3_d, s3_b4_p4_x0, s3_b4_p4_x1, s3_b4_p4_x2,
    s3_b4_p4_x3, s3_b4_p4_d, s3_b5_p0_x0, s3_b5_p0_x1, s3_b5_p0_x2, s3_b5_p0_x3, s3_b5_p0_d,
    s3_b5_p1_x0, s3_b5_p1_x1, s3_b5_p1_x2, s3_b5_p1_x3, s3_b5_p1_d, s3_b5_p2_x0, s3_b5_p2_x1,
    s3_b5_p2_x2, s3_b5_p2_x3, s3_b5_p2_d, s3_b5_p3_x0, s3_b5_p3_x1, s3_b5_p3_x2, s3_b5_p3_x3,
    s3_b5_p3_d, s3_b5_p4_x0, s3_b5_p4_x1, s3_b5_p4_d, s3_b6_p0_x0, s3_b6_p0_x1, s3_b6_p0_x2,
    s3_b6_p0_x3, s3_b6_p0_d, s3_b6_p1_x0, s3_b6_p1_x1, s3_b6_p1_x2, s3_b6_p1_x3, s3_b6_p1_d,
    s3_b6_p2_x0, s3_b6_p2_x1, s3_b6_p2_x2, s3_b6_p2_x3, s3_b6_p2_d, s3_b6_p3_x0, s3_b6_p3_x1,
    s3_b6_p3_x2, s3_b6_p3_x3, s3_b6_p3_d, s3_b6_p4_x0, s3_b6_p4_d, s3_b7_p0_x0, s3_b7_p0_x1,
    s3_b7_p0_x2, s3_b7_p0_x3, s3_b7_p0_d, s3_b7_p1_x0, s3_b7_p1_x1, s3_b7_p1_x2, s3_b7_p1_x3,
    s3_b7_p1_d, s3_b7_p2_x0, s3_b7_p2_x1, s3_b7_p2_x2, s3_b7_p2_x3, s3_b7_p2_d, s3_b7_p3_x0,
    s3_b7_p3_x1, s3_b7_p3_x2, s3_b7_p3_x3, s3_b7_p3_d, s3_b7_p4_x0, s3_b7_p4_x1, s3_b7_p4_x2,
    s3_b7_p4_d;
  xor (s3_b0_p0_x0, d0_t5, d0_t7, d1_t2, d2_t0125);
  xor (s3_b0_p0_x1, d3_t3, d3_t0145, d4_t6, d4_t0347);
  xor (s3_b0_p0_x2, d5_t0367, d6_t7, d6_t0367, d7_t0);
  xor (s3_b0_p0_x3, d7_t0236, d8_t5, d8_t6, d9_t0);
  xor (s3_b0_p0_d, s3_b0_p0_x0, s3_b0_p0_x1, s3_b0_p0_x2, s3_b0_p0_x3);
  xor (s3_b0_p1_x0, d9_t1, d10_t0, d10_t5, d10_t2345);
  xor (s3_b0_p1_x1, d11_t0, d11_t2345, d11_t2467, d12_t3);
  xor (s3_b0_p1_x2, d12_t6, d13_t1567, d13_t0257, d14_t345);
  xor (s3_b0_p1_x3, d15_t267, d16_t5, d17_t0, d18_t013);
  xor (s3_b0_p1_d, s3_b0_p1_x0, s3_b0_p1_x1, s3_b0_p1_x2, s3_b0_p1_x3);
  xor (s3_b0_p2_x0, d19_t3, d19_t4, d19_t6, d20_t6);
  xor (s3_b0_p2_x1, d20_t0457, d20_t1245, d21_t7, d21_t2356);
  xor (s3_b0_p2_x2, d21_t0467, d22_t1, d22_t7, d22_t1356);
  xor (s3_b0_p2_x3, d23_t0, d23_t1, d23_t6, d24_t1);
  xor (s3_b0_p2_d, s3_b0_p2_x0, s3_b0_p2_x1, s3_b0_p2_x2, s3_b0_p2_x3);
  xor (s3_b0_p3_x0, d24_t0234, d25_t3456, d25_t0127, d26_t0);
  xor (s3_b0_p3_x1, d26_t3, d26_t4567, d27_t367, d28_t1);
  xor (s3_b0_p3_x2, d28_t6, d29_t2, d29_t4, d30_t5);
  xor (s3_b0_p3_x3, d30_t0127, d31_t1, d31_t2345, d32_t0);
  xor (s3_b0_p3_d, s3_b0_p3_x0, s3_b0_p3_x1, s3_b0_p3_x2, s3_b0_p3_x3);
  xor (s3_b0_p4_x0, d32_t2, d32_t4567, d33_t1, d33_t6);
  xor (s3_b0_p4_x1, d33_t3567, d34_t1, d34_t0246, d35_t4);
  xor (s3_b0_p4_d, d35_t357, s3_b0_p4_x0, s3_b0_p4_x1);
  xor (s3_b1_p0_x0, d0_t0, d0_t6, d1_t0, d1_t3);
  xor (s3_b1_p0_x1, d2_t0356, d2_t0125, d3_t1467, d3_t257);
  xor (s3_b1_p0_x2, d4_t4, d4_t157, d5_t147, d6_t0234);
  xor (s3_b1_p0_x3, d6_t1237, d7_t3, d7_t4, d7_t7);
  xor (s3_b1_p0_d, s3_b1_p0_x0, s3_b1_p0_x1, s3_b1_p0_x2, s3_b1_p0_x3);
  xor (s3_b1_p1_x0, d8_t6, d8_t7, d9_t6, d9_t0126);
  xor (s3_b1_p1_x1, d10_t1, d10_t2, d10_t2345, d11_t0);
  xor (s3_b1_p1_x2, d11_t6, d11_t0147, d12_t047, d13_t1237);
  xor (s3_b1_p1_x3, d14_t0456, d15_t37, d16_t6, d17_t1);
  xor (s3_b1_p1_d, s3_b1_p1_x0, s3_b1_p1_x1, s3_b1_p1_x2, s3_b1_p1_x3);
  xor (s3_b1_p2_x0, d18_t1, d18_t2, d18_t4, d19_t0);
  xor (s3_b1_p2_x1, d19_t4, d19_t5, d19_t7, d20_t2);
  xor (s3_b1_p2_x2, d20_t7, d20_t013, d21_t2356, d21_t124);
  xor (s3_b1_p2_x3, d22_t3, d22_t3467, d23_t0127, d24_t1);
  xor (s3_b1_p2_d, s3_b1_p2_x0, s3_b1_p2_x1, s3_b1_p2_x2, s3_b1_p2_x3);
  xor (s3_b1_p3_x0, d24_t5, d24_t0234, d25_t0, d25_t3456);
  xor (s3_b1_p3_x1, d25_t0127, d26_t1, d26_t4567, d27_t4);
  xor (s3_b1_p3_x2, d27_t7, d28_t1, d28_t0127, d29_t0);
  xor (s3_b1_p3_x3, d29_t3, d29_t5, d30_t0567, d30_t0127);
  xor (s3_b1_p3_d, s3_b1_p3_x0, s3_b1_p3_x1, s3_b1_p3_x2, s3_b1_p3_x3);
  xor (s3_b1_p4_x0, d30_t035, d31_t0, d31_t6, d31_t2345);
  xor (s3_b1_p4_x1, d32_t1, d32_t3567, d33_t0246, d34_t2);
  xor (s3_b1_p4_x2, d34_t1357, d35_t3467, d35_t357, s3_b1_p4_x0);
  xor (s3_b1_p4_d, s3_b1_p4_x1, s3_b1_p4_x2);
  xor (s3_b2_p0_x0, d0_t1, d0_t5, d1_t0124, d2_t5);
  xor (s3_b2_p0_x1, d2_t1347, d3_t0, d3_t2, d3_t1467);
  xor (s3_b2_p0_x2, d4_t2, d4_t5, d4_t0347, d5_t0367);
  xor (s3_b2_p0_x3, d5_t25, d6_t2, d6_t3, d6_t0156);
  xor (s3_b2_p0_d, s3_b2_p0_x0, s3_b2_p0_x1, s3_b2_p0_x2, s3_b2_p0_x3);
  xor (s3_b2_p1_x0, d7_t6, d7_t2345, d8_t0567, d9_t0);
  xor (s3_b2_p1_x1, d9_t2, d9_t3, d10_t0356, d11_t0456);
  xor (s3_b2_p1_x2, d11_t2345, d12_t1, d12_t0356, d13_t6);
  xor (s3_b2_p1_x3, d13_t0134, d14_t1267, d14_t234, d15_t4);
  xor (s3_b2_p1_d, s3_b2_p1_x0, s3_b2_p1_x1, s3_b2_p1_x2, s3_b2_p1_x3);
  xor (s3_b2_p2_x0, d15_t267, d16_t5, d16_t7, d17_t2);
  xor (s3_b2_p2_x1, d18_t1, d18_t5, d18_t02, d19_t4);
  xor (s3_b2_p2_x2, d19_t5, d19_t013, d20_t0, d20_t7);
  xor (s3_b2_p2_x3, d20_t346, d21_t1, d21_t6, d21_t0137);
  xor (s3_b2_p2_d, s3_b2_p2_x0, s3_b2_p2_x1, s3_b2_p2_x2, s3_b2_p2_x3);
  xor (s3_b2_p3_x0, d22_t3467, d22_t047, d23_t4, d23_t2346);
  xor (s3_b2_p3_x1, d24_t5, d24_t6, d25_t0, d25_t1);
  xor (s3_b2_p3_x2, d26_t0, d26_t6, d26_t2346, d27_t3);
  xor (s3_b2_p3_x3, d27_t0567, d28_t3, d28_t6, d29_t2);
  xor (s3_b2_p3_d, s3_b2_p3_x0, s3_b2_p3_x1, s3_b2_p3_x2, s3_b2_p3_x3);
  xor (s3_b2_p4_x0, d29_t0367, d29_t137, d30_t0, d30_t4);
  xor (s3_b2_p4_x1, d30_t035, d31_t267, d32_t5, d33_t0);
  xor (s3_b2_p4_x2, d34_t1357, d34_t057, d35_t2, d35_t2346);
  xor (s3_b2_p4_d, s3_b2_p4_x0, s3_b2_p4_x1, s3_b2_p4_x2);
  xor (s3_b3_p0_x0, d0_t0, d0_t2567, d1_t4, d1_t1345);
  xor (s3_b3_p0_x1, d2_t1, d2_t4, d2_t6, d3_t3);
  xor (s3_b3_p0_x2, d3_t2347, d4_t157, d5_t1, d5_t4);
  xor (s3_b3_p0_x3, d6_t1247, d7_t3, d7_t7, d7_t2345);
  xor (s3_b3_p0_d, s3_b3_p0_x0, s3_b3_p0_x1, s3_b3_p0_x2, s3_b3_p0_x3);
  xor (s3_b3_p1_x0, d8_t0157, d9_t5, d9_t0345, d10_t3);
  xor (s3_b3_p1_x1, d10_t1267, d11_t1, d11_t0456, d12_t6);
  xor (s3_b3_p1_x2, d12_t1267, d12_t34, d13_t7, d13_t0456);
  xor (s3_b3_p1_x3, d14_t0, d14_t1, d14_t1237, d15_t5);
  xor (s3_b3_p1_d, s3_b3_p1_x0, s3_b3_p1_x1, s3_b3_p1_x2, s3_b3_p1_x3);
  xor (s3_b3_p2_x0, d15_t267, d15_t37, d16_t0, d16_t5);
  xor (s3_b3_p2_x1, d16_t6, d17_t3, d18_t6, d18_t02);
  xor (s3_b3_p2_x2, d19_t1235, d20_t0, d20_t346, d20_t235);
  xor (s3_b3_p2_x3, d21_t2, d21_t5, d21_t0137, d22_t0);
  xor (s3_b3_p2_d, s3_b3_p2_x0, s3_b3_p2_x1, s3_b3_p2_x2, s3_b3_p2_x3);
  xor (s3_b3_p3_x0, d22_t4, d22_t1356, d23_t0127, d23_t2346);
  xor (s3_b3_p3_x1, d24_t0127, d24_t346, d25_t6, d25_t3457);
  xor (s3_b3_p3_x2, d26_t7, d26_t016, d27_t1, d27_t3);
  xor (s3_b3_p3_x3, d27_t4, d28_t4, d28_t0167, d29_t4);
  xor (s3_b3_p3_d, s3_b3_p3_x0, s3_b3_p3_x1, s3_b3_p3_x2, s3_b3_p3_x3);
  xor (s3_b3_p4_x0, d29_t137, d30_t1, d30_t2467, d31_t0);
  xor (s3_b3_p4_x1, d31_t2345, d31_t0137, d32_t1, d32_t1345);
  xor (s3_b3_p4_x2, d32_t0237, d33_t6, d33_t3567, d34_t0);
  xor (s3_b3_p4_x3, d34_t6, d35_t0, d35_t3, s3_b3_p4_x0);
  xor (s3_b3_p4_d, s3_b3_p4_x1, s3_b3_p4_x2, s3_b3_p4_x3);
  xor (s3_b4_p0_x0, d0_t0, d0_t5, d0_t0136, d1_t4);
  xor (s3_b4_p0_x1, d1_t6, d2_t1, d2_t7, d3_t5);
  xor (s3_b4_p0_x2, d3_t0145, d4_t2, d4_t0347, d5_t0);
  xor (s3_b4_p0_x3, d5_t0367, d5_t25, d6_t0156, d6_t012);
  xor (s3_b4_p0_d, s3_b4_p0_x0, s3_b4_p0_x1, s3_b4_p0_x2, s3_b4_p0_x3);
  xor (s3_b4_p1_x0, d7_t2, d7_t5, d8_t1, d8_t2);
  xor (s3_b4_p1_x1, d8_t5, d9_t4, d9_t5, d10_t0);
  xor (s3_b4_p1_x2, d10_t7, d11_t7, d11_t1237, d12_t0);
  xor (s3_b4_p1_x3, d12_t2, d12_t0356, d12_t34, d13_t0);
  xor (s3_b4_p1_d, s3_b4_p1_x0, s3_b4_p1_x1, s3_b4_p1_x2, s3_b4_p1_x3);
  xor (s3_b4_p2_x0, d13_t0257, d14_t0, d14_t1, d14_t5);
  xor (s3_b4_p2_x1, d15_t2, d15_t3, d15_t4, d16_t1567);
  xor (s3_b4_p2_x2, d17_t4, d18_t7, d19_t02, d20_t235);
  xor (s3_b4_p2_x3, d21_t0156, d22_t1234, d23_t6, d23_t3567);
  xor (s3_b4_p2_d, s3_b4_p2_x0, s3_b4_p2_x1, s3_b4_p2_x2, s3_b4_p2_x3);
  xor (s3_b4_p3_x0, d23_t2346, d24_t0, d24_t5, d24_t7);
  xor (s3_b4_p3_x1, d25_t3, d25_t7, d25_t0127, d26_t3);
  xor (s3_b4_p3_x2, d26_t4567, d26_t0127, d27_t2, d27_t3);
  xor (s3_b4_p3_x3, d27_t4567, d28_t2567, d29_t0, d29_t5);
  xor (s3_b4_p3_d, s3_b4_p3_x0, s3_b4_p3_x1, s3_b4_p3_x2, s3_b4_p3_x3);
  xor (s3_b4_p4_x0, d30_t1, d30_t3, d31_t0137, d31_t3467);
  xor (s3_b4_p4_x1, d32_t1, d32_t4, d32_t0237, d33_t1);
  xor (s3_b4_p4_x2, d33_t3, d33_t4567, d34_t7, d34_t0246);
  xor (s3_b4_p4_x3, d35_t1, d35_t0357, s3_b4_p4_x0, s3_b4_p4_x1);
  xor (s3_b4_p4_d, s3_b4_p4_x2, s3_b4_p4_x3);
  xor (s3_b5_p0_x0, d0_t4, d0_t5, d0_t2567, d1_t5);
  xor (s3_b5_p0_x1, d1_t7, d2_t2, d3_t2, d3_t4);
  xor (s3_b5_p0_x2, d3_t0145, d4_t0347, d4_t157, d5_t4);
  xor (s3_b5_p0_x3, d5_t0367, d6_t0367, d7_t2, d7_t0236);
  xor (s3_b5_p0_d, s3_b5_p0_x0, s3_b5_p0_x1, s3_b5_p0_x2, s3_b5_p0_x3);
  xor (s3_b5_p1_x0, d8_t0, d8_t0236, d9_t5, d9_t6);
  xor (s3_b5_p1_x1, d10_t01, d11_t0147, d11_t1237, d12_t7);
  xor (s3_b5_p1_x2, d12_t0356, d13_t3, d13_t6, d14_t0);
  xor (s3_b5_p1_x3, d14_t7, d14_t1267, d15_t3, d15_t4);
  xor (s3_b5_p1_d, s3_b5_p1_x0, s3_b5_p1_x1, s3_b5_p1_x2, s3_b5_p1_x3);
  xor (s3_b5_p2_x0, d15_t5, d16_t267, d17_t5, d18_t0);
  xor (s3_b5_p2_x1, d19_t013, d20_t346, d21_t124, d21_t0467);
  xor (s3_b5_p2_x2, d22_t0, d22_t4, d22_t235, d23_t3567);
  xor (s3_b5_p2_x3, d24_t0, d24_t1, d24_t6, d25_t5);
  xor (s3_b5_p2_d, s3_b5_p2_x0, s3_b5_p2_x1, s3_b5_p2_x2, s3_b5_p2_x3);
  xor (s3_b5_p3_x0, d25_t0127, d25_t3457, d26_t2346, d26_t0157);
  xor (s3_b5_p3_x1, d27_t0, d27_t3, d27_t4567, d28_t4);
  xor (s3_b5_p3_x2, d28_t3467, d29_t1, d29_t6, d30_t2);
  xor (s3_b5_p3_x3, d30_t4, d31_t4, d31_t2345, d31_t0137);
  xor (s3_b5_p3_d, s3_b5_p3_x0, s3_b5_p3_x1, s3_b5_p3_x2, s3_b5_p3_x3);
  xor (s3_b5_p4_x0, d32_t2, d32_t1345, d33_t0, d33_t2);
  xor (s3_b5_p4_x1, d33_t4567, d34_t1357, d35_t4, d35_t0126);
  xor (s3_b5_p4_d, s3_b5_p4_x0, s3_b5_p4_x1);
  xor (s3_b6_p0_x0, d0_t3, d0_t5, d0_t7, d1_t0);
  xor (s3_b6_p0_x1, d1_t6, d2_t0, d2_t3, d3_t1467);
  xor (s3_b6_p0_x2, d3_t2347, d4_t257, d4_t1467, d5_t5);
  xor (s3_b6_p0_x3, d5_t147, d6_t2, d6_t1247, d7_t0147);
  xor (s3_b6_p0_d, s3_b6_p0_x0, s3_b6_p0_x1, s3_b6_p0_x2, s3_b6_p0_x3);
  xor (s3_b6_p1_x0, d8_t1, d8_t1347, d9_t6, d9_t7);
  xor (s3_b6_p1_x1, d10_t2, d10_t01, d11_t1, d11_t2);
  xor (s3_b6_p1_x2, d11_t2345, d12_t2, d12_t4, d12_t1267);
  xor (s3_b6_p1_x3, d13_t0, d13_t4, d13_t7, d14_t1237);
  xor (s3_b6_p1_d, s3_b6_p1_x0, s3_b6_p1_x1, s3_b6_p1_x2, s3_b6_p1_x3);
  xor (s3_b6_p2_x0, d15_t0456, d16_t3, d16_t7, d17_t6);
  xor (s3_b6_p2_x1, d18_t1, d19_t124, d20_t0457, d21_t2);
  xor (s3_b6_p2_x2, d21_t0137, d22_t4, d22_t1356, d23_t1);
  xor (s3_b6_p2_x3, d23_t1345, d23_t3567, d24_t0127, d25_t0127);
  xor (s3_b6_p2_d, s3_b6_p2_x0, s3_b6_p2_x1, s3_b6_p2_x2, s3_b6_p2_x3);
  xor (s3_b6_p3_x0, d25_t3457, d26_t0, d26_t2346, d26_t0157);
  xor (s3_b6_p3_x1, d27_t1, d27_t4567, d28_t4, d28_t7);
  xor (s3_b6_p3_x2, d29_t0123, d29_t137, d30_t035, d31_t0137);
  xor (s3_b6_p3_x3, d31_t267, d32_t4567, d32_t0237, d33_t1);
  xor (s3_b6_p3_d, s3_b6_p3_x0, s3_b6_p3_x1, s3_b6_p3_x2, s3_b6_p3_x3);
  xor (s3_b6_p4_x0, d33_t3567, d34_t0246, d35_t1, d35_t2);
  xor (s3_b6_p4_d, d35_t357, s3_b6_p4_x0);
  xor (s3_b7_p0_x0, d0_t4, d0_t6, d1_t1, d1_t7);
  xor (s3_b7_p0_x1, d2_t7, d2_t0147, d3_t0, d3_t2347);
  xor (s3_b7_p0_x2, d4_t3, d4_t6, d4_t257, d5_t6);
  xor (s3_b7_p0_x3, d5_t25, d6_t2, d6_t5, d7_t5);
  xor (s3_b7_p0_d, s3_b7_p0_x0, s3_b7_p0_x1, s3_b7_p0_x2, s3_b7_p0_x3);
  xor (s3_b7_p1_x0, d7_t12, d8_t4, d8_t5, d9_t0);
  xor (s3_b7_p1_x1, d9_t7, d10_t1, d10_t2, d10_t3);
  xor (s3_b7_p1_x2, d11_t0, d11_t2, d11_t0456, d12_t2);
  xor (s3_b7_p1_x3, d12_t5, d12_t7, d13_t0, d13_t1);
  xor (s3_b7_p1_d, s3_b7_p1_x0, s3_b7_p1_x1, s3_b7_p1_x2, s3_b7_p1_x3);
  xor (s3_b7_p2_x0, d13_t5, d14_t234, d15_t1567, d16_t4);
  xor (s3_b7_p2_x1, d17_t7, d18_t02, d19_t1, d19_t1235);
  xor (s3_b7_p2_x2, d20_t0156, d21_t3, d21_t124, d22_t3467);
  xor (s3_b7_p2_x3, d22_t235, d23_t0, d23_t5, d23_t7);
  xor (s3_b7_p2_d, s3_b7_p2_x0, s3_b7_p2_x1, s3_b7_p2_x2, s3_b7_p2_x3);
  xor (s3_b7_p3_x0, d24_t1, d24_t4, d24_t0234, d25_t6);
  xor (s3_b7_p3_x1, d25_t0127, d25_t3457, d26_t2, d26_t3);
  xor (s3_b7_p3_x2, d26_t4567, d27_t0, d27_t2, d27_t0567);
  xor (s3_b7_p3_x3, d28_t0, d28_t5, d29_t1, d29_t3);
  xor (s3_b7_p3_d, s3_b7_p3_x0, s3_b7_p3_x1, s3_b7_p3_x2, s3_b7_p3_x3);
  xor (s3_b7_p4_x0, d30_t2467, d30_t0127, d31_t2, d31_t4);
  xor (s3_b7_p4_x1, d31_t0137, d32_t1, d32_t3, d32_t4567);
  xor (s3_b7_p4_x2, d33_t7, d33_t0246, d34_t0, d34_t1357);
  xor (s3_b7_p4_d, d35_t2346, s3_b7_p4_x0, s3_b7_p4_x1, s3_b7_p4_x2);

  reg s3_b0_p0, s3_b0_p1, s3_b0_p2, s3_b0_p3, s3_b0_p4, s3_b1_p0, s3_b1_p1, s3_b1_p2, s3_b1_p3,
    s3_b1_p4, s3_b2_p0, s3_b2_p1, s3_b2_p2, s3_b2_p3, s3_b2_p4, s3_b3_p0, s3_b3_p1, s3_b3_p2,
    s3_b3_p3, s3_b3_p4, s3_b4_p0, s3_b4_p1, s3_b4_p2, s3_b4_p3, s3_b4_p4, s3_b5_p0, s3_b5_p1,
    s3_b5_p2, s3_b5_p3, s3_b5_p4, s3_b6_p0, s3_b6_p1, s3_b6_p2, s3_b6_p3, s3_b6_p4, s3_b7_p0,
    s3_b7_p1, s3_b7_p2, s3_b7_p3, s3_b7_p4;
  always @(posedge clk) begin
    s3_b0_p0 <= s3_b0_p0_d;
    s3_b0_p1 <= s3_b0_p1_d;
    s3_b0_p2 <= s3_b0_p2_d;
    s3_b0_p3 <= s3_b0_p3_d;
    s3_b0_p4 <= s3_b0_p4_d;
    s3_b1_p0 <= s3_b1_p0_d;
    s3_b1_p1 <= s3_b1_p1_d;
    s3_b1_p2 <= s3_b1_p2_d;
    s3_b1_p3 <= s3_b1_p3_d;
    s3_b1_p4 <= s3_b1_p4_d;
    s3_b2_p0 <= s3_b2_p0_d;
    s3_b2_p1 <= s3_b2_p1_d;
    s3_b2_p2 <= s3_b2_p2_d;
    s3_b2_p3 <= s3_b2_p3_d;
    s3_b2_p4 <= s3_b2_p4_d;
    s3_b3_p0 <= s3_b3_p0_d;
    s3_b3_p1 <= s3_b3_p1_d;
    s3_b3_p2 <= s3_b3_p2_d;
    s3_b3_p3 <= s3_b3_p3_d;
    s3_b3_p4 <= s3_b3_p4_d;
    s3_b4_p0 <= s3_b4_p0_d;
    s3_b4_p1 <= s3_b4_p1_d;
    s3_b4_p2 <= s3_b4_p2_d;
    s3_b4_p3 <= s3_b4_p3_d;
    s3_b4_p4 <= s3_b4_p4_d;
    s3_b5_p0 <= s3_b5_p0_d;
    s3_b5_p1 <= s3_b5_p1_d;
    s3_b5_p2 <= s3_b5_p2_d;
    s3_b5_p3 <= s3_b5_p3_d;
    s3_b5_p4 <= s3_b5_p4_d;
    s3_b6_p0 <= s3_b6_p0_d;
    s3_b6_p1 <= s3_b6_p1_d;
    s3_b6_p2 <= s3_b6_p2_d;
    s3_b6_p3 <= s3_b6_p3_d;
    s3_b6_p4 <= s3_b6_p4_d;
    s3_b7_p0 <= s3_b7_p0_d;
    s3_b7_p1 <= s3_b7_p1_d;
    s3_b7_p2 <= s3_b7_p2_d;
    s3_b7_p3 <= s3_b7_p3_d;
    s3_b7_p4 <= s3_b7_p4_d;
  end

  // The sums.

  wire s0_b0, s0_b1, s0_b2, s0_b3, s0_b4, s0_b5, s0_b6, s0_b7;
  xor (s0_b0, s0_b0_p0, s0_b0_p1, s0_b0_p2);
  xor (s0_b1, s0_b1_p0, s0_b1_p1, s0_b1_p2);
  xor (s0_b2, s0_b2_p0, s0_b2_p1, s0_b2_p2);
  xor (s0_b3, s0_b3_p0, s0_b3_p1, s0_b3_p2);
  xor (s0_b4, s0_b4_p0, s0_b4_p1, s0_b4_p2);
  xor (s0_b5, s0_b5_p0, s0_b5_p1, s0_b5_p2);
  xor (s0_b6, s0_b6_p0, s0_b6_p1, s0_b6_p2);
  xor (s0_b7, s0_b7_p0, s0_b7_p1, s0_b7_p2);

  wire s1_b0_x0, s1_b0, s1_b1_x0, s1_b1, s1_b2_x0, s1_b2, s1_b3_x0, s1_b3, s1_b4_x0, s1_b4, s1_b5_x0,
    s1_b5, s1_b6_x0, s1_b6, s1_b7_x0, s1_b7;
  xor (s1_b0_x0, s1_b0_p0, s1_b0_p1, s1_b0_p2, s1_b0_p3);
  xor (s1_b0, s1_b0_p4, s1_b0_x0);
  xor (s1_b1_x0, s1_b1_p0, s1_b1_p1, s1_b1_p2, s1_b1_p3);
  xor (s1_b1, s1_b1_p4, s1_b1_x0);
  xor (s1_b2_x0, s1_b2_p0, s1_b2_p1, s1_b2_p2, s1_b2_p3);
  xor (s1_b2, s1_b2_p4, s1_b2_x0);
  xor (s1_b3_x0, s1_b3_p0, s1_b3_p1, s1_b3_p2, s1_b3_p3);
  xor (s1_b3, s1_b3_p4, s1_b3_p5, s1_b3_x0);
  xor (s1_b4_x0, s1_b4_p0, s1_b4_p1, s1_b4_p2, s1_b4_p3);
  xor (s1_b4, s1_b4_p4, s1_b4_x0);
  xor (s1_b5_x0, s1_b5_p0, s1_b5_p1, s1_b5_p2, s1_b5_p3);
  xor (s1_b5, s1_b5_p4, s1_b5_x0);
  xor (s1_b6_x0, s1_b6_p0, s1_b6_p1, s1_b6_p2, s1_b6_p3);
  xor (s1_b6, s1_b6_p4, s1_b6_x0);
  xor (s1_b7_x0, s1_b7_p0, s1_b7_p1, s1_b7_p2, s1_b7_p3);
  xor (s1_b7, s1_b7_p4, s1_b7_x0);

  wire s2_b0_x0, s2_b0, s2_b1_x0, s2_b1, s2_b2_x0, s2_b2, s2_b3_x0, s2_b3, s2_b4_x0, s2_b4, s2_b5_x0,
    s2_b5, s2_b6_x0, s2_b6, s2_b7_x0, s2_b7;
  xor (s2_b0_x0, s2_b0_p0, s2_b0_p1, s2_b0_p2, s2_b0_p3);
  xor (s2_b0, s2_b0_p4, s2_b0_x0);
  xor (s2_b1_x0, s2_b1_p0, s2_b1_p1, s2_b1_p2, s2_b1_p3);
  xor (s2_b1, s2_b1_p4, s2_b1_x0);
  xor (s2_b2_x0, s2_b2_p0, s2_b2_p1, s2_b2_p2, s2_b2_p3);
  xor (s2_b2, s2_b2_p4, s2_b2_p5, s2_b2_x0);
  xor (s2_b3_x0, s2_b3_p0, s2_b3_p1, s2_b3_p2, s2_b3_p3);
  xor (s2_b3, s2_b3_p4, s2_b3_x0);
  xor (s2_b4_x0, s2_b4_p0, s2_b4_p1, s2_b4_p2, s2_b4_p3);
  xor (s2_b4, s2_b4_p4, s2_b4_x0);
  xor (s2_b5_x0, s2_b5_p0, s2_b5_p1, s2_b5_p2, s2_b5_p3);
  xor (s2_b5, s2_b5_p4, s2_b5_x0);
  xor (s2_b6_x0, s2_b6_p0, s2_b6_p1, s2_b6_p2, s2_b6_p3);
  xor (s2_b6, s2_b6_p4, s2_b6_x0);
  xor (s2_b7_x0, s2_b7_p0, s2_b7_p1, s2_b7_p2, s2_b7_p3);
  xor (s2_b7, s2_b7_p4, s2_b7_x0);

  wire s3_b0_x0, s3_b0, s3_b1_x0, s3_b1, s3_b2_x0, s3_b2, s3_b3_x0, s3_b3, s3_b4_x0, s3_b4, s3_b5_x0,
    s3_b5, s3_b6_x0, s3_b6, s3_b7_x0, s3_b7;
  xor (s3_b0_x0, s3_b0_p0, s3_b0_p1, s3_b0_p2, s3_b0_p3);
  xor (s3_b0, s3_b0_p4, s3_b0_x0);
  xor (s3_b1_x0, s3_b1_p0, s3_b1_p1, s3_b1_p2, s3_b1_p3);
  xor (s3_b1, s3_b1_p4, s3_b1_x0);
  xor (s3_b2_x0, s3_b2_p0, s3_b2_p1, s3_b2_p2, s3_b2_p3);
  xor (s3_b2, s3_b2_p4, s3_b2_x0);
  xor (s3_b3_x0, s3_b3_p0, s3_b3_p1, s3_b3_p2, s3_b3_p3);
  xor (s3_b3, s3_b3_p4, s3_b3_x0);
  xor (s3_b4_x0, s3_b4_p0, s3_b4_p1, s3_b4_p2, s3_b4_p3);
  xor (s3_b4, s3_b4_p4, s3_b4_x0);
  xor (s3_b5_x0, s3_b5_p0, s3_b5_p1, s3_b5_p2, s3_b5_p3);
  xor (s3_b5, s3_b5_p4, s3_b5_x0);
  xor (s3_b6_x0, s3_b6_p0, s3_b6_p1, s3_b6_p2, s3_b6_p3);
  xor (s3_b6, s3_b6_p4, s3_b6_x0);
  xor (s3_b7_x0, s3_b7_p0, s3_b7_p1, s3_b7_p2, s3_b7_p3);
  xor (s3_b7, s3_b7_p4, s3_b7_x0);

  wire [M-1:0] s0 = {s0_b7, s0_b6, s0_b5, s0_b4, s0_b3, s0_b2, s0_b1, s0_b0};
  wire [M-1:0] s1 = {s1_b7, s1_b6, s1_b5, s1_b4, s1_b3, s1_b2, s1_b1, s1_b0};
  wire [M-1:0] s2 = {s2_b7, s2_b6, s2_b5, s2_b4, s2_b3, s2_b2, s2_b1, s2_b0};
  wire [M-1:0] s3 = {s3_b7, s3_b6, s3_b5, s3_b4, s3_b3, s3_b2, s3_b1, s3_b0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @(posedge clk) outputs <= {s3, s2, s1, s0};

endmodule

`default_nettype wire
