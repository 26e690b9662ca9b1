// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// Decoder for RS(204,188) over GF(2^8). It corrects up to t = 8 symbols.
//
//   framer -> syndromes -> solver -> chien ----> forney
//      |                       |       |           |
//      |                     sweep -> verdict      |
//      |                               |           v
//      |                               +------> buffer -> skid
//      |                                           ^
//      +-------------------------------------------+
//
// The blocks between the framer and the buffer never wait: each runs a fixed number of clocks
// behind the one before it. A stalled output fills the buffer, and a full buffer closes the input.
// Without stalls a frame takes 204 clocks, and its first beat comes out 406 after it went in.
// Lane 0 is in the low bits and first in time.
// `m_axis_tuser` and `stat_*` are zero except with `m_axis_tlast`.

`default_nettype none

module dvb_decoder (
  input  wire          clk,
  input  wire          rst,
  input  wire [7:0]    s_axis_tdata,
  input  wire          s_axis_tvalid,
  output wire          s_axis_tready,
  input  wire          s_axis_tlast,
  output wire [7:0]    m_axis_tdata,
  output wire          m_axis_tvalid,
  input  wire          m_axis_tready,
  output wire          m_axis_tlast,
  output wire          m_axis_tuser,
  output wire          stat_failed,
  output wire [4:0]    stat_corrected
);

  localparam M = 8;
  localparam LANES = 1;
  localparam PARITY = 16;
  localparam T = 8;
  localparam COUNT_BITS = 4;  // of a number of errors

  wire [LANES*M-1:0] beat;
  wire beat_valid, beat_first, beat_last, beat_truncated;
  wire room;

  dvb_decoder_framer framer (
    .clk(clk), .rst(rst),
    .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast),
    .room(room), .beat(beat), .valid(beat_valid), .first(beat_first),
    .last(beat_last), .truncated(beat_truncated)
  );

  wire [PARITY*M-1:0] syndrome;
  wire summed_next, summed, truncated;

  dvb_syndromes syndromes (
    .clk(clk), .rst(rst),
    .beat(beat), .valid(beat_valid), .first(beat_first), .last(beat_last), .bad_in(beat_truncated),
    .syndrome(syndrome), .done_next(summed_next), .done(summed), .bad_out(truncated)
  );

  wire [(T+1)*M-1:0] locator;
  wire [T*M-1:0] evaluator;
  wire [COUNT_BITS-1:0] error_count;
  wire solved, unsolvable;

  dvb_solver solver (
    .clk(clk), .rst(rst),
    .start_next(summed_next), .start(summed), .syndrome(syndrome), .bad(truncated),
    .done(solved), .locator(locator), .evaluator(evaluator),
    .error_count(error_count), .unsolvable(unsolvable)
  );

  wire [COUNT_BITS-1:0] expected;
  wire hopeless, tally_first, errors_next, errors_valid, judged;

  dvb_sweep sweep (
    .clk(clk), .rst(rst),
    .start(solved), .error_count(error_count), .unsolvable(unsolvable),
    .tally_first(tally_first), .expected(expected), .hopeless(hopeless),
    .errors_next(errors_next), .errors_valid(errors_valid),
    .judged(judged)
  );

  wire [LANES*M-1:0] numerators, denominators, errors;
  wire [LANES-1:0] roots;

  dvb_chien chien (
    .clk(clk), .load(solved), .locator(locator), .evaluator(evaluator),
    .numerators(numerators), .denominators(denominators), .roots(roots)
  );

  dvb_forney forney (
    .clk(clk), .numerators(numerators), .denominators(denominators), .roots(roots), .errors(errors)
  );

  wire [COUNT_BITS-1:0] count;
  wire failed;

  dvb_verdict verdict (
    .clk(clk), .roots(roots), .first(tally_first), .expected(expected), .hopeless(hopeless),
    .failed(failed), .count(count)
  );

  wire [LANES*M-1:0] out_data;
  wire [COUNT_BITS-1:0] out_count;
  wire out_valid, out_last, out_failed, ready_next;

  dvb_buffer buffer (
    .clk(clk), .rst(rst),
    .beat(beat), .beat_valid(beat_valid), .room(room),
    .errors(errors), .errors_next(errors_next), .errors_valid(errors_valid),
    .failed(failed), .count(count), .judged(judged),
    .ready_next(ready_next), .out_valid(out_valid), .out_data(out_data), .out_last(out_last),
    .out_failed(out_failed), .out_count(out_count)
  );

  wire [COUNT_BITS-1:0] corrected;

  dvb_skid #(.WIDTH(COUNT_BITS + 2 + LANES*M)) skid (
    .clk(clk), .rst(rst),
    .in_valid(out_valid), .in_data({out_count, out_failed, out_last, out_data}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({corrected, stat_failed, m_axis_tlast, m_axis_tdata}),
    .out_ready(m_axis_tready)
  );

  assign m_axis_tuser   = stat_failed;
  assign stat_corrected = {1'b0, corrected};

endmodule

`default_nettype wire
