// 256b/257b transcoding: four 66-bit blocks become a group of 257 bits, from bit 0. Latency: 2 clocks.
//
//   four data blocks    a 1, then the payloads
//   any control block   a 0, a flag for each block (1 for data), and the payloads without bits 7:4
//                       of the first control block's
//   a bad sync header   a 0, four flags of 1, and the payloads without bits 7:4 of the first
// Bits 12:8 of the group are then XORed onto bits 4:0. An alignment marker replaces a group, unchanged.
//
// While a group waits in the output register, the blocks of the next one are still accepted.

module {{ core }}_transcoder #(
  parameter [256:0] MARKER = {{ marker }}
) (
  input  wire clk,
  input  wire {{ reset }},
  output wire advance,  // the input is accepted
  input  wire in_valid,
  input  wire is_marker,
  input  wire [263:0] blocks,
  output reg  valid,
  output reg  [256:0] group,
  input  wire ready
);

  wire [3:0] is_data = {blocks[199], blocks[133], blocks[67], blocks[1]};
  wire [3:0] is_control = {blocks[198], blocks[132], blocks[66], blocks[0]};
  wire       is_sound = &(is_data ^ is_control);
  wire       all_data = is_sound && &is_data;

  reg         valid_q, is_marker_q;
  reg [3:0]   reached_q;  // the dropped nibble is in this block or a later one
  reg [4:0]   header_q;
  reg [255:0] payloads_q;

  wire [251:0] in_front = {56'd0, {64{reached_q[3]}}, {64{reached_q[2]}}, {64{reached_q[1]}}, {4{reached_q[0]}}};
  wire [251:0] body = (payloads_q[251:0] & in_front) | (payloads_q[255:4] & ~in_front);

  reg  running_q;
  wire is_free = !valid || ready;

  assign advance = running_q && (is_free || !valid_q);

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {running_q, valid_q, valid} <= 3'b000;
    end else begin
      running_q <= 1'b1;
      if (advance) valid_q <= in_valid;
      if (is_free) valid <= valid_q;
    end
  end

  always @(posedge clk) begin
    if (advance) begin
      is_marker_q <= is_marker;
      payloads_q  <= {blocks[263:200], blocks[197:134], blocks[131:68], blocks[65:2]};
      header_q    <= all_data ? {blocks[5:2], 1'b1} : {is_sound ? is_data : 4'b1111, 1'b0};
      reached_q   <= all_data ? 4'b0000 : is_sound ? {&is_data[2:0], &is_data[1:0], is_data[0], 1'b1} : 4'b0001;
    end
    if (is_free) group <= is_marker_q ? MARKER : {body, header_q ^ body[7:3]};
  end

endmodule
