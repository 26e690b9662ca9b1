// Two cores in one design, as a concatenated code. Each decoder has three errors a frame to mend.
//
//   fec_encoder -> fec_inner_encoder -> errors -> fec_inner_decoder -> errors -> fec_decoder
//     RS(9,3)          RS(15,9)

`default_nettype none

module concatenated;

  localparam SYMBOLS = 3 * 20;

  reg clk = 1'b0, rst = 1'b1;
  always #5 clk = !clk;
  always @(posedge clk) rst <= 1'b0;

  // Link 0 is the source, and link 4 the sink.
  wire [3:0] data [0:4];
  wire [4:0] valid, ready, last;
  wire [2:0] inner_corrected, outer_corrected;
  wire inner_failed, outer_failed;

  genvar i;
  generate
    for (i = 0; i < 5; i = i + 1) begin : link
      wire moves = !rst && valid[i] && ready[i];
      integer beats = 0;
      always @(posedge clk) if (moves) beats <= beats + 1;
    end
  endgenerate

  function [3:0] message(input integer index);
    message = index * 7 + index / 16;
  endfunction

  assign data[0] = message(link[0].beats);
  assign valid[0] = link[0].beats < SYMBOLS;
  assign last[0] = 1'b0;
  assign ready[4] = 1'b1;

  wire [3:0] inner_error = link[2].beats % 5 == 0 ? 4'h9 : 4'h0;
  wire [3:0] outer_error = link[3].beats % 3 == 1 ? 4'h6 : 4'h0;

`define BETWEEN(from, to, error) .clk(clk), .m_axis_tuser(), \
    .s_axis_tdata(data[from] ^ error), .s_axis_tvalid(valid[from]), \
    .s_axis_tready(ready[from]), .s_axis_tlast(last[from]), \
    .m_axis_tdata(data[to]), .m_axis_tvalid(valid[to]), \
    .m_axis_tready(ready[to]), .m_axis_tlast(last[to])

  fec_encoder outer_encoder (`BETWEEN(0, 1, 4'h0), .rst(rst));
  fec_inner_encoder inner_encoder (`BETWEEN(1, 2, 4'h0), .rst_n(!rst));
  fec_inner_decoder inner_decoder (`BETWEEN(2, 3, inner_error), .rst_n(!rst),
    .stat_failed(inner_failed), .stat_corrected(inner_corrected));
  fec_decoder outer_decoder (`BETWEEN(3, 4, outer_error), .rst(rst),
    .stat_failed(outer_failed), .stat_corrected(outer_corrected));

  always @(posedge clk) begin
    if (link[3].moves && last[3] && {inner_failed, inner_corrected} !== 3) $fatal(1, "inner status");
    if (link[4].moves && last[4] && {outer_failed, outer_corrected} !== 3) $fatal(1, "outer status");
    if (link[4].moves && data[4] !== message(link[4].beats)) $fatal(1, "symbol %0d", link[4].beats);
    if (link[4].beats == SYMBOLS) begin
      $display("PASS");
      $finish;
    end
    if ($time > 100000) $fatal(1, "symbols are missing");
  end

endmodule
