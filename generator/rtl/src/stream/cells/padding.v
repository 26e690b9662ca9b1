// Converts between the ports' byte-aligned lanes and packed symbols. A symbol is in the low bits of its
// lane. The padding bits are ignored on input, and zero on output. Wiring only.

module {{ core }}_padding #(
  parameter LANES = {{ lanes }},
  parameter SYMBOL_BITS = {{ symbol_bits }},
  parameter LANE_BITS = {{ lane_bits }}
) (
  input  wire [LANES*LANE_BITS-1:0]   padded_in,
  output wire [LANES*SYMBOL_BITS-1:0] symbols_in,
  input  wire [LANES*SYMBOL_BITS-1:0] symbols_out,
  output wire [LANES*LANE_BITS-1:0]   padded_out
);

  generate
    if (LANE_BITS <= SYMBOL_BITS) begin : g_check_lane LANE_BITS_must_exceed_SYMBOL_BITS error (); end
  endgenerate

  function [LANES*SYMBOL_BITS-1:0] without_padding(input [LANES*LANE_BITS-1:0] padded);
    integer lane;
    for (lane = 0; lane < LANES; lane = lane + 1)
      without_padding[lane*SYMBOL_BITS +: SYMBOL_BITS] = padded[lane*LANE_BITS +: SYMBOL_BITS];
  endfunction

  assign symbols_in = without_padding(padded_in);

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign padded_out[i*LANE_BITS +: LANE_BITS] =
        { {(LANE_BITS-SYMBOL_BITS){1'b0}}, symbols_out[i*SYMBOL_BITS +: SYMBOL_BITS] };
    end
  endgenerate

endmodule
