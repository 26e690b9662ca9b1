{#- A solver's header, from its last parameters on. -#}
{{ "" }}  parameter [0:0] CHECKS_WEIGHT = {{ checks_weight }},  // every codeword has even weight
  parameter [0:0] HAS_OVERALL_PARITY = {{ has_overall_parity }}  // the last bit is an overall parity bit
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start_next,  // a clock before `start`
  input  wire start,
  input  wire [T*M-1:0] syndrome,  // with `start`: S1, S3 and so on
  input  wire bad_frame,           // likewise: the frame fails whatever its syndromes
  input  wire is_odd,              // likewise: it has an odd number of errors
  input  wire [$clog2(T + 1)-1:0] max_roots,  // likewise: the frame's t
{%- if ports.has("done_next") %}
  output wire done_next,  // a clock before `done`
{%- else %}
  output wire done,
{%- endif %}
  output wire [(T+1)*M-1:0] locator,  // the constant term is in the low bits
{%- if ports.has("last_is_wrong") %}
  output wire last_is_wrong,  // the overall parity bit is wrong; `error_count` includes it
{%- endif %}
  output wire [$clog2(T + 1)-1:0] error_count,
  output wire uncorrectable
);
