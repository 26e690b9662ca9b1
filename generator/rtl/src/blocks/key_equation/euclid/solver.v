{%- import "graph/parts.v" as parts -%}
// Key-equation solver: the inversionless Euclidean algorithm on z^PARITY and the syndrome polynomial. Each
// step lowers one degree by one, so there are always PARITY steps, whatever the errors. The last remainder
// is the error evaluator, and its cofactor is the error locator.
//
// Syndrome 0 is the leading coefficient, so both results are reversed, as the Chien search needs them.
// Each polynomial's PARITY + 1 coefficients stream through ARRAYS stages in FOLD slices. A stage runs its
// share of the steps, at max(FOLD, 2) clocks per step, and then accepts the next frame.

module {{ core }}_solver #(
  parameter [0:0] ERRATA = {{ errata }},  // errors-and-erasures decoding
  parameter ARRAYS = {{ arrays }},
  parameter FOLD = {{ fold }},
  parameter QUEUE_BITS = {{ queue_bits }},  // with ERRATA: address width of the FIFO of `max_roots`
{% include "blocks/key_equation/ports.v" %}

  localparam ELEMENTS = (PARITY + FOLD) / FOLD;
  localparam CELLS = ELEMENTS * FOLD;  // per polynomial, rounded up to whole slices
  localparam EXCESS_BITS = $clog2(PARITY + 1) + 1;

  // The stream at the input of each stage, and at the output of the last.
  wire                    valid    [0:ARRAYS];
  wire [2*ELEMENTS*M-1:0] dividend [0:ARRAYS];
  wire [2*ELEMENTS*M-1:0] divisor  [0:ARRAYS];
  wire [ELEMENTS*(M+1)-1:0] erased [0:ARRAYS];
  wire [M-1:0]            lead     [0:ARRAYS];
  wire [EXCESS_BITS-1:0]  excess   [0:ARRAYS];
  wire                    bad      [0:ARRAYS];

  // The dividend starts as the syndromes with the cofactor 1, and the divisor as z^PARITY with 0.
  localparam [(CELLS-PARITY)*M-1:0] ZEROS = 0, ONE = 1;

  reg [CELLS*M-1:0] remainder_q, cofactor_q;
  reg [CELLS*(M+1)-1:0] erasures_q;
  reg bad_q;

  always @(posedge clk) begin
    remainder_q <= start ? {ZEROS, syndrome} : remainder_q >> ELEMENTS*M;
    cofactor_q  <= start ? {ONE, {(PARITY*M){1'b0}}} : cofactor_q >> ELEMENTS*M;
    erasures_q  <= !ERRATA ? 0 : start ? { {((CELLS-PARITY)*(M+1)){1'b0}}, erasures } : erasures_q >> ELEMENTS*(M+1);
    bad_q       <= bad_frame;
  end

  {{ core }}_strobe delay_start ({{ parts::clocked(reset) }}, .early(start), .late(valid[0]));

  assign dividend[0] = {cofactor_q[ELEMENTS*M-1:0], remainder_q[ELEMENTS*M-1:0]};
  assign divisor[0]  = {(2*ELEMENTS*M){1'b0}};
  assign erased[0]   = erasures_q[ELEMENTS*(M+1)-1:0];
  assign lead[0]     = ONE[M-1:0];
  assign excess[0]   = {EXCESS_BITS{1'b0}};
  assign bad[0]      = bad_q;

  localparam SLICES = (T + ELEMENTS) / ELEMENTS;  // slices that hold the result

  genvar a, j;
  generate
    for (a = 0; a < ARRAYS; a = a + 1) begin : g_stage
      {{ core }}_euclid_stage #(
        .M(M), .POLY(POLY), .ELEMENTS(ELEMENTS), .FOLD(FOLD), .ITERATIONS((PARITY + a) / ARRAYS),
        .EXCESS_BITS(EXCESS_BITS), .ERRATA(ERRATA)
      ) stage (
        {{ parts::clocked(reset) }}, .start(valid[a]), .done(valid[a+1]),
        .dividend_in(dividend[a]), .divisor_in(divisor[a]), .erasures_in(erased[a]),
        .lead_in(lead[a]), .excess_in(excess[a]), .bad_frame_in(bad[a]),
        .dividend_out(dividend[a+1]), .divisor_out(divisor[a+1]), .erasures_out(erased[a+1]),
        .lead_out(lead[a+1]), .excess_out(excess[a+1]), .bad_frame_out(bad[a+1])
      );
    end
    // Each coefficient waits for the last slice.
    for (j = 0; j <= T; j = j + 1) begin : g_result
      {{ core }}_delay #(.WIDTH(M), .CLOCKS(SLICES - j / ELEMENTS)) delay_locator (
        .clk(clk), .early(dividend[ARRAYS][(ELEMENTS + j % ELEMENTS)*M +: M]), .late(locator[j*M +: M])
      );
      if (j < T) begin : g_evaluator
        {{ core }}_delay #(.WIDTH(M), .CLOCKS(SLICES - j / ELEMENTS)) delay_evaluator (
          .clk(clk), .early(dividend[ARRAYS][j % ELEMENTS * M +: M]), .late(evaluator[j*M +: M])
        );
      end
    end
  endgenerate

  wire finished;

  {{ core }}_strobe #(.CLOCKS(SLICES)) delay_done ({{ parts::clocked(reset) }}, .early(valid[ARRAYS]), .late(finished));
  {{ parts::delayed(core, "outcome", "COUNT_BITS+1", "SLICES", "{excess[ARRAYS][EXCESS_BITS-1] || bad[ARRAYS], excess[ARRAYS][COUNT_BITS:1]}") }}

  assign done = finished;

{% include "blocks/key_equation/outcome.v" %}

endmodule
