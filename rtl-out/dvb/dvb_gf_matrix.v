// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// First half of a multiplier in GF(2^M): expands a into its multiplication matrix over GF(2). Combinational.
//
// Column j is a * x^j, at matrix[j*M +: M]. Most entries are copies of one another, so a register that
// holds the matrix is far smaller than M * M bits. Multipliers with a common operand share its matrix.

module dvb_gf_matrix #(
  parameter M = 8,
  parameter POLY = 'h11d  // the field polynomial
) (
  input  wire [M-1:0]   a,
  output wire [M*M-1:0] matrix
);

  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end
  endgenerate

  function [M*M-1:0] multiples_of(input [M-1:0] operand);
    integer low;
    reg [M-1:0] column;
    begin
      column = operand;
      for (low = 0; low < M*M; low = low + M) begin
        multiples_of[low +: M] = column;
        column = (column << 1) ^ (POLY[M-1:0] & {M{column[M-1]}});
      end
    end
  endfunction

  assign matrix = multiples_of(a);

endmodule

`default_nettype wire
