// Pipelined multiplier in GF(2^M). It accepts operands on every clock. Latency: 2 clocks.

module {{ core }}_gf_product #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter GROUP = M  // see {{ core }}_gf_dot; with M, the product comes straight from a register
) (
  input  wire         clk,
  input  wire [M-1:0] a,
  input  wire [M-1:0] b,
  output wire [M-1:0] product
);

  wire [M*M-1:0] matrix_d;
  reg  [M*M-1:0] matrix_q;
  reg  [M-1:0]   b_q;

  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand (.a(a), .matrix(matrix_d));

  always @(posedge clk) begin
    matrix_q <= matrix_d;
    b_q      <= b;
  end

  {{ core }}_gf_dot #(.M(M), .GROUP(GROUP)) multiply (
    .clk(clk), .matrices(matrix_q), .b(b_q), .load(1'b0), .value({M{1'b0}}), .sum(product)
  );

endmodule
