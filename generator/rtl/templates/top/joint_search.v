{#- From a joint solver's result to the errors and the verdict. -#}
{{ "" }}  wire [COUNT_BITS-1:0] expected;
  wire hopeless, tally_first, errors_next, errors_valid, {% if d.buffer.awaits_verdict %}verdict_next, {% endif %}judged;

  {{ c.name }}_sweep sweep (
    {{ parts::clocked(c) }},
    .start(solved), .error_count(error_count), .unsolvable(unsolvable),
    .tally_first(tally_first), .expected(expected), .hopeless(hopeless),
    .errors_next(errors_next), .errors_valid(errors_valid),
    {% if d.buffer.awaits_verdict %}.verdict_next(verdict_next), {% endif %}.judged(judged)
  );

  wire [BEAT-1:0] numerators, values, errors;
  wire [COLUMNS*M-1:0] denominators;
  wire [COLUMNS-1:0] roots;
  wire [CODEWORDS*COUNT_BITS-1:0] count;
  wire {% if x.ways > 1 %}root_counts, {% endif %}refuted;

  {{ c.name }}_chien chien (
    .clk(clk), .load(solved), .locator(locator), .evaluator(evaluator),{% if extended %} .length(error_count),{% endif %}
    .numerators(numerators), .denominators(denominators), .roots(roots){% if x.ways > 1 %}, .column_ends(root_counts){% endif %}
  );
  {{ c.name }}_forney forney (
    .clk(clk), .numerators(numerators), .denominators(denominators), .roots(roots), .errors(values)
  );
  {{ c.name }}_changes changes ({{ parts::clocked(c) }}, .solved(solved), .values(values), .errors(errors), .count(count));
  {{ c.name }}_verdict verdict (
    .clk(clk), .roots(roots{% if x.ways > 1 %} && root_counts{% endif %}), .first(tally_first), .expected(expected), .hopeless(hopeless), .failed(refuted)
  );
  {{ parts::delayed(c, "failed", "1", d.schedule.verdict - d.schedule.judged, "refuted") }}
