{%- import "parts.v" as parts -%}
{%- let tail = framing.steps > framing.beats -%}
{%- let flushes = encodes && c.plan.encoder.drains() -%}
{%- let flags = !encodes && c.spec.erasures -%}
// The {{ top }}'s input register. It counts beats into frames. Latency: 1.
//
// A frame has BEATS beats, with or without `s_axis_tlast`. An early one closes the port, and the
// frame is filled with zeros and marked as truncated.
{%- if tail && encodes %}
// The port is also closed in the rest of a frame's STEPS steps, which make way for the parity.
{%- else if tail %}
// The port is also closed in the rest of a frame's STEPS steps, while the solver catches up.
{%- endif %}
{%- if encodes %}
// A beat is passed on only in a clock that follows one with `room` high. Until then it is held.
{%- else %}
// A step is taken only in a clock that follows one with `room` high.
{%- endif %}

{{ parts::strict() }}

module {{ c.name }}_{{ top }}_framer #(
  parameter WIDTH = {{ c.lanes * c.m }},
{%- if framing.last_lanes < c.lanes %}
  parameter LAST_WIDTH = {{ framing.last_lanes * c.m }},  // bits in use in a frame's last beat
{%- endif %}
{%- if tail %}
  parameter STEPS = {{ framing.steps }},
{%- endif %}
  parameter BEATS = {{ framing.beats }}
) (
  {{ parts::clocking(c) }}
  input  wire [WIDTH-1:0] s_axis_tdata,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire s_axis_tlast,
{%- if flags %}
  input  wire [{{ c.spec.port_lanes() - 1 }}:0] s_axis_tuser,
  output reg  [{{ c.spec.port_lanes() - 1 }}:0] erased,
{%- endif %}
  input  wire room,
  output reg  [WIDTH-1:0] beat,
  output reg  valid,
{%- if wants_first %}
  output reg  first,
{%- else if flushes %}
  output reg  flush,     // reset leaves one step of parity with this flag, to empty the divider
{%- endif %}
{%- if encodes && tail %}
  output reg  parity,    // a step after the message; the beat is zero
{%- endif %}
{%- if encodes && framing.last_lanes < c.lanes %}
  output reg  mixed,     // the message ends within this beat
{%- endif %}
  output reg  last,
  output reg  truncated  // with `last`
);

  reg go_q;      // there is room for a step
  reg closed_q;  // the next step takes no beat from the port
{%- if encodes %}
  reg held_q;    // the output register holds a beat
{%- endif %}

  wire step = go_q && (s_axis_tvalid || closed_q);

  assign s_axis_tready = go_q && !closed_q;
{%- if tail %}

  // Counts up into its top bit, which marks the last step.
  localparam TOP = $clog2(STEPS - 1);
  localparam integer FIRST = (1 << TOP) - (STEPS - 1);
  localparam integer BEFORE_CLOSING = FIRST + BEATS - 2;
  localparam [TOP+3:0] START = {FIRST[TOP:0], BEATS == 1, 2'b00};

  reg [TOP:0] count_q;
  reg         closing;  // the next step is the last with a beat
  reg         tail_q;   // the next step comes after that

  wire ending = count_q[TOP];

{% if c.asynchronous %}  {{ parts::on_reset(c) }}
      {count_q, closing, tail_q, closed_q} <= START;
    end else if (step) begin
      if (ending) begin
{%- else %}  // Reset and the end of a frame share the flip-flops' set and clear inputs.
  always @(posedge clk) begin
    if (rst || step) begin
      if (rst || ending) begin
{%- endif %}
        {count_q, closing, tail_q, closed_q} <= START;
      end else begin
        count_q  <= count_q + 1'b1;
        closing  <= count_q == BEFORE_CLOSING[TOP:0];
        tail_q   <= tail_q || closing;
        closed_q <= closed_q || closing || s_axis_tlast;
      end
    end
  end
{%- else %}

  wire closing;  // the next step is the frame's last

  {{ c.name }}_counter #(.PERIOD(BEATS)) position ({{ parts::clocked(c) }}, .step(step), .last(closing));
{%- endif %}
{%- if encodes %}

  wire held_d = go_q ? step : held_q;
{%- endif %}

  {{ parts::on_reset(c) }}
      go_q     <= 1'b0;
{%- if !tail %}
      closed_q <= 1'b0;
{%- else if encodes %}
      parity   <= 1'b1;
{%- endif %}
{%- if encodes %}
      held_q   <= 1'b0;
{%- endif %}
      valid    <= 1'b{{ u8::from(*flushes) }};
{%- if wants_first %}
      first    <= 1'b1;
{%- else if flushes %}
      flush    <= 1'b1;
{%- endif %}
    end else begin
      go_q   <= room;
{%- if encodes %}
      held_q <= held_d;
      valid  <= held_d && room;
{%- else %}
      valid  <= step{% if tail %} && !tail_q{% endif %};
{%- endif %}
{%- if encodes && tail %}
      parity <= (go_q && tail_q) || (!go_q && parity);  // an enable of its own would be slower
{%- endif %}
{%- if !tail %}
      if (step) closed_q <= !closing && (closed_q || s_axis_tlast);
{%- endif %}
{%- if wants_first %}
      if (valid) first <= last;
{%- else if flushes %}
      flush  <= 1'b0;
{%- endif %}
    end
  end

  always @(posedge clk) {% if encodes %}if (go_q) {% endif %}begin
    beat <= closed_q ? {WIDTH{1'b0}} : s_axis_tdata;
{%- if flags %}
    erased <= closed_q ? {{ c.spec.port_lanes() }}'b0 : s_axis_tuser;
{%- endif %}
{%- if framing.last_lanes < c.lanes %}
{%- if flags %}
{%- let used = framing.last_lanes / c.spec.symbol_degree %}
    if (closing) erased[{{ c.spec.port_lanes() - 1 }}:{{ used }}] <= {{ c.spec.port_lanes() - used }}'b0;
{%- endif %}
    if (closing) beat[WIDTH-1:LAST_WIDTH] <= {(WIDTH-LAST_WIDTH){1'b0}};
{%- if encodes %}
    mixed <= closing;
{%- endif %}
{%- endif %}
{%- if encodes && tail %}
    last <= ending;
    truncated <= (closing && closed_q) || (!closing && truncated);
{%- else %}
    last <= closing;
    truncated <= closed_q;
{%- endif %}
  end

endmodule
