// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Decoder for RS(204,188) over GF(2^8). It corrects up to t = 8 symbols.
//
// Its blocks, in order: framer, syndromes, solver, chien, forney, verdict, buffer, skid.
//
// The blocks between the framer and the buffer never wait: each runs a fixed number of clocks
// behind the one before it. A stalled output fills the buffer, and a full buffer closes the
// input. Without stalls a frame takes 26 clocks, and its first beat comes out 88 after it went
// in.
//
// Lane 0 is in the low bits and first in time. `m_axis_tuser` and `stat_*` are zero except with
// `m_axis_tlast`.

module dvb_x8_decoder (
  input  wire          clk,
  input  wire          rst,
  input  wire [63:0]   s_axis_tdata,
  input  wire          s_axis_tvalid,
  output wire          s_axis_tready,
  input  wire          s_axis_tlast,
  output wire [63:0]   m_axis_tdata,
  output wire          m_axis_tvalid,
  input  wire          m_axis_tready,
  output wire          m_axis_tlast,
  output wire          m_axis_tuser,
  output wire          stat_failed,
  output wire [4:0]    stat_corrected
);

  localparam M = 8;
  localparam POLY = 'h11d;
  localparam LANES = 8;
  localparam BEATS = 26;
  localparam PARITY = 16;
  localparam NETWORK_LATENCY = 2;
  localparam T = 8;
  localparam COUNT_BITS = 4;

  wire beat_ready_next;
  wire [63:0] beat;
  wire beat_valid, beat_first, beat_last, beat_bad_frame;
  dvb_x8_decoder_framer #(
    .SYMBOL_BITS(8), .LANES(LANES), .LAST_LANES(4), .BEATS(BEATS), .STEPS(26)
  ) framer (
    .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tlast(s_axis_tlast), .ready_next(beat_ready_next),
    .s_axis_tready(s_axis_tready), .beat(beat), .valid(beat_valid), .first(beat_first),
    .last(beat_last), .bad_frame(beat_bad_frame)
  );

  wire [127:0] syndrome;
  wire syndrome_next, syndrome_valid, syndrome_bad_frame;
  localparam [127:0] SYNDROMES_STEPS = {
    8'h3b,  // 15: alpha^120
    8'h81,  // 14: alpha^112
    8'h0d,  // 13: alpha^104
    8'hd9,  // 12: alpha^96
    8'hfe,  // 11: alpha^88
    8'hfd,  // 10: alpha^80
    8'h65,  // 9: alpha^72
    8'h5f,  // 8: alpha^64
    8'h5d,  // 7: alpha^56
    8'h46,  // 6: alpha^48
    8'h6a,  // 5: alpha^40
    8'h9d,  // 4: alpha^32
    8'h8f,  // 3: alpha^24
    8'h4c,  // 2: alpha^16
    8'h1d,  // 1: alpha^8
    8'h01   // 0: alpha^0
  };
  dvb_x8_syndromes #(
    .M(M), .POLY(POLY), .LANES(LANES), .PARITY(PARITY), .BEATS(BEATS),
    .NETWORK_LATENCY(NETWORK_LATENCY), .HOLDS_FIRST(1'b0), .STEPS(SYNDROMES_STEPS)
  ) syndromes (
    .clk(clk), .rst(rst), .beat(beat), .valid(beat_valid), .first(beat_first), .last(beat_last),
    .bad_frame_in(beat_bad_frame),
    .syndrome(syndrome), .done_next(syndrome_next), .done(syndrome_valid),
    .bad_frame_out(syndrome_bad_frame)
  );

  wire [71:0] locator;
  wire [63:0] evaluator;
  wire [3:0] error_count;
  wire locator_valid, uncorrectable;
  dvb_x8_solver #(
    .M(M), .POLY(POLY), .PARITY(PARITY), .T(T), .COUNT_BITS(COUNT_BITS), .ERRATA(1'b0), .ARRAYS(2),
    .FOLD(3), .GROUP(0), .QUEUE_BITS(1), .RESULT_REGISTERS(1)
  ) solver (
    .clk(clk), .rst(rst), .start(syndrome_valid), .syndrome(syndrome),
    .bad_frame(syndrome_bad_frame), .start_next(syndrome_next), .erasures(144'd0),
    .max_roots(4'd8),
    .done(locator_valid), .locator(locator), .evaluator(evaluator), .error_count(error_count),
    .uncorrectable(uncorrectable)
  );

  wire sums_last;
  wire [63:0] numerators, denominators;
  wire [7:0] roots_next, roots;
  localparam [135:0] CHIEN_STEPS = {
    8'ha8,  // 16: alpha^144
    8'h4f,  // 15: alpha^136
    8'h85,  // 14: alpha^128
    8'h3b,  // 13: alpha^120
    8'h81,  // 12: alpha^112
    8'h0d,  // 11: alpha^104
    8'hd9,  // 10: alpha^96
    8'hfe,  // 9: alpha^88
    8'h8f,  // 8: alpha^24
    8'h4c,  // 7: alpha^16
    8'h1d,  // 6: alpha^8
    8'h01,  // 5: alpha^0
    8'h83,  // 4: alpha^247
    8'h16,  // 3: alpha^239
    8'hf5,  // 2: alpha^231
    8'h09,  // 1: alpha^223
    8'hef   // 0: alpha^215
  };
  dvb_x8_chien #(
    .M(M), .POLY(POLY), .LANES(LANES), .ROOT_LANES(4), .BEATS(BEATS), .T(T),
    .NETWORK_LATENCY(NETWORK_LATENCY), .STEPS(CHIEN_STEPS)
  ) chien (
    .clk(clk), .load(locator_valid), .locator(locator), .evaluator(evaluator), .last(sums_last),
    .allowed({8{1'b1}}),
    .numerators(numerators), .denominators(denominators), .roots_next(roots_next), .roots(roots)
  );

  wire [63:0] errors;
  dvb_x8_forney #(
    .M(M), .POLY(POLY), .LANES(LANES), .GROUPS(1), .INVERSE_LATENCY(1), .ROOTS_ONLY(1'b1),
    .PRODUCT_GROUP(8), .DUAL_BASIS(1'b0), .OUTPUT_REGISTERS(0)
  ) forney (
    .clk(clk), .roots_next(roots_next), .numerators(numerators), .denominators(denominators),
    .roots(roots),
    .errors(errors)
  );

  wire [3:0] late_error_count;
  wire count_first, late_uncorrectable;
  wire [3:0] count;
  wire failed;
  dvb_x8_verdict #(
    .LANES(LANES), .COUNT_BITS(COUNT_BITS), .TALLY_STAGES(1), .TALLY_FIRST(8), .TALLY_GROUP(4),
    .REGISTERED(1'b1)
  ) verdict (
    .clk(clk), .flags(roots), .first(count_first), .error_count(late_error_count),
    .uncorrectable(late_uncorrectable),
    .failed(failed), .count(count)
  );

  wire errors_next, errors_valid, verdict_next, verdict_valid;
  dvb_x8_sweep #(
    .COUNT_BITS(COUNT_BITS), .BEATS(BEATS), .STORED_BEATS(26), .SUMS_OFFSET(3), .COUNT_OFFSET(5),
    .ERRORS_OFFSET(6), .VERDICT_OFFSET(6)
  ) sweep (
    .clk(clk), .rst(rst), .start(locator_valid), .error_count(error_count),
    .uncorrectable(uncorrectable),
    .sums_last(sums_last), .count_first(count_first), .late_error_count(late_error_count),
    .late_uncorrectable(late_uncorrectable), .errors_next(errors_next),
    .errors_valid(errors_valid), .verdict_next(verdict_next), .verdict_valid(verdict_valid)
  );

  wire out_ready_next;
  wire [63:0] out_data;
  wire [3:0] out_count;
  wire out_valid, out_last, out_failed;
  dvb_x8_buffer #(
    .WIDTH(64), .LAST_WIDTH(64), .COUNT_WIDTH(4), .BEATS(BEATS), .DROPS_PARITY(1'b0),
    .ADDRESS_BITS(7), .LIMIT(125), .VERDICT_ADDRESS_BITS(3), .AWAITS_VERDICT(1'b0),
    .PASSTHROUGH(1'b0), .READ_REGISTERS(1)
  ) buffer (
    .clk(clk), .rst(rst), .beat(beat), .beat_valid(beat_valid), .beat_last(beat_last),
    .errors(errors), .errors_next(errors_next), .errors_valid(errors_valid), .failed(failed),
    .count(count), .verdict_next(verdict_next), .verdict_valid(verdict_valid),
    .ready_next(out_ready_next),
    .in_ready(beat_ready_next), .out_valid(out_valid), .out_data(out_data), .out_last(out_last),
    .out_failed(out_failed), .out_count(out_count)
  );

  wire [3:0] corrected;
  dvb_x8_skid #(.WIDTH(70)) skid (
    .clk(clk), .rst(rst), .in_valid(out_valid),
    .in_data({out_count, out_failed, out_last, out_data}), .out_ready(m_axis_tready),
    .ready_next(out_ready_next), .out_valid(m_axis_tvalid),
    .out_data({corrected, stat_failed, m_axis_tlast, m_axis_tdata})
  );

  assign m_axis_tuser = stat_failed;
  assign stat_corrected = {1'b0, corrected};

endmodule

`default_nettype wire
