// Outputs the locator of each lane of the current beat, from a table of the code's locators. Combinational
// from `first`.

module {{ core }}_locators #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter BEATS = {{ beats }}
) (
  input  wire clk,
  input  wire first,
  input  wire step,
  output wire [LANES*M-1:0] locators
);

  generate
    if (POLY >> M != 1) begin : g_check POLY_must_have_the_degree_M error (); end
  endgenerate

  localparam INDEX_BITS = BEATS > 1 ? $clog2(BEATS) : 1;

  wire [INDEX_BITS-1:0] index;

  {{ core }}_index #(.BITS(INDEX_BITS)) position (.clk(clk), .first(first), .step(step), .index(index));
  {{ core }}_locator_table #(.POLY(POLY), .LAST_INDEX(BEATS - 1), .SYMBOLS(LANES)) list (.index(index), .word(locators));

endmodule
