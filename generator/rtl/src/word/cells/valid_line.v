// Valid bits of a pipeline, one per stage. Reset clears them, with or without `enable`.

module {{ core }}_valid_line #(
  parameter STAGES = 1
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire enable,
  input  wire early,
  output wire late  // STAGES enabled clocks later
);

  reg  [STAGES:1] valid_q;
  wire [STAGES:0] valid = {valid_q, early};

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      valid_q <= {STAGES{1'b0}};
    end else if (enable) begin
      valid_q <= valid[STAGES-1:0];
    end
  end

  assign late = valid[STAGES];

endmodule
