{%- import "parts.v" as parts -%}
{%- let errata = arrays.errata -%}
// The key-equation solver: Euclid's algorithm on z^PARITY and the syndrome polynomial, without
// inversions. Each of its PARITY steps lowers one degree by one, so their number does not depend on
// the errors. The last remainder is the evaluator, and its cofactor the locator.
//
// Syndrome 0 is the leading coefficient, so both come out reversed, which is how the search wants them.
// It can start every {{ arrays.period() }} clocks, and `done` follows `start` by {{ arrays.latency() }}.

{{ parts::strict() }}

{% include "solver/ports.v" %}

  localparam STAGES = {{ arrays.count }};
  localparam ELEMENTS = {{ arrays.elements }};
  localparam CELLS = {{ arrays.cells() }};  // of a row, in whole slices
  localparam EXCESS_BITS = {{ arrays.excess_bits }};

  // The stream in front of each stage, and behind the last.
  wire                    valid    [0:STAGES];
  wire [2*ELEMENTS*M-1:0] dividend [0:STAGES];
  wire [2*ELEMENTS*M-1:0] divisor  [0:STAGES];
{%- if errata %}
  wire [ELEMENTS*(M+1)-1:0] erased [0:STAGES];
{%- endif %}
  wire [M-1:0]            lead     [0:STAGES];
  wire [EXCESS_BITS-1:0]  excess   [0:STAGES];
  wire                    spoilt   [0:STAGES];

  // The dividend starts as the syndromes with the cofactor 1, and the divisor as z^PARITY with 0.
  localparam [(CELLS-PARITY)*M-1:0] ZEROS = 0, ONE = 1;

  reg [CELLS*M-1:0] remainder_q, cofactor_q;
{%- if errata %}
  reg [CELLS*(M+1)-1:0] erasures_q;
{%- endif %}
  reg bad_q;

  always @(posedge clk) begin
    remainder_q <= start ? {ZEROS, syndrome} : remainder_q >> ELEMENTS*M;
    cofactor_q  <= start ? {ONE, {(PARITY*M){1'b0}}} : cofactor_q >> ELEMENTS*M;
{%- if errata %}
    erasures_q  <= start ? { {((CELLS-PARITY)*(M+1)){1'b0}}, erasures } : erasures_q >> ELEMENTS*(M+1);
{%- endif %}
    bad_q       <= bad;
  end

  {{ c.name }}_strobe delay_start ({{ parts::clocked(c) }}, .early(start), .late(valid[0]));

  assign dividend[0] = {cofactor_q[ELEMENTS*M-1:0], remainder_q[ELEMENTS*M-1:0]};
  assign divisor[0]  = {(2*ELEMENTS*M){1'b0}};
{%- if errata %}
  assign erased[0]   = erasures_q[ELEMENTS*(M+1)-1:0];
{%- endif %}
  assign lead[0]     = {{ c.symbol(1) }};
  assign excess[0]   = {EXCESS_BITS{1'b0}};
  assign spoilt[0]   = bad_q;

  localparam SLICES = {{ arrays.result_slices() }};  // that hold the result

  genvar a, j;
  generate
    for (a = 0; a < STAGES; a = a + 1) begin : g_stage
      {{ c.name }}_euclid_stage #(
        .M(M), .ELEMENTS(ELEMENTS), .ITERATIONS((PARITY + a) / STAGES), .EXCESS_BITS(EXCESS_BITS)
      ) stage (
        {{ parts::clocked(c) }}, .start(valid[a]), .done(valid[a+1]),
        .dividend_in(dividend[a]), .divisor_in(divisor[a]),{% if errata %} .erasures_in(erased[a]),{% endif %}
        .lead_in(lead[a]), .excess_in(excess[a]), .bad_in(spoilt[a]),
        .dividend_out(dividend[a+1]), .divisor_out(divisor[a+1]),{% if errata %} .erasures_out(erased[a+1]),{% endif %}
        .lead_out(lead[a+1]), .excess_out(excess[a+1]), .bad_out(spoilt[a+1])
      );
    end
    // Each coefficient waits for the last slice.
    for (j = 0; j <= T; j = j + 1) begin : g_result
      {{ c.name }}_delay #(.WIDTH(M), .CLOCKS(SLICES - j / ELEMENTS)) delay_locator (
        .clk(clk), .early(dividend[STAGES][(ELEMENTS + j % ELEMENTS)*M +: M]), .late(locator[j*M +: M])
      );
      if (j < T) begin : g_evaluator
        {{ c.name }}_delay #(.WIDTH(M), .CLOCKS(SLICES - j / ELEMENTS)) delay_evaluator (
          .clk(clk), .early(dividend[STAGES][j % ELEMENTS * M +: M]), .late(evaluator[j*M +: M])
        );
      end
    end
  endgenerate

  {{ c.name }}_strobe #(.CLOCKS(SLICES)) delay_done ({{ parts::clocked(c) }}, .early(valid[STAGES]), .late(done));

  // Half of the excess that is left is the number of errors that the word could have had more.
  {{ parts::delayed(c, "outcome", "COUNT_BITS+1", arrays.result_slices(), "{excess[STAGES][EXCESS_BITS-1] || spoilt[STAGES], excess[STAGES][COUNT_BITS:1]}") }}
  reg [COUNT_BITS-1:0] spare_q;
  reg                  unsolvable_q;

  always @(posedge clk) begin
    if (done) {unsolvable_q, spare_q} <= outcome;
  end
{% if errata %}
  {{ parts::most(c, "done") }}
{%- else %}
  localparam integer MOST = T;
{%- endif %}

  assign error_count = unsolvable_q ? {COUNT_BITS{1'b0}} : {% if errata %}most_q{% else %}MOST[COUNT_BITS-1:0]{% endif %} - spare_q;
  assign unsolvable  = unsolvable_q;

endmodule
