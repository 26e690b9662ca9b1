{%- import "graph/parts.v" as parts -%}
// The encoder's input register. It counts beats into frames. Latency: 1.
//
// A message has BEATS beats, with or without `s_axis_tlast`. An early one closes the port, and the
// message is filled with zeros and its frame marked as bad. The port is also closed in the rest of
// a frame's STEPS steps, which make way for the parity.
// A beat is passed on only in a clock that follows one with `ready_next` high. Until then it is held.

module {{ core }}_encoder_framer #(
  parameter SYMBOL_BITS = {{ symbol_bits }},
  parameter LANES = {{ lanes }},
  parameter LAST_LANES = {{ last_lanes }},  // in use in a message's last beat
  parameter BEATS = {{ beats }},
  parameter STEPS = {{ steps }},
  // The parity leaves the divider empty. So `restart` comes only behind a reset, with a step of
  // parity that is not given out.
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
  output reg  bad_frame  // with `last`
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
