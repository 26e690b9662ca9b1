// Concatenates two lists whose empty entries are zero: joined = (older << count entries) | newer. Entries
// shifted past the top are lost. Combinational.

module {{ core }}_merge #(
  parameter WIDTH = 8,  // of an entry
  parameter OLDER = 1,
  parameter NEWER = 1,
  parameter JOINED = 2,
  parameter COUNT_BITS = 1
) (
  input  wire [OLDER*WIDTH-1:0] older,
  input  wire [NEWER*WIDTH-1:0] newer,
  input  wire [COUNT_BITS-1:0] count,
  output reg  [JOINED*WIDTH-1:0] joined
);

  integer stage;

  always @* begin
    joined = {(JOINED*WIDTH){1'b0}};
    joined[OLDER*WIDTH-1:0] = older;
    for (stage = 0; stage < COUNT_BITS; stage = stage + 1)
      if (count[stage]) joined = joined << (WIDTH << stage);
    joined[NEWER*WIDTH-1:0] = joined[NEWER*WIDTH-1:0] | newer;
  end

endmodule
