{#- From a Gabidulin code's locator to the errors and the verdict. -#}
{%- let jointly = c.spec.joint.is_some() -%}
{%- let symbols = self::either(*jointly, "T*WORDS", "T") -%}
{%- let counts = self::either(*jointly, "CODEWORDS*COUNT_BITS", "COUNT_BITS") -%}
{{ "" }}  localparam N = {{ c.n }};

  wire [T*N-1:0] basis;
{%- if !rank.counts_ranks %}
  wire [COUNT_BITS-1:0] dimension;
{%- endif %}
  wire searched, short_of_roots;

  {{ c.name }}_root_search root_search (
    {{ parts::clocked(c) }},
    .start(solved), .locator(locator), .error_count(error_count), .unsolvable(unsolvable),
    .done(searched), .basis(basis), {% if !rank.counts_ranks %}.dimension(dimension), {% endif %}.failed(short_of_roots)
  );

  wire [T*N-1:0] late_rows;
  wire [{{ symbols }}*M-1:0] values;
  wire [{{ counts }}-1:0] ranks, count;
  wire valued, refuted;

  {{ c.name }}_error_values error_values (
    {{ parts::clocked(c) }},
    .summed(summed), .syndrome(syndrome[{{ symbols }}*M-1:0]),
    .start(searched), .rows_in(basis), {% if !rank.counts_ranks %}.dimension(dimension), {% endif %}.failed_in(short_of_roots),
    .done(valued), .rows_out(late_rows), .values(values), .ranks(ranks), .failed_out(refuted)
  );

  wire [{% if jointly %}BEAT{% else %}LANES*M{% endif %}-1:0] errors;
  wire errors_next, errors_valid, judged, failed;
{%- if d.buffer.awaits_verdict %}
  wire verdict_next = valued;
{%- endif %}

  {{ c.name }}_corrector corrector (
    {{ parts::clocked(c) }},
    .load(valued), .basis(late_rows), .values(values), .ranks(ranks), .refuted(refuted),
    .errors_next(errors_next), .errors_valid(errors_valid), .errors(errors), .judged(judged), .failed(failed), .count(count)
  );
