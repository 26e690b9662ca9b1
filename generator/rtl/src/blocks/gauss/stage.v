// One stage of the elimination array: one pivot. Rows of the syndrome matrix stream through it, an
// entry a clock. Latency: 3.
//
// It passes them on as they are until it finds an open entry that is not zero. That is its pivot,
// and the rest of that row are its factors. From every row on, it takes the entry in the pivot's
// place out, clears the entries behind it by those factors, and puts it back at the end. There it is
// scaled like the earlier stages' entries, and no later stage may choose it.

module {{ core }}_gauss_stage #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter ENTRIES = 2  // of a row
) (
  input  wire clk,
  input  wire [M-1:0] entry_in,
  input  wire valid_in,  // low between two matrices
  input  wire head_in,   // no row goes on in this clock
  input  wire open_in,   // this entry may be a pivot
  input  wire taken_in,  // with a head: the row before it gave a pivot
  output wire [M-1:0] entry_out,
  output wire valid_out,
  output wire head_out,
  output wire open_out,
  output wire taken_out
);

  localparam STEP = M + 1;  // a swap above its factor
  localparam [M-1:0] ONE = 1;

  reg found_q;    // the pivot has come
  reg settled_q;  // and its row has ended
  reg [M-1:0] gain_q;  // the last entry of the row before: the product of the earlier pivots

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

  // An entry leaves when the next one comes, so a row has one open entry fewer.
  {{ core }}_delay #(.CLOCKS(2)) delay_open (.clk(clk), .early(open_in && !head_in), .late(open_out));
  {{ core }}_delay #(.WIDTH(3), .CLOCKS(3)) delay_marks (
    .clk(clk), .early({valid_in, head_in, taken_in || (head_in && found_q && !settled_q)}), .late({valid_out, head_out, taken_out})
  );

endmodule
