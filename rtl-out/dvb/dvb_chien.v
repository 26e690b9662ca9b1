// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// The Chien search: the locator and the evaluator at each position of the frame, a beat a clock.
//
// A cell holds each term of the two polynomials, and a network sums them for each lane. The steps
// include the power of x that Forney's formula needs, and a common factor that makes them sparse.
// The first beat's sums follow `load` by NETWORK_LATENCY + 1 clocks, and its roots by one more.

module dvb_chien #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter LANES = 1,
  parameter ROOT_LANES = 1,  // of the last beat, those that have a locator
  parameter BEATS = 204,
  parameter T = 8,
  parameter NETWORK_LATENCY = 1,
  // What each term is multiplied by between beats: the locator's, then the evaluator's.
  parameter [(2*T+1)*M-1:0] STEPS = {
    8'h5a,  // 16: alpha^19
    8'h2d,  // 15: alpha^18
    8'h98,  // 14: alpha^17
    8'h4c,  // 13: alpha^16
    8'h26,  // 12: alpha^15
    8'h13,  // 11: alpha^14
    8'h87,  // 10: alpha^13
    8'hcd,  // 9: alpha^12
    8'h10,  // 8: alpha^4
    8'h08,  // 7: alpha^3
    8'h04,  // 6: alpha^2
    8'h02,  // 5: alpha^1
    8'h01,  // 4: alpha^0
    8'h8e,  // 3: alpha^254
    8'h47,  // 2: alpha^253
    8'had,  // 1: alpha^252
    8'hd8   // 0: alpha^251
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

  dvb_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(CELLS), .STEP(STEPS)) stepper (
    .clk(clk), .load(load), .coefficient({evaluator, locator}), .term(terms)
  );

  // The locator is zero where its even part equals its odd part.
  wire [LANES*M-1:0] even_parts;

  localparam SUMS = 3;

  wire [SUMS*LANES*M-1:0] sums;

  assign {numerators, denominators, even_parts} = sums;

  dvb_chien_net #(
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
