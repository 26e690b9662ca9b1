// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// FIFO of errors, each {ends_beat, lane, value}, and the logic that expands them into beats again.
//
// The list holds the errors of all frames in the data FIFO. It is read at one error per clock, so a beat
// with many errors takes many clocks to assemble. A short FIFO of assembled beats runs ahead of the output
// to hide that.
// `ready_next` rises 6 clocks after a beat's last error at the earliest. `errors` follows `pop` by one clock.

module dvb_x8_error_list #(
  parameter SYMBOL_BITS = 8,
  parameter LANES = 8,
  parameter ENTRIES = 56,
  parameter QUEUED_BEATS = 9
) (
  input  wire clk,
  input  wire rst,
  input  wire valid_next,  // a clock before the others
  input  wire [SYMBOL_BITS-1:0] value,
  input  wire [$clog2(LANES)-1:0] lane,
  input  wire ends_beat,
  input  wire pop,
  output wire ready_next,  // the next clock may pop
  output wire [LANES*SYMBOL_BITS-1:0] errors
);

  localparam LANE_BITS = $clog2(LANES), ENTRY = 1 + LANE_BITS + SYMBOL_BITS, WIDTH = LANES * SYMBOL_BITS;
  localparam LIST_BITS = $clog2(ENTRIES), QUEUE_BITS = $clog2(QUEUED_BEATS), LEVEL_BITS = $clog2(QUEUED_BEATS + 1);
  localparam integer NEARLY_FULL = QUEUED_BEATS - 1;
  localparam [LANES-1:0] LANE_0 = 1;
  localparam [LEVEL_BITS-1:0] ONE = 1;

  reg valid_q, push;
  reg whole_q;    // `beat_q` has all its errors
  reg partial_q;  // it has some
  reg full_q;     // the beat FIFO is full, counting the beat being pushed
  reg [LEVEL_BITS-1:0] level_q;  // its level, not counting that beat

  // An entry passes three stages: the RAM, its output register, and a register that feeds the beat. Each
  // advances while any later one has free space, so a stall leaves no bubbles.
  reg  [3:1] entry_valid_q;
  wire       moves = !whole_q || !full_q;
  wire [3:1] steps = {3{moves}} | ~{entry_valid_q[3], &entry_valid_q[3:2], &entry_valid_q};
  wire commits = whole_q && !full_q;
  wire listed;
  wire [LIST_BITS-1:0] newest, oldest;
  wire [ENTRY-1:0] entry_read;

  dvb_x8_queue #(.ADDRESS_BITS(LIST_BITS), .WORDS(ENTRIES)) list_queue (
    .clk(clk), .rst(rst), .write_next(valid_next), .write(valid_q), .read(steps[1] && listed),
    .available(listed), .write_address(newest), .read_address(oldest)
  );
  dvb_x8_store #(.WIDTH(ENTRY), .ADDRESS_BITS(LIST_BITS), .WORDS(ENTRIES)) list_store (
    .clk(clk), .write(valid_q), .write_address(newest), .write_data({ends_beat, lane, value}),
    .read(steps[1]), .read_address(oldest), .read_data(entry_read)
  );

  reg [ENTRY-1:0] entry_q, third_q;

  always @(posedge clk) begin
    if (steps[2]) entry_q <= entry_read;
    if (steps[3]) third_q <= entry_q;
  end

  // A beat is spread over the chip, so its controls all come from registers, and it is one clock later.
  reg [SYMBOL_BITS-1:0] value_q;
  reg [LANES-1:0]       lanes_q;
  reg                   loads_q, clears_q;
  reg [WIDTH-1:0]       beat_q;

  integer i;

  always @(posedge clk) begin
    value_q  <= third_q[SYMBOL_BITS-1:0];
    lanes_q  <= LANE_0 << third_q[SYMBOL_BITS +: LANE_BITS];
    loads_q  <= moves && entry_valid_q[3];
    clears_q <= moves && entry_valid_q[3] && !partial_q;
    for (i = 0; i < LANES; i = i + 1) begin
      if (clears_q && !lanes_q[i]) beat_q[i*SYMBOL_BITS +: SYMBOL_BITS] <= {SYMBOL_BITS{1'b0}};
      else if (loads_q && lanes_q[i]) beat_q[i*SYMBOL_BITS +: SYMBOL_BITS] <= value_q;
    end
  end

  wire [QUEUE_BITS-1:0] push_address, pop_address;

  dvb_x8_address #(.BITS(QUEUE_BITS), .WORDS(QUEUED_BEATS)) pushed (.clk(clk), .rst(rst), .step(push), .address(push_address));
  dvb_x8_address #(.BITS(QUEUE_BITS), .WORDS(QUEUED_BEATS)) popped (.clk(clk), .rst(rst), .step(pop), .address(pop_address));
  dvb_x8_store #(.WIDTH(WIDTH), .ADDRESS_BITS(QUEUE_BITS), .WORDS(QUEUED_BEATS)) beat_store (
    .clk(clk), .write(push), .write_address(push_address), .write_data(beat_q),
    .read(pop), .read_address(pop_address), .read_data(errors)
  );

  assign ready_next = push || |level_q[LEVEL_BITS-1:1] || (level_q[0] && !pop);

  wire is_nearly_full = level_q == (push ? NEARLY_FULL[LEVEL_BITS-1:0] - ONE : NEARLY_FULL[LEVEL_BITS-1:0]);

  always @(posedge clk) begin
    if (rst) begin
      {valid_q, whole_q, partial_q, full_q, push} <= 5'b0;
      entry_valid_q <= 3'b0;
      level_q       <= {LEVEL_BITS{1'b0}};
    end else begin
      valid_q <= valid_next;
      push    <= commits;
      entry_valid_q <= ({entry_valid_q[2:1], listed} & steps) | ~steps;
      if (moves) begin
        whole_q <= entry_valid_q[3] && third_q[ENTRY-1];
        if (entry_valid_q[3]) partial_q <= !third_q[ENTRY-1];
      end
      if (push != pop) level_q <= push ? level_q + ONE : level_q - ONE;
      full_q <= !pop && (full_q || (commits && is_nearly_full));
    end
  end

endmodule

`default_nettype wire
