// The core's RAM as the worst macro that its data sheet allows: a read of the word that is being
// written gives its complement.

`define c_RAM_HAS_WORDS
module c_ram #(
  parameter WIDTH = 8,
  parameter ADDRESS_BITS = 8,
  parameter WORDS = 1 << ADDRESS_BITS
) (
  input  wire clk, write, read,
  input  wire [ADDRESS_BITS-1:0] write_address, read_address,
  input  wire [WIDTH-1:0] write_data,
  output reg  [WIDTH-1:0] read_data
);

  reg  [WIDTH-1:0] words [0:WORDS-1];
  wire collides = write && write_address == read_address;

  always @(posedge clk) begin
    if (write) words[write_address] <= write_data;
    if (read) read_data <= words[read_address] ^ {WIDTH{collides}};
  end

  initial $display("%m | %0d | %0d |", WORDS, WIDTH);

endmodule
