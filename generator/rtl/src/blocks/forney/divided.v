// Error values. The solver has already done Forney's division, so the error is the numerator at a root, and
// zero elsewhere. `roots` comes one clock after `numerators`, and `errors` 1 + OUTPUT_REGISTERS clocks after.

module {{ core }}_forney #(
  parameter M = {{ m }},
  parameter LANES = {{ lanes }},
  parameter OUTPUT_REGISTERS = {{ output_registers }}
) (
  input  wire clk,
  input  wire [LANES*M-1:0] numerators,
  input  wire [LANES-1:0] roots,
  output wire [LANES*M-1:0] errors
);

  reg  [LANES*M-1:0] numerators_q;
  wire [LANES*M-1:0] values;

  always @(posedge clk) begin
    numerators_q <= numerators;
  end

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign values[i*M +: M] = roots[i] ? numerators_q[i*M +: M] : {M{1'b0}};
    end
  endgenerate

  {{ core }}_delay #(.WIDTH(LANES*M), .CLOCKS(OUTPUT_REGISTERS)) delay_errors (.clk(clk), .early(values), .late(errors));

endmodule
