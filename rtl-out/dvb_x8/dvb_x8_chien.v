// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// The Chien search: the locator and the evaluator at each position of the frame, a beat a clock.
//
// A cell holds each term of the two polynomials, and a network sums them for each lane. The steps
// include the power of x that Forney's formula needs, and a common factor that makes them sparse.
// The first beat's sums follow `load` by NETWORK_LATENCY + 1 clocks, and its roots by one more.

module dvb_x8_chien #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter LANES = 8,
  parameter ROOT_LANES = 4,  // of the last beat, those that have a locator
  parameter BEATS = 26,
  parameter T = 8,
  parameter NETWORK_LATENCY = 2,
  // What each term is multiplied by between beats: the locator's, then the evaluator's.
  parameter [(2*T+1)*M-1:0] STEPS = {
    8'ha8,  // 16: alpha^144
    8'h4f,  // 15: alpha^136
    8'h85,  // 14: alpha^128
    8'h3b,  // 13: alpha^120
    8'h81,  // 12: alpha^112
    8'h0d,  // 11: alpha^104
    8'hd9,  // 10: alpha^96
    8'hfe,  // 9: alpha^88
    8'h8f,  // 8: alpha^24
    8'h4c,  // 7: alpha^16
    8'h1d,  // 6: alpha^8
    8'h01,  // 5: alpha^0
    8'h83,  // 4: alpha^247
    8'h16,  // 3: alpha^239
    8'hf5,  // 2: alpha^231
    8'h09,  // 1: alpha^223
    8'hef   // 0: alpha^215
  }
) (
  input  wire clk,
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
  input  wire [T*M-1:0] evaluator,
  input  wire last,                 // with the sums: they are those of the last beat
  input  wire [LANES-1:0] allowed,  // likewise: the lanes in which a root counts
  output wire [LANES*M-1:0] numerators,
  output wire [LANES*M-1:0] denominators,  // the locator's odd part: x times its derivative
  output wire [LANES-1:0] roots_next,
  output wire [LANES-1:0] roots
);

  localparam CELLS = 2*T + 1;

  wire [CELLS*M-1:0] terms;

  dvb_x8_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(CELLS), .STEP(STEPS)) stepper (
    .clk(clk), .load(load), .coefficient({evaluator, locator}), .term(terms)
  );

  // The locator is zero where its even part equals its odd part.
  wire [LANES*M-1:0] even_parts;

  localparam SUMS = 3;

  wire [SUMS*LANES*M-1:0] sums;

  assign {numerators, denominators, even_parts} = sums;

  dvb_x8_chien_net #(
    .POLY(POLY), .INPUTS(CELLS), .OUTPUTS(SUMS * LANES), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network (.clk(clk), .inputs(terms), .outputs(sums));

  // Stored inverted, as it clears the flip-flops of the error values.
  reg [LANES-1:0] no_roots_q;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign roots_next[i] = even_parts[i*M +: M] == denominators[i*M +: M] && allowed[i] && (i < ROOT_LANES || !last);
    end
  endgenerate

  always @(posedge clk) begin
    no_roots_q <= ~roots_next;
  end

  assign roots = ~no_roots_q;

endmodule

`default_nettype wire
