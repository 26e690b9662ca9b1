// One stage of a systolic array for Gaussian elimination; it handles one pivot. The rows of the syndrome
// matrix stream through it, one entry per clock. Latency: 3 clocks.
//
// Rows pass unchanged until a nonzero entry arrives with `open_in`. That entry is the pivot, and the rest of
// its row are the elimination factors. From then on, the stage removes the entry in the pivot's column from
// each row, uses it and the factors to eliminate in the entries after it, and appends it to the row. There
// it is scaled like the entries that earlier stages appended, and later stages cannot choose it as a pivot.

module {{ core }}_gauss_stage #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter ENTRIES = 2  // per row
) (
  input  wire clk,
  input  wire [M-1:0] entry_in,
  input  wire valid_in,  // low between two matrices
  input  wire head_in,   // a row starts, or there is none
  input  wire open_in,   // this entry may be a pivot
  input  wire taken_in,  // with `head_in`: the previous row supplied a pivot
  output wire [M-1:0] entry_out,
  output wire valid_out,
  output wire head_out,
  output wire open_out,
  output wire taken_out
);

  localparam STEP = M + 1;  // {swap, factor}
  localparam [M-1:0] ONE = 1;

  reg found_q;    // the pivot has been found
  reg settled_q;  // and its row has ended
  reg [M-1:0] gain_q;  // the last entry of the previous row: the product of the earlier pivots

  // What the stage did with the last ENTRIES entries, the oldest in the low bits.
  reg  [ENTRIES*STEP-1:0] steps_q;
  wire [M-1:0] held;
  wire swap = head_in || !found_q || (settled_q && steps_q[M]);
  wire [M-1:0] factor = !found_q ? ONE : head_in ? gain_q : settled_q ? steps_q[M-1:0] : entry_in;

  always @(posedge clk) begin
    found_q   <= valid_in && (found_q || (open_in && |entry_in));
    settled_q <= valid_in && (settled_q || (found_q && head_in));
    steps_q   <= steps_q >> STEP;
    steps_q[(ENTRIES-1)*STEP +: STEP] <= {swap, factor};
    if (head_in && !found_q) gain_q <= held;
  end

  {{ core }}_gauss_element #(.M(M), .POLY(POLY)) element (
    .clk(clk), .found(found_q), .swap(swap), .entry(entry_in), .late_factor(steps_q[(ENTRIES-1)*STEP +: M]),
    .held(held), .result(entry_out)
  );

  // An entry leaves when the next one arrives, so each row has one pivot candidate fewer.
  {{ core }}_delay #(.CLOCKS(2)) delay_open (.clk(clk), .early(open_in && !head_in), .late(open_out));
  {{ core }}_delay #(.WIDTH(3), .CLOCKS(3)) delay_marks (
    .clk(clk), .early({valid_in, head_in, taken_in || (head_in && found_q && !settled_q)}), .late({valid_out, head_out, taken_out})
  );

endmodule
