{#- What both dividers of variable frames have, from the module's name to the ports of its parity. -#}
// Encodes frames that vary, a beat at a time. A codeword is the generator polynomial times the
// message's quotient. That quotient ends with the message, in any lane, and the parity follows by
// itself. Symbol 0 of the remainder is its highest coefficient, so it lines up with lane 0.
// Latency: 1. Everything holds in a clock that follows one with `ready_next` low.

module {{ core }}_divider #(
  parameter M = {{ element_bits }},  // bits a symbol
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter PARITY = {{ parity }},  // the most of a codeword
  parameter DEPTH = {{ depth }},  // codewords a frame
  parameter [0:0] DUAL_BASIS = {{ dual_basis }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire [LANES-1:0] message,
  input  wire [LANES-1:0] keep,
