{%- import "parts.v" as parts -%}
// A systolic RiBM array: ITERATIONS iterations on CELLS cells, each with multipliers of its own.
//
//   delta[i] = gamma * delta[i+1] + discrepancy * theta[i]
//   theta[i] = swap ? delta[i+1] : theta[i]
//
// An iteration takes two clocks: one to multiply, and one to sum and to pass the operands around.
// So the array holds two frames, which must start an odd number of clocks apart, and take turns.
// The state is loaded with `start`. The last iteration's result is on the outputs in the clock of
// `done`, 2 * ITERATIONS later, and another frame may take its place in that same clock.

{{ parts::strict() }}

{% include "solver/array_ports.v" %}

  {{ c.name }}_strobe #(.CLOCKS(2 * ITERATIONS)) timer ({{ parts::clocked(c) }}, .early(start_next), .late(done_next));
  {{ c.name }}_strobe delay_done ({{ parts::clocked(c) }}, .early(done_next), .late(done));

  // The frame that multiplies.
  reg [(CELLS+1)*M-1:0] delta_q;  // the top cell has no multipliers, and empties at once
  reg [CELLS*M-1:0]     theta_q;
  reg [M-1:0]           gamma_q;
  reg [M*M-1:0]         discrepancy_matrix_q, gamma_matrix_q;
  reg [EXCESS_BITS-1:0] excess_q;
  reg                   bad_q;

  // The frame that sums.
  reg [(CELLS+1)*M-1:0] old_delta_q;
  reg [CELLS*M-1:0]     old_theta_q;
  reg [M-1:0]           old_gamma_q;
  reg [EXCESS_BITS-1:0] new_excess_q;
  reg                   swap_q;

  genvar i;
  generate
    for (i = 0; i < CELLS; i = i + 1) begin : g_cell
      {{ c.name }}_gf_dot #(.M(M), .PRODUCTS(2), .GROUP({{ group }})) multiply (
        .clk(clk), .matrices({discrepancy_matrix_q, gamma_matrix_q}), .b({theta_q[i*M +: M], delta_q[(i+1)*M +: M]}),
        .load(1'b0), .value({M{1'b0}}), .sum(delta_out[i*M +: M])
      );
    end
  endgenerate

{% if arrays.errata %}  wire [(CELLS+1)*M-1:0] delta_d = start ? delta_in : delta_out;
  {{ parts::erasure_list("start", "delta_d[M-1:0]") }}
  reg  [LIST-1:0] new_erasures_q;
  reg  erased_q;

  always @(posedge clk) begin
    erasures_q     <= erasures_d;
    new_erasures_q <= erasures_q >> (M + 1);
    erased_q       <= erasing;
  end

  assign erasures_out = new_erasures_q;
  assign fresh_out    = erased_q;

{% endif %}  wire swap = |delta_q[M-1:0] && !excess_q[EXCESS_BITS-1]{% if arrays.errata %} && !erasing{% endif %};

  always @(posedge clk) begin
    old_delta_q  <= delta_q;
    old_theta_q  <= theta_q;
    old_gamma_q  <= gamma_q;
    new_excess_q <= {% if arrays.errata %}erasing ? excess_q : {% endif %}swap ? ~excess_q : excess_q + 1'b1;
    swap_q       <= swap;
    bad_out      <= bad_q;
  end

  assign delta_out[CELLS*M +: M] = {M{1'b0}};
  assign theta_out  = swap_q ? old_delta_q[(CELLS+1)*M-1:M] : old_theta_q;
  assign gamma_out  = swap_q ? old_delta_q[M-1:0] : old_gamma_q;
  assign excess_out = new_excess_q;
{% if !arrays.errata %}
  wire [(CELLS+1)*M-1:0] delta_d = start ? delta_in : delta_out;
{%- endif %}
  wire [M-1:0]           gamma_d = start ? gamma_in : gamma_out;
  wire [M*M-1:0]         discrepancy_matrix_d, gamma_matrix_d;

  {{ c.name }}_gf_matrix #(.M(M)) expand_discrepancy (.a({% if arrays.errata %}operand_d{% else %}delta_d[M-1:0]{% endif %}), .matrix(discrepancy_matrix_d));
  {{ c.name }}_gf_matrix #(.M(M)) expand_gamma (.a(gamma_d), .matrix(gamma_matrix_d));

  always @(posedge clk) begin
    delta_q              <= delta_d;
    theta_q              <= {% if arrays.errata %}(start ? fresh_in : fresh_out) ? delta_d[CELLS*M-1:0] : {% endif %}start ? theta_in : theta_out;
    gamma_q              <= gamma_d;
    discrepancy_matrix_q <= discrepancy_matrix_d;
    gamma_matrix_q       <= gamma_matrix_d;
    excess_q             <= start ? excess_in : excess_out;
    bad_q                <= start ? bad_in : bad_out;
  end

endmodule
