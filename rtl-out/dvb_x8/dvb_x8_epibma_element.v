// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Processing element of an ePIBMA array: updates one cell for one iteration. Latency: 1 clock.
//
//   delta[i] = delta[i+1] + quotient * theta[i]
//   theta[i] = swap ? delta[i+1] : theta[i]
//
// All elements share the quotient, so it arrives already expanded into its multiplication matrix.

module dvb_x8_epibma_element #(
  parameter M = 8
) (
  input  wire           clk,
  input  wire [M*M-1:0] quotient_matrix,
  input  wire           swap,
  input  wire [M-1:0]   delta_above,
  input  wire [M-1:0]   theta,
  output reg  [M-1:0]   delta_next,
  output reg  [M-1:0]   theta_next
);

  wire [M-1:0] correction;

  dvb_x8_gf_mul #(.M(M)) correct (.matrix(quotient_matrix), .b(theta), .product(correction));

  always @(posedge clk) begin
    delta_next <= delta_above ^ correction;
    theta_next <= swap ? delta_above : theta;
  end

endmodule

`default_nettype wire
