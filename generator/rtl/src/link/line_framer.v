{%- import "graph/parts.v" as parts -%}
// Steers the gearbox in front of the line. It marks the beat that has a frame's last bit, and holds
// the gearbox back in two cases: for WAIT clocks from the first beat behind a reset, so that it
// gathers a reserve, and while all that it has is the marker of a frame that is not on offer yet.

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

  reg [TOP:0]  left_q;     // the frame's bits behind the next pop, less one
  reg [1:0]    whole_q;    // the frames that are all in, and not all out
  reg          within_q;   // a further one is partly in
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
