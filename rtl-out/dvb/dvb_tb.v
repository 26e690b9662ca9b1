// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Self-checking test bench for both top modules. Run it in this folder:
//   iverilog -g2005 -o tb -c dvb.f dvb_tb.v && vvp -n tb
//
// It sends each module its vectors twice, first at full rate and then with random stalls on both
// sides, and compares every output beat. It prints PASS or FAIL. An X on a valid output fails.

module dvb_tb;

  localparam TIMEOUT = 11292;  // clocks

  reg clk = 1'b0;
  reg resetting = 1'b1;
  integer clocks = 0;
  integer seed = 1;

  always #5 clk = !clk;

  // The encoder. Each line of its vector files is one beat, with the ports packed as connected below.
  reg  [8:0] encoder_stimulus [0:1127];
  reg  [9:0] encoder_expected [0:1223];
  wire [9:0] encoder_out;
  reg  encoder_in_valid = 1'b0, encoder_out_ready = 1'b0;
  wire encoder_in_ready, encoder_out_valid;
  integer encoder_sent = 0, encoder_seen = 0;

  wire [8:0] encoder_in = encoder_stimulus[encoder_sent % 1128];
  wire [9:0] encoder_due = encoder_expected[encoder_seen % 1224];
  wire [31:0] encoder_next = encoder_in_valid && encoder_in_ready ? encoder_sent + 1 : encoder_sent;
  wire encoder_done = encoder_seen == 2448;

  initial begin
    $readmemh("dvb_encoder_stimulus.hex", encoder_stimulus);
    $readmemh("dvb_encoder_expected.hex", encoder_expected);
  end

  dvb_encoder encoder (
    .clk(clk), .rst(resetting),
    .s_axis_tdata(encoder_in[0 +: 8]),
    .s_axis_tlast(encoder_in[8 +: 1]),
    .m_axis_tdata(encoder_out[0 +: 8]),
    .m_axis_tlast(encoder_out[8 +: 1]),
    .m_axis_tuser(encoder_out[9 +: 1]),
    .s_axis_tvalid(encoder_in_valid), .s_axis_tready(encoder_in_ready),
    .m_axis_tvalid(encoder_out_valid), .m_axis_tready(encoder_out_ready)
  );

  always @(posedge clk) begin
    if (!resetting) begin
      encoder_sent <= encoder_next;
      if (!encoder_in_valid || encoder_in_ready)
        encoder_in_valid <= encoder_next < 1128 || (encoder_next < 2256 && $random(seed) % 4 != 0);
      encoder_out_ready <= encoder_seen < 1224 || $random(seed) % 4 != 0;
      if (encoder_out_valid && encoder_out_ready) encoder_seen <= encoder_seen + 1;

      if (^{ encoder_in_ready, encoder_out_valid, encoder_due } === 1'bx) begin
        $display("FAIL: the encoder has an X on a handshake, or its vectors are not in this folder");
        $fatal(1);
      end
      if (encoder_out_valid && (encoder_done || encoder_out !== encoder_due)) begin
        $display("FAIL: the encoder's beat %0d is %h, not %h", encoder_seen, encoder_out, encoder_due);
        $fatal(1);
      end
    end
  end

  // The decoder. Each line of its vector files is one beat, with the ports packed as connected below.
  reg  [8:0] decoder_stimulus [0:1223];
  reg  [15:0] decoder_expected [0:1223];
  wire [15:0] decoder_out;
  reg  decoder_in_valid = 1'b0, decoder_out_ready = 1'b0;
  wire decoder_in_ready, decoder_out_valid;
  integer decoder_sent = 0, decoder_seen = 0;

  wire [8:0] decoder_in = decoder_stimulus[decoder_sent % 1224];
  wire [15:0] decoder_due = decoder_expected[decoder_seen % 1224];
  wire [31:0] decoder_next = decoder_in_valid && decoder_in_ready ? decoder_sent + 1 : decoder_sent;
  wire decoder_done = decoder_seen == 2448;

  initial begin
    $readmemh("dvb_decoder_stimulus.hex", decoder_stimulus);
    $readmemh("dvb_decoder_expected.hex", decoder_expected);
  end

  dvb_decoder decoder (
    .clk(clk), .rst(resetting),
    .s_axis_tdata(decoder_in[0 +: 8]),
    .s_axis_tlast(decoder_in[8 +: 1]),
    .m_axis_tdata(decoder_out[0 +: 8]),
    .m_axis_tlast(decoder_out[8 +: 1]),
    .m_axis_tuser(decoder_out[9 +: 1]),
    .stat_failed(decoder_out[10 +: 1]),
    .stat_corrected(decoder_out[11 +: 5]),
    .s_axis_tvalid(decoder_in_valid), .s_axis_tready(decoder_in_ready),
    .m_axis_tvalid(decoder_out_valid), .m_axis_tready(decoder_out_ready)
  );

  always @(posedge clk) begin
    if (!resetting) begin
      decoder_sent <= decoder_next;
      if (!decoder_in_valid || decoder_in_ready)
        decoder_in_valid <= decoder_next < 1224 || (decoder_next < 2448 && $random(seed) % 4 != 0);
      decoder_out_ready <= decoder_seen < 1224 || $random(seed) % 4 != 0;
      if (decoder_out_valid && decoder_out_ready) decoder_seen <= decoder_seen + 1;

      if (^{ decoder_in_ready, decoder_out_valid, decoder_due } === 1'bx) begin
        $display("FAIL: the decoder has an X on a handshake, or its vectors are not in this folder");
        $fatal(1);
      end
      if (decoder_out_valid && (decoder_done || decoder_out !== decoder_due)) begin
        $display("FAIL: the decoder's beat %0d is %h, not %h", decoder_seen, decoder_out, decoder_due);
        $fatal(1);
      end
    end
  end

  always @(posedge clk) begin
    resetting <= 1'b0;
    clocks <= clocks + 1;
    if (encoder_done && decoder_done) begin
      $display("PASS: %0d beats from the encoder and %0d from the decoder", encoder_seen, decoder_seen);
      $finish;
    end
    if (clocks == TIMEOUT) begin
      $display("FAIL: beats are still missing after %0d clocks", TIMEOUT);
      $fatal(1);
    end
  end

endmodule

`default_nettype wire
