// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// Multiplies by a constant. Combinational: synthesis leaves only the XORs of the constant's matrix.

`default_nettype none

module dvb_x8_gf_scale #(
  parameter M = 8,
  parameter [M-1:0] POLY = 8'h1d,  // alpha^M
  parameter [M-1:0] FACTOR = 8'h02
) (
  input  wire [M-1:0] x,
  output wire [M-1:0] scaled
);

  function [M*M-1:0] matrix_of(input [M-1:0] operand);
    integer entry_row, entry_column;
    reg [M-1:0] multiple;
    begin
      multiple = operand;
      for (entry_column = 0; entry_column < M; entry_column = entry_column + 1) begin
        for (entry_row = 0; entry_row < M; entry_row = entry_row + 1)
          matrix_of[entry_row*M + entry_column] = multiple[entry_row];
        multiple = (multiple << 1) ^ (POLY & {M{multiple[M-1]}});
      end
    end
  endfunction

  localparam [M*M-1:0] MATRIX = matrix_of(FACTOR);

  dvb_x8_gf_mul #(.M(M)) multiply (.matrix(MATRIX), .b(x), .product(scaled));

endmodule

`default_nettype wire
