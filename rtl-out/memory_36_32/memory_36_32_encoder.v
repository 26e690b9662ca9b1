// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Systematic encoder for RS(36,32) over GF(2^8).
//
// It accepts 32 symbols, 36 per clock, and outputs them followed directly by 4 check symbols.
// An early `s_axis_tlast` ends the message: it is padded with zeros, and `m_axis_tuser` marks
// the frame.
//
// Lane 0 is in the low bits and first in time. Either side may stall on any clock. Without
// stalls it outputs a beat on every clock, and the latency of a frame's first beat is 6 clocks.

module memory_36_32_encoder (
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
  output wire          m_axis_tuser
);

  localparam POLY = 'h11d;
  localparam LANES = 36;
  localparam LAST_LANES = 32;
  localparam BEATS = 1;

  wire ready_next;
  wire [287:0] beat;
  wire beat_valid, beat_last, beat_bad_frame, beat_restart, beat_parity, beat_mixed;
  memory_36_32_encoder_framer #(
    .SYMBOL_BITS(8), .LANES(LANES), .LAST_LANES(LAST_LANES), .BEATS(BEATS), .STEPS(1),
    .DRAINS(1'b0)
  ) framer (
    .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tlast(s_axis_tlast), .ready_next(ready_next),
    .s_axis_tready(s_axis_tready), .beat(beat), .valid(beat_valid), .last(beat_last),
    .bad_frame(beat_bad_frame), .restart(beat_restart), .parity(beat_parity), .mixed(beat_mixed)
  );

  wire [287:0] coded;
  wire coded_valid, coded_last, coded_bad_frame;
  memory_36_32_divider #(
    .M(8), .POLY(POLY), .LANES(LANES), .LAST_LANES(LAST_LANES), .BEATS(BEATS), .PARITY(4),
    .DEPTH(1), .LOOPED(0), .FEED_LATENCY(3), .DRAINS(1'b0)
  ) divider (
    .clk(clk), .rst(rst), .ready_next(ready_next), .beat(beat), .valid(beat_valid),
    .last(beat_last), .bad_frame(beat_bad_frame), .restart(beat_restart), .parity(beat_parity),
    .mixed(beat_mixed),
    .coded(coded), .coded_valid(coded_valid), .coded_last(coded_last),
    .coded_bad_frame(coded_bad_frame)
  );

  memory_36_32_skid #(.WIDTH(290)) skid (
    .clk(clk), .rst(rst), .in_valid(coded_valid), .in_data({coded_bad_frame, coded_last, coded}),
    .out_ready(m_axis_tready),
    .ready_next(ready_next), .out_valid(m_axis_tvalid),
    .out_data({m_axis_tuser, m_axis_tlast, m_axis_tdata})
  );

endmodule

`default_nettype wire
