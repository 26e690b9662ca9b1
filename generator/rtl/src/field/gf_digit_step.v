// One step of a digit-serial sum of two products in GF(2^M). It applies Horner's rule to one digit of each
// second operand. Combinational.
//
//     sum = so_far * alpha^DIGIT + a * a_digit + b * b_digit
//
// The terms are added as polynomials, so that one reduction serves them all.

module {{ core }}_gf_digit_step #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter DIGIT = 1
) (
  input  wire [M-1:0]     so_far,
  input  wire [M-1:0]     a,
  input  wire [DIGIT-1:0] a_digit,
  input  wire [M-1:0]     b,
  input  wire [DIGIT-1:0] b_digit,
  output wire [M-1:0]     sum
);

  localparam WIDE = M + DIGIT;

  // alpha^(M + power)
  function [M-1:0] overflow(input integer power);
    integer step;
    begin
      overflow = POLY[M-1:0];
      for (step = 0; step < power; step = step + 1) overflow = (overflow << 1) ^ (POLY[M-1:0] & {M{overflow[M-1]}});
    end
  endfunction

  wire [(DIGIT+1)*WIDE-1:0] terms;
  wire [WIDE-1:0]           unreduced;
  wire [(DIGIT+1)*M-1:0]    reduced;

  genvar i;
  generate
    if (DIGIT < 1 || DIGIT > M || POLY >> M != 1) begin : g_check DIGIT_must_be_1_to_M_and_that_the_degree_of_POLY error (); end

    for (i = 0; i < DIGIT; i = i + 1) begin : g_bit
      localparam [M-1:0] OVERFLOW = overflow(i);

      assign terms[i*WIDE +: WIDE] = { {DIGIT{1'b0}}, (a & {M{a_digit[i]}}) ^ (b & {M{b_digit[i]}}) } << i;
      assign reduced[i*M +: M]     = OVERFLOW & {M{unreduced[M+i]}};
    end
  endgenerate

  assign terms[DIGIT*WIDE +: WIDE] = {so_far, {DIGIT{1'b0}}};
  assign reduced[DIGIT*M +: M]     = unreduced[M-1:0];

  {{ core }}_gf_sum #(.M(WIDE), .TERMS(DIGIT + 1)) add (.terms(terms), .sum(unreduced));
  {{ core }}_gf_sum #(.M(M), .TERMS(DIGIT + 1)) reduce (.terms(reduced), .sum(sum));

endmodule
