// Round-robin dispatcher: sends each `start` to the next of COPIES copies of a slow block, and multiplexes
// their results. It adds no latency.

module {{ core }}_turns #(
  parameter COPIES = 2,
  parameter WIDTH = 8  // of a result
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  output wire [COPIES-1:0] starts,
  input  wire [COPIES-1:0] dones,
  input  wire [COPIES*WIDTH-1:0] results,
  output wire done,
  output reg  [WIDTH-1:0] result  // valid with `done`
);

  localparam [COPIES-1:0] FIRST = 1;

  reg [COPIES-1:0] turn_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      turn_q <= FIRST;
    end else if (start) begin
      turn_q <= (turn_q << 1) | (turn_q >> (COPIES - 1));
    end
  end

  assign starts = turn_q & {COPIES{start}};
  assign done   = |dones;

  integer copy;

  always @* begin
    result = results[WIDTH-1:0];
    for (copy = 1; copy < COPIES; copy = copy + 1)
      if (dones[copy]) result = results[copy*WIDTH +: WIDTH];
  end

endmodule
