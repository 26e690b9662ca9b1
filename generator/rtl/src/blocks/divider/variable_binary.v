// Encodes a binary code whose number of check bits varies, a beat at a time. A codeword is the
// generator polynomial times the message's quotient. That quotient ends with the message, in any lane,
// and the parity follows by itself. Bit 0 of a polynomial is its highest term, so it lines up with lane 0.
// Latency: 1. Everything holds in a clock that follows one with `ready_next` low.

module {{ core }}_divider #(
  parameter M = {{ element_bits }},  // bits a symbol
  parameter LANES = {{ lanes }},
  parameter CELLS = {{ cells }},  // the most check bits of a frame
  parameter PARITY_BITS = {{ parity_bits }},
  parameter CHOICES = {{ choices }},
  parameter [CHOICES*PARITY_BITS-1:0] PARITIES = {{ parities }},
  // For each: the generator polynomial below its leading one, and above that the series of its inverse.
  parameter [CHOICES*(LANES+CELLS)-1:0] POLYNOMIALS = {{ polynomials }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire ready_next,
  input  wire [LANES-1:0] beat,
  input  wire [LANES-1:0] message,
  input  wire [LANES-1:0] keep,
  input  wire [PARITY_BITS-1:0] parity,
{% include "blocks/divider/variable_controls.v" %}

  localparam SPAN = LANES + CELLS;

  generate
    if (M != 1) begin : g_check M_must_be_1 error (); end
  endgenerate

  wire [CELLS-1:0] generator;
  wire [LANES-1:0] inverse;

  {{ core }}_choices #(
    .ENTRIES(CHOICES), .KEY_BITS(PARITY_BITS), .VALUE_BITS(SPAN), .KEYS(PARITIES), .VALUES(POLYNOMIALS)
  ) choices (.key(parity), .value({inverse, generator}));

  reg  [CELLS-1:0] remainder_q;
  wire [SPAN-1:0]  carried = { {LANES{1'b0}}, first ? {CELLS{1'b0}} : remainder_q };
  wire [LANES-1:0] dividend = beat ^ carried[LANES-1:0];
  reg  [LANES-1:0] quotient;
  reg  [SPAN-1:0]  total;

  integer lane;

  always @* begin
    quotient = {LANES{1'b0}};
    for (lane = 0; lane < LANES; lane = lane + 1) quotient = quotient ^ (dividend[lane] ? inverse << lane : {LANES{1'b0}});
    quotient = quotient & message;
    total = carried;
    for (lane = 0; lane < LANES; lane = lane + 1) total = total ^ (quotient[lane] ? { {LANES{1'b0}}, generator } << (lane + 1) : {SPAN{1'b0}});
  end

  wire [LANES-1:0] coded_d = (beat & message) | (total[LANES-1:0] & keep & ~message);

{% include "blocks/divider/variable_outputs.v" %}

endmodule
