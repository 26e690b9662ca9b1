// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// The encoder's input register. It counts beats into frames. Latency: 1.
//
// A frame has BEATS beats, with or without `s_axis_tlast`. An early one closes the port, and the
// frame is filled with zeros and marked as truncated.
// The port is also closed in the rest of a frame's STEPS steps, which make way for the parity.
// A beat is passed on only in a clock that follows one with `room` high. Until then it is held.

`default_nettype none

module dvb_encoder_framer #(
  parameter WIDTH = 8,
  parameter STEPS = 204,
  parameter BEATS = 188
) (
  input  wire clk,
  input  wire rst,
  input  wire [WIDTH-1:0] s_axis_tdata,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire s_axis_tlast,
  input  wire room,
  output reg  [WIDTH-1:0] beat,
  output reg  valid,
  output reg  flush,     // reset leaves one step of parity with this flag, to empty the divider
  output reg  parity,    // a step after the message; the beat is zero
  output reg  last,
  output reg  truncated  // with `last`
);

  reg go_q;      // there is room for a step
  reg closed_q;  // the next step takes no beat from the port
  reg held_q;    // the output register holds a beat

  wire step = go_q && (s_axis_tvalid || closed_q);

  assign s_axis_tready = go_q && !closed_q;

  // Counts up into its top bit, which marks the last step.
  localparam TOP = $clog2(STEPS - 1);
  localparam integer FIRST = (1 << TOP) - (STEPS - 1);
  localparam integer BEFORE_CLOSING = FIRST + BEATS - 2;
  localparam [TOP+3:0] START = {FIRST[TOP:0], BEATS == 1, 2'b00};

  reg [TOP:0] count_q;
  reg         closing;  // the next step is the last with a beat
  reg         tail_q;   // the next step comes after that

  wire ending = count_q[TOP];

  // Reset and the end of a frame share the flip-flops' set and clear inputs.
  always @(posedge clk) begin
    if (rst || step) begin
      if (rst || ending) begin
        {count_q, closing, tail_q, closed_q} <= START;
      end else begin
        count_q  <= count_q + 1'b1;
        closing  <= count_q == BEFORE_CLOSING[TOP:0];
        tail_q   <= tail_q || closing;
        closed_q <= closed_q || closing || s_axis_tlast;
      end
    end
  end

  wire held_d = go_q ? step : held_q;

  always @(posedge clk) begin
    if (rst) begin
      go_q     <= 1'b0;
      parity   <= 1'b1;
      held_q   <= 1'b0;
      valid    <= 1'b1;
      flush    <= 1'b1;
    end else begin
      go_q   <= room;
      held_q <= held_d;
      valid  <= held_d && room;
      parity <= (go_q && tail_q) || (!go_q && parity);  // an enable of its own would be slower
      flush  <= 1'b0;
    end
  end

  always @(posedge clk) if (go_q) begin
    beat <= closed_q ? {WIDTH{1'b0}} : s_axis_tdata;
    last <= ending;
    truncated <= (closing && closed_q) || (!closing && truncated);
  end

endmodule

`default_nettype wire
