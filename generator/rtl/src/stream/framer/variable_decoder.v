{%- import "graph/parts.v" as parts -%}
// Input register ("framer") of the decoder, for variable length or variable parity. Latency: 1 clock.
//
// After `s_axis_tlast` it deasserts `s_axis_tready`, and pads the frame with zeros to BEATS beats. With
// ANY_LENGTH, a shortened codeword padded this way is still a codeword, and a frame that is too long is
// truncated and marked as bad. Without ANY_LENGTH, a frame that is too short is marked as bad.
// A frame occupies STEPS steps, each in a clock after `ready_next` is high. If LEAST_BEATS < BEATS, a
// frame is padded only to LEAST_BEATS, and takes no further steps.

module {{ core }}_decoder_framer #(
  parameter BEATS = {{ beats }},  // with any punctured symbols that the padding has to hold
  parameter LEAST_BEATS = {{ least_beats }},
  parameter STEPS = {{ steps }},
  parameter [0:0] MESSAGE_ONLY = {{ message_only }},  // the check symbols are not output
{% include "stream/framer/variable_ports.v" %}
{%- if ports.has("erased") %}
  input  wire [LANES-1:0] s_axis_tuser,
  output reg  [LANES-1:0] erased,
{%- endif %}
{%- if ports.has("kept") %}
  output reg  [LANES-1:0] kept,  // the lanes that are not padding
{%- endif %}
{%- if ports.has("parity") %}
  output wire [PARITY_BITS-1:0] parity,
{%- endif %}
{%- if ports.has("length") %}
  output wire [LENGTH_BITS-1:0] length,  // with `last`: the number of symbols to output
{%- endif %}
{%- if ports.has("message") %}
  output wire [LENGTH_BITS-1:0] message,  // with `last`: the number of message symbols
{%- endif %}
{%- if ports.has("long_frame") %}
  output wire short_frame,  // with `last`: `s_axis_tlast` came too early
  output reg  long_frame,   // it came too late, or not at all
{%- endif %}
  output reg  valid,
{%- if ports.has("first") %}
  output reg  first,
{%- endif %}
  output reg  last,
  output wire bad_frame  // valid with `last`
);

{% include "stream/framer/variable_input.v" %}

  // Counters mark the last input beat, the last beat of the padded frame, and the last step.
  localparam PORT_BEATS = (FRAME + LANES - 1) / LANES;

  reg  at_port_q, in_frame_q;  // those beats are still to come
  wire port_ends, frame_ends, steps_end;

  generate
    if (BEATS < PORT_BEATS || STEPS < BEATS) begin : g_check_beats BEATS_must_hold_a_frame_within_STEPS error (); end
    if (MESSAGE_ONLY && N <= PARITY) begin : g_check_message N_must_exceed_PARITY error (); end
    if (LEAST_BEATS < 1 || (LEAST_BEATS < BEATS && STEPS > PORT_BEATS)) begin : g_check_least LEAST_BEATS_needs_frames_without_padding_or_pause error (); end

    if (LEAST_BEATS >= BEATS) begin : g_counted
      {{ core }}_counter #(.PERIOD(PORT_BEATS)) port ({{ parts::clocked(reset) }}, .step(step && at_port_q), .last(port_ends));
    end

    if (LEAST_BEATS < BEATS) begin : g_ends_early
      localparam BITS = $clog2(BEATS + 1);
      localparam integer TWO = 2;

      reg [BITS-1:0] next_q;  // the frame's beats so far, including the one after this step
      reg            longest_q, long_enough_q;

      always @({{ reset.edges }}) begin
        if ({{ reset.active }}) begin
          {next_q, longest_q, long_enough_q} <= {TWO[BITS-1:0], 1'b0, LEAST_BEATS == 1};
        end else if (step) begin
          next_q        <= frame_ends ? TWO[BITS-1:0] : next_q + 1'b1;
          longest_q     <= !frame_ends && next_q == BEATS[BITS-1:0];
          long_enough_q <= LEAST_BEATS == 1 || (!frame_ends && (long_enough_q || next_q == LEAST_BEATS[BITS-1:0]));
        end
      end

      assign port_ends  = longest_q;
      assign frame_ends = long_enough_q && (closed_q || s_axis_tlast || longest_q);
    end else if (BEATS > PORT_BEATS) begin : g_padded
      {{ core }}_counter #(.PERIOD(BEATS)) frame ({{ parts::clocked(reset) }}, .step(step && in_frame_q), .last(frame_ends));
    end else begin : g_unpadded
      assign frame_ends = port_ends;
    end
    if (STEPS > BEATS) begin : g_with_pause
      {{ core }}_counter #(.PERIOD(STEPS)) steps ({{ parts::clocked(reset) }}, .step(step), .last(steps_end));
    end else begin : g_without_pause
      assign steps_end = frame_ends;
    end
  endgenerate

  localparam [LANES-1:0] ALL = {LANES{1'b1}}, IN_LAST_BEAT = ALL >> (PORT_BEATS*LANES - FRAME);

  assign wanted = port_ends ? IN_LAST_BEAT : ALL;

  reg  [PARITY_BITS-1:0] parity_q;
  reg  [LENGTH_BITS-1:0] length_q;
  wire [LENGTH_BITS-1:0] sent_parity =
    DEPTH[LENGTH_BITS-1:0] * { {(LENGTH_BITS-PARITY_BITS){1'b0}}, parity_q } - PUNCTURED[LENGTH_BITS-1:0];

  wire too_long = ANY_LENGTH && !closed_q && port_ends && (surplus || !s_axis_tlast);
  wire too_short = ANY_LENGTH && length_q <= sent_parity;
  wire bad_beat = gap || too_long || (!ANY_LENGTH && at_port_q && taken != wanted);

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {go_q, valid, dropping_q, closed_q} <= 4'b0000;
      {starting_q, at_port_q, in_frame_q} <= 3'b111;
    end else begin
      go_q       <= ready_next;
      valid      <= step && in_frame_q;
      dropping_q <= ANY_LENGTH && (dropping_q ? !(s_axis_tvalid && s_axis_tlast) : step && too_long && !s_axis_tlast);
      if (step) begin
        closed_q   <= !steps_end && (closed_q || port_ends || s_axis_tlast);
        starting_q <= steps_end;
        at_port_q  <= steps_end || (at_port_q && !port_ends);
        in_frame_q <= steps_end || (in_frame_q && !frame_ends);
      end
    end
  end

  always @(posedge clk) begin
    beat <= data;
    last <= frame_ends;
    if (starting_q) parity_q <= chosen;
    if (step) begin
      length_q <= (starting_q ? {LENGTH_BITS{1'b0}} : length_q) + count;
      bad_q    <= bad_beat || (starting_q ? out_of_range : bad_q);
    end
  end

  assign bad_frame = bad_q || too_short || uneven;
{%- if ports.has("erased") %}

  // With ANY_LENGTH, the punctured symbols are the first of the padding, and are flagged as erasures.
  localparam [LENGTH_BITS-1:0] BEAT = LANES[LENGTH_BITS-1:0];

  reg  [LENGTH_BITS-1:0] missing_q;
  wire [LENGTH_BITS-1:0] missing = closed_q ? missing_q : count + PUNCTURED[LENGTH_BITS-1:0];
  wire [LANES-1:0] reached;

  {{ core }}_lowest #(.PLACES(LANES), .BITS(LENGTH_BITS)) punctured (.count(missing), .marks(reached));

  always @(posedge clk) begin
    if (step) missing_q <= missing > BEAT ? missing - BEAT : {LENGTH_BITS{1'b0}};
    erased <= (s_axis_tuser & taken) | (ANY_LENGTH && PUNCTURE > 0 ? reached & ~taken : {LANES{1'b0}});
  end
{%- endif %}
{%- if ports.has("kept") %}

  always @(posedge clk) begin
    kept <= taken;
  end
{%- endif %}
{%- if ports.has("parity") %}

  assign parity = parity_q;
{%- endif %}
{%- if ports.has("length") %}

  // Every frame outputs at least one symbol, to carry its status.
  localparam [LENGTH_BITS-1:0] ONE = 1;

  assign length = !ANY_LENGTH ? FRAME[LENGTH_BITS-1:0] - sent_parity
                : MESSAGE_ONLY ? (too_short ? ONE : length_q - sent_parity)
                : length_q == 0 ? ONE : length_q;
{%- endif %}
{%- if ports.has("message") %}

  assign message = too_short ? {LENGTH_BITS{1'b0}} : (ANY_LENGTH ? length_q : FRAME[LENGTH_BITS-1:0]) - sent_parity;
{%- endif %}
{%- if ports.has("long_frame") %}

  wire overdue = ANY_LENGTH ? too_long && taken == wanted : !closed_q && port_ends && !s_axis_tlast;

  always @(posedge clk) begin
    if (step) long_frame <= overdue || (long_frame && !starting_q);
  end

  assign short_frame = ANY_LENGTH ? too_short : length_q != FRAME[LENGTH_BITS-1:0];
{%- endif %}
{%- include "stream/first.v" %}

endmodule
