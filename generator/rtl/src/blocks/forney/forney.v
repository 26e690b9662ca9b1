// Forney's formula: at a root the error is numerator / denominator, and elsewhere it is zero.
// The roots come a clock after their numerators. The errors follow the numerators by
// INVERSE_LATENCY + OUTPUT_REGISTERS clocks, and by 2 more if the multipliers are pipelined.

module {{ core }}_forney #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter GROUPS = {{ groups }},  // codewords that share a lane's root and its denominator
  parameter INVERSE_LATENCY = {{ inverse_latency }},
  parameter [0:0] ROOTS_ONLY = {{ roots_only }},  // enable the inverters only at roots
  parameter PRODUCT_GROUP = {{ product_group }},  // if the multipliers are pipelined: see {{ core }}_gf_dot
  parameter [0:0] DUAL_BASIS = {{ dual_basis }},
  parameter OUTPUT_REGISTERS = {{ output_registers }}
) (
  input  wire clk,
  input  wire [LANES*GROUPS*M-1:0] numerators,
  input  wire [LANES*M-1:0] denominators,
  input  wire [LANES-1:0] roots_next,  // with ROOTS_ONLY: a clock before `roots`
  input  wire [LANES-1:0] roots,
  output wire [LANES*GROUPS*M-1:0] errors
);

  localparam WIDTH = LANES * GROUPS * M;
  // Where there is no root, the earlier operand is cleared, so the multiplier does not toggle.
  localparam [0:0] CLEARS_DIVIDEND = INVERSE_LATENCY > 1 || PRODUCT_GROUP == 0;

  reg  [WIDTH-1:0] numerators_q;
  wire [WIDTH-1:0] values;

  always @(posedge clk) begin
    numerators_q <= numerators;
  end

  genvar i, g;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] reciprocal;
      wire [M-1:0] factor = CLEARS_DIVIDEND || roots[i] ? reciprocal : {M{1'b0}};

      {{ core }}_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
        .clk(clk), .enable(!ROOTS_ONLY || roots_next[i]), .x(denominators[i*M +: M]), .inverse(reciprocal)
      );

      for (g = 0; g < GROUPS; g = g + 1) begin : g_group
        localparam LOW = (i*GROUPS + g) * M;

        wire [M-1:0] dividend, quotient;

        {{ core }}_delay #(.WIDTH(M), .CLOCKS(INVERSE_LATENCY - 1)) delay_dividend (
          .clk(clk), .early(!CLEARS_DIVIDEND || roots[i] ? numerators_q[LOW +: M] : {M{1'b0}}), .late(dividend)
        );

        if (PRODUCT_GROUP > 0) begin : g_pipelined
          {{ core }}_gf_product #(.M(M), .POLY(POLY), .GROUP(PRODUCT_GROUP)) multiply (
            .clk(clk), .a(dividend), .b(factor), .product(quotient)
          );
        end else begin : g_combinational
          wire [M*M-1:0] matrix;

          {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand (.a(dividend), .matrix(matrix));
          {{ core }}_gf_mul #(.M(M)) multiply (.matrix(matrix), .b(factor), .product(quotient));
        end

        if (DUAL_BASIS) begin : g_dual
          {{ core }}_dual_net #(.POLY(POLY)) convert (.inputs(quotient), .outputs(values[LOW +: M]));
        end else begin : g_conventional
          assign values[LOW +: M] = quotient;
        end
      end
    end
  endgenerate

  {{ core }}_delay #(.WIDTH(WIDTH), .CLOCKS(OUTPUT_REGISTERS)) delay_errors (.clk(clk), .early(values), .late(errors));

endmodule
