// Systematic encoder datapath for a binary code with a variable number of check bits, one beat per clock.
//
// It computes the codeword as g(x) * q(x), where q(x) is the quotient of the shifted message by the
// generator polynomial g(x). The quotient ends where the message does, in any lane, so the check bits
// follow without a shifter. Bit 0 of a polynomial is its highest term, so it lines up with lane 0.
// Latency: 1 clock. It stalls in the clock after `ready_next` is low.

module {{ core }}_divider #(
  parameter M = {{ element_bits }},  // bits per symbol
  parameter LANES = {{ lanes }},
  parameter CELLS = {{ cells }},  // the maximum number of check bits
  parameter PARITY_BITS = {{ parity_bits }},
  parameter CHOICES = {{ choices }},
  parameter [CHOICES*PARITY_BITS-1:0] PARITIES = {{ parities }},
  // For each choice: g(x) without its leading 1 in the low bits, then the power series of 1 / g(x).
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
