// One tap of the LFSR that the solver synthesizes. Its one multiplier is shared by a step's three clocks:
//
//   scaling   product <= term * tap, for the discrepancy
//   summing   product <= gamma * tap, while the discrepancy takes the tap's place
//   updating  tap     <= product + helper * discrepancy
//
// Each left operand is input one clock before it is used. At other times `product` is term * tap, two
// clocks after `term`.

module {{ core }}_tap_cell #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter [M-1:0] START = 0
) (
  input  wire         clk,
  input  wire         load,  // the tap becomes START
  input  wire         scaling,
  input  wire         summing,
  input  wire         updating,
  input  wire [M-1:0] term,
  input  wire [M-1:0] gamma,        // with `scaling`
  input  wire [M-1:0] helper,       // with `summing`
  input  wire [M-1:0] discrepancy,  // with `summing`
  output reg  [M-1:0] tap,
  output reg  [M-1:0] product
);

  wire [M*M-1:0] matrix_d;
  reg  [M*M-1:0] matrix_q;
  wire [M-1:0]   product_d;

  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand (.a(scaling ? gamma : summing ? helper : term), .matrix(matrix_d));
  {{ core }}_gf_mul #(.M(M)) multiply (.matrix(matrix_q), .b(tap), .product(product_d));

  always @(posedge clk) begin
    matrix_q <= matrix_d;
    product  <= product_d;
    if (load) tap <= START;
    else if (summing || updating) tap <= summing ? discrepancy : product ^ product_d;
  end

endmodule
