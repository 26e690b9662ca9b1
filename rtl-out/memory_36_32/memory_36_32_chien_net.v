// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// The sums of the Chien search. For lane i, each register l<j> of the locator and
// w<j> of the evaluator is moved on by i - 17 positions.
//
// A network of XORs. Each port holds its symbols in the order of their declarations, from bit 0.
// It takes inputs on every clock. Latency: 1.

`default_nettype none

module memory_36_32_chien_net (
  input  wire clk,
  input  wire [39:0] inputs,
  output wire [575:0] outputs
);

  localparam M = 8;

  wire [M-1:0] l0 = inputs[0*M +: M];
  wire [M-1:0] l1 = inputs[1*M +: M];
  wire [M-1:0] l2 = inputs[2*M +: M];
  wire [M-1:0] w0 = inputs[3*M +: M];
  wire [M-1:0] w1 = inputs[4*M +: M];

  // Terms that the sums share. A name ends in the bits that it adds, one hex digit for each.
  wire l0_02 = l0[0] ^ l0[2];
  wire l0_013 = l0[0] ^ l0[1] ^ l0[3];
  wire l0_124 = l0[1] ^ l0[2] ^ l0[4];
  wire l0_234 = l0[2] ^ l0[3] ^ l0[4];
  wire l0_1234 = l0[1] ^ l0[2] ^ l0[3] ^ l0[4];
  wire l0_015 = l0[0] ^ l0[1] ^ l0[5];
  wire l0_25 = l0[2] ^ l0[5];
  wire l0_235 = l0[2] ^ l0[3] ^ l0[5];
  wire l0_345 = l0[3] ^ l0[4] ^ l0[5];
  wire l0_2345 = l0[2] ^ l0[3] ^ l0[4] ^ l0[5];
  wire l0_0126 = l0[0] ^ l0[1] ^ l0[2] ^ l0[6];
  wire l0_36 = l0[3] ^ l0[6];
  wire l0_346 = l0[3] ^ l0[4] ^ l0[6];
  wire l0_0156 = l0[0] ^ l0[1] ^ l0[5] ^ l0[6];
  wire l0_0456 = l0[0] ^ l0[4] ^ l0[5] ^ l0[6];
  wire l0_37 = l0[3] ^ l0[7];
  wire l0_1237 = l0[1] ^ l0[2] ^ l0[3] ^ l0[7];
  wire l0_047 = l0[0] ^ l0[4] ^ l0[7];
  wire l0_257 = l0[2] ^ l0[5] ^ l0[7];
  wire l0_0457 = l0[0] ^ l0[4] ^ l0[5] ^ l0[7];
  wire l0_267 = l0[2] ^ l0[6] ^ l0[7];
  wire l0_1267 = l0[1] ^ l0[2] ^ l0[6] ^ l0[7];
  wire l0_467 = l0[4] ^ l0[6] ^ l0[7];
  wire l0_1467 = l0[1] ^ l0[4] ^ l0[6] ^ l0[7];
  wire l0_3467 = l0[3] ^ l0[4] ^ l0[6] ^ l0[7];
  wire l0_1567 = l0[1] ^ l0[5] ^ l0[6] ^ l0[7];
  wire l0_3567 = l0[3] ^ l0[5] ^ l0[6] ^ l0[7];

  wire l2_02 = l2[0] ^ l2[2];
  wire l2_013 = l2[0] ^ l2[1] ^ l2[3];
  wire l2_124 = l2[1] ^ l2[2] ^ l2[4];
  wire l2_234 = l2[2] ^ l2[3] ^ l2[4];
  wire l2_1234 = l2[1] ^ l2[2] ^ l2[3] ^ l2[4];
  wire l2_015 = l2[0] ^ l2[1] ^ l2[5];
  wire l2_235 = l2[2] ^ l2[3] ^ l2[5];
  wire l2_245 = l2[2] ^ l2[4] ^ l2[5];
  wire l2_345 = l2[3] ^ l2[4] ^ l2[5];
  wire l2_0126 = l2[0] ^ l2[1] ^ l2[2] ^ l2[6];
  wire l2_36 = l2[3] ^ l2[6];
  wire l2_346 = l2[3] ^ l2[4] ^ l2[6];
  wire l2_0346 = l2[0] ^ l2[3] ^ l2[4] ^ l2[6];
  wire l2_0156 = l2[0] ^ l2[1] ^ l2[5] ^ l2[6];
  wire l2_0456 = l2[0] ^ l2[4] ^ l2[5] ^ l2[6];
  wire l2_2456 = l2[2] ^ l2[4] ^ l2[5] ^ l2[6];
  wire l2_37 = l2[3] ^ l2[7];
  wire l2_1237 = l2[1] ^ l2[2] ^ l2[3] ^ l2[7];
  wire l2_047 = l2[0] ^ l2[4] ^ l2[7];
  wire l2_257 = l2[2] ^ l2[5] ^ l2[7];
  wire l2_0457 = l2[0] ^ l2[4] ^ l2[5] ^ l2[7];
  wire l2_267 = l2[2] ^ l2[6] ^ l2[7];
  wire l2_1367 = l2[1] ^ l2[3] ^ l2[6] ^ l2[7];
  wire l2_1467 = l2[1] ^ l2[4] ^ l2[6] ^ l2[7];
  wire l2_1567 = l2[1] ^ l2[5] ^ l2[6] ^ l2[7];
  wire l2_2567 = l2[2] ^ l2[5] ^ l2[6] ^ l2[7];
  wire l2_3567 = l2[3] ^ l2[5] ^ l2[6] ^ l2[7];

  wire w0_02 = w0[0] ^ w0[2];
  wire w0_013 = w0[0] ^ w0[1] ^ w0[3];
  wire w0_124 = w0[1] ^ w0[2] ^ w0[4];
  wire w0_234 = w0[2] ^ w0[3] ^ w0[4];
  wire w0_1234 = w0[1] ^ w0[2] ^ w0[3] ^ w0[4];
  wire w0_015 = w0[0] ^ w0[1] ^ w0[5];
  wire w0_25 = w0[2] ^ w0[5];
  wire w0_235 = w0[2] ^ w0[3] ^ w0[5];
  wire w0_345 = w0[3] ^ w0[4] ^ w0[5];
  wire w0_2345 = w0[2] ^ w0[3] ^ w0[4] ^ w0[5];
  wire w0_0126 = w0[0] ^ w0[1] ^ w0[2] ^ w0[6];
  wire w0_36 = w0[3] ^ w0[6];
  wire w0_346 = w0[3] ^ w0[4] ^ w0[6];
  wire w0_0156 = w0[0] ^ w0[1] ^ w0[5] ^ w0[6];
  wire w0_0456 = w0[0] ^ w0[4] ^ w0[5] ^ w0[6];
  wire w0_37 = w0[3] ^ w0[7];
  wire w0_1237 = w0[1] ^ w0[2] ^ w0[3] ^ w0[7];
  wire w0_047 = w0[0] ^ w0[4] ^ w0[7];
  wire w0_257 = w0[2] ^ w0[5] ^ w0[7];
  wire w0_0457 = w0[0] ^ w0[4] ^ w0[5] ^ w0[7];
  wire w0_267 = w0[2] ^ w0[6] ^ w0[7];
  wire w0_1267 = w0[1] ^ w0[2] ^ w0[6] ^ w0[7];
  wire w0_467 = w0[4] ^ w0[6] ^ w0[7];
  wire w0_1467 = w0[1] ^ w0[4] ^ w0[6] ^ w0[7];
  wire w0_3467 = w0[3] ^ w0[4] ^ w0[6] ^ w0[7];
  wire w0_1567 = w0[1] ^ w0[5] ^ w0[6] ^ w0[7];
  wire w0_3567 = w0[3] ^ w0[5] ^ w0[6] ^ w0[7];

  // The sums.
  reg  [M-1:0] locator0, locator1, locator2, locator3, locator4, locator5, locator6, locator7,
    locator8, locator9, locator10, locator11, locator12, locator13, locator14,
    locator15, locator16, locator17, locator18, locator19, locator20, locator21,
    locator22, locator23, locator24, locator25, locator26, locator27, locator28,
    locator29, locator30, locator31, locator32, locator33, locator34, locator35,
    value0, value1, value2, value3, value4, value5, value6, value7, value8, value9,
    value10, value11, value12, value13, value14, value15, value16, value17, value18,
    value19, value20, value21, value22, value23, value24, value25, value26, value27,
    value28, value29, value30, value31, value32, value33, value34, value35;

  always @(posedge clk) begin
    locator0[0] <= l0_1467 ^ l1[0] ^ l2[4] ^ l2_0457;
    locator0[1] <= l0_257 ^ l1[1] ^ l2[2] ^ l2_0126;
    locator0[2] <= ^{l0_013, l0_047, l1[2], l2_1234, l2_345};
    locator0[3] <= ^{l0_1567, l0_02, l1[3], l2_0156, l2_1237};
    locator0[4] <= ^{l0[0], l0_234, l1[4], l2_0346, l2_015};
    locator0[5] <= ^{l0[1], l0_345, l1[5], l2[4], l2_2567};
    locator0[6] <= l0_2345 ^ l0_36 ^ l1[6] ^ l2_3567;
    locator0[7] <= ^{l0[0], l0_3567, l1[7], l2[1], l2_1467};
  end

  always @(posedge clk) begin
    locator1[0] <= l0_257 ^ l1[0] ^ l2[1] ^ l2_1467;
    locator1[1] <= l0_36 ^ l1[1] ^ l2[4] ^ l2_0457;
    locator1[2] <= ^{l0_047, l0_257, l1[2], l2[1], l2_047};
    locator1[3] <= ^{l0_013, l0_267, l1[3], l2_1234, l2_3567};
    locator1[4] <= ^{l0[1], l0_345, l1[4], l2_1234, l2_015};
    locator1[5] <= ^{l0_2345, l0_36, l1[5], l2_0346, l2_015};
    locator1[6] <= ^{l0[0], l0_3567, l1[6], l2[4], l2_2567};
    locator1[7] <= l0_1467 ^ l1[7] ^ l2_3567;
  end

  always @(posedge clk) begin
    locator2[0] <= l0_36 ^ l1[0] ^ l2_3567;
    locator2[1] <= l0_047 ^ l1[1] ^ l2[1] ^ l2_1467;
    locator2[2] <= ^{l0[3], l0_0156, l1[2], l2[0], l2_36};
    locator2[3] <= ^{l0[4], l0_1237, l1[3], l2_0457, l2_1367};
    locator2[4] <= l0_2345 ^ l0_36 ^ l1[4] ^ l2_1234;
    locator2[5] <= ^{l0[0], l0_3567, l1[5], l2_1234, l2_015};
    locator2[6] <= l0_1467 ^ l1[6] ^ l2_0346 ^ l2_015;
    locator2[7] <= l0_257 ^ l1[7] ^ l2[4] ^ l2_2567;
  end

  always @(posedge clk) begin
    locator3[0] <= l0_047 ^ l1[0] ^ l2[4] ^ l2_2567;
    locator3[1] <= l0_015 ^ l1[1] ^ l2_3567;
    locator3[2] <= ^{l0[2], l0_1467, l1[2], l2[2], l2[5]};
    locator3[3] <= l0_2345 ^ l1[3] ^ l2_2567 ^ l2_0346;
    locator3[4] <= ^{l0[0], l0_3567, l1[4], l2[0], l2_1237};
    locator3[5] <= l0_1467 ^ l1[5] ^ l2_1234;
    locator3[6] <= l0_257 ^ l1[6] ^ l2_1234 ^ l2_015;
    locator3[7] <= l0_36 ^ l1[7] ^ l2_0346 ^ l2_015;
  end

  always @(posedge clk) begin
    locator4[0] <= l0_015 ^ l1[0] ^ l2_0346 ^ l2_015;
    locator4[1] <= l0_0126 ^ l1[1] ^ l2[4] ^ l2_2567;
    locator4[2] <= ^{l0_2345, l0_047, l1[2], l2[6], l2_1467};
    locator4[3] <= ^{l0[5], l0_346, l1[3], l2[6], l2_1234};
    locator4[4] <= l0_1467 ^ l1[4] ^ l2[7] ^ l2_0126;
    locator4[5] <= l0_257 ^ l1[5] ^ l2[0] ^ l2_1237;
    locator4[6] <= l0_36 ^ l1[6] ^ l2_1234;
    locator4[7] <= l0_047 ^ l1[7] ^ l2_1234 ^ l2_015;
  end

  always @(posedge clk) begin
    locator5[0] <= l0_0126 ^ l1[0] ^ l2_1234 ^ l2_015;
    locator5[1] <= l0_1237 ^ l1[1] ^ l2_0346 ^ l2_015;
    locator5[2] <= ^{l0_0156, l0_345, l1[2], l2_1237, l2_0126};
    locator5[3] <= ^{l0[6], l0_0457, l1[3], l2_1234, l2_0457};
    locator5[4] <= l0_257 ^ l1[4] ^ l2_0156;
    locator5[5] <= l0_36 ^ l1[5] ^ l2[7] ^ l2_0126;
    locator5[6] <= l0_047 ^ l1[6] ^ l2[0] ^ l2_1237;
    locator5[7] <= l0_015 ^ l1[7] ^ l2_1234;
  end

  always @(posedge clk) begin
    locator6[0] <= l0_1237 ^ l1[0] ^ l2_1234;
    locator6[1] <= l0_234 ^ l1[1] ^ l2_1234 ^ l2_015;
    locator6[2] <= ^{l0_1237, l0_345, l1[2], l2[4], l2_2456};
    locator6[3] <= ^{l0[0], l0_1567, l1[3], l2_0346, l2_1237};
    locator6[4] <= l0_36 ^ l1[4] ^ l2_0457;
    locator6[5] <= l0_047 ^ l1[5] ^ l2_0156;
    locator6[6] <= l0_015 ^ l1[6] ^ l2[7] ^ l2_0126;
    locator6[7] <= l0_0126 ^ l1[7] ^ l2[0] ^ l2_1237;
  end

  always @(posedge clk) begin
    locator7[0] <= l0_234 ^ l1[0] ^ l2[0] ^ l2_1237;
    locator7[1] <= l0_345 ^ l1[1] ^ l2_1234;
    locator7[2] <= ^{l0_0456, l0_234, l1[2], l2_015, l2_047};
    locator7[3] <= l0_1267 ^ l1[3] ^ l2_0156 ^ l2_37;
    locator7[4] <= l0_047 ^ l1[4] ^ l2_346;
    locator7[5] <= l0_015 ^ l1[5] ^ l2_0457;
    locator7[6] <= l0_0126 ^ l1[6] ^ l2_0156;
    locator7[7] <= l0_1237 ^ l1[7] ^ l2[7] ^ l2_0126;
  end

  always @(posedge clk) begin
    locator8[0] <= l0_345 ^ l1[0] ^ l2[7] ^ l2_0126;
    locator8[1] <= l0_0456 ^ l1[1] ^ l2[0] ^ l2_1237;
    locator8[2] <= ^{l0[1], l0_3467, l1[2], l2[7], l2_0346};
    locator8[3] <= ^{l0_2345, l0_0457, l1[3], l2[0], l2_2456};
    locator8[4] <= l0_015 ^ l1[4] ^ l2_235;
    locator8[5] <= l0_0126 ^ l1[5] ^ l2_346;
    locator8[6] <= l0_1237 ^ l1[6] ^ l2_0457;
    locator8[7] <= l0_234 ^ l1[7] ^ l2_0156;
  end

  always @(posedge clk) begin
    locator9[0] <= l0_0456 ^ l1[0] ^ l2_0156;
    locator9[1] <= l0_1567 ^ l1[1] ^ l2[7] ^ l2_0126;
    locator9[2] <= ^{l0[2], l0_0457, l1[2], l2[2], l2_3567};
    locator9[3] <= ^{l0[4], l0_013, l1[3], l2_1234, l2_257};
    locator9[4] <= l0_0126 ^ l1[4] ^ l2_124;
    locator9[5] <= l0_1237 ^ l1[5] ^ l2_235;
    locator9[6] <= l0_234 ^ l1[6] ^ l2_346;
    locator9[7] <= l0_345 ^ l1[7] ^ l2_0457;
  end

  always @(posedge clk) begin
    locator10[0] <= l0_1567 ^ l1[0] ^ l2_0457;
    locator10[1] <= l0_267 ^ l1[1] ^ l2_0156;
    locator10[2] <= ^{l0_37, l0_1567, l1[2], l2[1], l2_2456};
    locator10[3] <= ^{l0[5], l0_124, l1[3], l2[2], l2_0346};
    locator10[4] <= l0_1237 ^ l1[4] ^ l2_013;
    locator10[5] <= l0_234 ^ l1[5] ^ l2_124;
    locator10[6] <= l0_345 ^ l1[6] ^ l2_235;
    locator10[7] <= l0_0456 ^ l1[7] ^ l2_346;
  end

  always @(posedge clk) begin
    locator11[0] <= l0_267 ^ l1[0] ^ l2_346;
    locator11[1] <= l0_37 ^ l1[1] ^ l2_0457;
    locator11[2] <= ^{l0[2], l0_467, l1[2], l2_0156, l2_346};
    locator11[3] <= ^{l0[6], l0_235, l1[3], l2[1], l2_235};
    locator11[4] <= l0_234 ^ l1[4] ^ l2_02;
    locator11[5] <= l0_345 ^ l1[5] ^ l2_013;
    locator11[6] <= l0_0456 ^ l1[6] ^ l2_124;
    locator11[7] <= l0_1567 ^ l1[7] ^ l2_235;
  end

  always @(posedge clk) begin
    locator12[0] <= l0_37 ^ l1[0] ^ l2_235;
    locator12[1] <= l0[4] ^ l1[1] ^ l2_346;
    locator12[2] <= ^{l0[5], l0_37, l1[2], l2_0457, l2_235};
    locator12[3] <= l0_3467 ^ l1[3] ^ l2[0] ^ l2_124;
    locator12[4] <= l0_345 ^ l1[4] ^ l2[1];
    locator12[5] <= l0_0456 ^ l1[5] ^ l2_02;
    locator12[6] <= l0_1567 ^ l1[6] ^ l2_013;
    locator12[7] <= l0_267 ^ l1[7] ^ l2_124;
  end

  always @(posedge clk) begin
    locator13[0] <= l0[4] ^ l1[0] ^ l2_124;
    locator13[1] <= l0[5] ^ l1[1] ^ l2_235;
    locator13[2] <= ^{l0[3], l0_346, l1[2], l2_346, l2_124};
    locator13[3] <= ^{l0[0], l0_0457, l1[3], l2[7], l2_013};
    locator13[4] <= l0_0456 ^ l1[4] ^ l2[0];
    locator13[5] <= l0_1567 ^ l1[5] ^ l2[1];
    locator13[6] <= l0_267 ^ l1[6] ^ l2_02;
    locator13[7] <= l0_37 ^ l1[7] ^ l2_013;
  end

  always @(posedge clk) begin
    locator14[0] <= l0[5] ^ l1[0] ^ l2_013;
    locator14[1] <= l0[6] ^ l1[1] ^ l2_124;
    locator14[2] <= ^{l0[2], l0_257, l1[2], l2[2], l2_015};
    locator14[3] <= ^{l0[1], l0_0156, l1[3], l2[1], l2_0126};
    locator14[4] <= l0_1567 ^ l1[4] ^ l2[7];
    locator14[5] <= l0_267 ^ l1[5] ^ l2[0];
    locator14[6] <= l0_37 ^ l1[6] ^ l2[1];
    locator14[7] <= l0[4] ^ l1[7] ^ l2_02;
  end

  always @(posedge clk) begin
    locator15[0] <= l0[6] ^ l1[0] ^ l2_02;
    locator15[1] <= l0[7] ^ l1[1] ^ l2_013;
    locator15[2] <= ^{l0[0], l0[6], l1[2], l2_02, l2_124};
    locator15[3] <= ^{l0[2], l0_1267, l1[3], l2[0], l2_015};
    locator15[4] <= l0_267 ^ l1[4] ^ l2[6];
    locator15[5] <= l0_37 ^ l1[5] ^ l2[7];
    locator15[6] <= l0[4] ^ l1[6] ^ l2[0];
    locator15[7] <= l0[5] ^ l1[7] ^ l2[1];
  end

  always @(posedge clk) begin
    locator16[0] <= l0[7] ^ l1[0] ^ l2[1];
    locator16[1] <= l0[0] ^ l1[1] ^ l2_02;
    locator16[2] <= ^{l0[1], l0[7], l1[2], l2[0], l2[3]};
    locator16[3] <= ^{l0[2], l0[7], l1[3], l2[0], l2[4]};
    locator16[4] <= l0_37 ^ l1[4] ^ l2[5];
    locator16[5] <= l0[4] ^ l1[5] ^ l2[6];
    locator16[6] <= l0[5] ^ l1[6] ^ l2[7];
    locator16[7] <= l0[6] ^ l1[7] ^ l2[0];
  end

  always @(posedge clk) begin
    locator17[0] <= l0[0] ^ l1[0] ^ l2[0];
    locator17[1] <= l0[1] ^ l1[1] ^ l2[1];
    locator17[2] <= l0[2] ^ l1[2] ^ l2[2];
    locator17[3] <= l0[3] ^ l1[3] ^ l2[3];
    locator17[4] <= l0[4] ^ l1[4] ^ l2[4];
    locator17[5] <= l0[5] ^ l1[5] ^ l2[5];
    locator17[6] <= l0[6] ^ l1[6] ^ l2[6];
    locator17[7] <= l0[7] ^ l1[7] ^ l2[7];
  end

  always @(posedge clk) begin
    locator18[0] <= l0[1] ^ l1[0] ^ l2[7];
    locator18[1] <= l0_02 ^ l1[1] ^ l2[0];
    locator18[2] <= ^{l0[0], l0[3], l1[2], l2[1], l2[7]};
    locator18[3] <= ^{l0[0], l0[4], l1[3], l2[2], l2[7]};
    locator18[4] <= l0[5] ^ l1[4] ^ l2_37;
    locator18[5] <= l0[6] ^ l1[5] ^ l2[4];
    locator18[6] <= l0[7] ^ l1[6] ^ l2[5];
    locator18[7] <= l0[0] ^ l1[7] ^ l2[6];
  end

  always @(posedge clk) begin
    locator19[0] <= l0_02 ^ l1[0] ^ l2[6];
    locator19[1] <= l0_013 ^ l1[1] ^ l2[7];
    locator19[2] <= ^{l0_02, l0_124, l1[2], l2[0], l2[6]};
    locator19[3] <= ^{l0[0], l0_015, l1[3], l2[3], l2_1367};
    locator19[4] <= l0[6] ^ l1[4] ^ l2_267;
    locator19[5] <= l0[7] ^ l1[5] ^ l2_37;
    locator19[6] <= l0[0] ^ l1[6] ^ l2[4];
    locator19[7] <= l0[1] ^ l1[7] ^ l2[5];
  end

  always @(posedge clk) begin
    locator20[0] <= l0_013 ^ l1[0] ^ l2[5];
    locator20[1] <= l0_124 ^ l1[1] ^ l2[6];
    locator20[2] <= ^{l0[2], l0_015, l1[2], l2[2], l2_257};
    locator20[3] <= ^{l0[1], l0_0126, l1[3], l2[1], l2_0156};
    locator20[4] <= l0[7] ^ l1[4] ^ l2_1567;
    locator20[5] <= l0[0] ^ l1[5] ^ l2_267;
    locator20[6] <= l0[1] ^ l1[6] ^ l2_37;
    locator20[7] <= l0_02 ^ l1[7] ^ l2[4];
  end

  always @(posedge clk) begin
    locator21[0] <= l0_124 ^ l1[0] ^ l2[4];
    locator21[1] <= l0_235 ^ l1[1] ^ l2[5];
    locator21[2] <= ^{l0_1267, l0_37, l1[2], l2[3], l2_346};
    locator21[3] <= ^{l0[7], l0_013, l1[3], l2[0], l2_0457};
    locator21[4] <= l0[0] ^ l1[4] ^ l2_0456;
    locator21[5] <= l0[1] ^ l1[5] ^ l2_1567;
    locator21[6] <= l0_02 ^ l1[6] ^ l2_267;
    locator21[7] <= l0_013 ^ l1[7] ^ l2_37;
  end

  always @(posedge clk) begin
    locator22[0] <= l0_235 ^ l1[0] ^ l2_37;
    locator22[1] <= l0_346 ^ l1[1] ^ l2[4];
    locator22[2] <= ^{l0_0457, l0_235, l1[2], l2[5], l2_37};
    locator22[3] <= ^{l0[0], l0_124, l1[3], l2[7], l2_346};
    locator22[4] <= l0[1] ^ l1[4] ^ l2_345;
    locator22[5] <= l0_02 ^ l1[5] ^ l2_0456;
    locator22[6] <= l0_013 ^ l1[6] ^ l2_1567;
    locator22[7] <= l0_124 ^ l1[7] ^ l2_267;
  end

  always @(posedge clk) begin
    locator23[0] <= l0_346 ^ l1[0] ^ l2_267;
    locator23[1] <= l0_0457 ^ l1[1] ^ l2_37;
    locator23[2] <= ^{l0_0156, l0_346, l1[2], l2[4], l2_267};
    locator23[3] <= ^{l0[1], l0_235, l1[3], l2[6], l2_235};
    locator23[4] <= l0_02 ^ l1[4] ^ l2_234;
    locator23[5] <= l0_013 ^ l1[5] ^ l2_345;
    locator23[6] <= l0_124 ^ l1[6] ^ l2_0456;
    locator23[7] <= l0_235 ^ l1[7] ^ l2_1567;
  end

  always @(posedge clk) begin
    locator24[0] <= l0_0457 ^ l1[0] ^ l2_1567;
    locator24[1] <= l0_0156 ^ l1[1] ^ l2_267;
    locator24[2] <= ^{l0_257, l0_1467, l1[2], l2_1234, l2_2456};
    locator24[3] <= ^{l0_0456, l0_235, l1[3], l2[1], l2_245};
    locator24[4] <= l0_013 ^ l1[4] ^ l2_1237;
    locator24[5] <= l0_124 ^ l1[5] ^ l2_234;
    locator24[6] <= l0_235 ^ l1[6] ^ l2_345;
    locator24[7] <= l0_346 ^ l1[7] ^ l2_0456;
  end

  always @(posedge clk) begin
    locator25[0] <= l0_0156 ^ l1[0] ^ l2_0456;
    locator25[1] <= l0[0] ^ l0_1267 ^ l1[1] ^ l2_1567;
    locator25[2] <= ^{l0[2], l0_3567, l1[2], l2[2], l2_0457};
    locator25[3] <= ^{l0_0457, l0_013, l1[3], l2[4], l2_013};
    locator25[4] <= l0_124 ^ l1[4] ^ l2_0126;
    locator25[5] <= l0_235 ^ l1[5] ^ l2_1237;
    locator25[6] <= l0_346 ^ l1[6] ^ l2_234;
    locator25[7] <= l0_0457 ^ l1[7] ^ l2_345;
  end

  always @(posedge clk) begin
    locator26[0] <= l0[0] ^ l0_1267 ^ l1[0] ^ l2_345;
    locator26[1] <= l0[0] ^ l0_1237 ^ l1[1] ^ l2_0456;
    locator26[2] <= ^{l0[0], l0_3467, l1[2], l2[3], l2_1467};
    locator26[3] <= ^{l0[2], l0_0456, l1[3], l2_1367, l2_0126};
    locator26[4] <= l0_235 ^ l1[4] ^ l2_015;
    locator26[5] <= l0_346 ^ l1[5] ^ l2_0126;
    locator26[6] <= l0_0457 ^ l1[6] ^ l2_1237;
    locator26[7] <= l0_0156 ^ l1[7] ^ l2_234;
  end

  always @(posedge clk) begin
    locator27[0] <= l0[0] ^ l0_1237 ^ l1[0] ^ l2_234;
    locator27[1] <= l0_1234 ^ l1[1] ^ l2_345;
    locator27[2] <= ^{l0_2345, l0_1237, l1[2], l2_0346, l2_245};
    locator27[3] <= ^{l0_0156, l0_37, l1[3], l2[1], l2_267};
    locator27[4] <= l0_346 ^ l1[4] ^ l2_047;
    locator27[5] <= l0_0457 ^ l1[5] ^ l2_015;
    locator27[6] <= l0_0156 ^ l1[6] ^ l2_0126;
    locator27[7] <= l0[0] ^ l0_1267 ^ l1[7] ^ l2_1237;
  end

  always @(posedge clk) begin
    locator28[0] <= l0_1234 ^ l1[0] ^ l2_1237;
    locator28[1] <= l0[0] ^ l0_2345 ^ l1[1] ^ l2_234;
    locator28[2] <= ^{l0[6], l0_25, l1[2], l2_1237, l2_345};
    locator28[3] <= ^{l0_1467, l0_02, l1[3], l2[0], l2_1567};
    locator28[4] <= l0_0457 ^ l1[4] ^ l2_36;
    locator28[5] <= l0_0156 ^ l1[5] ^ l2_047;
    locator28[6] <= l0[0] ^ l0_1267 ^ l1[6] ^ l2_015;
    locator28[7] <= l0[0] ^ l0_1237 ^ l1[7] ^ l2_0126;
  end

  always @(posedge clk) begin
    locator29[0] <= l0[0] ^ l0_2345 ^ l1[0] ^ l2_0126;
    locator29[1] <= l0_013 ^ l0_0456 ^ l1[1] ^ l2_1237;
    locator29[2] <= ^{l0_1237, l0_0126, l1[2], l2[1], l2_0346};
    locator29[3] <= ^{l0_0457, l0_1234, l1[3], l2[6], l2_0457};
    locator29[4] <= l0_0156 ^ l1[4] ^ l2_257;
    locator29[5] <= l0[0] ^ l0_1267 ^ l1[5] ^ l2_36;
    locator29[6] <= l0[0] ^ l0_1237 ^ l1[6] ^ l2_047;
    locator29[7] <= l0_1234 ^ l1[7] ^ l2_015;
  end

  always @(posedge clk) begin
    locator30[0] <= l0_013 ^ l0_0456 ^ l1[0] ^ l2_015;
    locator30[1] <= l0_3467 ^ l0_235 ^ l1[1] ^ l2_0126;
    locator30[2] <= ^{l0[6], l0_1467, l1[2], l2_0457, l2_234};
    locator30[3] <= ^{l0[6], l0_1234, l1[3], l2[5], l2_346};
    locator30[4] <= l0[0] ^ l0_1267 ^ l1[4] ^ l2_1467;
    locator30[5] <= l0[0] ^ l0_1237 ^ l1[5] ^ l2_257;
    locator30[6] <= l0_1234 ^ l1[6] ^ l2_36;
    locator30[7] <= l0[0] ^ l0_2345 ^ l1[7] ^ l2_047;
  end

  always @(posedge clk) begin
    locator31[0] <= l0_3467 ^ l0_235 ^ l1[0] ^ l2_047;
    locator31[1] <= l0_3567 ^ l1[1] ^ l2_015;
    locator31[2] <= l0_25 ^ l1[2] ^ l2[2] ^ l2_1467;
    locator31[3] <= ^{l0_235, l0_047, l1[3], l2[2], l2_345};
    locator31[4] <= ^{l0[0], l0_1237, l1[4], l2[0], l2_3567};
    locator31[5] <= l0_1234 ^ l1[5] ^ l2_1467;
    locator31[6] <= l0[0] ^ l0_2345 ^ l1[6] ^ l2_257;
    locator31[7] <= l0_013 ^ l0_0456 ^ l1[7] ^ l2_36;
  end

  always @(posedge clk) begin
    locator32[0] <= l0_3567 ^ l1[0] ^ l2_36;
    locator32[1] <= l0_467 ^ l1[1] ^ l2_047;
    locator32[2] <= ^{l0[0], l0_36, l1[2], l2[3], l2_0156};
    locator32[3] <= ^{l0_2345, l0_0126, l1[3], l2[4], l2_1237};
    locator32[4] <= l0_1234 ^ l1[4] ^ l2_2456;
    locator32[5] <= ^{l0[0], l0_2345, l1[5], l2[0], l2_3567};
    locator32[6] <= l0_013 ^ l0_0456 ^ l1[6] ^ l2_1467;
    locator32[7] <= l0_3467 ^ l0_235 ^ l1[7] ^ l2_257;
  end

  always @(posedge clk) begin
    locator33[0] <= l0_467 ^ l1[0] ^ l2_257;
    locator33[1] <= l0[4] ^ l0_0457 ^ l1[1] ^ l2_36;
    locator33[2] <= ^{l0[1], l0_047, l1[2], l2[0], l2_245};
    locator33[3] <= ^{l0_0457, l0_0126, l1[3], l2_1367, l2_02};
    locator33[4] <= ^{l0[0], l0_2345, l1[4], l2[1], l2_345};
    locator33[5] <= l0_013 ^ l0_0456 ^ l1[5] ^ l2_2456;
    locator33[6] <= ^{l0_3467, l0_235, l1[6], l2[0], l2_3567};
    locator33[7] <= l0_3567 ^ l1[7] ^ l2_1467;
  end

  always @(posedge clk) begin
    locator34[0] <= l0[4] ^ l0_0457 ^ l1[0] ^ l2_1467;
    locator34[1] <= l0[2] ^ l0_0126 ^ l1[1] ^ l2_257;
    locator34[2] <= ^{l0[1], l0_25, l1[2], l2_1467, l2_36};
    locator34[3] <= ^{l0_0156, l0_1237, l1[3], l2_015, l2_267};
    locator34[4] <= ^{l0_013, l0_0456, l1[4], l2[0], l2_234};
    locator34[5] <= ^{l0_3467, l0_235, l1[5], l2[1], l2_345};
    locator34[6] <= l0_3567 ^ l1[6] ^ l2_2456;
    locator34[7] <= l0_467 ^ l1[7] ^ l2[0] ^ l2_3567;
  end

  always @(posedge clk) begin
    locator35[0] <= ^{l0[2], l0_0126, l1[0], l2[0], l2_3567};
    locator35[1] <= l0_047 ^ l0_124 ^ l1[1] ^ l2_1467;
    locator35[2] <= ^{l0[2], l0_36, l1[2], l2_02, l2_36};
    locator35[3] <= ^{l0_467, l0_013, l1[3], l2[1], l2_0456};
    locator35[4] <= ^{l0_3467, l0_235, l1[4], l2[4], l2_1234};
    locator35[5] <= l0_3567 ^ l1[5] ^ l2[0] ^ l2_234;
    locator35[6] <= l0_467 ^ l1[6] ^ l2[1] ^ l2_345;
    locator35[7] <= l0[4] ^ l0_0457 ^ l1[7] ^ l2_2456;
  end

  always @(posedge clk) begin
    value0[0] <= w0_1467 ^ w1[0];
    value0[1] <= w0_257 ^ w1[1];
    value0[2] <= w0_013 ^ w0_047 ^ w1[2];
    value0[3] <= w0_1567 ^ w0_02 ^ w1[3];
    value0[4] <= w0[0] ^ w0_234 ^ w1[4];
    value0[5] <= w0[1] ^ w0_345 ^ w1[5];
    value0[6] <= w0_2345 ^ w0_36 ^ w1[6];
    value0[7] <= w0[0] ^ w0_3567 ^ w1[7];
  end

  always @(posedge clk) begin
    value1[0] <= w0_257 ^ w1[0];
    value1[1] <= w0_36 ^ w1[1];
    value1[2] <= w0_047 ^ w0_257 ^ w1[2];
    value1[3] <= w0_013 ^ w0_267 ^ w1[3];
    value1[4] <= w0[1] ^ w0_345 ^ w1[4];
    value1[5] <= w0_2345 ^ w0_36 ^ w1[5];
    value1[6] <= w0[0] ^ w0_3567 ^ w1[6];
    value1[7] <= w0_1467 ^ w1[7];
  end

  always @(posedge clk) begin
    value2[0] <= w0_36 ^ w1[0];
    value2[1] <= w0_047 ^ w1[1];
    value2[2] <= w0[3] ^ w0_0156 ^ w1[2];
    value2[3] <= w0[4] ^ w0_1237 ^ w1[3];
    value2[4] <= w0_2345 ^ w0_36 ^ w1[4];
    value2[5] <= w0[0] ^ w0_3567 ^ w1[5];
    value2[6] <= w0_1467 ^ w1[6];
    value2[7] <= w0_257 ^ w1[7];
  end

  always @(posedge clk) begin
    value3[0] <= w0_047 ^ w1[0];
    value3[1] <= w0_015 ^ w1[1];
    value3[2] <= w0[2] ^ w0_1467 ^ w1[2];
    value3[3] <= w0_2345 ^ w1[3];
    value3[4] <= w0[0] ^ w0_3567 ^ w1[4];
    value3[5] <= w0_1467 ^ w1[5];
    value3[6] <= w0_257 ^ w1[6];
    value3[7] <= w0_36 ^ w1[7];
  end

  always @(posedge clk) begin
    value4[0] <= w0_015 ^ w1[0];
    value4[1] <= w0_0126 ^ w1[1];
    value4[2] <= w0_2345 ^ w0_047 ^ w1[2];
    value4[3] <= w0[5] ^ w0_346 ^ w1[3];
    value4[4] <= w0_1467 ^ w1[4];
    value4[5] <= w0_257 ^ w1[5];
    value4[6] <= w0_36 ^ w1[6];
    value4[7] <= w0_047 ^ w1[7];
  end

  always @(posedge clk) begin
    value5[0] <= w0_0126 ^ w1[0];
    value5[1] <= w0_1237 ^ w1[1];
    value5[2] <= w0_0156 ^ w0_345 ^ w1[2];
    value5[3] <= w0[6] ^ w0_0457 ^ w1[3];
    value5[4] <= w0_257 ^ w1[4];
    value5[5] <= w0_36 ^ w1[5];
    value5[6] <= w0_047 ^ w1[6];
    value5[7] <= w0_015 ^ w1[7];
  end

  always @(posedge clk) begin
    value6[0] <= w0_1237 ^ w1[0];
    value6[1] <= w0_234 ^ w1[1];
    value6[2] <= w0_1237 ^ w0_345 ^ w1[2];
    value6[3] <= w0[0] ^ w0_1567 ^ w1[3];
    value6[4] <= w0_36 ^ w1[4];
    value6[5] <= w0_047 ^ w1[5];
    value6[6] <= w0_015 ^ w1[6];
    value6[7] <= w0_0126 ^ w1[7];
  end

  always @(posedge clk) begin
    value7[0] <= w0_234 ^ w1[0];
    value7[1] <= w0_345 ^ w1[1];
    value7[2] <= w0_0456 ^ w0_234 ^ w1[2];
    value7[3] <= w0_1267 ^ w1[3];
    value7[4] <= w0_047 ^ w1[4];
    value7[5] <= w0_015 ^ w1[5];
    value7[6] <= w0_0126 ^ w1[6];
    value7[7] <= w0_1237 ^ w1[7];
  end

  always @(posedge clk) begin
    value8[0] <= w0_345 ^ w1[0];
    value8[1] <= w0_0456 ^ w1[1];
    value8[2] <= w0[1] ^ w0_3467 ^ w1[2];
    value8[3] <= w0_2345 ^ w0_0457 ^ w1[3];
    value8[4] <= w0_015 ^ w1[4];
    value8[5] <= w0_0126 ^ w1[5];
    value8[6] <= w0_1237 ^ w1[6];
    value8[7] <= w0_234 ^ w1[7];
  end

  always @(posedge clk) begin
    value9[0] <= w0_0456 ^ w1[0];
    value9[1] <= w0_1567 ^ w1[1];
    value9[2] <= w0[2] ^ w0_0457 ^ w1[2];
    value9[3] <= w0[4] ^ w0_013 ^ w1[3];
    value9[4] <= w0_0126 ^ w1[4];
    value9[5] <= w0_1237 ^ w1[5];
    value9[6] <= w0_234 ^ w1[6];
    value9[7] <= w0_345 ^ w1[7];
  end

  always @(posedge clk) begin
    value10[0] <= w0_1567 ^ w1[0];
    value10[1] <= w0_267 ^ w1[1];
    value10[2] <= w0_37 ^ w0_1567 ^ w1[2];
    value10[3] <= w0[5] ^ w0_124 ^ w1[3];
    value10[4] <= w0_1237 ^ w1[4];
    value10[5] <= w0_234 ^ w1[5];
    value10[6] <= w0_345 ^ w1[6];
    value10[7] <= w0_0456 ^ w1[7];
  end

  always @(posedge clk) begin
    value11[0] <= w0_267 ^ w1[0];
    value11[1] <= w0_37 ^ w1[1];
    value11[2] <= w0[2] ^ w0_467 ^ w1[2];
    value11[3] <= w0[6] ^ w0_235 ^ w1[3];
    value11[4] <= w0_234 ^ w1[4];
    value11[5] <= w0_345 ^ w1[5];
    value11[6] <= w0_0456 ^ w1[6];
    value11[7] <= w0_1567 ^ w1[7];
  end

  always @(posedge clk) begin
    value12[0] <= w0_37 ^ w1[0];
    value12[1] <= w0[4] ^ w1[1];
    value12[2] <= w0[5] ^ w0_37 ^ w1[2];
    value12[3] <= w0_3467 ^ w1[3];
    value12[4] <= w0_345 ^ w1[4];
    value12[5] <= w0_0456 ^ w1[5];
    value12[6] <= w0_1567 ^ w1[6];
    value12[7] <= w0_267 ^ w1[7];
  end

  always @(posedge clk) begin
    value13[0] <= w0[4] ^ w1[0];
    value13[1] <= w0[5] ^ w1[1];
    value13[2] <= w0[3] ^ w0_346 ^ w1[2];
    value13[3] <= w0[0] ^ w0_0457 ^ w1[3];
    value13[4] <= w0_0456 ^ w1[4];
    value13[5] <= w0_1567 ^ w1[5];
    value13[6] <= w0_267 ^ w1[6];
    value13[7] <= w0_37 ^ w1[7];
  end

  always @(posedge clk) begin
    value14[0] <= w0[5] ^ w1[0];
    value14[1] <= w0[6] ^ w1[1];
    value14[2] <= w0[2] ^ w0_257 ^ w1[2];
    value14[3] <= w0[1] ^ w0_0156 ^ w1[3];
    value14[4] <= w0_1567 ^ w1[4];
    value14[5] <= w0_267 ^ w1[5];
    value14[6] <= w0_37 ^ w1[6];
    value14[7] <= w0[4] ^ w1[7];
  end

  always @(posedge clk) begin
    value15[0] <= w0[6] ^ w1[0];
    value15[1] <= w0[7] ^ w1[1];
    value15[2] <= w0[0] ^ w0[6] ^ w1[2];
    value15[3] <= w0[2] ^ w0_1267 ^ w1[3];
    value15[4] <= w0_267 ^ w1[4];
    value15[5] <= w0_37 ^ w1[5];
    value15[6] <= w0[4] ^ w1[6];
    value15[7] <= w0[5] ^ w1[7];
  end

  always @(posedge clk) begin
    value16[0] <= w0[7] ^ w1[0];
    value16[1] <= w0[0] ^ w1[1];
    value16[2] <= w0[1] ^ w0[7] ^ w1[2];
    value16[3] <= w0[2] ^ w0[7] ^ w1[3];
    value16[4] <= w0_37 ^ w1[4];
    value16[5] <= w0[4] ^ w1[5];
    value16[6] <= w0[5] ^ w1[6];
    value16[7] <= w0[6] ^ w1[7];
  end

  always @(posedge clk) begin
    value17[0] <= w0[0] ^ w1[0];
    value17[1] <= w0[1] ^ w1[1];
    value17[2] <= w0[2] ^ w1[2];
    value17[3] <= w0[3] ^ w1[3];
    value17[4] <= w0[4] ^ w1[4];
    value17[5] <= w0[5] ^ w1[5];
    value17[6] <= w0[6] ^ w1[6];
    value17[7] <= w0[7] ^ w1[7];
  end

  always @(posedge clk) begin
    value18[0] <= w0[1] ^ w1[0];
    value18[1] <= w0_02 ^ w1[1];
    value18[2] <= w0[0] ^ w0[3] ^ w1[2];
    value18[3] <= w0[0] ^ w0[4] ^ w1[3];
    value18[4] <= w0[5] ^ w1[4];
    value18[5] <= w0[6] ^ w1[5];
    value18[6] <= w0[7] ^ w1[6];
    value18[7] <= w0[0] ^ w1[7];
  end

  always @(posedge clk) begin
    value19[0] <= w0_02 ^ w1[0];
    value19[1] <= w0_013 ^ w1[1];
    value19[2] <= w0_02 ^ w0_124 ^ w1[2];
    value19[3] <= w0[0] ^ w0_015 ^ w1[3];
    value19[4] <= w0[6] ^ w1[4];
    value19[5] <= w0[7] ^ w1[5];
    value19[6] <= w0[0] ^ w1[6];
    value19[7] <= w0[1] ^ w1[7];
  end

  always @(posedge clk) begin
    value20[0] <= w0_013 ^ w1[0];
    value20[1] <= w0_124 ^ w1[1];
    value20[2] <= w0[2] ^ w0_015 ^ w1[2];
    value20[3] <= w0[1] ^ w0_0126 ^ w1[3];
    value20[4] <= w0[7] ^ w1[4];
    value20[5] <= w0[0] ^ w1[5];
    value20[6] <= w0[1] ^ w1[6];
    value20[7] <= w0_02 ^ w1[7];
  end

  always @(posedge clk) begin
    value21[0] <= w0_124 ^ w1[0];
    value21[1] <= w0_235 ^ w1[1];
    value21[2] <= w0_1267 ^ w0_37 ^ w1[2];
    value21[3] <= w0[7] ^ w0_013 ^ w1[3];
    value21[4] <= w0[0] ^ w1[4];
    value21[5] <= w0[1] ^ w1[5];
    value21[6] <= w0_02 ^ w1[6];
    value21[7] <= w0_013 ^ w1[7];
  end

  always @(posedge clk) begin
    value22[0] <= w0_235 ^ w1[0];
    value22[1] <= w0_346 ^ w1[1];
    value22[2] <= w0_0457 ^ w0_235 ^ w1[2];
    value22[3] <= w0[0] ^ w0_124 ^ w1[3];
    value22[4] <= w0[1] ^ w1[4];
    value22[5] <= w0_02 ^ w1[5];
    value22[6] <= w0_013 ^ w1[6];
    value22[7] <= w0_124 ^ w1[7];
  end

  always @(posedge clk) begin
    value23[0] <= w0_346 ^ w1[0];
    value23[1] <= w0_0457 ^ w1[1];
    value23[2] <= w0_0156 ^ w0_346 ^ w1[2];
    value23[3] <= w0[1] ^ w0_235 ^ w1[3];
    value23[4] <= w0_02 ^ w1[4];
    value23[5] <= w0_013 ^ w1[5];
    value23[6] <= w0_124 ^ w1[6];
    value23[7] <= w0_235 ^ w1[7];
  end

  always @(posedge clk) begin
    value24[0] <= w0_0457 ^ w1[0];
    value24[1] <= w0_0156 ^ w1[1];
    value24[2] <= w0_257 ^ w0_1467 ^ w1[2];
    value24[3] <= w0_0456 ^ w0_235 ^ w1[3];
    value24[4] <= w0_013 ^ w1[4];
    value24[5] <= w0_124 ^ w1[5];
    value24[6] <= w0_235 ^ w1[6];
    value24[7] <= w0_346 ^ w1[7];
  end

  always @(posedge clk) begin
    value25[0] <= w0_0156 ^ w1[0];
    value25[1] <= w0[0] ^ w0_1267 ^ w1[1];
    value25[2] <= w0[2] ^ w0_3567 ^ w1[2];
    value25[3] <= w0_0457 ^ w0_013 ^ w1[3];
    value25[4] <= w0_124 ^ w1[4];
    value25[5] <= w0_235 ^ w1[5];
    value25[6] <= w0_346 ^ w1[6];
    value25[7] <= w0_0457 ^ w1[7];
  end

  always @(posedge clk) begin
    value26[0] <= w0[0] ^ w0_1267 ^ w1[0];
    value26[1] <= w0[0] ^ w0_1237 ^ w1[1];
    value26[2] <= w0[0] ^ w0_3467 ^ w1[2];
    value26[3] <= w0[2] ^ w0_0456 ^ w1[3];
    value26[4] <= w0_235 ^ w1[4];
    value26[5] <= w0_346 ^ w1[5];
    value26[6] <= w0_0457 ^ w1[6];
    value26[7] <= w0_0156 ^ w1[7];
  end

  always @(posedge clk) begin
    value27[0] <= w0[0] ^ w0_1237 ^ w1[0];
    value27[1] <= w0_1234 ^ w1[1];
    value27[2] <= w0_2345 ^ w0_1237 ^ w1[2];
    value27[3] <= w0_0156 ^ w0_37 ^ w1[3];
    value27[4] <= w0_346 ^ w1[4];
    value27[5] <= w0_0457 ^ w1[5];
    value27[6] <= w0_0156 ^ w1[6];
    value27[7] <= w0[0] ^ w0_1267 ^ w1[7];
  end

  always @(posedge clk) begin
    value28[0] <= w0_1234 ^ w1[0];
    value28[1] <= w0[0] ^ w0_2345 ^ w1[1];
    value28[2] <= w0[6] ^ w0_25 ^ w1[2];
    value28[3] <= w0_1467 ^ w0_02 ^ w1[3];
    value28[4] <= w0_0457 ^ w1[4];
    value28[5] <= w0_0156 ^ w1[5];
    value28[6] <= w0[0] ^ w0_1267 ^ w1[6];
    value28[7] <= w0[0] ^ w0_1237 ^ w1[7];
  end

  always @(posedge clk) begin
    value29[0] <= w0[0] ^ w0_2345 ^ w1[0];
    value29[1] <= w0_013 ^ w0_0456 ^ w1[1];
    value29[2] <= w0_1237 ^ w0_0126 ^ w1[2];
    value29[3] <= w0_0457 ^ w0_1234 ^ w1[3];
    value29[4] <= w0_0156 ^ w1[4];
    value29[5] <= w0[0] ^ w0_1267 ^ w1[5];
    value29[6] <= w0[0] ^ w0_1237 ^ w1[6];
    value29[7] <= w0_1234 ^ w1[7];
  end

  always @(posedge clk) begin
    value30[0] <= w0_013 ^ w0_0456 ^ w1[0];
    value30[1] <= w0_3467 ^ w0_235 ^ w1[1];
    value30[2] <= w0[6] ^ w0_1467 ^ w1[2];
    value30[3] <= w0[6] ^ w0_1234 ^ w1[3];
    value30[4] <= w0[0] ^ w0_1267 ^ w1[4];
    value30[5] <= w0[0] ^ w0_1237 ^ w1[5];
    value30[6] <= w0_1234 ^ w1[6];
    value30[7] <= w0[0] ^ w0_2345 ^ w1[7];
  end

  always @(posedge clk) begin
    value31[0] <= w0_3467 ^ w0_235 ^ w1[0];
    value31[1] <= w0_3567 ^ w1[1];
    value31[2] <= w0_25 ^ w1[2];
    value31[3] <= w0_235 ^ w0_047 ^ w1[3];
    value31[4] <= w0[0] ^ w0_1237 ^ w1[4];
    value31[5] <= w0_1234 ^ w1[5];
    value31[6] <= w0[0] ^ w0_2345 ^ w1[6];
    value31[7] <= w0_013 ^ w0_0456 ^ w1[7];
  end

  always @(posedge clk) begin
    value32[0] <= w0_3567 ^ w1[0];
    value32[1] <= w0_467 ^ w1[1];
    value32[2] <= w0[0] ^ w0_36 ^ w1[2];
    value32[3] <= w0_2345 ^ w0_0126 ^ w1[3];
    value32[4] <= w0_1234 ^ w1[4];
    value32[5] <= w0[0] ^ w0_2345 ^ w1[5];
    value32[6] <= w0_013 ^ w0_0456 ^ w1[6];
    value32[7] <= w0_3467 ^ w0_235 ^ w1[7];
  end

  always @(posedge clk) begin
    value33[0] <= w0_467 ^ w1[0];
    value33[1] <= w0[4] ^ w0_0457 ^ w1[1];
    value33[2] <= w0[1] ^ w0_047 ^ w1[2];
    value33[3] <= w0_0457 ^ w0_0126 ^ w1[3];
    value33[4] <= w0[0] ^ w0_2345 ^ w1[4];
    value33[5] <= w0_013 ^ w0_0456 ^ w1[5];
    value33[6] <= w0_3467 ^ w0_235 ^ w1[6];
    value33[7] <= w0_3567 ^ w1[7];
  end

  always @(posedge clk) begin
    value34[0] <= w0[4] ^ w0_0457 ^ w1[0];
    value34[1] <= w0[2] ^ w0_0126 ^ w1[1];
    value34[2] <= w0[1] ^ w0_25 ^ w1[2];
    value34[3] <= w0_0156 ^ w0_1237 ^ w1[3];
    value34[4] <= w0_013 ^ w0_0456 ^ w1[4];
    value34[5] <= w0_3467 ^ w0_235 ^ w1[5];
    value34[6] <= w0_3567 ^ w1[6];
    value34[7] <= w0_467 ^ w1[7];
  end

  always @(posedge clk) begin
    value35[0] <= w0[2] ^ w0_0126 ^ w1[0];
    value35[1] <= w0_047 ^ w0_124 ^ w1[1];
    value35[2] <= w0[2] ^ w0_36 ^ w1[2];
    value35[3] <= w0_467 ^ w0_013 ^ w1[3];
    value35[4] <= w0_3467 ^ w0_235 ^ w1[4];
    value35[5] <= w0_3567 ^ w1[5];
    value35[6] <= w0_467 ^ w1[6];
    value35[7] <= w0[4] ^ w0_0457 ^ w1[7];
  end

  assign outputs = {value35, value34, value33, value32, value31, value30, value29, value28, value27,
    value26, value25, value24, value23, value22, value21, value20, value19, value18,
    value17, value16, value15, value14, value13, value12, value11, value10, value9,
    value8, value7, value6, value5, value4, value3, value2, value1, value0, locator35,
    locator34, locator33, locator32, locator31, locator30, locator29, locator28,
    locator27, locator26, locator25, locator24, locator23, locator22, locator21,
    locator20, locator19, locator18, locator17, locator16, locator15, locator14,
    locator13, locator12, locator11, locator10, locator9, locator8, locator7, locator6,
    locator5, locator4, locator3, locator2, locator1, locator0};

endmodule

`default_nettype wire
