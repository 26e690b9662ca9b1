// A word is correctable if the solver's register is short enough, and the locator polynomial has as
// many roots as that register is long. Combinational.
//
// The root of a symbol that extends the code shows as a last coefficient of zero.

module {{ core }}_root_check #(
  parameter PARITY = {{ parity }},
  parameter DEGREE = {{ degree }}  // the most that the locator polynomial may have
) (
  input  wire [$clog2(PARITY + 1):0]   excess,  // signed: PARITY + erasures, less twice the length
  input  wire [$clog2(PARITY + 1)-1:0] erasures,
  input  wire [$clog2(PARITY + 1)-1:0] roots,
  input  wire [DEGREE:0] zero_terms,  // of the locator polynomial, if the code is extended
  output wire y  // the word fails
);

  localparam BITS = $clog2(PARITY + 1);
  localparam [DEGREE:0] LOWEST = 1;

  wire [BITS:0] twice = PARITY[BITS:0] + {1'b0, erasures} - excess;
  wire at_extension = |(zero_terms & (LOWEST << twice[BITS:1]));

  assign y = excess[BITS] || twice != {at_extension ? roots + 1'b1 : roots, 1'b0};

endmodule
