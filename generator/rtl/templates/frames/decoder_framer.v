{%- import "parts.v" as parts -%}
{%- import "frames/shared.v" as frames -%}
{%- let d = c.plan.decoder -%}
{%- let shell = c.plan.shell -%}
{%- let any_length = c.spec.variable_length() -%}
{%- let chooses = c.spec.variable_parity() -%}
{%- let depth = c.spec.interleave() -%}
{%- let flags_punctured = any_length && c.spec.puncture > 0 -%}
{%- let message = c.spec.output == crate::Output::Message -%}
{%- let keeps_parity = chooses && (d.takes_parity() || any_length || message) -%}
// The decoder's input register, for frames that vary. Latency: 1.
//
{%- if any_length %}
// `s_axis_tlast` closes the port, and the frame is filled with zeros to {{ shell.framing.beats }} beats. A shortened
// codeword stays a codeword that way. A frame that is too long is cut, and marked as bad.
{%- else %}
// A frame has {{ shell.framing.beats }} beats, with or without `s_axis_tlast`. An early one closes the port, and the
// frame is filled with zeros and marked as bad.
{%- endif %}
// It takes {{ shell.framing.steps }} steps, each in a clock that follows one with `room` high.

{{ parts::strict() }}

module {{ c.name }}_decoder_framer #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
{%- if chooses %}
  parameter PARITY_BITS = {{ c.parity_bits() }},
{%- endif %}
{%- if any_length || shell.lengths_bits.is_some() %}
  parameter BITS = {{ c.length_bits() }},  // of a number of symbols
{%- endif %}
{%- if shell.framing.steps > shell.framing.beats %}
  parameter STEPS = {{ shell.framing.steps }},  // clocks a frame
{%- endif %}
{%- if shell.framing.beats > shell.port.beats %}
  parameter BEATS = {{ shell.framing.beats }},  // with the punctured symbols
{%- endif %}
  parameter PORT_BEATS = {{ shell.port.beats }}  // of the longest frame
) (
  {{ parts::clocking(c) }}
  {{- frames::input_ports(c) }}
{%- if c.spec.erasures %}
  input  wire [LANES-1:0] s_axis_tuser,
{%- endif %}
  input  wire room,
  output reg  [LANES*M-1:0] beat,
{%- if d.takes_flags() %}
  output reg  [LANES-1:0] erased,
{%- endif %}
{%- if d.reach_bits.is_some() %}
  output reg  [LANES-1:0] kept,  // the lanes that are not padding
{%- endif %}
{%- if d.takes_parity() %}
  output wire [PARITY_BITS-1:0] parity,
{%- endif %}
{%- if shell.lengths_bits.is_some() %}
  output wire [BITS-1:0] shown,  // with `last`: the symbols that are to come out
{%- endif %}
  output reg  valid,
{%- if wants_first %}
  output reg  first,
{%- endif %}
  output reg  last,
  output wire truncated  // with `last`: the frame is bad
);

  reg go_q;      // there is room for a step
  reg closed_q;  // the next step takes no beat from the port
  reg fresh_q;   // it begins a frame
  reg flawed_q;
  {{ frames::handshake(c) }}

  // The port's last beat, the frame's and the last step are marked by counters.
  reg  at_port_q, in_frame_q;  // those beats are still to come
  wire port_ends, frame_ends, steps_end;

  {{ c.name }}_counter #(.PERIOD(PORT_BEATS)) port ({{ parts::clocked(c) }}, .step(step && at_port_q), .last(port_ends));
{%- if shell.framing.beats > shell.port.beats %}
  {{ c.name }}_counter #(.PERIOD(BEATS)) frame ({{ parts::clocked(c) }}, .step(step && in_frame_q), .last(frame_ends));
{%- else %}
  assign frame_ends = port_ends;
{%- endif %}
{%- if shell.framing.steps > shell.framing.beats %}
  {{ c.name }}_counter #(.PERIOD(STEPS)) steps ({{ parts::clocked(c) }}, .step(step), .last(steps_end));
{%- else %}
  assign steps_end = frame_ends;
{%- endif %}

  localparam [LANES-1:0] ALL = {LANES{1'b1}}, IN_LAST_BEAT = ALL >> {{ c.lanes - shell.port.last_lanes }};

  wire [LANES-1:0] wanted = port_ends ? IN_LAST_BEAT : ALL;
  {{ frames::take(c) }}
{% if any_length %}
  wire too_long = !closed_q && port_ends && (surplus || !s_axis_tlast);
  wire flaw = gap || too_long;
{%- else %}
  wire flaw = gap || (at_port_q && taken != wanted);
{%- endif %}
{%- if chooses %}

  {{ frames::choice(c, keeps_parity) }}
{%- endif %}
{%- if keeps_parity %}

  reg [PARITY_BITS-1:0] parity_q;

  always @(posedge clk) begin
    if (fresh_q) parity_q <= chosen;
  end
{%- if d.takes_parity() %}

  assign parity = parity_q;
{%- endif %}
{%- endif %}
{%- if shell.lengths_bits.is_some() %}

{% if chooses %}  localparam [BITS-1:0] DEPTH = {{ depth }};

  wire [BITS-1:0] sent_parity = DEPTH * { {(BITS-PARITY_BITS){1'b0}}, parity_q } - {{ c.spec.puncture * depth }};
{%- else %}  wire [BITS-1:0] sent_parity = {{ (c.r - c.spec.puncture) * depth }};
{%- endif %}
{%- if any_length %}
  reg  [BITS-1:0] length_q;
  wire too_short = length_q <= sent_parity;

  always @(posedge clk) begin
    if (step) length_q <= (fresh_q ? {BITS{1'b0}} : length_q) + count;
  end

  // Every frame gives a symbol at least, to carry its mark.
  assign shown = {% if message %}too_short ? 1 : length_q - sent_parity{% else %}length_q == 0 ? 1 : length_q{% endif %};
{%- else %}

  assign shown = {{ c.spec.frame_symbols() }} - sent_parity;
{%- endif %}
{%- endif %}
{%- if any_length && depth > 1 %}

  {{ frames::evenness(c, "fresh_q") }}
{%- endif %}
{%- if flags_punctured %}

  // The punctured symbols are the first of the padding, and are flagged as erasures.
  localparam [BITS-1:0] BEAT = {{ c.lanes }}, MISSING = {{ c.spec.puncture * depth }};

  reg  [BITS-1:0] owed_q;
  wire [BITS-1:0] owed = closed_q ? owed_q : count + MISSING;
  wire [LANES-1:0] reached;

  {{ c.name }}_lowest #(.PLACES(LANES), .BITS(BITS)) missing (.count(owed), .marks(reached));

  always @(posedge clk) begin
    if (step) owed_q <= owed > BEAT ? owed - BEAT : {BITS{1'b0}};
  end
{%- endif %}

  {{ parts::on_reset(c) }}
      go_q  <= 1'b0;
      valid <= 1'b0;
{%- if wants_first %}
      first <= 1'b1;
{%- endif %}
{%- if any_length %}
      dropping_q <= 1'b0;
{%- endif %}
      {closed_q, fresh_q, at_port_q, in_frame_q} <= 4'b0111;
    end else begin
      go_q  <= room;
      valid <= step && in_frame_q;
{%- if wants_first %}
      if (valid) first <= last;
{%- endif %}
{%- if any_length %}
      dropping_q <= dropping_q ? !(s_axis_tvalid && s_axis_tlast) : step && too_long && !s_axis_tlast;
{%- endif %}
      if (step) begin
        closed_q   <= !steps_end && (closed_q || port_ends || s_axis_tlast);
        fresh_q    <= steps_end;
        at_port_q  <= steps_end || (at_port_q && !port_ends);
        in_frame_q <= steps_end || (in_frame_q && !frame_ends);
      end
    end
  end

  always @(posedge clk) begin
    beat <= data;
{%- if d.takes_flags() %}
    erased <= {% if c.spec.erasures %}(s_axis_tuser & taken){% endif %}{% if c.spec.erasures && flags_punctured %} | {% endif %}{% if flags_punctured %}(reached & ~taken){% endif %};
{%- endif %}
{%- if d.reach_bits.is_some() %}
    kept <= taken;
{%- endif %}
    last <= frame_ends;
    if (step) flawed_q <= flaw || (fresh_q ? {% if chooses %}refused{% else %}1'b0{% endif %} : flawed_q);
  end

  assign truncated = flawed_q{% if any_length %} || too_short{% if depth > 1 %} || uneven{% endif %}{% endif %};

endmodule
