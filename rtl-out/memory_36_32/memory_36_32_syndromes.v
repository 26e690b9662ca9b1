// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Syndrome calculator: S[j] is the sum of symbol[i] * root[j]^(17 - i) over a codeword, with i
// = 0 first in time and root[j] = alpha^(1 * (0 + j)). That is the textbook syndrome times a
// constant. The constant gives symbol 17 the locator 1, so that the Chien search can start at
// the first beat with no scaling.
//
// A codeword is one beat, so one network computes all syndromes. `done` follows the beat by
// NETWORK_LATENCY clocks. The syndromes and `bad_frame_out` are valid in that clock.

module memory_36_32_syndromes #(
  parameter POLY = 'h11d,
  parameter M = 8,
  parameter SYMBOL_BITS = 8,  // M, or 1 in a binary code
  parameter LANES = 36,
  parameter PARITY = 4,  // syndromes
  parameter BEATS = 1,
  parameter NETWORK_LATENCY = 3
) (
  input  wire clk,
  input  wire rst,
  input  wire [LANES*SYMBOL_BITS-1:0] beat,
  input  wire valid,
  input  wire last,
  input  wire bad_frame_in,
  output wire [PARITY*M-1:0] syndrome,
  output wire done,
  output wire bad_frame_out
);

  localparam LATENCY = BEATS > 1 ? NETWORK_LATENCY + 1 : NETWORK_LATENCY;

  wire done_next;

  memory_36_32_strobe #(.CLOCKS(LATENCY - 1)) delay_last (.clk(clk), .rst(rst), .early(valid && last), .late(done_next));
  memory_36_32_strobe delay_done (.clk(clk), .rst(rst), .early(done_next), .late(done));
  memory_36_32_delay #(.CLOCKS(LATENCY)) delay_bad_frame (.clk(clk), .early(bad_frame_in), .late(bad_frame_out));

  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end
  endgenerate

  memory_36_32_syndrome_net #(
    .POLY(POLY), .INPUTS(LANES), .OUTPUTS(PARITY), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network (.clk(clk), .inputs(beat), .outputs(syndrome));

endmodule

`default_nettype wire
