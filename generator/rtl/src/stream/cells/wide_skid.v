// Skid buffer: the output register, plus a spare register for the beat in flight when the sink stalls. It
// cuts the combinational path from `out_ready` into the core. Latency: 1 clock.
//
// It accepts a beat in the clock after `ready_next` is high. Otherwise the previous stage holds its beat.
//
// A beat this wide is spread over the chip. So every SLICE bits have their own copy of the state, and one
// more copy drives only the handshake.

module {{ core }}_wide_skid #(
  parameter WIDTH = {{ width }},
  parameter SLICE = {{ slice }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire in_valid,
  input  wire [WIDTH-1:0] in_data,
  output wire ready_next,
  output wire out_valid,
  output reg  [WIDTH-1:0] out_data,
  input  wire out_ready
);

  localparam SLICES = (WIDTH + SLICE - 1) / SLICE;

  genvar i;
  generate
    for (i = 0; i <= SLICES; i = i + 1) begin : g_copy
      reg valid_q;
      reg ready_q;  // the spare is empty

      wire out_free = !valid_q || out_ready;
      wire ready_d = out_free || (ready_q && !in_valid);

      always @({{ reset.edges }}) begin
        if ({{ reset.active }}) begin
          {ready_q, valid_q} <= 2'b10;
        end else begin
          {ready_q, valid_q} <= {ready_d, !out_free || !ready_q || in_valid};
        end
      end

      if (i < SLICES) begin : g_slice
        localparam LOW = i * SLICE, BITS = i < SLICES - 1 ? SLICE : WIDTH - LOW;

        reg [BITS-1:0] spare_q;

        always @(posedge clk) begin
          if (ready_q) spare_q <= in_data[LOW +: BITS];
          if (out_free) out_data[LOW +: BITS] <= ready_q ? in_data[LOW +: BITS] : spare_q;
        end
      end else begin : g_handshake
        assign {ready_next, out_valid} = {ready_d, valid_q};
      end
    end
  endgenerate

endmodule
