{#- From the input port to a joint solver's result. -#}
{{ "" }}  wire [BEAT-1:0] beat;
{%- if c.spec.erasures %}
  wire [{{ c.spec.port_lanes() - 1 }}:0] beat_erased;
{%- endif %}
  wire beat_valid, beat_last, beat_truncated;
  wire room;

  {{ c.name }}_decoder_framer framer (
    {{ parts::clocked(c) }},
    .s_axis_tdata({{ c.data_in() }}), .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast),
{%- if c.spec.erasures %}
    .s_axis_tuser(s_axis_tuser), .erased(beat_erased),
{%- endif %}
    .room(room), .beat(beat), .valid(beat_valid), .last(beat_last), .truncated(beat_truncated)
  );

  wire first_columns{% if extended %}, last_columns{% endif %}{% if d.erasures.is_some() %}, columns_end{% endif %};
{%- if indexed %}
  wire [{{ c.index_bits() - 1 }}:0] index;
{%- endif %}
{%- if c.spec.erasures %}
  wire [COLUMNS-1:0] columns_erased;
{%- endif %}

  {{ c.name }}_columns columns (
    {{ parts::clocked(c) }}, .valid(beat_valid), .last(beat_last),
    {% if c.spec.erasures %}.flags(beat_erased), .erased(columns_erased), {% endif %}{% if d.erasures.is_some() %}.step(columns_end), {% endif %}{% if indexed %}.index(index), {% endif %}{% if extended %}.final_ones(last_columns), {% endif %}.first(first_columns)
  );
{%- if let Some(erasures) = d.erasures %}

  wire [PARITY*(M+1)-1:0] erased;
  wire overflow;

  {{ c.name }}_erasures erasures (
    {% if erasures.latency() > 1 %}{{ parts::clocked(c) }}{% else %}.clk(clk){% endif %},
    {% if erasures.flagged %}.erased(columns_erased), {% if extended %}.located(last_columns ? ~({COLUMNS{1'b1}} << {{ d.searched_lanes() }}) : {COLUMNS{1'b1}}), {% endif %}{% endif %}.valid(columns_end), .first(first_columns),
    .list(erased), .overflow(overflow)
  );
{%- endif %}
{%- if let Some(powers) = x.powers %}

  wire [SEQUENCES*BEAT-1:0] body;

  {{ c.name }}_powers raise (.clk(clk), .index(index), .beat(beat), .powers(body));
  {{ parts::delayed(c, "late", "SEQUENCES*BEAT", wait - powers.latency, "body") }}
{%- else if extended %}

  wire [BEAT-1:0] body;
  wire [PARITY*WORDS*M-1:0] body_syndrome, tail_syndrome;

  {{ c.name }}_tail tail (.clk(clk), .beat(beat), .valid(beat_valid), .last_columns(last_columns), .body(body), .addend(tail_syndrome));
  {{ parts::delayed(c, "late", "BEAT", wait, "body") }}
{%- else if wait > 0 %}

  // The syndromes wait for the list of erasures.
  {{ parts::delayed(c, "late", "BEAT", wait, "beat") }}
{%- endif %}
{%- if wait > 0 %}

  wire late_valid, late_first, late_last, late_truncated;

  {{ c.name }}_strobe #(.CLOCKS({{ wait }})) delay_late_valid ({{ parts::clocked(c) }}, .early(beat_valid), .late(late_valid));
  {{ c.name }}_delay #(.WIDTH(3), .CLOCKS({{ wait }})) delay_late_marks (
    .clk(clk), .early({first_columns, beat_last, beat_truncated}), .late({late_first, late_last, late_truncated})
  );
{%- endif %}
{%- if d.syndromes.network.varies() %}
  {{ parts::delayed(c, "late_index", c.index_bits(), wait, "index") }}
{%- endif %}
{%- let at = self::either(wait > 0, "late", "beat") %}

  wire [PARITY*SEQUENCES*M-1:0] syndrome{% if extended %} = body_syndrome ^ tail_syndrome{% endif %};
  wire summed, truncated;

  {{ c.name }}_syndromes syndromes (
    {{ parts::clocked(c) }},
    .beat({% if extended %}late{% else %}{{ at }}{% endif %}), .valid({{ at }}_valid), .first({% if wait > 0 %}late_first{% else %}first_columns{% endif %}),{% if d.syndromes.network.varies() %} .index(late_index),{% endif %} .last({{ at }}_last), .bad_in({{ at }}_truncated),
    .syndrome({% if extended %}body_{% endif %}syndrome), .done(summed), .bad_out(truncated)
  );

  wire [(T+1)*M-1:0] locator;
{%- if d.rank.is_none() %}
  wire [T*WORDS*M-1:0] evaluator;
{%- endif %}
  wire [COUNT_BITS-1:0] error_count;
  wire solved, unsolvable;

  {{ c.name }}_solver solver (
    {{ parts::clocked(c) }},
    .start(summed), .syndrome(syndrome), .bad(truncated{% if d.erasures.is_some() %} || overflow), .erasures(erased{% endif %}),
    .done(solved), .locator(locator), {% if d.rank.is_none() %}.evaluator(evaluator), {% endif %}.error_count(error_count), .unsolvable(unsolvable)
  );
