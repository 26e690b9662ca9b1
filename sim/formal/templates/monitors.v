// The properties of a decoder's memories, beside those of the streams that each core ships with. An
// output that begins with `bad` must never be high. They are connected from outside.

// Watches one word of a memory, or one slot of several. Which one is left open, so it stands for all.
module rsforge_memory_monitor (
  input  wire clk,
  input  wire rst,
  input  wire [23:0] watched,
  input  wire write,
  input  wire fills,    // with `write`: it is whole now
  input  wire [23:0] write_address,
  input  wire read,
  input  wire empties,  // with `read`: it is not needed again
  input  wire [23:0] read_address,
  input  wire at_once,  // it may be written in the clock in which it is emptied
  output wire bad
);

  wire written = write && write_address == watched;
  wire wanted = read && read_address == watched;
  reg  full;

  always @(posedge clk) begin
    full <= !rst && ((written && fills) || (full && !(wanted && empties)));
  end

  assign bad = !rst && (full ? written && !(at_once && wanted && empties) : wanted);

endmodule

// Counts what goes into the decoder's buffer and out of it, and says what its addresses and flags
// must then be. Those sums are proved by induction. That needs errors and verdicts to come in order,
// which is a claim of its own.
module rsforge_buffer_monitor #(
  parameter BITS = 8,       // of a number of beats, up to twice the buffer
  parameter FRAME_BITS = 4  // of a number of frames, with a sign
) (
  input  wire clk,
  input  wire rst,
  input  wire [BITS-1:0] beats, words, free_mask, verdict_words, limit, first_position,
  input  wire awaits,     // a read may have to wait for its verdict
  input  wire announces,  // the verdicts' address moves a clock before each is written
  input  wire store, errors_valid, verdict_valid, fetch, in_ready, errors_ready, verdict_ready, filling_q, level_moves_q,
  input  wire [BITS-1:0] beat_address, errors_address, fetch_address, verdict_address, fetch_verdict_address,
  input  wire [BITS-1:0] free_q, position,
  output wire bad_order,
  output wire bad_count
);

  // The beats so far of the frame that is being stored, being given its errors, and being fetched.
  reg [BITS-1:0] stored, corrected, fetched, next_word, next_verdict;
  // Frames that are stored and lack errors, those that have all, and those that lack a verdict.
  reg [FRAME_BITS-1:0] whole, done, pending;

  // An address that is less than twice round the buffer.
  function [BITS+FRAME_BITS-1:0] around(input [BITS+FRAME_BITS-1:0] address);
    around = address >= words ? address - words : address;
  endfunction

  wire store_ends = store && stored == beats - 1'b1;
  wire errors_end = errors_valid && corrected == beats - 1'b1;
  wire fetch_ends = fetch && fetched == beats - 1'b1;

  always @(posedge clk) begin
    if (store) stored <= store_ends ? 0 : stored + 1'b1;
    if (errors_valid) corrected <= errors_end ? 0 : corrected + 1'b1;
    if (fetch) fetched <= fetch_ends ? 0 : fetched + 1'b1;
    whole        <= whole + store_ends - errors_end;
    done         <= done + errors_end - fetch_ends;
    pending     <= pending + store_ends - verdict_valid;
    next_word    <= around(next_word + fetch);
    next_verdict <= (next_verdict + fetch_ends) & (verdict_words - 1'b1);
    if (rst) {stored, corrected, fetched, whole, done, pending, next_word, next_verdict} <= 0;
  end

  assign bad_order = (errors_valid && whole == 0) || (verdict_valid && pending == 0) || (!awaits && pending > whole);

  wire [FRAME_BITS:0]        held = whole + done, verdicts = held - pending;
  wire [BITS+FRAME_BITS-1:0] ready = beats * done + corrected - fetched;
  wire [BITS+FRAME_BITS-1:0] level = beats * held + stored - fetched;
  wire [BITS-1:0]            free = free_q + { {(BITS-1){filling_q}}, level_moves_q };

  wire is_counted = stored < beats && corrected < beats && fetched < beats && position == first_position + fetched;
  wire is_in_order = (done != 0 || fetched <= corrected) && (whole != 0 || corrected == 0) && pending <= held;
  wire is_within = level <= words && verdicts <= verdict_words && !(store && level == words);
  wire is_addressed = next_word < words && fetch_address == next_word && fetch_verdict_address == next_verdict
    && beat_address == around(next_word + level)
    && errors_address < words && around(errors_address + !errors_valid) == around(next_word + ready)
    && verdict_address == ((next_verdict + verdicts + (announces && verdict_valid) - announces) & (verdict_words - 1'b1));
  wire is_flagged = errors_ready == (ready != 0) && (!awaits || verdict_ready == (verdicts != 0))
    && ((free + level + 1'b1 - limit) & free_mask) == 0 && (in_ready || held != 0);

  assign bad_count = !(is_counted && is_in_order && is_within && is_addressed && is_flagged);

endmodule

// The same for a buffer that stores nothing but beats. A word has to be whole before it is fetched.
module rsforge_paced_monitor #(
  parameter BITS = 8,
  parameter FRAME_BITS = 4
) (
  input  wire clk,
  input  wire rst,
  input  wire [BITS-1:0] beats, words, free_mask, limit,
  input  wire store, fetch, has_room, filling_q, level_moves_q,
  input  wire [BITS-1:0] beat_address, fetch_address, free_q,
  output wire bad_order,
  output wire bad_count
);

  reg [BITS-1:0]       stored, fetched, next_word;
  reg [FRAME_BITS-1:0] held;

  wire store_ends = store && stored == beats - 1'b1;
  wire fetch_ends = fetch && fetched == beats - 1'b1;

  always @(posedge clk) begin
    if (store) stored <= store_ends ? 0 : stored + 1'b1;
    if (fetch) fetched <= fetch_ends ? 0 : fetched + 1'b1;
    if (fetch) next_word <= next_word == words - 1'b1 ? 0 : next_word + 1'b1;
    held <= held + store_ends - fetch_ends;
    if (rst) {stored, fetched, held, next_word} <= 0;
  end

  assign bad_order = fetch && held == 0;

  wire [BITS+FRAME_BITS-1:0] level = beats * held + stored - fetched, ahead = next_word + level;
  wire [BITS-1:0]            free = free_q + { {(BITS-1){filling_q}}, level_moves_q };

  wire is_counted = stored < beats && fetched < beats && (held != 0 || fetched == 0);
  wire is_within = level <= words && !(store && level == words);
  wire is_addressed = next_word < words && fetch_address == next_word && beat_address == (ahead >= words ? ahead - words : ahead);
  wire is_flagged = ((free + level + 1'b1 - limit) & free_mask) == 0 && (has_room || held != 0);

  assign bad_count = !(is_counted && is_within && is_addressed && is_flagged);

endmodule

// The same for a memory that sorts in place. Its reader may begin once all but 8 symbols of a frame are
// there, and go past its first 8 once all are.
module rsforge_sorter_monitor #(
  parameter BITS = 8
) (
  input  wire clk,
  input  wire rst,
  input  wire [BITS-1:0] words, free_mask, first_position,
  input  wire store, read, filling_q, level_moves_q, at_start_q, read_marked, write_marked,
  input  wire [BITS-1:0] free_q, write_position, read_position,
  input  wire [2:0] valid_q,
  input  wire [1:0] permits_q,
  output wire bad
);

  localparam [BITS-1:0] EARLY = 8;

  reg [BITS-1:0] written, taken;  // of the frames that the two are in
  reg [1:0]      ahead;           // the frames that are whole, and not wholly read

  wire write_ends = store && written == words - 1'b1, read_ends = read && taken == words - 1'b1;

  always @(posedge clk) begin
    if (store) written <= write_ends ? 0 : written + 1'b1;
    if (read) taken <= read_ends ? 0 : taken + 1'b1;
    ahead <= ahead + write_ends - read_ends;
    if (rst) {written, taken, ahead} <= 0;
  end

  wire [BITS-1:0] level = (ahead[0] ? words : 0) + written - taken + valid_q[0] + valid_q[1] + valid_q[2];
  wire [BITS-1:0] free = free_q + { {(BITS-1){filling_q}}, level_moves_q };
  wire [2:0]      permits = 2*ahead + (written >= words - EARLY) - (taken > 0) - (taken > EARLY);

  wire is_counted = written < words && taken < words && write_position == first_position + written
    && read_position == first_position + taken;
  wire is_marked = at_start_q == (taken == 0) && read_marked == (taken == EARLY) && write_marked == (written == words - EARLY - 1'b1);
  wire is_behind = ahead == 1 || (ahead == 0 && (taken == 0 || (taken <= EARLY && written >= words - EARLY)));
  wire is_within = level <= words && !(store && level == words);
  wire is_flagged = permits <= 2 && permits_q == {permits == 2, permits != 0} && ((free + level + 3'd4 - words) & free_mask) == 0;

  assign bad = !(is_counted && is_marked && is_behind && is_within && is_flagged);

endmodule

// Two facts that the buffer's claim has shown, for other claims to rest on: it has room for only so
// many frames, and gives beats only of one that is wholly stored.
module rsforge_holding_monitor (
  input  wire clk,
  input  wire rst,
  input  wire [23:0] last_beat, beat_mask, most_frames, frames_mask,
  input  wire [23:0] least_fetched,  // of the oldest frame, if there is to be room for the most
  input  wire store, fetch, fetch_last,
  input  wire counts,  // the buffer has no `fetch_last`
  output wire broken
);

  reg [23:0] stored_q, fetched_q, held_q;

  wire [23:0] stored = stored_q & beat_mask, fetched = fetched_q & beat_mask, held = held_q & frames_mask;
  wire enters = store && stored == last_beat, leaves = fetch && (counts ? fetched == last_beat : fetch_last);

  wire is_full = held == most_frames || (held + 1'b1 == most_frames && fetched + 1'b1 < least_fetched);

  assign broken = !rst && ((enters && !leaves && is_full) || (fetch && held == 0));

  always @(posedge clk) begin
    if (store) stored_q <= enters ? 0 : stored + 1'b1;
    if (fetch) fetched_q <= leaves ? 0 : fetched + 1'b1;
    held_q <= held + enters - leaves;
    if (rst || broken) {stored_q, fetched_q, held_q} <= 0;
  end

endmodule

// One direction of an AXI4-Lite slave. It gives one response for each request that it takes, holds
// that until it is taken in turn, and leaves neither waiting for long.
module rsforge_bus_monitor (
  input  wire clk,
  input  wire rst,
  input  wire offered, taken,  // all of a request is valid; it is ready for any of it
  input  wire split,           // it is ready for only a part
  input  wire valid, ready,
  input  wire [33:0] response,
  output wire bad
);

  reg owed_q, refused_q;
  reg [33:0] response_q;
  reg [3:0] waited_q;

  // The master's part, to hold a request until it is taken, is not assumed.
  wire waits = !valid && (owed_q || (offered && !taken));

  assign bad = split || (taken && owed_q) || (valid && !owed_q) || waited_q == 4'd12
            || (refused_q && (!valid || response != response_q));

  always @(posedge clk) begin
    owed_q     <= taken || (owed_q && !(valid && ready));
    refused_q  <= valid && !ready;
    response_q <= response;
    waited_q   <= waits ? waited_q + 1'b1 : 4'd0;
    if (rst) {owed_q, refused_q, waited_q} <= 0;
  end

endmodule
