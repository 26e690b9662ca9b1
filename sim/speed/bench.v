// Streams the frames of the core `core`'s own bench through its decoder, again and again.

`default_nettype none

module bench;

  parameter WIDTH = 8;  // of a beat
  parameter LINES = 1;  // of the stimulus

  reg [WIDTH:0] stimulus [0:LINES-1];  // tlast above tdata
  reg clk = 1'b0, rst = 1'b1;
  integer clocks, sent = 0;
  wire ready;
  wire [WIDTH:0] beat = stimulus[sent % LINES];

  core_decoder decoder (
    .clk(clk), .rst(rst), .s_axis_tdata(beat[WIDTH-1:0]), .s_axis_tlast(beat[WIDTH]),
    .s_axis_tvalid(!rst), .s_axis_tready(ready), .m_axis_tready(1'b1)
  );

  always @(posedge clk) begin
    rst <= 1'b0;
    if (!rst && ready) sent <= sent + 1;
  end

  initial begin
    $readmemh("core_decoder_stimulus.hex", stimulus);
    if (!$value$plusargs("clocks=%d", clocks)) clocks = 0;
    repeat (2 * clocks) #1 clk = !clk;
    $finish;
  end

endmodule
