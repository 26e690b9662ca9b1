// Input register ("framer") of the encoder, for variable length or variable parity. It marks which lanes
// hold message and check symbols, and deasserts `s_axis_tready` while the check symbols are output.
// Latency: 1 clock.
//
// With ANY_LENGTH, `s_axis_tlast` ends the message. A message that is too long is truncated, and its frame
// marked as bad. Without ANY_LENGTH, a codeword's message is N symbols minus its check symbols. After an
// early `s_axis_tlast`, `s_axis_tready` is deasserted, and the message is padded with zeros and marked as
// bad.
// A beat is passed on only in the clock after `ready_next` is high. Until then it is held.

module {{ core }}_encoder_framer #(
{% include "stream/framer/variable_ports.v" %}
  output reg  [LANES-1:0] message,  // the lanes of the message
  output reg  [LANES-1:0] keep,     // the lanes of message or check symbols
{%- if ports.has("parity") %}
  output reg  [PARITY_BITS-1:0] parity,
{%- endif %}
{%- if ports.has("takes") %}
  output wire takes,  // this clock accepts a beat that is not dropped
{%- endif %}
  output reg  valid,
  output reg  first,
  output reg  last,
  output wire bad_frame  // valid with `last`
);

{% include "stream/framer/variable_input.v" %}

  reg held_q;   // the output register holds a beat
  reg ended_q;  // the message is over

  // With `cfg_parity` out of range the length is unknown, so beats are accepted until `s_axis_tlast`.
  reg  open_ended_q;
  wire open_ended = starting_q ? out_of_range : open_ended_q;

  localparam integer WHOLE = N * DEPTH;
  localparam [LENGTH_BITS-1:0] BEAT = LANES[LENGTH_BITS-1:0];

  wire [LENGTH_BITS-1:0] all_parity = DEPTH[LENGTH_BITS-1:0] * { {(LENGTH_BITS-PARITY_BITS){1'b0}}, chosen };
  wire [LENGTH_BITS-1:0] sent_parity = all_parity - PUNCTURED[LENGTH_BITS-1:0];

  // The symbols left of the longest message, and of the frame. With ANY_LENGTH, until the message ends,
  // only the check symbols are known to be left.
  reg  [LENGTH_BITS-1:0] allowed_q, left_q;
  wire [LENGTH_BITS-1:0] allowed = starting_q ? WHOLE[LENGTH_BITS-1:0] - all_parity : allowed_q;
  wire [LENGTH_BITS-1:0] left = ANY_LENGTH ? (starting_q ? sent_parity : left_q) + count
                              : starting_q ? FRAME[LENGTH_BITS-1:0] : left_q;
  wire [LANES-1:0] fitting, filled;
  wire ends = ended_q || (ANY_LENGTH && s_axis_tlast) || (LANES > 1 ? allowed <= BEAT : allowed == BEAT);
  wire closing = LANES > 1 ? (ended_q ? left_q <= BEAT : ends && left <= BEAT) : ended_q && left_q == BEAT;

  generate
    if (LANES > 1) begin : g_lanes
      {{ core }}_lowest #(.PLACES(LANES), .BITS(LENGTH_BITS)) message_lanes (.count(allowed), .marks(fitting));
      {{ core }}_lowest #(.PLACES(LANES), .BITS(LENGTH_BITS)) sent (.count(left), .marks(filled));
    end else begin : g_one_lane
      assign {fitting, filled} = 2'b11;
    end
  endgenerate

  assign wanted = ended_q ? {LANES{1'b0}} : fitting;

  wire too_long = ANY_LENGTH && !ended_q && ends && (surplus || !s_axis_tlast);
  wire bad_beat = gap || too_long || (ANY_LENGTH ? starting_q && !taken[0] : taken != wanted);
  wire held_d = go_q ? step : held_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {go_q, closed_q, held_q, ended_q, valid, dropping_q} <= 6'b0;
      starting_q <= 1'b1;
    end else begin
      go_q       <= ready_next;
      held_q     <= held_d;
      valid      <= held_d && ready_next;
      dropping_q <= ANY_LENGTH && (dropping_q ? !(s_axis_tvalid && s_axis_tlast) : step && too_long && !s_axis_tlast);
      if (step) begin
        closed_q   <= !closing && (ANY_LENGTH ? ends : closed_q || s_axis_tlast || (ends && !open_ended));
        ended_q    <= !closing && ends;
        starting_q <= closing;
      end
    end
  end

  always @(posedge clk) begin
    if (step) begin
      beat         <= data;
      message      <= ANY_LENGTH ? taken : wanted;
      keep         <= filled;
      first        <= starting_q;
      last         <= closing;
      allowed_q    <= allowed - BEAT;
      left_q       <= left - (ANY_LENGTH && !ends ? count : BEAT);
      bad_q        <= bad_beat || (starting_q ? out_of_range : bad_q);
      open_ended_q <= open_ended;
{%- if ports.has("parity") %}
      if (starting_q) parity <= chosen;
{%- endif %}
    end
  end

  assign bad_frame = bad_q || uneven;
{%- if ports.has("takes") %}
  assign takes = step && !closed_q;
{%- endif %}

endmodule
