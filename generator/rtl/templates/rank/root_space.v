{%- import "parts.v" as parts -%}
// The root space of the locator, by elimination over GF(2).
//
// The locator stands for a linear map: the sum of its coefficient j times x^(2^({{ x.offset }} - j)). Chien cells
// give its values at alpha^0 to alpha^(M-1), a value a clock. Each goes through a row of pivot cells
// with its x behind it, and whatever x comes out is a root.
//
// A root is a sum of the symbols' weights in the first check. The bits that say which are a row of
// the error.{% if c.n < c.m %} A root that is no such sum lies outside the frame, and does not count.{% endif %}
// It can start every M clocks, and `done` follows `start` by {{ x.searching }}.

{{ parts::strict() }}

module {{ c.name }}_root_space #(
  parameter M = {{ c.m }},
  parameter N = {{ c.n }},
  parameter T = {{ c.t }},
  parameter COUNT_BITS = {{ c.plan.decoder.count_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire start,
  input  wire [(T+1)*M-1:0] locator,  // with `start`
  output wire done,
  output reg  [T*N-1:0] basis,        // with `done`: zeros, and above them the rows
  output reg  [COUNT_BITS-1:0] count  // with `done`: the dimension
);

  localparam [(T+1)*M-1:0] STEPS = {{ parts::constants(c, x.steps) }};
  localparam [M-1:0] ONE = 1;

  // Bit i tells that the frame's first value is i clocks behind `start`.
  reg [2*M+3:1] first_q;

  {{ parts::on_reset(c) }}
      first_q <= {(2*M+3){1'b0}};
    end else begin
      first_q <= {first_q[2*M+2:1], start};
    end
  end

  assign done = first_q[2*M+3];

  wire [(T+1)*M-1:0] terms;
  wire [M-1:0]       value;
  reg  [M-1:0]       value_q, x_q;

  {{ c.name }}_gf_sum #(.M(M), .TERMS(T + 1)) add (.terms(terms), .sum(value));

  always @(posedge clk) begin
    value_q <= value;
    x_q     <= first_q[1] ? ONE : x_q << 1;
  end

  // The vectors in front of each pivot cell and behind the last, each a bit shorter than the one before.
  localparam CHAIN = (3*M*M + 3*M) / 2;

  wire [CHAIN-1:0] chain;

  assign chain[2*M-1:0] = {x_q, value_q};

  genvar j;
  generate
    for (j = 0; j <= T; j = j + 1) begin : g_cell
      {{ c.name }}_chien_cell #(.M(M), .STEP(STEPS[j*M +: M])) stepper (
        .clk(clk), .load(start), .coefficient(locator[j*M +: M]), .term(terms[j*M +: M])
      );
    end
    for (j = 0; j < M; j = j + 1) begin : g_pivot
      localparam AT = 2*M*j - j*(j - 1)/2;
      localparam WIDTH = 2*M - 1 - j;

      {{ c.name }}_pivot_cell #(.WIDTH(WIDTH)) element (
        .clk(clk), .first(first_q[2+j]), .lowest(chain[AT]), .rest(chain[AT+1 +: WIDTH]),
        .reduced(chain[AT+1+WIDTH +: WIDTH])
      );
    end
  endgenerate

  wire [M-1:0] root = chain[CHAIN-1 -: M];
  wire [M-1:0] coordinates;
  reg  [N-1:0] row_q;
  reg          found_q;

  {{ c.name }}_row_net split (.inputs(root), .outputs(coordinates));

  // A new frame empties the list, a clock behind its first vector.
  wire fresh = first_q[M+3];
  wire [T*N-1:0]        kept = fresh ? {(T*N){1'b0}} : basis;
  wire [COUNT_BITS-1:0] counted = fresh ? {COUNT_BITS{1'b0}} : count;

  always @(posedge clk) begin
    row_q   <= coordinates[N-1:0];
    found_q <= |root{% if c.n < c.m %} && ~|coordinates[M-1:N]{% endif %};
    basis   <= found_q ? {% if c.t > 1 %}{row_q, kept[T*N-1:N]}{% else %}row_q{% endif %} : kept;
    count   <= found_q ? counted + 1'b1 : counted;
  end

endmodule
