{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
// The Chien search: the locator and the evaluator at each position of the frame, a beat a clock.
//
// A cell holds each term of the two polynomials, and a network sums them for each lane.{% if c.spec.family() != crate::Family::Grs %} The steps
// include the power of x that Forney's formula needs, and a common factor that makes them sparse.{% endif %}
// The first beat's {% if chien.divided %}numerators{% else %}numerators and denominators{% endif %} follow `load` by {{ d.schedule.sums }} clocks, and its roots by one more.

{{ parts::strict() }}

module {{ c.name }}_chien #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter T = {{ c.t }}
) (
  input  wire clk,
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
  input  wire [T*M-1:0] evaluator,
{%- if d.masks_roots() %}
  input  wire sums_last,
{%- else if d.reach_bits.is_some() %}
  input  wire [LANES-1:0] allowed,  // with the sums: the lanes in which a root counts
{%- endif %}
  output wire [LANES*M-1:0] numerators,
{%- if !chien.divided %}
  output wire [LANES*M-1:0] denominators,  // the locator's odd part: x times its derivative
{%- endif %}
  output wire [LANES-1:0] roots
);

  localparam CELLS = 2*T + 1;
{%- if d.masks_roots() %}
  localparam LAST_LANES = {{ d.searched_lanes() }};  // a root past these, in the last beat, is {% if d.extension.is_some() %}at no symbol's locator{% else %}outside the frame{% endif %}
{%- endif %}

  // The locator's cells, then the evaluator's.
  localparam [CELLS*M-1:0] STEPS = {{ parts::constants(c, chien.steps) }};

  wire [CELLS*M-1:0] coefficients = {evaluator, locator};
  wire [CELLS*M-1:0] terms;
{%- if chien.divided %}
  wire [LANES*M-1:0] values;
{%- else %}
  wire [LANES*M-1:0] even_parts;
{%- endif %}
  wire [LANES-1:0] roots_d;

  genvar j, i;
  generate
    for (j = 0; j < CELLS; j = j + 1) begin : g_cell
      {{ c.name }}_chien_cell #(.M(M), .STEP(STEPS[j*M +: M])) stepper (
        .clk(clk), .load(load), .coefficient(coefficients[j*M +: M]), .term(terms[j*M +: M])
      );
    end
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign roots_d[i] = {% if chien.divided %}~|values[i*M +: M]{% else %}even_parts[i*M +: M] == denominators[i*M +: M]{% endif %}
{%- if d.masks_roots() %} && (i < LAST_LANES || !sums_last){% else if d.reach_bits.is_some() %} && allowed[i]{% endif %};
    end
  endgenerate
{%- if chien.network.varies() %}

  reg [{{ c.index_bits() - 1 }}:0] index_q;

  always @(posedge clk) begin
    index_q <= load ? {{ c.index_bits() }}'d0 : index_q + 1'b1;
  end
{%- endif %}

  {{ c.name }}_chien_net network (
    .clk(clk), {% if chien.network.varies() %}.index(index_q), {% endif %}.inputs(terms), .outputs({numerators, {% if chien.divided %}values{% else %}denominators, even_parts{% endif %}})
  );

  // Stored inverted, as it clears the flip-flops of the error values.
  reg [LANES-1:0] no_roots_q;

  always @(posedge clk) begin
    no_roots_q <= ~roots_d;
  end

  assign roots = ~no_roots_q;

endmodule
