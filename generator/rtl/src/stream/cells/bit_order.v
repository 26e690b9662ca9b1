// Reverses the bits of each byte, so that the most significant bit becomes the first lane. Any bits above
// the last whole byte are reversed likewise. Wiring only.

module {{ core }}_bit_order #(
  parameter BITS = 8
) (
  input  wire [BITS-1:0] x,
  output wire [BITS-1:0] y
);

  function [BITS-1:0] reversed(input [BITS-1:0] bits);
    integer place;
    for (place = 0; place < BITS; place = place + 1)
      reversed[place] = bits[(place / 8 < BITS / 8 ? place | 7 : BITS - 1) - place % 8];
  endfunction

  assign y = reversed(x);

endmodule
