{%- import "graph/parts.v" as parts -%}
// Collects a frame's erasures into a list for the key-equation solver, the latest first. An entry is
// {valid, locator}. A tree merges the lanes' entries in pairs, so a beat may have any number of erasures.
//
// Punctured symbols are on the list from the start. A frame with fewer than CAPACITY check symbols has
// fewer syndromes. Each missing one gets an entry with the locator 0, which makes the solver skip it.
// The outputs are valid for one clock, LATENCY clocks after the last beat.

module {{ core }}_erasures #(
  parameter M = {{ m }},
  parameter POLY = {{ poly }},
  parameter LANES = {{ lanes }},
{% include "blocks/erasures/given.v" %}

  localparam LEVELS = $clog2(LANES), LEAVES = 1 << LEVELS;
  localparam TREE = LEVELS > 0 ? LEVELS + 1 : 0;  // latency of the tree
  localparam WAIT = LATENCY - 1 - TREE;           // delay ahead of the tree

  wire early_valid, early_first, late_valid, late_first;
  wire [LANES-1:0]   flags, has_locator;
  wire [LANES*M-1:0] locators;

  {{ core }}_strobe #(.CLOCKS(WAIT)) delay_early_valid ({{ parts::clocked(reset) }}, .early(valid), .late(early_valid));
  {{ core }}_delay #(.WIDTH(2*LANES + 1), .CLOCKS(WAIT)) delay_flags (
    .clk(clk), .early({first, erased, located}), .late({early_first, flags, has_locator})
  );
  {{ core }}_strobe #(.CLOCKS(TREE)) delay_late_valid ({{ parts::clocked(reset) }}, .early(early_valid), .late(late_valid));
  {{ core }}_delay #(.CLOCKS(TREE)) delay_late_first (.clk(clk), .early(early_first), .late(late_first));
  {{ core }}_locators #(.M(M), .POLY(POLY), .LANES(LANES)) lanes (
    .clk(clk), .first(early_first), .step(early_valid), .locators(locators)
  );

  // The number of entries per list at a level of the tree.
  function integer entries_at(input integer height);
    entries_at = 1 << height <= CAPACITY ? 1 << height : CAPACITY + 1;
  endfunction

  genvar level;
  generate
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      localparam LISTS = LEAVES >> level, SIZE = entries_at(level) * ENTRY, BITS = level + 1;

      wire [LISTS*SIZE-1:0] lists_d, lists;
      wire [LISTS*BITS-1:0] counts_d, counts;

      for (i = 0; i < LISTS; i = i + 1) begin : g_list
        if (level > 0) begin : g_pair
          localparam BELOW = entries_at(level - 1);

          wire [level-1:0] older_count = g_level[level-1].counts[2*i*level +: level];
          wire [level-1:0] newer_count = g_level[level-1].counts[(2*i+1)*level +: level];

          {{ core }}_merge #(.WIDTH(ENTRY), .OLDER(BELOW), .NEWER(BELOW), .JOINED(entries_at(level)), .COUNT_BITS(level)) merge (
            .older(g_level[level-1].lists[2*i*BELOW*ENTRY +: BELOW*ENTRY]),
            .newer(g_level[level-1].lists[(2*i+1)*BELOW*ENTRY +: BELOW*ENTRY]),
            .count(newer_count), .joined(lists_d[i*SIZE +: SIZE])
          );

          assign counts_d[i*BITS +: BITS] = {1'b0, older_count} + {1'b0, newer_count};
        end else if (i < LANES) begin : g_lane
          assign counts_d[i] = flags[i];
          assign lists_d[i*ENTRY +: ENTRY] = {flags[i], flags[i] && has_locator[i] ? locators[i*M +: M] : {M{1'b0}}};
        end else begin : g_spare
          assign counts_d[i] = 1'b0;
          assign lists_d[i*ENTRY +: ENTRY] = {ENTRY{1'b0}};
        end
      end

      {{ core }}_delay #(.WIDTH(LISTS*SIZE), .CLOCKS(LEVELS > 0 ? 1 : 0)) keep_lists (.clk(clk), .early(lists_d), .late(lists));
      {{ core }}_delay #(.WIDTH(LISTS*BITS), .CLOCKS(LEVELS > 0 ? 1 : 0)) keep_counts (.clk(clk), .early(counts_d), .late(counts));
    end
  endgenerate

  localparam BEAT_BITS = LEVELS + 1;

  wire [BEAT_BITS-1:0] count = g_level[LEVELS].counts;
  wire [LIST-1:0]      list_d;

  {{ core }}_merge #(
    .WIDTH(ENTRY), .OLDER(CAPACITY + 1), .NEWER(entries_at(LEVELS)), .JOINED(CAPACITY + 1), .COUNT_BITS(BEAT_BITS)
  ) append (.older(late_first ? start_list : list_q), .newer(g_level[LEVELS].lists), .count(count), .joined(list_d));

  always @(posedge clk) begin
    if (late_valid) list_q <= list_d;
  end
{%- if ports.has("max_roots") %}

  // 2 * max_roots = CAPACITY + erasures that were sent - symbols that were not sent. Each erasure costs
  // half an error, but only one that was sent is also a root. A punctured symbol that comes with a flag is
  // added by `count`, so START subtracts it twice.
  localparam SUM_BITS = (BEAT_BITS > PARITY_BITS ? BEAT_BITS : PARITY_BITS) + 1;
  localparam integer START = CAPACITY - 2*PUNCTURE + GIVEN;

  reg  [SUM_BITS-1:0] twice_q;
  wire [SUM_BITS-1:0] start = START[SUM_BITS-1:0] - { {(SUM_BITS-PARITY_BITS){1'b0}}, skipped };

  always @(posedge clk) begin
    if (late_valid) twice_q <= (late_first ? start : twice_q) + { {(SUM_BITS-BEAT_BITS){1'b0}}, count };
  end

  assign max_roots = twice_q[COUNT_BITS:1];
{%- endif %}

endmodule
