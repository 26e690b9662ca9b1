{%- import "graph/parts.v" as parts -%}
{% include "blocks/key_equation/ribm/about.v" %}
// A frame can start every FOLD * ceil(PARITY / ARRAYS) clocks, and `done` follows `start` by
// FOLD * PARITY + RESULT_REGISTERS clocks.

{% include "blocks/key_equation/ribm/parameters.v" %}
  parameter RESULT_REGISTERS = {{ result_registers }},
{% include "blocks/key_equation/ports.v" %}

{% include "blocks/key_equation/ribm/chain.v" %}

  generate
    if (RESULT_REGISTERS > 1) begin : g_check_registers RESULT_REGISTERS_must_be_0_or_1 error (); end
    if (GROUP > 0 && (ARRAYS > 1 || CELLS - CELLS / FOLD <= 2*T)) begin : g_check_group GROUP_needs_one_array_with_a_deeper_FOLD error (); end
  endgenerate

  assign ahead[0] = start_next;
  assign valid[0] = start;
  assign delta[0] = {SEED, syndrome};
  assign bad[0]   = bad_frame;
  assign list[0]  = erasures;

  wire finished = valid[ARRAYS];
  wire [COUNT_BITS:0] outcome = {excess[ARRAYS][EXCESS_BITS-1] || bad[ARRAYS], excess[ARRAYS][COUNT_BITS:1]};

  {{ core }}_strobe #(.CLOCKS(RESULT_REGISTERS)) delay_done ({{ parts::clocked(reset) }}, .early(finished), .late(done));
  {{ core }}_delay #(.WIDTH((2*T+1)*M), .CLOCKS(RESULT_REGISTERS)) delay_result (
    .clk(clk), .early(delta[ARRAYS][(2*T+1)*M-1:0]), .late({locator, evaluator})
  );

{% include "blocks/key_equation/outcome.v" %}

endmodule
