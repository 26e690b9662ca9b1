{%- import "graph/parts.v" as parts -%}
// Input register of the decoder. It counts beats to find the frame boundaries (hence "framer"). Latency: 1
// clock.
//
// A frame has BEATS beats, with or without `s_axis_tlast`. After an early `s_axis_tlast` it deasserts
// `s_axis_tready`, pads the frame with zeros, and marks it as bad. A frame occupies STEPS steps; in those
// beyond BEATS, `s_axis_tready` is also low while the solver catches up.
// A step happens only in the clock after `ready_next` is high.

module {{ core }}_decoder_framer #(
  parameter SYMBOL_BITS = {{ symbol_bits }},
  parameter LANES = {{ lanes }},
  parameter LAST_LANES = {{ last_lanes }},  // in use in a frame's last beat
  parameter BEATS = {{ beats }},
  parameter STEPS = {{ steps }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [LANES*SYMBOL_BITS-1:0] s_axis_tdata,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire s_axis_tlast,
{%- if ports.has("erased") %}
  input  wire [LANES-1:0] s_axis_tuser,
  output reg  [LANES-1:0] erased,
{%- endif %}
  input  wire ready_next,
  output reg  [LANES*SYMBOL_BITS-1:0] beat,
  output reg  valid,
{%- if ports.has("first") %}
  output reg  first,
{%- endif %}
{%- if ports.has("long_frame") %}
  output reg  long_frame,  // with `last`: `s_axis_tlast` has not come
{%- endif %}
  output reg  last,
  output reg  bad_frame  // valid with `last`
);

{% include "stream/framer/position.v" %}

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      go_q     <= 1'b0;
      valid    <= 1'b0;
    end else begin
      go_q  <= ready_next;
      valid <= step && !pausing;
    end
  end

  always @(posedge clk) begin
    beat <= closed_q ? {WIDTH{1'b0}} : s_axis_tdata;
    if (HAS_SPARE_LANES && closing) beat[WIDTH-1:FIRST_SPARE*SYMBOL_BITS] <= 0;
    last      <= closing;
    bad_frame <= closed_q;
  end
{%- if ports.has("erased") %}

  always @(posedge clk) begin
    erased <= closed_q ? {LANES{1'b0}} : s_axis_tuser;
    if (HAS_SPARE_LANES && closing) erased[LANES-1:FIRST_SPARE] <= 0;
  end
{%- endif %}
{%- if ports.has("long_frame") %}

  always @(posedge clk) begin
    long_frame <= !closed_q && !s_axis_tlast;
  end
{%- endif %}
{%- include "stream/first.v" %}

endmodule
