// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// A frame is corrected only if the search finds exactly as many roots as the solver expects.
// A repeated root, or one outside a shortened frame, leaves the count short.
// The verdict follows the last beat's roots by 2.

`default_nettype none

module dvb_x8_verdict #(
  parameter LANES = 8,
  parameter COUNT_BITS = 4
) (
  input  wire clk,
  input  wire [LANES-1:0] roots,
  input  wire first,  // follows the first beat's roots by 1
  input  wire [COUNT_BITS-1:0] expected,  // with `first`
  input  wire hopeless,                   // with `first`
  output wire failed,
  output wire [COUNT_BITS-1:0] count
);

  wire [COUNT_BITS-1:0] sums1;
  dvb_x8_tally #(.INPUTS(8), .INPUT_BITS(1), .GROUP(8), .SUM_BITS(COUNT_BITS)) tally1 (
    .clk(clk), .numbers(roots), .sums(sums1)
  );

  wire [COUNT_BITS-1:0] in_beat = sums1;

  // The count cannot wrap in a frame that is not hopeless: its locator has at most t roots.
  reg  [COUNT_BITS-1:0] found_q, wanted_q;
  reg                   hopeless_q;
  wire [COUNT_BITS-1:0] found_d = first ? in_beat : found_q + in_beat;
  wire [COUNT_BITS-1:0] wanted_d = first ? expected : wanted_q;
  wire                  hopeless_d = first ? hopeless : hopeless_q;

  always @(posedge clk) begin
    found_q    <= found_d;
    wanted_q   <= wanted_d;
    hopeless_q <= hopeless_d;
  end

  assign failed = hopeless_q || found_q != wanted_q;
  assign count  = wanted_q;

endmodule

`default_nettype wire
