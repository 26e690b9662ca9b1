{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let x = d.columns -%}
// Counts the symbols that change in each codeword: a bad column need not be wrong in all of them.
// The errors wait for their counts, so both come {{ 1 + v.latency() }} clocks later.

{{ parts::strict() }}

module {{ c.name }}_changes #(
  parameter BITS = {{ c.m * x.symbol_degree }},  // of a symbol
  parameter LANES = {{ c.lanes }},
  parameter GROUPS = {{ x.groups / x.symbol_degree }},  // codewords in a beat
  parameter WAYS = {{ x.ways }},
  parameter COUNT_BITS = {{ d.count_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire solved,
  input  wire [LANES*GROUPS*BITS-1:0] values,
  output wire [LANES*GROUPS*BITS-1:0] errors,
  output wire [WAYS*GROUPS*COUNT_BITS-1:0] count  // with the last beat's errors
);

  // The beats of the first column start the counts.
  wire starting, started;
  reg  first_q;

  {{ c.name }}_strobe #(.CLOCKS({{ d.schedule.errors - 2 }})) delay_start ({{ parts::clocked(c) }}, .early(solved), .late(starting));
  {{ c.name }}_timer #(.CLOCKS(WAYS)) column ({{ parts::clocked(c) }}, .start(starting), .done(started));

  always @(posedge clk) begin
    first_q <= starting || (first_q && !started);
  end

  genvar g, i;
  generate
    for (g = 0; g < GROUPS; g = g + 1) begin : g_group
      reg [LANES-1:0] changed;
      reg [WAYS*COUNT_BITS-1:0] counts_q;  // a ring

      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        always @(posedge clk) begin
          changed[i] <= |values[(i*GROUPS + g)*BITS +: BITS];
        end
      end
      {%- filter indent(4) %}
{{ parts::tally(c, v, "changed") }}
      {%- endfilter %}
      wire [COUNT_BITS-1:0] total = first_q ? in_beat : counts_q[COUNT_BITS-1:0] + in_beat;

      always @(posedge clk) begin
        counts_q <= {% if x.ways > 1 %}{total, counts_q[WAYS*COUNT_BITS-1:COUNT_BITS]}{% else %}total{% endif %};
      end

      for (i = 0; i < WAYS; i = i + 1) begin : g_way
        assign count[(i*GROUPS + g)*COUNT_BITS +: COUNT_BITS] = counts_q[i*COUNT_BITS +: COUNT_BITS];
      end
    end
  endgenerate

  {{ parts::delayed(c, "late_values", "LANES*GROUPS*BITS", 1 + v.latency(), "values") }}

  assign errors = late_values;

endmodule
