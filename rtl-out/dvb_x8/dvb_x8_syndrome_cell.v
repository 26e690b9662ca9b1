// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// One syndrome, by Horner's rule: sum = sum * STEP + term on each enabled clock.
// `first` starts a new sum, so frames need no clock between them. The sum starts with that
// clock's term if FIRST_TERM is set, and otherwise at zero, which takes less logic.

`default_nettype none

module dvb_x8_syndrome_cell #(
  parameter M = 8,
  parameter [M-1:0] STEP = 8'h02,
  parameter [0:0] FIRST_TERM = 1'b1
) (
  input  wire         clk,
  input  wire         enable,
  input  wire         first,
  input  wire [M-1:0] term,
  output reg  [M-1:0] sum
);

  wire [M-1:0] carried;

  dvb_x8_gf_scale #(.M(M), .FACTOR(STEP)) scale (.x(sum), .scaled(carried));

  always @(posedge clk) begin
    if (enable) begin
      if (FIRST_TERM) sum <= term ^ (first ? {M{1'b0}} : carried);
      else sum <= first ? {M{1'b0}} : term ^ carried;
    end
  end

endmodule

`default_nettype wire
