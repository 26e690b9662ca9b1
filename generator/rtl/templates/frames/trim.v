{%- import "parts.v" as parts -%}
{%- let ahead = c.plan.shell.framing.beats > 1 -%}
// Cuts each frame to its length. Its last beat waits here for the status, which comes at the end of
// what is cut off. Latency: 1. The outputs hold in a clock that follows one with `ready_next` low.

{{ parts::strict() }}

module {{ c.name }}_trim #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter BITS = {{ c.length_bits() }},
  parameter STATUS_BITS = 1,
  parameter QUEUE_BITS = {{ queue_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire framed,  // a frame has gone in
  input  wire [BITS-1:0] length,
  input  wire ready_next,
  input  wire in_valid,
  input  wire [LANES*M-1:0] in_data,
  input  wire in_last,
  input  wire [STATUS_BITS-1:0] in_status,  // zero except with `in_last`
  output reg  out_valid,
  output reg  [LANES*M-1:0] out_data,
{%- if c.lanes > 1 %}
  output reg  [LANES-1:0] out_keep,
{%- endif %}
  output reg  out_last,
  output reg  [STATUS_BITS-1:0] out_status
);

  localparam [BITS-1:0] BEAT = {{ c.lanes }};

  reg advance_q;
  reg fresh_q;  // the next beat begins a frame
  reg cut_q;    // the frame's last beat is waiting
{%- if ahead %}
  reg  [BITS-1:0] left_q;  // symbols; it takes the next frame's length before its first beat
{%- endif %}
  wire [BITS-1:0] whole;
  wire [BITS-1:0] left = {% if !ahead %}whole{% else %}left_q{% endif %};
  wire step = advance_q && in_valid;
  wire ends = cut_q || left {% if c.lanes > 1 %}<={% else %}=={% endif %} BEAT;

  {{ c.name }}_frame_queue #(.WIDTH(BITS), .ADDRESS_BITS(QUEUE_BITS)) lengths (
    {{ parts::clocked(c) }}, .push(framed), .word(length), .pop(step && fresh_q), .head(whole)
  );
{%- if c.lanes > 1 %}

  wire [LANES-1:0] keep;
  wire [LANES*M-1:0] kept_data;

  {{ c.name }}_lowest #(.PLACES(LANES), .BITS(BITS)) lanes (.count(left), .marks(keep));

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign kept_data[i*M +: M] = keep[i] ? in_data[i*M +: M] : {M{1'b0}};
    end
  endgenerate
{%- endif %}

  {{ parts::on_reset(c) }}
      advance_q <= 1'b0;
      fresh_q   <= 1'b1;
      cut_q     <= 1'b0;
      out_valid <= 1'b0;
    end else begin
      advance_q <= ready_next;
      if (advance_q) out_valid <= in_valid && (in_last || !ends);
      if (step) begin
        fresh_q <= in_last;
        cut_q   <= ends && !in_last;
      end
    end
  end

  always @(posedge clk) begin
{%- if ahead %}
    if (step || fresh_q) left_q <= step && !in_last ? left_q - BEAT : whole;
{%- endif %}
    if (step) begin
      out_last   <= in_last;
      out_status <= in_status;
    end
    if (step && !cut_q) begin
      out_data <= {% if c.lanes > 1 %}kept_data{% else %}in_data{% endif %};
{%- if c.lanes > 1 %}
      out_keep <= keep;
{%- endif %}
    end
  end

endmodule
