// AXI4-Lite slave for the monitor's registers. The data sheet has the register map.
//
// It serves one request at a time, in three clocks: accept, decode the address, execute. A stalled
// response blocks only its own direction, read or write. Every address gets a response.

module {{ core }}_monitor_bus #(
  parameter BINS = {{ bins }},
  parameter LANES = {{ lanes }},
  parameter BITS = {{ bits }}  // of a counter
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [12:0] s_axil_awaddr,
  input  wire s_axil_awvalid,
  output wire s_axil_awready,
  input  wire [31:0] s_axil_wdata,
  input  wire [3:0] s_axil_wstrb,
  input  wire s_axil_wvalid,
  output wire s_axil_wready,
  output wire [1:0] s_axil_bresp,
  output reg  s_axil_bvalid,
  input  wire s_axil_bready,
  input  wire [12:0] s_axil_araddr,
  input  wire s_axil_arvalid,
  output wire s_axil_arready,
  output reg  [31:0] s_axil_rdata,
  output wire [1:0] s_axil_rresp,
  output reg  s_axil_rvalid,
  input  wire s_axil_rready,
  input  wire [(6+BINS+LANES)*BITS-1:0] copies,
  input  wire alarm,
  output reg  snapshot,
  output reg  clear,
  output reg  [31:0] window,
  output reg  [31:0] threshold,
  output wire restart,
  output wire acknowledge
);

  generate
    if (BINS > 512 || LANES > 1024 || BITS > 32) begin : g_check the_map_holds_512_BINS_and_1024_LANES_of_32_BITS error (); end
  endgenerate

  // The registers by their numbers. The counters follow from FIRST_COUNTER.
  localparam CONTROL = 2, ALARM = 3, WINDOW = 4, THRESHOLD = 5, FIRST_COUNTER = 6;
  localparam FIRST_BIN = FIRST_COUNTER + 6, FIRST_LANE = FIRST_BIN + BINS, REGISTERS = FIRST_LANE + LANES;
  localparam [31:0] ID = 32'h52534d31, SHAPE = BITS << 24 | BINS << 12 | LANES;

  // Bit i: a request is in clock i of its three.
  reg [2:0] write_q, read_q;

  wire is_idle = {write_q, read_q} == 6'b0;
  wire starts_write = is_idle && s_axil_awvalid && s_axil_wvalid && !s_axil_bvalid;
  wire starts_read = is_idle && s_axil_arvalid && !s_axil_rvalid && !starts_write;

  assign {s_axil_awready, s_axil_wready, s_axil_arready} = {write_q[0], write_q[0], read_q[0]};

  reg [12:0] address_q;
  reg [31:0] data_q;
  reg [3:0]  strobes_q;
  reg [REGISTERS-1:0] chosen_q;

  wire [REGISTERS*32-1:0] registers;

  assign registers[FIRST_COUNTER*32-1:0] = {threshold, window, 31'b0, alarm, 32'b0, SHAPE, ID};

  genvar i;
  generate
    for (i = 0; i < REGISTERS; i = i + 1) begin : g_register
      localparam integer ADDRESS = i < FIRST_COUNTER ? 4*i
                                 : i < FIRST_BIN ? 'h20 + 4*(i - FIRST_COUNTER)
                                 : i < FIRST_LANE ? 'h800 + 4*(i - FIRST_BIN)
                                 : 'h1000 + 4*(i - FIRST_LANE);

      always @(posedge clk) begin
        chosen_q[i] <= (address_q & ~13'd3) == ADDRESS[12:0];
      end

      if (i >= FIRST_COUNTER) begin : g_counter
        assign registers[i*32 +: 32] = { {(32-BITS){1'b0}}, copies[(i - FIRST_COUNTER)*BITS +: BITS] };
      end
    end
  endgenerate

  reg [31:0] value;
  reg        write_failed_q, read_failed_q;
  integer k;

  always @* begin
    value = 32'b0;
    for (k = 0; k < REGISTERS; k = k + 1) value = value | (registers[k*32 +: 32] & {32{chosen_q[k]}});
  end

  always @(posedge clk) begin
    address_q <= write_q[0] ? s_axil_awaddr : s_axil_araddr;
    if (write_q[0]) {data_q, strobes_q} <= {s_axil_wdata, s_axil_wstrb};
    if (write_q[2]) write_failed_q <= chosen_q[THRESHOLD:CONTROL] == 4'b0;
    if (read_q[2]) {s_axil_rdata, read_failed_q} <= {value, ~|chosen_q};
  end

  // OKAY or SLVERR.
  assign s_axil_bresp = {write_failed_q, 1'b0};
  assign s_axil_rresp = {read_failed_q, 1'b0};

  wire controls = write_q[2] && chosen_q[CONTROL] && strobes_q[0];

  assign restart     = write_q[2] && (chosen_q[WINDOW] || chosen_q[THRESHOLD]);
  assign acknowledge = write_q[2] && chosen_q[ALARM] && strobes_q[0] && data_q[0];

  integer b;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {write_q, read_q, s_axil_bvalid, s_axil_rvalid, snapshot, clear} <= 10'b0;
      {window, threshold} <= 64'b0;
    end else begin
      write_q       <= {write_q[1:0], starts_write};
      read_q        <= {read_q[1:0], starts_read};
      s_axil_bvalid <= write_q[2] || (s_axil_bvalid && !s_axil_bready);
      s_axil_rvalid <= read_q[2] || (s_axil_rvalid && !s_axil_rready);
      snapshot      <= controls && data_q[0];
      clear         <= controls && data_q[1];
      for (b = 0; b < 4; b = b + 1) begin
        if (write_q[2] && strobes_q[b] && chosen_q[WINDOW]) window[8*b +: 8] <= data_q[8*b +: 8];
        if (write_q[2] && strobes_q[b] && chosen_q[THRESHOLD]) threshold[8*b +: 8] <= data_q[8*b +: 8];
      end
    end
  end

endmodule
