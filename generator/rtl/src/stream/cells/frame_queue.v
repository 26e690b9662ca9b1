// Small FIFO with one word per frame, which carries that word around a block with a long latency. It has
// no flags: the parent module must prevent overflow. A word can be at `head` one clock after its push.

module {{ core }}_frame_queue #(
  parameter WIDTH = 8,
  parameter ADDRESS_BITS = 1
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire push,
  input  wire [WIDTH-1:0] word,
  input  wire pop,
  output wire [WIDTH-1:0] head
);

  reg [WIDTH-1:0] words_q [0:(1 << ADDRESS_BITS)-1];
  reg [ADDRESS_BITS-1:0] newest_q, oldest_q;

  always @(posedge clk) begin
    if (push) words_q[newest_q] <= word;
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      newest_q <= {ADDRESS_BITS{1'b0}};
      oldest_q <= {ADDRESS_BITS{1'b0}};
    end else begin
      if (push) newest_q <= newest_q + 1'b1;
      if (pop) oldest_q <= oldest_q + 1'b1;
    end
  end

  assign head = words_q[oldest_q];

endmodule
