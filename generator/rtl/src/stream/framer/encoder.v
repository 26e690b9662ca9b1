{%- import "graph/parts.v" as parts -%}
// Input register of the encoder. It counts beats to find the frame boundaries (hence "framer"). Latency: 1
// clock.
//
// A message has BEATS beats, with or without `s_axis_tlast`. After an early `s_axis_tlast` it deasserts
// `s_axis_tready`, pads the message with zeros, and marks the frame as bad. A frame occupies STEPS steps;
// in those beyond BEATS, `s_axis_tready` is also low while the check symbols are output.
// A beat is passed on only in the clock after `ready_next` is high. Until then it is held.

module {{ core }}_encoder_framer #(
  parameter SYMBOL_BITS = {{ symbol_bits }},
  parameter LANES = {{ lanes }},
  parameter LAST_LANES = {{ last_lanes }},  // in use in a message's last beat
  parameter BEATS = {{ beats }},
  parameter STEPS = {{ steps }},
  // Shifting out the check symbols clears the divider. So `restart` is needed only after a reset, where it
  // comes with a dummy `parity` step that is not output.
  parameter [0:0] DRAINS = {{ drains }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [LANES*SYMBOL_BITS-1:0] s_axis_tdata,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire s_axis_tlast,
  input  wire ready_next,
  output reg  [LANES*SYMBOL_BITS-1:0] beat,
  output reg  valid,
  output reg  restart,   // the remainder starts from zero
{%- if ports.has("parity") %}
  output reg  parity,    // a step after the message; the beat is zero
  output reg  mixed,     // the message ends within this beat
{%- endif %}
  output reg  last,
  output reg  bad_frame  // valid with `last`
);

{% include "stream/framer/position.v" %}
  localparam [0:0] PAUSES = STEPS > BEATS;

{% if !ports.has("parity") %}  reg  parity;  // a step after the message
{% endif %}  reg  held_q;  // the output register holds a beat
  wire held_d = go_q ? step : held_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      go_q     <= 1'b0;
      held_q   <= 1'b0;
      valid    <= DRAINS;
      restart  <= 1'b1;
      parity   <= PAUSES;
    end else begin
      go_q   <= ready_next;
      held_q <= held_d;
      valid  <= held_d && ready_next;
      parity <= PAUSES && ((go_q && pausing) || (!go_q && parity));  // an enable of its own would be slower
      if (DRAINS || valid) restart <= !DRAINS && last;
    end
  end

  always @(posedge clk) begin
    if (go_q) begin
      beat <= closed_q ? {WIDTH{1'b0}} : s_axis_tdata;
      if (HAS_SPARE_LANES && closing) beat[WIDTH-1:FIRST_SPARE*SYMBOL_BITS] <= 0;
{%- if ports.has("parity") %}
      mixed     <= HAS_SPARE_LANES && closing;
{%- endif %}
      last      <= ending;
      bad_frame <= PAUSES ? (closing && closed_q) || (!closing && bad_frame) : closed_q;
    end
  end

endmodule
