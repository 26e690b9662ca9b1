// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// The schedule of the root search. From the solver's `start`, it tells each later stage when its
// data is there. The offsets count the clocks from `start` to a stage's work on the first beat.

`default_nettype none

module dvb_sweep #(
  parameter COUNT_BITS = 4,
  parameter BEATS = 204,
  parameter TALLY_OFFSET = 3,
  parameter ERRORS_OFFSET = 5,
  parameter VERDICT_OFFSET = 4
) (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire [COUNT_BITS-1:0] error_count,
  input  wire unsolvable,
  output wire tally_first,   // the first beat's roots are being counted
  output wire [COUNT_BITS-1:0] expected,  // `error_count`, with `tally_first`
  output wire hopeless,                   // `unsolvable`, with `tally_first`
  output wire errors_next,   // a clock before `errors_valid`
  output wire errors_valid,
  output wire judged
);

  wire swept;  // the Chien cells are at the last beat

  dvb_timer #(.CLOCKS(BEATS)) frame (.clk(clk), .rst(rst), .start(start), .done(swept));

  // Bit i tells of the beat that is at offset i.
  reg  [ERRORS_OFFSET:1]  stored_q;
  reg  [VERDICT_OFFSET:2] last_q;
  wire [VERDICT_OFFSET:1] last = {last_q, swept};

  always @(posedge clk) begin
    if (rst) begin
      stored_q <= {ERRORS_OFFSET{1'b0}};
      last_q   <= {(VERDICT_OFFSET-1){1'b0}};
    end else begin
      stored_q <= {stored_q[ERRORS_OFFSET-1:1], start || (stored_q[1] && !swept)};
      last_q   <= last[VERDICT_OFFSET-1:1];
    end
  end

  dvb_strobe #(.CLOCKS(TALLY_OFFSET)) delay_first (.clk(clk), .rst(rst), .early(start), .late(tally_first));

  // The solver holds these for longer than the roots take to arrive.
  assign {hopeless, expected} = {unsolvable, error_count};

  assign errors_next  = stored_q[ERRORS_OFFSET-1];
  assign errors_valid = stored_q[ERRORS_OFFSET];
  assign judged       = last[VERDICT_OFFSET];

endmodule

`default_nettype wire
