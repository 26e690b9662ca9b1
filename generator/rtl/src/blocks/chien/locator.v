// The Chien search: the locator at each position of the frame, a beat a clock.
//
// A cell holds each term, and a network sums them for each lane. The steps include a common factor,
// which moves no root. The first beat's roots follow `load` by NETWORK_LATENCY + 2 clocks.

module {{ core }}_chien #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter ROOT_LANES = {{ root_lanes }},  // of the last beat, those that have a locator
  parameter BEATS = {{ beats }},
  parameter T = {{ t }},
  parameter NETWORK_LATENCY = {{ network_latency }},
  // What each term is multiplied by between beats.
  parameter [(T+1)*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
{%- if ports.has("enable") %}
  input  wire enable,  // only these clocks count
{%- endif %}
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
{%- if ports.has("last_is_wrong") %}
  input  wire last_is_wrong,        // with `load`: the symbol behind those with a locator counts as a root
{%- endif %}
  input  wire last,                 // a clock before the roots: they are those of the last beat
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
