// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Decoder for RS(204,188) over GF(2^8). It corrects up to t = 8 symbols.
//
// Its blocks, in order: framer, syndromes, solver, chien, forney, verdict, buffer, skid.
//
// Without stalls, each block between the framer (the input register) and the buffer (the data
// FIFO) runs a fixed number of clocks behind the previous one. A frame then takes 204 clocks,
// and the latency from its first input beat to its first output beat is 350 clocks. A stalled
// output fills the buffer, and a full buffer deasserts `s_axis_tready`.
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
  localparam SYMBOL_BITS = 8;
  localparam LANES = 1;
  localparam BEATS = 204;
  localparam PARITY = 16;
  localparam NETWORK_LATENCY = 1;
  localparam T = 8;
  localparam COUNT_BITS = 4;
  localparam INVERSE_LATENCY = 1;

  wire beat_ready_next;
  wire [7:0] beat;
  wire beat_valid, beat_first, beat_last, beat_bad_frame;
  dvb_decoder_framer #(
    .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .LAST_LANES(1), .BEATS(BEATS), .STEPS(204)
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
    .M(M), .POLY(POLY), .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .PARITY(PARITY), .BEATS(BEATS),
    .NETWORK_LATENCY(NETWORK_LATENCY), .HOLDS_FIRST(1'b1), .WORDS(1), .STEPS(SYNDROMES_STEPS)
  ) syndromes (
    .clk(clk), .rst(rst), .beat(beat), .valid(beat_valid), .first(beat_first), .last(beat_last),
    .bad_frame_in(beat_bad_frame),
    .syndrome(syndrome), .done_next(syndrome_next), .done(syndrome_valid),
    .bad_frame_out(syndrome_bad_frame)
  );

  wire [71:0] locator, evaluator;
  wire [3:0] error_count;
  wire solved_next, uncorrectable;
  dvb_solver #(
    .M(M), .POLY(POLY), .PARITY(PARITY), .T(T), .COUNT_BITS(COUNT_BITS), .WORDS(1), .FOLD(8),
    .GROUP(3), .INVERSE_LATENCY(INVERSE_LATENCY)
  ) solver (
    .clk(clk), .rst(rst), .start_next(syndrome_next), .start(syndrome_valid), .syndrome(syndrome),
    .bad_frame(syndrome_bad_frame),
    .done_next(solved_next), .locator(locator), .evaluator(evaluator), .error_count(error_count),
    .uncorrectable(uncorrectable)
  );

  wire out_ready_next;
  wire advance, stalled, load, waiting, sums_last, count_first, verdict_next, fetch, give, out_valid,
    out_last;
  dvb_sweep #(
    .BEATS(BEATS), .STORED_BEATS(204), .SUMS_OFFSET(2), .OUT_OFFSET(6)
  ) sweep (
    .clk(clk), .rst(rst), .solved_next(solved_next), .ready_next(out_ready_next),
    .advance(advance), .stalled(stalled), .load(load), .waiting(waiting), .sums_last(sums_last),
    .count_first(count_first), .verdict_next(verdict_next), .fetch(fetch), .give(give),
    .out_valid(out_valid), .out_last(out_last)
  );

  wire [7:0] odd_parts, values;
  wire roots;
  localparam [143:0] CHIEN_STEPS = {
    8'h01,  // 17: alpha^0
    8'h8e,  // 16: alpha^254
    8'h47,  // 15: alpha^253
    8'had,  // 14: alpha^252
    8'hd8,  // 13: alpha^251
    8'h6c,  // 12: alpha^250
    8'h36,  // 11: alpha^249
    8'h1b,  // 10: alpha^248
    8'h83,  // 9: alpha^247
    8'h02,  // 8: alpha^1
    8'h01,  // 7: alpha^0
    8'h8e,  // 6: alpha^254
    8'h47,  // 5: alpha^253
    8'had,  // 4: alpha^252
    8'hd8,  // 3: alpha^251
    8'h6c,  // 2: alpha^250
    8'h36,  // 1: alpha^249
    8'h1b   // 0: alpha^248
  };
  dvb_chien #(
    .M(M), .POLY(POLY), .LANES(LANES), .ROOT_LANES(1), .WORDS(1), .T(T),
    .NETWORK_LATENCY(NETWORK_LATENCY), .STEPS(CHIEN_STEPS)
  ) chien (
    .clk(clk), .enable(advance), .load(load), .locator(locator), .evaluator(evaluator),
    .last(sums_last),
    .odd_parts(odd_parts), .values(values), .roots(roots)
  );

  wire [7:0] errors;
  dvb_forney #(
    .M(M), .POLY(POLY), .LANES(LANES), .INVERSE_LATENCY(INVERSE_LATENCY), .DUAL_BASIS(1'b0)
  ) forney (
    .clk(clk), .enable(advance), .give(give), .odd_parts(odd_parts), .values(values),
    .roots(roots),
    .errors(errors)
  );

  wire [3:0] out_count;
  wire out_failed;
  dvb_verdict #(
    .LANES(LANES), .WORDS(1), .COUNT_BITS(COUNT_BITS), .REGISTERS(1), .IN_FOURS(1'b0)
  ) verdict (
    .clk(clk), .enable(!stalled), .load(load), .error_count(error_count),
    .uncorrectable(uncorrectable), .flags(roots), .first(count_first), .verdict_next(verdict_next),
    .count(out_count), .failed(out_failed)
  );

  wire [7:0] read_beat;
  dvb_buffer #(
    .WIDTH(8), .BEATS(BEATS), .DROPS_PARITY(1'b0), .WORDS(353), .LIMIT(350)
  ) buffer (
    .clk(clk), .rst(rst), .beat(beat), .beat_valid(beat_valid), .beat_last(beat_last),
    .waiting(waiting), .fetch(fetch), .give(give),
    .in_ready(beat_ready_next), .out_beat(read_beat)
  );

  wire [7:0] corrected_beat = read_beat ^ errors;

  wire [3:0] corrected;
  dvb_skid #(.WIDTH(14)) skid (
    .clk(clk), .rst(rst), .in_valid(out_valid),
    .in_data({out_count, out_failed, out_last, corrected_beat}), .out_ready(m_axis_tready),
    .ready_next(out_ready_next), .out_valid(m_axis_tvalid),
    .out_data({corrected, stat_failed, m_axis_tlast, m_axis_tdata})
  );

  assign m_axis_tuser = stat_failed;
  assign stat_corrected = {1'b0, corrected};

endmodule

`default_nettype wire
