{%- import "graph/parts.v" as parts -%}
// The list of what a frame lacks, as erasures. An entry is a locator below a bit that says so.
// The punctured symbols come first. Each syndrome that the frame lacks is an entry with the locator
// zero, which makes the solver skip it.
// The outputs follow the last beat by LATENCY clocks, and are valid in that clock.

module {{ core }}_erasures #(
  parameter M = {{ m }},
{% include "blocks/erasures/given.v" %}

  wire late_valid, late_first;

  {{ core }}_strobe #(.CLOCKS(LATENCY - 1)) delay_valid ({{ parts::clocked(reset) }}, .early(valid), .late(late_valid));
  {{ core }}_delay #(.CLOCKS(LATENCY - 1)) delay_first (.clk(clk), .early(first), .late(late_first));

  always @(posedge clk) begin
    if (late_valid && late_first) list_q <= start_list;
  end
{%- if ports.has("max_roots") %}

  // Each symbol that a frame lacks takes half an error's place.
  localparam integer START = CAPACITY - PUNCTURE;

  reg [PARITY_BITS:0] twice_q;

  always @(posedge clk) begin
    if (late_valid) twice_q <= late_first ? START[PARITY_BITS:0] - {1'b0, skipped} : twice_q;
  end

  assign max_roots = twice_q[COUNT_BITS:1];
{%- endif %}

endmodule
