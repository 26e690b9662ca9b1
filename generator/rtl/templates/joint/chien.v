{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let x = d.columns -%}
{%- let extended = x.extension.is_some() -%}
{%- let masks = d.searched_lanes() < c.lanes -%}
{%- let indexed = masks || chien.network.varies() -%}
{%- let sums = d.schedule.sums - 1 -%}
// The Chien search: the one locator at LANES columns, and there the evaluators of GROUPS codewords.
{%- if x.ways > 1 %}
// The locator stays at a column for WAYS clocks, in which the codewords' evaluators take turns.
{%- endif %}
//
// A cell holds each term, and networks sum them for each lane. The first beat's numerators and
// denominators follow `load` by {{ d.schedule.sums }} clocks, and its roots by one more.

{{ parts::strict() }}

module {{ c.name }}_chien #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter GROUPS = {{ x.groups }},
  parameter WAYS = {{ x.ways }},
  parameter T = {{ c.t }}
) (
  input  wire clk,
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
  input  wire [T*WAYS*GROUPS*M-1:0] evaluator,  // coefficient 0 of each, then coefficient 1, ...
{%- if extended %}
  input  wire [{{ d.count_bits - 1 }}:0] length,  // of the solver's register; after `load`, until the next
{%- endif %}
  output wire [LANES*GROUPS*M-1:0] numerators,
  output wire [LANES*M-1:0] denominators,  // the locator's odd part: x times its derivative
  output wire [LANES-1:0] roots{% if x.ways > 1 %},
  output wire column_ends  // with the roots{% endif %}
);

  // The locator's cells, then an evaluator's.
  localparam [(2*T+1)*M-1:0] STEPS = {{ parts::constants(c, chien.steps) }};
{%- if x.ways > 1 %}

  // Counts up into its top bit, which marks a column's last beat.
  localparam TOP = $clog2(WAYS - 1);
  localparam integer FIRST_WAY = (1 << TOP) - (WAYS - 1);

  reg [TOP:0] way_q;
  wire moves = way_q[TOP];

  always @(posedge clk) begin
    way_q <= load || moves ? FIRST_WAY[TOP:0] : way_q + 1'b1;
  end

  {{ c.name }}_delay #(.CLOCKS({{ d.schedule.sums }})) delay_ends (.clk(clk), .early(moves), .late(column_ends));
{%- endif %}
{%- if indexed %}

  reg [{{ c.index_bits() - 1 }}:0] index_q;

  always @(posedge clk) begin
    {% if x.ways > 1 %}if (load || moves) {% endif %}index_q <= load ? {{ c.index_bits() }}'d0 : index_q + 1'b1;
  end
{%- endif %}
{%- if masks %}

  localparam [{{ c.index_bits() - 1 }}:0] LAST_INDEX = {{ c.spec.beats() - 1 }};
  localparam LAST_LANES = {{ d.searched_lanes() }};  // of the last columns, those that have a locator

  {{ parts::delayed(c, "at_end", "1", sums, "index_q == LAST_INDEX") }}
{%- endif %}

  wire [(T+1)*M-1:0]   terms;
  wire [2*LANES*M-1:0] early_parts;

  {{ c.name }}_chien_net network (.clk(clk), {% if chien.network.varies() %}.index(index_q), {% endif %}.inputs(terms), .outputs(early_parts));
  {{ parts::delayed(c, "parts", "2*LANES*M", sums - chien.network.latency(), "early_parts") }}
{%- if let Some(scale) = x.extension %}

  // The extension's locator is zero, so an error there leaves the degree one short of the length.
  // Its value is the quotient of the highest coefficients, with their steps so far taken back.
  localparam [M-1:0] SCALE = {{ c.symbol(*scale.value) }};  // alpha^{{ scale.exponent }}

  wire [(T+1)*M-1:0] raised = {terms[T*M-1:0], {M{1'b0}}};

  {{ parts::delayed(c, "highest", "M", sums, "raised[length*M +: M]") }}
  {{ parts::delayed(c, "falls_short", "1", sums, "~|terms[length*M +: M]") }}
{%- endif %}

  reg [LANES-1:0] roots_q;

  assign roots = roots_q;

  genvar g, i, j;
  generate
    for (j = 0; j <= T; j = j + 1) begin : g_cell
{%- if x.ways > 1 %}
      reg  [M-1:0] term_q;
      wire [M-1:0] stepped;

      {{ c.name }}_gf_scale #(.M(M), .FACTOR(STEPS[j*M +: M])) scale (.x(term_q), .scaled(stepped));

      always @(posedge clk) begin
        if (load || moves) term_q <= load ? locator[j*M +: M] : stepped;
      end

      assign terms[j*M +: M] = term_q;
{%- else %}
      {{ c.name }}_chien_cell #(.M(M), .STEP(STEPS[j*M +: M])) stepper (
        .clk(clk), .load(load), .coefficient(locator[j*M +: M]), .term(terms[j*M +: M])
      );
{%- endif %}
    end

    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] even = parts[i*M +: M];
      wire [M-1:0] odd = parts[(LANES+i)*M +: M];

      assign denominators[i*M +: M] = {% if extended %}at_end && i == LAST_LANES ? highest : {% endif %}odd;

      always @(posedge clk) begin
        roots_q[i] <= {% if masks %}at_end && i + 1 > LAST_LANES ? {% if extended %}falls_short && i == LAST_LANES{% else %}1'b0{% endif %} : {% endif %}even == odd;
      end
    end

    for (g = 0; g < GROUPS; g = g + 1) begin : g_group
      wire [T*M-1:0]     own_terms;
      wire [LANES*M-1:0] early_values;

      for (j = 0; j < T; j = j + 1) begin : g_cell
        wire [WAYS*M-1:0] coefficients;

        for (i = 0; i < WAYS; i = i + 1) begin : g_way
          assign coefficients[i*M +: M] = evaluator[((j*WAYS + i)*GROUPS + g)*M +: M];
        end

        {{ c.name }}_chien_{% if x.ways > 1 %}ring #(.M(M), .WAYS(WAYS){% else %}cell #(.M(M){% endif %}, .STEP(STEPS[(T+1+j)*M +: M])) stepper (
          .clk(clk), .load(load), .coefficient(coefficients), .term(own_terms[j*M +: M])
        );
      end

      {{ c.name }}_evaluator_net network (.clk(clk), {% if values.varies() %}.index(index_q), {% endif %}.inputs(own_terms), .outputs(early_values));
      {%- filter indent(4) %}
  {{ parts::delayed(c, "values", "LANES*M", sums - values.latency(), "early_values") }}
{%- if extended %}

  wire [(T+1)*M-1:0] own_raised = {own_terms, {M{1'b0}}};
  wire [M-1:0] scaled;

  {{ parts::delayed(c, "own_highest", "M", sums, "own_raised[length*M +: M]") }}
  {{ c.name }}_gf_scale #(.M(M), .FACTOR(SCALE)) scale (.x(own_highest), .scaled(scaled));
{%- endif %}
      {%- endfilter %}

      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        assign numerators[(i*GROUPS + g)*M +: M] = {% if extended %}at_end && i == LAST_LANES ? scaled : {% endif %}values[i*M +: M];
      end
    end
  endgenerate

endmodule
