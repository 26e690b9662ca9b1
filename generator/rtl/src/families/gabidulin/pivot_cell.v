// One stage of an elimination over GF(2). Vectors stream through it, and lose their lowest bit.
//
// The first vector that has that bit stays here as the pivot, and zeros leave in its place. The
// pivot is added to each later one that has the bit. `first` begins a new matrix. Latency: 1.

module {{ core }}_pivot_cell #(
  parameter WIDTH = {{ m }}  // of what leaves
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
