{%- import "parts.v" as parts -%}
{%- let s = c.plan.decoder.syndromes -%}
{%- let ahead = s.network.latency() -%}
{%- if c.spec.family() == crate::Family::Grs -%}
// The syndromes: S[j] is the sum of symbol[i] * multiplier[i] * locator[i]^j over a frame.
{%- else if c.code().has_rank_metric() -%}
// The syndromes: S[j] is the sum of symbol[i] * weight[i]^(2^j) over a frame.
{%- else if c.plan.decoder.solver.is_program() -%}
// The syndromes of the message: S[j] is its value at root[j] = alpha^j.
{%- else -%}
// The syndromes: S[j] is the sum of symbol[i] * root[j]^({{ c.plan.decoder.origin }} - i) over a frame, with i = 0 first in
// time and root[j] = alpha^({{ c.root_step() }} * ({{ c.first_root() }} + j)).
//
// That is the frame's value at root[j] times a constant. The constant gives symbol {{ c.plan.decoder.origin }} the locator 1,
// so that the root search can start at the first beat with no scaling.
{%- endif %}
// `done` follows the last beat by {{ s.latency() }}. The syndromes and `bad_out` are valid in that clock.

{{ parts::strict() }}

module {{ c.name }}_syndromes #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter PARITY = {{ c.r }}
) (
  {{ parts::clocking(c) }}
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
{%- if !s.steps.is_empty() %}
  input  wire first,
{%- endif %}
  input  wire last,
  input  wire bad_in,
  output wire [PARITY*M-1:0] syndrome,
{%- if c.plan.decoder.solver.wants_notice() %}
  output wire done_next,
{%- endif %}
  output wire done,
  output wire bad_out
);

  wire [PARITY*M-1:0] terms;
{%- if s.holds_first %}
  wire [M-1:0] symbol;
{%- endif %}
{%- if s.network.varies() %}
  wire [{{ c.index_bits() - 1 }}:0] index;

  {{ c.name }}_index #(.BITS({{ c.index_bits() }})) position (.clk(clk), .first(first), .step(valid), .index(index));
{%- endif %}

  {{ c.name }}_syndrome_net network ({% if ahead > 0 %}.clk(clk), {% endif %}{% if s.network.varies() %}.index(index), {% endif %}.inputs(beat), .outputs({% if s.holds_first %}{symbol, terms}{% else %}terms{% endif %}));
{%- if s.steps.is_empty() %}

  assign syndrome = terms;
{%- else %}

  // {% if s.network.varies() %}The network has weighed each symbol in full.{% else %}root[j]^LANES{% endif %}
  localparam [PARITY*M-1:0] STEPS = {{ parts::constants(c, s.steps) }};
{%- if ahead > 0 %}

  wire terms_valid, terms_first;

  {{ c.name }}_strobe #(.CLOCKS({{ ahead }})) delay_valid ({{ parts::clocked(c) }}, .early(valid), .late(terms_valid));
  {{ c.name }}_delay #(.CLOCKS({{ ahead }})) delay_first (.clk(clk), .early(first), .late(terms_first));
{%- endif %}
{%- let at = self::when(ahead > 0, "terms_") %}
{%- if s.holds_first %}

  // The first symbol adds itself to every syndrome. It joins them at the end, in the solver's
  // multiplexers, which have an input to spare.
  reg  [M-1:0] first_symbol_q;
  wire [PARITY*M-1:0] sums;

  always @(posedge clk) begin
    if ({{ at }}first) first_symbol_q <= symbol;
  end

  assign syndrome = sums ^ {PARITY{first_symbol_q}};
{%- endif %}

  genvar j;
  generate
    for (j = 0; j < PARITY; j = j + 1) begin : g_cell
      {{ c.name }}_syndrome_cell #(.M(M), .STEP(STEPS[j*M +: M]){% if s.holds_first %}, .FIRST_TERM(1'b0){% endif %}) horner (
        .clk(clk), .enable({{ at }}valid), .first({{ at }}first),
        .term(terms[j*M +: M]), .sum({% if s.holds_first %}sums{% else %}syndrome{% endif %}[j*M +: M])
      );
    end
  endgenerate
{%- endif %}

{% if !c.plan.decoder.solver.wants_notice() %}  wire done_next;

{% endif %}
{%- if s.latency() > 1 %}  {{ c.name }}_strobe #(.CLOCKS({{ s.latency() - 1 }})) delay_last ({{ parts::clocked(c) }}, .early(valid && last), .late(done_next));
{%- else %}  assign done_next = valid && last;
{%- endif %}
  {{ c.name }}_strobe delay_done ({{ parts::clocked(c) }}, .early(done_next), .late(done));
  {{ c.name }}_delay #(.CLOCKS({{ s.latency() }})) delay_bad (.clk(clk), .early(bad_in), .late(bad_out));

endmodule
