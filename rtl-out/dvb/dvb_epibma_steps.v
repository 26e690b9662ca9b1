// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// Controller of the folded ePIBMA solver: PARITY + 1 iterations, each of FOLD clocks called slots.
//
// It also tracks the "mark", which in iteration i is cell PARITY - 2 - i. In the next iteration that is
// the highest cell that still holds a syndrome, just below the error locator.

module dvb_epibma_steps #(
  parameter PARITY = 16,
  parameter ELEMENTS = 2,
  parameter FOLD = 8,
  parameter FETCH_SLOT = 1
) (
  input  wire clk,
  input  wire rst,
  input  wire start_next,
  output reg  running,           // from the clock after `start_next` to the final slot
  output reg  second_slot,
  output reg  fetch_slot,        // slot FETCH_SLOT; this and `quotient_slot` are also high when idle
  output reg  quotient_slot,     // the second-to-last slot
  output reg  last_slot,         // also in the clock after `start_next`
  output reg  [ELEMENTS-1:0] marked,  // the processing element that is at the marked cell
  output wire scaling_next,      // the next iteration is the extra one, which scales theta
  output reg  scaling,           // from one slot before that iteration
  output reg  done_next          // in the final slot
);

  generate
    if (PARITY < 2 || ELEMENTS * FOLD < PARITY) begin : g_check_cells ELEMENTS_times_FOLD_must_reach_PARITY error (); end
    if (FETCH_SLOT < 1 || FETCH_SLOT > FOLD - 4) begin : g_check_fetch FETCH_SLOT_must_be_1_to_FOLD_less_4 error (); end
  endgenerate

  localparam BITS = $clog2(FOLD);
  localparam integer PENULTIMATE = FOLD - 2, FIRST_MARK = (PARITY - 2) / ELEMENTS;
  localparam [ELEMENTS-1:0] LOWEST = 1;

  reg                first_q, penultimate_q;
  reg [BITS-1:0]     next_slot_q;
  reg [BITS:0]       mark_slot_q;  // negative in the last two iterations
  reg [ELEMENTS-1:0] mark_element_q;

  assign scaling_next = mark_slot_q[BITS];

  always @(posedge clk) begin
    if (rst) begin
      running       <= 1'b0;
      penultimate_q <= 1'b0;
      done_next     <= 1'b0;
    end else begin
      running       <= start_next || (running && !done_next);
      penultimate_q <= running && next_slot_q == PENULTIMATE[BITS-1:0];
      done_next     <= penultimate_q && scaling;
    end
  end

  always @(posedge clk) begin
    next_slot_q   <= start_next || penultimate_q ? {BITS{1'b0}} : next_slot_q + 1'b1;
    last_slot     <= start_next || penultimate_q;
    first_q       <= last_slot && !done_next;
    second_slot   <= first_q;
    fetch_slot    <= !running || (FETCH_SLOT == 1 ? first_q : next_slot_q == FETCH_SLOT[BITS-1:0]);
    quotient_slot <= !running || next_slot_q == PENULTIMATE[BITS-1:0];
    marked        <= mark_slot_q == {1'b0, next_slot_q} ? mark_element_q : {ELEMENTS{1'b0}};
    if (start_next) begin
      mark_slot_q    <= FIRST_MARK[BITS:0];
      mark_element_q <= LOWEST << (PARITY - 2) % ELEMENTS;
      scaling        <= 1'b0;
    end else if (penultimate_q) begin
      if (mark_element_q[0]) mark_slot_q <= mark_slot_q - 1'b1;
      mark_element_q <= (mark_element_q >> 1) | (mark_element_q << (ELEMENTS - 1));
      scaling        <= scaling_next;
    end
  end

endmodule

`default_nettype wire
