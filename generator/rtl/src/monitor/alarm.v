// Error-rate alarm. It raises `alarm` when the errors in a window of `window` frames exceed `threshold`, at
// most once per window. `alarm` stays high until acknowledged. A window of 0 disables it. Latency: 3 clocks.

module {{ core }}_monitor_alarm #(
  parameter AMOUNT_BITS = {{ amount_bits }},
  parameter PENALTY = {{ penalty }}  // the errors that a failed codeword counts for
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire frame,
  input  wire [AMOUNT_BITS-1:0] symbols,
  input  wire [AMOUNT_BITS-1:0] failed,
  input  wire [31:0] window,
  input  wire [31:0] threshold,
  input  wire restart,  // `window` or `threshold` changes at this edge
  input  wire acknowledge,
  output reg  alarm
);

  localparam WEIGHT_BITS = AMOUNT_BITS + $clog2(PENALTY + 1);

  generate
    if (PENALTY < 1 || WEIGHT_BITS > 32) begin : g_check PENALTY_must_be_positive_and_leave_a_weight_of_32_bits error (); end
  endgenerate

  localparam [WEIGHT_BITS-AMOUNT_BITS-1:0] ABOVE = 0;

  reg                   frame_q;
  reg [WEIGHT_BITS-1:0] weight_q;
  reg                   fresh_q;    // the next frame begins a window
  reg [31:0]            frames_q;   // frames left in the window
  reg [32:0]            allowed_q;  // errors still allowed in the window; the top bit is the sign
  reg                   weighed_q;  // `allowed_q` was just updated, and was not negative before

  wire [31:0] frames = fresh_q ? window : frames_q;
  wire [32:0] allowed = fresh_q ? {1'b0, threshold} : allowed_q;
  wire counts = frame_q && window != 32'd0;

  always @(posedge clk) begin
    weight_q <= {ABOVE, symbols} + {ABOVE, failed} * PENALTY[WEIGHT_BITS-1:0];
    if (frame_q) frames_q <= frames - 1'b1;
    if (frame_q && !allowed[32]) allowed_q <= allowed - { {(33-WEIGHT_BITS){1'b0}}, weight_q };
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {frame_q, fresh_q, weighed_q, alarm} <= 4'b0100;
    end else begin
      frame_q   <= frame;
      fresh_q   <= restart || (counts ? frames == 32'd1 : fresh_q);
      weighed_q <= counts && !allowed[32];
      alarm     <= (weighed_q && allowed_q[32]) || (alarm && !acknowledge);
    end
  end

endmodule
