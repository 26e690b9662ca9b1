// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Delays a control signal by CLOCKS clocks. Reset clears the pulses in flight.

module memory_36_32_strobe #(
  parameter CLOCKS = 1
) (
  input  wire clk,
  input  wire rst,
  input  wire early,
  output wire late
);

  generate
    if (CLOCKS < 0) begin : g_check CLOCKS_must_not_be_negative error (); end
  endgenerate

  localparam LENGTH = CLOCKS > 0 ? CLOCKS : 1;

  reg  [LENGTH-1:0] line_q;
  wire [LENGTH:0]   taps = {line_q, early};

  always @(posedge clk) begin
    if (rst) begin
      line_q <= {LENGTH{1'b0}};
    end else begin
      line_q <= taps[LENGTH-1:0];
    end
  end

  assign late = CLOCKS == 0 ? early : taps[LENGTH];

endmodule

`default_nettype wire
