module {{ c.name }}_ribm_array #(
  parameter M = {{ c.m }},
{%- if arrays.errata %}
  parameter LIST = {{ c.r }} * (M + 1),
{%- endif %}
  parameter CELLS = {{ arrays.cells() }},
  parameter ITERATIONS = {{ arrays.iterations }},
  parameter EXCESS_BITS = {{ arrays.excess_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire start_next,  // a clock before `start`
  input  wire start,
  input  wire [(CELLS+1)*M-1:0] delta_in,
  input  wire [CELLS*M-1:0] theta_in,
  input  wire [M-1:0] gamma_in,
  // The iterations so far, less twice the length of the shift register. While it is not negative,
  // a discrepancy, which is cell 0 of delta, makes that register grow.
  input  wire [EXCESS_BITS-1:0] excess_in,
  input  wire bad_in,
{%- if arrays.errata %}
  // While the list has an erasure, an iteration takes its locator for the discrepancy.
  input  wire [LIST-1:0] erasures_in,
  input  wire fresh_in,  // no iteration has had a true discrepancy yet, so theta is to be delta
  output wire [LIST-1:0] erasures_out,
  output wire fresh_out,
{%- endif %}
  output wire done_next,
  output wire done,
  output wire [(CELLS+1)*M-1:0] delta_out,
  output wire [CELLS*M-1:0] theta_out,
  output wire [M-1:0] gamma_out,
  output wire [EXCESS_BITS-1:0] excess_out,
  output reg  bad_out
);
