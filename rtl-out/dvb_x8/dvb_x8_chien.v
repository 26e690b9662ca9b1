// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Chien search: evaluates the error locator at each position of the frame, one beat per clock.
//
// Each term has a register, and a network sums the terms for each lane. STEPS includes a common factor,
// which does not change the roots. The first beat's roots follow `load` by NETWORK_LATENCY + 2 clocks.

module dvb_x8_chien #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter LANES = 8,
  parameter ROOT_LANES = 4,  // lanes of the last beat that have a locator
  parameter BEATS = 26,
  parameter T = 8,
  parameter NETWORK_LATENCY = 2,
  // What each term is multiplied by between beats.
  parameter [(T+1)*M-1:0] STEPS = {
    8'h9d,  // 8: alpha^32
    8'h8f,  // 7: alpha^24
    8'h4c,  // 6: alpha^16
    8'h1d,  // 5: alpha^8
    8'h01,  // 4: alpha^0
    8'h83,  // 3: alpha^247
    8'h16,  // 2: alpha^239
    8'hf5,  // 1: alpha^231
    8'h09   // 0: alpha^223
  }
) (
  input  wire clk,
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
  input  wire last,                 // one clock before the roots of the last beat
  input  wire [LANES-1:0] allowed,  // likewise: the lanes in which a root counts
  output reg  [LANES-1:0] roots
);

  wire enable = 1'b1;
  wire [(T+1)*M-1:0] terms;
  wire [LANES*M-1:0] sums;

  dvb_x8_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(T + 1), .STEP(STEPS)) stepper (
    .clk(clk), .enable(enable), .load(load), .coefficient(locator), .term(terms)
  );
  dvb_x8_chien_net #(
    .POLY(POLY), .INPUTS(T + 1), .OUTPUTS(LANES), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network (.clk(clk), .inputs(terms), .outputs(sums));

  integer lane;

  always @(posedge clk) begin
    for (lane = 0; lane < LANES; lane = lane + 1)
      if (enable) roots[lane] <= ~|sums[lane*M +: M] && allowed[lane] && (lane < ROOT_LANES || !last);
  end

endmodule

`default_nettype wire
