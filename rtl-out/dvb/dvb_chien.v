// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Chien search: evaluates the error locator and the error evaluator at each position of the frame, one
// beat per enabled clock. The symbols of WORDS codewords are interleaved on every port.
//
// Each term of the two polynomials has a register, and a network sums the terms for each lane. STEPS
// includes the power of x that the error values need. The first beat's sums follow `load` by
// NETWORK_LATENCY + 1 enabled clocks, and its roots by one more.

module dvb_chien #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter LANES = 1,  // of one codeword
  parameter ROOT_LANES = 1,  // lanes of the last beat that have a locator
  parameter WORDS = 1,
  parameter T = 8,
  parameter NETWORK_LATENCY = 1,
  // What each term is multiplied by between beats: the locator's, then the evaluator's.
  parameter [(2*T+2)*WORDS*M-1:0] STEPS = {
    8'h01,  // 17: alpha^0
    8'h8e,  // 16: alpha^254
    8'h47,  // 15: alpha^253
    8'had,  // 14: alpha^252
    8'hd8,  // 13: alpha^251
    8'h6c,  // 12: alpha^250
    8'h36,  // 11: alpha^249
    8'h1b,  // 10: alpha^248
    8'h83,  // 9: alpha^247
    8'h02,  // 8: alpha^1
    8'h01,  // 7: alpha^0
    8'h8e,  // 6: alpha^254
    8'h47,  // 5: alpha^253
    8'had,  // 4: alpha^252
    8'hd8,  // 3: alpha^251
    8'h6c,  // 2: alpha^250
    8'h36,  // 1: alpha^249
    8'h1b   // 0: alpha^248
  }
) (
  input  wire clk,
  input  wire enable,
  input  wire load,
  input  wire [(T+1)*WORDS*M-1:0] locator,
  input  wire [(T+1)*WORDS*M-1:0] evaluator,
  input  wire last,  // with the sums of the last beat
  output wire [LANES*WORDS*M-1:0] odd_parts,  // of the locator: x times its derivative
  output wire [LANES*WORDS*M-1:0] values,     // of the evaluator
  output wire [LANES*WORDS-1:0] roots
);

  localparam CELLS = (2*T + 2) * WORDS, PLACES = LANES * WORDS;

  wire [CELLS*M-1:0]  terms;
  wire [PLACES*M-1:0] even_parts;

  dvb_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(CELLS), .STEP(STEPS)) stepper (
    .clk(clk), .enable(enable), .load(load), .coefficient({evaluator, locator}), .term(terms)
  );
  dvb_chien_net #(.POLY(POLY), .INPUTS(CELLS), .OUTPUTS(3 * PLACES), .LATENCY(NETWORK_LATENCY)) network (
    .clk(clk), .enable(enable), .inputs(terms), .outputs({values, odd_parts, even_parts})
  );

  // The locator is zero where its even part equals its odd part. That is stored inverted, as it clears
  // the flip-flops of the error values.
  reg [PLACES-1:0] no_roots_q;

  integer place;

  always @(posedge clk) begin
    for (place = 0; place < PLACES; place = place + 1)
      if (enable) no_roots_q[place] <= even_parts[place*M +: M] != odd_parts[place*M +: M] || (last && place >= ROOT_LANES * WORDS);
  end

  assign roots = ~no_roots_q;

endmodule

`default_nettype wire
