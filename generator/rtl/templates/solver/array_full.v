{%- import "parts.v" as parts -%}
{%- let twisted = c.code().has_rank_metric() -%}
{%- macro next_theta(arrays) -%}
{% if arrays.errata %}(load ? fresh_in : fresh_out) ? delta_d[CELLS*M-1:0] : {% endif %}load ? theta_in : theta_out
{%- endmacro -%}
// A systolic RiBM array: ITERATIONS iterations on CELLS cells, each with an element of its own.
//
// The state is loaded with `start`. The last iteration's result is on the outputs in the clock of
// `done`, ITERATIONS later, and the next `start` may come in that same clock.

{{ parts::strict() }}

{% include "solver/array_ports.v" %}

  {{ c.name }}_timer #(.CLOCKS(ITERATIONS)) timer ({{ parts::clocked(c) }}, .start(start_next), .done(done_next));
  {{ c.name }}_strobe delay_done ({{ parts::clocked(c) }}, .early(done_next), .late(done));

  // `swap` steers all of theta, so the test for zero begins before the register: a bit for four.
  localparam NIBBLES = (M + 3) / 4;

  reg [(CELLS+1)*M-1:0] delta_q;  // the top cell has no element, and empties at once
  reg [CELLS*M-1:0]     theta_q;
  reg [M-1:0]           gamma_q;
  reg [M*M-1:0]         discrepancy_matrix_q, gamma_matrix_q;
  reg [EXCESS_BITS-1:0] excess_q;
  reg [NIBBLES-1:0]     discrepant_q;

  wire load = start || ITERATIONS == 1;  // a single iteration is a plain pipeline stage
  wire swap = |discrepant_q && !excess_q[EXCESS_BITS-1];
  wire [(CELLS+1)*M-1:0] delta_d = load ? delta_in : delta_out;
{%- if arrays.errata %}
  {{ parts::erasure_list("load", "delta_d[M-1:0]") }}
{%- endif %}
  wire [NIBBLES-1:0] discrepant_d;

  genvar i;
  generate
    for (i = 0; i < CELLS; i = i + 1) begin : g_element
      {{ c.name }}_ribm_element #(.M(M)) element (
        .gamma_matrix(gamma_matrix_q), .discrepancy_matrix(discrepancy_matrix_q), .swap(swap),
        .delta_above(delta_q[(i+1)*M +: M]), .theta(theta_q[i*M +: M]),
        .delta_next(delta_out[i*M +: M]), .theta_next(theta_out[i*M +: M])
      );
    end
    for (i = 0; i < NIBBLES; i = i + 1) begin : g_nibble
      assign discrepant_d[i] = |delta_d[(4*i + 4 < M ? 4*i + 4 : M) - 1 : 4*i]{% if arrays.errata %} && !erasures_d[M]{% endif %};
    end
  endgenerate

  assign delta_out[CELLS*M +: M] = {M{1'b0}};
  assign gamma_out  = swap ? delta_q[M-1:0] : gamma_q;
  assign excess_out = {% if arrays.errata %}erasing ? excess_q : {% endif %}swap ? ~excess_q : excess_q + 1'b1;
{%- if arrays.errata %}
{%- if !twisted || c.r == 1 %}
  assign erasures_out = erasures_q >> (M + 1);
{%- endif %}
  assign fresh_out    = erasing;
{%- if twisted && c.r > 1 %}

  {{ c.name }}_erasure_step move (.matrix(discrepancy_matrix_q), .later(erasures_q[LIST-1:M+1]), .list(erasures_out));
{%- endif %}
{%- endif %}
{%- if twisted %}

  wire [CELLS*M-1:0] theta_d = {{ next_theta(arrays) }};

  {{ parts::twisted(c, "new_theta", "CELLS", "theta_d") }}
  {{ parts::twisted(c, "new_gamma", "1", "load ? gamma_in : gamma_out") }}
{%- endif %}

  wire [M*M-1:0] discrepancy_matrix_d, gamma_matrix_in;

  {{ c.name }}_gf_matrix #(.M(M)) expand_gamma (.a({% if twisted %}new_gamma{% else %}gamma_in{% endif %}), .matrix(gamma_matrix_in));
  {{ c.name }}_gf_matrix #(.M(M)) expand_discrepancy (.a({% if arrays.errata %}operand_d{% else %}delta_d[M-1:0]{% endif %}), .matrix(discrepancy_matrix_d));

  always @(posedge clk) begin
    delta_q              <= delta_d;
    theta_q              <= {% if twisted %}new_theta{% else %}{{ next_theta(arrays) }}{% endif %};
{%- if arrays.errata %}
    erasures_q           <= erasures_d;
{%- endif %}
    discrepant_q         <= discrepant_d;
    discrepancy_matrix_q <= discrepancy_matrix_d;
    excess_q             <= load ? excess_in : excess_out;
    if (load) bad_out <= bad_in;
{%- if twisted %}
    {gamma_q, gamma_matrix_q} <= {new_gamma, gamma_matrix_in};
{%- else %}
    if (load || swap) begin
      gamma_q        <= load ? gamma_in : delta_q[M-1:0];
      gamma_matrix_q <= load ? gamma_matrix_in : discrepancy_matrix_q;
    end
{%- endif %}
  end

endmodule
