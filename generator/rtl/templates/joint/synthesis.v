{%- import "parts.v" as parts -%}
{%- let errata = s.erasure_steps > 0 -%}
{%- let twisted = c.code().has_rank_metric() -%}
{%- let moves_erasures = errata && twisted && c.r > 1 -%}
// The key-equation solver: the shortest shift register that generates all sequences of syndromes,
// after Schmidt and Sidorenko, "Multi-sequence linear shift-register synthesis: the varying length
// case", without inversions. Its taps are the locator.
//
// A step takes three clocks, and one term of one sequence. Each sequence has a helper: the register
// as it was when that sequence last made it grow. A frame fails if another register is as short.
{%- if errata %}
// The first steps multiply the locator by a factor for each erasure.
{%- endif %}
{%- if twisted %}
// In a Gabidulin code, whatever moves up by a tap also becomes its square root.
{%- else %}
// Then the same cells multiply the locator with the sequences, for the evaluators.
{%- endif %}
// `done` follows `start` by {{ s.latency }}, and the next `start` may come with it.

{{ parts::strict() }}

{% include "joint/solver_ports.v" %}

  localparam STEPS = {% if errata %}{{ s.erasure_steps }} + {% endif %}PARITY * SEQUENCES;
  localparam LENGTH_BITS = {{ s.length_bits }};
  // Each sequence starts SKEW terms behind the one before it. All lengths are raised by BIAS.
  localparam SKEW = {{ s.skew }};
  localparam integer BIAS = (SEQUENCES - 1) * SKEW;
  localparam [M-1:0] ZERO = 0, ONE = 1;

  wire synthesized{% if !twisted %}, evaluating, evaluated{% endif %};
  reg  fetching_q, scaling_q, summing_q, updating_q, turning_q{% if errata %}, stepping_q{% endif %};
  wire fetching_d = start || (summing_q && !synthesized);

  {{ c.name }}_timer #(.CLOCKS(3 * STEPS)) synthesis ({{ parts::clocked(c) }}, .start(start), .done(synthesized));
{%- if !twisted %}
  {{ c.name }}_window #(.CLOCKS(T * SEQUENCES)) evaluation ({{ parts::clocked(c) }}, .start(synthesized), .busy(evaluating), .done(evaluated));
{%- endif %}
  {{ c.name }}_strobe #(.CLOCKS(4)) delay_done ({{ parts::clocked(c) }}, .early({% if twisted %}synthesized{% else %}evaluated{% endif %}), .late(done));
{%- if errata %}

  wire erasing, erased;
  reg  [PARITY*(M+1)-1:0] erasures_q;

  {{ c.name }}_window #(.CLOCKS(3 * {{ s.erasure_steps }})) erasure ({{ parts::clocked(c) }}, .start(start), .busy(erasing), .done(erased));
{%- if moves_erasures %}

  wire [M*M-1:0] erasure_matrix;
  wire [PARITY*(M+1)-1:0] later_erasures;

  {{ c.name }}_gf_matrix #(.M(M)) expand_erasure (.a(erasures_q[M-1:0]), .matrix(erasure_matrix));
  {{ parts::delayed(c, "late_matrix", "M*M", 1, "erasure_matrix") }}
  {{ c.name }}_erasure_step move (.matrix(late_matrix), .later(erasures_q[PARITY*(M+1)-1:M+1]), .list(later_erasures));
{%- endif %}

  always @(posedge clk) begin
    if (start || summing_q) erasures_q <= start ? erasures : {% if moves_erasures %}later_erasures{% else %}erasures_q >> (M + 1){% endif %};
  end
{%- endif %}

  {{ parts::on_reset(c) }}
      {fetching_q, scaling_q, summing_q, updating_q, turning_q{% if errata %}, stepping_q{% endif %}} <= {% if errata %}6{% else %}5{% endif %}'b0;
    end else begin
      {fetching_q, scaling_q, summing_q, updating_q} <= {fetching_d, fetching_q, scaling_q, summing_q};
{%- if twisted %}
      turning_q <= {% if errata %}summing_q && !synthesized && (erased || !erasing){% else %}fetching_d{% endif %};
{%- else %}
      turning_q <= {% if errata %}(summing_q && (erased || !erasing)){% else %}start || summing_q{% endif %} || (evaluating && !evaluated);
{%- endif %}
{%- if errata %}
      stepping_q <= summing_q && !erasing;
{%- endif %}
    end
  end

  wire [(T+1)*M-1:0] terms, products;
{%- if s.drops_powers() %}
  wire round_starts;
{%- endif %}

  {{ c.name }}_sequences sequences (
    {{ parts::clocked(c) }}, .load(start), .syndrome(syndrome), .rewind({% if errata %}erased{% else %}start{% endif %}{% if !twisted %} || synthesized{% endif %}), .turn(turning_q),
    {% if s.drops_powers() %}.round_starts(round_starts), {% endif %}.terms(terms)
  );

  // The helpers stand in a ring, with the present sequence's at its head. Their tap 0 is zero.
  localparam HELPER = 1 + LENGTH_BITS + (T + 1) * M;

  wire [HELPER-1:0]      helpers [0:SEQUENCES-1];
  wire                   used;  // its taps are not all zero
  wire [LENGTH_BITS-1:0] helper_length;
  wire [M-1:0]           gamma;  // the discrepancy that it had
  wire [T*M-1:0]         helper_taps;

  assign {used, helper_length, gamma, helper_taps} = helpers[0];

  reg  [LENGTH_BITS-1:0] length_q;
  reg  [T*M-1:0]         old_taps_q;
  reg                    longer_q;  // a discrepancy makes the register grow
  reg  [M-1:0]           sum_q;     // the discrepancy, or a coefficient of an evaluator
  reg  [SEQUENCES-1:0]   rivals_q;  // a helper could be added to the register, and leave it as short
  reg                    bad_q;
  wire [M-1:0]           sum;
{%- if errata && twisted %}
  {{ parts::twisted(c, "moved_taps", "T", "old_taps_q") }}
{%- endif %}
  wire [(T+1)*M-1:0]     corrections = { {%- if errata %}erasing ? {% if twisted %}moved_taps{% else %}old_taps_q{% endif %} : {% endif %}helper_taps, ZERO};
  wire swap = longer_q && |sum_q;

  wire [HELPER-1:0] next_helper = swap ? {1'b1, length_q + 1'b1, sum_q, old_taps_q}
                                   : {used, helper_length + 1'b1, gamma, helper_taps << M};
{%- if twisted %}

  {{ parts::twisted(c, "next_symbols", "(T+1)", "next_helper[(T+1)*M-1:0]") }}
{%- endif %}

  {{ c.name }}_gf_sum #(.M(M), .TERMS(T + {% if errata %}2{% else %}1{% endif %})) add (.terms({% if errata %}{erasures_q[M-1:0], products}{% else %}products{% endif %}), .sum(sum));

  genvar i;
  generate
    for (i = 0; i <= T; i = i + 1) begin : g_tap
      {{ c.name }}_tap_cell #(.M(M), .START(i == 0 ? ONE : ZERO)) element (
        .clk(clk), .load(start), .scaling(scaling_q), .summing(summing_q), .updating(updating_q),
        .term(terms[i*M +: M]), .gamma(gamma), .helper(corrections[i*M +: M]), .discrepancy(sum),
        .tap(locator[i*M +: M]), .product(products[i*M +: M])
      );
    end
    for (i = 0; i < SEQUENCES; i = i + 1) begin : g_helper
      localparam integer FIRST_LENGTH = BIAS + 1 - i * SKEW;

      reg [HELPER-1:0] helper_q;

      always @(posedge clk) begin
        if (start) helper_q <= {1'b0, FIRST_LENGTH[LENGTH_BITS-1:0], ONE, {T{ZERO}}};
        else if ({% if errata %}stepping_q{% else %}updating_q{% endif %}) helper_q <= i + 1 < SEQUENCES ? helpers[(i + 1) % SEQUENCES] : {% if twisted %}{next_helper[HELPER-1:(T+1)*M], next_symbols}{% else %}next_helper{% endif %};
        rivals_q[i] <= helper_q[HELPER-1] && helper_q[HELPER-2 -: LENGTH_BITS] <= length_q;
      end

      assign helpers[i] = helper_q;
    end
  endgenerate

  // Without a rival the register is no longer than T.{% if c.spec.puncture > 0 %} The punctured symbols are in it, and are no roots.{% endif %}
  localparam integer NO_ROOTS = BIAS{% if c.spec.puncture > 0 %} + {{ c.spec.puncture }}{% endif %};

  wire refused = bad_q || |rivals_q;

  always @(posedge clk) begin
    old_taps_q <= locator[T*M-1:0];
    longer_q   <= helper_length > length_q;
    sum_q      <= sum;
    if (start) length_q <= BIAS[LENGTH_BITS-1:0];
{%- if errata %}
    else if (summing_q && erasures_q[M]) length_q <= length_q + 1'b1;
{%- endif %}
    else if ({% if errata %}stepping_q{% else %}updating_q{% endif %} && swap) length_q <= helper_length;
    if (start) bad_q <= bad;
    if (done) begin
      unsolvable  <= refused;
      error_count <= refused ? {COUNT_BITS{1'b0}} : length_q[COUNT_BITS-1:0] - NO_ROOTS[COUNT_BITS-1:0];
    end
  end
{%- if !twisted %}

{% include "joint/evaluators.v" %}
{%- endif %}

endmodule
