// Delay line with a clock enable. It carries data alongside a pipeline that can stall.

module {{ core }}_line #(
  parameter WIDTH = 8,
  parameter STAGES = 1
) (
  input  wire clk,
  input  wire enable,
  input  wire [WIDTH-1:0] early,
  output wire [WIDTH-1:0] late  // STAGES enabled clocks later
);

  generate
    if (STAGES < 1) begin : g_check STAGES_must_be_positive error (); end
  endgenerate

  reg  [STAGES*WIDTH-1:0]     stages_q;
  wire [(STAGES+1)*WIDTH-1:0] stages = {stages_q, early};

  always @(posedge clk) begin
    if (enable) stages_q <= stages[STAGES*WIDTH-1:0];
  end

  assign late = stages[STAGES*WIDTH +: WIDTH];

endmodule
