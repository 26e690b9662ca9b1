{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let x = d.columns -%}
{%- let e = c.inner() -%}
{%- let extended = d.tail.is_some() -%}
{%- let indexed = x.powers.is_some() || d.syndromes.network.varies() -%}
{%- let wait = d.summing - d.syndromes.latency() -%}
{%- let spare_bits = c.parity_bits() - d.count_bits -%}
// Decoder for {{ c.title() }}. It {{ c.spec.promise() }}.
//
//   framer -> {% if x.powers.is_some() %}powers -> {% endif %}syndromes -> solver -> {% if d.rank.is_some() %}root_search -> error_values -> corrector{% else %}chien -> forney -> changes{% endif %} -> buffer -> skid
//
// The beats themselves go straight from the framer to the buffer.
{%- if x.words() > 1 %}
// A frame is WORDS words over GF(2^M), whose symbols come in turn: a column has one of each. They
// share one locator polynomial, and so one verdict.
{%- endif %}
//
// The blocks between the framer and the buffer never wait: each runs a fixed number of clocks
// behind the one before it. A stalled output fills the buffer, and a full buffer closes the input.
// Without stalls a frame takes {{ d.framing.steps }} clocks, and its first beat comes out {{ d.latency }} after it went in.
// Lane 0 is in the low bits and first in time.
// `m_axis_tuser` and `stat_*` are zero except with `m_axis_tlast`.

{{ parts::strict() }}

module {{ c.name }}_decoder ({{ parts::ports(ports) }}
);{% include "top/padding.v" %}

  localparam M = {{ c.m }};
  localparam COLUMNS = {{ e.lanes }};  // that a beat has a part of
  localparam GROUPS = {{ x.groups }};  // symbols of GF(2^M) in that part
  localparam BEAT = COLUMNS * GROUPS * M;
  localparam WORDS = {{ x.words() }};
  localparam SEQUENCES = {{ s.sequences }};  // of syndromes
  localparam CODEWORDS = {{ x.codewords() }};
  localparam PARITY = {{ c.r }};
  localparam T = {{ e.t }};  // the locator's degree
  localparam COUNT_BITS = {{ d.count_bits }};  // of a number of errors

{% include "top/joint_solving.v" %}

{% if let Some(rank) = d.rank %}{% include "top/rank.v" %}{% else %}{% include "top/joint_search.v" %}{% endif %}

  wire [BEAT-1:0] out_data;
  wire [CODEWORDS*COUNT_BITS-1:0] out_count, corrected;
  wire out_valid, out_last, out_failed, ready_next;

  {{ c.name }}_buffer buffer (
    {{ parts::clocked(c) }},
    .beat(beat), .beat_valid(beat_valid), {% if d.drops_parity() %}.beat_last(beat_last), {% endif %}.room(room),
    .errors(errors), .errors_next(errors_next), .errors_valid(errors_valid),
    .failed(failed), .count(count), {% if d.buffer.awaits_verdict %}.verdict_next(verdict_next), {% endif %}.judged(judged),
    .ready_next(ready_next), .out_valid(out_valid), .out_data(out_data), .out_last(out_last),
    .out_failed(out_failed), .out_count(out_count)
  );
  {{ c.name }}_skid #(.WIDTH(CODEWORDS*COUNT_BITS + 2 + BEAT)) skid (
    {{ parts::clocked(c) }},
    .in_valid(out_valid), .in_data({out_count, out_failed, out_last, out_data}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({corrected, m_axis_tuser, m_axis_tlast, {{ c.data_out() }}}),
    .out_ready(m_axis_tready)
  );

  assign stat_failed = {CODEWORDS{m_axis_tuser}};
{%- if spare_bits > 0 %}

  genvar i;
  generate
    for (i = 0; i < CODEWORDS; i = i + 1) begin : g_codeword
      assign stat_corrected[i*{{ c.parity_bits() }} +: {{ c.parity_bits() }}] = { {{- spare_bits }}'b0, corrected[i*COUNT_BITS +: COUNT_BITS]};
    end
  endgenerate
{%- else %}
  assign stat_corrected = corrected;
{%- endif %}

endmodule
