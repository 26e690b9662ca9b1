{#- In a joint solver: keeps `sum_q` as the next coefficient, three clocks behind `evaluating`. -#}
{%- if ports.has("evaluator") %}

  wire keeping;

  {{ core }}_delay #(.CLOCKS(3)) delay_keeping (
    .clk(clk), .early(evaluating && (round_starts || WORDS == SEQUENCES)), .late(keeping)
  );

  always @(posedge clk) begin
    if (keeping) begin
      evaluator                   <= evaluator >> M;
      evaluator[T*WORDS*M-1 -: M] <= sum_q;
    end
  end
{%- endif -%}
