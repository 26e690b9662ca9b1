// Multiplies SYMBOLS pairs of symbols in GF(2^BITS), which is the core's field or a subfield.
// Combinational.

module {{ core }}_gf_products #(
  parameter BITS = {{ m }},
  parameter MODULUS = {{ poly }},  // the field polynomial
  parameter SYMBOLS = 1
) (
  input  wire [SYMBOLS*BITS-1:0] a,  // has the longer path to y
  input  wire [SYMBOLS*BITS-1:0] b,
  output wire [SYMBOLS*BITS-1:0] y
);

  genvar i;
  generate
    for (i = 0; i < SYMBOLS; i = i + 1) begin : g_symbol
      wire [BITS*BITS-1:0] matrix;

      {{ core }}_gf_matrix #(.M(BITS), .POLY(MODULUS)) expand (.a(a[i*BITS +: BITS]), .matrix(matrix));
      {{ core }}_gf_mul #(.M(BITS)) multiply (.matrix(matrix), .b(b[i*BITS +: BITS]), .product(y[i*BITS +: BITS]));
    end
  endgenerate

endmodule
