{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let x = d.columns -%}
{%- let indexed = x.powers.is_some() || d.syndromes.network.varies() -%}
// Where a beat stands in its frame. {% if x.ways > 1 %}A column takes {{ x.ways }} beats{% else %}A beat has {{ c.lanes }} whole column{{ c.lanes|pluralize }}{% endif %}.
{%- if c.spec.erasures %}
// One flag erases a whole column.
{%- endif %}

{{ parts::strict() }}

module {{ c.name }}_columns{% if c.spec.erasures %} #(
  parameter COLUMNS = {{ c.lanes }},
  parameter FLAGS = {{ x.groups / x.symbol_degree }}  // that a beat has for each
){% endif %} (
  {{ parts::clocking(c) }}
  input  wire valid,
  input  wire last,
{%- if c.spec.erasures %}
  input  wire [COLUMNS*FLAGS-1:0] flags,
  output wire [COLUMNS-1:0] erased,  // with `step`
{%- endif %}
{%- if d.erasures.is_some() %}
  output wire step,  // the columns are complete with this beat
{%- endif %}
{%- if indexed %}
  output wire [{{ c.index_bits() - 1 }}:0] index,  // the times that they have moved on
{%- endif %}
{%- if d.tail.is_some() %}
  output wire final_ones,  // they are the frame's last
{%- endif %}
  output reg  first  // they are its first
);
{% if x.ways > 1 %}
  wire last_way;

  {{ c.name }}_counter #(.PERIOD({{ x.ways }})) ways ({{ parts::clocked(c) }}, .step(valid), .last(last_way));
{% endif %}
  {% if d.erasures.is_some() %}assign{% else %}wire{% endif %} step = valid{% if x.ways > 1 %} && last_way{% endif %};

  {{ parts::on_reset(c) }}
      first <= 1'b1;
    end else if (step) begin
      first <= last;
    end
  end
{%- if indexed %}

  {{ c.name }}_index #(.BITS({{ c.index_bits() }})) position (.clk(clk), .first(first), .step(step), .index(index));
{%- endif %}
{%- if d.tail.is_some() %}
{% if x.ways > 1 %}
  {{ c.name }}_counter #(.PERIOD({{ c.spec.beats() }})) frame ({{ parts::clocked(c) }}, .step(step), .last(final_ones));
{%- else %}
  assign final_ones = last;
{%- endif %}
{%- endif %}
{%- if c.spec.erasures && x.ways > 1 %}

  reg flagged_q;  // in an earlier beat of this column

  assign erased = flagged_q || |flags;

  {{ parts::on_reset(c) }}
      flagged_q <= 1'b0;
    end else if (valid) begin
      flagged_q <= erased && !last_way;
    end
  end
{%- else if c.spec.erasures %}

  genvar i;
  generate
    for (i = 0; i < COLUMNS; i = i + 1) begin : g_column
      assign erased[i] = |flags[i*FLAGS +: FLAGS];
    end
  endgenerate
{%- endif %}

endmodule
