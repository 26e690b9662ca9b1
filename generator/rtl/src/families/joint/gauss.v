{%- import "graph/parts.v" as parts -%}
// The key-equation solver of Kurzweil, Seidl and Huber, "Reduced-complexity collaborative decoding
// of interleaved Reed-Solomon and Gabidulin codes": a systolic array for Gauss-Jordan elimination.
//
// Row i of the matrix is term i of every syndrome sequence. The first row that has no pivot is linearly
// dependent on the earlier rows, and leaves the array as the error locator's coefficients.
// Linearly dependent errors can give a wrong locator, so a second pass multiplies it by every sequence.
// The low coefficients of the products are the error evaluators, and the others must be zero. With
// TWISTED, the locator's coefficients are squared for each of those checks.
// `done` follows `start` by SECOND_TURN + PARITY * SEQUENCES + 4 clocks. The next `start` may come with it.

module {{ core }}_solver #(
{% include "families/joint/solver_ports.v" %}

  localparam ARRAY_LATENCY = 1 + 3 * T;
  localparam ENTRIES = SEQUENCES;
  // From `start` until both the ring and the locator are ready.
  localparam ROTATION = PARITY * SEQUENCES, ELIMINATION = (T + 1) * SEQUENCES + 3 * T;
  localparam SECOND_TURN = (ROTATION > ELIMINATION ? ROTATION : ELIMINATION) + 1;
  localparam [M-1:0] ONE = 1;

  wire emerging, located, turned, fed, evaluated;
  reg  turning_q, feeding_q, checking_q, evaluating;

  {{ core }}_timer #(.CLOCKS(1 + ARRAY_LATENCY)) through ({{ parts::clocked(reset) }}, .start(start), .done(emerging));
  {{ core }}_timer #(.CLOCKS((T + 1) * SEQUENCES)) feed ({{ parts::clocked(reset) }}, .start(start), .done(fed));
  {{ core }}_timer #(.CLOCKS(SECOND_TURN)) elimination ({{ parts::clocked(reset) }}, .start(start), .done(located));
  {{ core }}_timer #(.CLOCKS(PARITY * SEQUENCES)) rotation ({{ parts::clocked(reset) }}, .start(start || located), .done(turned));
  {{ core }}_timer #(.CLOCKS(T * SEQUENCES)) evaluation ({{ parts::clocked(reset) }}, .start(located), .done(evaluated));
  {{ core }}_strobe #(.CLOCKS(4)) delay_done ({{ parts::clocked(reset) }}, .early(checking_q && turned), .late(done));

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {turning_q, feeding_q, checking_q, evaluating} <= 4'b0;
    end else begin
      turning_q  <= start || located || (turning_q && !turned);
      feeding_q  <= start || (feeding_q && !fed);
      checking_q <= located || (checking_q && !turned);
      evaluating <= located || (evaluating && !evaluated);
    end
  end

  wire [(T+1)*M-1:0] terms, products;
  wire [T:0] begun;
  wire round_starts, round_ends;

  {{ core }}_sequences #(.M(M), .POLY(POLY), .SEQUENCES(SEQUENCES), .PARITY(PARITY), .T(T)) sequences (
    {{ parts::clocked(reset) }}, .load(start), .syndrome(syndrome), .rewind(start || located), .turn(turning_q),
    .round_starts(round_starts), .round_ends(round_ends), .begun(begun), .terms(terms)
  );

{% include "blocks/gauss/chain.v" %}

  {{ core }}_delay #(.WIDTH(M + 2)) enter (
    .clk(clk), .early({feeding_q ? terms[M-1:0] : ONE, feeding_q, round_starts || !feeding_q}), .late({entry[0], valid[0], head[0]})
  );

  generate
    for (i = 0; i <= T; i = i + 1) begin : g_tap
      {{ core }}_gf_product #(.M(M), .POLY(POLY)) multiply (
        .clk(clk), .a(terms[i*M +: M]), .b(locator[i*M +: M]), .product(products[i*M +: M])
      );
    end
  endgenerate

  // Rows are shifted into the locator until one has had no pivot. The locator's constant term is the last
  // entry of the row before that one.
  reg [T*M-1:0]        row_q;
  reg [M-1:0]          gain_q;
  reg [COUNT_BITS-1:0] length_q;
  reg                  collecting_q;

  wire collecting = emerging || (collecting_q && (taken[T] || !head[T]));

  assign locator = {row_q, gain_q};

  wire [(T+1)*M-1:0] squared;

  generate
    if (TWISTED) begin : g_twisted
      {{ core }}_gf_squares #(.M(M), .POLY(POLY), .SYMBOLS(T + 1)) square (.x(locator), .y(squared));
    end else begin : g_plain
      assign squared = locator;
    end
  endgenerate

  always @(posedge clk) begin
    collecting_q <= collecting;
    if (TWISTED && checking_q && begun[length_q] && round_ends) {row_q, gain_q} <= squared;
    if (collecting) begin
      row_q        <= row_q << M;
      row_q[M-1:0] <= entry[T];
    end
    if (emerging) {gain_q, length_q} <= {ONE, {COUNT_BITS{1'b0}}};
    else if (collecting_q && taken[T]) {gain_q, length_q} <= {row_q[M-1:0], length_q + 1'b1};
  end

  wire [M-1:0] sum;
  reg  [M-1:0] sum_q;
  reg          wrong_q;
  wire         vanishes;

  {{ core }}_gf_sum #(.M(M), .TERMS(T + 1)) add (.terms(products), .sum(sum));
  {{ core }}_strobe #(.CLOCKS(3)) delay_vanishes ({{ parts::clocked(reset) }}, .early(checking_q && begun[length_q]), .late(vanishes));

  always @(posedge clk) begin
    sum_q   <= sum;
    wrong_q <= start ? bad_frame : wrong_q || (vanishes && |sum_q);
    if (done) begin
      uncorrectable <= wrong_q;
      error_count   <= wrong_q ? {COUNT_BITS{1'b0}} : length_q;
    end
  end
{%- include "families/joint/evaluators.v" %}

endmodule
