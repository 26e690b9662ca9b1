{%- import "graph/parts.v" as parts -%}
// The key equation for one error, in closed form. The locator is s0 + s1 x, and the evaluator s0
// gives the error value with no division.
// It can start on every clock, and `done` follows `start` by 1, or by 3 with a spare syndrome.

module {{ core }}_solver #(
{% include "blocks/key_equation/ports.v" %}

  generate
    if (T != 1 || PARITY / 2 != T) begin : g_check_t T_of_a_closed_form_is_fixed_at_generation error (); end
  endgenerate

  localparam LATENCY = PARITY == 3 ? 3 : 1;

  wire [M-1:0] s0 = syndrome[0 +: M], s1 = syndrome[M +: M];
  wire clean = ~|syndrome;
  wire failed;

  // One error leaves no syndrome zero. Without this test the locator could vanish everywhere.
  wire not_single = ~|s0 && !clean;

  // A clean frame gets the locator 1, which has no root.
  {{ core }}_delay #(.WIDTH(3*M), .CLOCKS(LATENCY)) delay_result (
    .clk(clk), .early({s1, s0[M-1:1], s0[0] || clean, s0}), .late({locator, evaluator})
  );
  {{ parts::delayed(core, "count", "COUNT_BITS", "LATENCY", "!clean") }}

  generate
    if (POLY >> M != 1) begin : g_check_field POLY_must_have_the_degree_M error (); end

    if (PARITY == 3) begin : g_spare
      // One error makes the syndromes a geometric series, and the spare one has to agree.
      {%- filter indent(4) %}
  {{ parts::squared(core, "s1s1", "s1") }}
  {{ parts::delayed(core, "s1s1_2", "M", 2, "s1s1") }}
  {{ parts::product(core, "s0s2_2", "s0", "syndrome[2*M +: M]") }}
  {{ parts::delayed_bit(core, "failed_2", 2, "bad_frame || not_single") }}
      {%- endfilter %}
      {{ core }}_delay delay_failed (.clk(clk), .early(failed_2 || s0s2_2 != s1s1_2), .late(failed));
    end else begin : g_no_spare
      {{ core }}_delay delay_failed (.clk(clk), .early(bad_frame || not_single), .late(failed));
    end
  endgenerate

{% include "blocks/key_equation/closed/outcome.v" %}

endmodule
