// SPDX-License-Identifier: MIT-0
// Written by rsforge 0.2.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --lanes 8 --name dvb_x8

`default_nettype none

// Delay line for a word that comes with `start`, at most once per PERIOD clocks. The word is output with
// `done`, CLOCKS clocks later, and is stable for STAY clocks. It needs one register per PERIOD clocks of
// delay.

module dvb_x8_hold #(
  parameter WIDTH = 8,
  parameter CLOCKS = 2,
  parameter STAY = 1,
  parameter PERIOD = 2
) (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire [WIDTH-1:0] early,
  output wire done,
  output wire [WIDTH-1:0] late
);

  // The last register has its word for LAST clocks before `done`.
  localparam LAST = CLOCKS < PERIOD - STAY + 1 ? CLOCKS : PERIOD - STAY + 1;
  localparam STAGES = 1 + (CLOCKS - LAST + PERIOD - 1) / PERIOD;

  genvar i;
  generate
    if (CLOCKS < 1 || STAY < 1 || STAY > PERIOD) begin : g_check CLOCKS_must_be_positive_and_STAY_1_to_PERIOD error (); end

    for (i = 0; i < STAGES; i = i + 1) begin : g_stage
      localparam LEFT = CLOCKS - LAST - i*PERIOD;

      reg  [WIDTH-1:0] word_q;
      wire [WIDTH-1:0] word_d;
      wire takes, gives;

      if (i == 0) begin : g_first
        assign {takes, word_d} = {start, early};
      end else begin : g_later
        assign {takes, word_d} = {g_stage[i-1].gives, g_stage[i-1].word_q};
      end

      dvb_x8_timer #(.CLOCKS(i == STAGES - 1 ? LAST : LEFT < PERIOD ? LEFT : PERIOD)) timer (
        .clk(clk), .rst(rst), .start(takes), .done(gives)
      );

      always @(posedge clk) begin
        if (takes) word_q <= word_d;
      end
    end
  endgenerate

  assign {done, late} = {g_stage[STAGES-1].gives, g_stage[STAGES-1].word_q};

endmodule

`default_nettype wire
