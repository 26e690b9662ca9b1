// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// The error values. The solver has made Forney's division, so an error is the numerator at a root.
// The roots come a clock after their numerators, and the errors 5 after.

`default_nettype none

module memory_36_32_forney #(
  parameter M = 8,
  parameter LANES = 36
) (
  input  wire clk,
  input  wire [LANES*M-1:0] numerators,
  input  wire [LANES-1:0] roots,
  output wire [LANES*M-1:0] errors
);

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] numerator;
      memory_36_32_delay #(.WIDTH(M), .CLOCKS(1)) delay_numerator (
        .clk(clk), .early(numerators[i*M +: M]), .late(numerator)
      );
      wire [M-1:0] error;
      memory_36_32_delay #(.WIDTH(M), .CLOCKS(4)) delay_error (
        .clk(clk), .early(roots[i] ? numerator : {M{1'b0}}), .late(error)
      );

      assign errors[i*M +: M] = error;
    end
  endgenerate

endmodule

`default_nettype wire
