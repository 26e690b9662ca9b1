// Computes each RAM bank's address (`rows`) for one beat. Lane 0 is at address `row` of bank `turn`, and
// lane i is i * SPACING symbols later in the frame. Combinational.

module {{ core }}_spread #(
  parameter BANKS = 2,
  parameter LANES = 2,
  parameter SPACING = 1,
  parameter ROW_BITS = 4,
  parameter TURN_BITS = 1
) (
  input  wire [ROW_BITS-1:0] row,
  input  wire [TURN_BITS-1:0] turn,
  output wire [BANKS*ROW_BITS-1:0] rows
);

  localparam [ROW_BITS-1:0] NONE = 0, ONE = 1;

  // Each bank's address offset from lane 0's, for turn = 0.
  wire [BANKS*ROW_BITS-1:0] offsets, turned_offsets;
  wire [BANKS-1:0] wrapped;

  {{ core }}_rotator #(.ENTRIES(BANKS), .WIDTH(ROW_BITS), .TURN_BITS(TURN_BITS)) rotate (
    .ring(offsets), .turn(turn), .taken(turned_offsets)
  );
  {{ core }}_lowest #(.PLACES(BANKS), .BITS(TURN_BITS)) below (.count(turn), .marks(wrapped));

  genvar i;
  generate
    for (i = 0; i < BANKS; i = i + 1) begin : g_bank
      localparam integer OFFSET = i < LANES ? i * SPACING / BANKS : 0;

      assign offsets[i * SPACING % BANKS * ROW_BITS +: ROW_BITS] = OFFSET[ROW_BITS-1:0];
      assign rows[i*ROW_BITS +: ROW_BITS] = row + turned_offsets[i*ROW_BITS +: ROW_BITS] + (wrapped[i] ? ONE : NONE);
    end
  endgenerate

endmodule
