{%- import "graph/parts.v" as parts -%}
// Key-equation solver for two errors, in Peterson's closed form. The error locator's coefficients are the
// 2 by 2 minors of the syndrome matrix; if all three are zero, the locator is s0 + s1 x. Its derivative is
// a constant, so Forney's division is done once, here, instead of in every lane.
// It can start on every clock, and `done` follows `start` by INVERSE_LATENCY + 7 clocks.

module {{ core }}_solver #(
  parameter INVERSE_LATENCY = {{ inverse_latency }},
{% include "blocks/key_equation/ports.v" %}

  generate
    if (T != 2 || PARITY / 2 != T) begin : g_check_t T_of_a_closed_form_is_fixed_at_generation error (); end
  endgenerate

  localparam LATENCY = INVERSE_LATENCY + 7;

  wire [M-1:0] s0 = syndrome[0 +: M], s1 = syndrome[M +: M], s2 = syndrome[2*M +: M], s3 = syndrome[3*M +: M];
  wire clean = ~|syndrome;
  wire failed;

  // With a single error, no syndrome is zero. Without this test the locator could be zero everywhere.
  wire not_single = ~|s0 && !clean;

  // A number at the end of a name counts the clocks since `start`.
  {{ parts::delayed(core, "s0_2", "M", 2, "s0") }}
  {{ parts::delayed(core, "s1_2", "M", 2, "s1") }}
  {{ parts::delayed(core, "s2_2", "M", 2, "s2") }}
  {{ parts::squared(core, "s1s1_2", "s1_2") }}
  {{ parts::squared(core, "s2s2_2", "s2_2") }}
  {{ parts::product(core, "s0s2_2", "s0", "s2") }}
  {{ parts::product(core, "s0s3_2", "s0", "s3") }}
  {{ parts::product(core, "s1s2_2", "s1", "s2") }}
  {{ parts::product(core, "s1s3_2", "s1", "s3") }}
  {{ parts::delayed(core, "minors_3", "3*M", 1, "{s1s3_2 ^ s2s2_2, s0s3_2 ^ s1s2_2, s0s2_2 ^ s1s1_2}") }}

  // The error locator. An error-free frame gets 1, which has no root.
  {{ parts::delayed(core, "minors_4", "3*M", 1, "minors_3") }}
  {{ parts::delayed_bit(core, "double_4", 1, "|minors_3") }}
  {{ parts::delayed_bit(core, "clean_4", 4, "clean") }}
  {{ parts::delayed_bit(core, "bad_frame_4", 4, "bad_frame") }}
  {{ parts::delayed_bit(core, "not_single_4", 4, "not_single") }}
  wire failed_4 = bad_frame_4 || (not_single_4 && !double_4);
  {{ parts::delayed(core, "pair_4", "2*M", 2, "{s1_2, s0_2}") }}
  wire [3*M-1:0] single_4 = { {M{1'b0}}, pair_4[2*M-1:1], pair_4[0] || clean_4 };
  {{ parts::delayed(core, "locator_5", "3*M", 1, "double_4 ? minors_4 : single_4") }}
  {{ core }}_delay #(.WIDTH(3*M), .CLOCKS(LATENCY - 5)) delay_locator (.clk(clk), .early(locator_5), .late(locator));
  {{ parts::delayed(core, "count", "COUNT_BITS", "LATENCY - 4", "{double_4, !double_4 && !clean_4}") }}

  // Evaluator / derivative = s0 * ratio + (s0 + s1 * ratio) x, with ratio = minor 0 / minor 1.
  wire [M-1:0] reciprocal;
  {{ core }}_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
    .clk(clk), .enable(1'b1), .x(minors_3[M +: M]), .inverse(reciprocal)
  );
  {{ parts::delayed(core, "dividend", "M", "INVERSE_LATENCY - 1", "minors_4[M-1:0]") }}
  {{ parts::product(core, "ratio", "dividend", "reciprocal") }}
  {{ parts::delayed(core, "pair", "2*M", "INVERSE_LATENCY + 1", "pair_4") }}
  {{ parts::product(core, "s0_ratio", "ratio", "pair[M-1:0]") }}
  {{ parts::product(core, "s1_ratio", "ratio", "pair[M +: M]") }}
  {{ parts::delayed(core, "s0_done", "M", 2, "pair[M-1:0]") }}

  assign evaluator = {s0_done ^ s1_ratio, s0_ratio};

  generate
    if (PARITY == 5) begin : g_spare
      // The locator has to predict the spare syndrome.
      {%- filter indent(4) %}
  {{ parts::delayed(core, "s2_5", "M", 3, "s2_2") }}
  {{ parts::delayed(core, "s3_5", "M", 5, "s3") }}
  {{ parts::delayed(core, "s4_5", "M", 5, "syndrome[4*M +: M]") }}
  {{ parts::product(core, "l0s4_7", "locator_5[0 +: M]", "s4_5") }}
  {{ parts::product(core, "l1s3_7", "locator_5[M +: M]", "s3_5") }}
  {{ parts::product(core, "l2s2_7", "locator_5[2*M +: M]", "s2_5") }}
  {{ parts::delayed_bit(core, "failed_7", 3, "failed_4") }}
      {%- endfilter %}
      {{ core }}_delay #(.CLOCKS(LATENCY - 7)) delay_failed (
        .clk(clk), .early(failed_7 || |(l0s4_7 ^ l1s3_7 ^ l2s2_7)), .late(failed)
      );
    end else begin : g_no_spare
      {{ core }}_delay #(.CLOCKS(LATENCY - 4)) delay_failed (.clk(clk), .early(failed_4), .late(failed));
    end
  endgenerate

{% include "blocks/key_equation/closed/outcome.v" %}

endmodule
