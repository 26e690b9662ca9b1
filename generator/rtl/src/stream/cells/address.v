// Address counter for a RAM of WORDS words. It starts at FIRST, and wraps from WORDS - 1 to 0.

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

  // No lower address has all the 1 bits of LAST, so its 0 bits need no test.
  wire wraps = WORDS < 1 << BITS && (address & LAST[BITS-1:0]) == LAST[BITS-1:0];

{% if reset.is_asynchronous %}  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      address <= FIRST[BITS-1:0];
    end else if (step) begin
      address <= wraps ? {BITS{1'b0}} : address + 1'b1;
    end
{%- else %}  // The reset is a step too, so that `step` reaches only the flip-flops' enables.
  always @(posedge clk) begin
    if (rst || step) address <= rst ? FIRST[BITS-1:0] : wraps ? {BITS{1'b0}} : address + 1'b1;
{%- endif %}
  end

endmodule
