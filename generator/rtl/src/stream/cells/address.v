// An address that goes round a RAM of WORDS words, from FIRST.

module {{ core }}_address #(
  parameter BITS = 8,
  parameter WORDS = 1 << BITS,
  parameter FIRST = 0
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire step,
  output reg  [BITS-1:0] address
);

  generate
    if (WORDS < 2 || WORDS > 1 << BITS || FIRST >= WORDS) begin : g_check WORDS_must_be_2_or_more_and_fit_BITS error (); end
  endgenerate

  localparam integer LAST = WORDS - 1;
  localparam [BITS-1:0] ONE = 1;

  // No lower address has all the ones of the last, so its zeros need no test.
  wire wraps = WORDS < 1 << BITS && step && (address & LAST[BITS-1:0]) == LAST[BITS-1:0];

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      address <= FIRST[BITS-1:0];
    end else begin
      // `step` may be late in the clock, and reaches a carry input sooner than many enables.
      address <= wraps ? {BITS{1'b0}} : address + (step ? ONE : {BITS{1'b0}});
    end
  end

endmodule
