// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// Systematic encoder for RS(36,32) over GF(2^8).
//
// It takes 32 symbols, 36 a clock, and gives them back with 4 of parity directly behind.
// Lane 0 is in the low bits and first in time. Either side may stall on any clock.
// Without stalls a beat comes out on every clock, the first of a frame 6 clocks after it went in.
// An early `s_axis_tlast` ends the message: it is filled with zeros, and `m_axis_tuser` marks the frame.

`default_nettype none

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

  localparam WIDTH = 288;

  wire [WIDTH-1:0] beat;
  wire beat_valid, beat_first, beat_mixed, beat_last, truncated;
  wire [WIDTH-1:0] coded;
  wire coded_valid, coded_last, coded_bad;
  wire ready_next;

  memory_36_32_encoder_framer framer (
    .clk(clk), .rst(rst),
    .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast),
    .room(ready_next), .beat(beat), .valid(beat_valid), .first(beat_first),
    .mixed(beat_mixed), .last(beat_last), .truncated(truncated)
  );

  memory_36_32_divider divider (
    .clk(clk), .rst(rst),
    .ready_next(ready_next), .beat(beat), .valid(beat_valid), .first(beat_first),
    .mixed(beat_mixed), .last(beat_last), .truncated(truncated),
    .coded(coded), .coded_valid(coded_valid), .coded_last(coded_last), .coded_bad(coded_bad)
  );

  memory_36_32_skid #(.WIDTH(WIDTH + 2)) skid (
    .clk(clk), .rst(rst),
    .in_valid(coded_valid), .in_data({coded_bad, coded_last, coded}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({m_axis_tuser, m_axis_tlast, m_axis_tdata}),
    .out_ready(m_axis_tready)
  );

endmodule

`default_nettype wire
