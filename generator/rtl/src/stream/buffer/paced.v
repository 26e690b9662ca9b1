{%- import "graph/parts.v" as parts -%}
// The decoder's data FIFO. It holds the received beats until the Chien search reaches them.
//
// The search stalls with the output, so errors are never stored. `fetch` reads a beat from the RAM, and a
// later `give` moves it to `out_beat`, where it stays until the next `give`.

module {{ core }}_buffer #(
  parameter WIDTH = {{ width }},
  parameter BEATS = {{ beats }},  // beats stored per frame
  parameter [0:0] DROPS_PARITY = {{ drops_parity }},  // the remaining beats, all check symbols, are not stored
  parameter WORDS = {{ words }},
  parameter LIMIT = {{ limit }}  // `in_ready` falls at this level; the rest is for beats in flight
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [WIDTH-1:0] beat,
  input  wire beat_valid,
  input  wire beat_last,
  input  wire waiting,  // the solver cannot accept another frame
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
