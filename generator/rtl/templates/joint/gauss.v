{%- import "parts.v" as parts -%}
{%- let twisted = c.code().has_rank_metric() -%}
// The key-equation solver of Kurzweil, Seidl and Huber, "Reduced-complexity collaborative decoding
// of interleaved Reed-Solomon and Gabidulin codes": a systolic array for Gauss-Jordan elimination.
//
// Row i of its matrix is term i of every sequence of syndromes. The first row that gives no pivot
// depends on those before it, and leaves the array as the locator's coefficients.
// Dependent errors can give a wrong locator. So a second turn multiplies it with all sequences: the
{%- if twisted %}
// high coefficients must be zero. In a Gabidulin code it is squared for each of those.
{%- else %}
// low coefficients are the evaluators, and the others must be zero.
{%- endif %}
// `done` follows `start` by {{ s.latency }}, and the next `start` may come with it.

{{ parts::strict() }}

{% include "joint/solver_ports.v" %}

  localparam ARRAY_LATENCY = 1 + 3 * T;
  localparam SECOND_TURN = {{ s.locating }};  // from `start` until both the ring and the locator are ready
  localparam [M-1:0] ONE = 1;

  wire emerging, located, turned, fed{% if !twisted %}, evaluated{% endif %};
  reg  turning_q, feeding_q, checking_q{% if !twisted %}, evaluating{% endif %};

  {{ c.name }}_timer #(.CLOCKS(1 + ARRAY_LATENCY)) through ({{ parts::clocked(c) }}, .start(start), .done(emerging));
  {{ c.name }}_timer #(.CLOCKS((T + 1) * SEQUENCES)) feed ({{ parts::clocked(c) }}, .start(start), .done(fed));
  {{ c.name }}_timer #(.CLOCKS(SECOND_TURN)) elimination ({{ parts::clocked(c) }}, .start(start), .done(located));
  {{ c.name }}_timer #(.CLOCKS(PARITY * SEQUENCES)) rotation ({{ parts::clocked(c) }}, .start(start || located), .done(turned));
{%- if !twisted %}
  {{ c.name }}_timer #(.CLOCKS(T * SEQUENCES)) evaluation ({{ parts::clocked(c) }}, .start(located), .done(evaluated));
{%- endif %}
  {{ c.name }}_strobe #(.CLOCKS(4)) delay_done ({{ parts::clocked(c) }}, .early(checking_q && turned), .late(done));

  {{ parts::on_reset(c) }}
      {turning_q, feeding_q, checking_q{% if twisted %}} <= 3{% else %}, evaluating} <= 4{% endif %}'b0;
    end else begin
      turning_q  <= start || located || (turning_q && !turned);
      feeding_q  <= start || (feeding_q && !fed);
      checking_q <= located || (checking_q && !turned);
{%- if !twisted %}
      evaluating <= located || (evaluating && !evaluated);
{%- endif %}
    end
  end

  wire [(T+1)*M-1:0] terms, products;
  wire [T:0] begun;
  wire round_starts{% if twisted %}, round_ends{% endif %};

  {{ c.name }}_sequences sequences (
    {{ parts::clocked(c) }}, .load(start), .syndrome(syndrome), .rewind(start || located), .turn(turning_q),
    .round_starts(round_starts), {% if twisted %}.round_ends(round_ends), {% endif %}.begun(begun), .terms(terms)
  );

  // The stream in front of each stage, and behind the last. The one before a matrix is the first gain.
  wire [M-1:0] entry [0:T];
  wire         valid [0:T];
  wire         head  [0:T];
  wire         open  [0:T];
  wire         taken [0:T];

  {{ c.name }}_delay #(.WIDTH(M + 2)) enter (
    .clk(clk), .early({feeding_q ? terms[M-1:0] : ONE, feeding_q, round_starts || !feeding_q}), .late({entry[0], valid[0], head[0]})
  );

  assign open[0]  = valid[0];
  assign taken[0] = 1'b0;

  genvar i;
  generate
    for (i = 0; i < T; i = i + 1) begin : g_stage
      {{ parts::gauss_stage(c, "SEQUENCES") }}
    end
    for (i = 0; i <= T; i = i + 1) begin : g_tap
      {{ c.name }}_gf_product multiply (.clk(clk), .a(terms[i*M +: M]), .b(locator[i*M +: M]), .product(products[i*M +: M]));
    end
  endgenerate

  // The rows are shifted into the locator until one has given no pivot. Its constant term is the end
  // of the row before.
  reg [T*M-1:0]        row_q;
  reg [M-1:0]          gain_q;
  reg [COUNT_BITS-1:0] length_q;
  reg                  collecting_q;

  wire collecting = emerging || (collecting_q && (taken[T] || !head[T]));

  assign locator = {row_q, gain_q};
{%- if twisted %}

  wire [(T+1)*M-1:0] squared;

  {{ c.name }}_gf_squares #(.M(M), .SYMBOLS(T + 1)) square (.x(locator), .y(squared));
{%- endif %}

  always @(posedge clk) begin
    collecting_q <= collecting;
{%- if twisted %}
    if (checking_q && begun[length_q] && round_ends) {row_q, gain_q} <= squared;
{%- endif %}
    if (collecting) row_q <= {% if c.t > 1 %}{row_q[(T-1)*M-1:0], entry[T]}{% else %}entry[T]{% endif %};
    if (emerging) {gain_q, length_q} <= {ONE, {COUNT_BITS{1'b0}}};
    else if (collecting_q && taken[T]) {gain_q, length_q} <= {row_q[M-1:0], length_q + 1'b1};
  end

  wire [M-1:0] sum;
  reg  [M-1:0] sum_q;
  reg          wrong_q;
  wire         vanishes;

  {{ c.name }}_gf_sum #(.M(M), .TERMS(T + 1)) add (.terms(products), .sum(sum));
  {{ c.name }}_strobe #(.CLOCKS(3)) delay_vanishes ({{ parts::clocked(c) }}, .early(checking_q && begun[length_q]), .late(vanishes));

  always @(posedge clk) begin
    sum_q   <= sum;
    wrong_q <= start ? bad : wrong_q || (vanishes && |sum_q);
    if (done) begin
      unsolvable  <= wrong_q;
      error_count <= wrong_q ? {COUNT_BITS{1'b0}} : length_q;
    end
  end
{%- if !twisted %}

{% include "joint/evaluators.v" %}
{%- endif %}

endmodule
