{%- import "parts.v" as parts -%}
{%- let x = c.plan.decoder.syndromes -%}
{%- let ahead = x.network.latency() -%}
{%- let ways = c.plan.decoder.columns.ways.clone() -%}
// The syndromes of all sequences. A beat has LANES columns, and of each the symbols of GROUPS
// sequences.{% if ways > 1 %} A column takes WAYS beats.{% endif %} Each group has a network that weighs its symbols, and a cell for
// each syndrome.{% if !c.spec.is_listed() %} The symbol in column {{ c.plan.decoder.origin }} has the locator 1.{% endif %}
{%- if s.skew > 0 %}
// Power g + 1 lies in a larger code, for which the first g * SKEW of these sums are no checks.
{%- endif %}
// `done` follows the last beat by {{ x.latency() }}. The syndromes and `bad_out` are valid in that clock.

{{ parts::strict() }}

module {{ c.name }}_syndromes #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter GROUPS = {{ s.sequences / ways }},
  parameter WAYS = {{ ways }},
  parameter PARITY = {{ c.r }}
) (
  {{ parts::clocking(c) }}
  input  wire [LANES*GROUPS*M-1:0] beat,
  input  wire valid,
  input  wire first,  // the beat is of the first column
{%- if x.network.varies() %}
  input  wire [{{ c.index_bits() - 1 }}:0] index,  // the times that the columns have moved on
{%- endif %}
  input  wire last,
  input  wire bad_in,
  output wire [PARITY*WAYS*GROUPS*M-1:0] syndrome,  // term 0 of each sequence, then term 1, ...
  output wire done,
  output wire bad_out
);

{%- if s.skew > 0 %}

  localparam SKEW = {{ s.skew }};
{%- endif %}

  // {% if x.network.varies() %}The network has weighed each symbol in full.{% else %}root[j]^LANES{% endif %}
  localparam [PARITY*M-1:0] STEPS = {{ parts::constants(c, x.steps) }};

  wire terms_valid, terms_first;

  {{ c.name }}_strobe #(.CLOCKS({{ ahead }})) delay_valid ({{ parts::clocked(c) }}, .early(valid), .late(terms_valid));
  {{ c.name }}_delay #(.CLOCKS({{ ahead }})) delay_first (.clk(clk), .early(first), .late(terms_first));

  genvar g, i, j;
  generate
    for (g = 0; g < GROUPS; g = g + 1) begin : g_group
      wire [LANES*M-1:0]  symbols;
      wire [PARITY*M-1:0] terms;

      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        assign symbols[i*M +: M] = beat[(i*GROUPS + g)*M +: M];
      end

      {{ c.name }}_syndrome_net network (.clk(clk), {% if x.network.varies() %}.index(index), {% endif %}.inputs(symbols), .outputs(terms));

      for (j = 0; j < PARITY; j = j + 1) begin : g_cell
        wire [WAYS*M-1:0] sums;

        {{ c.name }}_syndrome_{% if ways > 1 %}ring #(.M(M), .WAYS(WAYS){% else %}cell #(.M(M){% endif %}, .STEP(STEPS[j*M +: M])) horner (
          .clk(clk), .enable(terms_valid), .first(terms_first), .term(terms[j*M +: M]), .sum(sums)
        );

        for (i = 0; i < WAYS; i = i + 1) begin : g_way
          assign syndrome[((j*WAYS + i)*GROUPS + g)*M +: M] = {% if s.skew > 0 %}j + 1 <= g * SKEW ? {M{1'b0}} : {% endif %}sums[i*M +: M];
        end
      end
    end
  endgenerate

  {{ c.name }}_strobe #(.CLOCKS({{ x.latency() }})) delay_done ({{ parts::clocked(c) }}, .early(valid && last), .late(done));
  {{ c.name }}_delay #(.CLOCKS({{ x.latency() }})) delay_bad (.clk(clk), .early(bad_in), .late(bad_out));

endmodule
