{%- import "parts.v" as parts -%}
{%- let twisted = c.code().has_rank_metric() -%}
// The key-equation solver: the reformulated inversionless Berlekamp-Massey algorithm (RiBM) of
// Sarwate and Shanbhag, "High-speed architectures for Reed-Solomon decoders".
//
// delta starts as the syndromes, with a one at cell PARITY + T. After PARITY iterations its lowest
// T cells hold the high part of locator * syndromes, which serves as the evaluator, and the next
// T + 1 the locator. {% if arrays.errata %}The first iterations multiply it by a factor for each erasure, and for
// those theta is a copy of delta.{% else %}theta starts at zero, which needs no load path and one cell fewer.{% endif %}
{%- if twisted %}
// A Gabidulin code's key equation is the same but for a twist, the square root. Syndrome j is
// twisted j times, and theta and gamma once in each iteration. It needs no evaluator.
{%- endif %}
{%- if arrays.count > 1 %}
// One array cannot keep up, so {{ arrays.count }} stand in a row. Each makes its share of the iterations.
{%- endif %}
// It can start every {{ c.plan.decoder.solver.period() }} clocks, and `done` follows `start` by {{ c.plan.decoder.solver.latency() }}.

{{ parts::strict() }}

{% include "solver/ports.v" %}

  localparam ARRAYS = {{ arrays.count }};
  localparam CELLS = {{ arrays.cells() }};
  localparam EXCESS_BITS = {{ arrays.excess_bits }};

  // The state in front of each array, and behind the last.
  wire                   ahead  [0:ARRAYS];  // a clock before `valid`
  wire                   valid  [0:ARRAYS];
  wire [(CELLS+1)*M-1:0] delta  [0:ARRAYS];
  wire [CELLS*M-1:0]     theta  [0:ARRAYS];
  wire [M-1:0]           gamma  [0:ARRAYS];
  wire [EXCESS_BITS-1:0] excess [0:ARRAYS];
  wire                   spoilt [0:ARRAYS];
{%- if arrays.errata %}
  wire [PARITY*(M+1)-1:0] erased [0:ARRAYS];
  wire                   fresh  [0:ARRAYS];
{%- endif %}

  localparam [(CELLS+1-PARITY)*M-1:0] SEED = 1;
{% if arrays.paired() %}
  // A frame waits a clock more if it would meet the one before it in the arrays.
  reg              turn_q;     // a frame that went in now would miss the one before it
  reg              waiting_q;
  reg              entering_q;
  reg [PARITY*M:0] held_q;

  assign ahead[0] = turn_q && (start || waiting_q);

  {{ parts::on_reset(c) }}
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
    if (start) held_q <= {bad, syndrome};
  end
{%- if arrays.errata %}

  reg [PARITY*(M+1)-1:0] held_erasures_q;

  always @(posedge clk) begin
    if (start) held_erasures_q <= erasures;
  end
{%- endif %}

  assign valid[0]  = entering_q;
  assign delta[0]  = {SEED << T*M, held_q[PARITY*M-1:0]};
  assign spoilt[0] = held_q[PARITY*M];
{%- else %}
{%- if twisted %}
  wire [PARITY*M-1:0] terms;

  {{ c.name }}_twist_net twist (.inputs(syndrome), .outputs(terms));
{% endif %}
  assign ahead[0]  = start_next;
  assign valid[0]  = start;
  assign delta[0]  = {SEED << T*M, {% if twisted %}terms{% else %}syndrome{% endif %}};
  assign spoilt[0] = bad;
{%- endif %}
  assign theta[0]  = {(CELLS*M){1'b0}};
  assign gamma[0]  = {{ c.symbol(1) }};
  assign excess[0] = {EXCESS_BITS{1'b0}};
{%- if arrays.errata %}
  assign erased[0] = {% if arrays.paired() %}held_erasures_q{% else %}erasures{% endif %};
  assign fresh[0]  = 1'b1;
{%- endif %}

  genvar a;
  generate
    for (a = 0; a < ARRAYS; a = a + 1) begin : g_array
      {{ c.name }}_ribm_array #(
        .M(M), .CELLS(CELLS), .ITERATIONS((PARITY + a) / ARRAYS), .EXCESS_BITS(EXCESS_BITS)
      ) array (
        {{ parts::clocked(c) }},
        .start_next(ahead[a]), .start(valid[a]), .done_next(ahead[a+1]), .done(valid[a+1]),
        .delta_in(delta[a]), .theta_in(theta[a]), .gamma_in(gamma[a]),
        .excess_in(excess[a]), .bad_in(spoilt[a]),
{%- if arrays.errata %}
        .erasures_in(erased[a]), .fresh_in(fresh[a]), .erasures_out(erased[a+1]), .fresh_out(fresh[a+1]),
{%- endif %}
        .delta_out(delta[a+1]), .theta_out(theta[a+1]), .gamma_out(gamma[a+1]),
        .excess_out(excess[a+1]), .bad_out(spoilt[a+1])
      );
    end
  endgenerate

{% if arrays.errata %}  // Half of the excess that is left is the number of errors that the word could have had more.
  {{ parts::most(c, self::either(arrays.paired(), "done", "valid[ARRAYS]")) }}
{%- else %}  // The excess ends at PARITY - 2 * errors, so half of it is what the errors leave of T.
  localparam integer MOST = T;
{%- endif %}

  wire [COUNT_BITS:0] outcome = {excess[ARRAYS][EXCESS_BITS-1] || spoilt[ARRAYS], excess[ARRAYS][COUNT_BITS:1]};
  reg  [COUNT_BITS-1:0] spare_q;
  reg                   unsolvable_q;
{% if arrays.paired() %}
  // The result of a frame that did not wait in front waits here.
  reg [(2*T+1)*M-1:0] result_q;
  reg [COUNT_BITS:0]  outcome_q;

  always @(posedge clk) begin
    if (valid[ARRAYS]) {outcome_q, result_q} <= {outcome, delta[ARRAYS][(2*T+1)*M-1:0]};
    if (done) {unsolvable_q, spare_q} <= outcome_q;
  end

  {{ c.name }}_strobe #(.CLOCKS({{ c.plan.decoder.solver.latency() }})) delay_done ({{ parts::clocked(c) }}, .early(start), .late(done));

  assign {locator, evaluator} = result_q;
{%- else %}
  always @(posedge clk) begin
    if (valid[ARRAYS]) {unsolvable_q, spare_q} <= outcome;
  end

  {% if twisted -%}
  {{ parts::delayed(c, "result", "(T+1)*M", usize::from(*arrays.registered), "delta[ARRAYS][T*M +: (T+1)*M]") }}
  {%- else -%}
  {{ parts::delayed(c, "result", "(2*T+1)*M", usize::from(*arrays.registered), "delta[ARRAYS][(2*T+1)*M-1:0]") }}
  {%- endif %}
{%- if arrays.registered %}
  {{ c.name }}_strobe delay_done ({{ parts::clocked(c) }}, .early(valid[ARRAYS]), .late(done));
{%- else %}
  assign done = valid[ARRAYS];
{%- endif %}

  assign {% if twisted %}locator{% else %}{locator, evaluator}{% endif %} = result;
{%- endif %}
  assign error_count = unsolvable_q ? {COUNT_BITS{1'b0}} : {% if arrays.errata %}most_q{% else %}MOST[COUNT_BITS-1:0]{% endif %} - spare_q;
  assign unsolvable  = unsolvable_q;

endmodule
