{%- import "graph/parts.v" as parts -%}
// Expands a rank error into symbol errors, one beat per clock. The error is T values and T binary rows
// (`basis`): error[i] is the sum of value[l] over the rows l that have bit i set. A failed frame gets zeros.
// The pass/fail decision (`verdict_valid`) follows `load` by 1 clock, and the first beat's errors by 2.

module {{ core }}_corrector #(
  parameter M = {{ m }},
  parameter N = {{ n }},
  parameter T = {{ t }},
  parameter LANES = {{ lanes }},  // columns in a beat
  parameter GROUPS = {{ groups }},  // words of each column in a beat
  parameter WAYS = {{ ways }},  // beats per column
  parameter COUNT_WIDTH = {{ count_width }},
  parameter BEATS = {{ beats }}  // beats per frame in the buffer
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire load,
  input  wire [T*N-1:0] basis,
  input  wire [WAYS*GROUPS*T*M-1:0] values,
  input  wire [COUNT_WIDTH-1:0] ranks,
  input  wire failed_in,
  output reg  errors_next,  // a clock before `errors_valid`
  output reg  errors_valid,
  output reg  [LANES*GROUPS*M-1:0] errors,
  output reg  verdict_valid,
  output reg  failed,
  output reg  [COUNT_WIDTH-1:0] count
);

  generate
    if (LANES > N) begin : g_check_lanes LANES_must_not_exceed_N error (); end
  endgenerate

  wire ended;

  {{ core }}_timer #(.CLOCKS(BEATS)) frame ({{ parts::clocked(reset) }}, .start(load), .done(ended));

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {errors_next, errors_valid, verdict_valid} <= 3'b0;
    end else begin
      {errors_next, errors_valid, verdict_valid} <= {load || (errors_next && !ended), errors_next, load};
    end
  end

  reg [WAYS*GROUPS*T*M-1:0] values_q;  // rotates by one way per clock
  reg [WAYS-1:0]            way_q;     // one-hot: the current beat within its column

  localparam [WAYS-1:0] FIRST_WAY = 1;

  always @(posedge clk) begin
    failed <= failed_in;
    count  <= failed_in ? {COUNT_WIDTH{1'b0}} : ranks;
    way_q  <= load ? FIRST_WAY : (way_q << 1) | (way_q >> (WAYS - 1));
    if (load) values_q <= values;
    else if (WAYS > 1) values_q <= (values_q >> GROUPS*T*M) | (values_q << (WAYS-1)*GROUPS*T*M);
  end

  wire [T*LANES-1:0] uses;

  genvar g, i, l;
  generate
    for (l = 0; l < T; l = l + 1) begin : g_row
      reg [N-1:0] row_q;

      always @(posedge clk) begin
        if (load) row_q <= failed_in ? {N{1'b0}} : basis[l*N +: N];
        else if (WAYS == 1 || way_q[WAYS-1]) row_q <= row_q >> LANES;
      end

      assign uses[l*LANES +: LANES] = row_q[LANES-1:0];
    end
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      for (g = 0; g < GROUPS; g = g + 1) begin : g_group
        wire [T*M-1:0] terms;
        wire [M-1:0]   error;

        for (l = 0; l < T; l = l + 1) begin : g_term
          assign terms[l*M +: M] = uses[l*LANES + i] ? values_q[(g*T + l)*M +: M] : {M{1'b0}};
        end

        {{ core }}_gf_sum #(.M(M), .TERMS(T)) add (.terms(terms), .sum(error));

        always @(posedge clk) begin
          errors[(i*GROUPS + g)*M +: M] <= error;
        end
      end
    end
  endgenerate

endmodule
