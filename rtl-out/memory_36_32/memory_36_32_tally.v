// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Population count: counts the set flags in a pipelined adder tree, modulo 2^SUM_BITS. The first stage
// adds groups of FIRST_GROUP flags, and each later stage groups of GROUP sums, until one is left.
// Latency: STAGES clocks.

module memory_36_32_tally #(
  parameter FLAGS = 8,
  parameter FIRST_GROUP = 8,
  parameter GROUP = 4,
  parameter STAGES = 1,
  parameter SUM_BITS = 4
) (
  input  wire clk,
  input  wire [FLAGS-1:0] flags,
  output wire [SUM_BITS-1:0] total
);

  // The number of partial sums that remain after `stages` stages.
  function integer left_behind(input integer stages);
    integer passed;
    begin
      left_behind = FLAGS;
      for (passed = 0; passed < stages; passed = passed + 1)
        left_behind = (left_behind - 1) / (passed == 0 ? FIRST_GROUP : GROUP) + 1;
    end
  endfunction

  genvar stage, g;
  generate
    if (STAGES < 1 || left_behind(STAGES) != 1) begin : g_check STAGES_must_leave_one_sum error (); end

    for (stage = 0; stage < STAGES; stage = stage + 1) begin : g_stage
      localparam INPUTS = left_behind(stage), OUTPUTS = left_behind(stage + 1);
      localparam SIZE = stage == 0 ? FIRST_GROUP : GROUP, BITS = stage == 0 ? 1 : SUM_BITS;

      wire [INPUTS*BITS-1:0]      numbers;
      reg  [OUTPUTS*SUM_BITS-1:0] sums_q;

      if (stage == 0) begin : g_first
        assign numbers = flags;
      end else begin : g_later
        assign numbers = g_stage[stage-1].sums_q;
      end

      for (g = 0; g < OUTPUTS; g = g + 1) begin : g_group
        localparam END = (g+1)*SIZE < INPUTS ? (g+1)*SIZE : INPUTS;

        integer i;
        reg [SUM_BITS-1:0] number, sum;

        always @* begin
          number = {SUM_BITS{1'b0}};
          sum = {SUM_BITS{1'b0}};
          for (i = g*SIZE; i < END; i = i + 1) begin
            number[BITS-1:0] = numbers[i*BITS +: BITS];
            sum = sum + number;
          end
        end

        always @(posedge clk) begin
          sums_q[g*SUM_BITS +: SUM_BITS] <= sum;
        end
      end
    end
  endgenerate

  assign total = g_stage[STAGES-1].sums_q;

endmodule

`default_nettype wire
