{%- import "parts.v" as parts -%}
// The value of each row of the error, by elimination in GF(2^M).
//
// Row l has the root x[l], and syndrome j is the sum of value[l] * x[l]^(2^j). So the array first
// takes the first T powers of each root, which give its pivots. A word's first T syndromes depend
// on those, and leave as its values, times the product of the pivots.
{%- if x.counts_ranks %}
// A codeword's error need not use all rows, so the rank of its values is counted too.
{%- endif %}
// It can start every {{ x.solver_period }} clocks, and `done` follows `start` by {{ x.solving }}.

{{ parts::strict() }}

module {{ c.name }}_value_solver #(
  parameter M = {{ c.m }},
  parameter N = {{ c.n }},
  parameter T = {{ c.t }},
{%- if x.counts_ranks %}
  parameter DEGREE = {{ columns.symbol_degree }},  // the words that make a codeword
  parameter COUNT_BITS = {{ c.plan.decoder.count_bits }},
{%- endif %}
  parameter WORDS = {{ columns.words() }}
) (
  {{ parts::clocking(c) }}
  input  wire start,
  input  wire [T*N-1:0] basis,           // with `start`: zeros, and above them the rows
  input  wire [T*WORDS*M-1:0] syndrome,  // with `start`: term 0 of each word, then term 1, ...
  output wire done,
{%- if x.counts_ranks %}
  output wire [WORDS/DEGREE*COUNT_BITS-1:0] ranks,  // with `done`
{%- endif %}
  output reg  [WORDS*T*M-1:0] values     // with `done`: those of word 0, then those of word 1, ...
);

  localparam INVERTING = {{ c.plan.decoder.inverse.latency }};
  localparam TO_SCALE = 1 + 3 * T + INVERTING;  // clocks from choosing an entry to scaling its result
  localparam [M-1:0] ONE = 1;

  wire raising, raised, summing, summed, row_ends;
  wire busy = raising || summing;

  {{ c.name }}_window #(.CLOCKS(T * T)) roots ({{ parts::clocked(c) }}, .start(start), .busy(raising), .done(raised));
  {{ c.name }}_window #(.CLOCKS(T * WORDS)) sums ({{ parts::clocked(c) }}, .start(raised), .busy(summing), .done(summed));
  {{ c.name }}_counter #(.PERIOD(T)) position ({{ parts::clocked(c) }}, .step(busy), .last(row_ends));
  {{ c.name }}_strobe #(.CLOCKS(TO_SCALE + 3{% if x.counts_ranks %} + T + 1{% endif %})) delay_done ({{ parts::clocked(c) }}, .early(summed), .late(done));

  wire [WORDS*T*M-1:0] by_word;
  reg  [WORDS*T*M-1:0] sums_q;
  reg  [T*N-1:0]       rows_q;
  reg                  row_starts_q;

  always @(posedge clk) begin
    if (start || summing) sums_q <= start ? by_word : sums_q >> M;
    if (start || (raising && row_ends)) rows_q <= start ? basis : rows_q >> N;
    row_starts_q <= !busy || row_ends;
  end

  // The stream in front of each stage, and behind the last. It idles in the place of a zero row.
  wire [M-1:0] entry [0:T];
  wire         valid [0:T];
  wire         head  [0:T];
  wire         open  [0:T];
  wire         taken [0:T];

  wire live = summing || (raising && |rows_q[N-1:0]);
  wire [M-1:0] root;

  {{ c.name }}_root_net join_row (.inputs({% if c.n < c.m %}{ {(M-N){1'b0}}, rows_q[N-1:0] }{% else %}rows_q[N-1:0]{% endif %}), .outputs(root));
  {{ parts::squared(c, "next_power", 1, "entry[0]") }}
  {{ c.name }}_delay #(.WIDTH(M + 2)) enter (
    .clk(clk), .early({!live ? ONE : summing ? sums_q[M-1:0] : row_starts_q ? root : next_power, live, row_starts_q || !live}),
    .late({entry[0], valid[0], head[0]})
  );

  assign open[0]  = valid[0];
  assign taken[0] = 1'b0;

  genvar i, w;
  generate
    for (i = 0; i < T; i = i + 1) begin : g_stage
      {{ parts::gauss_stage(c, "T") }}

      for (w = 0; w < WORDS; w = w + 1) begin : g_word
        assign by_word[(w*T + i)*M +: M] = syndrome[(i*WORDS + w)*M +: M];
      end
    end
  endgenerate

  // The last entry of the last root's row is the product of the pivots.
  wire [M-1:0] reciprocal;
  reg  [M-1:0] scale_q;

  {{ c.name }}_gf_inverse invert (.clk(clk), .x(entry[T]), .inverse(reciprocal));
  {{ parts::delayed(c, "unscaled", "M", c.plan.decoder.inverse.latency, "entry[T]") }}
  {{ parts::product(c, "value", "scale_q", "unscaled") }}

  wire inverted, keeping;

  {{ c.name }}_delay #(.CLOCKS(TO_SCALE)) delay_inverted (.clk(clk), .early(raised), .late(inverted));
  {{ c.name }}_delay #(.CLOCKS(TO_SCALE + 2)) delay_keeping (.clk(clk), .early(summing), .late(keeping));

  always @(posedge clk) begin
    if (inverted) scale_q <= reciprocal;
    if (keeping) values <= {% if c.t * columns.words() > 1 %}{value, values[WORDS*T*M-1:M]}{% else %}value{% endif %};
  end
{%- if x.counts_ranks %}

  // While a codeword's last word comes in, the top of `values` and the places T apart below it hold
  // the coordinates of one value.
  wire last_word, counting, first_value;
  wire [DEGREE*M-1:0] whole;

  {{ c.name }}_counter #(.PERIOD(DEGREE)) word ({{ parts::clocked(c) }}, .step(summing && row_ends), .last(last_word));
  {{ c.name }}_delay #(.WIDTH(2), .CLOCKS(TO_SCALE + 3)) delay_counting (
    .clk(clk), .early({summing && last_word, summing && last_word && row_starts_q}), .late({counting, first_value})
  );

  generate
    for (w = 0; w < DEGREE; w = w + 1) begin : g_coordinate
      assign whole[w*M +: M] = counting ? values[((WORDS - w)*T - 1)*M +: M] : {M{1'b0}};
    end
  endgenerate

  {{ c.name }}_rank_count count (.clk(clk), .first(first_value), .vector(whole), .ranks(ranks));
{%- endif %}

endmodule
