// Lists the locators of a codeword's erased symbols, in their order. Combinational.
// An extension symbol comes after the LOCATED ordinary symbols, and has the locator 0.

module {{ core }}_erasure_list #(
  parameter M = {{ m }},
  parameter PLACES = {{ places }},
  parameter LOCATED = {{ located }},
  parameter PARITY = {{ parity }},  // the entries of the list
  parameter [LOCATED*M-1:0] LOCATORS = {{ locators }}
) (
  input  wire [PLACES-1:0] erased,
  output wire [PARITY*M-1:0] list,
  output wire [PARITY-1:0] used,  // the entries that are valid
  output wire [$clog2(PARITY + 1)-1:0] count,
  output wire too_many
);

  localparam LEVELS = $clog2(PLACES), BITS = $clog2(PLACES + 1);
  localparam [BITS-1:0] ONE = 1, NONE = 0;

  // The positions whose locator has bit `position` set.
  function [LOCATED-1:0] places_with(input integer position);
    integer place;
    begin
      for (place = 0; place < LOCATED; place = place + 1) places_with[place] = LOCATORS[place*M + position];
    end
  endfunction

  wire [BITS-1:0] total;

  genvar level, i, entry, b;
  generate
    if (LOCATED > PLACES || PARITY >= PLACES) begin : g_check PLACES_must_reach_LOCATED_and_exceed_PARITY error (); end

    // Sklansky prefix sums. At the last level, each position has the number of erasures up to and
    // including it.
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      for (i = 0; i < PLACES; i = i + 1) begin : g_place
        localparam HALF = level > 0 ? 1 << (level - 1) : 1;

        wire [BITS-1:0] rank;

        if (level == 0) begin : g_flag
          assign rank = erased[i] ? ONE : NONE;
        end else if (i / HALF % 2 == 0) begin : g_lower
          assign rank = g_level[level-1].g_place[i].rank;
        end else begin : g_upper
          assign rank = g_level[level-1].g_place[i].rank + g_level[level-1].g_place[i / HALF * HALF - 1].rank;
        end
      end
    end

    for (entry = 0; entry < PARITY; entry = entry + 1) begin : g_entry
      localparam integer RANK = entry + 1;

      wire [LOCATED-1:0] chosen;

      for (i = 0; i < LOCATED; i = i + 1) begin : g_place
        assign chosen[i] = erased[i] && g_level[LEVELS].g_place[i].rank == RANK[BITS-1:0];
      end
      for (b = 0; b < M; b = b + 1) begin : g_bit
        localparam [LOCATED-1:0] HAVE_IT = places_with(b);

        assign list[entry*M + b] = |(chosen & HAVE_IT);
      end

      assign used[entry] = total >= RANK[BITS-1:0];
    end
  endgenerate

  assign total    = g_level[LEVELS].g_place[PLACES-1].rank;
  assign count    = total[$clog2(PARITY + 1)-1:0];
  assign too_many = total > PARITY[BITS-1:0];

endmodule
