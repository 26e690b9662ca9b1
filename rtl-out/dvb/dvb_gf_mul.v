// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Second half of a multiplier in GF(2^M): product = a * b, given the multiplication matrix of a. It XORs
// the columns that the bits of b select, and needs no further reduction. Combinational.

module dvb_gf_mul #(
  parameter M = 8,
  parameter COLUMNS = M
) (
  input  wire [COLUMNS*M-1:0] matrix,  // from dvb_gf_matrix
  input  wire [COLUMNS-1:0]   b,
  output wire [M-1:0]         product
);

  // A balanced tree: the first nodes are the columns, and node COLUMNS + k adds nodes 2k and 2k + 1.
  genvar i;
  generate
    for (i = 0; i < 2*COLUMNS - 1; i = i + 1) begin : g_node
      wire [M-1:0] partial;

      if (i < COLUMNS) begin : g_column
        assign partial = b[i] ? matrix[i*M +: M] : {M{1'b0}};
      end else begin : g_pair
        assign partial = g_node[2*(i - COLUMNS)].partial ^ g_node[2*(i - COLUMNS) + 1].partial;
      end
    end
  endgenerate

  assign product = g_node[2*COLUMNS - 2].partial;

endmodule

`default_nettype wire
