// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Forney's formula: at a root the error is numerator / denominator, and elsewhere it is zero.
// The roots come a clock after their numerators. The errors follow the numerators by
// INVERSE_LATENCY + OUTPUT_REGISTERS clocks, and by 2 more if the multipliers are pipelined.

module dvb_forney #(
  parameter M = 8,
  parameter POLY = 'h11d,
  parameter LANES = 1,
  parameter GROUPS = 1,  // codewords that share a lane's root and its denominator
  parameter INVERSE_LATENCY = 1,
  parameter [0:0] ROOTS_ONLY = 1'b1,  // the inverters rest between the roots
  parameter PRODUCT_GROUP = 3,  // if the multipliers are pipelined: see dvb_gf_dot
  parameter [0:0] DUAL_BASIS = 1'b0,
  parameter OUTPUT_REGISTERS = 0
) (
  input  wire clk,
  input  wire [LANES*GROUPS*M-1:0] numerators,
  input  wire [LANES*M-1:0] denominators,
  input  wire [LANES-1:0] roots_next,  // with ROOTS_ONLY: a clock before `roots`
  input  wire [LANES-1:0] roots,
  output wire [LANES*GROUPS*M-1:0] errors
);

  localparam WIDTH = LANES * GROUPS * M;
  // Away from a root, the operand that is early is cleared. The multiplier then has no work.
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

      dvb_gf_inverse #(.M(M), .POLY(POLY), .LATENCY(INVERSE_LATENCY)) invert (
        .clk(clk), .enable(!ROOTS_ONLY || roots_next[i]), .x(denominators[i*M +: M]), .inverse(reciprocal)
      );

      for (g = 0; g < GROUPS; g = g + 1) begin : g_group
        localparam LOW = (i*GROUPS + g) * M;

        wire [M-1:0] dividend, quotient;

        dvb_delay #(.WIDTH(M), .CLOCKS(INVERSE_LATENCY - 1)) delay_dividend (
          .clk(clk), .early(!CLEARS_DIVIDEND || roots[i] ? numerators_q[LOW +: M] : {M{1'b0}}), .late(dividend)
        );

        if (PRODUCT_GROUP > 0) begin : g_pipelined
          dvb_gf_product #(.M(M), .POLY(POLY), .GROUP(PRODUCT_GROUP)) multiply (
            .clk(clk), .a(dividend), .b(factor), .product(quotient)
          );
        end else begin : g_combinational
          wire [M*M-1:0] matrix;

          dvb_gf_matrix #(.M(M), .POLY(POLY)) expand (.a(dividend), .matrix(matrix));
          dvb_gf_mul #(.M(M)) multiply (.matrix(matrix), .b(factor), .product(quotient));
        end

        if (DUAL_BASIS) begin : g_dual
          dvb_dual_net #(.POLY(POLY)) convert (.inputs(quotient), .outputs(values[LOW +: M]));
        end else begin : g_conventional
          assign values[LOW +: M] = quotient;
        end
      end
    end
  endgenerate

  dvb_delay #(.WIDTH(WIDTH), .CLOCKS(OUTPUT_REGISTERS)) delay_errors (.clk(clk), .early(values), .late(errors));

endmodule

`default_nettype wire
