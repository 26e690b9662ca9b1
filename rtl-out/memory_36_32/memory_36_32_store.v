// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// A RAM that needs only its first WORDS words.
//
// A user's own memory_36_32_ram may have no parameter for that. So it is passed only to one whose file
// says that it has, and that is compiled before this one.

module memory_36_32_store #(
  parameter WIDTH = 8,
  parameter ADDRESS_BITS = 8,
  parameter WORDS = 1 << ADDRESS_BITS
) (
  input  wire                    clk,
  input  wire                    write,
  input  wire [ADDRESS_BITS-1:0] write_address,
  input  wire [WIDTH-1:0]        write_data,
  input  wire                    read,
  input  wire [ADDRESS_BITS-1:0] read_address,
  output wire [WIDTH-1:0]        read_data
);

  generate
    if (WORDS > 1 << ADDRESS_BITS) begin : g_check WORDS_must_fit_ADDRESS_BITS error (); end
  endgenerate

  memory_36_32_ram #(
`ifdef memory_36_32_RAM_HAS_WORDS
    .WORDS(WORDS),
`endif
    .WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS)
  ) ram (
    .clk(clk), .write(write), .write_address(write_address), .write_data(write_data),
    .read(read), .read_address(read_address), .read_data(read_data)
  );

endmodule

`default_nettype wire
