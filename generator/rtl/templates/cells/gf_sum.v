{%- import "parts.v" as parts -%}
// The sum of TERMS symbols. Combinational: an XOR tree for each bit.

{{ parts::strict() }}

module {{ c.name }}_gf_sum #(
  parameter M = {{ c.m }},
  parameter TERMS = 2
) (
  input  wire [TERMS*M-1:0] terms,
  output wire [M-1:0]       sum
);

  genvar i, j;
  generate
    for (i = 0; i < M; i = i + 1) begin : g_bit
      wire [TERMS-1:0] bits;

      for (j = 0; j < TERMS; j = j + 1) begin : g_term
        assign bits[j] = terms[j*M + i];
      end
      assign sum[i] = ^bits;
    end
  endgenerate

endmodule
