{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let flags = d.solver.is_program() && c.spec.erasures -%}
// Takes the symbols that extend the code out of the stream, since Horner's rule is not for them.
// What they add to the syndromes{% if flags %}, and their erasure flags,{% endif %} follow{% if !flags %}s{% endif %} the last beat by {{ d.summing }}.

{{ parts::strict() }}

module {{ c.name }}_tail #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter PARITY = {{ c.r }},
  parameter BODY = {{ c.code().located() }},
  parameter TAIL = {{ c.n - c.code().located() }}
) (
  input  wire clk,
  input  wire [LANES*M-1:0] beat,
{%- if flags %}
  input  wire [LANES-1:0] erased,
{%- endif %}
  input  wire valid,
  input  wire first,
  output wire [LANES*M-1:0] body,  // the beat without them
{%- if c.spec.erasures %}
  output wire [LANES-1:0] located,
{%- endif %}
{%- if flags %}
  output wire [TAIL-1:0] erased_rows,
{%- endif %}
  output wire [PARITY*M-1:0] addend
);
{% if !c.spec.erasures %}
  wire [LANES-1:0] located;
{%- endif %}
  wire [TAIL-1:0] present;
  reg  [TAIL*M-1:0] symbols_q;
{%- if flags %}
  reg  [TAIL-1:0] erased_q;
{%- endif %}

  {{ c.name }}_located places (.clk(clk), .first(first), .step(valid), .located(located), .present(present));

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign body[i*M +: M] = located[i] ? beat[i*M +: M] : {M{1'b0}};
    end
    for (i = 0; i < TAIL; i = i + 1) begin : g_tail
      localparam LANE = (BODY + i) % LANES;

      always @(posedge clk) begin
        if (valid && present[i]) begin
          symbols_q[i*M +: M] <= beat[LANE*M +: M];
{%- if flags %}
          erased_q[TAIL-1-i]  <= erased[LANE];
{%- endif %}
        end
      end
    end
  endgenerate

  {{ parts::delayed(c, "symbols", "TAIL*M", d.summing - 1, "symbols_q") }}
{%- if flags %}
  {{ parts::delayed(c, "rows", "TAIL", d.summing - 1, "erased_q") }}

  assign erased_rows = rows;
{%- endif %}

  {{ c.name }}_tail_net network (.inputs(symbols), .outputs(addend));

endmodule
