// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// The Chien search: the locator and the evaluator at each position of the frame, a beat a clock.
//
// A cell holds each term of the two polynomials, and a network sums them for each lane. The steps
// include the power of x that Forney's formula needs, and a common factor that makes them sparse.
// The first beat's numerators follow `load` by 2 clocks, and its roots by one more.

`default_nettype none

module memory_36_32_chien #(
  parameter M = 8,
  parameter LANES = 36,
  parameter T = 2
) (
  input  wire clk,
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
  input  wire [T*M-1:0] evaluator,
  output wire [LANES*M-1:0] numerators,
  output wire [LANES-1:0] roots
);

  localparam CELLS = 2*T + 1;

  // The locator's cells, then the evaluator's.
  localparam [CELLS*M-1:0] STEPS = {
    8'h01,  // 4: alpha^0
    8'h56,  // 3: alpha^219
    8'h25,  // 2: alpha^36
    8'h01,  // 1: alpha^0
    8'h56   // 0: alpha^219
  };

  wire [CELLS*M-1:0] coefficients = {evaluator, locator};
  wire [CELLS*M-1:0] terms;
  wire [LANES*M-1:0] values;
  wire [LANES-1:0] roots_d;

  genvar j, i;
  generate
    for (j = 0; j < CELLS; j = j + 1) begin : g_cell
      memory_36_32_chien_cell #(.M(M), .STEP(STEPS[j*M +: M])) stepper (
        .clk(clk), .load(load), .coefficient(coefficients[j*M +: M]), .term(terms[j*M +: M])
      );
    end
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign roots_d[i] = ~|values[i*M +: M];
    end
  endgenerate

  memory_36_32_chien_net network (
    .clk(clk), .inputs(terms), .outputs({numerators, values})
  );

  // Stored inverted, as it clears the flip-flops of the error values.
  reg [LANES-1:0] no_roots_q;

  always @(posedge clk) begin
    no_roots_q <= ~roots_d;
  end

  assign roots = ~no_roots_q;

endmodule

`default_nettype wire
