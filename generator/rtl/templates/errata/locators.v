{%- import "parts.v" as parts -%}
// The locator of each lane of the present beat. Combinational from `first`.

{{ parts::strict() }}

module {{ c.name }}_locators #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }}
) (
  input  wire clk,
  input  wire first,
  input  wire step,
  output wire [LANES*M-1:0] locators
);
{% match c.plan.decoder.locators %}
{%- when Locators::Stepped { start, step, .. } %}
  localparam [M-1:0] START = {{ c.symbol(*start.value) }};  // alpha^{{ start.exponent }}
  localparam [M-1:0] STEP = {{ c.symbol(*step.value) }};   // alpha^{{ step.exponent }}

  reg  [M-1:0] next_q;
  wire [M-1:0] next_d;
  wire [M-1:0] lowest = first ? START : next_q;

  {{ c.name }}_gf_scale #(.M(M), .FACTOR(STEP)) scale (.x(lowest), .scaled(next_d));
  {{ c.name }}_locator_net network (.inputs(lowest), .outputs(locators));

  always @(posedge clk) begin
    if (step) next_q <= next_d;
  end
{%- when Locators::Listed(words) %}
  wire [{{ c.index_bits() - 1 }}:0] index;
  reg  [LANES*M-1:0] listed;

  {{ c.name }}_index #(.BITS({{ c.index_bits() }})) position (.clk(clk), .first(first), .step(step), .index(index));

  always @* begin
    {{ parts::rom(c, "listed =", words, c.index_bits()) }}
  end

  assign locators = listed;
{%- endmatch %}

endmodule
