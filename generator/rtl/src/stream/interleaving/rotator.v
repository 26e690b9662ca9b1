// Barrel rotator: rotates ENTRIES entries by `turn` positions, up, or down if DOWN is set. It outputs
// TAKEN of them: entries 0, SPACING, 2 * SPACING and so on, modulo ENTRIES. Combinational.

module {{ core }}_rotator #(
  parameter ENTRIES = 2,
  parameter WIDTH = 8,
  parameter TURN_BITS = 1,
  parameter DOWN = 0,
  parameter TAKEN = ENTRIES,
  parameter SPACING = 1
) (
  input  wire [ENTRIES*WIDTH-1:0] ring,
  input  wire [TURN_BITS-1:0] turn,
  output wire [TAKEN*WIDTH-1:0] taken
);

  reg [ENTRIES*WIDTH-1:0] turned;

  integer stage, up;

  always @* begin
    turned = ring;
    for (stage = 0; stage < TURN_BITS; stage = stage + 1) begin
      up = DOWN != 0 ? ENTRIES - (1 << stage) : 1 << stage;
      if (turn[stage]) turned = (turned << up*WIDTH) | (turned >> (ENTRIES - up)*WIDTH);
    end
  end

  genvar i;
  generate
    for (i = 0; i < TAKEN; i = i + 1) begin : g_taken
      assign taken[i*WIDTH +: WIDTH] = turned[i * SPACING % ENTRIES * WIDTH +: WIDTH];
    end
  endgenerate

endmodule
