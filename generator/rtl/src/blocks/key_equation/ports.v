{#- A solver's header, from its last parameters on. -#}
{{ "" }}  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter PARITY = {{ parity }},
  parameter T = {{ t }},  // the locator's degree
  parameter COUNT_BITS = {{ count_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
{%- if ports.has("start_next") %}
  input  wire start_next,               // a clock before `start`
{%- endif %}
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // with `start`
  input  wire bad_frame,                // with `start`: the frame fails whatever its syndromes
{%- if ports.has("erasures") %}
  input  wire [PARITY*(M+1)-1:0] erasures,  // with `start`: locators, each below a bit that says it is one
  input  wire [COUNT_BITS-1:0] max_roots,   // with `start`: those of a word at the limit
{%- endif %}
  output wire done,
  output wire [(T+1)*M-1:0] locator,    // with `done`; the constant term is in the low bits
{%- if ports.has("evaluator") %}
  output wire [T*M-1:0] evaluator,      // with `done`
{%- endif %}
  output wire [COUNT_BITS-1:0] error_count,  // after `done`, until the next
  output wire uncorrectable                  // likewise
);

  generate
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end
  endgenerate
