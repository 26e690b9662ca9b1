{#- Drives the port `first` from `valid` and `last`, if anything takes it. -#}
{%- if ports.has("first") %}

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      first <= 1'b1;
    end else if (valid) begin
      first <= last;
    end
  end
{%- endif -%}
