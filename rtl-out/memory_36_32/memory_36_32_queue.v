// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Pointer logic of a FIFO in a RAM. It has no full flag: the parent module must prevent overflow.
//
// `write_next` announces each write one clock ahead, and advances the write address. So that address
// always points to the newest word, and the FIFO becomes empty when that word is read.

module memory_36_32_queue #(
  parameter ADDRESS_BITS = 8,
  parameter WORDS = 1 << ADDRESS_BITS
) (
  input  wire clk,
  input  wire rst,
  input  wire write_next,
  input  wire write,
  input  wire read,
  output reg  available,
  output wire [ADDRESS_BITS-1:0] write_address,
  output wire [ADDRESS_BITS-1:0] read_address
);

  memory_36_32_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS), .FIRST(WORDS - 1)) newest (
    .clk(clk), .rst(rst), .step(write_next), .address(write_address)
  );
  memory_36_32_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) oldest (.clk(clk), .rst(rst), .step(read), .address(read_address));

  always @(posedge clk) begin
    if (rst) begin
      available <= 1'b0;
    end else begin
      available <= write || (available && !(read && read_address == write_address));
    end
  end

endmodule

`default_nettype wire
