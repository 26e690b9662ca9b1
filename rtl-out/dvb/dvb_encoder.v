// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// Systematic encoder for RS(204,188) over GF(2^8).
//
// It takes 188 symbols, 1 a clock, and gives them back with 16 of parity directly behind.
// Lane 0 is in the low bits and first in time. Either side may stall on any clock.
// Without stalls a beat comes out on every clock, the first of a frame 3 clocks after it went in.
// An early `s_axis_tlast` ends the message: it is filled with zeros, and `m_axis_tuser` marks the frame.

`default_nettype none

module dvb_encoder (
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
  output wire          m_axis_tuser
);

  localparam WIDTH = 8;

  wire [WIDTH-1:0] beat;
  wire beat_valid, beat_flush, beat_parity, beat_last, truncated;
  wire [WIDTH-1:0] coded;
  wire coded_valid, coded_last, coded_bad;
  wire ready_next;

  dvb_encoder_framer framer (
    .clk(clk), .rst(rst),
    .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast),
    .room(ready_next), .beat(beat), .valid(beat_valid), .flush(beat_flush),
    .parity(beat_parity), .last(beat_last), .truncated(truncated)
  );

  dvb_divider divider (
    .clk(clk), .rst(rst),
    .ready_next(ready_next), .beat(beat), .valid(beat_valid), .flush(beat_flush),
    .parity(beat_parity), .last(beat_last), .truncated(truncated),
    .coded(coded), .coded_valid(coded_valid), .coded_last(coded_last), .coded_bad(coded_bad)
  );

  dvb_skid #(.WIDTH(WIDTH + 2)) skid (
    .clk(clk), .rst(rst),
    .in_valid(coded_valid), .in_data({coded_bad, coded_last, coded}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({m_axis_tuser, m_axis_tlast, m_axis_tdata}),
    .out_ready(m_axis_tready)
  );

endmodule

`default_nettype wire
