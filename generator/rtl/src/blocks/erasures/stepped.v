// Outputs the locator of each lane of the current beat: the field element that identifies the symbol's
// position. Lane 0's starts at START and is multiplied by STEP on each `step`. Combinational from `first`.

module {{ core }}_locators #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter [M-1:0] START = {{ start }},  // the locator of a frame's first symbol
  parameter [M-1:0] STEP = {{ step }}  // the factor from one beat to the next
) (
  input  wire clk,
  input  wire first,
  input  wire step,
  output wire [LANES*M-1:0] locators
);

  reg  [M-1:0] next_q;
  wire [M-1:0] next_d;
  wire [M-1:0] lowest = first ? START : next_q;

  {{ core }}_gf_scale #(.M(M), .POLY(POLY), .FACTOR(STEP)) scale (.x(lowest), .scaled(next_d));
  {{ core }}_locator_net #(.POLY(POLY), .OUTPUTS(LANES)) network (.inputs(lowest), .outputs(locators));

  always @(posedge clk) begin
    if (step) next_q <= next_d;
  end

endmodule
