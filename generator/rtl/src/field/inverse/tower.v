// Composite-field inverter for GF(2^M), without a ROM. Zero gives zero. Latency: 5 enabled clocks.
//
// Choose y with y + y' = 1, where y' is its conjugate. Then x = a * y + b * y', with a and b in the
// subfield GF(2^H), H = M / 2. The norm of x is in the subfield too, and is inverted there:
//
//   norm  = a * b + y * y' * (a + b)^2
//   1 / x = (b * y + a * y') / norm

module {{ style.core }}_gf_inverse {{ style.declarations(fixed) }} (
  input  wire         clk,
  input  wire         enable,
  input  wire [M-1:0] x,
  output reg  [M-1:0] inverse
);

  {{ style.checks("gf_inverse", fixed) }}

  localparam H = M / 2;
  localparam SUBFIELD_POLY = 'h{{ "{:x}"|format(poly) }};

  // Matrices over GF(2), with the last column first.
  localparam [M*M-1:0] SPLIT = { {{- split }}};
  localparam [M*M-1:0] JOIN = { {{- join }}};
  localparam [H*H-1:0] SQUARE = { {{- square }}};

  // Bit i of the inverse of each element, with that of zero in the low bit.
  localparam [H*(1 << H)-1:0] INVERSES = { {{- inverses }}};

  reg  [M-1:0]   pair_q, second_pair_q, third_pair_q, swapped_q;
  reg  [H-1:0]   norm_q;
  reg  [H*H-1:0] matrix_q;
  wire [M-1:0]   pair_d, swapped_d, inverse_d;
  wire [H-1:0]   a = pair_q[M-1:H], b = pair_q[H-1:0];
  wire [H-1:0]   a_times_b, square_term, norm_inverse;
  wire [H*H-1:0] a_matrix, matrix_d;

  {{ style.core }}_gf_mul #(.M(M)) split (.matrix(SPLIT), .b(x), .product(pair_d));

  {{ style.core }}_gf_matrix #(.M(H), .POLY(SUBFIELD_POLY)) expand_a (.a(a), .matrix(a_matrix));
  {{ style.core }}_gf_mul #(.M(H)) multiply (.matrix(a_matrix), .b(b), .product(a_times_b));
  {{ style.core }}_gf_mul #(.M(H)) square (.matrix(SQUARE), .b(a ^ b), .product(square_term));

  genvar i;
  generate
    for (i = 0; i < H; i = i + 1) begin : g_bit
      localparam [(1 << H)-1:0] COLUMN = INVERSES[(i << H) +: 1 << H];

      assign norm_inverse[i] = COLUMN[norm_q];
    end
  endgenerate

  {{ style.core }}_gf_matrix #(.M(H), .POLY(SUBFIELD_POLY)) expand_inverse (.a(norm_inverse), .matrix(matrix_d));
  {{ style.core }}_gf_mul #(.M(H)) divide_a (.matrix(matrix_q), .b(third_pair_q[M-1:H]), .product(swapped_d[H-1:0]));
  {{ style.core }}_gf_mul #(.M(H)) divide_b (.matrix(matrix_q), .b(third_pair_q[H-1:0]), .product(swapped_d[M-1:H]));

  {{ style.core }}_gf_mul #(.M(M)) rejoin (.matrix(JOIN), .b(swapped_q), .product(inverse_d));

  always @(posedge clk) begin
    if (enable) begin
      {pair_q, second_pair_q, third_pair_q} <= {pair_d, pair_q, second_pair_q};
      norm_q    <= a_times_b ^ square_term;
      matrix_q  <= matrix_d;
      swapped_q <= swapped_d;
      inverse   <= inverse_d;
    end
  end

endmodule
