// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Chien search sums. For lane i, each term is advanced by i - 17 positions. The error locator's
// terms are l<j>, and the error evaluator's are w<j>.
//
// An XOR network. Each port packs its symbols in order from bit 0, and `x_b3` is bit 3 of symbol x.
// It accepts inputs on every enabled clock. Latency in clocks: 1.

module memory_36_32_chien_net #(
  parameter POLY = 'h11d,
  parameter INPUTS = 5,
  parameter OUTPUTS = 72,
  parameter LATENCY = 1,
  parameter BEATS = 1
) (
  input  wire clk,
  input  wire [INPUTS*8-1:0] inputs,
  output reg  [OUTPUTS*8-1:0] outputs
);

  generate
    if (POLY != 'h11d) begin : g_check_poly POLY_of_chien_net_is_fixed_at_generation error (); end
    if (INPUTS != 5) begin : g_check_inputs INPUTS_of_chien_net_is_fixed_at_generation error (); end
    if (OUTPUTS != 72) begin : g_check_outputs OUTPUTS_of_chien_net_is_fixed_at_generation error (); end
    if (LATENCY != 1) begin : g_check_latency LATENCY_of_chien_net_is_fixed_at_generation error (); end
    if (BEATS != 1) begin : g_check_beats BEATS_of_chien_net_is_fixed_at_generation error (); end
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

  wire w0_b0 = inputs[24];
  wire w0_b1 = inputs[25];
  wire w0_b2 = inputs[26];
  wire w0_b3 = inputs[27];
  wire w0_b4 = inputs[28];
  wire w0_b5 = inputs[29];
  wire w0_b6 = inputs[30];
  wire w0_b7 = inputs[31];

  wire w1_b0 = inputs[32];
  wire w1_b1 = inputs[33];
  wire w1_b2 = inputs[34];
  wire w1_b3 = inputs[35];
  wire w1_b4 = inputs[36];
  wire w1_b5 = inputs[37];
  wire w1_b6 = inputs[38];
  wire w1_b7 = inputs[39];

  // Shared XOR terms. A name ends in the bits that it adds, one hex digit each.

  wire l0_t02, l0_t013, l0_t124, l0_t234, l0_t1234, l0_t015, l0_t25, l0_t235, l0_t345, l0_t2345,
    l0_t0126, l0_t36, l0_t346, l0_t0156, l0_t0456, l0_t37, l0_t1237, l0_t047, l0_t257, l0_t0457,
    l0_t267, l0_t1267, l0_t467, l0_t1467, l0_t3467, l0_t1567, l0_t3567;
  xor (l0_t02, l0_b0, l0_b2);
  xor (l0_t013, l0_b0, l0_b1, l0_b3);
  xor (l0_t124, l0_b1, l0_b2, l0_b4);
  xor (l0_t234, l0_b2, l0_b3, l0_b4);
  xor (l0_t1234, l0_b1, l0_b2, l0_b3, l0_b4);
  xor (l0_t015, l0_b0, l0_b1, l0_b5);
  xor (l0_t25, l0_b2, l0_b5);
  xor (l0_t235, l0_b2, l0_b3, l0_b5);
  xor (l0_t345, l0_b3, l0_b4, l0_b5);
  xor (l0_t2345, l0_b2, l0_b3, l0_b4, l0_b5);
  xor (l0_t0126, l0_b0, l0_b1, l0_b2, l0_b6);
  xor (l0_t36, l0_b3, l0_b6);
  xor (l0_t346, l0_b3, l0_b4, l0_b6);
  xor (l0_t0156, l0_b0, l0_b1, l0_b5, l0_b6);
  xor (l0_t0456, l0_b0, l0_b4, l0_b5, l0_b6);
  xor (l0_t37, l0_b3, l0_b7);
  xor (l0_t1237, l0_b1, l0_b2, l0_b3, l0_b7);
  xor (l0_t047, l0_b0, l0_b4, l0_b7);
  xor (l0_t257, l0_b2, l0_b5, l0_b7);
  xor (l0_t0457, l0_b0, l0_b4, l0_b5, l0_b7);
  xor (l0_t267, l0_b2, l0_b6, l0_b7);
  xor (l0_t1267, l0_b1, l0_b2, l0_b6, l0_b7);
  xor (l0_t467, l0_b4, l0_b6, l0_b7);
  xor (l0_t1467, l0_b1, l0_b4, l0_b6, l0_b7);
  xor (l0_t3467, l0_b3, l0_b4, l0_b6, l0_b7);
  xor (l0_t1567, l0_b1, l0_b5, l0_b6, l0_b7);
  xor (l0_t3567, l0_b3, l0_b5, l0_b6, l0_b7);

  wire l2_t02, l2_t013, l2_t124, l2_t234, l2_t1234, l2_t015, l2_t235, l2_t245, l2_t345, l2_t0126,
    l2_t36, l2_t346, l2_t0346, l2_t0156, l2_t0456, l2_t2456, l2_t37, l2_t1237, l2_t047, l2_t257,
    l2_t0457, l2_t267, l2_t1367, l2_t1467, l2_t1567, l2_t2567, l2_t3567;
  xor (l2_t02, l2_b0, l2_b2);
  xor (l2_t013, l2_b0, l2_b1, l2_b3);
  xor (l2_t124, l2_b1, l2_b2, l2_b4);
  xor (l2_t234, l2_b2, l2_b3, l2_b4);
  xor (l2_t1234, l2_b1, l2_b2, l2_b3, l2_b4);
  xor (l2_t015, l2_b0, l2_b1, l2_b5);
  xor (l2_t235, l2_b2, l2_b3, l2_b5);
  xor (l2_t245, l2_b2, l2_b4, l2_b5);
  xor (l2_t345, l2_b3, l2_b4, l2_b5);
  xor (l2_t0126, l2_b0, l2_b1, l2_b2, l2_b6);
  xor (l2_t36, l2_b3, l2_b6);
  xor (l2_t346, l2_b3, l2_b4, l2_b6);
  xor (l2_t0346, l2_b0, l2_b3, l2_b4, l2_b6);
  xor (l2_t0156, l2_b0, l2_b1, l2_b5, l2_b6);
  xor (l2_t0456, l2_b0, l2_b4, l2_b5, l2_b6);
  xor (l2_t2456, l2_b2, l2_b4, l2_b5, l2_b6);
  xor (l2_t37, l2_b3, l2_b7);
  xor (l2_t1237, l2_b1, l2_b2, l2_b3, l2_b7);
  xor (l2_t047, l2_b0, l2_b4, l2_b7);
  xor (l2_t257, l2_b2, l2_b5, l2_b7);
  xor (l2_t0457, l2_b0, l2_b4, l2_b5, l2_b7);
  xor (l2_t267, l2_b2, l2_b6, l2_b7);
  xor (l2_t1367, l2_b1, l2_b3, l2_b6, l2_b7);
  xor (l2_t1467, l2_b1, l2_b4, l2_b6, l2_b7);
  xor (l2_t1567, l2_b1, l2_b5, l2_b6, l2_b7);
  xor (l2_t2567, l2_b2, l2_b5, l2_b6, l2_b7);
  xor (l2_t3567, l2_b3, l2_b5, l2_b6, l2_b7);

  wire w0_t02, w0_t013, w0_t124, w0_t234, w0_t1234, w0_t015, w0_t25, w0_t235, w0_t345, w0_t2345,
    w0_t0126, w0_t36, w0_t346, w0_t0156, w0_t0456, w0_t37, w0_t1237, w0_t047, w0_t257, w0_t0457,
    w0_t267, w0_t1267, w0_t467, w0_t1467, w0_t3467, w0_t1567, w0_t3567;
  xor (w0_t02, w0_b0, w0_b2);
  xor (w0_t013, w0_b0, w0_b1, w0_b3);
  xor (w0_t124, w0_b1, w0_b2, w0_b4);
  xor (w0_t234, w0_b2, w0_b3, w0_b4);
  xor (w0_t1234, w0_b1, w0_b2, w0_b3, w0_b4);
  xor (w0_t015, w0_b0, w0_b1, w0_b5);
  xor (w0_t25, w0_b2, w0_b5);
  xor (w0_t235, w0_b2, w0_b3, w0_b5);
  xor (w0_t345, w0_b3, w0_b4, w0_b5);
  xor (w0_t2345, w0_b2, w0_b3, w0_b4, w0_b5);
  xor (w0_t0126, w0_b0, w0_b1, w0_b2, w0_b6);
  xor (w0_t36, w0_b3, w0_b6);
  xor (w0_t346, w0_b3, w0_b4, w0_b6);
  xor (w0_t0156, w0_b0, w0_b1, w0_b5, w0_b6);
  xor (w0_t0456, w0_b0, w0_b4, w0_b5, w0_b6);
  xor (w0_t37, w0_b3, w0_b7);
  xor (w0_t1237, w0_b1, w0_b2, w0_b3, w0_b7);
  xor (w0_t047, w0_b0, w0_b4, w0_b7);
  xor (w0_t257, w0_b2, w0_b5, w0_b7);
  xor (w0_t0457, w0_b0, w0_b4, w0_b5, w0_b7);
  xor (w0_t267, w0_b2, w0_b6, w0_b7);
  xor (w0_t1267, w0_b1, w0_b2, w0_b6, w0_b7);
  xor (w0_t467, w0_b4, w0_b6, w0_b7);
  xor (w0_t1467, w0_b1, w0_b4, w0_b6, w0_b7);
  xor (w0_t3467, w0_b3, w0_b4, w0_b6, w0_b7);
  xor (w0_t1567, w0_b1, w0_b5, w0_b6, w0_b7);
  xor (w0_t3567, w0_b3, w0_b5, w0_b6, w0_b7);

  // The sums.

  wire locator0_b0, locator0_b1, locator0_b2_x0, locator0_b2, locator0_b3_x0, locator0_b3,
    locator0_b4_x0, locator0_b4, locator0_b5_x0, locator0_b5, locator0_b6, locator0_b7_x0,
    locator0_b7;
  xor (locator0_b0, l0_t1467, l1_b0, l2_b4, l2_t0457);
  xor (locator0_b1, l0_t257, l1_b1, l2_b2, l2_t0126);
  xor (locator0_b2_x0, l0_t013, l0_t047, l1_b2, l2_t1234);
  xor (locator0_b2, l2_t345, locator0_b2_x0);
  xor (locator0_b3_x0, l0_t1567, l0_t02, l1_b3, l2_t0156);
  xor (locator0_b3, l2_t1237, locator0_b3_x0);
  xor (locator0_b4_x0, l0_b0, l0_t234, l1_b4, l2_t0346);
  xor (locator0_b4, l2_t015, locator0_b4_x0);
  xor (locator0_b5_x0, l0_b1, l0_t345, l1_b5, l2_b4);
  xor (locator0_b5, l2_t2567, locator0_b5_x0);
  xor (locator0_b6, l0_t2345, l0_t36, l1_b6, l2_t3567);
  xor (locator0_b7_x0, l0_b0, l0_t3567, l1_b7, l2_b1);
  xor (locator0_b7, l2_t1467, locator0_b7_x0);

  wire locator1_b0, locator1_b1, locator1_b2_x0, locator1_b2, locator1_b3_x0, locator1_b3,
    locator1_b4_x0, locator1_b4, locator1_b5_x0, locator1_b5, locator1_b6_x0, locator1_b6,
    locator1_b7;
  xor (locator1_b0, l0_t257, l1_b0, l2_b1, l2_t1467);
  xor (locator1_b1, l0_t36, l1_b1, l2_b4, l2_t0457);
  xor (locator1_b2_x0, l0_t047, l0_t257, l1_b2, l2_b1);
  xor (locator1_b2, l2_t047, locator1_b2_x0);
  xor (locator1_b3_x0, l0_t013, l0_t267, l1_b3, l2_t1234);
  xor (locator1_b3, l2_t3567, locator1_b3_x0);
  xor (locator1_b4_x0, l0_b1, l0_t345, l1_b4, l2_t1234);
  xor (locator1_b4, l2_t015, locator1_b4_x0);
  xor (locator1_b5_x0, l0_t2345, l0_t36, l1_b5, l2_t0346);
  xor (locator1_b5, l2_t015, locator1_b5_x0);
  xor (locator1_b6_x0, l0_b0, l0_t3567, l1_b6, l2_b4);
  xor (locator1_b6, l2_t2567, locator1_b6_x0);
  xor (locator1_b7, l0_t1467, l1_b7, l2_t3567);

  wire locator2_b0, locator2_b1, locator2_b2_x0, locator2_b2, locator2_b3_x0, locator2_b3,
    locator2_b4, locator2_b5_x0, locator2_b5, locator2_b6, locator2_b7;
  xor (locator2_b0, l0_t36, l1_b0, l2_t3567);
  xor (locator2_b1, l0_t047, l1_b1, l2_b1, l2_t1467);
  xor (locator2_b2_x0, l0_b3, l0_t0156, l1_b2, l2_b0);
  xor (locator2_b2, l2_t36, locator2_b2_x0);
  xor (locator2_b3_x0, l0_b4, l0_t1237, l1_b3, l2_t0457);
  xor (locator2_b3, l2_t1367, locator2_b3_x0);
  xor (locator2_b4, l0_t2345, l0_t36, l1_b4, l2_t1234);
  xor (locator2_b5_x0, l0_b0, l0_t3567, l1_b5, l2_t1234);
  xor (locator2_b5, l2_t015, locator2_b5_x0);
  xor (locator2_b6, l0_t1467, l1_b6, l2_t0346, l2_t015);
  xor (locator2_b7, l0_t257, l1_b7, l2_b4, l2_t2567);

  wire locator3_b0, locator3_b1, locator3_b2_x0, locator3_b2, locator3_b3, locator3_b4_x0,
    locator3_b4, locator3_b5, locator3_b6, locator3_b7;
  xor (locator3_b0, l0_t047, l1_b0, l2_b4, l2_t2567);
  xor (locator3_b1, l0_t015, l1_b1, l2_t3567);
  xor (locator3_b2_x0, l0_b2, l0_t1467, l1_b2, l2_b2);
  xor (locator3_b2, l2_b5, locator3_b2_x0);
  xor (locator3_b3, l0_t2345, l1_b3, l2_t2567, l2_t0346);
  xor (locator3_b4_x0, l0_b0, l0_t3567, l1_b4, l2_b0);
  xor (locator3_b4, l2_t1237, locator3_b4_x0);
  xor (locator3_b5, l0_t1467, l1_b5, l2_t1234);
  xor (locator3_b6, l0_t257, l1_b6, l2_t1234, l2_t015);
  xor (locator3_b7, l0_t36, l1_b7, l2_t0346, l2_t015);

  wire locator4_b0, locator4_b1, locator4_b2_x0, locator4_b2, locator4_b3_x0, locator4_b3,
    locator4_b4, locator4_b5, locator4_b6, locator4_b7;
  xor (locator4_b0, l0_t015, l1_b0, l2_t0346, l2_t015);
  xor (locator4_b1, l0_t0126, l1_b1, l2_b4, l2_t2567);
  xor (locator4_b2_x0, l0_t2345, l0_t047, l1_b2, l2_b6);
  xor (locator4_b2, l2_t1467, locator4_b2_x0);
  xor (locator4_b3_x0, l0_b5, l0_t346, l1_b3, l2_b6);
  xor (locator4_b3, l2_t1234, locator4_b3_x0);
  xor (locator4_b4, l0_t1467, l1_b4, l2_b7, l2_t0126);
  xor (locator4_b5, l0_t257, l1_b5, l2_b0, l2_t1237);
  xor (locator4_b6, l0_t36, l1_b6, l2_t1234);
  xor (locator4_b7, l0_t047, l1_b7, l2_t1234, l2_t015);

  wire locator5_b0, locator5_b1, locator5_b2_x0, locator5_b2, locator5_b3_x0, locator5_b3,
    locator5_b4, locator5_b5, locator5_b6, locator5_b7;
  xor (locator5_b0, l0_t0126, l1_b0, l2_t1234, l2_t015);
  xor (locator5_b1, l0_t1237, l1_b1, l2_t0346, l2_t015);
  xor (locator5_b2_x0, l0_t0156, l0_t345, l1_b2, l2_t1237);
  xor (locator5_b2, l2_t0126, locator5_b2_x0);
  xor (locator5_b3_x0, l0_b6, l0_t0457, l1_b3, l2_t1234);
  xor (locator5_b3, l2_t0457, locator5_b3_x0);
  xor (locator5_b4, l0_t257, l1_b4, l2_t0156);
  xor (locator5_b5, l0_t36, l1_b5, l2_b7, l2_t0126);
  xor (locator5_b6, l0_t047, l1_b6, l2_b0, l2_t1237);
  xor (locator5_b7, l0_t015, l1_b7, l2_t1234);

  wire locator6_b0, locator6_b1, locator6_b2_x0, locator6_b2, locator6_b3_x0, locator6_b3,
    locator6_b4, locator6_b5, locator6_b6, locator6_b7;
  xor (locator6_b0, l0_t1237, l1_b0, l2_t1234);
  xor (locator6_b1, l0_t234, l1_b1, l2_t1234, l2_t015);
  xor (locator6_b2_x0, l0_t1237, l0_t345, l1_b2, l2_b4);
  xor (locator6_b2, l2_t2456, locator6_b2_x0);
  xor (locator6_b3_x0, l0_b0, l0_t1567, l1_b3, l2_t0346);
  xor (locator6_b3, l2_t1237, locator6_b3_x0);
  xor (locator6_b4, l0_t36, l1_b4, l2_t0457);
  xor (locator6_b5, l0_t047, l1_b5, l2_t0156);
  xor (locator6_b6, l0_t015, l1_b6, l2_b7, l2_t0126);
  xor (locator6_b7, l0_t0126, l1_b7, l2_b0, l2_t1237);

  wire locator7_b0, locator7_b1, locator7_b2_x0, locator7_b2, locator7_b3, locator7_b4, locator7_b5,
    locator7_b6, locator7_b7;
  xor (locator7_b0, l0_t234, l1_b0, l2_b0, l2_t1237);
  xor (locator7_b1, l0_t345, l1_b1, l2_t1234);
  xor (locator7_b2_x0, l0_t0456, l0_t234, l1_b2, l2_t015);
  xor (locator7_b2, l2_t047, locator7_b2_x0);
  xor (locator7_b3, l0_t1267, l1_b3, l2_t0156, l2_t37);
  xor (locator7_b4, l0_t047, l1_b4, l2_t346);
  xor (locator7_b5, l0_t015, l1_b5, l2_t0457);
  xor (locator7_b6, l0_t0126, l1_b6, l2_t0156);
  xor (locator7_b7, l0_t1237, l1_b7, l2_b7, l2_t0126);

  wire locator8_b0, locator8_b1, locator8_b2_x0, locator8_b2, locator8_b3_x0, locator8_b3,
    locator8_b4, locator8_b5, locator8_b6, locator8_b7;
  xor (locator8_b0, l0_t345, l1_b0, l2_b7, l2_t0126);
  xor (locator8_b1, l0_t0456, l1_b1, l2_b0, l2_t1237);
  xor (locator8_b2_x0, l0_b1, l0_t3467, l1_b2, l2_b7);
  xor (locator8_b2, l2_t0346, locator8_b2_x0);
  xor (locator8_b3_x0, l0_t2345, l0_t0457, l1_b3, l2_b0);
  xor (locator8_b3, l2_t2456, locator8_b3_x0);
  xor (locator8_b4, l0_t015, l1_b4, l2_t235);
  xor (locator8_b5, l0_t0126, l1_b5, l2_t346);
  xor (locator8_b6, l0_t1237, l1_b6, l2_t0457);
  xor (locator8_b7, l0_t234, l1_b7, l2_t0156);

  wire locator9_b0, locator9_b1, locator9_b2_x0, locator9_b2, locator9_b3_x0, locator9_b3,
    locator9_b4, locator9_b5, locator9_b6, locator9_b7;
  xor (locator9_b0, l0_t0456, l1_b0, l2_t0156);
  xor (locator9_b1, l0_t1567, l1_b1, l2_b7, l2_t0126);
  xor (locator9_b2_x0, l0_b2, l0_t0457, l1_b2, l2_b2);
  xor (locator9_b2, l2_t3567, locator9_b2_x0);
  xor (locator9_b3_x0, l0_b4, l0_t013, l1_b3, l2_t1234);
  xor (locator9_b3, l2_t257, locator9_b3_x0);
  xor (locator9_b4, l0_t0126, l1_b4, l2_t124);
  xor (locator9_b5, l0_t1237, l1_b5, l2_t235);
  xor (locator9_b6, l0_t234, l1_b6, l2_t346);
  xor (locator9_b7, l0_t345, l1_b7, l2_t0457);

  wire locator10_b0, locator10_b1, locator10_b2_x0, locator10_b2, locator10_b3_x0, locator10_b3,
    locator10_b4, locator10_b5, locator10_b6, locator10_b7;
  xor (locator10_b0, l0_t1567, l1_b0, l2_t0457);
  xor (locator10_b1, l0_t267, l1_b1, l2_t0156);
  xor (locator10_b2_x0, l0_t37, l0_t1567, l1_b2, l2_b1);
  xor (locator10_b2, l2_t2456, locator10_b2_x0);
  xor (locator10_b3_x0, l0_b5, l0_t124, l1_b3, l2_b2);
  xor (locator10_b3, l2_t0346, locator10_b3_x0);
  xor (locator10_b4, l0_t1237, l1_b4, l2_t013);
  xor (locator10_b5, l0_t234, l1_b5, l2_t124);
  xor (locator10_b6, l0_t345, l1_b6, l2_t235);
  xor (locator10_b7, l0_t0456, l1_b7, l2_t346);

  wire locator11_b0, locator11_b1, locator11_b2_x0, locator11_b2, locator11_b3_x0, locator11_b3,
    locator11_b4, locator11_b5, locator11_b6, locator11_b7;
  xor (locator11_b0, l0_t267, l1_b0, l2_t346);
  xor (locator11_b1, l0_t37, l1_b1, l2_t0457);
  xor (locator11_b2_x0, l0_b2, l0_t467, l1_b2, l2_t0156);
  xor (locator11_b2, l2_t346, locator11_b2_x0);
  xor (locator11_b3_x0, l0_b6, l0_t235, l1_b3, l2_b1);
  xor (locator11_b3, l2_t235, locator11_b3_x0);
  xor (locator11_b4, l0_t234, l1_b4, l2_t02);
  xor (locator11_b5, l0_t345, l1_b5, l2_t013);
  xor (locator11_b6, l0_t0456, l1_b6, l2_t124);
  xor (locator11_b7, l0_t1567, l1_b7, l2_t235);

  wire locator12_b0, locator12_b1, locator12_b2_x0, locator12_b2, locator12_b3, locator12_b4,
    locator12_b5, locator12_b6, locator12_b7;
  xor (locator12_b0, l0_t37, l1_b0, l2_t235);
  xor (locator12_b1, l0_b4, l1_b1, l2_t346);
  xor (locator12_b2_x0, l0_b5, l0_t37, l1_b2, l2_t0457);
  xor (locator12_b2, l2_t235, locator12_b2_x0);
  xor (locator12_b3, l0_t3467, l1_b3, l2_b0, l2_t124);
  xor (locator12_b4, l0_t345, l1_b4, l2_b1);
  xor (locator12_b5, l0_t0456, l1_b5, l2_t02);
  xor (locator12_b6, l0_t1567, l1_b6, l2_t013);
  xor (locator12_b7, l0_t267, l1_b7, l2_t124);

  wire locator13_b0, locator13_b1, locator13_b2_x0, locator13_b2, locator13_b3_x0, locator13_b3,
    locator13_b4, locator13_b5, locator13_b6, locator13_b7;
  xor (locator13_b0, l0_b4, l1_b0, l2_t124);
  xor (locator13_b1, l0_b5, l1_b1, l2_t235);
  xor (locator13_b2_x0, l0_b3, l0_t346, l1_b2, l2_t346);
  xor (locator13_b2, l2_t124, locator13_b2_x0);
  xor (locator13_b3_x0, l0_b0, l0_t0457, l1_b3, l2_b7);
  xor (locator13_b3, l2_t013, locator13_b3_x0);
  xor (locator13_b4, l0_t0456, l1_b4, l2_b0);
  xor (locator13_b5, l0_t1567, l1_b5, l2_b1);
  xor (locator13_b6, l0_t267, l1_b6, l2_t02);
  xor (locator13_b7, l0_t37, l1_b7, l2_t013);

  wire locator14_b0, locator14_b1, locator14_b2_x0, locator14_b2, locator14_b3_x0, locator14_b3,
    locator14_b4, locator14_b5, locator14_b6, locator14_b7;
  xor (locator14_b0, l0_b5, l1_b0, l2_t013);
  xor (locator14_b1, l0_b6, l1_b1, l2_t124);
  xor (locator14_b2_x0, l0_b2, l0_t257, l1_b2, l2_b2);
  xor (locator14_b2, l2_t015, locator14_b2_x0);
  xor (locator14_b3_x0, l0_b1, l0_t0156, l1_b3, l2_b1);
  xor (locator14_b3, l2_t0126, locator14_b3_x0);
  xor (locator14_b4, l0_t1567, l1_b4, l2_b7);
  xor (locator14_b5, l0_t267, l1_b5, l2_b0);
  xor (locator14_b6, l0_t37, l1_b6, l2_b1);
  xor (locator14_b7, l0_b4, l1_b7, l2_t02);

  wire locator15_b0, locator15_b1, locator15_b2_x0, locator15_b2, locator15_b3_x0, locator15_b3,
    locator15_b4, locator15_b5, locator15_b6, locator15_b7;
  xor (locator15_b0, l0_b6, l1_b0, l2_t02);
  xor (locator15_b1, l0_b7, l1_b1, l2_t013);
  xor (locator15_b2_x0, l0_b0, l0_b6, l1_b2, l2_t02);
  xor (locator15_b2, l2_t124, locator15_b2_x0);
  xor (locator15_b3_x0, l0_b2, l0_t1267, l1_b3, l2_b0);
  xor (locator15_b3, l2_t015, locator15_b3_x0);
  xor (locator15_b4, l0_t267, l1_b4, l2_b6);
  xor (locator15_b5, l0_t37, l1_b5, l2_b7);
  xor (locator15_b6, l0_b4, l1_b6, l2_b0);
  xor (locator15_b7, l0_b5, l1_b7, l2_b1);

  wire locator16_b0, locator16_b1, locator16_b2_x0, locator16_b2, locator16_b3_x0, locator16_b3,
    locator16_b4, locator16_b5, locator16_b6, locator16_b7;
  xor (locator16_b0, l0_b7, l1_b0, l2_b1);
  xor (locator16_b1, l0_b0, l1_b1, l2_t02);
  xor (locator16_b2_x0, l0_b1, l0_b7, l1_b2, l2_b0);
  xor (locator16_b2, l2_b3, locator16_b2_x0);
  xor (locator16_b3_x0, l0_b2, l0_b7, l1_b3, l2_b0);
  xor (locator16_b3, l2_b4, locator16_b3_x0);
  xor (locator16_b4, l0_t37, l1_b4, l2_b5);
  xor (locator16_b5, l0_b4, l1_b5, l2_b6);
  xor (locator16_b6, l0_b5, l1_b6, l2_b7);
  xor (locator16_b7, l0_b6, l1_b7, l2_b0);

  wire locator17_b0, locator17_b1, locator17_b2, locator17_b3, locator17_b4, locator17_b5,
    locator17_b6, locator17_b7;
  xor (locator17_b0, l0_b0, l1_b0, l2_b0);
  xor (locator17_b1, l0_b1, l1_b1, l2_b1);
  xor (locator17_b2, l0_b2, l1_b2, l2_b2);
  xor (locator17_b3, l0_b3, l1_b3, l2_b3);
  xor (locator17_b4, l0_b4, l1_b4, l2_b4);
  xor (locator17_b5, l0_b5, l1_b5, l2_b5);
  xor (locator17_b6, l0_b6, l1_b6, l2_b6);
  xor (locator17_b7, l0_b7, l1_b7, l2_b7);

  wire locator18_b0, locator18_b1, locator18_b2_x0, locator18_b2, locator18_b3_x0, locator18_b3,
    locator18_b4, locator18_b5, locator18_b6, locator18_b7;
  xor (locator18_b0, l0_b1, l1_b0, l2_b7);
  xor (locator18_b1, l0_t02, l1_b1, l2_b0);
  xor (locator18_b2_x0, l0_b0, l0_b3, l1_b2, l2_b1);
  xor (locator18_b2, l2_b7, locator18_b2_x0);
  xor (locator18_b3_x0, l0_b0, l0_b4, l1_b3, l2_b2);
  xor (locator18_b3, l2_b7, locator18_b3_x0);
  xor (locator18_b4, l0_b5, l1_b4, l2_t37);
  xor (locator18_b5, l0_b6, l1_b5, l2_b4);
  xor (locator18_b6, l0_b7, l1_b6, l2_b5);
  xor (locator18_b7, l0_b0, l1_b7, l2_b6);

  wire locator19_b0, locator19_b1, locator19_b2_x0, locator19_b2, locator19_b3_x0, locator19_b3,
    locator19_b4, locator19_b5, locator19_b6, locator19_b7;
  xor (locator19_b0, l0_t02, l1_b0, l2_b6);
  xor (locator19_b1, l0_t013, l1_b1, l2_b7);
  xor (locator19_b2_x0, l0_t02, l0_t124, l1_b2, l2_b0);
  xor (locator19_b2, l2_b6, locator19_b2_x0);
  xor (locator19_b3_x0, l0_b0, l0_t015, l1_b3, l2_b3);
  xor (locator19_b3, l2_t1367, locator19_b3_x0);
  xor (locator19_b4, l0_b6, l1_b4, l2_t267);
  xor (locator19_b5, l0_b7, l1_b5, l2_t37);
  xor (locator19_b6, l0_b0, l1_b6, l2_b4);
  xor (locator19_b7, l0_b1, l1_b7, l2_b5);

  wire locator20_b0, locator20_b1, locator20_b2_x0, locator20_b2, locator20_b3_x0, locator20_b3,
    locator20_b4, locator20_b5, locator20_b6, locator20_b7;
  xor (locator20_b0, l0_t013, l1_b0, l2_b5);
  xor (locator20_b1, l0_t124, l1_b1, l2_b6);
  xor (locator20_b2_x0, l0_b2, l0_t015, l1_b2, l2_b2);
  xor (locator20_b2, l2_t257, locator20_b2_x0);
  xor (locator20_b3_x0, l0_b1, l0_t0126, l1_b3, l2_b1);
  xor (locator20_b3, l2_t0156, locator20_b3_x0);
  xor (locator20_b4, l0_b7, l1_b4, l2_t1567);
  xor (locator20_b5, l0_b0, l1_b5, l2_t267);
  xor (locator20_b6, l0_b1, l1_b6, l2_t37);
  xor (locator20_b7, l0_t02, l1_b7, l2_b4);

  wire locator21_b0, locator21_b1, locator21_b2_x0, locator21_b2, locator21_b3_x0, locator21_b3,
    locator21_b4, locator21_b5, locator21_b6, locator21_b7;
  xor (locator21_b0, l0_t124, l1_b0, l2_b4);
  xor (locator21_b1, l0_t235, l1_b1, l2_b5);
  xor (locator21_b2_x0, l0_t1267, l0_t37, l1_b2, l2_b3);
  xor (locator21_b2, l2_t346, locator21_b2_x0);
  xor (locator21_b3_x0, l0_b7, l0_t013, l1_b3, l2_b0);
  xor (locator21_b3, l2_t0457, locator21_b3_x0);
  xor (locator21_b4, l0_b0, l1_b4, l2_t0456);
  xor (locator21_b5, l0_b1, l1_b5, l2_t1567);
  xor (locator21_b6, l0_t02, l1_b6, l2_t267);
  xor (locator21_b7, l0_t013, l1_b7, l2_t37);

  wire locator22_b0, locator22_b1, locator22_b2_x0, locator22_b2, locator22_b3_x0, locator22_b3,
    locator22_b4, locator22_b5, locator22_b6, locator22_b7;
  xor (locator22_b0, l0_t235, l1_b0, l2_t37);
  xor (locator22_b1, l0_t346, l1_b1, l2_b4);
  xor (locator22_b2_x0, l0_t0457, l0_t235, l1_b2, l2_b5);
  xor (locator22_b2, l2_t37, locator22_b2_x0);
  xor (locator22_b3_x0, l0_b0, l0_t124, l1_b3, l2_b7);
  xor (locator22_b3, l2_t346, locator22_b3_x0);
  xor (locator22_b4, l0_b1, l1_b4, l2_t345);
  xor (locator22_b5, l0_t02, l1_b5, l2_t0456);
  xor (locator22_b6, l0_t013, l1_b6, l2_t1567);
  xor (locator22_b7, l0_t124, l1_b7, l2_t267);

  wire locator23_b0, locator23_b1, locator23_b2_x0, locator23_b2, locator23_b3_x0, locator23_b3,
    locator23_b4, locator23_b5, locator23_b6, locator23_b7;
  xor (locator23_b0, l0_t346, l1_b0, l2_t267);
  xor (locator23_b1, l0_t0457, l1_b1, l2_t37);
  xor (locator23_b2_x0, l0_t0156, l0_t346, l1_b2, l2_b4);
  xor (locator23_b2, l2_t267, locator23_b2_x0);
  xor (locator23_b3_x0, l0_b1, l0_t235, l1_b3, l2_b6);
  xor (locator23_b3, l2_t235, locator23_b3_x0);
  xor (locator23_b4, l0_t02, l1_b4, l2_t234);
  xor (locator23_b5, l0_t013, l1_b5, l2_t345);
  xor (locator23_b6, l0_t124, l1_b6, l2_t0456);
  xor (locator23_b7, l0_t235, l1_b7, l2_t1567);

  wire locator24_b0, locator24_b1, locator24_b2_x0, locator24_b2, locator24_b3_x0, locator24_b3,
    locator24_b4, locator24_b5, locator24_b6, locator24_b7;
  xor (locator24_b0, l0_t0457, l1_b0, l2_t1567);
  xor (locator24_b1, l0_t0156, l1_b1, l2_t267);
  xor (locator24_b2_x0, l0_t257, l0_t1467, l1_b2, l2_t1234);
  xor (locator24_b2, l2_t2456, locator24_b2_x0);
  xor (locator24_b3_x0, l0_t0456, l0_t235, l1_b3, l2_b1);
  xor (locator24_b3, l2_t245, locator24_b3_x0);
  xor (locator24_b4, l0_t013, l1_b4, l2_t1237);
  xor (locator24_b5, l0_t124, l1_b5, l2_t234);
  xor (locator24_b6, l0_t235, l1_b6, l2_t345);
  xor (locator24_b7, l0_t346, l1_b7, l2_t0456);

  wire locator25_b0, locator25_b1, locator25_b2_x0, locator25_b2, locator25_b3_x0, locator25_b3,
    locator25_b4, locator25_b5, locator25_b6, locator25_b7;
  xor (locator25_b0, l0_t0156, l1_b0, l2_t0456);
  xor (locator25_b1, l0_b0, l0_t1267, l1_b1, l2_t1567);
  xor (locator25_b2_x0, l0_b2, l0_t3567, l1_b2, l2_b2);
  xor (locator25_b2, l2_t0457, locator25_b2_x0);
  xor (locator25_b3_x0, l0_t0457, l0_t013, l1_b3, l2_b4);
  xor (locator25_b3, l2_t013, locator25_b3_x0);
  xor (locator25_b4, l0_t124, l1_b4, l2_t0126);
  xor (locator25_b5, l0_t235, l1_b5, l2_t1237);
  xor (locator25_b6, l0_t346, l1_b6, l2_t234);
  xor (locator25_b7, l0_t0457, l1_b7, l2_t345);

  wire locator26_b0, locator26_b1, locator26_b2_x0, locator26_b2, locator26_b3_x0, locator26_b3,
    locator26_b4, locator26_b5, locator26_b6, locator26_b7;
  xor (locator26_b0, l0_b0, l0_t1267, l1_b0, l2_t345);
  xor (locator26_b1, l0_b0, l0_t1237, l1_b1, l2_t0456);
  xor (locator26_b2_x0, l0_b0, l0_t3467, l1_b2, l2_b3);
  xor (locator26_b2, l2_t1467, locator26_b2_x0);
  xor (locator26_b3_x0, l0_b2, l0_t0456, l1_b3, l2_t1367);
  xor (locator26_b3, l2_t0126, locator26_b3_x0);
  xor (locator26_b4, l0_t235, l1_b4, l2_t015);
  xor (locator26_b5, l0_t346, l1_b5, l2_t0126);
  xor (locator26_b6, l0_t0457, l1_b6, l2_t1237);
  xor (locator26_b7, l0_t0156, l1_b7, l2_t234);

  wire locator27_b0, locator27_b1, locator27_b2_x0, locator27_b2, locator27_b3_x0, locator27_b3,
    locator27_b4, locator27_b5, locator27_b6, locator27_b7;
  xor (locator27_b0, l0_b0, l0_t1237, l1_b0, l2_t234);
  xor (locator27_b1, l0_t1234, l1_b1, l2_t345);
  xor (locator27_b2_x0, l0_t2345, l0_t1237, l1_b2, l2_t0346);
  xor (locator27_b2, l2_t245, locator27_b2_x0);
  xor (locator27_b3_x0, l0_t0156, l0_t37, l1_b3, l2_b1);
  xor (locator27_b3, l2_t267, locator27_b3_x0);
  xor (locator27_b4, l0_t346, l1_b4, l2_t047);
  xor (locator27_b5, l0_t0457, l1_b5, l2_t015);
  xor (locator27_b6, l0_t0156, l1_b6, l2_t0126);
  xor (locator27_b7, l0_b0, l0_t1267, l1_b7, l2_t1237);

  wire locator28_b0, locator28_b1, locator28_b2_x0, locator28_b2, locator28_b3_x0, locator28_b3,
    locator28_b4, locator28_b5, locator28_b6, locator28_b7;
  xor (locator28_b0, l0_t1234, l1_b0, l2_t1237);
  xor (locator28_b1, l0_b0, l0_t2345, l1_b1, l2_t234);
  xor (locator28_b2_x0, l0_b6, l0_t25, l1_b2, l2_t1237);
  xor (locator28_b2, l2_t345, locator28_b2_x0);
  xor (locator28_b3_x0, l0_t1467, l0_t02, l1_b3, l2_b0);
  xor (locator28_b3, l2_t1567, locator28_b3_x0);
  xor (locator28_b4, l0_t0457, l1_b4, l2_t36);
  xor (locator28_b5, l0_t0156, l1_b5, l2_t047);
  xor (locator28_b6, l0_b0, l0_t1267, l1_b6, l2_t015);
  xor (locator28_b7, l0_b0, l0_t1237, l1_b7, l2_t0126);

  wire locator29_b0, locator29_b1, locator29_b2_x0, locator29_b2, locator29_b3_x0, locator29_b3,
    locator29_b4, locator29_b5, locator29_b6, locator29_b7;
  xor (locator29_b0, l0_b0, l0_t2345, l1_b0, l2_t0126);
  xor (locator29_b1, l0_t013, l0_t0456, l1_b1, l2_t1237);
  xor (locator29_b2_x0, l0_t1237, l0_t0126, l1_b2, l2_b1);
  xor (locator29_b2, l2_t0346, locator29_b2_x0);
  xor (locator29_b3_x0, l0_t0457, l0_t1234, l1_b3, l2_b6);
  xor (locator29_b3, l2_t0457, locator29_b3_x0);
  xor (locator29_b4, l0_t0156, l1_b4, l2_t257);
  xor (locator29_b5, l0_b0, l0_t1267, l1_b5, l2_t36);
  xor (locator29_b6, l0_b0, l0_t1237, l1_b6, l2_t047);
  xor (locator29_b7, l0_t1234, l1_b7, l2_t015);

  wire locator30_b0, locator30_b1, locator30_b2_x0, locator30_b2, locator30_b3_x0, locator30_b3,
    locator30_b4, locator30_b5, locator30_b6, locator30_b7;
  xor (locator30_b0, l0_t013, l0_t0456, l1_b0, l2_t015);
  xor (locator30_b1, l0_t3467, l0_t235, l1_b1, l2_t0126);
  xor (locator30_b2_x0, l0_b6, l0_t1467, l1_b2, l2_t0457);
  xor (locator30_b2, l2_t234, locator30_b2_x0);
  xor (locator30_b3_x0, l0_b6, l0_t1234, l1_b3, l2_b5);
  xor (locator30_b3, l2_t346, locator30_b3_x0);
  xor (locator30_b4, l0_b0, l0_t1267, l1_b4, l2_t1467);
  xor (locator30_b5, l0_b0, l0_t1237, l1_b5, l2_t257);
  xor (locator30_b6, l0_t1234, l1_b6, l2_t36);
  xor (locator30_b7, l0_b0, l0_t2345, l1_b7, l2_t047);

  wire locator31_b0, locator31_b1, locator31_b2, locator31_b3_x0, locator31_b3, locator31_b4_x0,
    locator31_b4, locator31_b5, locator31_b6, locator31_b7;
  xor (locator31_b0, l0_t3467, l0_t235, l1_b0, l2_t047);
  xor (locator31_b1, l0_t3567, l1_b1, l2_t015);
  xor (locator31_b2, l0_t25, l1_b2, l2_b2, l2_t1467);
  xor (locator31_b3_x0, l0_t235, l0_t047, l1_b3, l2_b2);
  xor (locator31_b3, l2_t345, locator31_b3_x0);
  xor (locator31_b4_x0, l0_b0, l0_t1237, l1_b4, l2_b0);
  xor (locator31_b4, l2_t3567, locator31_b4_x0);
  xor (locator31_b5, l0_t1234, l1_b5, l2_t1467);
  xor (locator31_b6, l0_b0, l0_t2345, l1_b6, l2_t257);
  xor (locator31_b7, l0_t013, l0_t0456, l1_b7, l2_t36);

  wire locator32_b0, locator32_b1, locator32_b2_x0, locator32_b2, locator32_b3_x0, locator32_b3,
    locator32_b4, locator32_b5_x0, locator32_b5, locator32_b6, locator32_b7;
  xor (locator32_b0, l0_t3567, l1_b0, l2_t36);
  xor (locator32_b1, l0_t467, l1_b1, l2_t047);
  xor (locator32_b2_x0, l0_b0, l0_t36, l1_b2, l2_b3);
  xor (locator32_b2, l2_t0156, locator32_b2_x0);
  xor (locator32_b3_x0, l0_t2345, l0_t0126, l1_b3, l2_b4);
  xor (locator32_b3, l2_t1237, locator32_b3_x0);
  xor (locator32_b4, l0_t1234, l1_b4, l2_t2456);
  xor (locator32_b5_x0, l0_b0, l0_t2345, l1_b5, l2_b0);
  xor (locator32_b5, l2_t3567, locator32_b5_x0);
  xor (locator32_b6, l0_t013, l0_t0456, l1_b6, l2_t1467);
  xor (locator32_b7, l0_t3467, l0_t235, l1_b7, l2_t257);

  wire locator33_b0, locator33_b1, locator33_b2_x0, locator33_b2, locator33_b3_x0, locator33_b3,
    locator33_b4_x0, locator33_b4, locator33_b5, locator33_b6_x0, locator33_b6, locator33_b7;
  xor (locator33_b0, l0_t467, l1_b0, l2_t257);
  xor (locator33_b1, l0_b4, l0_t0457, l1_b1, l2_t36);
  xor (locator33_b2_x0, l0_b1, l0_t047, l1_b2, l2_b0);
  xor (locator33_b2, l2_t245, locator33_b2_x0);
  xor (locator33_b3_x0, l0_t0457, l0_t0126, l1_b3, l2_t1367);
  xor (locator33_b3, l2_t02, locator33_b3_x0);
  xor (locator33_b4_x0, l0_b0, l0_t2345, l1_b4, l2_b1);
  xor (locator33_b4, l2_t345, locator33_b4_x0);
  xor (locator33_b5, l0_t013, l0_t0456, l1_b5, l2_t2456);
  xor (locator33_b6_x0, l0_t3467, l0_t235, l1_b6, l2_b0);
  xor (locator33_b6, l2_t3567, locator33_b6_x0);
  xor (locator33_b7, l0_t3567, l1_b7, l2_t1467);

  wire locator34_b0, locator34_b1, locator34_b2_x0, locator34_b2, locator34_b3_x0, locator34_b3,
    locator34_b4_x0, locator34_b4, locator34_b5_x0, locator34_b5, locator34_b6, locator34_b7;
  xor (locator34_b0, l0_b4, l0_t0457, l1_b0, l2_t1467);
  xor (locator34_b1, l0_b2, l0_t0126, l1_b1, l2_t257);
  xor (locator34_b2_x0, l0_b1, l0_t25, l1_b2, l2_t1467);
  xor (locator34_b2, l2_t36, locator34_b2_x0);
  xor (locator34_b3_x0, l0_t0156, l0_t1237, l1_b3, l2_t015);
  xor (locator34_b3, l2_t267, locator34_b3_x0);
  xor (locator34_b4_x0, l0_t013, l0_t0456, l1_b4, l2_b0);
  xor (locator34_b4, l2_t234, locator34_b4_x0);
  xor (locator34_b5_x0, l0_t3467, l0_t235, l1_b5, l2_b1);
  xor (locator34_b5, l2_t345, locator34_b5_x0);
  xor (locator34_b6, l0_t3567, l1_b6, l2_t2456);
  xor (locator34_b7, l0_t467, l1_b7, l2_b0, l2_t3567);

  wire locator35_b0_x0, locator35_b0, locator35_b1, locator35_b2_x0, locator35_b2, locator35_b3_x0,
    locator35_b3, locator35_b4_x0, locator35_b4, locator35_b5, locator35_b6, locator35_b7;
  xor (locator35_b0_x0, l0_b2, l0_t0126, l1_b0, l2_b0);
  xor (locator35_b0, l2_t3567, locator35_b0_x0);
  xor (locator35_b1, l0_t047, l0_t124, l1_b1, l2_t1467);
  xor (locator35_b2_x0, l0_b2, l0_t36, l1_b2, l2_t02);
  xor (locator35_b2, l2_t36, locator35_b2_x0);
  xor (locator35_b3_x0, l0_t467, l0_t013, l1_b3, l2_b1);
  xor (locator35_b3, l2_t0456, locator35_b3_x0);
  xor (locator35_b4_x0, l0_t3467, l0_t235, l1_b4, l2_b4);
  xor (locator35_b4, l2_t1234, locator35_b4_x0);
  xor (locator35_b5, l0_t3567, l1_b5, l2_b0, l2_t234);
  xor (locator35_b6, l0_t467, l1_b6, l2_b1, l2_t345);
  xor (locator35_b7, l0_b4, l0_t0457, l1_b7, l2_t2456);

  wire value0_b0, value0_b1, value0_b2, value0_b3, value0_b4, value0_b5, value0_b6, value0_b7;
  xor (value0_b0, w0_t1467, w1_b0);
  xor (value0_b1, w0_t257, w1_b1);
  xor (value0_b2, w0_t013, w0_t047, w1_b2);
  xor (value0_b3, w0_t1567, w0_t02, w1_b3);
  xor (value0_b4, w0_b0, w0_t234, w1_b4);
  xor (value0_b5, w0_b1, w0_t345, w1_b5);
  xor (value0_b6, w0_t2345, w0_t36, w1_b6);
  xor (value0_b7, w0_b0, w0_t3567, w1_b7);

  wire value1_b0, value1_b1, value1_b2, value1_b3, value1_b4, value1_b5, value1_b6, value1_b7;
  xor (value1_b0, w0_t257, w1_b0);
  xor (value1_b1, w0_t36, w1_b1);
  xor (value1_b2, w0_t047, w0_t257, w1_b2);
  xor (value1_b3, w0_t013, w0_t267, w1_b3);
  xor (value1_b4, w0_b1, w0_t345, w1_b4);
  xor (value1_b5, w0_t2345, w0_t36, w1_b5);
  xor (value1_b6, w0_b0, w0_t3567, w1_b6);
  xor (value1_b7, w0_t1467, w1_b7);

  wire value2_b0, value2_b1, value2_b2, value2_b3, value2_b4, value2_b5, value2_b6, value2_b7;
  xor (value2_b0, w0_t36, w1_b0);
  xor (value2_b1, w0_t047, w1_b1);
  xor (value2_b2, w0_b3, w0_t0156, w1_b2);
  xor (value2_b3, w0_b4, w0_t1237, w1_b3);
  xor (value2_b4, w0_t2345, w0_t36, w1_b4);
  xor (value2_b5, w0_b0, w0_t3567, w1_b5);
  xor (value2_b6, w0_t1467, w1_b6);
  xor (value2_b7, w0_t257, w1_b7);

  wire value3_b0, value3_b1, value3_b2, value3_b3, value3_b4, value3_b5, value3_b6, value3_b7;
  xor (value3_b0, w0_t047, w1_b0);
  xor (value3_b1, w0_t015, w1_b1);
  xor (value3_b2, w0_b2, w0_t1467, w1_b2);
  xor (value3_b3, w0_t2345, w1_b3);
  xor (value3_b4, w0_b0, w0_t3567, w1_b4);
  xor (value3_b5, w0_t1467, w1_b5);
  xor (value3_b6, w0_t257, w1_b6);
  xor (value3_b7, w0_t36, w1_b7);

  wire value4_b0, value4_b1, value4_b2, value4_b3, value4_b4, value4_b5, value4_b6, value4_b7;
  xor (value4_b0, w0_t015, w1_b0);
  xor (value4_b1, w0_t0126, w1_b1);
  xor (value4_b2, w0_t2345, w0_t047, w1_b2);
  xor (value4_b3, w0_b5, w0_t346, w1_b3);
  xor (value4_b4, w0_t1467, w1_b4);
  xor (value4_b5, w0_t257, w1_b5);
  xor (value4_b6, w0_t36, w1_b6);
  xor (value4_b7, w0_t047, w1_b7);

  wire value5_b0, value5_b1, value5_b2, value5_b3, value5_b4, value5_b5, value5_b6, value5_b7;
  xor (value5_b0, w0_t0126, w1_b0);
  xor (value5_b1, w0_t1237, w1_b1);
  xor (value5_b2, w0_t0156, w0_t345, w1_b2);
  xor (value5_b3, w0_b6, w0_t0457, w1_b3);
  xor (value5_b4, w0_t257, w1_b4);
  xor (value5_b5, w0_t36, w1_b5);
  xor (value5_b6, w0_t047, w1_b6);
  xor (value5_b7, w0_t015, w1_b7);

  wire value6_b0, value6_b1, value6_b2, value6_b3, value6_b4, value6_b5, value6_b6, value6_b7;
  xor (value6_b0, w0_t1237, w1_b0);
  xor (value6_b1, w0_t234, w1_b1);
  xor (value6_b2, w0_t1237, w0_t345, w1_b2);
  xor (value6_b3, w0_b0, w0_t1567, w1_b3);
  xor (value6_b4, w0_t36, w1_b4);
  xor (value6_b5, w0_t047, w1_b5);
  xor (value6_b6, w0_t015, w1_b6);
  xor (value6_b7, w0_t0126, w1_b7);

  wire value7_b0, value7_b1, value7_b2, value7_b3, value7_b4, value7_b5, value7_b6, value7_b7;
  xor (value7_b0, w0_t234, w1_b0);
  xor (value7_b1, w0_t345, w1_b1);
  xor (value7_b2, w0_t0456, w0_t234, w1_b2);
  xor (value7_b3, w0_t1267, w1_b3);
  xor (value7_b4, w0_t047, w1_b4);
  xor (value7_b5, w0_t015, w1_b5);
  xor (value7_b6, w0_t0126, w1_b6);
  xor (value7_b7, w0_t1237, w1_b7);

  wire value8_b0, value8_b1, value8_b2, value8_b3, value8_b4, value8_b5, value8_b6, value8_b7;
  xor (value8_b0, w0_t345, w1_b0);
  xor (value8_b1, w0_t0456, w1_b1);
  xor (value8_b2, w0_b1, w0_t3467, w1_b2);
  xor (value8_b3, w0_t2345, w0_t0457, w1_b3);
  xor (value8_b4, w0_t015, w1_b4);
  xor (value8_b5, w0_t0126, w1_b5);
  xor (value8_b6, w0_t1237, w1_b6);
  xor (value8_b7, w0_t234, w1_b7);

  wire value9_b0, value9_b1, value9_b2, value9_b3, value9_b4, value9_b5, value9_b6, value9_b7;
  xor (value9_b0, w0_t0456, w1_b0);
  xor (value9_b1, w0_t1567, w1_b1);
  xor (value9_b2, w0_b2, w0_t0457, w1_b2);
  xor (value9_b3, w0_b4, w0_t013, w1_b3);
  xor (value9_b4, w0_t0126, w1_b4);
  xor (value9_b5, w0_t1237, w1_b5);
  xor (value9_b6, w0_t234, w1_b6);
  xor (value9_b7, w0_t345, w1_b7);

  wire value10_b0, value10_b1, value10_b2, value10_b3, value10_b4, value10_b5, value10_b6, value10_b7;
  xor (value10_b0, w0_t1567, w1_b0);
  xor (value10_b1, w0_t267, w1_b1);
  xor (value10_b2, w0_t37, w0_t1567, w1_b2);
  xor (value10_b3, w0_b5, w0_t124, w1_b3);
  xor (value10_b4, w0_t1237, w1_b4);
  xor (value10_b5, w0_t234, w1_b5);
  xor (value10_b6, w0_t345, w1_b6);
  xor (value10_b7, w0_t0456, w1_b7);

  wire value11_b0, value11_b1, value11_b2, value11_b3, value11_b4, value11_b5, value11_b6, value11_b7;
  xor (value11_b0, w0_t267, w1_b0);
  xor (value11_b1, w0_t37, w1_b1);
  xor (value11_b2, w0_b2, w0_t467, w1_b2);
  xor (value11_b3, w0_b6, w0_t235, w1_b3);
  xor (value11_b4, w0_t234, w1_b4);
  xor (value11_b5, w0_t345, w1_b5);
  xor (value11_b6, w0_t0456, w1_b6);
  xor (value11_b7, w0_t1567, w1_b7);

  wire value12_b0, value12_b1, value12_b2, value12_b3, value12_b4, value12_b5, value12_b6, value12_b7;
  xor (value12_b0, w0_t37, w1_b0);
  xor (value12_b1, w0_b4, w1_b1);
  xor (value12_b2, w0_b5, w0_t37, w1_b2);
  xor (value12_b3, w0_t3467, w1_b3);
  xor (value12_b4, w0_t345, w1_b4);
  xor (value12_b5, w0_t0456, w1_b5);
  xor (value12_b6, w0_t1567, w1_b6);
  xor (value12_b7, w0_t267, w1_b7);

  wire value13_b0, value13_b1, value13_b2, value13_b3, value13_b4, value13_b5, value13_b6, value13_b7;
  xor (value13_b0, w0_b4, w1_b0);
  xor (value13_b1, w0_b5, w1_b1);
  xor (value13_b2, w0_b3, w0_t346, w1_b2);
  xor (value13_b3, w0_b0, w0_t0457, w1_b3);
  xor (value13_b4, w0_t0456, w1_b4);
  xor (value13_b5, w0_t1567, w1_b5);
  xor (value13_b6, w0_t267, w1_b6);
  xor (value13_b7, w0_t37, w1_b7);

  wire value14_b0, value14_b1, value14_b2, value14_b3, value14_b4, value14_b5, value14_b6, value14_b7;
  xor (value14_b0, w0_b5, w1_b0);
  xor (value14_b1, w0_b6, w1_b1);
  xor (value14_b2, w0_b2, w0_t257, w1_b2);
  xor (value14_b3, w0_b1, w0_t0156, w1_b3);
  xor (value14_b4, w0_t1567, w1_b4);
  xor (value14_b5, w0_t267, w1_b5);
  xor (value14_b6, w0_t37, w1_b6);
  xor (value14_b7, w0_b4, w1_b7);

  wire value15_b0, value15_b1, value15_b2, value15_b3, value15_b4, value15_b5, value15_b6, value15_b7;
  xor (value15_b0, w0_b6, w1_b0);
  xor (value15_b1, w0_b7, w1_b1);
  xor (value15_b2, w0_b0, w0_b6, w1_b2);
  xor (value15_b3, w0_b2, w0_t1267, w1_b3);
  xor (value15_b4, w0_t267, w1_b4);
  xor (value15_b5, w0_t37, w1_b5);
  xor (value15_b6, w0_b4, w1_b6);
  xor (value15_b7, w0_b5, w1_b7);

  wire value16_b0, value16_b1, value16_b2, value16_b3, value16_b4, value16_b5, value16_b6, value16_b7;
  xor (value16_b0, w0_b7, w1_b0);
  xor (value16_b1, w0_b0, w1_b1);
  xor (value16_b2, w0_b1, w0_b7, w1_b2);
  xor (value16_b3, w0_b2, w0_b7, w1_b3);
  xor (value16_b4, w0_t37, w1_b4);
  xor (value16_b5, w0_b4, w1_b5);
  xor (value16_b6, w0_b5, w1_b6);
  xor (value16_b7, w0_b6, w1_b7);

  wire value17_b0, value17_b1, value17_b2, value17_b3, value17_b4, value17_b5, value17_b6, value17_b7;
  xor (value17_b0, w0_b0, w1_b0);
  xor (value17_b1, w0_b1, w1_b1);
  xor (value17_b2, w0_b2, w1_b2);
  xor (value17_b3, w0_b3, w1_b3);
  xor (value17_b4, w0_b4, w1_b4);
  xor (value17_b5, w0_b5, w1_b5);
  xor (value17_b6, w0_b6, w1_b6);
  xor (value17_b7, w0_b7, w1_b7);

  wire value18_b0, value18_b1, value18_b2, value18_b3, value18_b4, value18_b5, value18_b6, value18_b7;
  xor (value18_b0, w0_b1, w1_b0);
  xor (value18_b1, w0_t02, w1_b1);
  xor (value18_b2, w0_b0, w0_b3, w1_b2);
  xor (value18_b3, w0_b0, w0_b4, w1_b3);
  xor (value18_b4, w0_b5, w1_b4);
  xor (value18_b5, w0_b6, w1_b5);
  xor (value18_b6, w0_b7, w1_b6);
  xor (value18_b7, w0_b0, w1_b7);

  wire value19_b0, value19_b1, value19_b2, value19_b3, value19_b4, value19_b5, value19_b6, value19_b7;
  xor (value19_b0, w0_t02, w1_b0);
  xor (value19_b1, w0_t013, w1_b1);
  xor (value19_b2, w0_t02, w0_t124, w1_b2);
  xor (value19_b3, w0_b0, w0_t015, w1_b3);
  xor (value19_b4, w0_b6, w1_b4);
  xor (value19_b5, w0_b7, w1_b5);
  xor (value19_b6, w0_b0, w1_b6);
  xor (value19_b7, w0_b1, w1_b7);

  wire value20_b0, value20_b1, value20_b2, value20_b3, value20_b4, value20_b5, value20_b6, value20_b7;
  xor (value20_b0, w0_t013, w1_b0);
  xor (value20_b1, w0_t124, w1_b1);
  xor (value20_b2, w0_b2, w0_t015, w1_b2);
  xor (value20_b3, w0_b1, w0_t0126, w1_b3);
  xor (value20_b4, w0_b7, w1_b4);
  xor (value20_b5, w0_b0, w1_b5);
  xor (value20_b6, w0_b1, w1_b6);
  xor (value20_b7, w0_t02, w1_b7);

  wire value21_b0, value21_b1, value21_b2, value21_b3, value21_b4, value21_b5, value21_b6, value21_b7;
  xor (value21_b0, w0_t124, w1_b0);
  xor (value21_b1, w0_t235, w1_b1);
  xor (value21_b2, w0_t1267, w0_t37, w1_b2);
  xor (value21_b3, w0_b7, w0_t013, w1_b3);
  xor (value21_b4, w0_b0, w1_b4);
  xor (value21_b5, w0_b1, w1_b5);
  xor (value21_b6, w0_t02, w1_b6);
  xor (value21_b7, w0_t013, w1_b7);

  wire value22_b0, value22_b1, value22_b2, value22_b3, value22_b4, value22_b5, value22_b6, value22_b7;
  xor (value22_b0, w0_t235, w1_b0);
  xor (value22_b1, w0_t346, w1_b1);
  xor (value22_b2, w0_t0457, w0_t235, w1_b2);
  xor (value22_b3, w0_b0, w0_t124, w1_b3);
  xor (value22_b4, w0_b1, w1_b4);
  xor (value22_b5, w0_t02, w1_b5);
  xor (value22_b6, w0_t013, w1_b6);
  xor (value22_b7, w0_t124, w1_b7);

  wire value23_b0, value23_b1, value23_b2, value23_b3, value23_b4, value23_b5, value23_b6, value23_b7;
  xor (value23_b0, w0_t346, w1_b0);
  xor (value23_b1, w0_t0457, w1_b1);
  xor (value23_b2, w0_t0156, w0_t346, w1_b2);
  xor (value23_b3, w0_b1, w0_t235, w1_b3);
  xor (value23_b4, w0_t02, w1_b4);
  xor (value23_b5, w0_t013, w1_b5);
  xor (value23_b6, w0_t124, w1_b6);
  xor (value23_b7, w0_t235, w1_b7);

  wire value24_b0, value24_b1, value24_b2, value24_b3, value24_b4, value24_b5, value24_b6, value24_b7;
  xor (value24_b0, w0_t0457, w1_b0);
  xor (value24_b1, w0_t0156, w1_b1);
  xor (value24_b2, w0_t257, w0_t1467, w1_b2);
  xor (value24_b3, w0_t0456, w0_t235, w1_b3);
  xor (value24_b4, w0_t013, w1_b4);
  xor (value24_b5, w0_t124, w1_b5);
  xor (value24_b6, w0_t235, w1_b6);
  xor (value24_b7, w0_t346, w1_b7);

  wire value25_b0, value25_b1, value25_b2, value25_b3, value25_b4, value25_b5, value25_b6, value25_b7;
  xor (value25_b0, w0_t0156, w1_b0);
  xor (value25_b1, w0_b0, w0_t1267, w1_b1);
  xor (value25_b2, w0_b2, w0_t3567, w1_b2);
  xor (value25_b3, w0_t0457, w0_t013, w1_b3);
  xor (value25_b4, w0_t124, w1_b4);
  xor (value25_b5, w0_t235, w1_b5);
  xor (value25_b6, w0_t346, w1_b6);
  xor (value25_b7, w0_t0457, w1_b7);

  wire value26_b0, value26_b1, value26_b2, value26_b3, value26_b4, value26_b5, value26_b6, value26_b7;
  xor (value26_b0, w0_b0, w0_t1267, w1_b0);
  xor (value26_b1, w0_b0, w0_t1237, w1_b1);
  xor (value26_b2, w0_b0, w0_t3467, w1_b2);
  xor (value26_b3, w0_b2, w0_t0456, w1_b3);
  xor (value26_b4, w0_t235, w1_b4);
  xor (value26_b5, w0_t346, w1_b5);
  xor (value26_b6, w0_t0457, w1_b6);
  xor (value26_b7, w0_t0156, w1_b7);

  wire value27_b0, value27_b1, value27_b2, value27_b3, value27_b4, value27_b5, value27_b6, value27_b7;
  xor (value27_b0, w0_b0, w0_t1237, w1_b0);
  xor (value27_b1, w0_t1234, w1_b1);
  xor (value27_b2, w0_t2345, w0_t1237, w1_b2);
  xor (value27_b3, w0_t0156, w0_t37, w1_b3);
  xor (value27_b4, w0_t346, w1_b4);
  xor (value27_b5, w0_t0457, w1_b5);
  xor (value27_b6, w0_t0156, w1_b6);
  xor (value27_b7, w0_b0, w0_t1267, w1_b7);

  wire value28_b0, value28_b1, value28_b2, value28_b3, value28_b4, value28_b5, value28_b6, value28_b7;
  xor (value28_b0, w0_t1234, w1_b0);
  xor (value28_b1, w0_b0, w0_t2345, w1_b1);
  xor (value28_b2, w0_b6, w0_t25, w1_b2);
  xor (value28_b3, w0_t1467, w0_t02, w1_b3);
  xor (value28_b4, w0_t0457, w1_b4);
  xor (value28_b5, w0_t0156, w1_b5);
  xor (value28_b6, w0_b0, w0_t1267, w1_b6);
  xor (value28_b7, w0_b0, w0_t1237, w1_b7);

  wire value29_b0, value29_b1, value29_b2, value29_b3, value29_b4, value29_b5, value29_b6, value29_b7;
  xor (value29_b0, w0_b0, w0_t2345, w1_b0);
  xor (value29_b1, w0_t013, w0_t0456, w1_b1);
  xor (value29_b2, w0_t1237, w0_t0126, w1_b2);
  xor (value29_b3, w0_t0457, w0_t1234, w1_b3);
  xor (value29_b4, w0_t0156, w1_b4);
  xor (value29_b5, w0_b0, w0_t1267, w1_b5);
  xor (value29_b6, w0_b0, w0_t1237, w1_b6);
  xor (value29_b7, w0_t1234, w1_b7);

  wire value30_b0, value30_b1, value30_b2, value30_b3, value30_b4, value30_b5, value30_b6, value30_b7;
  xor (value30_b0, w0_t013, w0_t0456, w1_b0);
  xor (value30_b1, w0_t3467, w0_t235, w1_b1);
  xor (value30_b2, w0_b6, w0_t1467, w1_b2);
  xor (value30_b3, w0_b6, w0_t1234, w1_b3);
  xor (value30_b4, w0_b0, w0_t1267, w1_b4);
  xor (value30_b5, w0_b0, w0_t1237, w1_b5);
  xor (value30_b6, w0_t1234, w1_b6);
  xor (value30_b7, w0_b0, w0_t2345, w1_b7);

  wire value31_b0, value31_b1, value31_b2, value31_b3, value31_b4, value31_b5, value31_b6, value31_b7;
  xor (value31_b0, w0_t3467, w0_t235, w1_b0);
  xor (value31_b1, w0_t3567, w1_b1);
  xor (value31_b2, w0_t25, w1_b2);
  xor (value31_b3, w0_t235, w0_t047, w1_b3);
  xor (value31_b4, w0_b0, w0_t1237, w1_b4);
  xor (value31_b5, w0_t1234, w1_b5);
  xor (value31_b6, w0_b0, w0_t2345, w1_b6);
  xor (value31_b7, w0_t013, w0_t0456, w1_b7);

  wire value32_b0, value32_b1, value32_b2, value32_b3, value32_b4, value32_b5, value32_b6, value32_b7;
  xor (value32_b0, w0_t3567, w1_b0);
  xor (value32_b1, w0_t467, w1_b1);
  xor (value32_b2, w0_b0, w0_t36, w1_b2);
  xor (value32_b3, w0_t2345, w0_t0126, w1_b3);
  xor (value32_b4, w0_t1234, w1_b4);
  xor (value32_b5, w0_b0, w0_t2345, w1_b5);
  xor (value32_b6, w0_t013, w0_t0456, w1_b6);
  xor (value32_b7, w0_t3467, w0_t235, w1_b7);

  wire value33_b0, value33_b1, value33_b2, value33_b3, value33_b4, value33_b5, value33_b6, value33_b7;
  xor (value33_b0, w0_t467, w1_b0);
  xor (value33_b1, w0_b4, w0_t0457, w1_b1);
  xor (value33_b2, w0_b1, w0_t047, w1_b2);
  xor (value33_b3, w0_t0457, w0_t0126, w1_b3);
  xor (value33_b4, w0_b0, w0_t2345, w1_b4);
  xor (value33_b5, w0_t013, w0_t0456, w1_b5);
  xor (value33_b6, w0_t3467, w0_t235, w1_b6);
  xor (value33_b7, w0_t3567, w1_b7);

  wire value34_b0, value34_b1, value34_b2, value34_b3, value34_b4, value34_b5, value34_b6, value34_b7;
  xor (value34_b0, w0_b4, w0_t0457, w1_b0);
  xor (value34_b1, w0_b2, w0_t0126, w1_b1);
  xor (value34_b2, w0_b1, w0_t25, w1_b2);
  xor (value34_b3, w0_t0156, w0_t1237, w1_b3);
  xor (value34_b4, w0_t013, w0_t0456, w1_b4);
  xor (value34_b5, w0_t3467, w0_t235, w1_b5);
  xor (value34_b6, w0_t3567, w1_b6);
  xor (value34_b7, w0_t467, w1_b7);

  wire value35_b0, value35_b1, value35_b2, value35_b3, value35_b4, value35_b5, value35_b6, value35_b7;
  xor (value35_b0, w0_b2, w0_t0126, w1_b0);
  xor (value35_b1, w0_t047, w0_t124, w1_b1);
  xor (value35_b2, w0_b2, w0_t36, w1_b2);
  xor (value35_b3, w0_t467, w0_t013, w1_b3);
  xor (value35_b4, w0_t3467, w0_t235, w1_b4);
  xor (value35_b5, w0_t3567, w1_b5);
  xor (value35_b6, w0_t467, w1_b6);
  xor (value35_b7, w0_b4, w0_t0457, w1_b7);

  wire [M-1:0] locator0 = {locator0_b7, locator0_b6, locator0_b5, locator0_b4, locator0_b3, locator0_b2, locator0_b1,
    locator0_b0};
  wire [M-1:0] locator1 = {locator1_b7, locator1_b6, locator1_b5, locator1_b4, locator1_b3, locator1_b2, locator1_b1,
    locator1_b0};
  wire [M-1:0] locator2 = {locator2_b7, locator2_b6, locator2_b5, locator2_b4, locator2_b3, locator2_b2, locator2_b1,
    locator2_b0};
  wire [M-1:0] locator3 = {locator3_b7, locator3_b6, locator3_b5, locator3_b4, locator3_b3, locator3_b2, locator3_b1,
    locator3_b0};
  wire [M-1:0] locator4 = {locator4_b7, locator4_b6, locator4_b5, locator4_b4, locator4_b3, locator4_b2, locator4_b1,
    locator4_b0};
  wire [M-1:0] locator5 = {locator5_b7, locator5_b6, locator5_b5, locator5_b4, locator5_b3, locator5_b2, locator5_b1,
    locator5_b0};
  wire [M-1:0] locator6 = {locator6_b7, locator6_b6, locator6_b5, locator6_b4, locator6_b3, locator6_b2, locator6_b1,
    locator6_b0};
  wire [M-1:0] locator7 = {locator7_b7, locator7_b6, locator7_b5, locator7_b4, locator7_b3, locator7_b2, locator7_b1,
    locator7_b0};
  wire [M-1:0] locator8 = {locator8_b7, locator8_b6, locator8_b5, locator8_b4, locator8_b3, locator8_b2, locator8_b1,
    locator8_b0};
  wire [M-1:0] locator9 = {locator9_b7, locator9_b6, locator9_b5, locator9_b4, locator9_b3, locator9_b2, locator9_b1,
    locator9_b0};
  wire [M-1:0] locator10 = {locator10_b7, locator10_b6, locator10_b5, locator10_b4, locator10_b3, locator10_b2,
    locator10_b1, locator10_b0};
  wire [M-1:0] locator11 = {locator11_b7, locator11_b6, locator11_b5, locator11_b4, locator11_b3, locator11_b2,
    locator11_b1, locator11_b0};
  wire [M-1:0] locator12 = {locator12_b7, locator12_b6, locator12_b5, locator12_b4, locator12_b3, locator12_b2,
    locator12_b1, locator12_b0};
  wire [M-1:0] locator13 = {locator13_b7, locator13_b6, locator13_b5, locator13_b4, locator13_b3, locator13_b2,
    locator13_b1, locator13_b0};
  wire [M-1:0] locator14 = {locator14_b7, locator14_b6, locator14_b5, locator14_b4, locator14_b3, locator14_b2,
    locator14_b1, locator14_b0};
  wire [M-1:0] locator15 = {locator15_b7, locator15_b6, locator15_b5, locator15_b4, locator15_b3, locator15_b2,
    locator15_b1, locator15_b0};
  wire [M-1:0] locator16 = {locator16_b7, locator16_b6, locator16_b5, locator16_b4, locator16_b3, locator16_b2,
    locator16_b1, locator16_b0};
  wire [M-1:0] locator17 = {locator17_b7, locator17_b6, locator17_b5, locator17_b4, locator17_b3, locator17_b2,
    locator17_b1, locator17_b0};
  wire [M-1:0] locator18 = {locator18_b7, locator18_b6, locator18_b5, locator18_b4, locator18_b3, locator18_b2,
    locator18_b1, locator18_b0};
  wire [M-1:0] locator19 = {locator19_b7, locator19_b6, locator19_b5, locator19_b4, locator19_b3, locator19_b2,
    locator19_b1, locator19_b0};
  wire [M-1:0] locator20 = {locator20_b7, locator20_b6, locator20_b5, locator20_b4, locator20_b3, locator20_b2,
    locator20_b1, locator20_b0};
  wire [M-1:0] locator21 = {locator21_b7, locator21_b6, locator21_b5, locator21_b4, locator21_b3, locator21_b2,
    locator21_b1, locator21_b0};
  wire [M-1:0] locator22 = {locator22_b7, locator22_b6, locator22_b5, locator22_b4, locator22_b3, locator22_b2,
    locator22_b1, locator22_b0};
  wire [M-1:0] locator23 = {locator23_b7, locator23_b6, locator23_b5, locator23_b4, locator23_b3, locator23_b2,
    locator23_b1, locator23_b0};
  wire [M-1:0] locator24 = {locator24_b7, locator24_b6, locator24_b5, locator24_b4, locator24_b3, locator24_b2,
    locator24_b1, locator24_b0};
  wire [M-1:0] locator25 = {locator25_b7, locator25_b6, locator25_b5, locator25_b4, locator25_b3, locator25_b2,
    locator25_b1, locator25_b0};
  wire [M-1:0] locator26 = {locator26_b7, locator26_b6, locator26_b5, locator26_b4, locator26_b3, locator26_b2,
    locator26_b1, locator26_b0};
  wire [M-1:0] locator27 = {locator27_b7, locator27_b6, locator27_b5, locator27_b4, locator27_b3, locator27_b2,
    locator27_b1, locator27_b0};
  wire [M-1:0] locator28 = {locator28_b7, locator28_b6, locator28_b5, locator28_b4, locator28_b3, locator28_b2,
    locator28_b1, locator28_b0};
  wire [M-1:0] locator29 = {locator29_b7, locator29_b6, locator29_b5, locator29_b4, locator29_b3, locator29_b2,
    locator29_b1, locator29_b0};
  wire [M-1:0] locator30 = {locator30_b7, locator30_b6, locator30_b5, locator30_b4, locator30_b3, locator30_b2,
    locator30_b1, locator30_b0};
  wire [M-1:0] locator31 = {locator31_b7, locator31_b6, locator31_b5, locator31_b4, locator31_b3, locator31_b2,
    locator31_b1, locator31_b0};
  wire [M-1:0] locator32 = {locator32_b7, locator32_b6, locator32_b5, locator32_b4, locator32_b3, locator32_b2,
    locator32_b1, locator32_b0};
  wire [M-1:0] locator33 = {locator33_b7, locator33_b6, locator33_b5, locator33_b4, locator33_b3, locator33_b2,
    locator33_b1, locator33_b0};
  wire [M-1:0] locator34 = {locator34_b7, locator34_b6, locator34_b5, locator34_b4, locator34_b3, locator34_b2,
    locator34_b1, locator34_b0};
  wire [M-1:0] locator35 = {locator35_b7, locator35_b6, locator35_b5, locator35_b4, locator35_b3, locator35_b2,
    locator35_b1, locator35_b0};
  wire [M-1:0] value0 = {value0_b7, value0_b6, value0_b5, value0_b4, value0_b3, value0_b2, value0_b1, value0_b0};
  wire [M-1:0] value1 = {value1_b7, value1_b6, value1_b5, value1_b4, value1_b3, value1_b2, value1_b1, value1_b0};
  wire [M-1:0] value2 = {value2_b7, value2_b6, value2_b5, value2_b4, value2_b3, value2_b2, value2_b1, value2_b0};
  wire [M-1:0] value3 = {value3_b7, value3_b6, value3_b5, value3_b4, value3_b3, value3_b2, value3_b1, value3_b0};
  wire [M-1:0] value4 = {value4_b7, value4_b6, value4_b5, value4_b4, value4_b3, value4_b2, value4_b1, value4_b0};
  wire [M-1:0] value5 = {value5_b7, value5_b6, value5_b5, value5_b4, value5_b3, value5_b2, value5_b1, value5_b0};
  wire [M-1:0] value6 = {value6_b7, value6_b6, value6_b5, value6_b4, value6_b3, value6_b2, value6_b1, value6_b0};
  wire [M-1:0] value7 = {value7_b7, value7_b6, value7_b5, value7_b4, value7_b3, value7_b2, value7_b1, value7_b0};
  wire [M-1:0] value8 = {value8_b7, value8_b6, value8_b5, value8_b4, value8_b3, value8_b2, value8_b1, value8_b0};
  wire [M-1:0] value9 = {value9_b7, value9_b6, value9_b5, value9_b4, value9_b3, value9_b2, value9_b1, value9_b0};
  wire [M-1:0] value10 = {value10_b7, value10_b6, value10_b5, value10_b4, value10_b3, value10_b2, value10_b1, value10_b0};
  wire [M-1:0] value11 = {value11_b7, value11_b6, value11_b5, value11_b4, value11_b3, value11_b2, value11_b1, value11_b0};
  wire [M-1:0] value12 = {value12_b7, value12_b6, value12_b5, value12_b4, value12_b3, value12_b2, value12_b1, value12_b0};
  wire [M-1:0] value13 = {value13_b7, value13_b6, value13_b5, value13_b4, value13_b3, value13_b2, value13_b1, value13_b0};
  wire [M-1:0] value14 = {value14_b7, value14_b6, value14_b5, value14_b4, value14_b3, value14_b2, value14_b1, value14_b0};
  wire [M-1:0] value15 = {value15_b7, value15_b6, value15_b5, value15_b4, value15_b3, value15_b2, value15_b1, value15_b0};
  wire [M-1:0] value16 = {value16_b7, value16_b6, value16_b5, value16_b4, value16_b3, value16_b2, value16_b1, value16_b0};
  wire [M-1:0] value17 = {value17_b7, value17_b6, value17_b5, value17_b4, value17_b3, value17_b2, value17_b1, value17_b0};
  wire [M-1:0] value18 = {value18_b7, value18_b6, value18_b5, value18_b4, value18_b3, value18_b2, value18_b1, value18_b0};
  wire [M-1:0] value19 = {value19_b7, value19_b6, value19_b5, value19_b4, value19_b3, value19_b2, value19_b1, value19_b0};
  wire [M-1:0] value20 = {value20_b7, value20_b6, value20_b5, value20_b4, value20_b3, value20_b2, value20_b1, value20_b0};
  wire [M-1:0] value21 = {value21_b7, value21_b6, value21_b5, value21_b4, value21_b3, value21_b2, value21_b1, value21_b0};
  wire [M-1:0] value22 = {value22_b7, value22_b6, value22_b5, value22_b4, value22_b3, value22_b2, value22_b1, value22_b0};
  wire [M-1:0] value23 = {value23_b7, value23_b6, value23_b5, value23_b4, value23_b3, value23_b2, value23_b1, value23_b0};
  wire [M-1:0] value24 = {value24_b7, value24_b6, value24_b5, value24_b4, value24_b3, value24_b2, value24_b1, value24_b0};
  wire [M-1:0] value25 = {value25_b7, value25_b6, value25_b5, value25_b4, value25_b3, value25_b2, value25_b1, value25_b0};
  wire [M-1:0] value26 = {value26_b7, value26_b6, value26_b5, value26_b4, value26_b3, value26_b2, value26_b1, value26_b0};
  wire [M-1:0] value27 = {value27_b7, value27_b6, value27_b5, value27_b4, value27_b3, value27_b2, value27_b1, value27_b0};
  wire [M-1:0] value28 = {value28_b7, value28_b6, value28_b5, value28_b4, value28_b3, value28_b2, value28_b1, value28_b0};
  wire [M-1:0] value29 = {value29_b7, value29_b6, value29_b5, value29_b4, value29_b3, value29_b2, value29_b1, value29_b0};
  wire [M-1:0] value30 = {value30_b7, value30_b6, value30_b5, value30_b4, value30_b3, value30_b2, value30_b1, value30_b0};
  wire [M-1:0] value31 = {value31_b7, value31_b6, value31_b5, value31_b4, value31_b3, value31_b2, value31_b1, value31_b0};
  wire [M-1:0] value32 = {value32_b7, value32_b6, value32_b5, value32_b4, value32_b3, value32_b2, value32_b1, value32_b0};
  wire [M-1:0] value33 = {value33_b7, value33_b6, value33_b5, value33_b4, value33_b3, value33_b2, value33_b1, value33_b0};
  wire [M-1:0] value34 = {value34_b7, value34_b6, value34_b5, value34_b4, value34_b3, value34_b2, value34_b1, value34_b0};
  wire [M-1:0] value35 = {value35_b7, value35_b6, value35_b5, value35_b4, value35_b3, value35_b2, value35_b1, value35_b0};

  // One statement, so that a simulator propagates one event instead of one per bit.
  always @(posedge clk) outputs <= {value35, value34, value33, value32, value31, value30, value29, value28, value27, value26,
    value25, value24, value23, value22, value21, value20, value19, value18, value17, value16,
    value15, value14, value13, value12, value11, value10, value9, value8, value7, value6, value5,
    value4, value3, value2, value1, value0, locator35, locator34, locator33, locator32, locator31,
    locator30, locator29, locator28, locator27, locator26, locator25, locator24, locator23,
    locator22, locator21, locator20, locator19, locator18, locator17, locator16, locator15,
    locator14, locator13, locator12, locator11, locator10, locator9, locator8, locator7, locator6,
    locator5, locator4, locator3, locator2, locator1, locator0};

endmodule

`default_nettype wire
