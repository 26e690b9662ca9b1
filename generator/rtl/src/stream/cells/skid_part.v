// An extra slice of the output skid buffer. It has its own copy of the state, to limit the enables' fanout.

module {{ core }}_skid_part #(
  parameter WIDTH = 8
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire in_valid,
  input  wire [WIDTH-1:0] in_data,
  input  wire out_ready,
  output reg  [WIDTH-1:0] out_data
);

  // With one flag for both, the two data registers would share a multiplexer, and each need an extra logic
  // cell.
  reg             valid_q, ready_q, full_q;
  reg [WIDTH-1:0] spare_q;

  wire out_free = !valid_q || out_ready;
  wire ready_next = out_free || (ready_q && !in_valid);

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {valid_q, ready_q, full_q} <= 3'b010;
    end else begin
      {valid_q, ready_q, full_q} <= {!out_free || full_q || in_valid, ready_next, !ready_next};
    end
  end

  always @(posedge clk) begin
    if (ready_q) spare_q <= in_data;
    if (out_free) out_data <= full_q ? spare_q : in_data;
  end

endmodule
