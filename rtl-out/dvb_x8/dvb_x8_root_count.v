// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Counts the Chien search's roots in each beat, and assigns the frames round-robin to WAYS root lists. The
// outputs follow the roots by TALLY_STAGES + 1 clocks.

module dvb_x8_root_count #(
  parameter LANES = 8,
  parameter WAYS = 1,
  parameter BEAT_BITS = 5,
  parameter COUNT_BITS = 4,
  parameter TALLY_STAGES = 1,  // see dvb_x8_tally
  parameter TALLY_FIRST = 8,
  parameter TALLY_GROUP = 4
) (
  input  wire clk,
  input  wire rst,
  input  wire solved,
  output wire [WAYS-1:0] starts,  // with `solved`
  input  wire [LANES-1:0] flags,  // the lanes that have a root
  // These three inputs are aligned with the outputs.
  input  wire first_next,  // a clock before the first beat
  input  wire wanted,      // the beat will be output
  input  wire last,
  output reg  has_roots,
  output wire [WAYS-1:0] push,
  output wire [WAYS-1:0] searched,
  output wire [LANES-1:0] roots,
  output reg  [COUNT_BITS-1:0] count,
  output reg  [BEAT_BITS-1:0] beat
);

  wire [COUNT_BITS-1:0] in_beat;

  generate
    if (TALLY_FIRST < 2 || TALLY_GROUP < 2) begin : g_check_tally TALLY_groups_must_be_at_least_2 error (); end

    if (LANES > 1 || TALLY_STAGES > 0) begin : g_tally
      dvb_x8_tally #(
        .FLAGS(LANES), .FIRST_GROUP(TALLY_FIRST), .GROUP(TALLY_GROUP), .STAGES(TALLY_STAGES), .SUM_BITS(COUNT_BITS)
      ) tally (.clk(clk), .flags(flags), .total(in_beat));
    end else begin : g_one_flag
      localparam [COUNT_BITS-1:0] ONE = 1;

      assign in_beat = flags ? ONE : {COUNT_BITS{1'b0}};
    end
  endgenerate

  dvb_x8_delay #(.WIDTH(LANES), .CLOCKS(TALLY_STAGES + 1)) delay_roots (.clk(clk), .early(flags), .late(roots));

  localparam [WAYS-1:0] FIRST = 1;

  reg [WAYS-1:0] solver_turn_q, turn_q;

  always @(posedge clk) begin
    if (rst) begin
      {solver_turn_q, turn_q} <= {FIRST, FIRST};
    end else begin
      if (solved) solver_turn_q <= (solver_turn_q << 1) | (solver_turn_q >> (WAYS - 1));
      if (last) turn_q <= (turn_q << 1) | (turn_q >> (WAYS - 1));
    end
  end

  always @(posedge clk) begin
    has_roots <= |in_beat;
    count     <= in_beat;
    beat      <= first_next ? {BEAT_BITS{1'b0}} : beat + 1'b1;
  end

  assign starts   = solved ? solver_turn_q : {WAYS{1'b0}};
  assign push     = wanted && has_roots ? turn_q : {WAYS{1'b0}};
  assign searched = last ? turn_q : {WAYS{1'b0}};

endmodule

`default_nettype wire
