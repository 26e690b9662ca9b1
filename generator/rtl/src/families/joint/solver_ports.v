{#- A joint solver's header, from its last parameters on. -#}
{{ "" }}  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter PARITY = {{ parity }},
  parameter T = {{ t }},  // the locator's degree
  parameter SEQUENCES = {{ sequences }},
  parameter WORDS = {{ words }},  // the first WORDS sequences get an error evaluator
  // For rank-metric errors: the locator is a linearized polynomial, and there are no evaluators.
  parameter [0:0] TWISTED = {{ twisted }},
  parameter COUNT_BITS = {{ count_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  input  wire [PARITY*SEQUENCES*M-1:0] syndrome,  // with `start`: term 0 of each sequence, then term 1, ...
  input  wire bad_frame,                          // with `start`: the frame fails whatever its syndromes
{%- if ports.has("erasures") %}
  input  wire [PARITY*(M+1)-1:0] erasures,        // with `start`: each is {valid, locator}
{%- endif %}
  output wire done,
  output wire [(T+1)*M-1:0] locator,         // with `done`; the constant term is in the low bits
{%- if ports.has("evaluator") %}
  output reg  [T*WORDS*M-1:0] evaluator,     // with `done`, in the order of the syndromes
{%- endif %}
  output reg  [COUNT_BITS-1:0] error_count,  // valid after `done`, until the next `done`
  output reg  uncorrectable                  // likewise
);

  generate
    if (COUNT_BITS != $clog2(T + 1)) begin : g_check_count COUNT_BITS_must_be_those_of_T error (); end
    if (T < 1 || T > PARITY) begin : g_check_t T_must_be_1_to_PARITY error (); end
    if (TWISTED != (WORDS == 0)) begin : g_check_twist WORDS_must_be_0_just_if_TWISTED error (); end
    if (WORDS > 1 && WORDS != SEQUENCES) begin : g_check_words WORDS_must_be_1_or_SEQUENCES error (); end
  endgenerate
