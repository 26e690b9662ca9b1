// Inverts SYMBOLS symbols of a small field GF(2^BITS), by a table in logic. Zero gives zero.
// Combinational.

module {{ core }}_gf_inverses #(
  parameter BITS = 4,
  parameter MODULUS = 'h13,  // the field polynomial, which is primitive
  parameter SYMBOLS = 1
) (
  input  wire [SYMBOLS*BITS-1:0] x,
  output wire [SYMBOLS*BITS-1:0] y
);

  // One bit of every inverse. It goes through the powers of alpha, upwards and downwards at once.
  function [(1 << BITS)-1:0] table_of(input [BITS-1:0] mask);
    integer exponent;
    reg [BITS-1:0] up, down;
    begin
      table_of = 0;
      up = 1;
      down = 1;
      for (exponent = 1; exponent < 1 << BITS; exponent = exponent + 1) begin
        table_of[up] = |(down & mask);
        up = (up << 1) ^ (MODULUS[BITS-1:0] & {BITS{up[BITS-1]}});
        down = (down >> 1) ^ (MODULUS[BITS:1] & {BITS{down[0]}});
      end
    end
  endfunction

  localparam [BITS-1:0] ONE = 1;

  genvar b, i;
  generate
    if (MODULUS >> BITS != 1) begin : g_check MODULUS_must_have_the_degree_BITS error (); end

    for (b = 0; b < BITS; b = b + 1) begin : g_bit
      localparam [(1 << BITS)-1:0] TABLE = table_of(ONE << b);

      for (i = 0; i < SYMBOLS; i = i + 1) begin : g_symbol
        assign y[i*BITS + b] = TABLE[x[i*BITS +: BITS]];
      end
    end
  endgenerate

endmodule
