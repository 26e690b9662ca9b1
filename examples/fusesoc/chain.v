// An encoder, a channel and a decoder. FuseSoC has rsforge generate the two cores.
`default_nettype none

module chain (
  input  wire       clk,
  input  wire       rst,
  input  wire [3:0] in_data,
  input  wire       in_valid,
  output wire       in_ready,
  input  wire       in_last,
  input  wire [3:0] noise,
  output wire       carries,
  output wire [3:0] out_data,
  output wire       out_valid,
  output wire       out_last,
  output wire [2:0] corrected
);

  wire [3:0] coded;
  wire       valid, ready, last;

  assign carries = valid && ready;

  fec_encoder encoder (
    .clk(clk), .rst(rst),
    .s_axis_tdata(in_data), .s_axis_tvalid(in_valid), .s_axis_tready(in_ready), .s_axis_tlast(in_last),
    .m_axis_tdata(coded), .m_axis_tvalid(valid), .m_axis_tready(ready), .m_axis_tlast(last), .m_axis_tuser()
  );

  fec_decoder decoder (
    .clk(clk), .rst(rst),
    .s_axis_tdata(coded ^ noise), .s_axis_tvalid(valid), .s_axis_tready(ready), .s_axis_tlast(last),
    .m_axis_tdata(out_data), .m_axis_tvalid(out_valid), .m_axis_tready(1'b1), .m_axis_tlast(out_last), .m_axis_tuser(),
    .stat_failed(), .stat_corrected(corrected)
  );

endmodule

`default_nettype wire
