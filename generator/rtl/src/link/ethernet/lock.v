// Codeword-lock state machine. From the decoder's pass/fail decisions, it decides whether the receiver is
// locked, and sends one command (`order`) per codeword to the codeword search.
//
// Three failed codewords in a row end a lock. With MARKERS, the search restarts at the next marker, and
// one good codeword locks. Without, two good codewords in a row lock; after PATIENCE failures, each
// codeword slips by one bit until one is good. The DELAY codewords in flight at such a change are ignored.
// A dead line gives the all-zero codeword, which scrambled blocks never do, so it counts as failed.

module {{ core }}_codeword_lock #(
  parameter DELAY = {{ delay }},
  parameter PATIENCE = {{ patience }},
  parameter COUNT_BITS = {{ count_bits }},
  parameter [0:0] MARKERS = {{ markers }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire takes,  // a beat of the decoder's output is accepted
  input  wire takes_last,
  input  wire [9:0] symbol,
  input  wire in_failed,
  input  wire [COUNT_BITS-1:0] in_corrected,
  input  wire passes,  // later: a 257-bit group of that codeword passes
  input  wire passes_last,
  input  wire lost_group,  // a group was removed as a marker, but was not one
  output reg  is_blind,    // the previous group is unknown
{%- if ports.has("is_ignoring") %}
  output wire is_ignoring,
{%- endif %}
  // Valid from a codeword's last group on:
  output reg  is_kept,
  output reg  failed,
  output reg  [COUNT_BITS-1:0] corrected,
  output reg  ordered,
  output reg  [1:0] order,
  output reg  locked
);

  generate
    if (PATIENCE < 3 || PATIENCE > 8) begin : g_check_patience PATIENCE_must_be_3_to_8 error (); end
  endgenerate

  localparam TOP = $clog2(DELAY);
  localparam integer IGNORED = (1 << TOP) - DELAY, LAST_FAILURE = MARKERS ? 2 : PATIENCE - 1;

  reg                  has_ones_q, decoded_q, slipping_q, was_good_q;
  reg [COUNT_BITS-1:0] corrected_q;
  reg [TOP:0]          ignored_q;   // counts up until its top bit is set
  reg [2:0]            failures_q;  // in a row

  wire has_ones = has_ones_q || symbol != 0;
  wire judges   = passes && passes_last;
  wire counts   = ignored_q[TOP] && !slipping_q;
  wire is_good  = decoded_q && !lost_group;
  wire locks    = counts && is_good && (MARKERS || was_good_q);
  wire gives_up = counts && !is_good && failures_q == LAST_FAILURE[2:0];
  wire returns  = !MARKERS && ignored_q[TOP] && slipping_q && is_good;
  wire slips    = !MARKERS && (gives_up || (slipping_q && !returns));
{%- if ports.has("is_ignoring") %}

  assign is_ignoring = !ignored_q[TOP];
{%- endif %}

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {has_ones_q, slipping_q, was_good_q, failures_q, ordered, locked} <= 0;
      {ignored_q, is_blind} <= {1'b1, {TOP{1'b0}}, 1'b1};
    end else begin
      ordered <= judges;
      if (takes) has_ones_q <= has_ones && !takes_last;
      if (passes) is_blind <= passes_last && !(counts && is_good);
      if (judges) begin
        was_good_q <= counts && is_good;
        slipping_q <= slips;
        failures_q <= counts && !is_good && !gives_up ? failures_q + 1'b1 : 3'd0;
        locked     <= locks || (locked && (is_good || failures_q != 2));
        if (gives_up || returns) ignored_q <= IGNORED[TOP:0];
        else if (!ignored_q[TOP]) ignored_q <= ignored_q + 1'b1;
      end
    end
  end

  always @(posedge clk) begin
    if (takes && takes_last) {decoded_q, corrected_q} <= {has_ones && !in_failed, in_corrected};
    if (judges) begin
      {is_kept, failed} <= {locked || locks, !is_good};
      corrected <= is_good ? corrected_q : {COUNT_BITS{1'b0}};
      order     <= MARKERS ? {2{gives_up}} : {returns, slips};
    end
  end

endmodule
