{#- What the two framers of variable frames have alike, from their last parameters on. -#}
{{ "" }}  parameter SYMBOL_BITS = {{ symbol_bits }},
  parameter LANES = {{ lanes }},
  parameter N = {{ n }},  // symbols of the longest codeword
  parameter PARITY = {{ parity }},  // the most check symbols that it may have
  parameter PUNCTURE = {{ puncture }},  // the last PUNCTURE of those are not sent
  parameter DEPTH = {{ depth }},  // codewords per frame
  parameter [0:0] ANY_LENGTH = {{ any_length }},  // `s_axis_tlast` sets a frame's length
  parameter PARITY_BITS = {{ parity_bits }},
  parameter LENGTH_BITS = {{ length_bits }}  // width of a count of symbols
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [PARITY_BITS-1:0] cfg_parity,
  input  wire [LANES*SYMBOL_BITS-1:0] s_axis_tdata,
  input  wire [LANES-1:0] s_axis_tkeep,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire s_axis_tlast,
  input  wire ready_next,
  output reg  [LANES*SYMBOL_BITS-1:0] beat,
