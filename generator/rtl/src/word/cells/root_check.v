// Pass/fail decision for a word. It is correctable if the solver's LFSR length is within the code's
// capability, and the error locator has as many roots as that length. Combinational.
//
// An error in an extension symbol shows as a highest coefficient of zero, and counts as one root.

module {{ core }}_root_check #(
  parameter PARITY = {{ parity }},
  parameter DEGREE = {{ degree }}  // the maximum degree of the error locator
) (
  input  wire [$clog2(PARITY + 1):0]   excess,  // signed: PARITY + erasures - 2 * length
  input  wire [$clog2(PARITY + 1)-1:0] erasures,
  input  wire [$clog2(PARITY + 1)-1:0] roots,
  input  wire [DEGREE:0] zero_terms,  // the locator's zero coefficients, if the code is extended
  output wire y  // the word fails
);

  localparam BITS = $clog2(PARITY + 1);
  localparam [DEGREE:0] LOWEST = 1;

  wire [BITS:0] twice = PARITY[BITS:0] + {1'b0, erasures} - excess;
  wire at_extension = |(zero_terms & (LOWEST << twice[BITS:1]));

  assign y = excess[BITS] || twice != {at_extension ? roots + 1'b1 : roots, 1'b0};

endmodule
