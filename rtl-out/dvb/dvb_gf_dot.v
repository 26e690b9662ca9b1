// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// The second half of a multiplier in GF(2^M), with a register inside: the sum of PRODUCTS products,
// a clock after their operands. With `load`, the sum is `value` instead.
//
// Each bit is one row of ANDs and one XOR tree. The register cuts that tree into parts of GROUP
// ANDs: three fill a six-input LUT, and eight two levels of four-input LUTs.

`default_nettype none

module dvb_gf_dot #(
  parameter M = 8,
  parameter PRODUCTS = 1,
  parameter GROUP = M
) (
  input  wire                    clk,
  input  wire [PRODUCTS*M*M-1:0] matrices,  // from dvb_gf_matrix
  input  wire [PRODUCTS*M-1:0]   b,
  input  wire                    load,
  input  wire [M-1:0]            value,
  output wire [M-1:0]            sum
);

  localparam ANDS = PRODUCTS * M;
  localparam PARTS = (ANDS + GROUP - 1) / GROUP;
  localparam LAST = PARTS - 1;

  genvar i, j;
  generate
    for (i = 0; i < M; i = i + 1) begin : g_bit
      wire [ANDS-1:0]  row;
      wire [ANDS-1:0]  ands = row & b;
      wire [PARTS-1:0] parts_d;
      reg  [PARTS-1:0] parts_q;

      for (j = 0; j < PRODUCTS; j = j + 1) begin : g_product
        assign row[j*M +: M] = matrices[(j*M + i)*M +: M];
      end
      for (j = 0; j < LAST; j = j + 1) begin : g_part
        assign parts_d[j] = load ? 1'b0 : ^ands[j*GROUP +: GROUP];
      end
      assign parts_d[LAST] = load ? value[i] : ^ands[ANDS-1:LAST*GROUP];

      always @(posedge clk) begin
        parts_q <= parts_d;
      end

      assign sum[i] = ^parts_q;
    end
  endgenerate

endmodule

`default_nettype wire
