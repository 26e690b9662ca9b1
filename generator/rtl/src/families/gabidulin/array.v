{%- import "graph/parts.v" as parts -%}
// Systolic RiBM array for a Gabidulin code: runs ITERATIONS iterations on CELLS cells, one processing
// element per cell. Each iteration also replaces theta and gamma by their square roots (the "twist").
//
// `start` loads the state. The result is on the outputs with `done`, ITERATIONS clocks later, and the next
// `start` may come in that same clock.

{% include "blocks/key_equation/ribm/array_ports.v" %}

{% include "blocks/key_equation/ribm/full_iteration.v" %}

  generate
    if (ERRATA && ENTRIES > 1) begin : g_moved_erasures
      {{ core }}_erasure_step #(.M(M), .POLY(POLY), .ENTRIES(ENTRIES)) move (
        .matrix(discrepancy_matrix_q), .later(erasures_q[LIST-1:M+1]), .list(erasures_out)
      );
    end else begin : g_shifted_erasures
      assign erasures_out = erasures_q >> (M + 1);
    end
  endgenerate

  wire [CELLS*M-1:0] new_theta;
  wire [M-1:0]       new_gamma;
  wire [M*M-1:0]     gamma_matrix_d;

  {{ core }}_gf_square_roots #(.M(M), .POLY(POLY), .SYMBOLS(CELLS)) twist_theta (.x(theta_d), .y(new_theta));
  {{ core }}_gf_square_roots #(.M(M), .POLY(POLY)) twist_gamma (.x(load ? gamma_in : gamma_out), .y(new_gamma));
  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_gamma (.a(new_gamma), .matrix(gamma_matrix_d));

  always @(posedge clk) begin
    theta_q        <= new_theta;
    gamma_q        <= new_gamma;
    gamma_matrix_q <= gamma_matrix_d;
  end

endmodule
