{#- What both dividers of variable frames have, from the module's name to the ports of its parity. -#}
// Systematic encoder datapath for variable length or variable parity, one beat per clock.
//
// It computes the codeword as g(x) * q(x), where q(x) is the quotient of the shifted message by the generator
// polynomial g(x). The quotient ends where the message does, in any lane, so the check symbols follow without
// a shifter. Symbol 0 of the remainder is its highest coefficient, so it lines up with lane 0.
// Latency: 1 clock. It stalls in the clock after `ready_next` is low.

module {{ core }}_divider #(
  parameter M = {{ element_bits }},  // bits per symbol
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter PARITY = {{ parity }},  // the maximum check symbols per codeword
  parameter DEPTH = {{ depth }},  // codewords per frame
  parameter [0:0] DUAL_BASIS = {{ dual_basis }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire [LANES-1:0] message,
  input  wire [LANES-1:0] keep,
