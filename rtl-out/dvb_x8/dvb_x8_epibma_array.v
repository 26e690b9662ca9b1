// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// One ePIBMA array in the solver's chain. It runs ITERATIONS iterations, starting with number FIRST_STEP.
//
// The array is folded: the cells pass through the processing elements in FOLD slices, the lowest first, so
// an iteration takes FOLD clocks. delta and theta are also input and output one slice per clock, from the
// clock after `start_next` and `done_next` respectively. The other ports are valid with the first slice.

module dvb_x8_epibma_array #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter PARITY = 16,
  parameter ELEMENTS = 6,
  parameter FOLD = 3,
  parameter FIRST_STEP = 0,
  parameter ITERATIONS = 8,
  parameter INVERSE_LATENCY = 2
) (
  input  wire clk,
  input  wire rst,
  input  wire start_next,
  input  wire [ELEMENTS*M-1:0] delta_in,
  input  wire [ELEMENTS*M-1:0] theta_in,
  input  wire [M-1:0] scale_in,
  // excess = iterations so far - 2 * locator length. If it is not negative, a nonzero discrepancy makes
  // the locator grow.
  input  wire [$clog2(PARITY + 1):0] excess_in,
  input  wire bad_frame_in,
  output wire done_next,
  output wire [ELEMENTS*M-1:0] delta_out,
  output wire [ELEMENTS*M-1:0] theta_out,
  output wire [M-1:0] scale_out,
  output wire [$clog2(PARITY + 1):0] excess_out,
  output reg  bad_frame_out
);

  localparam SLICE = ELEMENTS * M, SIGN = $clog2(PARITY + 1);
  localparam [ITERATIONS-1:0] FIRST = 1;
  localparam [M-1:0] ONE = 1;

  generate
    if (FOLD < 3 || FOLD <= INVERSE_LATENCY) begin : g_check_fold FOLD_must_be_3_or_more_and_exceed_INVERSE_LATENCY error (); end
    if (ELEMENTS * FOLD < PARITY) begin : g_check_cells ELEMENTS_times_FOLD_must_reach_PARITY error (); end
    if (ITERATIONS < 1 || FIRST_STEP + ITERATIONS > PARITY) begin : g_check_steps ITERATIONS_must_end_by_PARITY error (); end
  endgenerate

  reg [2*FOLD-2:0]     slice_q;      // bit s: an iteration's first slice entered s clocks ago
  reg [ITERATIONS-1:0] iteration_q;  // one-hot; iteration 0 reads the inputs

  wire turn = slice_q[FOLD-1];
  wire taking = iteration_q[0] || ITERATIONS == 1;

  assign done_next = turn && iteration_q[ITERATIONS-1];

  always @(posedge clk) begin
    if (rst) begin
      slice_q <= {(2*FOLD-1){1'b0}};
    end else begin
      slice_q <= {slice_q[2*FOLD-3:0], start_next || (turn && !iteration_q[ITERATIONS-1])};
    end
  end

  always @(posedge clk) begin
    if (start_next || turn) iteration_q <= start_next ? FIRST : iteration_q << 1;
  end

  // The slices on their way to the processing elements. The newest is on top.
  reg  [(FOLD-1)*SLICE-1:M] delta_q;  // the update of cell c reads delta[c+1]
  reg  [(FOLD-1)*SLICE-1:0] theta_q;
  wire [SLICE-1:0] delta_entering = taking ? delta_in : delta_out;
  wire [SLICE-1:0] theta_entering;

  // While the slices shift down, the first one's discrepancy gives quotient = discrepancy * scale.
  reg  [M*M-1:0] discrepancy_matrix_q, quotient_matrix_q;
  reg  [M-1:0]   scale_q;
  reg  [SIGN:0]  excess_q;
  reg            swap_q;
  wire [M*M-1:0] discrepancy_matrix_d, quotient_matrix_d;
  wire [M-1:0]   discrepancy = discrepancy_matrix_q[M-1:0];
  wire [M-1:0]   quotient, inverse;

  dvb_x8_gf_matrix #(.M(M), .POLY(POLY)) expand_discrepancy (.a(delta_entering[M-1:0]), .matrix(discrepancy_matrix_d));
  dvb_x8_gf_mul #(.M(M)) divide (.matrix(discrepancy_matrix_q), .b(scale_q), .product(quotient));
  dvb_x8_gf_matrix #(.M(M), .POLY(POLY)) expand_quotient (.a(quotient), .matrix(quotient_matrix_d));
  dvb_x8_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
    .clk(clk), .enable(1'b1), .x(discrepancy), .inverse(inverse)
  );

  assign scale_out  = swap_q ? inverse : scale_q;
  assign excess_out = swap_q ? ~excess_q : excess_q + 1'b1;

  always @(posedge clk) begin
    delta_q <= {delta_entering, delta_q[(FOLD-1)*SLICE-1:SLICE+M]};
    theta_q <= {theta_entering, theta_q[(FOLD-1)*SLICE-1:SLICE]};
    if (slice_q[0]) begin
      discrepancy_matrix_q <= discrepancy_matrix_d;
      scale_q              <= taking ? scale_in : scale_out;
      excess_q             <= taking ? excess_in : excess_out;
      if (taking) bad_frame_out <= bad_frame_in;
    end
    if (slice_q[FOLD-2]) begin
      quotient_matrix_q <= quotient_matrix_d;
      swap_q            <= |discrepancy && !excess_q[SIGN];
    end
  end

  // Above the last slice is a 0. In iteration 0 it is delta's initial 1, if that did not fit in the cells.
  wire seeded;
  wire [M-1:0] above_slice = !slice_q[2*FOLD-2] ? delta_q[SLICE +: M] : seeded ? ONE : {M{1'b0}};

  dvb_x8_strobe #(.CLOCKS(2*FOLD - 1)) delay_seed (
    .clk(clk), .rst(rst), .early(start_next && FIRST_STEP == 0 && ELEMENTS * FOLD == PARITY), .late(seeded)
  );

  genvar e, i;
  generate
    for (e = 0; e < ELEMENTS; e = e + 1) begin : g_element
      wire [ITERATIONS-1:0] clears;

      for (i = 0; i < ITERATIONS; i = i + 1) begin : g_iteration
        localparam CLEARED = PARITY - 1 - FIRST_STEP - i;

        assign clears[i] = CLEARED % ELEMENTS == e && iteration_q[i] && slice_q[CLEARED / ELEMENTS];
      end

      assign theta_entering[e*M +: M] = |clears ? {M{1'b0}} : taking ? theta_in[e*M +: M] : theta_out[e*M +: M];

      dvb_x8_epibma_element #(.M(M)) element (
        .clk(clk), .quotient_matrix(quotient_matrix_q), .swap(swap_q),
        .delta_above(e < ELEMENTS - 1 ? delta_q[(e+1)*M +: M] : above_slice), .theta(theta_q[e*M +: M]),
        .delta_next(delta_out[e*M +: M]), .theta_next(theta_out[e*M +: M])
      );
    end
  endgenerate

endmodule

`default_nettype wire
