// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// A frame is corrected only if the search finds exactly as many roots as the solver expects.
// A repeated root, or one outside a shortened frame, leaves the count short.
// The verdict follows the last beat's roots by 1.

`default_nettype none

module dvb_verdict #(
  parameter LANES = 1,
  parameter COUNT_BITS = 4
) (
  input  wire clk,
  input  wire [LANES-1:0] roots,
  input  wire first,  // follows the first beat's roots by 0
  input  wire [COUNT_BITS-1:0] expected,  // with `first`
  input  wire hopeless,                   // with `first`
  output wire failed,
  output wire [COUNT_BITS-1:0] count
);

  localparam [COUNT_BITS-1:0] ONE = 1;

  wire [COUNT_BITS-1:0] in_beat = roots ? ONE : {COUNT_BITS{1'b0}};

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
