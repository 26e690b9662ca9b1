// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// The output register, with a spare behind it for the beat that is on its way when the sink stalls.
// It keeps `out_ready` from reaching into the core. Latency: 1.
//
// A beat is taken in each clock that follows one with `ready_next` high. The stage in front holds
// its beat in the others.

module dvb_x8_skid #(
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

  // Two registers for one fact, as each has a whole beat to drive.
  reg             ready_q;  // the spare is empty
  reg             full_q;   // it is in use
  reg [WIDTH-1:0] spare_q;

  wire out_free = !out_valid || out_ready;

  assign ready_next = out_free || (ready_q && !in_valid);

  always @(posedge clk) begin
    if (rst) begin
      ready_q   <= 1'b1;
      full_q    <= 1'b0;
      out_valid <= 1'b0;
    end else begin
      ready_q   <= ready_next;
      full_q    <= !ready_next;
      out_valid <= !out_free || full_q || in_valid;
    end
  end

  always @(posedge clk) begin
    if (ready_q) spare_q <= in_data;
    if (out_free) out_data <= full_q ? spare_q : in_data;
  end

endmodule

`default_nettype wire
