// Instantiation templates for dvb_x8's top modules, to copy into a module that has clk and rst.
// Written by: rsforge generate --preset dvb --lanes 8 --name dvb_x8
// README.md says what each port means.

wire [63:0]   encoder_s_axis_tdata;  // drive this
wire          encoder_s_axis_tvalid;  // drive this
wire          encoder_s_axis_tready;
wire          encoder_s_axis_tlast;  // drive this
wire [63:0]   encoder_m_axis_tdata;
wire          encoder_m_axis_tvalid;
wire          encoder_m_axis_tready;  // drive this
wire          encoder_m_axis_tlast;
wire          encoder_m_axis_tuser;

dvb_x8_encoder encoder (
  .clk(clk),
  .rst(rst),
  .s_axis_tdata(encoder_s_axis_tdata),
  .s_axis_tvalid(encoder_s_axis_tvalid),
  .s_axis_tready(encoder_s_axis_tready),
  .s_axis_tlast(encoder_s_axis_tlast),
  .m_axis_tdata(encoder_m_axis_tdata),
  .m_axis_tvalid(encoder_m_axis_tvalid),
  .m_axis_tready(encoder_m_axis_tready),
  .m_axis_tlast(encoder_m_axis_tlast),
  .m_axis_tuser(encoder_m_axis_tuser)
);

wire [63:0]   decoder_s_axis_tdata;  // drive this
wire          decoder_s_axis_tvalid;  // drive this
wire          decoder_s_axis_tready;
wire          decoder_s_axis_tlast;  // drive this
wire [63:0]   decoder_m_axis_tdata;
wire          decoder_m_axis_tvalid;
wire          decoder_m_axis_tready;  // drive this
wire          decoder_m_axis_tlast;
wire          decoder_m_axis_tuser;
wire          decoder_stat_failed;
wire [4:0]    decoder_stat_corrected;

dvb_x8_decoder decoder (
  .clk(clk),
  .rst(rst),
  .s_axis_tdata(decoder_s_axis_tdata),
  .s_axis_tvalid(decoder_s_axis_tvalid),
  .s_axis_tready(decoder_s_axis_tready),
  .s_axis_tlast(decoder_s_axis_tlast),
  .m_axis_tdata(decoder_m_axis_tdata),
  .m_axis_tvalid(decoder_m_axis_tvalid),
  .m_axis_tready(decoder_m_axis_tready),
  .m_axis_tlast(decoder_m_axis_tlast),
  .m_axis_tuser(decoder_m_axis_tuser),
  .stat_failed(decoder_stat_failed),
  .stat_corrected(decoder_stat_corrected)
);
