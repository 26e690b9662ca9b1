{%- import "graph/parts.v" as parts -%}
// A stage of the systolic Euclidean array: ITERATIONS steps of the algorithm, with no inversion.
//
// The dividend and the divisor each consist of a remainder and its cofactor. They stream through in FOLD
// slices of ELEMENTS coefficients, leading coefficient ("lead") first. A step cancels the dividend's lead:
//
//   dividend = z * (divisor's lead * dividend + dividend's lead * divisor)
//
// If that lead was nonzero and the divisor had the higher degree, the old dividend becomes the divisor.
// The divisor's lead has its own ports, `lead_in` and `lead_out`.
// With ERRATA, while erasures remain, a step instead multiplies the dividend by (z + next erasure locator).
// A step takes 2 clocks. The slices then return for the next step, through a loop of ROUND registers.

module {{ core }}_euclid_stage #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter ELEMENTS = {{ p.arrays.elements }},
  parameter FOLD = {{ p.arrays.fold }},
  parameter ITERATIONS = {{ p.arrays.iterations }},
  parameter EXCESS_BITS = {{ p.arrays.excess_bits() }},
  parameter [0:0] ERRATA = 1'b{{ u8::from(*p.arrays.errata) }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,  // the first slice is at the inputs
  input  wire [2*ELEMENTS*M-1:0] dividend_in,  // {cofactor slice, remainder slice}
  input  wire [2*ELEMENTS*M-1:0] divisor_in,
  input  wire [ELEMENTS*(M+1)-1:0] erasures_in,
  input  wire [M-1:0] lead_in,  // this and the rest with `start`
  input  wire [EXCESS_BITS-1:0] excess_in,  // divisor's degree - dividend's degree - 1
  input  wire bad_frame_in,
  output wire done,
  output reg  [2*ELEMENTS*M-1:0] dividend_out,
  output reg  [2*ELEMENTS*M-1:0] divisor_out,
  output reg  [ELEMENTS*(M+1)-1:0] erasures_out,
  output reg  [M-1:0] lead_out,
  output reg  [EXCESS_BITS-1:0] excess_out,
  output reg  bad_frame_out
);

  localparam ROUND = FOLD > 2 ? FOLD : 2;
  localparam ROWS = 2*ELEMENTS*M;
  localparam ENTRY = M + 1;
  localparam SLICE = 2*ROWS + ELEMENTS*ENTRY;

  {{ core }}_timer #(.CLOCKS((ITERATIONS - 1) * ROUND + 2)) timer ({{ parts::clocked(reset) }}, .start(start), .done(done));

  // Counts up until its top bit is set, which marks the clock in which the first slice is back.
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

  {{ parts::delayed(core, "returning", "SLICE", "ROUND - 2", "{erasures_out, divisor_out, dividend_out}") }}

  wire [ROWS-1:0] dividend, divisor;
  wire [ELEMENTS*ENTRY-1:0] erasures;
  wire [M-1:0] divisor_lead;
  wire [EXCESS_BITS-1:0] excess;
  wire bad;

  assign {erasures, divisor, dividend} = entering ? {erasures_in, divisor_in, dividend_in} : returning;
  assign {divisor_lead, excess, bad} = entering ? {lead_in, excess_in, bad_frame_in} : {lead_out, excess_out, bad_frame_out};

  // The first slice decides the step, and the registers behind it hold that for the others.
  wire erasing = ERRATA && erasures[M];
  wire [M-1:0] lead = erasing ? erasures[M-1:0] : dividend[M-1:0];
  wire [M*M-1:0] lead_matrix_d, divisor_matrix_d;
  reg  [M*M-1:0] lead_matrix_q, divisor_matrix_q;
  reg  [M-1:0] lead_q, divisor_lead_q;
  reg  [EXCESS_BITS-1:0] excess_q;
  reg  swap_q, bad_q, erasing_q;
  reg  [ROWS-1:0] divisor_q;
  reg  [ELEMENTS*ENTRY-1:0] erasures_q;

  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_lead (.a(lead), .matrix(lead_matrix_d));
  {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_divisor_lead (.a(divisor_lead), .matrix(divisor_matrix_d));

  always @(posedge clk) begin
    divisor_q  <= ERRATA && (first ? erasing : erasing_q) ? dividend : divisor;
    erasures_q <= ERRATA ? erasures : 0;
    if (first) begin
      {lead_matrix_q, divisor_matrix_q}         <= {lead_matrix_d, divisor_matrix_d};
      {lead_q, divisor_lead_q, excess_q, bad_q} <= {lead, divisor_lead, excess, bad};
      swap_q <= |dividend[M-1:0] && !excess[EXCESS_BITS-1] && !erasing;
      erasing_q <= erasing;
    end
    lead_out   <= swap_q ? lead_q : divisor_lead_q;
    excess_out <= erasing_q ? excess_q : swap_q ? ~excess_q : excess_q + 1'b1;
    bad_frame_out    <= bad_q;
  end

  genvar i;
  generate
    for (i = 0; i < 2*ELEMENTS; i = i + 1) begin : g_element
      // The polynomial's next lower coefficient. For the last element of a slice, it is just arriving.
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

      {{ core }}_gf_mul #(.M(M)) keep (.matrix(divisor_matrix_q), .b(lower), .product(kept));
      {{ core }}_gf_mul #(.M(M)) cancel (.matrix(lead_matrix_q), .b(divisor_q[i*M +: M]), .product(cancelling));

      always @(posedge clk) begin
        dividend_out[i*M +: M] <= kept ^ cancelling;
        divisor_out[i*M +: M]  <= erasing_q ? {M{1'b0}} : swap_q ? lower : divisor_q[i*M +: M];
      end
    end
  endgenerate

  // The list loses its first entry in each step.
  always @(posedge clk) begin
    erasures_out <= erasures_q >> ENTRY;
    if (ERRATA && !last_slice) erasures_out[(ELEMENTS-1)*ENTRY +: ENTRY] <= erasures[ENTRY-1:0];
  end

endmodule
