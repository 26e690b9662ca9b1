// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32

`default_nettype none

// Input register of the decoder. It counts beats to find the frame boundaries (hence "framer"). Latency: 1
// clock.
//
// A frame has BEATS beats, with or without `s_axis_tlast`. After an early `s_axis_tlast` it deasserts
// `s_axis_tready`, pads the frame with zeros, and marks it as bad. A frame occupies STEPS steps; in those
// beyond BEATS, `s_axis_tready` is also low while the solver catches up.
// A step happens only in the clock after `ready_next` is high.

module memory_36_32_decoder_framer #(
  parameter SYMBOL_BITS = 8,
  parameter LANES = 36,
  parameter LAST_LANES = 36,  // in use in a frame's last beat
  parameter BEATS = 1,
  parameter STEPS = 1
) (
  input  wire clk,
  input  wire rst,
  input  wire [LANES*SYMBOL_BITS-1:0] s_axis_tdata,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire s_axis_tlast,
  input  wire ready_next,
  output reg  [LANES*SYMBOL_BITS-1:0] beat,
  output reg  valid,
  output reg  last,
  output reg  bad_frame  // valid with `last`
);

  generate
    if (BEATS < 1 || STEPS < BEATS) begin : g_check_steps BEATS_must_be_1_to_STEPS error (); end
    if (LAST_LANES < 1 || LAST_LANES > LANES) begin : g_check_lanes LAST_LANES_must_be_1_to_LANES error (); end
  endgenerate

  reg  go_q;      // the next block is ready for a step
  reg  closed_q;  // the next step accepts no input beat
  wire closing;   // it is the last step with a data beat
  wire pausing;   // it comes after the data beats
  wire ending;    // it is the frame's last step

  wire step = go_q && (s_axis_tvalid || closed_q);

  assign s_axis_tready = go_q && !closed_q;

  generate
    if (STEPS > BEATS) begin : g_with_pause
      // Counts up until its top bit is set, which marks the last step.
      localparam TOP = $clog2(STEPS - 1);
      localparam integer FIRST = (1 << TOP) - (STEPS - 1);
      localparam integer BEFORE_CLOSING = FIRST + BEATS - 2;
      localparam [TOP+3:0] START = {FIRST[TOP:0], BEATS == 1, 2'b00};

      reg [TOP:0] count_q;
      reg         closing_q, pausing_q;

      assign closing = closing_q;
      assign pausing = pausing_q;
      assign ending  = count_q[TOP];

      // Reset and the end of a frame share the flip-flops' set and clear inputs.
      always @(posedge clk) begin
        if (rst || step) begin
          if (rst || ending) begin
            {count_q, closing_q, pausing_q, closed_q} <= START;
          end else begin
            count_q   <= count_q + 1'b1;
            closing_q <= count_q == BEFORE_CLOSING[TOP:0];
            pausing_q <= pausing || closing;
            closed_q  <= closed_q || closing || s_axis_tlast;
          end
        end
      end
    end else begin : g_without_pause
      memory_36_32_counter #(.PERIOD(BEATS)) position (.clk(clk), .rst(rst), .step(step), .last(ending));

      assign closing = ending;
      assign pausing = 1'b0;

      always @(posedge clk) begin
        if (rst) begin
          closed_q <= 1'b0;
        end else if (step) begin
          closed_q <= !ending && (closed_q || s_axis_tlast);
        end
      end
    end
  endgenerate

  localparam WIDTH = LANES * SYMBOL_BITS;
  localparam [0:0] HAS_SPARE_LANES = LAST_LANES < LANES;
  localparam FIRST_SPARE = HAS_SPARE_LANES ? LAST_LANES : 0;

  always @(posedge clk) begin
    if (rst) begin
      go_q     <= 1'b0;
      valid    <= 1'b0;
    end else begin
      go_q  <= ready_next;
      valid <= step && !pausing;
    end
  end

  always @(posedge clk) begin
    beat <= closed_q ? {WIDTH{1'b0}} : s_axis_tdata;
    if (HAS_SPARE_LANES && closing) beat[WIDTH-1:FIRST_SPARE*SYMBOL_BITS] <= 0;
    last      <= closing;
    bad_frame <= closed_q;
  end

endmodule

`default_nettype wire
