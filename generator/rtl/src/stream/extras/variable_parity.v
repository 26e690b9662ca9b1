// Marks the lanes of each beat that come after the message (the check symbols), for a variable message
// length.

module {{ core }}_parity_lanes #(
  parameter LANES = {{ lanes }},
  parameter LENGTH_BITS = {{ length_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [LENGTH_BITS-1:0] message,  // with a frame's first beat: the message length in symbols
  input  wire step,  // a beat goes by
  input  wire last,  // it is its frame's last
  output wire [LANES-1:0] marks
);

  generate
    if (LANES >> LENGTH_BITS != 0) begin : g_check LENGTH_BITS_must_hold_LANES error (); end
  endgenerate

  localparam [LENGTH_BITS-1:0] BEAT = LANES[LENGTH_BITS-1:0];

  reg                    starting_q;
  reg  [LENGTH_BITS-1:0] left_q;
  wire [LENGTH_BITS-1:0] left = starting_q ? message : left_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      starting_q <= 1'b1;
    end else if (step) begin
      starting_q <= last;
    end
  end

  always @(posedge clk) begin
    if (step) left_q <= left > BEAT ? left - BEAT : {LENGTH_BITS{1'b0}};
  end

  assign marks = {LANES{1'b1}} << left;

endmodule
