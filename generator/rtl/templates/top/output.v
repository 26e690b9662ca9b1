{#- From the buffer to the output port. -#}
{%- let both_forms = shell.forms() > 1 -%}
{%- let trims = shell.lengths_bits.is_some() -%}
{%- let spare_bits = c.parity_bits() - d.count_bits -%}
{%- let errors = self::either(e.t > 0 || own_solver, "errors", "{(LANES*M){1'b0}}") -%}
{{ "" }}  wire [{% if both_forms %}2*{% endif %}LANES*M-1:0] out_data;{% if both_forms %}  // as it came, above its corrected form{% endif %}
  wire [COUNT_BITS-1:0] out_count;
  wire out_valid, out_last, out_failed, ready_next;
{%- if depth > 1 %}
  wire out_room;
{%- endif %}

  {{ c.name }}_buffer buffer (
    {{ parts::clocked(c) }},
    .beat({% if both_forms %}{2{beat}}{% else %}beat{% endif %}), .beat_valid(beat_valid), {% if d.drops_parity() %}.beat_last(beat_last), {% endif %}.room(room),
    .errors({% if both_forms %}{ {(LANES*M){1'b0}}, {{ errors }} }{% else %}{{ errors }}{% endif %}), .errors_next(errors_next), .errors_valid(errors_valid),
    .failed(failed), .count(count), {% if d.buffer.awaits_verdict %}.verdict_next(verdict_next), {% endif %}.judged(judged),
    .ready_next({% if depth > 1 %}out_room{% else %}ready_next{% endif %}), .out_valid(out_valid), .out_data(out_data), .out_last(out_last),
    .out_failed(out_failed), .out_count(out_count)
  );
{%- let from = self::either(depth > 1, "sorted", "out") %}
{%- let lanes = self::either(depth > 1, "FRAME_LANES", "LANES") %}
{%- let status_bits = self::either(depth > 1, "DEPTH*(COUNT_BITS + 1)", "COUNT_BITS + 1") %}
{%- if depth > 1 %}

  wire [{% if both_forms %}2*{% endif %}FRAME_LANES*M-1:0] sorted;
  wire [DEPTH*(COUNT_BITS+1)-1:0] verdicts;
  wire sorted_valid, sorted_last;

  {{ c.name }}_interleaver interleaver (
    {{ parts::clocked(c) }},
    .in_valid(out_valid), .in_last(out_last), .in_data(out_data), .in_tag({out_count, out_failed}), .room(out_room),
    .ready_next(ready_next), .out_valid(sorted_valid), .out_data(sorted), .out_last(sorted_last), .out_tag(verdicts)
  );

  wire [DEPTH-1:0] failures;
  wire [DEPTH-1:0] sorted_failed = sorted_last ? failures : {DEPTH{1'b0}};
  wire [DEPTH*COUNT_BITS-1:0] sorted_count, corrected;
{%- if both_forms %}
  wire [FRAME_LANES*M-1:0] sorted_data = |failures ? sorted[FRAME_LANES*M +: FRAME_LANES*M] : sorted[FRAME_LANES*M-1:0];
{%- else %}
  wire [FRAME_LANES*M-1:0] sorted_data = sorted;
{%- endif %}

  genvar i;
  generate
    for (i = 0; i < DEPTH; i = i + 1) begin : g_codeword
      assign failures[i] = verdicts[i*(COUNT_BITS+1)];
      assign sorted_count[i*COUNT_BITS +: COUNT_BITS] =
        sorted_last{% if both_forms %} && ~|failures{% endif %} ? verdicts[i*(COUNT_BITS+1) + 1 +: COUNT_BITS] : {COUNT_BITS{1'b0}};
      assign stat_corrected[i*{{ c.parity_bits() }} +: {{ c.parity_bits() }}] = {% if spare_bits > 0 %}{1'b0, corrected[i*COUNT_BITS +: COUNT_BITS]}{% else %}corrected[i*COUNT_BITS +: COUNT_BITS]{% endif %};
    end
  endgenerate
{%- else %}

  wire [COUNT_BITS-1:0] corrected;
{%- endif %}
{%- if trims %}
  wire [{{ lanes }}*M-1:0] cut_data;
{%- if c.lanes > 1 %}
  wire [{{ lanes }}-1:0] cut_keep;
{%- endif %}
  wire [{{ status_bits }}-1:0] cut_status;
  wire cut_valid, cut_last;

  {{ c.name }}_trim #(.STATUS_BITS({{ status_bits }})) trim (
    {{ parts::clocked(c) }},
    .framed({% if depth > 1 %}frame_valid && frame_last{% else %}beat_valid && beat_last{% endif %}), .length(shown), .ready_next(ready_next),
    .in_valid({{ from }}_valid), .in_data({{ from }}_data), .in_last({{ from }}_last), .in_status({ {{- from }}_count, {{ from }}_failed}),
    .out_valid(cut_valid), .out_data(cut_data), {% if c.lanes > 1 %}.out_keep(cut_keep), {% endif %}.out_last(cut_last), .out_status(cut_status)
  );

  {{ c.name }}_skid #(.WIDTH({{ status_bits }} + 1 + {{ lanes }}*{% if c.lanes > 1 %}(M + 1){% else %}M{% endif %})) skid (
    {{ parts::clocked(c) }},
    .in_valid(cut_valid), .in_data({cut_status, cut_last, {% if c.lanes > 1 %}cut_keep, {% endif %}cut_data}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({corrected, stat_failed, m_axis_tlast, {% if c.lanes > 1 %}m_axis_tkeep, {% endif %}{{ c.data_out() }}}),
{%- else %}

  {{ c.name }}_skid #(.WIDTH({% if depth > 1 %}{{ status_bits }} + 1{% else %}COUNT_BITS + 2{% endif %} + {{ lanes }}*M)) skid (
    {{ parts::clocked(c) }},
    .in_valid({{ from }}_valid), .in_data({ {{- from }}_count, {{ from }}_failed, {{ from }}_last, {{ from }}_data}), .ready_next(ready_next),
    .out_valid(m_axis_tvalid), .out_data({corrected, stat_failed, m_axis_tlast, {{ c.data_out() }}}),
{%- endif %}
    .out_ready(m_axis_tready)
  );

  assign m_axis_tuser   = {% if depth > 1 %}|{% endif %}stat_failed;
{%- if c.spec.is_variable() && c.lanes > 1 && !trims %}
  assign m_axis_tkeep   = m_axis_tlast ? { {{- lanes }}{1'b1}} >> {{ c.lanes - shell.port.last_lanes }} : { {{- lanes }}{1'b1}};
{%- endif %}
{%- if depth == 1 %}
  assign stat_corrected = {% if spare_bits > 0 %}{1'b0, corrected}{% else %}corrected{% endif %};
{%- endif %}
