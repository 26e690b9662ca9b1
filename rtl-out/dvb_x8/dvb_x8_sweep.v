// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Controller of the Chien search's sweep over a frame. `start` is the solver's `done`. From it, this
// module derives the valid and last strobes of each later stage. Each OFFSET is the number of clocks from
// `start` until that stage works on the first beat. "Verdict" is the frame's pass/fail decision.

module dvb_x8_sweep #(
  parameter COUNT_BITS = 4,
  parameter BEATS = 26,
  parameter STORED_BEATS = 26,  // the leading beats, whose errors go to the buffer
  parameter SUMS_OFFSET = 3,
  parameter COUNT_OFFSET = 5,
  parameter ERRORS_OFFSET = 6,
  parameter VERDICT_OFFSET = 6
) (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire [COUNT_BITS-1:0] error_count,
  input  wire uncorrectable,
  output wire sums_last,    // the Chien sums are those of the last beat
  output wire count_first,  // the first beat's roots are being counted
  output wire [COUNT_BITS-1:0] late_error_count,  // with `count_first`
  output wire late_uncorrectable,                 // likewise
  output wire errors_next,   // a clock before `errors_valid`
  output wire errors_valid,
  output wire verdict_valid
);

  wire frame_ends;    // the Chien cells are at the last beat
  wire message_ends;  // or at the last stored beat

  dvb_x8_timer #(.CLOCKS(BEATS)) frame (.clk(clk), .rst(rst), .start(start), .done(frame_ends));

  generate
    if (STORED_BEATS < 1 || STORED_BEATS > BEATS) begin : g_check_beats STORED_BEATS_must_be_1_to_BEATS error (); end
    if (SUMS_OFFSET < 1 || COUNT_OFFSET <= SUMS_OFFSET || VERDICT_OFFSET < COUNT_OFFSET || ERRORS_OFFSET < VERDICT_OFFSET) begin : g_check_offsets each_OFFSET_must_follow_that_of_the_stage_before error (); end

    if (STORED_BEATS < BEATS) begin : g_message
      dvb_x8_timer #(.CLOCKS(STORED_BEATS)) message (.clk(clk), .rst(rst), .start(start), .done(message_ends));
    end else begin : g_codeword
      assign message_ends = frame_ends;
    end
  endgenerate

  // Bit i describes the beat at offset i.
  reg  [ERRORS_OFFSET:1]  stored_q;
  reg  [VERDICT_OFFSET:2] last_q;
  wire [VERDICT_OFFSET:1] last = {last_q, frame_ends};

  always @(posedge clk) begin
    if (rst) begin
      stored_q <= {ERRORS_OFFSET{1'b0}};
      last_q   <= {(VERDICT_OFFSET-1){1'b0}};
    end else begin
      stored_q <= {stored_q[ERRORS_OFFSET-1:1], start || (stored_q[1] && !message_ends)};
      last_q   <= last[VERDICT_OFFSET-1:1];
    end
  end

  dvb_x8_strobe #(.CLOCKS(COUNT_OFFSET)) delay_first (.clk(clk), .rst(rst), .early(start), .late(count_first));

  // A long frame needs no delay: the solver still holds these when the roots arrive.
  dvb_x8_delay #(.WIDTH(COUNT_BITS + 1), .CLOCKS(COUNT_OFFSET < BEATS ? 0 : COUNT_OFFSET - 1)) delay_count (
    .clk(clk), .early({uncorrectable, error_count}), .late({late_uncorrectable, late_error_count})
  );

  assign sums_last     = last[SUMS_OFFSET];
  assign errors_next   = stored_q[ERRORS_OFFSET-1];
  assign errors_valid  = stored_q[ERRORS_OFFSET];
  assign verdict_valid = last[VERDICT_OFFSET];

endmodule

`default_nettype wire
