{%- import "parts.v" as parts -%}
{%- let staged = arrays.group.is_some() -%}
// A systolic RiBM array: ITERATIONS iterations on CELLS cells, of which FOLD share an element.
//
// An iteration takes FOLD clocks, its slots. In each the elements work on the lowest ELEMENTS
// cells, all others move down, and the results enter at the top.
// The state is loaded with `start`. The last iteration's result is on the outputs in the clock of
// `done`, ITERATIONS * FOLD later, and the next `start` may come in that same clock.
{%- if staged %}
// The top ELEMENTS cells are the elements' own registers. The result does not need them, and has
// zeros in their place.
{%- endif %}

{{ parts::strict() }}

{% include "solver/array_ports.v" %}

  localparam FOLD = {{ arrays.fold }};
  localparam ELEMENTS = CELLS / FOLD;

  {{ c.name }}_timer #(.CLOCKS(ITERATIONS * FOLD)) timer ({{ parts::clocked(c) }}, .start(start_next), .done(done_next));
  {{ c.name }}_strobe delay_done ({{ parts::clocked(c) }}, .early(done_next), .late(done));

  localparam HELD = CELLS{% if staged %} - ELEMENTS{% endif %};  // cells in this module's registers

  reg [HELD*M-1:M]      delta_q;       // from cell 1
  reg [M-1:0]           top_q;         // cell CELLS has no element, and empties after an iteration
  reg [HELD*M-1:0]      theta_q;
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

  wire midway = iterating_q && !last_slot_q;
{%- if arrays.fold == 2 %}
  wire penultimate_d = !midway;
{%- else %}

  // Counts up into its top bit, which it reaches three slots from the end.
  localparam TOP = $clog2(FOLD);
  localparam integer FIRST_SLOT = (1 << TOP) - (FOLD - 3);

  reg [TOP:0] slot_q;

  always @(posedge clk) begin
    slot_q <= midway ? slot_q + 1'b1 : FIRST_SLOT[TOP:0];
  end

  wire penultimate_d = midway && slot_q[TOP] && !penultimate_q;
{%- endif %}
  wire swap = discrepant_q && !excess_q[EXCESS_BITS-1];
{%- if arrays.elements > 1 %}
  wire [ELEMENTS*M-1:0] above = {edge_q, delta_q[ELEMENTS*M-1:M]};
{%- else %}
  wire [ELEMENTS*M-1:0] above = edge_q;
{%- endif %}
  wire [ELEMENTS*M-1:0] delta_next, theta_next;

  genvar i;
  generate
    for (i = 0; i < ELEMENTS; i = i + 1) begin : g_element
      {{ c.name }}_ribm_{% if staged %}staged_{% endif %}element #(.M(M)) element (
{%- if staged %}
        .clk(clk), .load(start), .delta_in(delta_in[(HELD+i)*M +: M]), .theta_in(theta_in[(HELD+i)*M +: M]),
{%- endif %}
        .gamma_matrix(gamma_matrix_q), .discrepancy_matrix(discrepancy_matrix_q), .swap(swap),
        .delta_above(above[i*M +: M]), .theta(theta_q[i*M +: M]),
        .delta_next(delta_next[i*M +: M]), .theta_next(theta_next[i*M +: M])
      );
    end
  endgenerate

  assign delta_out  = { {{ "{" }}{% if staged %}((ELEMENTS+1)*M){% else %}M{% endif %}{1'b0}}, delta_next, delta_q[HELD*M-1:ELEMENTS*M] };
  assign theta_out  = { {% if staged %}{(ELEMENTS*M){1'b0}}, {% endif %}theta_next, theta_q[HELD*M-1:ELEMENTS*M] };
  assign gamma_out  = swap ? discrepancy_q : gamma_q;
{%- if !arrays.errata %}
  assign excess_out = swap ? ~excess_q : excess_q + 1'b1;
{%- endif %}

  // The operands have a select of their own: `start` has too many loads to lead into their logic.
  wire [HELD*M-1:M] delta_d = start ? delta_in[HELD*M-1:M] : delta_out[HELD*M-1:M];
  wire [M-1:0] discrepancy_d = iterating_q ? delta_out[M-1:0] : delta_in[M-1:0];
  wire [M*M-1:0] discrepancy_matrix_d, gamma_matrix_in;
{%- if arrays.errata %}

  {{ parts::erasure_list("!iterating_q", "discrepancy_d") }}

  assign excess_out   = erasing ? excess_q : swap ? ~excess_q : excess_q + 1'b1;
  assign erasures_out = erasures_q >> (M + 1);
  assign fresh_out    = erasing;

  // theta is copied from delta only as its cells come down to the elements.
  reg  fresh_q;  // for the next slot
  wire [ELEMENTS*M-1:0] lowest_delta_d = start ? delta_in[ELEMENTS*M-1:0] : delta_out[ELEMENTS*M-1:0];
{%- endif %}
{%- if staged %}

  // theta must start at zero. The first discrepancy then multiplies nothing, so its matrix may be a
  // slot late, and every matrix comes from a register that is a slot ahead of it.
  reg [M-1:0] coming_q;
  reg         matrix_turn_q;
{%- endif %}

  {{ c.name }}_gf_matrix #(.M(M)) expand_discrepancy (.a({% if staged %}coming_q{% else if arrays.errata %}operand_d{% else %}discrepancy_d{% endif %}), .matrix(discrepancy_matrix_d));
  {{ c.name }}_gf_matrix #(.M(M)) expand_gamma (.a(gamma_in), .matrix(gamma_matrix_in));

  always @(posedge clk) begin
    if (start) bad_out <= bad_in;
    delta_q       <= delta_d;
    theta_q       <= start ? theta_in[HELD*M-1:0] : theta_out[HELD*M-1:0];
{%- if arrays.errata %}
    if (start ? fresh_in : fresh_q) theta_q[ELEMENTS*M-1:0] <= lowest_delta_d;
    if (start || penultimate_q) fresh_q <= start ? fresh_in : erasing;
    if (turn_q) erasures_q <= erasures_d;
{%- endif %}
    // In the last slot the cell above the elements is the top one, not the new cell 0.
    edge_q        <= penultimate_q ? top_q : delta_d[ELEMENTS*M +: M];
    iterating_q   <= !start_next;
    penultimate_q <= !start_next && penultimate_d;
    last_slot_q   <= penultimate_q;
    turn_q        <= start_next || penultimate_q;
    gamma_turn_q  <= start_next || (penultimate_q && swap);
    if (turn_q) begin
      top_q                <= iterating_q ? {M{1'b0}} : delta_in[CELLS*M +: M];
      discrepant_q         <= |discrepancy_d{% if arrays.errata %} && !erasures_d[M]{% endif %};
      discrepancy_q        <= discrepancy_d;
{%- if !staged %}
      discrepancy_matrix_q <= discrepancy_matrix_d;
{%- endif %}
      excess_q             <= iterating_q ? excess_out : excess_in;
    end
{%- if staged %}
    coming_q      <= start ? delta_in[M-1:0] : delta_out[ELEMENTS*M +: M];
    matrix_turn_q <= start || penultimate_q;
    if (matrix_turn_q) discrepancy_matrix_q <= discrepancy_matrix_d;
{%- endif %}
    if (gamma_turn_q) begin
      gamma_q        <= start ? gamma_in : discrepancy_q;
      gamma_matrix_q <= start ? gamma_matrix_in : discrepancy_matrix_q;
    end
  end

endmodule
