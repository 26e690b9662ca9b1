// Runs the loopback for a dozen frames, and reads its lights.

`default_nettype none

module loopback_tb;

  parameter MOST_ERRORS = 8;

  reg  clk = 1'b0;
  wire pass_light, fail_light;

  always #1 clk = !clk;

  loopback #(.MOST_ERRORS(MOST_ERRORS)) board (
    .clk(clk), .pass_light(pass_light), .fail_light(fail_light), .activity()
  );

  initial begin
    repeat (3000) @(posedge clk);
    if ({pass_light, fail_light} !== 2'b10) begin
      $display("FAIL: the pass light is %b and the fail light %b", pass_light, fail_light);
      $fatal(1);
    end
    $display("PASS: the pass light is on");
    $finish;
  end

endmodule

`default_nettype wire
