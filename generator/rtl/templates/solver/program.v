{%- import "parts.v" as parts -%}
{%- let erasures = c.spec.erasures() -%}
// The solver of the five-times-extended code. Parity symbol j adds to syndrome j alone, so it can
// spoil that row and no other. The steps, which give their names to the registers:
//
//   locate  finds the message's errors, and the rows that may be spoilt
//   solve   eliminates over the other rows, for the values at the message's errors{% if erasures %} and erasures{% endif %}
//   verify  takes what is left of each syndrome as the error in its parity symbol, and counts the
//           changes. The result is always a codeword, so that count alone decides.
//
// They have no branch, and each has a clock of its own: at[i] is high i clocks after `start`.
// A multiplier serves, and a register holds, for no longer than the {{ c.plan.decoder.framing.beats }} clocks of a frame.
// `done` follows `start` by {{ p.latency }}.

{{ parts::strict() }}

module {{ c.name }}_solver #(
  parameter M = {{ c.m }},
  parameter PARITY = {{ c.r }},
  parameter PLACES = {{ c.spec.degree() }}
) (
  {{ parts::clocking(c) }}
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // with `start`, as are the other inputs
{%- if erasures %}
  input  wire [PLACES*M-1:0] erasures,  // the locators of those in the message, then zeros
  input  wire [PARITY-1:0] erased_rows,
{%- endif %}
  input  wire bad,
  output wire done,
  output wire [PLACES*2*M-1:0] places,  // with `done`: each a value above its locator
  output wire [PARITY*M-1:0] parity_errors,
  output reg  unsolvable  // after `done`, until the next
);

  localparam LATENCY = {{ p.latency }};
  localparam [M-1:0] ZERO = 0, ONE = 1;

  reg  [LATENCY:1] at_q;
  wire [LATENCY:0] at = {at_q, start};

  {{ parts::on_reset(c) }}
      at_q <= {LATENCY{1'b0}};
    end else begin
      at_q <= at[LATENCY-1:0];
    end
  end

  assign done = at[LATENCY];
{% if erasures %}
  wire [(PARITY+PLACES)*M-1:0] inputs = {erasures, syndrome};
  wire [PARITY-1:0] flags = erased_rows;
{%- else %}
  wire [PARITY*M-1:0] inputs = syndrome;
{%- endif %}

  reg [M-1:0] {{ self::wrapped(p.register_names(false), ", ", ",\n    ") }};
  reg {{ self::wrapped(p.register_names(true), ", ", ",\n    ") }};
  wire [M-1:0] {{ self::wrapped(p.wire_names(), ", ", ",\n    ") }};
{% for (block, wire, operand) in p.maps %}
  {{ c.name }}_{{ block }} map_{{ wire }} (.inputs({{ operand }}), .outputs({{ wire }}));
{%- endfor %}
{%- for unit in p.units %}
{%- let name = unit.name %}

  reg [M-1:0] {{ name }}_a{% if !unit.inverts %}, {{ name }}_b{% endif %};

  always @(posedge clk) begin
{%- for side in unit.sides() %}
    {{ name }}_{% if loop.first %}a{% else %}b{% endif %} <=
{%- if unit.uses.len() == 1 %} {{ unit.uses[0].1[side] }};
{%- else %}
{%- for (clock, operands) in unit.uses %}
      ({M{at[{{ clock }}]}} & {{ operands[side] }}){% if loop.last %};{% else %} |{% endif %}
{%- endfor %}
{%- endif %}
{%- endfor %}
  end

{% if unit.inverts %}  {{ c.name }}_gf_inverse {{ name }}_unit (.clk(clk), .x({{ name }}_a), .inverse({{ name }}));
{%- else %}  {{ c.name }}_gf_product {{ name }}_unit (.clk(clk), .a({{ name }}_a), .b({{ name }}_b), .product({{ name }}));
{%- endif %}
{%- endfor %}

  always @(posedge clk) begin
{%- for register in p.registers %}
    if (at[{{ register.clock }}]) {{ register.name }} <= {{ register.source }};
{%- endfor %}
  end

  wire spoilt;

  {{ c.name }}_frame_queue #(.WIDTH(1), .ADDRESS_BITS({{ c.plan.decoder.queue_bits(*p.latency) }})) marks (
    {{ parts::clocked(c) }}, .push(start), .word(bad), .pop(done), .head(spoilt)
  );

  always @(posedge clk) begin
    if (done) unsolvable <= spoilt || {{ p.results[0] }};
  end

  assign {places, parity_errors} = {
    {{ self::wrapped(p.results.iter().skip(1).rev(), ", ", ",\n    ") }}
  };

endmodule
