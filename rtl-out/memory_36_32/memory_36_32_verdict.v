// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Makes the pass/fail decision (the "verdict") for each frame. A frame passes only if the Chien search
// finds exactly as many roots as the solver expects. A repeated root, or one outside a shortened frame,
// makes the count too low.
// `failed` follows the last beat's roots by TALLY_STAGES clocks, and by one more if REGISTERED.

module memory_36_32_verdict #(
  parameter LANES = 36,
  parameter COUNT_BITS = 2,
  parameter TALLY_STAGES = 3,  // see memory_36_32_tally
  parameter TALLY_FIRST = 8,
  parameter TALLY_GROUP = 4,
  parameter [0:0] REGISTERED = 1'b1
) (
  input  wire clk,
  input  wire [LANES-1:0] flags,  // the lanes that have a root
  input  wire first,              // TALLY_STAGES clocks after the first beat's flags
  input  wire [COUNT_BITS-1:0] error_count,  // with `first`
  input  wire uncorrectable,                 // likewise
  output wire [COUNT_BITS-1:0] count,
  output wire failed
);

  wire [COUNT_BITS-1:0] in_beat;

  generate
    if (TALLY_FIRST < 2 || TALLY_GROUP < 2) begin : g_check_tally TALLY_groups_must_be_at_least_2 error (); end

    if (LANES > 1 || TALLY_STAGES > 0) begin : g_tally
      memory_36_32_tally #(
        .FLAGS(LANES), .FIRST_GROUP(TALLY_FIRST), .GROUP(TALLY_GROUP), .STAGES(TALLY_STAGES), .SUM_BITS(COUNT_BITS)
      ) tally (.clk(clk), .flags(flags), .total(in_beat));
    end else begin : g_one_flag
      localparam [COUNT_BITS-1:0] ONE = 1;

      assign in_beat = flags ? ONE : {COUNT_BITS{1'b0}};
    end
  endgenerate

  // The count cannot wrap unless the frame is uncorrectable: its locator has at most t roots.
  reg  [COUNT_BITS-1:0] found_q, wanted_q;
  reg                   uncorrectable_q;
  wire [COUNT_BITS-1:0] found_d = first ? in_beat : found_q + in_beat;
  wire [COUNT_BITS-1:0] wanted_d = first ? error_count : wanted_q;
  wire                  uncorrectable_d = first ? uncorrectable : uncorrectable_q;

  always @(posedge clk) begin
    found_q         <= found_d;
    wanted_q        <= wanted_d;
    uncorrectable_q <= uncorrectable_d;
  end

  assign failed = REGISTERED ? uncorrectable_q || found_q != wanted_q : uncorrectable_d || found_d != wanted_d;
  assign count  = REGISTERED ? wanted_q : wanted_d;

endmodule

`default_nettype wire
