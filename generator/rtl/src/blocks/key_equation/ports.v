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
  input  wire [PARITY*M-1:0] syndrome,  // valid with `start`
  input  wire bad_frame,                // with `start`: the frame fails whatever its syndromes
{%- if ports.has("erasures") %}
  input  wire [PARITY*(M+1)-1:0] erasures,  // with `start`: each is {valid, locator}
  input  wire [COUNT_BITS-1:0] max_roots,   // with `start`: the root count at the correction limit
{%- endif %}
  output wire done,
  output wire [(T+1)*M-1:0] locator,    // with `done`; the constant term is in the low bits
{%- if ports.has("evaluator") %}
  output wire [T*M-1:0] evaluator,      // valid with `done`
{%- endif %}
  output wire [COUNT_BITS-1:0] error_count,  // valid after `done`, until the next `done`
  output wire uncorrectable                  // likewise
);

  generate
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end
  endgenerate
