// Follows a stream of frames, and says what belongs in its present beat. Each end of the loop has
// a copy, so nothing needs to be stored in between.

`default_nettype none

module traffic #(
  parameter [7:0] BEATS = 188,
  parameter [3:0] MOST_ERRORS = 8
) (
  input  wire       clk,
  input  wire       rst,
  input  wire       step,
  output wire [7:0] noise,   // pseudo-random
  output wire       last,
  output reg  [3:0] errors,  // of this frame: 0 to MOST_ERRORS in turn
  output wire       hit      // on that many beats of it
);

  localparam [7:0] SPACING = 22;

  reg [30:0] prbs_q;  // x^31 + x^28 + 1, eight bits a step
  reg [7:0]  beat_q, target_q;
  reg [3:0]  hits_q;

  assign noise = prbs_q[30:23] ^ prbs_q[27:20];
  assign last  = beat_q == BEATS - 8'd1;
  assign hit   = beat_q == target_q && hits_q != errors;

  always @(posedge clk) begin
    if (rst) begin
      prbs_q <= 31'h2545f491;
      {beat_q, target_q, hits_q, errors} <= 24'd0;
    end else if (step) begin
      prbs_q <= {prbs_q[22:0], noise};
      beat_q <= last ? 8'd0 : beat_q + 8'd1;
      if (last) begin
        target_q <= {4'd0, noise[3:0]};
        hits_q   <= 4'd0;
        errors   <= errors == MOST_ERRORS ? 4'd0 : errors + 4'd1;
      end else if (hit) begin
        target_q <= target_q + SPACING;
        hits_q   <= hits_q + 4'd1;
      end
    end
  end

endmodule

`default_nettype wire
