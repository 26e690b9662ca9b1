{%- import "parts.v" as parts -%}
// Takes the first erasure, c0, off the list. Combinational.
//
// The locator gets the factor x + c0 * sqrt(x) for it. These factors do not commute, so each later
// erasure c moves to c + sqrt(c0 * c).

{{ parts::strict() }}

module {{ c.name }}_erasure_step #(
  parameter M = {{ c.m }},
  parameter ENTRIES = {{ c.r }}
) (
  input  wire [M*M-1:0]               matrix,  // of c0
  input  wire [(ENTRIES-1)*(M+1)-1:0] later,   // the entries behind it
  output wire [ENTRIES*(M+1)-1:0]     list
);

  assign list[(ENTRIES-1)*(M+1) +: M+1] = {(M+1){1'b0}};

  genvar i;
  generate
    for (i = 0; i < ENTRIES - 1; i = i + 1) begin : g_entry
      wire [M:0]   entry = later[i*(M+1) +: M+1];
      wire [M-1:0] product, root;

      {{ c.name }}_gf_mul #(.M(M)) multiply (.matrix(matrix), .b(entry[M-1:0]), .product(product));
      {{ c.name }}_square_root_net twist (.inputs(product), .outputs(root));

      assign list[i*(M+1) +: M+1] = entry ^ {1'b0, root};
    end
  endgenerate

endmodule
