{%- import "graph/parts.v" as parts -%}
// Input register of the transmitter: gathers 66-bit blocks into groups of four. Latency: 1 clock from a
// group's last beat.
//
// With MARKER_PERIOD > 0, the first of every MARKER_PERIOD groups is an alignment marker. `s_axis_tready`
// is deasserted for the marker's slot, and the marker is sent once `s_axis_tvalid` is high.

module {{ core }}_block_input #(
  parameter BLOCKS = {{ blocks }},  // in a beat
  parameter MARKER_PERIOD = {{ marker_period }}  // 0 for none
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire [66*BLOCKS-1:0] s_axis_tdata,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  output reg  valid,
  output reg  is_marker,
  output reg  [263:0] blocks
);

  generate
    if (BLOCKS != 1 && BLOCKS != 2 && BLOCKS != 4) begin : g_check_blocks BLOCKS_must_be_1_2_or_4 error (); end
  endgenerate

  reg  marker_q;
  wire ends_group, ends_period;

  wire takes = s_axis_tvalid && s_axis_tready;
  wire gives = s_axis_tvalid && (marker_q || ends_group);

  assign s_axis_tready = advance && !marker_q;

  {{ core }}_counter #(.PERIOD(4 / BLOCKS)) beats ({{ parts::clocked(reset) }}, .step(takes), .last(ends_group));

  generate
    if (MARKER_PERIOD > 0) begin : g_markers
      {{ core }}_counter #(.PERIOD(MARKER_PERIOD)) groups ({{ parts::clocked(reset) }}, .step(advance && gives), .last(ends_period));
    end else begin : g_no_markers
      assign ends_period = 1'b0;
    end
  endgenerate

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {valid, marker_q} <= {1'b0, MARKER_PERIOD > 0};
    end else if (advance) begin
      valid <= gives;
      if (gives) marker_q <= ends_period;
    end
  end

  always @(posedge clk) begin
    if (advance) is_marker <= MARKER_PERIOD > 0 && marker_q;
    if (advance && (BLOCKS == 4 || s_axis_tvalid)) begin
      blocks <= blocks >> 66*BLOCKS;
      blocks[263 -: 66*BLOCKS] <= s_axis_tdata;
    end
  end

endmodule
