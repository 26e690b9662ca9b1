// Separates the extension column (the "tail") from the stream, as Horner's rule does not apply to it. Its
// contribution to the syndromes, `addend`, is valid after its last beat, until the next frame's extension
// column arrives.

module {{ core }}_tail #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
  parameter GROUPS = {{ groups }},
  parameter WORDS = {{ words }},
  parameter PARITY = {{ parity }},
  parameter LANE = {{ lane }}  // the extension column's lane among the last columns
) (
  input  wire clk,
  input  wire [LANES*GROUPS*M-1:0] beat,
  input  wire valid,
  input  wire last_columns,
  output reg  [LANES*GROUPS*M-1:0] body,  // the beat with that column zeroed
  output wire [PARITY*WORDS*M-1:0] addend
);

  generate
    if (POLY >> M != 1) begin : g_check_field POLY_must_have_the_degree_M error (); end
    if (LANE >= LANES) begin : g_check_lane LANE_must_be_below_LANES error (); end
    if (WORDS % GROUPS != 0) begin : g_check_words GROUPS_must_divide_WORDS error (); end
  endgenerate

  reg  [WORDS*M-1:0]  symbols_q;
  wire [GROUPS*M-1:0] symbols = beat[LANE*GROUPS*M +: GROUPS*M];

  always @* begin
    body = beat;
    if (last_columns) body[LANE*GROUPS*M +: GROUPS*M] = {(GROUPS*M){1'b0}};
  end

  always @(posedge clk) begin
    if (valid && last_columns) begin
      symbols_q                        <= symbols_q >> GROUPS*M;
      symbols_q[WORDS*M-1 -: GROUPS*M] <= symbols;
    end
  end

  genvar i, j;
  generate
    for (i = 0; i < WORDS; i = i + 1) begin : g_word
      wire [PARITY*M-1:0] terms;

      {{ core }}_tail_net #(.POLY(POLY), .OUTPUTS(PARITY)) network (.inputs(symbols_q[i*M +: M]), .outputs(terms));

      for (j = 0; j < PARITY; j = j + 1) begin : g_term
        assign addend[(j*WORDS + i)*M +: M] = terms[j*M +: M];
      end
    end
  endgenerate

endmodule
