{%- import "graph/parts.v" as parts -%}
// Chien search of a joint decoder, whose interleaved codewords share one error locator. Per clock it
// evaluates the locator at LANES columns, and the error evaluators of GROUPS codewords at the same
// columns. The locator stays there for WAYS clocks, while the codewords' evaluators take turns.
//
// Each term has a register, and two networks sum the terms for each lane. The first beat's numerators and
// denominators follow `load` by the slower network's latency + 1 clocks, and its roots by one more.

module {{ core }}_chien #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter ROOT_LANES = {{ root_lanes }},  // lanes of the last columns that have a locator
  parameter GROUPS = {{ groups }},
  parameter WAYS = {{ ways }},
  parameter MOVES = {{ moves }},  // steps of LANES columns per frame
  parameter T = {{ t }},
  parameter LOCATOR_LATENCY = {{ locator_latency }},  // of the two networks
  parameter EVALUATOR_LATENCY = {{ evaluator_latency }},
  // The column after ROOT_LANES extends the code. Its locator is 0, so an error there leaves the locator's
  // degree at `length` - 1. Its value is the quotient of the highest coefficients. SCALE undoes the STEPS
  // that those have been multiplied by.
  parameter [0:0] EXTENDED = {{ extended }},
  parameter [M-1:0] SCALE = {{ scale }},
  // What each term is multiplied by between columns: the locator's, then an evaluator's.
  parameter [(2*T+1)*M-1:0] STEPS = {{ steps }}
) (
  input  wire clk,
  input  wire load,
  input  wire [(T+1)*M-1:0] locator,
  input  wire [T*WAYS*GROUPS*M-1:0] evaluator,  // coefficient 0 of each, then coefficient 1, ...
  input  wire [$clog2(T+1)-1:0] length,         // the solver's LFSR length; after `load`, until the next
  output wire [LANES*GROUPS*M-1:0] numerators,
  output wire [LANES*M-1:0] denominators,  // the locator's odd part: x times its derivative
  output reg  [LANES-1:0] roots,
  output wire [LANES-1:0] new_roots        // `roots`, but in only one beat per column
);

  localparam LATENCY = LOCATOR_LATENCY > EVALUATOR_LATENCY ? LOCATOR_LATENCY : EVALUATOR_LATENCY;
  localparam INDEX_BITS = MOVES > 1 ? $clog2(MOVES) : 1;
  localparam integer LAST_INDEX = MOVES - 1;

  wire moves;  // the columns' last beat
  wire [(T+1)*M-1:0] stepped;
  reg  [(T+1)*M-1:0] terms_q;
  reg  [INDEX_BITS-1:0] index_q;

  generate
    if (EXTENDED && ROOT_LANES >= LANES) begin : g_check EXTENDED_needs_a_lane_behind_ROOT_LANES error (); end

    if (WAYS > 1) begin : g_ways
      // Counts up until its top bit is set.
      localparam TOP = $clog2(WAYS - 1);
      localparam integer FIRST_WAY = (1 << TOP) - (WAYS - 1);

      reg [TOP:0] way_q;

      always @(posedge clk) begin
        way_q <= load || moves ? FIRST_WAY[TOP:0] : way_q + 1'b1;
      end

      assign moves = way_q[TOP];
    end else begin : g_one_way
      assign moves = 1'b1;
    end
  endgenerate

  {{ core }}_gf_scale #(.M(M), .POLY(POLY), .SYMBOLS(T + 1), .FACTOR(STEPS[(T+1)*M-1:0])) scale (.x(terms_q), .scaled(stepped));

  always @(posedge clk) begin
    if (load || moves) begin
      terms_q <= load ? locator : stepped;
      index_q <= load ? {INDEX_BITS{1'b0}} : index_q + 1'b1;
    end
  end

  wire [2*LANES*M-1:0] early_parts;
  wire [(T+1)*M-1:0]   raised = {terms_q[T*M-1:0], {M{1'b0}}};

  {{ core }}_chien_net #(
    .POLY(POLY), .INPUTS(T + 1), .OUTPUTS(2 * LANES), .LATENCY(LOCATOR_LATENCY), .BEATS(MOVES)
  ) network ({{ parts::timed(p.network, "index_q") }}.inputs(terms_q), .outputs(early_parts));

  {{ parts::delayed(core, "parts", "2*LANES*M", "LATENCY - LOCATOR_LATENCY", "early_parts") }}
  {{ parts::delayed(core, "highest", "M", "LATENCY", "raised[length*M +: M]") }}
  {{ parts::delayed_bit(core, "falls_short", "LATENCY", "~|terms_q[length*M +: M]") }}
  {{ parts::delayed_bit(core, "at_end", "LATENCY", "index_q == LAST_INDEX[INDEX_BITS-1:0]") }}
  {{ parts::delayed_bit(core, "column_ends", "LATENCY + 1", "moves") }}

  assign new_roots = column_ends ? roots : {LANES{1'b0}};

  genvar g, i, j;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] even = parts[i*M +: M];
      wire [M-1:0] odd = parts[(LANES+i)*M +: M];
      wire extension = EXTENDED && i == ROOT_LANES && at_end;

      assign denominators[i*M +: M] = extension ? highest : odd;

      always @(posedge clk) begin
        roots[i] <= i + 1 > ROOT_LANES && at_end ? extension && falls_short : even == odd;
      end
    end

    for (g = 0; g < GROUPS; g = g + 1) begin : g_group
      wire [WAYS*T*M-1:0] coefficients;
      wire [T*M-1:0]      own_terms;
      wire [LANES*M-1:0]  early_values;

      for (j = 0; j < T; j = j + 1) begin : g_term
        for (i = 0; i < WAYS; i = i + 1) begin : g_way
          assign coefficients[(i*T + j)*M +: M] = evaluator[((j*WAYS + i)*GROUPS + g)*M +: M];
        end
      end

      if (WAYS > 1) begin : g_ring
        {{ core }}_chien_ring #(.M(M), .POLY(POLY), .SYMBOLS(T), .WAYS(WAYS), .STEP(STEPS[(T+1)*M +: T*M])) stepper (
          .clk(clk), .load(load), .coefficient(coefficients), .term(own_terms)
        );
      end else begin : g_cells
        {{ core }}_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(T), .STEP(STEPS[(T+1)*M +: T*M])) stepper (
          .clk(clk), .enable(1'b1), .load(load), .coefficient(coefficients), .term(own_terms)
        );
      end

      {{ core }}_evaluator_net #(
        .POLY(POLY), .INPUTS(T), .OUTPUTS(LANES), .LATENCY(EVALUATOR_LATENCY), .BEATS(MOVES)
      ) network ({{ parts::timed(p.evaluator_network, "index_q") }}.inputs(own_terms), .outputs(early_values));

      wire [(T+1)*M-1:0] own_raised = {own_terms, {M{1'b0}}};
      wire [M-1:0]       scaled;
      {%- filter indent(4) %}

  {{ parts::delayed(core, "values", "LANES*M", "LATENCY - EVALUATOR_LATENCY", "early_values") }}
  {{ parts::delayed(core, "own_highest", "M", "LATENCY", "own_raised[length*M +: M]") }}
      {%- endfilter %}
      {{ core }}_gf_scale #(.M(M), .POLY(POLY), .FACTOR(SCALE)) scale (.x(own_highest), .scaled(scaled));

      for (i = 0; i < LANES; i = i + 1) begin : g_lane
        assign numerators[(i*GROUPS + g)*M +: M] = EXTENDED && i == ROOT_LANES && at_end ? scaled : values[i*M +: M];
      end
    end
  endgenerate

endmodule
