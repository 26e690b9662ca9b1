// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// The processing element of the RiBM array: one iteration of one cell. Combinational.
//
//   delta[i] = gamma * delta[i+1] + discrepancy * theta[i]
//   theta[i] = swap ? delta[i+1] : theta[i]
//
// gamma and the discrepancy are the same for every element, so they arrive as matrices.

module dvb_x8_ribm_element #(
  parameter M = 8
) (
  input  wire [M*M-1:0] gamma_matrix,
  input  wire [M*M-1:0] discrepancy_matrix,
  input  wire           swap,
  input  wire [M-1:0]   delta_above,
  input  wire [M-1:0]   theta,
  output wire [M-1:0]   delta_next,
  output wire [M-1:0]   theta_next
);

  wire [M-1:0] kept;
  wire [M-1:0] correction;

  dvb_x8_gf_mul #(.M(M)) keep (.matrix(gamma_matrix), .b(delta_above), .product(kept));
  dvb_x8_gf_mul #(.M(M)) correct (.matrix(discrepancy_matrix), .b(theta), .product(correction));

  assign delta_next = kept ^ correction;
  assign theta_next = swap ? delta_above : theta;

endmodule

`default_nettype wire
