// Position decoder for an extended code: BODY ordinary symbols, then TAIL symbols without a locator.
// `located` marks the current beat's ordinary lanes, and `present` the tail symbols that the beat holds.
// Combinational from `first`.

module {{ core }}_located #(
  parameter LANES = {{ lanes }},
  parameter BODY = {{ body }},  // symbols that have a locator
  parameter TAIL = {{ tail }}
) (
  input  wire clk,
  input  wire first,
  input  wire step,
  output wire [LANES-1:0] located,
  output wire [TAIL-1:0] present  // symbol i of the tail is in lane (BODY + i) mod LANES
);

  localparam INDEX_BITS = BODY + TAIL > LANES ? $clog2((BODY + TAIL + LANES - 1) / LANES) : 1;

  wire [INDEX_BITS-1:0] index;

  {{ core }}_index #(.BITS(INDEX_BITS)) position (.clk(clk), .first(first), .step(step), .index(index));

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      localparam integer BEATS = (BODY - i + LANES - 1) / LANES;

      assign located[i] = {1'b0, index, 1'b1} <= {BEATS[INDEX_BITS:0], 1'b0};
    end
    for (i = 0; i < TAIL; i = i + 1) begin : g_tail
      localparam integer BEAT = (BODY + i) / LANES;

      assign present[i] = index == BEAT[INDEX_BITS-1:0];
    end
  endgenerate

endmodule
