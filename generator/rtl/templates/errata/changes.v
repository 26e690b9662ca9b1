{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
// Counts the symbols that a frame's errors change, which need not be those at its roots: an erased
// symbol may have been right. The errors wait for their count, so both come {{ 1 + v.latency() }} clocks later.

{{ parts::strict() }}

module {{ c.name }}_changes #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter COUNT_BITS = {{ d.count_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire solved,
  input  wire [LANES*M-1:0] values,
  output wire [LANES*M-1:0] errors,
  output reg  [COUNT_BITS-1:0] count  // with the last beat's errors
);

  reg [LANES-1:0] changed;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      always @(posedge clk) begin
        changed[i] <= |values[i*M +: M];
      end
    end
  endgenerate
{{ parts::tally(c, v, "changed") }}
  wire first;

  {{ c.name }}_strobe #(.CLOCKS({{ d.schedule.errors - 1 }})) delay_first ({{ parts::clocked(c) }}, .early(solved), .late(first));

  always @(posedge clk) begin
    count <= first ? in_beat : count + in_beat;
  end

  {{ parts::delayed(c, "late_values", "LANES*M", 1 + v.latency(), "values") }}

  assign errors = late_values;

endmodule
