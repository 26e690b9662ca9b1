{%- import "parts.v" as parts -%}
// One term of each of WAYS polynomials, which take turns. The terms go round a ring, and each is
// multiplied by STEP once a turn.

{{ parts::strict() }}

module {{ c.name }}_chien_ring #(
  parameter M = {{ c.m }},
  parameter WAYS = 2,
  parameter [M-1:0] STEP = {{ c.symbol(2) }}
) (
  input  wire              clk,
  input  wire              load,
  input  wire [WAYS*M-1:0] coefficient,
  output wire [M-1:0]      term
);

  reg  [WAYS*M-1:0] ring_q;
  wire [M-1:0]      stepped;

  {{ c.name }}_gf_scale #(.M(M), .FACTOR(STEP)) scale (.x(term), .scaled(stepped));

  always @(posedge clk) begin
    ring_q <= load ? coefficient : {stepped, ring_q[WAYS*M-1:M]};
  end

  assign term = ring_q[M-1:0];

endmodule
