// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Syndrome calculator: S[j] is the sum of symbol[i] * root[j]^(203 - i) over a codeword, with i
// = 0 first in time and root[j] = alpha^(1 * (0 + j)). That is the textbook syndrome times a
// constant. The constant gives symbol 203 the locator 1, so that the Chien search can start at
// the first beat with no scaling.
//
// A network forms weighted sums of each beat's symbols, and Horner's rule accumulates the beats. `done`
// follows the last beat by NETWORK_LATENCY + 1 clocks. The syndromes and `bad_frame_out` are valid in that
// clock.

module dvb_x8_syndromes #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter SYMBOL_BITS = 8,  // M, or 1 in a binary code
  parameter LANES = 8,
  parameter PARITY = 16,  // syndromes
  parameter BEATS = 26,  // of a codeword
  parameter NETWORK_LATENCY = 2,
  // The first symbol contributes equally to every syndrome. If this is set, it is held in a register and
  // added at the end, where the XOR fits into a spare input of the solver's load multiplexers.
  parameter [0:0] HOLDS_FIRST = 1'b0,
  // Codewords processed in parallel. Each has LANES lanes, and their symbols are interleaved on every port.
  parameter WORDS = 1,
  // What each sum is multiplied by between beats: root[j]^LANES, or 1 if the weights come from a ROM.
  parameter [PARITY*WORDS*M-1:0] STEPS = {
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
  output wire done,
  output wire bad_frame_out
);

  localparam LATENCY = BEATS > 1 ? NETWORK_LATENCY + 1 : NETWORK_LATENCY;

  wire done_next;

  dvb_x8_strobe #(.CLOCKS(LATENCY - 1)) delay_last (.clk(clk), .rst(rst), .early(valid && last), .late(done_next));
  dvb_x8_strobe delay_done (.clk(clk), .rst(rst), .early(done_next), .late(done));
  dvb_x8_delay #(.CLOCKS(LATENCY)) delay_bad_frame (.clk(clk), .early(bad_frame_in), .late(bad_frame_out));

  localparam TERMS = (HOLDS_FIRST ? PARITY + 1 : PARITY) * WORDS;

  wire [TERMS*M-1:0] terms;
  wire [PARITY*WORDS*M-1:0] sums;
  wire terms_valid, terms_first;

  dvb_x8_syndrome_net #(
    .POLY(POLY), .INPUTS(LANES * WORDS), .OUTPUTS(TERMS), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network (.clk(clk), .inputs(beat), .outputs(terms));
  dvb_x8_strobe #(.CLOCKS(NETWORK_LATENCY)) delay_valid (.clk(clk), .rst(rst), .early(valid), .late(terms_valid));
  dvb_x8_delay #(.CLOCKS(NETWORK_LATENCY)) delay_first (.clk(clk), .early(first), .late(terms_first));

  dvb_x8_syndrome_cell #(.M(M), .POLY(POLY), .SYMBOLS(PARITY * WORDS), .STEP(STEPS), .FIRST_TERM(!HOLDS_FIRST)) horner (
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
