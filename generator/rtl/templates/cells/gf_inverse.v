{%- import "parts.v" as parts -%}
// The inverse in GF(2^M); zero gives zero. It takes an x on every clock. Latency: {{ inverse.latency }}.
{%- if let Some(chain) = inverse.chain %}
//
// Itoh and Tsujii's method, with Q = 2^{{ chain.subfield_bits }}. The products y<j> = x^(1 + Q + ... + Q^(j-1)) lead to
{%- if inverse.table.is_empty() %}
// z = y{{ chain.length }}^Q = x^(2^M - 2), which is the inverse.
{%- else %}
// z = y{{ chain.length }}^Q. The norm x * z lies in the subfield GF(Q), where a small table inverts it,
// and 1 / x = z / norm.
{%- endif %}
{%- endif %}

{{ parts::strict() }}

module {{ c.name }}_gf_inverse #(
  parameter M = {{ c.m }}
) (
  input  wire         clk,
  input  wire [M-1:0] x,
  output wire [M-1:0] inverse
);
{% if let Some(chain) = inverse.chain %}
  wire [M-1:0] y1 = x;
{%- for link in chain.links %}
{%- let sum = link.left + link.right %}
{%- let raised = format!("y{}_raised", link.left) %}
{%- let factor = format!("y{}_factor", sum) %}

  // y{{ sum }} = y{{ link.left }}^(Q^{{ link.right }}) * y{{ link.right }}
  {{ parts::squared(c, raised, link.squarings, format!("y{}", link.left)) }}
  {{ parts::delayed(c, factor, "M", link.wait, format!("y{}", link.right)) }}
  {{ parts::product(c, format!("y{}", sum), factor, raised) }}
{%- endfor %}

  {{ parts::squared(c, "z", chain.subfield_bits, format!("y{}", chain.length)) }}
{%- if inverse.table.is_empty() %}

  assign inverse = z;
{%- else %}
  {{ parts::delayed(c, "x_with_z", "M", chain.latency, "x") }}
  {{ parts::product(c, "norm", "x_with_z", "z") }}

  wire [{{ inverse.address_masks.len() - 1 }}:0] address;
{%- for mask in inverse.address_masks %}
  assign address[{{ loop.index0 }}] = |(norm & {{ c.symbol(**mask) }});
{%- endfor %}

  wire [M-1:0] norm_inverse;
  {{ c.name }}_gf_table subfield (.clk(clk), .address(address), .inverse(norm_inverse));
  {{ parts::delayed(c, "z_late", "M", 3, "z") }}
  {{ parts::product(c, "quotient", "z_late", "norm_inverse") }}

  assign inverse = quotient;
{%- endif %}
{%- else if inverse.registered %}
  // A block RAM's output is slow, so the register behind it has nothing else to stand near.
  wire [M-1:0] found;
  {{ c.name }}_gf_table whole_field (.clk(clk), .address(x), .inverse(found));
  {{ c.name }}_delay #(.WIDTH(M)) delay_found (.clk(clk), .early(found), .late(inverse));
{%- else %}
  {{ c.name }}_gf_table whole_field (.clk(clk), .address(x), .inverse(inverse));
{%- endif %}

endmodule
