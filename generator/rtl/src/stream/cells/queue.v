{%- import "graph/parts.v" as parts -%}
// Pointer logic of a FIFO in a RAM. It has no full flag: the parent module must prevent overflow.
//
// `write_next` announces each write one clock ahead, and advances the write address. So that address
// always points to the newest word, and the FIFO becomes empty when that word is read.

module {{ core }}_queue #(
  parameter ADDRESS_BITS = 8,
  parameter WORDS = 1 << ADDRESS_BITS
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire write_next,
  input  wire write,
  input  wire read,
  output reg  available,
  output wire [ADDRESS_BITS-1:0] write_address,
  output wire [ADDRESS_BITS-1:0] read_address
);

  {{ core }}_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS), .FIRST(WORDS - 1)) newest (
    {{ parts::clocked(reset) }}, .step(write_next), .address(write_address)
  );
  {{ core }}_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) oldest ({{ parts::clocked(reset) }}, .step(read), .address(read_address));

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      available <= 1'b0;
    end else begin
      available <= write || (available && !(read && read_address == write_address));
    end
  end

endmodule
