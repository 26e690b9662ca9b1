{%- import "graph/parts.v" as parts -%}
{% include "blocks/key_equation/ribm/about.v" %}
//
// A Gabidulin code's key equation differs only by square roots (the "twist"). The square root is applied j
// times to syndrome j, and once per iteration to theta and gamma. No error evaluator is needed.
// A frame can start every ceil(PARITY / ARRAYS) clocks, and `done` follows `start` by
// PARITY + RESULT_REGISTERS clocks.

module {{ core }}_solver #(
  parameter [0:0] ERRATA = {{ errata }},  // errors-and-erasures decoding
  parameter ARRAYS = {{ arrays }},
  parameter QUEUE_BITS = {{ queue_bits }},  // with ERRATA: address width of the FIFO of `max_roots`
  parameter RESULT_REGISTERS = {{ result_registers }},
{% include "blocks/key_equation/ports.v" %}

  localparam FOLD = 1, GROUP = 0;
{% include "blocks/key_equation/ribm/chain.v" %}

  wire [PARITY*M-1:0] terms;

  {{ core }}_twist_net #(.POLY(POLY), .INPUTS(PARITY)) twist (.inputs(syndrome), .outputs(terms));

  assign ahead[0] = start_next;
  assign valid[0] = start;
  assign delta[0] = {SEED, terms};
  assign bad[0]   = bad_frame;
  assign list[0]  = erasures;

  wire finished = valid[ARRAYS];
  wire [COUNT_BITS:0] outcome = {excess[ARRAYS][EXCESS_BITS-1] || bad[ARRAYS], excess[ARRAYS][COUNT_BITS:1]};

  {{ core }}_strobe #(.CLOCKS(RESULT_REGISTERS)) delay_done ({{ parts::clocked(reset) }}, .early(finished), .late(done));
  {{ core }}_delay #(.WIDTH((T+1)*M), .CLOCKS(RESULT_REGISTERS)) delay_result (
    .clk(clk), .early(delta[ARRAYS][T*M +: (T+1)*M]), .late(locator)
  );

{% include "blocks/key_equation/outcome.v" %}

endmodule
