// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// Delays data by CLOCKS clocks, at least one.

`default_nettype none

module memory_36_32_delay #(
  parameter WIDTH = 1,
  parameter CLOCKS = 1
) (
  input  wire             clk,
  input  wire [WIDTH-1:0] early,
  output wire [WIDTH-1:0] late
);

  reg  [CLOCKS*WIDTH-1:0]     line_q;
  wire [(CLOCKS+1)*WIDTH-1:0] taps = {line_q, early};

  always @(posedge clk) begin
    line_q <= taps[CLOCKS*WIDTH-1:0];
  end

  assign late = taps[CLOCKS*WIDTH +: WIDTH];

endmodule

`default_nettype wire
