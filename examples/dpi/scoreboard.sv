// Sends a decoder frames with errors and erasures while both sides stall, and compares each frame
// that comes out with the model's.

module scoreboard;
  import rsforge_pkg::*;

  localparam int FRAMES = 200;

  typedef struct packed {
    bit [7:0] data;
    bit       erased;
    bit       last;
  } beat_t;

  logic clk = 0, rst = 1;
  logic s_valid = 0, s_ready, m_valid, m_ready = 0, m_last, failed;
  logic [7:0] m_data;
  logic [3:0] corrected;
  beat_t beat;

  fec_decoder dut (
    .clk, .rst,
    .s_axis_tdata(beat.data), .s_axis_tuser(beat.erased), .s_axis_tlast(beat.last),
    .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
    .m_axis_tdata(m_data), .m_axis_tlast(m_last), .m_axis_tuser(),
    .m_axis_tvalid(m_valid), .m_axis_tready(m_ready),
    .stat_failed(failed), .stat_corrected(corrected)
  );

  beat_t    to_send[$];
  symbols_t expected;
  int       expected_counts[$];
  int       checked = 0, failures = 0;

  initial begin
    Codec codec;
    codec = new("--config fec.toml");
    for (int number = 0; number < FRAMES; number++) add_frame(codec, number % 7, number % 3);
    codec.close();
    #22 rst = 0;
    #1ms $fatal(1, "only %0d frames came out", checked);
  end

  function automatic void add_frame(Codec codec, int errors, int erasures);
    symbols_t message, frame, codeword;
    flags_t   erased;
    int       count;
    message.delete();
    erased.delete();
    repeat (codec.message_length()) message.push_back(16'($urandom_range(255)));
    frame = codec.encode(message);
    repeat (frame.size()) erased.push_back(0);
    for (int hit = 0; hit < errors + erasures; hit++) begin
      int place = $urandom_range(frame.size() - 1);
      frame[place] = 16'($urandom_range(255));
      erased[place] = hit < erasures;
    end
    count = codec.decode_with_erasures(frame, erased, codeword);
    expected_counts.push_back(count);
    foreach (frame[i]) begin
      to_send.push_back({8'(frame[i]), erased[i], i == frame.size() - 1});
      expected.push_back(codeword[i]);
    end
  endfunction

  always #5 clk = !clk;

  always @(posedge clk) begin
    if (!rst && (!s_valid || s_ready)) begin
      s_valid <= 0;
      if (to_send.size() > 0 && $urandom_range(4) > 0) {s_valid, beat} <= {1'b1, to_send[0]};
    end
    m_ready <= $urandom_range(4) > 0;
  end

  always @(negedge clk) begin
    if (s_valid && s_ready) void'(to_send.pop_front());
    if (m_valid && m_ready && !rst) begin
      if (m_data !== 8'(expected[0])) $fatal(1, "frame %0d has %h, and the model %h", checked, m_data, expected[0]);
      void'(expected.pop_front());
      if (m_last) check_status(expected_counts.pop_front());
    end
  end

  function automatic void check_status(int count);
    int actual = failed ? -1 : int'(corrected);
    if (actual != count) $fatal(1, "frame %0d has the count %0d, and the model %0d", checked, actual, count);
    failures += int'(failed);
    checked += 1;
    if (checked == FRAMES) begin
      $display("PASS: %0d frames, of which %0d had too many errors", checked, failures);
      $finish;
    end
  endfunction

endmodule
