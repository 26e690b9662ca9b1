// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Chien search sums. For lane i, each term is advanced by i - 0 positions. The error locator's
// terms are l<j>, and the error evaluator's are w<j>.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 1.

module dvb_chien_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 18,
  parameter OUTPUTS = 3,
  parameter LATENCY = 1
) (
  input  wire clk,
  input  wire enable,
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_chien_net_is_fixed_at_generation error (); end
    if (INPUTS != 18) begin : g_check_inputs INPUTS_of_chien_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 3) begin : g_check_outputs OUTPUTS_of_chien_net_is_fixed_at_generation error (); end
    if (LATENCY != 1) begin : g_check_latency LATENCY_of_chien_net_is_fixed_at_generation error (); end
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

  wire w8_b0 = inputs[136];
  wire w8_b1 = inputs[137];
  wire w8_b2 = inputs[138];
  wire w8_b3 = inputs[139];
  wire w8_b4 = inputs[140];
  wire w8_b5 = inputs[141];
  wire w8_b6 = inputs[142];
  wire w8_b7 = inputs[143];

  // The sums.

  wire even0_b0_x0, even0_b0, even0_b1_x0, even0_b1, even0_b2_x0, even0_b2, even0_b3_x0, even0_b3,
    even0_b4_x0, even0_b4, even0_b5_x0, even0_b5, even0_b6_x0, even0_b6, even0_b7_x0, even0_b7;
  xor (even0_b0_x0, l0_b0, l2_b0, l4_b0, l6_b0);
  xor (even0_b0, l8_b0, even0_b0_x0);
  xor (even0_b1_x0, l0_b1, l2_b1, l4_b1, l6_b1);
  xor (even0_b1, l8_b1, even0_b1_x0);
  xor (even0_b2_x0, l0_b2, l2_b2, l4_b2, l6_b2);
  xor (even0_b2, l8_b2, even0_b2_x0);
  xor (even0_b3_x0, l0_b3, l2_b3, l4_b3, l6_b3);
  xor (even0_b3, l8_b3, even0_b3_x0);
  xor (even0_b4_x0, l0_b4, l2_b4, l4_b4, l6_b4);
  xor (even0_b4, l8_b4, even0_b4_x0);
  xor (even0_b5_x0, l0_b5, l2_b5, l4_b5, l6_b5);
  xor (even0_b5, l8_b5, even0_b5_x0);
  xor (even0_b6_x0, l0_b6, l2_b6, l4_b6, l6_b6);
  xor (even0_b6, l8_b6, even0_b6_x0);
  xor (even0_b7_x0, l0_b7, l2_b7, l4_b7, l6_b7);
  xor (even0_b7, l8_b7, even0_b7_x0);

  wire odd0_b0, odd0_b1, odd0_b2, odd0_b3, odd0_b4, odd0_b5, odd0_b6, odd0_b7;
  xor (odd0_b0, l1_b0, l3_b0, l5_b0, l7_b0);
  xor (odd0_b1, l1_b1, l3_b1, l5_b1, l7_b1);
  xor (odd0_b2, l1_b2, l3_b2, l5_b2, l7_b2);
  xor (odd0_b3, l1_b3, l3_b3, l5_b3, l7_b3);
  xor (odd0_b4, l1_b4, l3_b4, l5_b4, l7_b4);
  xor (odd0_b5, l1_b5, l3_b5, l5_b5, l7_b5);
  xor (odd0_b6, l1_b6, l3_b6, l5_b6, l7_b6);
  xor (odd0_b7, l1_b7, l3_b7, l5_b7, l7_b7);

  wire value0_b0_x0, value0_b0_x1, value0_b0, value0_b1_x0, value0_b1_x1, value0_b1, value0_b2_x0,
    value0_b2_x1, value0_b2, value0_b3_x0, value0_b3_x1, value0_b3, value0_b4_x0, value0_b4_x1,
    value0_b4, value0_b5_x0, value0_b5_x1, value0_b5, value0_b6_x0, value0_b6_x1, value0_b6,
    value0_b7_x0, value0_b7_x1, value0_b7;
  xor (value0_b0_x0, w0_b0, w1_b0, w2_b0, w3_b0);
  xor (value0_b0_x1, w4_b0, w5_b0, w6_b0, w7_b0);
  xor (value0_b0, w8_b0, value0_b0_x0, value0_b0_x1);
  xor (value0_b1_x0, w0_b1, w1_b1, w2_b1, w3_b1);
  xor (value0_b1_x1, w4_b1, w5_b1, w6_b1, w7_b1);
  xor (value0_b1, w8_b1, value0_b1_x0, value0_b1_x1);
  xor (value0_b2_x0, w0_b2, w1_b2, w2_b2, w3_b2);
  xor (value0_b2_x1, w4_b2, w5_b2, w6_b2, w7_b2);
  xor (value0_b2, w8_b2, value0_b2_x0, value0_b2_x1);
  xor (value0_b3_x0, w0_b3, w1_b3, w2_b3, w3_b3);
  xor (value0_b3_x1, w4_b3, w5_b3, w6_b3, w7_b3);
  xor (value0_b3, w8_b3, value0_b3_x0, value0_b3_x1);
  xor (value0_b4_x0, w0_b4, w1_b4, w2_b4, w3_b4);
  xor (value0_b4_x1, w4_b4, w5_b4, w6_b4, w7_b4);
  xor (value0_b4, w8_b4, value0_b4_x0, value0_b4_x1);
  xor (value0_b5_x0, w0_b5, w1_b5, w2_b5, w3_b5);
  xor (value0_b5_x1, w4_b5, w5_b5, w6_b5, w7_b5);
  xor (value0_b5, w8_b5, value0_b5_x0, value0_b5_x1);
  xor (value0_b6_x0, w0_b6, w1_b6, w2_b6, w3_b6);
  xor (value0_b6_x1, w4_b6, w5_b6, w6_b6, w7_b6);
  xor (value0_b6, w8_b6, value0_b6_x0, value0_b6_x1);
  xor (value0_b7_x0, w0_b7, w1_b7, w2_b7, w3_b7);
  xor (value0_b7_x1, w4_b7, w5_b7, w6_b7, w7_b7);
  xor (value0_b7, w8_b7, value0_b7_x0, value0_b7_x1);

  wire [M-1:0] even0 = {even0_b7, even0_b6, even0_b5, even0_b4, even0_b3, even0_b2, even0_b1, even0_b0};
  wire [M-1:0] odd0 = {odd0_b7, odd0_b6, odd0_b5, odd0_b4, odd0_b3, odd0_b2, odd0_b1, odd0_b0};
  wire [M-1:0] value0 = {value0_b7, value0_b6, value0_b5, value0_b4, value0_b3, value0_b2, value0_b1, value0_b0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @(posedge clk) if (enable) outputs <= {value0, odd0, even0};

endmodule

`default_nettype wire
