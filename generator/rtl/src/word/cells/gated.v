// Masks SYMBOLS symbols: y[i] = flags[i] ? x[i] : 0. Combinational.

module {{ core }}_gated #(
  parameter BITS = {{ m }},
  parameter SYMBOLS = 1
) (
  input  wire [SYMBOLS-1:0]      flags,
  input  wire [SYMBOLS*BITS-1:0] x,
  output wire [SYMBOLS*BITS-1:0] y
);

  genvar i;
  generate
    for (i = 0; i < SYMBOLS; i = i + 1) begin : g_symbol
      assign y[i*BITS +: BITS] = x[i*BITS +: BITS] & {BITS{flags[i]}};
    end
  endgenerate

endmodule
