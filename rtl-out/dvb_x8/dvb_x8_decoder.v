// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Decoder for RS(204,188) over GF(2^8). It corrects up to t = 8 symbols.
//
// Its blocks, in order: framer, syndromes, solver, chien, verdict, forney, buffer, list, skid.
//
// Without stalls, each block between the framer (the input register) and the buffer (the data
// FIFO) runs a fixed number of clocks behind the previous one. A frame then takes 26 clocks,
// and the latency from its first input beat to its first output beat is 164 clocks. A stalled
// output fills the buffer, and a full buffer deasserts `s_axis_tready`.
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
  localparam SYMBOL_BITS = 8;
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
    .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .LAST_LANES(4), .BEATS(BEATS), .STEPS(26)
  ) framer (
    .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tlast(s_axis_tlast), .ready_next(beat_ready_next),
    .s_axis_tready(s_axis_tready), .beat(beat), .valid(beat_valid), .first(beat_first),
    .last(beat_last), .bad_frame(beat_bad_frame)
  );

  wire [127:0] syndrome;
  wire syndrome_valid, syndrome_bad_frame;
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
    .M(M), .POLY(POLY), .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .PARITY(PARITY), .BEATS(BEATS),
    .NETWORK_LATENCY(NETWORK_LATENCY), .HOLDS_FIRST(1'b0), .WORDS(1), .STEPS(SYNDROMES_STEPS)
  ) syndromes (
    .clk(clk), .rst(rst), .beat(beat), .valid(beat_valid), .first(beat_first), .last(beat_last),
    .bad_frame_in(beat_bad_frame),
    .syndrome(syndrome), .done(syndrome_valid), .bad_frame_out(syndrome_bad_frame)
  );

  wire [71:0] locator;
  wire [63:0] evaluator;
  wire [7:0] scale;
  wire [3:0] error_count, spare;
  wire locator_valid, uncorrectable;
  dvb_x8_solver #(
    .M(M), .POLY(POLY), .PARITY(PARITY), .T(T), .COUNT_BITS(COUNT_BITS), .ARRAYS(2), .FOLD(3),
    .INVERSE_LATENCY(2)
  ) solver (
    .clk(clk), .rst(rst), .start(syndrome_valid), .syndrome(syndrome),
    .bad_frame(syndrome_bad_frame),
    .done(locator_valid), .locator(locator), .evaluator(evaluator), .error_count(error_count),
    .uncorrectable(uncorrectable), .scale(scale), .spare(spare)
  );

  wire sums_last;
  wire [7:0] roots;
  localparam [71:0] CHIEN_STEPS = {
    8'h9d,  // 8: alpha^32
    8'h8f,  // 7: alpha^24
    8'h4c,  // 6: alpha^16
    8'h1d,  // 5: alpha^8
    8'h01,  // 4: alpha^0
    8'h83,  // 3: alpha^247
    8'h16,  // 2: alpha^239
    8'hf5,  // 1: alpha^231
    8'h09   // 0: alpha^223
  };
  dvb_x8_chien #(
    .M(M), .POLY(POLY), .LANES(LANES), .ROOT_LANES(4), .BEATS(BEATS), .T(T),
    .NETWORK_LATENCY(NETWORK_LATENCY), .STEPS(CHIEN_STEPS)
  ) chien (
    .clk(clk), .locator(locator), .allowed({8{1'b1}}), .load(locator_valid), .last(sums_last),
    .roots(roots)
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

  wire errors_next, errors_valid, verdict_valid;
  dvb_x8_sweep #(
    .COUNT_BITS(COUNT_BITS), .BEATS(BEATS), .STORED_BEATS(26), .SUMS_OFFSET(3), .COUNT_OFFSET(5),
    .ERRORS_OFFSET(6), .VERDICT_OFFSET(6)
  ) sweep (
    .clk(clk), .rst(rst), .start(locator_valid), .error_count(error_count),
    .uncorrectable(uncorrectable),
    .sums_last(sums_last), .count_first(count_first), .late_error_count(late_error_count),
    .late_uncorrectable(late_uncorrectable), .errors_next(errors_next),
    .errors_valid(errors_valid), .verdict_valid(verdict_valid)
  );

  wire [7:0] unit_roots;
  wire [4:0] unit_beat;
  wire [3:0] unit_count;
  wire unit_starts, errors, unit_push, unit_searched;
  dvb_x8_root_count #(
    .LANES(LANES), .WAYS(1), .BEAT_BITS(5), .COUNT_BITS(COUNT_BITS), .TALLY_STAGES(1),
    .TALLY_FIRST(8), .TALLY_GROUP(4)
  ) root_count (
    .clk(clk), .rst(rst), .solved(locator_valid), .flags(roots), .first_next(count_first),
    .wanted(errors_valid), .last(verdict_valid),
    .starts(unit_starts), .has_roots(errors), .push(unit_push), .searched(unit_searched),
    .roots(unit_roots), .count(unit_count), .beat(unit_beat)
  );

  wire [7:0] listed_values;
  wire [2:0] listed_lanes;
  wire listed_next, listed_ends_beat;
  dvb_x8_forney forney (
    .clk(clk), .rst(rst), .start(unit_starts),
    .locator({locator[63:56], locator[47:40], locator[31:24], locator[15:8]}),
    .evaluator(evaluator), .scale(scale), .spare(spare), .push(unit_push), .roots(unit_roots),
    .count(unit_count), .beat(unit_beat), .searched(unit_searched),
    .valid_next(listed_next), .value(listed_values), .lane(listed_lanes),
    .ends_beat(listed_ends_beat)
  );

  wire [3:0] release_count;
  wire release_next, release_failed;
  dvb_x8_hold #(.WIDTH(5), .CLOCKS(46), .STAY(2), .PERIOD(26)) hold_verdict (
    .clk(clk), .rst(rst), .start(verdict_valid), .early({failed, count}),
    .done(release_next), .late({release_failed, release_count})
  );

  wire release_valid;
  dvb_x8_strobe #(.CLOCKS(1)) delay_release_valid (
    .clk(clk), .rst(rst), .early(release_next),
    .late(release_valid)
  );

  wire read_ready_next;
  wire [63:0] read_beat;
  wire [3:0] read_count;
  wire read_valid, read_errors, read_last, read_failed;
  dvb_x8_buffer #(
    .WIDTH(64), .ERRORS_WIDTH(1), .COUNT_WIDTH(4), .BEATS(BEATS), .DROPS_PARITY(1'b0), .WORDS(169),
    .LIMIT(166), .VERDICT_ADDRESS_BITS(3), .AWAITS_VERDICT(1'b1), .VERDICT_FIRST(1'b1),
    .READ_REGISTERS(1)
  ) buffer (
    .clk(clk), .rst(rst), .beat(beat), .beat_valid(beat_valid), .beat_last(beat_last),
    .errors(errors), .errors_next(errors_next), .errors_valid(errors_valid),
    .failed(release_failed), .count(release_count), .verdict_next(release_next),
    .verdict_valid(release_valid), .ready_next(read_ready_next),
    .in_ready(beat_ready_next), .out_valid(read_valid), .out_beat(read_beat),
    .out_errors(read_errors), .out_last(read_last), .out_failed(read_failed),
    .out_count(read_count)
  );

  wire patch_ready_next;
  wire [63:0] patch_beat, patch_errors;
  wire [3:0] patch_count;
  wire patch_valid, patch_last, patch_failed;
  dvb_x8_errors #(
    .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .WAYS(1), .ENTRIES(56), .QUEUED_BEATS(9), .WIDTH(69)
  ) list (
    .clk(clk), .rst(rst), .valid_next(listed_next), .values(listed_values), .lanes(listed_lanes),
    .ends_beat(listed_ends_beat), .in_valid(read_valid), .in_last(read_last),
    .has_errors(read_errors), .in_beat({read_failed, read_count, read_beat}),
    .ready_next(patch_ready_next),
    .in_ready_next(read_ready_next), .out_valid(patch_valid), .out_last(patch_last),
    .out_beat({patch_failed, patch_count, patch_beat}), .out_errors(patch_errors)
  );

  wire [63:0] corrected_beat = patch_beat ^ patch_errors;
  wire [3:0] out_count = (patch_last && !patch_failed) ? patch_count : 4'd0;
  wire out_failed = patch_last && patch_failed;

  wire [3:0] corrected;
  dvb_x8_skid #(.WIDTH(70)) skid (
    .clk(clk), .rst(rst), .in_valid(patch_valid),
    .in_data({out_count, out_failed, patch_last, corrected_beat}), .out_ready(m_axis_tready),
    .ready_next(patch_ready_next), .out_valid(m_axis_tvalid),
    .out_data({corrected, stat_failed, m_axis_tlast, m_axis_tdata})
  );

  assign m_axis_tuser = stat_failed;
  assign stat_corrected = {1'b0, corrected};

endmodule

`default_nettype wire
