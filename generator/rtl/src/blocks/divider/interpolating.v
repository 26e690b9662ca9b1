// Appends the parity to the message without a division, whose loop would limit the clock of a wide core.
//
// With zeros in the parity's place, a codeword has the syndromes S[j]. The parity is the polynomial
// that has those values at the roots, and Lagrange's formula gives it one symbol per clock:
//   T[t] = sum over j of S[j] * root[j]^t / g'(root[j]),   parity[i] = sum over t <= i of g[i - t] * T[t]
// where g[0] is the highest coefficient of the generator polynomial. Meanwhile the beats move down a
// delay line, and each check symbol is written into its beat there.
// Latency: DELAY. Everything holds in a clock that follows one with `ready_next` low.

module {{ core }}_divider #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter LAST_LANES = {{ last_lanes }},  // of the codeword, in its last beat
  parameter BEATS = {{ beats }},  // of a codeword
  parameter PARITY = {{ parity }},
  // Those of the three networks.
  parameter SYNDROME_LATENCY = {{ syndrome_latency }},
  parameter SUM_LATENCY = {{ sum_latency }},
  parameter TAP_LATENCY = {{ tap_latency }},
  parameter [PARITY*M-1:0] STEPS = {{ steps }},  // root[j]^LANES
  parameter [PARITY*M-1:0] ROOTS = {{ roots }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire restart,  // a frame's first beat
  input  wire last,
  input  wire bad_frame,
  output wire [LANES*M-1:0] coded,
  output wire coded_valid,
  output wire coded_last,
  output wire coded_bad_frame
);

  generate
    if (LAST_LANES < 1 || LAST_LANES > LANES) begin : g_check_lanes LAST_LANES_must_be_1_to_LANES error (); end
    if (PARITY > BEATS) begin : g_check_parity PARITY_must_not_exceed_BEATS error (); end
  endgenerate

  // The clocks from a frame's last beat to its syndromes, to the products of T[0], and to the output.
  localparam SUMMED = SYNDROME_LATENCY + 1;
  localparam TAPPED = SUMMED + 1 + SUM_LATENCY + TAP_LATENCY;
  localparam DELAY = TAPPED + 1 + PARITY;
  localparam WIDTH = LANES * M;

  // Stage d of each line is d clocks behind the input.
  reg                      stalled_q;  // inverted, so that synthesis does not merge it with the framer's
  reg [DELAY:1]            valid_q, last_q, bad_q;
  reg [SYNDROME_LATENCY:1] first_q;
  reg [DELAY*WIDTH-1:0]    beats_q;  // stage 1 is lowest

  wire                advance = !stalled_q;
  wire [PARITY*M-1:0] terms, syndromes, stepped, products;
  wire [M-1:0]        sum;
  reg  [PARITY*M-1:0] powers_q;  // S[j] * root[j]^t, up to a constant
  reg  [PARITY*M-1:0] filter_q;  // the lowest is the next check symbol

  {{ core }}_evaluation_net #(
    .POLY(POLY), .INPUTS(LANES), .OUTPUTS(PARITY), .LATENCY(SYNDROME_LATENCY), .BEATS(BEATS)
  ) evaluation (.clk(clk), .enable(advance), .inputs(beat), .outputs(terms));
  {{ core }}_syndrome_cell #(.M(M), .POLY(POLY), .SYMBOLS(PARITY), .STEP(STEPS)) horner (
    .clk(clk), .enable(advance && valid_q[SYNDROME_LATENCY]), .first(first_q[SYNDROME_LATENCY]), .term(terms), .sum(syndromes)
  );
  {{ core }}_gf_scale #(.M(M), .POLY(POLY), .SYMBOLS(PARITY), .FACTOR(ROOTS)) step (.x(powers_q), .scaled(stepped));
  {{ core }}_lagrange_net #(.POLY(POLY), .INPUTS(PARITY), .OUTPUTS(1), .LATENCY(SUM_LATENCY)) lagrange (
    .clk(clk), .enable(advance), .inputs(powers_q), .outputs(sum)
  );
  {{ core }}_taps_net #(.POLY(POLY), .INPUTS(1), .OUTPUTS(PARITY), .LATENCY(TAP_LATENCY)) taps (
    .clk(clk), .enable(advance), .inputs(sum), .outputs(products)
  );

  assign {coded, coded_valid} = {beats_q[(DELAY-1)*WIDTH +: WIDTH], valid_q[DELAY]};
  assign {coded_last, coded_bad_frame} = {last_q[DELAY], last_q[DELAY] && bad_q[DELAY]};

  // Where check symbol i belongs in the line, in the clock after it has been found.
  function integer place_of(input integer i);
    integer from_end;  // in lanes, from the end of the frame's last beat
    begin
      from_end = LANES - LAST_LANES + PARITY - 1 - i;
      place_of = (TAPPED + 1 + i + from_end / LANES) * WIDTH + (LANES - 1 - from_end % LANES) * M;
    end
  endfunction

  wire [PARITY*M-1:0] written;

  genvar i;
  generate
    for (i = 0; i < PARITY; i = i + 1) begin : g_check_symbol
      localparam PLACE = place_of(i);

      assign written[i*M +: M] = last_q[TAPPED+1+i] ? filter_q[M-1:0] : beats_q[PLACE-WIDTH +: M];
    end
  endgenerate

  integer symbol;

  always @(posedge clk) begin
    if (advance) begin
      beats_q <= {beats_q[(DELAY-1)*WIDTH-1:0], beat};
      for (symbol = 0; symbol < PARITY; symbol = symbol + 1) beats_q[place_of(symbol) +: M] <= written[symbol*M +: M];
      bad_q      <= {bad_q[DELAY-1:1], bad_frame};
      first_q    <= first_q << 1;
      first_q[1] <= restart;
      powers_q   <= last_q[SUMMED] ? syndromes : stepped;
      filter_q   <= products ^ (last_q[TAPPED] ? 0 : filter_q >> M);
    end
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      stalled_q <= 1'b1;
      {valid_q, last_q} <= 0;
    end else begin
      stalled_q <= !ready_next;
      if (advance) {valid_q, last_q} <= {valid_q[DELAY-1:1], valid, last_q[DELAY-1:1], valid && last};
    end
  end

endmodule
