{%- import "parts.v" as parts -%}
{%- let e = c.plan.encoder -%}
{%- let tail = e.framing.steps > e.framing.beats -%}
{%- let mixed = e.framing.last_lanes < c.lanes -%}
// Systematic encoder for {{ c.title() }}.
//
// It takes {{ c.k * c.spec.codewords() }} symbols, {{ c.spec.port_lanes() }} a clock, and gives them back with {{ (c.r - c.spec.puncture) * c.spec.codewords() }} of parity directly behind.
{%- if c.spec.symbol_degree > 1 %}
// A symbol is {{ c.spec.symbol_degree }} coordinates in GF(2^{{ c.m }}), which are encoded like interleaved codewords.
{%- endif %}
{%- if c.spec.codewords() > 1 %}
// Symbol i of a frame belongs to codeword i mod {{ c.spec.codewords() }}.
{%- endif %}
// Lane 0 is in the low bits and first in time. Either side may stall on any clock.
// Without stalls a beat comes out on every clock, the first of a frame {{ e.latency() }} clocks after it went in.
// An early `s_axis_tlast` ends the message: it is filled with zeros, and `m_axis_tuser` marks the frame.

{{ parts::strict() }}

module {{ c.name }}_encoder ({{ parts::ports(ports) }}
);{% include "top/padding.v" %}

  localparam WIDTH = {{ c.lanes * c.m }};

  wire [WIDTH-1:0] beat;
  wire beat_valid, beat_{{ e.fresh_start() }}, {% if tail %}beat_parity, {% endif %}{% if mixed %}beat_mixed, {% endif %}beat_last, truncated;
  wire [WIDTH-1:0] coded;
  wire coded_valid, coded_last, coded_bad;
  wire ready_next;

  {{ c.name }}_encoder_framer framer (
    {{ parts::clocked(c) }},
    .s_axis_tdata({{ c.data_in() }}), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast),
    .room(ready_next), .beat(beat), .valid(beat_valid), .{{ e.fresh_start() }}(beat_{{ e.fresh_start() }}),
    {% if tail %}.parity(beat_parity), {% endif %}{% if mixed %}.mixed(beat_mixed), {% endif %}.last(beat_last), .truncated(truncated)
  );

  {{ c.name }}_divider divider (
    {{ parts::clocked(c) }},
    .ready_next(ready_next), .beat(beat), .valid(beat_valid), .{{ e.fresh_start() }}(beat_{{ e.fresh_start() }}),
    {% if tail %}.parity(beat_parity), {% endif %}{% if mixed %}.mixed(beat_mixed), {% endif %}.last(beat_last), .truncated(truncated),
    .coded(coded), .coded_valid(coded_valid), .coded_last(coded_last), .coded_bad(coded_bad)
  );
{%- if let Some(lanes) = e.sent_lanes %}

  // The punctured symbols would follow in the last beat's spare lanes.
  localparam LAST_WIDTH = {{ lanes * c.m }};

  wire [WIDTH-1:0] sent = coded_last ? { {(WIDTH-LAST_WIDTH){1'b0}}, coded[LAST_WIDTH-1:0] } : coded;
{%- endif %}

  {{ c.name }}_skid #(.WIDTH(WIDTH + 2)) skid (
    {{ parts::clocked(c) }},
    .in_valid(coded_valid), .in_data({coded_bad, coded_last, {% if e.sent_lanes.is_some() %}sent{% else %}coded{% endif %}}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({m_axis_tuser, m_axis_tlast, {{ c.data_out() }}}),
    .out_ready(m_axis_tready)
  );

endmodule
