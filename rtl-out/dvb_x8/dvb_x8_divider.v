// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8
//
// Divides the message by the generator polynomial, a beat at a time, and appends the remainder.
//
// Symbol 0 of the remainder is its highest coefficient, so it lines up with lane 0.
// The feedback is registered in the middle of its network, so the remainder is a sum of two parts.
// Latency: 1. Everything holds in a clock that follows one with `ready_next` low.

`default_nettype none

module dvb_x8_divider #(
  parameter M = 8,
  parameter LANES = 8,
  parameter PARITY = 16
) (
  input  wire clk,
  input  wire rst,
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire first,
  input  wire parity,
  input  wire mixed,
  input  wire last,
  input  wire truncated,
  output wire [LANES*M-1:0] coded,
  output reg  coded_valid,
  output reg  coded_last,
  output reg  coded_bad
);

  localparam LAST_LANES = 4;  // message lanes in the beat where the parity begins
  localparam LOOPED = 8;  // lanes that meet the old remainder
  localparam GROUP = 8;  // symbols divided in a step

  reg advance_q;

  // The division runs on groups that end with the message, as if zeros stood in front of it.
  // The upper lanes of a beat wait for the next group. At a frame's end they are zero.
  reg  [(LANES-LAST_LANES)*M-1:0] waiting_q;
  wire [GROUP*M-1:0] group = {beat[LAST_LANES*M-1:0], waiting_q};

  always @(posedge clk) begin
    if (rst) begin
      waiting_q <= {((LANES-LAST_LANES)*M){1'b0}};
    end else if (valid) begin
      waiting_q <= beat[LANES*M-1:LAST_LANES*M];
    end
  end

  reg  [PARITY*M-1:0] rest_q;
  wire [PARITY*M-1:0] fed_back;
  wire [PARITY*M-1:0] remainder = rest_q ^ fed_back;
  wire [PARITY*M-1:0] carried = first ? {(PARITY*M){1'b0}} : remainder;
  wire [LOOPED*M-1:0] quotient = group ^ carried[LOOPED*M-1:0];

  dvb_x8_feedback_net feedback (
    .clk(clk), .enable(valid), .clear(parity), .inputs(quotient), .outputs(fed_back)
  );

  reg [LANES*M-1:0] beat_q;
  reg mixed_q;
  wire [LANES*M-1:0] parity_beat;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_parity
      localparam SYMBOL = LANES - LAST_LANES + i;
      if (SYMBOL < PARITY) begin : g_symbol
        assign parity_beat[i*M +: M] = remainder[SYMBOL*M +: M];
      end else begin : g_spare
        assign parity_beat[i*M +: M] = {M{1'b0}};
      end
    end
    // The first parity joins the end of the message after the register, where it is known.
    for (i = 0; i < LANES; i = i + 1) begin : g_coded
      if (i >= LAST_LANES && i - LAST_LANES < PARITY) begin : g_mixed
        assign coded[i*M +: M] = mixed_q ? remainder[(i-LAST_LANES)*M +: M] : beat_q[i*M +: M];
      end else begin : g_plain
        assign coded[i*M +: M] = beat_q[i*M +: M];
      end
    end
  endgenerate

  always @(posedge clk) begin
    if (valid) begin
      rest_q     <= carried >> LANES*M;
      beat_q     <= parity ? parity_beat : beat;
      mixed_q    <= mixed;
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
