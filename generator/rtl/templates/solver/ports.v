module {{ c.name }}_solver #(
  parameter M = {{ c.m }},
  parameter PARITY = {{ c.r }},
{%- if c.t > 0 %}
  parameter T = {{ c.t }},
{%- endif %}
  parameter COUNT_BITS = {{ c.plan.decoder.count_bits }}
) (
  {{ parts::clocking(c) }}
{%- if c.plan.decoder.solver.wants_notice() %}
  input  wire start_next,               // a clock before `start`
{%- endif %}
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // with `start`
  input  wire bad,                      // with `start`: the frame fails whatever its syndromes
{%- if c.plan.decoder.erasures.is_some() %}
  input  wire [PARITY*(M+1)-1:0] erasures,  // with `start`: locators, each below a bit that says it is one
  input  wire [COUNT_BITS-1:0] most,        // with `start`: the roots that a word at the limit has
{%- endif %}
  output wire done,
{%- if c.t > 0 %}
  output wire [(T+1)*M-1:0] locator,    // with `done`; the constant term is in the low bits
{%- if c.plan.decoder.rank.is_none() %}
  output wire [T*M-1:0] evaluator,      // with `done`
{%- endif %}
{%- endif %}
  output wire [COUNT_BITS-1:0] error_count,  // after `done`, until the next
  output wire unsolvable                     // likewise: there are {% if c.plan.decoder.erasures.is_some() %}too many{% else %}more than t{% endif %} errors
);
