{%- import "graph/parts.v" as parts -%}
// Builds the erasure list for a decoder without erasure flags. An entry is {valid, locator}.
//
// The punctured symbols come first. A frame with fewer than CAPACITY check symbols has fewer syndromes.
// Each missing one gets an entry with the locator 0, which makes the solver skip it.
// The outputs are valid for one clock, LATENCY clocks after the last beat.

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

  // 2 * max_roots: each punctured symbol or missing syndrome costs half an error.
  localparam integer START = CAPACITY - PUNCTURE;

  reg [PARITY_BITS:0] twice_q;

  always @(posedge clk) begin
    if (late_valid) twice_q <= late_first ? START[PARITY_BITS:0] - {1'b0, skipped} : twice_q;
  end

  assign max_roots = twice_q[COUNT_BITS:1];
{%- endif %}

endmodule
