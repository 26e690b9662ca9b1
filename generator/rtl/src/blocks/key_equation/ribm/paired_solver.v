{%- import "graph/parts.v" as parts -%}
{% include "blocks/key_equation/ribm/about.v" %}
// Each array works on two frames, on alternate clocks. A frame can start every ceil(PARITY / ARRAYS)
// clocks, but at most every second clock. `done` follows `start` by 2 * PARITY + 3 clocks.

{% include "blocks/key_equation/ribm/parameters.v" %}
{% include "blocks/key_equation/ports.v" %}

{% include "blocks/key_equation/ribm/chain.v" %}

  // A frame waits one more clock if it would collide with the previous frame in the arrays.
  reg                    turn_q;  // a frame that entered now would not collide
  reg                    waiting_q;
  reg                    entering_q;
  reg [PARITY*M:0]       held_q;
  reg [PARITY*(M+1)-1:0] held_erasures_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      turn_q     <= 1'b0;
      waiting_q  <= 1'b0;
      entering_q <= 1'b0;
    end else begin
      turn_q     <= !turn_q || ahead[0];
      waiting_q  <= start && !turn_q;
      entering_q <= ahead[0];
    end
  end

  always @(posedge clk) begin
    if (start) {held_erasures_q, held_q} <= {erasures, bad_frame, syndrome};
  end

  assign ahead[0] = turn_q && (start || waiting_q);
  assign valid[0] = entering_q;
  assign delta[0] = {SEED, held_q[PARITY*M-1:0]};
  assign bad[0]   = held_q[PARITY*M];
  assign list[0]  = held_erasures_q;

  // A frame that did not wait at the input waits here, so the latency is constant.
  reg  [(2*T+1)*M-1:0] result_q;
  reg  [COUNT_BITS:0]  outcome;
  wire                 finished;

  always @(posedge clk) begin
    if (valid[ARRAYS]) begin
      result_q <= delta[ARRAYS][(2*T+1)*M-1:0];
      outcome  <= {excess[ARRAYS][EXCESS_BITS-1] || bad[ARRAYS], excess[ARRAYS][COUNT_BITS:1]};
    end
  end

  {{ core }}_strobe #(.CLOCKS(2*PARITY + 3)) delay_done ({{ parts::clocked(reset) }}, .early(start), .late(finished));

  assign {done, locator, evaluator} = {finished, result_q};

{% include "blocks/key_equation/outcome.v" %}

endmodule
