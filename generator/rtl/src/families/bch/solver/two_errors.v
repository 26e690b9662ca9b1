{%- import "graph/parts.v" as parts -%}
// Key-equation solver for a binary BCH code with t = 2, in Peterson's closed form. The error locator is
//
//     S1 + S1^2 x + (S1^3 + S3) x^2,
//
// or 1 if S1 is zero. The one multiplication is digit-serial: STEPS clocks, with one digit of S1^2 in each.
// `done` follows `start` by STEPS + 1 clocks, and the results are valid from then until the next word starts.

module {{ core }}_solver #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter T = {{ t }},
  parameter STEPS = {{ steps }},
{% include "families/bch/solver/solver_ports.v" %}

  localparam COUNT_BITS = 2, DIGIT = (M + STEPS - 1) / STEPS, WIDE = STEPS * DIGIT;

  generate
    if (T != 2 || STEPS < 1 || STEPS > M) begin : g_check T_must_be_2_and_STEPS_1_to_M error (); end
  endgenerate

  reg  running;  // from `start` to the last step
  wire ends_next;

  {{ core }}_timer #(.CLOCKS(STEPS)) steps ({{ parts::clocked(reset) }}, .start(start), .done(ends_next));

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      running <= 1'b0;
    end else begin
      running <= start_next || (running && !ends_next);
    end
  end
{% if ports.has("done_next") %}
  assign done_next = ends_next;
{%- else %}
  {{ core }}_strobe delay_done ({{ parts::clocked(reset) }}, .early(ends_next), .late(done));
{%- endif %}

  reg  [M-1:0]    s1_q, s3_q, sum_q;
  reg  [WIDE-1:0] square_q;  // rotates by one digit per step
  reg  [1:0]      limit;
  reg             was_odd, was_bad, dirty_q;
  wire [M-1:0]    square, sum_d;

  {{ core }}_squares_net #(.POLY(POLY), .INPUTS(1), .OUTPUTS(1)) squares (.inputs(syndrome[M-1:0]), .outputs(square));

  // S3 joins the sum in the last step.
  localparam [DIGIT-1:0] ONCE = 1;

  {{ core }}_gf_digit_step #(.M(M), .POLY(POLY), .DIGIT(DIGIT)) multiply (
    .so_far(STEPS > 1 ? sum_q : {M{1'b0}}), .a(s1_q), .a_digit(square_q[WIDE-1 -: DIGIT]),
    .b(s3_q), .b_digit(ends_next ? ONCE : {DIGIT{1'b0}}), .sum(sum_d)
  );

  always @(posedge clk) begin
    if (start) {limit, was_odd, was_bad, s3_q, s1_q} <= {max_roots, is_odd, bad_frame, syndrome};
    if (running) begin
      sum_q    <= start ? {M{1'b0}} : sum_d;
      square_q <= start ? {WIDE{1'b0}} : (square_q << DIGIT) | (square_q >> (WIDE - DIGIT));
      dirty_q  <= |s1_q;
      if (start) square_q[M-1:0] <= square;
    end
  end

  // With S1 zero, the sum is S3. If that is not zero, the errors are three or more.
  wire has_two = |sum_q && limit[1];
  wire [2:0] spare = has_two ? {!dirty_q, 2'd0} : {1'b0, dirty_q ? limit - 2'd1 : limit};

  assign locator = {dirty_q && limit[1] ? sum_q : {M{1'b0}}, square_q[M-1:0], s1_q[M-1:1], s1_q[0] || !dirty_q};

{% include "families/bch/solver/outcome.v" %}

endmodule
