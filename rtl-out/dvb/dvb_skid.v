// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Skid buffer: the output register, plus a spare register for the beat in flight when the sink stalls. It
// cuts the combinational path from `out_ready` into the core. Latency: 1 clock.
//
// It accepts a beat in the clock after `ready_next` is high. Otherwise the previous stage holds its beat.

module dvb_skid #(
  parameter WIDTH = 8
) (
  input  wire clk,
  input  wire rst,
  input  wire in_valid,
  input  wire [WIDTH-1:0] in_data,
  output wire ready_next,
  output reg  out_valid,
  output reg  [WIDTH-1:0] out_data,
  input  wire out_ready
);

  // Each state bit has a complementary copy. `ready_q` and `full_q` each drive a whole beat, and
  // `out_valid` is placed at the port, which may be far from the core.
  reg             ready_q;  // the spare is empty
  reg             full_q;   // the spare is in use
  reg             idle_q;   // not `out_valid`
  reg [WIDTH-1:0] spare_q;

  wire out_free = idle_q || out_ready;
  wire nothing_waits = ready_q && !in_valid;

  assign ready_next = out_free || nothing_waits;

  always @(posedge clk) begin
    if (rst) begin
      {ready_q, full_q, idle_q, out_valid} <= 4'b1010;
    end else begin
      ready_q   <= ready_next;
      full_q    <= !ready_next;
      idle_q    <= out_free && nothing_waits;
      out_valid <= (out_valid && !out_ready) || full_q || in_valid;
    end
  end

  always @(posedge clk) begin
    if (ready_q) spare_q <= in_data;
    if (!out_valid || out_ready) out_data <= full_q ? spare_q : in_data;
  end

endmodule

`default_nettype wire
