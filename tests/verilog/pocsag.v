// Gives the encoder the 21 message bits of POCSAG's sync word, as bytes, and prints the bytes of its frame.

module bench;
  reg clk = 1'b0, rst = 1'b1;
  reg [31:0] bytes = 32'h0010_d27c;  // the first is the lowest
  wire [15:0] coded;
  wire ready, valid, last;

  c_encoder encoder (
    .clk(clk), .rst(rst), .s_axis_tdata(bytes[15:0]), .s_axis_tvalid(1'b1), .s_axis_tready(ready), .s_axis_tlast(1'b0),
    .m_axis_tdata(coded), .m_axis_tvalid(valid), .m_axis_tready(1'b1), .m_axis_tlast(last), .m_axis_tuser()
  );

  always #1 clk = !clk;

  always @(posedge clk) begin
    rst <= 1'b0;
    if (!rst && ready) bytes <= bytes >> 16;
    if (!rst && valid) $write("%h%h", coded[7:0], coded[15:8]);
    if ((!rst && valid && last) || $time > 100) $finish;
  end
endmodule
