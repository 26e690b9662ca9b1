// ROM of the inverses in GF(2^{{ bits }}). Zero gives zero. Latency: 1 clock.
// The address is the {{ bits }} bits of a symbol that uniquely identify an element of that field.

module {{ style.core }}_gf_table {{ style.declarations(table.parameters().as_slice()) }} (
  input  wire clk,
  input  wire enable,
  input  wire {{ crate::emit::range(*bits) }} address,
  output reg  {{ crate::emit::range(*style.m) }} inverse
);

  {{ style.checks(table.name(), table.parameters().as_slice()) }}

  always @(posedge clk) if (enable) begin
{%- if table.in_block_ram() %}
    (* rom_style = "block" *)
{%- endif %}
    case (address)
{%- for line in lines %}
    {% for (address, inverse) in line %}  {{ address }}: inverse <= {{ inverse }};{% endfor %}
{%- endfor %}
    endcase
  end

endmodule
