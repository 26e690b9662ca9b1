// Counts the set flags in all beats of a frame, modulo 2^COUNT_BITS.
//
// The adder tree has STAGES pipeline stages, with the clock enable `enable`. The first counts each group of
// GROUP flags, and each later one adds four counts. `step` then adds the last stage's counts to the total.

module {{ core }}_frame_sum #(
  parameter PLACES = {{ places }},
  parameter GROUP = {{ group }},
  parameter STAGES = {{ stages }},
  parameter COUNT_BITS = {{ count_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire enable,
  input  wire [PLACES-1:0] flags,
  input  wire step,  // a beat leaves the last stage
  input  wire last,  // it is its frame's last
  output reg  [COUNT_BITS-1:0] total
);

  function integer counts_in(input integer stage);
    counts_in = (PLACES - 1) / (GROUP << 2*stage) + 1;
  endfunction

  function integer bits_in(input integer stage);
    bits_in = $clog2(GROUP + 1) + 2*stage < COUNT_BITS ? $clog2(GROUP + 1) + 2*stage : COUNT_BITS;
  endfunction

  genvar s;
  generate
    if (GROUP < 1 || STAGES < 1) begin : g_check GROUP_and_STAGES_must_be_positive error (); end

    for (s = 0; s < STAGES; s = s + 1) begin : g_stage
      localparam BITS = bits_in(s), WIDTH = counts_in(s) * BITS;

      reg [WIDTH-1:0] counts, counts_q;
      integer i;

      if (s == 0) begin : g_of_flags
        // As gates, because so small an adder would be slower on a carry chain.
        reg carry;
        integer place;

        always @* begin
          counts = {WIDTH{1'b0}};
          for (i = 0; i < PLACES; i = i + 1) begin
            carry = flags[i];
            for (place = i / GROUP * BITS; place < (i / GROUP + 1) * BITS; place = place + 1)
              {carry, counts[place]} = {carry && counts[place], carry ^ counts[place]};
          end
        end
      end else begin : g_of_counts
        localparam NARROW = bits_in(s - 1);

        always @* begin
          counts = {WIDTH{1'b0}};
          for (i = 0; i < counts_in(s - 1); i = i + 1)
            counts[i/4*BITS +: BITS] = counts[i/4*BITS +: BITS] + { {(BITS-NARROW){1'b0}}, g_stage[s-1].counts_q[i*NARROW +: NARROW] };
        end
      end

      always @(posedge clk) begin
        if (enable) counts_q <= counts;
      end
    end
  endgenerate

  localparam LAST_BITS = bits_in(STAGES - 1);

  reg                  midway_q;  // `total` belongs to an unfinished frame
  reg [COUNT_BITS-1:0] sum;
  integer k;

  always @* begin
    sum = total & {COUNT_BITS{midway_q}};
    for (k = 0; k < counts_in(STAGES - 1); k = k + 1)
      sum = sum + { {(COUNT_BITS-LAST_BITS){1'b0}}, g_stage[STAGES-1].counts_q[k*LAST_BITS +: LAST_BITS] };
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      midway_q <= 1'b0;
    end else if (step) begin
      midway_q <= !last;
    end
  end

  always @(posedge clk) begin
    if (step) total <= sum;
  end

endmodule
