{%- import "parts.v" as parts -%}
// Goes through the frames of a banked memory, a beat a step. Symbol i of a frame is in bank
// i mod BANKS, and `row` and `turn` are the word and the bank of lane 0.
//
// A frame takes PASSES passes of BEATS beats, each STRIDE symbols behind the last. Every pass begins
// a symbol later than the one before it. A frame has ROWS words of each bank, in one of SLOTS slots.

{{ parts::strict() }}

module {{ c.name }}_walk #(
  parameter BANKS = 1,
  parameter ROWS = 2,
  parameter SLOTS = 3,
  parameter PASSES = 1,
  parameter BEATS = 2,
  parameter STRIDE = 1,
  parameter ROW_BITS = 3,
{%- if banked %}
  parameter TURN_BITS = 1,
{%- endif %}
  parameter SLOT_BITS = 2
) (
  {{ parts::clocking(c) }}
  input  wire step,
  output reg  [ROW_BITS-1:0] row,
{%- if banked %}
  output reg  [TURN_BITS-1:0] turn,
{%- endif %}
  output reg  [SLOT_BITS-1:0] slot,
  output wire pass_ends,
  output wire last_pass
);

  localparam integer STRIDE_ROWS = STRIDE / BANKS, SLOT_ROWS = ROWS - (PASSES - 1) / BANKS, LAST_SLOT = SLOTS - 1;

  {{ c.name }}_counter #(.PERIOD(BEATS)) beats ({{ parts::clocked(c) }}, .step(step), .last(pass_ends));
  {{ c.name }}_counter #(.PERIOD(PASSES)) passes ({{ parts::clocked(c) }}, .step(step && pass_ends), .last(last_pass));

  // Where the present pass began, and the next will.
  reg  [ROW_BITS-1:0] start_row_q;
  wire last_slot = slot == LAST_SLOT[SLOT_BITS-1:0];
  wire [ROW_BITS-1:0] next_frame = last_slot ? {ROW_BITS{1'b0}} : start_row_q + SLOT_ROWS[ROW_BITS-1:0];
{%- if banked %}

  localparam integer STRIDE_TURNS = STRIDE % BANKS, LAST_TURN = BANKS - 1;
  localparam [ROW_BITS-1:0] NONE = 0, ONE = 1;

  reg  [TURN_BITS-1:0] start_turn_q;
  wire start_wraps = start_turn_q == LAST_TURN[TURN_BITS-1:0];
  wire [TURN_BITS-1:0] next_turn = last_pass || start_wraps ? {TURN_BITS{1'b0}} : start_turn_q + 1'b1;
  wire [ROW_BITS-1:0]  next_row = last_pass ? next_frame : start_row_q + (start_wraps ? ONE : NONE);
  wire [TURN_BITS:0]   turned = {1'b0, turn} + STRIDE_TURNS[TURN_BITS:0];
  wire wraps = turned > LAST_TURN[TURN_BITS:0];
{%- else %}
  wire [ROW_BITS-1:0] next_row = last_pass ? next_frame : start_row_q + 1'b1;
{%- endif %}

  {{ parts::on_reset(c) }}
      {row, start_row_q} <= {(2*ROW_BITS){1'b0}};
{%- if banked %}
      {turn, start_turn_q} <= {(2*TURN_BITS){1'b0}};
{%- endif %}
      slot <= {SLOT_BITS{1'b0}};
    end else if (step && pass_ends) begin
      {row, start_row_q} <= {2{next_row}};
{%- if banked %}
      {turn, start_turn_q} <= {2{next_turn}};
{%- endif %}
      if (last_pass) slot <= last_slot ? {SLOT_BITS{1'b0}} : slot + 1'b1;
    end else if (step) begin
{%- if banked %}
      row  <= row + STRIDE_ROWS[ROW_BITS-1:0] + (wraps ? ONE : NONE);
      turn <= turned[TURN_BITS-1:0] - (wraps ? BANKS[TURN_BITS-1:0] : {TURN_BITS{1'b0}});
{%- else %}
      row <= row + STRIDE_ROWS[ROW_BITS-1:0];
{%- endif %}
    end
  end

endmodule
