// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// Delays a control signal by CLOCKS clocks, at least one. Reset drops what is on its way.

`default_nettype none

module dvb_strobe #(
  parameter CLOCKS = 1
) (
  input  wire clk,
  input  wire rst,
  input  wire early,
  output wire late
);

  reg  [CLOCKS-1:0] line_q;
  wire [CLOCKS:0]   taps = {line_q, early};

  always @(posedge clk) begin
    if (rst) begin
      line_q <= {CLOCKS{1'b0}};
    end else begin
      line_q <= taps[CLOCKS-1:0];
    end
  end

  assign late = taps[CLOCKS];

endmodule

`default_nettype wire
