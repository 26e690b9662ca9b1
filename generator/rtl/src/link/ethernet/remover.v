// Removes the alignment markers. Latency: 1 clock.
//
// A codeword's first 257-bit group is removed if its first bits match MARKER, or if a marker is due:
// PERIOD codewords after the previous one, or in the first codeword after `restart`. So a failed codeword
// has its marker removed too.

module {{ core }}_alignment_remover #(
  parameter PERIOD = {{ period }},
  parameter [63:0] MARKER = {{ marker }}  // its first bits
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire restart,
  input  wire in_valid,
  input  wire in_last,
  input  wire [256:0] in_group,
  output wire valid,
  output reg  last,
  output reg  [256:0] group,
  output reg  lost_group  // in this codeword a marker was due, and there was none
);

  generate
    if (PERIOD < 2) begin : g_check_period PERIOD_must_be_at_least_2 error (); end
  endgenerate

  localparam TOP = $clog2(PERIOD - 1);
  localparam integer FIRST = (1 << TOP) - (PERIOD - 1);

  reg         valid_q, first_q, matches_q;
  reg [TOP:0] count_q;  // counts up until its top bit is set

  wire is_marker = matches_q || count_q[TOP];
  wire begins    = advance && valid_q && first_q;

  assign valid = valid_q && !(first_q && is_marker);

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {valid_q, first_q, count_q} <= {2'b01, 1'b1, {TOP{1'b0}}};
    end else begin
      if (advance) valid_q <= in_valid;
      if (advance && valid_q) first_q <= last;
      if (restart) count_q <= {1'b1, {TOP{1'b0}}};
      else if (begins) count_q <= is_marker ? FIRST[TOP:0] : count_q + 1'b1;
    end
  end

  always @(posedge clk) begin
    if (advance) {last, group, matches_q} <= {in_last, in_group, in_group[63:0] == MARKER};
    if (begins) lost_group <= count_q[TOP] && !matches_q;
  end

endmodule
