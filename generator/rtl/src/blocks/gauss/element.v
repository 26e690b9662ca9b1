// Processing element of one stage of the Gaussian elimination array. Latency: 2 clocks.
//
//   result = pivot * entry + factor * held, or factor * held alone with `swap`
//
// With `swap`, `entry` is stored in `held`. While `found` is low, each entry is stored as the pivot.

module {{ core }}_gauss_element #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }}
) (
  input  wire         clk,
  input  wire         found,
  input  wire         swap,
  input  wire [M-1:0] entry,
  input  wire [M-1:0] late_factor,  // one clock after the other inputs
  output reg  [M-1:0] held,
  output wire [M-1:0] result
);

  wire [M*M-1:0] entry_matrix, held_matrix;
  reg  [M*M-1:0] pivot_matrix_q, held_matrix_q;
  reg  [M-1:0]   entry_q;

  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_entry (.a(entry), .matrix(entry_matrix));
  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_held (.a(held), .matrix(held_matrix));

  always @(posedge clk) begin
    if (!found) pivot_matrix_q <= entry_matrix;
    if (swap) held <= entry;
    held_matrix_q <= held_matrix;
    entry_q       <= swap ? {M{1'b0}} : entry;
  end

  {{ core }}_gf_dot #(.M(M), .PRODUCTS(2), .GROUP(2*M)) multiply (
    .clk(clk), .matrices({held_matrix_q, pivot_matrix_q}), .b({late_factor, entry_q}),
    .load(1'b0), .value({M{1'b0}}), .sum(result)
  );

endmodule
