// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Timer: `done` pulses CLOCKS clocks after `start`. The next `start` may come with `done`, but no sooner.

module memory_36_32_timer #(
  parameter CLOCKS = 1
) (
  input  wire clk,
  input  wire rst,
  input  wire start,
  output wire done
);

  generate
    if (CLOCKS <= 5) begin : g_shift
      memory_36_32_strobe #(.CLOCKS(CLOCKS)) line (.clk(clk), .rst(rst), .early(start), .late(done));
    end else begin : g_count
      // Counts up until its top bit is set, so that no comparator is needed.
      localparam TOP = $clog2(CLOCKS - 2);
      localparam integer FIRST = (1 << TOP) - (CLOCKS - 2);

      reg [TOP:0] count_q;
      reg         running_q;
      reg         done_q;

      always @(posedge clk) begin
        count_q <= start ? FIRST[TOP:0] : count_q + 1'b1;
      end

      always @(posedge clk) begin
        if (rst) begin
          running_q <= 1'b0;
          done_q    <= 1'b0;
        end else begin
          running_q <= start || (running_q && !count_q[TOP]);
          done_q    <= running_q && count_q[TOP];
        end
      end

      assign done = done_q;
    end
  endgenerate

endmodule

`default_nettype wire
