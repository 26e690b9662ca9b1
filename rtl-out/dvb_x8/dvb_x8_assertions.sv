// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Assertions on this core's stream interfaces, for your own test bench. `rsforge prove` proves them with
// the same two monitors. They are for simulation only, so this file is not in dvb_x8.f.
//
// Each top module has a checker with the same ports, all as inputs. Instantiate it alongside, or bind it:
//   bind dvb_x8_decoder dvb_x8_decoder_assertions assertions (.*);
// It checks from the first reset on.

// Protocol monitors. An output whose name begins with `bad` must never be high. One that begins with
// `seen` is a cover point: some run should set it.

// Checks that a stalled output beat stays valid and stable, and that `m_valid` and `s_ready` are low in
// the clock after a reset.
module dvb_x8_handshake_monitor #(
  parameter PAYLOAD = 8
) (
  input  wire clk,
  input  wire rst,
  input  wire s_ready,
  input  wire m_valid,
  input  wire m_ready,
  input  wire [PAYLOAD-1:0] payload,
  output wire bad
);

  reg refused, was_reset;
  reg [PAYLOAD-1:0] old_payload;

  always @(posedge clk) begin
    {refused, was_reset, old_payload} <= {!rst && m_valid && !m_ready, rst, payload};
  end

  assign bad = !rst && (refused ? !m_valid || payload != old_payload : was_reset && (m_valid || s_ready));

endmodule

// Counts frames into and out of a stage, to detect lost, repeated or wrong-length frames. Each mask limits
// the width of its counter.
module dvb_x8_stage_monitor (
  input  wire clk,
  input  wire rst,
  input  wire [23:0] in_mask, out_mask, frames_mask, wait_mask,
  input  wire s_valid, s_ready, s_last,
  input  wire s_counts,          // an input frame also ends at beat `s_final`
  input  wire [23:0] s_final,    // sampled with the frame's first beat
  input  wire m_valid, m_ready, m_last,
  input  wire m_counts,          // an output frame's last beat must be `m_final`
  input  wire [23:0] m_final,
  input  wire m_marks,           // `m_last` ends a frame, not the beat count
  input  wire held_up,           // stalled by the next stage
  output wire bad_repeat, bad_loss,
  output wire seen_frame, seen_full, seen_reset
);

  reg entering, was_reset, interrupted;
  reg [23:0] left_q, beat_q, frames_q, waited_q, blocked_q;

  wire [23:0] left = entering ? left_q & in_mask : s_final;
  wire [23:0] beat = beat_q & out_mask, frames = frames_q & frames_mask;
  wire [23:0] waited = waited_q & wait_mask, blocked = blocked_q & wait_mask;
  wire taken = s_valid && s_ready, given = m_valid && m_ready;
  wire ends = m_marks ? m_last : beat == m_final;
  wire begins = taken && !entering, leaves = given && ends;

  // The stage owes an output beat while it holds a whole frame or deasserts `s_ready`. The source may stop
  // at any time, so a lost frame shows as an endless wait.
  wire owes = frames > {23'd0, entering} || !s_ready;

  always @(posedge clk) begin
    if (taken) {entering, left_q} <= {!s_last && !(s_counts && left == 0), left - 1'b1};
    if (given) beat_q <= ends ? 0 : beat + 1'b1;
    frames_q  <= frames + {23'd0, begins} - {23'd0, leaves};
    waited_q  <= owes && !m_valid && !held_up ? waited + 1'b1 : 0;
    blocked_q <= m_valid && !m_ready && !s_ready ? blocked + 1'b1 : 0;
    if (rst) {entering, left_q, beat_q, frames_q, waited_q, blocked_q} <= 0;
    {was_reset, interrupted} <= {rst, interrupted || (rst && !was_reset && frames != 0)};
  end

  assign bad_repeat = !rst && m_valid && (frames == 0 || (m_counts && ends != (beat == m_final)));
  assign bad_loss   = !rst && (waited == wait_mask || frames == frames_mask);
  assign seen_frame = !rst && leaves;
  assign seen_full  = !rst && blocked == wait_mask;
  assign seen_reset = !rst && leaves && interrupted;

endmodule

module dvb_x8_encoder_assertions (
  input wire          clk,
  input wire          rst,
  input wire [63:0]   s_axis_tdata,
  input wire          s_axis_tvalid,
  input wire          s_axis_tready,
  input wire          s_axis_tlast,
  input wire [63:0]   m_axis_tdata,
  input wire          m_axis_tvalid,
  input wire          m_axis_tready,
  input wire          m_axis_tlast,
  input wire          m_axis_tuser
);

  wire resetting = rst;
  reg  was_reset = 1'b0;
  wire bad_handshake;

  dvb_x8_handshake_monitor #(.PAYLOAD(66)) handshake (
    .clk(clk), .rst(resetting), .s_ready(s_axis_tready), .m_valid(m_axis_tvalid), .m_ready(m_axis_tready),
    .payload({m_axis_tdata, m_axis_tlast, m_axis_tuser}), .bad(bad_handshake)
  );

  wire bad_repeat, bad_loss, seen_frame, seen_full, seen_reset;

  // The index of the last beat of an input frame.
  wire [23:0] last_beat = 23;

  dvb_x8_stage_monitor frames (
    .clk(clk), .rst(resetting),
    .in_mask(24'hffffff), .out_mask(24'hffffff), .frames_mask(24'hffffff), .wait_mask(24'd15),
    .s_valid(s_axis_tvalid), .s_ready(s_axis_tready), .s_last(s_axis_tlast),
    .s_counts(1'b1), .s_final(last_beat),
    .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_last(m_axis_tlast),
    .m_counts(1'b1), .m_final(24'd25), .m_marks(1'b1), .held_up(1'b0),
    .bad_repeat(bad_repeat), .bad_loss(bad_loss),
    .seen_frame(seen_frame), .seen_full(seen_full), .seen_reset(seen_reset)
  );

  always @(posedge clk) begin
    if (resetting) was_reset <= 1'b1;
    if (was_reset) begin
      assert (!bad_handshake) else $error("a beat changed before it was taken, or came right behind a reset");
      assert (!bad_repeat) else $error("a frame came out that did not go in, or with the wrong length");
      assert (!bad_loss) else $error("a frame that went in does not come out");
      cover (seen_frame);
      cover (seen_full);
      cover (seen_reset);
    end
  end

endmodule

module dvb_x8_decoder_assertions (
  input wire          clk,
  input wire          rst,
  input wire [63:0]   s_axis_tdata,
  input wire          s_axis_tvalid,
  input wire          s_axis_tready,
  input wire          s_axis_tlast,
  input wire [63:0]   m_axis_tdata,
  input wire          m_axis_tvalid,
  input wire          m_axis_tready,
  input wire          m_axis_tlast,
  input wire          m_axis_tuser,
  input wire          stat_failed,
  input wire [4:0]    stat_corrected
);

  wire resetting = rst;
  reg  was_reset = 1'b0;
  wire bad_handshake;

  dvb_x8_handshake_monitor #(.PAYLOAD(72)) handshake (
    .clk(clk), .rst(resetting), .s_ready(s_axis_tready), .m_valid(m_axis_tvalid), .m_ready(m_axis_tready),
    .payload({m_axis_tdata, m_axis_tlast, m_axis_tuser, stat_failed, stat_corrected}), .bad(bad_handshake)
  );

  wire bad_repeat, bad_loss, seen_frame, seen_full, seen_reset;

  // The index of the last beat of an input frame.
  wire [23:0] last_beat = 25;

  dvb_x8_stage_monitor frames (
    .clk(clk), .rst(resetting),
    .in_mask(24'hffffff), .out_mask(24'hffffff), .frames_mask(24'hffffff), .wait_mask(24'd255),
    .s_valid(s_axis_tvalid), .s_ready(s_axis_tready), .s_last(s_axis_tlast),
    .s_counts(1'b1), .s_final(last_beat),
    .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_last(m_axis_tlast),
    .m_counts(1'b1), .m_final(24'd25), .m_marks(1'b1), .held_up(1'b0),
    .bad_repeat(bad_repeat), .bad_loss(bad_loss),
    .seen_frame(seen_frame), .seen_full(seen_full), .seen_reset(seen_reset)
  );

  always @(posedge clk) begin
    if (resetting) was_reset <= 1'b1;
    if (was_reset) begin
      assert (!bad_handshake) else $error("a beat changed before it was taken, or came right behind a reset");
      assert (!bad_repeat) else $error("a frame came out that did not go in, or with the wrong length");
      assert (!bad_loss) else $error("a frame that went in does not come out");
      cover (seen_frame);
      cover (seen_full);
      cover (seen_reset);
    end
  end

endmodule

`default_nettype wire
