// Checks the design `chain` of the FuseSoC, Amaranth and LiteX examples: an RS(15,11) encoder, a
// channel that adds `noise`, and the decoder. Two symbols of each frame are hit.
`timescale 1ns / 1ps
`default_nettype none

module chain_tb;

  localparam K = 11, N = 15, FRAMES = 20;

  reg clk = 1'b0, rst = 1'b1;
  integer sent = 0, carried = 0, received = 0;

  wire       in_ready, carries, out_valid, out_last;
  wire [3:0] out_data;
  wire [2:0] corrected;

  function [3:0] symbol(input integer number);
    symbol = number * 7 + number / 16;
  endfunction

  chain dut (
    .clk(clk), .rst(rst),
    .in_data(symbol(sent)), .in_valid(!rst), .in_ready(in_ready), .in_last(sent % K == K - 1),
    .noise(carried % N == 2 || carried % N == 9 ? 4'h5 : 4'h0), .carries(carries),
    .out_data(out_data), .out_valid(out_valid), .out_last(out_last), .corrected(corrected)
  );

  always #5 clk = !clk;

  initial begin
    #22 rst = 1'b0;
    #100000 $fatal(1, "only %0d symbols came out", received);
  end

  always @(posedge clk) begin
    if (!rst) begin
      sent    <= sent + in_ready;
      carried <= carried + carries;
      if (out_valid) begin
        if (out_data !== symbol(received)) $fatal(1, "symbol %0d is wrong", received);
        if (out_last && corrected !== 2) $fatal(1, "%0d symbols were corrected, not 2", corrected);
        received <= received + 1;
      end
      if (received == FRAMES * K) begin
        $display("PASS: %0d frames", FRAMES);
        $finish;
      end
    end
  end

endmodule

`default_nettype wire
