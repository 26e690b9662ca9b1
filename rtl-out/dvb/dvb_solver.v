// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Key-equation solver: the Berlekamp-Massey algorithm in the ePIBMA layout of Wu, "New scalable decoder
// architectures for Reed-Solomon codes". This form divides once per iteration, so updating a cell takes
// one multiplier. Cell c holds one coefficient each of the polynomials delta and theta.
//
// delta starts as the syndromes, with a 1 in cell PARITY. delta[0] is the discrepancy. Iteration i does:
//
//   theta[PARITY-1-i] = 0
//   delta[c] = delta[c+1] + discrepancy * scale * theta[c]
//   if the locator grows: theta[c] = the old delta[c+1], and scale = 1 / discrepancy
//
// scale starts at zero. As the syndromes shift out of delta, the error locator shifts down into their place.
//
// Each of the WORDS codewords has its own folded array (`ring`), and their symbols are interleaved on
// every port. `done_next` follows `start` by FOLD * (PARITY + 1) clocks. The results are valid from the
// next clock until the next `start`.

module dvb_solver #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter PARITY = 16,
  parameter T = 8,
  parameter COUNT_BITS = 4,
  parameter WORDS = 1,
  parameter FOLD = 8,  // cells that share a processing element
  parameter GROUP = 3,  // see dvb_gf_dot
  parameter INVERSE_LATENCY = 1
) (
  input  wire clk,
  input  wire rst,
  input  wire start_next,  // a clock before `start`
  input  wire start,
  input  wire [PARITY*WORDS*M-1:0] syndrome,  // valid with `start`
  input  wire bad_frame,                      // with `start`: the frame fails whatever its syndromes
  output wire done_next,
  output wire [(T+1)*WORDS*M-1:0] locator,    // the constant terms are in the low bits
  output wire [(T+1)*WORDS*M-1:0] evaluator,
  output wire [WORDS*COUNT_BITS-1:0] error_count,
  output wire [WORDS-1:0] uncorrectable
);

  localparam ELEMENTS = (PARITY + FOLD - 1) / FOLD;

  wire running, second_slot, fetch_slot, quotient_slot, last_slot, scaling_next, scaling;
  wire [ELEMENTS-1:0] marked;

  dvb_epibma_steps #(.PARITY(PARITY), .ELEMENTS(ELEMENTS), .FOLD(FOLD), .FETCH_SLOT(INVERSE_LATENCY)) steps (
    .clk(clk), .rst(rst), .start_next(start_next),
    .running(running), .second_slot(second_slot), .fetch_slot(fetch_slot),
    .quotient_slot(quotient_slot), .last_slot(last_slot), .marked(marked),
    .scaling_next(scaling_next), .scaling(scaling), .done_next(done_next)
  );

  genvar w, i;
  generate
    if (T != PARITY / 2) begin : g_check_t T_must_be_half_of_PARITY error (); end
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end

    for (w = 0; w < WORDS; w = w + 1) begin : g_word
      wire [PARITY*M-1:0] own_syndrome;
      wire [(T+1)*M-1:0]  own_locator, own_evaluator;

      for (i = 0; i < PARITY; i = i + 1) begin : g_syndrome
        assign own_syndrome[i*M +: M] = syndrome[(i*WORDS + w)*M +: M];
      end
      for (i = 0; i <= T; i = i + 1) begin : g_coefficient
        assign locator[(i*WORDS + w)*M +: M]   = own_locator[i*M +: M];
        assign evaluator[(i*WORDS + w)*M +: M] = own_evaluator[i*M +: M];
      end

      dvb_epibma_ring #(
        .M(M), .POLY(POLY), .PARITY(PARITY), .ELEMENTS(ELEMENTS), .FOLD(FOLD), .GROUP(GROUP),
        .INVERSE_LATENCY(INVERSE_LATENCY)
      ) ring (
        .clk(clk), .start(start), .syndrome(own_syndrome), .bad_frame(bad_frame),
        .running(running), .second_slot(second_slot), .fetch_slot(fetch_slot),
        .quotient_slot(quotient_slot), .last_slot(last_slot), .marked(marked),
        .scaling_next(scaling_next), .scaling(scaling),
        .locator(own_locator), .evaluator(own_evaluator),
        .length(error_count[w*COUNT_BITS +: COUNT_BITS]), .uncorrectable(uncorrectable[w])
      );
    end
  endgenerate

endmodule

`default_nettype wire
