// The error values, by Horiguchi and Koetter's form of Forney's formula: at a root the error is
// 1 / (odd_part * value), and elsewhere it is zero.
//
// The roots come a clock with `enable` behind their sums. The errors follow the sums by
// 2 + INVERSE_LATENCY + OUTPUT_REGISTERS such clocks, of which the last is taken only with `give`.

module {{ core }}_forney #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter INVERSE_LATENCY = {{ inverse_latency }},
  parameter [0:0] DUAL_BASIS = {{ dual_basis }},
  parameter OUTPUT_REGISTERS = {{ output_registers }}
) (
  input  wire clk,
  input  wire enable,
  input  wire give,
  input  wire [LANES*M-1:0] odd_parts,
  input  wire [LANES*M-1:0] values,
  input  wire [LANES-1:0] roots,
  output wire [LANES*M-1:0] errors
);

  genvar i;
  generate
    if (OUTPUT_REGISTERS > 1 || (OUTPUT_REGISTERS < 1 && INVERSE_LATENCY > 1)) begin : g_check OUTPUT_REGISTERS_must_be_1_or_with_a_ROM_0 error (); end

    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] product, inverse, error;
      reg  [M-1:0] inverse_q;

      {{ core }}_gf_gated_product #(.M(M), .POLY(POLY)) multiply (
        .clk(clk), .enable(enable), .a(odd_parts[i*M +: M]), .b(values[i*M +: M]), .wanted(roots[i]), .product(product)
      );
      {{ core }}_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
        .clk(clk), .enable(OUTPUT_REGISTERS > 0 ? enable : give), .x(product), .inverse(inverse)
      );

      always @(posedge clk) begin
        if (give) inverse_q <= inverse;
      end

      assign error = OUTPUT_REGISTERS > 0 ? inverse_q : inverse;

      if (DUAL_BASIS) begin : g_dual
        {{ core }}_dual_net #(.POLY(POLY)) convert (.inputs(error), .outputs(errors[i*M +: M]));
      end else begin : g_conventional
        assign errors[i*M +: M] = error;
      end
    end
  endgenerate

endmodule
