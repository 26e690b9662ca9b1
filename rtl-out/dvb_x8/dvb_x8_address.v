// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Address counter for a RAM of WORDS words. It starts at FIRST, and wraps from WORDS - 1 to 0.

module dvb_x8_address #(
  parameter BITS = 8,
  parameter WORDS = 1 << BITS,
  parameter FIRST = 0
) (
  input  wire clk,
  input  wire rst,
  input  wire step,
  output reg  [BITS-1:0] address
);

  generate
    if (WORDS < 2 || WORDS > 1 << BITS || FIRST >= WORDS) begin : g_check WORDS_must_be_2_or_more_and_fit_BITS error (); end
  endgenerate

  localparam integer LAST = WORDS - 1;

  // No lower address has all the 1 bits of LAST, so its 0 bits need no test.
  wire wraps = WORDS < 1 << BITS && (address & LAST[BITS-1:0]) == LAST[BITS-1:0];

  // The reset is a step too, so that `step` reaches only the flip-flops' enables.
  always @(posedge clk) begin
    if (rst || step) address <= rst ? FIRST[BITS-1:0] : wraps ? {BITS{1'b0}} : address + 1'b1;
  end

endmodule

`default_nettype wire
