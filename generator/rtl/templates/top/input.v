{#- From the input port to the beats of one codeword. -#}
{%- let at = self::either(depth > 1, "frame", "beat") -%}
{%- let kept = d.reach_bits.is_some() -%}
{{ "" }}  wire [LANES*M-1:0] beat;
{%- if d.takes_flags() %}
  wire [LANES-1:0] beat_erased;
{%- endif %}
{%- if kept %}
  wire [LANES-1:0] beat_kept;
{%- endif %}
{%- if d.takes_parity() %}
  wire [{{ c.parity_bits() - 1 }}:0] beat_parity;
{%- endif %}
  wire beat_valid, {% if accumulates %}beat_first, {% endif %}beat_last, beat_truncated;
  wire room;
{%- if depth > 1 %}

  wire [FRAME_LANES*M-1:0] frame;
{%- if d.takes_flags() %}
  wire [FRAME_LANES-1:0] frame_erased;
{%- endif %}
{%- if kept %}
  wire [FRAME_LANES-1:0] frame_kept;
{%- endif %}
{%- if d.takes_parity() %}
  wire [{{ c.parity_bits() - 1 }}:0] frame_parity;
{%- endif %}
  wire frame_valid, frame_last, frame_truncated, frame_room;
{%- endif %}
{%- if shell.lengths_bits.is_some() %}
  wire [{{ c.length_bits() - 1 }}:0] shown;
{%- endif %}

  {{ c.name }}_decoder_framer framer (
    {{ parts::clocked(c) }},
{%- if c.spec.is_variable() %}
    {{ frames::connections(c) }}
{%- else %}
    .s_axis_tdata({{ c.data_in() }}), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast),
{%- endif %}
{%- if d.takes_flags() %}
    {% if c.spec.erasures %}.s_axis_tuser(s_axis_tuser), {% endif %}.erased({{ at }}_erased),
{%- endif %}
{%- if kept %}
    .kept({{ at }}_kept),
{%- endif %}
{%- if d.takes_parity() %}
    .parity({{ at }}_parity),
{%- endif %}
{%- if shell.lengths_bits.is_some() %}
    .shown(shown),
{%- endif %}
    .room({% if depth > 1 %}frame_{% endif %}room), .beat({{ at }}), .valid({{ at }}_valid),{% if accumulates && depth == 1 %} .first(beat_first),{% endif %}
    .last({{ at }}_last), .truncated({{ at }}_truncated)
  );
{%- if depth > 1 %}

  {{ c.name }}_deinterleaver deinterleaver (
    {{ parts::clocked(c) }},
    .in_valid(frame_valid), .in_last(frame_last), .room(frame_room),
    .in_data({ {%- if kept %}frame_kept, {% endif %}{% if d.takes_flags() %}frame_erased, {% endif %}frame}), .in_tag({ {%- if d.takes_parity() %}frame_parity, {% endif %}frame_truncated}),
    .ready_next(room), .out_valid(beat_valid),{% if accumulates %} .out_first(beat_first),{% endif %} .out_last(beat_last),
    .out_data({ {%- if kept %}beat_kept, {% endif %}{% if d.takes_flags() %}beat_erased, {% endif %}beat}), .out_tag({ {%- if d.takes_parity() %}beat_parity, {% endif %}beat_truncated})
  );
{%- endif %}
