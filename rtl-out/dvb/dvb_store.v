// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Wrapper around dvb_ram for a memory that uses only its first WORDS words.
//
// Your own replacement for that RAM may have no WORDS parameter. So WORDS is passed only if the RAM's file
// defines the macro tested below, and is compiled before this file.

module dvb_store #(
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

  dvb_ram #(
`ifdef dvb_RAM_HAS_WORDS
    .WORDS(WORDS),
`endif
    .WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS)
  ) ram (
    .clk(clk), .write(write), .write_address(write_address), .write_data(write_data),
    .read(read), .read_address(read_address), .read_data(read_data)
  );

endmodule

`default_nettype wire
