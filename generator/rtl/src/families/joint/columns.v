{%- import "graph/parts.v" as parts -%}
// Tracks the columns of an interleaved frame. A column is the symbols at one position of all codewords. A
// beat spans LANES columns, and a column takes WAYS beats. One erasure flag erases its whole column.

module {{ core }}_columns #(
  parameter LANES = {{ lanes }},
  parameter WAYS = {{ ways }},
  parameter FLAGS = {{ flags }}  // erasure flags per column in a beat
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire valid,
  input  wire last,
{%- if ports.has("erased") %}
  input  wire [LANES*FLAGS-1:0] flags,
  output wire [LANES-1:0] erased,  // with `step`
{%- endif %}
{%- if ports.has("step") %}
  output wire step,  // the columns are complete with this beat
{%- endif %}
  output reg  first  // they are the frame's first
);
{% if !ports.has("step") %}
  wire step;
{%- endif %}
  wire last_way;

  generate
    if (FLAGS < 1 || (WAYS > 1 && LANES > 1)) begin : g_check a_beat_must_have_whole_columns_or_a_part_of_one error (); end

    if (WAYS > 1) begin : g_ways
      {{ core }}_counter #(.PERIOD(WAYS)) ways ({{ parts::clocked(reset) }}, .step(valid), .last(last_way));
    end else begin : g_one_way
      assign last_way = 1'b1;
    end
  endgenerate

  assign step = valid && last_way;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      first <= 1'b1;
    end else if (step) begin
      first <= last;
    end
  end
{%- if ports.has("erased") %}

  reg flagged_q;  // in an earlier beat of this column

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      flagged_q <= 1'b0;
    end else if (valid) begin
      flagged_q <= erased[0] && !last_way;
    end
  end

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_column
      assign erased[i] = flagged_q || |flags[i*FLAGS +: FLAGS];
    end
  endgenerate
{%- endif %}

endmodule
