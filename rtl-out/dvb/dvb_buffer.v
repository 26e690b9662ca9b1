// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb

`default_nettype none

// The decoder's data FIFO. It holds the received beats until the Chien search reaches them.
//
// The search stalls with the output, so errors are never stored. `fetch` reads a beat from the RAM, and a
// later `give` moves it to `out_beat`, where it stays until the next `give`.

module dvb_buffer #(
  parameter WIDTH = 8,
  parameter BEATS = 204,  // beats stored per frame
  parameter [0:0] DROPS_PARITY = 1'b0,  // the remaining beats, all check symbols, are not stored
  parameter WORDS = 353,
  parameter LIMIT = 350  // `in_ready` falls at this level; the rest is for beats in flight
) (
  input  wire clk,
  input  wire rst,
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

  // With DROPS_PARITY, beats that hold only check symbols are not stored.
  reg  storing_q;
  wire message_last;
  wire store = beat_valid && (storing_q || !DROPS_PARITY);
  wire [ADDRESS_BITS-1:0] beat_address;

  dvb_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) stored (.clk(clk), .rst(rst), .step(store), .address(beat_address));

  generate
    if (DROPS_PARITY) begin : g_message
      dvb_counter #(.PERIOD(BEATS)) message (.clk(clk), .rst(rst), .step(store), .last(message_last));
    end else begin : g_codeword
      assign message_last = 1'b0;
    end
  endgenerate

  always @(posedge clk) begin
    if (rst) begin
      storing_q <= 1'b1;
    end else if (DROPS_PARITY && beat_valid) begin
      storing_q <= beat_last || (storing_q && !message_last);
    end
  end

  wire [ADDRESS_BITS-1:0] fetch_address;
  wire [WIDTH-1:0] beat_read;

  dvb_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) fetched (.clk(clk), .rst(rst), .step(fetch), .address(fetch_address));
  dvb_store #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) beat_store (
    .clk(clk), .write(store), .write_address(beat_address), .write_data(beat),
    .read(fetch), .read_address(fetch_address), .read_data(beat_read)
  );

  always @(posedge clk) begin
    if (give) out_beat <= beat_read;
  end

  // The free space below LIMIT, minus 1, so that the sign bit is the full flag.
  localparam integer EMPTY = LIMIT - 1;

  reg [ADDRESS_BITS:0] free_q;
  reg                  filling_q, level_moves_q;

  wire has_room = !free_q[ADDRESS_BITS];

  always @(posedge clk) begin
    if (rst) begin
      filling_q     <= 1'b0;
      level_moves_q <= 1'b0;
      free_q        <= EMPTY[ADDRESS_BITS:0];
    end else begin
      filling_q     <= store && !fetch;
      level_moves_q <= store != fetch;
      free_q        <= free_q + { {ADDRESS_BITS{filling_q}}, level_moves_q };
    end
  end

  assign in_ready = has_room && !waiting;

endmodule

`default_nettype wire
