// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Systematic encoder datapath: appends the check symbols to the message, one beat per clock. `remainder`
// holds the check symbols of the message so far. With a generator polynomial g(x), that is
// message(x) * x^PARITY mod g(x), as in the usual LFSR encoder.
//
// Symbol 0 of the remainder is its highest coefficient, so it lines up with lane 0. The feedback network
// has a register in its middle, so the remainder is the sum of two parts, `rest_q` and `fed_back`.
// Latency: 1 + FEED_LATENCY clocks. It stalls in the clock after `ready_next` is low.

module dvb_x8_divider #(
  parameter M = 8,  // bits per symbol
  parameter POLY = 'h11d,
  parameter LANES = 8,
  parameter LAST_LANES = 4,  // message symbols in the message's last beat
  parameter BEATS = 24,  // beats per message
  parameter PARITY = 16,  // check symbols per codeword
  parameter DEPTH = 1,  // codewords per frame
  parameter LOOPED = 8,  // lanes inside the feedback loop
  parameter FEED_LATENCY = 0,  // latency of the network for the other lanes
  parameter [0:0] DRAINS = 1'b0  // shifting out the check symbols, in whole beats, clears the remainder
) (
  input  wire clk,
  input  wire rst,
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire restart,  // the remainder starts from zero
  input  wire parity,   // a beat of check symbols, after the message
  input  wire mixed,    // the message ends within this beat
  input  wire last,
  input  wire bad_frame,
  output reg  [LANES*M-1:0] coded,
  output reg  coded_valid,
  output reg  coded_last,
  output reg  coded_bad_frame
);

  localparam GROUP = BEATS > 1 ? LANES : LAST_LANES;  // symbols divided in a step
  localparam SPARE = LANES - LAST_LANES;
  localparam CELLS = PARITY * DEPTH;

  generate
    if (LAST_LANES < 1 || SPARE < 0) begin : g_check_lanes LAST_LANES_must_be_1_to_LANES error (); end
    if (LOOPED > GROUP || LOOPED > CELLS) begin : g_check_looped LOOPED_must_not_exceed_the_lanes_or_the_parity error (); end
    if ((LOOPED < GROUP) != (FEED_LATENCY > 0)) begin : g_check_feed FEED_LATENCY_must_be_positive_just_if_a_lane_is_not_LOOPED error (); end
    if (DRAINS && (LOOPED < LANES || SPARE > 0)) begin : g_check_drains DRAINS_needs_whole_beats_with_all_lanes_LOOPED error (); end
  endgenerate

  reg  advance_q;
  wire [GROUP*M-1:0] group;

  generate
    if (SPARE > 0 && BEATS > 1) begin : g_regrouped
      // The division works on groups of LANES symbols, aligned to the end of the message as if it had
      // leading zeros. A beat's upper lanes wait for the next group. At the end of a frame they are zero.
      reg [SPARE*M-1:0] waiting_q;

      always @(posedge clk) begin
        if (rst) begin
          waiting_q <= {(SPARE*M){1'b0}};
        end else if (valid) begin
          waiting_q <= beat[LANES*M-1:LAST_LANES*M];
        end
      end

      assign group = {beat[LAST_LANES*M-1:0], waiting_q};
    end else begin : g_as_it_comes
      assign group = beat[GROUP*M-1:0];
    end
  endgenerate

  // Lanes outside the feedback loop are multiplied in a pipeline ahead of it. All else is delayed to match.
  localparam STAGE = LANES*M + 5;

  wire [CELLS*M-1:0] fed;
  wire [STAGE-1:0]   stage = {beat, restart, parity, mixed, last, bad_frame};
  wire [STAGE-1:0]   late_stage;
  wire [LANES*M-1:0] late_beat;
  wire late_valid, late_restart, late_parity, late_mixed, late_last, late_bad_frame;

  assign {late_beat, late_restart, late_parity, late_mixed, late_last, late_bad_frame} = late_stage;

  generate
    if (LOOPED < GROUP) begin : g_feed
      dvb_x8_feed_net #(
        .POLY(POLY), .INPUTS(GROUP - LOOPED), .OUTPUTS(CELLS), .LATENCY(FEED_LATENCY), .BEATS(BEATS)
      ) feed (.clk(clk), .enable(advance_q), .inputs(group[GROUP*M-1:LOOPED*M]), .outputs(fed));

      reg  [FEED_LATENCY*STAGE-1:0] stages_q;
      reg  [FEED_LATENCY-1:0] valids_q;
      wire [(FEED_LATENCY+1)*STAGE-1:0] stages = {stages_q, stage};
      wire [FEED_LATENCY:0] valids = {valids_q, valid};

      always @(posedge clk) begin
        if (advance_q) stages_q <= stages[FEED_LATENCY*STAGE-1:0];
      end

      always @(posedge clk) begin
        if (rst) begin
          valids_q <= {FEED_LATENCY{1'b0}};
        end else if (advance_q) begin
          valids_q <= valids[FEED_LATENCY-1:0];
        end
      end

      assign late_stage = stages[FEED_LATENCY*STAGE +: STAGE];
      assign late_valid = valids[FEED_LATENCY] && advance_q;
    end else begin : g_no_feed
      assign fed        = 0;
      assign late_stage = stage;
      assign late_valid = valid;
    end
  endgenerate

  reg  [CELLS*M-1:0] rest_q;
  wire [CELLS*M-1:0] remainder;
  wire [CELLS*M-1:0] carried = late_restart ? 0 : remainder;
  wire [LANES*M-1:0] parity_beat;

  generate
    if (LOOPED > 0) begin : g_loop
      wire [LOOPED*M-1:0] late_group;
      wire [LOOPED*M-1:0] quotient = late_group ^ (DRAINS ? remainder[LOOPED*M-1:0] : carried[LOOPED*M-1:0]);
      wire [CELLS*M-1:0]  fed_back;

      if (FEED_LATENCY > 0) begin : g_late
        reg  [FEED_LATENCY*LOOPED*M-1:0] groups_q;
        wire [(FEED_LATENCY+1)*LOOPED*M-1:0] groups = {groups_q, group[LOOPED*M-1:0]};

        always @(posedge clk) begin
          if (advance_q) groups_q <= groups[FEED_LATENCY*LOOPED*M-1:0];
        end

        assign late_group = groups[FEED_LATENCY*LOOPED*M +: LOOPED*M];
      end else begin : g_at_once
        assign late_group = group;
      end

      dvb_x8_feedback_net #(.POLY(POLY), .INPUTS(LOOPED), .OUTPUTS(CELLS), .BEATS(BEATS)) feedback (
        .clk(clk), .enable(late_valid), .clear(late_parity), .inputs(quotient), .outputs(fed_back)
      );

      assign remainder = rest_q ^ fed_back;

      if (DRAINS) begin : g_drains
        assign parity_beat = quotient;  // the beat is zero by then
      end
    end else begin : g_no_loop
      assign remainder = rest_q;
    end

    // The first SPARE check symbols were output in the message's last beat.
    if (!DRAINS && CELLS >= SPARE + LANES) begin : g_whole_beat
      assign parity_beat = remainder[SPARE*M +: LANES*M];
    end else if (!DRAINS && CELLS > SPARE) begin : g_part_of_a_beat
      assign parity_beat = { {((LANES + SPARE - CELLS)*M){1'b0}}, remainder[CELLS*M-1:SPARE*M] };
    end else if (!DRAINS) begin : g_no_beat
      assign parity_beat = 0;
    end
  endgenerate

  wire [CELLS*M-1:0] rest_d = (carried >> LANES*M) ^ fed;

  reg [LANES*M-1:0] beat_q;
  reg mixed_q;

  always @(posedge clk) begin
    if (late_valid) begin
      rest_q          <= rest_d;
      beat_q          <= late_parity ? parity_beat : late_beat;
      mixed_q         <= late_mixed;
      coded_last      <= late_last;
      coded_bad_frame <= late_last && late_bad_frame;
    end
  end

  // The first check symbols fill the message's last beat. They are only known after the register.
  localparam FIRST_JOINED = SPARE > 0 ? LAST_LANES : 0;
  localparam JOINED = SPARE > CELLS ? CELLS : SPARE > 0 ? SPARE : 1;

  always @* begin
    coded = beat_q;
    if (SPARE > 0 && mixed_q) coded[FIRST_JOINED*M +: JOINED*M] = remainder[JOINED*M-1:0];
  end

  always @(posedge clk) begin
    if (rst) begin
      advance_q   <= 1'b0;
      coded_valid <= 1'b0;
    end else begin
      advance_q   <= ready_next;
      coded_valid <= (advance_q && late_valid) || (!advance_q && coded_valid);
    end
  end

endmodule

`default_nettype wire
