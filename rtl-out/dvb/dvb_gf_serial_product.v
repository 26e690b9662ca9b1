// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Digit-serial multiplier in GF(2^M): one digit of b per clock, for STEPS clocks.
//
// `load` samples b, and a must be stable for the STEPS clocks after it. The product is valid only in the
// clock after those.

module dvb_gf_serial_product #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter STEPS = M
) (
  input  wire         clk,
  input  wire         load,
  input  wire [M-1:0] a,
  input  wire [M-1:0] b,
  output reg  [M-1:0] product
);

  generate
    if (STEPS < 1) begin : g_check STEPS_must_be_positive error (); end
  endgenerate

  localparam DIGIT = (M + STEPS - 1) / STEPS, BITS = STEPS * DIGIT;

  reg [BITS-1:0] digits_q;

  // Horner's rule: the sum so far times alpha^DIGIT, plus a times the top digit.
  function [M-1:0] step_of(input [M-1:0] so_far, operand, input [DIGIT-1:0] digit);
    integer place;
    begin
      step_of = so_far;
      for (place = DIGIT - 1; place >= 0; place = place - 1)
        step_of = (step_of << 1) ^ (POLY[M-1:0] & {M{step_of[M-1]}}) ^ (operand & {M{digit[place]}});
    end
  endfunction

  always @(posedge clk) begin
    digits_q <= load ? {BITS{1'b0}} : digits_q << DIGIT;
    if (load) digits_q[M-1:0] <= b;
    product <= load ? {M{1'b0}} : step_of(STEPS > 1 ? product : {M{1'b0}}, a, digits_q[BITS-1 -: DIGIT]);
  end

endmodule

`default_nettype wire
