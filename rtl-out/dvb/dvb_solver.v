// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// The key-equation solver: the reformulated inversionless Berlekamp-Massey algorithm (RiBM) of
// Sarwate and Shanbhag, "High-speed architectures for Reed-Solomon decoders".
//
// delta starts as the syndromes, with a one at cell PARITY + T. After PARITY iterations its lowest
// T cells hold the high part of locator * syndromes, which serves as the evaluator, and the next
// T + 1 the locator. theta starts at zero, which needs no load path and one cell fewer.
// It can start every 192 clocks, and `done` follows `start` by 192.

`default_nettype none

module dvb_solver #(
  parameter M = 8,
  parameter PARITY = 16,
  parameter T = 8,
  parameter COUNT_BITS = 4
) (
  input  wire clk,
  input  wire rst,
  input  wire start_next,               // a clock before `start`
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // with `start`
  input  wire bad,                      // with `start`: the frame fails whatever its syndromes
  output wire done,
  output wire [(T+1)*M-1:0] locator,    // with `done`; the constant term is in the low bits
  output wire [T*M-1:0] evaluator,      // with `done`
  output wire [COUNT_BITS-1:0] error_count,  // after `done`, until the next
  output wire unsolvable                     // likewise: there are more than t errors
);

  localparam ARRAYS = 1;
  localparam CELLS = 24;
  localparam EXCESS_BITS = 6;

  // The state in front of each array, and behind the last.
  wire                   ahead  [0:ARRAYS];  // a clock before `valid`
  wire                   valid  [0:ARRAYS];
  wire [(CELLS+1)*M-1:0] delta  [0:ARRAYS];
  wire [CELLS*M-1:0]     theta  [0:ARRAYS];
  wire [M-1:0]           gamma  [0:ARRAYS];
  wire [EXCESS_BITS-1:0] excess [0:ARRAYS];
  wire                   spoilt [0:ARRAYS];

  localparam [(CELLS+1-PARITY)*M-1:0] SEED = 1;

  assign ahead[0]  = start_next;
  assign valid[0]  = start;
  assign delta[0]  = {SEED << T*M, syndrome};
  assign spoilt[0] = bad;
  assign theta[0]  = {(CELLS*M){1'b0}};
  assign gamma[0]  = 8'h01;
  assign excess[0] = {EXCESS_BITS{1'b0}};

  genvar a;
  generate
    for (a = 0; a < ARRAYS; a = a + 1) begin : g_array
      dvb_ribm_array #(
        .M(M), .CELLS(CELLS), .ITERATIONS((PARITY + a) / ARRAYS), .EXCESS_BITS(EXCESS_BITS)
      ) array (
        .clk(clk), .rst(rst),
        .start_next(ahead[a]), .start(valid[a]), .done_next(ahead[a+1]), .done(valid[a+1]),
        .delta_in(delta[a]), .theta_in(theta[a]), .gamma_in(gamma[a]),
        .excess_in(excess[a]), .bad_in(spoilt[a]),
        .delta_out(delta[a+1]), .theta_out(theta[a+1]), .gamma_out(gamma[a+1]),
        .excess_out(excess[a+1]), .bad_out(spoilt[a+1])
      );
    end
  endgenerate

  // The excess ends at PARITY - 2 * errors, so half of it is what the errors leave of T.
  localparam integer MOST = T;

  wire [COUNT_BITS:0] outcome = {excess[ARRAYS][EXCESS_BITS-1] || spoilt[ARRAYS], excess[ARRAYS][COUNT_BITS:1]};
  reg  [COUNT_BITS-1:0] spare_q;
  reg                   unsolvable_q;

  always @(posedge clk) begin
    if (valid[ARRAYS]) {unsolvable_q, spare_q} <= outcome;
  end

  wire [(2*T+1)*M-1:0] result = delta[ARRAYS][(2*T+1)*M-1:0];
  assign done = valid[ARRAYS];

  assign {locator, evaluator} = result;
  assign error_count = unsolvable_q ? {COUNT_BITS{1'b0}} : MOST[COUNT_BITS-1:0] - spare_q;
  assign unsolvable  = unsolvable_q;

endmodule

`default_nettype wire
