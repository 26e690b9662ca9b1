{#- Pieces that several modules lay out alike. -#}

{%- macro strict() -%}

`default_nettype none
{%- endmacro -%}

{%- macro clocking(c) -%}
  input  wire clk,
  input  wire {{ c.reset }},
{%- endmacro -%}

{%- macro clocked(c) -%}
.clk(clk), .{{ c.reset }}({{ c.reset }})
{%- endmacro -%}

{#- Opens a process whose first branch is the reset. -#}
{%- macro on_reset(c) -%}
{%- if c.asynchronous -%}
  always @(posedge clk or negedge rst_n) begin
    if (!rst_n) begin
{%- else -%}
  always @(posedge clk) begin
    if (rst) begin
{%- endif -%}
{%- endmacro -%}

{#- Declares `name` as `source`, some clocks later. -#}
{%- macro delayed(c, name, width, clocks, source) -%}
{%- if clocks == 0 -%}
  wire [{{ width }}-1:0] {{ name }} = {{ source }};
{%- else -%}
  wire [{{ width }}-1:0] {{ name }};
  {{ c.name }}_delay #(.WIDTH({{ width }}), .CLOCKS({{ clocks }})) delay_{{ name }} (
    .clk(clk), .early({{ source }}), .late({{ name }})
  );
{%- endif -%}
{%- endmacro -%}

{#- Declares `name` as a times b, two clocks later. -#}
{%- macro product(c, name, a, b) -%}
  wire [M-1:0] {{ name }};
  {{ c.name }}_gf_product multiply_{{ name }} (.clk(clk), .a({{ a }}), .b({{ b }}), .product({{ name }}));
{%- endmacro -%}

{#- Declares `name` as `source`, squared some times. -#}
{%- macro squared(c, name, times, source) -%}
  wire [M-1:0] {{ name }};
  {{ c.name }}_square{{ times }}_net square_{{ name }} (.inputs({{ source }}), .outputs({{ name }}));
{%- endmacro -%}

{#- A list of constants for a concatenation, so the last comes first. -#}
{%- macro constants(c, values) -%}
{
{%- for (index, constant) in values.iter().enumerate().rev() %}
    {{ c.symbol(*constant.value) }}{% if loop.last %} {% else %},{% endif %}  // {{ index }}: alpha^{{ constant.exponent }}
{%- endfor %}
  }
{%- endmacro -%}

{%- macro ports(list) -%}
{%- for port in list %}
  {% if port.direction == crate::Direction::Input %}input {% else %}output{% endif %} wire {{ "{:<9}"|format(self::range(*port.bits)) }}{{ port.name }}{% if !loop.last %},{% endif %}
{%- endfor %}
{%- endmacro -%}

{#- The matrix that multiplies by an operand, in a module with the parameters M and POLY. -#}
{%- macro matrix_function() -%}
  function [M*M-1:0] matrix_of(input [M-1:0] operand);
    integer entry_row, entry_column;
    reg [M-1:0] multiple;
    begin
      multiple = operand;
      for (entry_column = 0; entry_column < M; entry_column = entry_column + 1) begin
        for (entry_row = 0; entry_row < M; entry_row = entry_row + 1)
          matrix_of[entry_row*M + entry_column] = multiple[entry_row];
        multiple = (multiple << 1) ^ (POLY & {M{multiple[M-1]}});
      end
    end
  endfunction
{%- endmacro -%}

{#- A case on `index` that gives each beat its word. -#}
{%- macro rom(c, assignment, words, bits) -%}
case (index)
{%- for word in words %}
      {% if loop.last %}default{% else %}{{ bits }}'d{{ loop.index0 }}{% endif %}: {{ assignment }} {{ c.word(word, "        ") }};
{%- endfor %}
    endcase
{%- endmacro -%}

{#- Declares `in_beat` as the number of `flags`, behind the stages of `v`. -#}
{%- macro tally(c, v, flags) -%}
{% for tally in v.tallies %}
  wire [{% if tally.outputs > 1 %}{{ tally.outputs }}*{% endif %}COUNT_BITS-1:0] sums{{ loop.index }};
  {{ c.name }}_tally #(.INPUTS({{ tally.inputs }}), .INPUT_BITS({% if loop.first %}1{% else %}COUNT_BITS{% endif %}), .GROUP({{ tally.group }}), .SUM_BITS(COUNT_BITS)) tally{{ loop.index }} (
    .clk(clk), .numbers({% if loop.first %}{{ flags }}{% else %}sums{{ loop.index0 }}{% endif %}), .sums(sums{{ loop.index }})
  );
{% endfor %}
{%- if v.tallies.is_empty() %}
  localparam [COUNT_BITS-1:0] ONE = 1;

  wire [COUNT_BITS-1:0] in_beat = {{ flags }} ? ONE : {COUNT_BITS{1'b0}};
{%- else %}
  wire [COUNT_BITS-1:0] in_beat = sums{{ v.tallies.len() }};
{%- endif %}
{%- endmacro -%}

{#- In a solver: declares `most_q` as the port `most` of the frame that ended with `finish`. -#}
{%- macro most(c, finish) -%}
  wire [COUNT_BITS-1:0] most_due;
  reg  [COUNT_BITS-1:0] most_q;

  {{ c.name }}_frame_queue #(.WIDTH(COUNT_BITS), .ADDRESS_BITS({{ c.plan.decoder.queue_bits(c.plan.decoder.solver.latency()) }})) bounds (
    {{ clocked(c) }}, .push(start), .word(most), .pop({{ finish }}), .head(most_due)
  );

  always @(posedge clk) begin
    if ({{ finish }}) most_q <= most_due;
  end
{%- endmacro -%}

{#- In an array with erasures: their list, and `operand_d` as the next discrepancy's stand-in. -#}
{%- macro erasure_list(load, discrepancy) -%}
  reg  [LIST-1:0] erasures_q;
  wire [LIST-1:0] erasures_d = {{ load }} ? erasures_in : erasures_out;
  wire erasing = erasures_q[M];
  wire [M-1:0] operand_d = erasures_d[M] ? erasures_d[M-1:0] : {{ discrepancy }};
{%- endmacro -%}

{#- Stage i of an elimination array, between the wires that are declared for its stream. -#}
{%- macro gauss_stage(c, entries) -%}
      {{ c.name }}_gauss_stage #(.M(M), .ENTRIES({{ entries }})) stage (
        .clk(clk),
        .entry_in(entry[i]), .valid_in(valid[i]), .head_in(head[i]), .open_in(open[i]), .taken_in(taken[i]),
        .entry_out(entry[i+1]), .valid_out(valid[i+1]), .head_out(head[i+1]), .open_out(open[i+1]), .taken_out(taken[i+1])
      );
{%- endmacro -%}

{#- Declares `name` as the square roots of `symbols` symbols: a Gabidulin code's twist. -#}
{%- macro twisted(c, name, symbols, source) -%}
  wire [{{ symbols }}*M-1:0] {{ name }};
  {{ c.name }}_gf_square_roots #(.M(M), .SYMBOLS({{ symbols }})) twist_{{ name }} (.x({{ source }}), .y({{ name }}));
{%- endmacro -%}
