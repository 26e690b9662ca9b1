// Computes the rank over GF(2) of up to T vectors, one vector per clock, for each codeword in turn.
//
// Each stage keeps the first nonzero vector that reaches it as a pivot, and uses it to clear one bit in
// all later vectors. `ranks` follows the last codeword's last vector by T + 1 clocks.

module {{ core }}_rank_count #(
  parameter BITS = {{ m }},
  parameter T = 1,
  parameter CODEWORDS = 1,
  parameter COUNT_BITS = 1
) (
  input  wire clk,
  input  wire first,  // a codeword's first vector
  input  wire [BITS-1:0] vector,
  output reg  [CODEWORDS*COUNT_BITS-1:0] ranks
);

  // The stream at the input of each stage, and at the output of the last.
  wire [BITS-1:0] rest  [0:T];
  wire            fresh [0:T];
  wire            kept  [0:T];

  assign rest[0]  = vector;
  assign fresh[0] = first;
  assign kept[0]  = 1'b0;

  genvar i;
  generate
    for (i = 0; i < T; i = i + 1) begin : g_stage
      reg [BITS-1:0] pivot_q, lowest_q, rest_q;
      reg            held_q, fresh_q, kept_q;

      wire held = held_q && !fresh[i];

      always @(posedge clk) begin
        if (!held) {pivot_q, lowest_q} <= {rest[i], rest[i] & -rest[i]};
        held_q  <= held || |rest[i];
        rest_q  <= !held ? {BITS{1'b0}} : |(rest[i] & lowest_q) ? rest[i] ^ pivot_q : rest[i];
        kept_q  <= kept[i] || (!held && |rest[i]);
        fresh_q <= fresh[i];
      end

      assign {rest[i+1], fresh[i+1], kept[i+1]} = {rest_q, fresh_q, kept_q};
    end
  endgenerate

  wire [COUNT_BITS-1:0] so_far = fresh[T] ? {COUNT_BITS{1'b0}} : ranks[CODEWORDS*COUNT_BITS-1 -: COUNT_BITS];

  always @(posedge clk) begin
    if (fresh[T]) ranks <= ranks >> COUNT_BITS;
    ranks[CODEWORDS*COUNT_BITS-1 -: COUNT_BITS] <= kept[T] ? so_far + 1'b1 : so_far;
  end

endmodule
