{#- The rest of a module that puts each of some symbols through `p.network`. -#}
#(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter SYMBOLS = 1
) (
  input  wire [SYMBOLS*M-1:0] x,
  output wire [SYMBOLS*M-1:0] y
);

  genvar i;
  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end

    for (i = 0; i < SYMBOLS; i = i + 1) begin : g_symbol
      {{ core }}_{{ p.network.name() }} #(.POLY(POLY)) network (.inputs(x[i*M +: M]), .outputs(y[i*M +: M]));
    end
  endgenerate

endmodule
