{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
// How far the root search may reach. A root in a frame's padding must not count, since nothing was
// sent there. `allowed` is for the beat whose Chien sums are ready.

{{ parts::strict() }}

module {{ c.name }}_reach #(
  parameter LANES = {{ c.lanes }},
  parameter INDEX_BITS = {{ c.index_bits() }},
  parameter QUEUE_BITS = {{ queue_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire [LANES-1:0] kept,
  input  wire valid,
  input  wire first,
  input  wire last,
  input  wire solved,
  output wire [LANES-1:0] allowed
);

  // The last beat that holds any symbol, and its lanes that do.
  wire [INDEX_BITS-1:0] index;
  reg  [INDEX_BITS+LANES-1:0] end_q;
  wire [INDEX_BITS+LANES-1:0] due;
  wire framed;

  {{ c.name }}_index #(.BITS(INDEX_BITS)) position (.clk(clk), .first(first), .step(valid), .index(index));
  {{ c.name }}_strobe delay_last ({{ parts::clocked(c) }}, .early(valid && last), .late(framed));
  {{ c.name }}_frame_queue #(.WIDTH(INDEX_BITS + LANES), .ADDRESS_BITS(QUEUE_BITS)) ends (
    {{ parts::clocked(c) }}, .push(framed), .word(end_q), .pop(solved), .head(due)
  );

  reg [INDEX_BITS-1:0] left_q;
  reg [LANES-1:0]      lanes_q;
  wire at_end = ~|left_q;

  always @(posedge clk) begin
    if (valid && (first || kept[0])) end_q <= {index, kept};
    if (solved) {left_q, lanes_q} <= due;
    else if (at_end) lanes_q <= {LANES{1'b0}};
    else left_q <= left_q - 1'b1;
  end

  {{ parts::delayed(c, "in_reach", "LANES", d.schedule.sums - 1, "at_end ? lanes_q : {LANES{1'b1}}") }}

  assign allowed = in_reach;

endmodule
