// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// The sums of the Chien search. For lane i, each register l<j> of the locator and
// w<j> of the evaluator is moved on by i - 0 positions.
//
// A network of XORs. Each port holds its symbols in the order of their declarations, from bit 0.
// It takes inputs on every clock. Latency: 1.

`default_nettype none

module dvb_chien_net (
  input  wire clk,
  input  wire [135:0] inputs,
  output wire [23:0] outputs
);

  localparam M = 8;

  wire [M-1:0] l0 = inputs[0*M +: M];
  wire [M-1:0] l1 = inputs[1*M +: M];
  wire [M-1:0] l2 = inputs[2*M +: M];
  wire [M-1:0] l3 = inputs[3*M +: M];
  wire [M-1:0] l4 = inputs[4*M +: M];
  wire [M-1:0] l5 = inputs[5*M +: M];
  wire [M-1:0] l6 = inputs[6*M +: M];
  wire [M-1:0] l7 = inputs[7*M +: M];
  wire [M-1:0] l8 = inputs[8*M +: M];
  wire [M-1:0] w0 = inputs[9*M +: M];
  wire [M-1:0] w1 = inputs[10*M +: M];
  wire [M-1:0] w2 = inputs[11*M +: M];
  wire [M-1:0] w3 = inputs[12*M +: M];
  wire [M-1:0] w4 = inputs[13*M +: M];
  wire [M-1:0] w5 = inputs[14*M +: M];
  wire [M-1:0] w6 = inputs[15*M +: M];
  wire [M-1:0] w7 = inputs[16*M +: M];

  // The sums.
  reg  [M-1:0] even0, odd0, value0;

  always @(posedge clk) begin
    even0[0] <= ^{l0[0], l2[0], l4[0], l6[0], l8[0]};
    even0[1] <= ^{l0[1], l2[1], l4[1], l6[1], l8[1]};
    even0[2] <= ^{l0[2], l2[2], l4[2], l6[2], l8[2]};
    even0[3] <= ^{l0[3], l2[3], l4[3], l6[3], l8[3]};
    even0[4] <= ^{l0[4], l2[4], l4[4], l6[4], l8[4]};
    even0[5] <= ^{l0[5], l2[5], l4[5], l6[5], l8[5]};
    even0[6] <= ^{l0[6], l2[6], l4[6], l6[6], l8[6]};
    even0[7] <= ^{l0[7], l2[7], l4[7], l6[7], l8[7]};
  end

  always @(posedge clk) begin
    odd0[0] <= l1[0] ^ l3[0] ^ l5[0] ^ l7[0];
    odd0[1] <= l1[1] ^ l3[1] ^ l5[1] ^ l7[1];
    odd0[2] <= l1[2] ^ l3[2] ^ l5[2] ^ l7[2];
    odd0[3] <= l1[3] ^ l3[3] ^ l5[3] ^ l7[3];
    odd0[4] <= l1[4] ^ l3[4] ^ l5[4] ^ l7[4];
    odd0[5] <= l1[5] ^ l3[5] ^ l5[5] ^ l7[5];
    odd0[6] <= l1[6] ^ l3[6] ^ l5[6] ^ l7[6];
    odd0[7] <= l1[7] ^ l3[7] ^ l5[7] ^ l7[7];
  end

  always @(posedge clk) begin
    value0[0] <= ^{w0[0], w1[0], w2[0], w3[0], w4[0], w5[0], w6[0], w7[0]};
    value0[1] <= ^{w0[1], w1[1], w2[1], w3[1], w4[1], w5[1], w6[1], w7[1]};
    value0[2] <= ^{w0[2], w1[2], w2[2], w3[2], w4[2], w5[2], w6[2], w7[2]};
    value0[3] <= ^{w0[3], w1[3], w2[3], w3[3], w4[3], w5[3], w6[3], w7[3]};
    value0[4] <= ^{w0[4], w1[4], w2[4], w3[4], w4[4], w5[4], w6[4], w7[4]};
    value0[5] <= ^{w0[5], w1[5], w2[5], w3[5], w4[5], w5[5], w6[5], w7[5]};
    value0[6] <= ^{w0[6], w1[6], w2[6], w3[6], w4[6], w5[6], w6[6], w7[6]};
    value0[7] <= ^{w0[7], w1[7], w2[7], w3[7], w4[7], w5[7], w6[7], w7[7]};
  end

  assign outputs = {value0, odd0, even0};

endmodule

`default_nettype wire
