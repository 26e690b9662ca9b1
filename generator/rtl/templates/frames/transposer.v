{%- import "parts.v" as parts -%}
{%- let banked = x.banks > 1 -%}
{%- let sorts = x.read.passes > 1 -%}
{%- let rest = x.read.framing.steps - x.read.framing.beats -%}
{%- if sorts -%}
// Sorts an interleaved frame into its {{ x.read.passes }} codewords, and gives them one after another.
// `out_last` ends each. A beat is given only in a clock that follows one with `ready_next` high.
{%- else -%}
// Interleaves {{ x.write.passes }} codewords into a frame again, and gathers their tags. A beat is taken in each
// clock that follows one with `room` high. The outputs hold in one that follows `ready_next` low.
{%- endif %}
// A frame is read once all of it is written: its first beat follows its last by 6 clocks.
{%- if banked %}
//
// Symbol i of a frame is in bank i mod BANKS. That number has no factor in common with the depth,
// so the lanes of a beat are in different banks in both orders.
{%- endif %}

{{ parts::strict() }}

module {{ c.name }}_{{ x.block }} #(
  parameter IN_LANES = {{ x.write.lanes }},
  parameter OUT_LANES = {{ x.read.lanes }},
  parameter WIDTH = {{ x.symbol_bits() }},  // of a lane{% if x.planes.len() > 1 %}; a port holds each of its {{ x.planes.len() }} parts for all lanes in turn{% endif %}
  parameter TAG_BITS = {{ x.tag_bits }},
  parameter DEPTH = {{ x.write.passes * x.read.passes }}  // codewords a frame
) (
  {{ parts::clocking(c) }}
  input  wire in_valid,
  input  wire [IN_LANES*WIDTH-1:0] in_data,
  input  wire in_last,  // of a {% if sorts %}frame{% else %}codeword{% endif %}
  input  wire [TAG_BITS-1:0] in_tag,  // with `in_last`
  output wire room,
  input  wire ready_next,
  output wire out_valid,
  output reg  [OUT_LANES*WIDTH-1:0] out_data,
{%- if wants_first %}
  output reg  out_first,
{%- endif %}
  output wire out_last,
  output reg  [{% if !sorts %}DEPTH*{% endif %}TAG_BITS-1:0] out_tag  // with every beat
);

  localparam BANKS = {{ x.banks }}, ROWS = {{ x.rows }}, SLOTS = {{ x.slots }};
  localparam ROW_BITS = {{ x.row_bits() }}, {% if banked %}TURN_BITS = {{ x.turn_bits() }}, {% endif %}SLOT_BITS = {{ x.slot_bits() }};
  localparam TAGS = {% if !sorts %}DEPTH * {% endif %}TAG_BITS;

  reg advance_q;
{%- if sorts %}

  wire store = in_valid;
{%- else %}
  reg accept_q;

  wire store = in_valid && accept_q;
{%- endif %}
  wire fetch;
{%- for (side, walk) in x.walks() %}

  wire [ROW_BITS-1:0] {{ side }}_row;
{%- if banked %}
  wire [TURN_BITS-1:0] {{ side }}_turn;
{%- endif %}
  wire [SLOT_BITS-1:0] {{ side }}_slot;
  wire [BANKS*ROW_BITS-1:0] {{ side }}_rows{% if !banked %} = {{ side }}_row{% endif %};
  wire {{ side }}_pass_ends, {{ side }}_last_pass;

  {{ c.name }}_walk #(
    .BANKS(BANKS), .ROWS(ROWS), .SLOTS(SLOTS), .PASSES({% if walk.passes > 1 %}DEPTH{% else %}1{% endif %}), .BEATS({{ walk.framing.beats }}), .STRIDE({{ walk.stride() }}),
    .ROW_BITS(ROW_BITS), {% if banked %}.TURN_BITS(TURN_BITS), {% endif %}.SLOT_BITS(SLOT_BITS)
  ) {{ side }}_walk (
    {{ parts::clocked(c) }}, .step({% if loop.first %}store{% else %}fetch{% endif %}), .row({{ side }}_row), {% if banked %}.turn({{ side }}_turn), {% endif %}.slot({{ side }}_slot),
    .pass_ends({{ side }}_pass_ends), .last_pass({{ side }}_last_pass)
  );
{%- if banked %}
  {{ c.name }}_spread #(
    .BANKS(BANKS), .LANES({{ walk.lanes }}), .SPACING({{ walk.passes }}), .ROW_BITS(ROW_BITS), .TURN_BITS(TURN_BITS)
  ) {{ side }}_spread (.row({{ side }}_row), .turn({{ side }}_turn), .rows({{ side }}_rows));
{%- endif %}
{%- endfor %}

  // An entry for each bank. On the way in, its top bit says that it has a symbol.
  wire [BANKS*(WIDTH+1)-1:0] entries, turned_entries;
  reg  [BANKS*(WIDTH+1)-1:0] entries_q;
  reg  [BANKS*ROW_BITS-1:0]  write_rows_q, read_rows_q;
  wire [BANKS*WIDTH-1:0]     words;
  reg  [BANKS*WIDTH-1:0]     words_q;
  wire [OUT_LANES*WIDTH-1:0] lanes, out_data_d;

  // Bit i tells of the beat that was fetched i steps ago.
  reg [4:1] valid_q, last_q;
  reg [2:1] frees_q;
{%- if banked %}
  reg [3*TURN_BITS-1:0] turns_q;

  {{ c.name }}_rotator #(.ENTRIES(BANKS), .WIDTH(WIDTH + 1), .TURN_BITS(TURN_BITS)) to_banks (
    .ring(entries), .turn(write_turn), .taken(turned_entries)
  );
  {{ c.name }}_rotator #(
    .ENTRIES(BANKS), .WIDTH(WIDTH), .TURN_BITS(TURN_BITS), .DOWN(1), .TAKEN(OUT_LANES), .SPACING({% if sorts %}DEPTH{% else %}1{% endif %})
  ) to_lanes (.ring(words_q), .turn(turns_q[2*TURN_BITS +: TURN_BITS]), .taken(lanes));
{%- else %}

  assign turned_entries = entries;
  assign lanes          = words_q;
{%- endif %}

  genvar i;
  generate
    for (i = 0; i < BANKS; i = i + 1) begin : g_bank
      localparam BANK = {% if sorts %}i{% else %}i * DEPTH % BANKS{% endif %};

      if (i < IN_LANES) begin : g_lane
        assign entries[BANK*(WIDTH+1) +: WIDTH+1] = {store
{%- for (number, bits) in x.planes.iter().enumerate().rev() %}, in_data[{% if number > 0 %}{{ x.offset(number) }}*IN_LANES + {% endif %}i*{{ bits }} +: {{ bits }}]{% endfor %}};
      end else begin : g_no_lane
        assign entries[BANK*(WIDTH+1) +: WIDTH+1] = {(WIDTH+1){1'b0}};
      end

      {{ c.name }}_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(ROW_BITS), .WORDS(SLOTS * ROWS)) ram (
        .clk(clk), .write(entries_q[i*(WIDTH+1) + WIDTH]), .write_address(write_rows_q[i*ROW_BITS +: ROW_BITS]),
        .write_data(entries_q[i*(WIDTH+1) +: WIDTH]),
        .read(advance_q), .read_address(read_rows_q[i*ROW_BITS +: ROW_BITS]), .read_data(words[i*WIDTH +: WIDTH])
      );
    end
    for (i = 0; i < OUT_LANES; i = i + 1) begin : g_out
      wire spare = last_q[3] && i >= {{ x.read.framing.last_lanes }};

      assign {
{%- for (number, bits) in x.planes.iter().enumerate().rev() %}out_data_d[{% if number > 0 %}{{ x.offset(number) }}*OUT_LANES + {% endif %}i*{{ bits }} +: {{ bits }}]{% if !loop.last %}, {% endif %}{% endfor %}} =
        spare ? {WIDTH{1'b0}} : lanes[i*WIDTH +: WIDTH];
    end
  endgenerate

  // The tags are written a clock behind the data, and still before they are read.
  reg  [TAG_BITS-1:0] tag_q;
  reg  [TAGS-1:0] tags_q, read_tags_q;
  wire [TAGS-1:0] read_tags;
  reg  [SLOT_BITS-1:0] write_slot_q, tags_slot_q, read_slot_q;
  reg  tagged_q;
  reg  whole_q, tags_whole_q;  // a frame's last beat is being written

  {{ c.name }}_ram #(.WIDTH(TAGS), .ADDRESS_BITS(SLOT_BITS), .WORDS(SLOTS)) tag_ram (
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
    if (tagged_q) tags_q <= {% if sorts %}tag_q{% else %}{tag_q, tags_q[TAGS-1:TAG_BITS]}{% endif %};
    if (advance_q) begin
      read_rows_q <= read_rows;
      read_slot_q <= read_slot;
{%- if banked %}
      turns_q     <= {turns_q[2*TURN_BITS-1:0], read_turn};
{%- endif %}
      last_q      <= {last_q[3:1], read_pass_ends};
      words_q     <= words;
      read_tags_q <= read_tags;
      out_data    <= out_data_d;
      out_tag     <= read_tags_q;
    end
  end

  // The beats that may still come, less 4 for those on their way, so that the sign bit is the test.
  localparam FREE_BITS = {{ crate::plan::bits_for(x.slots * x.write.beats()) + 1 }};
  localparam [FREE_BITS-1:0] FRAME = {{ x.write.beats() }}, EMPTY = {{ x.slots * x.write.beats() - 4 }};

  reg  [FREE_BITS-1:0] free_q;
  reg  [SLOTS-1:0] frames_q;  // a one for each frame that waits, from bit 0
  wire frees = advance_q && frees_q[2];
  wire frame_read = fetch && read_pass_ends && read_last_pass;
{%- if rest > 0 %}

  // The solver needs a pause behind each codeword.
  reg  resting_q;
  wire rested;

  {{ c.name }}_counter #(.PERIOD({{ rest }})) pause ({{ parts::clocked(c) }}, .step(advance_q && resting_q), .last(rested));
{%- endif %}

  assign fetch = advance_q && frames_q[0]{% if rest > 0 %} && !resting_q{% endif %};

  {{ parts::on_reset(c) }}
      advance_q <= 1'b0;
{%- if !sorts %}
      accept_q  <= 1'b0;
{%- endif %}
{%- if rest > 0 %}
      resting_q <= 1'b0;
{%- endif %}
{%- if wants_first %}
      out_first <= 1'b1;
{%- endif %}
      whole_q   <= 1'b0;
      valid_q   <= 4'b0;
      frees_q   <= 2'b0;
      frames_q  <= {SLOTS{1'b0}};
      free_q    <= EMPTY;
    end else begin
      advance_q <= ready_next;
{%- if !sorts %}
      accept_q  <= room;
{%- endif %}
      whole_q   <= store && write_pass_ends && write_last_pass;
      free_q    <= free_q + (frees ? (store ? FRAME - 1'b1 : FRAME) : {FREE_BITS{store}});
      if (whole_q != frame_read) frames_q <= whole_q ? {frames_q[SLOTS-2:0], 1'b1} : frames_q >> 1;
{%- if wants_first %}
      if (out_valid) out_first <= out_last;
{%- endif %}
      if (advance_q) begin
        valid_q <= {valid_q[3:1], fetch};
        frees_q <= {frees_q[1], frame_read};
{%- if rest > 0 %}
        resting_q <= resting_q ? !rested : fetch && read_pass_ends;
{%- endif %}
      end
    end
  end

  assign room      = !free_q[FREE_BITS-1];
  assign out_valid = valid_q[4]{% if sorts %} && advance_q{% endif %};
  assign out_last  = last_q[4];

endmodule
