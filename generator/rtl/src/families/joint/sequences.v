{%- import "graph/parts.v" as parts -%}
// Circular shift register that holds the solver's syndrome sequences, one per word. Each `turn` brings the
// next sequence to the head, and each round of SEQUENCES turns advances to the next term. `terms` has the
// current term in its low bits, then the T previous terms, with zeros before the sequence's start.
// With TWISTED, each round also takes the square root of every syndrome.

module {{ core }}_sequences #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter SEQUENCES = 2,
  parameter PARITY = 4,
  parameter T = 2,
  parameter [0:0] TWISTED = 1'b0
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire load,    // all terms are zero until `rewind`
  input  wire [PARITY*SEQUENCES*M-1:0] syndrome,
  input  wire rewind,  // the ring is at its start, or is being loaded
  input  wire turn,
{%- if p.marks_rounds %}
  output reg  round_starts,  // sequence 0 is at the head
{%- endif %}
{%- if p.counts_rounds %}
  output wire round_ends,    // the last sequence is at the head
  output reg  [T:0] begun,   // bit j: the round is j or later
{%- endif %}
  output wire [(T+1)*M-1:0] terms
);

  localparam LENGTH = PARITY * SEQUENCES;

  reg  [LENGTH*M-1:0] ring_q;
  wire [LENGTH*M-1:0] turned;
{%- if !p.counts_rounds %}
  reg  [T:0] begun;
  wire round_ends;
{%- endif %}

  {{ core }}_counter #(.PERIOD(SEQUENCES)) position ({{ parts::clocked(reset) }}, .step(turn), .last(round_ends));

  always @(posedge clk) begin
    if (load || turn) ring_q <= load ? syndrome : turned;
    if (load || rewind) begun <= { {T{1'b0}}, rewind };
    else if (turn && round_ends) begun <= {begun[T-1:0], 1'b1};
{%- if p.marks_rounds %}
    if (load || turn) round_starts <= load || round_ends;
{%- endif %}
  end

  genvar j;
  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end

    for (j = 0; j <= T; j = j + 1) begin : g_term
      assign terms[j*M +: M] = begun[j] ? ring_q[(PARITY - j) % PARITY * SEQUENCES * M +: M] : {M{1'b0}};
    end
    for (j = 0; j < LENGTH; j = j + 1) begin : g_place
      wire [M-1:0] above = ring_q[(j + 1) % LENGTH * M +: M];

      if (TWISTED && (j + 1) % SEQUENCES == 0) begin : g_twist
        {{ core }}_square_root_net #(.POLY(POLY)) twist (.inputs(above), .outputs(turned[j*M +: M]));
      end else begin : g_pass
        assign turned[j*M +: M] = above;
      end
    end
  endgenerate

endmodule
