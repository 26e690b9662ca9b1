// Decodes tkeep: which lanes of a beat hold symbols, and how many. Combinational.
// Only a frame's last beat can be partial. It ends at the first lane whose `keep` bit is low, and `gap`
// reports a high bit after that.

module {{ core }}_offered #(
  parameter LANES = 1,
  parameter BITS = 8
) (
  input  wire [LANES-1:0] keep,
  input  wire last,
  input  wire [LANES-1:0] wanted,  // the lanes that may be accepted, from lane 0
  output wire [LANES-1:0] taken,
  output reg  [BITS-1:0] count,
  output wire surplus,             // there are symbols beyond the wanted lanes
  output wire gap
);

  wire [LANES-1:0] kept = last ? keep : {LANES{1'b1}};
  wire [LANES-1:0] offered;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign offered[i] = &kept[i:0];
    end
  endgenerate

  assign taken   = offered & wanted;
  assign gap     = |(kept & ~offered & wanted);
  assign surplus = |(kept & ~wanted);

  integer lane;

  always @* begin
    count = {BITS{1'b0}};
    for (lane = 1; lane <= LANES; lane = lane + 1)
      if (taken[lane-1]) count = lane[BITS-1:0];
  end

endmodule
