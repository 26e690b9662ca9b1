{%- import "parts.v" as parts -%}
{%- let gauss = s.eliminates() -%}
// Holds the syndromes for the solver, in a ring. Each `turn` brings the next sequence to its head,
// and each round of all sequences their next term. `terms` has that term in its low bits, above it
// the T before it, and zeros for those before the sequence's start.

{{ parts::strict() }}

module {{ c.name }}_sequences #(
  parameter M = {{ c.m }},
  parameter SEQUENCES = {{ s.sequences }},
  parameter PARITY = {{ c.r }},
  parameter T = {{ c.t }}
) (
  {{ parts::clocking(c) }}
  input  wire load,    // all terms are zero until `rewind`
  input  wire [PARITY*SEQUENCES*M-1:0] syndrome,
  input  wire rewind,  // the ring is at its start, or is being loaded
  input  wire turn,
{%- if gauss || s.drops_powers() %}
  output reg  round_starts,  // sequence 0 is at the head
{%- endif %}
{%- if gauss %}
  output wire [T:0] begun,   // bit j: the round is j or later
{%- endif %}
  output wire [(T+1)*M-1:0] terms
);

  localparam LENGTH = PARITY * SEQUENCES;

  reg  [LENGTH*M-1:0] ring_q;
  reg  [T:0] begun_q;
  wire round_ends;

  {{ c.name }}_counter #(.PERIOD(SEQUENCES)) position ({{ parts::clocked(c) }}, .step(turn), .last(round_ends));

  always @(posedge clk) begin
    if (load || turn) ring_q <= load ? syndrome : {ring_q[M-1:0], ring_q[LENGTH*M-1:M]};
    if (load || rewind) begun_q <= { {T{1'b0}}, rewind };
    else if (turn && round_ends) begun_q <= {begun_q[T-1:0], 1'b1};
{%- if gauss || s.drops_powers() %}
    if (load || turn) round_starts <= load || round_ends;
{%- endif %}
  end

  genvar j;
  generate
    for (j = 0; j <= T; j = j + 1) begin : g_term
      assign terms[j*M +: M] = begun_q[j] ? ring_q[(PARITY - j) % PARITY * SEQUENCES * M +: M] : {M{1'b0}};
    end
  endgenerate
{%- if gauss %}

  assign begun = begun_q;
{%- endif %}

endmodule
