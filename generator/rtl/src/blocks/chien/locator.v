// Chien search: evaluates the error locator at each position of the frame, one beat per clock.
//
// Each term has a register, and a network sums the terms for each lane. STEPS includes a common factor,
// which does not change the roots. The first beat's roots follow `load` by NETWORK_LATENCY + 2 clocks.

module {{ core }}_chien #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter ROOT_LANES = {{ root_lanes }},  // lanes of the last beat that have a locator
  parameter BEATS = {{ beats }},
  parameter T = {{ t }},
  parameter NETWORK_LATENCY = {{ network_latency }},
  // What each term is multiplied by between beats.
  parameter [(T+1)*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
{%- if ports.has("enable") %}
  input  wire enable,  // clock enable; the latency counts enabled clocks
{%- endif %}
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
{%- if ports.has("last_is_wrong") %}
  input  wire last_is_wrong,        // with `load`: report the overall parity bit, in lane ROOT_LANES, as a root
{%- endif %}
  input  wire last,                 // one clock before the roots of the last beat
  input  wire [LANES-1:0] allowed,  // likewise: the lanes in which a root counts
  output reg  [LANES-1:0] roots
);

{% if !ports.has("enable") %}  wire enable = 1'b1;
{% endif %}  wire [(T+1)*M-1:0] terms;
  wire [LANES*M-1:0] sums;

  {{ core }}_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(T + 1), .STEP(STEPS)) stepper (
    .clk(clk), .enable(enable), .load(load), .coefficient(locator), .term(terms)
  );
  {{ core }}_chien_net #(
    .POLY(POLY), .INPUTS(T + 1), .OUTPUTS(LANES), .LATENCY(NETWORK_LATENCY), .BEATS(BEATS)
  ) network (.clk(clk), {% if ports.has("enable") %}.enable(enable), {% endif %}.inputs(terms), .outputs(sums));
{%- if ports.has("last_is_wrong") %}

  reg  [NETWORK_LATENCY:0]   wrong_q;  // bit 0 goes with the terms, and the top one with their sums
  wire [NETWORK_LATENCY+1:0] wrong = {wrong_q, load ? last_is_wrong : wrong_q[0]};

  always @(posedge clk) begin
    if (enable) wrong_q <= wrong[NETWORK_LATENCY:0];
  end
{%- endif %}

  integer lane;

  always @(posedge clk) begin
    for (lane = 0; lane < LANES; lane = lane + 1)
      if (enable) roots[lane] <= ~|sums[lane*M +: M] && allowed[lane] && (lane < ROOT_LANES || !last);
{%- if ports.has("last_is_wrong") %}
    if (enable && last) roots[ROOT_LANES] <= wrong[NETWORK_LATENCY+1];
{%- endif %}
  end

endmodule
