// Applies one GF(2)-linear map, such as squaring or a change of basis, to each of SYMBOLS symbols. The
// matrix is a constant, so this is a few XOR gates. Combinational.

module {{ core }}_gf_maps #(
  parameter IN_BITS = {{ m }},
  parameter OUT_BITS = {{ m }},
  parameter SYMBOLS = 1
) (
  input  wire [IN_BITS*OUT_BITS-1:0] matrix,  // what each bit of an x adds to its y
  input  wire [SYMBOLS*IN_BITS-1:0]  x,
  output wire [SYMBOLS*OUT_BITS-1:0] y
);

  genvar i;
  generate
    for (i = 0; i < SYMBOLS; i = i + 1) begin : g_symbol
      {{ core }}_gf_mul #(.M(OUT_BITS), .COLUMNS(IN_BITS)) map (
        .matrix(matrix), .b(x[i*IN_BITS +: IN_BITS]), .product(y[i*OUT_BITS +: OUT_BITS])
      );
    end
  endgenerate

endmodule
