// Input handshake for a pipeline with one global clock enable, in which every beat is a frame. `enable`
// and `s_axis_tready` are `ready_next` delayed by one clock.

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
