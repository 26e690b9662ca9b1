{%- import "graph/parts.v" as parts -%}
// The buffer: beats wait here until the root search comes to them.
//
// The search goes at the output's pace, so its errors are never stored. A beat is read with `fetch`,
// and passed on with a later `give`. It stays on the output until the next.

module {{ core }}_buffer #(
  parameter WIDTH = {{ width }},
  parameter BEATS = {{ beats }},  // stored of each frame
  parameter [0:0] DROPS_PARITY = {{ drops_parity }},  // a frame has more beats than that
  parameter WORDS = {{ words }},
  parameter LIMIT = {{ limit }}  // `in_ready` falls at this many beats; the rest is for those on their way
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [WIDTH-1:0] beat,
  input  wire beat_valid,
  input  wire beat_last,
  input  wire waiting,  // the solver cannot take another frame
  output wire in_ready,
  input  wire fetch,
  input  wire give,
  output reg  [WIDTH-1:0] out_beat
);

  localparam ADDRESS_BITS = $clog2(WORDS);

  generate
    if (LIMIT < BEATS || LIMIT > WORDS - 3) begin : g_check_limit LIMIT_must_hold_a_frame_and_leave_3_WORDS error (); end
  endgenerate

{% include "stream/buffer/storing.v" %}

  wire [ADDRESS_BITS-1:0] fetch_address;
  wire [WIDTH-1:0] beat_read;

  {{ core }}_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) fetched ({{ parts::clocked(reset) }}, .step(fetch), .address(fetch_address));
  {{ core }}_store #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) beat_store (
    .clk(clk), .write(store), .write_address(beat_address), .write_data(beat),
    .read(fetch), .read_address(fetch_address), .read_data(beat_read)
  );

  always @(posedge clk) begin
    if (give) out_beat <= beat_read;
  end

{% include "stream/buffer/level.v" %}

  assign in_ready = has_room && !waiting;

endmodule
