// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// The decoder's data FIFO. It holds the received beats until their errors are known, and holds both while
// the output is stalled.
//
// A second RAM stores each beat's errors at the beat's address, and a short FIFO stores each frame's
// pass/fail decision ("verdict"). Neither can run ahead of the beats, so only the beats need a free-space
// check.
// A beat is read as soon as its errors are known. The outputs hold in the clock after `ready_next` is low.

module memory_36_32_buffer #(
  parameter WIDTH = 288,
  parameter ERRORS_WIDTH = 288,  // a beat's errors, or one flag if they are in an error list
  parameter COUNT_WIDTH = 2,  // width of a frame's error counts
  parameter BEATS = 1,  // beats stored per frame
  parameter [0:0] DROPS_PARITY = 1'b0,  // the remaining beats, all check symbols, are not stored
  parameter WORDS = 23,
  parameter LIMIT = 20,  // `in_ready` falls at this level; the rest is for beats in flight
  parameter VERDICT_ADDRESS_BITS = 5,
  parameter [0:0] AWAITS_VERDICT = 1'b0,  // the decision may come after the frame's last errors
  parameter [0:0] VERDICT_FIRST = 1'b0,  // the whole frame waits for the decision
  parameter READ_REGISTERS = 1  // registers after the RAMs
) (
  input  wire clk,
  input  wire rst,
  input  wire [WIDTH-1:0] beat,
  input  wire beat_valid,
  input  wire beat_last,
  output wire in_ready,
  input  wire [ERRORS_WIDTH-1:0] errors,
  input  wire errors_next,   // a clock before `errors_valid`
  input  wire errors_valid,
  input  wire failed,
  input  wire [COUNT_WIDTH-1:0] count,
  input  wire verdict_next,  // a clock before `verdict_valid`
  input  wire verdict_valid,
  input  wire ready_next,
  output wire out_valid,
  output wire [WIDTH-1:0] out_beat,
  output wire [ERRORS_WIDTH-1:0] out_errors,
  output wire out_last,
  output wire out_failed,  // with `out_last`, or with every beat if VERDICT_FIRST
  output wire [COUNT_WIDTH-1:0] out_count
);

  localparam ADDRESS_BITS = $clog2(WORDS);

  generate
    if (LIMIT < BEATS && VERDICT_FIRST) begin : g_check_frame LIMIT_must_hold_a_frame error (); end
    if (LIMIT < 1 || LIMIT > WORDS - 3) begin : g_check_limit LIMIT_must_leave_3_WORDS error (); end
    if (BEATS << VERDICT_ADDRESS_BITS < WORDS) begin : g_check_verdicts VERDICT_ADDRESS_BITS_must_count_the_frames_that_fit error (); end
    if ((VERDICT_FIRST || DROPS_PARITY) && !AWAITS_VERDICT) begin : g_check_wait VERDICT_FIRST_and_DROPS_PARITY_need_AWAITS_VERDICT error (); end
    if (READ_REGISTERS < 0 || READ_REGISTERS > 2) begin : g_check_registers READ_REGISTERS_must_be_0_to_2 error (); end
  endgenerate

  // With DROPS_PARITY, beats that hold only check symbols are not stored.
  reg  storing_q;
  wire message_last;
  wire store = beat_valid && (storing_q || !DROPS_PARITY);
  wire [ADDRESS_BITS-1:0] beat_address;

  memory_36_32_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) stored (.clk(clk), .rst(rst), .step(store), .address(beat_address));

  generate
    if (DROPS_PARITY) begin : g_message
      memory_36_32_counter #(.PERIOD(BEATS)) message (.clk(clk), .rst(rst), .step(store), .last(message_last));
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

  // Complementary copies: `advance_q` enables whole beats, so its fanout makes it too slow for control.
  reg  advance_q, stalled_q;
  wire errors_ready, verdict_ready, fetch_last;
  wire fetch = !stalled_q && errors_ready && (!AWAITS_VERDICT || verdict_ready || (!VERDICT_FIRST && !fetch_last));

  wire [ADDRESS_BITS-1:0] errors_address, fetch_address;
  wire [VERDICT_ADDRESS_BITS-1:0] verdict_address, fetch_verdict_address;

  memory_36_32_counter #(.PERIOD(BEATS)) position (.clk(clk), .rst(rst), .step(fetch), .last(fetch_last));

  memory_36_32_queue #(.ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) errors_queue (
    .clk(clk), .rst(rst), .write_next(errors_next), .write(errors_valid), .read(fetch),
    .available(errors_ready), .write_address(errors_address), .read_address(fetch_address)
  );

  memory_36_32_queue #(.ADDRESS_BITS(VERDICT_ADDRESS_BITS)) verdict_queue (
    .clk(clk), .rst(rst), .write_next(verdict_next), .write(verdict_valid), .read(fetch && fetch_last),
    .available(verdict_ready), .write_address(verdict_address), .read_address(fetch_verdict_address)
  );

  wire [WIDTH-1:0] beat_read;
  wire [ERRORS_WIDTH-1:0] errors_read;
  wire [COUNT_WIDTH:0] verdict_read;

  memory_36_32_store #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) beat_store (
    .clk(clk), .write(store), .write_address(beat_address), .write_data(beat),
    .read(advance_q), .read_address(fetch_address), .read_data(beat_read)
  );

  memory_36_32_store #(.WIDTH(ERRORS_WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) errors_store (
    .clk(clk), .write(errors_valid), .write_address(errors_address), .write_data(errors),
    .read(advance_q), .read_address(fetch_address), .read_data(errors_read)
  );

  memory_36_32_ram #(.WIDTH(COUNT_WIDTH + 1), .ADDRESS_BITS(VERDICT_ADDRESS_BITS)) verdict_ram (
    .clk(clk), .write(verdict_valid), .write_address(verdict_address), .write_data({failed, count}),
    .read(advance_q), .read_address(fetch_verdict_address), .read_data(verdict_read)
  );

  generate
    if (READ_REGISTERS == 0) begin : g_direct
      assign {out_failed, out_count, out_errors, out_beat} = {verdict_read, errors_read, beat_read};
    end else begin : g_registered
      // A block RAM's output is slow, so it drives only a register. With a second register to cross the
      // chip, the first can be placed next to its RAM.
      reg [COUNT_WIDTH+ERRORS_WIDTH+WIDTH:0] near_q, far_q;

      always @(posedge clk) begin
        if (advance_q) begin
          near_q <= {verdict_read, errors_read, beat_read};
          far_q  <= near_q;
        end
      end

      assign {out_failed, out_count, out_errors, out_beat} = READ_REGISTERS == 1 ? near_q : far_q;
    end
  endgenerate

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

  assign in_ready = has_room;

  // Bit i describes the beat that was fetched i steps ago.
  localparam READ_LATENCY = 1 + READ_REGISTERS;

  reg  [READ_LATENCY:1] valid_q, last_q;
  wire [READ_LATENCY:0] valid = {valid_q, fetch};
  wire [READ_LATENCY:0] last = {last_q, fetch_last};

  always @(posedge clk) begin
    if (rst) begin
      advance_q <= 1'b0;
      stalled_q <= 1'b1;
      valid_q   <= {READ_LATENCY{1'b0}};
    end else begin
      advance_q <= ready_next;
      stalled_q <= !ready_next;
      if (!stalled_q) valid_q <= valid[READ_LATENCY-1:0];
    end
  end

  always @(posedge clk) begin
    if (advance_q) last_q <= last[READ_LATENCY-1:0];
  end

  assign out_valid = valid[READ_LATENCY];
  assign out_last  = last[READ_LATENCY];

endmodule

`default_nettype wire
