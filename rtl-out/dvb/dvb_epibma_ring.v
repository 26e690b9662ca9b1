// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Datapath of the folded ePIBMA solver for one codeword. Its cells form a ring. In each clock, or "slot",
// the processing elements update the lowest ELEMENTS cells, the other cells shift down, and the results
// enter at the top.
//
// After T + length iterations the error locator is final, or the codeword is uncorrectable. The remaining
// iterations are "holding": they shift theta down instead of delta, and test the remaining syndromes. This
// multiplies the locator by a power of x and divides theta by the same power. No root or error value
// changes, and both polynomials end in fixed cells. One extra "scaling" iteration moves the locator into
// theta and adds scale * theta to delta. At a root of the locator, that sum equals scale * theta.

module dvb_epibma_ring #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter PARITY = 16,
  parameter ELEMENTS = 2,
  parameter FOLD = 8,
  parameter GROUP = 3,  // see dvb_gf_dot
  parameter INVERSE_LATENCY = 1  // also the number of `fetch_slot`
) (
  input  wire clk,
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,
  input  wire bad_frame,
  // See dvb_epibma_steps.
  input  wire running,
  input  wire second_slot,
  input  wire fetch_slot,
  input  wire quotient_slot,
  input  wire last_slot,
  input  wire [ELEMENTS-1:0] marked,
  input  wire scaling_next,
  input  wire scaling,
  output wire [(PARITY/2+1)*M-1:0] locator,
  output wire [(PARITY/2+1)*M-1:0] evaluator,
  output reg  [$clog2(PARITY/2 + 1)-1:0] length,
  output reg  uncorrectable
);

  localparam integer T = PARITY / 2;
  localparam COUNT_BITS = $clog2(T + 1), SLICE = ELEMENTS * M, BITS = FOLD * SLICE;
  localparam [M-1:0] ONE = 1;
  localparam [BITS+M-1:0] LOWEST = 1, SEED = LOWEST << PARITY*M;

  generate
    if (T < 2) begin : g_check_parity PARITY_must_be_4_or_more error (); end
  endgenerate

  reg [BITS-1:0] delta_q, theta_q;

  assign locator   = theta_q[PARITY % 2 * M +: (T+1)*M];
  assign evaluator = delta_q[PARITY % 2 * M +: (T+1)*M];

  // Iteration 0 always swaps. With a zero discrepancy that gives scale = 0, which has no effect.
  reg swap_q, holding_q;
  reg seed_q;  // in iteration 0: delta's initial 1 is above the top cell

  // The next discrepancy is multiplied by the scale while it still shifts down to cell 0. An idle solver
  // keeps the quotient at zero, ready for iteration 0.
  reg  [M-1:0]   scale_q;
  reg  [M*M-1:0] quotient_matrix_q;
  wire [M-1:0]   inverse, quotient;
  wire [M*M-1:0] quotient_matrix_d;

  dvb_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
    .clk(clk), .enable(running), .x(delta_q[M-1:0]), .inverse(inverse)
  );
  dvb_gf_serial_product #(.M(M), .POLY(POLY), .STEPS(FOLD - 3 - INVERSE_LATENCY)) divide (
    .clk(clk), .load(fetch_slot), .a(scale_q), .b(scaling_next ? ONE : delta_q[(FOLD - INVERSE_LATENCY)*SLICE +: M]), .product(quotient)
  );
  dvb_gf_matrix #(.M(M), .POLY(POLY)) expand_quotient (.a(quotient), .matrix(quotient_matrix_d));

  wire [SLICE-1:0]    delta_next, theta_next;
  reg  [ELEMENTS-1:0] strays_q;  // the syndrome in the marked cell was not zero

  genvar e;
  generate
    for (e = 0; e < ELEMENTS; e = e + 1) begin : g_element
      wire at_top = e == ELEMENTS - 1 && last_slot;
      wire [M-1:0] above = delta_q[(e+1)*M +: M];
      wire [M-1:0] addend = holding_q ? delta_q[e*M +: M] : !at_top ? above : seed_q ? ONE : {M{1'b0}};
      wire [M-1:0] kept = holding_q ? theta_q[(e+1)*M +: M] : theta_q[e*M +: M];
      wire [M-1:0] correction;

      // The multiplier is a slot ahead of the adder.
      dvb_gf_dot #(.M(M), .GROUP(GROUP)) correct (
        .clk(clk), .matrices(quotient_matrix_q), .b(theta_q[SLICE + e*M +: M]), .load(1'b0), .value({M{1'b0}}), .sum(correction)
      );

      assign delta_next[e*M +: M] = addend ^ correction;
      assign theta_next[e*M +: M] = marked[e] || (at_top && holding_q) ? {M{1'b0}} : swap_q ? addend : kept;

      always @(posedge clk) begin
        strays_q[e] <= marked[e] && |above;
      end
    end
  endgenerate

  always @(posedge clk) begin
    if (running) begin
      delta_q <= {delta_next, delta_q[BITS-1:SLICE]};
      theta_q <= {theta_next, theta_q[BITS-1:SLICE]};
      if (start) begin
        delta_q <= SEED[BITS-1:0];
        delta_q[PARITY*M-1:0] <= syndrome;
        // Not needed for the result, but it keeps synthesis from mapping theta to LUT shift registers.
        theta_q[BITS-SLICE-1:0] <= 0;
      end
    end
    if (fetch_slot && swap_q) scale_q <= inverse;
    if (quotient_slot) quotient_matrix_q <= quotient_matrix_d;
  end

  reg [COUNT_BITS-1:0] slack_q;    // iterations so far - length, up to T
  reg                  coming_q;   // in the last slot: the next discrepancy is not zero
  reg                  present_q;  // in the second slot: the current one is not zero
  reg                  may_grow_q, final_q;
  reg                  testing_q;  // the previous clock was holding
  reg                  counts_q;   // in the third slot: this iteration is not holding
  reg                  grows_q;    // likewise: it changes the length

  always @(posedge clk) begin
    coming_q   <= |delta_q[2*SLICE +: M];
    present_q  <= |delta_q[M-1:0];
    may_grow_q <= length <= slack_q;
    final_q    <= slack_q == T[COUNT_BITS-1:0];
    testing_q  <= holding_q && running && !start;
    counts_q   <= second_slot && !holding_q;
    grows_q    <= second_slot && !holding_q && swap_q && present_q;
    if (last_slot) begin
      swap_q    <= start || scaling || (coming_q && may_grow_q && !final_q);
      holding_q <= !start && (scaling || final_q);
      seed_q    <= start && ELEMENTS * FOLD == PARITY;
    end
    if (start) begin
      {length, slack_q} <= {(2*COUNT_BITS){1'b0}};
    end else begin
      if (counts_q) slack_q <= grows_q ? length : slack_q + 1'b1;
      if (grows_q) length <= slack_q + 1'b1;
    end
    uncorrectable <= start ? bad_frame : uncorrectable || (testing_q && (|strays_q || (second_slot && present_q && !scaling)));
  end

endmodule

`default_nettype wire
