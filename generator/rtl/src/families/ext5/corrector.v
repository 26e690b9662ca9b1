// Turns the solver's list of error locators and values into a stream of error beats. Each lane compares
// its own locator with those on the list. The first beat's errors follow `load` by 2 clocks.

module {{ core }}_corrector #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter PLACES = {{ places }},
  parameter BODY = {{ body }},
  parameter TAIL = {{ tail }}
) (
  input  wire clk,
  input  wire load,
  input  wire [PLACES*2*M-1:0] places,  // each is {value, locator}
  input  wire [TAIL*M-1:0] parity_errors,
  output reg  [LANES*M-1:0] errors
);

  generate
    if (BODY != (1 << M) - 1) begin : g_check_body BODY_must_be_the_order_of_the_field error (); end
  endgenerate

  wire [LANES*M-1:0] locators;
  wire [LANES-1:0]   located;
  wire [TAIL-1:0]    present;

  {{ core }}_locators #(.M(M), .POLY(POLY), .LANES(LANES)) lanes (.clk(clk), .first(load), .step(1'b1), .locators(locators));
  {{ core }}_located #(.LANES(LANES), .BODY(BODY), .TAIL(TAIL)) kinds (
    .clk(clk), .first(load), .step(1'b1), .located(located), .present(present)
  );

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
