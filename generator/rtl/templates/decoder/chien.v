{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
// The Chien search: the locator and the evaluator at each position of the frame, a beat a clock.
//
// A cell holds each term of the two polynomials, and a network sums them for each lane. The steps
// include the power of x that Forney's formula needs, and a common factor that makes them sparse.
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
{%- endif %}
  output wire [LANES*M-1:0] numerators,
{%- if !chien.divided %}
  output wire [LANES*M-1:0] denominators,  // the locator's odd part: x times its derivative
{%- endif %}
  output wire [LANES-1:0] roots
);

  localparam CELLS = 2*T + 1;
{%- if d.masks_roots() %}
  localparam LAST_LANES = {{ d.framing.last_lanes }};  // a root past these, in the last beat, is outside the frame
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
{%- if d.masks_roots() %} && (i < LAST_LANES || !sums_last){% endif %};
    end
  endgenerate

  {{ c.name }}_chien_net network (
    .clk(clk), .inputs(terms), .outputs({numerators, {% if chien.divided %}values{% else %}denominators, even_parts{% endif %}})
  );

  // Stored inverted, as it clears the flip-flops of the error values.
  reg [LANES-1:0] no_roots_q;

  always @(posedge clk) begin
    no_roots_q <= ~roots_d;
  end

  assign roots = ~no_roots_q;

endmodule
