// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// One stage of an adder tree: the sum of each GROUP of inputs, modulo 2^SUM_BITS. Latency: 1.

`default_nettype none

module memory_36_32_tally #(
  parameter INPUTS = 8,
  parameter INPUT_BITS = 1,
  parameter GROUP = 8,
  parameter SUM_BITS = 4
) (
  input  wire clk,
  input  wire [INPUTS*INPUT_BITS-1:0] numbers,
  output reg  [(INPUTS+GROUP-1)/GROUP*SUM_BITS-1:0] sums
);

  genvar g;
  generate
    for (g = 0; g*GROUP < INPUTS; g = g + 1) begin : g_group
      localparam END = (g+1)*GROUP < INPUTS ? (g+1)*GROUP : INPUTS;

      integer i;
      reg [SUM_BITS-1:0] number, sum;

      always @* begin
        number = {SUM_BITS{1'b0}};
        sum = {SUM_BITS{1'b0}};
        for (i = g*GROUP; i < END; i = i + 1) begin
          number[INPUT_BITS-1:0] = numbers[i*INPUT_BITS +: INPUT_BITS];
          sum = sum + number;
        end
      end

      always @(posedge clk) begin
        sums[g*SUM_BITS +: SUM_BITS] <= sum;
      end
    end
  endgenerate

endmodule

`default_nettype wire
