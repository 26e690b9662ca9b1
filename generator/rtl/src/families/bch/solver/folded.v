{%- import "graph/parts.v" as parts -%}
{%- let steps = 1 -%}
// Folded array that runs ITERATIONS of the iterations of {{ core }}_solver. Its cells form a ring, and an
// iteration has FOLD slots of STEPS clocks. In a slot, the processing elements update the lowest cells
// with digit-serial multipliers: one digit of gamma and of the discrepancy per clock. Then all cells shift
// down, and the results enter at the top.

module {{ core }}_bch_array #(
{% include "families/bch/solver/ports.v" %}

  localparam ELEMENTS = (CELLS + FOLD - 1) / FOLD, PLACES = ELEMENTS * FOLD;
  localparam DIGIT = (M + STEPS - 1) / STEPS, WIDE = STEPS * DIGIT;

  generate
    if (FOLD < 1 || STEPS < 1 || STEPS > M) begin : g_check_steps FOLD_must_be_positive_and_STEPS_1_to_M error (); end
    if (ITERATIONS < 1 || FIRST + ITERATIONS > T) begin : g_check_iterations ITERATIONS_must_end_within_T error (); end
  endgenerate

  // The counters are a clock ahead, so that the cells' controls come straight from registers.
  reg  counting_q;
  wire step_is_last, slot_is_last, iteration_is_last;
  wire shifts_next = counting_q && step_is_last;
  wire ends_next = shifts_next && slot_is_last;
  wire finishes_next = ends_next && iteration_is_last;

  {{ core }}_counter #(.PERIOD(STEPS)) steps ({{ parts::clocked(reset) }}, .step(counting_q), .last(step_is_last));
  {{ core }}_counter #(.PERIOD(FOLD)) slots ({{ parts::clocked(reset) }}, .step(shifts_next), .last(slot_is_last));
  {{ core }}_counter #(.PERIOD(ITERATIONS)) iterations ({{ parts::clocked(reset) }}, .step(ends_next), .last(iteration_is_last));

  reg running;      // from `start` to `done_next`
  reg moves_q;      // the cells are loaded, or a slot ends
  reg renews_q;     // they are loaded, or an iteration ends
  reg last_slot_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {counting_q, running, moves_q, renews_q, done_next} <= 5'b00000;
    end else begin
      counting_q <= start_next || (counting_q && !finishes_next);
      running    <= start_next || counting_q;
      moves_q    <= start_next || shifts_next;
      renews_q   <= start_next || ends_next;
      done_next  <= finishes_next;
    end
  end

  always @(posedge clk) begin
    last_slot_q <= slot_is_last;
  end

  reg [PLACES*M-1:0]  delta_q, theta_q;
  reg [PLACES-1:0]    mark_q;  // marks the last syndrome in delta, and shifts with it
  reg [WIDE-1:0]      gamma_q, discrepancy_q;  // both rotate by one digit per clock
  reg [COUNT_BITS:0]  excess_q;
  reg [T-1:0]         in_use_q;
  reg [TAG_BITS-1:0]  tag_q;
  reg                 swap_q;

  wire is_used = !VARIES || in_use_q[0];
  wire swap_d = is_used && |discrepancy_q && !excess_q[COUNT_BITS];
  wire swap = STEPS > 1 ? swap_q : swap_d;

  wire [PLACES*M-1:0] delta_d, theta_d;
  wire [PLACES-1:0]   mark_d;

  genvar e;
  generate
    for (e = 0; e < ELEMENTS; e = e + 1) begin : g_element
      localparam ABOVE = (e + 1) % PLACES, RESULT = PLACES - ELEMENTS + e;

      // Above the top cell is zero.
      wire at_top = e == ELEMENTS - 1 && (FOLD == 1 || last_slot_q);
      wire [M-1:0] above = delta_q[ABOVE*M +: M];
      reg  [M-1:0] sum_q;

      {{ core }}_gf_digit_step #(.M(M), .POLY(POLY), .DIGIT(DIGIT)) multiply (
        .so_far(STEPS > 1 ? sum_q : {M{1'b0}}),
        .a(above), .a_digit(at_top ? {DIGIT{1'b0}} : gamma_q[WIDE-1 -: DIGIT]),
        .b(theta_q[e*M +: M]), .b_digit(is_used ? discrepancy_q[WIDE-1 -: DIGIT] : {DIGIT{1'b0}}),
        .sum(delta_d[RESULT*M +: M])
      );

      always @(posedge clk) begin
        if (running) sum_q <= moves_q ? {M{1'b0}} : delta_d[RESULT*M +: M];
      end

      // The locator's constant term shifts into the marked cell next. Clear theta there, so nothing is added.
      assign mark_d[RESULT] = mark_q[ABOVE] && !at_top;
      assign theta_d[RESULT*M +: M] = mark_d[RESULT] || (swap && at_top) ? {M{1'b0}} : swap ? above : theta_q[e*M +: M];
    end

    if (FOLD > 1) begin : g_ring
      localparam MOVED = PLACES - ELEMENTS;

      assign delta_d[MOVED*M-1:0] = delta_q[PLACES*M-1:ELEMENTS*M];
      assign theta_d[MOVED*M-1:0] = theta_q[PLACES*M-1:ELEMENTS*M];
      assign mark_d[MOVED-1:0]    = mark_q[PLACES-1:ELEMENTS];
    end
  endgenerate

  function [WIDE-1:0] rotated(input [WIDE-1:0] digits);
    rotated = (digits << DIGIT) | (digits >> (WIDE - DIGIT));
  endfunction

  function [WIDE-1:0] widened(input [M-1:0] symbol);
    begin
      widened = {WIDE{1'b0}};
      widened[M-1:0] = symbol;
    end
  endfunction

  localparam [PLACES-1:0] LOWEST = 1;

  always @(posedge clk) begin
    if (moves_q) begin
      {delta_q, theta_q, mark_q} <= {delta_d, theta_d, mark_d};
      if (start) begin
        delta_q <= 0;
        theta_q <= 0;
        delta_q[CELLS*M-1:0] <= delta;
        theta_q[CELLS*M-1:0] <= theta;
        mark_q <= LOWEST << (T - 1 - FIRST);
      end
    end
    if (running) begin
      discrepancy_q <= renews_q ? widened(start ? delta[M-1:0] : delta_d[M-1:0]) : rotated(discrepancy_q);
      gamma_q       <= start ? widened(gamma) : rotated(renews_q && swap ? discrepancy_q : gamma_q);
    end
    if (renews_q) begin
      excess_q <= start ? excess : swap ? -excess_q : is_used ? excess_q + 1'b1 : excess_q;
      in_use_q <= start ? in_use : in_use_q >> 1;
    end
    if (start) tag_q <= tag;
    swap_q <= swap_d;
  end

  generate
    if (OUT_BITS == STATE_BITS) begin : g_state
      assign given = {in_use_q, gamma_q[M-1:0], theta_q[CELLS*M-1:0], delta_q[CELLS*M-1:0], excess_q, tag_q};
    end else begin : g_result
      assign given = {delta_q[(T+1)*M-1:0], excess_q, tag_q};
    end
  endgenerate

endmodule
