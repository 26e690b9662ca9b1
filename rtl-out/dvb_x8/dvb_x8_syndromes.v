// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// The syndromes: S[j] is the sum of symbol[i] * root[j]^(3 - i) over a frame, with i = 0 first in
// time and root[j] = alpha^(1 * (0 + j)).
//
// That is the frame's value at root[j] times a constant. The constant gives symbol 3 the locator 1,
// so that the root search can start at the first beat with no scaling.
// `done` follows the last beat by 3. The syndromes and `bad_out` are valid in that clock.

`default_nettype none

module dvb_x8_syndromes #(
  parameter M = 8,
  parameter LANES = 8,
  parameter PARITY = 16
) (
  input  wire clk,
  input  wire rst,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire first,
  input  wire last,
  input  wire bad_in,
  output wire [PARITY*M-1:0] syndrome,
  output wire done_next,
  output wire done,
  output wire bad_out
);

  wire [PARITY*M-1:0] terms;

  dvb_x8_syndrome_net network (.clk(clk), .inputs(beat), .outputs(terms));

  // root[j]^LANES
  localparam [PARITY*M-1:0] STEPS = {
    8'h3b,  // 15: alpha^120
    8'h81,  // 14: alpha^112
    8'h0d,  // 13: alpha^104
    8'hd9,  // 12: alpha^96
    8'hfe,  // 11: alpha^88
    8'hfd,  // 10: alpha^80
    8'h65,  // 9: alpha^72
    8'h5f,  // 8: alpha^64
    8'h5d,  // 7: alpha^56
    8'h46,  // 6: alpha^48
    8'h6a,  // 5: alpha^40
    8'h9d,  // 4: alpha^32
    8'h8f,  // 3: alpha^24
    8'h4c,  // 2: alpha^16
    8'h1d,  // 1: alpha^8
    8'h01   // 0: alpha^0
  };

  wire terms_valid, terms_first;

  dvb_x8_strobe #(.CLOCKS(2)) delay_valid (.clk(clk), .rst(rst), .early(valid), .late(terms_valid));
  dvb_x8_delay #(.CLOCKS(2)) delay_first (.clk(clk), .early(first), .late(terms_first));

  genvar j;
  generate
    for (j = 0; j < PARITY; j = j + 1) begin : g_cell
      dvb_x8_syndrome_cell #(.M(M), .STEP(STEPS[j*M +: M])) horner (
        .clk(clk), .enable(terms_valid), .first(terms_first),
        .term(terms[j*M +: M]), .sum(syndrome[j*M +: M])
      );
    end
  endgenerate

  dvb_x8_strobe #(.CLOCKS(2)) delay_last (.clk(clk), .rst(rst), .early(valid && last), .late(done_next));
  dvb_x8_strobe delay_done (.clk(clk), .rst(rst), .early(done_next), .late(done));
  dvb_x8_delay #(.CLOCKS(3)) delay_bad (.clk(clk), .early(bad_in), .late(bad_out));

endmodule

`default_nettype wire
