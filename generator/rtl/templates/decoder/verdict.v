{%- import "parts.v" as parts -%}
{%- let counts = c.plan.decoder.changes.is_none() -%}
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
  output wire failed{% if counts %},
  output wire [COUNT_BITS-1:0] count{% endif %}
);
{{ parts::tally(c, v, "roots") }}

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
{%- if counts %}
  assign count  = wanted_q;
{%- endif %}
{%- else %}
  assign failed = hopeless_d || found_d != wanted_d;
{%- if counts %}
  assign count  = wanted_d;
{%- endif %}
{%- endif %}

endmodule
