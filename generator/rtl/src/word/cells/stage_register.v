// The register at the end of a pipeline stage. It needs no reset.

module {{ core }}_stage_register #(
  parameter WIDTH = 8
) (
  input  wire clk,
  input  wire enable,
  input  wire [WIDTH-1:0] d,
  output reg  [WIDTH-1:0] q
);

  always @(posedge clk) begin
    if (enable) q <= d;
  end

endmodule
