// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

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
// ARRAYS arrays form a chain, and each runs its share of the iterations. A frame can start every
// FOLD * ceil(PARITY / ARRAYS) clocks, and `done` follows `start` by FOLD * (PARITY + 1) clocks.

module dvb_x8_solver #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter PARITY = 16,
  parameter T = 8,
  parameter COUNT_BITS = 4,
  parameter ARRAYS = 2,
  parameter FOLD = 3,  // cells that share a processing element
  parameter INVERSE_LATENCY = 2
) (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // valid with `start`
  input  wire bad_frame,                // with `start`: the frame fails whatever its syndromes
  output wire done,
  output wire [(T+1)*M-1:0] locator,    // with `done`; the constant term is in the low bits
  // With `done`: the top 2 * T cells of theta, with the upper half added to the lower. With e errors only
  // cells 2 * (T - e) + 1 to 2 * T - e of those are in use, so no two coefficients overlap.
  output wire [T*M-1:0] evaluator,
  output wire [M-1:0] scale,                 // valid with `done`
  output wire [COUNT_BITS-1:0] spare,        // with `done`: T - e, or T if the frame fails
  output wire [COUNT_BITS-1:0] error_count,  // valid after `done`, until the next `done`
  output reg  uncorrectable                  // likewise
);

  localparam ELEMENTS = (PARITY + FOLD - 1) / FOLD, SLICE = ELEMENTS * M, BITS = FOLD * SLICE;
  localparam SIGN = $clog2(PARITY + 1);
  localparam [M-1:0] ONE = 1;
  localparam [BITS+M-1:0] LOWEST = 1, SEED = LOWEST << PARITY*M;

  generate
    if (T < 2 || T != PARITY / 2) begin : g_check_t T_must_be_half_of_PARITY_and_2_or_more error (); end
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end
    if (ARRAYS < 1 || ARRAYS > PARITY) begin : g_check_arrays ARRAYS_must_be_1_to_PARITY error (); end
  endgenerate

  // The state at the input of each array, and at the output of the last.
  wire             ahead  [0:ARRAYS];  // a clock before the first slice
  wire [SLICE-1:0] delta  [0:ARRAYS];
  wire [SLICE-1:0] theta  [0:ARRAYS];
  wire [M-1:0]     scales [0:ARRAYS];
  wire [SIGN:0]    excess [0:ARRAYS];
  wire             bad    [0:ARRAYS];

  reg [BITS-1:0] slices_q;
  reg            bad_q;

  always @(posedge clk) begin
    slices_q <= slices_q >> SLICE;
    if (start) begin
      slices_q <= SEED[BITS-1:0];
      slices_q[PARITY*M-1:0] <= syndrome;
    end
    bad_q <= bad_frame;
  end

  assign ahead[0]  = start;
  assign delta[0]  = slices_q[SLICE-1:0];
  assign theta[0]  = 0;
  assign scales[0] = {M{1'b0}};
  assign excess[0] = {(SIGN+1){1'b0}};
  assign bad[0]    = bad_q;

  genvar a;
  generate
    for (a = 0; a < ARRAYS; a = a + 1) begin : g_array
      localparam FIRST_STEP = a * PARITY / ARRAYS;

      dvb_x8_epibma_array #(
        .M(M), .POLY(POLY), .PARITY(PARITY), .ELEMENTS(ELEMENTS), .FOLD(FOLD), .FIRST_STEP(FIRST_STEP),
        .ITERATIONS((a + 1) * PARITY / ARRAYS - FIRST_STEP), .INVERSE_LATENCY(INVERSE_LATENCY)
      ) array (
        .clk(clk), .rst(rst),
        .start_next(ahead[a]), .delta_in(delta[a]), .theta_in(theta[a]), .scale_in(scales[a]),
        .excess_in(excess[a]), .bad_frame_in(bad[a]),
        .done_next(ahead[a+1]), .delta_out(delta[a+1]), .theta_out(theta[a+1]), .scale_out(scales[a+1]),
        .excess_out(excess[a+1]), .bad_frame_out(bad[a+1])
      );
    end
  endgenerate

  // Collects the slices until the last one arrives.
  localparam LOW = (PARITY - 2*T + 1) * M;

  reg  [BITS-SLICE-1:M]   early_delta_q;
  reg  [BITS-SLICE-1:LOW] early_theta_q;
  wire [BITS-1:M]         all_delta = {delta[ARRAYS], early_delta_q};
  wire [BITS-1:LOW]       all_theta = {theta[ARRAYS], early_theta_q};
  wire [COUNT_BITS-1:0] half_excess;
  wire                  fails;

  dvb_x8_strobe #(.CLOCKS(FOLD)) delay_done (.clk(clk), .rst(rst), .early(ahead[ARRAYS]), .late(done));
  dvb_x8_delay #(.WIDTH(M + COUNT_BITS + 1), .CLOCKS(FOLD - 1)) delay_outcome (
    .clk(clk), .early({scales[ARRAYS], excess[ARRAYS][COUNT_BITS:1], excess[ARRAYS][SIGN] || bad[ARRAYS]}), .late({scale, half_excess, fails})
  );

  assign locator   = {all_delta[M +: T*M], ONE};
  assign evaluator = all_theta[(PARITY - T)*M +: T*M] ^ {all_theta[LOW +: (T-1)*M], {M{1'b0}}};

  // The final excess / 2 is the number of further errors that could have been corrected.
  reg [COUNT_BITS-1:0] spare_q;

  assign spare = fails ? T[COUNT_BITS-1:0] : half_excess;

  always @(posedge clk) begin
    early_delta_q <= all_delta[BITS-1:SLICE+M];
    early_theta_q <= all_theta[BITS-1:SLICE+LOW];
    if (done) {uncorrectable, spare_q} <= {fails, spare};
  end

  assign error_count = T[COUNT_BITS-1:0] - spare_q;

endmodule

`default_nettype wire
