{#- In a joint solver: keeps `sum_q` as the next coefficient, three clocks behind `evaluating`. -#}
{{ "" }}  wire keeping;

  {{ c.name }}_delay #(.CLOCKS(3)) delay_keeping (.clk(clk), .early(evaluating{% if s.drops_powers() %} && round_starts{% endif %}), .late(keeping));

  always @(posedge clk) begin
    if (keeping) evaluator <= {% if c.t * s.words > 1 %}{sum_q, evaluator[T*WORDS*M-1:M]}{% else %}sum_q{% endif %};
  end
