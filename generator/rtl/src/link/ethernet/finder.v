// Finds a clause 108 alignment marker at any bit of the line. Latency: 5.
//
// A marker is longer than a beat, so some beat begins 1 to LINE_BITS bits into it. A perfect hash of
// that beat's first WINDOW bits names the one distance that they could fit, and a table has what they
// must then be. That takes one comparison, where trying each distance would take LINE_BITS.

module {{ core }}_alignment_finder #(
  parameter LINE_BITS = {{ line_bits }},
  parameter WINDOW = {{ window }},
  // The hash adds the word of a bucket, which some bits of the window name, to some others.
  parameter BUCKET_LOW = {{ bucket_low }},
  parameter BUCKET_BITS = {{ bucket_bits }},
  parameter SLOT_LOW = {{ slot_low }},
  parameter SLOT_BITS = {{ slot_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire in_valid,
  input  wire [LINE_BITS-1:0] in_data,
  output wire valid,
  output wire [LINE_BITS-1:0] data,
  output reg  found,
  output reg  [$clog2(2*LINE_BITS+1)-1:0] found_place  // the bits from the marker's first to this beat's end
);

  localparam DISTANCE_BITS = $clog2(LINE_BITS), PLACE_BITS = $clog2(2*LINE_BITS + 1);
  localparam integer NEAREST = LINE_BITS + 1;

  reg  [4:0]                      valid_q;
  reg  [5*LINE_BITS-1:0]          data_q;
  wire [SLOT_BITS-1:0]            displacement;
  wire [DISTANCE_BITS+WINDOW-1:0] entry;
  reg  [DISTANCE_BITS-1:0]        distance_q;  // less one
  reg  [WINDOW-1:0]               expected_q;

  {{ core }}_alignment_buckets buckets (
    .clk(clk), .read(advance), .index(data_q[BUCKET_LOW +: BUCKET_BITS]), .word(displacement)
  );
  {{ core }}_alignment_slots slots (
    .clk(clk), .read(advance), .index(data_q[LINE_BITS+SLOT_LOW +: SLOT_BITS] ^ displacement), .word(entry)
  );

  assign {valid, data} = {valid_q[4], data_q[4*LINE_BITS +: LINE_BITS]};

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      valid_q <= 5'b00000;
    end else if (advance) begin
      valid_q <= {valid_q[3:0], in_valid};
    end
  end

  always @(posedge clk) begin
    if (advance) begin
      data_q <= {data_q[4*LINE_BITS-1:0], in_data};
      {distance_q, expected_q} <= entry;
      found       <= data_q[3*LINE_BITS +: WINDOW] == expected_q;
      found_place <= { {(PLACE_BITS-DISTANCE_BITS){1'b0}}, distance_q } + NEAREST[PLACE_BITS-1:0];
    end
  end

endmodule
