// The lanes of a beat that hold symbols, and their number. Combinational.
// Only a frame's last beat can lack any. It ends at the first lane that is not kept, and it has a
// `gap` if a later one is.

module {{ core }}_offered #(
  parameter LANES = 1,
  parameter BITS = 8
) (
  input  wire [LANES-1:0] keep,
  input  wire last,
  input  wire [LANES-1:0] wanted,  // the lanes that are to be taken, from lane 0
  output wire [LANES-1:0] taken,
  output reg  [BITS-1:0] count,
  output wire surplus,             // there are more, and not all of them are wanted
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
