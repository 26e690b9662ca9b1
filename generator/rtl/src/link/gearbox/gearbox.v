// Gearbox: converts a bit stream from IN_BITS to OUT_BITS per beat. Bit 0 is first in time on both sides.
//
// Beats are pushed into the top of a shift register. `room_q` is the free space below the oldest bit that
// is still needed, so a pop outputs the register shifted down by `room_q`. That shifter is pipelined: each
// stage shifts by its entry of SHIFTS if the remaining distance is at least that large.
// A frame's last beat may have another size on either side. A last pop of more than OUT_BITS drops the
// excess. `advance` is the clock enable. Latency: STAGES + 2 clocks.

module {{ core }}_gearbox #(
  parameter IN_BITS = {{ in_bits }},
  parameter IN_LAST_BITS = {{ in_last_bits }},
  parameter OUT_BITS = {{ out_bits }},
  parameter OUT_LAST_BITS = {{ out_last_bits }},
  parameter SIZE = {{ size }},
  parameter LIMIT = {{ limit }},  // accepts a beat while it holds at most this many bits; always, if SIZE
  parameter TAG_BITS = {{ tag_bits }},
  parameter STAGES = {{ stages }},
  // Per stage, followed by a zero: its shift distance, and the longest distance that can remain at its input.
  parameter [32*STAGES+31:0] SHIFTS = {{ shifts }},
  parameter [32*STAGES+31:0] REACHES = {{ reaches }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  input  wire in_valid,
  input  wire in_last,
  input  wire [(IN_BITS > IN_LAST_BITS ? IN_BITS : IN_LAST_BITS)-1:0] in_data,
  output wire in_ready,
  input  wire load,  // after this clock's push, keep only the newest SIZE - `load_room` bits
  input  wire [$clog2(SIZE+1):0] load_room,
  input  wire [2:0] load_flags,  // the bits kept are {> LIMIT, >= OUT_LAST_BITS, >= OUT_BITS}
  input  wire hold,  // pop nothing
  input  wire last,  // the next pop is a frame's last
  input  wire [TAG_BITS-1:0] tag,  // is output with that pop's beat
  output wire pop,
  output wire out_valid,
  output wire [OUT_BITS-1:0] out_data,
  output wire [TAG_BITS-1:0] out_tag
);

  localparam WIDEST = IN_BITS > IN_LAST_BITS ? IN_BITS : IN_LAST_BITS;
  localparam TOP = $clog2(SIZE + 1);

  generate
    if (SIZE < WIDEST || SIZE < OUT_BITS || SIZE < OUT_LAST_BITS) begin : g_check_size SIZE_must_hold_a_beat error (); end
    if (LIMIT > SIZE) begin : g_check_limit LIMIT_must_not_exceed_SIZE error (); end
  endgenerate

  localparam [TOP:0] EMPTY = SIZE[TOP:0], CLOSING = EMPTY - LIMIT[TOP:0];
  localparam [TOP:0] PUSH = IN_BITS[TOP:0], PUSH_LAST = IN_LAST_BITS[TOP:0];
  localparam [TOP:0] POP = OUT_BITS[TOP:0], POP_LAST = OUT_LAST_BITS[TOP:0];

  reg [TOP:0] room_q;
  reg         has_beat_q, has_last_q, is_full_q;

  wire push = in_valid && in_ready;

  assign in_ready = LIMIT == SIZE || !is_full_q;
  assign pop = !hold && (last ? has_last_q : has_beat_q);

  // The next free space, and the same minus each of three bounds. Each flag is the sign of its own sum, so
  // that no comparison follows an adder.
  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : g_less
      localparam [TOP:0] BOUND = i == 0 ? EMPTY - POP + 1'b1 : i == 1 ? EMPTY - POP_LAST + 1'b1 : i == 2 ? CLOSING : 0;

      wire [TOP:0] kept   = !push ? -BOUND           : in_last ? -BOUND - PUSH_LAST           : -BOUND - PUSH;
      wire [TOP:0] popped = !push ? POP - BOUND      : in_last ? POP - BOUND - PUSH_LAST      : POP - BOUND - PUSH;
      wire [TOP:0] ended  = !push ? POP_LAST - BOUND : in_last ? POP_LAST - BOUND - PUSH_LAST : POP_LAST - BOUND - PUSH;
      wire [TOP:0] sum    = room_q + (!pop ? kept : last ? ended : popped);
    end
  endgenerate

  reg [STAGES:0] valid_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {room_q, has_beat_q, has_last_q, is_full_q} <= {EMPTY, 3'b000};
      valid_q <= 0;
    end else if (advance) begin
      room_q     <= load ? load_room : g_less[3].sum;
      has_beat_q <= load ? load_flags[0] : |(g_less[0].sum >> TOP);
      has_last_q <= load ? load_flags[1] : |(g_less[1].sum >> TOP);
      is_full_q  <= load ? load_flags[2] : |(g_less[2].sum >> TOP);
      valid_q    <= valid_q << 1;
      valid_q[0] <= pop;
    end
  end

  // The data runs a clock behind, while the first stage compares.
  reg              pushed_q, pushed_last_q;
  reg [WIDEST-1:0] data_q;
  reg [SIZE-1:0]   bits_q;

  generate
    for (i = 0; i < 2; i = i + 1) begin : g_push
      localparam BITS = i == 0 ? IN_BITS : IN_LAST_BITS;

      wire [SIZE-1:0] bits;

      assign bits[SIZE-1 -: BITS] = data_q[BITS-1:0];
      if (SIZE > BITS) begin : g_older
        assign bits[SIZE-BITS-1:0] = bits_q[SIZE-1:BITS];
      end
    end

    for (i = 0; i <= STAGES; i = i + 1) begin : g_stage
      localparam integer REACH = REACHES[32*i +: 32];
      localparam WIDTH = OUT_BITS + REACH < SIZE ? OUT_BITS + REACH : SIZE;

      wire [WIDTH-1:0]    window;
      reg  [TAG_BITS-1:0] tag_q;

      if (i == 0) begin : g_whole
        assign window = bits_q[WIDTH-1:0];

        always @(posedge clk) if (advance) tag_q <= tag;
      end else begin : g_shift
        localparam integer SHIFT = SHIFTS[32*(i-1) +: 32], BEFORE = REACHES[32*(i-1) +: 32];
        localparam FROM = OUT_BITS + BEFORE < SIZE ? OUT_BITS + BEFORE : SIZE;
        localparam MOVED = FROM - SHIFT < WIDTH ? FROM - SHIFT : WIDTH;
        localparam DIGITS = $clog2(BEFORE + 1), LEFT = $clog2(REACH + 1);

        wire [DIGITS-1:0] distance;
        wire              is_far = distance >= SHIFT[DIGITS-1:0];
        reg               is_far_q;
        reg  [WIDTH-1:0]  window_q;

        if (i == 1) begin : g_first
          assign distance = room_q[DIGITS-1:0];
        end else begin : g_further
          assign distance = g_stage[i-1].g_shift.g_rest.rest_q;
        end

        if (i < STAGES) begin : g_rest
          reg [LEFT-1:0] rest_q;

          always @(posedge clk) if (advance) rest_q <= is_far ? distance[LEFT-1:0] - SHIFT[LEFT-1:0] : distance[LEFT-1:0];
        end

        assign window = window_q;

        always @(posedge clk) begin
          if (advance) begin
            {is_far_q, tag_q, window_q} <= {is_far, g_stage[i-1].tag_q, g_stage[i-1].window[WIDTH-1:0]};
            if (is_far_q) window_q[MOVED-1:0] <= g_stage[i-1].window[SHIFT +: MOVED];
          end
        end
      end
    end
  endgenerate

  always @(posedge clk) begin
    if (advance) begin
      {pushed_q, pushed_last_q, data_q} <= {push, in_last, in_data};
      if (pushed_q) bits_q <= pushed_last_q && IN_LAST_BITS != IN_BITS ? g_push[1].bits : g_push[0].bits;
    end
  end

  assign {out_valid, out_tag, out_data} = {valid_q[STAGES], g_stage[STAGES].tag_q, g_stage[STAGES].window};

endmodule
