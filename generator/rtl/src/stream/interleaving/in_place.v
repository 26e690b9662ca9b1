{#- The rest of both modules that sort a symbol a clock, in a RAM of one frame. -#}
// It works in place, in a RAM of one frame: each symbol is written to the word that the previous frame has
// just freed. Output symbol i is input symbol i * STRIDE mod (WORDS - 1). So the address stride is multiplied
// by STRIDE from frame to frame, and each frame is written with the stride that read the previous one.
//
// The first EARLY symbols are read before the last EARLY have been written, which leaves the writer free
// space at line rate. A frame's first symbol is output WORDS - EARLY + 3 clocks after it was accepted.

module {{ core }}_{{ p.name() }} #(
  parameter WIDTH = {{ width }},
  parameter TAG_BITS = {{ tag_bits }},
  parameter WORDS = {{ words }},
  // A frame is input in IN_PASSES passes and output in OUT_PASSES. A pass is the whole frame, or one
  // codeword.
  parameter IN_PASSES = {{ in_passes }},
  parameter OUT_PASSES = {{ out_passes }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire in_valid,
  input  wire [WIDTH-1:0] in_data,
  input  wire in_last,                // of a pass
  input  wire [TAG_BITS-1:0] in_tag,  // with `in_last`
  output wire in_ready,
  input  wire ready_next,
  output wire valid,
  output reg  [WIDTH-1:0] data,
{%- if ports.has("first") %}
  output reg  first,
{%- endif %}
  output wire last,                         // of a pass
  output reg  [IN_PASSES*TAG_BITS-1:0] tag  // valid with `last`
);

  localparam [0:0] SORTS = OUT_PASSES > 1;
  localparam DEPTH = IN_PASSES * OUT_PASSES, STRIDE = SORTS ? DEPTH : WORDS / DEPTH, EARLY = 8;
  localparam ADDRESS_BITS = $clog2(WORDS), TAGS = IN_PASSES * TAG_BITS, LIMIT = WORDS - 3;
  localparam integer LAST_WORD = WORDS - 1;

  generate
    if ((IN_PASSES > 1) == SORTS) begin : g_check_passes one_of_IN_PASSES_and_OUT_PASSES_must_be_1 error (); end
    if (WORDS % DEPTH != 0 || WORDS / DEPTH < 2*EARLY) begin : g_check_words WORDS_must_be_codewords_of_16_or_more error (); end
  endgenerate

  reg advance_q, accept_q;
  reg at_start_q;  // the reader's next step is a frame's first
  reg [1:0] permits_q;  // thermometer code: times that the reader may pass its start or its mark
  reg [3:1] valid_q, last_q;  // bit i describes the symbol read i steps ago

  wire write_marked, write_ends, read_marked, read_ends, pass_ends;
  wire at_gate = at_start_q || read_marked;
  wire store = in_valid && (SORTS || accept_q);
  wire read = advance_q && (permits_q[0] || !at_gate);
  wire grants = store && (write_marked || write_ends), passes = read && at_gate;
  wire fetch = advance_q && valid_q[3];  // a word is free once its symbol has left

  wire [ADDRESS_BITS-1:0] write_word, read_word;
  reg  [ADDRESS_BITS-1:0] write_address_q, read_address_q;

  {{ core }}_stride #(.WORDS(WORDS), .FIRST_STRIDE(1), .FACTOR(STRIDE), .MARK(WORDS - EARLY - 1)) writer (
    {{ parts::clocked(reset) }}, .step(store), .word(write_word), .at_mark(write_marked), .last(write_ends)
  );
  {{ core }}_stride #(.WORDS(WORDS), .FIRST_STRIDE(STRIDE), .FACTOR(STRIDE), .MARK(EARLY)) reader (
    {{ parts::clocked(reset) }}, .step(read), .word(read_word), .at_mark(read_marked), .last(read_ends)
  );
  {{ core }}_counter #(.PERIOD(WORDS / OUT_PASSES)) pass ({{ parts::clocked(reset) }}, .step(read), .last(pass_ends));

  reg  [WIDTH-1:0] write_data_q;
  wire [WIDTH-1:0] read_data;
  reg              write_q;
  reg              tagged_q, whole_q, tags_whole_q;
  reg  [TAG_BITS-1:0] tag_q;
  reg  [TAGS-1:0]     tags_q;

  {{ core }}_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) ram (
    .clk(clk), .write(write_q), .write_address(write_address_q), .write_data(write_data_q),
    .read(advance_q), .read_address(read_address_q), .read_data(read_data)
  );

  always @(posedge clk) begin
    write_q         <= store;
    write_data_q    <= in_data;
    write_address_q <= write_ends ? LAST_WORD[ADDRESS_BITS-1:0] : write_word;
    tag_q           <= in_tag;
    tagged_q        <= store && in_last;
    whole_q         <= store && write_ends;
    tags_whole_q    <= whole_q;
    if (tagged_q) begin
      tags_q                     <= tags_q >> TAG_BITS;
      tags_q[TAGS-1 -: TAG_BITS] <= tag_q;
    end
    if (tags_whole_q) tag <= tags_q;
    if (advance_q) begin
      read_address_q <= read_ends ? LAST_WORD[ADDRESS_BITS-1:0] : read_word;
      last_q         <= {last_q[2:1], pass_ends};
      data           <= read_data;
    end
  end

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {advance_q, accept_q, permits_q, at_start_q} <= 5'b00001;
      valid_q <= 3'b0;
    end else begin
      advance_q <= ready_next;
      accept_q  <= in_ready;
      if (grants != passes) permits_q <= grants ? {permits_q[0], 1'b1} : permits_q >> 1;
      if (read) at_start_q <= read_ends;
      if (advance_q) valid_q <= {valid_q[2:1], read};
    end
  end

{% include "stream/buffer/level.v" %}

  assign in_ready = has_room;
  assign valid    = valid_q[3] && (advance_q || !SORTS);
  assign last     = last_q[3];
{%- include "stream/first.v" %}

endmodule
