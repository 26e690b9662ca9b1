// Frame aligner of the receiver. It tracks where the next frame starts on the line, and controls a gearbox
// so that each frame starts at bit 0 of a beat. Other modules decide, from `place`, whether a frame starts.
//
// A position ("place") is the number of bits from it to the end of the current beat. So `place` is
// negative until the beat in which the next frame is due. A frame start waits while the gearbox finishes
// the previous frame. `feed` enables the line side, and `advance` the gearbox's output. Latency: 1 clock.

module {{ core }}_synchronizer #(
  parameter LINE_BITS = {{ line_bits }},
  parameter FRAME_BITS = {{ frame_bits }},  // from one frame to the next
  parameter PLACE_BITS = {{ place_bits }},
  parameter BEATS = {{ beats }},  // per frame, at the gearbox's output
  // These four are the gearbox's.
  parameter SIZE = {{ size }},
  parameter LIMIT = {{ limit }},
  parameter OUT_BITS = {{ out_bits }},
  parameter OUT_LAST_BITS = {{ out_last_bits }},
  parameter [0:0] STALLS = {{ stalls }}  // the gearbox may fall a frame behind
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire advance,
  output wire feed,
  input  wire valid,
  input  wire [LINE_BITS-1:0] data,
  output reg  [PLACE_BITS-1:0] place,
  input  wire follow,                   // a frame starts where it is due
  input  wire [PLACE_BITS-1:0] leap,    // when a frame is due: LINE_BITS minus the bits to the next one
  input  wire jump,                     // a frame starts at `jump_place` instead
  input  wire [$clog2(2*LINE_BITS+1)-1:0] jump_place,
  input  wire cuts,                     // with `jump`: the previous frame is incomplete, and ends here
{%- if ports.has("label") %}
  input  wire [2:0] label,              // with a start: a tag that is output with each of the frame's beats
  output reg  [2:0] out_label,
  output reg  first,
{%- endif %}
  output wire out_valid,
  output reg  [LINE_BITS-1:0] out_data,
  input  wire out_ready,
  output wire load,
  output wire [$clog2(SIZE+1):0] load_room,
  output wire [2:0] load_flags,
  output wire last,
  input  wire pop
);

  generate
    if (BEATS < 2) begin : g_check_beats BEATS_must_be_at_least_2 error (); end
  endgenerate

  localparam TOP = $clog2(SIZE + 1), JUMP_BITS = $clog2(2*LINE_BITS + 1), COUNT_TOP = $clog2(BEATS - 1);
  localparam integer FROM_JUMP = LINE_BITS - FRAME_BITS, FIRST_COUNT = (1 << COUNT_TOP) - (BEATS - 1);

  reg               valid_q, start_q, cuts_q;
  reg               active_q;   // the gearbox is in a frame
  reg               waiting_q;  // the next has begun too
  reg [TOP+3:0]     start_load_q, waiting_load_q, pushed_load_q;  // each is {load_flags, load_room}
  reg [COUNT_TOP:0] count_q;

  wire is_blocked = STALLS && waiting_q && start_q && !cuts_q;
  wire push       = out_valid && out_ready;
  wire arrives    = push && start_q;
  wire has_next   = arrives || waiting_q;
  wire [JUMP_BITS-1:0] start_place = jump ? jump_place : place[JUMP_BITS-1:0];

  assign feed      = advance && out_ready && !is_blocked;
  assign out_valid = valid_q && !is_blocked;
  assign last      = count_q[COUNT_TOP];
  assign load      = !active_q || (pop && last) || (arrives && cuts_q && !waiting_q);
  assign {load_flags, load_room} = arrives ? start_load_q : !waiting_q ? {3'b000, SIZE[TOP:0]} : push ? pushed_load_q : waiting_load_q;

  wire [TOP+3:0] newest_load = start_q ? start_load_q : pushed_load_q;

  // The flags are registered with each free-space count, as the gearbox's own loop has no time to compare.
  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : g_less
      localparam integer BOUND = i == 0 ? SIZE - OUT_BITS + 1 : i == 1 ? SIZE - OUT_LAST_BITS + 1 : i == 2 ? SIZE - LIMIT : 0;
      localparam integer FROM_START = SIZE - BOUND, PUSH = LINE_BITS + BOUND;

      wire [TOP:0] started = FROM_START[TOP:0] - { {(TOP+1-JUMP_BITS){1'b0}}, start_place };
      wire [TOP:0] pushed  = newest_load[TOP:0] - PUSH[TOP:0];
    end
  endgenerate

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      place <= LINE_BITS[PLACE_BITS-1:0];
      {valid_q, start_q, active_q, waiting_q} <= 4'b0000;
    end else begin
      if (feed) {valid_q, start_q} <= {valid, valid && (jump || follow)};
      if (feed && valid) begin
        place <= jump ? { {(PLACE_BITS-JUMP_BITS){1'b0}}, jump_place } + FROM_JUMP[PLACE_BITS-1:0]
                      : place + (place[PLACE_BITS-1] ? LINE_BITS[PLACE_BITS-1:0] : leap);
      end
      if (advance) {active_q, waiting_q} <= load ? {has_next, 1'b0} : {1'b1, has_next};
    end
  end

  always @(posedge clk) begin
    if (feed) {out_data, cuts_q} <= {data, jump && cuts};
    if (feed) begin
      start_load_q <= {|(g_less[2].started >> TOP), |(g_less[1].started >> TOP), |(g_less[0].started >> TOP), g_less[3].started};
    end
    if (advance && push) begin
      waiting_load_q <= newest_load;
      pushed_load_q  <= {|(g_less[2].pushed >> TOP), |(g_less[1].pushed >> TOP), |(g_less[0].pushed >> TOP), g_less[3].pushed};
    end
    if (advance && (load || pop)) count_q <= load ? FIRST_COUNT[COUNT_TOP:0] : count_q + 1'b1;
  end
{%- if ports.has("label") %}

  reg [2:0] label_q, waiting_label_q;

  always @(posedge clk) begin
    if (feed) label_q <= label;
    if (advance && arrives) waiting_label_q <= label_q;
    if (advance && load) out_label <= arrives ? label_q : waiting_label_q;
    if (advance) first <= load || (first && !pop);
  end
{%- endif %}

endmodule
