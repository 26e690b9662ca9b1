{%- import "graph/parts.v" as parts -%}
// Folded systolic RiBM array: runs ITERATIONS iterations on CELLS cells, with FOLD cells per processing
// element.
//
// An iteration takes FOLD clocks, called slots. In each slot the elements update the lowest ELEMENTS
// cells, the other cells shift down, and the results enter at the top.
// `start` loads the state. The result is on the outputs with `done`, ITERATIONS * FOLD clocks later, and
// the next `start` may come in that same clock.
//
// With GROUP > 0 the elements are pipelined, and their registers serve as the top ELEMENTS cells. Those
// cells are zero on the outputs, so the result must not need them.

{% include "blocks/key_equation/ribm/array_ports.v" %}
  localparam ELEMENTS = CELLS / FOLD;
  localparam [0:0] STAGED = GROUP > 0;
  localparam HELD = STAGED ? CELLS - ELEMENTS : CELLS;  // cells in this module's registers

  generate
    if (FOLD < 2 || CELLS % FOLD != 0) begin : g_check_fold FOLD_of_a_folded_array_must_be_2_or_more_and_divide_CELLS error (); end
    if (STAGED && (ERRATA || FOLD < 3)) begin : g_check_group GROUP_needs_a_FOLD_of_3_or_more_and_no_ERRATA error (); end
  endgenerate

  {{ core }}_timer #(.CLOCKS(ITERATIONS * FOLD)) timer ({{ parts::clocked(reset) }}, .start(start_next), .done(done_next));
  {{ core }}_strobe delay_done ({{ parts::clocked(reset) }}, .early(done_next), .late(done));

  reg [HELD*M-1:M]      delta_q;       // from cell 1
  reg [M-1:0]           top_q;         // cell CELLS has no element, and empties after an iteration
  reg [HELD*M-1:0]      theta_q;
  reg [M-1:0]           discrepancy_q, gamma_q;
  reg [M*M-1:0]         discrepancy_matrix_q, gamma_matrix_q;
  reg [EXCESS_BITS-1:0] excess_q;
  reg                   discrepant_q;  // the discrepancy is not zero
  reg [M-1:0]           edge_q;        // the cell above the top element
  reg [LIST-1:0]        erasures_q;
  reg                   copy_q;        // for the next slot

  // These controls have a high fanout, so each comes straight from a register.
  reg iterating_q;    // not `start`
  reg penultimate_q;  // the second-to-last slot
  reg last_slot_q;
  reg turn_q;         // the next clock begins an iteration
  reg gamma_turn_q;   // and gamma changes

  wire midway = iterating_q && !last_slot_q;
  wire swap = discrepant_q && !excess_q[EXCESS_BITS-1];
  wire erasing = ERRATA && erasures_q[M];
  wire penultimate_d;
  wire [ELEMENTS*M-1:0] above, delta_next, theta_next;

  genvar i;
  generate
    if (FOLD == 2) begin : g_two_slots
      assign penultimate_d = !midway;
    end else begin : g_slots
      // Counts up until its top bit is set, three slots from the end.
      localparam TOP = $clog2(FOLD);
      localparam integer FIRST_SLOT = (1 << TOP) - (FOLD - 3);

      reg [TOP:0] slot_q;

      always @(posedge clk) begin
        slot_q <= midway ? slot_q + 1'b1 : FIRST_SLOT[TOP:0];
      end

      assign penultimate_d = midway && slot_q[TOP] && !penultimate_q;
    end

    if (ELEMENTS > 1) begin : g_several
      assign above = {edge_q, delta_q[ELEMENTS*M-1:M]};
    end else begin : g_one
      assign above = edge_q;
    end

    // A swap inverts the excess; otherwise it increments. At this width, gates are faster than a carry chain.
    for (i = 0; i < EXCESS_BITS; i = i + 1) begin : g_excess
      wire carry = &(excess_q | ({EXCESS_BITS{1'b1}} << i));

      assign excess_out[i] = excess_q[i] ^ (!erasing && (swap || carry));
    end

    for (i = 0; i < ELEMENTS; i = i + 1) begin : g_element
      if (STAGED) begin : g_staged
        {{ core }}_ribm_staged_element #(.M(M), .GROUP(GROUP)) element (
          .clk(clk), .load(start), .delta_in(delta_in[(HELD+i)*M +: M]), .theta_in(theta_in[(HELD+i)*M +: M]),
          .gamma_matrix(gamma_matrix_q), .discrepancy_matrix(discrepancy_matrix_q), .swap(swap),
          .delta_above(above[i*M +: M]), .theta(theta_q[i*M +: M]),
          .delta_next(delta_next[i*M +: M]), .theta_next(theta_next[i*M +: M])
        );
      end else begin : g_plain
        {{ core }}_ribm_element #(.M(M)) element (
          .gamma_matrix(gamma_matrix_q), .discrepancy_matrix(discrepancy_matrix_q), .swap(swap),
          .delta_above(above[i*M +: M]), .theta(theta_q[i*M +: M]),
          .delta_next(delta_next[i*M +: M]), .theta_next(theta_next[i*M +: M])
        );
      end
    end
  endgenerate

  // The cells after this slot.
  reg [(CELLS+1)*M-1:0] delta_moved;
  reg [CELLS*M-1:0]     theta_moved;

  always @* begin
    delta_moved = { {((CELLS+1-HELD)*M){1'b0}}, delta_next, delta_q[HELD*M-1:ELEMENTS*M] };
  end

  always @* begin
    theta_moved = 0;
    theta_moved[HELD*M-1:0] = {theta_next, theta_q[HELD*M-1:ELEMENTS*M]};
  end

  assign delta_out    = delta_moved;
  assign theta_out    = theta_moved;
  assign gamma_out    = swap ? discrepancy_q : gamma_q;
  assign erasures_out = erasures_q >> (M + 1);
  assign copy_out     = erasing;

  // The operands have their own select: the fanout of `start` is too high for it to drive their logic.
  wire [HELD*M-1:0] delta_d = start ? delta_in[HELD*M-1:0] : delta_out[HELD*M-1:0];
  wire [M-1:0]      discrepancy_d = iterating_q ? delta_out[M-1:0] : delta_in[M-1:0];
  wire [LIST-1:0]   erasures_d = !ERRATA ? 0 : iterating_q ? erasures_out : erasures_in;
  wire [M*M-1:0]    discrepancy_matrix_d, gamma_matrix_in;

  // If STAGED, theta must start at zero. The first discrepancy then multiplies only zeros, so its matrix
  // may be a slot late. That lets every matrix be expanded from `coming_q`, which is loaded a slot earlier.
  reg [M-1:0] coming_q;
  reg         matrix_turn_q;

  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_discrepancy (
    .a(STAGED ? coming_q : erasures_d[M] ? erasures_d[M-1:0] : discrepancy_d), .matrix(discrepancy_matrix_d)
  );
  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_gamma (.a(gamma_in), .matrix(gamma_matrix_in));

  always @(posedge clk) begin
    if (start) bad_frame_out <= bad_frame_in;
    delta_q <= delta_d[HELD*M-1:M];
    theta_q <= start ? theta_in[HELD*M-1:0] : theta_out[HELD*M-1:0];
    // theta is copied from delta only as its cells come down to the elements.
    if (ERRATA && (start ? copy_in : copy_q)) theta_q[ELEMENTS*M-1:0] <= delta_d[ELEMENTS*M-1:0];
    if (start || penultimate_q) copy_q <= start ? copy_in : erasing;
    // In the last slot the cell above the elements is the top one, not the new cell 0.
    edge_q        <= penultimate_q ? top_q : delta_d[ELEMENTS*M +: M];
    iterating_q   <= !start_next;
    penultimate_q <= !start_next && penultimate_d;
    last_slot_q   <= penultimate_q;
    turn_q        <= start_next || penultimate_q;
    gamma_turn_q  <= start_next || (penultimate_q && swap);
    coming_q      <= start ? delta_in[M-1:0] : delta_out[ELEMENTS*M +: M];
    matrix_turn_q <= start || penultimate_q;
    if (turn_q) begin
      top_q         <= iterating_q ? {M{1'b0}} : delta_in[CELLS*M +: M];
      discrepant_q  <= |discrepancy_d && !erasures_d[M];
      discrepancy_q <= discrepancy_d;
      excess_q      <= iterating_q ? excess_out : excess_in;
      erasures_q    <= erasures_d;
    end
    if (STAGED ? matrix_turn_q : turn_q) discrepancy_matrix_q <= discrepancy_matrix_d;
    if (gamma_turn_q) begin
      gamma_q        <= start ? gamma_in : discrepancy_q;
      gamma_matrix_q <= start ? gamma_matrix_in : discrepancy_matrix_q;
    end
  end

endmodule
