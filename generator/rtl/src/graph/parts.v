{#- Lines that several templates have alike. -#}

{%- macro clocked(reset) -%}
.clk(clk), .{{ reset }}({{ reset }})
{%- endmacro -%}

{#- Declares `name` as `source`, some clocks later. -#}
{%- macro delayed(core, name, width, clocks, source) -%}
  wire [{{ width }}-1:0] {{ name }};
  {{ core }}_delay #(.WIDTH({{ width }}), .CLOCKS({{ clocks }})) delay_{{ name }} (.clk(clk), .early({{ source }}), .late({{ name }}));
{%- endmacro -%}

{#- The same for one bit. -#}
{%- macro delayed_bit(core, name, clocks, source) -%}
  wire {{ name }};
  {{ core }}_delay #(.CLOCKS({{ clocks }})) delay_{{ name }} (.clk(clk), .early({{ source }}), .late({{ name }}));
{%- endmacro -%}

{#- Declares `name` as a times b, two clocks later. -#}
{%- macro product(core, name, a, b) -%}
  wire [M-1:0] {{ name }};
  {{ core }}_gf_product #(.M(M), .POLY(POLY)) multiply_{{ name }} (.clk(clk), .a({{ a }}), .b({{ b }}), .product({{ name }}));
{%- endmacro -%}

{#- Declares `name` as the square of `source`. -#}
{%- macro squared(core, name, source) -%}
  wire [M-1:0] {{ name }};
  {{ core }}_square1_net #(.POLY(POLY)) square_{{ name }} (.inputs({{ source }}), .outputs({{ name }}));
{%- endmacro -%}

{#- The first connections of a network, or of the table of weights that takes its place. -#}
{%- macro timed(weights, index) -%}
{% if weights.latency() > 0 %}.clk(clk), {% endif %}{% if weights.varies() %}.index({{ index }}), {% endif %}
{%- endmacro -%}
