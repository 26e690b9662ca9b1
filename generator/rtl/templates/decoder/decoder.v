{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let accumulates = d.framing.beats > 1 -%}
// Decoder for {{ c.title() }}. It {% if c.t == 0 %}detects a wrong symbol{% else %}corrects up to t = {{ c.t }} symbols{% endif %}.
//
{%- if c.t == 0 %}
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
//
// The blocks between the framer and the buffer never wait: each runs a fixed number of clocks
// behind the one before it. A stalled output fills the buffer, and a full buffer closes the input.
// Without stalls a frame takes {{ d.framing.steps }} clocks, and its first beat comes out {{ d.latency }} after it went in.
// Lane 0 is in the low bits and first in time.
// `m_axis_tuser` and `stat_*` are zero except with `m_axis_tlast`.

{{ parts::strict() }}

module {{ c.name }}_decoder ({{ parts::ports(ports) }}
);

  localparam M = {{ c.m }};
  localparam LANES = {{ c.lanes }};
  localparam PARITY = {{ c.r }};
{%- if c.t > 0 %}
  localparam T = {{ c.t }};
{%- endif %}
  localparam COUNT_BITS = {{ d.count_bits }};  // of a number of errors

  wire [LANES*M-1:0] beat;
  wire beat_valid, {% if accumulates %}beat_first, {% endif %}beat_last, beat_truncated;
  wire room;

  {{ c.name }}_decoder_framer framer (
    {{ parts::clocked(c) }},
    .s_axis_tdata(s_axis_tdata), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast),
    .room(room), .beat(beat), .valid(beat_valid),{% if accumulates %} .first(beat_first),{% endif %}
    .last(beat_last), .truncated(beat_truncated)
  );

  wire [PARITY*M-1:0] syndrome;
  wire {% if d.solver.wants_notice() %}summed_next, {% endif %}summed, truncated;

  {{ c.name }}_syndromes syndromes (
    {{ parts::clocked(c) }},
    .beat(beat), .valid(beat_valid),{% if accumulates %} .first(beat_first),{% endif %} .last(beat_last), .bad_in(beat_truncated),
    .syndrome(syndrome), {% if d.solver.wants_notice() %}.done_next(summed_next), {% endif %}.done(summed), .bad_out(truncated)
  );
{% if c.t > 0 %}
  wire [(T+1)*M-1:0] locator;
  wire [T*M-1:0] evaluator;
{%- endif %}
  wire [COUNT_BITS-1:0] error_count;
  wire solved, unsolvable;

  {{ c.name }}_solver solver (
    {{ parts::clocked(c) }},
    {% if d.solver.wants_notice() %}.start_next(summed_next), {% endif %}.start(summed), .syndrome(syndrome), .bad(truncated),
    .done(solved),{% if c.t > 0 %} .locator(locator), .evaluator(evaluator),{% endif %}
    .error_count(error_count), .unsolvable(unsolvable)
  );

  wire [COUNT_BITS-1:0] expected;
  wire hopeless, {% if d.masks_roots() %}sums_last, {% endif %}tally_first, errors_next, errors_valid, {% if d.buffer.awaits_verdict %}verdict_next, {% endif %}judged;

  {{ c.name }}_sweep sweep (
    {{ parts::clocked(c) }},
    .start(solved), .error_count(error_count), .unsolvable(unsolvable),
    {% if d.masks_roots() %}.sums_last(sums_last), {% endif %}.tally_first(tally_first), .expected(expected), .hopeless(hopeless),
    .errors_next(errors_next), .errors_valid(errors_valid),
    {% if d.buffer.awaits_verdict %}.verdict_next(verdict_next), {% endif %}.judged(judged)
  );
{%- if let Some((chien, _)) = d.search %}

  wire [LANES*M-1:0] numerators, {% if !chien.divided %}denominators, {% endif %}errors;
  wire [LANES-1:0] roots;

  {{ c.name }}_chien chien (
    .clk(clk), .load({% if accumulates %}solved{% else %}1'b1{% endif %}), .locator(locator), .evaluator(evaluator),{% if d.masks_roots() %} .sums_last(sums_last),{% endif %}
    .numerators(numerators), {% if !chien.divided %}.denominators(denominators), {% endif %}.roots(roots)
  );

  {{ c.name }}_forney forney (
    .clk(clk), .numerators(numerators), {% if !chien.divided %}.denominators(denominators), {% endif %}.roots(roots), .errors(errors)
  );
{%- endif %}

  wire [COUNT_BITS-1:0] count;
  wire failed;

  {{ c.name }}_verdict verdict (
    .clk(clk), .roots({% if c.t > 0 %}roots{% else %}1'b0{% endif %}), .first(tally_first), .expected(expected), .hopeless(hopeless),
    .failed(failed), .count(count)
  );

  wire [LANES*M-1:0] out_data;
  wire [COUNT_BITS-1:0] out_count;
  wire out_valid, out_last, out_failed, ready_next;

  {{ c.name }}_buffer buffer (
    {{ parts::clocked(c) }},
    .beat(beat), .beat_valid(beat_valid), {% if d.drops_parity() %}.beat_last(beat_last), {% endif %}.room(room),
    .errors({% if c.t > 0 %}errors{% else %}{(LANES*M){1'b0}}{% endif %}), .errors_next(errors_next), .errors_valid(errors_valid),
    .failed(failed), .count(count), {% if d.buffer.awaits_verdict %}.verdict_next(verdict_next), {% endif %}.judged(judged),
    .ready_next(ready_next), .out_valid(out_valid), .out_data(out_data), .out_last(out_last),
    .out_failed(out_failed), .out_count(out_count)
  );

  wire [COUNT_BITS-1:0] corrected;

  {{ c.name }}_skid #(.WIDTH(COUNT_BITS + 2 + LANES*M)) skid (
    {{ parts::clocked(c) }},
    .in_valid(out_valid), .in_data({out_count, out_failed, out_last, out_data}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({corrected, stat_failed, m_axis_tlast, m_axis_tdata}),
    .out_ready(m_axis_tready)
  );

  assign m_axis_tuser   = stat_failed;
  assign stat_corrected = {% if c.t > 0 %}{1'b0, corrected}{% else %}corrected{% endif %};

endmodule
