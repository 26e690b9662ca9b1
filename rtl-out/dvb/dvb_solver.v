// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// The key-equation solver: the reformulated inversionless Berlekamp-Massey algorithm (RiBM) of
// Sarwate and Shanbhag, "High-speed architectures for Reed-Solomon decoders".
//
// delta starts as the syndromes, with a one at cell PARITY + T. After PARITY iterations its lowest
// T cells hold the high part of locator * syndromes, which serves as the evaluator, and the next
// T + 1 the locator. theta starts at zero, which needs no load path and one cell fewer. With ERRATA,
// the first iterations multiply delta by a factor for each erasure, and theta is a copy of it.
// Where one array cannot keep up, several stand in a row. Each makes its share of the iterations.
// It can start every FOLD * ceil(PARITY / ARRAYS) clocks, and `done` follows `start` by
// FOLD * PARITY + RESULT_REGISTERS.

module dvb_solver #(
  parameter [0:0] ERRATA = 1'b0,  // it takes erasures
  parameter ARRAYS = 1,
  parameter FOLD = 12,  // cells that share a processing element
  parameter GROUP = 3,  // if its multipliers are pipelined: see dvb_gf_dot
  parameter QUEUE_BITS = 1,  // with ERRATA: of an address of the frames inside
  parameter RESULT_REGISTERS = 0,
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter PARITY = 16,
  parameter T = 8,  // the locator's degree
  parameter COUNT_BITS = 4
) (
  input  wire clk,
  input  wire rst,
  input  wire start_next,               // a clock before `start`
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // with `start`
  input  wire bad_frame,                // with `start`: the frame fails whatever its syndromes
  input  wire [PARITY*(M+1)-1:0] erasures,  // with `start`: locators, each below a bit that says it is one
  input  wire [COUNT_BITS-1:0] max_roots,   // with `start`: those of a word at the limit
  output wire done,
  output wire [(T+1)*M-1:0] locator,    // with `done`; the constant term is in the low bits
  output wire [T*M-1:0] evaluator,      // with `done`
  output wire [COUNT_BITS-1:0] error_count,  // after `done`, until the next
  output wire uncorrectable                  // likewise
);

  generate
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end
  endgenerate

  localparam CELLS = (PARITY + T + (ERRATA ? 1 : 0) + FOLD - 1) / FOLD * FOLD;
  localparam EXCESS_BITS = $clog2(PARITY + 1) + 1;
  localparam [M-1:0] ONE = 1;
  localparam [(CELLS+1-PARITY)*M-1:0] LOWEST = 1, SEED = LOWEST << T*M;

  // The state in front of each array, and behind the last.
  wire                    ahead  [0:ARRAYS];  // a clock before `valid`
  wire                    valid  [0:ARRAYS];
  wire [(CELLS+1)*M-1:0]  delta  [0:ARRAYS];
  wire [CELLS*M-1:0]      theta  [0:ARRAYS];
  wire [M-1:0]            gamma  [0:ARRAYS];
  wire [EXCESS_BITS-1:0]  excess [0:ARRAYS];
  wire                    bad    [0:ARRAYS];
  wire [PARITY*(M+1)-1:0] list   [0:ARRAYS];
  wire                    copies [0:ARRAYS];

  assign theta[0]  = 0;
  assign gamma[0]  = ONE;
  assign excess[0] = {EXCESS_BITS{1'b0}};
  assign copies[0] = ERRATA;

  genvar a;
  generate
    for (a = 0; a < ARRAYS; a = a + 1) begin : g_array
      dvb_ribm_array #(
        .M(M), .POLY(POLY), .CELLS(CELLS), .FOLD(FOLD), .GROUP(GROUP), .ITERATIONS((PARITY + a) / ARRAYS),
        .EXCESS_BITS(EXCESS_BITS), .ERRATA(ERRATA), .ENTRIES(PARITY)
      ) array (
        .clk(clk), .rst(rst),
        .start_next(ahead[a]), .start(valid[a]), .delta_in(delta[a]), .theta_in(theta[a]), .gamma_in(gamma[a]),
        .excess_in(excess[a]), .bad_frame_in(bad[a]), .erasures_in(list[a]), .copy_in(copies[a]),
        .done_next(ahead[a+1]), .done(valid[a+1]), .delta_out(delta[a+1]), .theta_out(theta[a+1]), .gamma_out(gamma[a+1]),
        .excess_out(excess[a+1]), .bad_frame_out(bad[a+1]), .erasures_out(list[a+1]), .copy_out(copies[a+1])
      );
    end
  endgenerate

  generate
    if (RESULT_REGISTERS > 1) begin : g_check_registers RESULT_REGISTERS_must_be_0_or_1 error (); end
    if (GROUP > 0 && (ARRAYS > 1 || CELLS - CELLS / FOLD <= 2*T)) begin : g_check_group GROUP_needs_one_array_with_a_deeper_FOLD error (); end
  endgenerate

  assign ahead[0] = start_next;
  assign valid[0] = start;
  assign delta[0] = {SEED, syndrome};
  assign bad[0]   = bad_frame;
  assign list[0]  = erasures;

  wire finished = valid[ARRAYS];
  wire [COUNT_BITS:0] outcome = {excess[ARRAYS][EXCESS_BITS-1] || bad[ARRAYS], excess[ARRAYS][COUNT_BITS:1]};

  dvb_strobe #(.CLOCKS(RESULT_REGISTERS)) delay_done (.clk(clk), .rst(rst), .early(finished), .late(done));
  dvb_delay #(.WIDTH((2*T+1)*M), .CLOCKS(RESULT_REGISTERS)) delay_result (
    .clk(clk), .early(delta[ARRAYS][(2*T+1)*M-1:0]), .late({locator, evaluator})
  );

  // Half of the excess that is left is the number of errors that the word could have had more.
  reg  [COUNT_BITS-1:0] spare_q;
  reg                   uncorrectable_q;
  wire [COUNT_BITS-1:0] limit;

  always @(posedge clk) begin
    if (finished) {uncorrectable_q, spare_q} <= outcome;
  end

  generate
    if (ARRAYS < 1 || ARRAYS > PARITY) begin : g_check_arrays ARRAYS_must_be_1_to_PARITY error (); end
    if (!ERRATA && T != PARITY / 2) begin : g_check_t T_must_be_half_of_PARITY error (); end
    if (T < 1 || T < PARITY / 2 || T > PARITY) begin : g_check_degree T_must_be_half_to_all_of_PARITY error (); end
    if (QUEUE_BITS < 1) begin : g_check_queue QUEUE_BITS_must_be_positive error (); end

    if (ERRATA) begin : g_errata
      wire [COUNT_BITS-1:0] oldest;
      reg  [COUNT_BITS-1:0] limit_q;

      dvb_frame_queue #(.WIDTH(COUNT_BITS), .ADDRESS_BITS(QUEUE_BITS)) bounds (
        .clk(clk), .rst(rst), .push(start), .word(max_roots), .pop(finished), .head(oldest)
      );

      always @(posedge clk) begin
        if (finished) limit_q <= oldest;
      end

      assign limit = limit_q;
    end else begin : g_errors_only
      assign limit = max_roots;
    end
  endgenerate

  assign error_count   = uncorrectable_q ? {COUNT_BITS{1'b0}} : limit - spare_q;
  assign uncorrectable = uncorrectable_q;

endmodule

`default_nettype wire
