{%- import "parts.v" as parts -%}
{%- let depth = c.spec.interleave() -%}
// Encodes frames that vary, a beat at a time. A codeword is the generator polynomial times the
// message's quotient. That quotient ends with the message, in any lane, and the parity follows by
// itself. Symbol 0 of the remainder is its highest coefficient, so it lines up with lane 0.
// Latency: 1. Everything holds in a clock that follows one with `ready_next` low.

{{ parts::strict() }}

module {{ c.name }}_divider #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
{%- if c.spec.variable_parity %}
  parameter DEPTH = {{ depth }},  // codewords a frame
  parameter ROOTS = {{ c.r }},
{%- endif %}
  parameter PARITY = {{ c.r * depth }}
) (
  {{ parts::clocking(c) }}
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire [LANES-1:0] message,
  input  wire [LANES-1:0] keep,
{%- if c.spec.variable_parity %}
  input  wire [{{ c.parity_bits() - 1 }}:0] parity,
{%- endif %}
  input  wire valid,
  input  wire first,
  input  wire last,
  input  wire bad,
  output reg  [LANES*M-1:0] coded,
{%- if c.lanes > 1 %}
  output reg  [LANES-1:0] coded_keep,
{%- endif %}
  output reg  coded_valid,
  output reg  coded_last,
  output reg  coded_bad
);

  localparam SPAN = LANES + PARITY;

  reg  [PARITY*M-1:0] remainder_q;
  wire [SPAN*M-1:0]   carried = { {(LANES*M){1'b0}}, first ? {(PARITY*M){1'b0}} : remainder_q };
  wire [LANES*M-1:0]  dividend, whole_quotient, quotient, coded_d;
  wire [SPAN*M-1:0]   multiple;
  wire [SPAN*M-1:0]   total = carried ^ multiple;

  genvar i{% if c.spec.variable_parity %}, j{% endif %};
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
{%- if v.conversions.is_some() %}
      wire [M-1:0] element, check_symbol;

      {{ c.name }}_from_dual_net to_field (.inputs(beat[i*M +: M]), .outputs(element));
      {{ c.name }}_to_dual_net to_wire (.inputs(total[i*M +: M]), .outputs(check_symbol));
{%- else %}
      wire [M-1:0] element = beat[i*M +: M];
      wire [M-1:0] check_symbol = total[i*M +: M];
{%- endif %}

      assign dividend[i*M +: M] = element ^ carried[i*M +: M];
      assign quotient[i*M +: M] = message[i] ? whole_quotient[i*M +: M] : {M{1'b0}};
      assign coded_d[i*M +: M]  = message[i] ? beat[i*M +: M] : keep[i] ? check_symbol : {M{1'b0}};
    end
  endgenerate
{% if c.spec.variable_parity %}
{%- let terms = c.lanes.div_ceil(*depth) %}
  // The generator polynomial below its leading one, and the series of its inverse. In both the
  // highest term is in the low bits.
  localparam TERMS = {{ terms }};

  reg [ROOTS*M-1:0] generator;
  reg [TERMS*M-1:0] inverse;

  always @* begin
    case (parity)
{%- for choice in v.choices %}
      {% if loop.last %}default{% else %}{{ c.parity_bits() }}'d{{ choice.parity }}{% endif %}: begin
        generator = {{ c.word(choice.generator, "          ") }};
        inverse   = {{ c.word(choice.inverse, "          ") }};
      end
{%- endfor %}
    endcase
  end

  // Each lane's products. Term j lands j * DEPTH symbols further on.
  wire [LANES*TERMS*M-1:0] quotient_terms;
  wire [LANES*ROOTS*M-1:0] multiple_terms;

  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_products
      wire [M*M-1:0] dividend_matrix, quotient_matrix;

      {{ c.name }}_gf_matrix expand_dividend (.a(dividend[i*M +: M]), .matrix(dividend_matrix));
      {{ c.name }}_gf_matrix expand_quotient (.a(quotient[i*M +: M]), .matrix(quotient_matrix));
      for (j = 0; j < TERMS; j = j + 1) begin : g_divide
        if (i + j*DEPTH < LANES) begin : g_within
          {{ c.name }}_gf_mul multiply (
            .matrix(dividend_matrix), .b(inverse[j*M +: M]), .product(quotient_terms[(i*TERMS + j)*M +: M])
          );
        end else begin : g_beyond
          assign quotient_terms[(i*TERMS + j)*M +: M] = {M{1'b0}};
        end
      end
      for (j = 0; j < ROOTS; j = j + 1) begin : g_multiply
        {{ c.name }}_gf_mul multiply (
          .matrix(quotient_matrix), .b(generator[j*M +: M]), .product(multiple_terms[(i*ROOTS + j)*M +: M])
        );
      end
    end
  endgenerate

  function [LANES*M-1:0] quotient_of(input [LANES*TERMS*M-1:0] products);
    integer lane, term;
    begin
      quotient_of = {(LANES*M){1'b0}};
      for (lane = 0; lane < LANES; lane = lane + 1)
        for (term = 0; term*DEPTH <= lane; term = term + 1)
          quotient_of[lane*M +: M] = quotient_of[lane*M +: M] ^ products[((lane - term*DEPTH)*TERMS + term)*M +: M];
    end
  endfunction

  function [SPAN*M-1:0] multiple_of(input [LANES*ROOTS*M-1:0] products);
    integer lane, term;
    begin
      multiple_of = {(SPAN*M){1'b0}};
      for (lane = 0; lane < LANES; lane = lane + 1)
        for (term = 1; term <= ROOTS; term = term + 1)
          multiple_of[(lane + term*DEPTH)*M +: M] =
            multiple_of[(lane + term*DEPTH)*M +: M] ^ products[(lane*ROOTS + term - 1)*M +: M];
    end
  endfunction

  assign whole_quotient = quotient_of(quotient_terms);
  assign multiple       = multiple_of(multiple_terms);
{%- else %}
  {{ c.name }}_quotient_net divide (.inputs(dividend), .outputs(whole_quotient));
  {{ c.name }}_multiple_net multiply (.inputs(quotient), .outputs(multiple));
{%- endif %}

  always @(posedge clk) begin
    if (valid) begin
      remainder_q <= total[SPAN*M-1:LANES*M];
      coded       <= coded_d;
{%- if c.lanes > 1 %}
      coded_keep  <= keep;
{%- endif %}
      coded_last  <= last;
      coded_bad   <= last && bad;
    end
  end

  reg advance_q;

  {{ parts::on_reset(c) }}
      advance_q   <= 1'b0;
      coded_valid <= 1'b0;
    end else begin
      advance_q <= ready_next;
      if (advance_q) coded_valid <= valid;
    end
  end

endmodule
