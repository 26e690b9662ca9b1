// Chien search: evaluates the error locator and the error evaluator at each position of the frame, one
// beat per enabled clock. The symbols of WORDS codewords are interleaved on every port.
//
// Each term of the two polynomials has a register, and a network sums the terms for each lane. STEPS
// includes the power of x that the error values need. The first beat's sums follow `load` by
// NETWORK_LATENCY + 1 enabled clocks, and its roots by one more.

module {{ core }}_chien #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},  // of one codeword
  parameter ROOT_LANES = {{ root_lanes }},  // lanes of the last beat that have a locator
  parameter WORDS = {{ words }},
  parameter T = {{ t }},
  parameter NETWORK_LATENCY = {{ network_latency }},
  // What each term is multiplied by between beats: the locator's, then the evaluator's.
  parameter [(2*T+2)*WORDS*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
  input  wire enable,
  input  wire load,
  input  wire [(T+1)*WORDS*M-1:0] locator,
  input  wire [(T+1)*WORDS*M-1:0] evaluator,
  input  wire last,  // with the sums of the last beat
  output wire [LANES*WORDS*M-1:0] odd_parts,  // of the locator: x times its derivative
  output wire [LANES*WORDS*M-1:0] values,     // of the evaluator
  output wire [LANES*WORDS-1:0] roots
);

  localparam CELLS = (2*T + 2) * WORDS, PLACES = LANES * WORDS;

  wire [CELLS*M-1:0]  terms;
  wire [PLACES*M-1:0] even_parts;

  {{ core }}_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(CELLS), .STEP(STEPS)) stepper (
    .clk(clk), .enable(enable), .load(load), .coefficient({evaluator, locator}), .term(terms)
  );
  {{ core }}_chien_net #(.POLY(POLY), .INPUTS(CELLS), .OUTPUTS(3 * PLACES), .LATENCY(NETWORK_LATENCY)) network (
    .clk(clk), .enable(enable), .inputs(terms), .outputs({values, odd_parts, even_parts})
  );

  // The locator is zero where its even part equals its odd part. That is stored inverted, as it clears
  // the flip-flops of the error values.
  reg [PLACES-1:0] no_roots_q;

  integer place;

  always @(posedge clk) begin
    for (place = 0; place < PLACES; place = place + 1)
      if (enable) no_roots_q[place] <= even_parts[place*M +: M] != odd_parts[place*M +: M] || (last && place >= ROOT_LANES * WORDS);
  end

  assign roots = ~no_roots_q;

endmodule
