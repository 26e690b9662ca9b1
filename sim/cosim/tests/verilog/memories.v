// A full block RAM of each width, and a ROM. No address is read while it is written.
module memories (
  input  wire clk, write, read,
  input  wire [13:0] write_address, read_address,
  input  wire [35:0] data,
  output wire [7*36-1:0] words
);
  genvar i;
  generate
    for (i = 0; i < 6; i = i + 1) begin : g_ram
      localparam WIDTH = i < 3 ? 1 << i : 9 << (i - 3), BITS = 14 - i;
      (* no_rw_check *) reg [WIDTH-1:0] ram [0:(1 << BITS)-1];
      reg [WIDTH-1:0] word;
      always @(posedge clk) begin
        if (write) ram[write_address[BITS-1:0]] <= data[WIDTH-1:0];
        if (read) word <= ram[read_address[BITS-1:0]];
      end
      assign words[36*i +: 36] = word;
    end
  endgenerate

  (* rom_style = "block" *) reg [17:0] rom [0:255];
  reg [17:0] constant;
  integer k;
  initial for (k = 0; k < 256; k = k + 1) rom[k] = k * k * 40503 + k;
  always @(posedge clk) if (read) constant <= rom[read_address[7:0]];
  assign words[36*6 +: 36] = constant;
endmodule
