{%- import "graph/parts.v" as parts -%}
// Output register of the receiver. It outputs each group's four 66-bit blocks, BLOCKS per beat, and the
// status with a codeword's last beat. Every block of a failed codeword gets the invalid sync header 11.
// Latency: 1 clock.

module {{ core }}_block_output #(
  parameter BLOCKS = {{ blocks }},
  parameter COUNT_BITS = {{ count_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire keeps,  // queues a codeword's status; up to four may be in flight
  input  wire failed,
  input  wire [COUNT_BITS-1:0] corrected,
  input  wire in_valid,
  input  wire in_last,
  input  wire [263:0] in_blocks,
  output wire in_ready,
  output reg  [66*BLOCKS-1:0] m_axis_tdata,
  output reg  m_axis_tvalid,
  input  wire m_axis_tready,
  output reg  m_axis_tlast,
  output reg  m_axis_tuser,
  output reg  [COUNT_BITS-1:0] stat_corrected
);

  generate
    if (BLOCKS != 1 && BLOCKS != 2 && BLOCKS != 4) begin : g_check_blocks BLOCKS_must_be_1_2_or_4 error (); end
  endgenerate

  wire                  ends_group, is_failed;
  wire [COUNT_BITS-1:0] count;
  wire [66*BLOCKS-1:0]  blocks;

  wire moves = !m_axis_tvalid || m_axis_tready;
  wire ends  = in_last && ends_group;

  assign in_ready = moves && ends_group;

  {{ core }}_frame_queue #(.WIDTH(COUNT_BITS + 1), .ADDRESS_BITS(2)) verdicts (
    {{ parts::clocked(reset) }}, .push(keeps), .word({failed, corrected}),
    .pop(moves && in_valid && ends), .head({is_failed, count})
  );

  generate
    if (BLOCKS == 4) begin : g_whole
      assign {ends_group, blocks} = {1'b1, in_blocks};
    end else begin : g_parts
      reg [2-BLOCKS:0] part_q;
      wire [131:0] half = part_q[2-BLOCKS] ? in_blocks[263:132] : in_blocks[131:0];

      assign ends_group = &part_q;
      assign blocks = BLOCKS == 1 && part_q[0] ? half[131 -: 66*BLOCKS] : half[66*BLOCKS-1:0];

      always @({{ reset.edges }}) begin
        if ({{ reset.active }}) begin
          part_q <= 0;
        end else if (moves && in_valid) begin
          part_q <= part_q + 1'b1;
        end
      end
    end
  endgenerate

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      m_axis_tvalid <= 1'b0;
    end else if (moves) begin
      m_axis_tvalid <= in_valid;
    end
  end

  always @(posedge clk) begin
    if (moves) begin
      m_axis_tdata <= blocks | {BLOCKS{64'd0, is_failed, is_failed}};
      {m_axis_tlast, m_axis_tuser} <= {ends, ends && is_failed};
      stat_corrected <= ends ? count : {COUNT_BITS{1'b0}};
    end
  end

endmodule
