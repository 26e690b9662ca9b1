module {{ c.name }}_solver #(
  parameter M = {{ c.m }},
  parameter PARITY = {{ c.r }},
  parameter T = {{ c.t }},
  parameter SEQUENCES = {{ s.sequences }},
{%- if !twisted %}
  parameter WORDS = {{ s.words }},  // that get an evaluator
{%- endif %}
  parameter COUNT_BITS = {{ c.plan.decoder.count_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire start,
  input  wire [PARITY*SEQUENCES*M-1:0] syndrome,  // with `start`: term 0 of each sequence, then term 1, ...
  input  wire bad,                                // with `start`: the frame fails whatever its syndromes
{%- if s.erasure_steps > 0 %}
  input  wire [PARITY*(M+1)-1:0] erasures,        // with `start`: locators, each below a bit that says it is one
{%- endif %}
  output wire done,
  output wire [(T+1)*M-1:0] locator,        // with `done`; the constant term is in the low bits
{%- if !twisted %}
  output reg  [T*WORDS*M-1:0] evaluator,    // with `done`, in the order of the syndromes
{%- endif %}
  output reg  [COUNT_BITS-1:0] error_count, // after `done`, until the next
  output reg  unsolvable                    // likewise
);
