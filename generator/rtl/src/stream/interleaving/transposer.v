{#- The rest of both modules: a memory that is written in one order and read in the other. -#}
// A frame is read once it is completely written: its first output beat follows its last input beat by 6
// clocks.
//
// Symbol i of a frame is in RAM bank i mod BANKS. BANKS is coprime to the interleaving depth, so the lanes
// of a beat fall in different banks in both the write order and the read order.

module {{ core }}_{{ p.name() }} #(
  parameter SYMBOL_BITS = {{ symbol_bits }},
  // A lane has SYMBOLS symbols, then FLAGS flags. A port packs the first of these for all lanes, then the
  // next.
  parameter SYMBOLS = {{ symbols }},
  parameter FLAGS = {{ flags }},
  parameter TAG_BITS = {{ tag_bits }},
  // A frame is input in IN_PASSES passes of IN_BEATS beats, and output likewise. A pass is the whole
  // frame, or one codeword.
  parameter IN_LANES = {{ in_lanes }},
  parameter IN_BEATS = {{ in_beats }},
  parameter IN_PASSES = {{ in_passes }},
  parameter OUT_LANES = {{ out_lanes }},
  parameter OUT_BEATS = {{ out_beats }},
  parameter OUT_PASSES = {{ out_passes }},
  parameter OUT_LAST_LANES = {{ out_last_lanes }},  // in use in a pass's last beat
  parameter PAUSE = {{ pause }},  // idle clocks after each output pass
  parameter BANKS = {{ banks }},
  parameter SLOTS = {{ slots }}  // frames that it holds
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire in_valid,
  input  wire [IN_LANES*(SYMBOLS*SYMBOL_BITS+FLAGS)-1:0] in_data,
  input  wire in_last,                // of a pass
  input  wire [TAG_BITS-1:0] in_tag,  // with `in_last`
  output wire in_ready,
  input  wire ready_next,
  output wire valid,
  output reg  [OUT_LANES*(SYMBOLS*SYMBOL_BITS+FLAGS)-1:0] data,
{%- if ports.has("first") %}
  output reg  first,
{%- endif %}
  output wire last,                         // of a pass
  output reg  [IN_PASSES*TAG_BITS-1:0] tag  // with every beat
);

  localparam [0:0] SORTS = OUT_PASSES > 1;
  localparam DEPTH = IN_PASSES * OUT_PASSES;
  localparam WIDTH = SYMBOLS*SYMBOL_BITS + FLAGS, TAGS = IN_PASSES * TAG_BITS;
  localparam IN_REACH = IN_BEATS * IN_LANES * IN_PASSES, OUT_REACH = OUT_BEATS * OUT_LANES * OUT_PASSES;
  localparam ROWS = ((IN_REACH > OUT_REACH ? IN_REACH : OUT_REACH) + BANKS - 1) / BANKS;  // of a bank, for a frame
  localparam ROW_BITS = $clog2(ROWS * SLOTS), SLOT_BITS = $clog2(SLOTS);
  localparam TURN_BITS = BANKS > 1 ? $clog2(BANKS) : 1;

  reg advance_q, accept_q;

  wire store = in_valid && (SORTS || accept_q);
  wire fetch;

  wire [ROW_BITS-1:0] write_row, read_row;
  wire [TURN_BITS-1:0] write_turn, read_turn;
  wire [SLOT_BITS-1:0] write_slot, read_slot;
  wire [BANKS*ROW_BITS-1:0] write_rows, read_rows;
  wire write_pass_ends, write_last_pass, read_pass_ends, read_last_pass;

  {{ core }}_walk #(
    .BANKS(BANKS), .ROWS(ROWS), .SLOTS(SLOTS), .PASSES(IN_PASSES), .BEATS(IN_BEATS), .STRIDE(IN_LANES * IN_PASSES),
    .ROW_BITS(ROW_BITS), .TURN_BITS(TURN_BITS), .SLOT_BITS(SLOT_BITS)
  ) write_walk (
    {{ parts::clocked(reset) }}, .step(store), .row(write_row), .turn(write_turn), .slot(write_slot),
    .pass_ends(write_pass_ends), .last_pass(write_last_pass)
  );
  {{ core }}_spread #(
    .BANKS(BANKS), .LANES(IN_LANES), .SPACING(IN_PASSES), .ROW_BITS(ROW_BITS), .TURN_BITS(TURN_BITS)
  ) write_spread (.row(write_row), .turn(write_turn), .rows(write_rows));

  {{ core }}_walk #(
    .BANKS(BANKS), .ROWS(ROWS), .SLOTS(SLOTS), .PASSES(OUT_PASSES), .BEATS(OUT_BEATS), .STRIDE(OUT_LANES * OUT_PASSES),
    .ROW_BITS(ROW_BITS), .TURN_BITS(TURN_BITS), .SLOT_BITS(SLOT_BITS)
  ) read_walk (
    {{ parts::clocked(reset) }}, .step(fetch), .row(read_row), .turn(read_turn), .slot(read_slot),
    .pass_ends(read_pass_ends), .last_pass(read_last_pass)
  );
  {{ core }}_spread #(
    .BANKS(BANKS), .LANES(OUT_LANES), .SPACING(OUT_PASSES), .ROW_BITS(ROW_BITS), .TURN_BITS(TURN_BITS)
  ) read_spread (.row(read_row), .turn(read_turn), .rows(read_rows));

  // An entry for each bank. On the way in, its top bit says that it has a symbol.
  wire [BANKS*(WIDTH+1)-1:0] entries, turned_entries;
  reg  [BANKS*(WIDTH+1)-1:0] entries_q;
  reg  [BANKS*ROW_BITS-1:0]  write_rows_q, read_rows_q;
  wire [BANKS*WIDTH-1:0]     words;
  reg  [BANKS*WIDTH-1:0]     words_q;
  wire [OUT_LANES*WIDTH-1:0] lanes, data_d;

  // Bit i describes the beat that was fetched i steps ago.
  reg [4:1] valid_q, last_q;
  reg [2:1] frees_q;
  reg [3*TURN_BITS-1:0] turns_q;

  {{ core }}_rotator #(.ENTRIES(BANKS), .WIDTH(WIDTH + 1), .TURN_BITS(TURN_BITS)) to_banks (
    .ring(entries), .turn(write_turn), .taken(turned_entries)
  );
  {{ core }}_rotator #(
    .ENTRIES(BANKS), .WIDTH(WIDTH), .TURN_BITS(TURN_BITS), .DOWN(1), .TAKEN(OUT_LANES), .SPACING(OUT_PASSES)
  ) to_lanes (.ring(words_q), .turn(turns_q[2*TURN_BITS +: TURN_BITS]), .taken(lanes));

  genvar i, part;
  generate
    if (IN_PASSES > 1 && OUT_PASSES > 1) begin : g_check_passes IN_PASSES_or_OUT_PASSES_must_be_1 error (); end
    if (BANKS < IN_LANES || BANKS < OUT_LANES) begin : g_check_banks BANKS_must_be_at_least_the_lanes error (); end
    if (SLOTS < 2 || SLOTS*IN_BEATS*IN_PASSES < IN_BEATS*IN_PASSES + 4) begin : g_check_slots SLOTS_must_hold_a_frame_and_4_beats error (); end
    for (i = 2; i <= DEPTH; i = i + 1) begin : g_factor
      if (DEPTH % i == 0 && BANKS % i == 0) begin : g_check BANKS_must_have_no_factor_of_the_depth error (); end
    end

    for (i = 0; i < BANKS; i = i + 1) begin : g_bank
      localparam BANK = i * IN_PASSES % BANKS;

      if (i < IN_LANES) begin : g_lane
        assign entries[BANK*(WIDTH+1) + WIDTH] = store;
      end else begin : g_no_lane
        assign entries[BANK*(WIDTH+1) +: WIDTH+1] = {(WIDTH+1){1'b0}};
      end

      {{ core }}_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(ROW_BITS), .WORDS(SLOTS * ROWS)) ram (
        .clk(clk), .write(entries_q[i*(WIDTH+1) + WIDTH]), .write_address(write_rows_q[i*ROW_BITS +: ROW_BITS]),
        .write_data(entries_q[i*(WIDTH+1) +: WIDTH]),
        .read(advance_q), .read_address(read_rows_q[i*ROW_BITS +: ROW_BITS]), .read_data(words[i*WIDTH +: WIDTH])
      );
    end

    for (part = 0; part < SYMBOLS + FLAGS; part = part + 1) begin : g_part
      localparam BITS = part < SYMBOLS ? SYMBOL_BITS : 1;
      localparam LOW = part < SYMBOLS ? part * SYMBOL_BITS : SYMBOLS*SYMBOL_BITS + part - SYMBOLS;

      for (i = 0; i < IN_LANES; i = i + 1) begin : g_in
        assign entries[i * IN_PASSES % BANKS * (WIDTH+1) + LOW +: BITS] = in_data[LOW*IN_LANES + i*BITS +: BITS];
      end
      for (i = 0; i < OUT_LANES; i = i + 1) begin : g_out
        assign data_d[LOW*OUT_LANES + i*BITS +: BITS] =
          last_q[3] && i >= OUT_LAST_LANES ? {BITS{1'b0}} : lanes[i*WIDTH + LOW +: BITS];
      end
    end
  endgenerate

  // The tags are written a clock behind the data, and still before they are read.
  reg  [TAG_BITS-1:0] tag_q;
  reg  [TAGS-1:0] tags_q, read_tags_q;
  wire [TAGS-1:0] read_tags;
  reg  [SLOT_BITS-1:0] write_slot_q, tags_slot_q, read_slot_q;
  reg  tagged_q;
  reg  whole_q, tags_whole_q;  // a frame's last beat is being written

  {{ core }}_ram #(.WIDTH(TAGS), .ADDRESS_BITS(SLOT_BITS), .WORDS(SLOTS)) tag_ram (
    .clk(clk), .write(tags_whole_q), .write_address(tags_slot_q), .write_data(tags_q),
    .read(advance_q), .read_address(read_slot_q), .read_data(read_tags)
  );

  always @(posedge clk) begin
    entries_q    <= turned_entries;
    write_rows_q <= write_rows;
    write_slot_q <= write_slot;
    tags_slot_q  <= write_slot_q;
    tags_whole_q <= whole_q;
    tag_q        <= in_tag;
    tagged_q     <= store && in_last;
    if (tagged_q) begin
      tags_q                     <= tags_q >> TAG_BITS;
      tags_q[TAGS-1 -: TAG_BITS] <= tag_q;
    end
    if (advance_q) begin
      read_rows_q <= read_rows;
      read_slot_q <= read_slot;
      turns_q     <= {turns_q[2*TURN_BITS-1:0], read_turn};
      last_q      <= {last_q[3:1], read_pass_ends};
      words_q     <= words;
      read_tags_q <= read_tags;
      data        <= data_d;
      tag         <= read_tags_q;
    end
  end

  // The free space in beats, minus 4 for those in flight, so that the sign bit is the full flag.
  localparam integer FRAME = IN_BEATS * IN_PASSES, EMPTY = SLOTS*FRAME - 4;
  localparam FREE_BITS = $clog2(SLOTS*FRAME + 1) + 1;

  reg  [FREE_BITS-1:0] free_q;
  reg  [SLOTS-1:0] frames_q;  // thermometer code: the frames waiting to be read
  reg  pausing_q;
  wire paused;
  wire frees = advance_q && frees_q[2];
  wire frame_read = fetch && read_pass_ends && read_last_pass;

  {{ core }}_counter #(.PERIOD(PAUSE > 0 ? PAUSE : 1)) pause ({{ parts::clocked(reset) }}, .step(advance_q && pausing_q), .last(paused));

  assign fetch = advance_q && frames_q[0] && !pausing_q;

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      advance_q <= 1'b0;
      accept_q  <= 1'b0;
      pausing_q <= 1'b0;
      whole_q   <= 1'b0;
      valid_q   <= 4'b0;
      frees_q   <= 2'b0;
      frames_q  <= {SLOTS{1'b0}};
      free_q    <= EMPTY[FREE_BITS-1:0];
    end else begin
      advance_q <= ready_next;
      accept_q  <= in_ready;
      whole_q   <= store && write_pass_ends && write_last_pass;
      free_q    <= free_q + (frees ? (store ? FRAME[FREE_BITS-1:0] - 1'b1 : FRAME[FREE_BITS-1:0]) : {FREE_BITS{store}});
      if (whole_q != frame_read) frames_q <= whole_q ? {frames_q[SLOTS-2:0], 1'b1} : frames_q >> 1;
      if (advance_q) begin
        valid_q   <= {valid_q[3:1], fetch};
        frees_q   <= {frees_q[1], frame_read};
        pausing_q <= PAUSE > 0 && (pausing_q ? !paused : fetch && read_pass_ends);
      end
    end
  end

  assign in_ready = !free_q[FREE_BITS-1];
  assign valid    = valid_q[4] && (advance_q || !SORTS);
  assign last     = last_q[4];
{%- include "stream/first.v" %}

endmodule
