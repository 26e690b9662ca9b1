// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// The buffer: beats wait here for their errors, and both wait for the sink.
//
// Errors are stored at the address of their beat, and verdicts in a short queue of their own.
// Neither can be ahead of the beats, so only the beats need to watch for room.
// A beat is read as soon as its errors are known. The verdict is there with the last of them.
// The outputs hold in a clock that follows one with `ready_next` low.

`default_nettype none

module memory_36_32_buffer #(
  parameter WIDTH = 288,
  parameter COUNT_BITS = 2,
  parameter BEATS = 1,  // stored of each frame
  parameter ADDRESS_BITS = 5,
  parameter LIMIT = 29,  // `room` falls at this many beats; the rest is for those on their way
  parameter VERDICT_ADDRESS_BITS = 5
) (
  input  wire clk,
  input  wire rst,
  input  wire [WIDTH-1:0] beat,
  input  wire beat_valid,
  output wire room,
  input  wire [WIDTH-1:0] errors,
  input  wire errors_next,
  input  wire errors_valid,
  input  wire failed,
  input  wire [COUNT_BITS-1:0] count,
  input  wire judged,
  input  wire ready_next,
  output wire out_valid,
  output wire [WIDTH-1:0] out_data,
  output wire out_last,
  output wire out_failed,
  output wire [COUNT_BITS-1:0] out_count
);

  wire store = beat_valid;

  localparam READ_LATENCY = 2;

  // Two registers for one fact: the first enables whole beats, and is too slow for control.
  reg  advance_q, stalled_q;
  wire errors_ready, fetch_last;
  wire fetch = !stalled_q && errors_ready;

  reg  [ADDRESS_BITS-1:0] beat_address_q;
  wire [ADDRESS_BITS-1:0] errors_address, fetch_address;
  reg  [VERDICT_ADDRESS_BITS-1:0] verdict_address, fetch_verdict_address;

  memory_36_32_counter #(.PERIOD(BEATS)) position (.clk(clk), .rst(rst), .step(fetch), .last(fetch_last));

  memory_36_32_queue #(.ADDRESS_BITS(ADDRESS_BITS)) errors_queue (
    .clk(clk), .rst(rst), .write_next(errors_next), .write(errors_valid), .read(fetch),
    .available(errors_ready), .write_address(errors_address), .read_address(fetch_address)
  );

  localparam [VERDICT_ADDRESS_BITS-1:0] ZERO = 0, ONE = 1;

  always @(posedge clk) begin
    if (rst) begin
      verdict_address       <= ZERO;
      fetch_verdict_address <= ZERO;
    end else begin
      verdict_address       <= verdict_address + (judged ? ONE : ZERO);
      fetch_verdict_address <= fetch_verdict_address + (fetch && fetch_last ? ONE : ZERO);
    end
  end

  wire [WIDTH-1:0] beat_read, errors_read;
  wire [COUNT_BITS:0] verdict_read;

  memory_36_32_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS)) beat_ram (
    .clk(clk), .write(store), .write_address(beat_address_q), .write_data(beat),
    .read(advance_q), .read_address(fetch_address), .read_data(beat_read)
  );

  memory_36_32_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS)) errors_ram (
    .clk(clk), .write(errors_valid), .write_address(errors_address), .write_data(errors),
    .read(advance_q), .read_address(fetch_address), .read_data(errors_read)
  );

  memory_36_32_ram #(.WIDTH(COUNT_BITS + 1), .ADDRESS_BITS(VERDICT_ADDRESS_BITS)) verdict_ram (
    .clk(clk), .write(judged), .write_address(verdict_address), .write_data({failed, count}),
    .read(advance_q), .read_address(fetch_verdict_address), .read_data(verdict_read)
  );

  // The words that are free below the limit, less one, so that the sign bit is the comparison.
  localparam integer EMPTY = LIMIT - 1;

  reg [ADDRESS_BITS:0] free_q;
  reg                  filling_q, level_moves_q;

  assign room = !free_q[ADDRESS_BITS];

  // Bit i tells of the beat that was fetched i steps ago.
  reg  [READ_LATENCY:1] valid_q, last_q;
  wire [READ_LATENCY:0] valid = {valid_q, fetch};
  wire [READ_LATENCY:0] last = {last_q, fetch_last};

  always @(posedge clk) begin
    if (rst) begin
      advance_q      <= 1'b0;
      stalled_q      <= 1'b1;
      valid_q        <= {READ_LATENCY{1'b0}};
      beat_address_q <= {ADDRESS_BITS{1'b0}};
      filling_q      <= 1'b0;
      level_moves_q  <= 1'b0;
      free_q         <= EMPTY[ADDRESS_BITS:0];
    end else begin
      advance_q <= ready_next;
      stalled_q <= !ready_next;
      if (!stalled_q) valid_q <= valid[READ_LATENCY-1:0];
      if (store) beat_address_q <= beat_address_q + 1'b1;
      filling_q     <= store && !fetch;
      level_moves_q <= store != fetch;
      free_q        <= free_q + { {ADDRESS_BITS{filling_q}}, level_moves_q };
    end
  end

  // A block RAM's output is slow, so nothing but a register follows it.
  reg [WIDTH-1:0] beat_read_q, errors_read_q;
  reg [COUNT_BITS:0] verdict_read_q;

  always @(posedge clk) begin
    if (advance_q) begin
      last_q         <= last[READ_LATENCY-1:0];
      beat_read_q    <= beat_read;
      errors_read_q  <= errors_read;
      verdict_read_q <= verdict_read;
    end
  end

  wire frame_failed = verdict_read_q[COUNT_BITS];
  wire [WIDTH-1:0] mended = beat_read_q ^ errors_read_q;

  assign out_valid  = valid[READ_LATENCY];
  assign out_last   = last[READ_LATENCY];
  assign out_data   = mended;
  assign out_failed = out_last && frame_failed;
  assign out_count  = out_last && !frame_failed ? verdict_read_q[COUNT_BITS-1:0] : {COUNT_BITS{1'b0}};

endmodule

`default_nettype wire
