// Beat counter: the index of the current beat in its frame, from 0.

module {{ core }}_index #(
  parameter BITS = 8
) (
  input  wire clk,
  input  wire first,
  input  wire step,
  output wire [BITS-1:0] index
);

  reg [BITS-1:0] next_q;

  assign index = first ? {BITS{1'b0}} : next_q;

  always @(posedge clk) begin
    if (step) next_q <= index + 1'b1;
  end

endmodule
