{%- import "graph/parts.v" as parts -%}
// Solves for the value of each row of a rank error, by Gaussian elimination in GF(2^M).
//
// Row l has the root x[l], and syndrome j is the sum of value[l] * x[l]^(2^j). The array is first fed
// x[l]^(2^j), j < T, for each root, which sets its pivots. Each word's first T syndromes are a linear
// combination of those, so they leave the array as the word's values times the product of the pivots.
// A codeword's error need not use all rows, so with COUNTS_RANKS the rank of its values is counted.
// It can start every P = T * (T + WORDS) + 1 clocks. `done` follows `start` by
// P + 3 * T + INVERSE_LATENCY + 3 clocks, and by another T + 1 with COUNTS_RANKS.

module {{ core }}_value_solver #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter N = M,
  parameter T = 1,
  parameter WORDS = 1,
  parameter DEGREE = 1,  // the words that make a codeword
  parameter COUNT_BITS = 1,
  parameter [0:0] COUNTS_RANKS = 1'b0,
  parameter INVERSE_LATENCY = {{ p.inverse.latency }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  input  wire [T*N-1:0] basis,           // with `start`: the rows in the high bits, zeros below
  input  wire [T*WORDS*M-1:0] syndrome,  // with `start`: term 0 of each word, then term 1, ...
  output wire done,
  output wire [WORDS/DEGREE*COUNT_BITS-1:0] ranks,  // valid with `done`
  output reg  [WORDS*T*M-1:0] values     // with `done`: those of word 0, then those of word 1, ...
);

  localparam ENTRIES = T;
  localparam TO_SCALE = 1 + 3 * T + INVERSE_LATENCY;  // clocks from choosing an entry to scaling its result
  localparam [M-1:0] ONE = 1;

  wire raising, raised, summing, sums_end, row_ends;
  wire busy = raising || summing;

  {{ core }}_window #(.CLOCKS(T * T)) roots ({{ parts::clocked(reset) }}, .start(start), .busy(raising), .done(raised));
  {{ core }}_window #(.CLOCKS(T * WORDS)) sums ({{ parts::clocked(reset) }}, .start(raised), .busy(summing), .done(sums_end));
  {{ core }}_counter #(.PERIOD(T)) position ({{ parts::clocked(reset) }}, .step(busy), .last(row_ends));
  {{ core }}_strobe #(.CLOCKS(TO_SCALE + 3 + (COUNTS_RANKS ? T + 1 : 0))) delay_done ({{ parts::clocked(reset) }}, .early(sums_end), .late(done));

  wire [WORDS*T*M-1:0] by_word;
  reg  [WORDS*T*M-1:0] sums_q;
  reg  [T*N-1:0]       rows_q;
  reg                  row_starts_q;

  always @(posedge clk) begin
    if (start || summing) sums_q <= start ? by_word : sums_q >> M;
    if (start || (raising && row_ends)) rows_q <= start ? basis : rows_q >> N;
    row_starts_q <= !busy || row_ends;
  end

{% include "blocks/gauss/chain.v" %}

  wire live = summing || (raising && |rows_q[N-1:0]);
  wire [M-1:0] root;
  reg  [M-1:0] row;

  always @* begin
    row = {M{1'b0}};
    row[N-1:0] = rows_q[N-1:0];
  end

  {{ core }}_root_net #(.POLY(POLY)) join_row (.inputs(row), .outputs(root));
  {{ parts::squared(core, "next_power", "entry[0]") }}
  {{ core }}_delay #(.WIDTH(M + 2)) enter (
    .clk(clk), .early({!live ? ONE : summing ? sums_q[M-1:0] : row_starts_q ? root : next_power, live, row_starts_q || !live}),
    .late({entry[0], valid[0], head[0]})
  );

  genvar w;
  generate
    for (i = 0; i < T; i = i + 1) begin : g_term
      for (w = 0; w < WORDS; w = w + 1) begin : g_word
        assign by_word[(w*T + i)*M +: M] = syndrome[(i*WORDS + w)*M +: M];
      end
    end
  endgenerate

  // The last entry of the last root's row is the product of the pivots.
  wire [M-1:0] reciprocal;
  reg  [M-1:0] scale_q;

  {{ core }}_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
    .clk(clk), .enable(1'b1), .x(entry[T]), .inverse(reciprocal)
  );
  {{ parts::delayed(core, "unscaled", "M", "INVERSE_LATENCY", "entry[T]") }}
  {{ parts::product(core, "value", "scale_q", "unscaled") }}

  wire inverted, keeping;

  {{ core }}_delay #(.CLOCKS(TO_SCALE)) delay_inverted (.clk(clk), .early(raised), .late(inverted));
  {{ core }}_delay #(.CLOCKS(TO_SCALE + 2)) delay_keeping (.clk(clk), .early(summing), .late(keeping));

  always @(posedge clk) begin
    if (inverted) scale_q <= reciprocal;
    if (keeping) begin
      values                   <= values >> M;
      values[WORDS*T*M-1 -: M] <= value;
    end
  end

  generate
    if (COUNTS_RANKS) begin : g_ranks
      // While a codeword's last word comes in, the top of `values` and the places T apart below it
      // hold the coordinates of one value.
      wire last_word, counting, first_value;
      wire [DEGREE*M-1:0] whole;

      {{ core }}_counter #(.PERIOD(DEGREE)) word ({{ parts::clocked(reset) }}, .step(summing && row_ends), .last(last_word));
      {{ core }}_delay #(.WIDTH(2), .CLOCKS(TO_SCALE + 3)) delay_counting (
        .clk(clk), .early({summing && last_word, summing && last_word && row_starts_q}), .late({counting, first_value})
      );

      for (w = 0; w < DEGREE; w = w + 1) begin : g_coordinate
        assign whole[w*M +: M] = counting ? values[((WORDS - w)*T - 1)*M +: M] : {M{1'b0}};
      end

      {{ core }}_rank_count #(.BITS(DEGREE*M), .T(T), .CODEWORDS(WORDS/DEGREE), .COUNT_BITS(COUNT_BITS)) count (
        .clk(clk), .first(first_value), .vector(whole), .ranks(ranks)
      );
    end else begin : g_no_ranks
      assign ranks = 0;
    end
  endgenerate

endmodule
