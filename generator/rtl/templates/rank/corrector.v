{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
// Multiplies the error out, a beat a clock: a symbol's error is the sum of the values whose rows have
// its bit. A frame that failed gets no errors.
// The verdict follows `load` by 1, and the first beat's errors by 2.

{{ parts::strict() }}

module {{ c.name }}_corrector #(
  parameter M = {{ c.m }},
  parameter N = {{ c.n }},
  parameter T = {{ c.t }},
  parameter LANES = {{ c.lanes }},  // columns that a beat has a part of
  parameter GROUPS = {{ columns.groups }},  // words in that part
  parameter WAYS = {{ columns.ways }},  // beats that a column takes
  parameter COUNTS = {{ columns.codewords() * d.count_bits }},
  parameter BEATS = {{ d.buffer.framing.beats }}  // that the buffer stores
) (
  {{ parts::clocking(c) }}
  input  wire load,
  input  wire [T*N-1:0] basis,
  input  wire [WAYS*GROUPS*T*M-1:0] values,
  input  wire [COUNTS-1:0] ranks,
  input  wire refuted,
  output reg  errors_next,  // a clock before `errors_valid`
  output reg  errors_valid,
  output reg  [LANES*GROUPS*M-1:0] errors,
  output reg  judged,
  output reg  failed,
  output reg  [COUNTS-1:0] count
);

  wire swept;

  {{ c.name }}_timer #(.CLOCKS(BEATS)) frame ({{ parts::clocked(c) }}, .start(load), .done(swept));

  {{ parts::on_reset(c) }}
      {errors_next, errors_valid, judged} <= 3'b0;
    end else begin
      {errors_next, errors_valid, judged} <= {load || (errors_next && !swept), errors_next, load};
    end
  end

  reg [WAYS*GROUPS*T*M-1:0] values_q;{% if columns.ways > 1 %}  // a ring
  reg [WAYS-1:0]            way_q;     // the bit of the present beat in its column{% endif %}

  always @(posedge clk) begin
    failed <= refuted;
    count  <= refuted ? {COUNTS{1'b0}} : ranks;
{%- if columns.ways > 1 %}
    values_q <= load ? values : {values_q[GROUPS*T*M-1:0], values_q[WAYS*GROUPS*T*M-1:GROUPS*T*M]};
    way_q    <= load ? { {(WAYS-1){1'b0}}, 1'b1 } : {way_q[WAYS-2:0], way_q[WAYS-1]};
{%- else %}
    if (load) values_q <= values;
{%- endif %}
  end

  wire [T*LANES-1:0] uses;

  genvar g, i, l;
  generate
    for (l = 0; l < T; l = l + 1) begin : g_row
      reg [N-1:0] row_q;

      always @(posedge clk) begin
        if (load) row_q <= refuted ? {N{1'b0}} : basis[l*N +: N];
        else {% if columns.ways > 1 %}if (way_q[WAYS-1]) {% endif %}row_q <= row_q >> LANES;
      end

      assign uses[l*LANES +: LANES] = row_q[LANES-1:0];
    end
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      for (g = 0; g < GROUPS; g = g + 1) begin : g_group
        wire [T*M-1:0] terms;
        wire [M-1:0]   error;

        for (l = 0; l < T; l = l + 1) begin : g_term
          assign terms[l*M +: M] = uses[l*LANES + i] ? values_q[(g*T + l)*M +: M] : {M{1'b0}};
        end

        {{ c.name }}_gf_sum #(.M(M), .TERMS(T)) add (.terms(terms), .sum(error));

        always @(posedge clk) begin
          errors[(i*GROUPS + g)*M +: M] <= error;
        end
      end
    end
  endgenerate

endmodule
