{%- let steps = 0 -%}
// One iteration of {{ core }}_solver as a pipeline stage. It can start on every clock. Latency: 1 clock.
// Synthesis removes the cells that are still constant, and those that cannot affect the result.

module {{ core }}_bch_iteration #(
{% include "families/bch/solver/ports.v" %}

  wire is_used = !VARIES || in_use[0];
  wire [M-1:0] discrepancy = is_used ? delta[M-1:0] : {M{1'b0}};
  wire swap = |discrepancy && !excess[COUNT_BITS];

  wire [CELLS*M-1:0] above = delta >> M;
  wire [CELLS*M-1:0] delta_d, theta_d;

  genvar c;
  generate
    if (ITERATIONS != 1 || FOLD != 1 || STEPS != 0 || FIRST >= T) begin : g_check this_is_one_of_the_T_ITERATIONS_with_no_FOLD_or_STEPS error (); end

    for (c = 0; c < CELLS; c = c + 1) begin : g_cell
      {{ core }}_gf_digit_step #(.M(M), .POLY(POLY), .DIGIT(M)) multiply (
        .so_far({M{1'b0}}), .a(above[c*M +: M]), .a_digit(gamma), .b(theta[c*M +: M]), .b_digit(discrepancy), .sum(delta_d[c*M +: M])
      );

      // The locator's constant term shifts into one cell next. Clear theta there, so nothing is added.
      assign theta_d[c*M +: M] = c + FIRST + 2 == T ? {M{1'b0}} : swap ? above[c*M +: M] : theta[c*M +: M];
    end
  endgenerate

  wire running = start;
  wire [COUNT_BITS:0] excess_d = swap ? -excess : is_used ? excess + 1'b1 : excess;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      done_next <= 1'b0;
    end else begin
      done_next <= start_next;
    end
  end

  reg [STATE_BITS-1:0] state_q;

  always @(posedge clk) begin
    if (running) state_q <= {in_use >> 1, swap ? discrepancy : gamma, theta_d, delta_d, excess_d, tag};
  end

  function [OUT_BITS-1:0] result_of(input [STATE_BITS-1:0] state);
    integer place;
    for (place = 0; place < OUT_BITS; place = place + 1) result_of[place] = state[place];
  endfunction

  generate
    if (OUT_BITS == STATE_BITS) begin : g_state
      assign given = state_q;
    end else begin : g_result
      assign given = result_of(state_q);
    end
  endgenerate

endmodule
