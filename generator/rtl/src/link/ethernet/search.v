// Codeword boundary search: starts each codeword where the lock state machine's commands (`order`) say.
// Its outputs refer to the current beat.
//
// A pass/fail decision arrives many codewords late. So each command takes effect exactly DELAY codewords
// later, and the receiver deasserts tready if it has not arrived by then. Stalls thus do not change what
// is received.
//   0  the next codeword follows directly      2  undo the DELAY slips that were in flight
//   1  slip by one bit                         3  start at the next marker

module {{ core }}_codeword_search #(
  parameter LINE_BITS = {{ line_bits }},
  parameter FRAME_BITS = {{ frame_bits }},
  parameter PLACE_BITS = {{ place_bits }},
  parameter DELAY = {{ delay }},
  parameter PAUSE_BITS = {{ pause_bits }},  // from a codeword's end to the search for a marker
  parameter [0:0] MARKERS = {{ markers }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire step,
  input  wire [PLACE_BITS-1:0] place,  // from the synchronizer
  input  wire found,
  input  wire ordered,
  input  wire [1:0] order,
  output wire is_open,
  output wire follow,
  output wire jump,
  output reg  [PLACE_BITS-1:0] leap
);

  generate
    if (DELAY < 2) begin : g_check_delay DELAY_must_be_at_least_2 error (); end
  endgenerate

  localparam TOP = $clog2(DELAY);
  localparam integer NEWEST = DELAY - 1, STAY = LINE_BITS - FRAME_BITS;
  localparam integer SLIP = STAY - 1, BACK = STAY - FRAME_BITS + DELAY, PAUSE = STAY - PAUSE_BITS;

  reg [DELAY-1:0] low_q, high_q;  // the latest commands, the newest in bit 0
  reg [TOP:0]     next_q;         // which of them applies to the next start; negative if it has not arrived
  reg [1:0]       order_q;
  reg             started_q, pausing_q, searching_q;

  wire is_due = ~|(place >> (PLACE_BITS - 1));

  assign is_open = !next_q[TOP];
  assign follow  = is_due && !pausing_q && !searching_q;
  assign jump    = searching_q && found;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {low_q, high_q, order_q} <= 0;
      {next_q, leap} <= {NEWEST[TOP:0], STAY[PLACE_BITS-1:0]};
      {started_q, pausing_q, searching_q} <= {1'b0, MARKERS, 1'b0};
    end else begin
      started_q <= step && (follow || jump);
      if (ordered) {high_q, low_q} <= {high_q[DELAY-2:0], order[1], low_q[DELAY-2:0], order[0]};
      if (ordered != started_q) next_q <= next_q + { {TOP{started_q}}, 1'b1 };
      if (is_open) order_q <= {high_q[next_q[TOP-1:0]], MARKERS ? high_q[next_q[TOP-1:0]] : low_q[next_q[TOP-1:0]]};
      leap <= order_q == 0 ? STAY[PLACE_BITS-1:0] : MARKERS ? PAUSE[PLACE_BITS-1:0]
            : order_q[0] ? SLIP[PLACE_BITS-1:0] : BACK[PLACE_BITS-1:0];
      if (MARKERS && step && (is_due || jump)) begin
        pausing_q   <= follow && order_q[1];
        searching_q <= pausing_q || (searching_q && !found);
      end
    end
  end

endmodule
