{#- An array's header, and what it takes. -#}
{{ "" }}  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter T = 2,
  parameter FIRST = 0,  // iterations that earlier arrays have done
  parameter ITERATIONS = 1,
  parameter FOLD = 1,
  parameter STEPS = {{ steps }},
  parameter [0:0] VARIES = 1'b0,  // a word may use only the first iterations
  parameter OUT_BITS = (T + 1)*M + 2*$clog2(T + 1) + 3  // width of the result, or of the whole state
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start_next,  // a clock before `start`
  input  wire start,
  input  wire [T+(2*(T+T/2+1)+1)*M+2*$clog2(T+1)+2:0] taken,  // the state, with `start`
  output reg  done_next,
  output wire [OUT_BITS-1:0] given  // from the clock after `done_next` until the next `start`
);

{% include "families/bch/solver/sizes.v" %}

  wire [T-1:0]        in_use;
  wire [M-1:0]        gamma;
  wire [CELLS*M-1:0]  theta, delta;
  wire [COUNT_BITS:0] excess;
  wire [TAG_BITS-1:0] tag;

  assign {in_use, gamma, theta, delta, excess, tag} = taken;
