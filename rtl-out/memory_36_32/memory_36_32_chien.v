// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Chien search: evaluates the error locator and the error evaluator at each position of the frame, one
// beat per clock.
//
// Each term of the two polynomials has a register, and a network sums the terms for each lane. STEPS
// includes the power of x that Forney's formula needs, and a common factor that makes the constants sparse.
// The first beat's sums follow `load` by NETWORK_LATENCY + 1 clocks, and its roots by one more.

module memory_36_32_chien #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter LANES = 36,
  parameter ROOT_LANES = 36,  // lanes of the last beat that have a locator
  parameter BEATS = 1,
  parameter T = 2,
  parameter NETWORK_LATENCY = 1,
  // What each term is multiplied by between beats: the locator's, then the evaluator's.
  parameter [(2*T+1)*M-1:0] STEPS = {
    8'h01,  // 4: alpha^0
    8'h56,  // 3: alpha^219
    8'h25,  // 2: alpha^36
    8'h01,  // 1: alpha^0
    8'h56   // 0: alpha^219
  }
) (
  input  wire clk,
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
  input  wire [T*M-1:0] evaluator,
  input  wire last,                 // with the sums of the last beat
  input  wire [LANES-1:0] allowed,  // likewise: the lanes in which a root counts
  output wire [LANES*M-1:0] numerators,
  output wire [LANES-1:0] roots
);

  localparam CELLS = 2*T + 1;

  wire [CELLS*M-1:0] terms;

  memory_36_32_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(CELLS), .STEP(STEPS)) stepper (
    .clk(clk), .enable(1'b1), .load(load), .coefficient({evaluator, locator}), .term(terms)
  );

  // The locator is zero where its even part equals its odd part.
  wire [LANES*M-1:0] even_parts;

  // The solver has already done Forney's division, so the locator is not split into even and odd parts.
  localparam SUMS = 2;

  wire [SUMS*LANES*M-1:0] sums;
  wire [LANES*M-1:0] denominators = 0;
  wire [LANES-1:0] roots_next;

  assign {numerators, even_parts} = sums;

  memory_36_32_chien_net #(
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
