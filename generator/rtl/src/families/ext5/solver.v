{%- import "graph/parts.v" as parts -%}
// Error solver for the five-times-extended Reed-Solomon code. Check symbol j contributes only to syndrome
// j, so an error in it changes only that row of the equations. The registers are named after three steps:
//
//   locate  finds the message's errors, and the rows that may be wrong
//   solve   eliminates over the other rows, for the values at the message's errors and erasures
//   verify  takes the residue of each syndrome as the error in its check symbol, and counts the
//           changes. The result is always a codeword, so that count alone decides.
//
// The steps are a fixed schedule without branches: at[i] is high i clocks after `start`. A frame occupies
// a multiplier or a register for at most PERIOD clocks, the time between frames.
// `done` follows `start` by LATENCY clocks.

module {{ style.core }}_solver {{ style.declarations(fixed) }} (
  input  wire clk,
  input  wire {{ style.reset }},
  input  wire start,
  input  wire [PARITY*M-1:0] syndrome,  // with `start`, as are the other inputs
{%- if ports.has("erasures") %}
  input  wire [PLACES*M-1:0] erasures,  // the locators of erased message symbols, then zeros
  input  wire [PARITY-1:0] erased_rows,
{%- endif %}
  input  wire bad_frame,
  output wire done,
  output wire [PLACES*2*M-1:0] places,  // with `done`: each is {value, locator}
  output wire [PARITY*M-1:0] parity_errors,
  output reg  uncorrectable  // valid after `done`, until the next `done`
);

  {{ style.checks("solver", fixed) }}

  reg  [LATENCY:1] at_q;
  wire [LATENCY:0] at = {at_q, start};

  always @({{ style.reset.edges }}) begin
    if ({{ style.reset.active }}) begin
      at_q <= {LATENCY{1'b0}};
    end else begin
      at_q <= at[LATENCY-1:0];
    end
  end

  assign done = at[LATENCY];

  reg [M-1:0] {{ self::listed(p.register_names(false), 4) }};
  reg {{ self::listed(p.register_names(true), 4) }};
  wire [M-1:0] {{ self::listed(p.wire_names(), 4) }};
{% for (network, wire, operand) in maps %}
  {{ style.core }}_{{ network }} #(.POLY(POLY)) map_{{ wire }} (.inputs({{ operand }}), .outputs({{ wire }}));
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
      ({M{at[{{ clock }}]}} & ({{ operands[side] }})){% if loop.last %};{% else %} |{% endif %}
{%- endfor %}
{%- endif %}
{%- endfor %}
  end

{% if unit.inverts %}  {{ style.core }}_gf_inverse #(.M(M), .POLY(POLY)) {{ name }}_unit (.clk(clk), .enable(1'b1), .x({{ name }}_a), .inverse({{ name }}));
{%- else %}  {{ style.core }}_gf_product #(.M(M), .POLY(POLY)) {{ name }}_unit (.clk(clk), .a({{ name }}_a), .b({{ name }}_b), .product({{ name }}));
{%- endif %}
{%- endfor %}

  always @(posedge clk) begin
{%- for register in p.registers %}
    if (at[{{ register.clock }}]) {{ register.wire }} <= {{ register.source }};
{%- endfor %}
  end

  wire late_bad_frame;

  {{ style.core }}_frame_queue #(.WIDTH(1), .ADDRESS_BITS(LATENCY < 2*PERIOD ? 1 : $clog2(LATENCY / PERIOD + 1))) marks (
    {{ parts::clocked(style.reset) }}, .push(start), .word(bad_frame), .pop(done), .head(late_bad_frame)
  );

  always @(posedge clk) begin
    if (done) uncorrectable <= late_bad_frame || ({{ p.results[0] }});
  end

  assign {places, parity_errors} = {
    {{ self::listed(p.results.iter().skip(1).rev(), 4) }}
  };

endmodule
