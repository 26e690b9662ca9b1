// Turns the decoder's output into each frame's increments (`amounts`) for the statistics counters.
// Latency: 2 clocks.
//
// All of a frame's increments come in one clock, so no snapshot holds part of a frame. In other clocks they
// are zero. From the low bits, they are: frames, failed frames, corrected codewords, failed codewords,
// corrected symbols, corrected bits, the histogram bins from 0 errors up, and the corrected symbols per lane.

module {{ core }}_monitor_events #(
  parameter LANES = {{ lanes }},
  parameter LANE_BITS = {{ lane_bits }},
  parameter CODEWORDS = {{ codewords }},
  parameter COUNT_BITS = {{ count_bits }},  // of a codeword's corrected symbols
  parameter FLIP_COUNTS = {{ flip_counts }},  // counts per frame in each of `bits_set` and `bits_cleared`
  parameter FLIP_BITS = {{ flip_bits }},
  parameter BINS = {{ bins }},
  parameter BEAT_BITS = {{ beat_bits }},  // width of a count of a frame's beats
  parameter AMOUNT_BITS = {{ amount_bits }},
  parameter [0:0] FAILS_WHOLE = {{ fails_whole }},  // in a failed frame, no codeword has a count
  parameter [0:0] FAILS_CLEAN = {{ fails_clean }}  // a failed codeword has no error pattern
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire beat,
  input  wire last,
  input  wire [LANES*LANE_BITS-1:0] errors,
  input  wire [CODEWORDS-1:0] failed,
  input  wire [CODEWORDS*COUNT_BITS-1:0] corrected,
  input  wire [FLIP_COUNTS*FLIP_BITS-1:0] bits_set,
  input  wire [FLIP_COUNTS*FLIP_BITS-1:0] bits_cleared,
  output reg  [(6+BINS+LANES)*AMOUNT_BITS-1:0] amounts
);

  generate
    if (BINS < 1 || (BINS - 1) >> COUNT_BITS != 0) begin : g_check_bins COUNT_BITS_must_reach_the_last_of_BINS error (); end
    if (AMOUNT_BITS < BEAT_BITS || AMOUNT_BITS < COUNT_BITS + $clog2(CODEWORDS) || AMOUNT_BITS <= FLIP_BITS + $clog2(FLIP_COUNTS))
      begin : g_check_amounts AMOUNT_BITS_must_hold_what_a_frame_adds error (); end
  endgenerate

  localparam A = AMOUNT_BITS;
  localparam [A-1:0] ONE = 1, NONE = 0;
  localparam [BEAT_BITS-1:0] ONE_BEAT = 1, NO_BEAT = 0;

  reg beat_q, ends_q;
  reg [LANES-1:0] wrong_q;
  reg [CODEWORDS-1:0] failed_q;
  reg [CODEWORDS*COUNT_BITS-1:0] corrected_q;
  reg [2*FLIP_COUNTS*FLIP_BITS-1:0] flips_q;
  integer i, e;

  always @(posedge clk) begin
    {failed_q, corrected_q, flips_q} <= {failed, corrected, bits_set, bits_cleared};
  end

  wire frame_failed = |failed_q;

  // The per-lane counts wait for the pass/fail decision, as a failed frame's error pattern is arbitrary.
  wire [LANES*A-1:0] by_lane;

  genvar l;
  generate
    for (l = 0; l < LANES; l = l + 1) begin : g_lane
      reg  [BEAT_BITS-1:0] so_far_q;
      wire [BEAT_BITS-1:0] so_far = so_far_q + (wrong_q[l] ? ONE_BEAT : NO_BEAT);

      always @(posedge clk) begin
        wrong_q[l] <= |errors[l*LANE_BITS +: LANE_BITS];
      end

      always @({{ reset.edges }}) begin
        if ({{ reset.active }}) begin
          so_far_q <= NO_BEAT;
        end else if (beat_q) begin
          so_far_q <= ends_q ? NO_BEAT : so_far;
        end
      end

      assign by_lane[l*A +: A] = frame_failed && !FAILS_CLEAN ? NONE : { {(A-BEAT_BITS){1'b0}}, so_far };
    end
  endgenerate

  reg [A-1:0] count, changed, lost, symbols, flips;
  reg [BINS*A-1:0] histogram;

  always @* begin
    {changed, lost, symbols, flips, histogram} = 0;
    for (i = 0; i < CODEWORDS; i = i + 1) begin
      count   = { {(A-COUNT_BITS){1'b0}}, corrected_q[i*COUNT_BITS +: COUNT_BITS] };
      changed = changed + (count != NONE ? ONE : NONE);
      lost    = lost + (failed_q[i] ? ONE : NONE);
      symbols = symbols + count;
      for (e = 0; e < BINS; e = e + 1)
        histogram[e*A +: A] = histogram[e*A +: A] + (count == e[A-1:0] && !(FAILS_WHOLE ? frame_failed : failed_q[i]) ? ONE : NONE);
    end
    for (i = 0; i < 2*FLIP_COUNTS; i = i + 1)
      flips = flips + { {(A-FLIP_BITS){1'b0}}, flips_q[i*FLIP_BITS +: FLIP_BITS] };
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {beat_q, ends_q} <= 2'b00;
      amounts <= 0;
    end else begin
      {beat_q, ends_q} <= {beat, beat && last};
      amounts <= ends_q ? {by_lane, histogram, flips, symbols, lost, changed, frame_failed ? ONE : NONE, ONE} : 0;
    end
  end

endmodule
