{%- import "graph/parts.v" as parts -%}
// Counts the Chien search's roots in each beat, and assigns the frames round-robin to WAYS root lists. The
// outputs follow the roots by TALLY_STAGES + 1 clocks.

module {{ core }}_root_count #(
  parameter LANES = {{ lanes }},
  parameter WAYS = {{ ways }},
  parameter BEAT_BITS = {{ beat_bits }},
  parameter COUNT_BITS = {{ count_bits }},
  parameter TALLY_STAGES = {{ tally_stages }},  // see {{ core }}_tally
  parameter TALLY_FIRST = {{ tally_first }},
  parameter TALLY_GROUP = {{ tally_group }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire solved,
  output wire [WAYS-1:0] starts,  // with `solved`
  input  wire [LANES-1:0] flags,  // the lanes that have a root
  // These three inputs are aligned with the outputs.
  input  wire first_next,  // a clock before the first beat
  input  wire wanted,      // the beat will be output
  input  wire last,
  output reg  has_roots,
  output wire [WAYS-1:0] push,
  output wire [WAYS-1:0] searched,
  output wire [LANES-1:0] roots,
  output reg  [COUNT_BITS-1:0] count,
  output reg  [BEAT_BITS-1:0] beat
);

  wire [COUNT_BITS-1:0] in_beat;

  generate
{% include "blocks/verdict/in_beat.v" %}
  endgenerate

  {{ core }}_delay #(.WIDTH(LANES), .CLOCKS(TALLY_STAGES + 1)) delay_roots (.clk(clk), .early(flags), .late(roots));

  localparam [WAYS-1:0] FIRST = 1;

  reg [WAYS-1:0] solver_turn_q, turn_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {solver_turn_q, turn_q} <= {FIRST, FIRST};
    end else begin
      if (solved) solver_turn_q <= (solver_turn_q << 1) | (solver_turn_q >> (WAYS - 1));
      if (last) turn_q <= (turn_q << 1) | (turn_q >> (WAYS - 1));
    end
  end

  always @(posedge clk) begin
    has_roots <= |in_beat;
    count     <= in_beat;
    beat      <= first_next ? {BEAT_BITS{1'b0}} : beat + 1'b1;
  end

  assign starts   = solved ? solver_turn_q : {WAYS{1'b0}};
  assign push     = wanted && has_roots ? turn_q : {WAYS{1'b0}};
  assign searched = last ? turn_q : {WAYS{1'b0}};

endmodule
