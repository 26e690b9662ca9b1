// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Syndrome calculator: S[j] is the sum of symbol[i] * root[j]^(0 - i) over a codeword, with i =
// 0 first in time and root[j] = alpha^(1 * (0 + j)). That is the textbook syndrome times a
// constant. The constant gives symbol 0 the locator 1, so that the Chien search can start at
// the first beat with no scaling.
//
// A network forms weighted sums of each beat's symbols, and Horner's rule accumulates the beats. `done`
// follows the last beat by NETWORK_LATENCY + 1 clocks. The syndromes and `bad_frame_out` are valid in that
// clock.

module dvb_syndromes #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter SYMBOL_BITS = 8,  // M, or 1 in a binary code
  parameter LANES = 1,
  parameter PARITY = 16,  // syndromes
  parameter BEATS = 204,  // of a codeword
  parameter NETWORK_LATENCY = 1,
  // The first symbol contributes equally to every syndrome. If this is set, it is held in a register and
  // added at the end, where the XOR fits into a spare input of the solver's load multiplexers.
  parameter [0:0] HOLDS_FIRST = 1'b1,
  // Codewords processed in parallel. Each has LANES lanes, and their symbols are interleaved on every port.
  parameter WORDS = 1,
  // What each sum is multiplied by between beats: root[j]^LANES, or 1 if the weights come from a ROM.
  parameter [PARITY*WORDS*M-1:0] STEPS = {
    8'h26,  // 15: alpha^15
    8'h13,  // 14: alpha^14
    8'h87,  // 13: alpha^13
    8'hcd,  // 12: alpha^12
    8'he8,  // 11: alpha^11
    8'h74,  // 10: alpha^10
    8'h3a,  // 9: alpha^9
    8'h1d,  // 8: alpha^8
    8'h80,  // 7: alpha^7
    8'h40,  // 6: alpha^6
    8'h20,  // 5: alpha^5
    8'h10,  // 4: alpha^4
    8'h08,  // 3: alpha^3
    8'h04,  // 2: alpha^2
    8'h02,  // 1: alpha^1
    8'h01   // 0: alpha^0
  }
) (
  input  wire clk,
  input  wire rst,
  input  wire [LANES*WORDS*SYMBOL_BITS-1:0] beat,
  input  wire valid,
  input  wire first,
  input  wire last,
  input  wire bad_frame_in,
  output wire [PARITY*WORDS*M-1:0] syndrome,
  output wire done_next,  // a clock before `done`
  output wire done,
  output wire bad_frame_out
);

  localparam LATENCY = BEATS > 1 ? NETWORK_LATENCY + 1 : NETWORK_LATENCY;

  dvb_strobe #(.CLOCKS(LATENCY - 1)) delay_last (.clk(clk), .rst(rst), .early(valid && last), .late(done_next));
  dvb_strobe delay_done (.clk(clk), .rst(rst), .early(done_next), .late(done));
  dvb_delay #(.CLOCKS(LATENCY)) delay_bad_frame (.clk(clk), .early(bad_frame_in), .late(bad_frame_out));

  localparam TERMS = (HOLDS_FIRST ? PARITY + 1 : PARITY) * WORDS;

  wire [TERMS*M-1:0] terms;
  wire [PARITY*WORDS*M-1:0] sums;
  wire terms_valid, terms_first;

  dvb_syndrome_net #(
    .POLY(POLY), .INPUTS(LANES * WORDS), .OUTPUTS(TERMS), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network (.clk(clk), .inputs(beat), .outputs(terms));
  dvb_strobe #(.CLOCKS(NETWORK_LATENCY)) delay_valid (.clk(clk), .rst(rst), .early(valid), .late(terms_valid));
  dvb_delay #(.CLOCKS(NETWORK_LATENCY)) delay_first (.clk(clk), .early(first), .late(terms_first));

  dvb_syndrome_cell #(.M(M), .POLY(POLY), .SYMBOLS(PARITY * WORDS), .STEP(STEPS), .FIRST_TERM(!HOLDS_FIRST)) horner (
    .clk(clk), .enable(terms_valid), .first(terms_first), .term(terms[PARITY*WORDS*M-1:0]), .sum(sums)
  );

  generate
    if (HOLDS_FIRST) begin : g_first_symbol
      reg [WORDS*M-1:0] symbol_q;

      always @(posedge clk) begin
        if (terms_first) symbol_q <= terms[PARITY*WORDS*M +: WORDS*M];
      end

      assign syndrome = sums ^ {PARITY{symbol_q}};
    end else begin : g_sums_alone
      assign syndrome = sums;
    end
  endgenerate

endmodule

`default_nettype wire
