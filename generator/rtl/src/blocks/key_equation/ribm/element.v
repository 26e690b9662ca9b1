// Processing element of the RiBM array: updates one cell for one iteration. Combinational.
//
//   delta[i] = gamma * delta[i+1] + discrepancy * theta[i]
//   theta[i] = swap ? delta[i+1] : theta[i]
//
// All elements share gamma and the discrepancy, so both arrive expanded into multiplication matrices.

module {{ core }}_ribm_element #(
  parameter M = {{ m }}
) (
  input  wire [M*M-1:0] gamma_matrix,
  input  wire [M*M-1:0] discrepancy_matrix,
  input  wire           swap,
  input  wire [M-1:0]   delta_above,
  input  wire [M-1:0]   theta,
  output wire [M-1:0]   delta_next,
  output wire [M-1:0]   theta_next
);

  wire [M-1:0] kept;
  wire [M-1:0] correction;

  {{ core }}_gf_mul #(.M(M)) keep (.matrix(gamma_matrix), .b(delta_above), .product(kept));
  {{ core }}_gf_mul #(.M(M)) correct (.matrix(discrepancy_matrix), .b(theta), .product(correction));

  assign delta_next = kept ^ correction;
  assign theta_next = swap ? delta_above : theta;

endmodule
