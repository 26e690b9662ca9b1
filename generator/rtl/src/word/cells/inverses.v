// Inverts SYMBOLS symbols of a small field GF(2^BITS), by a table in logic. Zero gives zero.
// Combinational.

module {{ core }}_gf_inverses #(
  parameter BITS = 4,
  parameter MODULUS = 'h13,  // the field polynomial
  parameter ALPHA = 2,  // a primitive element
  parameter SYMBOLS = 1
) (
  input  wire [SYMBOLS*BITS-1:0] x,
  output wire [SYMBOLS*BITS-1:0] y
);

  localparam ORDER = (1 << BITS) - 1;

  // The powers of `alpha`, from the 0th to the one that is 1 again.
  function [(ORDER+1)*BITS-1:0] powers_of(input [BITS-1:0] alpha);
    integer exponent, place;
    reg [BITS-1:0] power, shifted;
    begin
      power = 1;
      for (exponent = 0; exponent <= ORDER; exponent = exponent + 1) begin
        powers_of[exponent*BITS +: BITS] = power;
        shifted = power;
        power = 0;
        for (place = 0; place < $clog2(ALPHA + 1); place = place + 1) begin
          if (alpha[place]) power = power ^ shifted;
          shifted = (shifted << 1) ^ (MODULUS[BITS-1:0] & {BITS{shifted[BITS-1]}});
        end
      end
    end
  endfunction

  localparam [(ORDER+1)*BITS-1:0] POWERS = powers_of(ALPHA[BITS-1:0]);

  // One bit of every inverse.
  function [ORDER:0] table_of(input [BITS-1:0] mask);
    integer exponent;
    begin
      table_of = 0;
      for (exponent = 0; exponent < ORDER; exponent = exponent + 1)
        table_of[POWERS[exponent*BITS +: BITS]] = |(POWERS[(ORDER - exponent)*BITS +: BITS] & mask);
    end
  endfunction

  localparam [BITS-1:0] ONE = 1;

  genvar b, i;
  generate
    if (MODULUS >> BITS != 1) begin : g_check MODULUS_must_have_the_degree_BITS error (); end

    for (b = 0; b < BITS; b = b + 1) begin : g_bit
      localparam [ORDER:0] TABLE = table_of(ONE << b);

      for (i = 0; i < SYMBOLS; i = i + 1) begin : g_symbol
        assign y[i*BITS + b] = TABLE[x[i*BITS +: BITS]];
      end
    end
  endgenerate

endmodule
