{%- import "parts.v" as parts -%}
// Turns the solver's list into a stream of errors: each lane compares its locator with those on the
// list. The first beat's errors follow `load` by 2 clocks.

{{ parts::strict() }}

module {{ c.name }}_corrector #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter PLACES = {{ c.spec.degree() }},
  parameter BODY = {{ c.k }},
  parameter TAIL = {{ c.r }}
) (
  input  wire clk,
  input  wire load,
  input  wire [PLACES*2*M-1:0] places,  // each a value above its locator
  input  wire [TAIL*M-1:0] parity_errors,
  output reg  [LANES*M-1:0] errors
);

  wire [LANES*M-1:0] locators;
  wire [LANES-1:0]   located;
  wire [TAIL-1:0]    present;

  {{ c.name }}_locators lanes (.clk(clk), .first(load), .step(1'b1), .locators(locators));
  {{ c.name }}_located kinds (.clk(clk), .first(load), .step(1'b1), .located(located), .present(present));

  reg [PLACES*2*M-1:0] places_q;
  reg [TAIL*M-1:0]     parity_errors_q;
  reg [LANES*M-1:0]    locators_q, errors_d;
  reg [LANES-1:0]      located_q;
  reg [TAIL-1:0]       present_q;

  integer i, j;

  always @* begin
    errors_d = {(LANES*M){1'b0}};
    for (i = 0; i < LANES; i = i + 1)
      for (j = 0; j < PLACES; j = j + 1)
        if (located_q[i] && locators_q[i*M +: M] == places_q[2*j*M +: M])
          errors_d[i*M +: M] = errors_d[i*M +: M] ^ places_q[(2*j+1)*M +: M];
    for (j = 0; j < TAIL; j = j + 1)
      if (present_q[j]) errors_d[(BODY + j) % LANES * M +: M] = parity_errors_q[j*M +: M];
  end

  always @(posedge clk) begin
    if (load) {places_q, parity_errors_q} <= {places, parity_errors};
    {locators_q, located_q, present_q} <= {locators, located, present};
    errors <= errors_d;
  end

endmodule
