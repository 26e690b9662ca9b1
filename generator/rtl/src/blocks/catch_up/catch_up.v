{%- import "graph/parts.v" as parts -%}
// Syndrome scaling for short frames. It converts the syndromes of a frame of b beats into those of the
// same frame zero-padded to BEATS beats. Each missing beat takes one step of Horner's rule,
// S[j] = S[j] * STEPS[j], so `done` follows `start` by BEATS - b + 2 clocks.
//
// Later frames arrive meanwhile, so frames use WAYS sets of registers in turn. The delay from a frame's
// first beat to its result equals that of a padded frame, so the Chien search is free by then.

module {{ core }}_catch_up #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter PARITY = {{ parity }},
  parameter BEATS = {{ beats }},
  parameter WAYS = {{ ways }},
  parameter SUMS_LATENCY = {{ sums_latency }},  // clocks from a frame's last beat to `start`
  parameter TAG_BITS = {{ tag_bits }},  // width of the frame's other solver inputs, which pass through
  parameter [PARITY*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire beat_valid,
  input  wire beat_first,
  input  wire start,
  input  wire [PARITY*M-1:0] early_syndrome,
  input  wire [TAG_BITS-1:0] early_tag,
{%- if ports.has("done_next") %}
  output wire done_next,  // a clock before `done`
{%- endif %}
  output reg  done,
  output reg  [PARITY*M-1:0] syndrome,  // valid with `done`
  output reg  [TAG_BITS-1:0] tag
);

  generate
    if (BEATS < 2 || SUMS_LATENCY < 1) begin : g_check BEATS_must_be_2_or_more_and_SUMS_LATENCY_positive error (); end
  endgenerate

  localparam BITS = $clog2(BEATS), WIDTH = TAG_BITS + PARITY*M;
  localparam integer BEHIND_FIRST = BEATS - 1;

  reg  [BITS-1:0] missing_q;
  wire [BITS-1:0] missing;

  always @(posedge clk) begin
    if (beat_valid) missing_q <= beat_first ? BEHIND_FIRST[BITS-1:0] : missing_q - 1'b1;
  end

  {{ core }}_delay #(.WIDTH(BITS), .CLOCKS(SUMS_LATENCY - 1)) delay_missing (.clk(clk), .early(missing_q), .late(missing));

  wire [WAYS-1:0] starts, dones;
  wire [WAYS*WIDTH-1:0] results;
  wire [WIDTH-1:0] result;
{%- if !ports.has("done_next") %}
  wire done_next;
{%- endif %}

  {{ core }}_turns #(.COPIES(WAYS), .WIDTH(WIDTH)) turns (
    {{ parts::clocked(reset) }}, .start(start), .starts(starts), .dones(dones), .results(results), .done(done_next), .result(result)
  );

  genvar w;
  generate
    for (w = 0; w < WAYS; w = w + 1) begin : g_way
      reg [TAG_BITS-1:0] tag_q;
      reg [BITS-1:0]     left_q;  // steps left
      reg                stepping_q, done_q;
      wire [PARITY*M-1:0] sums;

      // The cell of a Chien search does just this: it loads a symbol, and then multiplies it by a constant.
      {{ core }}_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(PARITY), .STEP(STEPS)) stepper (
        .clk(clk), .enable(1'b1), .load(starts[w]), .coefficient(early_syndrome), .term(sums)
      );

      wire is_busy = starts[w] || stepping_q;
      wire is_last = starts[w] ? missing == 0 : left_q == 1;

      always @({{ reset.edges }}) begin
        if ({{ reset.active }}) begin
          {stepping_q, done_q} <= 2'b00;
        end else begin
          {stepping_q, done_q} <= {is_busy && !is_last, is_busy && is_last};
        end
      end

      always @(posedge clk) begin
        left_q <= starts[w] ? missing : left_q - 1'b1;
        if (starts[w]) tag_q <= early_tag;
      end

      assign dones[w] = done_q;
      assign results[w*WIDTH +: WIDTH] = {tag_q, sums};
    end
  endgenerate

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      done <= 1'b0;
    end else begin
      done <= done_next;
    end
  end

  always @(posedge clk) begin
    {tag, syndrome} <= result;
  end

endmodule
