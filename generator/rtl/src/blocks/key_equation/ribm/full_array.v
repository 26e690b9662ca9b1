{%- import "graph/parts.v" as parts -%}
// Systolic RiBM array, not folded: runs ITERATIONS iterations on CELLS cells, one processing element per
// cell.
//
// `start` loads the state. The result is on the outputs with `done`, ITERATIONS clocks later, and the next
// `start` may come in that same clock.

{% include "blocks/key_equation/ribm/array_ports.v" %}

{% include "blocks/key_equation/ribm/full_iteration.v" %}

  assign erasures_out = erasures_q >> (M + 1);

  wire [M*M-1:0] gamma_matrix_in;

  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_gamma (.a(gamma_in), .matrix(gamma_matrix_in));

  always @(posedge clk) begin
    theta_q <= theta_d;
    if (load || swap) begin
      gamma_q        <= load ? gamma_in : delta_q[M-1:0];
      gamma_matrix_q <= load ? gamma_matrix_in : discrepancy_matrix_q;
    end
  end

endmodule
