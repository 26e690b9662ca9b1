// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Systematic encoder for RS(204,188) over GF(2^8).
//
// It accepts 188 symbols, 8 per clock, and outputs them followed directly by 16 check symbols.
// An early `s_axis_tlast` ends the message: it is padded with zeros, and `m_axis_tuser` marks
// the frame.
//
// Lane 0 is in the low bits and first in time. Either side may stall on any clock. Without
// stalls it outputs a beat on every clock, and the latency of a frame's first beat is 3 clocks.

module dvb_x8_encoder (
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
  output wire          m_axis_tuser
);

  localparam POLY = 'h11d;
  localparam LANES = 8;
  localparam LAST_LANES = 4;
  localparam BEATS = 24;

  wire ready_next;
  wire [63:0] beat;
  wire beat_valid, beat_last, beat_bad_frame, beat_restart, beat_parity, beat_mixed;
  dvb_x8_encoder_framer #(
    .SYMBOL_BITS(8), .LANES(LANES), .LAST_LANES(LAST_LANES), .BEATS(BEATS), .STEPS(26),
    .DRAINS(1'b0)
  ) framer (
    .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tlast(s_axis_tlast), .ready_next(ready_next),
    .s_axis_tready(s_axis_tready), .beat(beat), .valid(beat_valid), .last(beat_last),
    .bad_frame(beat_bad_frame), .restart(beat_restart), .parity(beat_parity), .mixed(beat_mixed)
  );

  wire [63:0] coded;
  wire coded_valid, coded_last, coded_bad_frame;
  dvb_x8_divider #(
    .M(8), .POLY(POLY), .LANES(LANES), .LAST_LANES(LAST_LANES), .BEATS(BEATS), .PARITY(16),
    .DEPTH(1), .LOOPED(8), .FEED_LATENCY(0), .DRAINS(1'b0)
  ) divider (
    .clk(clk), .rst(rst), .ready_next(ready_next), .beat(beat), .valid(beat_valid),
    .last(beat_last), .bad_frame(beat_bad_frame), .restart(beat_restart), .parity(beat_parity),
    .mixed(beat_mixed),
    .coded(coded), .coded_valid(coded_valid), .coded_last(coded_last),
    .coded_bad_frame(coded_bad_frame)
  );

  dvb_x8_skid #(.WIDTH(66)) skid (
    .clk(clk), .rst(rst), .in_valid(coded_valid), .in_data({coded_bad_frame, coded_last, coded}),
    .out_ready(m_axis_tready),
    .ready_next(ready_next), .out_valid(m_axis_tvalid),
    .out_data({m_axis_tuser, m_axis_tlast, m_axis_tdata})
  );

endmodule

`default_nettype wire
