// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Serializes the roots of a frame: outputs one error position (`place`) every FOLD clocks, in frame order.
//
// Beats that have a root wait in a FIFO until the Chien search has finished the frame. The first position
// then follows `searched` by 6 clocks, wherever the roots were.

module dvb_x8_root_list #(
  parameter LANES = 8,
  parameter BEAT_BITS = 5,
  parameter COUNT_BITS = 4,
  parameter FOLD = 3,
  parameter ADDRESS_BITS = 4  // the FIFO holds the roots of two frames
) (
  input  wire clk,
  input  wire rst,
  input  wire push,  // a beat has roots
  input  wire [LANES-1:0] roots,
  input  wire [COUNT_BITS-1:0] count,  // the number of roots
  input  wire [BEAT_BITS-1:0] beat,
  input  wire searched,  // with the frame's last beat
  output wire valid,
  output reg  [BEAT_BITS+$clog2(LANES)-1:0] place,  // {beat, lane}
  output wire ends_beat  // no other root of that beat follows
);

  generate
    if (LANES < 2 || FOLD < 1) begin : g_check LANES_must_be_2_or_more_and_FOLD_positive error (); end
  endgenerate

  localparam LANE_BITS = $clog2(LANES);
  localparam [COUNT_BITS-1:0] ONE = 1;

  // The pointers have an extra bit, to tell a full FIFO from an empty one.
  reg [ADDRESS_BITS:0] write_q, end_q, read_q;
  reg                  searched_q;

  // The RAM's output is the head of the FIFO. The registers after it hold the beat being serialized.
  wire [LANES-1:0]      head_roots;
  wire [COUNT_BITS-1:0] head_count;
  wire [BEAT_BITS-1:0]  head_beat;
  reg  [LANES-1:0]      roots_q;
  reg  [COUNT_BITS-1:0] left_q;
  reg  [BEAT_BITS-1:0]  beat_q;
  reg                   has_head_q, busy_q;
  reg                   single_q;  // only one root is left
  reg                   fresh_q;   // the first clock of a root
  wire                  ripe;      // the last clock of a root

  wire take = !busy_q || (ripe && single_q);
  wire read = !has_head_q || take;
  wire waits = read_q != end_q;
  wire [LANES-1:0] others;  // without the lowest root

  // One carry chain along all the lanes of a wide beat would be too slow.
  localparam PIECE = 18;

  genvar low;
  generate
    for (low = 0; low < LANES; low = low + PIECE) begin : g_piece
      localparam BITS = LANES - low < PIECE ? LANES - low : PIECE;
      localparam [LANES-1:0] BELOW = ~({LANES{1'b1}} << low);

      wire [BITS-1:0] own = roots_q[low +: BITS];

      assign others[low +: BITS] = |(roots_q & BELOW) ? own : own & (own - 1'b1);
    end
  endgenerate

  dvb_x8_ram #(.WIDTH(BEAT_BITS + COUNT_BITS + LANES), .ADDRESS_BITS(ADDRESS_BITS)) ram (
    .clk(clk), .write(push), .write_address(write_q[ADDRESS_BITS-1:0]), .write_data({beat, count, roots}),
    .read(read), .read_address(read_q[ADDRESS_BITS-1:0]), .read_data({head_beat, head_count, head_roots})
  );
  dvb_x8_strobe #(.CLOCKS(FOLD - 1)) delay_fresh (.clk(clk), .rst(rst), .early(fresh_q), .late(ripe));

  always @(posedge clk) begin
    if (rst) begin
      {write_q, end_q, read_q} <= {(3*ADDRESS_BITS+3){1'b0}};
      {searched_q, has_head_q, busy_q, fresh_q} <= 4'b0;
    end else begin
      searched_q <= searched;
      if (push) write_q <= write_q + 1'b1;
      if (searched_q) end_q <= write_q;
      if (read && waits) read_q <= read_q + 1'b1;
      if (read) has_head_q <= waits;
      if (take) busy_q <= has_head_q;
      fresh_q <= take ? has_head_q : ripe;
    end
  end

  function [LANE_BITS-1:0] number_of(input [LANES-1:0] one_hot);
    integer number;
    begin
      number_of = {LANE_BITS{1'b0}};
      for (number = 0; number < LANES; number = number + 1)
        number_of = number_of | (number[LANE_BITS-1:0] & {LANE_BITS{one_hot[number]}});
    end
  endfunction

  reg [LANES-1:0]     lowest_q;
  reg [BEAT_BITS-1:0] late_beat_q;

  always @(posedge clk) begin
    if (take) begin
      {beat_q, left_q, roots_q} <= {head_beat, head_count, head_roots};
      single_q <= head_count == ONE;
    end else if (ripe) begin
      roots_q  <= others;
      left_q   <= left_q - 1'b1;
      single_q <= left_q == ONE + ONE;
    end
    lowest_q    <= roots_q ^ others;
    late_beat_q <= beat_q;
    place       <= {late_beat_q, number_of(lowest_q)};
  end

  dvb_x8_strobe #(.CLOCKS(2)) delay_valid (.clk(clk), .rst(rst), .early(fresh_q), .late(valid));
  dvb_x8_delay #(.CLOCKS(2)) delay_single (.clk(clk), .early(single_q), .late(ends_beat));

endmodule

`default_nettype wire
