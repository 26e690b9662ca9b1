{%- import "parts.v" as parts -%}
{%- let latency = c.plan.decoder.solver.latency() -%}
{%- let inverting = c.plan.decoder.inverse.latency -%}
{%- let spare = c.r % 2 == 1 -%}
{%- if c.t == 0 -%}
// With one syndrome there is no key equation to solve: a frame is good if that syndrome is zero.
{%- else if c.t == 1 -%}
// The key equation for one error, in closed form. The locator is s0 + s1 x, and the evaluator s0
// gives the error value with no division.
{%- else -%}
// The key equation for two errors, in Peterson's closed form. The locator's coefficients are the
// 2 by 2 minors of the syndromes; if all three are zero, it is s0 + s1 x. Its derivative is a
// constant, so the evaluator is divided here, once, and not in every lane.
{%- endif %}
// It can start on every clock, and `done` follows `start` by {{ latency }}.

{{ parts::strict() }}

{% include "solver/ports.v" %}
{% for j in 0..c.r if c.t > 0 %}
  wire [M-1:0] s{{ j }} = syndrome[{{ j }}*M +: M];
{%- endfor %}
  wire clean = ~|syndrome;
{%- if c.t > 0 %}

  // One error leaves no syndrome zero. Without this test the locator could vanish everywhere.
  wire not_single = ~|s0 && !clean;
{%- endif %}
{%- if c.t == 0 %}

  {{ parts::delayed(c, "refused", "1", 1, "bad || !clean") }}
  wire [COUNT_BITS-1:0] count = {COUNT_BITS{1'b0}};
{%- else if c.t == 1 %}

  // A clean frame gets the locator 1, which has no root.
  {{ parts::delayed(c, "result", "3*M", latency, "{s1, s0[M-1:1], s0[0] || clean, s0}") }}
  {{ parts::delayed(c, "count", "COUNT_BITS", latency, "!clean") }}
{%- if spare %}

  // One error makes the syndromes a geometric series, and the spare one has to agree.
  {{ parts::squared(c, "s1s1", 1, "s1") }}
  {{ parts::delayed(c, "s1s1_late", "M", 2, "s1s1") }}
  {{ parts::product(c, "s0s2", "s0", "s2") }}
  {{ parts::delayed(c, "bad_late", "1", 2, "bad || not_single") }}
  {{ parts::delayed(c, "refused", "1", 1, "bad_late || s0s2 != s1s1_late") }}
{%- else %}
  {{ parts::delayed(c, "refused", "1", 1, "bad || not_single") }}
{%- endif %}

  assign {locator, evaluator} = result;
{%- else %}

  // A number at the end of a name counts the clocks since `start`.
  {{ parts::delayed(c, "s0_2", "M", 2, "s0") }}
  {{ parts::delayed(c, "s1_2", "M", 2, "s1") }}
  {{ parts::delayed(c, "s2_2", "M", 2, "s2") }}
  {{ parts::squared(c, "s1s1_2", 1, "s1_2") }}
  {{ parts::squared(c, "s2s2_2", 1, "s2_2") }}
  {{ parts::product(c, "s0s2_2", "s0", "s2") }}
  {{ parts::product(c, "s0s3_2", "s0", "s3") }}
  {{ parts::product(c, "s1s2_2", "s1", "s2") }}
  {{ parts::product(c, "s1s3_2", "s1", "s3") }}
  {{ parts::delayed(c, "minors_3", "3*M", 1, "{s1s3_2 ^ s2s2_2, s0s3_2 ^ s1s2_2, s0s2_2 ^ s1s1_2}") }}

  // The locator. A clean frame gets 1, which has no root.
  {{ parts::delayed(c, "minors_4", "3*M", 1, "minors_3") }}
  {{ parts::delayed(c, "double_4", "1", 1, "|minors_3") }}
  {{ parts::delayed(c, "clean_4", "1", 4, "clean") }}
  {{ parts::delayed(c, "doubts_4", "2", 4, "{bad, not_single}") }}
  wire bad_4 = doubts_4[1] || (doubts_4[0] && !double_4);
  {{ parts::delayed(c, "pair_4", "2*M", 2, "{s1_2, s0_2}") }}
  wire [3*M-1:0] single_4 = { {M{1'b0}}, pair_4[2*M-1:1], pair_4[0] || clean_4 };
  {{ parts::delayed(c, "locator_5", "3*M", 1, "double_4 ? minors_4 : single_4") }}
  {{ parts::delayed(c, "locator_done", "3*M", latency - 5, "locator_5") }}
  {{ parts::delayed(c, "count", "COUNT_BITS", latency - 4, "{double_4, !double_4 && !clean_4}") }}

  // The evaluator over the derivative: s0 * ratio + (s0 + s1 * ratio) x, with ratio = minor 0 / minor 1.
  wire [M-1:0] reciprocal;
  {{ c.name }}_gf_inverse invert (.clk(clk), .x(minors_3[M +: M]), .inverse(reciprocal));
  {{ parts::delayed(c, "dividend", "M", inverting - 1, "minors_4[M-1:0]") }}
  {{ parts::product(c, "ratio", "dividend", "reciprocal") }}
  {{ parts::delayed(c, "pair", "2*M", inverting + 1, "pair_4") }}
  {{ parts::product(c, "s0_ratio", "ratio", "pair[M-1:0]") }}
  {{ parts::product(c, "s1_ratio", "ratio", "pair[M +: M]") }}
  {{ parts::delayed(c, "s0_done", "M", 2, "pair[M-1:0]") }}
{%- if spare %}

  // The locator has to predict the spare syndrome.
  {{ parts::delayed(c, "s2_5", "M", 3, "s2_2") }}
  {{ parts::delayed(c, "s3_5", "M", 5, "s3") }}
  {{ parts::delayed(c, "s4_5", "M", 5, "s4") }}
  {{ parts::product(c, "l0s4_7", "locator_5[0*M +: M]", "s4_5") }}
  {{ parts::product(c, "l1s3_7", "locator_5[1*M +: M]", "s3_5") }}
  {{ parts::product(c, "l2s2_7", "locator_5[2*M +: M]", "s2_5") }}
  {{ parts::delayed(c, "bad_7", "1", 3, "bad_4") }}
  {{ parts::delayed(c, "refused", "1", latency - 7, "bad_7 || |(l0s4_7 ^ l1s3_7 ^ l2s2_7)") }}
{%- else %}
  {{ parts::delayed(c, "refused", "1", latency - 4, "bad_4") }}
{%- endif %}

  assign locator   = locator_done;
  assign evaluator = {s0_done ^ s1_ratio, s0_ratio};
{%- endif %}

  {{ c.name }}_strobe #(.CLOCKS({{ latency }})) delay_done ({{ parts::clocked(c) }}, .early(start), .late(done));

  reg [COUNT_BITS-1:0] error_count_q;
  reg                  unsolvable_q;

  always @(posedge clk) begin
    if (done) begin
      error_count_q <= refused ? {COUNT_BITS{1'b0}} : count;
      unsolvable_q  <= refused;
    end
  end

  assign error_count = error_count_q;
  assign unsolvable  = unsolvable_q;

endmodule
