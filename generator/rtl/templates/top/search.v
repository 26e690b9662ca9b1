{#- From the solver's result to the errors and the verdict. -#}
{%- let values = self::either(d.changes.is_some(), "values", "errors") -%}
{%- if d.extension.is_some() %}  wire [COUNT_BITS-1:0] root_count;
{% endif %}  wire [COUNT_BITS-1:0] expected;
  wire hopeless, {% if d.masks_roots() %}sums_last, {% endif %}tally_first, errors_next, errors_valid, {% if d.buffer.awaits_verdict %}verdict_next, {% endif %}judged;

  {{ c.name }}_sweep sweep (
    {{ parts::clocked(c) }},
    .start(solved), .error_count({% if d.extension.is_some() %}root_count{% else %}error_count{% endif %}), .unsolvable(unsolvable),
    {% if d.masks_roots() %}.sums_last(sums_last), {% endif %}.tally_first(tally_first), .expected(expected), .hopeless(hopeless),
    .errors_next(errors_next), .errors_valid(errors_valid),
    {% if d.buffer.awaits_verdict %}.verdict_next(verdict_next), {% endif %}.judged(judged)
  );
{%- if d.reach_bits.is_some() %}

  wire [LANES-1:0] allowed;

  {{ c.name }}_reach reach (
    {{ parts::clocked(c) }},
    .kept(beat_kept), .valid(beat_valid), .first({{ first }}), .last(beat_last), .solved(solved), .allowed(allowed)
  );
{%- endif %}
{%- if let Some((chien, _)) = d.search %}

  wire [LANES*M-1:0] numerators, {% if !chien.divided %}denominators, {% endif %}{{ values }};
  wire [LANES-1:0] roots;

  {{ c.name }}_chien chien (
    .clk(clk), .load({% if accumulates %}solved{% else %}1'b1{% endif %}), .locator(locator), .evaluator(evaluator),{% if d.masks_roots() %} .sums_last(sums_last),{% else if d.reach_bits.is_some() %} .allowed(allowed),{% endif %}
    .numerators(numerators), {% if !chien.divided %}.denominators(denominators), {% endif %}.roots(roots)
  );

  {{ c.name }}_forney forney (
    .clk(clk), .numerators(numerators), {% if !chien.divided %}.denominators(denominators), {% endif %}.roots(roots), .errors({{ values }})
  );
{%- else if own_solver %}

  wire [LANES*M-1:0] values;

  {{ c.name }}_corrector corrector (.clk(clk), .load(solved), .places(places), .parity_errors(parity_errors), .errors(values));
{%- endif %}
{%- if d.extension.is_some() %}

  wire [LANES*M-1:0] all_values;

  {{ c.name }}_extension extension (
    {{ parts::clocked(c) }},
    .summed(summed), .first_syndrome(syndrome[M-1:0]), .solved(solved), .locator(locator[(T+1)*M-1:M]),
    .length(error_count), .root_count(root_count), .values(values), .errors(all_values)
  );
{%- endif %}

  wire [COUNT_BITS-1:0] count;
{%- if d.changes.is_some() %}
  wire [LANES*M-1:0] errors;
  wire refuted;

  {{ c.name }}_changes changes (
    {{ parts::clocked(c) }}, .solved(solved), .values({% if d.extension.is_some() %}all_{% endif %}values), .errors(errors), .count(count)
  );
{%- else %}
  wire failed;
{%- endif %}

  {{ c.name }}_verdict verdict (
    .clk(clk), .roots({% if e.t > 0 %}roots{% else %}1'b0{% endif %}), .first(tally_first), .expected(expected), .hopeless(hopeless),
    {% if d.changes.is_some() %}.failed(refuted){% else %}.failed(failed), .count(count){% endif %}
  );
{%- if d.changes.is_some() %}
  {{ parts::delayed(c, "failed", "1", d.schedule.verdict - d.schedule.judged, "refuted") }}
{%- endif %}
