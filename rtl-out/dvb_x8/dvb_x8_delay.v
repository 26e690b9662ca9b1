// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Delays data by CLOCKS clocks, without a reset. With CLOCKS = 0 it is wiring only.

module dvb_x8_delay #(
  parameter WIDTH = 1,
  parameter CLOCKS = 1
) (
  input  wire             clk,
  input  wire [WIDTH-1:0] early,
  output wire [WIDTH-1:0] late
);

  generate
    if (CLOCKS < 0) begin : g_check CLOCKS_must_not_be_negative error (); end

    if (CLOCKS > 1) begin : g_line
      reg [CLOCKS*WIDTH-1:0] line_q;

      always @(posedge clk) begin
        line_q <= {line_q[(CLOCKS-1)*WIDTH-1:0], early};
      end

      assign late = line_q[CLOCKS*WIDTH-1 -: WIDTH];
    end else begin : g_register
      reg [WIDTH-1:0] late_q;

      always @(posedge clk) begin
        late_q <= early;
      end

      assign late = CLOCKS == 0 ? early : late_q;
    end
  endgenerate

endmodule

`default_nettype wire
