// 256b/257b reverse transcoding: turns a 257-bit group back into four 66-bit blocks. Latency: 3 clocks.
//
// The transmitter dropped one nibble of the first control block's type field. The other nibble is
// descrambled with the preceding 58 line bits and identifies the type. The missing nibble is then looked
// up and scrambled again. That block gets an invalid sync header if there is no such type, or if the
// preceding bits are unknown. All four blocks get one if the transmitter saw an invalid sync header.

module {{ core }}_untranscoder #(
  // The high nibble of each block type, by its low nibble. No type has a nibble of 0.
  parameter [63:0] TYPES = {{ types }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire in_valid,
  input  wire in_last,
  input  wire is_blind,  // the previous group is unknown
  input  wire [256:0] group,
  output reg  valid,
  output reg  last,
  output reg  [263:0] blocks
);

  wire [4:0] header = group[4:0] ^ group[12:8];
  wire [3:0] is_data = header[4:1] | {4{header[0]}};
  wire       is_bad = header == 5'b11110;
  wire [3:0] reached = {&is_data[2:0], &is_data[1:0], is_data[0], 1'b1};

  reg [1:0]   valid_q, last_q, is_blind_q, is_bad_q;
  reg [3:0]   is_data_q, is_data_qq;
  reg [3:0]   reached_q;  // the nibble is missing from this block, or from a later one
  reg [3:0]   lacks_q;    // it is missing from this one
  reg [255:0] bits_q, payloads_q;
  wire [263:0] restored;

  wire [255:0] in_front = {60'd0, {64{reached_q[3]}}, {64{reached_q[2]}}, {64{reached_q[1]}}, {4{reached_q[0]}}};

  genvar k;
  generate
    for (k = 0; k < 4; k = k + 1) begin : g_block
      wire [63:0] payload = payloads_q[64*k +: 64];
      wire [7:0]  key;  // what the scrambler added to the type: the bits 39 and 58 before it

      if (k == 0) begin : g_from_last_group
        assign key = blocks[200+25 +: 8] ^ blocks[200+6 +: 8];
      end else begin : g_from_this_group
        assign key = payloads_q[64*(k-1)+25 +: 8] ^ payloads_q[64*(k-1)+6 +: 8];
      end

      wire [3:0] low = payload[3:0] ^ key[3:0];
      wire       is_lost = k == 0 && (is_blind_q[1] || is_bad_q[1]);
      wire       is_marked = is_bad_q[1] || (lacks_q[k] && (is_lost || low == 0));
      wire [3:0] high = !lacks_q[k] ? payload[7:4] : is_lost ? 4'd0 : TYPES[4*low +: 4] ^ key[7:4];

      assign restored[66*k +: 66] = {payload[63:8], high, payload[3:0], is_data_qq[k] || is_marked, !is_data_qq[k] || is_marked};
    end
  endgenerate

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {valid, valid_q} <= 3'b000;
    end else if (advance) begin
      {valid, valid_q} <= {valid_q, in_valid};
    end
  end

  always @(posedge clk) begin
    if (advance) begin
      {last, last_q} <= {last_q, in_last};
      {is_blind_q, is_bad_q} <= {is_blind_q[0], is_blind, is_bad_q[0], is_bad};
      {is_data_qq, is_data_q} <= {is_data_q, is_data};
      bits_q     <= {group[256:5], header[4:1]};
      reached_q  <= header[0] ? 4'b0000 : is_bad ? 4'b0001 : reached;
      lacks_q    <= reached_q & ~(reached_q >> 1);
      payloads_q <= ((bits_q >> 4) & in_front) | (bits_q & ~in_front);
      if (valid_q[1]) blocks <= restored;
    end
  end

endmodule
