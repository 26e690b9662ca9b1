{%- import "graph/parts.v" as parts -%}
{{ p.about }}
//
// A codeword is one beat, so one network computes all syndromes. `done` follows the beat by
// NETWORK_LATENCY clocks. The syndromes and `bad_frame_out` are valid in that clock.

module {{ core }}_syndromes #(
  parameter POLY = {{ poly }},
  parameter M = {{ m }},
  parameter SYMBOL_BITS = {{ symbol_bits }},  // M, or 1 in a binary code
  parameter LANES = {{ lanes }},
  parameter PARITY = {{ parity }},  // syndromes
  parameter BEATS = {{ beats }},
  parameter NETWORK_LATENCY = {{ network_latency }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [LANES*SYMBOL_BITS-1:0] beat,
  input  wire valid,
  input  wire last,
  input  wire bad_frame_in,
  output wire [PARITY*M-1:0] syndrome,
{%- include "blocks/syndromes/done.v" %}

  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end
  endgenerate

  {{ core }}_syndrome_net #(
    .POLY(POLY), .INPUTS(LANES), .OUTPUTS(PARITY), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network (.clk(clk), .inputs(beat), .outputs(syndrome));

endmodule
