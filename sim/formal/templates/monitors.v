// The properties. An output that begins with `bad` must never be high, and one that begins with
// `seen` must be high in some run. They are connected from outside, so no core has to know of them.

// A beat that was refused stays as it is, and in the clock behind a reset none is given or taken.
module rsforge_handshake_monitor #(
  parameter PAYLOAD = 8
) (
  input  wire clk,
  input  wire rst,
  input  wire s_ready,
  input  wire m_valid,
  input  wire m_ready,
  input  wire [PAYLOAD-1:0] payload,
  output wire bad
);

  reg refused, was_reset;
  reg [PAYLOAD-1:0] old_payload;

  always @(posedge clk) begin
    {refused, was_reset, old_payload} <= {!rst && m_valid && !m_ready, rst, payload};
  end

  assign bad = !rst && (refused ? !m_valid || payload != old_payload : was_reset && (m_valid || s_ready));

endmodule

// Counts frames into a stage and out of it. Each counter has only the bits that its mask has.
module rsforge_stage_monitor (
  input  wire clk,
  input  wire rst,
  input  wire [23:0] in_mask, out_mask, frames_mask, wait_mask,
  input  wire s_valid, s_ready, s_last,
  input  wire s_counts,          // a frame also ends with the beat of this number:
  input  wire [23:0] s_final,    // with its first beat
  input  wire m_valid, m_ready, m_last,
  input  wire m_counts,          // a frame's last beat has this number:
  input  wire [23:0] m_final,
  input  wire m_marks,           // it is `m_last` that ends a frame
  input  wire held_up,           // by the next stage
  output wire bad_repeat, bad_loss,
  output wire seen_frame, seen_full, seen_reset
);

  reg entering, was_reset, interrupted;
  reg [23:0] left_q, beat_q, frames_q, waited_q, blocked_q;

  wire [23:0] left = entering ? left_q & in_mask : s_final;
  wire [23:0] beat = beat_q & out_mask, frames = frames_q & frames_mask;
  wire [23:0] waited = waited_q & wait_mask, blocked = blocked_q & wait_mask;
  wire taken = s_valid && s_ready, given = m_valid && m_ready;
  wire ends = m_marks ? m_last : beat == m_final;
  wire begins = taken && !entering, leaves = given && ends;

  // A whole frame inside, or a closed input, calls for a beat. The source may stop at any time, so
  // a frame that is lost leaves the stage waiting for ever.
  wire owes = frames > entering || !s_ready;

  always @(posedge clk) begin
    if (taken) {entering, left_q} <= {!s_last && !(s_counts && left == 0), left - 1'b1};
    if (given) beat_q <= ends ? 0 : beat + 1'b1;
    frames_q  <= frames + begins - leaves;
    waited_q  <= owes && !m_valid && !held_up ? waited + 1'b1 : 0;
    blocked_q <= m_valid && !m_ready && !s_ready ? blocked + 1'b1 : 0;
    if (rst) {entering, left_q, beat_q, frames_q, waited_q, blocked_q} <= 0;
    {was_reset, interrupted} <= {rst, interrupted || (rst && !was_reset && frames != 0)};
  end

  assign bad_repeat = !rst && m_valid && (frames == 0 || (m_counts && ends != (beat == m_final)));
  assign bad_loss   = !rst && (waited == wait_mask || frames == frames_mask);
  assign seen_frame = !rst && leaves;
  assign seen_full  = !rst && blocked == wait_mask;
  assign seen_reset = !rst && leaves && interrupted;

endmodule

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
  input  wire [BITS-1:0] beats, words, verdict_words, limit, first_position,
  input  wire awaits,  // a read may have to wait for its verdict
  input  wire store, errors_valid, judged, fetch, room, errors_ready, verdict_ready, filling_q, level_moves_q,
  input  wire [BITS-1:0] beat_address_q, errors_address, fetch_address, verdict_address, fetch_verdict_address,
  input  wire [BITS-1:0] free_q, position,
  output wire bad_order,
  output wire bad_count
);

  // The beats so far of the frame that is being stored, being given its errors, and being fetched.
  reg [BITS-1:0] stored, mended, fetched, next_word, next_verdict;
  // Frames that are stored and lack errors, those that have all, and those that lack a verdict.
  reg [FRAME_BITS-1:0] whole, done, unjudged;

  wire store_ends = store && stored == beats - 1'b1;
  wire mend_ends = errors_valid && mended == beats - 1'b1;
  wire fetch_ends = fetch && fetched == beats - 1'b1;

  always @(posedge clk) begin
    if (store) stored <= store_ends ? 0 : stored + 1'b1;
    if (errors_valid) mended <= mend_ends ? 0 : mended + 1'b1;
    if (fetch) fetched <= fetch_ends ? 0 : fetched + 1'b1;
    whole        <= whole + store_ends - mend_ends;
    done         <= done + mend_ends - fetch_ends;
    unjudged     <= unjudged + store_ends - judged;
    next_word    <= (next_word + fetch) & (words - 1'b1);
    next_verdict <= (next_verdict + fetch_ends) & (verdict_words - 1'b1);
    if (rst) {stored, mended, fetched, whole, done, unjudged, next_word, next_verdict} <= 0;
  end

  assign bad_order = (errors_valid && whole == 0) || (judged && unjudged == 0) || (!awaits && unjudged > whole);

  wire [FRAME_BITS:0]        held = whole + done, verdicts = held - unjudged;
  wire [BITS+FRAME_BITS-1:0] ready = beats * done + mended - fetched;
  wire [BITS+FRAME_BITS-1:0] level = beats * held + stored - fetched;
  wire [BITS-1:0]            free = free_q + { {(BITS-1){filling_q}}, level_moves_q };

  wire is_counted = stored < beats && mended < beats && fetched < beats && position == first_position + fetched;
  wire is_in_order = (done != 0 || fetched <= mended) && (whole != 0 || mended == 0) && unjudged <= held;
  wire is_within = level <= words && verdicts <= verdict_words && !(store && level == words);
  wire is_addressed = fetch_address == next_word && fetch_verdict_address == next_verdict
    && beat_address_q == ((next_word + level) & (words - 1'b1))
    && errors_address == ((next_word + ready + errors_valid - 1'b1) & (words - 1'b1))
    && verdict_address == ((next_verdict + verdicts + (awaits && judged) - awaits) & (verdict_words - 1'b1));
  wire is_flagged = errors_ready == (ready != 0) && (!awaits || verdict_ready == (verdicts != 0))
    && ((free + level + 1'b1 - limit) & (2 * words - 1'b1)) == 0 && (room || held != 0);

  assign bad_count = !(is_counted && is_in_order && is_within && is_addressed && is_flagged);

endmodule

// Two facts that the buffer's claim has shown, for other claims to rest on: it has room for only so
// many frames, and gives beats only of one that is wholly stored.
module rsforge_holding_monitor (
  input  wire clk,
  input  wire rst,
  input  wire [23:0] last_beat, beat_mask, most_frames, frames_mask,
  input  wire store, fetch, fetch_last,
  output wire broken
);

  reg [23:0] stored_q, held_q;

  wire [23:0] stored = stored_q & beat_mask, held = held_q & frames_mask;
  wire enters = store && stored == last_beat, leaves = fetch && fetch_last;

  assign broken = !rst && ((enters && !leaves && held == most_frames) || (fetch && held == 0));

  always @(posedge clk) begin
    if (store) stored_q <= enters ? 0 : stored + 1'b1;
    held_q <= held + enters - leaves;
    if (rst || broken) {stored_q, held_q} <= 0;
  end

endmodule
