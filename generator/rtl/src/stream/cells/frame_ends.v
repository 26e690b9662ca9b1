{%- import "graph/parts.v" as parts -%}
// Tells a later block where each frame ends, if frames differ in their beats. A frame has to be in
// whole before that block takes its first step on it.

module {{ core }}_frame_ends #(
  parameter INDEX_BITS = 8,  // of a beat's number in its frame
  parameter QUEUE_BITS = 1   // of an address of the frames that lie between
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire in_valid,
  input  wire in_last,
  input  wire step,
  output wire last  // the next step is on a frame's last beat
);

  reg  [INDEX_BITS-1:0] taken_q, given_q;
  wire [INDEX_BITS-1:0] oldest;

  {{ core }}_frame_queue #(.WIDTH(INDEX_BITS), .ADDRESS_BITS(QUEUE_BITS)) ends (
    {{ parts::clocked(reset) }}, .push(in_valid && in_last), .word(taken_q), .pop(step && last), .head(oldest)
  );

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {taken_q, given_q} <= {(2*INDEX_BITS){1'b0}};
    end else begin
      if (in_valid) taken_q <= in_last ? {INDEX_BITS{1'b0}} : taken_q + 1'b1;
      if (step) given_q <= last ? {INDEX_BITS{1'b0}} : given_q + 1'b1;
    end
  end

  assign last = given_q == oldest;

endmodule
