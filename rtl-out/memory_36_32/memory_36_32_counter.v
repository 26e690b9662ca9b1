// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Modulo-PERIOD counter of `step` pulses. `last` is high while the next step is the last of a period.

module memory_36_32_counter #(
  parameter PERIOD = 2
) (
  input  wire clk,
  input  wire rst,
  input  wire step,
  output wire last
);

  generate
    if (PERIOD < 1) begin : g_check_period PERIOD_must_be_positive error (); end
  endgenerate

  // Counts up until its top bit is set, so that no comparator is needed.
  localparam TOP = PERIOD > 1 ? $clog2(PERIOD - 1) : 0;
  localparam integer FIRST = (1 << TOP) - (PERIOD - 1);

  reg [TOP:0] count_q;

  // Reset and the end of a round share the flip-flops' set and clear inputs.
  always @(posedge clk) begin
    if (rst || (step && last)) count_q <= FIRST[TOP:0];
    else if (step) count_q <= count_q + 1'b1;
  end

  assign last = count_q[TOP];

endmodule

`default_nettype wire
