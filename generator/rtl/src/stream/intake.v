// The input's handshake for a pipeline that moves as a whole, in each clock that follows one with
// `ready_next`. Every beat is a frame.

module {{ core }}_intake (
  input  wire clk,
  input  wire {{ reset }},
  input  wire ready_next,
  input  wire s_axis_tvalid,
  input  wire s_axis_tlast,
  output wire s_axis_tready,
  output reg  enable,
  output wire valid
);

  // A frame of one beat ends with that beat, whether or not `s_axis_tlast` says so.
  localparam [0:0] IS_LAST_BEAT = 1'b1;

  assign valid = s_axis_tvalid && (s_axis_tlast || IS_LAST_BEAT);

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      enable <= 1'b0;
    end else begin
      enable <= ready_next;
    end
  end

  assign s_axis_tready = enable;

endmodule
