// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// A simple dual-port RAM with a registered read: the only memory of the decoder's buffer.
//
// The design does not depend on its contents at power-up, or on the result of reading a word while it is
// written. `read_data` must hold while `read` is low.

// Without this macro, the buffers do not pass the parameter WORDS: see dvb_store.
`define dvb_RAM_HAS_WORDS

module dvb_ram #(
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
  output reg  [WIDTH-1:0]        read_data
);

  (* no_rw_check, ramstyle = "no_rw_check" *)  // for Yosys, and for Quartus
  reg [WIDTH-1:0] words [0:WORDS-1];

  always @(posedge clk) begin
    if (write) words[write_address] <= write_data;
    if (read) read_data <= words[read_address];
  end

endmodule

`default_nettype wire
