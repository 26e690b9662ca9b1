// Tells which of SYMBOLS symbols are zero. Combinational.

module {{ core }}_zeros #(
  parameter BITS = {{ m }},
  parameter SYMBOLS = 1
) (
  input  wire [SYMBOLS*BITS-1:0] x,
  output wire [SYMBOLS-1:0]      y
);

  genvar i;
  generate
    for (i = 0; i < SYMBOLS; i = i + 1) begin : g_symbol
      assign y[i] = ~|x[i*BITS +: BITS];
    end
  endgenerate

endmodule
