{%- import "parts.v" as parts -%}
{%- import "frames/shared.v" as frames -%}
{%- let chooses = c.spec.variable_parity() -%}
// Systematic encoder for {{ c.title() }}.
//
// It takes a message, {{ c.lanes }} symbol{{ c.lanes|pluralize }} a clock, and gives it back with its parity directly behind.
{%- if c.spec.variable_length %}
// `s_axis_tlast` ends the message, at any length.
{%- endif %}
{%- if chooses %}
// `cfg_parity`, with the first beat, is each codeword's number of check symbols.
{%- endif %}
// Lane 0 is in the low bits and first in time. Either side may stall on any clock.
// Without stalls a beat comes out on every clock, the first of a frame {{ c.plan.encoder.latency() }} clocks after it went in.
// `m_axis_tuser` marks a frame whose length or parity the code does not have.

{{ parts::strict() }}

module {{ c.name }}_encoder ({{ parts::ports(ports) }}
);{% include "top/padding.v" %}

  localparam LANES = {{ c.lanes }};
  localparam WIDTH = {{ c.lanes * c.m }};

  wire [WIDTH-1:0] beat;
  wire [LANES-1:0] message, keep;
{%- if chooses %}
  wire [{{ c.parity_bits() - 1 }}:0] parity;
{%- endif %}
  wire valid, first, last, bad;
  wire ready_next;

  {{ c.name }}_encoder_framer framer (
    {{ parts::clocked(c) }},
    {{ frames::connections(c) }}
    .room(ready_next), .beat(beat), .message(message), .keep(keep),{% if chooses %} .parity(parity),{% endif %}
    .valid(valid), .first(first), .last(last), .bad(bad)
  );

  wire [WIDTH-1:0] coded;
{%- if c.lanes > 1 %}
  wire [LANES-1:0] coded_keep;
{%- endif %}
  wire coded_valid, coded_last, coded_bad;

  {{ c.name }}_divider divider (
    {{ parts::clocked(c) }},
    .ready_next(ready_next), .beat(beat), .message(message), .keep(keep),{% if chooses %} .parity(parity),{% endif %}
    .valid(valid), .first(first), .last(last), .bad(bad),
    .coded(coded), {% if c.lanes > 1 %}.coded_keep(coded_keep), {% endif %}.coded_valid(coded_valid), .coded_last(coded_last), .coded_bad(coded_bad)
  );

  {{ c.name }}_skid #(.WIDTH(WIDTH + 2{% if c.lanes > 1 %} + LANES{% endif %})) skid (
    {{ parts::clocked(c) }},
    .in_valid(coded_valid), .in_data({coded_bad, coded_last, {% if c.lanes > 1 %}coded_keep, {% endif %}coded}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({m_axis_tuser, m_axis_tlast, {% if c.lanes > 1 %}m_axis_tkeep, {% endif %}{{ c.data_out() }}}),
    .out_ready(m_axis_tready)
  );

endmodule
