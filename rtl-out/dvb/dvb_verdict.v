// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Makes the pass/fail decision (the "verdict") for each codeword. A codeword passes only if the Chien
// search finds exactly as many roots as the solver expects. A repeated root, or one outside a shortened
// frame, makes the count too low.
//
// `failed` and `count` follow the last beat's roots by 2 + REGISTERS enabled clocks, and are zero at all
// other times. WORDS codewords are interleaved across the lanes.

module dvb_verdict #(
  parameter LANES = 1,  // of one codeword
  parameter WORDS = 1,
  parameter COUNT_BITS = 4,
  parameter REGISTERS = 1,  // pipeline registers in the count of a beat's roots
  parameter [0:0] IN_FOURS = 1'b0  // the first of those counts four lanes at a time
) (
  input  wire clk,
  input  wire enable,
  input  wire load,  // the search is at its last beat, or idle
  input  wire [WORDS*COUNT_BITS-1:0] error_count,  // valid in the last step with `load`
  input  wire [WORDS-1:0] uncorrectable,           // likewise
  input  wire [LANES*WORDS-1:0] flags,  // the lanes that have a root
  input  wire first,                    // with the first beat's flags
  input  wire verdict_next,
  output wire [WORDS*COUNT_BITS-1:0] count,
  output reg  [WORDS-1:0] failed
);

  localparam [COUNT_BITS-1:0] NONE = 0, ONE = 1;

  localparam FOURS = (LANES + 3) / 4;

  // In gates, as adders would become a slow carry chain.
  function [COUNT_BITS-1:0] count_of(input [3:0] bits);
    reg two_or_three;
    begin
      two_or_three = (&bits[1:0] ^ &bits[3:2]) || (^bits[1:0] && ^bits[3:2]);
      count_of = (&bits ? ONE << 2 : NONE) | (two_or_three ? ONE << 1 : NONE) | (^bits ? ONE : NONE);
    end
  endfunction

  genvar w, i;
  generate
    if (IN_FOURS && REGISTERS < 1) begin : g_check IN_FOURS_needs_one_of_the_REGISTERS error (); end

    for (w = 0; w < WORDS; w = w + 1) begin : g_word
      localparam FIRST_STAGE = IN_FOURS ? 1 : 0;

      reg [COUNT_BITS:0] in_beat;  // {first, the beat's count}
      integer lane;

      if (IN_FOURS) begin : g_fours
        reg [4*FOURS-1:0]          own;
        reg [FOURS*COUNT_BITS-1:0] fours_q;
        reg                        first_q;
        integer four, added;

        always @* begin
          own = {(4*FOURS){1'b0}};
          for (lane = 0; lane < LANES; lane = lane + 1) own[lane] = flags[lane*WORDS + w];
        end

        always @(posedge clk) begin
          if (enable) begin
            first_q <= first;
            for (four = 0; four < FOURS; four = four + 1) fours_q[four*COUNT_BITS +: COUNT_BITS] <= count_of(own[4*four +: 4]);
          end
        end

        always @* begin
          in_beat = {first_q, NONE};
          for (added = 0; added < FOURS; added = added + 1) in_beat[COUNT_BITS-1:0] = in_beat[COUNT_BITS-1:0] + fours_q[added*COUNT_BITS +: COUNT_BITS];
        end
      end else begin : g_at_once
        always @* begin
          in_beat = {first, NONE};
          for (lane = 0; lane < LANES; lane = lane + 1) in_beat[COUNT_BITS-1:0] = in_beat[COUNT_BITS-1:0] + (flags[lane*WORDS + w] ? ONE : NONE);
        end
      end

      for (i = FIRST_STAGE; i <= REGISTERS; i = i + 1) begin : g_stage
        reg [COUNT_BITS:0] sum;

        if (i == FIRST_STAGE) begin : g_direct
          always @* sum = in_beat;
        end else begin : g_registered
          always @(posedge clk) begin
            if (enable) sum <= g_stage[i-1].sum;
          end
        end
      end

      wire                  starts = g_stage[REGISTERS].sum[COUNT_BITS];
      wire [COUNT_BITS-1:0] more = g_stage[REGISTERS].sum[COUNT_BITS-1:0];

      // The count cannot wrap unless the word is uncorrectable: its locator has at most t roots.
      reg [COUNT_BITS:0]   coming_q, wanted_q;  // {uncorrectable, error_count}
      reg [COUNT_BITS-1:0] found_q, count_q;

      assign count[w*COUNT_BITS +: COUNT_BITS] = failed[w] ? NONE : count_q;

      wire fails = wanted_q != {1'b0, found_q};

      always @(posedge clk) begin
        if (load) coming_q <= {uncorrectable[w], error_count[w*COUNT_BITS +: COUNT_BITS]};
        if (enable) begin
          if (starts) wanted_q <= coming_q;
          found_q   <= starts ? more : found_q + more;
          failed[w] <= verdict_next && fails;
          count_q   <= verdict_next ? found_q : NONE;
        end
      end
    end
  endgenerate

endmodule

`default_nettype wire
