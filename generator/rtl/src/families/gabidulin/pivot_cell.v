// One stage of Gaussian elimination over GF(2). It eliminates the lowest bit from a stream of vectors.
//
// The first vector with that bit set is kept as the pivot, and zeros are output in its place. The pivot is
// added to each later vector with the bit set. `first` begins a new matrix. Latency: 1 clock.

module {{ core }}_pivot_cell #(
  parameter WIDTH = {{ m }}  // of the output vector
) (
  input  wire             clk,
  input  wire             first,
  input  wire             lowest,
  input  wire [WIDTH-1:0] rest,
  output reg  [WIDTH-1:0] reduced
);

  reg             held_q;
  reg [WIDTH-1:0] pivot_q;

  wire held = held_q && !first;

  always @(posedge clk) begin
    held_q <= held || lowest;
    if (!held) pivot_q <= rest;
    reduced <= !lowest ? rest : held ? rest ^ pivot_q : {WIDTH{1'b0}};
  end

endmodule
