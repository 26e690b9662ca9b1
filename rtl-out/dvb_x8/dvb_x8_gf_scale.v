// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Constant multipliers in GF(2^M): multiplies each of SYMBOLS symbols by its own FACTOR. Combinational.
//
// For simulation speed, each constant's matrix is applied by diagonals: bit i of a product includes bit
// (i - d) mod M of the symbol wherever diagonal d has a 1. A simulator then handles all symbols in a few
// wide operations. Synthesis reduces this to the XOR gates of the matrices.

module dvb_x8_gf_scale #(
  parameter M = 8,
  parameter POLY = 'h11d,  // the field polynomial
  parameter SYMBOLS = 1,
  parameter [SYMBOLS*M-1:0] FACTOR = 2  // that of symbol 0 is in the low bits
) (
  input  wire [SYMBOLS*M-1:0] x,
  output wire [SYMBOLS*M-1:0] scaled
);

  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end
  endgenerate

  localparam WIDTH = SYMBOLS * M;
  localparam [M-1:0] ONE = 1;
  localparam [WIDTH-1:0] BIT_0 = {SYMBOLS{ONE}};  // of each symbol

  // Diagonal d of all matrices is at [d*WIDTH +: WIDTH]. Diagonals are added in pairs, so an odd M gets an
  // extra, empty one.
  localparam DIAGONALS = M + M % 2;
  localparam BITS = DIAGONALS * (WIDTH + 1);

  // The diagonals of the entries above the main diagonal if `above` is set, and otherwise of the rest.
  function [BITS-1:0] diagonals_of(input [WIDTH-1:0] factors, input above);
    integer row, column, diagonal;
    reg [WIDTH-1:0] multiples, carries, reduced;
    begin
      diagonals_of = 0;
      multiples = factors;
      for (column = 0; column < M; column = column + 1) begin
        carries = (multiples >> (M - 1)) & BIT_0;
        reduced = (multiples << 1) & ~BIT_0;
        for (row = 0; row < M; row = row + 1) begin
          diagonal = (row + M - column) % M;
          if ((row < column) == above)
            diagonals_of[diagonal*WIDTH +: WIDTH] = diagonals_of[diagonal*WIDTH +: WIDTH] | (multiples & (BIT_0 << row));
          if (POLY[row]) reduced = reduced ^ (carries << row);
        end
        multiples = reduced;
      end
    end
  endfunction

  // Even and odd diagonals are summed separately, which halves the depth. a ^ b is written as (a | b) &
  // ~(a & b), because Icarus Verilog evaluates ^ bit by bit, but | and & a word at a time.
  function [WIDTH-1:0] product_of(input [WIDTH-1:0] operands, input [BITS-1:0] lower, upper);
    integer low;
    reg [BITS-1:0] shifted, masked;
    reg [2*WIDTH-1:0] pair, pair_sum;
    reg [WIDTH-1:0] even_sum, odd_sum;
    begin
      shifted  = {DIAGONALS{1'b0, operands}};  // so the copy beside diagonal d is shifted left by d
      masked   = (shifted & lower) | ((shifted >> M) & upper);
      pair_sum = masked[0 +: 2*WIDTH];
      for (low = 2*WIDTH; low < DIAGONALS*WIDTH; low = low + 2*WIDTH) begin
        pair     = masked[low +: 2*WIDTH];
        pair_sum = (pair_sum | pair) & ~(pair_sum & pair);
      end
      {odd_sum, even_sum} = pair_sum;
      product_of = (even_sum | odd_sum) & ~(even_sum & odd_sum);
    end
  endfunction

  localparam [BITS-1:0] LOWER = diagonals_of(FACTOR, 1'b0);
  localparam [BITS-1:0] UPPER = diagonals_of(FACTOR, 1'b1);

  assign scaled = product_of(x, LOWER, UPPER);

endmodule

`default_nettype wire
