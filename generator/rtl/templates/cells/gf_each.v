{%- import "parts.v" as parts -%}
// The {{ result }} of each of some symbols. Combinational: that is linear over GF(2).

{{ parts::strict() }}

module {{ c.name }}_gf_{{ result.replace(" ", "_") }}s #(
  parameter M = {{ c.m }},
  parameter SYMBOLS = 1
) (
  input  wire [SYMBOLS*M-1:0] x,
  output wire [SYMBOLS*M-1:0] y
);

  genvar i;
  generate
    for (i = 0; i < SYMBOLS; i = i + 1) begin : g_symbol
      {{ c.name }}_{{ network }} network (.inputs(x[i*M +: M]), .outputs(y[i*M +: M]));
    end
  endgenerate

endmodule
