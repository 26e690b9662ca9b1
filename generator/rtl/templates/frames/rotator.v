{%- import "parts.v" as parts -%}
// Turns a ring of ENTRIES by `turn` places: up, or down if DOWN is set. Combinational.

{{ parts::strict() }}

module {{ c.name }}_rotator #(
  parameter ENTRIES = 2,
  parameter WIDTH = 8,
  parameter TURN_BITS = 1,
  parameter DOWN = 0
) (
  input  wire [ENTRIES*WIDTH-1:0] ring,
  input  wire [TURN_BITS-1:0] turn,
  output reg  [ENTRIES*WIDTH-1:0] turned
);

  integer stage, up;

  always @* begin
    turned = ring;
    for (stage = 0; stage < TURN_BITS; stage = stage + 1) begin
      up = DOWN != 0 ? ENTRIES - (1 << stage) : 1 << stage;
      if (turn[stage]) turned = (turned << up*WIDTH) | (turned >> (ENTRIES - up)*WIDTH);
    end
  end

endmodule
