// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Decoder for RS(204,188) over GF(2^8). It corrects up to t = 8 symbols.
//
// Its blocks, in order: framer, syndromes, solver, chien, forney, verdict, buffer, skid.
//
// The blocks between the framer and the buffer never wait: each runs a fixed number of clocks
// behind the one before it. A stalled output fills the buffer, and a full buffer closes the
// input. Without stalls a frame takes 204 clocks, and its first beat comes out 406 after it
// went in.
//
// Lane 0 is in the low bits and first in time. `m_axis_tuser` and `stat_*` are zero except with
// `m_axis_tlast`.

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
  localparam POLY = 'h11d;
  localparam LANES = 1;
  localparam BEATS = 204;
  localparam PARITY = 16;
  localparam NETWORK_LATENCY = 1;
  localparam T = 8;
  localparam COUNT_BITS = 4;

  wire beat_ready_next;
  wire [7:0] beat;
  wire beat_valid, beat_first, beat_last, beat_bad_frame;
  dvb_decoder_framer #(
    .SYMBOL_BITS(8), .LANES(LANES), .LAST_LANES(1), .BEATS(BEATS), .STEPS(204)
  ) framer (
    .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tlast(s_axis_tlast), .ready_next(beat_ready_next),
    .s_axis_tready(s_axis_tready), .beat(beat), .valid(beat_valid), .first(beat_first),
    .last(beat_last), .bad_frame(beat_bad_frame)
  );

  wire [127:0] syndrome;
  wire syndrome_next, syndrome_valid, syndrome_bad_frame;
  localparam [127:0] SYNDROMES_STEPS = {
    8'h26,  // 15: alpha^15
    8'h13,  // 14: alpha^14
    8'h87,  // 13: alpha^13
    8'hcd,  // 12: alpha^12
    8'he8,  // 11: alpha^11
    8'h74,  // 10: alpha^10
    8'h3a,  // 9: alpha^9
    8'h1d,  // 8: alpha^8
    8'h80,  // 7: alpha^7
    8'h40,  // 6: alpha^6
    8'h20,  // 5: alpha^5
    8'h10,  // 4: alpha^4
    8'h08,  // 3: alpha^3
    8'h04,  // 2: alpha^2
    8'h02,  // 1: alpha^1
    8'h01   // 0: alpha^0
  };
  dvb_syndromes #(
    .M(M), .POLY(POLY), .LANES(LANES), .PARITY(PARITY), .BEATS(BEATS),
    .NETWORK_LATENCY(NETWORK_LATENCY), .HOLDS_FIRST(1'b1), .STEPS(SYNDROMES_STEPS)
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
  dvb_solver #(
    .M(M), .POLY(POLY), .PARITY(PARITY), .T(T), .COUNT_BITS(COUNT_BITS), .ERRATA(1'b0), .ARRAYS(1),
    .FOLD(12), .GROUP(3), .QUEUE_BITS(1), .RESULT_REGISTERS(0)
  ) solver (
    .clk(clk), .rst(rst), .start(syndrome_valid), .syndrome(syndrome),
    .bad_frame(syndrome_bad_frame), .start_next(syndrome_next), .erasures(144'd0),
    .max_roots(4'd8),
    .done(locator_valid), .locator(locator), .evaluator(evaluator), .error_count(error_count),
    .uncorrectable(uncorrectable)
  );

  wire sums_last;
  wire [7:0] numerators, denominators;
  wire roots_next, roots;
  localparam [135:0] CHIEN_STEPS = {
    8'h5a,  // 16: alpha^19
    8'h2d,  // 15: alpha^18
    8'h98,  // 14: alpha^17
    8'h4c,  // 13: alpha^16
    8'h26,  // 12: alpha^15
    8'h13,  // 11: alpha^14
    8'h87,  // 10: alpha^13
    8'hcd,  // 9: alpha^12
    8'h10,  // 8: alpha^4
    8'h08,  // 7: alpha^3
    8'h04,  // 6: alpha^2
    8'h02,  // 5: alpha^1
    8'h01,  // 4: alpha^0
    8'h8e,  // 3: alpha^254
    8'h47,  // 2: alpha^253
    8'had,  // 1: alpha^252
    8'hd8   // 0: alpha^251
  };
  dvb_chien #(
    .M(M), .POLY(POLY), .LANES(LANES), .ROOT_LANES(1), .BEATS(BEATS), .T(T),
    .NETWORK_LATENCY(NETWORK_LATENCY), .STEPS(CHIEN_STEPS)
  ) chien (
    .clk(clk), .load(locator_valid), .locator(locator), .evaluator(evaluator), .last(sums_last),
    .allowed(1'b1),
    .numerators(numerators), .denominators(denominators), .roots_next(roots_next), .roots(roots)
  );

  wire [7:0] errors;
  dvb_forney #(
    .M(M), .POLY(POLY), .LANES(LANES), .GROUPS(1), .INVERSE_LATENCY(1), .ROOTS_ONLY(1'b1),
    .PRODUCT_GROUP(3), .DUAL_BASIS(1'b0), .OUTPUT_REGISTERS(0)
  ) forney (
    .clk(clk), .roots_next(roots_next), .numerators(numerators), .denominators(denominators),
    .roots(roots),
    .errors(errors)
  );

  wire [3:0] late_error_count;
  wire count_first, late_uncorrectable;
  wire [3:0] count;
  wire failed;
  dvb_verdict #(
    .LANES(LANES), .COUNT_BITS(COUNT_BITS), .TALLY_STAGES(0), .TALLY_FIRST(8), .TALLY_GROUP(4),
    .REGISTERED(1'b1)
  ) verdict (
    .clk(clk), .flags(roots), .first(count_first), .error_count(late_error_count),
    .uncorrectable(late_uncorrectable),
    .failed(failed), .count(count)
  );

  wire errors_next, errors_valid, verdict_next, verdict_valid;
  dvb_sweep #(
    .COUNT_BITS(COUNT_BITS), .BEATS(BEATS), .STORED_BEATS(204), .SUMS_OFFSET(2), .COUNT_OFFSET(3),
    .ERRORS_OFFSET(5), .VERDICT_OFFSET(4)
  ) sweep (
    .clk(clk), .rst(rst), .start(locator_valid), .error_count(error_count),
    .uncorrectable(uncorrectable),
    .sums_last(sums_last), .count_first(count_first), .late_error_count(late_error_count),
    .late_uncorrectable(late_uncorrectable), .errors_next(errors_next),
    .errors_valid(errors_valid), .verdict_next(verdict_next), .verdict_valid(verdict_valid)
  );

  wire out_ready_next;
  wire [7:0] out_data;
  wire [3:0] out_count;
  wire out_valid, out_last, out_failed;
  dvb_buffer #(
    .WIDTH(8), .LAST_WIDTH(8), .COUNT_WIDTH(4), .BEATS(BEATS), .DROPS_PARITY(1'b0),
    .ADDRESS_BITS(9), .LIMIT(509), .VERDICT_ADDRESS_BITS(2), .AWAITS_VERDICT(1'b0),
    .PASSTHROUGH(1'b0), .READ_REGISTERS(0)
  ) buffer (
    .clk(clk), .rst(rst), .beat(beat), .beat_valid(beat_valid), .beat_last(beat_last),
    .errors(errors), .errors_next(errors_next), .errors_valid(errors_valid), .failed(failed),
    .count(count), .verdict_next(verdict_next), .verdict_valid(verdict_valid),
    .ready_next(out_ready_next),
    .in_ready(beat_ready_next), .out_valid(out_valid), .out_data(out_data), .out_last(out_last),
    .out_failed(out_failed), .out_count(out_count)
  );

  wire [3:0] corrected;
  dvb_skid #(.WIDTH(14)) skid (
    .clk(clk), .rst(rst), .in_valid(out_valid),
    .in_data({out_count, out_failed, out_last, out_data}), .out_ready(m_axis_tready),
    .ready_next(out_ready_next), .out_valid(m_axis_tvalid),
    .out_data({corrected, stat_failed, m_axis_tlast, m_axis_tdata})
  );

  assign m_axis_tuser = stat_failed;
  assign stat_corrected = {1'b0, corrected};

endmodule

`default_nettype wire
