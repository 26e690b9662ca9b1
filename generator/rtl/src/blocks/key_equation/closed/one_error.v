{%- import "graph/parts.v" as parts -%}
// Key-equation solver for one error, in closed form. The error locator is s0 + s1 x. The error evaluator
// is s0, which gives the error value without a division.
// It can start on every clock. `done` follows `start` by 1 clock, or by 3 with a third, spare syndrome.

module {{ core }}_solver #(
{% include "blocks/key_equation/ports.v" %}

  generate
    if (T != 1 || PARITY / 2 != T) begin : g_check_t T_of_a_closed_form_is_fixed_at_generation error (); end
  endgenerate

  localparam LATENCY = PARITY == 3 ? 3 : 1;

  wire [M-1:0] s0 = syndrome[0 +: M], s1 = syndrome[M +: M];
  wire clean = ~|syndrome;
  wire failed;

  // With a single error, no syndrome is zero. Without this test the locator could be zero everywhere.
  wire not_single = ~|s0 && !clean;

  // An error-free frame gets the locator 1, which has no root.
  {{ core }}_delay #(.WIDTH(3*M), .CLOCKS(LATENCY)) delay_result (
    .clk(clk), .early({s1, s0[M-1:1], s0[0] || clean, s0}), .late({locator, evaluator})
  );
  {{ parts::delayed(core, "count", "COUNT_BITS", "LATENCY", "!clean") }}

  generate
    if (POLY >> M != 1) begin : g_check_field POLY_must_have_the_degree_M error (); end

    if (PARITY == 3) begin : g_spare
      // With a single error the syndromes are a geometric series, so s0 * s2 must equal s1^2.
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
