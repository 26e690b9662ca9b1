// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Controller of the Chien search's sweep over a frame. The search is "paced": its whole pipeline stalls
// with the output, so error values need no memory. It takes a step in each clock with `advance`, which is
// `ready_next` delayed by one clock.
//
// The solver holds its result until the search loads it. While a result is `waiting`, the decoder deasserts
// tready. Each OFFSET is the number of steps from that load until a stage works on the first beat.

module dvb_sweep #(
  parameter BEATS = 204,
  parameter STORED_BEATS = 204,  // the leading beats of a frame that are output
  parameter SUMS_OFFSET = 2,
  parameter OUT_OFFSET = 6
) (
  input  wire clk,
  input  wire rst,
  input  wire solved_next,
  input  wire ready_next,
  output reg  advance,
  output reg  stalled,  // !advance: a copy for control, as `advance` has a high fanout
  output reg  load,  // the search is at its last beat, or idle
  output wire waiting,
  output wire sums_last,    // the Chien sums are those of the last beat
  output wire count_first,  // the roots are those of the first beat
  output wire verdict_next, // the next step outputs the last beat and its pass/fail decision
  output reg  fetch,        // this step reads the buffer
  output wire give,         // this step outputs a stored beat
  output reg  out_valid,
  output wire out_last
);

  generate
    if (STORED_BEATS < 1 || STORED_BEATS > BEATS || BEATS < 3) begin : g_check_beats STORED_BEATS_must_be_1_to_BEATS_and_that_3_or_more error (); end
    if (SUMS_OFFSET < 2 || OUT_OFFSET < SUMS_OFFSET + 2) begin : g_check_offsets each_OFFSET_must_follow_that_of_the_stage_before error (); end
  endgenerate

  // Counts up until its top bit is set, in the second-to-last beat.
  localparam TOP = $clog2(BEATS - 2);
  localparam integer FIRST = (1 << TOP) - (BEATS - 2), LAST_STORED = FIRST + STORED_BEATS - 1;
  localparam [0:0] DROPS_PARITY = STORED_BEATS < BEATS;

  reg [TOP:0] count_q;
  reg         solved_q;   // the solver has a result

  // Bit i describes the beat at offset i.
  reg [OUT_OFFSET-1:1]  stored_q;
  reg [SUMS_OFFSET+1:1] first_q;
  reg [OUT_OFFSET:1]    last_q;

  wire starts = load && solved_q;
  wire message_ends = DROPS_PARITY ? count_q == LAST_STORED[TOP:0] : 1'b0;

  always @(posedge clk) begin
    if (rst) begin
      {advance, stalled, solved_q, load, fetch, out_valid} <= 6'b010100;
      stored_q <= {(OUT_OFFSET-1){1'b0}};
      last_q   <= {OUT_OFFSET{1'b0}};
    end else begin
      advance   <= ready_next;
      stalled   <= !ready_next;
      solved_q  <= solved_next || waiting;
      fetch     <= ready_next && (stalled ? stored_q[OUT_OFFSET-2] : stored_q[OUT_OFFSET-3]);
      if (!stalled) begin
        load     <= load ? !solved_q : count_q[TOP];
        stored_q <= {stored_q[OUT_OFFSET-2:1], load ? solved_q : stored_q[1] && !message_ends};
        last_q   <= {last_q[OUT_OFFSET-1:1], !load && count_q[TOP]};
        // The last beat of a message waits for the pass/fail decision.
        out_valid <= (stored_q[OUT_OFFSET-1] && (!DROPS_PARITY || stored_q[OUT_OFFSET-2])) || verdict_next;
      end
    end
  end

  always @(posedge clk) begin
    if (advance) begin
      count_q <= load ? FIRST[TOP:0] : count_q + 1'b1;
      first_q <= {first_q[SUMS_OFFSET:1], starts};
    end
  end

  assign waiting      = solved_q && (stalled || !load);
  assign sums_last    = last_q[SUMS_OFFSET];
  assign count_first  = first_q[SUMS_OFFSET+1];
  assign verdict_next = last_q[OUT_OFFSET-1];
  assign give         = DROPS_PARITY ? !stalled && stored_q[OUT_OFFSET-1] : advance;
  assign out_last     = last_q[OUT_OFFSET];

endmodule

`default_nettype wire
