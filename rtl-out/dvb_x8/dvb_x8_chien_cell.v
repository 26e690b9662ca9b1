// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Chien search registers for SYMBOLS polynomial terms. `load` sets each term to its coefficient. Every
// other enabled clock does term = term * STEP, which moves the evaluation point along the frame.

module dvb_x8_chien_cell #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter SYMBOLS = 1,
  parameter [SYMBOLS*M-1:0] STEP = 2
) (
  input  wire                 clk,
  input  wire                 enable,
  input  wire                 load,
  input  wire [SYMBOLS*M-1:0] coefficient,
  output reg  [SYMBOLS*M-1:0] term
);

  wire [SYMBOLS*M-1:0] stepped;

  dvb_x8_gf_scale #(.M(M), .POLY(POLY), .SYMBOLS(SYMBOLS), .FACTOR(STEP)) scale (.x(term), .scaled(stepped));

  // Written as gates: from `?:`, synthesis would infer a second, slower enable where STEP is 1.
  wire [SYMBOLS*M-1:0] loaded = {SYMBOLS{ {M{load}} }};

  always @(posedge clk) begin
    if (enable) term <= (coefficient & loaded) | (stepped & ~loaded);
  end

endmodule

`default_nettype wire
