{%- import "parts.v" as parts -%}
{%- let bits = inverse.address_masks.len() -%}
{%- if inverse.chain.is_some() -%}
// The inverses of the subfield GF(2^{{ bits }}), as a ROM. {{ bits }} bits of an element tell it from the others.
{%- else -%}
// The inverses of GF(2^{{ bits }}), as a ROM.
{%- endif %}
// Zero gives zero. The result follows its address by one clock.

{{ parts::strict() }}

module {{ c.name }}_gf_table (
  input  wire clk,
  input  wire [{{ bits - 1 }}:0] address,
  output reg  [{{ c.m - 1 }}:0] inverse
);

  always @(posedge clk) begin
{%- if inverse.in_block_ram() %}
    (* rom_style = "block" *)
{%- endif %}
    case (address)
{%- for (address, value) in inverse.table.iter().enumerate() %}
{%- if address % 4 == 0 %}
      {% else %}  {% endif %}{{ self::hex(*bits, *address) }}: inverse <= {{ c.symbol(**value) }};
{%- endfor %}
    endcase
  end

endmodule
