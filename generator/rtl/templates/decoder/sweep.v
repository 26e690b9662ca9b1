{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
// The schedule of the root search. From the solver's `start`, it tells each later stage when its
// data is there. The offsets count the clocks from `start` to a stage's work on the first beat.

{{ parts::strict() }}

module {{ c.name }}_sweep #(
  parameter COUNT_BITS = {{ d.count_bits }},
  parameter BEATS = {{ d.framing.beats }},
{%- if d.drops_parity() %}
  parameter STORED_BEATS = {{ d.buffer.framing.beats }},
{%- endif %}
{%- if d.masks_roots() %}
  parameter SUMS_OFFSET = {{ d.schedule.sums }},
{%- endif %}
  parameter TALLY_OFFSET = {{ d.schedule.tally }},
  parameter ERRORS_OFFSET = {{ d.schedule.errors }},
  parameter VERDICT_OFFSET = {{ d.schedule.verdict }}
) (
  {{ parts::clocking(c) }}
  input  wire start,
  input  wire [COUNT_BITS-1:0] error_count,
  input  wire unsolvable,
{%- if d.masks_roots() %}
  output wire sums_last,     // the Chien sums are those of the last beat
{%- endif %}
  output wire tally_first,   // the first beat's roots are being counted
  output wire [COUNT_BITS-1:0] expected,  // `error_count`, with `tally_first`
  output wire hopeless,                   // `unsolvable`, with `tally_first`
  output wire errors_next,   // a clock before `errors_valid`
  output wire errors_valid,
{%- if d.buffer.awaits_verdict %}
  output wire verdict_next,  // a clock before `judged`
{%- endif %}
  output wire judged
);

  wire swept;  // the Chien cells are at the last beat

  {{ c.name }}_timer #(.CLOCKS(BEATS)) frame ({{ parts::clocked(c) }}, .start(start), .done(swept));
{%- if d.drops_parity() %}

  wire message_swept;

  {{ c.name }}_timer #(.CLOCKS(STORED_BEATS)) message ({{ parts::clocked(c) }}, .start(start), .done(message_swept));
{%- endif %}

  // Bit i tells of the beat that is at offset i.
  reg  [ERRORS_OFFSET:1]  stored_q;
  reg  [VERDICT_OFFSET:2] last_q;
  wire [VERDICT_OFFSET:1] last = {last_q, swept};

  {{ parts::on_reset(c) }}
      stored_q <= {ERRORS_OFFSET{1'b0}};
      last_q   <= {(VERDICT_OFFSET-1){1'b0}};
    end else begin
      stored_q <= {stored_q[ERRORS_OFFSET-1:1], start || (stored_q[1] && !{% if d.drops_parity() %}message_{% endif %}swept)};
      last_q   <= last[VERDICT_OFFSET-1:1];
    end
  end

  {{ c.name }}_strobe #(.CLOCKS(TALLY_OFFSET)) delay_first ({{ parts::clocked(c) }}, .early(start), .late(tally_first));
{%- if d.schedule.tally < d.framing.beats %}

  // The solver holds these for longer than the roots take to arrive.
  assign {hopeless, expected} = {unsolvable, error_count};
{%- else %}
  {{ c.name }}_delay #(.WIDTH(COUNT_BITS + 1), .CLOCKS(TALLY_OFFSET - 1)) delay_count (
    .clk(clk), .early({unsolvable, error_count}), .late({hopeless, expected})
  );
{%- endif %}
{% if d.masks_roots() %}
  assign sums_last    = last[SUMS_OFFSET];
{%- endif %}
  assign errors_next  = stored_q[ERRORS_OFFSET-1];
  assign errors_valid = stored_q[ERRORS_OFFSET];
{%- if d.buffer.awaits_verdict %}
  assign verdict_next = last[VERDICT_OFFSET-1];
{%- endif %}
  assign judged       = last[VERDICT_OFFSET];

endmodule
