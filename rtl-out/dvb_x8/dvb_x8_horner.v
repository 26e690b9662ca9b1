// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Evaluates a polynomial of TERMS coefficients at a stream of points, by Horner's rule. It is a systolic
// chain of cells, each of which does FOLD steps. It accepts a point every FOLD clocks, and outputs the
// value FOLD * ceil((TERMS - 1) / FOLD) + 2 clocks later.
//
// `load` comes with a polynomial's first point, or in its place if there is none. `coefficients` must then
// be stable for TERMS clocks, because each cell loads its share as that point reaches it.

module dvb_x8_horner #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter TERMS = 2,
  parameter FOLD = 1,
  parameter JUMP_BITS = 4
) (
  input  wire clk,
  input  wire load,
  input  wire [TERMS*M-1:0] coefficients,  // the constant term is in the low bits
  input  wire [JUMP_BITS-1:0] jump,        // the step that adds this term multiplies by `other_point`
  input  wire valid,
  input  wire [M-1:0] point,
  input  wire [M-1:0] other_point,
  output reg  [M-1:0] value
);

  generate
    if (TERMS < 2 || FOLD < 1) begin : g_check TERMS_must_be_2_or_more_and_FOLD_positive error (); end
  endgenerate

  localparam CELLS = (TERMS + FOLD - 2) / FOLD, STEPS = CELLS * FOLD;

  // The coefficients are zero-extended to fill the first cell.
  localparam [STEPS-1:0] TERM_0 = 1;

  reg  [(STEPS+1)*M-1:0] terms;
  wire [STEPS-1:0]       all_jumps = TERM_0 << jump;

  always @* begin
    terms = 0;
    terms[TERMS*M-1:0] = coefficients;
  end

  // Bit i is the input delayed by i clocks.
  reg  [STEPS+1:1]      valid_q;
  reg  [STEPS-FOLD+1:1] load_q;
  wire [STEPS+1:0]      valids = {valid_q, valid};
  wire [STEPS-FOLD+1:0] loads = {load_q, load};
  reg  [M-1:0]          top_q;

  // The sum at the input of each cell, and at the output of the last.
  wire [M-1:0] sums [0:CELLS];

  assign sums[0] = top_q;

  always @(posedge clk) begin
    valid_q <= valids[STEPS:0];
    load_q  <= loads[STEPS-FOLD:0];
    if (load) top_q <= terms[STEPS*M +: M];
    value <= sums[CELLS];
  end

  genvar c;
  generate
    for (c = 0; c < CELLS; c = c + 1) begin : g_cell
      localparam ARRIVAL = c * FOLD, LOWEST = STEPS - ARRIVAL - FOLD;

      reg  [2*M-1:0]    points_q;
      reg  [FOLD*M-1:0] terms_q;
      reg  [FOLD-1:0]   jumps_q;
      wire [2*M-1:0]    points_d;

      if (c == 0) begin : g_first
        assign points_d = {other_point, point};
      end else begin : g_later
        assign points_d = g_cell[c-1].points_q;
      end

      reg [M-1:0] coefficient;
      reg         jumps_next, jumps_now_q;
      integer     step;

      always @* begin
        coefficient = terms_q[(FOLD-1)*M +: M];
        jumps_next  = loads[ARRIVAL] ? all_jumps[LOWEST + FOLD - 1] : jumps_q[FOLD-1];
        for (step = 1; step < FOLD; step = step + 1) begin
          if (valids[ARRIVAL + step + 2]) coefficient = terms_q[(FOLD-1-step)*M +: M];
          if (valids[ARRIVAL + step]) jumps_next = jumps_q[FOLD-1-step];
        end
      end

      always @(posedge clk) begin
        if (FOLD == 1 || valids[ARRIVAL]) points_q <= points_d;
        if (loads[ARRIVAL]) jumps_q <= all_jumps[LOWEST +: FOLD];
        if (loads[ARRIVAL + 1]) terms_q <= terms[LOWEST*M +: FOLD*M];
        jumps_now_q <= jumps_next;
      end

      dvb_x8_horner_cell #(.M(M), .POLY(POLY)) horner (
        .clk(clk), .start(FOLD == 1 || valids[ARRIVAL + 1]), .start_value(sums[c]),
        .point(jumps_now_q ? points_q[M +: M] : points_q[M-1:0]), .coefficient(coefficient), .sum(sums[c+1])
      );
    end
  endgenerate

endmodule

`default_nettype wire
