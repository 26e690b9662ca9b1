// Codeblock filter: tells the frame store which codeblocks to pass to the decoder. Latency: 1 clock.
//
// A codeblock with a sync marker is kept when it ends. One that was assumed without a marker waits for the
// next to confirm it. One that mostly repeats a single beat came from a dead line, and is dropped, because
// it may be a valid codeword even after derandomizing. Without a randomizer a real frame may look like
// that, so a codeblock with a marker is then always kept.

module {{ core }}_codeblock_screen #(
  parameter BITS = {{ bits }},
  parameter REPEATS = {{ repeats }},  // this many beats equal to the previous one mean a dead line
  parameter [0:0] RANDOMIZED = {{ randomized }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire in_valid,
  input  wire in_first,
  input  wire in_last,
  input  wire confirms,
  input  wire has_marker,
  input  wire [BITS-1:0] received,
  input  wire [BITS-1:0] in_data,  // the same beat, as the decoder should get it
  output reg  out_valid,
  output reg  out_last,
  output reg  [BITS-1:0] out_data,
  output reg  keep_earlier,
  output reg  drop_earlier,
  output reg  keep,
  output reg  drop
);

  generate
    if (REPEATS < 1) begin : g_check_repeats REPEATS_must_be_positive error (); end
  endgenerate

  localparam TOP = $clog2(REPEATS);
  localparam integer FIRST = (1 << TOP) - REPEATS;

  reg [BITS-1:0] before_q;
  reg [TOP:0]    repeats_q;  // counts up until its top bit is set

  wire is_dead = repeats_q[TOP] && (RANDOMIZED || !has_marker);

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      out_valid <= 1'b0;
    end else if (advance) begin
      out_valid <= in_valid;
    end
  end

  always @(posedge clk) begin
    if (advance && in_valid) begin
      {before_q, out_data, out_last} <= {received, in_data, in_last};
      {keep_earlier, drop_earlier} <= {in_first && confirms, in_first && !confirms};
      {keep, drop} <= {in_last && has_marker && !is_dead, in_last && is_dead};
      if (in_first) repeats_q <= FIRST[TOP:0];
      else if (!repeats_q[TOP] && received == before_q) repeats_q <= repeats_q + 1'b1;
    end
  end

endmodule
