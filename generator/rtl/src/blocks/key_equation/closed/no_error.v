{%- import "graph/parts.v" as parts -%}
// With one syndrome there is no key equation to solve: a frame is good if that syndrome is zero.
// It can start on every clock, and `done` follows `start` by 1.

module {{ core }}_solver #(
  parameter M = {{ m }},
  parameter PARITY = {{ parity }},
  parameter COUNT_BITS = {{ count_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // with `start`
  input  wire bad_frame,                // with `start`: the frame fails whatever its syndromes
  output wire done,
  output wire [COUNT_BITS-1:0] error_count,  // after `done`, until the next
  output wire uncorrectable                  // likewise
);

  localparam LATENCY = 1;

  wire [COUNT_BITS-1:0] count = {COUNT_BITS{1'b0}};
  {{ parts::delayed_bit(core, "failed", "LATENCY", "bad_frame || |syndrome") }}

{% include "blocks/key_equation/closed/outcome.v" %}

endmodule
