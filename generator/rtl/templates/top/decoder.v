{%- import "parts.v" as parts -%}
{%- import "frames/shared.v" as frames -%}
{%- let d = c.plan.decoder -%}
{%- let shell = c.plan.shell -%}
{%- let e = c.inner() -%}
{%- let depth = c.spec.interleave() -%}
{%- let accumulates = d.framing.beats > 1 -%}
{%- let own_solver = d.solver.is_program() -%}
{%- let first = self::either(*accumulates, "beat_first", "1'b1") -%}
// Decoder for {{ c.title() }}. It {{ c.spec.promise() }}.
//
{%- if own_solver %}
//   framer -> syndromes -> solver -> corrector
//      |                                 |
//      +---------------------------> buffer -> skid
{%- else if d.rank.is_some() %}
//   framer -> syndromes -> solver -> root_search -> error_values -> corrector
//      |          |                                      ^              |
//      |          +--------------------------------------+              v
//      +----------------------------------------------------------> buffer -> skid
{%- else if e.t == 0 %}
//   framer -> syndromes -> solver -> verdict
//      |                               |
//      +-------------------------> buffer -> skid
{%- else %}
//   framer -> syndromes -> solver -> chien ----> forney
//      |                       |       |           |
//      |                     sweep -> verdict      |
//      |                               |           v
//      |                               +------> buffer -> skid
//      |                                           ^
//      +-------------------------------------------+
{%- endif %}
{%- if depth > 1 %}
//
// A frame is {{ depth }} codewords, of which its symbol i belongs to number i mod {{ depth }}. A deinterleaver behind
// the framer sends them through those blocks in turn, and an interleaver follows the buffer.
{%- endif %}
{%- if shell.lengths_bits.is_some() %}
//
// Inside, all frames are equally long. In front of the skid, `trim` cuts them to their lengths.
{%- endif %}
//
// The blocks between the framer and the buffer never wait: each runs a fixed number of clocks
// behind the one before it. A stalled output fills the buffer, and a full buffer closes the input.
// Without stalls a frame takes {{ shell.framing.steps }} clocks, and its first beat comes out {{ shell.latency }} after it went in.
// Lane 0 is in the low bits and first in time.
// `m_axis_tuser` and `stat_*` are zero except with `m_axis_tlast`.

{{ parts::strict() }}

module {{ c.name }}_decoder ({{ parts::ports(ports) }}
);{% include "top/padding.v" %}

  localparam M = {{ c.m }};
  localparam LANES = {{ e.lanes }};{% if depth > 1 %}  // of a codeword's beats
  localparam FRAME_LANES = {{ c.lanes }};
  localparam DEPTH = {{ depth }};{% endif %}
  localparam PARITY = {{ c.r }};
{%- if e.t > 0 %}
  localparam T = {{ e.t }};
{%- endif %}
  localparam COUNT_BITS = {{ d.count_bits }};  // of a number of errors

{% include "top/input.v" %}

{% include "top/solving.v" %}

{% if let Some(rank) = d.rank %}{% include "top/rank.v" %}{% else %}{% include "top/search.v" %}{% endif %}

{% include "top/output.v" %}

endmodule
