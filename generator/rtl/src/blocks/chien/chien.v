{%- import "graph/parts.v" as parts -%}
// Chien search: evaluates the error locator and the error evaluator at each position of the frame, one
// beat per clock.
//
// Each term of the two polynomials has a register, and a network sums the terms for each lane. STEPS
// includes the power of x that Forney's formula needs, and a common factor that makes the constants sparse.
// The first beat's sums follow `load` by NETWORK_LATENCY + 1 clocks, and its roots by one more.

module {{ core }}_chien #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter ROOT_LANES = {{ root_lanes }},  // lanes of the last beat that have a locator
  parameter BEATS = {{ beats }},
  parameter T = {{ t }},
  parameter NETWORK_LATENCY = {{ network_latency }},
  // What each term is multiplied by between beats: the locator's, then the evaluator's.
  parameter [(2*T+1)*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
  input  wire [T*M-1:0] evaluator,
  input  wire last,                 // with the sums of the last beat
  input  wire [LANES-1:0] allowed,  // likewise: the lanes in which a root counts
  output wire [LANES*M-1:0] numerators,
{%- if ports.has("denominators") %}
  output wire [LANES*M-1:0] denominators,  // the locator's odd part: x times its derivative
  output wire [LANES-1:0] roots_next,
{%- endif %}
  output wire [LANES-1:0] roots
);

  localparam CELLS = 2*T + 1;

  wire [CELLS*M-1:0] terms;

  {{ core }}_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(CELLS), .STEP(STEPS)) stepper (
    .clk(clk), .enable(1'b1), .load(load), .coefficient({evaluator, locator}), .term(terms)
  );
{%- if p.network.varies() %}

  reg [$clog2(BEATS)-1:0] index_q;

  always @(posedge clk) begin
    index_q <= load ? 0 : index_q + 1'b1;
  end
{%- endif %}

  // The locator is zero where its even part equals its odd part.
  wire [LANES*M-1:0] even_parts;
{% if ports.has("denominators") %}
  localparam SUMS = 3;

  wire [SUMS*LANES*M-1:0] sums;

  assign {numerators, denominators, even_parts} = sums;
{%- else %}
  // The solver has already done Forney's division, so the locator is not split into even and odd parts.
  localparam SUMS = 2;

  wire [SUMS*LANES*M-1:0] sums;
  wire [LANES*M-1:0] denominators = 0;
  wire [LANES-1:0] roots_next;

  assign {numerators, even_parts} = sums;
{%- endif %}

  {{ core }}_chien_net #(
    .POLY(POLY), .INPUTS(CELLS), .OUTPUTS(SUMS * LANES), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network ({{ parts::timed(p.network, "index_q") }}.inputs(terms), .outputs(sums));

  // Stored inverted, as it clears the flip-flops of the error values.
  reg [LANES-1:0] no_roots_q;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign roots_next[i] = even_parts[i*M +: M] == denominators[i*M +: M] && allowed[i] && (i < ROOT_LANES || !last);
    end
  endgenerate

  always @(posedge clk) begin
    no_roots_q <= ~roots_next;
  end

  assign roots = ~no_roots_q;

endmodule
