{%- import "graph/parts.v" as parts -%}
// FIFO that carries one word per beat around the decoder.
//
// It is as deep as the decoder's capacity, so it needs no full or empty flags. Its output register is a
// stage of a pipeline whose clock enable is `enable`.

module {{ core }}_beat_queue #(
  parameter WIDTH = {{ width }},
  parameter WORDS = {{ words }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire push,
  input  wire [WIDTH-1:0] word,
  input  wire enable,
  input  wire pop,  // a beat enters that stage
  output wire [WIDTH-1:0] popped
);

  localparam ADDRESS_BITS = $clog2(WORDS);

  wire [ADDRESS_BITS-1:0] push_address, pop_address;

  {{ core }}_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) newest ({{ parts::clocked(reset) }}, .step(push), .address(push_address));
  {{ core }}_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) oldest ({{ parts::clocked(reset) }}, .step(enable && pop), .address(pop_address));
  {{ core }}_store #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) store (
    .clk(clk), .write(push), .write_address(push_address), .write_data(word),
    .read(enable), .read_address(pop_address), .read_data(popped)
  );

endmodule
