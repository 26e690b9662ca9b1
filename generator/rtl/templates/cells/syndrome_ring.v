{%- import "parts.v" as parts -%}
// One syndrome of each of WAYS words, whose symbols come in turn: sum = sum * STEP + term.
// The sums go round a ring, and stand in their order after a whole turn. `first` starts a new one.

{{ parts::strict() }}

module {{ c.name }}_syndrome_ring #(
  parameter M = {{ c.m }},
  parameter WAYS = 2,
  parameter [M-1:0] STEP = {{ c.symbol(2) }}
) (
  input  wire              clk,
  input  wire              enable,
  input  wire              first,
  input  wire [M-1:0]      term,
  output reg  [WAYS*M-1:0] sum
);

  wire [M-1:0] carried;

  {{ c.name }}_gf_scale #(.M(M), .FACTOR(STEP)) scale (.x(sum[M-1:0]), .scaled(carried));

  always @(posedge clk) begin
    if (enable) sum <= {term ^ (first ? {M{1'b0}} : carried), sum[WAYS*M-1:M]};
  end

endmodule
