// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Chien search registers for SYMBOLS polynomial terms. `load` sets each term to its coefficient. Every
// other enabled clock does term = term * STEP, which moves the evaluation point along the frame.

module memory_36_32_chien_cell #(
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

  memory_36_32_gf_scale #(.M(M), .POLY(POLY), .SYMBOLS(SYMBOLS), .FACTOR(STEP)) scale (.x(term), .scaled(stepped));

  // Written as gates: from `?:`, synthesis would infer a second, slower enable where STEP is 1.
  wire [SYMBOLS*M-1:0] loaded = {SYMBOLS{ {M{load}} }};

  always @(posedge clk) begin
    if (enable) term <= (coefficient & loaded) | (stepped & ~loaded);
  end

endmodule

`default_nettype wire
