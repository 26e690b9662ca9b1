{#- From a codeword's beats to the solver's result. -#}
{%- let lead = d.summing - d.syndromes.latency() -%}
{%- let body = self::either(d.tail.is_some(), "body", "beat") -%}
{%- let at = self::either(lead > 0, "late", "beat") -%}
{%- if d.tail.is_some() %}  wire [LANES*M-1:0] body;
{%- if c.spec.erasures %}
  wire [LANES-1:0] located;
{%- endif %}
{%- if own_solver && c.spec.erasures %}
  wire [PARITY-1:0] erased_rows;
{%- endif %}
  wire [PARITY*M-1:0] body_syndrome, tail_syndrome;

  {{ c.name }}_tail tail (
    .clk(clk), .beat(beat), .valid(beat_valid), .first({{ first }}), .body(body),{% if c.spec.erasures %} .located(located),{% endif %}
    {% if own_solver && c.spec.erasures %}.erased(beat_erased), .erased_rows(erased_rows), {% endif %}.addend(tail_syndrome)
  );

{% endif %}
{%- if let Some(erasures) = d.erasures %}  wire [{{ erasures.capacity }}*{% if own_solver %}M{% else %}(M+1){% endif %}-1:0] erased;
{%- if !own_solver %}
  wire [COUNT_BITS-1:0] most;
{%- endif %}
  wire overflow;

  {{ c.name }}_erasures erasures (
    {% if erasures.latency() > 1 %}{{ parts::clocked(c) }}{% else %}.clk(clk){% endif %},
    {% if erasures.flagged %}.erased(beat_erased), {% if d.tail.is_some() %}.located(located), {% endif %}{% endif %}{% if d.takes_parity() %}.parity(beat_parity), {% endif %}.valid(beat_valid), .first({{ first }}),
    .list(erased), {% if !own_solver %}.most(most), {% endif %}.overflow(overflow)
  );

{% endif %}
{%- if lead > 0 %}  // The syndromes wait for the list of erasures.
  wire late_valid;
  {{ c.name }}_strobe #(.CLOCKS({{ lead }})) delay_late_valid ({{ parts::clocked(c) }}, .early(beat_valid), .late(late_valid));
  {{ parts::delayed(c, "late", "LANES*M", lead, body) }}
{%- if accumulates %}
  {{ parts::delayed(c, "late_first", "1", lead, "beat_first") }}
{%- endif %}
  {{ parts::delayed(c, "late_last", "1", lead, "beat_last") }}
  {{ parts::delayed(c, "late_truncated", "1", lead, "beat_truncated") }}

{% endif %}  wire [PARITY*M-1:0] syndrome{% if d.tail.is_some() %} = body_syndrome ^ tail_syndrome{% endif %};
  wire {% if d.solver.wants_notice() %}summed_next, {% endif %}summed, truncated;

  {{ c.name }}_syndromes syndromes (
    {{ parts::clocked(c) }},
    .beat({% if lead > 0 %}late{% else %}{{ body }}{% endif %}), .valid({{ at }}_valid),{% if accumulates %} .first({{ at }}_first),{% endif %} .last({{ at }}_last), .bad_in({{ at }}_truncated),
    .syndrome({% if d.tail.is_some() %}body_{% endif %}syndrome), {% if d.solver.wants_notice() %}.done_next(summed_next), {% endif %}.done(summed), .bad_out(truncated)
  );
{% if own_solver %}
  wire [{{ c.spec.degree() }}*2*M-1:0] places;
  wire [PARITY*M-1:0] parity_errors;
{%- else if e.t > 0 %}
  wire [(T+1)*M-1:0] locator;
{%- if d.rank.is_none() %}
  wire [T*M-1:0] evaluator;
{%- endif %}
{%- endif %}
  wire [COUNT_BITS-1:0] error_count{% if own_solver %} = {COUNT_BITS{1'b0}};  // there is no search for roots{% else %};{% endif %}
  wire solved, unsolvable;

  {{ c.name }}_solver solver (
    {{ parts::clocked(c) }},
    {% if d.solver.wants_notice() %}.start_next(summed_next), {% endif %}.start(summed), .syndrome(syndrome), .bad(truncated{% if d.erasures.is_some() %} || overflow{% endif %}),
{%- if d.erasures.is_some() %}
    .erasures(erased), {% if own_solver %}.erased_rows(erased_rows){% else %}.most(most){% endif %},
{%- endif %}
    .done(solved),{% if own_solver %} .places(places), .parity_errors(parity_errors),{% else if e.t > 0 %} .locator(locator),{% if d.rank.is_none() %} .evaluator(evaluator),{% endif %}{% endif %}
    {% if !own_solver %}.error_count(error_count), {% endif %}.unsolvable(unsolvable)
  );
