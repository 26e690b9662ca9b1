{%- import "graph/parts.v" as parts -%}
// The addresses of a first-in, first-out queue in a RAM. Its user sees to it that it never overflows.
//
// Each write is announced a clock ahead, and the write address moves then. So that address is
// always the newest word's, and the queue runs empty when that word is read.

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
