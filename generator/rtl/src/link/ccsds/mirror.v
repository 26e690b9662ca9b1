// Reverses the bit order of a beat. Wiring only.

module {{ core }}_mirror #(
  parameter BITS = {{ bits }}
) (
  input  wire [BITS-1:0] x,
  output wire [BITS-1:0] y
);

  genvar i;
  generate
    for (i = 0; i < BITS; i = i + 1) begin : g_bit
      assign y[i] = x[BITS-1-i];
    end
  endgenerate

endmodule
