{%- import "graph/parts.v" as parts -%}
// Limits the Chien search to the symbols that a frame really has (its "reach"). A root in the zero padding
// must not count, since nothing was sent there. `allowed` marks the valid lanes of the beat whose Chien
// sums are ready.

module {{ core }}_reach #(
  parameter LANES = {{ lanes }},
  parameter BEATS = {{ beats }},
  parameter SUMS_OFFSET = {{ sums_offset }},  // clocks from `locator_valid` to the first beat's sums
  parameter QUEUE_BITS = {{ queue_bits }}  // address width of the FIFO of frame ends
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [LANES-1:0] kept,
  input  wire valid,
  input  wire first,
  input  wire last,
  input  wire locator_valid,
  output wire [LANES-1:0] allowed
);

  localparam INDEX_BITS = BEATS > 1 ? $clog2(BEATS) : 1;

  // The last beat that holds any symbol, and which of its lanes do.
  wire [INDEX_BITS-1:0] index;
  reg  [INDEX_BITS+LANES-1:0] end_q;
  wire [INDEX_BITS+LANES-1:0] oldest;
  wire ended;

  {{ core }}_index #(.BITS(INDEX_BITS)) position (.clk(clk), .first(first), .step(valid), .index(index));
  {{ core }}_strobe delay_last ({{ parts::clocked(reset) }}, .early(valid && last), .late(ended));
  {{ core }}_frame_queue #(.WIDTH(INDEX_BITS + LANES), .ADDRESS_BITS(QUEUE_BITS)) ends (
    {{ parts::clocked(reset) }}, .push(ended), .word(end_q), .pop(locator_valid), .head(oldest)
  );

  reg [INDEX_BITS-1:0] left_q;
  reg [LANES-1:0]      lanes_q;
  wire at_end = ~|left_q;

  always @(posedge clk) begin
    if (valid && (first || kept[0])) end_q <= {index, kept};
    if (locator_valid) {left_q, lanes_q} <= oldest;
    else if (at_end) lanes_q <= {LANES{1'b0}};
    else left_q <= left_q - 1'b1;
  end

  {{ core }}_delay #(.WIDTH(LANES), .CLOCKS(SUMS_OFFSET - 1)) delay_allowed (
    .clk(clk), .early(at_end ? lanes_q : {LANES{1'b1}}), .late(allowed)
  );

endmodule
