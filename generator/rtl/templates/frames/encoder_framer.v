{%- import "parts.v" as parts -%}
{%- import "frames/shared.v" as frames -%}
{%- let any_length = c.spec.variable_length() -%}
{%- let chooses = c.spec.variable_parity() -%}
{%- let checks_depth = any_length && c.spec.interleave > 1 -%}
// The encoder's input register, for frames that vary. It tells the message's lanes from the
// parity's, and closes the port while the parity leaves. Latency: 1.
//
{%- if any_length %}
// `s_axis_tlast` ends the message. One that is too long is cut, and its frame marked as bad.
{%- else %}
// The message fills what the parity leaves of the frame. An early `s_axis_tlast` closes the port,
// and the message is filled with zeros and marked as bad.
{%- endif %}
// A beat is passed on only in a clock that follows one with `room` high. Until then it is held.

{{ parts::strict() }}

module {{ c.name }}_encoder_framer #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
{%- if chooses %}
  parameter PARITY_BITS = {{ c.parity_bits() }},
{%- endif %}
  parameter BITS = {{ c.length_bits() }}  // of a number of symbols
) (
  {{ parts::clocking(c) }}
  {{- frames::input_ports(c) }}
  input  wire room,
  output reg  [LANES*M-1:0] beat,
  output reg  [LANES-1:0] message,  // the lanes of the message
  output reg  [LANES-1:0] keep,     // those, and the parity's
{%- if chooses %}
  output reg  [PARITY_BITS-1:0] parity,
{%- endif %}
  output reg  valid,
  output reg  first,
  output reg  last,
  output wire bad  // with `last`
);

  localparam [BITS-1:0] BEAT = {{ c.lanes }};

  reg go_q;      // there is room for a step
  reg closed_q;  // the next step takes no beat from the port
  reg held_q;    // the output register holds a beat
  reg fresh_q;   // the next step begins a frame
  reg ended_q;   // the message is over
  reg flawed_q;
  {{ frames::handshake(c) }}
{% if chooses %}
  {{ frames::choice(c, true) }}
{%- if !any_length %}

  // Such a frame's length is unknown, so the port stays open for its `s_axis_tlast`.
  reg  lenient_q;
  wire lenient = fresh_q ? refused : lenient_q;
{%- endif %}

  localparam [BITS-1:0] DEPTH = {{ c.spec.interleave }}, WHOLE = {{ c.n * c.spec.interleave }};

  wire [BITS-1:0] all_parity = DEPTH * { {(BITS-PARITY_BITS){1'b0}}, chosen };
  wire [BITS-1:0] longest = WHOLE - all_parity;
{%- else %}
  wire [BITS-1:0] longest = {{ c.k * c.spec.interleave }};
{%- endif %}

  // The symbols that are left of the longest message, and of the frame.
  reg  [BITS-1:0] allowed_q, left_q;
  wire [BITS-1:0] allowed = fresh_q ? longest : allowed_q;
{%- if c.lanes > 1 %}
  wire [LANES-1:0] fitting;
  wire [LANES-1:0] wanted = ended_q ? {LANES{1'b0}} : fitting;

  {{ c.name }}_lowest #(.PLACES(LANES), .BITS(BITS)) message_lanes (.count(allowed), .marks(fitting));
{%- else %}
  wire [LANES-1:0] wanted = !ended_q;
{%- endif %}

  {{ frames::take(c) }}
{% if any_length %}
  // Until the message ends, only the parity is sure to be left.
  wire [BITS-1:0] sent_parity = {% if chooses %}all_parity - {{ c.spec.puncture * c.spec.interleave }}{% else %}{{ (c.r - c.spec.puncture) * c.spec.interleave }}{% endif %};
  wire [BITS-1:0] left = (fresh_q ? sent_parity : left_q) + count;
  wire ends = ended_q || s_axis_tlast || allowed {% if c.lanes > 1 %}<={% else %}=={% endif %} BEAT;
  wire too_long = !ended_q && ends && (surplus || !s_axis_tlast);
  wire flaw = gap || too_long || (fresh_q && !taken[0]);
{%- else %}
  wire [BITS-1:0] left = fresh_q ? {{ c.spec.frame_symbols() }} : left_q;
  wire ends = ended_q || allowed {% if c.lanes > 1 %}<={% else %}=={% endif %} BEAT;
  wire flaw = gap || taken != wanted;
{%- endif %}
{%- if c.lanes > 1 %}
  wire closing = ended_q ? left_q <= BEAT : ends && left <= BEAT;
  wire [LANES-1:0] filled;

  {{ c.name }}_lowest #(.PLACES(LANES), .BITS(BITS)) sent (.count(left), .marks(filled));
{%- else %}
  wire closing = ended_q && left_q == BEAT;
  wire filled = 1'b1;
{%- endif %}
{%- if checks_depth %}

  {{ frames::evenness(c, "fresh_q") }}
{%- endif %}

  wire held_d = go_q ? step : held_q;

  {{ parts::on_reset(c) }}
      go_q     <= 1'b0;
      closed_q <= 1'b0;
      held_q   <= 1'b0;
      fresh_q  <= 1'b1;
      ended_q  <= 1'b0;
      valid    <= 1'b0;
{%- if any_length %}
      dropping_q <= 1'b0;
{%- endif %}
    end else begin
      go_q   <= room;
      held_q <= held_d;
      valid  <= held_d && room;
{%- if any_length %}
      dropping_q <= dropping_q ? !(s_axis_tvalid && s_axis_tlast) : step && too_long && !s_axis_tlast;
{%- endif %}
      if (step) begin
        closed_q <= !closing && {% if any_length %}ends{% else %}(closed_q || s_axis_tlast || (ends && !lenient)){% endif %};
        ended_q  <= !closing && ends;
        fresh_q  <= closing;
      end
    end
  end

  always @(posedge clk) begin
    if (step) begin
      beat      <= data;
      message   <= {% if any_length %}taken{% else %}wanted{% endif %};
      keep      <= filled;
      first     <= fresh_q;
      last      <= closing;
      allowed_q <= allowed - BEAT;
      left_q    <= left - {% if any_length %}(ends ? BEAT : count){% else %}BEAT{% endif %};
      flawed_q  <= flaw || (fresh_q ? {% if chooses %}refused{% else %}1'b0{% endif %} : flawed_q);
{%- if chooses %}
      if (fresh_q) parity <= chosen;
{%- if !any_length %}
      lenient_q <= lenient;
{%- endif %}
{%- endif %}
    end
  end

  assign bad = flawed_q{% if checks_depth %} || uneven{% endif %};

endmodule
