{%- import "parts.v" as parts -%}
{%- let gauss = s.eliminates() -%}
{%- let squares = gauss && c.code().has_rank_metric() -%}
{%- let twists = !gauss && c.code().has_rank_metric() -%}
// Holds the syndromes for the solver, in a ring. Each `turn` brings the next sequence to its head,
// and each round of all sequences their next term. `terms` has that term in its low bits, above it
// the T before it, and zeros for those before the sequence's start.
{%- if twists %}
// Each round takes the square root of every syndrome, as a Gabidulin code's key equation has it.
{%- endif %}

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
{%- if squares %}
  output wire round_ends,    // the last sequence is
{%- endif %}
{%- if gauss %}
  output wire [T:0] begun,   // bit j: the round is j or later
{%- endif %}
  output wire [(T+1)*M-1:0] terms
);

  localparam LENGTH = PARITY * SEQUENCES;

  reg  [LENGTH*M-1:0] ring_q;
  reg  [T:0] begun_q;
{%- if !squares %}
  wire round_ends;
{%- endif %}
{%- if twists %}
  wire [LENGTH*M-1:0] turned;
{%- endif %}

  {{ c.name }}_counter #(.PERIOD(SEQUENCES)) position ({{ parts::clocked(c) }}, .step(turn), .last(round_ends));

  always @(posedge clk) begin
    if (load || turn) ring_q <= load ? syndrome : {% if twists %}turned{% else %}{ring_q[M-1:0], ring_q[LENGTH*M-1:M]}{% endif %};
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
{%- if twists %}
    for (j = 0; j < LENGTH; j = j + 1) begin : g_place
      wire [M-1:0] above = ring_q[(j + 1) % LENGTH * M +: M];

      if ((j + 1) % SEQUENCES == 0) begin : g_twist
        {{ c.name }}_square_root_net twist (.inputs(above), .outputs(turned[j*M +: M]));
      end else begin : g_pass
        assign turned[j*M +: M] = above;
      end
    end
{%- endif %}
  endgenerate
{%- if gauss %}

  assign begun = begun_q;
{%- endif %}

endmodule
