{%- import "parts.v" as parts -%}
{%- let half = c.m / 2 -%}
// The inverse in GF(2^M); zero gives zero. It takes an x on every clock. Latency: 5.
//
// It needs no ROM. With y + y' = 1 for the conjugate y' of some y, x is a * y + b * y' with a and b
// in the subfield GF(2^H). Its norm a * b + y * y' * (a + b)^2 lies there too, and
// 1 / x = (b * y + a * y') / norm.

{{ parts::strict() }}

module {{ c.name }}_gf_inverse #(
  parameter M = {{ c.m }}
) (
  input  wire         clk,
  input  wire [M-1:0] x,
  output reg  [M-1:0] inverse
);

  localparam H = M / 2;
  localparam [H-1:0] POLY = {{ self::hex(*half, tower.reduction()) }};  // of the subfield, without its top bit

  // Matrices over GF(2), with the last row first.
  localparam [M*M-1:0] SPLIT = {{ c.word(tower.split, "    ") }};
  localparam [M*M-1:0] JOIN = {{ c.word(tower.join, "    ") }};
  localparam [H*H-1:0] SQUARE = { {%- for row in tower.square.iter().rev() %}{{ self::hex(*half, usize::from(**row)) }}{% if !loop.last %}, {% endif %}{% endfor %}};

  reg  [M-1:0]   pair_q, swapped_q;
  reg  [H-1:0]   norm_q;
  reg  [H*H-1:0] matrix_q;
  wire [M-1:0]   pair_d, late_pair, swapped_d, inverse_d;
  wire [H-1:0]   a = pair_q[M-1:H], b = pair_q[H-1:0];
  wire [H-1:0]   a_times_b, square_term, norm_inverse;
  wire [H*H-1:0] a_matrix, matrix_d;

  {{ c.name }}_gf_mul #(.M(M)) split (.matrix(SPLIT), .b(x), .product(pair_d));

  {{ c.name }}_gf_matrix #(.M(H), .POLY(POLY)) expand_a (.a(a), .matrix(a_matrix));
  {{ c.name }}_gf_mul #(.M(H)) multiply (.matrix(a_matrix), .b(b), .product(a_times_b));
  {{ c.name }}_gf_mul #(.M(H)) square (.matrix(SQUARE), .b(a ^ b), .product(square_term));

  // Bit i of the inverse of each element, with that of zero in the low bit.
  localparam [H*(1 << H)-1:0] INVERSES = {
{%- for column in tower.inverse_bits().into_iter().rev() %}
    {{ self::hex(1 << half, *column) }}{% if !loop.last %},{% endif %}
{%- endfor %}
  };

  genvar i;
  generate
    for (i = 0; i < H; i = i + 1) begin : g_bit
      localparam [(1 << H)-1:0] COLUMN = INVERSES[(i << H) +: 1 << H];

      assign norm_inverse[i] = COLUMN[norm_q];
    end
  endgenerate

  {{ c.name }}_gf_matrix #(.M(H), .POLY(POLY)) expand_inverse (.a(norm_inverse), .matrix(matrix_d));
  {{ c.name }}_delay #(.WIDTH(M), .CLOCKS(2)) delay_pair (.clk(clk), .early(pair_q), .late(late_pair));
  {{ c.name }}_gf_mul #(.M(H)) divide_a (.matrix(matrix_q), .b(late_pair[M-1:H]), .product(swapped_d[H-1:0]));
  {{ c.name }}_gf_mul #(.M(H)) divide_b (.matrix(matrix_q), .b(late_pair[H-1:0]), .product(swapped_d[M-1:H]));

  {{ c.name }}_gf_mul #(.M(M)) rejoin (.matrix(JOIN), .b(swapped_q), .product(inverse_d));

  always @(posedge clk) begin
    pair_q    <= pair_d;
    norm_q    <= a_times_b ^ square_term;
    matrix_q  <= matrix_d;
    swapped_q <= swapped_d;
    inverse   <= inverse_d;
  end

endmodule
