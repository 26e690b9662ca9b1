{%- import "graph/parts.v" as parts -%}
// FIFO of frame lengths, for frames that differ in their number of beats. It regenerates `last` for a
// later block. A frame must be completely input before that block takes its first step on it.

module {{ core }}_frame_ends #(
  parameter INDEX_BITS = 8,  // of a beat's number in its frame
  parameter QUEUE_BITS = 1   // address width of the FIFO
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
