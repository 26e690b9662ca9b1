{%- import "parts.v" as parts -%}
{%- let v = c.plan.decoder.verdict -%}
// A frame is corrected only if the search finds exactly as many roots as the solver expects.
// A repeated root, or one outside a shortened frame, leaves the count short.
// The verdict follows the last beat's roots by {{ v.latency() }}.

{{ parts::strict() }}

module {{ c.name }}_verdict #(
  parameter LANES = {% if c.t > 0 %}{{ c.lanes }}{% else %}1{% endif %},
  parameter COUNT_BITS = {{ c.plan.decoder.count_bits }}
) (
  input  wire clk,
  input  wire [LANES-1:0] roots,
  input  wire first,  // follows the first beat's roots by {{ v.tallies.len() }}
  input  wire [COUNT_BITS-1:0] expected,  // with `first`
  input  wire hopeless,                   // with `first`
  output wire failed,
  output wire [COUNT_BITS-1:0] count
);
{% for tally in v.tallies %}
  wire [{% if tally.outputs > 1 %}{{ tally.outputs }}*{% endif %}COUNT_BITS-1:0] sums{{ loop.index }};
  {{ c.name }}_tally #(.INPUTS({{ tally.inputs }}), .INPUT_BITS({% if loop.first %}1{% else %}COUNT_BITS{% endif %}), .GROUP({{ tally.group }}), .SUM_BITS(COUNT_BITS)) tally{{ loop.index }} (
    .clk(clk), .numbers({% if loop.first %}roots{% else %}sums{{ loop.index0 }}{% endif %}), .sums(sums{{ loop.index }})
  );
{% endfor %}
{%- if v.tallies.is_empty() %}
  localparam [COUNT_BITS-1:0] ONE = 1;

  wire [COUNT_BITS-1:0] in_beat = roots ? ONE : {COUNT_BITS{1'b0}};
{%- else %}
  wire [COUNT_BITS-1:0] in_beat = sums{{ v.tallies.len() }};
{%- endif %}

  // The count cannot wrap in a frame that is not hopeless: its locator has at most t roots.
  reg  [COUNT_BITS-1:0] found_q, wanted_q;
  reg                   hopeless_q;
  wire [COUNT_BITS-1:0] found_d = first ? in_beat : found_q + in_beat;
  wire [COUNT_BITS-1:0] wanted_d = first ? expected : wanted_q;
  wire                  hopeless_d = first ? hopeless : hopeless_q;

  always @(posedge clk) begin
    found_q    <= found_d;
    wanted_q   <= wanted_d;
    hopeless_q <= hopeless_d;
  end
{% if v.registered %}
  assign failed = hopeless_q || found_q != wanted_q;
  assign count  = wanted_q;
{%- else %}
  assign failed = hopeless_d || found_d != wanted_d;
  assign count  = wanted_d;
{%- endif %}

endmodule
