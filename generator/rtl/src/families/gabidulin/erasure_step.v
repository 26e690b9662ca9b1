// Removes the first erasure, c0, from the erasure list and updates the others. Combinational.
//
// For c0, the error locator gets the factor x + c0 * sqrt(x). Such factors do not commute, so each later
// erasure c becomes c + sqrt(c0 * c).

module {{ core }}_erasure_step #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter ENTRIES = 2
) (
  input  wire [M*M-1:0]               matrix,  // the multiplication matrix of c0
  input  wire [(ENTRIES-1)*(M+1)-1:0] later,   // the entries after c0
  output wire [ENTRIES*(M+1)-1:0]     list
);

  assign list[(ENTRIES-1)*(M+1) +: M+1] = {(M+1){1'b0}};

  genvar i;
  generate
    for (i = 0; i < ENTRIES - 1; i = i + 1) begin : g_entry
      wire [M:0]   entry = later[i*(M+1) +: M+1];
      wire [M-1:0] product, root;

      {{ core }}_gf_mul #(.M(M)) multiply (.matrix(matrix), .b(entry[M-1:0]), .product(product));
      {{ core }}_square_root_net #(.POLY(POLY)) twist (.inputs(product), .outputs(root));

      assign list[i*(M+1) +: M+1] = entry ^ {1'b0, root};
    end
  endgenerate

endmodule
