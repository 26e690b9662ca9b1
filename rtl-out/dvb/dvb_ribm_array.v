// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// A systolic RiBM array: ITERATIONS iterations on ELEMENTS * FOLD cells.
//
// The discrepancy is cell 0 of delta. `excess` is the number of iterations so far less twice the
// length of the shift register; while it is not negative, a discrepancy makes that register grow.
// An iteration takes FOLD clocks, its slots. In each the elements work on the lowest ELEMENTS
// cells, all others move down, and the results enter at the top.
// The state is loaded with `start`. The last iteration's result is on the outputs in the clock of
// `done`, ITERATIONS * FOLD later, and the next `start` may come in that same clock.

`default_nettype none

module dvb_ribm_array #(
  parameter M = 8,
  parameter ELEMENTS = 2,
  parameter FOLD = 12,  // this form of the array is for 3 and more
  parameter ITERATIONS = 16,
  parameter EXCESS_BITS = 6
) (
  input  wire clk,
  input  wire rst,
  input  wire start_next,  // a clock before `start`
  input  wire start,
  input  wire [(ELEMENTS*FOLD+1)*M-1:0] delta_in,
  input  wire [ELEMENTS*FOLD*M-1:0] theta_in,
  input  wire [M-1:0] gamma_in,
  input  wire [EXCESS_BITS-1:0] excess_in,
  input  wire bad_in,
  output wire done_next,
  output wire done,
  output wire [(ELEMENTS*FOLD+1)*M-1:0] delta_out,
  output wire [ELEMENTS*FOLD*M-1:0] theta_out,
  output wire [M-1:0] gamma_out,
  output wire [EXCESS_BITS-1:0] excess_out,
  output reg  bad_out
);

  localparam CELLS = ELEMENTS * FOLD;

  dvb_timer #(.CLOCKS(ITERATIONS * FOLD)) timer (.clk(clk), .rst(rst), .start(start_next), .done(done_next));
  dvb_strobe delay_done (.clk(clk), .rst(rst), .early(done_next), .late(done));

  reg [(CELLS+1)*M-1:M] delta_q;  // from cell 1; the top cell has no element, and empties at once
  reg [CELLS*M-1:0]     theta_q;
  reg [M-1:0]           discrepancy_q, gamma_q;
  reg [M*M-1:0]         discrepancy_matrix_q, gamma_matrix_q;
  reg [EXCESS_BITS-1:0] excess_q;
  reg                   discrepant_q;  // the discrepancy is not zero
  reg [M-1:0]           edge_q;        // the cell above the top element

  // Each of these steers whole symbols, so it is a register and not a gate.
  reg iterating_q;    // not `start`
  reg penultimate_q;  // the last slot but one
  reg last_slot_q;
  reg turn_q;         // the next clock begins an iteration
  reg gamma_turn_q;   // and gamma changes

  wire load = start;
  wire midway = iterating_q && !last_slot_q;

  // Counts up into its top bit, which it reaches three slots from the end.
  localparam TOP = $clog2(FOLD);
  localparam integer FIRST_SLOT = (1 << TOP) - (FOLD - 3);

  reg [TOP:0] slot_q;

  always @(posedge clk) begin
    slot_q <= midway ? slot_q + 1'b1 : FIRST_SLOT[TOP:0];
  end

  wire penultimate_d = midway && slot_q[TOP] && !penultimate_q;
  wire swap = discrepant_q && !excess_q[EXCESS_BITS-1];
  wire [ELEMENTS*M-1:0] above = {edge_q, delta_q[ELEMENTS*M-1:M]};
  wire [ELEMENTS*M-1:0] delta_next, theta_next;

  genvar i;
  generate
    for (i = 0; i < ELEMENTS; i = i + 1) begin : g_element
      dvb_ribm_element #(.M(M)) element (
        .gamma_matrix(gamma_matrix_q), .discrepancy_matrix(discrepancy_matrix_q), .swap(swap),
        .delta_above(above[i*M +: M]), .theta(theta_q[i*M +: M]),
        .delta_next(delta_next[i*M +: M]), .theta_next(theta_next[i*M +: M])
      );
    end
  endgenerate

  assign delta_out  = { {M{1'b0}}, delta_next, delta_q[CELLS*M-1:ELEMENTS*M] };
  assign theta_out  = {theta_next, theta_q[CELLS*M-1:ELEMENTS*M]};
  assign gamma_out  = swap ? discrepancy_q : gamma_q;
  assign excess_out = swap ? ~excess_q : excess_q + 1'b1;

  // The operands have a select of their own: `start` has too many loads to lead into their logic.
  wire [CELLS*M-1:M] delta_d = load ? delta_in[CELLS*M-1:M] : delta_out[CELLS*M-1:M];
  wire [M-1:0] discrepancy_d = iterating_q ? delta_out[M-1:0] : delta_in[M-1:0];
  wire [M*M-1:0] discrepancy_matrix_d, gamma_matrix_in;

  dvb_gf_matrix #(.M(M)) expand_discrepancy (.a(discrepancy_d), .matrix(discrepancy_matrix_d));
  dvb_gf_matrix #(.M(M)) expand_gamma (.a(gamma_in), .matrix(gamma_matrix_in));

  always @(posedge clk) begin
    if (load) bad_out <= bad_in;
    theta_q              <= load ? theta_in : theta_out;
    delta_q[CELLS*M-1:M] <= delta_d;
    // In the last slot the cell above the elements is the top one, not the new cell 0.
    edge_q        <= penultimate_q ? delta_q[CELLS*M +: M] : delta_d[ELEMENTS*M +: M];
    iterating_q   <= !start_next;
    penultimate_q <= !start_next && penultimate_d;
    last_slot_q   <= penultimate_q;
    turn_q        <= start_next || penultimate_q;
    gamma_turn_q  <= start_next || (penultimate_q && swap);
    if (turn_q) begin
      delta_q[CELLS*M +: M] <= iterating_q ? {M{1'b0}} : delta_in[CELLS*M +: M];
      discrepant_q          <= |discrepancy_d;
      discrepancy_q         <= discrepancy_d;
      discrepancy_matrix_q  <= discrepancy_matrix_d;
      excess_q              <= iterating_q ? excess_out : excess_in;
    end
    if (gamma_turn_q) begin
      gamma_q        <= load ? gamma_in : discrepancy_q;
      gamma_matrix_q <= load ? gamma_matrix_in : discrepancy_matrix_q;
    end
  end

endmodule

`default_nettype wire
