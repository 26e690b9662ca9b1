// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// Divides the message by the generator polynomial, a beat at a time, and appends the remainder.
//
// Symbol 0 of the remainder is its highest coefficient, so it lines up with lane 0.
// The feedback is registered in the middle of its network, so the remainder is a sum of two parts.
// Latency: 1. Everything holds in a clock that follows one with `ready_next` low.

`default_nettype none

module dvb_divider #(
  parameter M = 8,
  parameter LANES = 1,
  parameter PARITY = 16
) (
  input  wire clk,
  input  wire rst,
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire flush,
  input  wire parity,
  input  wire last,
  input  wire truncated,
  output wire [LANES*M-1:0] coded,
  output reg  coded_valid,
  output reg  coded_last,
  output reg  coded_bad
);

  localparam LOOPED = 1;  // lanes that meet the old remainder
  localparam GROUP = 1;  // symbols divided in a step

  reg advance_q;

  wire [GROUP*M-1:0] group = beat[GROUP*M-1:0];

  reg  [PARITY*M-1:0] rest_q;
  wire [PARITY*M-1:0] fed_back;
  wire [PARITY*M-1:0] remainder = rest_q ^ fed_back;
  wire [PARITY*M-1:0] carried = flush ? {(PARITY*M){1'b0}} : remainder;
  wire [LOOPED*M-1:0] quotient = group ^ remainder[LOOPED*M-1:0];

  dvb_feedback_net feedback (
    .clk(clk), .enable(valid), .clear(parity), .inputs(quotient), .outputs(fed_back)
  );

  reg [LANES*M-1:0] beat_q;
  wire [LANES*M-1:0] parity_beat = quotient;  // the beat is zero by then

  assign coded = beat_q;

  always @(posedge clk) begin
    if (valid) begin
      rest_q     <= carried >> LANES*M;
      beat_q     <= parity ? parity_beat : beat;
      coded_last <= last;
      coded_bad  <= last && truncated;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      advance_q   <= 1'b0;
      coded_valid <= 1'b0;
    end else begin
      advance_q   <= ready_next;
      coded_valid <= (advance_q && valid) || (!advance_q && coded_valid);
    end
  end

endmodule

`default_nettype wire
