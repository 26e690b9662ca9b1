{%- import "graph/parts.v" as parts -%}
// Key-equation solver for a binary BCH code: the inversionless Berlekamp-Massey algorithm. Every second
// discrepancy of such a code is zero, so T iterations suffice. Each updates T + T/2 + 1 cells:
//
//     delta[c] = gamma * delta[c+1] + delta[0] * theta[c]
//
// delta starts as the odd syndromes, and theta as the even ones. As the syndromes shift out of delta, the
// error locator shifts down into their place: its even terms from cell T, and its odd terms T/2 + 1 cells
// higher. The two can overlap only in a word with more than T errors, which fails anyway.
//
// Each array in the chain runs ITERATIONS iterations in ITERATIONS * FOLD * STEPS + 1 clocks. The next
// word may start as soon as the first array is done. The results are valid from `done` until the last
// array starts again.

module {{ core }}_solver #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter T = {{ t }},
  parameter ITERATIONS = {{ iterations }},
  parameter FOLD = {{ fold }},  // cells that share a processing element
  parameter STEPS = {{ steps }},  // clocks per multiplication; 0 is fully unrolled, one iteration per stage
  parameter [0:0] VARIES = {{ varies }},  // `max_roots` may be below T
{% include "families/bch/solver/solver_ports.v" %}

{% include "families/bch/solver/sizes.v" %}
  localparam ARRAYS = (T + ITERATIONS - 1) / ITERATIONS;
  localparam RESULT_BITS = (T + 1)*M + COUNT_BITS + 1 + TAG_BITS;
  localparam [M-1:0] ONE = 1;

  wire [CELLS*M-1:0] delta, theta;
  wire [T-1:0]       in_use;

  {{ core }}_lowest #(.PLACES(T), .BITS(COUNT_BITS)) iterations (.count(max_roots), .marks(in_use));

  // The locator starts as 1, and the polynomial that corrects it as x.
  assign delta[(T+1)*M-1:0]        = {ONE, syndrome};
  assign theta[CELLS*M-1:(T-1)*M] = {ONE, {(ODD_OFFSET*M){1'b0}}};

  genvar i;
  generate
    if (ITERATIONS < 1 || ITERATIONS > T) begin : g_check_iterations ITERATIONS_must_be_1_to_T error (); end
    if (STEPS == 0 && (ITERATIONS > 1 || FOLD > 1)) begin : g_check_steps STEPS_of_0_needs_ITERATIONS_and_FOLD_of_1 error (); end

    if (T > 1) begin : g_even
      assign delta[CELLS*M-1:(T+1)*M] = 0;

      {{ core }}_squares_net #(.POLY(POLY), .INPUTS(T / 2), .OUTPUTS(T - 1)) squares (
        .inputs(syndrome[T/2*M-1:0]), .outputs(theta[(T-1)*M-1:0])
      );
    end

    for (i = 0; i < ARRAYS; i = i + 1) begin : g_array
      localparam FIRST = i * ITERATIONS, OUT_BITS = i < ARRAYS - 1 ? STATE_BITS : RESULT_BITS;

      wire [STATE_BITS-1:0] taken;
      wire [OUT_BITS-1:0]   given;
      wire starts_next, starts, ends_next;

      if (i == 0) begin : g_first
        assign {starts_next, starts} = {start_next, start};
        assign taken = {in_use, ONE, theta, delta, {(COUNT_BITS+1){1'b0}}, max_roots, is_odd, bad_frame};
      end else begin : g_later
        assign {starts_next, taken} = {g_array[i-1].ends_next, g_array[i-1].given};

        {{ core }}_strobe delay_start ({{ parts::clocked(reset) }}, .early(starts_next), .late(starts));
      end

      {{ core }}_{{ p.array.name() }} #(
        .M(M), .POLY(POLY), .T(T), .FIRST(FIRST), .ITERATIONS(i < ARRAYS - 1 ? ITERATIONS : T - FIRST),
        .FOLD(FOLD), .STEPS(STEPS), .VARIES(VARIES), .OUT_BITS(OUT_BITS)
      ) array (
        {{ parts::clocked(reset) }}, .start_next(starts_next), .start(starts), .taken(taken), .done_next(ends_next), .given(given)
      );
    end
  endgenerate
{% if ports.has("done_next") %}
  assign done_next = g_array[ARRAYS-1].ends_next;
{%- else %}
  {{ core }}_strobe delay_done ({{ parts::clocked(reset) }}, .early(g_array[ARRAYS-1].ends_next), .late(done));
{%- endif %}

  wire [(T+1)*M-1:0]    cells;
  wire [COUNT_BITS:0]   spare;  // signed: how many more errors could have been corrected
  wire [COUNT_BITS-1:0] limit;
  wire was_odd, was_bad;

  assign {cells, spare, limit, was_odd, was_bad} = g_array[ARRAYS-1].given;

  generate
    for (i = 0; i <= T; i = i + 1) begin : g_term
      assign locator[i*M +: M] = cells[(i % 2 * ODD_OFFSET + i / 2)*M +: M];
    end
  endgenerate

{% include "families/bch/solver/outcome.v" %}

endmodule
