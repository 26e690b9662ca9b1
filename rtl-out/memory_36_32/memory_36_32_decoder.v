// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Decoder for RS(36,32) over GF(2^8). It corrects up to t = 2 symbols.
//
// Its blocks, in order: framer, syndromes, solver, chien, forney, verdict, buffer, skid.
//
// Without stalls, each block between the framer (the input register) and the buffer (the data
// FIFO) runs a fixed number of clocks behind the previous one. A frame then takes 1 clocks, and
// the latency from its first input beat to its first output beat is 23 clocks. A stalled output
// fills the buffer, and a full buffer deasserts `s_axis_tready`.
//
// Lane 0 is in the low bits and first in time. `m_axis_tuser` and `stat_*` are zero except with
// `m_axis_tlast`.

module memory_36_32_decoder (
  input  wire          clk,
  input  wire          rst,
  input  wire [287:0]  s_axis_tdata,
  input  wire          s_axis_tvalid,
  output wire          s_axis_tready,
  input  wire          s_axis_tlast,
  output wire [287:0]  m_axis_tdata,
  output wire          m_axis_tvalid,
  input  wire          m_axis_tready,
  output wire          m_axis_tlast,
  output wire          m_axis_tuser,
  output wire          stat_failed,
  output wire [2:0]    stat_corrected
);

  localparam M = 8;
  localparam POLY = 'h11d;
  localparam SYMBOL_BITS = 8;
  localparam LANES = 36;
  localparam BEATS = 1;
  localparam PARITY = 4;
  localparam T = 2;
  localparam COUNT_BITS = 2;

  wire beat_ready_next;
  wire [287:0] beat;
  wire beat_valid, beat_last, beat_bad_frame;
  memory_36_32_decoder_framer #(
    .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .LAST_LANES(36), .BEATS(BEATS), .STEPS(1)
  ) framer (
    .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tlast(s_axis_tlast), .ready_next(beat_ready_next),
    .s_axis_tready(s_axis_tready), .beat(beat), .valid(beat_valid), .last(beat_last),
    .bad_frame(beat_bad_frame)
  );

  wire [31:0] syndrome;
  wire syndrome_valid, syndrome_bad_frame;
  memory_36_32_syndromes #(
    .M(M), .POLY(POLY), .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .PARITY(PARITY), .BEATS(BEATS),
    .NETWORK_LATENCY(3)
  ) syndromes (
    .clk(clk), .rst(rst), .beat(beat), .valid(beat_valid), .last(beat_last),
    .bad_frame_in(beat_bad_frame),
    .syndrome(syndrome), .done(syndrome_valid), .bad_frame_out(syndrome_bad_frame)
  );

  wire [23:0] locator;
  wire [15:0] evaluator;
  wire [1:0] error_count;
  wire locator_valid, uncorrectable;
  memory_36_32_solver #(
    .M(M), .POLY(POLY), .PARITY(PARITY), .T(T), .COUNT_BITS(COUNT_BITS), .INVERSE_LATENCY(1)
  ) solver (
    .clk(clk), .rst(rst), .start(syndrome_valid), .syndrome(syndrome),
    .bad_frame(syndrome_bad_frame),
    .done(locator_valid), .locator(locator), .evaluator(evaluator), .error_count(error_count),
    .uncorrectable(uncorrectable)
  );

  wire sums_last;
  wire [287:0] numerators;
  wire [35:0] roots;
  localparam [39:0] CHIEN_STEPS = {
    8'h01,  // 4: alpha^0
    8'h56,  // 3: alpha^219
    8'h25,  // 2: alpha^36
    8'h01,  // 1: alpha^0
    8'h56   // 0: alpha^219
  };
  memory_36_32_chien #(
    .M(M), .POLY(POLY), .LANES(LANES), .ROOT_LANES(36), .BEATS(BEATS), .T(T), .NETWORK_LATENCY(1),
    .STEPS(CHIEN_STEPS)
  ) chien (
    .clk(clk), .load(1'b1), .locator(locator), .evaluator(evaluator), .last(sums_last),
    .allowed({36{1'b1}}),
    .numerators(numerators), .roots(roots)
  );

  wire [287:0] errors;
  memory_36_32_forney #(.M(M), .LANES(LANES), .OUTPUT_REGISTERS(4)) forney (
    .clk(clk), .numerators(numerators), .roots(roots),
    .errors(errors)
  );

  wire [1:0] late_error_count;
  wire count_first, late_uncorrectable;
  wire [1:0] count;
  wire failed;
  memory_36_32_verdict #(
    .LANES(LANES), .COUNT_BITS(COUNT_BITS), .TALLY_STAGES(3), .TALLY_FIRST(8), .TALLY_GROUP(4),
    .REGISTERED(1'b1)
  ) verdict (
    .clk(clk), .flags(roots), .first(count_first), .error_count(late_error_count),
    .uncorrectable(late_uncorrectable),
    .failed(failed), .count(count)
  );

  wire errors_next, errors_valid, verdict_next, verdict_valid;
  memory_36_32_sweep #(
    .COUNT_BITS(COUNT_BITS), .BEATS(BEATS), .STORED_BEATS(1), .SUMS_OFFSET(2), .COUNT_OFFSET(6),
    .ERRORS_OFFSET(7), .VERDICT_OFFSET(7)
  ) sweep (
    .clk(clk), .rst(rst), .start(locator_valid), .error_count(error_count),
    .uncorrectable(uncorrectable),
    .sums_last(sums_last), .count_first(count_first), .late_error_count(late_error_count),
    .late_uncorrectable(late_uncorrectable), .errors_next(errors_next),
    .errors_valid(errors_valid), .verdict_next(verdict_next), .verdict_valid(verdict_valid)
  );

  wire read_ready_next;
  wire [287:0] read_beat, read_errors;
  wire [1:0] read_count;
  wire read_valid, read_last, read_failed;
  memory_36_32_buffer #(
    .WIDTH(288), .ERRORS_WIDTH(288), .COUNT_WIDTH(2), .BEATS(BEATS), .DROPS_PARITY(1'b0),
    .WORDS(23), .LIMIT(20), .VERDICT_ADDRESS_BITS(5), .AWAITS_VERDICT(1'b0), .VERDICT_FIRST(1'b0),
    .READ_REGISTERS(1)
  ) buffer (
    .clk(clk), .rst(rst), .beat(beat), .beat_valid(beat_valid), .beat_last(beat_last),
    .errors(errors), .errors_next(errors_next), .errors_valid(errors_valid), .failed(failed),
    .count(count), .verdict_next(verdict_next), .verdict_valid(verdict_valid),
    .ready_next(read_ready_next),
    .in_ready(beat_ready_next), .out_valid(read_valid), .out_beat(read_beat),
    .out_errors(read_errors), .out_last(read_last), .out_failed(read_failed),
    .out_count(read_count)
  );

  wire [287:0] corrected_beat = read_beat ^ read_errors;
  wire [1:0] out_count = (read_last && !read_failed) ? read_count : 2'd0;
  wire out_failed = read_last && read_failed;

  wire [1:0] corrected;
  memory_36_32_skid #(.WIDTH(292)) skid (
    .clk(clk), .rst(rst), .in_valid(read_valid),
    .in_data({out_count, out_failed, read_last, corrected_beat}), .out_ready(m_axis_tready),
    .ready_next(read_ready_next), .out_valid(m_axis_tvalid),
    .out_data({corrected, stat_failed, m_axis_tlast, m_axis_tdata})
  );

  assign m_axis_tuser = stat_failed;
  assign stat_corrected = {1'b0, corrected};

endmodule

`default_nettype wire
