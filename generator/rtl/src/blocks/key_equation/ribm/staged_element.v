// Pipelined processing element of the RiBM array: updates one cell for one iteration.
//
//   delta[i] = gamma * delta[i+1] + discrepancy * theta[i]
//   theta[i] = swap ? delta[i+1] : theta[i]
//
// All elements share gamma and the discrepancy, so both arrive expanded into multiplication matrices.
// Latency: 1 clock. After `load`, the outputs are `delta_in` and `theta_in`.

module {{ core }}_ribm_staged_element #(
  parameter M = {{ m }},
  parameter GROUP = 3  // see {{ core }}_gf_dot
) (
  input  wire           clk,
  input  wire [M*M-1:0] gamma_matrix,
  input  wire [M*M-1:0] discrepancy_matrix,
  input  wire           swap,
  input  wire [M-1:0]   delta_above,
  input  wire [M-1:0]   theta,
  input  wire           load,
  input  wire [M-1:0]   delta_in,
  input  wire [M-1:0]   theta_in,
  output wire [M-1:0]   delta_next,
  output reg  [M-1:0]   theta_next
);

  {{ core }}_gf_dot #(.M(M), .PRODUCTS(2), .GROUP(GROUP)) multiply (
    .clk(clk), .matrices({discrepancy_matrix, gamma_matrix}), .b({theta, delta_above}),
    .load(load), .value(delta_in), .sum(delta_next)
  );

  always @(posedge clk) begin
    theta_next <= load ? theta_in : swap ? delta_above : theta;
  end

endmodule
