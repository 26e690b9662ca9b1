{%- import "graph/parts.v" as parts -%}
// Address generator of the in-place interleaver. Step i of a frame has the address i * stride mod
// (WORDS - 1), except that the last step always uses the last word. Each frame's stride is FACTOR times
// the previous one, and is captured from the address at step FACTOR. The outputs describe the next step.

module {{ core }}_stride #(
  parameter WORDS = 16,
  parameter FIRST_STRIDE = 1,
  parameter FACTOR = 2,
  parameter MARK = 1  // the step that sets `at_mark`
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire step,
  output reg  [$clog2(WORDS)-1:0] word,  // 0 for the last step, in place of WORDS - 1
  output reg  at_mark,
  output wire last
);

  generate
    if (MARK < 1 || MARK > WORDS - 1 || FACTOR < 1 || FACTOR > WORDS - 2) begin : g_check MARK_and_FACTOR_must_lie_within_WORDS error (); end
  endgenerate

  // The position counts up until its top bit is set, which marks the last step.
  localparam BITS = $clog2(WORDS), TOP = $clog2(WORDS - 1);
  localparam integer MODULUS = WORDS - 1, FIRST = (1 << TOP) - MODULUS, BEFORE_MARK = FIRST + MARK - 1;
  localparam integer FIRST_BACK = FIRST_STRIDE - MODULUS, AT_FACTOR = FIRST + FACTOR;

  reg  [TOP:0]    position_q;
  reg  [BITS-1:0] stride_q, next_stride_q;
  reg  [BITS:0]   back_q;  // stride - modulus, so that both sums are computed in parallel
  wire [BITS:0]   wrapped = {1'b0, word} + back_q;

  assign last = position_q[TOP];

  always @(posedge clk) begin
    if (position_q == AT_FACTOR[TOP:0]) next_stride_q <= word;
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {position_q, at_mark, word} <= {FIRST[TOP:0], 1'b0, {BITS{1'b0}}};
      {stride_q, back_q}          <= {FIRST_STRIDE[BITS-1:0], FIRST_BACK[BITS:0]};
    end else if (step) begin
      at_mark <= position_q == BEFORE_MARK[TOP:0];
      if (last) begin
        position_q <= FIRST[TOP:0];
        stride_q   <= next_stride_q;
        back_q     <= {1'b0, next_stride_q} - MODULUS[BITS:0];
      end else begin
        position_q <= position_q + 1'b1;
        word       <= wrapped[BITS] ? word + stride_q : wrapped[BITS-1:0];
      end
    end
  end

endmodule
