{%- import "graph/parts.v" as parts -%}
// Error detection in place of a key-equation solver. With one check symbol, a frame is good if its
// syndrome is zero. It can start on every clock, and `done` follows `start` by 1 clock.

module {{ core }}_solver #(
  parameter M = {{ m }},
  parameter PARITY = {{ parity }},
  parameter COUNT_BITS = {{ count_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // valid with `start`
  input  wire bad_frame,                // with `start`: the frame fails whatever its syndromes
  output wire done,
  output wire [COUNT_BITS-1:0] error_count,  // valid after `done`, until the next `done`
  output wire uncorrectable                  // likewise
);

  localparam LATENCY = 1;

  wire [COUNT_BITS-1:0] count = {COUNT_BITS{1'b0}};
  {{ parts::delayed_bit(core, "failed", "LATENCY", "bad_frame || |syndrome") }}

{% include "blocks/key_equation/closed/outcome.v" %}

endmodule
