// Marks the lanes of each beat that come after the message (the check symbols), for a fixed message length.

module {{ core }}_parity_lanes #(
  parameter LANES = {{ lanes }},
  parameter MESSAGE = {{ message }}  // symbols
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire step,  // a beat goes by
  input  wire last,  // it is its frame's last
  output wire [LANES-1:0] marks
);

  localparam BEATS = (MESSAGE + LANES - 1) / LANES;
  localparam [LANES-1:0] ALL = {LANES{1'b1}}, IN_LAST_BEAT = ~(ALL >> (BEATS*LANES - MESSAGE));

  // Counts up until its top bit is set, and keeps counting after that, so `step` is its only enable.
  localparam TOP = BEATS > 1 ? $clog2(BEATS - 1) : 0;
  localparam integer FIRST = (1 << TOP) - (BEATS - 1);

  reg [TOP:0] count_q;
  reg         behind_q;

  wire message_last = count_q[TOP];

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {behind_q, count_q} <= {1'b0, FIRST[TOP:0]};
    end else if (step) begin
      {behind_q, count_q} <= last ? {1'b0, FIRST[TOP:0]} : {behind_q || message_last, count_q + 1'b1};
    end
  end

  assign marks = behind_q ? ALL : message_last ? IN_LAST_BEAT : {LANES{1'b0}};

endmodule
