// Written by rsforge 0.1.0. This file is yours, without conditions.
//   rsforge generate --preset dvb --name dvb
//
// The syndromes: S[j] is the sum of symbol[i] * root[j]^(0 - i) over a frame, with i = 0 first in
// time and root[j] = alpha^(1 * (0 + j)).
//
// That is the frame's value at root[j] times a constant. The constant gives symbol 0 the locator 1,
// so that the root search can start at the first beat with no scaling.
// `done` follows the last beat by 2. The syndromes and `bad_out` are valid in that clock.

`default_nettype none

module dvb_syndromes #(
  parameter M = 8,
  parameter LANES = 1,
  parameter PARITY = 16
) (
  input  wire clk,
  input  wire rst,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire first,
  input  wire last,
  input  wire bad_in,
  output wire [PARITY*M-1:0] syndrome,
  output wire done_next,
  output wire done,
  output wire bad_out
);

  wire [PARITY*M-1:0] terms;
  wire [M-1:0] symbol;

  dvb_syndrome_net network (.clk(clk), .inputs(beat), .outputs({symbol, terms}));

  // root[j]^LANES
  localparam [PARITY*M-1:0] STEPS = {
    8'h26,  // 15: alpha^15
    8'h13,  // 14: alpha^14
    8'h87,  // 13: alpha^13
    8'hcd,  // 12: alpha^12
    8'he8,  // 11: alpha^11
    8'h74,  // 10: alpha^10
    8'h3a,  // 9: alpha^9
    8'h1d,  // 8: alpha^8
    8'h80,  // 7: alpha^7
    8'h40,  // 6: alpha^6
    8'h20,  // 5: alpha^5
    8'h10,  // 4: alpha^4
    8'h08,  // 3: alpha^3
    8'h04,  // 2: alpha^2
    8'h02,  // 1: alpha^1
    8'h01   // 0: alpha^0
  };

  wire terms_valid, terms_first;

  dvb_strobe #(.CLOCKS(1)) delay_valid (.clk(clk), .rst(rst), .early(valid), .late(terms_valid));
  dvb_delay #(.CLOCKS(1)) delay_first (.clk(clk), .early(first), .late(terms_first));

  // The first symbol adds itself to every syndrome. It joins them at the end, in the solver's
  // multiplexers, which have an input to spare.
  reg  [M-1:0] first_symbol_q;
  wire [PARITY*M-1:0] sums;

  always @(posedge clk) begin
    if (terms_first) first_symbol_q <= symbol;
  end

  assign syndrome = sums ^ {PARITY{first_symbol_q}};

  genvar j;
  generate
    for (j = 0; j < PARITY; j = j + 1) begin : g_cell
      dvb_syndrome_cell #(.M(M), .STEP(STEPS[j*M +: M]), .FIRST_TERM(1'b0)) horner (
        .clk(clk), .enable(terms_valid), .first(terms_first),
        .term(terms[j*M +: M]), .sum(sums[j*M +: M])
      );
    end
  endgenerate

  dvb_strobe #(.CLOCKS(1)) delay_last (.clk(clk), .rst(rst), .early(valid && last), .late(done_next));
  dvb_strobe delay_done (.clk(clk), .rst(rst), .early(done_next), .late(done));
  dvb_delay #(.CLOCKS(2)) delay_bad (.clk(clk), .early(bad_in), .late(bad_out));

endmodule

`default_nettype wire
