// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// The sum (XOR) of TERMS symbols. Combinational.

module dvb_gf_sum #(
  parameter M = 8,
  parameter TERMS = 2
) (
  input  wire [TERMS*M-1:0] terms,
  output wire [M-1:0]       sum
);

  // A balanced tree: the first nodes are the terms, and node TERMS + k adds nodes 2k and 2k + 1.
  genvar i;
  generate
    for (i = 0; i < 2*TERMS - 1; i = i + 1) begin : g_node
      wire [M-1:0] partial;

      if (i < TERMS) begin : g_term
        assign partial = terms[i*M +: M];
      end else begin : g_pair
        assign partial = g_node[2*(i - TERMS)].partial ^ g_node[2*(i - TERMS) + 1].partial;
      end
    end
  endgenerate

  assign sum = g_node[2*TERMS - 2].partial;

endmodule

`default_nettype wire
