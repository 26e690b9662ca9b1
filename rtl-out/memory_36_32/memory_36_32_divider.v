// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
//
// Divides the message by the generator polynomial, a beat at a time, and appends the remainder.
//
// Symbol 0 of the remainder is its highest coefficient, so it lines up with lane 0.
// Latency: 4. Everything holds in a clock that follows one with `ready_next` low.

`default_nettype none

module memory_36_32_divider #(
  parameter M = 8,
  parameter LANES = 36,
  parameter PARITY = 4
) (
  input  wire clk,
  input  wire rst,
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire first,
  input  wire mixed,
  input  wire last,
  input  wire truncated,
  output wire [LANES*M-1:0] coded,
  output reg  coded_valid,
  output reg  coded_last,
  output reg  coded_bad
);

  localparam LAST_LANES = 32;  // message lanes in the beat where the parity begins
  localparam GROUP = 32;  // symbols divided in a step

  reg advance_q;

  wire [GROUP*M-1:0] group = beat[GROUP*M-1:0];

  // Lanes that do not meet the old remainder are multiplied ahead of the loop. The rest keeps pace.
  localparam AHEAD = 3;
  localparam STAGE = (LANES)*M + 4;

  wire [PARITY*M-1:0] fed;

  memory_36_32_feed_net feed (
    .clk(clk), .enable(advance_q), .inputs(group[GROUP*M-1:0]), .outputs(fed)
  );

  wire [LANES*M-1:0] late_beat;
  wire late_first, late_mixed, late_last, late_truncated;
  reg  [AHEAD*STAGE-1:0] stages_q;
  reg  [AHEAD-1:0] valids_q;
  wire [AHEAD:0] valids = {valids_q, valid};
  wire [(AHEAD+1)*STAGE-1:0] stages = {
    stages_q, beat, first, mixed, last, truncated
  };

  assign {late_beat, late_first, late_mixed, late_last, late_truncated} =
    stages[AHEAD*STAGE +: STAGE];
  wire late_valid = valids[AHEAD] && advance_q;

  always @(posedge clk) begin
    if (advance_q) stages_q <= stages[AHEAD*STAGE-1:0];
  end

  always @(posedge clk) begin
    if (rst) begin
      valids_q <= {AHEAD{1'b0}};
    end else if (advance_q) begin
      valids_q <= valids[AHEAD-1:0];
    end
  end

  reg  [PARITY*M-1:0] rest_q;
  wire [PARITY*M-1:0] remainder = rest_q;
  wire [PARITY*M-1:0] carried = late_first ? {(PARITY*M){1'b0}} : remainder;

  reg [LANES*M-1:0] beat_q;
  reg mixed_q;

  genvar i;
  generate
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
    if (late_valid) begin
      rest_q     <= (carried >> LANES*M) ^ fed;
      beat_q     <= late_beat;
      mixed_q    <= late_mixed;
      coded_last <= late_last;
      coded_bad  <= late_last && late_truncated;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      advance_q   <= 1'b0;
      coded_valid <= 1'b0;
    end else begin
      advance_q   <= ready_next;
      coded_valid <= (advance_q && late_valid) || (!advance_q && coded_valid);
    end
  end

endmodule

`default_nettype wire
