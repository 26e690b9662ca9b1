// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// The first half of a multiplier in GF(2^M): the matrix over GF(2) that multiplies by a.
//
// Column j is a * alpha^j, and row i is matrix[i*M +: M]. Most entries are copies of one another,
// so a register that holds the matrix is far smaller than M * M bits. Multipliers that have an
// operand in common share it.

`default_nettype none

module dvb_x8_gf_matrix #(
  parameter M = 8,
  parameter [M-1:0] POLY = 8'h1d  // alpha^M
) (
  input  wire [M-1:0]   a,
  output wire [M*M-1:0] matrix
);

  function [M*M-1:0] matrix_of(input [M-1:0] operand);
    integer entry_row, entry_column;
    reg [M-1:0] multiple;
    begin
      multiple = operand;
      for (entry_column = 0; entry_column < M; entry_column = entry_column + 1) begin
        for (entry_row = 0; entry_row < M; entry_row = entry_row + 1)
          matrix_of[entry_row*M + entry_column] = multiple[entry_row];
        multiple = (multiple << 1) ^ (POLY & {M{multiple[M-1]}});
      end
    end
  endfunction

  assign matrix = matrix_of(a);

endmodule

`default_nettype wire
