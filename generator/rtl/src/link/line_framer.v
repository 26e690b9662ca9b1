{%- import "graph/parts.v" as parts -%}
// Controls the transmitter's gearbox, which drives the line. It marks the beat that has a frame's last
// bit. It also holds the gearbox in two cases: for WAIT clocks from the first beat after a reset, to build
// up a reserve, and while the gearbox holds only the marker of a frame whose data is not valid yet.

module {{ core }}_line_framer #(
  parameter LINE_BITS = {{ line_bits }},
  parameter FRAME_BITS = {{ frame_bits }},
  parameter WAIT = {{ wait }},
  parameter [0:0] LEADS = {{ leads }}  // each frame's marker is pushed ahead of it
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire in_valid,  // the encoder's output
  input  wire in_ready,
  input  wire in_last,
  input  wire in_bad,
  input  wire pop,
  output wire hold,
  output wire last,  // of the next pop
  output wire bad
);

  generate
    if (FRAME_BITS < 2*LINE_BITS) begin : g_check_frame FRAME_BITS_must_fill_two_beats error (); end
  endgenerate

  localparam TOP = $clog2(FRAME_BITS);
  localparam integer FIRST = FRAME_BITS - LINE_BITS - 1, ROUND = FRAME_BITS - LINE_BITS;

  reg [TOP:0]  left_q;     // the frame's bits left after the next pop, minus 1
  reg [1:0]    whole_q;    // frames fully input and not yet fully output
  reg          within_q;   // a further frame is partly input
  reg [WAIT:0] started_q;
  wire         oldest_is_bad;

  wire takes = in_valid && in_ready, enters = takes && in_last, leaves = advance && pop && last;

  assign last = left_q[TOP];
  assign bad  = last && oldest_is_bad;
  assign hold = (WAIT > 0 && !started_q[WAIT]) || (LEADS && whole_q == 0 && !within_q && !in_valid);

  {{ core }}_frame_queue #(.WIDTH(1), .ADDRESS_BITS(2)) marks (
    {{ parts::clocked(reset) }}, .push(enters), .word(in_bad), .pop(leaves), .head(oldest_is_bad)
  );

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {left_q, whole_q, within_q} <= {FIRST[TOP:0], 3'b000};
      started_q <= 0;
    end else begin
      if (advance && pop) left_q <= left_q + (last ? ROUND[TOP:0] : -LINE_BITS[TOP:0]);
      if (enters != leaves) whole_q <= whole_q + {leaves, 1'b1};
      if (takes) within_q <= !in_last;
      started_q    <= started_q << 1;
      started_q[0] <= started_q[0] || takes;
    end
  end

endmodule
