{%- import "parts.v" as parts -%}
{%- let x = c.plan.decoder.columns -%}
// Takes the column that extends the code out of the stream, since Horner's rule is not for it.
// What it adds to the syndromes follows its last beat, and stays until the next frame's comes.

{{ parts::strict() }}

module {{ c.name }}_tail #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter GROUPS = {{ x.groups }},
  parameter WORDS = {{ x.words() }},
  parameter PARITY = {{ c.r }},
  parameter LANE = {{ c.plan.decoder.searched_lanes() }}  // that column's, among the last
) (
  input  wire clk,
  input  wire [LANES*GROUPS*M-1:0] beat,
  input  wire valid,
  input  wire last_columns,
  output reg  [LANES*GROUPS*M-1:0] body,  // the beat without it
  output wire [PARITY*WORDS*M-1:0] addend
);

  reg  [WORDS*M-1:0]  symbols_q;
  wire [GROUPS*M-1:0] symbols = beat[LANE*GROUPS*M +: GROUPS*M];

  always @* begin
    body = beat;
    if (last_columns) body[LANE*GROUPS*M +: GROUPS*M] = {(GROUPS*M){1'b0}};
  end

  always @(posedge clk) begin
    if (valid && last_columns) symbols_q <= {% if x.ways > 1 %}{symbols, symbols_q[WORDS*M-1:GROUPS*M]}{% else %}symbols{% endif %};
  end

  genvar i, j;
  generate
    for (i = 0; i < WORDS; i = i + 1) begin : g_word
      wire [PARITY*M-1:0] terms;

      {{ c.name }}_tail_net network (.inputs(symbols_q[i*M +: M]), .outputs(terms));

      for (j = 0; j < PARITY; j = j + 1) begin : g_term
        assign addend[(j*WORDS + i)*M +: M] = terms[j*M +: M];
      end
    end
  endgenerate

endmodule
