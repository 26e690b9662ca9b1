{%- import "graph/parts.v" as parts -%}
// Key-equation solver: finds the shortest LFSR that generates all syndrome sequences. Its taps are the
// error locator. This is an inversionless form of Schmidt and Sidorenko, "Multi-sequence linear
// shift-register synthesis: the varying length case".
//
// A step processes one term of one sequence in three clocks. Each sequence has a "helper", its auxiliary
// polynomial: the LFSR as it was when that sequence last made it grow. A frame fails if the shortest LFSR
// is not unique. The first ERASURE_STEPS steps multiply the locator by one factor per erasure. At the end,
// the same cells multiply the locator by the sequences to get the error evaluators. With TWISTED there are
// no evaluators, and every shift up by one tap also takes the square root.
// `done` follows `start` by 3 * STEPS + 4 clocks, and by T * SEQUENCES more if there are evaluators. The
// next `start` may come with it.

module {{ core }}_solver #(
  parameter ERASURE_STEPS = {{ erasure_steps }},
  parameter PUNCTURE = {{ puncture }},  // erasures that were not sent, and do not count as roots
  parameter SKEW = {{ skew }},  // each sequence starts this many terms after the previous one
{% include "families/joint/solver_ports.v" %}

  localparam [0:0] ERRATA = ERASURE_STEPS > 0;
  localparam STEPS = ERASURE_STEPS + PARITY * SEQUENCES;
  localparam integer BIAS = (SEQUENCES - 1) * SKEW;  // added to all lengths
  localparam LENGTH_BITS = $clog2(PARITY + BIAS + 2);
  localparam [M-1:0] ZERO = 0, ONE = 1;

  wire synthesized, evaluating, evaluated, erasing, erased;
  reg  fetching_q, scaling_q, summing_q, updating_q, turning_q, stepping_q;
  reg  [PARITY*(M+1)-1:0] erasures_q;
  wire [PARITY*(M+1)-1:0] later_erasures;
  wire fetching_d = start || (summing_q && !synthesized);
  wire next_term = ERRATA ? summing_q && (erased || !erasing) : start || summing_q;

  {{ core }}_timer #(.CLOCKS(3 * STEPS)) synthesis ({{ parts::clocked(reset) }}, .start(start), .done(synthesized));
  {{ core }}_strobe #(.CLOCKS(4)) delay_done ({{ parts::clocked(reset) }}, .early(TWISTED ? synthesized : evaluated), .late(done));

  generate
    if (TWISTED) begin : g_no_evaluators
      assign {evaluating, evaluated} = 2'b00;
    end else begin : g_evaluators
      {{ core }}_window #(.CLOCKS(T * SEQUENCES)) evaluation ({{ parts::clocked(reset) }}, .start(synthesized), .busy(evaluating), .done(evaluated));
    end

    if (ERRATA) begin : g_errata
      {{ core }}_window #(.CLOCKS(3 * ERASURE_STEPS)) erasure ({{ parts::clocked(reset) }}, .start(start), .busy(erasing), .done(erased));
    end else begin : g_errors_only
      assign {erasing, erased} = {1'b0, start};
    end

    if (ERRATA && TWISTED && PARITY > 1) begin : g_moved_erasures
      wire [M*M-1:0] matrix, late_matrix;

      {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_erasure (.a(erasures_q[M-1:0]), .matrix(matrix));
      {{ core }}_delay #(.WIDTH(M*M)) delay_matrix (.clk(clk), .early(matrix), .late(late_matrix));
      {{ core }}_erasure_step #(.M(M), .POLY(POLY), .ENTRIES(PARITY)) move (
        .matrix(late_matrix), .later(erasures_q[PARITY*(M+1)-1:M+1]), .list(later_erasures)
      );
    end else begin : g_shifted_erasures
      assign later_erasures = erasures_q >> (M + 1);
    end
  endgenerate

  always @(posedge clk) begin
    if (start || summing_q) erasures_q <= !ERRATA ? 0 : start ? erasures : later_erasures;
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {fetching_q, scaling_q, summing_q, updating_q, turning_q, stepping_q} <= 6'b0;
    end else begin
      {fetching_q, scaling_q, summing_q, updating_q} <= {fetching_d, fetching_q, scaling_q, summing_q};
      turning_q  <= (next_term && !(TWISTED && synthesized)) || (evaluating && !evaluated);
      stepping_q <= summing_q && !erasing;
    end
  end

  wire [(T+1)*M-1:0] terms, products;
{%- if ports.has("evaluator") %}
  wire round_starts;
{%- endif %}

  {{ core }}_sequences #(.M(M), .POLY(POLY), .SEQUENCES(SEQUENCES), .PARITY(PARITY), .T(T), .TWISTED(TWISTED)) sequences (
    {{ parts::clocked(reset) }}, .load(start), .syndrome(syndrome), .rewind(erased || (synthesized && !TWISTED)), .turn(turning_q),
    {% if ports.has("evaluator") %}.round_starts(round_starts), {% endif %}.terms(terms)
  );

  // The helpers rotate through a ring, with the current sequence's at the head. Their tap 0 is zero.
  localparam HELPER = 1 + LENGTH_BITS + (T + 1) * M;

  wire [HELPER-1:0]      helpers [0:SEQUENCES-1];
  wire                   used;  // its taps are not all zero
  wire [LENGTH_BITS-1:0] helper_length;
  wire [M-1:0]           gamma;  // the discrepancy that it had
  wire [T*M-1:0]         helper_taps;

  assign {used, helper_length, gamma, helper_taps} = helpers[0];

  reg  [LENGTH_BITS-1:0] length_q;
  reg  [T*M-1:0]         old_taps_q;
  reg                    longer_q;  // a nonzero discrepancy makes the LFSR grow
  reg  [M-1:0]           sum_q;     // the discrepancy, or a coefficient of an evaluator
  reg  [SEQUENCES-1:0]   rivals_q;  // adding this helper would give another LFSR that is as short
  reg                    bad_q;
  wire [M-1:0]           sum;
  wire [T*M-1:0]         moved_taps;
  wire [(T+1)*M-1:0]     corrections = {erasing ? moved_taps : helper_taps, ZERO};
  wire swap = longer_q && |sum_q;

  wire [HELPER-1:0] next_helper = swap ? {1'b1, length_q + 1'b1, sum_q, old_taps_q}
                                   : {used, helper_length + 1'b1, gamma, helper_taps << M};
  wire [(T+1)*M-1:0] next_symbols;

  {{ core }}_gf_sum #(.M(M), .TERMS(T + 2)) add (.terms({ERRATA ? erasures_q[M-1:0] : ZERO, products}), .sum(sum));

  genvar i;
  generate
    if (TWISTED) begin : g_twisted
      {{ core }}_gf_square_roots #(.M(M), .POLY(POLY), .SYMBOLS(T)) twist_taps (.x(old_taps_q), .y(moved_taps));
      {{ core }}_gf_square_roots #(.M(M), .POLY(POLY), .SYMBOLS(T + 1)) twist_helper (.x(next_helper[(T+1)*M-1:0]), .y(next_symbols));
    end else begin : g_plain
      assign moved_taps   = old_taps_q;
      assign next_symbols = next_helper[(T+1)*M-1:0];
    end

    for (i = 0; i <= T; i = i + 1) begin : g_tap
      {{ core }}_tap_cell #(.M(M), .POLY(POLY), .START(i == 0 ? ONE : ZERO)) element (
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
        else if (stepping_q) helper_q <= i + 1 < SEQUENCES ? helpers[(i + 1) % SEQUENCES] : {next_helper[HELPER-1:(T+1)*M], next_symbols};
        rivals_q[i] <= helper_q[HELPER-1] && helper_q[HELPER-2 -: LENGTH_BITS] <= length_q;
      end

      assign helpers[i] = helper_q;
    end
  endgenerate

  // If the shortest LFSR is unique (no rival), its length is at most T.
  localparam integer NO_ROOTS = BIAS + PUNCTURE;

  wire failed = bad_q || |rivals_q;

  always @(posedge clk) begin
    old_taps_q <= locator[T*M-1:0];
    longer_q   <= helper_length > length_q;
    sum_q      <= sum;
    if (start) length_q <= BIAS[LENGTH_BITS-1:0];
    else if (ERRATA && summing_q && erasures_q[M]) length_q <= length_q + 1'b1;
    else if (stepping_q && swap) length_q <= helper_length;
    if (start) bad_q <= bad_frame;
    if (done) begin
      uncorrectable <= failed;
      error_count   <= failed ? {COUNT_BITS{1'b0}} : length_q[COUNT_BITS-1:0] - NO_ROOTS[COUNT_BITS-1:0];
    end
  end
{%- include "families/joint/evaluators.v" %}

endmodule
