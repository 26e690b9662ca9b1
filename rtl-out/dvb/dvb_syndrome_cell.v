// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// One syndrome, by Horner's rule: sum = sum * STEP + term on each enabled clock.
// `first` starts a new sum, so frames need no clock between them.

`default_nettype none

module dvb_syndrome_cell #(
  parameter M = 8,
  parameter [M-1:0] STEP = 8'h02
) (
  input  wire         clk,
  input  wire         enable,
  input  wire         first,
  input  wire [M-1:0] term,
  output reg  [M-1:0] sum
);

  wire [M-1:0] carried;

  dvb_gf_scale #(.M(M), .FACTOR(STEP)) scale (.x(sum), .scaled(carried));

  always @(posedge clk) begin
    if (enable) sum <= term ^ (first ? {M{1'b0}} : carried);
  end

endmodule

`default_nettype wire
