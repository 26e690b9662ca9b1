// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// The encoder's input register. It counts beats into frames. Latency: 1.
//
// A frame has BEATS beats, with or without `s_axis_tlast`. An early one closes the port, and the
// frame is filled with zeros and marked as truncated.
// A beat is passed on only in a clock that follows one with `room` high. Until then it is held.

`default_nettype none

module memory_36_32_encoder_framer #(
  parameter WIDTH = 288,
  parameter LAST_WIDTH = 256,  // bits in use in a frame's last beat
  parameter BEATS = 1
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
  output reg  first,
  output reg  mixed,     // the message ends within this beat
  output reg  last,
  output reg  truncated  // with `last`
);

  reg go_q;      // there is room for a step
  reg closed_q;  // the next step takes no beat from the port
  reg held_q;    // the output register holds a beat

  wire step = go_q && (s_axis_tvalid || closed_q);

  assign s_axis_tready = go_q && !closed_q;

  wire closing;  // the next step is the frame's last

  memory_36_32_counter #(.PERIOD(BEATS)) position (.clk(clk), .rst(rst), .step(step), .last(closing));

  wire held_d = go_q ? step : held_q;

  always @(posedge clk) begin
    if (rst) begin
      go_q     <= 1'b0;
      closed_q <= 1'b0;
      held_q   <= 1'b0;
      valid    <= 1'b0;
      first    <= 1'b1;
    end else begin
      go_q   <= room;
      held_q <= held_d;
      valid  <= held_d && room;
      if (step) closed_q <= !closing && (closed_q || s_axis_tlast);
      if (valid) first <= last;
    end
  end

  always @(posedge clk) if (go_q) begin
    beat <= closed_q ? {WIDTH{1'b0}} : s_axis_tdata;
    if (closing) beat[WIDTH-1:LAST_WIDTH] <= {(WIDTH-LAST_WIDTH){1'b0}};
    mixed <= closing;
    last <= closing;
    truncated <= closed_q;
  end

endmodule

`default_nettype wire
