{%- import "parts.v" as parts -%}
{%- let errata = arrays.errata -%}
// A stage of the systolic Euclidean array: ITERATIONS steps of the algorithm, with no inversion.
//
// The dividend and the divisor are each a remainder and its cofactor. They stream through from their
// leading coefficients down, ELEMENTS a clock in FOLD slices. A step cancels the dividend's lead:
//
//   dividend = z * (divisor's lead * dividend + dividend's lead * divisor)
//
// If that lead was not zero and the divisor had the higher degree, the old dividend is the new
// divisor. The divisor's lead travels apart from its rows.
{%- if errata %}
// While erasures are left, a step multiplies the dividend by z + the next locator instead.
{%- endif %}
// A step takes 2 clocks. For the next, the slices go round a ring of ROUND registers.

{{ parts::strict() }}

module {{ c.name }}_euclid_stage #(
  parameter M = {{ c.m }},
  parameter ELEMENTS = {{ arrays.elements }},
  parameter ITERATIONS = {{ arrays.iterations }},
  parameter EXCESS_BITS = {{ arrays.excess_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire start,  // the first slice is at the inputs
  input  wire [2*ELEMENTS*M-1:0] dividend_in,  // the cofactor's slice above the remainder's
  input  wire [2*ELEMENTS*M-1:0] divisor_in,
{%- if errata %}
  input  wire [ELEMENTS*(M+1)-1:0] erasures_in,
{%- endif %}
  input  wire [M-1:0] lead_in,  // this and the rest with `start`
  input  wire [EXCESS_BITS-1:0] excess_in,  // the divisor's degree less the dividend's, less one
  input  wire bad_in,
  output wire done,
  output reg  [2*ELEMENTS*M-1:0] dividend_out,
  output reg  [2*ELEMENTS*M-1:0] divisor_out,
{%- if errata %}
  output reg  [ELEMENTS*(M+1)-1:0] erasures_out,
{%- endif %}
  output reg  [M-1:0] lead_out,
  output reg  [EXCESS_BITS-1:0] excess_out,
  output reg  bad_out
);

  localparam FOLD = {{ arrays.fold }}, ROUND = {{ arrays.round() }};
  localparam ROWS = 2*ELEMENTS*M;
{%- if errata %}
  localparam ENTRY = M + 1;
{%- endif %}
  localparam SLICE = 2*ROWS{% if errata %} + ELEMENTS*ENTRY{% endif %};

  {{ c.name }}_timer #(.CLOCKS((ITERATIONS - 1) * ROUND + 2)) timer ({{ parts::clocked(c) }}, .start(start), .done(done));

  // Counts up into its top bit, which marks the clock in which the first slice is back.
  localparam TOP = $clog2(ROUND);
  localparam integer SECOND_SLOT = (1 << TOP) - (ROUND - 1);

  reg [TOP:0] slot_q;
  reg         entering_q;

  wire again = slot_q[TOP];
  wire first = start || again;
  wire entering = start || (entering_q && !again) || ITERATIONS == 1;
  wire last_slice = again || FOLD == 1;

  always @(posedge clk) begin
    slot_q     <= first ? SECOND_SLOT[TOP:0] : slot_q + 1'b1;
    entering_q <= entering;
  end

  {{ parts::delayed(c, "returning", "SLICE", arrays.round() - 2, self::either(*arrays.errata, "{erasures_out, divisor_out, dividend_out}", "{divisor_out, dividend_out}")) }}

  wire [ROWS-1:0] dividend, divisor;
{%- if errata %}
  wire [ELEMENTS*ENTRY-1:0] erasures;
{%- endif %}
  wire [M-1:0] divisor_lead;
  wire [EXCESS_BITS-1:0] excess;
  wire bad;

  assign { {%- if errata %}erasures, {% endif %}divisor, dividend} = entering ? { {%- if errata %}erasures_in, {% endif %}divisor_in, dividend_in} : returning;
  assign {divisor_lead, excess, bad} = entering ? {lead_in, excess_in, bad_in} : {lead_out, excess_out, bad_out};

  // The first slice decides the step, and the registers behind it hold that for the others.
  wire [M-1:0] lead = {% if errata %}erasures[M] ? erasures[M-1:0] : {% endif %}dividend[M-1:0];
  wire [M*M-1:0] lead_matrix_d, divisor_matrix_d;
  reg  [M*M-1:0] lead_matrix_q, divisor_matrix_q;
  reg  [M-1:0] lead_q, divisor_lead_q;
  reg  [EXCESS_BITS-1:0] excess_q;
  reg  swap_q, bad_q{% if errata %}, erasing_q{% endif %};
  reg  [ROWS-1:0] divisor_q;
{%- if errata %}
  reg  [ELEMENTS*ENTRY-1:0] erasures_q;
{%- endif %}

  {{ c.name }}_gf_matrix #(.M(M)) expand_lead (.a(lead), .matrix(lead_matrix_d));
  {{ c.name }}_gf_matrix #(.M(M)) expand_divisor_lead (.a(divisor_lead), .matrix(divisor_matrix_d));

  always @(posedge clk) begin
{%- if errata %}
    divisor_q  <= (first ? erasures[M] : erasing_q) ? dividend : divisor;
    erasures_q <= erasures;
{%- else %}
    divisor_q  <= divisor;
{%- endif %}
    if (first) begin
      {lead_matrix_q, divisor_matrix_q}         <= {lead_matrix_d, divisor_matrix_d};
      {lead_q, divisor_lead_q, excess_q, bad_q} <= {lead, divisor_lead, excess, bad};
      swap_q <= |dividend[M-1:0] && !excess[EXCESS_BITS-1]{% if errata %} && !erasures[M];
      erasing_q <= erasures[M]{% endif %};
    end
    lead_out   <= swap_q ? lead_q : divisor_lead_q;
    excess_out <= {% if errata %}erasing_q ? excess_q : {% endif %}swap_q ? ~excess_q : excess_q + 1'b1;
    bad_out    <= bad_q;
  end

  genvar i;
  generate
    for (i = 0; i < 2*ELEMENTS; i = i + 1) begin : g_element
      // The next lower coefficient of its row, which for the slice's last is only just arriving.
      wire [M-1:0] lower, kept, cancelling;

      if ((i + 1) % ELEMENTS != 0) begin : g_within
        reg [M-1:0] lower_q;

        always @(posedge clk) begin
          lower_q <= dividend[(i+1)*M +: M];
        end

        assign lower = lower_q;
      end else begin : g_edge
        assign lower = last_slice ? {M{1'b0}} : dividend[(i+1-ELEMENTS)*M +: M];
      end

      {{ c.name }}_gf_mul #(.M(M)) keep (.matrix(divisor_matrix_q), .b(lower), .product(kept));
      {{ c.name }}_gf_mul #(.M(M)) cancel (.matrix(lead_matrix_q), .b(divisor_q[i*M +: M]), .product(cancelling));

      always @(posedge clk) begin
        dividend_out[i*M +: M] <= kept ^ cancelling;
        divisor_out[i*M +: M]  <= {% if errata %}erasing_q ? {M{1'b0}} : {% endif %}swap_q ? lower : divisor_q[i*M +: M];
      end
    end
  endgenerate
{%- if errata %}

  // The list loses its first entry in each step.
  always @(posedge clk) begin
    erasures_out <= erasures_q >> ENTRY;
    if (!last_slice) erasures_out[(ELEMENTS-1)*ENTRY +: ENTRY] <= erasures[ENTRY-1:0];
  end
{%- endif %}

endmodule
