// Finds a basis of the error locator's root space, by Gaussian elimination over GF(2).
//
// The locator is a linearized polynomial: L(x) = the sum of coefficient[j] * x^(2^(c - j)), for some c.
// Chien cells evaluate it at x = alpha^0 to alpha^(M-1), one per clock. Each vector {x, L(x)} passes
// through a chain of pivot cells that eliminates L(x), so any x that remains is a root.
//
// A root is a sum of some of the symbols' weights in the first parity check. The bits that select those
// weights are one row of the error. A root that is no such sum lies outside the frame, and does not count.
// It can start every M clocks, and `done` follows `start` by 2 * M + 3 clocks.

module {{ core }}_root_space #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter N = M,
  parameter T = 1,
  parameter COUNT_BITS = 1,
  parameter [(T+1)*M-1:0] STEPS = 1
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire start,
  input  wire [(T+1)*M-1:0] locator,  // valid with `start`
  output wire done,
  output reg  [T*N-1:0] basis,        // with `done`: the rows in the high bits, zeros below
  output reg  [COUNT_BITS-1:0] count  // with `done`: the dimension
);

  generate
    if (N > M) begin : g_check_n N_must_not_exceed_M error (); end
  endgenerate

  localparam [M-1:0] ONE = 1;

  // Bit i is `start` delayed by i clocks.
  reg [2*M+3:1] first_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      first_q <= {(2*M+3){1'b0}};
    end else begin
      first_q <= {first_q[2*M+2:1], start};
    end
  end

  assign done = first_q[2*M+3];

  wire [(T+1)*M-1:0] terms;
  wire [M-1:0]       value;
  reg  [M-1:0]       value_q, x_q;

  {{ core }}_chien_cell #(.M(M), .POLY(POLY), .SYMBOLS(T + 1), .STEP(STEPS)) stepper (
    .clk(clk), .enable(1'b1), .load(start), .coefficient(locator), .term(terms)
  );
  {{ core }}_gf_sum #(.M(M), .TERMS(T + 1)) add (.terms(terms), .sum(value));

  always @(posedge clk) begin
    value_q <= value;
    x_q     <= first_q[1] ? ONE : x_q << 1;
  end

  // The input of each pivot cell and the output of the last. Each is one bit shorter than the one before.
  localparam CHAIN = (3*M*M + 3*M) / 2;

  wire [CHAIN-1:0] chain;

  assign chain[2*M-1:0] = {x_q, value_q};

  genvar j;
  generate
    for (j = 0; j < M; j = j + 1) begin : g_pivot
      localparam AT = 2*M*j - j*(j - 1)/2;
      localparam WIDTH = 2*M - 1 - j;

      {{ core }}_pivot_cell #(.WIDTH(WIDTH)) element (
        .clk(clk), .first(first_q[2+j]), .lowest(chain[AT]), .rest(chain[AT+1 +: WIDTH]),
        .reduced(chain[AT+1+WIDTH +: WIDTH])
      );
    end
  endgenerate

  wire [M-1:0] root = chain[CHAIN-1 -: M];
  wire [M-1:0] coordinates;
  reg  [N-1:0] row_q;
  reg          found_q;

  {{ core }}_row_net #(.POLY(POLY)) split (.inputs(root), .outputs(coordinates));

  // A new frame clears the list, one clock after its first vector.
  wire restart = first_q[M+3];
  wire [T*N-1:0]        kept = restart ? {(T*N){1'b0}} : basis;
  wire [COUNT_BITS-1:0] counted = restart ? {COUNT_BITS{1'b0}} : count;

  always @(posedge clk) begin
    row_q   <= coordinates[N-1:0];
    found_q <= |root && coordinates >> N == 0;
    basis   <= found_q ? kept >> N : kept;
    if (found_q) basis[T*N-1 -: N] <= row_q;
    count   <= found_q ? counted + 1'b1 : counted;
  end

endmodule
