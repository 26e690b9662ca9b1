// Random messages go through the DVB encoder, get 0 to MOST_ERRORS wrong symbols, and are decoded.
// The pass light is on once every number of errors has been corrected and counted, and as long as
// no beat was wrong. The fail light stays on from the first that was.

`default_nettype none

module loopback #(
  parameter [3:0] MOST_ERRORS = 8
) (
  input  wire       clk,
  output wire       pass_light,
  output reg        fail_light,
  output wire [5:0] activity  // counts frames, slowly enough to see
);

  // An iCE40's registers start at zero, and its block RAMs need a few microseconds more.
  reg  [8:0] waited_q = 9'd0;
  wire       rst = !waited_q[8];

  always @(posedge clk) if (rst) waited_q <= waited_q + 9'd1;

  wire [7:0] message, coded, noise, decoded, expected;
  wire [4:0] corrected;
  wire [3:0] injected;
  wire message_ready, message_last, coded_valid, coded_ready, coded_last, coded_bad, hit;
  wire decoded_valid, decoded_last, decoded_bad, failed, expected_last;
  // Each copy of `traffic` needs only some of its outputs.
  wire [7:0] unused_errors;
  wire [2:0] unused_marks;

  traffic source (
    .clk(clk), .rst(rst), .step(message_ready),
    .noise(message), .last(message_last), .errors(unused_errors[3:0]), .hit(unused_marks[0])
  );

  link_encoder encoder (
    .clk(clk), .rst(rst),
    .s_axis_tdata(message), .s_axis_tvalid(!rst), .s_axis_tready(message_ready), .s_axis_tlast(message_last),
    .m_axis_tdata(coded), .m_axis_tvalid(coded_valid), .m_axis_tready(coded_ready), .m_axis_tlast(coded_last),
    .m_axis_tuser(coded_bad)
  );

  traffic #(.BEATS(204), .MOST_ERRORS(MOST_ERRORS)) channel (
    .clk(clk), .rst(rst), .step(coded_valid && coded_ready),
    .noise(noise), .last(unused_marks[1]), .errors(unused_errors[7:4]), .hit(hit)
  );

  wire [7:0] error = !hit ? 8'd0 : noise == 8'd0 ? 8'd1 : noise;

  link_decoder decoder (
    .clk(clk), .rst(rst),
    .s_axis_tdata(coded ^ error), .s_axis_tvalid(coded_valid), .s_axis_tready(coded_ready), .s_axis_tlast(coded_last),
    .m_axis_tdata(decoded), .m_axis_tvalid(decoded_valid), .m_axis_tready(1'b1), .m_axis_tlast(decoded_last),
    .m_axis_tuser(decoded_bad), .stat_failed(failed), .stat_corrected(corrected)
  );

  traffic #(.MOST_ERRORS(MOST_ERRORS)) reference (
    .clk(clk), .rst(rst), .step(decoded_valid),
    .noise(expected), .last(expected_last), .errors(injected), .hit(unused_marks[2])
  );

  wire frame_ends = decoded_valid && decoded_last;
  wire wrong_beat = decoded_valid && (decoded != expected || decoded_last != expected_last);
  wire wrong_status = frame_ends && (decoded_bad || failed || corrected != {1'b0, injected});

  reg [17:0] frames_q;
  reg [10:0] silence_q;  // clocks since a frame ended, so that a hang fails too
  reg        all_seen_q;

  always @(posedge clk) begin
    if (rst) begin
      {frames_q, silence_q, all_seen_q, fail_light} <= 31'd0;
    end else begin
      silence_q <= frame_ends ? 11'd0 : silence_q + 11'd1;
      if (frame_ends) frames_q <= frames_q + 18'd1;
      if (frame_ends && injected == MOST_ERRORS) all_seen_q <= 1'b1;
      if (wrong_beat || wrong_status || (coded_valid && coded_bad) || &silence_q) fail_light <= 1'b1;
    end
  end

  assign pass_light = all_seen_q && !fail_light;
  assign activity   = frames_q[17:12];

endmodule

`default_nettype wire
