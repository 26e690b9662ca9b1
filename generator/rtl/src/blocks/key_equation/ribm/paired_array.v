{%- import "graph/parts.v" as parts -%}
// Systolic RiBM array for two frames at once: runs ITERATIONS iterations on CELLS cells, not folded.
//
//   delta[i] = gamma * delta[i+1] + discrepancy * theta[i]
//   theta[i] = swap ? delta[i+1] : theta[i]
//
// An iteration takes two clocks: one to multiply, and one to sum and broadcast the operands. The two
// frames alternate between these phases, so they must start an odd number of clocks apart.
// `start` loads the state. The result is on the outputs with `done`, 2 * ITERATIONS clocks later, and
// another frame may take its place in that same clock.

{% include "blocks/key_equation/ribm/array_ports.v" %}

  {{ core }}_strobe #(.CLOCKS(2 * ITERATIONS)) timer ({{ parts::clocked(reset) }}, .early(start_next), .late(done_next));
  {{ core }}_strobe delay_done ({{ parts::clocked(reset) }}, .early(done_next), .late(done));

  // The frame in the multiply phase.
  reg [(CELLS+1)*M-1:0] delta_q;  // the top cell has no multipliers, and empties at once
  reg [CELLS*M-1:0]     theta_q;
  reg [M-1:0]           gamma_q;
  reg [M*M-1:0]         discrepancy_matrix_q, gamma_matrix_q;
  reg [EXCESS_BITS-1:0] excess_q;
  reg                   bad_q;

  // The frame in the sum phase.
  reg [(CELLS+1)*M-1:0] old_delta_q;
  reg [CELLS*M-1:0]     old_theta_q;
  reg [M-1:0]           old_gamma_q;
  reg [EXCESS_BITS-1:0] new_excess_q;
  reg                   swap_q;

  genvar i;
  generate
    if (FOLD != 1 || GROUP < 1) begin : g_check paired_arrays_need_a_FOLD_of_1_and_a_GROUP error (); end

    for (i = 0; i < CELLS; i = i + 1) begin : g_cell
      {{ core }}_gf_dot #(.M(M), .PRODUCTS(2), .GROUP(GROUP)) multiply (
        .clk(clk), .matrices({discrepancy_matrix_q, gamma_matrix_q}), .b({theta_q[i*M +: M], delta_q[(i+1)*M +: M]}),
        .load(1'b0), .value({M{1'b0}}), .sum(delta_out[i*M +: M])
      );
    end
  endgenerate

  wire [(CELLS+1)*M-1:0] delta_d = start ? delta_in : delta_out;
  wire [LIST-1:0]        erasures_d = !ERRATA ? 0 : start ? erasures_in : erasures_out;
  reg  [LIST-1:0]        erasures_q, new_erasures_q;
  reg                    erased_q;

  wire erasing = ERRATA && erasures_q[M];

  always @(posedge clk) begin
    erasures_q     <= erasures_d;
    new_erasures_q <= erasures_q >> (M + 1);
    erased_q       <= erasing;
  end

  assign erasures_out = new_erasures_q;
  assign copy_out     = erased_q;

  wire swap = |delta_q[M-1:0] && !excess_q[EXCESS_BITS-1] && !erasing;

  always @(posedge clk) begin
    old_delta_q  <= delta_q;
    old_theta_q  <= theta_q;
    old_gamma_q  <= gamma_q;
    new_excess_q <= erasing ? excess_q : swap ? ~excess_q : excess_q + 1'b1;
    swap_q       <= swap;
    bad_frame_out      <= bad_q;
  end

  assign delta_out[CELLS*M +: M] = {M{1'b0}};
  assign theta_out  = swap_q ? old_delta_q[(CELLS+1)*M-1:M] : old_theta_q;
  assign gamma_out  = swap_q ? old_delta_q[M-1:0] : old_gamma_q;
  assign excess_out = new_excess_q;

  wire [M-1:0]           gamma_d = start ? gamma_in : gamma_out;
  wire [M*M-1:0]         discrepancy_matrix_d, gamma_matrix_d;

  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_discrepancy (.a(erasures_d[M] ? erasures_d[M-1:0] : delta_d[M-1:0]), .matrix(discrepancy_matrix_d));
  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_gamma (.a(gamma_d), .matrix(gamma_matrix_d));

  always @(posedge clk) begin
    delta_q              <= delta_d;
    theta_q              <= ERRATA && (start ? copy_in : copy_out) ? delta_d[CELLS*M-1:0] : start ? theta_in : theta_out;
    gamma_q              <= gamma_d;
    discrepancy_matrix_q <= discrepancy_matrix_d;
    gamma_matrix_q       <= gamma_matrix_d;
    excess_q             <= start ? excess_in : excess_out;
    bad_q                <= start ? bad_frame_in : bad_frame_out;
  end

endmodule
