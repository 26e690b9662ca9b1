// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Stores the errors in lists, and pairs each beat from the data FIFO with its error pattern. Latency: 2
// clocks.
//
// Frames go round-robin to WAYS lists, and each list has its own slice of the error inputs. A beat with
// `has_errors` waits until its pattern is ready. The previous stage holds its beat in the clock after
// `in_ready_next` is low, and this module holds its outputs in the clock after `ready_next` is low.

module dvb_x8_errors #(
  parameter SYMBOL_BITS = 8,
  parameter LANES = 8,
  parameter WAYS = 1,
  parameter ENTRIES = 56,  // of each list
  parameter QUEUED_BEATS = 9,  // see dvb_x8_error_list
  parameter WIDTH = 69  // of the data that passes through with a beat
) (
  input  wire clk,
  input  wire rst,
  input  wire [WAYS-1:0] valid_next,  // a clock before the next three
  input  wire [WAYS*SYMBOL_BITS-1:0] values,
  input  wire [WAYS*$clog2(LANES)-1:0] lanes,
  input  wire [WAYS-1:0] ends_beat,
  input  wire in_valid,
  input  wire in_last,
  input  wire has_errors,
  input  wire [WIDTH-1:0] in_beat,
  output wire in_ready_next,
  input  wire ready_next,
  output reg  out_valid,
  output reg  out_last,
  output reg  [WIDTH-1:0] out_beat,
  output reg  [LANES*SYMBOL_BITS-1:0] out_errors
);

  localparam LANE_BITS = $clog2(LANES), ERRORS = LANES * SYMBOL_BITS;
  localparam [WAYS-1:0] FIRST = 1, NONE = 0;

  reg taking_q, giving_q;  // the first stage moves, and the second
  reg valid_q, last_q;
  reg [WIDTH-1:0] beat_q;
  reg [WAYS-1:0] turn_q;   // the list of the frame that comes in
  reg [WAYS-1:0] wants_q;  // the list that the first stage has to pop
  reg [WAYS-1:0] pop;      // the list that it pops now
  reg [WAYS-1:0] got_q;    // the list that has the second stage's errors

  wire [WAYS-1:0] wants_d = !taking_q ? wants_q : in_valid && has_errors ? turn_q : NONE;
  wire [WAYS-1:0] ready;
  wire [WAYS*ERRORS-1:0] errors;

  assign in_ready_next = ready_next && ~|(wants_d & ~ready);

  genvar w;
  generate
    for (w = 0; w < WAYS; w = w + 1) begin : g_way
      dvb_x8_error_list #(.SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .ENTRIES(ENTRIES), .QUEUED_BEATS(QUEUED_BEATS)) list (
        .clk(clk), .rst(rst), .valid_next(valid_next[w]), .value(values[w*SYMBOL_BITS +: SYMBOL_BITS]),
        .lane(lanes[w*LANE_BITS +: LANE_BITS]), .ends_beat(ends_beat[w]), .pop(pop[w]),
        .ready_next(ready[w]), .errors(errors[w*ERRORS +: ERRORS])
      );
    end
  endgenerate

  always @(posedge clk) begin
    if (rst) begin
      {taking_q, giving_q, valid_q, out_valid} <= 4'b0;
      turn_q  <= FIRST;
      wants_q <= NONE;
      pop     <= NONE;
    end else begin
      taking_q <= in_ready_next;
      giving_q <= ready_next;
      wants_q  <= wants_d;
      pop      <= in_ready_next ? wants_d : NONE;
      if (taking_q) valid_q <= in_valid;
      if (taking_q && in_valid && in_last) turn_q <= (turn_q << 1) | (turn_q >> (WAYS - 1));
      if (giving_q) out_valid <= taking_q && valid_q;
    end
  end

  always @(posedge clk) begin
    if (taking_q) {last_q, beat_q} <= {in_last, in_beat};
    if (giving_q) {got_q, out_last, out_beat} <= {pop, last_q, beat_q};
  end

  integer way;

  always @* begin
    out_errors = 0;
    for (way = 0; way < WAYS; way = way + 1)
      if (got_q[way]) out_errors = out_errors | errors[way*ERRORS +: ERRORS];
  end

endmodule

`default_nettype wire
