// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// A codeword is corrected only if the search finds exactly as many roots as the solver expects.
// A repeated root, or one outside a shortened frame, leaves the count short.
//
// It moves in each clock with `enable`. The verdict follows the last beat's roots by 2 + REGISTERS of
// those, and is zero at all other times. WORDS codewords alternate in the lanes.

module dvb_verdict #(
  parameter LANES = 1,  // of one codeword
  parameter WORDS = 1,
  parameter COUNT_BITS = 4,
  parameter REGISTERS = 1  // behind the sum of a beat's roots
) (
  input  wire clk,
  input  wire enable,
  input  wire load,  // the search is at its last beat, or idle
  input  wire [WORDS*COUNT_BITS-1:0] error_count,  // in the last step of that
  input  wire [WORDS-1:0] uncorrectable,           // likewise
  input  wire [LANES*WORDS-1:0] flags,  // the lanes that have a root
  input  wire first,                    // with the first beat's
  input  wire verdict_next,
  output wire [WORDS*COUNT_BITS-1:0] count,
  output reg  [WORDS-1:0] failed
);

  localparam [COUNT_BITS-1:0] NONE = 0, ONE = 1;

  genvar w, i;
  generate
    for (w = 0; w < WORDS; w = w + 1) begin : g_word
      reg [COUNT_BITS-1:0] in_beat;
      integer lane;

      always @* begin
        in_beat = NONE;
        for (lane = 0; lane < LANES; lane = lane + 1) in_beat = in_beat + (flags[lane*WORDS + w] ? ONE : NONE);
      end

      for (i = 0; i <= REGISTERS; i = i + 1) begin : g_stage
        reg [COUNT_BITS:0] sum;  // below `first`

        if (i == 0) begin : g_direct
          always @* sum = {first, in_beat};
        end else begin : g_registered
          always @(posedge clk) begin
            if (enable) sum <= g_stage[i-1].sum;
          end
        end
      end

      wire                  starts = g_stage[REGISTERS].sum[COUNT_BITS];
      wire [COUNT_BITS-1:0] more = g_stage[REGISTERS].sum[COUNT_BITS-1:0];

      // The count cannot wrap unless the word is uncorrectable: its locator has at most t roots.
      reg [COUNT_BITS:0]   coming_q, wanted_q;  // below `uncorrectable`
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
