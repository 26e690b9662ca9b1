// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// The syndromes: S[j] is the sum of symbol[i] * root[j]^(17 - i) over a frame, with i = 0 first in
// time and root[j] = alpha^(1 * (0 + j)).
//
// That is the frame's value at root[j] times a constant. The constant gives symbol 17 the locator 1,
// so that the root search can start at the first beat with no scaling.
// `done` follows the last beat by 3. The syndromes and `bad_out` are valid in that clock.

`default_nettype none

module memory_36_32_syndromes #(
  parameter M = 8,
  parameter LANES = 36,
  parameter PARITY = 4
) (
  input  wire clk,
  input  wire rst,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire last,
  input  wire bad_in,
  output wire [PARITY*M-1:0] syndrome,
  output wire done,
  output wire bad_out
);

  wire [PARITY*M-1:0] terms;

  memory_36_32_syndrome_net network (.clk(clk), .inputs(beat), .outputs(terms));

  assign syndrome = terms;

  wire done_next;

  memory_36_32_strobe #(.CLOCKS(2)) delay_last (.clk(clk), .rst(rst), .early(valid && last), .late(done_next));
  memory_36_32_strobe delay_done (.clk(clk), .rst(rst), .early(done_next), .late(done));
  memory_36_32_delay #(.CLOCKS(3)) delay_bad (.clk(clk), .early(bad_in), .late(bad_out));

endmodule

`default_nettype wire
