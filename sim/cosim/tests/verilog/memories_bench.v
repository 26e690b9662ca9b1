// Prints what `memories` reads from the addresses that it wrote, which differ in one or two bits.
module bench;
  reg clk = 0, write = 1, read = 0;
  reg [13:0] address;
  reg [35:0] data;
  wire [7*36-1:0] words;
  integer pass, i, j;

  memories memories (clk, write, read, address, address, data, words);

  initial
    for (pass = 0; pass < 2; pass = pass + 1)
      for (i = 0; i < 15; i = i + 1)
        for (j = 0; j <= i; j = j + 1) begin
          address = 1 << i | 1 << j;
          data = {$random, $random};
          write = pass == 0;
          read = pass == 1 && (i + j) % 7 != 6;
          #1 clk = 1;
          #1 clk = 0;
          if (pass == 1) $display("%h", words);
        end
endmodule
