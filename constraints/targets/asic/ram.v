// Takes the place of a core's RAM, so that synthesis leaves its instances alone.
`define {core}_RAM_HAS_WORDS
(* blackbox *)
module {core}_ram #(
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
endmodule
