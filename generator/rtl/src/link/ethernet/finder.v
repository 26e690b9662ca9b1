// Finds a clause 108 alignment marker at any bit offset of the line. Latency: 5 clocks.
//
// The marker is longer than a beat, so some beat starts 1 to LINE_BITS bits into it. A perfect hash of a
// beat's first WINDOW bits gives the only offset that they could match, and a table gives the marker's
// bits at that offset. This needs one comparator instead of LINE_BITS.

module {{ core }}_alignment_finder #(
  parameter LINE_BITS = {{ line_bits }},
  parameter WINDOW = {{ window }},
  // The hash: slot = (the window's SLOT bits) ^ buckets[the window's BUCKET bits].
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
  output reg  [$clog2(2*LINE_BITS+1)-1:0] found_place  // bits from the marker's start to this beat's end
);

  localparam DISTANCE_BITS = $clog2(LINE_BITS), PLACE_BITS = $clog2(2*LINE_BITS + 1);
  localparam integer NEAREST = LINE_BITS + 1;

  reg  [4:0]                      valid_q;
  reg  [5*LINE_BITS-1:0]          data_q;
  wire [SLOT_BITS-1:0]            displacement;
  wire [DISTANCE_BITS+WINDOW-1:0] entry;
  reg  [DISTANCE_BITS-1:0]        distance_q;  // the offset into the marker, minus 1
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
