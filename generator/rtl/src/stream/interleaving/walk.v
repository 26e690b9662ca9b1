{%- import "graph/parts.v" as parts -%}
// Address generator of the banked interleaver memory, one beat per `step`. Symbol i of a frame is in bank
// i mod BANKS. `row` and `turn` are the address and the bank of lane 0.
//
// A frame takes PASSES passes of BEATS beats. Beat b of pass p starts at symbol p + b * STRIDE. The memory
// holds SLOTS frames, each in ROWS words of every bank.

module {{ core }}_walk #(
  parameter BANKS = 1,
  parameter ROWS = 2,
  parameter SLOTS = 3,
  parameter PASSES = 1,
  parameter BEATS = 2,
  parameter STRIDE = 1,
  parameter ROW_BITS = 3,
  parameter TURN_BITS = 1,
  parameter SLOT_BITS = 2
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire step,
  output reg  [ROW_BITS-1:0] row,
  output reg  [TURN_BITS-1:0] turn,
  output reg  [SLOT_BITS-1:0] slot,
  output wire pass_ends,
  output wire last_pass
);

  localparam integer STRIDE_ROWS = STRIDE / BANKS, SLOT_ROWS = ROWS - (PASSES - 1) / BANKS, LAST_SLOT = SLOTS - 1;

  {{ core }}_counter #(.PERIOD(BEATS)) beats ({{ parts::clocked(reset) }}, .step(step), .last(pass_ends));
  {{ core }}_counter #(.PERIOD(PASSES)) passes ({{ parts::clocked(reset) }}, .step(step && pass_ends), .last(last_pass));

  // Where the current pass began, and where the next will begin.
  reg  [ROW_BITS-1:0] start_row_q;
  wire last_slot = slot == LAST_SLOT[SLOT_BITS-1:0];
  wire [ROW_BITS-1:0] next_frame = last_slot ? {ROW_BITS{1'b0}} : start_row_q + SLOT_ROWS[ROW_BITS-1:0];

  localparam integer STRIDE_TURNS = STRIDE % BANKS, LAST_TURN = BANKS - 1;
  localparam [ROW_BITS-1:0] NONE = 0, ONE = 1;

  reg  [TURN_BITS-1:0] start_turn_q;
  wire start_wraps = BANKS == 1 || start_turn_q == LAST_TURN[TURN_BITS-1:0];
  wire [TURN_BITS-1:0] next_turn = last_pass || start_wraps ? {TURN_BITS{1'b0}} : start_turn_q + 1'b1;
  wire [ROW_BITS-1:0]  next_row = last_pass ? next_frame : start_row_q + (start_wraps ? ONE : NONE);
  wire [TURN_BITS:0]   turned = {1'b0, turn} + STRIDE_TURNS[TURN_BITS:0];
  wire wraps = BANKS > 1 && turned > LAST_TURN[TURN_BITS:0];

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {row, start_row_q} <= {(2*ROW_BITS){1'b0}};
      {turn, start_turn_q} <= {(2*TURN_BITS){1'b0}};
      slot <= {SLOT_BITS{1'b0}};
    end else if (step && pass_ends) begin
      {row, start_row_q} <= {2{next_row}};
      {turn, start_turn_q} <= {2{next_turn}};
      if (last_pass) slot <= last_slot ? {SLOT_BITS{1'b0}} : slot + 1'b1;
    end else if (step) begin
      row  <= row + STRIDE_ROWS[ROW_BITS-1:0] + (wraps ? ONE : NONE);
      turn <= BANKS == 1 ? {TURN_BITS{1'b0}} : turned[TURN_BITS-1:0] - (wraps ? BANKS[TURN_BITS-1:0] : {TURN_BITS{1'b0}});
    end
  end

endmodule
