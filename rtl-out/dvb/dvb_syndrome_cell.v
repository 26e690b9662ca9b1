// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Accumulators for SYMBOLS syndromes, by Horner's rule: sum = sum * STEP + term on each enabled clock.
// `first` starts new sums, so frames can be back to back. A sum starts with that clock's term if
// FIRST_TERM is set, and otherwise at zero, which takes less logic.

module dvb_syndrome_cell #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter SYMBOLS = 1,
  parameter [SYMBOLS*M-1:0] STEP = 2,
  parameter [0:0] FIRST_TERM = 1'b1
) (
  input  wire                 clk,
  input  wire                 enable,
  input  wire                 first,
  input  wire [SYMBOLS*M-1:0] term,
  output reg  [SYMBOLS*M-1:0] sum
);

  wire [SYMBOLS*M-1:0] carried;

  dvb_gf_scale #(.M(M), .POLY(POLY), .SYMBOLS(SYMBOLS), .FACTOR(STEP)) scale (.x(sum), .scaled(carried));

  always @(posedge clk) begin
    if (enable) begin
      if (FIRST_TERM) sum <= term ^ (first ? 0 : carried);
      else sum <= first ? 0 : term ^ carried;
    end
  end

endmodule

`default_nettype wire
